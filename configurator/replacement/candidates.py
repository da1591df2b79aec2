"""List the units of a form that are worth comparing with an old unit."""

from collections.abc import Iterable
from functools import lru_cache

from configurator.catalog.vocabulary import Value
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.solver.search import among, solve, standard_domains
from configurator.variants import expansion_marks, only_expansion_mark_unconfirmed

# The fields and facts that a unit must have, as names with values. A dict could not key a cache.
Required = tuple[tuple[str, Value], ...]


@lru_cache(maxsize=2048)
def valid_units(form: Form, required: Required) -> tuple[Configuration, ...]:
    """The valid units with these fields and facts. Other extras stay at their defaults."""
    return tuple(_search(form, required, unconfirmed=False))


@lru_cache(maxsize=128)
def unconfirmed_floating_units(form: Form, required: Required) -> tuple[Configuration, ...]:
    """Expansion units that would be valid if the maker confirmed how their code says so."""
    marks = expansion_marks(form)
    unconfirming = [rule for rule in form.rules if rule.status == "unconfirmed"]
    if not any(marks.intersection(rule.spec.blame) for rule in unconfirming):
        return ()
    floating = _search(form, (*required, ("expansion", "yes")), unconfirmed=True)
    return tuple(filter(only_expansion_mark_unconfirmed, floating))


def _search(form: Form, required: Required, *, unconfirmed: bool) -> Iterable[Configuration]:
    # Some lines make a unit corrosion-resistant by a mark, which is an extra.
    domains = standard_domains(
        form, [name for name, _ in required if name == "corrosion_resistant"]
    )
    restrictions = []
    for name, value in required:
        if name in form.fields:
            domains[name] = [each for each in form.domains[name] if each == value]
        else:
            restrictions.append(among(form, name, value))
    return solve(form, domains, restrictions, unconfirmed=unconfirmed)
