"""Which cells of a table an erratum is about.

An erratum names its row by the row's key values (`7 FS`, `5407, A`, `4 to 11`), or says `all`.
"""

import re
from collections.abc import Iterator
from functools import lru_cache

from configurator.catalog.schema import Erratum
from configurator.catalog.tables import FactRow, FactTable

_RANGE = re.compile(r"(?<![^\s,])(\d{1,3}) to (\d{1,3})(?![^\s,])")
_BLANKET = re.compile(r"all|every \w+")


def errata_on(
    table: FactTable, row: FactRow, column: str, *, blanket: bool = True
) -> Iterator[Erratum]:
    """The errata about one cell.

    With `blanket=False`, those about all rows or all columns are left out.
    """
    for erratum in table.spec.errata:
        in_column = column in re.split(r"[\s,]+", erratum.column)
        in_row = row.number in _rows_named(table, erratum.row)
        if blanket:
            in_column = in_column or bool(_BLANKET.fullmatch(erratum.column))
            in_row = in_row or bool(_BLANKET.fullmatch(erratum.row))
        if in_column and in_row:
            yield erratum


def row_label(row: FactRow) -> str:
    """A row as an erratum would name it."""
    return " ".join(", ".join(v or "-" for v in values) if values else "*" for values in row.keys)


@lru_cache(maxsize=1024)
def _rows_named(table: FactTable, text: str) -> frozenset[int]:
    between = [str(n) for low, high in _RANGE.findall(text) for n in range(int(low), int(high))]
    text = " ".join([text, *between])
    rows, plain = table.rows, table.rows
    for position, key in enumerate(table.spec.keys):
        named = {value for value in table.key_values(key) if _mentions(text, value)}
        if named:
            rows = [row for row in rows if named.intersection(row.keys[position] or named)]
        else:
            plain = [row for row in plain if "" in (row.keys[position] or [""])]
    if rows is table.rows:
        return frozenset(row.number for row in rows if row_label(row) == text)
    # When a table has both the rows `11` and `11 F`, the text `11` means only the first.
    numbers = frozenset(row.number for row in rows)
    return numbers.intersection(row.number for row in plain) or numbers


def _mentions(text: str, value: str) -> bool:
    word = re.escape(value.removesuffix(" in") or "-")
    return bool(re.search(rf"(?<![^\s,]){word}(?![^\s,])", text))
