"""Sealmaster USRB: the X and Y method, within the thrust limits of its combined-load procedure."""

from configurator.rating.methods.xy_factors import equivalent_load
from configurator.rating.worksheet import Unrated, Worksheet
from configurator.units import format_quantity

_ADAPTER_THRUST_DIVISOR = 30
_SEAL_SPEED_LOAD = 0.10  # of C: the load at which Table 4's speeds hold
_HEAVIEST_CHARTED = 0.445  # of C: Table 3 at 50 rpm and 5,000 h
_COMBINED_LOAD = "combined load calculation"


def assess(sheet: Worksheet) -> None:
    rating = sheet.need("rating")
    _report_second_rating(sheet, rating)
    _check_thrust(sheet, rating)
    _check_static_load(sheet)
    load = equivalent_load(sheet)
    sheet.rate(load)
    _advise(sheet, load, rating)


def _report_second_rating(sheet: Worksheet, rating: float) -> None:
    if higher := sheet.unit.number("higher_rating"):
        message = (
            f"The catalog has two ratings for this size: {format_quantity(higher, 'lbf')} in "
            f"Table 2, and {format_quantity(rating, 'lbf')} behind the loads of Table 3. "
            "The lower is used."
        )
        sheet.report("note", "two-ratings", message, sheet.cite("Tables 2 and 3"))


def _check_thrust(sheet: Worksheet, rating: float) -> None:
    radial, thrust, source = sheet.duty.radial, sheet.duty.thrust, sheet.cite(_COMBINED_LOAD)
    if not thrust:
        return
    if sheet.unit["lock"] == "adapter":
        most = rating / _ADAPTER_THRUST_DIVISOR
        why = f" (C / {_ADAPTER_THRUST_DIVISOR}) for an adapter mount"
        sheet.limit("adapter-thrust", "Thrust", thrust, most, "lbf", source, why)
    if thrust >= radial:
        cause = "The method gives a life only while thrust is less than the radial load"
        sheet.consult("thrust-ratio", f"{cause} (Fa / Fr under 1)", source)
        raise Unrated


def _check_static_load(sheet: Worksheet) -> None:
    """P0 = X0 Fr + Y0 Fa against C0, which the life formula does not see at a crawl."""
    load = sheet.need("x0") * sheet.duty.radial + sheet.need("y0") * sheet.duty.thrust
    most, source = sheet.need("static_rating"), sheet.unit.source_of("static_rating")
    sheet.limit("static-load", "Static load", load, most, "lbf", source, ", the static rating")


def _advise(sheet: Worksheet, load: float, rating: float) -> None:
    share, top = load / rating, sheet.need("max_rpm")
    if share > _HEAVIEST_CHARTED:
        message = (
            f"The load is {share:.2f} C, heavier than any in the selection chart. "
            "Have the maker confirm the housing and the shaft fit."
        )
        sheet.report("warning", "heavy-load", message, sheet.cite("Table 3"))
    # Friction heat goes with load x speed, so a slow, heavily loaded unit needs no caution.
    if sheet.rpm <= top and share * sheet.rpm > _SEAL_SPEED_LOAD * top:
        message = (
            f"The speed limit of {format_quantity(top, 'rpm')} is stated for a load of "
            f"{_SEAL_SPEED_LOAD:g} C. At {share:.2f} C it may be lower; ask the maker."
        )
        sheet.report("warning", "speed-at-load", message, sheet.unit.source_of("max_rpm"))
    if sheet.duty.vertical:
        message = "The catalog says nothing of vertical shafts; ask the maker."
        sheet.report("warning", "vertical", message)
