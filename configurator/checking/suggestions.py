"""Choose the valid codes to suggest for a text that is not one.

There are two sources. A *correction* undoes one typo. A *repair* is the solver's nearest valid
code, for a user who typed what they meant but chose parts that do not go together.
"""

from collections.abc import Iterable, Mapping, Set
from operator import ne

from configurator.checking.repair import (
    FAR_SHAFT_RATIO,
    MOST_SUGGESTIONS,
    has_listed_bore,
    is_far_shaft,
    is_within_range,
    nearest,
    shaft_ratio,
)
from configurator.checking.typos import TYPO_COSTS, Typo, corrections_of
from configurator.lines.configuration import Configuration
from configurator.lines.registry import Registry
from configurator.matching.readings import DISTINCTIVE_LENGTH, Reading
from configurator.nomenclature.text import squeeze
from configurator.variants import extras_of

# These typos leave so plain a trace that they explain a text with no other evidence.
_PLAIN_TYPOS: Set[Typo] = {"misplaced dash", "look-alike", "swapped", "doubled"}

# Repairs are ranked among the corrections by these costs, on the scale of TYPO_COSTS.
_BEST_REPAIR = 2.25
_OTHER_REPAIR = 2.7
_BOTH_SOURCES_DISCOUNT = 0.3
# Of two corrections, the more common unit is the more likely, and so is the nearer shaft.
_EACH_EXTRA = 0.35
_NOT_LISTED = 0.02
_SHAFT_RATIO_WEIGHT = 2.0
# How much less likely than the first a suggestion may be. One that is like the first may be more.
_MOST_ADDED_COST = 1.4
_MOST_ADDED_COST_IF_ALIKE = 1.9

# A shorter text, such as M12, is one typo away from some code whatever it is.
_SHORTEST_GUESS = 4


def suggestions_for(reading: Reading, typed: str, installed: Registry) -> tuple[str, ...]:
    """The valid codes that the user most likely wants, best first. `typed` is normalised."""
    unit, line = reading.unit, installed.lines[reading.line]
    corrections = corrections_of(typed, (line,))
    if not corrections and squeeze(reading.code.upper()) != squeeze(typed):
        # The text also has a short spelling, such as 90M for 90mm, which is not a second typo.
        corrections = corrections_of(reading.code.upper(), (line,))
    corrections = {
        other: typo
        for other, typo in corrections.items()
        if not _leaves_the_shaft(reading, other, typo)
    }
    costs = _costs_of(corrections, unit)
    successor = _successor_of(reading, installed)
    if not reading.tail and (successor or reading.status == "incomplete"):
        # The catalog itself says what to order, so only the likeliest typos are worth adding.
        named = nearest(successor or unit)
        plain = [other for other in _cheapest(costs) if corrections[other] in _PLAIN_TYPOS]
        dropped = [other for other in _cheapest(costs) if corrections[other] == "dropped"]
        return _codes_of([*(named[:1] if successor else []), *plain, *named, *dropped])
    if not _is_explained_by(corrections, reading):
        for place, other in enumerate(nearest(successor or unit)):
            cost = _OTHER_REPAIR if place else _BEST_REPAIR
            if other in costs:
                cost = min(cost, costs[other]) - _BOTH_SOURCES_DISCOUNT
            costs[other] = cost
    return _codes_of(_cheapest(costs))


def _is_explained_by(corrections: Mapping[Configuration, Typo], reading: Reading) -> bool:
    """Whether a typo is so likely that the fields, as they were read, are not worth repairing."""
    if not _PLAIN_TYPOS.isdisjoint(corrections.values()):
        return True
    unit = reading.unit
    has_no_real_bore = unit.form.fields_with("bore") and not is_within_range(unit)
    return bool(corrections and has_no_real_bore)


