"""The table of units: how people spell each, and how it converts into its internal unit.

>>> unit = unit_named("[KN]")
>>> unit.symbol, unit.kind, round(unit.to_internal(5.3)), unit.internal
('kN', 'force', 1191, 'lbf')
"""

import re
import unicodedata
from collections.abc import Iterable
from typing import Literal, NamedTuple

MM_PER_INCH = 25.4
NEWTONS_PER_LBF = 4.4482216152605
KG_PER_POUND = 0.45359237
WATTS_PER_HP = 745.69987158227

# A converted figure may miss the same figure in the internal unit by this much, so a comparison
# with a limit allows for it.
FLOAT_NOISE = 1e-6

DecimalMark = Literal[".", ","]


class Unit(NamedTuple):
    """A figure in this unit is `figure * times / per + plus` in the `internal` unit.

    `doubtful_mark` is the mark that leaves a figure with three digits after it in doubt. Thousands
    of newtons are usual and thousandths are not, so `12.000 N` is in doubt. With kilonewtons it is
    the other way round.
    """

    symbol: str
    kind: str
    internal: str = ""
    times: float = 1
    per: float = 1
    plus: float = 0
    doubtful_mark: DecimalMark | None = None

    def to_internal(self, figure: float) -> float:
        return figure * self.times / self.per + self.plus

    def from_internal(self, figure: float) -> float:
        return (figure - self.plus) * self.per / self.times


def _torque(forces: str, length: str) -> str:
    """A torque is a force times a length, written in either order: lbf-in, ft·lb, N m or kNm."""
    return "|".join(
        mark.join(order)
        for force in forces.split("|")
        for order in ((force, length), (length, force))
        for mark in ("", " ", "-", ".", "*", "·")
        # Without a mark between them, m and N would be a millinewton.
        if mark or order[0] != "m"
    )


def _degrees(letter: str) -> str:
    words = ("°", "deg", "deg.", "degree", "degrees")
    before = [f"{word}{gap}{letter}" for word in words for gap in ("", " ")]
    after = [f"{letter}{gap}{word}" for word in ("°", "deg") for gap in ("", " ")]
    return "|".join([letter, *before, *after])


_PER_MINUTE = "|".join(
    f"{turns}{slash}min".strip()
    for turns in ("", "1", "r", "rev", "revs", "u", "tr")
    for slash in ("/", " / ", "/ ", " /")
)
_POUNDS = "lbf|lb|lbs|lbfs"
_NM_PER_IN_LBF = MM_PER_INCH * NEWTONS_PER_LBF

# Each unit with its spellings other than its symbol.
_TABLE = {
    Unit("in", "length", "in"): "\"|''|inch|inches",
    Unit("ft", "length", "in", times=12): "",
    Unit("mm", "length", "in", per=MM_PER_INCH): "мм",
    Unit("cm", "length", "in", times=10, per=MM_PER_INCH): "",
    Unit("m", "length", "in", times=1000, per=MM_PER_INCH, doubtful_mark=","): "",
    Unit("lbf", "force", "lbf", doubtful_mark="."): "",
    Unit("kip", "force", "lbf", times=1000, doubtful_mark=","): "kips",
    Unit("N", "force", "lbf", per=NEWTONS_PER_LBF, doubtful_mark="."): "newton|newtons",
    Unit("kN", "force", "lbf", times=1000, per=NEWTONS_PER_LBF, doubtful_mark=","): "",
    Unit("kgf", "force", "lbf", per=KG_PER_POUND, doubtful_mark="."): "",
    # A weight may be given wherever a force is asked for.
    Unit("lb", "force", "lb", doubtful_mark="."): "lbs|pounds",
    Unit("kg", "force", "lb", per=KG_PER_POUND, doubtful_mark="."): "",
    Unit("oz", "grease", "oz"): "",
    Unit("g", "grease", "oz", times=16, per=KG_PER_POUND * 1000): "",
    Unit("in-lbf", "torque", "in-lbf", doubtful_mark="."): _torque(_POUNDS, "in"),
    Unit("ft-lbf", "torque", "in-lbf", times=12, doubtful_mark="."): _torque(_POUNDS, "ft"),
    Unit("N·m", "torque", "in-lbf", 1e3, _NM_PER_IN_LBF, doubtful_mark="."): _torque("n", "m"),
    Unit("kN·m", "torque", "in-lbf", 1e6, _NM_PER_IN_LBF, doubtful_mark=","): _torque("kn", "m"),
    Unit("hp", "power", "hp"): "",
    Unit("W", "power", "hp", per=WATTS_PER_HP, doubtful_mark="."): "",
    Unit("kW", "power", "hp", times=1000, per=WATTS_PER_HP, doubtful_mark=","): "",
    Unit("°F", "temperature", "°F"): f"fahrenheit|{_degrees('f')}",
    Unit("°C", "temperature", "°F", times=9, per=5, plus=32): f"celsius|{_degrees('c')}",
    Unit("rpm", "speed", "rpm", doubtful_mark="."): f"r.p.m|min-1|min^-1|min -1|{_PER_MINUTE}",
    Unit("h", "time", "h", doubtful_mark="."): "hr|hrs|hours",
    Unit("°", "angle", "°"): "deg|degrees",
    Unit("%", "percentage", "%"): "",
    Unit("cSt", "viscosity", "cSt", doubtful_mark="."): "mm2/s",
    Unit("per rev", "frequency", "per rev"): "",
    Unit("Hz/rpm", "frequency", "per rev", times=60): "",
    Unit("pcs", "count"): "pc|ea|each",
    Unit("USD", "money"): "$",
    Unit("EUR", "money"): "€",
    Unit("GBP", "money"): "£",
    # No input takes these. They are known all the same, so that a column which is headed with one
    # gets an error that names the unit, and its figures are not read in another.
    **{Unit(symbol, "other"): "" for symbol in ("daN", "K", "Hz", "rad/s", "m/s", "fpm")},
    Unit("t", "other"): "ton|tons|tonnes",
    Unit("days", "period"): "",
    Unit("weeks", "period"): "",
    Unit("months", "period"): "",
    Unit("years", "period"): "yr|yrs",
}
UNITS = {unit.symbol: unit for unit in _TABLE} | {
    symbol: Unit(symbol, "money") for symbol in ("CAD", "AUD")
}
_IN_A_HEADING = {
    spelling: unit
    for unit, others in _TABLE.items()
    for spelling in (unit.symbol.lower(), *others.split("|"))
    if spelling
}
# These are units only beside a number. Alone, each can be a heading or an ordinary word.
_BESIDE_A_NUMBER = {
    "pcs": "pce|pces|piece|pieces|unit|units|nos|off|stk",
    "days": "day",
    "weeks": "week|wk|wks",
    "CAD": "cad",
    "AUD": "aud",
}
_SPELLINGS = _IN_A_HEADING | {
    spelling: UNITS[symbol]
    for symbol, spellings in _BESIDE_A_NUMBER.items()
    for spelling in spellings.split("|")
}

