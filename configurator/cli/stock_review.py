"""Print the review of a storeroom list. A long one shows the first few of each answer."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TypeVar

from configurator.cli.output import say, say_columns, say_findings, say_wrapped
from configurator.lists.stock.results import StockFinding, StockGroup, StockReview, StockRow
from configurator.lists.stock.totals import labelled_totals, money_text, rows_text
from configurator.messages import Style
from configurator.nomenclature.text import squeeze
from configurator.quantities import counted
from configurator.results import rendered

Item = TypeVar("Item")

_MOST_GROUPS = 10
_MOST_ROWS_OF_A_GROUP = 8
_MOST_KEPT_APART = 5
_MOST_FINDINGS = 20
_LONGEST_CELL_SHOWN = 50


def say_review(review: StockReview, name: str, style: Style) -> None:
    _say_totals(review, name, style)
    if review.first_steps:
        say()
        say("Do these first", bold=True)
    for number, step in enumerate(rendered(review.first_steps, style), 1):
        say_wrapped(f"{number}. {step.message}", 2)
    duplicates = [each for each in review.groups if each.kind == "duplicate"]
    others = [each for each in review.groups if each.kind == "interchangeable"]
    for group in _section("Duplicates", duplicates, "group", _MOST_GROUPS, style):
        _say_group(group, f"{group.keep}: keep row {group.keep_row}")
    for group in _section("Interchangeable", others, "group", _MOST_GROUPS, style):
        _say_group(group, f"Keep {group.keep}")
    for unit in _section("Kept apart", review.kept_apart, "unit", _MOST_KEPT_APART, style):
        say_wrapped(f"{unit.code} ({rows_text(unit.rows)}): {unit.reason}", 2)
    for finding in _section("Rows to look at", review.findings, "finding", _MOST_FINDINGS, style):
        _say_finding(finding)
    if kinds := Counter(each.kind for each in review.corrections):
        say()
        counts = ", ".join(counted(count, kind) for kind, count in kinds.items())
        say(f"Proposed corrections: {counts}.")


def _section(
    title: str, items: Sequence[Item], noun: str, most: int, style: Style
) -> Iterator[Item]:
    """Print a heading, give the items to show, and then count the rest."""
    say()
    say(f"{title}: {counted(len(items), noun) if items else 'none'}", bold=True)
    yield from rendered(items[:most], style)
    if len(items) > most:
        say(f"  Not shown: {len(items) - most:,} more.")


def _say_totals(review: StockReview, name: str, style: Style) -> None:
    totals, columns = review.totals, review.columns
    place = f"{name}, sheet {review.sheet!r}" if review.sheet else name
    say(f"{place}, column {columns.code!r}: {counted(totals.rows, 'row')}", bold=True)
    rest = totals.rows - totals.our_rows - totals.other_maker_rows
    described = len(review.unidentified)
    say_wrapped(
        f"Our units: {totals.our_rows:,}. Other makers' units: {totals.other_maker_rows:,}. "
        + (f"Units whose code is not read: {described:,}. " if described else "")
        + f"Everything else, which is not reviewed: {rest - described:,}.",
        2,
    )
    read = {"Quantity": columns.quantity, "Unit cost": columns.unit_cost, "Value": columns.value}
    say_wrapped(" ".join(f"{what} is from {each!r}." for what, each in read.items() if each), 2)
    say_findings(rendered(review.file_findings, style))
    say()
    labelled = labelled_totals(totals)
    table = {
        "": list(labelled),
        "Rows": [f"{each.row_count:,}" for each in labelled.values()],
        "Quantity": [_count(each.quantity) for each in labelled.values()],
        "Value": [_money(each.value, each.currency) for each in labelled.values()],
    }
    say_columns(table, right=("Rows", "Quantity", "Value"))
    if totals.items_saved:
        money = f", and free {_money(totals.saving, None)} at Min" if totals.saving else ""
        say(f"  Merging every group would save {counted(totals.items_saved, 'stock item')}{money}.")


def _say_group(group: StockGroup, title: str) -> None:
    figures = [counted(len(group.rows), "row")]
    if group.quantity is not None:
        least = "at least " if group.total.rows_without_quantity else ""
        figures.append(f"{least}{_count(group.quantity)} on hand")
    if group.value is not None:
        least = "at least " if group.total.rows_without_value else ""
        figures.append(f"value {least}{_money(group.value, group.total.currency)}")
    say(f"  {title} ({', '.join(figures)})", colour="green")
    if group.replaces:
        say_wrapped(group.reason, 4)
    for note in group.notes:
        say_wrapped(note.message, 4, colour="yellow")
    replaced = {row: each for each in group.replaces for row in each.rows}
    for row in group.members[:_MOST_ROWS_OF_A_GROUP]:
        old = replaced.get(row.row)
        if old is None:
            say(f"    {_row_text(row)}")
            continue
        rating = "ratings not compared" if old.weaker is None else "no weaker"
        say(f"    {_row_text(row)}: replace ({old.grade}, {rating})")
        if row.row == old.rows[-1]:
            # The notes would bury the warnings, so they are left to the workbook.
            for each in old.to_check:
                if each.severity == "warning":
                    say_wrapped(each.message, 6)
    if len(group.members) > _MOST_ROWS_OF_A_GROUP:
        say(f"    Not shown: {len(group.members) - _MOST_ROWS_OF_A_GROUP:,} more.")


def _row_text(row: StockRow) -> str:
    text = _place(row.row, row.stock_number, row.input)
    if row.code and squeeze(row.code.upper()) not in squeeze(row.input.upper()):
        text += f" ({_short(row.code)})"
    if row.quantity is not None:
        text += f", {_count(row.quantity)} on hand"
    if row.unit_cost:
        text += f", {_money(row.unit_cost, row.currency)} each"
    return text if row.activity == "live" else f"{text}, {row.activity}"


def _say_finding(finding: StockFinding) -> None:
    place = _place(finding.row, finding.stock_number, finding.input)
    say(f"  {place}: {finding.kind}", colour="red" if finding.severity == "error" else "yellow")
    say_wrapped(finding.message, 4)
    if finding.suggestions:
        say_wrapped(f"Suggested: {', '.join(finding.suggestions)}", 4)


def _place(row: int, stock_number: str, text: str) -> str:
    number = f" [{_short(stock_number)}]" if stock_number else ""
    return f"Row {row}{number} {_short(text)}"


def _short(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= _LONGEST_CELL_SHOWN else text[: _LONGEST_CELL_SHOWN - 3] + "..."


def _count(quantity: float | None) -> str:
    return "" if quantity is None else f"{quantity:,.0f}"


def _money(value: float | None, currency: str | None) -> str:
    return "" if value is None else money_text(value, currency)
