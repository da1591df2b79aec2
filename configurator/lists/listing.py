"""An open list: go through its rows, answer each, and count the answers."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Generic, NamedTuple

from configurator.lists.answers import Answer, Part, Result
from configurator.lists.columns import Columns
from configurator.lists.header import Header
from configurator.lists.headings import normalise_heading
from configurator.lists.tally import Tally
from configurator.lists.unchecked import Unchecked
from configurator.results import Finding
from configurator.spreadsheets.table import Row, Table

_ROWS_PER_PROGRESS_STEP = 16


class Entry(NamedTuple, Generic[Result]):
    """One row of a list. Titles, headers, totals and empty rows have no answer."""

    number: int
    cells: Row
    answer: Answer[Result] | None
    # The number of the first row with the same part, if that is an earlier row.
    duplicate_of: int | None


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
    tally: Tally = field(default_factory=Tally)
    # This is called with the number of rows that were read since its last call.
    on_progress: Callable[[int], None] = lambda rows: None

    @property
    def added_headings(self) -> list[str]:
        """The headings of all added columns, made different from those that the list has."""
        taken = set(map(normalise_heading, self.header.headings))
        wanted = list(self.answer_headings)
        if self.marks_duplicates:
            wanted.append("duplicate of row")
        added = []
        for heading in wanted:
            while normalise_heading(heading) in taken:
                heading += " (checked)"
            added.append(heading)
        return added

    def entries(self) -> Iterator[Entry[Result]]:
        """Yield every row in order. `tally` and `findings` are complete after the last one."""
        tally = self.tally = Tally()
        rows_before_data, header_rows = self.header.rows_before_data, self.header.written_rows
        first_rows: dict[Part, int] = {}
        unchecked = self.watch_for_unchecked() if self.watch_for_unchecked else None
        number = 0
        for number, cells in enumerate(self.table.rows(), 1):
            if number % _ROWS_PER_PROGRESS_STEP == 0:
                self.on_progress(_ROWS_PER_PROGRESS_STEP)
            # A printed report repeats its header on each page.
            is_data = number > rows_before_data and cells not in header_rows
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
