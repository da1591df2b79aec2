"""The limits that every line states in the same terms: speed, heat, frame load, seal guide."""

import math

from configurator.catalog.facts import RatingFact
from configurator.lines.configuration import Configuration
from configurator.rating.duty import Duty
from configurator.rating.worksheet import Worksheet
from configurator.units import MM_PER_INCH, format_quantity

CONDITIONS = {
    "dust": "dust",
    "abrasive": "abrasives",
    "wet": "wet service",
    "washdown": "washdown",
    "fibres": "fibres",
    "chemicals": "chemicals",
    "vertical": "a vertical shaft",
    "vibration": "shock and vibration",
}


# All that `check_limits` reads, but for the bore behind a dn limit.
LIMIT_FACTS = (
    *("max_rpm", "max_dn", "min_temperature", "max_temperature", "frame_load"),
    *(f"seal_{condition}" for condition in CONDITIONS),
)

# The last figure, in °F, is no maker's limit: beyond it, the lack of one is worth a warning.
_TEMPERATURE_BOUNDS: tuple[tuple[RatingFact, int, str, int], ...] = (
    ("max_temperature", 1, "above", 200),
    ("min_temperature", -1, "below", 0),
)


def check_limits(sheet: Worksheet) -> None:
    _check_speed(sheet)
    _check_temperature(sheet)
    _check_frame(sheet)
    _check_seal(sheet)


def check_floating_thrust(sheet: Worksheet) -> None:
    """For a life method to call, as some makers' expansion units do take a little thrust."""
    if sheet.duty.thrust and sheet.unit["expansion"] == "yes":
        message = "An expansion unit floats and cannot hold thrust. Put it on a fixed unit."
        sheet.report("error", "expansion-thrust", message, sheet.unit.source_of("expansion"))


def speed_limit(unit: Configuration) -> tuple[float | None, str]:
    """The highest rpm, and its source: the printed one, or the dn limit's where that is lower."""
    most, dn, bore = unit.number("max_rpm"), unit.number("max_dn"), unit.bore_in
    if most and dn and bore:
        by_dn = float(math.floor(dn / (bore * MM_PER_INCH) + 1e-6))
        if by_dn < most:
            return by_dn, unit.source_of("max_dn")
    return most, unit.source_of("max_rpm")


def _check_speed(sheet: Worksheet) -> None:
    most, source = speed_limit(sheet.unit)
    if sheet.rpm and most:
        sheet.limit("speed", "Speed", sheet.rpm, most, "rpm", source, " for this size and seal")
    elif sheet.rpm:
        message = "No speed limit is at hand for this unit, so its speed is not checked."
        sheet.report("warning", "speed-unknown", message, source)


def _check_temperature(sheet: Worksheet) -> None:
    degrees = sheet.duty.temperature
    for fact, sign, side, ordinary in _TEMPERATURE_BOUNDS:
        bound = sheet.unit.number(fact)
        if degrees is not None and bound is not None and sign * (degrees - bound) > 1e-6:
            asked, allowed = format_quantity(degrees, "°F"), format_quantity(bound, "°F")
            cause = f"A temperature of {asked} is {side} this unit's limit of {allowed}"
            sheet.consult("temperature", cause, sheet.unit.source_of(fact))
        elif degrees is not None and bound is None and sign * (degrees - ordinary) > 0:
            asked = format_quantity(degrees, "°F")
            message = f"The catalog gives this unit no limit for {asked}; ask the maker."
            sheet.report("warning", "temperature-unknown", message, sheet.unit.source_of(fact))


def _check_frame(sheet: Worksheet) -> None:
    most, shock = sheet.unit.number("frame_load"), sheet.spec.shock
    if most and sheet.duty.radial:
        # Shock that the maker counts as load reaches the frame as well as the bearing.
        factors = [step.value for step in sheet.steps if step.label == "Shock factor"]
        factor = factors[0] if factors and shock and shock.applies_to == "load" else 1
        source = sheet.unit.source_of("frame_load")
        sheet.limit("frame-load", "Frame load", sheet.duty.radial * factor, most, "lbf", source)


def seal_conditions(duty: Duty) -> list[str]:
    shaken = duty.shock != "none"
    return [*duty.environment, *["vertical"] * duty.vertical, *["vibration"] * shaken]


def _check_seal(sheet: Worksheet) -> None:
    for condition in seal_conditions(sheet.duty):
        fact, words = f"seal_{condition}", CONDITIONS[condition]
        score, source = sheet.unit.facts[fact], sheet.unit.source_of(fact)
        if score == "0":
            sheet.report("error", "seal", f"The maker rules this seal out for {words}.", source)
        elif score == "1":
            message = f"This seal is of limited use for {words}; ask the maker."
            sheet.report("warning", "seal", message, source)
        elif score is None and condition in sheet.duty.environment:
            message = f"The catalog does not rate this seal for {words}; ask the maker."
            sheet.report("warning", "seal-unrated", message, source)
