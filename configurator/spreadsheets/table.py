"""A table of text cells, whatever file it came from, and the limits on such files."""

import datetime
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from configurator.errors import InputError
from configurator.results import Finding

MOST_ROWS = 5_000_000
LONGEST_CELL = 32_767  # characters, which is Excel's own limit
LONGEST_LINE = 16_000_000  # characters
LARGEST_WORKBOOK = 500_000_000  # bytes when unpacked
LARGEST_MARKUP = 50_000_000  # bytes
MOST_WORKBOOK_CELLS = 20_000_000  # in the rectangle from A1 to the last filled row and column

Row = list[str]
CellValue = float | bool | datetime.date | datetime.time | datetime.timedelta


class TypedCell(str):
    """The text of a workbook's number, date or truth value.

    It keeps the `value`, so that a number is written back to a workbook as a number.
    """

    value: CellValue


@dataclass(frozen=True)
class Table:
    """The rows of one worksheet or text file. Each call of `rows` starts at the first row.

    `height` is at least the number of rows: in a text file it counts lines, and a quoted cell
    can span several. `sheet` is None for a text file, and `delimiter` is None for all others.
    """

    rows: Callable[[], Iterator[Row]]
    height: int
    sheet: str | None = None
    delimiter: str | None = None
    findings: tuple[Finding, ...] = ()


@dataclass(frozen=True)
class Sheet:
    """A worksheet that is not read until `read` is called. A text file is one without a name."""

    name: str | None
    read: Callable[[], Table]
    hidden: bool = False


def is_filled(row: Row) -> bool:
    return bool("".join(row).strip())


def limit_error(what: str, limit: int) -> InputError:
    return InputError(f"it has more than {limit:,} {what}, the limit. Split the file.", "file")


def column_letters(index: int) -> str:
    """The letters that a spreadsheet shows above a column. The index counts from 0.

    >>> column_letters(0), column_letters(26)
    ('A', 'AA')
    """
    rest, last = divmod(index, 26)
    letter = chr(ord("A") + last)
    return column_letters(rest - 1) + letter if rest else letter


def column_index(letters: str) -> int:
    """The reverse of `column_letters`.

    >>> column_index("AA")
    26
    """
    number = 0
    for letter in letters:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1
