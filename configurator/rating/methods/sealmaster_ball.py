"""Sealmaster ball bearings: Y by relative axial load, the load caps, and the special seals.

The doctests follow the catalog's example 2: a radial load of 500 lbf with a thrust of 1,000 lbf.
"""

from itertools import pairwise
from typing import Literal, NamedTuple

from configurator.catalog.facts import NumberFact
from configurator.catalog.vocabulary import Environment
from configurator.lines.configuration import Configuration
from configurator.messages import InputName, Message, Quantity, joined
from configurator.rating.formulas import combined_load
from configurator.rating.gaps import Bound, check_lost_limit, is_lost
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

# The loads of Table 5 are divided by this on a slip fit. It equals the factor 0.456 on a life.
_SLIP_FIT_DIVISOR = 1.3
_SLIP_FIT_LOAD = LimitKind(rule="load-limit", name="Load on a slip fit")
# The hours of the first row of Table 5.
_SHORTEST_LIFE = 5000
# The catalog does not say what a high thrust is. Its quick selection ends at this Fa / Fr.
_HIGH_THRUST = 0.5

_Hazard = Literal["water", "grit", "heat"]

_BALL_X = 0.56


class _Seal(NamedTuple):
    """A made-to-order seal. Table 9 grades it above the standard seals for what it `resists`."""

    name: str
    speed_fact: NumberFact
    resists: set[_Hazard]


_SPECIAL_SEALS = (
    _Seal("ProGard", "progard_rpm", {"water"}),
    _Seal("SafeGard", "safegard_rpm", {"water", "grit"}),
    _Seal("UltraGard", "ultragard_rpm", {"water"}),
    _Seal("Nomex", "max_rpm", {"heat"}),
    _Seal("HeatGard", "heatgard_rpm", {"water", "heat"}),
    _Seal("HeatGard Plus", "heatgard_plus_rpm", {"water", "grit", "heat"}),
    _Seal("HeatGard Ultra", "heatgard_ultra_rpm", {"water", "heat"}),
)
_HAZARDS: dict[Environment, _Hazard] = {"wet": "water", "washdown": "water", "abrasive": "grit"}
# The highest temperature of any seal in Table 9, in °F.
_HOTTEST_SEAL = 400
# The marks of the Nomex and the cut-down felt seal, which Table 10 has in the column of plain felt.
_AS_FAST_AS_FELT = ("HT", "XLO")


def _check_conditions(worksheet: Worksheet) -> None:
    _check_lock(worksheet)
    advise_on_lock(worksheet, "the Skwezloc collar (T) or the double lock")
    advise_on_fit_up(
        worksheet,
        for_speed="a loose clearance and the reduced housing fit-up AC",
        for_vibration="a tight clearance and a tight housing fit-up (BDZ)",
    )
    _advise_on_seals(worksheet)


def _assess(worksheet: Worksheet) -> None:
    _check_thrust_rating(worksheet)
    check_thrust(worksheet)
    advise_on_lift_and_shoulder(worksheet)
    load = _equivalent_load(worksheet)
    _check_load_cap(worksheet, load)
    rate(worksheet, load)


def _bound_for(unit: Configuration, limit: NumberFact) -> Bound | None:
    """A mark may stand for any seal, so it gets the speed of the slowest that is made."""
    plain_limit = limit_without_mark(unit, limit)
    if plain_limit is None or limit != "max_rpm" or unit.fields["mark"] in _AS_FAST_AS_FELT:
        return plain_limit
    plain = unit.replace(mark="")
    speeds = [
        Bound(speed, f"the slowest seal in this size, {seal.name}")
        for seal in _SPECIAL_SEALS
        if (speed := plain.number(seal.speed_fact)) is not None
    ]
    return min([plain_limit, *speeds], key=lambda each: each.value)


def _equivalent_load(worksheet: Worksheet) -> float:
    radial, thrust = worksheet.duty.radial, worksheet.duty.thrust
    if not thrust:
        return radial_load_only(worksheet)
    nd_squared = worksheet.need("axial_load_factor")
    relative = _relative_axial_load(thrust, nd_squared)
    e, y = ball_thrust_factors(relative)
    load = _ball_equivalent_load(radial, thrust, y)

    table, source = worksheet.cite("Table 3"), worksheet.unit.source_of("axial_load_factor")
    formula = f"Fa / ND² in the catalog's inch units, with ND² = {nd_squared:g}"
    worksheet.step("Relative axial load", relative, formula=formula, source=source)
    formula = f"interpolated; Fa / Fr is {thrust / radial:.3g}"
    worksheet.step("Thrust factor e", e, formula=formula, source=table)
    if load > radial:
        worksheet.step("Thrust factor Y", y, formula="interpolated", source=table)
        worksheet.step("Equivalent load", load, "lbf", f"{_BALL_X:g} Fr + {y:.3g} Fa", table)
    else:
        worksheet.step("Equivalent load", load, "lbf", "Fr, as the thrust is light", table)
    return load


def _check_load_cap(worksheet: Worksheet, load: float) -> None:
    """Limit the load to the highest of Table 5."""
    hours = worksheet.duty.hours
    long_life = hours is not None and hours > _SHORTEST_LIFE
    fact: NumberFact = "long_life_load_cap" if long_life else "load_cap"
    cap, source = worksheet.need(fact), worksheet.unit.source_of(fact)
    if worksheet.duty.fit == "slip":
        check_load(worksheet, _SLIP_FIT_LOAD, load, cap / _SLIP_FIT_DIVISOR, source)
    else:
        check_load(worksheet, LOAD, load, cap, source)


