"""Judge given units of any maker, such as those on a shelf, in the place of an old one.

>>> from configurator.lines.registry import registry
>>> from configurator.replacement.original import read_original
>>> old, *shelf = [
...     read_original(text, None, registry()) for text in ("NP-16", "NPL-16", "VPS-216", "SF-16")
... ]
>>> [(position, each.graded.grade) for position, each in ranked_contenders(old, shelf)]
[(1, 'likely'), (0, 'near')]
>>> substitution(old, shelf[1]).grade
'likely'
"""

from collections.abc import Sequence
from typing import NamedTuple

from configurator.inputs.duty import Duty
from configurator.inputs.interchange import DEFAULT_TOLERANCE
from configurator.lines.configuration import Configuration
from configurator.replacement.fit.grading import grade_as_written
from configurator.replacement.fit.mounting import mounts_as
from configurator.replacement.losses import lesser_limits, losses_between, rating_lost
from configurator.replacement.original import Original
from configurator.replacement.results import Grade, Loss
from configurator.replacement.search.ranking import ranked
from configurator.replacement.search.tape_measure import allowing_for_the_tape
from configurator.replacement.search.variants import Contender, contender_as_written


class Substitution(NamedTuple):
    """`weaker` is None where the two load ratings cannot be compared.

    `lesser_limits` has a few words for each other limit that is worse, such as the static rating.
    """

    grade: Grade
    weaker: bool | None
    losses: tuple[Loss, ...]
    lesser_limits: tuple[str, ...] = ()


def substitution(
    old: Original | Configuration, new: Original | Configuration
) -> Substitution | None:
    """`new` in the place of `old`, or None if it is for another shaft or of another kind.

    This is quick, as it words no match. A configuration is taken as it is, so the caller has to
    allow for one that is not valid.
    """
    if not _is_for_same_place(old, new):
        return None
    before = _as_original(old)
    graded = grade_as_written(before, _as_original(new))
    if graded.grade is None:
        return None
    share = rating_lost(before, graded)
    return Substitution(
        grade=graded.grade,
        weaker=None if share is None else bool(share),
        losses=losses_between(before, graded),
        lesser_limits=tuple(limit.words for limit in lesser_limits(before, graded)),
    )


def ranked_contenders(
    old: Original,
    units: Sequence[Original | Configuration],
    duty: Duty | None = None,
    tolerance: float = DEFAULT_TOLERANCE,
) -> list[tuple[int, Contender]]:
    """Each unit for the same shaft and place, graded and best first, with its place in `units`.

    `old` may be known only by its measurements. The old unit's own code is graded like any other.
    A unit that fails the duty comes last. None is worded yet, as that takes most of the time.
    """
    found: list[tuple[int, Contender]] = []
    for position, unit in enumerate(units):
        if _is_for_same_place(old, unit):
            contender = contender_as_written(old, _as_original(unit), duty)
            if contender and contender.graded.grade:
                found.append((position, contender))
    positions = {id(contender): position for position, contender in found}
    in_order = ranked(old, [contender for _, contender in found], duty)
    places = [positions[id(each)] for each in in_order]
    regraded = allowing_for_the_tape(in_order, tolerance)
    return sorted(zip(places, regraded, strict=True), key=lambda pair: not pair[1].passes)


def _is_for_same_place(old: Original | Configuration, new: Original | Configuration) -> bool:
    if old["shaft"] is None or old["shaft"] != new["shaft"]:
        return False
    is_measured = isinstance(old, Original) and old.unit is None
    kind = mounts_as(old)
    return kind == mounts_as(new) if kind else is_measured


def _as_original(unit: Original | Configuration) -> Original:
    return unit if isinstance(unit, Original) else Original(unit)
