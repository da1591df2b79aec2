"""Read the HTML tables and Excel 2003 XML that business systems export under the name .xls."""

import io
import re
from functools import partial
from html.parser import HTMLParser
from typing import IO

from configurator.errors import InputError
from configurator.spreadsheets.encoding import Decoding
from configurator.spreadsheets.table import LARGEST_MARKUP, Row, Sheet, Table, limit_error

_MARKUP_START = re.compile(
    r"[\s\ufeff]*<(?:\?xml|!doctype|html|table|meta|head|body|style|div)\b", re.I
)
# A cell may span or skip this many columns, so that a small file cannot fill the memory.
_MOST_SPANNED_COLUMNS = 256


def is_markup(start: str) -> bool:
    return bool(_MARKUP_START.match(start))


def read_markup(stream: IO[bytes], decoding: Decoding) -> list[Sheet]:
    if stream.seek(0, io.SEEK_END) > LARGEST_MARKUP:
        raise limit_error("bytes of HTML or XML", LARGEST_MARKUP)
    parser = _TableParser()
    try:
        parser.feed("".join(line for block in decoding.blocks(stream) for line in block))
    except AssertionError:  # This is how html.parser reports a broken declaration.
        raise InputError("its HTML or XML is damaged. Save it as CSV or xlsx.", "file") from None
    if not any(parser.sheets.values()):
        raise InputError("it is HTML or XML with no table. Save it as CSV or xlsx.", "file")

    def table(name: str) -> Table:
        rows = [[" ".join(cell.split()) for cell in row] for row in parser.sheets[name]]
        return Table(lambda: iter(rows), len(rows), sheet=name, findings=decoding.findings)

    return [Sheet(name, partial(table, name)) for name, rows in parser.sheets.items() if rows]


def _column_count(attribute: str | None) -> int:
    """The number in an attribute such as `colspan`, or 0 if it is missing or not a number."""
    if attribute and re.fullmatch("[0-9]{1,9}", attribute):
        return min(int(attribute), _MOST_SPANNED_COLUMNS)
    return 0


class _TableParser(HTMLParser):
    """Collect the rows by worksheet. All tables of an HTML page make one, as they do in Excel."""

    def __init__(self) -> None:
        super().__init__()
        self._rows: list[Row] = []
        self.sheets = {"Sheet1": self._rows}
        self._column: int | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = dict(attrs)
        if tag == "worksheet":
            self._rows = self.sheets.setdefault(attributes.get("ss:name") or "Sheet1", [])
        if tag in ("worksheet", "tr", "row", "comment"):
            self._column = None
        if tag in ("tr", "row"):
            self._rows.append([])
        elif tag in ("td", "th", "cell") and self._rows:
            row = self._rows[-1]
            # Excel's XML leaves empty cells out, and gives the next cell its column number.
            skipped = _column_count(attributes.get("ss:index")) - 1 - len(row)
            row += [""] * skipped
            self._column = len(row)
            html_span = _column_count(attributes.get("colspan"))
            xml_span = _column_count(attributes.get("ss:mergeacross")) + 1
            row += [""] * max(html_span, xml_span)
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "cell", "table"):
            self._column = None

    def handle_data(self, data: str) -> None:
        if self._column is not None:
            self._rows[-1][self._column] += data
