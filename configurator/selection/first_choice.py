"""Say in a line why the first candidate is first."""

from collections.abc import Iterator, Sequence

from configurator.lines.construction import element_of
from configurator.selection.cautions import Caution
from configurator.selection.criteria import Criteria
from configurator.selection.ranking import Ranked


def why_first(ranked: Sequence[Ranked], criteria: Criteria) -> str:
    """Name only the points on which the first candidate beats some other one."""
    if not ranked:
        return ""
    first, *others = ranked
    code = first.evaluation.unit.code
    if not others:
        return f"{code} is the only unit that meets the requirements."
    *reasons, last = _reasons(first, others, criteria)
    listed = f"{'; '.join(reasons)}; and {last}" if reasons else last
    return f"{code} comes first: {listed}."


def _reasons(first: Ranked, others: list[Ranked], criteria: Criteria) -> Iterator[str]:
    """Follow the order of `Rank`. At each point, only the candidates still level are compared."""
    rank, unit = first.rank, first.evaluation.unit
    rivals = [each for each in others if each.rank.worst_caution == rank.worst_caution]
    if rank.worst_caution != Caution.NONE:
        yield "every candidate has a caution, and none has a milder one"
    elif len(rivals) < len(others):
        yield "it has no warning"

    if rank.split and "split" not in criteria.constraints:
        has_solid = any(not each.rank.split for each in others)
        yield "no solid bearing is as sound" if has_solid else "no solid bearing will do"
    elif any(each.rank.split != rank.split for each in rivals) and element_of(unit) != "ball":
        yield "a solid bearing costs less than a split one"
    rivals = [each for each in rivals if each.rank.split == rank.split]

    if unit["kind"] == "pillow-block" and any(each.rank.housing_order for each in rivals):
        yield "a pillow block is the usual housing"
    rivals = [each for each in rivals if each.rank.housing_order == rank.housing_order]

    elements = {element_of(each.evaluation.unit) for each in rivals}
    has_rollers = any(element_of(each.evaluation.unit) == "roller" for each in others)
    if not rank.not_economical_ball and has_rollers:
        yield "a ball unit will do, and costs less than a roller unit"
    elif rank.not_economical_ball and element_of(unit) != "ball" and "ball" in elements:
        yield "a ball unit would need a much thicker shaft"
    rivals = [each for each in rivals if each.rank.not_economical_ball == rank.not_economical_ball]

    if any(each.rank.cautions > rank.cautions for each in rivals):
        yield "it has the fewest warnings"
    yield _size_and_weight(first, criteria)


def _size_and_weight(first: Ranked, criteria: Criteria) -> str:
    is_stock = not first.rank.size.not_stock
    if criteria.bore():
        return f"it is the lightest build of its kind{' in a stock size' if is_stock else ''}"
    return f"it is the smallest {'stock size' if is_stock else 'size'} of its kind that will do"