def _check_thrust_rating(worksheet: Worksheet) -> None:
    unit = worksheet.unit
    if not worksheet.duty.thrust:
        return
    thrust, source = with_shock(worksheet, worksheet.duty.thrust), unit.source_of("thrust_rating")
    if allowed := unit["thrust_rating"]:
        worksheet.check_limit(THRUST, thrust, allowed, source, ", the bearing's thrust rating")
    elif is_lost(unit, "thrust_rating"):
        least = unit.number("least_thrust_rating")
        bound = Bound(least, "the table's lowest figure") if least else None
        check_lost_limit(worksheet, THRUST, thrust, bound, "thrust_rating")


def _check_lock(worksheet: Worksheet) -> None:
    """The catalog requires an axial stop beside a Skwezloc collar, which no code includes."""
    duty, source = worksheet.duty, worksheet.cite("page 191")
    if worksheet.unit["lock"] != "concentric" or duty.abutment:
        return
    if duty.vertical:
        required = Message(
            "The Skwezloc collar holds by friction, so on a vertical shaft the catalog requires a "
            "thrust collar or another axial stop as well. Say with {name} that there is one, or "
            "take a unit with set screws.",
            name=InputName("abutment"),
        )
        worksheet.report("error", "thrust-collar", required, source)
    elif duty.thrust > _HIGH_THRUST * duty.radial:
        message = (
            "The Skwezloc collar holds by friction. Under high thrust, add a thrust collar or a "
            "shaft shoulder."
        )
        worksheet.report("warning", "thrust-collar", message, source)


def _advise_on_seals(worksheet: Worksheet) -> None:
    """Name the made-to-order seals that suit a duty which the standard ones serve poorly."""
    duty, standard_limit = worksheet.duty, worksheet.unit["max_temperature"]
    hazards = {_HAZARDS[word] for word in duty.environment if word in _HAZARDS}
    if duty.temperature is not None:
        if duty.temperature > _HOTTEST_SEAL:
            return
        if standard_limit is not None and duty.temperature > standard_limit:
            hazards.add("heat")
    if not hazards:
        return
    # The speeds are read from the unit with a felt seal, because Nomex runs as fast as felt.
    with_felt = worksheet.unit.replace(seal="")
    offered = []
    for seal in _SPECIAL_SEALS:
        top_speed = with_felt.number(seal.speed_fact)
        if hazards <= seal.resists and top_speed is not None and top_speed >= worksheet.rpm:
            offered.append(
                Message("{name} (to {speed})", name=seal.name, speed=Quantity(top_speed, "rpm"))
            )
    if offered:
        message = Message(
            "Made to order in this size, for this duty and speed: {seals}. "
            "No suffix is known, so name the seal in a note on the order.",
            seals=joined(offered, ", "),
        )
        if "heat" in hazards:
            heat = "Heat also needs another grease and other changes; ask the maker."
            message = joined([message, heat])
        worksheet.report("note", "special-seals", message, worksheet.cite("Tables 9 and 10"))


class ThrustFactors(NamedTuple):
    """Thrust counts when Fa / Fr is over `e`, and is then multiplied by `y`."""

    e: float
    y: float


# Table 3, by relative axial load.
_BALL_THRUST_FACTORS = {
    24.92: ThrustFactors(0.19, 2.30),
    50.03: ThrustFactors(0.22, 1.99),
    99.91: ThrustFactors(0.26, 1.71),
    149.35: ThrustFactors(0.28, 1.55),
    200.10: ThrustFactors(0.30, 1.45),
    300.15: ThrustFactors(0.34, 1.31),
    500.25: ThrustFactors(0.38, 1.15),
    749.65: ThrustFactors(0.42, 1.04),
    999.05: ThrustFactors(0.44, 1.00),
}


def _relative_axial_load(thrust: float, nd_squared: float) -> float:
    """The figure by which Table 3 is read: Fa / ND², with Fa in lbf and ND² from Table 4.

    The example's NP-39 has ND² = 3.969. The catalog drops the decimals and prints 251.

    >>> round(_relative_axial_load(1000, 3.969), 2)
    251.95
    """
    return thrust / nd_squared


def ball_thrust_factors(relative_load: float) -> ThrustFactors:
    """The factors e and Y of Table 3, interpolated linearly between its rows.

    The table runs from a relative axial load of 24.92 to 999.05. Beyond that its end rows hold.

    >>> [round(factor, 2) for factor in ball_thrust_factors(251)]
    [0.32, 1.38]
    """
    for (low, below), (high, above) in pairwise(_BALL_THRUST_FACTORS.items()):
        if relative_load <= high:
            share = max(0.0, (relative_load - low) / (high - low))
            return ThrustFactors(
                e=below.e + share * (above.e - below.e), y=below.y + share * (above.y - below.y)
            )
    return _BALL_THRUST_FACTORS[max(_BALL_THRUST_FACTORS)]


def _ball_equivalent_load(radial: float, thrust: float, y: float) -> float:
    """P = Fr while Fa / Fr is at most e, and P = 0.56 Fr + Y Fa above that (Table 3).

    The loads are in lbf, and Fr must be above zero. The table is rounded, so the two formulas
    cross near e and not exactly at it. The larger of the two is taken, so that more load never
    gives more life. That moves P by less than 1 %.

    >>> round(_ball_equivalent_load(500, 1000, y=1.38))
    1660
    """
    return max(radial, combined_load(radial, thrust, x=_BALL_X, y=y))


METHOD = Method(_check_conditions, _assess, bound_for=_bound_for)
