"""The standard codes: every valid one whose extras are at their defaults."""

from collections.abc import Iterable
from functools import lru_cache

from configurator.datasheet.spares import catalog_order
from configurator.lines.configuration import Configuration
from configurator.lines.field_cache import key_getter
from configurator.lines.form import Form
from configurator.solver.search import restriction, solve, standard_domains


@lru_cache(maxsize=16)
def standard_units(form: Form) -> tuple[Configuration, ...]:
    # A reference line has no rules. It refuses a combination by giving it no bore.
    restrictions = []
    if form.catalog.is_reference:
        restrictions.append(restriction(form, ["shaft"], lambda unit: unit["shaft"] is not None))
    return tuple(sorted(solve(form, standard_domains(form), restrictions), key=catalog_order))


def one_of_each_case(form: Form, names: Iterable[str]) -> tuple[Configuration, ...]:
    """The first standard unit for each combination of the fields that `names` depend on."""
    return _one_of_each(form, form.scope_of(names))


@lru_cache(maxsize=64)
def _one_of_each(form: Form, scope: tuple[str, ...]) -> tuple[Configuration, ...]:
    case_of = key_getter(scope)
    first: dict[object, Configuration] = {}
    for unit in standard_units(form):
        first.setdefault(case_of(unit.fields), unit)
    return tuple(first.values())
