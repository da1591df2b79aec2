"""The cells of a table that was saved from a spreadsheet, and the damage that it does to them."""

import datetime
import re
from collections.abc import Iterable

from configurator.errors import quoted
from configurator.quantities import (
    DecimalMark,
    WrittenFigure,
    decimal_marks,
    read_date,
    read_figure,
)
from configurator.spreadsheets.cell_faults import cell_fault
from configurator.spreadsheets.table import TypedCell

# Some programs export 012 as ="012", so that a spreadsheet keeps it as text.
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')
_AS_TEXT = "Format the column as text, and type the cell again"


def undamaged(cell: str) -> str:
    """A cell's text with plain spaces. Raises ValueError if it is an error or a date."""
    text = " ".join(cell.replace("\0", "").split())
    if kept := _KEPT_AS_TEXT.fullmatch(text):
        text = kept[1]
    if fault := cell_fault(text):
        raise ValueError(fault)
    value = cell.value if isinstance(cell, TypedCell) else None
    is_date = isinstance(value, datetime.date | datetime.time | datetime.timedelta)
    if is_date or read_date(text):
        cause = "is a date, which is what a spreadsheet makes of a size such as 1-7/8"
        raise ValueError(f"{quoted(text)} {cause}. {_AS_TEXT}")
    return text


def key_text(cell: str) -> str:
    """A key cell. Raises ValueError if it may be one number or a list of two."""
    text = undamaged(cell)
    if re.fullmatch(r"\d+,\d+ ?(?:mm|in)?", text):
        cause = "may be one number or two values"
        raise ValueError(
            f"{quoted(text)} {cause}. Write a decimal point, or a space after the comma"
        )
    return text


def decimal_mark(figures: Iterable[str], delimiter: str | None) -> DecimalMark | None:
    """The decimal mark that a file's figures show, or None if they leave it open.

    >>> decimal_mark(["14.000", "2,75"], ";"), decimal_mark(["14.000", "3"], ";")
    (',', None)
    """
    shown = decimal_marks(map(_typed_number, figures))
    if not shown and delimiter == ",":
        # Where the comma is the decimal mark, a spreadsheet does not put it between cells.
        return "."
    return shown.pop() if len(shown) == 1 else None


def figure_text(cell: str, mark: DecimalMark | None) -> str:
    """A figure with a decimal point and no thousands marks. Raises ValueError with the cause.

    >>> figure_text("14.000", ","), figure_text("2,75", None), figure_text("1-7/8", ".")
    ('14000', '2.75', '1-7/8')
    """
    text = undamaged(cell)
    figure = None if isinstance(cell, TypedCell) else _typed_number(text)
    if figure is None:
        return text
    number = figure.settled(mark)
    if number is None:
        decimal, whole = sorted(figure.readings.values(), key=abs)
        advice = f"Write {whole} or {float(decimal):.4f}"
        raise ValueError(f"{quoted(text)} can be read in two ways. {advice}")
    # A rule compares a number without a unit as text, so the digits stay as they are written.
    used = next(each for each, reading in figure.readings.items() if reading == number)
    return re.sub("[ '.]" if used == "," else "[ ',]", "", text).replace(",", ".")


def _typed_number(cell: str) -> WrittenFigure | None:
    """A number that was typed as text, and whose marks may therefore be any country's."""
    figure = None if isinstance(cell, TypedCell) else read_figure(cell)
    return figure if figure and not (figure.label or figure.is_fraction) else None
