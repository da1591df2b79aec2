"""Say in a line why the first candidate is first."""

from collections.abc import Iterator, Sequence

from configurator.lines.construction import element_of
from configurator.selection.cautions import Caution
from configurator.selection.criteria import Criteria
from configurator.selection.ranking import Ranked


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
        yield "every candidate has a caution, and none has a milder one"
    elif any(each.rank.worst_caution != Caution.NONE for each in others):
        yield "it has no warning"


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
