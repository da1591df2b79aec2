"""The order in which candidates are offered: the sound ones first, and then the economical.

Every warning in an evaluation is a caution, so a new check counts in the order as soon as it
reports one.
"""

import math
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from enum import IntEnum
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from configurator.catalog.vocabulary import KINDS
from configurator.lines.configuration import Configuration
from configurator.lines.construction import element_of
from configurator.rating.basis import comparable_rating
from configurator.rating.checks import rule_of
from configurator.selection.criteria import Criteria
from configurator.selection.judging.arrangement import NO_FLOATING
from configurator.selection.judging.evaluation import Evaluation
from configurator.selection.judging.seals import has_doubtful_seal
from configurator.selection.searching.variants import Variant, bore_of
from configurator.variants import preference_order

# A unit that needs a shaft thicker by more than this, in inches, is no alternative to the others.
_MOST_EXTRA_BORE = 1.5
# If its shaft is also this many times as thick, it goes behind the units that have a warning too.
_MOST_BORE_RATIO = 1.5
# A ball unit costs less than a roller unit of the same bore. We take that saving to be gone once
# it needs a shaft over two usual sizes thicker, or over one on a large shaft. These are inches too.
_MOST_EXTRA_BORE_FOR_BALLS = 0.5
_LARGE_BORE, _MOST_EXTRA_BORE_FOR_LARGE_BALLS = 3, 0.25
# So many housings of one line and kind are shown before those of the other lines get their turn.
_ALTERNATIVES_PER_LINE = 2
# Any bearing runs in this range, in °F, so a catalog need not say so.
_COOLEST_MILD, _WARMEST_MILD = 32, 104


class Caution(IntEnum):
    """A candidate is ranked by the highest of its cautions."""

    NONE = 0
    # The maker's guide does not vouch for the seal in this environment.
    DOUBTFUL_SEAL = 1
    # The unit will serve, but there is advice to follow.
    WARNING = 2
    # There is a warning, and also a check that the catalog's figures do not settle.
    OPEN_QUESTION = 3
    # The shaft grows with heat, and neither unit lets it.
    NOTHING_FLOATS = 4
    # The load is too light for the rollers. No care in mounting or greasing mends that.
    ROLLERS_SKID = 5
    # The bore is ours to choose, and this one gives a shaft that gets a warning.
    THIN_SHAFT = 6
    # The maker has to confirm the code itself, or that of the unit for the shaft's other end.
    UNCONFIRMED_CODE = 7


class Silence(IntEnum):
    """Whether the catalog lacks a limit for this cold, heat or lift. Saying less is no merit."""

    NONE = 0
    NOTED = 1
    WARNED = 2


class Rank(NamedTuple):
    """A sort key. Its parts count in this order, and the lower value or False comes first."""

    far_too_large: bool
    worst_caution: Caution
    silence: Silence
    split: bool
    oversized: bool
    housing_order: int
    not_ball: bool
    cautions: int
    other_system: bool
    not_stock: bool
    steel_housing: bool
    # An eccentric collar is locked in the direction of rotation, which no application states.
    one_way_lock: bool
    bore: float


class Ranked(NamedTuple):
    rank: Rank
    evaluation: Evaluation


class _Place(NamedTuple):
    """The final sort key. A unit that repeats a better one goes behind the real alternatives."""

    far_too_large: bool
    worst_caution: Caution
    silence: Silence
    oversized: bool
    repeats: int
    rank: Rank


def in_order(fits: Iterable[Evaluation], criteria: Criteria) -> list[Ranked]:
    """The candidates, best first."""
    ranked = [Ranked(_rank(each, criteria), each) for each in fits]
    ranked = _with_oversized_marked(ranked)
    ranked.sort(key=lambda each: (each.rank, _lightest_build(each.evaluation.unit)))
    places = sorted(_with_repeats_counted(ranked), key=itemgetter(0))
    ties = groupby(places, key=itemgetter(0))
    return [each for _, tied in ties for each in _by_weight([each for _, each in tied])]


