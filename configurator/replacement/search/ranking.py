"""Put the candidates of a search in order, best first."""

from collections.abc import Iterable
from itertools import takewhile
from typing import NamedTuple

from configurator.lines.configuration import Configuration
from configurator.replacement.fit.grading import Graded
from configurator.replacement.losses import (
    duty_steps,
    has_other_element,
    is_split,
    is_weaker,
    loses_corrosion_resistance,
    loses_spring,
)
from configurator.replacement.original import Original
from configurator.replacement.report.match import match_of
from configurator.replacement.results import Match
from configurator.replacement.search.variants import Contender, ReplacementSearch, lock_distance
from configurator.solver.variants import extras_of, preference_order


class _Rank(NamedTuple):
    """The sort key of a match, with the most important item first. Less is better in each."""

    closeness: tuple[int, ...]
    bore_change: float
    is_near: bool
    is_unlike_fit: tuple[bool, ...]
    standing: tuple[int, ...]
    loses_spring: bool
    is_unlike: tuple[bool, ...]
    differs_in_split: bool
    is_not_paired: bool
    is_unheard_of: bool
    distance: tuple[float, ...]
    is_another_code: bool
    has_other_rollers: bool
    is_special: bool
    duty_distance: float
    is_weaker: bool
    lock_distance: float
    is_of_same_line: bool
    is_not_listed: bool
    line_order: int
    order_in_line: list[int]


def ranked(search: ReplacementSearch, candidates: Iterable[Contender]) -> list[Contender]:
    ordered = sorted(candidates, key=lambda each: _rank_of(search, each))
    return _with_like_first(search.old, ordered)


def to_matches(
    search: ReplacementSearch, candidates: Iterable[Contender], old_hours: float | None = None
) -> tuple[Match, ...]:
    """`old_hours` is the old unit's life under the duty."""
    return tuple(
        match_of(each.old, each.graded, search.duty, old_hours, each.life, each.closeness)
        for each in candidates
    )


def _with_like_first(old: Original, ordered: list[Contender]) -> list[Contender]:
    """A ball unit leads for a ball unit even if it is only near, and a roller for a roller.

    That does not hold for one with another seat, bolt count or type, which no fitting would mend.
    Any more of them that need only a shim also come before the first unit of the other sort.
    """
    alike = [each for each in ordered if _is_workable_and_alike(old, each.graded)]
    if not alike:
        return ordered
    lead, others = alike[0], [each for each in ordered if each is not alike[0]]
    before = list(takewhile(lambda each: not has_other_element(old, each.graded.unit), others))
    after = others[len(before) :]
    shimmed = {each.graded.unit for each in alike if each.graded.mounting.shim}
    return [lead, *before, *sorted(after, key=lambda each: each.graded.unit not in shimmed)]


def _is_workable_and_alike(old: Original, graded: Graded) -> bool:
    if not graded.compared or graded.has_other_type or has_other_element(old, graded.unit):
        return False
    return {"seat", "bolts"}.isdisjoint(graded.mounting.differing)


def _is_special(old: Original, unit: Configuration) -> bool:
    """Whether the unit resists corrosion for no need, or only by an option in its code."""
    if unit["corrosion_resistant"] != "yes":
        return False
    return old["corrosion_resistant"] != "yes" or bool(extras_of(unit))


def _rank_of(search: ReplacementSearch, candidate: Contender) -> _Rank:
    old, graded, unit = search.old, candidate.graded, candidate.graded.unit
    old_bore, new_bore = old.number("shaft"), unit.number("shaft")
    bore_change = float("inf") if old_bore is None or new_bore is None else abs(new_bore - old_bore)
    is_unlike = has_other_element(old, unit), loses_corrosion_resistance(old, unit)
    steps = duty_steps(old, unit)
    fit = search.duty.fit if search.duty else "slip"
    return _Rank(
        closeness=candidate.closeness.order if candidate.closeness else (),
        bore_change=bore_change,
        is_near=graded.grade == "near",
        is_unlike_fit=() if graded.grade == "near" else is_unlike,
        standing=graded.standing,
        loses_spring=loses_spring(old, unit),
        is_unlike=is_unlike,
        differs_in_split=is_split(old) != is_split(unit),
        is_not_paired=not graded.is_paired,
        # Another maker's grammar also reads combinations that nobody makes.
        is_unheard_of=unit.catalog.is_reference and unit["sold"] != "yes",
        distance=graded.distance,
        is_another_code=old.unit is None or unit.code != old.unit.code,
        has_other_rollers=len({old["roller_type"], unit["roller_type"]} - {None}) > 1,
        is_special=_is_special(old, unit),
        # A heavier class is a smaller change than a lighter one.
        duty_distance=steps if steps >= 0 else abs(steps) + 0.5,
        is_weaker=old.unit is not None and bool(is_weaker(old.unit, unit, fit)),
        lock_distance=lock_distance(old["lock"], unit),
        is_of_same_line=old.unit is not None and unit.catalog is old.unit.catalog,
        is_not_listed=unit["listed"] != "yes",
        line_order=unit.catalog.spec.order,
        order_in_line=preference_order(unit),
    )
