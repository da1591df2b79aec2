"""Ratings on one basis, so that units of different lines can be compared."""

from configurator.catalog.vocabulary import RatingBasis
from configurator.inputs.duty import ShaftFit
from configurator.lines.configuration import Configuration
from configurator.lines.construction import LIFE_EXPONENTS
from configurator.rating.formulas import load_factor_for, rating_for_one_million
from configurator.rating.gaps import is_lost
from configurator.rating.procedure import FIT_FACTORS

_MILLIONS_OF_REVOLUTIONS: dict[RatingBasis, float] = {"one-million": 1, "ninety-million": 90}


def comparable_rating(unit: Configuration, fit: ShaftFit | None = None) -> float | None:
    """The rating C in lbf for one million revolutions, with the maker's derating for any `fit`."""
    if unit.catalog.is_reference:
        return _reference_rating(unit)
    rating, spec = unit["rating"], unit.catalog.spec.life
    if rating is None or (fit and is_lost(unit, FIT_FACTORS[fit])):
        return None
    rating *= unit.number("clearance_factor") or 1.0
    if fit and (factor := unit.number(FIT_FACTORS[fit])):
        if spec.slip_factor_on == "life":
            factor = 1 / load_factor_for(factor, spec.exponent)
        rating *= factor
    return rating_for_one_million(rating, spec.revolutions, spec.exponent)


def _reference_rating(unit: Configuration) -> float | None:
    """Another maker's rating can be compared only where its source says what it is for."""
    rating, basis, element = unit["rating"], unit["rating_basis"], unit["element"]
    if rating is None or basis is None or element is None:
        return None
    millions = _MILLIONS_OF_REVOLUTIONS[basis]
    return rating_for_one_million(rating, millions, LIFE_EXPONENTS[element])
