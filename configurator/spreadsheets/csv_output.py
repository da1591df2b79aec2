"""CSV in which a user's text stays text."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import TextIO

# Some spreadsheets trim a cell before they look for a formula. A signed number is harmless.
_FORMULA = re.compile(r"[\t\r]|\s*(?:[=@]|[-+](?![-\d.,\s]*$))")


def csv_joiner(delimiter: str = ",") -> Callable[[Sequence[str]], str]:
    """A function from cells to their line. An apostrophe goes before what would be a formula.

    The csv module's writer would do, but takes longer than all the rest of checking a row.
    """
    unusual = re.compile(r'["\r\n\t=@+]|\x1f\s*-').search
    needs_quotes = re.compile(r'[",;\t\r\n]').search

    def field(cell: str) -> str:
        text = "'" + cell if _FORMULA.match(cell) else cell
        return '"' + text.replace('"', '""') + '"' if needs_quotes(text) else text

    def join(cells: Sequence[str]) -> str:
        probe = "\x1f" + "\x1f".join(cells)
        if "," in probe or ";" in probe or unusual(probe):
            return delimiter.join(map(field, cells))
        return delimiter.join(cells)

    return join


def write_csv(file: TextIO, rows: Iterable[Sequence[str]], *, line_end: str = "\r\n") -> None:
    join = csv_joiner()
    file.writelines(join(row) + line_end for row in rows)
