"""The usual procedure from an equivalent load to a life, and the makers' factors in it.

The factors are for fit, shock, oscillation and reliability. Each is shown as a step. Where the
maker has none for the duty, that is reported and `Unrated` is raised, as there is no life to give.
"""

import math
from typing import Literal

from configurator.catalog.facts import NumberFact
from configurator.catalog.schema import FactorTable
from configurator.inputs.duty import ShaftFit
from configurator.messages import Message
from configurator.rating.formulas import load_factor_for, rating_life
from configurator.rating.gaps import is_lost
from configurator.rating.worksheet import LOAD, Unrated, Worksheet

# The life factors of ABMA 9 and 11, for an estimate where a catalog names a1 but prints none.
_ABMA_RELIABILITY: dict[float, float] = {95: 0.62, 96: 0.53, 97: 0.44, 98: 0.33, 99: 0.21}
_ABMA_SOURCE = "ABMA life adjustment factors for reliability"
_L10_RELIABILITY = 90.0

# The derating of each fit on the shaft.
FIT_FACTORS: dict[ShaftFit, NumberFact] = {"slip": "slip_factor", "press": "press_factor"}


def rate(worksheet: Worksheet, load: float, rating: float | None = None) -> float:
    """Write the life under an equivalent load, and return that load with its factors, in lbf.

    A method passes `rating` when it uses another one than the unit's rating C.
    """
    worksheet.steady_load = max(load, worksheet.duty.radial)
    load = _modified_load(worksheet, load)
    worksheet.equivalent_load = load
    _check_load_limit(worksheet, load)
    if rating is None:
        rating = worksheet.need("rating")
        worksheet.step("Dynamic rating C", rating, "lbf", source=worksheet.unit.source_of("rating"))
    hours = _rating_life(worksheet, _derated_rating(worksheet, rating), load)
    worksheet.life = adjusted_life(worksheet, hours)
    return load


def radial_load_only(worksheet: Worksheet) -> float:
    """The equivalent load of a duty without thrust, which is its radial load."""
    worksheet.step("Equivalent load", worksheet.duty.radial, "lbf", "Fr")
    return worksheet.duty.radial


def adjusted_life(worksheet: Worksheet, hours: float) -> float:
    """The life with the factors that this maker puts on the life."""
    factor = (
        _slip_fit_factor(worksheet, "life")
        * _service_factor(worksheet, "life")
        * _reliability_factor(worksheet)
    )
    if factor != 1:
        hours *= factor
        worksheet.step("Adjusted life", hours, "h", "L10 x factors")
    return hours


def _modified_load(worksheet: Worksheet, load: float) -> float:
    """The load with the factors that this maker puts on the load."""
    factor = _service_factor(worksheet, "load")
    if factor != 1:
        load *= factor
        worksheet.step("Modified load P", load, "lbf", "equivalent load x factors")
    return load


def _check_load_limit(worksheet: Worksheet, load: float) -> None:
    if limit := worksheet.spec.load_limit:
        allowed = limit.fraction * worksheet.need("rating")
        why = f" ({limit.fraction:g} C): consult the maker"
        worksheet.check_limit(LOAD, load, allowed, worksheet.cite(limit), why)


def _derated_rating(worksheet: Worksheet, rating: float) -> float:
    """The rating with the slip-fit factor, where this maker puts that on the rating."""
    factor = _slip_fit_factor(worksheet, "rating")
    if factor != 1:
        rating *= factor
        worksheet.step("Derated rating", rating, "lbf", f"C x {_fit_factor_name(worksheet)}")
    return rating


def _rating_life(worksheet: Worksheet, rating: float, load: float) -> float:
    exponent, millions, rpm = worksheet.spec.exponent, worksheet.spec.revolutions, worksheet.rpm
    hours = rating_life(rating, load, rpm, exponent=exponent, million_revolutions=millions)
    power = "(10/3)" if math.isclose(exponent, 10 / 3) else f"{exponent:g}"
    formula = f"(C / P)^{power} x {millions * 1e6:,.0f} / (60 x {rpm:g} rpm)"
    worksheet.step("Rating life L10", hours, "h", formula)
    return hours


def _slip_fit_factor(worksheet: Worksheet, target: Literal["rating", "life"]) -> float:
    """The derating for the fit on the shaft, or 1 if this maker does not put it on `target`."""
    if worksheet.spec.slip_factor_on != target:
        return 1.0
    fact = FIT_FACTORS[worksheet.duty.fit]
    factor = stated_factor(worksheet, fact)
    if factor == 1:
        return 1.0
    source = worksheet.unit.source_of(fact)
    worksheet.step(_fit_factor_name(worksheet).capitalize(), factor, source=source)
    if worksheet.duty.fit == "press":
        message = "The catalog derates every set-screw unit, and does not exempt a press fit."
        worksheet.report("note", "press-fit", message, source)
    return factor


def _fit_factor_name(worksheet: Worksheet) -> str:
    """A derating that a press fit does not remove is one for the set screws."""
    is_kept = (worksheet.unit.number("press_factor") or 1) != 1
    return "set-screw factor" if is_kept else "slip-fit factor"


