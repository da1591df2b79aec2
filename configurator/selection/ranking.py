"""The order in which candidates are offered: the sound ones first, and then the economical."""

import math
from collections import Counter
from collections.abc import Hashable, Iterable
from itertools import groupby
from typing import NamedTuple

from configurator.catalog.vocabulary import KINDS
from configurator.lines.configuration import Configuration
from configurator.lines.construction import element_of
from configurator.rating.basis import comparable_rating
from configurator.selection.cautions import Caution, cautions_of
from configurator.selection.criteria import Criteria
from configurator.selection.evaluation import Evaluation
from configurator.selection.variant_choice import SizeOrder, bore_of, size_order, variant_of
from configurator.solver.variants import preference_order

# A ball unit costs less than a roller unit of the same bore. We take that saving to be gone when
# the ball unit needs a shaft that is thicker by more than this, in inches.
MOST_EXTRA_BORE = 1.5


class Rank(NamedTuple):
    """A sort key. Its parts count in this order, and the lower value or False comes first."""

    worst_caution: Caution
    split: bool
    housing_order: int
    not_economical_ball: bool
    cautions: int
    size: SizeOrder


class Ranked(NamedTuple):
    rank: Rank
    evaluation: Evaluation


def in_order(fits: Iterable[Evaluation], criteria: Criteria) -> list[Ranked]:
    """The candidates, best first."""
    ranked = [Ranked(_rank(each, criteria), each) for each in fits]
    ranked = _without_merit_for_oversized_balls(ranked)
    ranked.sort(key=lambda each: (each.rank, _lightest_build(each.evaluation.unit)))
    ties = groupby(ranked, key=lambda each: each.rank)
    return _alternatives_first([each for _, tied in ties for each in _by_weight(list(tied))])


def _rank(evaluation: Evaluation, criteria: Criteria) -> Rank:
    unit, cautions = evaluation.unit, cautions_of(evaluation, criteria)
    kind = unit["kind"]
    return Rank(
        worst_caution=max(cautions, default=Caution.NONE),
        split=unit["split"] == "yes",
        housing_order=KINDS.index(kind) if kind else len(KINDS),
        not_economical_ball=element_of(unit) != "ball",
        cautions=len(cautions),
        size=size_order(variant_of(unit), metric=criteria.prefers_metric),
    )


def _without_merit_for_oversized_balls(ranked: list[Ranked]) -> list[Ranked]:
    """Rank a ball unit among the rollers if it needs a much thicker shaft than the best of them."""
    rollers = [each.rank for each in ranked if each.rank.not_economical_ball]
    if not rollers:
        return ranked
    most_bore = min(rollers).size.bore + MOST_EXTRA_BORE
    return [
        Ranked(rank._replace(not_economical_ball=True), evaluation)
        if rank.size.bore > most_bore
        else Ranked(rank, evaluation)
        for rank, evaluation in ranked
    ]


def _lightest_build(unit: Configuration) -> tuple[float, float, list[int]]:
    """The lowest rating first. Among equal ratings, a catalog lists its plainest housing first."""
    return comparable_rating(unit) or math.inf, unit.catalog.spec.order, preference_order(unit)


def _by_weight(tied: list[Ranked]) -> list[Ranked]:
    """Sort the units whose weight is known, and leave each of the others in its place.

    A gap in our figures then neither helps nor harms a unit.
    """

    def weight_of(candidate: Ranked) -> float:
        return candidate.evaluation.unit["weight"] or 0

    lightest_first = iter(sorted(filter(weight_of, tied), key=weight_of))
    return [next(lightest_first) if weight_of(each) else each for each in tied]


def _alternatives_first(ranked: list[Ranked]) -> list[Ranked]:
    """Move each unit that repeats a better one behind the real alternatives that are as sound."""
    seen: Counter[Hashable] = Counter()
    places = []
    for place, (rank, evaluation) in enumerate(ranked):
        likenesses = _likenesses(evaluation.unit)
        places.append((rank.worst_caution, max(seen[each] for each in likenesses), place))
        seen.update(likenesses)
    return [ranked[place] for _, _, place in sorted(places)]


def _likenesses(unit: Configuration) -> tuple[Hashable, Hashable]:
    """A repeat has a unit's housing with another lock, or its bearing in a like housing."""
    size = unit.catalog, unit["kind"], bore_of(unit)
    housing = tuple(unit.fields[name] for name in unit.form.fields_with("housing"))
    return (size, housing), (size, unit["rating"], unit["bolts"], unit["pattern"])
