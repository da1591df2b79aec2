"""`read_order_file`: the items of an order in a PDF, an e-mail, a text or a spreadsheet."""

import io
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from typing import IO

from configurator.checking.verdict import Verdict
from configurator.errors import InputError, quoted
from configurator.lines.registry import registry
from configurator.lists.answers import Rows
from configurator.lists.orders.layout import lines_of_pages
from configurator.lists.orders.order_lines import OrderLine, items_in, lines_of_order
from configurator.lists.orders.wording import WrittenLine, are_headings
from configurator.lists.shelf.quotation import offered_lines, quotation_of
from configurator.lists.shelf.sources import Stock, shelf_of
from configurator.messages import Message, joined
from configurator.quantities import counted
from configurator.results import Finding
from configurator.spreadsheets.reading.encoding import detect_encoding
from configurator.spreadsheets.reading.opening import File, naming_in_errors, open_bytes, sheets_in
from configurator.spreadsheets.table import Page, Table, is_filled, limit_error

LARGEST_ORDER = 20_000_000  # bytes
MOST_ORDER_LINES = 10_000
_LONGEST_LINE = 2_000
_MOST_ATTACHMENTS = 20
_MOST_LINES_NAMED = 5
# A page with a picture and fewer words than this is a scan, with at most a stamp or a fax header.
_FEWEST_WORDS = 15

_MAIL_HEADERS = re.compile(rb"(?:From .*\n)?(?:[\w-]+:.*\n(?:[ \t].*\n)*)+")
_ONLY_IN_SAVED_MAIL = re.compile(rb"(?im)^(?:mime-version|content-type|received|message-id):")
_IMAGES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\0", b"MM\0*", b"GIF8")
_SCAN = "it is a scan or a picture, with no text to read. Ask for the order as text, or type it in."
_RECOGNISED = Finding(
    "order.recognised",
    "warning",
    "This text was recognised in a scan. Compare the code and the quantity with the page.",
)


def read_order_file(
    path: File,
    line: str | None = None,
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    stock: Stock | None = None,
) -> Rows[OrderLine]:
    """The items of an order, in its own sequence. `path` may be an open binary file, or `-`.

    A page or an attachment that cannot be read is an item too, which is never clear. With a
    `stock` list, each item is an `OfferedLine`.

    >>> mail = b"Hello,\\nplease quote 4 x ZA2207, and 2 x NP-23.\\nRegards"
    >>> [(each.quantity, each.article) for each in read_order_file(io.BytesIO(mail))]
    [(4, 'ZA-2207'), (2, 'NP-23')]
    """
    order = _Order(registry().id_of(line), encoding)
    with naming_in_errors(path), open_bytes(path) as stream:
        if stream.seek(0, io.SEEK_END) > LARGEST_ORDER:
            raise limit_error("bytes", LARGEST_ORDER)
        order.read(stream, sheet)
        if not order.items:
            cause = "no line of it has a code or a quantity." if order.others else "it is empty."
            raise InputError(cause, "file")
    items = Rows(order.items, [*order.findings, *_left_out(order.others)])
    if stock is None:
        return items
    quotation = quotation_of(items, shelf_of(stock))
    return Rows(offered_lines(items, quotation), quotation.findings)


