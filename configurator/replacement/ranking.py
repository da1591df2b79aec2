"""Put the candidates of a search in order, best first."""

from collections.abc import Iterable
from typing import NamedTuple

from configurator.replacement.features import lock_distance
from configurator.replacement.losses import (
    duty_steps,
    has_other_element,
    is_split,
    loses_corrosion_resistance,
    loses_spring,
)
from configurator.replacement.original import Original
from configurator.replacement.report import match_of
from configurator.replacement.results import Match
from configurator.replacement.search import Candidate, Search
from configurator.replacement.strength import is_weaker
from configurator.solver.variants import preference_order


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
    duty_distance: float
    is_weaker: bool
    lock_distance: float
    is_of_same_line: bool
    is_not_listed: bool
    line_order: int
    order_in_line: list[int]


def ranked(search: Search, candidates: Iterable[Candidate]) -> list[Candidate]:
    ordered = sorted(candidates, key=lambda each: _rank_of(search, each))
    return _with_like_first(search.old, ordered)


def to_matches(
    search: Search, candidates: Iterable[Candidate], old_hours: float | None = None
) -> tuple[Match, ...]:
    """`old_hours` is the old unit's life under the duty."""
    return tuple(
        match_of(each.old, each.graded, search.duty, old_hours, each.life, each.closeness)
        for each in candidates
    )


def _with_like_first(old: Original, ordered: list[Candidate]) -> list[Candidate]:
    """A ball unit leads for a ball unit even if it is only near, and a roller for a roller.

    That does not hold for one with another seat, bolt count or type, which no fitting would mend.
    """
    for position, each in enumerate(ordered):
        graded = each.graded
        is_workable = {"seat", "bolts"}.isdisjoint(graded.mounting.differing)
        is_workable = is_workable and not graded.has_other_type
        if graded.compared and is_workable and not has_other_element(old, graded.unit):
            return [each, *ordered[:position], *ordered[position + 1 :]]
    return ordered


def _rank_of(search: Search, candidate: Candidate) -> _Rank:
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
        # A heavier class is a smaller change than a lighter one.
        duty_distance=steps if steps >= 0 else abs(steps) + 0.5,
        is_weaker=old.unit is not None and bool(is_weaker(old.unit, unit, fit)),
        lock_distance=lock_distance(old["lock"], unit),
        is_of_same_line=old.unit is not None and unit.catalog is old.unit.catalog,
        is_not_listed=unit["listed"] != "yes",
        line_order=unit.catalog.spec.order,
        order_in_line=preference_order(unit),
    )
