"""An open list: go through its rows, answer each, and count the answers."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Generic, NamedTuple

from configurator.lists.answers import Answer, Group, Part, Result, RowStatus
from configurator.lists.columns import Columns
from configurator.lists.header import Header
from configurator.lists.headings import normalise_heading
from configurator.lists.unchecked import Unchecked
from configurator.results import Finding
from configurator.spreadsheets.table import Row, Table

_MOST_EXAMPLES = 50
_ROWS_PER_PROGRESS_STEP = 16

# A row's number and its answer.
Example = tuple[int, Answer[object]]


class Entry(NamedTuple, Generic[Result]):
    """One row of a list. Titles, headers, totals and empty rows have no answer."""

    number: int
    cells: Row
    answer: Answer[Result] | None
    # The number of the first row with the same part, if that is an earlier row.
    duplicate_of: int | None


@dataclass
class Tally:
    """The counts for a summary, with the first few rows of each sort as examples.

    Unknown rows have examples of their own, because other makers' parts would otherwise crowd
    out the problems.
    """

    statuses: Counter[RowStatus] = field(default_factory=Counter)
    groups: Counter[Group] = field(default_factory=Counter)
    duplicates: int = 0
    not_good: int = 0
    good_with_warning: int = 0
    # The rows that are neither ours nor another maker's units, and that need no look.
    unrelated: int = 0
    # Whether codes or order lines were left without an answer. A finding names them.
    has_unchecked: bool = False
    problem_examples: list[Example] = field(default_factory=list)
    unknown_examples: list[Example] = field(default_factory=list)
    other_maker_examples: list[Example] = field(default_factory=list)
    good_examples: list[Example] = field(default_factory=list)

    @property
    def rows(self) -> int:
        return self.statuses.total()

    @property
    def is_all_good(self) -> bool:
        return self.rows > 0 and self.not_good == 0 and not self.has_unchecked

    def add(self, number: int, answer: Answer[object]) -> None:
        self.statuses[answer.status] += 1
        if answer.group:
            self.groups[answer.group] += 1
        if not answer.good:
            self.not_good += 1
        elif answer.warned:
            self.good_with_warning += 1

        if answer.good and not answer.warned:
            examples = self.good_examples
        elif answer.group == "other_makers" and not answer.good:
            examples = self.other_maker_examples
        elif answer.status == "unknown" and not answer.warned:
            self.unrelated += 1
            examples = self.unknown_examples
        else:
            examples = self.problem_examples
        if len(examples) < _MOST_EXAMPLES:
            examples.append((number, answer))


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
        self.tally = Tally()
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
            if unchecked and is_data:
                unchecked.see(number, cells, answer)
            duplicate_of = None
            if answer is not None:
                self.tally.add(number, answer)
                if answer.part in first_rows:
                    duplicate_of = first_rows[answer.part]
                    self.tally.duplicates += 1
                elif answer.part is not None:
                    first_rows[answer.part] = number
            yield Entry(number, cells, answer, duplicate_of)
        self.on_progress(number % _ROWS_PER_PROGRESS_STEP)
        if unchecked and (warnings := list(unchecked.findings())):
            self.tally.has_unchecked = True
            self.findings = tuple(dict.fromkeys([*self.findings, *warnings]))
