"""The rows of a table that is kept in a CSV file or a workbook beside its YAML file."""

import datetime
import os
import re
from collections.abc import Iterable, Sequence
from itertools import islice, zip_longest
from pathlib import Path
from typing import NamedTuple

from configurator.catalog.cells import Column, printed_unit, read_heading, read_key
from configurator.catalog.facts import TERMS
from configurator.catalog.schema import TableSpec
from configurator.errors import CatalogError, InputError, quoted
from configurator.messages import Style, render
from configurator.quantities import (
    DecimalMark,
    WrittenFigure,
    decimal_marks,
    read_date,
    read_figure,
)
from configurator.spreadsheets.cell_faults import cell_fault
from configurator.spreadsheets.reading.opening import open_sheets
from configurator.spreadsheets.table import Row, TypedCell, column_letters, is_filled, limit_error

# Some programs export 012 as ="012", so that a spreadsheet keeps it as text.
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')
_AS_TEXT = "Format the column as text, and type the cell again"


def _undamaged(cell: str) -> str:
    """A cell's text with plain spaces. Raises ValueError if it is an error or a date."""
    text = " ".join(cell.replace("\0", "").split())
    if kept := _KEPT_AS_TEXT.fullmatch(text):
        text = kept[1]
    if fault := cell_fault(text):
        raise ValueError(fault)
    value = cell.value if isinstance(cell, TypedCell) else None
    is_date = isinstance(value, datetime.date | datetime.time | datetime.timedelta)
    if is_date or read_date(text):
        cause = "is a date, which is what a spreadsheet makes of a size such as 1-7/8"
        raise ValueError(f"{quoted(text)} {cause}. {_AS_TEXT}")
    return text


def _key_text(cell: str) -> str:
    """A key cell. Raises ValueError if it may be one number or a list of two."""
    text = _undamaged(cell)
    if re.fullmatch(r"\d+,\d+ ?(?:mm|in)?", text):
        cause = "may be one number or two values"
        raise ValueError(
            f"{quoted(text)} {cause}. Write a decimal point, or a space after the comma"
        )
    return text


def _decimal_mark(figures: Iterable[str], delimiter: str | None) -> DecimalMark | None:
    """The decimal mark that a file's figures show, or None if they leave it open.

    >>> _decimal_mark(["14.000", "2,75"], ";"), _decimal_mark(["14.000", "3"], ";")
    (',', None)
    """
    shown = decimal_marks(map(_typed_number, figures))
    if not shown and delimiter == ",":
        # Where the comma is the decimal mark, a spreadsheet does not put it between cells.
        return "."
    return shown.pop() if len(shown) == 1 else None


def _figure_text(cell: str, mark: DecimalMark | None) -> str:
    """A figure with a decimal point and no thousands marks. Raises ValueError with the cause.

    >>> _figure_text("14.000", ","), _figure_text("2,75", None), _figure_text("1-7/8", ".")
    ('14000', '2.75', '1-7/8')
    """
    text = _undamaged(cell)
    figure = None if isinstance(cell, TypedCell) else _typed_number(text)
    if figure is None:
        return text
    number = figure.settled(mark)
    if number is None:
        decimal, whole = sorted(figure.readings.values(), key=abs)
        advice = f"Write {whole} or {float(decimal):.4f}"
        raise ValueError(f"{quoted(text)} can be read in two ways. {advice}")
    # A rule compares a number without a unit as text, so the digits stay as they are written.
    used = next(each for each, reading in figure.readings.items() if reading == number)
    return re.sub("[ '.]" if used == "," else "[ ',]", "", text).replace(",", ".")


def _typed_number(cell: str) -> WrittenFigure | None:
    """A number that was typed as text, and whose marks may therefore be any country's."""
    figure = None if isinstance(cell, TypedCell) else read_figure(cell)
    return figure if figure and not (figure.label or figure.is_fraction) else None


