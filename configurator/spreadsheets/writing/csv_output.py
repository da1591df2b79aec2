"""Write CSV in which a spreadsheet takes no cell for a formula.

The csv module is not used, because it cannot be told to quote a cell that holds another
delimiter than the file's own.
"""

import re
from collections.abc import Iterable, Sequence
from io import StringIO
from typing import TextIO

# Some spreadsheets trim a cell before they look for a formula. A signed number is harmless.
_FORMULA = re.compile(r"[\t\r]|\s*(?:[=@]|[-+](?![-\d.,\s]*$))")
# A spreadsheet may split a line at any delimiter, whichever the file was written with. Without
# quotes, the cell `a;=1+1` could become two cells, of which the second is a formula.
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')
# This is for a row in which a zero character stands before each cell.
_MAY_BE_FORMULA = re.compile(r"\0(?:[\t\r]|\s*[-+=@])")


def csv_cell(cell: str) -> str:
    """A cell as it stands in the file, with an apostrophe before it if it looks like a formula."""
    if _FORMULA.match(cell):
        cell = "'" + cell
    return _in_quotes(cell) if _NEEDS_QUOTES.search(cell) else cell


def _in_quotes(cell: str) -> str:
    return '"' + cell.replace('"', '""') + '"'


def csv_line(cells: Sequence[str], delimiter: str = ",") -> str:
    """A row as it stands in the file, without its line end.

    >>> print(csv_line(["=1+1", "-1.5", "bolt; nut"]))
    '=1+1,-1.5,"bolt; nut"
    """
    # Most rows need no change, and one look at a whole row is quicker than one at each cell.
    whole_row = "\0" + "\0".join(cells)
    if _MAY_BE_FORMULA.search(whole_row):
        return delimiter.join(map(csv_cell, cells))
    if _NEEDS_QUOTES.search(whole_row):
        cells = [_in_quotes(cell) if _NEEDS_QUOTES.search(cell) else cell for cell in cells]
    return delimiter.join(cells)


def write_csv(file: TextIO, rows: Iterable[Sequence[str]], *, line_end: str = "\r\n") -> None:
    for row in rows:
        file.write(csv_line(row) + line_end)


def csv_bytes(rows: Iterable[Sequence[str]], *, starts_the_file: bool = True) -> bytes:
    file = StringIO()
    write_csv(file, rows)
    # Excel takes a CSV file for UTF-8 only if it starts with the byte order mark.
    return file.getvalue().encode("utf-8-sig" if starts_the_file else "utf-8", "replace")
