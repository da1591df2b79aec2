"""A look inside a zipped workbook, for what calamine does not tell.

It holds a sheet as a full rectangle, so one far cell in a small file can take all the memory.
And it gives 123 for a number that the sheet shows as 000123.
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
    past_limit,
)

# By row and column, the digits that a cell's format pads its number to.
Padding = dict[tuple[int, int], int]
Attributes = dict[str, str]

_DIGITS = "0123456789"


def inspect_package(stream: IO[bytes]) -> dict[str, Padding]:
    """Each sheet's padded cells. Raises InputError for a workbook past the limits."""
    stream.seek(0)
    if stream.read(2) != b"PK":  # xls, whose format bounds its size
        return {}
    with zipfile.ZipFile(stream) as package:
        if sum(entry.file_size for entry in package.infolist()) > LARGEST_WORKBOOK:
            raise past_limit("bytes when unpacked", LARGEST_WORKBOOK)
        if "content.xml" in package.namelist():
            _walk(package, "content.xml", _OdsExtent().start)
            return {}
        parts = _sheet_parts(package)
        styles = _padding_styles(package)
        padding = {}
        for name, part in parts.items():
            sheet = _XlsxSheet(styles)
            _walk(package, part, sheet.start)
            padding[name] = sheet.padding
        return padding


def _walk(package: zipfile.ZipFile, part: str, start: Callable[[str, Attributes], None]) -> None:
    def refuse(*_: object) -> None:
        raise ValueError("a workbook declares no entities")

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    parser.EntityDeclHandler = refuse
    names = {name.lower().replace("\\", "/"): name for name in package.namelist()}
    with package.open(names[part.lower()]) as file:
        parser.ParseFile(file)


def _elements(package: zipfile.ZipFile, part: str) -> list[tuple[str, Attributes]]:
    found: list[tuple[str, Attributes]] = []
    _walk(package, part, lambda tag, given: found.append((tag.rpartition(":")[2], given)))
    return found


def _sheet_parts(package: zipfile.ZipFile) -> dict[str, str]:
    if "xl/workbook.bin" in package.namelist():
        raise InputError("it is an xlsb workbook. Save it as xlsx.", "file")
    links = _elements(package, "xl/_rels/workbook.xml.rels")
    targets = {given["Id"]: given["Target"] for tag, given in links if tag == "Relationship"}
    return {
        given["name"]: "xl/" + targets[link].lstrip("/").removeprefix("xl/")
        for tag, given in _elements(package, "xl/workbook.xml")
        for key, link in given.items()
        if tag == "sheet" and key.endswith(":id") and link in targets
    }


def _padding_styles(package: zipfile.ZipFile) -> dict[str, int]:
    if "xl/styles.xml" not in package.namelist():
        return {}
    zeros: dict[str, int] = {}
    formats: list[str] = []
    for tag, given in _elements(package, "xl/styles.xml"):
        if tag == "numFmt" and re.fullmatch("0{2,30}", given.get("formatCode", "")):
            zeros[given["numFmtId"]] = len(given["formatCode"])
        elif tag == "cellXfs":  # those before it are named styles, which no cell points to
            formats.clear()
        elif tag == "xf":
            formats.append(given.get("numFmtId", ""))
    return {str(style): zeros[each] for style, each in enumerate(formats) if each in zeros}


class _Extent:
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
    def __init__(self, styles: dict[str, int]) -> None:
        super().__init__()
        self.padding: Padding = {}
        self._styles = styles
        self._row = self._column = 0
        self._style = ""

    def start(self, tag: str, given: Attributes) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "c":
            self._style, self._column = given.get("s", ""), self._column + 1
            if place := given.get("r"):
                letters = place.rstrip(_DIGITS)
                self._column = column_index(letters[:7].upper()) + 1
                self._row = int(place[len(letters) :])
        elif tag in ("v", "is"):
            self.reach(self._row, self._column)
            if self._style in self._styles:
                self.padding[self._row - 1, self._column - 1] = self._styles[self._style]
        elif tag == "row":
            self._row, self._column = int(given.get("r", self._row + 1)), 0


class _OdsExtent(_Extent):
    def __init__(self) -> None:
        super().__init__()
        self._row = self._column = 0

    def start(self, tag: str, given: Attributes) -> None:
        if tag == "table:table":  # the sheets are all read at once, so their rows add up
            self._row = self._height
        elif tag == "table:table-row":
            self._row += int(given.get("table:number-rows-repeated", 1))
            self._column = 0
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            self._column += int(given.get("table:number-columns-repeated", 1))
            if any(key.startswith("office:") or key == "table:formula" for key in given):
                self.reach(self._row, self._column)
