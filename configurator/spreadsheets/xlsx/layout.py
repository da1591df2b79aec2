"""Change what a worksheet holds beside its cells: column widths, its filter and its tables."""

from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element, SubElement

from configurator.spreadsheets.table import CellRange
from configurator.spreadsheets.xlsx.xml_text import child_in_order

_BEFORE_COLUMNS = ("sheetPr", "dimension", "sheetViews", "sheetFormatPr")
_BEFORE_FILTER = ("sheetData", "sheetCalcPr", "sheetProtection", "protectedRanges", "scenarios")
# None of these says anything about a certain row.
_WITHOUT_ROWS = (
    *_BEFORE_COLUMNS,
    *("cols", "sheetData", "phoneticPr", "printOptions", "pageMargins", "pageSetup"),
    "headerFooter",
)


def refers_to_rows(layout: Element) -> bool:
    return any(each.tag not in _WITHOUT_ROWS for each in layout)


def show_column(layout: Element, column: int, width: float) -> None:
    """Give a column a width, and make it visible even if the empty ones around it are hidden."""
    columns = child_in_order(layout, "cols", _BEFORE_COLUMNS)
    number = column + 1
    own = Element("col", min=str(number), max=str(number), width=str(width), customWidth="1")
    before, after = [], []
    # One element can describe many columns, so it may have to be split around this one.
    for each in columns:
        first, last = int(each.attrib["min"]), int(each.attrib["max"])
        if first < number:
            before.append(Element("col", each.attrib, max=str(min(last, number - 1))))
        if last > number:
            after.append(Element("col", each.attrib, min=str(max(first, number + 1))))
    columns[:] = [*before, own, *after]


def range_of(element: Element | None) -> CellRange | None:
    return None if element is None else CellRange.parse(element.get("ref", ""))


def prepared_cells(layout: Element) -> Iterator[CellRange]:
    """The cells that wait for the user's input under a validation, or that have a link."""
    for each in layout.iter():
        name = each.tag.rpartition(":")[2]
        if name in ("dataValidation", "hyperlink"):
            # A validation that takes its list from another sheet has its cells in a child.
            in_child = [child.text or "" for child in each if child.tag.endswith("sqref")]
            references = " ".join([each.get("sqref", ""), each.get("ref", ""), *in_child])
            yield from filter(None, map(CellRange.parse, references.split()))


def widen(element: Element, last_column: int) -> None:
    """Make a filter or a table reach to another column, with the filter and sorting inside it."""
    for each in element.iter():
        cells = range_of(each)
        if cells is not None and each.tag in ("table", "autoFilter", "sortState"):
            each.set("ref", str(cells._replace(right=last_column)))


def add_filter(layout: Element, cells: CellRange) -> None:
    child_in_order(layout, "autoFilter", _BEFORE_FILTER).set("ref", str(cells))


def can_extend(table: Element, header_row: int, first_column: int) -> bool:
    """Whether columns adjoin a table and have their headings in its own row of headings.

    A table that a query fills is left alone, because the query describes its columns too.
    """
    cells = range_of(table)
    return (
        cells is not None
        and (cells.top, cells.right + 1) == (header_row, first_column)
        and table.get("tableType", "worksheet") == "worksheet"
        and table.get("headerRowCount") != "0"
    )


def extend_table(table: Element, first_column: int, headings: Sequence[str]) -> list[str]:
    """Add columns to a table, and give the headings that their cells must have.

    Excel takes a table for corrupt if two of its names differ only in their case.
    """
    columns = child_in_order(table, "tableColumns", ("autoFilter", "sortState"))
    last_id = max((int(each.get("id", 0)) for each in columns), default=0)
    names = []
    for number, heading in enumerate(headings, last_id + 1):
        name, taken = heading, {each.get("name", "").casefold() for each in columns}
        while name.casefold() in taken:
            name += " (checked)"
        SubElement(columns, "tableColumn", id=str(number), name=name)
        names.append(name)
    columns.set("count", str(len(columns)))
    widen(table, first_column + len(headings) - 1)
    return names
