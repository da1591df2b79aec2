"""Say what to measure next, so as to tell the candidates apart."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from configurator.catalog.facts import MountingFact
from configurator.lines.configuration import Configuration
from configurator.replacement.closeness import catalog_range
from configurator.replacement.mounting import mounting_of
from configurator.replacement.original import Original
from configurator.replacement.results import MeasuredValue, MeasurementName, NextMeasurement

# Each keyword with its fact, its label and where to put the tape. The easiest come first.
_MEASUREMENTS: dict[MeasurementName, tuple[MountingFact, str, str]] = {
    "bolts": ("bolts", "Bolts", "Count the mounting bolts."),
    "centre_height": (
        "centre_height",
        "Centre height",
        "From the underside of the base to the underside of the shaft, plus half the shaft.",
    ),
    "bolt_spacing": (
        "spacing_min",
        "Hole spacing",
        "Between the centres of the machine's holes, across the shaft.",
    ),
    "bolt_square": ("bolt_square", "Bolt square", "Between the centres of neighbouring holes."),
    "bolt_circle": ("bolt_circle", "Bolt circle", "Across the shaft, through the holes' centres."),
    "cross_spacing": ("cross_spacing", "Cross spacing", "Between the rows of holes."),
    "outside_diameter": ("outside_diameter", "Outside diameter", "Across the seat."),
    "slot_width": ("slot_width", "Slot width", "Across the slot that takes the guide bar."),
    "guide_spacing": ("guide_spacing", "Between the slot floors", "From one floor to the other."),
    "pilot_diameter": ("pilot_diameter", "Pilot diameter", "Across the spigot, or its bore."),
    "bolt_size": ("bolt_size", "Bolt size", "Across the thread of a bolt, not across its hole."),
}
# Figures closer than this, in inches, cannot be told apart on a used machine.
_LEAST_DIFFERENCE = 1 / 32

_Range = tuple[float, float]


def next_measurements(old: Original, units: Sequence[Configuration]) -> tuple[NextMeasurement, ...]:
    """What is not known of `old` and differs among `units`, the most telling first."""
    scored = list(_scored(old, units))
    scored.sort(key=lambda pair: -pair[0])
    return tuple(measurement for _, measurement in scored)


def _scored(old: Original, units: Sequence[Configuration]) -> Iterator[tuple[int, NextMeasurement]]:
    """Each useful measurement, with the number of pairs of units that it tells apart."""
    kinds = {
        str(unit["kind"]): [u.code for u in units if u["kind"] == unit["kind"]] for unit in units
    }
    if old["kind"] is None and len(kinds) > 1:
        values = tuple(
            MeasuredValue(None, None, tuple(codes), kind) for kind, codes in kinds.items()
        )
        # The kind is seen at a glance, so it comes before anything that needs a tape.
        how = "Look at the shape of the housing."
        yield len(units) ** 2, NextMeasurement("housing", "Housing kind", "", how, values)
    for keyword, (name, label, how) in _MEASUREMENTS.items():
        if _is_known(name, old):
            continue
        groups = _by_figure(name, units)
        told_apart = sum(
            len(groups[one]) * len(groups[other])
            for one, other in combinations(groups, 2)
            if max(one[0], other[0]) - min(one[1], other[1]) > _LEAST_DIFFERENCE
        )
        if told_apart:
            values = tuple(MeasuredValue(*each, tuple(groups[each])) for each in sorted(groups))
            unit = "" if name == "bolts" else "in"
            yield told_apart, NextMeasurement(keyword, label, unit, how, values)


def _is_known(name: MountingFact, old: Original) -> bool:
    holes: tuple[MountingFact, ...] = ("spacing_min", "bolt_square", "bolt_circle")
    return any(each in old.footprint for each in (holes if name in holes else (name,)))


def _by_figure(name: MountingFact, units: Sequence[Configuration]) -> dict[_Range, list[str]]:
    """The codes for each figure. Figures that differ only by rounding count as the first."""
    groups: dict[_Range, list[str]] = {}
    for unit in units:
        mounting = mounting_of(unit)
        # The four holes of a flange are asked for once, as their square.
        if name == "bolt_circle" and mounting.figures.get("bolts") == 4:
            continue
        if reach := catalog_range(name, mounting):
            same = (each for each in groups if _is_same(each, reach))
            groups.setdefault(next(same, reach), []).append(unit.code)
    return groups


def _is_same(one: _Range, other: _Range) -> bool:
    return all(abs(a - b) <= _LEAST_DIFFERENCE / 2 for a, b in zip(one, other, strict=True))
