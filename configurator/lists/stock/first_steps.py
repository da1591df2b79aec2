"""Pick the few things in a review that a planner should do first.

A live item whose code may be wrong comes first, since the next order may bring a unit that does
not fit. Savings follow, the largest first, and then what only makes the list tidier.
"""

from collections.abc import Iterator, Sequence
from typing import get_args

from configurator.lists.stock.reading import ReadRow
from configurator.lists.stock.results import StepKind, StockFinding, StockGroup, StockRow, StockStep
from configurator.lists.stock.totals import money_text
from configurator.messages import Message, joined, listed
from configurator.quantities import counted

_MOST_STEPS = 10
# One kind of step gets more places than this only if no other kind needs them.
_MOST_OF_A_KIND = 4
_MOST_ITEMS_NAMED = 3


def first_steps(
    groups: Sequence[StockGroup], findings: Sequence[StockFinding], rows: Sequence[ReadRow]
) -> tuple[StockStep, ...]:
    by_kind: dict[StepKind, list[StockStep]] = {kind: [] for kind in get_args(StepKind)}
    for step in (
        *_for_faults(findings),
        *_for_retired([each.shown for each in rows if each.is_unit or each.is_unidentified]),
        *filter(None, map(_for_group, sorted(groups, key=_gain, reverse=True))),
        *_for_nameless(
            [each.shown for each in rows if each.is_unidentified and not each.part_number]
        ),
    ):
        by_kind[step.kind].append(step)
    # Closing a dormant twin saves nothing, so it never takes the place of a step that does.
    ranked = [
        (kind == "close", place >= _MOST_OF_A_KIND, order, place, step)
        for order, (kind, steps) in enumerate(by_kind.items())
        for place, step in enumerate(steps)
    ]
    chosen = sorted(ranked, key=lambda each: each[:4])[:_MOST_STEPS]
    return tuple(each[-1] for each in sorted(chosen, key=lambda each: each[2:4]))


def _stake(row: StockRow) -> float:
    """The money that an item ties up, by what is on hand or else by its Min."""
    return row.value or (row.minimum or 1) * (row.unit_cost or 0)


def _gain(group: StockGroup) -> tuple[float, int, float]:
    return group.saving or 0, group.items_saved, group.value or 0


def _item(row: StockRow) -> str:
    return f"{row.stock_number} (row {row.row})" if row.stock_number else f"row {row.row}"


def _with_cost(row: StockRow) -> str:
    cost = f", {money_text(row.unit_cost, row.currency)} each" if row.unit_cost else ""
    return f"{row.code} ({row.stock_number or f'row {row.row}'}{cost})"


def _some(names: Sequence[str]) -> str:
    more = [f"{len(names) - _MOST_ITEMS_NAMED:,} more"] * (len(names) > _MOST_ITEMS_NAMED)
    return listed([*names[:_MOST_ITEMS_NAMED], *more])


def _for_faults(findings: Sequence[StockFinding]) -> Iterator[StockStep]:
    gravest = {
        each.row: each
        for each in reversed(findings)
        if each.kind in ("contradicted", "invalid", "incomplete", "obsolete")
        and each.listed.activity == "live"
        # Too little is known of other makers' marks to send anyone to the shelf for a material.
        and not (each.rule == "text.material" and each.listed.is_other_maker)
    }
    for each in sorted(gravest.values(), key=lambda each: (-_stake(each.listed), each.row)):
        kind: StepKind = "succeed" if each.kind == "obsolete" else "check-unit"
        if kind == "succeed":
            template = "Choose a successor for {item}: {code} cannot be ordered again."
        else:
            template = "Check {item} on the shelf before it is ordered again. {cause}"
        item, code = _item(each.listed), each.listed.code
        message = Message(template, item=item, code=code, cause=each.message)
        hint = f"Suggested: {each.suggestions[0]}." if each.suggestions else ""
        yield StockStep(kind, (each.row,), joined([message, hint]))


def _for_retired(rows: Sequence[StockRow]) -> Iterator[StockStep]:
    for each in sorted(rows, key=_stake, reverse=True):
        if each.activity == "retired" and (each.minimum or each.maximum):
            message = f"Set the Min and Max of {_item(each)} to 0: it is marked as no longer used."
            yield StockStep("stop-orders", (each.row,), message)


def _for_group(group: StockGroup) -> StockStep | None:
    kept = next(each for each in group.members if each.row == group.keep_row)
    saved = f"That saves {counted(group.items_saved, 'stock item')}." if group.items_saved else ""
    if group.saving:
        saved = f"That frees {money_text(group.saving, kept.currency)} of stock at Min."
    if group.kind == "interchangeable":
        live = [each for each in group.replaces if each.activity == "live"]
        if not live or any(one.rule == "stock.dearer" for each in live for one in each.to_check):
            return None
        olds = {each.code: each for each in group.members if each.activity == "live"}
        names = [_with_cost(each) for code, each in olds.items() if code != kept.code]
        is_proven = all(each.grade == "bolt-on" for each in live)
        proviso = "" if is_proven else ", once you have checked the fit"
        text = f"Stock {_with_cost(kept)} in place of {_some(names)}{proviso}."
        return StockStep("replace", group.rows, joined([text, saved]), group.saving)
    others = [each for each in group.members if _is_another_item(each, kept)]
    if group.items_saved or any(each.quantity for each in others):
        text = f"Merge {_some(list(map(_item, others)))} into {_item(kept)}, the same {group.keep}."
        return StockStep("merge", group.rows, joined([text, saved]), group.saving)
    names = [_item(each) for each in others if each.activity == "dormant"]
    if not names or kept.activity != "live":
        return None
    text = f"Close {_some(names)}, so that {group.keep} is ordered only as {_item(kept)}."
    return StockStep("close", group.rows, text)


def _is_another_item(row: StockRow, kept: StockRow) -> bool:
    return row.stock_number != kept.stock_number if row.stock_number else row is not kept


def _for_nameless(rows: Sequence[StockRow]) -> Iterator[StockStep]:
    live = sorted((each for each in rows if each.activity == "live"), key=_stake, reverse=True)
    if numbers := tuple(each.row for each in live):
        message = (
            f"Enter the maker's code for {_some(list(map(_item, live)))}: "
            "the list has no part number by which to find a spare."
        )
        yield StockStep("identify", numbers, message)
