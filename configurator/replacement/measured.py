"""A unit that has lost its tag, and is known only by what was measured on it."""

from dataclasses import replace
from typing import Any

from configurator.catalog.facts import MountingFact
from configurator.catalog.vocabulary import Value
from configurator.errors import InputError
from configurator.inputs.interchange import DEFAULT_TOLERANCE, Measurements
from configurator.matching.described import Description
from configurator.messages import InputName
from configurator.quantities import MM_PER_INCH, Bore, parse_bore
from configurator.replacement.fit.footprint import SPACINGS
from configurator.replacement.original import Original
from configurator.replacement.wording import match_finding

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

# How far a shaft from a caliper may be out, in inches.
_SHAFT_TOLERANCE = 0.01
_SMALL_METRIC_SHAFTS = (6, 8, 12, 17)


def measured_original(measured: Measurements, spacing: float | None) -> Original:
    """The old unit from its measurements, and the hole spacing in inches."""
    if measured.bore is None:
        raise InputError("bore: give a code, or the bore and the measured dimensions.", "bore")
    given: dict[str, Value] = {
        name: length for name in _LENGTHS if (length := getattr(measured, name))
    }
    if spacing is not None:
        given |= dict.fromkeys(SPACINGS, spacing)
    if not given and measured.housing is None:
        message = (
            "a bore alone does not identify a housing; give its kind, or measure the centre "
            "height or the holes."
        )
        raise InputError(f"centre_height: {message}", "centre_height")
    if measured.bolts:
        given["bolts"] = float(measured.bolts)
    if measured.housing:
        given["kind"] = measured.housing
    given["element"] = measured.element
    given["expansion"] = "yes" if measured.expansion else "no"
    given["shaft"] = measured.bore
    return Original(unit=None, status=None, given=given)


def described_original(said: Description, typed: Measurements, spacing: float | None) -> Original:
    """The old unit from a description. What the user typed as measurements wins over it."""
    lengths = said.dimensions
    stated: dict[str, Any] = {name: lengths.get(name) for name in _LENGTHS}
    stated |= {
        name: getattr(said, name) for name in ("bore", "housing", "bolts", "element", "expansion")
    }
    measured = replace(typed, **{k: v for k, v in stated.items() if v and not getattr(typed, k)})
    # The machine's holes lie somewhere in a range of slots. They are drilled at its middle.
    ends = [lengths[name] for name in ("spacing", *SPACINGS) if name in lengths]
    spacing = spacing or ((min(ends) + max(ends)) / 2 if ends else None)
    if measured.bore is None or not (
        measured.housing or spacing or any(getattr(measured, n) for n in _LENGTHS)
    ):
        template = "Give its {missing} too, and whatever else you can measure."
        missing = InputName("housing" if measured.bore else "bore")
        return Original(
            None, "unknown", (match_finding("described", "error", template, missing=missing),)
        )
    old = measured_original(measured, spacing)
    features = {"lock": said.lock, "split": "yes" if said.split else None}
    return replace(old, status="unknown", given={**old.given, **features}).made_of(said.material)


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
    template = "A shaft that measures {measured} is taken to be {shaft}."
    taken = match_finding(
        "nominal-bore", "warning", template, measured=str(measured), shaft=str(nearest)
    )
    return replace(old, given={**old.given, "shaft": nearest}).with_findings(taken)


def is_standard_shaft(shaft: Bore) -> bool:
    """Whether shafting is made in this size: in steps of 1/16 in or of 5 mm, or a small one."""
    if not shaft.metric:
        return (shaft.inches * 16).denominator == 1
    millimetres = round(float(shaft) * MM_PER_INCH, 3)
    return millimetres % 5 == 0 or millimetres in _SMALL_METRIC_SHAFTS


def shafts_within(old: Original, tolerance: float) -> list[Bore]:
    """The other standard shafts that the measured one could be, the nearest first."""
    measured = old["shaft"]
    if measured is None:
        return []
    reach = min(tolerance, DEFAULT_TOLERANCE)
    sixteenths, fives = round(float(measured) * 16), round(float(measured) * MM_PER_INCH / 5)
    sizes = [parse_bore(f"{each}/16in") for each in range(max(sixteenths - 2, 1), sixteenths + 3)]
    sizes += [Bore.from_mm(5 * each) for each in range(max(fives - 1, 1), fives + 2)]
    sizes.sort(key=lambda size: abs(size.inches - measured.inches))
    return [size for size in sizes if 0 < abs(size.inches - measured.inches) <= reach]
