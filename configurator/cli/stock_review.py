"""Write the review of a storeroom list: its totals, and the first things to do."""

from collections import Counter
from pathlib import Path

from configurator.cli.output import shortened
from configurator.cli.screen import Need, Screen
from configurator.lists.stock.results import StockGroup, StockReview, StockRow
from configurator.lists.stock.totals import labelled_totals, money_text, rows_text
from configurator.nomenclature.text import squeeze
from configurator.quantities import counted


def write_review(screen: Screen, review: StockReview, name: str, output: Path | None) -> None:
    duplicates = [each for each in review.groups if each.kind == "duplicate"]
    others = [each for each in review.groups if each.kind == "interchangeable"]
    _write_totals(screen, review, name)
    screen.text(
        f"Duplicates: {counted(len(duplicates), 'group')}. "
        f"Interchangeable: {counted(len(others), 'group')}. "
        f"Rows to look at: {counted(len(review.findings), 'finding')}."
    )
    screen.findings(review.file_findings)
    screen.section("Do these first")
    for number, step in enumerate(review.first_steps, 1):
        screen.text(f"{number}. {step.message}", Need.HIGH, noun="step")
    screen.section("Duplicates")
    for group in duplicates:
        _write_group(screen, group, f"{group.keep}: keep row {group.keep_row}")
    screen.section("Interchangeable")
    for group in others:
        _write_group(screen, group, f"Keep {group.keep}")
    screen.section("Kept apart")
    for unit in review.kept_apart:
        screen.text(f"{unit.code} ({rows_text(unit.rows)}): {unit.reason}", Need.DETAIL)
    screen.section("Rows to look at")
    for each in review.findings:
        text = f"{_place(each.row, each.stock_number, each.input)}: {each.kind}"
        suggested = f"Suggested: {', '.join(each.suggestions)}" if each.suggestions else ""
        screen.text(text, Need.DETAIL, colour="yellow", below=[each.message, suggested])
    screen.section()
    if kinds := Counter(each.kind for each in review.corrections):
        counts = ", ".join(counted(count, kind) for kind, count in kinds.items())
        screen.text(f"Proposed corrections: {counts}.", Need.DETAIL, indent=0)
    if output is None:
        screen.text(
            "--output FILE.xlsx writes the review, with a sheet for each question.", indent=0
        )
    else:
        screen.text(f"The list and a sheet for each question are in {output}.", indent=0)


def _write_totals(screen: Screen, review: StockReview, name: str) -> None:
    totals, columns = review.totals, review.columns
    place = f"{name}, sheet {review.sheet!r}" if review.sheet else name
    screen.heading(f"{place}, column {columns.code!r}: {counted(totals.rows, 'row')}")
    rest = totals.rows - totals.our_rows - totals.other_maker_rows
    described = len(review.unidentified)
    screen.text(
        f"Our units: {totals.our_rows:,}. Other makers' units: {totals.other_maker_rows:,}. "
        + (f"Described only: {described:,}. " if described else "")
        + f"Not reviewed: {rest - described:,}."
    )
    read = {"Quantity": columns.quantity, "Unit cost": columns.unit_cost, "Value": columns.value}
    screen.text(" ".join(f"{what} is from {each!r}." for what, each in read.items() if each))
    labelled = labelled_totals(totals)
    table = {
        "": list(labelled),
        "Rows": [f"{each.row_count:,}" for each in labelled.values()],
        "Quantity": [_count(each.quantity) for each in labelled.values()],
        "Value": [_money(each.value, each.currency) for each in labelled.values()],
    }
    screen.columns(table, Need.DETAIL, right=("Rows", "Quantity", "Value"))
    if totals.items_saved:
        money = f", and free {_money(totals.saving, None)} at Min" if totals.saving else ""
        screen.text(
            f"Merging every group would save {counted(totals.items_saved, 'stock item')}{money}."
        )


def _write_group(screen: Screen, group: StockGroup, title: str) -> None:
    figures = [counted(len(group.rows), "row")]
    if group.quantity is not None:
        least = "at least " if group.total.rows_without_quantity else ""
        figures.append(f"{least}{_count(group.quantity)} on hand")
    if group.value is not None:
        least = "at least " if group.total.rows_without_value else ""
        figures.append(f"value {least}{_money(group.value, group.total.currency)}")
    below = [group.reason if group.replaces else "", *(note.message for note in group.notes)]
    screen.text(f"{title} ({', '.join(figures)})", Need.DETAIL, colour="green", below=below)
    replaced = {row: each for each in group.replaces for row in each.rows}
    for row in group.members:
        text, checks = _row_text(row), []
        if old := replaced.get(row.row):
            rating = "ratings not compared" if old.weaker is None else "no weaker"
            text += f": replace ({old.grade}, {rating})"
            checks = [each.message for each in old.to_check if row.row == old.rows[-1]]
        screen.text(text, Need.DETAIL, indent=4, below=checks)


def _row_text(row: StockRow) -> str:
    text = _place(row.row, row.stock_number, row.input)
    if row.code and squeeze(row.code.upper()) not in squeeze(row.input.upper()):
        text += f" ({shortened(row.code)})"
    if row.quantity is not None:
        text += f", {_count(row.quantity)} on hand"
    if row.unit_cost:
        text += f", {_money(row.unit_cost, row.currency)} each"
    return text if row.activity == "live" else f"{text}, {row.activity}"


def _place(row: int, stock_number: str, text: str) -> str:
    number = f" [{shortened(stock_number)}]" if stock_number else ""
    return f"Row {row}{number} {shortened(text)}"


def _count(quantity: float | None) -> str:
    return "" if quantity is None else f"{quantity:,.0f}"


def _money(value: float | None, currency: str | None) -> str:
    return "" if value is None else money_text(value, currency)
