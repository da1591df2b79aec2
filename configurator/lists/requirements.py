"""Open a list with one application on each row, and select units for each."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from configurator.caching import Memo, cached_attribute
from configurator.errors import InputError, quoted
from configurator.inputs.application_files import read_application
from configurator.lists.answers import Answer, RowStatus, is_filler, needs_a_look, reason_text
from configurator.lists.listing import Listing
from configurator.lists.reading.header import Header, find_header
from configurator.lists.reading.requirement_headings import (
    ColumnKey,
    column_keys,
    key_of,
    unread_columns,
)
from configurator.lists.shelf.candidates import select_from_shelf
from configurator.lists.shelf.contents import Shelf
from configurator.lists.shelf.results import StockedCandidate
from configurator.lists.shelf.sources import Stock, shelf_of
from configurator.lists.shelf.words import NO_STOCK_CELLS, STOCK_HEADINGS, stock_cells
from configurator.messages import InputName, Message
from configurator.quantities import Ambiguity, ambiguities, decimal_marks, parse_count, read_figure
from configurator.results import Finding
from configurator.selection.results import Selection
from configurator.selection.selector import select_from_catalogs
from configurator.spreadsheets.cell_faults import cell_fault
from configurator.spreadsheets.reading.opening import File, naming_in_errors, open_sheets
from configurator.spreadsheets.table import Row, Sheet, Table, TypedCell

_KEYS_WITH_LISTS = ("loads", "cycle")


class RequirementCell(NamedTuple):
    key: ColumnKey
    text: str
    # Whether a workbook stores it as a number, which leaves no doubt about its decimal mark.
    is_number: bool


class CellReader:
    def __init__(self, table: Table, header: Header, keys: Mapping[int, ColumnKey]) -> None:
        self._table, self._header, self._keys = table, header, keys

    def filled_cells(self, row: Row) -> tuple[RequirementCell, ...]:
        """The requirements that a row gives. A dash stands for an empty cell."""
        return tuple(
            RequirementCell(key, row[column].strip(), isinstance(row[column], TypedCell))
            for column, key in self._keys.items()
            if column < len(row) and row[column].strip().strip("-–—")
        )

    def value(self, cell: RequirementCell) -> str | list[str]:
        """A cell as the value of an application's key."""
        key, text = cell.key, cell.text
        if fault := cell_fault(text):
            raise InputError(f"{key.name}: the cell {fault}", key.name)
        if key.name in _KEYS_WITH_LISTS:
            items = [item for item in re.split(r"[|\n]", text) if item.strip()]
            _refuse_doubts(ambiguities(key.name, items))
            return items
        figure = read_figure(text)
        if cell.is_number and figure and key.name == "reliability" and 0 < figure.number < 1:
            return f"{float(figure.number * 100):g}"  # A spreadsheet stores 95% as 0.95.
        if cell.is_number and figure and figure.is_ambiguous:
            text += "0"  # 1.3750 has only one reading.
        has_unit = figure.label if figure else not text[-1].isnumeric()
        value = f"{text} {key.unit}" if key.unit and not has_unit else text
        if figure and figure.is_ambiguous:
            _refuse_doubts(ambiguities(key.name, value, decimal_commas=self._has_decimal_commas))
        return value

    @cached_attribute
    def _has_decimal_commas(self) -> bool:
        """Semicolons between the cells are a sign of them, and so is any figure such as 5,3."""
        rows = self._header.data_rows(self._table)
        figures = (read_figure(cell.text) for row in rows for cell in self.filled_cells(row))
        return self._table.delimiter == ";" or "," in decimal_marks(figures)


def _refuse_doubts(doubts: list[Ambiguity]) -> None:
    """Nobody reads each row of a long list, so a warning would not be enough."""
    for doubt in doubts:
        cause = "may be thousands or decimals; save it without a thousands mark"
        raise InputError(f"{doubt.field}: {quoted(doubt.text)} {cause}.", doubt.field)


_SELECT_HEADINGS = (
    "status",
    "order code",
    "floating unit",
    "description",
    "life hours",
    "reason",
    "other candidates",
)

_ADDED_HEADINGS = (_SELECT_HEADINGS, STOCK_HEADINGS)
_DEFAULT_CANDIDATES = 5


