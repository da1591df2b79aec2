"""The factors for fit, shock, oscillation and reliability, from the tables of a line.

Each function shows its factor as a step. Where the maker has no factor for the duty, it reports
that and raises `Unrated`, because there is then no life to give.
"""

from typing import Literal

from configurator.catalog.schema import FactorTable
from configurator.rating.worksheet import Unrated, Worksheet

# The life factors of ABMA 9 and 11, for an estimate where a catalog names a1 but prints none.
_ABMA_RELIABILITY: dict[float, float] = {95: 0.62, 96: 0.53, 97: 0.44, 98: 0.33, 99: 0.21}
_ABMA_SOURCE = "ABMA life adjustment factors for reliability"
_L10_RELIABILITY = 90.0


def slip_fit_factor(worksheet: Worksheet, target: Literal["rating", "life"]) -> float:
    """The derating for a slip fit, or 1 if this maker does not put it on `target`."""
    if worksheet.duty.fit == "press" or worksheet.spec.slip_factor_on != target:
        return 1.0
    factor = worksheet.unit.number("slip_factor")
    if not factor or factor == 1:
        return 1.0
    worksheet.step("Slip-fit factor", factor, source=worksheet.unit.source_of("slip_factor"))
    return factor


def service_factor(worksheet: Worksheet, target: Literal["load", "life"]) -> float:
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
    """The factor for the duty's shock. A table's key is like `moderate` or `moderate frequent`."""
    level, table = worksheet.duty.shock, worksheet.spec.shock
    if level == "none":
        return 1.0
    source = worksheet.cite(table)
    for key in (f"{level} {worksheet.duty.shock_frequency}", level):
        if table and key in table.factors:
            factor = table.factors[key]
            if table.applies_to == "load":
                worksheet.shock_load_factor = factor
            worksheet.step("Shock factor", factor, formula=key, source=source)
            return factor
    worksheet.consult("shock", f"The catalog has no factor for {level} shock", source)
    raise Unrated


def _oscillation_factor(worksheet: Worksheet, degrees: float) -> float:
    """Between two columns, the wider angle is taken, as that is the cautious one."""
    table = worksheet.spec.oscillation
    factors, source = _factors_by_number(table), worksheet.cite(table)
    if not factors or not min(factors) <= degrees <= max(factors):
        cause = f"The catalog has no factor for oscillation through {degrees:g}°"
        worksheet.consult("oscillation", cause, source)
        raise Unrated
    angle = min(column for column in factors if column >= degrees)
    worksheet.step("Oscillation factor", factors[angle], formula=f"{angle:g}°", source=source)
    return factors[angle]


def reliability_factor(worksheet: Worksheet) -> float:
    """The factor a1. Between two rows, the higher reliability is taken, as the cautious one."""
    required, table = worksheet.duty.reliability, worksheet.spec.reliability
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
    return factors[percent]


def _factors_by_number(table: FactorTable | None) -> dict[float, float]:
    return {float(key): factor for key, factor in table.factors.items()} if table else {}
