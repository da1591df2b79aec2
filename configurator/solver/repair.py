"""Find the valid configurations that are nearest to an invalid one."""

import math
from collections.abc import Iterator, Sequence

from configurator.lines.configuration import Configuration
from configurator.lines.findings import blamed_fields
from configurator.solver.distance import OTHER_BORE, distance_between, same_bores
from configurator.solver.search import Domains, solve, standard_domains
from configurator.solver.shafts import has_listed_bore, near_bores

# A repair under this distance is so small that we do not look for one with another bore.
_SMALL_REPAIR = 4.0
# With more faulty fields than this, trying every value of each extra would take too long.
_FEW_FAULTS = 3
# An extra with more values is a list of unrelated marks, and none of those stands in for another.
_FEW_VALUES = 4
_FEW_BORES = 10
MOST_SUGGESTIONS = 4


def nearest(unit: Configuration) -> list[Configuration]:
    """Valid configurations, nearest first. None is for a far different shaft.

    A valid `unit` is its own only result.
    """
    broken = [rule for rule in unit.broken_rules() if rule.severity_rank]
    unlisted = {
        name for name, values in unit.form.domains.items() if unit.fields[name] not in values
    }
    if not broken and not unlisted:
        return [unit]
    blamed = unlisted.union(*(blamed_fields(rule, unit) for rule in broken))
    involved = blamed.union(*(unit.form.scope_of(rule.reads) for rule in broken))
    same_bore = {name: same_bores(unit, name) for name in unit.form.fields_with("bore")}
    found: list[tuple[float, Configuration]] = []
    for domains, near_enough in _widening_searches(unit, blamed, involved, same_bore):
        for other in solve(unit.form, domains):
            found.append((distance_between(unit, other, blamed, same_bore), other))
        found.sort(key=lambda pair: pair[0])
        if found and found[0][0] < near_enough:
            break
    ranked = _like_the_best(unit, [other for _, other in found])
    chosen = _without_needless_changes(unit, ranked)
    # Another kind of housing does not fit the mounting, so one code of the same kind is added.
    if all(other["kind"] != unit["kind"] for other in chosen):
        same_kind = [other for other in ranked if other["kind"] == unit["kind"]][:1]
        chosen = chosen[: MOST_SUGGESTIONS - len(same_kind)] + same_kind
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
    unit: Configuration, blamed: set[str], involved: set[str], same_bore: dict[str, list[str]]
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
    for name in blamed.intersection(form.fields_with("extra")):
        if len(blamed) > _FEW_FAULTS or (
            unit.fields[name] and len(form.domains[name]) > _FEW_VALUES
        ):
            few_changes[name] = typed_or(name, form.defaults.get(name))
    yield few_changes | same_bore, _SMALL_REPAIR
    near_bore = {name: near_bores(unit, name) for name in form.fields_with("bore")}
    if not has_listed_bore(unit):
        # No other housing has this bore either, so the same unit in another size is the nearest.
        as_typed = {name: typed_or(name) for name in form.fields}
        if unit["shaft"] is not None:
            yield as_typed | {name: near[:_FEW_BORES] for name, near in near_bore.items()}, math.inf
        yield as_typed | near_bore, math.inf
    same_housing_and_series = {
        name: typed_or(name) or form.domains[name] for name in form.fields_with("housing", "series")
    }
    without_extras = standard_domains(form)
    yield few_changes | same_housing_and_series | near_bore, OTHER_BORE
    yield without_extras | same_bore, math.inf
    yield without_extras | same_housing_and_series | near_bore, math.inf
    yield without_extras | near_bore, math.inf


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
            if len(chosen) == MOST_SUGGESTIONS:
                break
    return chosen
