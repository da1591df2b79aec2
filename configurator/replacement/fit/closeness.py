"""How close a catalog's housing is to what was measured on a unit without a tag."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from configurator.catalog.facts import MountingFact
from configurator.catalog.vocabulary import Kind
from configurator.lines.configuration import Configuration
from configurator.quantities import FLOAT_NOISE
from configurator.replacement.fit.footprint import MINOR, SPACINGS, needed_dimensions
from configurator.replacement.fit.mounting import Mounting, mounting_of
from configurator.replacement.original import Original

# Guide bars stand up to this much wider than the floors of the slots, in inches.
_GUIDE_PLAY = 1 / 16
# A ruler shows no smaller step, so a smaller difference does not put one unit before another.
_FINEST_STEP = 1 / 64


class Closeness(NamedTuple):
    """`gaps` says how far each measured length is from the catalog's, in inches.

    `unchecked` names the measurements for which the housing has no known figure.
    """

    gaps: Mapping[MountingFact, float]
    unchecked: frozenset[MountingFact]
    has_other_bolt_count: bool

    @property
    def largest_gap(self) -> float | None:
        return max(self.gaps.values(), default=None)

    def is_within(self, tolerance: float) -> bool:
        return not self.has_other_bolt_count and (self.largest_gap or 0) <= tolerance + FLOAT_NOISE

    @property
    def order(self) -> tuple[int, ...]:
        """A sort key, closest first. Agreement in all that was measured beats agreement in part."""
        steps = round(sum(self.gaps.values()) / _FINEST_STEP)
        return self.has_other_bolt_count, len(self.unchecked - MINOR - {"bolts"}), steps

    def is_as_close_as(self, other: "Closeness") -> bool:
        """Two catalogs round one dimension differently, which can be a step in `order`."""
        *agreement, steps = other.order
        return self.order <= (*agreement, steps + 1)


def as_measured_on(old: Original, unit: Configuration) -> tuple[Original, Closeness] | None:
    """The measurements under this housing's names for them, and how close it is to them.

    The result is None if such a housing has no dimension like one of those measured.
    """
    mounting, given = mounting_of(unit), dict(old.given)
    flange_name = _name_for_hole_spacing(unit["kind"], mounting)
    if flange_name and "spacing_min" in given:
        given.setdefault(flange_name, given["spacing_min"])
        del given["spacing_min"], given["spacing_max"]
    if mounting.seat == "tapped-base" and "spacing_min" in given:
        # Only a tapped base has its holes so close together, so their spacing tells it apart.
        given["seat"] = mounting.seat
    renamed = old if given == old.given else replace(old, given=given)
    gaps: dict[MountingFact, float] = {}
    unchecked: set[MountingFact] = set()
    for name, measured in renamed.footprint.items():
        if name not in given or name in ("bolts", "spacing_max"):
            continue
        if reach := catalog_range(name, mounting):
            gaps[name] = max(reach[0] - measured, measured - reach[1], 0.0)
        elif _may_have(name, unit["kind"], mounting):
            unchecked.add(name)
        else:
            return None
    counted, bolts = old.number("bolts"), mounting.figures.get("bolts")
    if counted and bolts is None:
        if not _may_have("bolts", unit["kind"], mounting):
            return None
        unchecked.add("bolts")
    if "bolt_square" in given and bolts == 4 and counted is None:
        # A square has four bolts, and so gives the circle that some catalogs print in its place.
        renamed = replace(old, given=given | {"bolts": bolts})
    has_other_count = None not in (counted, bolts) and counted != bolts
    return renamed, Closeness(gaps, frozenset(unchecked), has_other_count)


def with_figures_of(old: Original, unit: Configuration, closeness: Closeness) -> Original:
    """The measured unit, with each length moved to the nearest that this housing has."""
    mounting, given = mounting_of(unit), dict(old.given)
    for name in closeness.gaps:
        if reach := catalog_range(name, mounting):
            nearest = min(max(old.footprint[name], reach[0]), reach[1])
            given |= dict.fromkeys(SPACINGS if name in SPACINGS else [name], nearest)
    return replace(old, given=given)


def _name_for_hole_spacing(kind: Kind | None, mounting: Mounting) -> MountingFact | None:
    """What a flange's tables call the distance between neighbouring holes."""
    if kind not in ("flange", "piloted-flange", "duplex"):
        return None
    bolts = mounting.figures.get("bolts")
    if bolts == 2:
        return "bolt_circle"
    return "bolt_square" if bolts == 4 else None


def catalog_range(name: MountingFact, mounting: Mounting) -> tuple[float, float] | None:
    """The least and the most that an exact measurement of this housing's mounting can give."""
    figures = mounting.figures
    if name in SPACINGS:
        if "spacing_min" not in figures or "spacing_max" not in figures:
            return None
        return mounting.slot_reach or (figures["spacing_min"], figures["spacing_max"])
    figure = figures.get(name)
    if figure is None and name == "bolt_square" and figures.get("bolts") == 4:
        circle = figures.get("bolt_circle")
        figure = None if circle is None else circle / 2**0.5
    if figure is None:
        return None
    # The user may have measured the guide bars rather than the block.
    return figure, figure + (_GUIDE_PLAY if name == "guide_spacing" else 0)


def _may_have(name: MountingFact, kind: Kind | None, mounting: Mounting) -> bool:
    """Whether a housing of this kind has the dimension, though its figure may not be known."""
    needed = needed_dimensions(kind, mounting)
    bolts = mounting.figures.get("bolts")
    if name == "bolt_square":
        return "bolt_circle" in needed and bolts in (None, 4)
    if name == "cross_spacing" and bolts is None:
        return "spacing_min" in needed
    return name in needed or mounting.has(name) or (not needed and name == "bolts")
