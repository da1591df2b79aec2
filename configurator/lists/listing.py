"""An open list: go through its rows, answer each, and count the answers."""

from collections.abc import Callable, Generator, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Generic, NamedTuple

from configurator.lists.answers import Answer, PartKey, Result
from configurator.lists.reading.columns import Columns
from configurator.lists.reading.header import Header
from configurator.lists.reading.headings import normalise_heading
from configurator.lists.reading.unchecked import Unchecked
from configurator.lists.tally import Tally
from configurator.messages import PLAIN, Style, render
from configurator.results import Finding
from configurator.spreadsheets.table import Row, Table, column_letters

_ROWS_PER_PROGRESS_STEP = 16


class Entry(NamedTuple, Generic[Result]):
    """One row of a list. Titles, headers, totals and empty rows have no answer."""

    number: int
    cells: Row
    answer: Answer[Result] | None
    # The number of the first row with the same part, if that is an earlier row.
    duplicate_of: int | None


Entries = Generator[Entry[Result], None, None]


@dataclass(kw_only=True)
class Listing(Generic[Result]):
    """A table with the function that answers its rows. It serves one run, in one thread."""

    table: Table
    header: Header
    answer_row: Callable[[Row], Answer[Result] | None]
    # The headings over each answer's `added_cells`.
    answer_headings: Sequence[str]
    # What there is to say about the file as a whole.
    findings: tuple[Finding, ...]
    # What a message calls the code column, if the list has one.
    column: str | None = None
    # These two are None in a list of requirements.
    columns: Columns | None = None
    watch_for_unchecked: Callable[[], Unchecked] | None = None
    marks_duplicates: bool = True
    # The style of the messages in a file that is written.
    style: Style = PLAIN
    tally: Tally = field(default_factory=Tally)
    # This is called with the number of rows that were read since its last call.
    on_progress: Callable[[int], None] = lambda rows: None

    @property
    def added_headings(self) -> list[str]:
        """The headings of all added columns, made different from those that the list has."""
        # A header of two rows has headings that are joined, and cells that are not.
        rows = (self.header.headings, *self.header.written_rows)
        taken = {normalise_heading(cell) for row in rows for cell in row}
        wanted = list(self.answer_headings)
        if self.marks_duplicates:
            wanted.append("duplicate of row")
        added = []
        for heading in wanted:
            while normalise_heading(heading) in taken:
                heading += " (checked)"
            added.append(heading)
        return added

    @property
    def own_headings(self) -> Row:
        """The header row as the user wrote it, or headings made up for a list that has none."""
        header = self.header
        if header.row is None:
            return [f"column {column_letters(column)}" for column in range(header.width)]
        return header.written_rows[-2 if header.has_row_of_units else -1]

    @property
    def header_cells(self) -> Row:
        return self.with_added(self.own_headings, self.added_headings)

    def added_cells(self, answer_cells: Sequence[str], duplicate_of: int | None) -> Row:
        """The cells under `added_headings`."""
        cells = [render(cell, self.style) for cell in answer_cells]
        if not self.marks_duplicates:
            return cells
        # A list without a header gets one, which moves every row down by one.
        return [*cells, str(duplicate_of + (self.header.row is None)) if duplicate_of else ""]

    def row_cells(self, entry: Entry[Result]) -> Row:
        """A row as it is written back."""
        if entry.answer is None:
            return entry.cells
        added = self.added_cells(entry.answer.added_cells, entry.duplicate_of)
        return self.with_added(entry.cells, added)

    def with_added(self, cells: Row, added: Row) -> Row:
        """Put the added cells after the list's own columns. Any surplus cells follow them."""
        width = self.header.width
        return [*cells[:width], *[""] * (width - len(cells)), *added, *cells[width:]]

    def entries(self) -> Iterator[Entry[Result]]:
        """Yield every row in order. `tally` and `findings` are complete after the last one."""
        tally = self.tally = Tally()
        rows_before_data, header_rows = self.header.rows_before_data, self.header.written_rows
        first_rows: dict[PartKey, int] = {}
        unchecked = self.watch_for_unchecked() if self.watch_for_unchecked else None
        totals = self._rows_of_totals()
        number = 0
        for number, cells in enumerate(self.table.rows(), 1):
            if number % _ROWS_PER_PROGRESS_STEP == 0:
                self.on_progress(_ROWS_PER_PROGRESS_STEP)
            # A printed report repeats its header on each page.
            is_data = number > rows_before_data and cells not in header_rows
            is_data = is_data and number not in totals
            answer = self.answer_row(cells) if is_data else None
            if unchecked and is_data and (answer is None or unchecked.has_columns):
                unchecked.see(number, cells, answer)
            duplicate_of = None
            if answer is not None:
                tally.add(number, answer)
                if answer.part and (first := first_rows.setdefault(answer.part, number)) < number:
                    duplicate_of = first
                    tally.duplicates += 1
            yield Entry(number, cells, answer, duplicate_of)
        self.on_progress(number % _ROWS_PER_PROGRESS_STEP)
        if unchecked and (warnings := list(unchecked.findings())):
            tally.has_unchecked = True
            self.findings = tuple(dict.fromkeys([*self.findings, *warnings]))

    def _rows_of_totals(self) -> set[int]:
        """The numbers of the rows in which the code column has a sum or a count of the others."""
        if self.columns is None:
            return set()
        code = self.columns.code
        return {each.top + 1 for each in self.table.totals if each.holds(each.top, code)}
