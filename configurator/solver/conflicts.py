"""Find whether a set of choices can be met, and if not, which rules prevent it.

python-constraint only says that a problem has no solution, so the reason is worked out here.
"""

from collections.abc import Set
from functools import lru_cache
from typing import NamedTuple

from configurator.lines.configuration import Configuration
from configurator.lines.findings import blamed_fields
from configurator.lines.form import Form
from configurator.lines.rules import Rule
from configurator.solver.search import Constraint, Domains, restriction, satisfy


class Refutation(NamedTuple):
    """A rule that stands in the way of the choices, and the code that breaks it."""

    rule: Rule
    attempt: Configuration


@lru_cache(maxsize=4096)
def _constraint_of(form: Form, rule: Rule) -> Constraint:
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
        worst = max(broken, key=lambda rule: rule.severity_rank)
        refutations.append(Refutation(worst, attempt))
        constraints.append(_constraint_of(form, worst))
    return refutations


def most_relevant(refutations: list[Refutation], chosen: Set[str], tried: str | None) -> Refutation:
    """The refutation to show to the user.

    The search also tries options that the user never asked for. So a rule is preferred if it blames
    one of the `chosen` fields and depends on no such option. Next comes a rule about the field
    `tried`, then the one with the worst status, then the one that reads most of the chosen fields.
    """

    def relevance(refutation: Refutation) -> tuple[bool, bool, int, int]:
        rule, attempt = refutation
        scope = attempt.form.scope_of(rule.reads)
        blames_a_choice = not chosen.isdisjoint(blamed_fields(rule, attempt))
        defaults = attempt.form.defaults
        has_added_option = any(
            attempt.fields[name] != defaults[name] for name in (defaults.keys() & scope) - chosen
        )
        is_about_choices = blames_a_choice and not has_added_option
        return is_about_choices, tried in scope, rule.severity_rank, len(chosen & set(scope))

    return max(reversed(refutations), key=relevance)
