"""An xlsx sheet written row by row, in which text is never a formula or a link."""

import datetime
import math
import re
import tempfile
from pathlib import Path
from typing import Any, Self

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from configurator.caching import Memo
from configurator.errors import InputError
from configurator.spreadsheets.table import LONGEST_CELL, Row, Typed

Style = tuple[tuple[str, Any], ...]

_MOST_ROWS = 1_048_576
_MOST_COLUMNS = 16_384
_WIDEST = 60
_MEASURED_ROWS = 500
_DATES: dict[type, str] = {
    datetime.datetime: "yyyy-mm-dd hh:mm:ss",
    datetime.date: "yyyy-mm-dd",
    datetime.time: "hh:mm:ss",
    datetime.timedelta: "[h]:mm:ss",
}
_NOT_XML = re.compile("[\ud800-\udfff]")


def _too_large(what: str, limit: int) -> InputError:
    return InputError(f"output: xlsx holds at most {limit:,} {what}. Write .csv instead.", "output")


class SheetWriter:
    def __init__(self, path: Path, name: str | None, height: int) -> None:
        if height > _MOST_ROWS:
            raise _too_large("rows", _MOST_ROWS - 1)
        self._scratch = tempfile.TemporaryDirectory()
        options = {"constant_memory": True, "tmpdir": self._scratch.name, "use_zip64": True}
        self._book = xlsxwriter.Workbook(str(path), options)
        title = re.sub(r"[][:*?/\\'\0-\x1f]", " ", name or "")[:31].strip()
        self._sheet = self._book.add_worksheet(title or "Checked")
        self._styles: Memo[Style, Any] = Memo(lambda style: self._book.add_format(dict(style)))
        self._row = 0
        self._header: tuple[int, int] | None = None
        self._widths: dict[int, int] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, failed: type[BaseException] | None, *_: object) -> None:
        with self._scratch:
            if failed:
                self._sheet.row_data_fh.close()
                return
            if self._header:
                row, width = self._header
                self._sheet.autofilter(row, 0, max(self._row - 1, row), width - 1)
                if row < 12:  # a long title block would leave no room to scroll
                    self._sheet.freeze_panes(row + 1, 0)
            for column, width in self._widths.items():
                self._sheet.set_column(column, column, min(width + 3, _WIDEST))
            try:
                self._book.close()
            except FileCreateError as failure:
                raise failure.args[0] from None

    def add_header(self, cells: Row) -> None:
        self._header = (self._row, len(cells))
        self._add(cells, dict.fromkeys(range(len(cells)), (("bold", True), ("bottom", 1))))

    def add_row(self, cells: Row, fill: tuple[int, str] | None = None) -> None:
        """`fill` is a column and its cell's colour."""
        self._add(cells, {fill[0]: (("bg_color", fill[1]),)} if fill else {})

    def _add(self, cells: Row, styles: dict[int, Style]) -> None:
        if len(cells) > _MOST_COLUMNS:
            raise _too_large("columns", _MOST_COLUMNS)
        measured = self._header and self._row < self._header[0] + _MEASURED_ROWS
        for column, cell in enumerate(cells):
            if cell:
                self._write(column, cell, styles.get(column, ()))
                if measured:
                    self._widths[column] = max(self._widths.get(column, 6), len(cell))
        self._row += 1

    def _write(self, column: int, cell: str, style: Style) -> None:
        sheet, row = self._sheet, self._row
        value = cell.value if isinstance(cell, Typed) else cell
        if isinstance(value, bool):
            sheet.write_boolean(row, column, value, self._styles[style])
        elif isinstance(value, int | float) and math.isfinite(value):
            sheet.write_number(row, column, value, self._styles[style])
        elif shown := _DATES.get(type(value)):
            sheet.write_datetime(row, column, value, self._styles[*style, ("num_format", shown)])
        else:
            if len(cell) > LONGEST_CELL:
                raise _too_large(f"characters in a cell (row {row + 1})", LONGEST_CELL)
            # The text format keeps a retyped 2-13 from turning into a date. Excel shows a long
            # text in it as ####.
            as_text = self._styles[(*style, ("num_format", "@")) if len(cell) < 256 else style]
            text = _NOT_XML.sub("\ufffd", cell)
            if text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take it for XML
                sheet.write_rich_string(row, column, text[:1], text[1:2], text[2:], as_text)
            else:
                sheet.write_string(row, column, text, as_text)
