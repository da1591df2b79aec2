"""How a unit is built and supplied, also where its catalog does not say so outright."""

import math
from functools import lru_cache
from itertools import product

from configurator.catalog.vocabulary import Element
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form

# The exponents of the life formula in ISO 281. A catalog may round the second to 3.33 or 3.3.
LIFE_EXPONENTS: dict[Element, float] = {"ball": 3, "roller": 10 / 3}
_EXPONENT_ROUNDING = 0.05


def element_of(unit: Configuration) -> Element | None:
    """The rolling element. Where the catalog names none, its life exponent tells which it is."""
    return unit["element"] or element_with_exponent(unit.catalog.spec.life.exponent)


def element_with_exponent(exponent: float) -> Element | None:
    for element, standard in LIFE_EXPONENTS.items():
        if math.isclose(exponent, standard, abs_tol=_EXPONENT_ROUNDING):
            return element
    return None


def is_stock_size(unit: Configuration) -> bool:
    """Whether the unit's series and bore are a regular size, whatever its housing and seal.

    A line says so with the fact `stock`. Without that fact, a size is regular if the catalog's
    tables of units print it in any housing.
    """
    if stated := unit["stock"]:
        return stated == "yes"
    size = tuple((name, unit.fields[name]) for name in unit.form.fields_with("series", "bore"))
    return _is_printed(unit.form, size)


@lru_cache(maxsize=8192)
def _is_printed(form: Form, size: tuple[tuple[str, str], ...]) -> bool:
    """Whether the catalog prints any code that has these values in its series and bore fields."""
    fixed = dict(size)
    others = [name for name in form.scope_of(["listed"]) if name not in fixed]
    return any(
        Configuration(form, fixed | dict(zip(others, values, strict=True)))["listed"] == "yes"
        for values in product(*[_usual_values(form, name) for name in others])
    )


def _usual_values(form: Form, name: str) -> tuple[str, ...]:
    """An extra is left at its standard value, which comes first."""
    return form.domains[name][:1] if name in form.fields_with("extra") else form.domains[name]
