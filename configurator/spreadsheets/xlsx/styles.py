"""Add the cell styles that our cells need to a workbook's own, which keep their numbers."""

from copy import deepcopy
from xml.etree.ElementTree import Element, SubElement

from configurator.spreadsheets.xlsx.package import WORKBOOK, Package
from configurator.spreadsheets.xlsx.xml_text import child_in_order, parse_tree

# These are the numbers of formats that every spreadsheet has built in.
GENERAL, TEXT_FORMAT = 0, 49

# The lists of a style sheet in their order, with the entries that each must begin with.
_FIRST_ENTRIES = {
    "numFmts": [],
    "fonts": ['<font><sz val="11"/><name val="Calibri"/></font>'],
    "fills": [
        '<fill><patternFill patternType="none"/></fill>',
        '<fill><patternFill patternType="gray125"/></fill>',
    ],
    "borders": ["<border/>"],
    "cellStyleXfs": ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'],
    "cellXfs": ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'],
}


class Styles:
    def __init__(self, package: Package) -> None:
        parts = package.linked(WORKBOOK, "styles")
        if not parts:
            empty = Element("styleSheet", xmlns=package.dialect.main)
            parts = [package.add_to_workbook("styles", empty).part]
        self._root = package.edit(parts[0])
        self._numbers: dict[tuple[int, str | None, bool], str] = {}

    def number_of(self, number_format: int, colour: str | None = None, bold: bool = False) -> str:
        """The number of a style, which is added if it is new. `colour` is like #C6EFCE."""
        key = number_format, colour, bold
        if key not in self._numbers:
            self._numbers[key] = self._add_style(*key)
        return self._numbers[key]

    def _add_style(self, number_format: int, colour: str | None, bold: bool) -> str:
        for name in ("fonts", "fills", "borders", "cellStyleXfs"):
            self._list(name)
        style = Element("xf", fontId="0", fillId="0", borderId="0", xfId="0")
        style.attrib.update(numFmtId=str(number_format), applyNumberFormat="1")
        if colour:
            fill = Element("fill")
            pattern = SubElement(fill, "patternFill", patternType="solid")
            SubElement(pattern, "fgColor", rgb="FF" + colour.removeprefix("#"))
            style.attrib.update(fillId=self._append("fills", fill), applyFill="1")
        if bold:
            font = deepcopy(self._list("fonts")[0])
            child_in_order(font, "b", ()).attrib.clear()
            style.attrib.update(fontId=self._append("fonts", font), applyFont="1")
        return self._append("cellXfs", style)

    def _append(self, name: str, entry: Element) -> str:
        entries = self._list(name)
        entries.append(entry)
        entries.set("count", str(len(entries)))
        return str(len(entries) - 1)

    def _list(self, name: str) -> Element:
        order = tuple(_FIRST_ENTRIES)
        entries = child_in_order(self._root, name, order[: order.index(name)])
        entries.extend([parse_tree(xml) for xml in _FIRST_ENTRIES[name][len(entries) :]])
        entries.set("count", str(len(entries)))
        return entries
