"""Writing quantities and counts for people, in inch or metric units.

>>> format_quantity(2.4375, "in"), format_quantity(1200, "lbf", metric=True)
('2-7/16 in', '5.34 kN')
"""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import Literal

from configurator.quantities.units import MM_PER_INCH, UNITS

Rounding = Literal["nearest", "down", "up"]


def is_inch_size(inches: float) -> bool:
    """Whether a length is a whole number of 64ths of an inch."""
    return math.isclose(inches * 64, round(inches * 64), abs_tol=1e-6)


def format_inches(inches: float) -> str:
    """`2-7/16` for a whole number of 64ths, else a decimal."""
    if not is_inch_size(inches):
        return f"{inches:.4f}".rstrip("0").rstrip(".")
    whole, part = divmod(Fraction(round(abs(inches) * 64), 64), 1)
    text = f"{whole}-{part}" if whole and part else str(part or whole)
    return f"-{text}" if inches < 0 else text


def format_number(number: float, rounding: Rounding = "nearest") -> str:
    """A whole number with thousands separators from 100 up, else three significant figures."""
    if number and rounding != "nearest":
        number = _rounded(number, max(0, 2 - math.floor(math.log10(abs(number)))), rounding)
    return f"{number:,.0f}" if abs(number) >= 100 else f"{number:.3g}"


def format_quantity(
    number: float, unit: str, *, metric: bool = False, rounding: Rounding = "nearest"
) -> str:
    """A figure in an internal unit, as a person reads it in either system."""
    if unit == "in" and metric:
        return f"{_rounded(number * MM_PER_INCH, 2, rounding):.2f}".rstrip("0").rstrip(".") + " mm"
    if unit == "in":
        return (
            f"{format_inches(number if is_inch_size(number) else _rounded(number, 4, rounding))} in"
        )
    if metric and unit == "°F":
        return f"{_rounded(UNITS['°C'].from_internal(number), 0, rounding):z.0f} °C"
    if metric and unit in METRIC_SYMBOLS:
        unit = METRIC_SYMBOLS[unit]
        number = UNITS[unit].from_internal(number)
    return f"{format_number(number, rounding)} {unit}".rstrip()


def _rounded(number: float, places: int, rounding: Rounding) -> float:
    if rounding == "nearest":
        return number
    # The noise of a conversion must not push an exact figure to the next step.
    steps = round(number * 10.0**places, 6)
    return (math.floor(steps) if rounding == "down" else math.ceil(steps)) / 10.0**places


def format_shaft_size(inches: float) -> str:
    """A bore as it is sold, whichever units the reader works in.

    >>> format_shaft_size(2.4375), format_shaft_size(60 / 25.4)
    ('2-7/16 in', '60 mm')
    """
    return format_quantity(inches, "in", metric=not is_inch_size(inches))


def is_metric_bolt(size: float) -> bool:
    """Whether a diameter in inches is a whole number of millimetres, and no inch size."""
    millimetres, sixteenths = size * MM_PER_INCH, size * 16
    is_whole = abs(millimetres - round(millimetres)) < 0.01
    return is_whole and abs(sixteenths - round(sixteenths)) > 0.01


def format_bolt(size: float) -> str:
    """A bolt as it is sold, whichever units the reader works in.

    >>> format_bolt(10 / 25.4), format_bolt(0.375)
    ('M10', '3/8 in')
    """
    return f"M{round(size * MM_PER_INCH)}" if is_metric_bolt(size) else format_quantity(size, "in")


def format_life(hours: float, short_of: float = math.inf) -> str:
    """A calculated life, to three figures. A very long one says only that fatigue will not end it.

    A life that is `short_of` a required one is never rounded up to it.

    >>> format_life(130_986), format_life(1.5e11), format_life(39_990, short_of=40_000)
    ('131,000 h', 'over 1,000,000 h', '39,900 h')
    """
    if hours > _LONGEST_LIFE_SHOWN:
        return f"over {format_quantity(_LONGEST_LIFE_SHOWN, 'h')}"
    rounded = float(f"{hours:.3g}")
    if hours < short_of <= rounded:
        rounded = _rounded(hours, 2 - math.floor(math.log10(hours)), "down")
    return format_quantity(rounded, "h")


def counted(count: int, noun: str) -> str:
    """A count with its noun, which must take a plain -s in the plural.

    >>> counted(1, "fault"), counted(1200, "fault")
    ('1 fault', '1,200 faults')
    """
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"


def first_few(names: Sequence[str], most: int) -> str:
    """The first `most` of the names, and a count of the others.

    >>> first_few(["A", "B", "C"], 2), first_few(["A", "B"], 2)
    ('A, B and 1 more', 'A, B')
    """
    more = len(names) - most
    return ", ".join(names[:most]) + (f" and {more:,} more" if more > 0 else "")


_LONGEST_LIFE_SHOWN = 1_000_000
# The unit in which each internal one is shown to a reader who works in metric units.
METRIC_SYMBOLS = {
    "in": "mm",
    "°F": "°C",
    "lbf": "kN",
    "lb": "kg",
    "oz": "g",
    "in-lbf": "N·m",
    "hp": "kW",
}
