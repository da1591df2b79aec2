"""Why a search has no solution. python-constraint explains nothing, so this asks it again."""

from collections.abc import Iterable
from functools import lru_cache

from configurator.lines.form import Configuration, Form, Scoped
from configurator.lines.rules import Rule
from configurator.solver.search import Domains, restriction, satisfy


@lru_cache(maxsize=4096)
def _keeping(form: Form, rule: Rule) -> Scoped:
    return restriction(form, rule.reads, lambda unit: not rule.is_broken(unit))


def decisive_rule(
    form: Form, domains: Domains, restrictions: Iterable[Scoped] = ()
) -> tuple[Rule, Configuration] | None:
    """The rule that rules out the last way to meet the choices, and the code that breaks it.

    Rules are added one at a time, each because the best attempt so far breaks it, until no
    attempt is left. None when the choices can be met, or contradict each other with no rule.
    """
    constraints = list(restrictions)
    last = None
    while (attempt := next(satisfy(form, domains, constraints), None)) is not None:
        broken = [rule for rule in attempt.broken_rules() if rule.gravity]
        if not broken:
            return None
        rule = max(broken, key=lambda rule: rule.gravity)
        last = rule, attempt
        constraints.append(_keeping(form, rule))
    return last