_MOST_ROWS = 100_000
# The readers advise an input such as `sheet`, and a table has keys of the same names.
_NAMING_KEYS = Style(name_input=lambda name, value: f"`{name}:`")
_TOTAL = re.compile(r"(?:grand |sub-?)?totals?:?|sum:?", re.IGNORECASE)
# A spreadsheet has its unit in the heading, where a YAML table has it beside each bore.
_BORE_HEADINGS = {"shaft [mm]": "mm", "shaft [in]": "in"}
_HEADING = re.compile(r"(?P<name>.*?) ?(?:[\[(] ?(?P<unit>[^\])]*?) ?[\])])?")

NumberedRows = list[tuple[int, list[str]]]


class FileRows(NamedTuple):
    """`rows` has the cells as a YAML table would write them, by the sheet's own row numbers."""

    path: Path
    headings: list[Column]
    rows: NumberedRows
    # What the spreadsheet reader was unsure of, such as a text file's encoding.
    doubts: list[str]


def read_table_file(spec: TableSpec, yaml_path: Path) -> FileRows:
    """Read the file that a table names. An error gives that file, the row and the column."""
    path = _path_inside_folder(spec, yaml_path)
    try:
        with open_sheets(path, spec.sheet, spec.encoding) as sheets:
            if len(sheets) != 1:
                names = ", ".join(quoted(each.name) for each in sheets)
                raise InputError(f"it has the sheets {names}. Name one with `sheet:`.")
            table = sheets[0].read()
            rows = list(islice(table.rows(), _MOST_ROWS + 1))
            if len(rows) > _MOST_ROWS:
                raise limit_error("rows", _MOST_ROWS)
    except InputError as error:
        cause = render(error.message, _NAMING_KEYS)
        raise CatalogError(path, f"table {spec.id}", cause) from None
    headings, cells = _SheetReader(spec, path).read(rows, table.delimiter)
    doubts = [render(each.message, _NAMING_KEYS) for each in table.findings]
    return FileRows(path, headings, cells, doubts)


def _path_inside_folder(spec: TableSpec, yaml_path: Path) -> Path:
    """A catalog may come from anyone, so neither `..` nor a link may lead out of its folder."""
    name, folder = spec.file or "", yaml_path.parent
    path = folder / name.replace("\\", "/")
    if "\0" in name or not Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder)):
        cause = "is outside the folder of this file"
    elif not os.path.isfile(path):
        cause = "is not a file in the folder of this file"
    else:
        return path
    raise CatalogError(yaml_path, f"table {spec.id}", f"file: {quoted(name)} {cause}")


def _plain_heading(cell: str) -> str:
    """A heading as a YAML table writes it.

    >>> _plain_heading(" Centre height (mm) ")
    'centre_height [mm]'
    """
    match = _HEADING.fullmatch(" ".join(cell.split()))
    assert match is not None
    name = re.sub("[- ]+", "_", match["name"].lower())
    unit = match["unit"]
    return f"{name} [{printed_unit(unit) or unit}]" if unit else name


def _units_in(row: Row) -> list[str] | None:
    """The unit in each cell, if this is a row of nothing but units."""
    units = [printed_unit(cell.strip(" []()")) for cell in row]
    return None if None in units else [unit or "" for unit in units]


def _holds_figures(column: Column) -> bool:
    return bool(column.printed_unit) or (column.name in TERMS and TERMS[column.name].numeric)


