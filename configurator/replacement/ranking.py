"""Put the candidates of a search in order, best first."""

from typing import NamedTuple

from configurator.replacement.features import lock_distance
from configurator.replacement.losses import is_split, loses_spring
from configurator.replacement.original import Original
from configurator.replacement.report import match_of
from configurator.replacement.results import Match
from configurator.replacement.search import Candidate, Search
from configurator.solver.variants import preference_order


class _Rank(NamedTuple):
    """The sort key of a match, with the most important item first. Less is better in each."""

    bore_change: float
    standing: tuple[int, ...]
    loses_spring: bool
    has_other_element: bool
    differs_in_split: bool
    distance: tuple[float, ...]
    is_another_code: bool
    is_weaker: bool
    lock_distance: float
    is_of_same_line: bool
    is_not_listed: bool
    line_order: int
    order_in_line: list[int]


def ranked_matches(
    search: Search, candidates: list[Candidate], old_hours: float | None
) -> tuple[Match, ...]:
    """The candidates as matches. `old_hours` is the old unit's life under the duty."""
    ranked = []
    for candidate in candidates:
        match = match_of(candidate.old, candidate.graded, search.duty, old_hours, candidate.life)
        ranked.append((_rank_of(search.old, candidate, match), match))
    ranked.sort(key=lambda pair: pair[0])
    return tuple(match for _, match in ranked)


def _rank_of(old: Original, candidate: Candidate, match: Match) -> _Rank:
    unit = candidate.graded.unit
    old_bore, new_bore = old.number("shaft"), unit.number("shaft")
    # Only another insert for the same housing can have another bore, or none that is known.
    bore_change = float("inf") if old_bore is None or new_bore is None else abs(new_bore - old_bore)
    return _Rank(
        bore_change=bore_change,
        standing=candidate.graded.standing,
        loses_spring=loses_spring(old, unit),
        has_other_element=old["element"] not in (None, unit["element"]),
        differs_in_split=is_split(old) != is_split(unit),
        distance=candidate.graded.distance,
        is_another_code=old.unit is None or match.code != old.unit.code,
        is_weaker=match.weaker,
        lock_distance=lock_distance(old["lock"], unit),
        is_of_same_line=old.unit is not None and unit.catalog is old.unit.catalog,
        is_not_listed=unit["listed"] != "yes",
        line_order=unit.catalog.spec.order,
        order_in_line=preference_order(unit),
    )
