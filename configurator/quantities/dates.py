"""Recognising dates, which stand beside quantities and which a spreadsheet makes of sizes."""

import datetime
import re
from functools import cache
from typing import NamedTuple

# Each month as a spreadsheet shortens it, in English and in the languages of western Europe.
_SHORT_MONTHS = (
    "janv?|ene|gen",
    "f[eé][bv]r?",
    "m[aä]rs?|mrz",
    "a[pbv]r",
    "ma[iy]",
    "jui?n",
    "jui?l",
    "aug|ago|août",
    "sept?",
    "o[ck]t",
    "nov",
    "d[eéi][cz]",
)
_SHORT_MONTH = f"(?:{'|'.join(_SHORT_MONTHS)})"
# The endings keep out words such as "marine" and "octagon".
_MONTH = (
    rf"{_SHORT_MONTH}(?:uary?|i?er|e?ro|naio|braio|[cç]h|zo?|ile?|[oeiy]|io|let|ust|sto"
    r"|(?:i?em|o|u)b(?:er|re|ro))?"
)
_TIME = r"(?:[ t](?:0?0:00(?::00)?|12:00(?::00)? am|(?P<time>\d\d?:.*)))?"
_SHOWN_BY_A_SPREADSHEET = (
    r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
    r"(?P<month>\d\d?)[-/.](?P<day>\d\d?)[-/.](?P<year>\d{4})",
    r"(?P<month>\d\d?)/(?P<day>\d\d?)/(?P<year>\d\d)",
    r"(?P<month>\d\d?)\.(?P<day>\d\d?)\.(?P<year>\d\d)",
    rf"(?P<day>\d\d?)[-. ]{{1,2}}(?P<month>{_SHORT_MONTH})\.?(?:[- ](?P<year>\d{{2,4}}))?",
    rf"(?P<month>{_SHORT_MONTH})\.?[- ](?:(?P<year>\d{{4}})|(?P<day>\d\d))",
)
_WITH_ANY_MONTH = (
    rf"(?P<day>\d\d?)[-. ]{{1,2}}(?P<month>{_MONTH})\.?(?:[- ](?P<year>\d{{4}}|\d\d))?",
    rf"(?P<month>{_MONTH})\.?[- ](?P<day>\d\d?)(?:,? (?P<year>\d{{4}}))?",
)
_WITH_DASHES = r"(?P<month>\d\d?)-(?P<day>\d\d?)-(?P<year>\d\d)"

# A regular expression without groups for a date inside a text. It leaves out the spellings that
# could take a quantity or a size with them, such as `2 Mar 10` and `1-7/1600`.
DATE = (
    r"(?i:\d{4}-\d\d-\d\d|\d\d?/\d\d?/\d{2,4}|\d\d?\.\d\d?\.\d{2,4}"
    rf"|{_MONTH}\b\.? \d\d?(?:,? \d{{4}})?|\d\d?[ -]{_MONTH}\b\.?(?:[ -]\d{{4}}|-\d\d)?)"
)

# A spreadsheet stores a date as its number of days from this one.
_DAY_ZERO = datetime.date(1899, 12, 30)


class WrittenDate(NamedTuple):
    """The parts of a date. Where both are digits, `month` and `day` may be the other way round."""

    month: int
    day: int | None
    year: int | None
    # Whether a time other than midnight is written with it.
    has_time: bool = False


def read_date(text: str, *, loosely: bool = False) -> WrittenDate | None:
    """The date that a whole text is, as a spreadsheet shows one.

    `loosely` also takes what could be a name or a list of sizes, such as `March 3` and `2-13-24`.

    >>> read_date("13-Feb"), read_date("1-7/8")
    (WrittenDate(month=2, day=13, year=None, has_time=False), None)
    """
    for spelling in _spellings(loosely):
        if found := spelling.fullmatch(text):
            day, year = (int(part) if part else None for part in found.group("day", "year"))
            return WrittenDate(_month_number(found["month"]), day, year, bool(found["time"]))
    return None


@cache
def _spellings(loosely: bool) -> list[re.Pattern[str]]:
    more = (*_WITH_ANY_MONTH, _WITH_DASHES) if loosely else ()
    return [re.compile(each + _TIME, re.IGNORECASE) for each in (*_SHOWN_BY_A_SPREADSHEET, *more)]


def _month_number(month: str) -> int:
    if month.isdecimal():
        return int(month)
    names = enumerate(_SHORT_MONTHS, 1)
    return next(number for number, name in names if re.match(name, month, re.IGNORECASE))


def date_of_serial(days: int) -> WrittenDate:
    """The date that a spreadsheet stores as this number."""
    date = _DAY_ZERO + datetime.timedelta(days=days)
    return WrittenDate(date.month, date.day, date.year)
