"""Find the details of an ods file's sheets, in which one element can stand for many cells."""

import zipfile
from collections import defaultdict
from itertools import product

from configurator.spreadsheets.archive import Attributes, xml_parser
from configurator.spreadsheets.reading.details import SheetDetails, check_extent
from configurator.spreadsheets.table import XLSX_COLUMNS, CellRange

_CELLS = ("table:table-cell", "table:covered-table-cell")


def ods_details(archive: zipfile.ZipFile) -> dict[str, SheetDetails]:
    """The details of each sheet, by its name. A file that is past the limits is refused."""
    walk, parser = _Walk(), xml_parser()
    parser.StartElementHandler = walk.start
    parser.CharacterDataHandler = walk.text
    with archive.open("content.xml") as file:
        parser.ParseFile(file)
    return walk.sheets


class _Walk:
    def __init__(self) -> None:
        self.sheets: dict[str, SheetDetails] = defaultdict(SheetDetails)
        self._name = ""
        self._rows = self._columns = range(0)
        # Calamine reads all sheets at once, so their rows add up towards the limit.
        self._earlier_rows = self._height = self._width = 0
        self._awaits_error_text = self._lacks_value = False

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag in _CELLS:
            self._columns = _after(self._columns, attributes, "table:number-columns-repeated")
            self._read_cell(attributes)
        elif tag == "text:p" and self._lacks_value:
            # A formula whose result is the empty text has no value, but it has a paragraph.
            for position in product(self._rows, self._columns):
                self.sheets[self._name].faults.pop(position, None)
            self._lacks_value = False
        elif tag == "table:table-row":
            self._rows = _after(self._rows, attributes, "table:number-rows-repeated")
            self._columns = range(0)
        elif tag == "table:table-column":
            self._columns = _after(self._columns, attributes, "table:number-columns-repeated")
            if (
                attributes.get("table:visibility") == "collapse"
                and self._columns.stop <= XLSX_COLUMNS
            ):
                self.sheets[self._name].hidden_columns += self._columns
        elif tag == "table:table":
            self._name = attributes.get("table:name", "")
            self._rows = self._columns = range(0)
            self._earlier_rows = self._height

    def text(self, text: str) -> None:
        if self._awaits_error_text and text.strip().startswith(("#", "Err:")):
            self._set_fault(text.strip())
            self._awaits_error_text = False

    def _read_cell(self, attributes: Attributes) -> None:
        self._awaits_error_text = attributes.get("calcext:value-type") == "error"
        self._lacks_value = False
        formula = attributes.get("table:formula")
        if formula is None and not any(key.startswith("office:") for key in attributes):
            return
        self._height = max(self._height, self._earlier_rows + self._rows.stop)
        self._width = max(self._width, self._columns.stop)
        check_extent(self._name, self._height, self._width)
        if self._awaits_error_text:
            self._set_fault("#ERROR!")
        elif formula and "office:value-type" not in attributes:
            self._set_fault("=" + formula.partition("=")[2].strip())
            self._lacks_value = True
        rows = int(attributes.get("table:number-rows-spanned", 1))
        columns = int(attributes.get("table:number-columns-spanned", 1))
        if rows > 1 or columns > 1:
            top, left = self._rows.start, self._columns.start
            merged = CellRange(top, left, top + rows - 1, left + columns - 1)
            self.sheets[self._name].merged.append(merged)

    def _set_fault(self, text: str) -> None:
        for position in product(self._rows, self._columns):
            self.sheets[self._name].faults[position] = text


def _after(previous: range, attributes: Attributes, count: str) -> range:
    """The rows or columns that the next element stands for."""
    return range(previous.stop, previous.stop + max(1, int(attributes.get(count, 1))))
