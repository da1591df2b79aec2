"""Search a form's valid configurations with python-constraint.

The form's fields are the variables, and its rules and the user's requirements are the constraints.
A constraint caches its answer for each combination of the fields that it reads, so all searches
share that work.

>>> from configurator.lines.registry import registry
>>> form = registry().line("pt-select").forms["unit"]
>>> sorted(unit.code for unit in solve(form, {"housing": ["P2B"], "bore": ["207"]}))
['P2B-207-C', 'P2B-207-CE', 'P2B-207-T', 'P2B-207-TE']
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import chain, compress, islice, product

from configurator.catalog.vocabulary import Value
from configurator.lines.configuration import Configuration, cache_by_fields
from configurator.lines.field_cache import FieldCache, Key
from configurator.lines.form import Form

# The values that each field may take.
Domains = Mapping[str, Sequence[str]]
# A constraint says whether a code may have a combination of values in some of its fields.
Constraint = FieldCache[bool]


def restriction(
    form: Form, names: Iterable[str], allows: Callable[[Configuration], object]
) -> Constraint:
    """A constraint from a predicate that reads only the fields and facts in `names`."""
    return cache_by_fields(form, names, lambda unit: bool(allows(unit)))


@lru_cache(maxsize=4096)
def among(form: Form, name: str, *values: Value) -> Constraint:
    """The constraint that a field or fact has one of these values."""
    return _values_of(form, name).derived(values.__contains__)


@lru_cache(maxsize=1024)
def _values_of(form: Form, name: str) -> FieldCache[Value]:
    return cache_by_fields(form, [name], lambda unit: unit.facts[name])


def is_possible(constraint: Constraint, domains: Domains) -> bool:
    """Whether any values within `domains` meet this one constraint, whatever the rules say."""
    scope, _, allowed = constraint
    return any(allowed[case] for case in product(*[domains[name] for name in scope]))


@lru_cache(maxsize=512)
def rule_constraints(form: Form, unconfirmed: bool = False) -> tuple[Constraint, ...]:
    """The form's rules as constraints. With `unconfirmed`, they also allow unconfirmed codes."""
    blocking = {
        rule
        for rule in form.rules
        if rule.severity_rank and not (unconfirmed and rule.status == "unconfirmed")
    }
    scopes = {form.scope_of(rule.reads) for rule in blocking}
    return tuple(
        group.derived(blocking.isdisjoint) for group in form.rule_groups if group.scope in scopes
    )


def standard_domains(form: Form, asked: Iterable[str] = ()) -> dict[str, Sequence[str]]:
    """Domains with each extra at its default, unless a field or fact in `asked` depends on it.

    With all combinations of extras a line has millions of codes, which is too many to search.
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
    """Like `solve`, but with only these constraints and without the form's rules."""
    remaining = {name: domains.get(name, values) for name, values in form.domains.items()}
    pending = _propagate(remaining, list(constraints))
    if pending is None:
        return
    groups = _independent_groups(remaining, pending)
    constrained = [name for names, _ in groups for name in names]
    # No constraint is left on the other fields, so every combination of their values is allowed.
    others = [name for name in remaining if name not in constrained]
    free = [name for name in others if len(remaining[name]) > 1]
    settled = {name: remaining[name][0] for name in others}
    searches = [_search(names, remaining, members) for names, members in groups]
    for solution in _lazy_product(searches):
        solved = settled | dict(zip(constrained, solution, strict=True))
        for values in product(*[remaining[name] for name in free]):
            yield Configuration(form, solved | dict(zip(free, values, strict=True)))


def _propagate(
    domains: dict[str, Sequence[str]], pending: list[Constraint]
) -> list[Constraint] | None:
    """Narrow `domains` in place, by each constraint that has at most one open field.

    A field is open while it has several values left. The result is the constraints that still
    need a search, or None if one cannot be met.
    """
    if not all(domains.values()):
        return None
    open_fields = {name for name, values in domains.items() if len(values) > 1}
    settled = {name: values[0] for name, values in domains.items() if len(values) == 1}
    narrowed = True
    while narrowed:
        narrowed = False
        waiting = []
        for constraint in pending:
            still_open = open_fields.intersection(constraint.scope)
            if len(still_open) > 1:
                waiting.append(constraint)
            elif still_open:
                (name,) = still_open
                domains[name] = _allowed_values(constraint, settled, name, domains[name])
                if not domains[name]:
                    return None
                if len(domains[name]) == 1:
                    open_fields.remove(name)
                    settled[name] = domains[name][0]
                    narrowed = True
            elif not constraint.result_for(settled):
                return None
        pending = waiting
    return pending


def _allowed_values(
    constraint: Constraint, settled: Mapping[str, str], name: str, values: Sequence[str]
) -> list[str]:
    """Those values of a constraint's only open field that it allows."""
    scope, _, allowed = constraint
    cases = product(*[values if each == name else (settled[each],) for each in scope])
    return list(compress(values, map(allowed.__getitem__, cases)))


def _independent_groups(
    domains: Domains, constraints: list[Constraint]
) -> list[tuple[list[str], list[Constraint]]]:
    """Group the open fields that share constraints, so that each group is searched by itself."""
    groups: list[tuple[set[str], list[Constraint]]] = []
    for constraint in constraints:
        names = {name for name in constraint.scope if len(domains[name]) > 1}
        members = [constraint]
        overlapping = [(fields, others) for fields, others in groups if fields & names]
        for fields, others in overlapping:
            groups.remove((fields, others))
            names |= fields
            members = others + members
        groups.append((names, members))
    return [([name for name in domains if name in names], members) for names, members in groups]


def _search(names: list[str], domains: Domains, constraints: list[Constraint]) -> Iterator[Key]:
    # Imported here because checking a valid code needs no search.
    from configurator.solver.backtracking import solutions

    return solutions(names, domains, constraints)


def _lazy_product(searches: list[Iterator[Key]]) -> Iterator[Key]:
    """Every combination of one solution from each search.

    Many callers need only one combination, so the first is given before any search runs to its end.
    """
    firsts = []
    for search in searches:
        first = next(search, None)
        if first is None:
            return
        firsts.append(first)
    yield tuple(chain.from_iterable(firsts))
    combinations = product(*[[first, *rest] for first, rest in zip(firsts, searches, strict=True)])
    for parts in islice(combinations, 1, None):
        yield tuple(chain.from_iterable(parts))
