"""Find a unit without a tag from what a tape measure shows, and say what to measure next."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import combinations

from configurator.catalog.facts import MountingFact
from configurator.inputs.interchange import DEFAULT_TOLERANCE
from configurator.lines.configuration import Configuration
from configurator.lines.construction import element_of
from configurator.messages import InputName
from configurator.quantities import Bore
from configurator.replacement.fit.closeness import Closeness, catalog_range, with_figures_of
from configurator.replacement.fit.grading import Graded, grade
from configurator.replacement.fit.mounting import mounting_of
from configurator.replacement.measured import is_standard_shaft, shafts_within
from configurator.replacement.original import Original
from configurator.replacement.report.differences import outline_of
from configurator.replacement.results import (
    Interchange,
    Match,
    MeasuredValue,
    MeasurementName,
    NextMeasurement,
    Unsearched,
)
from configurator.replacement.search.ranking import ranked, to_matches
from configurator.replacement.search.summary import left_out_findings, nothing_found
from configurator.replacement.search.variants import Contender, ReplacementSearch
from configurator.replacement.wording import Gap, match_finding
from configurator.results import Finding

_MOST_NEAREST = 5


def answer_from_measurements(search: ReplacementSearch, limit: int | None) -> Interchange:
    old = search.old
    found = ranked(search.old, search.valid_candidates(), search.duty)
    has_lengths = bool(set(old.footprint) - {"bolts"})
    agreeing = [each for each in found if search.agrees(each)]
    # A unit with no figure for any measured length is neither a match nor ruled out.
    unknown = [each for each in agreeing if not _is_measured(each)]
    measured = allowing_for_the_tape(list(filter(_is_measured, agreeing)), search.tolerance)
    fitting = ranked(old, measured, search.duty)
    passing = [each for each in fitting if each.passes]
    matches = to_matches(passing, search.duty)
    rejected = to_matches([each for each in fitting if not each.passes], search.duty)
    unconfirmed: tuple[Match, ...] = ()
    if old["expansion"] == "yes" and has_lengths:
        floating = ranked(search.old, search.unconfirmed_candidates(), search.duty)
        usable = [each for each in floating if each.passes and _is_measured(each)]
        unconfirmed = to_matches(filter(search.agrees, usable), search.duty)
    open_candidates = passing if has_lengths else [each for each in unknown if each.passes]
    is_miss = not (fitting or unconfirmed) if has_lengths else not agreeing
    answer = Interchange(
        input=None,
        status=None,
        matches=matches[: limit or None],
        outline=outline_of(old),
        total=len(matches),
        unconfirmed=unconfirmed,
        rejected=rejected,
        uncompared=() if has_lengths else to_matches(open_candidates, search.duty),
        tolerance_in=search.tolerance,
        measure_next=next_measurements(old, [each.graded.unit for each in open_candidates]),
        nearest=_nearest(search, found) if is_miss else (),
        unsearched=_unsearched(unknown) if has_lengths else (),
    )
    if not found and (shafts := _shafts_to_ask_about(search)):
        answer = replace(answer, measure_next=(_which_shaft(shafts, answer.nearest),))
        findings: Iterable[Finding] = [_shaft_question(old, shafts)]
    elif not found and not answer.nearest and not answer.unconfirmed:
        findings = [nothing_found(search)]
    else:
        findings = _findings(search, answer)
    return replace(answer, findings=(*old.findings, *findings, *left_out_findings(answer)))


def _shafts_to_ask_about(search: ReplacementSearch) -> list[Bore]:
    """The two standard shafts that are nearest to a measured one of no standard size."""
    shaft = search.old["shaft"]
    if shaft is None or is_standard_shaft(shaft):
        return []
    return sorted(shafts_within(search.old, DEFAULT_TOLERANCE)[:2])


def _shaft_question(old: Original, shafts: list[Bore]) -> Finding:
    sizes = [str(shaft) for shaft in shafts]
    if len({shaft.metric for shaft in shafts}) == 1:
        sizes[:-1] = [size.rpartition(" ")[0] for size in sizes[:-1]]
    template = "No shaft is made in {measured}. Is it {sizes}? Measure where it is not worn."
    return match_finding(
        "which-bore", "warning", template, measured=str(old["shaft"]), sizes=" or ".join(sizes)
    )


def _which_shaft(shafts: list[Bore], nearest: Sequence[Match]) -> NextMeasurement:
    values = [
        MeasuredValue(None, None, tuple(m.code for m in nearest if m.bore_in == float(s)), str(s))
        for s in shafts
    ]
    return NextMeasurement("bore", "Bore", "", "With a caliper, across the shaft.", tuple(values))


def _is_measured(candidate: Contender) -> bool:
    """Whether a length of the housing could be checked. Many housings take one size of bolt."""
    gaps = candidate.closeness.gaps if candidate.closeness else {}
    return bool(set(gaps) - {"bolt_size"}) or (
        bool(gaps) and set(candidate.old.footprint) <= {"bolts", "bolt_size"}
    )


def allowing_for_the_tape(agreeing: list[Contender], tolerance: float) -> list[Contender]:
    """Grade the closest housings, which come first, as if the tape were a little out.

    The others keep their difference, as a closer housing explains the measurements better. So does
    one that is out by the whole tolerance, which by default is the step from one size to the next.
    """
    closest = agreeing[0].closeness if agreeing else None
    regraded = []
    for each in agreeing:
        graded, closeness = each.graded, each.closeness
        if closeness and closest and _is_tape_error(graded, closeness, closest, tolerance):
            graded = grade(with_figures_of(each.old, graded.unit, closeness), graded.unit)
            if graded.grade == "bolt-on":
                graded = graded._replace(grade="likely")
            graded = graded._replace(tape_gaps=closeness.gaps, material=each.graded.material)
        regraded.append(each._replace(graded=graded))
    return regraded


def _is_tape_error(
    graded: Graded, closeness: Closeness, closest: Closeness, tolerance: float
) -> bool:
    # A bolt's size is read from the bolt itself, so another size is a real difference.
    if not graded.mounting.differing or "bolt_size" in graded.mounting.differing:
        return False
    return closeness.is_as_close_as(closest) and round(closeness.largest_gap or 0, 6) < tolerance


def _nearest(search: ReplacementSearch, found: list[Contender]) -> tuple[Match, ...]:
    """The closest housings. A tape can also misread the shaft, so close shafts are tried too."""
    old, candidates = search.old, list(found)
    for shaft in shafts_within(old, search.tolerance):
        on_shaft = replace(search, old=replace(old, given={**old.given, "shaft": shaft}))
        for each in filter(on_shaft.agrees, on_shaft.valid_candidates()):
            as_measured = replace(each.old, given={**each.old.given, "shaft": old["shaft"]})
            candidates.append(each._replace(old=as_measured))
    has_lengths = bool(set(old.footprint) - {"bolts"})
    misses = [
        each._replace(graded=each.graded._replace(grade="near"))
        for each in candidates
        if each.passes and (_is_measured(each) or not has_lengths)
    ]
    return to_matches(ranked(old, misses, search.duty)[:_MOST_NEAREST], search.duty)


def _unsearched(candidates: list[Contender]) -> tuple[Unsearched, ...]:
    codes: dict[tuple[str, str], list[str]] = {}
    for unit in (each.graded.unit for each in candidates):
        codes.setdefault((unit.catalog.id, unit.catalog.spec.name), []).append(unit.code)
    return tuple(Unsearched(line, name, tuple(each)) for (line, name), each in codes.items())


def _findings(search: ReplacementSearch, answer: Interchange) -> Iterator[Finding]:
    old, tolerance = search.old, Gap(search.tolerance, with_mm=True)
    if answer.matches:
        template = (
            "These units are within {tolerance} of the measurements, the closest first. "
            "Measuring cannot tell the seal or the rating."
        )
        if old.element is None and len({each.outline.element for each in answer.matches}) > 1:
            template += " Give {element} to choose between balls and rollers."
        if old["expansion"] != "yes":
            template += " For a floating unit, add {expansion}."
        names = {name: InputName(name) for name in ("element", "expansion")}
        yield match_finding("measured", "note", template, tolerance=tolerance, **names)
    elif answer.uncompared:
        template = "The bore and the kind of housing do not show a fit. Check the {next} next."
        if not answer.measure_next:
            template = "The bore and the kind of housing do not show a fit. Compare with {codes}."
        label = answer.measure_next[0].label.lower() if answer.measure_next else ""
        codes = ", ".join(each.code for each in answer.uncompared)
        yield match_finding("uncompared", "error", template, next=label, codes=codes)
    elif answer.rejected:
        yield match_finding("none", "error", "Every unit that was found fails the duty.")
    elif not answer.unconfirmed:
        template = "No unit{where} for a {shaft} shaft is within {tolerance} of this."
        if answer.nearest:
            template += " Measure again, and compare with the nearest."
        shaft = str(old["shaft"])
        yield match_finding(
            "none", "error", template, where=search.where, shaft=shaft, tolerance=tolerance
        )
    if answer.unsearched:
        lines = "; ".join(f"{each.name} ({', '.join(each.codes)})" for each in answer.unsearched)
        template = "Not searched, as these dimensions of theirs are not known: {lines}."
        yield match_finding("unsearched", "note", template, lines=lines)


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
    if old["kind"] is None and (kinds := _by_word(units, lambda unit: unit["kind"])):
        # The kind is seen at a glance, so it comes before anything that needs a tape.
        how = "Look at the shape of the housing."
        yield len(units) ** 2, NextMeasurement("housing", "Housing kind", "", how, kinds)
    if old.element is None and (elements := _by_word(units, element_of)):
        # It cannot always be seen without lifting a seal, so it is asked last.
        how = "A roller unit is much longer along the shaft, and has a separate collar."
        yield 0, NextMeasurement("element", "Type of bearing", "", how, elements)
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


def _by_word(
    units: Sequence[Configuration], word_for: Callable[[Configuration], str | None]
) -> tuple[MeasuredValue, ...]:
    """The codes for each word, or nothing if all have the same."""
    codes: dict[str, list[str]] = {}
    for unit in units:
        if word := word_for(unit):
            codes.setdefault(word, []).append(unit.code)
    values = tuple(MeasuredValue(None, None, tuple(each), word) for word, each in codes.items())
    return values if len(values) > 1 else ()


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
