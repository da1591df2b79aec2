"""Write the XML of one cell. Text is stored as text, so it never becomes a formula."""

import math
import re

from configurator.spreadsheets.table import LONGEST_CELL, TypedCell, too_large_for_xlsx
from configurator.spreadsheets.xlsx.xml_text import escaped

# XML cannot hold these characters, so a workbook writes them like _x0007_. An underscore that
# would begin such a code is written in the same way.
_NEEDS_CODE = re.compile(r"[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_SURROGATE = re.compile("[\ud800-\udfff]")


def cell_xml(address: str, cell: str, style: str) -> str:
    """A number or a truth value keeps its type. Anything else is written as its text.

    >>> cell_xml("A1", "=1<2", "0")
    '<c r="A1" s="0" t="inlineStr"><is><t xml:space="preserve">=1&lt;2</t></is></c>'
    """
    start = f'<c r="{address}" s="{style}"'
    value = cell.value if isinstance(cell, TypedCell) else None
    if isinstance(value, bool):
        return f'{start} t="b"><v>{int(value)}</v></c>'
    if isinstance(value, int | float) and math.isfinite(value):
        return f"{start}><v>{value!r}</v></c>"
    if not cell:
        return f"{start}/>"
    if len(cell) > LONGEST_CELL:
        raise too_large_for_xlsx(f"characters in a cell ({address})", LONGEST_CELL)
    text = _NEEDS_CODE.sub(lambda found: f"_x{ord(found[0]):04X}_", without_surrogates(cell))
    return f'{start} t="inlineStr"><is><t xml:space="preserve">{escaped(text)}</t></is></c>'


def without_surrogates(text: str) -> str:
    """Replace the halves of characters that a badly encoded file can leave in a text."""
    return _SURROGATE.sub("\ufffd", text)