def _rank(evaluation: Evaluation, criteria: Criteria) -> Rank:
    unit, cautions = evaluation.unit, _cautions_of(evaluation, criteria)
    kind = unit["kind"]
    variant = Variant(unit)
    return Rank(
        far_too_large=False,
        worst_caution=max(cautions, default=Caution.NONE),
        silence=_silence_of(evaluation, criteria),
        split=unit["split"] == "yes",
        housing_order=KINDS.index(kind) if kind else len(KINDS),
        oversized=False,
        not_ball=element_of(unit) != "ball",
        cautions=len(cautions),
        other_system=variant.metric != criteria.prefers_metric,
        not_stock=not variant.stock,
        steel_housing=unit["steel_housing"] == "yes",
        one_way_lock=unit["lock"] == "eccentric",
        bore=variant.bore,
    )


def _with_oversized_marked(ranked: list[Ranked]) -> list[Ranked]:
    """Compare each bore with the smallest of the units that are as sound, and as solid or split."""
    smallest: dict[tuple[Caution, Silence, bool], float] = {}
    for rank, _ in sorted(ranked, key=lambda each: each.rank.bore):
        smallest.setdefault((rank.worst_caution, rank.silence, rank.split), rank.bore)

    usable = [bore for key, bore in smallest.items() if key[0] < Caution.THIN_SHAFT]
    thinnest = min(usable, default=math.inf)
    largest_sensible = max(thinnest + _MOST_EXTRA_BORE, thinnest * _MOST_BORE_RATIO)

    def marked(rank: Rank) -> Rank:
        extra_bore = rank.bore - smallest[rank.worst_caution, rank.silence, rank.split]
        if rank.not_ball:
            allowed = _MOST_EXTRA_BORE
        elif rank.bore > _LARGE_BORE:
            allowed = _MOST_EXTRA_BORE_FOR_LARGE_BALLS
        else:
            allowed = _MOST_EXTRA_BORE_FOR_BALLS
        return rank._replace(
            oversized=extra_bore > allowed, far_too_large=rank.bore > largest_sensible
        )

    return [Ranked(marked(rank), evaluation) for rank, evaluation in ranked]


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


def _with_repeats_counted(ranked: list[Ranked]) -> Iterator[tuple[_Place, Ranked]]:
    seen: Counter[Hashable] = Counter()
    for candidate in ranked:
        rank, likenesses = candidate.rank, _likenesses(candidate.evaluation.unit)
        repeats = max(seen[each] for each in likenesses)
        if not repeats:
            line_and_kind = candidate.evaluation.unit.catalog, rank.housing_order
            repeats = seen[line_and_kind] // _ALTERNATIVES_PER_LINE
            seen[line_and_kind] += 1
        yield (
            _Place(
                rank.far_too_large, rank.worst_caution, rank.silence, rank.oversized, repeats, rank
            ),
            candidate,
        )
        seen.update(likenesses)


def _likenesses(unit: Configuration) -> tuple[Hashable, Hashable]:
    """A repeat has a unit's housing with another lock, or its bearing in a like housing."""
    size = unit.catalog, unit["kind"], bore_of(unit)
    housing = tuple(unit.fields[name] for name in unit.form.fields_with("housing"))
    return (size, housing), (size, unit["rating"], unit["bolts"], unit["pattern"])


