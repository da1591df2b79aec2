"""An order list as a supplier needs it: each code described, beside what the order had written."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from configurator.datasheet.show import show
from configurator.lines.registry import registry
from configurator.lists.orders.order_lines import OrderLine, items_in, lines_of_order
from configurator.messages import PLAIN, Message, Style, joined, listed, render
from configurator.replacement.comparer import compare
from configurator.results import Finding, Status
from configurator.spreadsheets.table import LONGEST_CELL, Row, TypedCell
from configurator.spreadsheets.writing.csv_output import csv_bytes
from configurator.spreadsheets.writing.saving import save_rows

_HEADINGS = [
    *("Item", "Quantity", "Code", "Maker", "Description", "Status", "Remarks"),
    *("As written", "To check"),
]
_LONGEST_LINE_READ = 2_000


@dataclass(frozen=True, slots=True)
class OrderItem:
    """`findings` are the faults and warnings about the code. Another maker's is not checked.

    `as_written` is the order's own line, and `to_check` says how the code departs from it or
    what is still open. Only an item that `is_undecided` can lack its quantity.
    """

    code: str
    quantity: int | None
    maker: str
    description: str
    status: Status
    is_other_makers: bool
    findings: tuple[Finding, ...]
    as_written: str = ""
    to_check: tuple[str, ...] = ()
    is_undecided: bool = False


def order_item(
    code: str,
    line: str | None,
    quantity: int | None,
    as_written: str = "",
    *,
    is_undecided: bool = False,
    questions: Sequence[str] = (),
) -> OrderItem:
    """The code is checked afresh, since a list may be older than the catalogs that are loaded.

    `questions` are those that the reading of the whole order raised about this line.
    """
    item = replace(
        _described(code, line, quantity), as_written=as_written, is_undecided=is_undecided
    )
    lines = lines_of_order([as_written[:_LONGEST_LINE_READ]], None)
    written, _ = items_in(lines, None, is_document=False)
    to_check = list(questions)
    for each in written[:1]:
        # A table's row has lost its headings here, so its numbers are not judged again.
        each = replace(each, findings=())
        to_check += questions_about(each) if is_undecided else _departures(item, line, each)
    if is_undecided and quantity is None and not questions:
        to_check.append("The quantity is not settled.")
    return _with_checks(item, to_check)


def item_as_read(line: OrderLine) -> OrderItem:
    """A line that nobody has decided on yet. Unless it is clear, it stays undecided."""
    is_read = line.verdict.code or line.verdict.other_maker
    item = _described(line.article if is_read else "", line.verdict.line, line.quantity)
    item = replace(item, as_written=line.text, is_undecided=not line.is_clear)
    return _with_checks(item, questions_about(line))


def _described(code: str, line: str | None, quantity: int | None) -> OrderItem:
    if not code:
        return OrderItem("", quantity, "", "", "unknown", False, ())
    lines = registry().lines
    sheet = show(code, line if line in lines else None)
    if other := sheet.other_maker:
        return OrderItem(other.code, quantity, other.maker, other.description, "unknown", True, ())
    maker = lines[sheet.line].catalog.spec.maker if sheet.line else ""
    faults = tuple(each for each in sheet.findings if each.severity != "note")
    return OrderItem(code, quantity, maker, sheet.description or "", sheet.status, False, faults)


def _with_checks(item: OrderItem, to_check: Iterable[str]) -> OrderItem:
    remarks = {each.message for each in item.findings}
    return replace(item, to_check=tuple(each for each in to_check if each not in remarks))


def questions_about(line: OrderLine) -> Iterator[str]:
    """What a person must settle before the line can be ordered."""
    verdict = line.verdict
    if other := verdict.other_maker:
        yield "This is another maker's unit. Keep it, or choose a replacement."
    elif verdict.status == "unknown" and line.article:
        yield "No code is read in this line."
    for each in (*line.findings, *verdict.findings):
        is_told = verdict.status == "unknown" and each.rule.startswith("code.")
        if each.severity != "note" and not is_told:
            yield each.message
    if verdict.other_readings:
        yield f"It may also be {listed((each.code for each in verdict.other_readings), 'or')}."
    told = " ".join(each.message for each in verdict.findings)
    if not other and (meant := [code for code in verdict.suggestions[:3] if code not in told]):
        yield f"Is {listed(meant, 'or')} meant?"


def _departures(item: OrderItem, line: str | None, written: OrderLine) -> Iterator[str]:
    """How the chosen code differs from the one that the order has."""
    verdict = written.verdict
    if item.code in (
        written.article,
        verdict.code,
        verdict.other_maker and verdict.other_maker.code,
    ):
        yield from (each.message for each in verdict.findings if each.rule.startswith("text."))
    elif verdict.other_maker or verdict.status in ("valid", "obsolete"):
        new_line = line if line in registry().lines else None
        found = compare(written.article, item.code, old_line=verdict.line, new_line=new_line)
        yield f"It replaces {written.article}."
        yield found.summary or "It is not shown to fit in that unit's place."
        if found.cautions:
            yield Message("It differs: {cautions}.", cautions=joined(found.cautions, ", "))
    else:
        yield "The code is not the one that is written. Confirm it."


def _rows(items: Iterable[OrderItem], style: Style, first: int = 1) -> Iterator[Row]:
    for number, item in enumerate(items, first):
        status = "not checked" if item.is_other_makers else item.status
        yield [
            TypedCell.of(number),
            "" if item.quantity is None else TypedCell.of(item.quantity),
            item.code,
            item.maker,
            render(item.description, style),
            "undecided" if item.is_undecided else status,
            render(joined(each.message for each in item.findings), style),
            item.as_written[:LONGEST_CELL],
            render(joined(item.to_check), style),
        ]


def order_as_csv(items: Iterable[OrderItem], style: Style = PLAIN, first: int = 1) -> bytes:
    """Items that do not begin with the `first` number 1 go on a file that has its headings."""
    rows = [*([_HEADINGS] if first == 1 else []), *_rows(items, style, first)]
    return csv_bytes(rows, starts_the_file=first == 1)


def save_order(items: Sequence[OrderItem], path: Path, style: Style = PLAIN) -> None:
    settled = [
        each.status == "valid" and not (each.is_undecided or each.to_check) for each in items
    ]
    save_rows([_HEADINGS, *_rows(items, style)], path, "Order", "Status", settled)
