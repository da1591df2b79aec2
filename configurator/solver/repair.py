"""The valid configurations nearest to one that is not."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from functools import lru_cache

from configurator.lines.configuration import Configuration
from configurator.lines.findings import blamed_fields
from configurator.solver.search import Domains, solve

# The shaft is already on the machine, so another bore costs more than all else together.
_COSTS = {"follows": 1.0, "extra": 1.0, "choice": 1.2, "seal": 1.5, "series": 2.0, "housing": 3.0}
_OTHER_BORE = 10.0
_OTHER_KIND = 3.0
_SMALL_REPAIR = 4.0
_MOST_SUGGESTIONS = 4


def nearest(unit: Configuration) -> list[Configuration]:
    """Valid configurations, nearest first; none that merely adds changes to a nearer one."""
    broken = [rule for rule in unit.broken_rules() if rule.severity_rank]
    unlisted = {
        name for name, values in unit.form.domains.items() if unit.fields[name] not in values
    }
    if not broken and not unlisted:
        return [unit]
    blamed = unlisted.union(*(blamed_fields(rule, unit) for rule in broken))
    involved = blamed.union(*(unit.form.scope_of(rule.reads) for rule in broken))
    found: list[tuple[float, Configuration]] = []
    for domains, enough in _widening_searches(unit, blamed, involved):
        found += [(_distance(unit, other, blamed), other) for other in solve(unit.form, domains)]
        found.sort(key=lambda pair: pair[0])
        if found and found[0][0] < enough:
            break
    ranked = _like_the_best(unit, [other for _, other in found])
    chosen = _minimal(unit, ranked)
    # Another kind of housing keeps the shaft but not the mounting, so show the other way too.
    if all(other["kind"] != unit["kind"] for other in chosen):
        same_kind = [other for other in ranked if other["kind"] == unit["kind"]][:1]
        chosen = chosen[: _MOST_SUGGESTIONS - len(same_kind)] + same_kind
    return chosen


def _like_the_best(unit: Configuration, ranked: list[Configuration]) -> list[Configuration]:
    """Where the nearest only fills blanks, or keeps the housing kind, so must the others."""

    def completes(other: Configuration) -> bool:
        return all(unit.fields[name] in ("", other.fields[name]) for name in unit.form.fields)

    def keeps_kind(other: Configuration) -> bool:
        return bool(other["kind"] == unit["kind"])

    for alike in (completes, keeps_kind):
        if ranked and alike(ranked[0]):
            return list(filter(alike, ranked))
    return ranked


def _widening_searches(
    unit: Configuration, blamed: set[str], involved: set[str]
) -> Iterator[tuple[Domains, float]]:
    """Domains to search in turn, each with the distance under which no more are needed."""
    form = unit.form
    everything = form.domains
    kept = {
        name: [v for v in values if v == unit.fields[name]] for name, values in everything.items()
    }
    near: dict[str, Sequence[str]] = dict(everything)
    for name in form.fields_with("extra", "seal"):
        if name not in blamed:
            standard = [form.defaults.get(name, "")] if name in involved else []
            near[name] = [v for v in everything[name] if v == unit.fields[name] or v in standard]
    for name in form.fields_with("extra"):
        if name in blamed and len(blamed) > 3:  # many faults: only drop extras, to bound the search
            near[name] = [
                v for v in everything[name] if v in (unit.fields[name], form.defaults.get(name))
            ]
    same_bore = {name: _same_bore(unit, name) for name in form.fields_with("bore")}
    same_unit = {n: kept[n] or everything[n] for n in form.fields_with("housing", "series")}
    plain = {n: [form.defaults[n]] for n in form.fields_with("extra") if n in form.defaults}
    yield near | same_bore, _SMALL_REPAIR
    yield near | same_unit, _OTHER_BORE
    yield everything | plain | same_bore, float("inf")
    yield everything | plain | same_unit, float("inf")
    yield everything | plain, float("inf")


def _same_bore(unit: Configuration, name: str) -> list[str]:
    return [value for value in unit.form.domains[name] if _keeps_bore(unit, name, value)]


def _keeps_bore(unit: Configuration, name: str, value: str) -> bool:
    """Whether `value` is the same shaft, or the same digits with a unit mark such as `mm`."""
    typed = unit.fields[name]
    if value == typed:
        return True
    if not value or not typed:
        return not typed or bool(unit.replace(**{name: value})["shaft"] == unit["shaft"])
    if value.lstrip("0").upper() == typed.lstrip("0") + "MM":
        return True
    return unit["shaft"] is not None and unit.replace(**{name: value})["shaft"] == unit["shaft"]


def _distance(unit: Configuration, other: Configuration, blamed: set[str]) -> float:
    distance = 0.0 if other["listed"] == "yes" else 0.05
    for name in unit.form.fields:
        old, new = unit.fields[name], other.fields[name]
        if old == new:
            continue
        role = unit.catalog.spec.fields[name].role
        if role != "bore":
            distance += _COSTS[role] - 0.5 * (name in blamed) + 0.1 * _unlikeness(old, new)
        elif _keeps_bore(unit, name, new):
            distance += 0.5
        else:
            distance += _OTHER_BORE + _bore_step(unit, other, name)
        # Ties go to the value that the line lists first.
        distance += 1e-4 * unit.form.domains[name].index(new)
    distance += _OTHER_KIND if other["kind"] != unit["kind"] else 0.0
    return distance + (0.25 if other["expansion"] != unit["expansion"] else 0.0)


def _bore_step(unit: Configuration, other: Configuration, name: str) -> float:
    old, new = unit["shaft"], other["shaft"]
    if old is None or new is None:
        return _unlikeness(unit.fields[name], other.fields[name])
    return 4 * abs(float(new) - float(old)) + float(old.metric != new.metric)


@lru_cache(maxsize=4096)
def _unlikeness(old: str, new: str) -> float:
    """From 0 to 1."""
    if old and new.startswith(old) and not new.isdecimal():  # a letter was left off
        return 0.0
    if old.isdecimal() and new.isdecimal():
        return abs(int(old) - int(new)) / (int(old) + int(new) + 1)
    return 1 - SequenceMatcher(None, old, new).ratio()


def _minimal(unit: Configuration, ranked: list[Configuration]) -> list[Configuration]:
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
