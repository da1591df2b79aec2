"""Find the valid configurations that are nearest to an invalid one, on a shaft near its own."""

import math
from collections.abc import Callable, Iterator, Sequence, Set
from difflib import SequenceMatcher
from functools import cache, lru_cache

from configurator.catalog.schema import FieldRole
from configurator.lines.configuration import Configuration, cache_by_fields
from configurator.lines.field_cache import FieldCache
from configurator.lines.findings import blamed_fields
from configurator.lines.form import Form
from configurator.quantities import Bore
from configurator.solver.search import Domains, solve, standard_domains

# A shaft that is this many times larger or smaller belongs to another machine.
FAR_SHAFT_RATIO = 1.25


def shaft_ratio(one: Bore | None, other: Bore | None) -> float:
    """The larger of two shafts over the smaller. It is 1 if either is unknown."""
    if one is None or other is None:
        return 1.0
    smaller, larger = sorted((float(one), float(other)))
    return larger / smaller if smaller else 1.0


def is_far_shaft(one: Bore | None, other: Bore | None) -> bool:
    return shaft_ratio(one, other) > FAR_SHAFT_RATIO


def has_listed_bore(unit: Configuration) -> bool:
    """Whether a code names a shaft that its line is made for, in any housing."""
    form = unit.form
    listed = all(unit.fields[name] in form.domains[name] for name in form.fields_with("bore"))
    return listed and unit["shaft"] is not None


def is_within_range(unit: Configuration) -> bool:
    """Whether a code names a shaft, and its line is made for that one or for one near it."""
    if unit["shaft"] is None:
        return False
    return all(_near_bores(unit, name) for name in unit.form.fields_with("bore"))


def _near_bores(unit: Configuration, name: str) -> tuple[str, ...]:
    """The values of a bore field that are not far from the code's shaft, the nearest first."""
    return _near_bores_cache(unit.form, name).result_for(unit.fields)


@lru_cache(maxsize=512)
def _near_bores_cache(form: Form, name: str) -> FieldCache[tuple[str, ...]]:
    def near(unit: Configuration) -> tuple[str, ...]:
        shaft, shafts = unit["shaft"], _shafts_of(unit, name)
        ratios = {value: shaft_ratio(shaft, other) for value, other in shafts.items()}
        values = [value for value, ratio in ratios.items() if ratio <= FAR_SHAFT_RATIO]
        return tuple(sorted(values, key=ratios.__getitem__))

    return cache_by_fields(form, ["shaft"], near)


def _shafts_of(unit: Configuration, name: str) -> dict[str, Bore | None]:
    """The shaft that a code would have with each value of one bore field."""
    return _shafts_cache(unit.form, name).result_for(unit.fields)


@lru_cache(maxsize=512)
def _shafts_cache(form: Form, name: str) -> FieldCache[dict[str, Bore | None]]:
    def shafts(unit: Configuration) -> dict[str, Bore | None]:
        return {value: unit.replace(**{name: value})["shaft"] for value in form.domains[name]}

    others = [other for other in form.scope_of(["shaft"]) if other != name]
    return cache_by_fields(form, others, shafts)


# The cost of changing a field, by its role. The shaft is already on the machine, so another bore
# costs more than any other change.
_CHANGE_COSTS: dict[FieldRole, float] = {
    "follows": 1.0,
    "extra": 1.0,
    "choice": 1.2,
    "seal": 1.5,
    "series": 2.0,
    "housing": 3.0,
}
_OTHER_BORE = 10.0
_SAME_BORE_RESPELT = 0.5
_OTHER_KIND = 3.0
_OTHER_EXPANSION_TYPE = 0.25
_NOT_LISTED = 0.05
# A field that a broken rule blames is the most likely place of the mistake.
_BLAMED_DISCOUNT = 0.5
_SPELLING_WEIGHT = 0.1
# This is small enough to decide only ties, in favour of the value that the line lists first.
_ORDER_WEIGHT = 1e-4