def _cautions_of(evaluation: Evaluation, criteria: Criteria) -> list[Caution]:
    units = {each.unit for each in evaluation.placed}
    warnings = evaluation.warned_rules | {
        rule.id for unit in units for rule in unit.broken_rules() if rule.severity == "warning"
    }
    open_checks = set(evaluation.unchecked)
    if not criteria.loading.has_direction:
        # Without a direction, only a maker that states its cap's limit could get a warning.
        warnings.discard(rule_of("cap-load"))
    if rule_of("cap-load") not in warnings:
        open_checks.discard("cap-load")
    cautions = [Caution.WARNING for _ in warnings]
    if has_doubtful_seal(evaluation.unit, criteria.loading.duty):
        cautions.append(Caution.DOUBTFUL_SEAL)
    # A limit that the maker never states is unchecked too, but it comes with only a note.
    if open_checks and warnings:
        cautions.append(Caution.OPEN_QUESTION)
    if NO_FLOATING in warnings:
        cautions.append(Caution.NOTHING_FLOATS)
    if rule_of("minimum-load") in warnings and element_of(evaluation.unit) == "roller":
        cautions.append(Caution.ROLLERS_SKID)
    if bore_of(evaluation.unit) < criteria.loading.sound_bore:
        cautions.append(Caution.THIN_SHAFT)
    if any(unit.is_unconfirmed for unit in units):
        cautions.append(Caution.UNCONFIRMED_CODE)
    return cautions


def _silence_of(evaluation: Evaluation, criteria: Criteria) -> Silence:
    unchecked, warned = evaluation.unchecked, evaluation.warned_rules
    degrees = criteria.loading.duty.temperature
    has_direction = criteria.loading.has_direction
    if "cap-load" in unchecked and rule_of("cap-load") in warned and has_direction:
        return Silence.WARNED
    if (
        "temperature" not in unchecked
        or degrees is None
        or _COOLEST_MILD <= degrees <= _WARMEST_MILD
    ):
        return Silence.NONE
    return Silence.WARNED if rule_of("temperature-unknown") in warned else Silence.NOTED


def why_first(ranked: Sequence[Ranked], criteria: Criteria) -> str:
    if not ranked:
        return ""
    first, *others = ranked
    code = first.evaluation.unit.code
    if not others:
        return f"{code} is the only unit that meets the requirements."
    reasons = [
        *_soundness(first, others),
        *_economy(first, others, criteria),
        _size(first, criteria),
    ]
    return f"{code} comes first: {'; '.join(reasons)}."


def _soundness(first: Ranked, others: list[Ranked]) -> Iterator[str]:
    if first.rank.worst_caution == Caution.DOUBTFUL_SEAL:
        yield "the maker's guide does not vouch for its seal here, but no candidate is sounder"
    elif first.rank.worst_caution != Caution.NONE:
        yield "every candidate of a sensible size has a caution, and none has a milder one"
    elif any(each.rank.worst_caution != Caution.NONE for each in others):
        yield "it has no warning"
    as_sound = [each.rank for each in others if each.rank.worst_caution == first.rank.worst_caution]
    if first.rank.silence == Silence.NONE and any(rank.silence for rank in as_sound):
        yield "its maker states the limits that this duty needs, and others do not"


def _economy(first: Ranked, others: list[Ranked], criteria: Criteria) -> Iterator[str]:
    """Why it is this type of bearing, if there is another type to choose."""
    if first.rank.split:
        if any(not each.rank.split for each in others):
            yield "no solid bearing is as sound"
        elif "split" not in criteria.constraints and len(criteria.lines) > 1:
            yield "no solid bearing will do"
    elif first.rank.not_ball:
        if any(each.rank.oversized and not each.rank.not_ball for each in others):
            yield "a ball unit would need a thicker shaft"
        elif any(each.rank.split for each in others):
            yield "a solid bearing costs less than a split one"
    elif any(element_of(each.evaluation.unit) == "roller" for each in others):
        yield "a ball unit will do, and costs less than a roller unit"


def _size(first: Ranked, criteria: Criteria) -> str:
    if criteria.bore():
        in_stock = "" if first.rank.not_stock else " in a stock size"
        return f"it is the lightest build of its kind{in_stock}"
    size = "size" if first.rank.not_stock else "stock size"
    return f"it is the smallest {size} of its kind that will do"