@dataclass
class _Order:
    """Gathers the items from the parts of one file."""

    line: str | None
    encoding: str | None
    items: list[OrderLine] = field(default_factory=list)
    # The lines that are no items.
    others: list[WrittenLine] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    lines_read: int = 0

    def read(
        self, stream: IO[bytes], sheet: str | None = None, *, is_attached: bool = False
    ) -> None:
        stream.seek(0)
        start = stream.read(1 << 16)
        headers = _MAIL_HEADERS.match(start)
        if start.startswith(_IMAGES):
            raise InputError(_SCAN, "file")
        if sheet is None and b"%PDF-" in start[:1024] and not headers and start[:2] != b"PK":
            self._read_pdf(stream)
        elif (
            sheet is None and headers and _ONLY_IN_SAVED_MAIL.search(headers[0]) and not is_attached
        ):
            self._read_mail(start + stream.read())
        else:
            for each in (sheets := sheets_in(stream, self.encoding, sheet)):
                self._read_table(each.read(), stream, each.name if len(sheets) > 1 else None)

    def _read_pdf(self, stream: IO[bytes]) -> None:
        from configurator.spreadsheets.reading.pdf import read_pdf

        pages = read_pdf(stream)
        unread = [number for number, page in enumerate(pages, 1) if _is_unreadable(page)]
        before = len(self.items)
        self._add(lines_of_pages(pages, self.line))
        if len(self.items) == before and (unread or not any(page.words for page in pages)):
            raise InputError(_SCAN, "file")
        recognised = {f"page {n}" for n, page in enumerate(pages, 1) if page.is_recognised}
        self.items[before:] = [
            replace(each, findings=(*each.findings, _RECOGNISED), is_clear=False)
            if each.place in recognised
            else each
            for each in self.items[before:]
        ]
        for number in unread:
            self._add_unread(f"page {number}", "The page has no text that can be read.")

    def _read_mail(self, content: bytes) -> None:
        from configurator.lists.orders.mail import read_mail

        subject, lines, attachments = read_mail(content)
        if len(attachments) > _MOST_ATTACHMENTS:
            raise limit_error("attachments", _MOST_ATTACHMENTS)
        self._add_text(lines)
        for name, attached in attachments:
            before = len(self.items)
            try:
                self.read(io.BytesIO(attached), is_attached=True)
            except InputError as error:
                cause = Message("The attachment is not read, because {why}", why=error.message)
                self._add_unread(name, cause)
                continue
            found = self.items[before:]
            self.items[before:] = [replace(each, place=f"{name}, {each.place}") for each in found]
        in_subject, _ = items_in([WrittenLine(subject, "subject")], self.line, is_document=True)
        ordered = {each.article for each in self.items}
        self.items[:0] = [
            each
            for each in in_subject
            if (each.verdict.code or each.verdict.other_maker) and each.article not in ordered
        ]

    def _read_table(self, table: Table, stream: IO[bytes], name: str | None) -> None:
        self.findings += table.findings
        if table.is_longer_than(MOST_ORDER_LINES):
            raise limit_error("lines", MOST_ORDER_LINES)
        rows = list(islice(table.rows(), MOST_ORDER_LINES))
        if table.sheet is None and not any(map(are_headings, rows)):
            # The commas of a letter part no cells.
            self._add_text(
                chain.from_iterable(detect_encoding(stream, self.encoding).blocks(stream))
            )
        elif all(len(row) < 2 for row in rows):
            self._add_text("".join(row) for row in rows)
        else:
            self._add(_lines_of_rows(rows, name))

    def _add_text(self, texts: Iterable[str]) -> None:
        lines = [each.rstrip("\r\n\x1a") for each in texts]
        self._refuse_too_much(list(filter(str.strip, lines)))
        self._add(lines_of_order(lines, self.line))

    def _add(self, lines: Iterable[WrittenLine]) -> None:
        written = list(lines)
        self._refuse_too_much(filled := [each.text for each in written if each.text.strip()])
        self.lines_read += len(filled)
        items, others = items_in(written, self.line, is_document=True)
        self.items += items
        self.others += others

    def _refuse_too_much(self, texts: Sequence[str]) -> None:
        if self.lines_read + len(texts) > MOST_ORDER_LINES:
            raise limit_error("lines", MOST_ORDER_LINES)
        if any(len(each) > _LONGEST_LINE for each in texts):
            raise limit_error("characters in one line", _LONGEST_LINE)

    def _add_unread(self, place: str, cause: str) -> None:
        finding = Finding(
            "order.unread", "warning", joined([cause, "Enter any items that it has."])
        )
        text = f"({place})"
        self.items.append(
            OrderLine(text, Verdict(text, "unknown"), None, (finding,), False, "", place)
        )


def _is_unreadable(page: Page) -> bool:
    garbled = sum("\ufffd" in each.text for each in page.words)
    return garbled * 3 > len(page.words) or (page.has_image and len(page.words) < _FEWEST_WORDS)


def _lines_of_rows(rows: Sequence[list[str]], sheet: str | None) -> Iterator[WrittenLine]:
    """Each row gets as many cells as the headings above it, unless it has more that are filled."""
    width = 0
    for number, row in enumerate(rows, 1):
        width = len(row) if are_headings(row) else width
        cells = row if is_filled(row[width:]) else [*row[:width], *[""] * (width - len(row))]
        text = "  ".join(" ".join(cell.split()) for cell in row if cell.strip())
        place = f"row {number}" if sheet is None else f"{sheet}, row {number}"
        yield WrittenLine(text, place, cells, is_row=True)


def _left_out(others: Sequence[WrittenLine]) -> Iterator[Finding]:
    texts = list(dict.fromkeys(each.text.strip() for each in others if re.search(r"\w", each.text)))
    if texts:
        named = ", ".join(map(quoted, texts[:_MOST_LINES_NAMED]))
        message = (
            f"{counted(len(texts), 'line')} without a code or a quantity gave no item: {named}"
        )
        yield Finding(
            "order.other-lines", "note", message + (", ..." if texts[_MOST_LINES_NAMED:] else ".")
        )
