"""Write a list back as a workbook: the user's own if it came as xlsx, or else a new one."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from configurator.errors import InputError, quoted
from configurator.lists.answers import Answer, Result
from configurator.lists.listing import Entries, Entry, Listing
from configurator.lists.reading.header import Header
from configurator.results import Finding
from configurator.spreadsheets.table import (
    GREEN,
    GREY,
    RED,
    XLSX_ROWS,
    YELLOW,
    Table,
    too_large_for_xlsx,
)
from configurator.spreadsheets.xlsx.added_columns import AddedColumns
from configurator.spreadsheets.xlsx.editor import WorkbookEditor

_SHEET_NAME = "Checked"
_VALUES_ONLY = (
    "The output has this sheet's values, but not its formats, formulas, merged cells, charts or "
    "images, nor any other sheet. To keep them, save the list as xlsx first."
)


def workbook_writer(
    listing: Listing[Result], *, as_xlsm: bool
) -> Callable[[Path], Entries[Result]]:
    """Prepare to write, and add to the listing's findings what the workbook cannot keep."""
    table = listing.table
    if table.is_longer_than(XLSX_ROWS - 1 if listing.header.row is None else XLSX_ROWS):
        raise too_large_for_xlsx("rows", XLSX_ROWS - 1)
    editor, findings = editor_for(table, as_xlsm=as_xlsm)
    listing.findings += findings
    if editor is None or table.sheet is None:
        return partial(_write_new_workbook, listing)
    write = _writer_into(editor, table.sheet, listing)
    listing.findings += tuple(editor.findings)
    return write


def editor_for(table: Table, *, as_xlsm: bool) -> tuple[WorkbookEditor | None, tuple[Finding, ...]]:
    """The editor of the user's own workbook if it came as xlsx, or else what a new one lacks."""
    if table.xlsx_file is not None:
        return WorkbookEditor(table.xlsx_file, as_xlsm=as_xlsm), ()
    if as_xlsm:
        raise InputError("output: the list is no xlsm workbook. Write .xlsx.", "output")
    return None, () if table.sheet is None else (Finding("file.output", "warning", _VALUES_ONLY),)


def _writer_into(
    editor: WorkbookEditor, sheet: str, listing: Listing[Result]
) -> Callable[[Path], Entries[Result]]:
    key_column = listing.columns.code if listing.columns else _first_heading(listing.header)
    if listing.header.row is not None:
        header_row = listing.header.row - 1
        columns = editor.add_columns(sheet, header_row, listing.added_headings, key_column)
        return partial(_write_columns, listing, editor, columns)
    if editor.free_first_row(sheet):
        columns = editor.add_columns(sheet, 0, listing.added_headings, key_column)
        for column, heading in enumerate(listing.own_headings):
            editor.sheet(sheet).write(0, column, heading, bold=True)
        return partial(_write_columns, listing, editor, columns)
    title = editor.free_title(_SHEET_NAME)
    message = (
        f"The answers are in the added sheet {quoted(title)}. The list has no header, and its "
        "rows cannot be moved to make room for one, because the workbook refers to them."
    )
    listing.findings += (Finding("file.output", "warning", message),)
    return partial(_write_sheet, listing, editor, editor.add_sheet(title, listing.header_cells))


def _first_heading(header: Header) -> int:
    return next((column for column, heading in enumerate(header.headings) if heading), 0)


def _write_columns(
    listing: Listing[Result], editor: WorkbookEditor, columns: AddedColumns, path: Path
) -> Entries[Result]:
    # The editor counts rows from 0, but a list without a header has moved down by one.
    offset = 0 if listing.header.row is None else -1
    for entry in map(_headed, listing.entries()):
        if entry.answer is not None:
            cells = listing.added_cells(entry.answer.added_cells, entry.duplicate_of)
            columns.set_row(entry.number + offset, cells, _colours(entry, 0))
        yield entry
    editor.save(path)


def _write_sheet(
    listing: Listing[Result], editor: WorkbookEditor, sheet: AddedColumns, path: Path
) -> Entries[Result]:
    for entry in map(_headed, listing.entries()):
        sheet.add_row(listing.row_cells(entry), _colours(entry, listing.header.width))
        yield entry
    editor.save(path)


def _write_new_workbook(listing: Listing[Result], path: Path) -> Entries[Result]:
    from configurator.spreadsheets.writing.xlsx_output import NewWorkbook

    with NewWorkbook(path) as book:
        sheet = book.add_sheet(listing.table.sheet or _SHEET_NAME, listing.table.hidden_columns)
        if listing.header.row is None:
            sheet.add_header(listing.header_cells)
        for entry in map(_headed, listing.entries()):
            if entry.number == listing.header.row:
                sheet.add_header(listing.header_cells)
            else:
                sheet.add_row(listing.row_cells(entry), _colours(entry, listing.header.width))
            yield entry


def _headed(entry: Entry[Result]) -> Entry[Result]:
    """A workbook is for people, so another maker's unit has its maker in place of `unknown`."""
    answer = entry.answer
    if answer is None or not answer.whose:
        return entry
    cells = (answer.whose, *answer.added_cells[1:])
    return entry._replace(answer=replace(answer, added_cells=cells))


def _colours(entry: Entry[Result], status_column: int) -> dict[int, str]:
    return {} if entry.answer is None else {status_column: status_colour(entry.answer)}


def status_colour(answer: Answer[object]) -> str:
    if answer.good:
        return YELLOW if answer.warned or answer.status in ("near", "series", "likely") else GREEN
    if answer.status == "unknown":
        return YELLOW if answer.warned else GREY
    return YELLOW if answer.status in ("incomplete", "obsolete", "unconfirmed") else RED
