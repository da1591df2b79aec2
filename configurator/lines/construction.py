"""How a unit is built and supplied, also where its catalog does not say so outright."""

import math

from configurator.catalog.vocabulary import Element
from configurator.lines.configuration import Configuration

# The exponents of the life formula in ISO 281. A catalog may round the second to 3.33 or 3.3.
_BALL_EXPONENT, _ROLLER_EXPONENT = 3, 10 / 3
_EXPONENT_ROUNDING = 0.05


def element_of(unit: Configuration) -> Element | None:
    """The rolling element. Where the catalog names none, its life exponent tells which it is."""
    if stated := unit["element"]:
        return stated
    exponent = unit.catalog.spec.life.exponent
    if math.isclose(exponent, _BALL_EXPONENT, abs_tol=_EXPONENT_ROUNDING):
        return "ball"
    if math.isclose(exponent, _ROLLER_EXPONENT, abs_tol=_EXPONENT_ROUNDING):
        return "roller"
    return None


def standard_seal(unit: Configuration) -> dict[str, str]:
    """The first value of each seal field, since catalogs list the standard one first."""
    return {name: unit.form.domains[name][0] for name in unit.form.fields_with("seal")}


def is_stock_size(unit: Configuration) -> bool:
    """Whether this housing and bore are a regular size, whatever the seal.

    A line says so with the fact `stock`. Without that fact, the regular sizes are those in the
    catalog's tables of units.
    """
    stated = unit["stock"] or unit.replace(**standard_seal(unit))["listed"]
    return stated == "yes"
