"""Write CSV in which a spreadsheet takes no cell for a formula."""

import csv
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TextIO

# Some spreadsheets trim a cell before they look for a formula. A signed number is harmless.
_FORMULA = re.compile(r"[\t\r]|\s*(?:[=@]|[-+](?![-\d.,\s]*$))")
# A spreadsheet may split a line at any of these, whichever delimiter the file was written with.
# Without quotes, the cell `a;=1+1` could become two cells, of which the second is a formula.
_SEPARATORS = ",;\t\r\n"


class CsvWriter:
    """The csv module's writer, with an apostrophe before each cell that looks like a formula.

    >>> import sys
    >>> CsvWriter(sys.stdout, line_end="\\n").write_row(["=1+1", "-1.5", "bolt; nut"])
    '=1+1,-1.5,"bolt; nut"
    """

    def __init__(self, file: TextIO, *, delimiter: str = ",", line_end: str = "\r\n") -> None:
        # The csv module quotes a cell that has the delimiter or any character of the line
        # terminator. So the other separators serve as the terminator, until the line is written.
        terminator = _SEPARATORS.replace(delimiter, "")
        lines = _LineEndReplacer(file, old=terminator, new=line_end)
        self._writer = csv.writer(lines, delimiter=delimiter, lineterminator=terminator)

    def write_row(self, cells: Sequence[str]) -> None:
        guarded = ["'" + cell if _FORMULA.match(cell) else cell for cell in cells]
        # The csv module would write one empty cell as a pair of quotes, not as an empty line.
        self._writer.writerow([] if guarded == [""] else guarded)


@dataclass(frozen=True)
class _LineEndReplacer:
    file: TextIO
    old: str
    new: str

    def write(self, line: str) -> None:
        self.file.write(line.removesuffix(self.old) + self.new)


def write_csv(file: TextIO, rows: Iterable[Sequence[str]], *, line_end: str = "\r\n") -> None:
    writer = CsvWriter(file, line_end=line_end)
    for row in rows:
        writer.write_row(row)
