"""Take a saved e-mail apart into its text and its attachments."""

import re
from email import message_from_bytes, policy
from email.message import EmailMessage, MIMEPart
from html.parser import HTMLParser
from typing import NamedTuple

_BLOCKS = ("p", "div", "br", "li", "tr", "table", "h1", "h2", "h3", "blockquote", "pre")


class Mail(NamedTuple):
    subject: str
    lines: list[str]
    # The name and the content of each attached file.
    attachments: list[tuple[str, bytes]]


def read_mail(content: bytes) -> Mail:
    message = message_from_bytes(content, policy=policy.default)
    lines, attachments = _lines_of(message), []
    for part in message.walk():
        # A picture with an id belongs to the text, as the logo in a signature does.
        is_in_text = part.get_content_maintype() == "image" and "Content-ID" in part
        if part.get_content_type() == "message/rfc822":
            lines += ["", *_lines_of(part.get_content())]
        elif (name := part.get_filename()) and not is_in_text:
            attachments.append((name, _content_of(part)))
    return Mail(str(message.get("Subject", "")), lines, attachments)


def _lines_of(message: EmailMessage) -> list[str]:
    plain, html = (_text_of(message.get_body((kind,))) for kind in ("plain", "html"))
    # The plain version of a table has each cell on a line of its own.
    has_table = re.search(r"(?i)<t[dh]\b", html)
    return (text_of_html(html) if has_table or not plain.strip() else plain).splitlines()


def _content_of(part: MIMEPart) -> bytes:
    payload = part.get_payload(decode=True)
    return payload if isinstance(payload, bytes) else b""


def _text_of(part: MIMEPart | None) -> str:
    if part is None:
        return ""
    content = _content_of(part)
    try:
        return content.decode(part.get_content_charset("utf-8"), "replace")
    except LookupError:
        return content.decode("utf-8", "replace")


def text_of_html(html: str) -> str:
    """The text that a reader sees, with a table's row on one line and tabs between its cells.

    >>> text_of_html("<p>Hi</p><table><tr><td><p>4</p><td>ZA<b>2207</b></table>").split("\\n")
    ['Hi', '4\\tZA2207']
    """
    parser = _TextParser()
    parser.feed(html)
    parser.close()
    lines = "".join(parser.pieces).split("\n")
    cells = ([" ".join(cell.split()) for cell in line.split("\t")] for line in lines)
    return "\n".join("\t".join(each) for each in cells if any(each))


class _TextParser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self._cells_in_row = 0
        self._is_hidden = False

    def handle_starttag(self, tag: str, attrs: object) -> None:
        if tag in ("tr", "table"):
            self._cells_in_row = 0
        if tag in ("td", "th"):
            self.pieces.append("\t" * bool(self._cells_in_row))
            self._cells_in_row += 1
        elif tag in _BLOCKS:
            self.pieces.append(" " if self._cells_in_row else "\n")
        self._is_hidden |= tag in ("style", "script", "title")

    def handle_endtag(self, tag: str) -> None:
        if tag in _BLOCKS:
            self.handle_starttag(tag, ())
        self._is_hidden &= tag not in ("style", "script", "title")

    def handle_data(self, data: str) -> None:
        if not self._is_hidden:
            self.pieces.append(re.sub(r"\s", " ", data))