def guesses_for(typed: str, hinted: Set[str], installed: Registry) -> tuple[str, ...]:
    """The valid codes that are one typo away from a text that no line reads.

    Most such text is another maker's code or no code at all. So unless a line is named, a code is
    guessed only if it is unlikely to be that near by chance.
    """
    if not hinted and (len(typed) < _SHORTEST_GUESS or not any(map(str.isalpha, typed))):
        return ()
    lines = tuple(line for line in installed.lines.values() if not hinted or line.id in hinted)
    corrections = {
        unit: typo
        for unit, typo in corrections_of(typed, lines).items()
        if hinted or _is_no_chance(typed, unit, typo)
    }
    return _codes_of(_cheapest(_costs_of(corrections, None)))


def _is_no_chance(typed: str, unit: Configuration, typo: Typo) -> bool:
    code = unit.code
    if typo == "other letter" or not any(map(str.isalpha, code)):
        return False
    if not unit.form.spec.exact_spelling and (
        typo in _PLAIN_TYPOS or len(squeeze(code)) >= DISTINCTIVE_LENGTH
    ):
        return True
    # Many makers have short codes such as SB205, so this one must have its dash where ours has.
    if "-" not in code:
        return False
    if len(typed) == len(code) and sum(map(ne, typed, code)) == 1:
        return True
    return all(typed.count(mark) == code.count(mark) for mark in "- ")


def _leaves_the_shaft(reading: Reading, other: Configuration, typo: Typo) -> bool:
    """Whether a correction is for a far different shaft than a real one that the text names."""
    unit = reading.unit
    if not is_far_shaft(unit["shaft"], other["shaft"]):
        return False
    if not has_listed_bore(unit) and (typo in _PLAIN_TYPOS or not is_within_range(unit)):
        return False
    # A tail may be the end of the bore, as the Z is in NP-20Z.
    if reading.tail and not reading.tail_separator:
        return False
    # A field that follows from the size, such as a frame number, is a second witness to it.
    witnesses = [name for name in unit.form.fields_with("follows") if unit.fields[name]]
    blamed = {name for rule in reading.broken if rule.severity_rank for name in rule.spec.blame}
    return not any(name in blamed and other.fields[name] == unit.fields[name] for name in witnesses)


def _costs_of(
    corrections: Mapping[Configuration, Typo], as_read: Configuration | None
) -> dict[Configuration, float]:
    costs = {}
    extras = {other: len(extras_of(other)) for other in corrections}
    for other, typo in corrections.items():
        cost = TYPO_COSTS[typo] + _EACH_EXTRA * (extras[other] - min(extras.values()))
        if other["listed"] != "yes":
            cost += _NOT_LISTED
        if as_read is not None:
            ratio = min(shaft_ratio(as_read["shaft"], other["shaft"]), FAR_SHAFT_RATIO)
            cost += _SHAFT_RATIO_WEIGHT * (ratio - 1)
        costs[other] = cost
    return costs


def _cheapest(costs: Mapping[Configuration, float]) -> list[Configuration]:
    """The likeliest codes, without those that are far less likely than the first."""
    ranked = sorted(costs, key=costs.__getitem__)
    likely = [
        unit for unit in ranked if costs[unit] <= costs[ranked[0]] + _margin_for(unit, ranked[0])
    ]
    return likely[:MOST_SUGGESTIONS]


def _margin_for(unit: Configuration, first: Configuration) -> float:
    """An unlikely code is worth showing only with the first one's housing kind and no new extra."""
    is_alike = unit["kind"] == first["kind"] and set(extras_of(unit)) <= set(extras_of(first))
    return _MOST_ADDED_COST_IF_ALIKE if is_alike else _MOST_ADDED_COST


def _codes_of(units: Iterable[Configuration]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(unit.code for unit in units))[:MOST_SUGGESTIONS]


def _successor_of(reading: Reading, installed: Registry) -> Configuration | None:
    """The code that took this one's place, if a broken rule names one."""
    unit = reading.unit
    for rule in reading.broken:
        if successor := rule.spec.successor:
            form = installed.lines[reading.line].forms[successor.form or unit.form.name]
            kept = {name: unit.fields[name] or form.defaults.get(name, "") for name in form.fields}
            changed = {name: unit.render(template) for name, template in successor.set.items()}
            return Configuration(form, kept | changed)
    return None
