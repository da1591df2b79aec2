"""Sealmaster tapered rollers: two rows share a radial load, and one row takes the thrust.

The doctests follow the catalog's example 2: a radial load of 500 lbf with a thrust of 1,000 lbf.
"""

from configurator.catalog.facts import NumberFact
from configurator.lines.configuration import Configuration
from configurator.messages import Message, Temperature
from configurator.rating.formulas import combined_load
from configurator.rating.gaps import Bound
from configurator.rating.methods import Method
from configurator.rating.methods.sealmaster import (
    advise_on_fit_up,
    advise_on_lift_and_shoulder,
    advise_on_lock,
    check_load,
    check_thrust,
    limit_without_mark,
)
from configurator.rating.procedure import radial_load_only, rate, with_shock
from configurator.rating.worksheet import LOAD, THRUST, LimitKind, Worksheet

# The ratings hold up to this temperature in °F (note to Table 7).
_STANDARD_HEAT = 200
_RATING_BASIS = "for 90 million revolutions"

_ROW_LOAD = LimitKind(rule="load-limit", name="Load on one row")
_HOUSING_THRUST = LimitKind(rule="housing-thrust", name="Housing thrust")


def _check_conditions(worksheet: Worksheet) -> None:
    _advise_on_heat(worksheet)
    advise_on_lock(worksheet, "two collars")
    for_vibration = "a tight housing fit-up"
    if worksheet.duty.vertical:
        for_vibration = "a tight clearance and the reduced housing fit-up AH on a vertical shaft"
    advise_on_fit_up(
        worksheet, for_speed="the reduced housing fit-up AH", for_vibration=for_vibration
    )


def _bound_for(unit: Configuration, limit: NumberFact) -> Bound | None:
    """No seal limits the speed of these bearings (Table 10), so the plain unit's limit serves."""
    return limit_without_mark(unit, limit)


def _assess(worksheet: Worksheet) -> None:
    radial, rating = worksheet.duty.radial, worksheet.need("rating")
    advise_on_lift_and_shoulder(worksheet)
    if not worksheet.duty.thrust:
        _rate_both_rows(worksheet, radial_load_only(worksheet), rating)
        return
    _check_thrust_limits(worksheet)
    check_thrust(worksheet)
    row_load, row_rating = _single_row_load(worksheet), worksheet.need("single_row_rating")
    # The shorter life counts. By one row alone, a trace of thrust would lengthen it 1.6 times.
    if row_load / row_rating >= radial / rating:
        _rate_one_row(worksheet, row_load, row_rating)
    else:
        formula = "Fr on both rows, which gives the shorter life under so little thrust"
        worksheet.step("Equivalent load", radial, "lbf", formula)
        _rate_both_rows(worksheet, radial, rating)


def _single_row_load(worksheet: Worksheet) -> float:
    """P in lbf on the row that takes the thrust.

    The catalog changes formula where Fa passes the internal thrust reaction. Its factor 0.83 is
    rounded, so the two formulas cross a little before that. The larger of the two is taken, so
    that more load never gives more life. That moves P by 0.2 % at most.
    """
    radial, thrust, k = worksheet.duty.radial, worksheet.duty.thrust, worksheet.need("k")
    reaction = _internal_thrust_reaction(radial, k)
    light = _row_load_under_light_thrust(radial, thrust, k)
    heavy = _row_load_under_heavy_thrust(radial, thrust, k)
    load = max(light, heavy)

    worksheet.step("Internal thrust reaction", reaction, "lbf", f"0.6 Fr / K, with K = {k:g}")
    formula = "0.5 Fr + 0.83 K Fa" if light >= heavy else "0.4 Fr + K Fa"
    worksheet.step("Load on one row", load, "lbf", formula)
    return load


def _rate_both_rows(worksheet: Worksheet, load: float, rating: float) -> None:
    unit = worksheet.unit
    worksheet.step("Dynamic rating C", rating, "lbf", _RATING_BASIS, unit.source_of("rating"))
    check_load(worksheet, LOAD, load, worksheet.need("max_load"), unit.source_of("max_load"))
    rate(worksheet, load, rating)


def _rate_one_row(worksheet: Worksheet, load: float, row_rating: float) -> None:
    source = worksheet.unit.source_of("single_row_rating")
    worksheet.step("Single-row rating C", row_rating, "lbf", _RATING_BASIS, source)
    # Table 7 is for both rows, so one row is limited to the same share of its own rating.
    allowed = worksheet.need("max_load") * (row_rating / worksheet.need("rating"))
    check_load(worksheet, _ROW_LOAD, load, allowed, worksheet.unit.source_of("max_load"))
    rate(worksheet, load, row_rating)


def _check_thrust_limits(worksheet: Worksheet) -> None:
    unit, thrust = worksheet.unit, with_shock(worksheet, worksheet.duty.thrust)
    source = unit.source_of("thrust_rating")
    rating = worksheet.need("thrust_rating")
    worksheet.check_limit(THRUST, thrust, rating, source, ", the bearing's thrust rating")
    if unit["expansion"] == "yes":
        return
    if allowed := unit.number("housing_thrust"):
        why = f" for the {unit['bolts']}-bolt housing"
        worksheet.check_limit(_HOUSING_THRUST, thrust, allowed, source, why)
    elif unit["kind"] == "insert":
        message = "The housing may take less thrust than this insert. Check the whole unit's code."
        worksheet.not_made("housing-thrust", message, source)
    else:
        cause = "The catalog has no thrust limit for this housing"
        worksheet.consult_unchecked("housing-thrust", cause, source)


def _advise_on_heat(worksheet: Worksheet) -> None:
    degrees, highest = worksheet.duty.temperature, worksheet.unit["max_temperature"]
    if degrees is not None and highest is not None and _STANDARD_HEAT < degrees <= highest:
        message = Message(
            "The seal and grease stand this heat, but the ratings are for up to {limit} and the "
            "catalog has no factor beyond. Have the maker confirm the life.",
            limit=Temperature(_STANDARD_HEAT, "down"),
        )
        worksheet.not_made("heat", message, worksheet.cite("note to Table 7"), severity="warning")


def _internal_thrust_reaction(radial: float, k: float) -> float:
    """The thrust that a radial load causes in a row of tapered rollers: 0.6 Fr / K (page 182).

    The loads are in lbf, and K is from Table 6. The example's RPB-207-2 has K = 1.51.

    >>> round(_internal_thrust_reaction(500, k=1.51))
    199
    """
    return 0.6 * radial / k


def _row_load_under_light_thrust(radial: float, thrust: float, k: float) -> float:
    """The load on one row of tapered rollers: P = 0.5 Fr + 0.83 K Fa (page 182), in lbf.

    It holds while Fa is under the internal thrust reaction, and goes with the single-row rating.
    The catalog has no example. At the reaction, it meets the formula for heavy thrust:

    >>> round(_row_load_under_light_thrust(500, 199, k=1.51), -1)
    500.0
    """
    return combined_load(radial, thrust, x=0.5, y=0.83 * k)


def _row_load_under_heavy_thrust(radial: float, thrust: float, k: float) -> float:
    """The load on one row of tapered rollers: P = 0.4 Fr + K Fa (page 182), in lbf.

    It holds when Fa is over the internal thrust reaction, and goes with the single-row rating.

    >>> round(_row_load_under_heavy_thrust(500, 1000, k=1.51))
    1710
    """
    return combined_load(radial, thrust, x=0.4, y=k)


METHOD = Method(_check_conditions, _assess, bound_for=_bound_for)
