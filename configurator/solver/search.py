"""Rules and requirements as python-constraint problems.

A form's fields are the variables. Each constraint is a `Constraint` whose memo says whether a case
is allowed, so a rule is evaluated once for each case, whichever query meets it first.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import chain, product
from typing import Any

from configurator.caching import Memo
from configurator.lines.configuration import Configuration, cache_by_fields
from configurator.lines.field_cache import FieldCache, Key
from configurator.lines.form import Form
from configurator.lines.rules import Rule

Domains = Mapping[str, Sequence[str]]
# Says, for the values of some fields, whether a code may have them.
Constraint = FieldCache[bool]


def restriction(
    form: Form, names: Iterable[str], allows: Callable[[Configuration], object]
) -> Constraint:
    """A constraint from a predicate that reads only the fields and facts in `names`."""
    return cache_by_fields(form, names, lambda unit: bool(allows(unit)))


@lru_cache(maxsize=4096)
def among(form: Form, name: str, *values: object) -> Constraint:
    """The constraint that a field or fact has one of these values."""
    return restriction(form, [name], lambda unit: unit.facts[name] in values)


@lru_cache(maxsize=512)
def rule_constraints(form: Form, unconfirmed: bool = False) -> tuple[Constraint, ...]:
    """The form's rules as constraints; with `unconfirmed`, without those that only doubt."""
    blocking = {
        rule
        for rule in form.rules
        if rule.severity_rank and not (unconfirmed and rule.status == "unconfirmed")
    }
    scopes = {form.scope_of(rule.reads) for rule in blocking}

    def allowing(group: FieldCache[tuple[Rule, ...]]) -> Constraint:
        scope, key_of, broken = group
        return FieldCache(scope, key_of, Memo(lambda key: blocking.isdisjoint(broken[key])))

    return tuple(allowing(group) for group in form.rule_groups if group.scope in scopes)


def standard_domains(form: Form, asked: Iterable[str] = ()) -> dict[str, Sequence[str]]:
    """Domains with each extra at its default, unless a field or fact in `asked` turns on it.

    Free extras multiply a line's codes into the millions, so no search leaves them all open.
    """
    open_fields = form.scope_of(asked)
    return form.domains | {
        name: (form.defaults[name],)
        for name in form.fields_with("extra")
        if name in form.defaults and name not in open_fields
    }


def solve(
    form: Form,
    domains: Domains | None = None,
    restrictions: Iterable[Constraint] = (),
    *,
    unconfirmed: bool = False,
) -> Iterator[Configuration]:
    """Every valid configuration within `domains` that also meets `restrictions`.

    A field that `domains` does not name may take any of its values.
    """
    return satisfy(form, domains or {}, [*restrictions, *rule_constraints(form, unconfirmed)])


def satisfy(
    form: Form, domains: Domains, constraints: Iterable[Constraint]
) -> Iterator[Configuration]:
    """Like `solve`, under exactly these constraints."""
    left = {name: domains.get(name, values) for name, values in form.domains.items()}
    pending = _propagate(left, list(constraints))
    if pending is None:
        return
    groups = _independent_groups(left, pending)
    untied = [name for name in left if not any(name in names for names, _ in groups)]
    loose = [name for name in untied if len(left[name]) > 1]
    settled = {name: left[name][0] for name in untied}
    names = list(chain.from_iterable(names for names, _ in groups))
    searches = [_search(group, left, members) for group, members in groups]
    for tied in _lazy_product(searches):
        shared = settled | dict(zip(names, tied, strict=True))
        for rest in product(*[left[name] for name in loose]):
            yield Configuration(form, shared | dict(zip(loose, rest, strict=True)))


def _propagate(
    domains: dict[str, Sequence[str]], pending: list[Constraint]
) -> list[Constraint] | None:
    """Settle the constraints that have one open field at most; None when one cannot be met."""
    if not all(domains.values()):
        return None
    narrowed = True
    while narrowed:
        narrowed = False
        waiting = []
        for constraint in pending:
            scope, _, allowed = constraint
            open_fields = [name for name in scope if len(domains[name]) > 1]
            if len(open_fields) > 1:
                waiting.append(constraint)
                continue
            cases = [case for case in product(*[domains[n] for n in scope]) if allowed[case]]
            if not cases:
                return None
            for name in open_fields:
                position = scope.index(name)
                domains[name] = [case[position] for case in cases]
                narrowed = narrowed or len(cases) == 1
        pending = waiting
    return pending


def _independent_groups(
    domains: Domains, constraints: list[Constraint]
) -> list[tuple[list[str], list[Constraint]]]:
    """Open fields that constraints tie together, so that no search thrashes over the rest."""
    groups: list[tuple[set[str], list[Constraint]]] = []
    for constraint in constraints:
        names = {name for name in constraint.scope if len(domains[name]) > 1}
        members = [constraint]
        for group in [group for group in groups if group[0] & names]:
            groups.remove(group)
            names |= group[0]
            members = group[1] + members
        groups.append((names, members))
    return [([name for name in domains if name in names], members) for names, members in groups]


def _search(names: list[str], domains: Domains, constraints: list[Constraint]) -> Iterator[Key]:
    # Imported here because checking a valid code needs no search.
    from constraint import OptimizedBacktrackingSolver, Problem

    # Solving prunes a Problem's domains for good, so each query builds its own.
    problem = Problem(OptimizedBacktrackingSolver())
    for name in names:
        problem.addVariable(name, list(reversed(domains[name])))  # it tries the last value first
    for constraint in constraints:
        problem.addConstraint(*_over_open_fields(constraint, domains))
    for solution in problem.getSolutionIter():
        yield tuple([solution[name] for name in names])


def _over_open_fields(
    constraint: Constraint, domains: Domains
) -> tuple[Callable[..., Any], list[str]]:
    scope, key_of, allowed = constraint
    settled = {name: domains[name][0] for name in scope if len(domains[name]) == 1}
    names = [name for name in scope if name not in settled]
    if settled:
        whole = allowed
        allowed = Memo(lambda key: whole[key_of(settled | dict(zip(names, key, strict=True)))])
    return lambda *key: allowed[key], names


def _lazy_product(searches: list[Iterator[Key]]) -> Iterator[Key]:
    """The product of the searches' solutions; the first costs one solution of each."""
    found = [[solution] for search in searches for solution in [next(search, None)] if solution]
    if len(found) < len(searches):
        return
    yield tuple(chain.from_iterable(solutions[0] for solutions in found))
    combinations = product(*[[*seen, *rest] for seen, rest in zip(found, searches, strict=True)])
    next(combinations)
    for parts in combinations:
        yield tuple(chain.from_iterable(parts))
