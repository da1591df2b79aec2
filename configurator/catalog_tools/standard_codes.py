"""The standard codes: every valid one whose extras are at their defaults."""

from functools import lru_cache

from configurator.datasheet.spares import catalog_order
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.solver.search import solve, standard_domains


@lru_cache(maxsize=16)
def standard_units(form: Form) -> tuple[Configuration, ...]:
    return tuple(sorted(solve(form, standard_domains(form)), key=catalog_order))
