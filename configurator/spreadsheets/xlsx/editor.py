"""Give the user's workbook back with columns, cells or sheets of ours, and all else as it was.

    editor = WorkbookEditor(table.xlsx_file)
    columns = editor.add_columns("Order", header_row=0, headings=["status"])
    columns.set_row(1, ["valid"], colours={0: "#C6EFCE"})
    editor.sheet("Order").replace(1, 0, "ZA-2207")
    editor.add_sheet("Changes", ["Row", "Was"]).add_row([TypedCell.of(2), "ZA2207"], colours={})
    editor.save(path)

Rows and columns count from 0. The user should be shown the editor's `findings`.
"""

import re
from collections.abc import Sequence, Set
from pathlib import Path
from typing import IO
from xml.etree.ElementTree import Element, SubElement

from configurator.errors import InputError, quoted
from configurator.results import Finding
from configurator.spreadsheets.archive import open_archive, reporting_damage
from configurator.spreadsheets.table import XLSX_COLUMNS, column_letters, sheet_title
from configurator.spreadsheets.xlsx.added_columns import AddedColumns
from configurator.spreadsheets.xlsx.layout import (
    can_extend,
    extend_table,
    prepared_cells,
    range_of,
    refers_to_rows,
    widen,
)
from configurator.spreadsheets.xlsx.package import WORKBOOK, Package
from configurator.spreadsheets.xlsx.sheet_editor import SheetEditor
from configurator.spreadsheets.xlsx.sheet_xml import SheetXml, read_sheet_xml
from configurator.spreadsheets.xlsx.styles import Styles
from configurator.spreadsheets.xlsx.xml_text import child_in_order

_BEFORE_CALCULATION = ("sheets", "functionGroups", "externalReferences", "definedNames")
# The numbers of columns in xls, in older LibreOffice and in xlsx.
_WIDTHS_OF_GRIDS = (256, 1024, XLSX_COLUMNS)
_MACROS_LOST = "An xlsx file cannot hold the workbook's macros. Write .xlsm to keep them."
_OUTSIDE = "The added columns stand outside {}, so sorting it does not move them."
_SIGNATURE_LOST = "The workbook's digital signature is not kept, because its content changes."


