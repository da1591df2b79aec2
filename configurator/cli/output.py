"""Writing to a terminal.

All text for people passes through `say`, so a user's text can never act as a terminal escape.
"""

import json
import os
import shutil
import textwrap
from collections.abc import Container, Iterable, Mapping, Sequence
from typing import NoReturn

import typer

from configurator.results import Finding, Severity, to_json

STATUS_COLOURS = {
    "valid": "green",
    "incomplete": "yellow",
    "obsolete": "yellow",
    "unconfirmed": "yellow",
    "invalid": "red",
    "unknown": "magenta",
}
_SEVERITY_COLOURS: dict[Severity, str | None] = {"error": "red", "warning": "yellow", "note": None}
_WIDEST_PROSE = 100


def printable(text: str) -> str:
    r"""The text with its control characters and direction marks written out.

    >>> print(printable("ZA\x1b[2J"))
    ZA\x1b[2J
    """
    if text.isprintable():
        return text
    return "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text)


def say(
    text: str = "", *, colour: str | None = None, bold: bool = False, err: bool = False
) -> None:
    """Print one line."""
    text = printable(text)
    if (colour or bold) and not os.environ.get("NO_COLOR"):
        text = typer.style(text, fg=colour, bold=bold)
    typer.echo(text, err=err)


def say_wrapped(text: str, indent: int = 0, *, colour: str | None = None) -> None:
    """Print prose within the terminal's width. A code is never broken at its dashes."""
    width = min(shutil.get_terminal_size((_WIDEST_PROSE, 0)).columns, _WIDEST_PROSE)
    for line in textwrap.wrap(
        printable(text),
        max(width, 40),
        initial_indent=" " * indent,
        subsequent_indent=" " * (indent + 2),
        break_on_hyphens=False,
        break_long_words=False,
    ):
        say(line, colour=colour)


def say_findings(findings: Iterable[Finding], *, indent: int = 2) -> None:
    for finding in findings:
        cited = "; ".join(filter(None, [finding.rule, finding.source]))
        colour = _SEVERITY_COLOURS[finding.severity]
        text = f"{finding.severity.capitalize()}: {finding.message} [{cited}]"
        say_wrapped(text, indent, colour=colour)


def say_table(
    rows: Iterable[Sequence[str]],
    headings: Sequence[str] = (),
    *,
    right: Iterable[int] = (),
    indent: int = 2,
) -> None:
    """Print aligned columns; those numbered in `right` hold figures. No cell is cut or wrapped."""
    table = [headings, *rows] if headings else rows
    lines = [[printable(cell) for cell in row] for row in table]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    figures = set(right)
    for number, line in enumerate(lines):
        cells = [
            cell.rjust(width) if column in figures else cell.ljust(width)
            for column, (cell, width) in enumerate(zip(line, widths, strict=True))
        ]
        say(" " * indent + "  ".join(cells).rstrip(), bold=bool(headings) and number == 0)


def say_columns(columns: Mapping[str, Sequence[str]], *, right: Container[str] = ()) -> None:
    """Print a table from its columns by heading, leaving out those that are empty."""
    filled = {heading: cells for heading, cells in columns.items() if any(cells)}
    figures = [number for number, heading in enumerate(filled) if heading in right]
    say_table(zip(*filled.values(), strict=True), list(filled), right=figures)


def say_json(result: object) -> None:
    typer.echo(json.dumps(to_json(result), indent=2, allow_nan=False))


def finish(good: bool) -> NoReturn:
    """Exit with 0 for a good answer and 1 for a negative one."""
    raise typer.Exit(0 if good else 1)
