"""Where a list's header is, if it has one."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from itertools import islice

from configurator.checking.prose import has_digit
from configurator.errors import quoted
from configurator.lists.cells import Maker, kind_of
from configurator.lists.headings import folded
from configurator.spreadsheets.table import Row, Table, column_letters, is_filled

_HEADER_WITHIN = 50
SAMPLE_ROWS = 200
# Other makers' parts can fill a long stretch of a stock list before the first of ours.
SEARCHED_ROWS = 5_000


@dataclass(frozen=True)
class Frame:
    """`header_row` counts from 1, and is 0 where there is no header."""

    header_row: int
    headings: Row
    width: int

    def name_of(self, column: int) -> str:
        heading = self.headings[column].strip() if column < len(self.headings) else ""
        return quoted(heading) if heading else column_letters(column)

    @property
    def names(self) -> str:
        """The columns, for a message."""
        return ", ".join(map(self.name_of, range(min(self.width, 30))))


def _filled(row: Row) -> int:
    return sum(bool(cell.strip()) for cell in row)


def frame_of(table: Table, is_heading: Callable[[str], object], named: str | None = None) -> Frame:
    """The header is the early row with the most known headings, or that has the `named` one."""
    numbered = ((n, row) for n, row in enumerate(table.rows(), 1) if is_filled(row))
    sample = list(islice(numbered, SEARCHED_ROWS))
    width = max((len(row) for _, row in sample), default=1)
    early = sample[:_HEADER_WITHIN]
    usual = Counter(_filled(row) for _, row in sample[:SAMPLE_ROWS]).most_common(1)
    best: tuple[float, int, Row] = (0, 0, [])
    for number, row in early:
        full = _filled(row) * 2 > usual[0][0]
        numbers = sum(bool(has_digit(cell)) for cell in row if not is_heading(cell))
        # `Supplier:` labels the cell beside it, in the block above a purchase order.
        score: float = sum(0.6 if c.rstrip().endswith(":") else 1 for c in row if is_heading(c))
        if named and not named.isdecimal() and folded(named) in filter(None, map(folded, row)):
            score += 100 if len(named) > 2 or not numbers else 0
        if not score and not numbers and full and _filled(row) > 1 and len(early) > 1:
            score = 0.1  # headings in a language that is not known here
        score = score - numbers if full or score > 1 else 0
        if score > best[0]:
            best = (score, number, row)
        elif full and numbers:
            # The list has begun, so no header is further down.
            has_code = _filled(row) >= usual[0][0] and any(map(_is_whole_code, row))
            if has_code or (best[0] < 0.1 and number > early[0][0] + 10):
                break
    return Frame(best[1], best[2], width)


def _is_whole_code(text: str) -> bool:
    return kind_of(text, None, Maker()) == "code"