class WorkbookEditor:
    def __init__(self, file: IO[bytes], *, as_xlsm: bool = False) -> None:
        """Open an xlsx file. A workbook that is to be saved `as_xlsm` keeps its macros."""
        self.findings: list[Finding] = []
        self._sheets: dict[str, SheetEditor] = {}
        self._added_columns: list[AddedColumns] = []
        with reporting_damage():
            self._package = Package(open_archive(file))
            self._styles = Styles(self._package)
            self._set_file_type(as_xlsm)
            if self._package.remove_linked("", ("origin",)):
                self._warn(_SIGNATURE_LOST)

    def sheet(self, name: str) -> SheetEditor:
        part = self._package.sheet_parts()[name]
        if part not in self._sheets:
            with reporting_damage():
                self._sheets[part] = SheetEditor(
                    read_sheet_xml(self._package.read(part)), self._styles
                )
        return self._sheets[part]

    def add_columns(
        self, name: str, header_row: int, headings: Sequence[str], key_column: int = 0
    ) -> AddedColumns:
        """Add columns to the list that has `key_column`, to the right of all that a sheet holds.

        The list's own filter or table is widened to take them in, if they adjoin it. Otherwise,
        sorting it would move the user's rows away from our cells. No other range is touched.
        """
        sheet, first_column = self.sheet(name), self.first_free_column(name, header_row)
        with reporting_damage():
            tables = self._linked(name, "table")
            for part in tables:
                if _holds_list(self._package.tree(part), header_row, key_column):
                    headings = self._extend_table(part, header_row, first_column, headings)
            columns = AddedColumns(sheet, header_row, first_column, headings)
            own_filter = sheet.xml.layout.find("autoFilter")
            if own_filter is None and not tables:
                columns.filter_from = _start_of_lone_list(sheet.filled_columns, key_column)
            elif own_filter is not None and _holds_list(own_filter, header_row, key_column):
                self._extend_filter(name, own_filter, first_column, len(headings))
            self._note_drawings(name, first_column)
        self._added_columns.append(columns)
        return columns

    def first_free_column(self, name: str, top_row: int) -> int:
        """The column after all that is filled, merged, filtered or prepared from a row down."""
        sheet = self.sheet(name)
        with reporting_damage():
            tables = map(self._package.tree, self._linked(name, "table"))
            notes = map(self._package.tree, self._linked(name, "comments"))
            elements = [*tables, *(each for part in notes for each in part.iter("comment"))]
        ranges = [*sheet.xml.merged, *sheet.array_formulas, *filter(None, map(range_of, elements))]
        # A filter or a validation over whole rows leaves no column free, and claims none.
        loose = [range_of(sheet.xml.layout.find("autoFilter")), *prepared_cells(sheet.xml.layout)]
        ranges += [each for each in loose if each and each.right + 1 not in _WIDTHS_OF_GRIDS]
        taken = [each.right for each in ranges if each.bottom >= top_row]
        return max([*sheet.filled_columns, *taken], default=-1) + 1

    def add_sheet(self, name: str, headings: Sequence[str]) -> AddedColumns:
        """Add a last sheet. A name that is taken gets a number after it."""
        layout = Element("worksheet", xmlns=self._package.dialect.main)
        view = SubElement(SubElement(layout, "sheetViews"), "sheetView", workbookViewId="0")
        SubElement(view, "pane", ySplit="1", topLeftCell="A2", state="frozen")
        SubElement(layout, "sheetData")
        sheets = child_in_order(self._package.edit(WORKBOOK), "sheets", ())
        title = self.free_title(name)
        link = self._package.add_to_workbook("worksheet", layout)
        number = max(int(each.get("sheetId", 0)) for each in sheets) + 1
        reference = {"xmlns:r": self._package.dialect.links, "r:id": link.id}
        SubElement(sheets, "sheet", reference, name=title, sheetId=str(number))
        sheet = self._sheets[link.part] = SheetEditor(SheetXml("", layout), self._styles)
        self._added_columns.append(columns := AddedColumns(sheet, 0, 0, headings))
        columns.filter_from = 0
        return columns

    def free_title(self, name: str) -> str:
        """The name that `add_sheet` would give to a sheet."""
        return sheet_title(name, taken=self._package.sheet_parts())

    def free_first_row(self, name: str) -> bool:
        """Move a sheet's rows down by one, if nothing refers to them. Tell whether they moved."""
        sheet = self.sheet(name)
        if sheet.has_formulas or refers_to_rows(sheet.xml.layout) or self._is_referred_to(name):
            return False
        sheet.move_rows_down()
        return True

    def save(self, path: Path) -> None:
        for columns in self._added_columns:
            columns.finish()
        for part, sheet in self._sheets.items():
            self._package.replace(part, sheet.pieces())
        if any(sheet.has_replaced_cells for sheet in self._sheets.values()):
            # A formula may depend on a replaced cell, so the spreadsheet must calculate again.
            settings = child_in_order(self._package.edit(WORKBOOK), "calcPr", _BEFORE_CALCULATION)
            settings.set("fullCalcOnLoad", "1")
        self._package.save(path)

    def _warn(self, message: str) -> None:
        self.findings.append(Finding("file.output", "warning", message))

    def _set_file_type(self, as_xlsm: bool) -> None:
        """Excel refuses a workbook whose declared type does not go with the end of its name."""
        if as_xlsm:
            if "sheet.macroEnabled" not in self._package.content_type(WORKBOOK):
                raise InputError("output: the list is no xlsm workbook. Write .xlsx.", "output")
            return
        self._package.set_content_type(WORKBOOK, "sheet.main")
        if self._package.remove_linked(WORKBOOK, ("vbaProject",)):
            self._warn(_MACROS_LOST)

    def _linked(self, name: str, kind: str) -> list[str]:
        return self._package.linked(self._package.sheet_parts()[name], kind)

    def _extend_filter(self, name: str, own_filter: Element, first_column: int, count: int) -> None:
        cells, last_column = range_of(own_filter), first_column + count - 1
        if cells is None or cells.right >= last_column:
            return
        if cells.right + 1 < first_column:
            self._warn(_OUTSIDE.format("the list's filter"))
            return
        widen(own_filter, last_column)
        # The workbook repeats the range of each sheet's filter under a hidden name.
        place = str(list(self._package.sheet_parts()).index(name))
        for each in self._package.edit(WORKBOOK).iter("definedName"):
            if (each.get("name"), each.get("localSheetId")) == ("_xlnm._FilterDatabase", place):
                letters = column_letters(last_column)
                each.text = re.sub(r"(?<=:\$)[A-Z]+(?=\$\d+$)", letters, each.text or "")

    def _extend_table(
        self, part: str, header_row: int, first_column: int, headings: Sequence[str]
    ) -> Sequence[str]:
        table = self._package.tree(part)
        if can_extend(table, header_row, first_column):
            return extend_table(self._package.edit(part), first_column, headings)
        self._warn(_OUTSIDE.format(f"the table {quoted(table.get('displayName'))}"))
        return headings

    def _note_drawings(self, name: str, first_column: int) -> None:
        for part in self._linked(name, "drawing"):
            corners = self._package.tree(part).iter("col")
            if any(int(each.text or 0) >= first_column for each in corners):
                message = "A chart or image may lie over the added columns. Drag it aside."
                self.findings.append(Finding("file.output", "note", message))

    def _is_referred_to(self, name: str) -> bool:
        """Whether a formula, a chart, a defined name or a pivot table may name this sheet."""
        if not re.fullmatch(r"[\w .()-]+", name):
            return True  # Other characters can be written in several ways.
        reference = re.compile(
            rf"""{re.escape(name)}(?:'|&apos;)?[!:]|sheet="{re.escape(name)}"|INDIRECT"""
        )
        parts = (part for part in self._package.parts if part.endswith(".xml"))
        return any(
            reference.search(self._package.read(part).decode(errors="replace")) for part in parts
        )


def _holds_list(element: Element, header_row: int, key_column: int) -> bool:
    """Whether a table or a filter has the list's heading or the first row below it."""
    cells = range_of(element)
    return cells is not None and any(cells.holds(header_row + down, key_column) for down in (0, 1))


def _start_of_lone_list(filled: Set[int], key_column: int) -> int | None:
    """The list's first column, or None if an empty column sets something else apart on its right.

    A filter over both would sort that other thing together with the list.
    """
    if not filled >= set(range(key_column, max(filled, default=0))):
        return None
    return next((each + 1 for each in reversed(range(key_column)) if each not in filled), 0)
