"""A table of text cells, whatever file it came from, and the limits on such files."""

import datetime
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from configurator.errors import InputError
from configurator.results import Finding

MOST_ROWS = 5_000_000
LONGEST_CELL = 32_767  # a spreadsheet's own limit
LONGEST_LINE = 16_000_000
LARGEST_WORKBOOK = 500_000_000  # unpacked
LARGEST_MARKUP = 50_000_000
MOST_WORKBOOK_CELLS = 20_000_000  # the rectangle from A1 to the last filled row and column

Row = list[str]


class Typed(str):
    """The text of a workbook's number, date or truth value, which goes back as what it was."""

    value: float | bool | datetime.date | datetime.time | datetime.timedelta


@dataclass(frozen=True)
class Table:
    """`rows()` starts from the first row each time. `height` may overcount, as by line breaks."""

    rows: Callable[[], Iterator[Row]]
    height: int
    sheet: str | None = None
    delimiter: str | None = None
    findings: tuple[Finding, ...] = ()


def is_filled(row: Row) -> bool:
    return bool("".join(row).strip())


def past_limit(what: str, limit: int) -> InputError:
    return InputError(f"it has more than {limit:,} {what}, the limit. Split the file.", "file")


def column_letters(index: int) -> str:
    """A for 0, AA for 26."""
    rest, last = divmod(index, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + last)


def column_index(letters: str) -> int:
    return sum((ord(each) - ord("A") + 1) * 26**n for n, each in enumerate(letters[::-1])) - 1
