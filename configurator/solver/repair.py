"""Find the valid configurations that are nearest to an invalid one."""

import math
from collections.abc import Iterator, Sequence

from configurator.lines.configuration import Configuration
from configurator.lines.findings import blamed_fields
from configurator.solver.distance import OTHER_BORE, distance_between, keeps_bore
from configurator.solver.search import Domains, solve, standard_domains

# A repair under this distance is so small that we do not look for one with another bore.
_SMALL_REPAIR = 4.0
# With more faulty fields than this, trying every value of each extra would take too long.
_FEW_FAULTS = 3
_MOST_SUGGESTIONS = 4


def nearest(unit: Configuration) -> list[Configuration]:
    """Valid configurations, nearest first. A valid `unit` is its own only result."""
    broken = [rule for rule in unit.broken_rules() if rule.severity_rank]
    unlisted = {
        name for name, values in unit.form.domains.items() if unit.fields[name] not in values
    }
    if not broken and not unlisted:
        return [unit]
    blamed = unlisted.union(*(blamed_fields(rule, unit) for rule in broken))
    involved = blamed.union(*(unit.form.scope_of(rule.reads) for rule in broken))
    found: list[tuple[float, Configuration]] = []
    for domains, near_enough in _widening_searches(unit, blamed, involved):
        for other in solve(unit.form, domains):
            found.append((distance_between(unit, other, blamed), other))
        found.sort(key=lambda pair: pair[0])
        if found and found[0][0] < near_enough:
            break
    ranked = _like_the_best(unit, [other for _, other in found])
    chosen = _without_needless_changes(unit, ranked)
    # Another kind of housing does not fit the mounting, so one code of the same kind is added.
    if all(other["kind"] != unit["kind"] for other in chosen):
        same_kind = [other for other in ranked if other["kind"] == unit["kind"]][:1]
        chosen = chosen[: _MOST_SUGGESTIONS - len(same_kind)] + same_kind
    return chosen


def _like_the_best(unit: Configuration, ranked: list[Configuration]) -> list[Configuration]:
    """If the nearest code only fills blanks, or keeps the housing kind, drop those that do not."""

    def completes(other: Configuration) -> bool:
        return all(unit.fields[name] in ("", other.fields[name]) for name in unit.form.fields)

    def keeps_kind(other: Configuration) -> bool:
        return other["kind"] == unit["kind"]

    for alike in (completes, keeps_kind):
        if ranked and alike(ranked[0]):
            return list(filter(alike, ranked))
    return ranked


def _widening_searches(
    unit: Configuration, blamed: set[str], involved: set[str]
) -> Iterator[tuple[Domains, float]]:
    """Ever wider domains to search, each with the distance under which the search can stop.

    `blamed` are the faulty fields. `involved` also has the other fields that the broken rules read.
    """
    form = unit.form

    def typed_or(name: str, alternative: str | None = None) -> list[str]:
        return [value for value in form.domains[name] if value in (unit.fields[name], alternative)]

    # At first, a seal or an extra that is not at fault can change only to its default.
    few_changes: dict[str, Sequence[str]] = dict(form.domains)
    for name in form.fields_with("extra", "seal"):
        if name not in blamed:
            default = form.defaults.get(name, "") if name in involved else None
            few_changes[name] = typed_or(name, default)
    if len(blamed) > _FEW_FAULTS:
        for name in blamed.intersection(form.fields_with("extra")):
            few_changes[name] = typed_or(name, form.defaults.get(name))
    same_bore = {
        name: [value for value in form.domains[name] if keeps_bore(unit, name, value)]
        for name in form.fields_with("bore")
    }
    same_housing_and_series = {
        name: typed_or(name) or form.domains[name] for name in form.fields_with("housing", "series")
    }
    without_extras = standard_domains(form)
    yield few_changes | same_bore, _SMALL_REPAIR
    yield few_changes | same_housing_and_series, OTHER_BORE
    yield without_extras | same_bore, math.inf
    yield without_extras | same_housing_and_series, math.inf
    yield without_extras, math.inf


def _without_needless_changes(
    unit: Configuration, ranked: list[Configuration]
) -> list[Configuration]:
    """The first few codes, without any that changes the same fields as a nearer one, and more."""
    chosen: list[Configuration] = []
    changes: list[set[str]] = []
    for other in ranked:
        changed = {name for name in unit.form.fields if other.fields[name] != unit.fields[name]}
        repeated = any(other.choices == earlier.choices for earlier in chosen)
        if not repeated and not any(earlier < changed for earlier in changes):
            chosen.append(other)
            changes.append(changed)
            if len(chosen) == _MOST_SUGGESTIONS:
                break
    return chosen
