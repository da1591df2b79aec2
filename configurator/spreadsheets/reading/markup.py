"""Read the HTML tables and Excel 2003 XML that business systems export under the name .xls."""

import io
import re
from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from html.parser import HTMLParser
from typing import IO

from configurator.errors import InputError
from configurator.spreadsheets.reading.details import fill_merged
from configurator.spreadsheets.reading.encoding import Decoding
from configurator.spreadsheets.table import (
    LARGEST_MARKUP,
    MOST_WORKBOOK_CELLS,
    XLSX_ROWS,
    CellRange,
    Row,
    Sheet,
    Table,
    TypedCell,
    limit_error,
)

_MARKUP_START = re.compile(
    r"[\s\ufeff]*<(?:\?xml|!doctype|html|table|meta|head|body|style|div)\b", re.I
)
# A cell may span or skip this many columns, so that a small file cannot fill the memory.
_MOST_SPANNED_COLUMNS = 256
_CELLS = ("td", "th", "cell")


def is_markup(start: str) -> bool:
    return bool(_MARKUP_START.match(start))


def read_markup(stream: IO[bytes], decoding: Decoding) -> list[Sheet]:
    if stream.seek(0, io.SEEK_END) > LARGEST_MARKUP:
        raise limit_error("bytes of HTML or XML", LARGEST_MARKUP)
    parser = _TableParser()
    try:
        parser.feed("".join(line for block in decoding.blocks(stream) for line in block))
    except AssertionError:  # This is how html.parser reports a broken declaration.
        raise InputError("its HTML or XML is damaged. Save it as CSV or xlsx.", "file") from None
    if not any(parser.sheets.values()):
        raise InputError("it is HTML or XML with no table. Save it as CSV or xlsx.", "file")

    def table(name: str) -> Table:
        rows = [[_tidied(cell) for cell in row] for row in parser.sheets[name]]
        merged = tuple(parser.merged[name])
        fill_merged(rows, merged)
        return Table(
            lambda: iter(rows), len(rows), sheet=name, findings=decoding.findings, merged=merged
        )

    return [Sheet(name, partial(table, name)) for name, rows in parser.sheets.items() if rows]


def _tidied(cell: str) -> str:
    return cell if isinstance(cell, TypedCell) else " ".join(cell.split())


def _count(attribute: str | None, most: int) -> int:
    """The number in an attribute such as `colspan`, or 0 if it is missing or not a number."""
    if attribute and re.fullmatch("[0-9]{1,9}", attribute.strip()):
        return min(int(attribute), most)
    return 0


class _TableParser(HTMLParser):
    """Collect the rows by worksheet. All tables of an HTML page make one, as they do in Excel."""

    def __init__(self) -> None:
        super().__init__()
        self._name = "Sheet1"
        self.sheets: dict[str, list[Row]] = defaultdict(list)
        self.merged: dict[str, list[CellRange]] = defaultdict(list)
        self._cells = 0
        self._column: int | None = None
        self._is_number = False
        self._formula = ""
        # The last row of the merged cell that covers a column. Rows below its first leave it out.
        self._covered_until: dict[int, int] = {}

    @property
    def _rows(self) -> list[Row]:
        return self.sheets[self._name]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = dict(attrs)
        if tag in ("worksheet", "tr", "row", "comment", *_CELLS):
            self._end_cell()
        if tag == "worksheet":
            self._name = attributes.get("ss:name") or "Sheet1"
        elif tag in ("tr", "row"):
            # Excel's XML leaves empty rows out, and gives the next row its number.
            skipped = _count(attributes.get("ss:index"), XLSX_ROWS) - 1 - len(self._rows)
            self._count_cells(skipped)
            self._rows.extend([] for _ in range(max(skipped, 0) + 1))
        elif tag in _CELLS and self._rows:
            self._start_cell(attributes)
        elif tag in ("data", "ss:data"):
            self._is_number = attributes.get("ss:type") == "Number"
            self._formula = ""
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in (*_CELLS, "table"):
            self._end_cell()
        if tag in ("table", "thead", "tbody"):
            self._end_merged_cells()

    def handle_data(self, data: str) -> None:
        if self._column is not None:
            self._rows[-1][self._column] += data

    def _start_cell(self, attributes: Mapping[str, str | None]) -> None:
        row, number = self._rows[-1], len(self._rows) - 1
        column = max(len(row), _count(attributes.get("ss:index"), _MOST_SPANNED_COLUMNS) - 1)
        while self._covered_until.get(column, -1) >= number:
            column += 1
        width = _span(attributes, "colspan", "ss:mergeacross", _MOST_SPANNED_COLUMNS)
        height = _span(attributes, "rowspan", "ss:mergedown", XLSX_ROWS)
        if attributes.get("rowspan") == "0":  # In HTML, this reaches to the end of the table.
            height = XLSX_ROWS
        if width > 1 or height > 1:
            merged = CellRange(number, column, number + height - 1, column + width - 1)
            self.merged[self._name].append(merged)
            self._covered_until |= dict.fromkeys(range(column, column + width), merged.bottom)
        self._count_cells(column + width - len(row))
        row += [""] * (column + width - len(row))
        self._column, self._is_number = column, False
        self._formula = attributes.get("ss:formula") or ""

    def _end_cell(self) -> None:
        if self._column is None:
            return
        row = self._rows[-1]
        if self._formula:  # No data has followed it.
            row[self._column] = self._formula
        elif self._is_number:
            with suppress(ValueError):
                row[self._column] = TypedCell.of(float(row[self._column]))
        self._column = None

    def _end_merged_cells(self) -> None:
        """A merged cell cannot reach into the next table, whatever it declares."""
        last_row, merged = len(self._rows) - 1, self.merged[self._name]
        if any(bottom > last_row for bottom in self._covered_until.values()):
            merged[:] = [each._replace(bottom=min(each.bottom, last_row)) for each in merged]
        self._covered_until.clear()

    def _count_cells(self, added: int) -> None:
        self._cells += max(added, 0)
        if self._cells > MOST_WORKBOOK_CELLS:
            raise limit_error("cells", MOST_WORKBOOK_CELLS)


def _span(attributes: Mapping[str, str | None], in_html: str, in_xml: str, most: int) -> int:
    """HTML counts all the rows or columns of a cell, and Excel's XML those after the first."""
    return max(_count(attributes.get(in_html), most), _count(attributes.get(in_xml), most) + 1)
