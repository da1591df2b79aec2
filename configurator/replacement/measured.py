"""A unit whose tag is gone, known only by what was measured on it."""

import math
from collections.abc import Mapping
from dataclasses import replace

from configurator.catalog.vocabulary import KINDS, Value
from configurator.errors import InputError, one_of
from configurator.lines.configuration import Configuration
from configurator.replacement.footprint import SPACINGS, footprint_of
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

LENGTHS = (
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
MEASUREMENTS = ("bore", "housing", "bolts", "expansion", *LENGTHS)

# What a rule or a caliper on a used housing can be out by, in inches.
_HOLES_OUT_BY = 1 / 16
_OUT_BY = 1 / 32
_SHAFT_OUT_BY = 0.01
_BETWEEN_HOLES = ("cross_spacing", "bolt_square", "bolt_circle")


def read_measured(measured: Mapping[str, object], spacing: float | None) -> Original:
    if "bore" not in measured:
        raise InputError("bore: give a code, or the bore and the measured dimensions.", "bore")
    bore = parse_bore(measured["bore"])
    given: dict[str, Value] = {n: parse_length(measured[n], n) for n in LENGTHS if n in measured}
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
    message = (
        "The candidates agree with the measurements. Measuring cannot tell the seal or the rating"
        + ("." if measured.get("expansion") else "; for a floating unit add --expansion.")
    )
    return Original(None, None, (Finding("interchange.measured", "note", message),), given)


def on_standard_shaft(known: Original) -> Original:
    """A caliper's 2.436 in is a 2-7/16 in shaft, and its 59.98 mm one of 60 mm."""
    read = known["shaft"]
    sizes = [parse_bore(f"{max(round(float(read) * 16), 1)}/16in")]
    sizes.append(Bore.from_mm(5 * max(round(float(read) * MM_PER_INCH / 5), 1)))
    nearest = min(sizes, key=lambda size: abs(size.inches - read.inches))
    if nearest == read or abs(nearest.inches - read.inches) > _SHAFT_OUT_BY:
        return known
    measure = format_quantity(float(read), "in", metric=read.metric)
    message = f"A shaft that measures {measure} is taken to be {nearest}."
    known = replace(known, given={**known.given, "shaft": nearest})
    return known.noting(Finding("interchange.nominal-bore", "warning", message))


def as_measured_on(known: Original, unit: Configuration) -> Original | None:
    """The measurements as they read on this housing; None if they are not of it."""
    figures, given = footprint_of(unit), dict(known.given)
    if "spacing_min" in given and "spacing_min" not in figures and figures.get("bolts") == 4:
        # Between neighbouring holes of a flange lies the side of its square.
        given.setdefault("bolt_square", given["spacing_min"])
        del given["spacing_min"], given["spacing_max"]
    square = given.get("bolt_square")
    if isinstance(square, float) and figures.get("bolts") == 4:
        given.setdefault("bolt_circle", square * math.sqrt(2))
        if "bolt_square" not in figures:
            del given["bolt_square"]
    read = replace(known, given=given)
    for name, measure in read.footprint.items():
        if name not in figures:
            return None
        off = figures[name] - measure
        if name in SPACINGS:
            fits = (off if name == "spacing_min" else -off) <= _HOLES_OUT_BY
        else:
            fits = abs(off) <= (_HOLES_OUT_BY if name in _BETWEEN_HOLES else _OUT_BY)
        if not fits:
            return None
    return read
