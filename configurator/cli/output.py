"""Writing to a terminal.

All text for people passes through `say`, so a user's text can never act as a terminal escape.
"""

import json
import os
import shutil
import textwrap
from typing import NoReturn
from unicodedata import east_asian_width

import typer

from configurator.quantities import format_life
from configurator.results import to_json

STATUS_COLOURS = {
    "valid": "green",
    "incomplete": "yellow",
    "obsolete": "yellow",
    "unconfirmed": "yellow",
    "invalid": "red",
    "unknown": "magenta",
}
WIDEST = 100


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


def terminal_width() -> int:
    return max(40, min(shutil.get_terminal_size((WIDEST, 0)).columns, WIDEST))


def wrapped(text: str, indent: int, hang: int, width: int) -> list[str]:
    """Prose as lines, of which all but the first start at `hang`. A code is kept whole."""
    text = printable(text)
    # A Chinese or Japanese character takes two columns.
    wide = 0 if text.isascii() else sum(east_asian_width(each) in "WF" for each in text)
    width -= min(wide, width // 2)
    return textwrap.wrap(
        text,
        width,
        initial_indent=" " * indent,
        subsequent_indent=" " * min(hang, width * 3 // 4),
        break_on_hyphens=False,
    )


def say_wrapped(text: str, indent: int = 0, *, err: bool = False) -> None:
    for line in wrapped(text, indent, indent + 2, terminal_width()):
        say(line, err=err)


def shortened(text: str, most: int = 60) -> str:
    """A user's text as one line of at most so many characters."""
    text = " ".join(text.split())
    return text if len(text) <= most else text[: most - 3] + "..."


def life_cell(hours: float | None) -> str:
    return format_life(hours) if hours else ""


def and_life(hours: float | None) -> str:
    """The end of a heading, for a unit that was rated for a duty."""
    return f", life {format_life(hours)}" if hours else ""


def say_json(result: object) -> None:
    typer.echo(json.dumps(to_json(result), indent=2, allow_nan=False))


def finish(good: bool) -> NoReturn:
    """Exit with 0 for a good answer and 1 for a negative one."""
    raise typer.Exit(0 if good else 1)