class _SheetReader:
    """Finds the headings below any title, and reads the rows below those."""

    def __init__(self, spec: TableSpec, path: Path) -> None:
        self._spec, self._path = spec, path
        self._bore_unit = ""

    def read(self, rows: Sequence[Row], delimiter: str | None) -> tuple[list[Column], NumberedRows]:
        filled = [(number, row) for number, row in enumerate(rows, 1) if is_filled(row)]
        start = self._heading_position(filled)
        heading_number, heading_row = filled[start]
        below = filled[start + 1 :]
        headings = heading_row
        if below and (units := _units_in(below[0][1])):
            pairs = zip_longest(heading_row, units, fillvalue="")
            headings = [f"{name} [{unit}]" if unit else name for name, unit in pairs]
            del below[0]
        columns = self._columns(heading_number, headings)
        body = [
            (number, row + [""] * (len(heading_row) - len(row)))
            for number, row in below
            if row != heading_row and not row[0].startswith("# ")
        ]
        if not body:
            raise self._error(f"row {heading_number}", "has headings, but no row below them")
        figures = [row[i] for _, row in body for i in columns if _holds_figures(columns[i])]
        mark = _decimal_mark(figures, delimiter)
        read = [(number, self._cells(number, row, columns, mark)) for number, row in body]
        return list(columns.values()), read

    def _error(self, place: str, cause: str) -> CatalogError:
        return CatalogError(self._path, f"table {self._spec.id}, {place}", cause)

    def _heading_position(self, filled: Sequence[tuple[int, Row]]) -> int:
        """The first row that names every key and something more; a title names one thing."""
        for position, (_, row) in enumerate(filled):
            names = {_plain_heading(cell).partition(" [")[0] for cell in row} - {""}
            if names.issuperset(self._spec.keys) and (len(names) > 1 or self._spec.keys):
                return position
        if filled and not self._spec.keys:
            return 0
        wanted = " and ".join(self._spec.keys) or "anything"
        raise self._error("headings", f"no row has a column headed {wanted}")

    def _columns(self, number: int, row: Row) -> dict[int, Column]:
        """The columns by their position. One without a heading is left out."""
        columns = {}
        for index, cell in enumerate(row):
            heading = _plain_heading(cell)
            if heading in _BORE_HEADINGS:
                heading, self._bore_unit = "shaft [bore]", _BORE_HEADINGS[heading]
            try:
                if heading:
                    columns[index] = read_heading(heading, self._spec.keys)
            except ValueError as error:
                place = f"row {number}, column {column_letters(index)}"
                raise self._error(place, str(error)) from None
        return columns

    def _cells(
        self, number: int, row: Row, columns: dict[int, Column], mark: DecimalMark | None
    ) -> list[str]:
        cells = []
        for index, cell in enumerate(row):
            try:
                if index in columns:
                    cells.append(self._text(columns[index], cell, mark))
                elif cell.strip():
                    raise ValueError(f"{quoted(cell)} stands under no heading")
            except ValueError as error:
                place = f"row {number}, column {column_letters(index)}"
                raise self._error(place, str(error)) from None
        self._refuse_footer(number, dict(zip(columns.values(), cells, strict=True)))
        return cells

    def _refuse_footer(self, number: int, cells: dict[Column, str]) -> None:
        """A row of totals, or a note below the table, would otherwise become one more size."""
        keys = [text for column, text in cells.items() if column.name in self._spec.keys]
        facts = [text for column, text in cells.items() if column.name not in self._spec.keys]
        if any(_TOTAL.fullmatch(key) for key in keys):
            raise self._error(f"row {number}", "is a row of totals. Delete it")
        if facts and not any(facts):
            cause = "has only a key. Delete it if it is a note, or write ? for a figure not known"
            raise self._error(f"row {number}", cause)

    def _text(self, column: Column, cell: str, mark: DecimalMark | None) -> str:
        """The cell is also tried here, since only here can an error name its column."""
        if column.name in self._spec.keys:
            text = self._with_bore_unit(column, _key_text(cell))
            read_key(column.name, text)
            return text
        text = _figure_text(cell, mark) if _holds_figures(column) else _undamaged(cell)
        text = self._with_bore_unit(column, text)
        if column.name in TERMS and text.lower() in TERMS[column.name].choices:
            text = text.lower()
        if text:
            column.read(text)
        return text

    def _with_bore_unit(self, column: Column, text: str) -> str:
        """Write the heading's unit after each bare number in the column of shafts."""
        if column.name != "shaft":
            return text
        return re.sub(r"(?<=\d)(?=,|$)", self._bore_unit, text)
