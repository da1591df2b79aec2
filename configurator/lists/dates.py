"""Recognise codes such as `2-13` that a spreadsheet has turned into dates."""

import datetime
import re
from collections.abc import Set

from configurator.checking.checker import identify
from configurator.checking.verdict import Verdict
from configurator.results import Finding

# How the name of each month begins, in English and in the languages of western Europe.
_MONTH_NAMES = (
    "jan|ene|gen",
    "f[eé][bv]",
    "m[aä]r|mrz",
    "a[pbv]r",
    "ma[iy]",
    "jui?n",
    "jui?l",
    "aug|ago|aoû",
    "sep",
    "o[ck]t",
    "nov",
    "d[eéi][cz]",
)
_NAME = r"(?P<name>[a-zäéû]{3,9})\.?"
_MIDNIGHT = r"(?:[ t]0?0:00(?::00)?| 12:00(?::00)? am)?"
_SPELLINGS = [
    re.compile(pattern + _MIDNIGHT)
    for pattern in (
        r"(?P<year>(?:19|20)\d\d)[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
        r"(?P<month>\d\d?)(?P<mark>[-/.])(?P<day>\d\d?)(?P=mark)(?P<year>(?:19|20)?\d\d)",
        rf"(?P<day>\d\d?)[-. ]{{1,2}}{_NAME}(?:[- ](?P<year>(?:19|20)?\d\d))?",
        rf"{_NAME}[- ](?P<day>\d\d?)(?:,? (?P<year>(?:19|20)\d\d))?",
    )
]
# A spreadsheet stores a date as its serial number of days. These are the years 2009 to 2036.
_SERIAL_NUMBER = re.compile(r"4\d{4}")
_DAY_ZERO = datetime.date(1899, 12, 30)


def _month_number(name: str) -> int | None:
    return next((n for n, start in enumerate(_MONTH_NAMES, 1) if re.match(start, name)), None)


def _texts_behind(date: str) -> list[str]:
    """What a person may have typed for a spreadsheet to show this date.

    >>> _texts_behind("13-feb")
    ['2-13', '13-2']
    """
    match = next(filter(None, (spelling.fullmatch(date) for spelling in _SPELLINGS)), None)
    if match is None:
        return []
    parts = match.groupdict()
    month = int(parts["month"]) if "month" in parts else _month_number(parts["name"])
    if not month:
        return []
    day = int(parts["day"])
    texts = []
    for first, second in ((month, day), (day, month)):
        # 2-13 can also be taken for February 2013, which is shown as the first of that month.
        if second == 1 and parts["year"]:
            texts.append(f"{first}-{int(parts['year']) % 100}")
        texts.append(f"{first}-{second}")
    return texts


def verdict_on_date(cell: str, line: str | None, maker_lines: Set[str]) -> Verdict | None:
    """A verdict that names the cause, if the cell is a date that a valid code can turn into."""
    date = cell.strip().lower()[:40]
    # A serial number looks like any part number, so it counts only if a line or maker is named.
    if (line or maker_lines) and _SERIAL_NUMBER.fullmatch(date):
        date = str(_DAY_ZERO + datetime.timedelta(days=int(date)))
    verdicts = [identify(text, line, beside=maker_lines)[0] for text in _texts_behind(date)]
    codes = tuple(dict.fromkeys(v.code for v in verdicts if v.code and v.status == "valid"))
    if not codes:
        return None
    message = (
        f"This is a date, which is what a spreadsheet makes of the code {' or '.join(codes)}. "
        "Format the column as text and type the code again."
    )
    finding = Finding("file.date", "error", message)
    return Verdict(cell, "unknown", findings=(finding,), suggestions=codes)
