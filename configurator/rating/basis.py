"""Ratings on one basis, so that units of different lines can be compared."""

from configurator.lines.configuration import Configuration
from configurator.rating.duty import ShaftFit
from configurator.rating.factors import FIT_FACTS
from configurator.rating.formulas import load_factor_for, rating_for_one_million
from configurator.rating.gaps import is_lost


def comparable_rating(unit: Configuration, fit: ShaftFit | None = None) -> float | None:
    """The rating C in lbf for one million revolutions, with the maker's derating for any `fit`."""
    rating, spec = unit["rating"], unit.catalog.spec.life
    if rating is None or (fit and is_lost(unit, FIT_FACTS[fit])):
        return None
    rating *= unit.number("clearance_factor") or 1.0
    if fit and (factor := unit.number(FIT_FACTS[fit])):
        if spec.slip_factor_on == "life":
            factor = 1 / load_factor_for(factor, spec.exponent)
        rating *= factor
    return rating_for_one_million(rating, spec.revolutions, spec.exponent)
