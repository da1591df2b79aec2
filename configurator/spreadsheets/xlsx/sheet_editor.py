"""Set cells in one worksheet. A row without such a cell stays exactly as it was written."""

import math
import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from configurator.caching import Memo, cached_attribute
from configurator.errors import InputError
from configurator.spreadsheets.table import (
    LONGEST_CELL,
    XLSX_COLUMNS,
    XLSX_ROWS,
    CellRange,
    TypedCell,
    cell_address,
    column_index,
    too_large_for_xlsx,
)
from configurator.spreadsheets.xlsx.details import filled_columns
from configurator.spreadsheets.xlsx.layout import range_of
from configurator.spreadsheets.xlsx.sheet_xml import CELL, ROW, SheetXml
from configurator.spreadsheets.xlsx.styles import GENERAL, TEXT_FORMAT, Styles
from configurator.spreadsheets.xlsx.xml_text import escaped, tree_text, without_surrogates

_STYLE = re.compile(r' s="(\d+)"')
# This is a hint of which columns a row has, and would be wrong once cells are added.
_SPANS = re.compile(r' spans="[^"]*"')
_ROW_NUMBER = re.compile(r'(<row r="|<c r="[A-Z]+)(\d+)')
_FORMULA = re.compile(r"<f\b")
# A shared formula also names a range, but each of its cells has a formula of its own.
_ARRAY_FORMULA = re.compile(r"""<f\b(?=[^>]*\st=["'](?:array|dataTable))[^>]*\sref=["']([^"']+)""")
# XML cannot hold these characters, so a workbook writes them like _x0007_. An underscore that
# would begin such a code is written in the same way.
_NEEDS_CODE = re.compile(r"[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
# Excel shows a longer text as #### if its cell has the text format.
_LONGEST_IN_TEXT_FORMAT = 255


class _NewCell(NamedTuple):
    text: str
    style: str


class _Ranges:
    """Ranges that do not overlap. The one around a cell is found without trying them all."""

    def __init__(self, ranges: Iterable[CellRange]) -> None:
        top_down = sorted(ranges)
        self._in_column: Memo[int, list[CellRange]] = Memo(
            lambda column: [each for each in top_down if each.left <= column <= each.right]
        )

    def around(self, row: int, column: int) -> CellRange | None:
        ranges = self._in_column[column]
        place = bisect_right(ranges, row, key=lambda each: each.top)
        return ranges[place - 1] if place and ranges[place - 1].bottom >= row else None


class SheetEditor:
    """One sheet of a `WorkbookEditor`. Rows and columns count from 0."""

    def __init__(self, xml: SheetXml, styles: Styles) -> None:
        self.xml, self._styles = xml, styles
        self._new_cells: dict[int, dict[int, _NewCell]] = defaultdict(dict)
        self.has_replaced_cells = False

    def write(
        self, row: int, column: int, text: str, *, colour: str | None = None, bold: bool = False
    ) -> None:
        """Write a cell of ours. A `TypedCell` that holds a number is written as a number."""
        # The text format keeps 2-13 from turning into a date when it is typed again.
        as_text = not isinstance(text, TypedCell) and len(text) <= _LONGEST_IN_TEXT_FORMAT
        style = self._styles.number_of(TEXT_FORMAT if as_text else GENERAL, colour, bold)
        self._set(row, column, _NewCell(text, style))

    def write_like(self, row: int, column: int, text: str, model_column: int) -> None:
        """Write a heading in the style of another in its row, or in bold if that has none."""
        style = self._style_of(row, model_column)
        if style == "0":
            self.write(row, column, text, bold=True)
        else:
            self._set(row, column, _NewCell(text, style))

    def replace(self, row: int, column: int, text: str) -> None:
        """Give one of the user's cells another value, and keep its format.

        Any cell of a merged range stands for the whole range. A formula is never replaced,
        because other cells may share it: ask `holds_formula` first.
        """
        row, column = self._shown_at(row, column)
        if self.holds_formula(row, column):
            address = cell_address(row, column)
            raise InputError(f"output: the cell {address} holds a formula, which stays.", "output")
        self._set(row, column, _NewCell(text, self._style_of(row, column)))
        self.has_replaced_cells = True

    def holds_formula(self, row: int, column: int) -> bool:
        """Whether a formula gives a cell's value: its own, or one that spills into it."""
        row, column = self._shown_at(row, column)
        cell = self._old_cell(row, column)
        is_own = cell is not None and bool(_FORMULA.search(cell["content"] or ""))
        return is_own or self._spilled.around(row, column) is not None

    @cached_attribute
    def array_formulas(self) -> list[CellRange]:
        return list(filter(None, map(CellRange.parse, _ARRAY_FORMULA.findall(self.xml.rows))))

    @cached_attribute
    def filled_columns(self) -> set[int]:
        return filled_columns(self.xml.rows)

    @property
    def has_formulas(self) -> bool:
        return bool(_FORMULA.search(self.xml.rows))

    def move_rows_down(self) -> None:
        """Free the first row. Call it before any cell is set, if nothing refers to rows.

        The grid's last row must hold no value.
        """
        # Some programs write the grid's last row to give all the empty ones their height.
        rows, _, _ = self.xml.rows.partition(f'<row r="{XLSX_ROWS}"')
        rows = _ROW_NUMBER.sub(lambda found: f"{found[1]}{int(found[2]) + 1}", rows)
        self.xml = self.xml._replace(rows=rows)

    def pieces(self) -> Iterator[str]:
        """The XML of the changed sheet."""
        self._update_dimension()
        before, after = re.split(r"<sheetData[^>]*/>", tree_text(self.xml.layout), maxsplit=1)
        yield f"{before}<sheetData>"
        for row in sorted(self._old_rows.keys() | self._new_cells.keys()):
            old = self._old_rows.get(row)
            if old is not None and row not in self._new_cells:
                yield old[0]
            else:
                attributes = _SPANS.sub("", old["attributes"]) if old else ""
                cells = _row_content(row, old, self._new_cells[row])
                yield f'<row r="{row + 1}"{attributes}>{cells}</row>'
        yield f"</sheetData>{after}"

    @cached_attribute
    def _old_rows(self) -> dict[int, re.Match[str]]:
        rows: dict[int, re.Match[str]] = {}
        for row in ROW.finditer(self.xml.rows):
            if rows.setdefault(int(row["number"]) - 1, row) is not row:
                message = f"its row {row['number']} is stored twice. Save the workbook again."
                raise InputError(message, "file")
        return rows

    @cached_attribute
    def _merged(self) -> _Ranges:
        return _Ranges(self.xml.merged)

    @cached_attribute
    def _spilled(self) -> _Ranges:
        return _Ranges(self.array_formulas)

    def _set(self, row: int, column: int, cell: _NewCell) -> None:
        if row >= XLSX_ROWS:
            raise too_large_for_xlsx("rows", XLSX_ROWS - 1)
        if column >= XLSX_COLUMNS:
            raise too_large_for_xlsx("columns", XLSX_COLUMNS)
        self._new_cells[row][column] = cell

    def _shown_at(self, row: int, column: int) -> tuple[int, int]:
        merged = self._merged.around(row, column)
        return (merged.top, merged.left) if merged else (row, column)

    def _old_cell(self, row: int, column: int) -> re.Match[str] | None:
        return _cells_in(self._old_rows.get(row)).get(column)

    def _style_of(self, row: int, column: int) -> str:
        cell = self._old_cell(row, column)
        style = _STYLE.search(cell["attributes"]) if cell else None
        return style[1] if style else "0"

    def _update_dimension(self) -> None:
        """Some readers look no further than the range that the sheet declares."""
        dimension = self.xml.layout.find("dimension")
        declared = range_of(dimension)
        if dimension is not None and declared is not None and self._new_cells:
            rows = [*self._new_cells, *(n for n, old in self._old_rows.items() if old["content"])]
            right = max(declared.right, *map(max, self._new_cells.values()))
            dimension.set("ref", str(CellRange(0, 0, max(rows), right)))


def _cells_in(row: re.Match[str] | None) -> dict[int, re.Match[str]]:
    content = row["content"] if row else None
    return {column_index(cell["letters"]): cell for cell in CELL.finditer(content or "")}


def _row_content(row: int, old: re.Match[str] | None, new: Mapping[int, _NewCell]) -> str:
    cells = {column: _cell_xml(cell_address(row, column), *cell) for column, cell in new.items()}
    content = (old["content"] or "") if old else ""
    last_cell = CELL.match(content, max(content.rfind("<c "), 0))
    # Usually all new cells follow the old ones, which then need not be taken apart.
    if last_cell and column_index(last_cell["letters"]) >= min(new):
        cells = {column: cell[0] for column, cell in _cells_in(old).items()} | cells
        content = ""
    return content + "".join(cells[column] for column in sorted(cells))


def _cell_xml(address: str, cell: str, style: str) -> str:
    """A number or a truth value keeps its type. Anything else is text, and never a formula.

    >>> _cell_xml("A1", "=1<2", "0")
    '<c r="A1" s="0" t="inlineStr"><is><t xml:space="preserve">=1&lt;2</t></is></c>'
    """
    start = f'<c r="{address}" s="{style}"'
    value = cell.value if isinstance(cell, TypedCell) else None
    if isinstance(value, bool):
        return f'{start} t="b"><v>{int(value)}</v></c>'
    if isinstance(value, int | float) and math.isfinite(value):
        return f"{start}><v>{value!r}</v></c>"
    if not cell:
        return f"{start}/>"
    if len(cell) > LONGEST_CELL:
        raise too_large_for_xlsx(f"characters in a cell ({address})", LONGEST_CELL)
    text = _NEEDS_CODE.sub(lambda found: f"_x{ord(found[0]):04X}_", without_surrogates(cell))
    return f'{start} t="inlineStr"><is><t xml:space="preserve">{escaped(text)}</t></is></c>'
