"""A table of text cells, whatever file it came from, and the limits on such files."""

import datetime
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import IO, NamedTuple, Self

from configurator.errors import InputError
from configurator.results import Finding

MOST_ROWS = 5_000_000
LONGEST_CELL = 32_767  # characters, which is Excel's own limit
LONGEST_LINE = 16_000_000  # characters
LARGEST_WORKBOOK = 500_000_000  # bytes when unpacked
LARGEST_MARKUP = 50_000_000  # bytes
MOST_WORKBOOK_CELLS = 20_000_000  # in the rectangle from A1 to the last filled row and column
XLSX_ROWS = 1_048_576
XLSX_COLUMNS = 16_384

# The backgrounds of cells that are good, doubtful, faulty and of no concern.
GREEN, YELLOW, RED, GREY = "#C6EFCE", "#FFEB9C", "#FFC7CE", "#E7E6E6"

Row = list[str]
CellValue = float | bool | datetime.date | datetime.time | datetime.timedelta


class TypedCell(str):
    """The text of a workbook's number, date or truth value.

    It keeps the `value`, so that a number is written back to a workbook as a number.

    >>> TypedCell.of(4.0), TypedCell.of(4.0).value
    ('4', 4.0)
    """

    __slots__ = ("value",)
    value: CellValue

    @classmethod
    def of(cls, value: CellValue) -> Self:
        if isinstance(value, float):
            text = f"{value:.15g}"  # A spreadsheet keeps 15 significant digits.
        elif isinstance(value, bool):
            text = str(value).upper()
        elif isinstance(value, datetime.datetime):
            text = str(value).removesuffix(" 00:00:00")
        else:
            text = str(value)
        cell = cls(text)
        cell.value = value
        return cell


class CellRange(NamedTuple):
    """A rectangle of cells. Rows and columns count from 0, and the last ones belong to it.

    >>> CellRange.parse("B2:$C$4"), str(CellRange(1, 1, 3, 2))
    (CellRange(top=1, left=1, bottom=3, right=2), 'B2:C4')
    """

    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def parse(cls, reference: str) -> Self | None:
        corners = re.findall(r"([A-Z]{1,3})([1-9][0-9]{0,6})", reference.upper().replace("$", ""))
        if not corners:
            return None
        rows = [int(number) - 1 for _, number in corners]
        columns = [column_index(letters) for letters, _ in corners]
        return cls(min(rows), min(columns), max(rows), max(columns))

    def holds(self, row: int, column: int) -> bool:
        return self.top <= row <= self.bottom and self.left <= column <= self.right

    def __str__(self) -> str:
        return f"{cell_address(self.top, self.left)}:{cell_address(self.bottom, self.right)}"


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
    # A merged cell's value stands in each of its rows, so a sum must take care to count it once.
    merged: tuple[CellRange, ...] = ()
    hidden_columns: tuple[int, ...] = ()
    # The cells that a workbook itself marks as sums or counts of the rows above them.
    totals: tuple[CellRange, ...] = ()
    # The file itself if it is an xlsx workbook, which `WorkbookEditor` can give back changed.
    xlsx_file: IO[bytes] | None = None

    def is_longer_than(self, rows: int) -> bool:
        """Whether a filled row follows this many rows. A short table is not read for this."""
        return self.height > rows and any(map(is_filled, islice(self.rows(), rows, None)))


@dataclass(frozen=True)
class Sheet:
    """A worksheet that is not read until `read` is called. A text file is one without a name."""

    name: str | None
    read: Callable[[], Table]
    hidden: bool = False


class PlacedWord(NamedTuple):
    """A word on a page. `y` is its baseline, and grows downwards. `size` is that of its font."""

    text: str
    left: float
    right: float
    y: float
    size: float
    # Whether one space, which justified text may stretch, parts it from the word before it.
    follows_space: bool = False


class Page(NamedTuple):
    """`rules` are the heights of the horizontal lines, from the top down."""

    words: Sequence[PlacedWord]
    rules: Sequence[float] = ()
    has_image: bool = False
    # Whether a program has recognised the text in a scan, so that any digit may be wrong.
    is_recognised: bool = False


def cell_at(cells: Row, column: int | None) -> str:
    """A row may end before a column, and a list may lack one. The cell is then empty."""
    return cells[column] if column is not None and column < len(cells) else ""


def is_filled(row: Row) -> bool:
    return bool("".join(row).strip())


def limit_error(what: str, limit: int) -> InputError:
    return InputError(f"it has more than {limit:,} {what}, the limit. Split the file.", "file")


def no_spreadsheet(kind: str) -> InputError:
    return InputError(f"it is {kind}. Save the list as CSV or xlsx.", "file")


def too_large_for_xlsx(what: str, limit: int) -> InputError:
    return InputError(f"output: xlsx holds at most {limit:,} {what}. Write .csv instead.", "output")


def sheet_title(name: str, taken: Iterable[str]) -> str:
    """A name that a spreadsheet accepts for one more sheet.

    >>> sheet_title("In/out", taken=["in out"])
    'In out 2'
    """
    used = {each.casefold() for each in taken}
    title = wanted = re.sub(r"[][:*?/\\'\0-\x1f]", " ", name)[:31].strip() or "Checked"
    number = 1
    while title.casefold() in used:
        number += 1
        title = f"{wanted[:27]} {number}"
    return title


def cell_address(row: int, column: int) -> str:
    """A cell's name, such as B7. The row and the column count from 0."""
    return f"{column_letters(column)}{row + 1}"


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
