"""Reading a number however its country writes it: alone, in a cell, or inside a text.

`1.750` is 1.75 where the point is the decimal mark, and 1750 where the comma is. The result holds
both readings, and the caller decides whether to warn, to ask or to refuse.

>>> figure = read_figure("1.750 rpm")
>>> float(figure.number), figure.is_ambiguous, float(figure.settled(","))
(1.75, True, 1750.0)
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from configurator.quantities.units import (
    PLAIN_MARKS,
    DecimalMark,
    Unit,
    plain_spelling,
    unit_beside_number,
    unit_pattern,
)

_LONGEST_FIGURE = 100
_VULGAR = "[\u00bc-\u00be\u2150-\u215e]"
_INCH_PART = r"/(?:2|4|8|16|32|64)(?![0-9])"

# Thousands come in threes, or in India's twos before the last three.
_WRITTEN_WITH: dict[DecimalMark, re.Pattern[str]] = {
    ".": re.compile(r"(?:\d*|[1-9]\d{0,2}(?:[, ']\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d+)?"),
    ",": re.compile(r"(?:\d*|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,\d+)?"),
}
# SKF prints 1-1/2 as 1.1/2.
_FRACTION = re.compile(rf"(?:(\d+)(?:[- ]+|\.(?=\d+{_INCH_PART})))?(\d+)/(\d+)")
_WITH_EXPONENT = re.compile(r"(?:\d+(?:[.,]\d*)?|\.\d+)[eE][-+]?\d{1,3}")
_WHOLE_TEXT = re.compile(
    rf"(?P<sign>[-+]?)(?P<digits>{_FRACTION.pattern}|{_WITH_EXPONENT.pattern}"
    r"|\d+[.,](?!\d)|\.?\d(?:[.,']?\d| \d{3})*) ?(?P<label>.*)",
    re.ASCII,
)
_LABEL = r"[^\d\s.,()+'=-]{1,6}\.?"
_AMOUNT = re.compile(
    rf"(?P<before>{_LABEL})? ?(?P<digits>[.,]?\d(?:[\d.,' ]*\d)?)(?:[.,]-)? ?(?P<after>{_LABEL})?"
)
_SIGN_OF_AN_AMOUNT = re.compile(r"^(\D*?)[-+(]|(?<![.,])[-)]$")
_NEGATIVE_AMOUNT = re.compile(r"^\D*[-(]|\d ?-$")

# Regular expressions without groups, for a caller that looks for a number among its own words. It
# passes what they match to `read_figure`.
FRACTION = rf"(?:(?:[0-9]{{1,2}}[- .])?[0-9]{{1,3}}{_INCH_PART}|(?:[0-9]{{1,2}}[- ]?)?{_VULGAR})"
NUMBER = r"(?:[0-9]+(?:[.,][0-9]+|['’][0-9]{3}(?![0-9]))*|\.[0-9]+)"
SPACED_NUMBER = r"(?:[1-9][0-9]{0,2}(?:[ \u00a0\u202f][0-9]{3})+(?:[.,][0-9]+)?(?![0-9/]))"


class WrittenFigure(NamedTuple):
    """A number as it is written, with what stands beside it.

    `readings` has its value under each decimal mark that it can be written with. `label` is the
    unit or currency as written, and `unit` is None if that is empty or unknown. `start` and `end`
    are the place of both in the text, for a figure that `figures_in` found.
    """

    digits: str
    readings: Mapping[DecimalMark, Fraction]
    label: str = ""
    unit: Unit | None = None
    start: int = 0
    end: int = 0

    @property
    def number(self) -> Fraction:
        """The value, with the point as the decimal mark if there is a choice."""
        return next(iter(self.readings.values()))

    @property
    def is_ambiguous(self) -> bool:
        return len(self.readings) > 1 and self.readings["."] != self.readings[","]

    @property
    def is_fraction(self) -> bool:
        return "/" in self.digits

    @property
    def places(self) -> int:
        """How many decimals of `number` are written, without the zeros at their end."""
        mark = next(iter(self.readings))
        return 0 if self.is_fraction else len(self.digits.partition(mark)[2].rstrip("0"))

    def settled(self, mark: DecimalMark | None = None, *, whole: bool = False) -> Fraction | None:
        """The value, or None if it stays ambiguous. `mark` is the decimal mark of its list.

        `whole` is for pieces: 1,200 of them are not 1.2, but 4,000 may be 4.
        """
        if not self.is_ambiguous:
            return self.number
        if mark:
            return self.readings[mark]
        counts = [each for each in self.readings.values() if each.denominator == 1]
        return counts[0] if whole and len(counts) == 1 else None


def _readings(digits: str, *, negative: bool = False) -> dict[DecimalMark, Fraction]:
    """The value under each decimal mark. It is empty if the digits make no number."""
    readings: dict[DecimalMark, Fraction]
    if digits.isdecimal():
        readings = dict.fromkeys(_WRITTEN_WITH, Fraction(int(digits)))
    elif fraction := _FRACTION.fullmatch(digits):
        whole, top, bottom = (int(part or 0) for part in fraction.groups())
        if not bottom or ("." in digits and top >= bottom):
            return {}
        readings = dict.fromkeys(_WRITTEN_WITH, whole + Fraction(top, bottom))
    elif _WITH_EXPONENT.fullmatch(digits):
        marks = [mark for mark in _WRITTEN_WITH if mark in digits] or list(_WRITTEN_WITH)
        readings = dict.fromkeys(marks, Fraction(digits.replace(",", ".")))
    else:
        readings = {
            mark: Fraction(re.sub(rf"[^\d{mark}]", "", digits).replace(",", "."))
            for mark, pattern in _WRITTEN_WITH.items()
            if pattern.fullmatch(digits)
        }
    return {mark: -number for mark, number in readings.items()} if negative else readings


def _plain(text: str) -> str:
    """Without a space before it, the ½ of 2½ would become the 1/2 of 21/2."""
    return plain_spelling(text if text.isascii() else re.sub(f"(?={_VULGAR})", " ", text))


def read_figure(text: str) -> WrittenFigure | None:
    """A whole text as a number and perhaps a unit, or None if it is something else.

    >>> [str(read_figure(text).number) for text in ('2 7/16"', "1.1/2", "1'300,5 N", "-40F")]
    ['39/16', '3/2', '2601/2', '-40']
    """
    found = _WHOLE_TEXT.fullmatch(_plain(text)) if len(text) <= _LONGEST_FIGURE else None
    if found is None:
        return None
    digits, label = found["digits"].rstrip(".,"), found["label"]
    readings, unit = _readings(digits, negative=found["sign"] == "-"), unit_beside_number(label)
    if not readings or (unit is None and any(map(str.isdecimal, label))):
        return None
    return WrittenFigure(digits, readings, label.rstrip("."), unit)


def read_amount(cell: str) -> WrittenFigure | None:
    """A cell with a count or with money, whose label may stand on either side, or else None.

    >>> [float(read_amount(cell).number) for cell in ("1.234,50 €", "($12.50)", "4 EA", "3-")]
    [1234.5, -12.5, 4.0, -3.0]
    """
    if len(cell) > _LONGEST_FIGURE:
        return None
    # Only the marks are made plain: a currency such as ₨ keeps its sign.
    text = " ".join(cell.translate(PLAIN_MARKS).split())
    found = _AMOUNT.fullmatch(_SIGN_OF_AN_AMOUNT.sub(lambda sign: sign[1] or "", text).strip())
    if found is None or (found["before"] and found["after"]):
        return None
    readings = _readings(found["digits"], negative=bool(_NEGATIVE_AMOUNT.search(text)))
    label = (found["before"] or found["after"] or "").rstrip(".")
    return (
        WrittenFigure(found["digits"], readings, label, unit_beside_number(label))
        if readings
        else None
    )


def decimal_marks(figures: Iterable[WrittenFigure | None]) -> set[DecimalMark]:
    """The decimal marks that some of the figures show beyond doubt.

    >>> decimal_marks(map(read_figure, ["14.000", "2,75", "3", "none"]))
    {','}
    """
    return {mark for each in figures if each and len(each.readings) == 1 for mark in each.readings}


def only_mark(figures: Iterable[WrittenFigure | None]) -> DecimalMark | None:
    """The decimal mark of some figures, if they show one and agree in it."""
    marks = decimal_marks(figures)
    return marks.pop() if len(marks) == 1 else None


@cache
def _figure_in_text(spaced: bool) -> re.Pattern[str]:
    number = f"{SPACED_NUMBER}|{NUMBER}" if spaced else NUMBER
    return re.compile(
        rf"(?<![0-9A-Za-zÀ-ÿА-я_./-])(?P<digits>{FRACTION}(?!/)|(?>{number})(?!/[0-9]))"
        rf"(?:[- ]?(?!(?i:in (?:stock|stores?|use|service|box)))(?P<label>{unit_pattern()}))?"
    )


def figures_in(text: str, *, spaced: bool = True) -> Iterator[WrittenFigure]:
    """The figures inside a text. Digits that follow a letter or a dash belong to a code.

    Without `spaced`, `1 200` is two figures. No sign is read, since a dash seldom is one.

    >>> found = figures_in('ZA-2207 1 200 pcs, 1.1/2", 30MM ID')
    >>> [(str(each.number), each.label) for each in found]
    [('1200', 'pcs'), ('3/2', '"'), ('30', 'MM')]
    """
    for found in _figure_in_text(spaced).finditer(text.translate(PLAIN_MARKS)):
        digits, label = _plain(found["digits"]), found["label"] or ""
        if len(digits) <= _LONGEST_FIGURE and (readings := _readings(digits)):
            yield WrittenFigure(
                digits, readings, label, unit_beside_number(_plain(label)), *found.span()
            )
