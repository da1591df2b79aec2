"""A list that is being answered, row by row."""

import json
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from configurator.caching import cached_attribute
from configurator.lists.frame import Frame
from configurator.lists.headings import folded
from configurator.results import Finding, to_json
from configurator.spreadsheets.table import Row, Table

_MOST_KEPT = 50
_PROGRESS_STEP = 64
# A row with one of these is not merely another maker's part.
_MORE_THAN_UNKNOWN = ("file.date", "file.cell-length", "file.other-maker")
_NO_PART = re.compile(r"\s*(?:#(?:\s|$|#)|(?:sub|grand )?-?totals?\b[^a-z]*$|[-=_* ]+$)", re.I)


@dataclass(eq=False)
class Answer:
    """What the rows that ask the same thing share.

    `added` fills the added columns. Rows with the same `part` are duplicates of one another.
    """

    result: Any
    status: str
    good: bool
    added: tuple[str, ...]
    input: str
    part: tuple[str, str] | None = None
    warned: bool = False

    @cached_attribute
    def json(self) -> str:
        """The result's keys and values, without their braces."""
        return json.dumps(to_json(self.result), allow_nan=False)[1:-1]


# A row's number and cells, its answer unless it asks nothing, and the first row of its part.
Entry = tuple[int, Row, Answer | None, int | None]


@dataclass
class Tally:
    """`problems` holds the first rows that are not good or have a warning.

    Other makers' parts would crowd them out, so those are kept apart in `unknown`. `good`
    holds the first of the rest.
    """

    statuses: Counter[str] = field(default_factory=Counter)
    duplicates: int = 0
    faulty: int = 0
    warned: int = 0
    problems: list[tuple[int, Answer]] = field(default_factory=list)
    good: list[tuple[int, Answer]] = field(default_factory=list)
    unknown: list[tuple[int, Answer]] = field(default_factory=list)

    @property
    def rows(self) -> int:
        return self.statuses.total()


def reasons(findings: Iterable[Finding]) -> str:
    gravest_first = sorted(findings, key=lambda f: ("error", "warning", "note").index(f.severity))
    return " ".join(
        finding.message + (f" [{finding.source}]" if finding.source else "")
        for finding in gravest_first
    )


def needs_a_look(findings: Iterable[Finding]) -> bool:
    return any(each.severity == "warning" or each.rule in _MORE_THAN_UNKNOWN for each in findings)


def asks_nothing(text: str) -> bool:
    """Whether a cell is a comment, a total or a ruled line."""
    return bool(_NO_PART.match(text))


@dataclass
class Listing:
    table: Table
    frame: Frame
    headings: Sequence[str]
    answer: Callable[[Row], Answer | None]
    findings: tuple[Finding, ...]
    column: str | None = None
    groups_duplicates: bool = True
    tally: Tally = field(default_factory=Tally)
    on_progress: Callable[[int], None] = lambda rows: None

    @property
    def added_headings(self) -> list[str]:
        taken = set(map(folded, self.frame.headings))
        added = [*self.headings, *["duplicate of row"] * self.groups_duplicates]
        for number in range(len(added)):
            while folded(added[number]) in taken:
                added[number] += " (checked)"
        return added

    def entries(self) -> Iterator[Entry]:
        """Every row of the table, once; `tally` is complete after the last."""
        tally = self.tally = Tally()
        statuses, answer_of = tally.statuses, self.answer
        header_row, headings = self.frame.header_row, self.frame.headings
        first_rows: dict[tuple[str, str], int] = {}
        number = 0
        for number, cells in enumerate(self.table.rows(), 1):
            if not number % _PROGRESS_STEP:
                self.on_progress(_PROGRESS_STEP)
            # A report repeats its header on each page.
            answer = answer_of(cells) if number > header_row and cells != headings else None
            if answer is None:
                yield number, cells, None, None
                continue
            statuses[answer.status] += 1
            if not answer.good or answer.warned:
                tally.faulty += not answer.good
                tally.warned += answer.good
                plain = answer.status == "unknown" and not answer.warned
                kept = tally.unknown if plain else tally.problems
            else:
                kept = tally.good
            if len(kept) < _MOST_KEPT:
                kept.append((number, answer))
            first = first_rows.setdefault(answer.part, number) if answer.part else number
            if first == number:
                yield number, cells, answer, None
            else:
                tally.duplicates += 1
                yield number, cells, answer, first
        self.on_progress(number % _PROGRESS_STEP)
