"""Ratings on one basis, so that units of different lines compare."""

from configurator.lines.configuration import Configuration


def comparable_rating(unit: Configuration, fit: str = "press") -> float | None:
    """C in lbf for one million revolutions; for a `slip` fit, after the maker's derating."""
    rating, spec = unit.number("rating"), unit.catalog.spec.life
    if rating is None:
        return None
    factor = (unit.number("slip_factor") or 1.0) if fit == "slip" else 1.0
    if spec.slip_factor_on == "life":
        factor **= 1 / spec.exponent
    return float(rating * factor * spec.revolutions ** (1 / spec.exponent))
