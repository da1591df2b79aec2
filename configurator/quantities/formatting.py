"""Writing quantities and counts for people, in inch or metric units.

>>> format_quantity(2.4375, "in"), format_quantity(1200, "lbf", metric=True)
('2-7/16 in', '5.34 kN')
"""

import math
from collections.abc import Sequence
from fractions import Fraction

from configurator.quantities.factors import KG_PER_POUND, MM_PER_INCH, NEWTONS_PER_LBF, WATTS_PER_HP


def format_inches(inches: float) -> str:
    """`2-7/16` for a whole number of 64ths, else a decimal."""
    if not math.isclose(inches * 64, round(inches * 64), abs_tol=1e-6):
        return f"{inches:.4f}".rstrip("0").rstrip(".")
    whole, part = divmod(Fraction(round(abs(inches) * 64), 64), 1)
    text = f"{whole}-{part}" if whole and part else str(part or whole)
    return f"-{text}" if inches < 0 else text


def format_number(number: float) -> str:
    """A whole number with thousands separators from 100 up, else three significant figures."""
    return f"{number:,.0f}" if abs(number) >= 100 else f"{number:.3g}"


def format_quantity(number: float, unit: str, *, metric: bool = False) -> str:
    """A figure in an internal unit, as a person reads it in either system."""
    if unit == "in":
        if metric:
            return f"{number * MM_PER_INCH:.2f}".rstrip("0").rstrip(".") + " mm"
        return f"{format_inches(number)} in"
    if metric and unit == "°F":
        return f"{(number - 32) * 5 / 9:.0f} °C"
    if metric and unit in _TO_METRIC:
        scale, unit = _TO_METRIC[unit]
        number *= scale
    return f"{format_number(number)} {unit}".rstrip()


def format_life(hours: float) -> str:
    """A calculated life. A very long one says only that fatigue will not be what ends it.

    >>> format_life(130_986), format_life(1.5e11)
    ('130,986 h', 'over 1,000,000 h')
    """
    if hours > _LONGEST_LIFE_SHOWN:
        return f"over {format_quantity(_LONGEST_LIFE_SHOWN, 'h')}"
    return format_quantity(hours, "h")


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
_TO_METRIC = {
    "lbf": (NEWTONS_PER_LBF / 1000, "kN"),
    "lb": (KG_PER_POUND, "kg"),
    "oz": (KG_PER_POUND * 1000 / 16, "g"),
    "in-lbf": (NEWTONS_PER_LBF * MM_PER_INCH / 1000, "N·m"),
    "hp": (WATTS_PER_HP / 1000, "kW"),
}
