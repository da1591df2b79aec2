"""A block of our own columns in a sheet: its headings, its cells and their widths."""

from collections.abc import Mapping, Sequence

from configurator.spreadsheets.table import CellRange
from configurator.spreadsheets.writing.column_widths import ColumnWidths
from configurator.spreadsheets.xlsx.layout import add_filter, show_column
from configurator.spreadsheets.xlsx.sheet_editor import SheetEditor


class AddedColumns:
    """Columns from `first_column` on, below headings in `header_row`. Both count from 0."""

    def __init__(
        self, sheet: SheetEditor, header_row: int, first_column: int, headings: Sequence[str]
    ) -> None:
        self._sheet, self.header_row, self.first_column = sheet, header_row, first_column
        self._last_row, self._last_column = header_row, first_column + len(headings) - 1
        self._widths = ColumnWidths()
        self._widths.measure(headings)
        # The first column of a new filter over these columns, or None if they get none.
        self.filter_from: int | None = None
        for column, heading in enumerate(headings, first_column):
            sheet.write_like(header_row, column, heading, model_column=first_column - 1)

    def set_row(self, row: int, cells: Sequence[str], colours: Mapping[int, str]) -> None:
        """Fill a row. `colours` gives the background of some cells, by their place in `cells`."""
        self._last_row = max(self._last_row, row)
        self._widths.measure(cells)
        for place, cell in enumerate(cells):
            if cell:
                self._sheet.write(row, self.first_column + place, cell, colour=colours.get(place))

    def add_row(self, cells: Sequence[str], colours: Mapping[int, str]) -> None:
        """Fill the row below the last one."""
        self.set_row(self._last_row + 1, cells, colours)

    def finish(self) -> None:
        layout = self._sheet.xml.layout
        for place, width in self._widths.items():
            show_column(layout, self.first_column + place, width)
        if self.filter_from is not None:
            cells = CellRange(self.header_row, self.filter_from, self._last_row, self._last_column)
            add_filter(layout, cells)
