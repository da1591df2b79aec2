"""Bring a worksheet's XML into one plain spelling, in which regular expressions can find cells.

Parsing every cell in Python takes longer than all the rest of reading a workbook. Searching the
text is quick, but XML can spell the same sheet in many ways. So a sheet that is not spelled as
Excel spells it is parsed and written again first. In the plain spelling:

- there is no comment, CDATA section or prefix on the sheet's own elements;
- each row begins `<row r="7"`, and each cell `<c r="B7"`;
- their attributes have one space before them, and double quotes.
"""

import io
import re
from typing import NamedTuple
from xml.etree.ElementTree import Element

from configurator.spreadsheets.archive import Attributes, xml_parser
from configurator.spreadsheets.table import CellRange, cell_address, column_index
from configurator.spreadsheets.xlsx.xml_text import escaped, parse_tree, without_root_prefix

# These match a whole row or cell. `content` is None if the element is closed at once.
ROW = re.compile(
    r'<row r="(?P<number>\d+)"(?P<attributes>[^>]*?)(?:/>|>(?P<content>.*?)</row>)', re.DOTALL
)
CELL = re.compile(
    r'<c r="(?P<letters>[A-Z]+)(?P<number>\d+)"(?P<attributes>[^>]*?)(?:/>|>(?P<content>.*?)</c>)',
    re.DOTALL,
)

_ATTRIBUTES = r'(?: [\w:]++="[^"<>]*+")*+ ?/?>'
_UNUSUAL_SPELLINGS = [
    re.compile(rf'<c(?! r="[A-Z]{{1,3}}[1-9][0-9]{{0,8}}"{_ATTRIBUTES})[\s/>]'),
    re.compile(rf'<row(?! r="[1-9][0-9]{{0,8}}"{_ATTRIBUTES})[\s/>]'),
    re.compile(r":(?:c|row|v|is)[\s/>]"),
    re.compile(r"</(?:c|row|v|f|sheetData)\s"),
]
_COMMENT_OR_INSTRUCTION = re.compile(r"<[!?](?!xml )")
_OTHER_ENCODING = re.compile(rb"""[^>]*encoding\s*=\s*["'](?!utf-8)""", re.IGNORECASE)
_SHEET_DATA = re.compile(r"<sheetData[^>]*?(/?)>")
_CELL_TAGS = ("row", "c", "v", "is")


class SheetXml(NamedTuple):
    """A worksheet as the text of its `rows`, and a tree of its `layout`, which is all the rest."""

    rows: str
    layout: Element

    @property
    def merged(self) -> list[CellRange]:
        ranges = (CellRange.parse(each.get("ref", "")) for each in self.layout.iter("mergeCell"))
        return [each for each in ranges if each is not None]


def read_sheet_xml(data: bytes) -> SheetXml:
    """Split a worksheet's XML, with its rows in the plain spelling.

    >>> read_sheet_xml(b"<a><sheetData><row><c t='n'><v>1</v></c></row></sheetData></a>").rows
    '<row r="1"><c r="A1" t="n"><v>1</v></c></row>'
    """
    xml = _text_if_plain(data) or without_root_prefix(_Rewriter().rewrite(data))
    start = _SHEET_DATA.search(xml)
    if start is None or start[1]:
        return SheetXml("", parse_tree(xml))
    end = xml.rindex("</sheetData>")
    return SheetXml(xml[start.end() : end], parse_tree(xml[: start.end()] + xml[end:]))


def _text_if_plain(data: bytes) -> str | None:
    is_utf16 = b"\0" in data[:4]
    if is_utf16 or _OTHER_ENCODING.match(data[:200]):
        return None
    xml = data.decode("utf-8-sig")
    if _COMMENT_OR_INSTRUCTION.search(xml):
        return None
    xml = without_root_prefix(xml)
    return None if any(each.search(xml) for each in _UNUSUAL_SPELLINGS) else xml


class _Rewriter:
    """Parse a worksheet, and write it in the plain spelling."""

    def __init__(self) -> None:
        self._text = io.StringIO()
        self._row = self._column = -1
        self._is_in_rows = False

    def rewrite(self, data: bytes) -> str:
        parser = xml_parser()
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = lambda text: self._text.write(escaped(text))
        parser.Parse(data, True)
        return self._text.getvalue()

    def _start(self, tag: str, attributes: Attributes) -> None:
        tag = self._plain_tag(tag)
        # A row or a cell without an address follows the one before it.
        if tag == "row":
            self._row, self._column = int(attributes.pop("r", self._row + 2)) - 1, -1
            attributes = {"r": str(self._row + 1), **attributes}
        elif tag == "c":
            row, self._column = self._row, self._column + 1
            if address := attributes.pop("r", "").upper():
                letters = address.rstrip("0123456789")
                row, self._column = int(address[len(letters) :]) - 1, column_index(letters[:7])
            attributes = {"r": cell_address(row, self._column), **attributes}
        written = "".join(f' {key}="{_attribute(value)}"' for key, value in attributes.items())
        self._text.write(f"<{tag}{written}>")

    def _end(self, tag: str) -> None:
        self._text.write(f"</{self._plain_tag(tag)}>")

    def _plain_tag(self, tag: str) -> str:
        """Calamine takes a cell for a cell whatever its prefix, so the same is done here."""
        name = tag.rpartition(":")[2]
        if name == "sheetData":
            self._is_in_rows = not self._is_in_rows
        return name if self._is_in_rows and name in _CELL_TAGS else tag


def _attribute(value: str) -> str:
    return escaped(value).replace('"', "&quot;").replace("\n", "&#10;").replace("\t", "&#9;")
