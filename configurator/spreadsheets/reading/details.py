"""What python-calamine does not tell about a sheet, and how that completes the sheet's values.

Calamine gives an error cell or a formula without a value as empty, 123 for a number that is
shown as 000123, and a merged cell only in its first row. It also holds a sheet as a full
rectangle, so one distant cell in a small file could take all the memory.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from configurator.errors import InputError, quoted
from configurator.results import Finding
from configurator.spreadsheets.table import (
    MOST_WORKBOOK_CELLS,
    CellRange,
    CellValue,
    column_letters,
    limit_error,
)

# A row and a column, counted from 0.
CellPlace = tuple[int, int]
Values = list[list[str | CellValue]]
Value = TypeVar("Value", str, str | CellValue)


@dataclass
class SheetDetails:
    # The error or the formula of each cell that has no value.
    faults: dict[CellPlace, str] = field(default_factory=dict)
    # The number of digits that a cell's format pads its number to.
    padding: dict[CellPlace, int] = field(default_factory=dict)
    merged: list[CellRange] = field(default_factory=list)
    hidden_columns: list[int] = field(default_factory=list)
    totals: list[CellRange] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    def complete(self, values: Values) -> None:
        """Change calamine's values to what the sheet shows."""
        self._add_faults(values)
        for (row, column), digits in self.padding.items():
            value = values[row][column] if row < len(values) and column < len(values[row]) else None
            if isinstance(value, int | float) and value >= 0 and float(value).is_integer():
                values[row][column] = f"{value:0{digits}.0f}"
        fill_merged(values, self.merged)

    def _add_faults(self, values: Values) -> None:
        if not self.faults:
            return
        # Calamine's rectangle ends at the last value, and a formula may stand beyond it.
        height = max(row for row, _ in self.faults) + 1
        width = max(column for _, column in self.faults) + 1
        width = max(width, len(values[0]) if values else 0)
        values.extend([] for _ in range(height - len(values)))
        for cells in values:
            cells.extend([""] * (width - len(cells)))
        for (row, column), text in self.faults.items():
            values[row][column] = text


def fill_merged(rows: Sequence[list[Value]], merged: Iterable[CellRange]) -> None:
    """Repeat the value of each merged cell in all its rows.

    It is not repeated across columns, where a title would look like a row of headings. A row
    with nothing of its own stays empty, because it only makes the row above it taller.

    >>> rows = [["Rex", "A"], ["", "B"], ["", ""]]
    >>> fill_merged(rows, [CellRange(0, 0, 2, 0)])
    >>> rows
    [['Rex', 'A'], ['Rex', 'B'], ['', '']]
    """
    cells_covered = 0
    for top, left, bottom, _ in merged:
        if top >= len(rows) or left >= len(rows[top]):
            continue
        below = rows[top + 1 : bottom + 1]
        cells_covered += len(below)
        if cells_covered > MOST_WORKBOOK_CELLS:
            raise limit_error("merged cells", MOST_WORKBOOK_CELLS)
        for cells in below:
            if any(cell != "" for cell in cells):
                cells.extend([""] * (left + 1 - len(cells)))
                cells[left] = rows[top][left]


def padded_digits(number_format: str) -> int | None:
    """The number of digits of a format such as 000000, or None for any other format."""
    return len(number_format) if re.fullmatch("0{2,30}", number_format) else None


def check_extent(sheet: str, height: int, width: int) -> None:
    if height * width > MOST_WORKBOOK_CELLS:
        message = (
            f"the sheet {quoted(sheet)} reaches row {height:,} and column "
            f"{column_letters(width - 1)}, past the limit of {MOST_WORKBOOK_CELLS:,} cells. "
            "Clear any stray cell, or save it as CSV."
        )
        raise InputError(message, "file")
