"""The cells of a table that was saved from a spreadsheet, and the damage that it does to them."""

import datetime
import re
from collections.abc import Iterable

from configurator.errors import quoted
from configurator.spreadsheets.cell_faults import cell_fault
from configurator.spreadsheets.table import DecimalMark, TypedCell

# Some programs export 012 as ="012", so that a spreadsheet keeps it as text.
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')
# A month as a spreadsheet shortens it, in English and in the languages of western Europe.
_MONTH = (
    r"(?:janv?|ene|gen|f[eé][bv]r?|m[aä]rs?|mrz|a[pbv]r|ma[iy]|jui?[nl]|aug|ago|août|sept?"
    r"|o[ck]t|nov|d[eéi][cz])\.?"
)
_DATE = re.compile(
    rf"(?:\d{{4}}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{{4}}|\d\d?([/.])\d\d?\1\d\d"
    rf"|\d\d?[-. ]{{1,2}}{_MONTH}(?:[- ]\d{{2,4}})?|{_MONTH}[- ]\d\d(?:\d\d)?)(?:[ t]\d\d?:.*)?",
    re.IGNORECASE,
)
# Three digits after one mark can be thousands or thousandths: 14,000 and 2,750.
_AMBIGUOUS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_WRITTEN_WITH: dict[DecimalMark, re.Pattern[str]] = {
    ".": re.compile(r"[-+]?(?:[1-9]\d{0,2}(?:[, ']\d{3})+|\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?"),
    ",": re.compile(r"[-+]?(?:[1-9]\d{0,2}(?:[. ']\d{3})+|\d*)(?:,\d+)?(?:[eE][-+]?\d+)?"),
}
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
    if is_date or _DATE.fullmatch(text):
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
    shown: set[DecimalMark] = set()
    for figure in figures:
        marks = _marks_that_fit(" ".join(figure.split()))
        if len(marks) == 1 and not isinstance(figure, TypedCell):
            shown.update(marks)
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
    marks = _marks_that_fit(text)
    if isinstance(cell, TypedCell) or not marks:
        return text
    if _AMBIGUOUS.fullmatch(text):
        if mark is None:
            whole, decimal = re.sub("[.,]", "", text), text.replace(",", ".") + "0"
            raise ValueError(f"{quoted(text)} can be read in two ways. Write {whole} or {decimal}")
        marks = [mark]
    return re.sub("[ '.]" if marks[0] == "," else "[ ',]", "", text).replace(",", ".")


def _marks_that_fit(text: str) -> list[DecimalMark]:
    return [mark for mark, pattern in _WRITTEN_WITH.items() if pattern.fullmatch(text)]
