"""Read a quantity or an amount of money, however its country writes it."""

import math
import re
from collections.abc import Callable
from typing import NamedTuple

from configurator.errors import quoted
from configurator.spreadsheets.cell_faults import cell_fault
from configurator.spreadsheets.table import DecimalMark, TypedCell

_LONGEST_FIGURE = 40
_LARGEST_FIGURE = 1e15
_LABEL = r"[^\d\s.,()+\u2212'’=-]{1,6}\.?"
_FIGURE = re.compile(
    rf"(?P<before>{_LABEL})?\s*(?P<digits>[.,]?\d(?:[\d.,'’\s]*\d)?)(?:[.,]-)?\s*(?P<after>{_LABEL})?"
)
_NEGATIVE = re.compile(r"^\D*[-\u2212(]|\d\s*-$")
# Each pattern has thousands in threes, or in India's twos before the last three.
_WRITTEN_WITH: dict[DecimalMark, re.Pattern[str]] = {
    ".": re.compile(r"(?:\d*|[1-9]\d{0,2}(?:[,'’\s]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d+)?"),
    ",": re.compile(r"(?:\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,\d+)?"),
}


class UnreadableError(ValueError):
    """Why a cell gives no figure, as the end of a sentence about the cell."""


class Figure(NamedTuple):
    number: float
    # A currency or a unit of issue that is written with the number, in capitals.
    label: str = ""


def read_figure(
    cell: str, usual_mark: Callable[[], DecimalMark | None], *, is_count: bool = False
) -> Figure | None:
    """A cell's figure, or None if it is empty. `usual_mark` gives the list's decimal mark.

    >>> read_figure("1.234,50 €", lambda: None), read_figure("4.000", lambda: ".").number
    (Figure(number=1234.5, label='€'), 4.0)
    """
    if isinstance(cell, TypedCell):
        return _stored_figure(cell)
    if fault := cell_fault(cell):
        raise UnreadableError(fault)
    text = cell.strip()
    if not text.strip("-–—"):
        return None
    readings, label = _readings(text)
    numbers = set(readings.values())
    if len(numbers) > 1:
        if mark := usual_mark():
            numbers = {readings[mark]}
        elif is_count:
            # Bearings are counted in whole pieces, so 1,200 is not 1.2. But 4,000 may be 4.
            numbers = {number for number in numbers if number.is_integer()}
    if not numbers:
        raise UnreadableError(f"holds {quoted(text)}, which is not a number.")
    if len(numbers) > 1:
        raise UnreadableError(
            f"holds {quoted(text)}, which may be thousands or decimals. "
            "Save it without a thousands mark."
        )
    number = numbers.pop()
    return Figure(-number if _NEGATIVE.search(text) else number, label)


def decimal_mark_in(cell: str) -> DecimalMark | None:
    """The decimal mark that a text shows beyond doubt, if it does.

    >>> [decimal_mark_in(text) for text in ("12,50", "1,250,000", "1,250", "12")]
    [',', '.', None, None]
    """
    if isinstance(cell, TypedCell):
        return None
    readings, _ = _readings(cell.strip())
    return next(iter(readings)) if len(readings) == 1 else None


def _stored_figure(cell: TypedCell) -> Figure:
    value = cell.value
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise UnreadableError(f"holds {quoted(cell)}, which is not a number.")
    if not math.isfinite(value) or abs(value) > _LARGEST_FIGURE:
        raise UnreadableError(f"holds {quoted(cell)}, which is too large.")
    return Figure(float(value))


def _readings(text: str) -> tuple[dict[DecimalMark, float], str]:
    """The size of the number under each decimal mark that it can be written with, and its label."""
    if len(text) > _LONGEST_FIGURE:
        return {}, ""
    unsigned = re.sub(r"^(\D*?)[-\u2212+(]|(?<![.,])[-)]$", lambda sign: sign[1] or "", text)
    found = _FIGURE.fullmatch(unsigned.strip())
    if found is None or (found["before"] and found["after"]):
        return {}, ""
    digits = found["digits"]
    readings = {
        mark: float(re.sub(rf"[^\d{mark}]", "", digits).replace(",", "."))
        for mark, pattern in _WRITTEN_WITH.items()
        if pattern.fullmatch(digits)
    }
    return readings, (found["before"] or found["after"] or "").rstrip(".").upper()
