"""Sealmaster USRB: the X and Y method, within the thrust limits of its combined-load procedure."""

from configurator.messages import Force, Message, Quantity
from configurator.rating.formulas import combined_load
from configurator.rating.methods import Method
from configurator.rating.methods.xy_factors import advise_on_mounting, equivalent_load
from configurator.rating.procedure import rate, with_shock
from configurator.rating.worksheet import STATIC_LOAD, LimitKind, Unrated, Worksheet

# An adapter mount takes a thrust of C divided by this.
_ADAPTER_THRUST_DIVISOR = 30
# The share of C at which the speeds of Table 4 hold.
_SEAL_SPEED_LOAD = 0.10
# The highest share of C in Table 3, which is at 50 rpm and 5,000 h.
_HEAVIEST_CHARTED = 0.445

_ADAPTER_THRUST = LimitKind(rule="adapter-thrust", name="Thrust")
_CHARTED_LOAD = LimitKind(rule="heavy-load", name="Load")


def _check_conditions(worksheet: Worksheet) -> None:
    if worksheet.duty.vertical:
        worksheet.not_made(
            "vertical", "The catalog says nothing of vertical shafts; ask the maker."
        )


def _assess(worksheet: Worksheet) -> None:
    rating = worksheet.need("rating")
    _report_second_rating(worksheet, rating)
    _check_thrust(worksheet, rating)
    advise_on_mounting(worksheet)
    _check_static_load(worksheet)
    load = equivalent_load(worksheet)
    _check_charted_load(worksheet, load, rating)
    rate(worksheet, load)
    _advise_on_speed(worksheet, load / rating)


def _report_second_rating(worksheet: Worksheet, rating: float) -> None:
    if higher := worksheet.unit.number("higher_rating"):
        message = Message(
            "The catalog has two ratings for this size: {higher} in Table 2, and {lower} behind "
            "the loads of Table 3. The lower is used.",
            higher=Force(higher),
            lower=Force(rating),
        )
        worksheet.report("note", "two-ratings", message, worksheet.cite("Tables 2 and 3"))


def _check_thrust(worksheet: Worksheet, rating: float) -> None:
    radial, thrust = worksheet.duty.radial, worksheet.duty.thrust
    source = worksheet.cite("combined load calculation")
    if not thrust:
        return
    if worksheet.unit["lock"] == "adapter":
        allowed = rating / _ADAPTER_THRUST_DIVISOR
        why = f" (C / {_ADAPTER_THRUST_DIVISOR}) for an adapter mount"
        worksheet.check_limit(_ADAPTER_THRUST, with_shock(worksheet, thrust), allowed, source, why)
    if thrust >= radial:
        cause = "The method gives a life only while thrust is less than the radial load"
        worksheet.consult("thrust-ratio", f"{cause} (Fa / Fr under 1)", source)
        raise Unrated


def _check_static_load(worksheet: Worksheet) -> None:
    """Limit the static load to C0. At a very low speed, the life alone would allow more."""
    x0, y0 = worksheet.need("x0"), worksheet.need("y0")
    load = combined_load(worksheet.duty.radial, worksheet.duty.thrust, x=x0, y=y0)
    allowed, source = worksheet.need("static_rating"), worksheet.unit.source_of("static_rating")
    worksheet.check_limit(
        STATIC_LOAD, with_shock(worksheet, load), allowed, source, ", the static rating"
    )


def _check_charted_load(worksheet: Worksheet, load: float, rating: float) -> None:
    why = f" ({_HEAVIEST_CHARTED:g} C), the heaviest in the selection chart: consult the maker"
    allowed, source = _HEAVIEST_CHARTED * rating, worksheet.cite("Table 3")
    worksheet.check_limit(_CHARTED_LOAD, with_shock(worksheet, load), allowed, source, why)


def _advise_on_speed(worksheet: Worksheet, share: float) -> None:
    """Warn of a high speed under a load, as a share of C, above that of the speed limits."""
    top_speed = worksheet.unit["max_rpm"]
    if top_speed is None or worksheet.rpm > top_speed:
        return
    # Friction heat goes with load x speed, so a slow, heavily loaded unit needs no caution.
    if share * worksheet.rpm > _SEAL_SPEED_LOAD * top_speed:
        message = Message(
            "The speed limit of {limit} is stated for a load of {stated:g} C. "
            "At {share:.2f} C it may be lower; ask the maker.",
            limit=Quantity(top_speed, "rpm"),
            stated=_SEAL_SPEED_LOAD,
            share=share,
        )
        source = worksheet.unit.source_of("max_rpm")
        worksheet.not_made("speed-at-load", message, source, severity="warning")


METHOD = Method(_check_conditions, _assess)
