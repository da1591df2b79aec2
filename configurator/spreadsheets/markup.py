"""The HTML tables and Excel 2003 XML that business systems export under the name .xls."""

import re
from collections.abc import Callable
from functools import partial
from html.parser import HTMLParser
from typing import IO

from configurator.errors import InputError
from configurator.spreadsheets.encoding import Decoding
from configurator.spreadsheets.table import LARGEST_MARKUP, Row, Table, past_limit

_START = re.compile(r"[\s\ufeff]*<(?:\?xml|!doctype|html|table|meta|head|body|style|div)\b", re.I)
_WIDEST_GAP = 256


def is_markup(start: str) -> bool:
    return bool(_START.match(start))


def read_markup(stream: IO[bytes], decoding: Decoding) -> list[tuple[str, Callable[[], Table]]]:
    if stream.seek(0, 2) > LARGEST_MARKUP:
        raise past_limit("bytes of HTML or XML", LARGEST_MARKUP)
    parser = _Tables()
    try:
        parser.feed("".join(line for block in decoding.blocks(stream) for line in block))
    except AssertionError:  # how html.parser reports a broken declaration
        raise InputError("its HTML or XML is damaged. Save it as CSV or xlsx.", "file") from None
    if not any(parser.sheets.values()):
        raise InputError("it is HTML or XML with no table. Save it as CSV or xlsx.", "file")

    def table(name: str) -> Table:
        rows = [[" ".join(cell.split()) for cell in row] for row in parser.sheets[name]]
        return Table(rows.__iter__, len(rows), name, None, decoding.findings)

    return [(name, partial(table, name)) for name, rows in parser.sheets.items() if rows]


def _count(text: str | None) -> int:
    return min(int(text), _WIDEST_GAP) if text and re.fullmatch("[0-9]{1,9}", text) else 0


class _Tables(HTMLParser):
    """A page's tables are one sheet, as they are when a spreadsheet opens it."""

    def __init__(self) -> None:
        super().__init__()
        self._rows: list[Row] = []
        self.sheets = {"Sheet1": self._rows}
        self._column: int | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = dict(attrs)
        if tag == "worksheet":
            self._rows = self.sheets.setdefault(given.get("ss:name") or "Sheet1", [])
        if tag in ("worksheet", "tr", "row", "comment"):
            self._column = None
        if tag in ("tr", "row"):
            self._rows.append([])
        elif tag in ("td", "th", "cell") and self._rows:
            row = self._rows[-1]
            row += [""] * (_count(given.get("ss:index")) - 1 - len(row))
            self._column = len(row)
            row += [""] * max(_count(given.get("colspan")), _count(given.get("ss:mergeacross")) + 1)
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "cell", "table"):
            self._column = None

    def handle_data(self, data: str) -> None:
        if self._column is not None:
            self._rows[-1][self._column] += data
