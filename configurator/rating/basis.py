"""Ratings on one basis, so that units of different lines can be compared."""

from configurator.lines.configuration import Configuration
from configurator.rating.duty import ShaftFit
from configurator.rating.formulas import rating_for_one_million


def comparable_rating(unit: Configuration, fit: ShaftFit = "press") -> float | None:
    """The rating C in lbf for one million revolutions, with the maker's derating for the fit."""
    rating, spec = unit["rating"], unit.catalog.spec.life
    if rating is None:
        return None
    factor = unit.number("slip_factor")
    if fit == "slip" and factor:
        if spec.slip_factor_on == "life":
            # The life goes with C^p, so this factor on C has the same effect.
            factor **= 1 / spec.exponent
        rating *= factor
    return rating_for_one_million(rating, spec.revolutions, spec.exponent)