@contextmanager
def open_for_select(
    file: File,
    sheet: str | None,
    encoding: str | None,
    limit: object,
    defaults: Mapping[str, object],
    stock: Stock | None = None,
) -> Iterator[Listing[Selection]]:
    """Open the first sheet with requirements. `defaults` apply where a row leaves a key empty."""
    shelf = None if stock is None else shelf_of(stock)
    with naming_in_errors(file), open_sheets(file, sheet, encoding) as sheets:
        yield _listing(sheets, limit, defaults, shelf)


def _listing(
    sheets: Sequence[Sheet], limit: object, defaults: Mapping[str, Any], shelf: Shelf | None
) -> Listing[Selection]:
    most = _DEFAULT_CANDIDATES if limit is None else parse_count(limit, "limit", zero=True)
    table, header, keys = _first_sheet_with_requirements(sheets)
    findings = (*table.findings, *unread_columns(header, keys, _ADDED_HEADINGS))
    findings += shelf.notes if shelf else ()
    if len(sheets) > 1:
        message = Message(
            "Only the sheet {sheet} is read. {input} names another.",
            sheet=quoted(table.sheet),
            input=InputName("sheet"),
        )
        findings += (Finding("file.other-sheets", "warning", message),)
    reader = CellReader(table, header, keys)
    answers: Memo[tuple[RequirementCell, ...], Answer[Selection] | None] = Memo(
        lambda cells: _answer(cells, reader, most, defaults, shelf)
    )

    def answer_row(cells: Row) -> Answer[Selection] | None:
        first = cells[0] if cells else ""
        # A dash in the first cell is an empty value, and not the start of a ruled line.
        if first.strip() and first.strip("-") and is_filler(first):
            return None
        return answers[reader.filled_cells(cells)]

    return Listing(
        table=table,
        header=header,
        answer_row=answer_row,
        answer_headings=_SELECT_HEADINGS + (STOCK_HEADINGS if shelf else ()),
        findings=findings,
        marks_duplicates=False,
    )


def _first_sheet_with_requirements(
    sheets: Sequence[Sheet],
) -> tuple[Table, Header, dict[int, ColumnKey]]:
    """The sheet's table and header, and the key of each column that has one."""
    for sheet in sheets:
        table = sheet.read()
        header = find_header(table, lambda cell: key_of(cell) is not None)
        if keys := column_keys(header, _ADDED_HEADINGS):
            return table, header, keys
    message = "no row heads its columns with requirements, such as bore, radial, rpm and hours."
    raise InputError(message, "file")


def _failed_selection(error: InputError) -> Selection:
    """The result for a row that cannot be read. One such row must not stop the others."""
    return Selection(
        candidates=(),
        findings=(Finding("file.row", "error", error.message, fields=(error.field or "",)),),
        total=0,
        unconfirmed=0,
        bearing_loads_lbf=(),
        shaft_growth_in=0.0,
        steps=(),
        conflict=(),
        changes=(),
        why_not=None,
    )


def _answer(
    cells: Sequence[RequirementCell],
    reader: CellReader,
    limit: int,
    defaults: Mapping[str, Any],
    shelf: Shelf | None,
) -> Answer[Selection] | None:
    if not cells:
        return None
    status: RowStatus
    try:
        given: dict[str, Any] = {cell.key.name: reader.value(cell) for cell in cells}
        application = read_application(defaults, given)
        if shelf:
            selection: Selection = select_from_shelf(application, shelf, limit)
        else:
            selection = select_from_catalogs(application, limit)
        status = "selected" if selection.candidates else "no candidate"
    except InputError as error:
        selection, status = _failed_selection(error), "error"
    findings = tuple(each for each in selection.findings if not shelf or each not in shelf.notes)
    in_stock = NO_STOCK_CELLS if shelf else ()
    code = floating_code = description = life_hours = ""
    if selection.candidates:
        best = selection.candidates[0]
        code, description = best.code, best.description
        floating_code = next((each.code for each in best.pair if each.role == "floating"), "")
        life_hours = f"{best.life_hours:.0f}" if best.life_hours else ""
        findings += best.findings
        if isinstance(best, StockedCandidate):
            in_stock = stock_cells(best.in_stock, best.price, best.currency)
    reason = reason_text(findings)
    others = ", ".join(each.code for each in selection.candidates[1:])
    return Answer(
        result=selection,
        status=status,
        good=bool(selection.candidates),
        warned=needs_a_look(findings),
        input=", ".join(f"{cell.key.name} {cell.text}" for cell in cells),
        reason=reason,
        findings=findings,
        added_cells=(
            status,
            code,
            floating_code,
            description,
            life_hours,
            reason,
            others,
            *in_stock,
        ),
        offered_code=code or None,
    )
