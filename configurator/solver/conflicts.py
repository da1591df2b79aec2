"""Whether choices can be met, and if not, why. python-constraint explains nothing by itself."""

from collections.abc import Set
from functools import lru_cache
from typing import NamedTuple

from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.lines.rules import Rule
from configurator.solver.search import Constraint, Domains, restriction, satisfy


class Refutation(NamedTuple):
    """A rule that stands in the way of the choices, and the code that breaks it."""

    rule: Rule
    attempt: Configuration


@lru_cache(maxsize=4096)
def _keeping(form: Form, rule: Rule) -> Constraint:
    return restriction(form, rule.reads, lambda unit: not rule.is_broken(unit.facts))


def settle(form: Form, domains: Domains) -> Configuration | list[Refutation]:
    """A valid configuration within `domains`, or the rules that together leave none.

    Rules are added one at a time, each because the best attempt so far breaks it. Few are ever
    needed, so each search stays small however many fields are open.
    """
    constraints: list[Constraint] = []
    refutations: list[Refutation] = []
    while (attempt := next(satisfy(form, domains, constraints), None)) is not None:
        broken = [rule for rule in attempt.broken_rules() if rule.severity_rank]
        if not broken:
            return attempt
        refutations.append(Refutation(max(broken, key=lambda rule: rule.severity_rank), attempt))
        constraints.append(_keeping(form, refutations[-1].rule))
    return refutations


def most_relevant(refutations: list[Refutation], chosen: Set[str], tried: str | None) -> Refutation:
    """A rule about the field being tried comes first, then one that forbids rather than doubts."""

    def telling(refutation: Refutation) -> tuple[bool, int, int]:
        scope = refutation.attempt.form.scope_of(refutation.rule.reads)
        return tried in scope, refutation.rule.severity_rank, len(chosen & set(scope))

    return max(reversed(refutations), key=telling)
