"""The standard method, P = X Fr + Y Fa, for any line whose tables give e, X and Y."""

from configurator.catalog.facts import NumberFact
from configurator.rating.formulas import combined_load
from configurator.rating.gaps import bound_from_next_size, check_lost_limit, is_lost
from configurator.rating.limits import check_floating_thrust
from configurator.rating.methods import Method
from configurator.rating.mounting import advise_on_lift, advise_on_shoulder
from configurator.rating.procedure import radial_load_only, rate, with_shock
from configurator.rating.worksheet import LOAD, STATIC_LOAD, THRUST, LimitKind, Worksheet

_GENERAL_PRACTICE = "general practice, as the Rex catalog states it"


def _check_conditions(worksheet: Worksheet) -> None:
    """The standard method has no conditions of its own."""


def advise_on_mounting(worksheet: Worksheet) -> None:
    """For a catalog that says nothing of cap loads and shoulders."""
    advise_on_lift(worksheet, _GENERAL_PRACTICE)
    advise_on_shoulder(worksheet, _GENERAL_PRACTICE)


def _assess(worksheet: Worksheet) -> None:
    advise_on_mounting(worksheet)
    if worksheet.duty.thrust:
        _check_if_stated(worksheet, THRUST, worksheet.duty.thrust, "thrust_rating")
    load = equivalent_load(worksheet)
    _check_if_stated(worksheet, STATIC_LOAD, load, "static_rating")
    load = rate(worksheet, load)
    if worksheet.spec.load_limit is None:
        _check_without_load_limit(worksheet, load)


def _check_if_stated(worksheet: Worksheet, kind: LimitKind, load: float, fact: NumberFact) -> None:
    unit, load = worksheet.unit, with_shock(worksheet, load)
    if allowed := unit.number(fact):
        worksheet.check_limit(kind, load, allowed, unit.source_of(fact))
    elif is_lost(unit, fact):
        bound = bound_from_next_size(unit, fact, "smaller")
        check_lost_limit(worksheet, kind, load, bound, fact)


def _check_without_load_limit(worksheet: Worksheet, load: float) -> None:
    """At a very low speed, the life formula alone would pass a load that crushes the bearing."""
    no_limit = "The catalog states no highest load"
    if load > worksheet.need("rating"):
        cause = f"{no_limit}, and the load is over our own bound, the rating C"
        worksheet.consult_unchecked(LOAD.rule, cause)
    elif not worksheet.has_checked(STATIC_LOAD.rule):
        worksheet.not_made(LOAD.rule, f"{no_limit}, so the load is judged by the life alone.")


def equivalent_load(worksheet: Worksheet) -> float:
    """P in lbf. It takes x1 and y1 while Fa / Fr is at most e, and x2 and y2 above that."""
    radial, thrust = worksheet.duty.radial, worksheet.duty.thrust
    if not thrust:
        return radial_load_only(worksheet)
    check_floating_thrust(worksheet)
    e = worksheet.need("e")
    if thrust <= e * radial:
        x, y, relation = worksheet.need("x1"), worksheet.need("y1"), "at most"
    else:
        x, y, relation = worksheet.need("x2"), worksheet.need("y2"), "over"
    load = combined_load(radial, thrust, x=x, y=y)
    formula = f"{x:g} Fr + {y:g} Fa, as Fa / Fr is {relation} e = {e:g}"
    worksheet.step("Equivalent load", load, "lbf", formula, worksheet.unit.source_of("e"))
    return load


METHOD = Method(_check_conditions, _assess)