def _distance_from(
    unit: Configuration, blamed: Set[str], same_bore: Domains
) -> Callable[[Configuration], float]:
    """A function that gives the cost of changing `unit` into another configuration.

    `blamed` are the fields that make it invalid, and `same_bore` has its `_same_bores`. The
    configurations that a search finds share most of their values, so each is weighed once.
    """
    form, typed, kind, expansion = unit.form, unit.key, unit["kind"], unit["expansion"]

    @cache
    def costs(name: str, new: str) -> tuple[float | None, float]:
        """The cost of a value, or None for another bore, and the cost of its place in the list."""
        place = _ORDER_WEIGHT * form.domains[name].index(new)
        role = unit.catalog.spec.fields[name].role
        if role == "bore":
            return _SAME_BORE_RESPELT if new in same_bore[name] else None, place
        discount = _BLAMED_DISCOUNT if name in blamed else 0.0
        spelling = _SPELLING_WEIGHT * _spelling_distance(unit.fields[name], new)
        return _CHANGE_COSTS[role] - discount + spelling, place

    def distance_to(other: Configuration) -> float:
        distance = 0.0 if other["listed"] == "yes" else _NOT_LISTED
        for name, old, new in zip(form.fields, typed, other.key, strict=True):
            if old != new:
                cost, place = costs(name, new)
                distance += (
                    _OTHER_BORE + _bore_distance(unit, other, name) if cost is None else cost
                )
                distance += place
        if other["kind"] != kind:
            distance += _OTHER_KIND
        if other["expansion"] != expansion:
            distance += _OTHER_EXPANSION_TYPE
        return distance

    return distance_to


def _same_bores(unit: Configuration, name: str) -> list[str]:
    """The values of a bore field that are the code's shaft, or its digits with `mm` added."""
    typed, shaft, shafts = unit.fields[name], unit["shaft"], _shafts_of(unit, name)
    if not typed:
        return list(shafts)
    # A number that is itself a bore of the line, as 100 is for 1 in, does not stand for 100 mm.
    in_mm = None if has_listed_bore(unit) else typed.lstrip("0") + "MM"
    inches = None if shaft is None else float(shaft)
    return [
        value
        for value, other in shafts.items()
        if value == typed
        or value.lstrip("0").upper() == in_mm
        or (other is not None and float(other) == inches and other == shaft)
        or (not value and other is shaft)
    ]


def _bore_distance(unit: Configuration, other: Configuration, name: str) -> float:
    """A change between inch and metric counts as much as a quarter of an inch."""
    old, new = unit["shaft"], other["shaft"]
    if old is None or new is None:
        return _spelling_distance(unit.fields[name], other.fields[name])
    quarter_inches = 4 * abs(float(new) - float(old))
    return quarter_inches if old.metric == new.metric else quarter_inches + 1


@lru_cache(maxsize=4096)
def _spelling_distance(old: str, new: str) -> float:
    """How different two values of a field look, from 0 (alike) to 1."""
    if old and new.startswith(old) and not new.isdecimal():
        # The user has only left off the last letters.
        return 0.0
    if old.isdecimal() and new.isdecimal():
        return abs(int(old) - int(new)) / (int(old) + int(new) + 1)
    return 1 - SequenceMatcher(None, old, new).ratio()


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
    same_bore = {name: _same_bores(unit, name) for name in unit.form.fields_with("bore")}
    distance_to = _distance_from(unit, blamed, same_bore)
    found: list[tuple[float, Configuration]] = []
    for domains, near_enough in _widening_searches(unit, blamed, involved, same_bore):
        for other in solve(unit.form, domains):
            found.append((distance_to(other), other))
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
    near_bore = {name: _near_bores(unit, name) for name in form.fields_with("bore")}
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
    yield few_changes | same_housing_and_series | near_bore, _OTHER_BORE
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
