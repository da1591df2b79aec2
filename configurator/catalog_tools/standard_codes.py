"""The standard codes: every valid one whose extras are at their defaults."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import combinations
from math import prod

from configurator.datasheet.spares import catalog_order
from configurator.lines.configuration import Configuration
from configurator.lines.field_cache import key_getter
from configurator.lines.form import Form
from configurator.solver.search import restriction, solve, standard_domains

# A reference form with more combinations than this is tried two fields at a time.
_MOST_COMBINATIONS = 100_000


@lru_cache(maxsize=16)
def standard_codes(form: Form) -> tuple[Configuration, ...]:
    # A reference line has no rules. It refuses a combination by giving it no bore.
    restrictions = []
    if form.catalog.is_reference:
        restrictions.append(restriction(form, ["shaft"], lambda unit: unit["shaft"] is not None))
    units = {unit for each in _domains_to_try(form) for unit in solve(form, each, restrictions)}
    return tuple(sorted(units, key=catalog_order))


def _domains_to_try(form: Form) -> list[dict[str, tuple[str, ...]]]:
    """All combinations, or else every pair of values with the other fields at their first.

    A form that is only read may let any insert go with any housing, which makes millions of codes.
    """
    domains = {name: tuple(values) for name, values in standard_domains(form).items()}
    is_only_read = form.catalog.is_reference and not form.spec.selectable
    if not is_only_read or prod(map(len, domains.values())) <= _MOST_COMBINATIONS:
        return [domains]
    first = {name: values[:1] for name, values in domains.items()}
    return [first | {name: domains[name] for name in pair} for pair in combinations(domains, 2)]


def one_of_each_case(form: Form, names: Iterable[str]) -> tuple[Configuration, ...]:
    """The first standard unit for each combination of the fields that `names` depend on."""
    return _one_of_each(form, form.scope_of(names))


@lru_cache(maxsize=64)
def _one_of_each(form: Form, scope: tuple[str, ...]) -> tuple[Configuration, ...]:
    case_of = key_getter(scope)
    first: dict[object, Configuration] = {}
    for unit in standard_codes(form):
        first.setdefault(case_of(unit.fields), unit)
    return tuple(first.values())
