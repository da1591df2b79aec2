"""Notice what a run would otherwise pass over in silence: codes in other columns, and order lines
that have no code."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import islice

from configurator.caching import cached_attribute
from configurator.lists.answers import Answer, is_filler
from configurator.lists.reading.columns import Columns
from configurator.lists.reading.header import Header
from configurator.lists.reading.row_verdict import RowVerdict
from configurator.matching.words import has_digit
from configurator.messages import InputName, Message
from configurator.quantities import read_amount
from configurator.results import Finding
from configurator.spreadsheets.table import Row, Table, cell_at

_MOST_ROWS_NAMED = 5


class _Places:
    """A count of rows, with the first few of them in words."""

    def __init__(self) -> None:
        self.count = 0
        self._first: list[str] = []

    def add(self, place: str) -> None:
        self.count += 1
        if self.count <= _MOST_ROWS_NAMED:
            self._first.append(place)

    def __str__(self) -> str:
        more = self.count - len(self._first)
        return ", ".join(self._first) + (f" and {more:,} more" if more else "")


class Unchecked:
    """Is shown each row of data with its answer, and gives its warnings after the last one."""

    def __init__(
        self,
        table: Table,
        header: Header,
        columns: Columns,
        code_in: Callable[[int, Row], RowVerdict | None],
    ) -> None:
        self._header, self._code_in = header, code_in
        self._codes = {column: _Places() for column in columns.skipped}
        self.has_columns = bool(columns.skipped)
        self._further_codes = columns.further_codes
        self._without_code = _Places()
        self._quantity = columns.quantity
        self._table, self._first_row = table, header.rows_before_data

    def see(self, number: int, cells: Row, answer: Answer[object] | None) -> None:
        if answer is None and self._is_order_line(number, cells):
            self._without_code.add(f"row {number}")
        for column, places in self._codes.items():
            # A further number of the part has been read already, unless the row had a code of ours.
            if column in self._further_codes and (answer is None or answer.group != "ours"):
                continue
            found = self._code_in(column, cells) if column < len(cells) else None
            if found and (answer is None or found.part is None or found.part != answer.part):
                verdict = found.verdict
                status = "another maker's" if found.reference else verdict.status
                places.add(f"{verdict.code or verdict.input} in row {number} ({status})")

    def findings(self) -> Iterator[Finding]:
        for column, places in self._codes.items():
            if places.count:
                name = self._header.column_name(column)
                message = Message(
                    "The column {name} also holds codes, which have no verdict of their own: "
                    "{places}. Check them with {column}.",
                    name=name,
                    places=str(places),
                    column=InputName("column", name),
                )
                yield Finding("file.other-column", "warning", message)
        if self._without_code.count:
            text = f"These lines have no code, and so are not checked: {self._without_code}."
            yield Finding("file.no-code", "warning", text)

    def _is_order_line(self, number: int, cells: Row) -> bool:
        """Whether a row has a quantity, or several cells with a figure, and is no total."""
        filled = [cell for cell in cells if cell.strip()]
        if not any(map(has_digit, filled)) or any(map(is_filler, filled)):
            return False
        if len(filled) > 1:
            return True
        count = self._count_in(cells)
        return bool(count) and not self._is_total(number, count)

    def _count_in(self, cells: Row) -> Fraction:
        figure = read_amount(cell_at(cells, self._quantity))
        return figure.number if figure else Fraction()

    def _is_total(self, number: int, count: Fraction) -> bool:
        """Whether a quantity without a label is the sum of several above it, in the last row."""
        *above, (last, _) = self._counts
        return number == last and len(above) > 1 and count == sum(each for _, each in above)

    @cached_attribute
    def _counts(self) -> list[tuple[int, Fraction]]:
        rows = islice(enumerate(self._table.rows(), 1), self._first_row, None)
        return [(number, count) for number, cells in rows if (count := self._count_in(cells))]
