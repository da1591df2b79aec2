"""The usual procedure from an equivalent load to a life, which most life methods end with."""

import math

from configurator.rating.factors import reliability_factor, service_factor, slip_fit_factor
from configurator.rating.formulas import rating_life
from configurator.rating.worksheet import LOAD, Worksheet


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
        slip_fit_factor(worksheet, "life")
        * service_factor(worksheet, "life")
        * reliability_factor(worksheet)
    )
    if factor != 1:
        hours *= factor
        worksheet.step("Adjusted life", hours, "h", "L10 x factors")
    return hours


def _modified_load(worksheet: Worksheet, load: float) -> float:
    """The load with the factors that this maker puts on the load."""
    factor = service_factor(worksheet, "load")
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
    factor = slip_fit_factor(worksheet, "rating")
    if factor != 1:
        rating *= factor
        formula = "C x slip-fit factor" if worksheet.duty.fit == "slip" else "C x set-screw factor"
        worksheet.step("Derated rating", rating, "lbf", formula)
    return rating


def _rating_life(worksheet: Worksheet, rating: float, load: float) -> float:
    exponent, millions, rpm = worksheet.spec.exponent, worksheet.spec.revolutions, worksheet.rpm
    hours = rating_life(rating, load, rpm, exponent=exponent, million_revolutions=millions)
    power = "(10/3)" if math.isclose(exponent, 10 / 3) else f"{exponent:g}"
    formula = f"(C / P)^{power} x {millions * 1e6:,.0f} / (60 x {rpm:g} rpm)"
    worksheet.step("Rating life L10", hours, "h", formula)
    return hours
