"""Write a new xlsx workbook row by row. Text in it never becomes a formula or a link."""

import datetime
import math
import tempfile
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any, Self

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from configurator.caching import Memo
from configurator.spreadsheets.table import (
    LONGEST_CELL,
    XLSX_COLUMNS,
    XLSX_ROWS,
    Row,
    TypedCell,
    is_filled,
    sheet_title,
    too_large_for_xlsx,
)
from configurator.spreadsheets.writing.column_widths import ColumnWidths
from configurator.spreadsheets.xlsx.xml_text import without_surrogates

# The properties of an XlsxWriter format, as pairs so that they can be a key.
_CellStyle = tuple[tuple[str, str | int], ...]

# Freezing a header below a long title block would leave no room to scroll.
_MOST_FROZEN_ROWS = 12
_HEADER_STYLE: _CellStyle = (("bold", True), ("bottom", 1))
_DATE_FORMATS: dict[type, str] = {
    datetime.datetime: "yyyy-mm-dd hh:mm:ss",
    datetime.date: "yyyy-mm-dd",
    datetime.time: "hh:mm:ss",
    datetime.timedelta: "[h]:mm:ss",
}


class NewWorkbook:
    """A workbook that is saved when its `with` block ends without an error."""

    def __init__(self, path: Path) -> None:
        self._scratch = tempfile.TemporaryDirectory()
        options = {"constant_memory": True, "tmpdir": self._scratch.name, "use_zip64": True}
        self._book = xlsxwriter.Workbook(str(path), options)
        self._styles: Memo[_CellStyle, Any] = Memo(lambda style: self._book.add_format(dict(style)))
        self._sheets: dict[str, SheetWriter] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, failed: type[BaseException] | None, *_: object) -> None:
        with self._scratch:
            if failed:
                for sheet in self._book.worksheets():
                    sheet.row_data_fh.close()
                return
            for writer in self._sheets.values():
                writer.finish()
            try:
                self._book.close()
            except FileCreateError as failure:
                # XlsxWriter wraps the OSError, which is what names the cause.
                raise failure.args[0] from None

    def add_sheet(self, name: str, hidden_columns: Collection[int] = ()) -> "SheetWriter":
        title = sheet_title(name, taken=self._sheets)
        writer = SheetWriter(self._book.add_worksheet(title), self._styles, hidden_columns)
        self._sheets[title] = writer
        return writer


class SheetWriter:
    """One sheet of a `NewWorkbook`. Its header gets a filter, and stays in view."""

    def __init__(
        self, sheet: Any, styles: Memo[_CellStyle, Any], hidden_columns: Collection[int]
    ) -> None:
        self._sheet, self._styles, self._hidden_columns = sheet, styles, hidden_columns
        self._row = 0
        self._header_row: int | None = None
        self._header_width = 0
        self._widths = ColumnWidths()

    def add_header(self, cells: Row) -> None:
        self._header_row, self._header_width = self._row, len(cells)
        self._add(cells, dict.fromkeys(range(len(cells)), _HEADER_STYLE))

    def add_row(self, cells: Row, colours: Mapping[int, str]) -> None:
        """Add a row. `colours` gives the background of some of its cells, by column."""
        self._add(cells, {column: (("bg_color", colour),) for column, colour in colours.items()})

    def finish(self) -> None:
        if self._header_row is not None:
            last_row = min(self._row, XLSX_ROWS) - 1
            self._sheet.autofilter(self._header_row, 0, last_row, self._header_width - 1)
            if self._header_row < _MOST_FROZEN_ROWS:
                self._sheet.freeze_panes(self._header_row + 1, 0)
        for column, width in self._widths.items():
            options = {"hidden": column in self._hidden_columns}
            self._sheet.set_column(column, column, width, None, options)

    def _add(self, cells: Row, styles: dict[int, _CellStyle]) -> None:
        if self._row >= XLSX_ROWS and is_filled(cells):
            raise too_large_for_xlsx("rows", XLSX_ROWS - 1)
        if len(cells) > XLSX_COLUMNS:
            raise too_large_for_xlsx("columns", XLSX_COLUMNS)
        if self._header_row is not None:
            self._widths.measure(cells)
        for column, cell in enumerate(cells):
            if cell:
                self._write(column, cell, styles.get(column, ()))
        self._row += 1

    def _write(self, column: int, cell: str, style: _CellStyle) -> None:
        sheet, row = self._sheet, self._row
        value = cell.value if isinstance(cell, TypedCell) else cell
        if isinstance(value, bool):
            sheet.write_boolean(row, column, value, self._styles[style])
        elif isinstance(value, int | float) and math.isfinite(value):
            sheet.write_number(row, column, value, self._styles[style])
        elif date_format := _DATE_FORMATS.get(type(value)):
            sheet.write_datetime(
                row, column, value, self._styles[*style, ("num_format", date_format)]
            )
        else:
            self._write_text(column, cell, style)

    def _write_text(self, column: int, cell: str, style: _CellStyle) -> None:
        sheet, row = self._sheet, self._row
        if len(cell) > LONGEST_CELL:
            raise too_large_for_xlsx(f"characters in a cell (row {row + 1})", LONGEST_CELL)
        # The text format keeps 2-13 from turning into a date when it is typed again. A long
        # text does not get that format, because Excel would show it as ####.
        if len(cell) < 256:
            style = (*style, ("num_format", "@"))
        cell_format = self._styles[style]
        text = without_surrogates(cell)
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would copy this into the file as XML. In pieces, it is escaped.
            sheet.write_rich_string(row, column, text[:1], text[1:2], text[2:], cell_format)
        else:
            sheet.write_string(row, column, text, cell_format)
