"""Write the list with its accepted corrections, and the review's sheets beside it."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from configurator.lists.listing import Listing
from configurator.lists.output.workbook import editor_for
from configurator.lists.reading.header import Header
from configurator.lists.reading.row_verdict import RowVerdict
from configurator.lists.stock.results import StockCorrection, StockReview
from configurator.lists.stock.sheets import review_sheets
from configurator.lists.stock.totals import rows_text
from configurator.results import Finding, rendered
from configurator.spreadsheets.table import cell_at, column_index, column_letters
from configurator.spreadsheets.writing.xlsx_output import NewWorkbook
from configurator.spreadsheets.xlsx.editor import WorkbookEditor

_APPLIED = "applied"
_NOT_APPLIED = "not applied: the cell holds a formula"
_LIST_TITLE = "List"


def write_workbook(
    listing: Listing[RowVerdict],
    review: StockReview,
    accepted: Sequence[StockCorrection],
    path: Path,
    *,
    as_xlsm: bool,
) -> StockReview:
    """Write the file. The review comes back with what there is to say about it."""
    table = listing.table
    editor, findings = editor_for(table, as_xlsm=as_xlsm)
    if editor is not None and table.sheet is not None:
        return _write_own(editor, table.sheet, listing, review, accepted, path)
    review = _with_findings(review, *findings)
    _write_new(listing, review, accepted, path)
    return review


def _with_findings(review: StockReview, *findings: Finding) -> StockReview:
    return replace(review, file_findings=(*review.file_findings, *findings))


def _headings_of_originals(header: Header, accepted: Sequence[StockCorrection]) -> dict[int, str]:
    """For each corrected column, the heading of the added one that keeps its old texts.

    A heading that ends in "checked" marks a column of ours, which a later run does not read.
    """
    headings = {}
    for column in sorted({column_index(each.column) for each in accepted}):
        name = cell_at(header.headings, column).strip() or f"Column {column_letters(column)}"
        heading = f"{name} before it was checked"
        while heading in header.headings:
            heading += " (checked)"
        headings[column] = heading
    return headings


def _write_own(
    editor: WorkbookEditor,
    name: str,
    listing: Listing[RowVerdict],
    review: StockReview,
    accepted: Sequence[StockCorrection],
    path: Path,
) -> StockReview:
    outcomes = {each.id: _NOT_APPLIED for each in accepted}
    if accepted:
        sheet = editor.sheet(name)
        applied = [
            each
            for each in accepted
            if not sheet.holds_formula(each.row - 1, column_index(each.column))
        ]
        _apply(editor, name, listing.header, applied)
        outcomes |= {each.id: _APPLIED for each in applied}
    review = _with_findings(review, *editor.findings)
    if rows := [each.row for each in accepted if outcomes[each.id] != _APPLIED]:
        message = f"A formula gives the code in {rows_text(rows)}, so it is not corrected."
        review = _with_findings(review, Finding("stock.formula-kept", "warning", message))
    for title, headings, lines in review_sheets(rendered(review, listing.style), outcomes):
        added = editor.add_sheet(title, headings)
        for line in lines:
            added.add_row(*line)
    editor.save(path)
    return review


def _apply(
    editor: WorkbookEditor, name: str, header: Header, corrections: Sequence[StockCorrection]
) -> None:
    if not corrections:
        return
    sheet, headings = editor.sheet(name), _headings_of_originals(header, corrections)
    corrected_columns = list(headings)
    # A list without a header gets none, as that would move the rows that the review names.
    originals = None
    if header.row is not None:
        added = list(headings.values())
        originals = editor.add_columns(name, header.row - 1, added, corrected_columns[0])
    first_free = editor.first_free_column(name, 0)
    for each in corrections:
        row, column = each.row - 1, column_index(each.column)
        place = corrected_columns.index(column)
        sheet.replace(row, column, each.new)
        if originals:
            originals.set_row(row, [*[""] * place, each.old], {})
        else:
            sheet.write(row, first_free + place, each.old)


def _write_new(
    listing: Listing[RowVerdict],
    review: StockReview,
    accepted: Sequence[StockCorrection],
    path: Path,
) -> None:
    table, header = listing.table, listing.header
    originals = _headings_of_originals(header, accepted)
    by_row = {each.row: each for each in accepted}
    with NewWorkbook(path) as book:
        # The list comes first, so that the workbook can be reviewed again as it is.
        sheet = book.add_sheet(table.sheet or _LIST_TITLE, table.hidden_columns)
        for number, cells in enumerate(table.rows(), 1):
            if number == header.row:
                added = list(originals.values())
                sheet.add_header(listing.with_added(listing.own_headings, added))
            elif correction := by_row.get(number):
                column, corrected = column_index(correction.column), list(cells)
                corrected[column] = correction.new
                added = [correction.old if each == column else "" for each in originals]
                sheet.add_row(listing.with_added(corrected, added), {})
            else:
                sheet.add_row(listing.with_added(cells, [""] * len(originals)), {})
        outcomes = {each.id: _APPLIED for each in accepted}
        for title, headings, lines in review_sheets(rendered(review, listing.style), outcomes):
            sheet = book.add_sheet(title)
            sheet.add_header(headings)
            for line in lines:
                sheet.add_row(*line)
