"""Fit the widths of columns to their first rows."""

from collections.abc import Iterator, Sequence

_MEASURED_ROWS = 500
_NARROWEST, _WIDEST = 9, 60
# A heading needs room for the button of its filter.
_MARGIN = 3


class ColumnWidths:
    def __init__(self) -> None:
        self._rows = 0
        self._widths: dict[int, int] = {}

    def measure(self, cells: Sequence[str]) -> None:
        self._rows += 1
        if self._rows <= _MEASURED_ROWS:
            for column, cell in enumerate(cells):
                self._widths[column] = max(
                    self._widths.get(column, _NARROWEST), len(cell) + _MARGIN
                )

    def items(self) -> Iterator[tuple[int, int]]:
        """Each column with its width in characters."""
        return ((column, min(width, _WIDEST)) for column, width in self._widths.items())
