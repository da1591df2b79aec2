"""Measure how far a suggested code is from the one that the user typed."""

from collections.abc import Set
from difflib import SequenceMatcher
from functools import lru_cache

from configurator.catalog.schema import Role
from configurator.lines.configuration import Configuration
from configurator.solver.search import Domains
from configurator.solver.shafts import has_listed_bore, shafts_of

# The cost of changing a field, by its role. The shaft is already on the machine, so another bore
# costs more than any other change.
_CHANGE_COSTS: dict[Role, float] = {
    "follows": 1.0,
    "extra": 1.0,
    "choice": 1.2,
    "seal": 1.5,
    "series": 2.0,
    "housing": 3.0,
}
OTHER_BORE = 10.0
_SAME_BORE_RESPELT = 0.5
_OTHER_KIND = 3.0
_OTHER_EXPANSION_TYPE = 0.25
_NOT_LISTED = 0.05
# A field that a broken rule blames is the most likely place of the mistake.
_BLAMED_DISCOUNT = 0.5
_SPELLING_WEIGHT = 0.1
# This is small enough to decide only ties, in favour of the value that the line lists first.
_ORDER_WEIGHT = 1e-4


def distance_between(
    unit: Configuration, other: Configuration, blamed: Set[str], same_bore: Domains
) -> float:
    """The cost of changing `unit` into `other`.

    `blamed` are the fields that make it invalid, and `same_bore` has its `same_bores`.
    """
    distance = 0.0 if other["listed"] == "yes" else _NOT_LISTED
    specs = unit.catalog.spec.fields
    for name, old, new in zip(unit.form.fields, unit.key, other.key, strict=True):
        if old == new:
            continue
        role = specs[name].role
        if role != "bore":
            discount = _BLAMED_DISCOUNT if name in blamed else 0.0
            spelling = _SPELLING_WEIGHT * _spelling_distance(old, new)
            distance += _CHANGE_COSTS[role] - discount + spelling
        elif new in same_bore[name]:
            distance += _SAME_BORE_RESPELT
        else:
            distance += OTHER_BORE + _bore_distance(unit, other, name)
        distance += _ORDER_WEIGHT * unit.form.domains[name].index(new)
    if other["kind"] != unit["kind"]:
        distance += _OTHER_KIND
    if other["expansion"] != unit["expansion"]:
        distance += _OTHER_EXPANSION_TYPE
    return distance


def same_bores(unit: Configuration, name: str) -> list[str]:
    """The values of a bore field that are the code's shaft, or its digits with `mm` added."""
    typed, shaft, shafts = unit.fields[name], unit["shaft"], shafts_of(unit, name)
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
