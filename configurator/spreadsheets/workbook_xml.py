"""Read the XML inside an xlsx or ods workbook, for two things that calamine does not tell.

The first is how far each sheet reaches. Calamine holds a sheet as a full rectangle, so one
distant cell in a small file could take all the memory. The second is leading zeros: calamine
gives 123 for a number that the sheet shows as 000123.
"""

import re
import zipfile
from collections.abc import Callable
from typing import IO
from xml.parsers import expat

from configurator.errors import InputError
from configurator.spreadsheets.table import (
    LARGEST_WORKBOOK,
    MOST_WORKBOOK_CELLS,
    column_index,
    limit_error,
)

# The number of digits that a cell's format pads its number to, by row and column from 0.
Padding = dict[tuple[int, int], int]
Attributes = dict[str, str]

_DIGITS = "0123456789"


def inspect_workbook(stream: IO[bytes]) -> dict[str, Padding]:
    """Find each sheet's zero-padded cells, and refuse a workbook that is past the limits."""
    stream.seek(0)
    if stream.read(2) != b"PK":  # An xls file is not zipped, and its format limits its size.
        return {}
    with zipfile.ZipFile(stream) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > LARGEST_WORKBOOK:
            raise limit_error("bytes when unpacked", LARGEST_WORKBOOK)
        if "content.xml" in archive.namelist():
            _walk(archive, "content.xml", _OdsExtent().start)
            return {}
        parts = _sheet_parts(archive)
        styles = _padding_styles(archive)
        padding = {}
        for name, part in parts.items():
            sheet = _XlsxSheet(styles)
            _walk(archive, part, sheet.start)
            padding[name] = sheet.padding
        return padding


def _walk(archive: zipfile.ZipFile, part: str, start: Callable[[str, Attributes], None]) -> None:
    """Call `start` with each element of one XML file in the archive."""

    # Entities can expand a small file without limit, and no spreadsheet writes them.
    def refuse(*_: object) -> None:
        raise ValueError("a workbook declares no entities")

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    parser.EntityDeclHandler = refuse
    names = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
    with archive.open(names[part.lower()]) as file:
        parser.ParseFile(file)


def _elements(archive: zipfile.ZipFile, part: str) -> list[tuple[str, Attributes]]:
    found: list[tuple[str, Attributes]] = []
    _walk(archive, part, lambda tag, attributes: found.append((tag.rpartition(":")[2], attributes)))
    return found


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    """The path of each worksheet's XML file in the archive, by the sheet's name."""
    if "xl/workbook.bin" in archive.namelist():
        raise InputError("it is an xlsb workbook. Save it as xlsx.", "file")
    links = _elements(archive, "xl/_rels/workbook.xml.rels")
    targets = {
        attributes["Id"]: attributes["Target"] for tag, attributes in links if tag == "Relationship"
    }
    return {
        attributes["name"]: "xl/" + targets[link].lstrip("/").removeprefix("xl/")
        for tag, attributes in _elements(archive, "xl/workbook.xml")
        for key, link in attributes.items()
        if tag == "sheet" and key.endswith(":id") and link in targets
    }


def _padding_styles(archive: zipfile.ZipFile) -> dict[str, int]:
    """The number of digits of each cell style with a format such as 000000, by style number."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    digits_by_format: dict[str, int] = {}
    formats: list[str] = []
    for tag, attributes in _elements(archive, "xl/styles.xml"):
        if tag == "numFmt" and re.fullmatch("0{2,30}", attributes.get("formatCode", "")):
            digits_by_format[attributes["numFmtId"]] = len(attributes["formatCode"])
        elif tag == "cellXfs":  # Those before it are named styles, which no cell points to.
            formats.clear()
        elif tag == "xf":
            formats.append(attributes.get("numFmtId", ""))
    return {
        str(style): digits_by_format[each]
        for style, each in enumerate(formats)
        if each in digits_by_format
    }


class _Extent:
    """The rectangle from A1 that holds all filled cells seen so far."""

    def __init__(self) -> None:
        self._height = self._width = 0

    def reach(self, height: int, width: int) -> None:
        self._height, self._width = max(self._height, height), max(self._width, width)
        if self._height * self._width > MOST_WORKBOOK_CELLS:
            message = (
                f"a sheet reaches row {self._height:,} and column {self._width:,}, past the limit "
                f"of {MOST_WORKBOOK_CELLS:,} cells. Clear any stray cell, or save it as CSV."
            )
            raise InputError(message, "file")


class _XlsxSheet(_Extent):
    """Follow the cells of one xlsx sheet. `c` is a cell, and `v` or `is` holds its value."""

    def __init__(self, styles: dict[str, int]) -> None:
        super().__init__()
        self.padding: Padding = {}
        self._styles = styles
        self._row = self._column = 0
        self._style = ""

    def start(self, tag: str, attributes: Attributes) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "c":
            self._style, self._column = attributes.get("s", ""), self._column + 1
            if address := attributes.get("r"):
                letters = address.rstrip(_DIGITS)
                self._column = column_index(letters[:7].upper()) + 1
                self._row = int(address[len(letters) :])
        elif tag in ("v", "is"):
            self.reach(self._row, self._column)
            if self._style in self._styles:
                self.padding[self._row - 1, self._column - 1] = self._styles[self._style]
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0


class _OdsExtent(_Extent):
    """Follow the cells of an ods file, where one element can stand for many rows or cells."""

    def __init__(self) -> None:
        super().__init__()
        self._row = self._column = 0

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "table:table":  # Calamine reads all sheets at once, so their rows add up.
            self._row = self._height
        elif tag == "table:table-row":
            self._row += int(attributes.get("table:number-rows-repeated", 1))
            self._column = 0
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            self._column += int(attributes.get("table:number-columns-repeated", 1))
            if any(key.startswith("office:") or key == "table:formula" for key in attributes):
                self.reach(self._row, self._column)
