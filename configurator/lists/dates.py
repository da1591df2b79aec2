"""Codes such as `2-13` that a spreadsheet has turned into dates."""

import datetime
import re
from collections.abc import Iterator, Set

from configurator.checking.checker import identify
from configurator.checking.verdict import Verdict
from configurator.results import Finding

# How the months' names begin, in English and in western Europe's spreadsheets.
_MONTHS = "jan|ene|gen f[eé][bv] m[aä]r|mrz a[pbv]r ma[iy] "
_MONTHS += "jui?n jui?l aug|ago|aoû sep o[ck]t nov d[eéi][cz]"
_MONTH = [re.compile(start) for start in _MONTHS.split()]
_NAME = r"(?P<name>[a-zäéû]{3,9})\.?"
_TIME = r"(?:[ t]0?0:00(?::00)?| 12:00(?::00)? am)?"
_SPELLINGS = [
    re.compile(pattern + _TIME)
    for pattern in (
        r"(?P<year>(?:19|20)\d\d)[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
        r"(?P<month>\d\d?)(?P<mark>[-/.])(?P<day>\d\d?)(?P=mark)(?P<year>(?:19|20)?\d\d)",
        rf"(?P<day>\d\d?)[-. ]{{1,2}}{_NAME}(?:[- ](?P<year>(?:19|20)?\d\d))?",
        rf"{_NAME}[- ](?P<day>\d\d?)(?:,? (?P<year>(?:19|20)\d\d))?",
    )
]
_SERIAL = re.compile(r"4\d{4}")
_DAY_ZERO = datetime.date(1899, 12, 30)


def _typed_as(text: str, serials: bool) -> Iterator[tuple[int, int]]:
    """The pairs of numbers that a spreadsheet could have made this date from."""
    if serials and _SERIAL.fullmatch(text):
        text = str(_DAY_ZERO + datetime.timedelta(int(text)))
    parts = next((m.groupdict() for each in _SPELLINGS if (m := each.fullmatch(text))), None)
    if parts is None:
        return
    months = [n for n, name in enumerate(_MONTH, 1) if name.match(parts.get("name", ""))]
    month, day = int(parts.get("month") or (months or [0])[0]), int(parts["day"])
    for first, second in ((month, day), (day, month)) if month else ():
        if second == 1 and parts["year"]:  # 2-13 as February 2013
            yield first, int(parts["year"]) % 100
        yield first, second


def codes_behind_date(cell: str, line: str | None, beside: Set[str]) -> Verdict | None:
    """A verdict that names the cause, if the cell is a date that a valid code can turn into.

    A date's serial number looks like any part number, so it counts only where a line is named.
    """
    pairs = _typed_as(cell.strip().lower()[:40], serials=bool(line or beside))
    verdicts = [identify(f"{a}-{b}", line, beside=beside)[0] for a, b in pairs]
    codes = tuple(dict.fromkeys(v.code for v in verdicts if v.code and v.status == "valid"))
    if not codes:
        return None
    message = (
        f"This is a date, which is what a spreadsheet makes of the code {' or '.join(codes)}. "
        "Format the column as text and type the code again."
    )
    finding = Finding("file.date", "error", message)
    return Verdict(cell, "unknown", findings=(finding,), suggestions=codes)
