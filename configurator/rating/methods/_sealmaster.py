"""What the Sealmaster engineering catalog asks of its ball and tapered roller bearings alike."""

from configurator.rating.limits import check_floating_thrust
from configurator.rating.worksheet import Unrated, Worksheet

_HIGH_SPEED = 0.8  # of the speed limit, page 204
_HIGH_LOAD = 0.8  # of the load limit; page 204 says only "approaches", so it follows the speed
_WORKED_THRUST = 2  # times the radial load, in example 2


def check_thrust(sheet: Worksheet) -> None:
    """Stop where the combined-load formulas do not apply, and say where they are stretched."""
    radial, thrust = sheet.duty.radial, sheet.duty.thrust
    check_floating_thrust(sheet)
    if not radial:
        sheet.consult("pure-thrust", "The catalog has no formula for thrust alone")
        raise Unrated
    if thrust > _WORKED_THRUST * radial:
        message = (
            "Thrust is more than twice the radial load, the most that the catalog works through, "
            "and it does not rate thrust alone. Have the maker confirm the life."
        )
        sheet.report("warning", "thrust-range", message)


def check_load(sheet: Worksheet, name: str, load: float, most: float, source: str) -> None:
    """Hold the load to the most that the load table prints, however slowly the shaft turns."""
    why = ", the most that the load table allows at any speed: consult the maker"
    if sheet.limit("load-limit", name, load, most, "lbf", source, why) and load > _HIGH_LOAD * most:
        message = (
            "The load is near the highest that the catalog lists. Use a line-to-line or light "
            "press fit and the strongest lock, and ask about an extreme-pressure grease."
        )
        sheet.report("note", "high-load", message, sheet.cite("page 204"))


def advise_on_speed(sheet: Worksheet) -> None:
    most = sheet.unit.number("max_rpm")
    if most and _HIGH_SPEED * most <= sheet.rpm <= most:
        message = (
            f"The speed is {sheet.rpm / most:.0%} of the limit. Keep the shaft within tolerance, "
            "use the strongest lock, and grease little and often."
        )
        sheet.report("note", "high-speed", message, sheet.cite("page 204"))