# Each of these stands for one character, so a place in a text stays where it is.
PLAIN_MARKS = str.maketrans(
    dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-")
    | dict.fromkeys("\u201c\u201d\u2033", '"')
    | dict.fromkeys("\u2019\u2032", "'")
    | dict.fromkeys("\u00a0\u2009\u202f", " ")
    | {"\u2044": "/", "\u00ba": "°"}
)
_LONGEST_UNIT = 20
_LONGEST_HEADING = 200
_UNIT_START = re.compile(r"[\s_,/]+|(?=[(\[°%])")


def fahrenheit(celsius: float) -> float:
    return UNITS["°C"].to_internal(celsius)


def plain_spelling(text: str) -> str:
    """A text with the keyboard's own digits, marks and single spaces."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(PLAIN_MARKS)).translate(PLAIN_MARKS)
    return " ".join(text.replace("''", '"').split())


def unit_beside_number(text: str) -> Unit | None:
    """The unit that a text spells, which stands beside a number."""
    return _SPELLINGS.get(text.lower().rstrip("."))


def unit_named(cell: str) -> Unit | None:
    """The unit that a whole cell or the end of a heading names.

    >>> unit_named("1/min").symbol, unit_named("in mm").symbol, unit_named("Speed")
    ('rpm', 'mm', None)
    """
    if len(cell) > _LONGEST_UNIT:
        return None
    text = plain_spelling(cell).lower().strip("()[].: ")
    return _IN_A_HEADING.get(text) or _IN_A_HEADING.get(text.removeprefix("in "))


def split_unit(heading: str) -> tuple[str, str]:
    """A heading without the unit at its end, and that unit's symbol, or "" if there is none.

    >>> split_unit("Radial load (kn)"), split_unit("Temp. °C"), split_unit("Tag")
    (('Radial load', 'kN'), ('Temp.', '°C'), ('Tag', ''))
    """
    for gap in _UNIT_START.finditer(heading[:_LONGEST_HEADING], 1):
        if unit := unit_named(heading[gap.end() :]):
            return heading[: gap.start()].strip(), unit.symbol
    return heading, ""


def unit_pattern(*kinds_or_symbols: str) -> str:
    """A regular expression without groups for the spellings of these units, or else of all.

    >>> re.findall(unit_pattern("mm", "count"), "4 EA, 30MM, each way, early")
    ['EA', 'MM', 'each']
    """
    spellings = [
        spelling
        for spelling, unit in _SPELLINGS.items()
        if not kinds_or_symbols or unit.kind in kinds_or_symbols or unit.symbol in kinds_or_symbols
    ]
    words = _any_of(each for each in spellings if each[-1].isalnum())
    signs = _any_of(each for each in spellings if not each[-1].isalnum())
    return rf"(?i:(?:{words})(?![a-zà-ÿа-я])|{signs})"


def _any_of(spellings: Iterable[str]) -> str:
    return "|".join(map(re.escape, sorted(spellings, key=len, reverse=True))) or "(?!)"
