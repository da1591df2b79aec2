"""What the Sealmaster engineering catalog asks of its ball and tapered roller bearings alike."""

from configurator.catalog.facts import NumberFact
from configurator.lines.configuration import Configuration
from configurator.rating.gaps import Bound
from configurator.rating.limits import check_floating_thrust
from configurator.rating.mounting import advise_on_lift, advise_on_shoulder, is_shaken
from configurator.rating.procedure import with_shock
from configurator.rating.running import high_speed_of
from configurator.rating.worksheet import LimitKind, Unrated, Worksheet

# Page 204 says only that a high load "approaches" its limit. This is its share for a high speed.
_HIGH_LOAD = 0.8
# The highest Fa / Fr for which the catalog has a worked example (example 2).
_WORKED_THRUST = 2
# Beyond this Fa / Fr, which is our own bound, the radial load is a trace and the thrust acts alone.
_THRUST_ALONE = 10


def check_thrust(worksheet: Worksheet) -> None:
    """Give no life for thrust alone, and warn of more thrust than the catalog's examples have."""
    radial, thrust = worksheet.duty.radial, worksheet.duty.thrust
    check_floating_thrust(worksheet)
    if not radial:
        worksheet.consult("pure-thrust", "The catalog has no formula for thrust alone")
        raise Unrated
    if thrust > _THRUST_ALONE * radial:
        cause = (
            f"Thrust is over {_THRUST_ALONE} times the radial load, which we count as thrust "
            "alone, and the catalog has no formula for that"
        )
        worksheet.consult("pure-thrust", cause)
    elif thrust > _WORKED_THRUST * radial:
        message = (
            "Thrust is more than twice the radial load, the most that the catalog works through, "
            "and it does not rate thrust alone. Have the maker confirm the life."
        )
        worksheet.report("warning", "thrust-range", message)


def check_load(
    worksheet: Worksheet, kind: LimitKind, load: float, allowed: float, source: str
) -> None:
    """Limit the load to the highest that the load table prints, however slowly the shaft turns."""
    load = with_shock(worksheet, load)
    why = ", the most that the load table allows at any speed: consult the maker"
    within_limit = worksheet.check_limit(kind, load, allowed, source, why)
    if within_limit and load > _HIGH_LOAD * allowed:
        message = (
            "The load is near the highest that the catalog lists. Use a line-to-line or light "
            "press fit and the strongest lock, and ask about an extreme-pressure grease."
        )
        worksheet.report("note", "high-load", message, worksheet.cite("page 204"))


def advise_on_lift_and_shoulder(worksheet: Worksheet) -> None:
    advise_on_lift(worksheet, worksheet.cite("Table 8 and page 204"))
    advise_on_shoulder(worksheet, worksheet.cite("pages 190 and 191"))


def advise_on_lock(worksheet: Worksheet, better_locks: str) -> None:
    """Set screws on one side are for moderate speeds, without vibration."""
    duty, unit = worksheet.duty, worksheet.unit
    if unit["lock"] != "set-screw":
        return
    if worksheet.rpm >= high_speed_of(unit):
        cause = "At this speed"
    elif is_shaken(duty):
        cause = "Under vibration or a rotating load"
    else:
        return
    message = f"{cause}, the catalog prefers {better_locks} to set screws on one side."
    worksheet.report("warning", "lock", message, worksheet.cite("pages 190, 191 and 204"))


def advise_on_fit_up(worksheet: Worksheet, *, for_speed: str, for_vibration: str) -> None:
    """No listed code has these options, so they are left to a note on the order."""
    if is_shaken(worksheet.duty):
        advice = f"For vibration, the catalog advises {for_vibration}"
    elif worksheet.rpm >= high_speed_of(worksheet.unit):
        advice = f"For high speed, the catalog advises {for_speed}"
    else:
        return
    message = f"{advice}. Ask for it on the order."
    worksheet.report("note", "fit-up", message, worksheet.cite("Tables 13 and 14"))


def limit_without_mark(unit: Configuration, limit: NumberFact) -> Bound | None:
    """The limit of the same unit without a mark such as HT or CXU, which the catalog lacks."""
    if not unit.fields.get("mark"):
        return None
    plain = unit.replace(mark="")
    figure = plain.number(limit)
    return None if figure is None else Bound(figure, plain.code)
