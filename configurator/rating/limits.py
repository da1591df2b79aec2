"""The limits that every line states in the same terms: speed, heat, frame load and seal."""

from typing import Literal

from configurator.catalog.facts import Fact, SealFact
from configurator.catalog.vocabulary import Environment
from configurator.lines.configuration import Configuration
from configurator.rating.duty import Duty
from configurator.rating.formulas import speed_at_dn
from configurator.rating.worksheet import LimitKind, Worksheet
from configurator.units import format_quantity

# A condition for which a maker's seal guide scores each seal.
SealCondition = Literal[Environment, "vertical", "vibration"]

# Each condition as a message names it.
CONDITIONS: dict[SealCondition, str] = {
    "dust": "dust",
    "abrasive": "abrasives",
    "wet": "wet service",
    "washdown": "washdown",
    "fibres": "fibres",
    "chemicals": "chemicals",
    "vertical": "a vertical shaft",
    "vibration": "shock and vibration",
}
SEAL_FACTS: dict[SealCondition, SealFact] = {
    "dust": "seal_dust",
    "abrasive": "seal_abrasive",
    "wet": "seal_wet",
    "washdown": "seal_washdown",
    "fibres": "seal_fibres",
    "chemicals": "seal_chemicals",
    "vertical": "seal_vertical",
    "vibration": "seal_vibration",
}

# Every fact that `check_limits` reads, except the bore, which it needs for a dn limit.
LIMIT_FACTS: tuple[Fact, ...] = (
    "max_rpm",
    "max_dn",
    "min_temperature",
    "max_temperature",
    "frame_load",
    *SEAL_FACTS.values(),
)

_SPEED = LimitKind(rule="speed", name="Speed", unit="rpm")
_FRAME_LOAD = LimitKind(rule="frame-load", name="Frame load")

# These temperatures in °F are no maker's limits. Outside them, a missing limit gets a warning.
_ORDINARY_COLD, _ORDINARY_HEAT = 0, 200
# A limit that is converted from °C must not fail the same temperature by a rounding error.
_ROUNDING = 1e-6


def check_limits(worksheet: Worksheet) -> None:
    _check_speed(worksheet)
    _check_temperature(worksheet)
    _check_frame(worksheet)
    _check_seal(worksheet)


def check_floating_thrust(worksheet: Worksheet) -> None:
    """Fail any thrust on an expansion unit.

    Each life method calls this itself, because some makers' expansion units take a little thrust.
    """
    unit = worksheet.unit
    if worksheet.duty.thrust and unit["expansion"] == "yes":
        message = "An expansion unit floats and cannot hold thrust. Put it on a fixed unit."
        worksheet.report("error", "expansion-thrust", message, unit.source_of("expansion"))


def speed_limit(unit: Configuration) -> tuple[float | None, str]:
    """The highest rpm and its source. It is the printed speed, unless the dn limit is lower."""
    printed, dn, bore = unit["max_rpm"], unit.number("max_dn"), unit.bore_in
    if printed and dn and bore:
        by_dn = speed_at_dn(dn, bore)
        if by_dn < printed:
            return by_dn, unit.source_of("max_dn")
    return printed, unit.source_of("max_rpm")


def _check_speed(worksheet: Worksheet) -> None:
    if not worksheet.rpm:
        return
    allowed, source = speed_limit(worksheet.unit)
    if allowed:
        worksheet.check_limit(_SPEED, worksheet.rpm, allowed, source, " for this size and seal")
    else:
        message = "No speed limit is at hand for this unit, so its speed is not checked."
        worksheet.report("warning", "speed-unknown", message, source)


def _check_temperature(worksheet: Worksheet) -> None:
    unit, degrees = worksheet.unit, worksheet.duty.temperature
    if degrees is None:
        return
    highest, lowest = unit["max_temperature"], unit["min_temperature"]
    if highest is None and degrees > _ORDINARY_HEAT:
        _warn_of_no_temperature_limit(worksheet, degrees, unit.source_of("max_temperature"))
    if highest is not None and degrees > highest + _ROUNDING:
        cause = _beyond_temperature(degrees, "above", highest)
        worksheet.consult("temperature", cause, unit.source_of("max_temperature"))
    if lowest is None and degrees < _ORDINARY_COLD:
        _warn_of_no_temperature_limit(worksheet, degrees, unit.source_of("min_temperature"))
    if lowest is not None and degrees < lowest - _ROUNDING:
        cause = _beyond_temperature(degrees, "below", lowest)
        worksheet.consult("temperature", cause, unit.source_of("min_temperature"))


def _beyond_temperature(degrees: float, side: str, limit: float) -> str:
    asked, allowed = format_quantity(degrees, "°F"), format_quantity(limit, "°F")
    return f"A temperature of {asked} is {side} this unit's limit of {allowed}"


def _warn_of_no_temperature_limit(worksheet: Worksheet, degrees: float, source: str) -> None:
    asked = format_quantity(degrees, "°F")
    message = f"The catalog gives this unit no limit for {asked}; ask the maker."
    worksheet.report("warning", "temperature-unknown", message, source)


def _check_frame(worksheet: Worksheet) -> None:
    allowed = worksheet.unit["frame_load"]
    if allowed and worksheet.duty.radial:
        # Shock that the maker counts as load reaches the frame as well as the bearing.
        load = worksheet.duty.radial * worksheet.shock_load_factor
        worksheet.check_limit(_FRAME_LOAD, load, allowed, worksheet.unit.source_of("frame_load"))


def seal_conditions(duty: Duty) -> list[SealCondition]:
    """The conditions of a duty for which a seal guide has a score.

    >>> seal_conditions(Duty(environment=("dust",), shock="light"))
    ['dust', 'vibration']
    """
    conditions: list[SealCondition] = [*duty.environment]
    if duty.vertical:
        conditions.append("vertical")
    if duty.shock != "none":
        conditions.append("vibration")
    return conditions


def _check_seal(worksheet: Worksheet) -> None:
    for condition in seal_conditions(worksheet.duty):
        fact, words = SEAL_FACTS[condition], CONDITIONS[condition]
        score, source = worksheet.unit[fact], worksheet.unit.source_of(fact)
        if score == "0":
            worksheet.report("error", "seal", f"The maker rules this seal out for {words}.", source)
        elif score == "1":
            message = f"This seal is of limited use for {words}; ask the maker."
            worksheet.report("warning", "seal", message, source)
        elif score is None and condition in worksheet.duty.environment:
            message = f"The catalog does not rate this seal for {words}; ask the maker."
            worksheet.report("warning", "seal-unrated", message, source)
