"""Find the details of an xlsx sheet, by searching its XML for the few cells that have any."""

import html
import re
from collections.abc import Iterator

from configurator.spreadsheets.cell_faults import cell_fault
from configurator.spreadsheets.reading.details import (
    CellPlace,
    SheetDetails,
    check_extent,
    padded_digits,
)
from configurator.spreadsheets.table import XLSX_COLUMNS, CellRange, column_index
from configurator.spreadsheets.xlsx.layout import range_of
from configurator.spreadsheets.xlsx.package import WORKBOOK, Package
from configurator.spreadsheets.xlsx.sheet_xml import SheetXml, read_sheet_xml

_CELL_START = r'<c r="(?P<letters>[A-Z]++)(?P<number>\d++)"'
_CELL = re.compile(rf"{_CELL_START}(?P<attributes>[^>]*+)>")
_FORMULA = r"<f\b[^>]*?(?:/>|>(?P<formula>[^<]*+)</f>)\s*+"
# Each search begins at what is rare, and the cell's address is then found by looking back.
_ERROR = re.compile(rf' t="e"[^>/]*>\s*(?:{_FORMULA})?<v\b[^>]*>(?P<error>[^<]+)')
_FORMULA_WITHOUT_VALUE = re.compile(
    rf"{_FORMULA}(?:</c>|(?P<empty><v\b[^>]*+(?<=/)>|<v\b[^>]*+>\s*</v>))"
)
_FORMULA_WITH_ZERO = re.compile(rf"{_FORMULA}<v>0</v>")
_FORMULA_WITH_RESULT = re.compile(rf"{_FORMULA}<v>(?!0<|#|<)")
_TOTAL = re.compile(r"<f\b[^>]*+>(?:SUBTOTAL|SUM|COUNTA?)\([^()<]*+\)</f>")
# A cell that has only a format does not count as filled.
_FILLED = r"[^>]*+(?<!/)>\s*+<(?!/c>)"
_FILLED_COLUMN = re.compile(rf'<c r="([A-Z]++){_FILLED}')
_FILLED_ROW = re.compile(rf'<c r="[A-Z]++(\d++){_FILLED}')
# No sheet of 52 columns and 300,000 rows is past the limit, so it need not be measured.
_DISTANT_CELL = re.compile(r'<c r="(?!A?[A-Z][12]?\d{1,5}")')


def xlsx_details(package: Package, name: str) -> SheetDetails:
    """The details of one sheet. It is refused if it is past the limit of cells."""
    part = package.sheet_parts()[name]
    sheet = read_sheet_xml(package.read(part))
    if _DISTANT_CELL.search(sheet.rows):
        height = max((int(cell[1]) for cell in _FILLED_ROW.finditer(sheet.rows)), default=0)
        check_extent(name, height, max(filled_columns(sheet.rows), default=-1) + 1)
    # Most lists have no formula, and one search then spares three.
    formulas = sheet.rows if "<f" in sheet.rows else ""
    return SheetDetails(
        faults=dict(_formulas_without_values(formulas, package)) | dict(_errors(sheet.rows)),
        padding=dict(_padded_cells(sheet.rows, package)),
        merged=sheet.merged,
        hidden_columns=_hidden_columns(sheet),
        totals=[*_totals_by_formula(formulas), *_totals_of_tables(package, part)],
    )


def filled_columns(rows: str) -> set[int]:
    """The columns that have a value or a formula."""
    return set(map(column_index, set(_FILLED_COLUMN.findall(rows))))


def _position(cell: re.Match[str]) -> CellPlace:
    return int(cell["number"]) - 1, column_index(cell["letters"])


def _cell_around(found: re.Match[str]) -> re.Match[str]:
    cell = _CELL.match(found.string, found.string.rindex('<c r="', 0, found.start()))
    assert cell is not None  # Every cell begins in this way in the plain spelling.
    return cell


def _totals_by_formula(rows: str) -> Iterator[CellRange]:
    for found in _TOTAL.finditer(rows):
        row, column = _position(_cell_around(found))
        yield CellRange(row, column, row, column)


def _totals_of_tables(package: Package, sheet_part: str) -> Iterator[CellRange]:
    for table in map(package.tree, package.linked(sheet_part, "table")):
        if table.get("totalsRowCount", "0") != "0" and (cells := range_of(table)):
            yield cells._replace(top=cells.bottom)


def _errors(rows: str) -> Iterator[tuple[CellPlace, str]]:
    for found in _ERROR.finditer(rows):
        error = html.unescape(found["error"])
        yield _position(_cell_around(found)), error if cell_fault(error) else "#ERROR!"


def _formulas_without_values(rows: str, package: Package) -> Iterator[tuple[CellPlace, str]]:
    for found in _FORMULA_WITHOUT_VALUE.finditer(rows):
        cell = _cell_around(found)
        # An empty value is a real result if the formula gives text.
        if not (found["empty"] and ' t="str"' in cell["attributes"]):
            yield _position(cell), _formula_text(found)
    # A program that cannot calculate may save 0 for every formula, and ask the spreadsheet to
    # calculate them on opening. Such a zero is no value.
    settings = package.tree(WORKBOOK).find("calcPr")
    asks_to_calculate = settings is not None and settings.get("fullCalcOnLoad") in ("1", "true")
    if asks_to_calculate and not _FORMULA_WITH_RESULT.search(rows):
        for found in _FORMULA_WITH_ZERO.finditer(rows):
            yield _position(_cell_around(found)), _formula_text(found)


def _formula_text(found: re.Match[str]) -> str:
    formula = html.unescape(found["formula"] or "").lstrip("= \n")
    # A formula that was filled down is written only in its first cell.
    return f"={formula}" if formula else "=(filled down)"


def _padded_cells(rows: str, package: Package) -> Iterator[tuple[CellPlace, int]]:
    digits_by_style = _padding_styles(package)
    if digits_by_style:
        for cell in re.finditer(rf'{_CELL_START}[^>]* s="(?P<style>\d+)"', rows):
            if cell["style"] in digits_by_style:
                yield _position(cell), digits_by_style[cell["style"]]


def _padding_styles(package: Package) -> dict[str, int]:
    """The number of digits of each cell style with a format such as 000000, by style number."""
    parts = package.linked(WORKBOOK, "styles")
    if not parts:
        return {}
    styles = package.tree(parts[0])
    digits_by_format = {
        each.get("numFmtId"): padded_digits(each.get("formatCode", ""))
        for each in styles.iterfind("numFmts/numFmt")
    }
    return {
        str(number): digits
        for number, style in enumerate(styles.iterfind("cellXfs/xf"))
        if (digits := digits_by_format.get(style.get("numFmtId")))
    }


def _hidden_columns(sheet: SheetXml) -> list[int]:
    hidden: set[int] = set()
    for each in sheet.layout.iterfind("cols/col"):
        if each.get("hidden") in ("1", "true"):
            first, last = int(each.attrib["min"]), int(each.attrib["max"])
            hidden.update(range(max(first, 1) - 1, min(last, XLSX_COLUMNS)))
    return sorted(hidden)
