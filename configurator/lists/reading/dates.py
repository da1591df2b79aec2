"""Recognise codes such as `2-13` that a spreadsheet has turned into dates."""

import re
from collections.abc import Set

from configurator.checking.checker import identify
from configurator.checking.verdict import Verdict
from configurator.quantities import WrittenDate, date_of_serial, read_date
from configurator.results import Finding

# A spreadsheet stores a date as its serial number of days. These are the years 2009 to 2036.
_SERIAL_NUMBER = re.compile(r"4\d{4}")


def _texts_behind(date: WrittenDate | None) -> list[str]:
    """What a person may have typed for a spreadsheet to show this date.

    >>> _texts_behind(read_date("13-feb"))
    ['2-13', '13-2']
    """
    if date is None or date.has_time or date.day is None:
        return []
    if date.year and date.year > 99 and not 1900 <= date.year < 2100:
        return []
    month, day = date.month, date.day
    texts = []
    for first, second in ((month, day), (day, month)):
        # 2-13 can also be taken for February 2013, which is shown as the first of that month.
        if second == 1 and date.year is not None:
            texts.append(f"{first}-{date.year % 100}")
        texts.append(f"{first}-{second}")
    return texts


def verdict_on_date(cell: str, line: str | None, maker_lines: Set[str]) -> Verdict | None:
    """A verdict that names the cause, if the cell is a date that a valid code can turn into."""
    text = cell.strip()[:40]
    # A serial number looks like any part number, so it counts only if a line or maker is named.
    is_serial = (line or maker_lines) and _SERIAL_NUMBER.fullmatch(text)
    date = date_of_serial(int(text)) if is_serial else read_date(text, loosely=True)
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