def stated_factor(worksheet: Worksheet, fact: NumberFact) -> float:
    """A derating, or 1 if the maker states none. With a lost one there is no life to give."""
    if is_lost(worksheet.unit, fact):
        return worksheet.need(fact)
    return worksheet.unit.number(fact) or 1.0


def _service_factor(worksheet: Worksheet, target: Literal["load", "life"]) -> float:
    """The product of the shock and oscillation factors that this maker puts on `target`."""
    factor, degrees = 1.0, worksheet.duty.oscillation
    if _target_of(worksheet.spec.shock) == target:
        factor *= shock_factor(worksheet)
    if degrees and _target_of(worksheet.spec.oscillation) == target:
        factor *= _oscillation_factor(worksheet, degrees)
    return factor


def _target_of(table: FactorTable | None) -> Literal["load", "life"]:
    """A missing table counts as one on the life, so that the load is still worked out."""
    return table.applies_to if table else "life"


def shock_factor(worksheet: Worksheet) -> float:
    """The factor for the duty's shock."""
    level, table = worksheet.duty.shock, worksheet.spec.shock
    if level == "none":
        return 1.0
    source, key = worksheet.cite(table), _shock_key(worksheet)
    if table is None or key is None:
        worksheet.consult("shock", f"The catalog has no factor for {level} shock", source)
        raise Unrated
    worksheet.step("Shock factor", table.factors[key], formula=key, source=source)
    if table.applies_to == "life":
        formula = "the load that would shorten the life as much"
        worksheet.step(
            "Shock factor for load limits", with_shock(worksheet, 1), formula=formula, source=source
        )
    return table.factors[key]


def with_shock(worksheet: Worksheet, load: float) -> float:
    """The load that a limit of strength has to bear under the duty's shock.

    Where the maker shortens the life instead, it is the load that would shorten the life as much.
    A shock without a factor leaves the load as it is, because `shock_factor` fails that duty.
    """
    table = worksheet.spec.shock
    if worksheet.duty.shock == "none" or table is None or (key := _shock_key(worksheet)) is None:
        return load
    if table.applies_to == "load":
        return load * table.factors[key]
    return load * load_factor_for(table.factors[key], worksheet.spec.exponent)


def _shock_key(worksheet: Worksheet) -> str | None:
    """The duty's row of the shock table, which is like `moderate` or `moderate frequent`."""
    duty, table = worksheet.duty, worksheet.spec.shock
    keys = (f"{duty.shock} {duty.shock_frequency}", duty.shock)
    return next((key for key in keys if table and key in table.factors), None)


def check_motion(worksheet: Worksheet) -> None:
    """Judge the shock and the oscillation of a duty without a load."""
    duty = worksheet.duty
    if duty.shock != "none" and _shock_key(worksheet) is None:
        message = (
            f"The catalog has no factor for {duty.shock} shock, "
            "so the maker has to be asked about any load."
        )
        source = worksheet.cite(worksheet.spec.shock)
        worksheet.not_made("shock", message, source, severity="warning")
    if duty.oscillation:
        _oscillation_factor(worksheet, duty.oscillation)


def _oscillation_factor(worksheet: Worksheet, degrees: float) -> float:
    """Between two columns, the wider angle is taken, as that is the cautious one."""
    table = worksheet.spec.oscillation
    factors, source = _factors_by_number(table), worksheet.cite(table)
    if not factors or not min(factors) <= degrees <= max(factors):
        cause = Message(
            "The catalog has no factor for oscillation through {angle:g}°", angle=degrees
        )
        worksheet.consult("oscillation", cause, source)
        raise Unrated
    angle = min(column for column in factors if column >= degrees)
    worksheet.step("Oscillation factor", factors[angle], formula=f"{angle:g}°", source=source)
    return factors[angle]


def _reliability_factor(worksheet: Worksheet) -> float:
    """The factor a1. Between two rows, the higher reliability is taken, as the cautious one."""
    required, table = worksheet.duty.reliability, worksheet.spec.reliability
    if required == _L10_RELIABILITY:
        return 1.0
    factors = {_L10_RELIABILITY: 1.0} | (_factors_by_number(table) or _ABMA_RELIABILITY)
    no_factor = f"The catalog has no factor for {required:g} % reliability"
    if required > max(factors):
        worksheet.consult("reliability", no_factor, worksheet.cite(table))
        raise Unrated
    percent = min(row for row in factors if row >= required)
    if percent == _L10_RELIABILITY:
        return 1.0
    if table is None:
        cause = f"{no_factor}, and the life given is an estimate by the ABMA factor"
        worksheet.consult("reliability", cause)
    source = worksheet.cite(table) if table else _ABMA_SOURCE
    worksheet.step("Reliability factor", factors[percent], formula=f"{percent:g} %", source=source)
    worksheet.reliability_factor = factors[percent]
    return factors[percent]


def _factors_by_number(table: FactorTable | None) -> dict[float, float]:
    return {float(key): factor for key, factor in table.factors.items()} if table else {}
