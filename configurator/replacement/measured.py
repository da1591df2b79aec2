"""A unit that has lost its tag, and is known only by what was measured on it."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import TypedDict

from configurator.catalog.facts import MountingFact
from configurator.catalog.vocabulary import KINDS, Kind, Value
from configurator.errors import InputError, one_of
from configurator.lines.configuration import Configuration
from configurator.replacement.footprint import HOLE_TOLERANCE, SPACINGS
from configurator.replacement.mounting import mounting_of
from configurator.replacement.original import Original
from configurator.results import Finding
from configurator.units import (
    MM_PER_INCH,
    Bore,
    format_quantity,
    parse_bore,
    parse_count,
    parse_length,
)


class MeasurementKeywords(TypedDict, total=False):
    """What was measured on a unit. A length is text with its unit, such as `"2-3/4in"`."""

    bore: str | float | Bore | None
    housing: Kind | None
    bolts: int | str | None
    expansion: bool | None
    centre_height: str | None
    cross_spacing: str | None
    bolt_size: str | None
    bolt_square: str | None
    bolt_circle: str | None
    pilot_diameter: str | None
    outside_diameter: str | None
    slot_width: str | None
    guide_spacing: str | None


_LENGTHS: tuple[MountingFact, ...] = (
    "centre_height",
    "cross_spacing",
    "bolt_size",
    "bolt_square",
    "bolt_circle",
    "pilot_diameter",
    "outside_diameter",
    "slot_width",
    "guide_spacing",
)
MEASUREMENTS = tuple(MeasurementKeywords.__annotations__)

# The errors that we allow when a used unit is measured with a ruler or a caliper, in inches.
_LENGTH_TOLERANCE = 1 / 32
_SHAFT_TOLERANCE = 0.01
_GUIDE_PLAY = 1 / 16
_BETWEEN_HOLES: tuple[MountingFact, ...] = ("cross_spacing", "bolt_square", "bolt_circle")


def read_measured(measured: Mapping[str, object], spacing: float | None) -> Original:
    """The old unit from the keywords in `MEASUREMENTS`, and the hole spacing in inches."""
    if "bore" not in measured:
        raise InputError("bore: give a code, or the bore and the measured dimensions.", "bore")
    bore = parse_bore(measured["bore"])
    given: dict[str, Value] = {
        name: parse_length(measured[name], name) for name in _LENGTHS if name in measured
    }
    if spacing is not None:
        given |= dict.fromkeys(SPACINGS, spacing)
    if not given:
        message = (
            "a bore alone does not identify a housing; measure the centre height or the holes."
        )
        raise InputError(f"centre_height: {message}", "centre_height")
    if "bolts" in measured:
        given["bolts"] = float(parse_count(measured["bolts"], "bolts"))
    if "housing" in measured:
        given["kind"] = one_of(measured["housing"], KINDS, "housing")
    given["expansion"] = "yes" if measured.get("expansion") else "no"
    given["shaft"] = bore
    ending = "." if measured.get("expansion") else "; for a floating unit add --expansion."
    message = (
        "The candidates agree with the measurements. "
        f"Measuring cannot tell the seal or the rating{ending}"
    )
    finding = Finding("interchange.measured", "note", message)
    return Original(unit=None, status=None, findings=(finding,), given=given)


def on_standard_shaft(old: Original) -> Original:
    """Round a measured shaft to a standard one that is very close, in 1/16 in or 5 mm steps.

    A caliper's 2.436 in is a shaft of 2-7/16 in, and its 59.98 mm is one of 60 mm.
    """
    measured = old["shaft"]
    if measured is None:
        return old
    sixteenths = max(round(float(measured) * 16), 1)
    millimetres = 5 * max(round(float(measured) * MM_PER_INCH / 5), 1)
    sizes = [parse_bore(f"{sixteenths}/16in"), Bore.from_mm(millimetres)]
    nearest = min(sizes, key=lambda size: abs(size.inches - measured.inches))
    if nearest == measured or abs(nearest.inches - measured.inches) > _SHAFT_TOLERANCE:
        return old
    size = format_quantity(float(measured), "in", metric=measured.metric)
    message = f"A shaft that measures {size} is taken to be {nearest}."
    old = replace(old, given={**old.given, "shaft": nearest})
    return old.with_findings(Finding("interchange.nominal-bore", "warning", message))


def as_measured_on(old: Original, unit: Configuration) -> Original | None:
    """The measurements under the names that this housing has for them, or None if they differ."""
    mounting, given = mounting_of(unit), dict(old.given)
    figures = dict(mounting.figures)
    if mounting.slot_reach:
        figures["spacing_min"], figures["spacing_max"] = mounting.slot_reach
    if "spacing_min" in given and "spacing_min" not in figures and figures.get("bolts") == 4:
        # On a four-bolt flange, the distance between neighbouring holes is the bolt square.
        given.setdefault("bolt_square", given["spacing_min"])
        del given["spacing_min"], given["spacing_max"]
    square = given.get("bolt_square")
    if isinstance(square, float) and figures.get("bolts") == 4:
        given.setdefault("bolt_circle", square * math.sqrt(2))
        if "bolt_square" not in figures:
            del given["bolt_square"]
    renamed = replace(old, given=given)
    for name, measured in renamed.footprint.items():
        if name not in figures or not _is_within_tolerance(name, measured, figures[name]):
            return None
    return renamed


def _is_within_tolerance(name: MountingFact, measured: float, in_catalog: float) -> bool:
    # A measured hole spacing may lie anywhere between the two ends of the slots.
    if name == "spacing_min":
        return in_catalog - measured <= HOLE_TOLERANCE
    if name == "spacing_max":
        return measured - in_catalog <= HOLE_TOLERANCE
    if name == "guide_spacing":
        # The user may have measured the guide bars, which stand wider than the slots' floors.
        return -_LENGTH_TOLERANCE <= measured - in_catalog <= _GUIDE_PLAY + _LENGTH_TOLERANCE
    tolerance = HOLE_TOLERANCE if name in _BETWEEN_HOLES else _LENGTH_TOLERANCE
    return abs(in_catalog - measured) <= tolerance
