"""Turn the cells of a list of applications into values, and refuse those that are in doubt."""

import re
from collections.abc import Mapping
from itertools import islice
from typing import NamedTuple

from configurator.caching import cached_attribute
from configurator.errors import InputError, quoted
from configurator.lists.header import Header
from configurator.lists.requirement_headings import Key
from configurator.spreadsheets.cell_faults import cell_fault
from configurator.spreadsheets.table import Row, Table, TypedCell

_KEYS_WITH_LISTS = ("loads", "cycle")
_KEYS_THAT_REACH_THOUSANDS = ("radial", "thrust", "rpm", "hours", "torque")
_KEYS_THAT_REACH_THOUSANDS_OF_MM = ("span", "shaft_length")

_MAY_BE_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?P<mark>[.,])\d{3}(?![\d.,]|[eE][-+\d])")
# In a list of loads or phases, the unit or the key tells that a figure can reach thousands.
_MAY_BE_THOUSANDS_IN_A_LIST = re.compile(
    r"(?<![\d.])[1-9]\d{0,2}\.\d{3} ?(?:n|lb[fs]?|kgf?|rpm|nm)\b"
    r"|(?:rpm ?= ?[1-9]\d{0,2}|at ?= ?[1-9](?=\.\d{3} ?mm))\.\d{3}(?!\d)",
    re.IGNORECASE,
)
_DECIMAL_COMMA = re.compile(r"\d,(?:\d{1,2}|\d{4,})(?![\d,])")
# These can only be thousands: 1'300, 1 300,5, 1.300.000 and 1.300,5. The 1 of `1 100/128`
# is the whole part of a fraction.
_SPACED_GROUPS = re.compile(r"[1-9]\d{0,2}(?:['’\s]\d{3})+(?:,\d+)?(?![\d/])")
_DOT_GROUPS = re.compile(r"[1-9]\d{0,2}(?:(?:\.\d{3}){2,}(?:,\d+)?|\.\d{3},\d+)(?![\d.,])")


class RequirementCell(NamedTuple):
    key: Key
    text: str
    # Whether a workbook stores it as a number, which leaves no doubt about its decimal mark.
    is_number: bool


class CellReader:
    def __init__(self, table: Table, header: Header, keys: Mapping[int, Key]) -> None:
        self._table, self._header, self._keys = table, header, keys

    def filled_cells(self, row: Row) -> tuple[RequirementCell, ...]:
        """The requirements that a row gives. A dash stands for an empty cell."""
        return tuple(
            RequirementCell(key, row[column].strip(), isinstance(row[column], TypedCell))
            for column, key in self._keys.items()
            if column < len(row) and row[column].strip().strip("-–—")
        )

    def value(self, cell: RequirementCell) -> str | list[str]:
        """A cell as the value of an application's key."""
        key, text = cell.key, cell.text
        if fault := cell_fault(text):
            raise InputError(f"{key.name}: the cell {fault}", key.name)
        if not cell.is_number and self._has_ambiguous_mark(key, text):
            cause = "may be thousands or decimals; save it without a thousands mark"
            raise InputError(f"{key.name}: {quoted(text)} {cause}.", key.name)
        if key.name in _KEYS_WITH_LISTS:
            return [item for item in re.split(r"[|\n]", text) if item.strip()]
        if cell.is_number and key.name == "reliability" and re.fullmatch(r"0\.\d+", text):
            return f"{float(text) * 100:g}"  # A spreadsheet stores 95% as 0.95.
        text = _without_clear_thousands_marks(text)
        return f"{text} {key.unit}" if key.unit and text[-1].isnumeric() else text

    def _has_ambiguous_mark(self, key: Key, text: str) -> bool:
        """Whether a figure such as 1.300 could be either 1300 or 1.3.

        Where decimals follow a comma, 1300 is written 1.300, and any format can hold it as text.
        """
        if key.name in _KEYS_WITH_LISTS:
            return bool(_MAY_BE_THOUSANDS_IN_A_LIST.search(text))
        figure = _MAY_BE_THOUSANDS.match(text)
        if figure is None:
            return False
        unit = text[figure.end() :].strip().lower() or key.unit
        is_long_length = key.name in _KEYS_THAT_REACH_THOUSANDS_OF_MM and unit == "mm"
        if key.name not in _KEYS_THAT_REACH_THOUSANDS and not is_long_length:
            return False
        if self._may_have_decimal_commas:
            return True
        # Three decimals are usual for kilonewtons, and thousands of them are not.
        doubtful_mark = "," if unit in ("kn", "kip", "kips") else "."
        return figure["mark"] == doubtful_mark

    @cached_attribute
    def _may_have_decimal_commas(self) -> bool:
        """Semicolons between the cells are a sign of it, and so is any figure such as 5,3."""
        rows = islice(self._table.rows(), self._header.rows_before_data, None)
        return self._table.delimiter == ";" or any(
            cell.key.name not in _KEYS_WITH_LISTS and _DECIMAL_COMMA.search(cell.text)
            for row in rows
            for cell in self.filled_cells(row)
        )


def _without_clear_thousands_marks(text: str) -> str:
    """Remove the marks that cannot be decimal marks.

    >>> [_without_clear_thousands_marks(text) for text in ("1'300 N", "1.300,125", "1.300")]
    ['1300 N', '1300.125', '1.300']
    """
    if figure := _SPACED_GROUPS.match(text):
        return re.sub(r"['’\s]", "", figure[0]).replace(",", ".") + text[figure.end() :]
    if figure := _DOT_GROUPS.match(text):
        return figure[0].replace(".", "").replace(",", ".") + text[figure.end() :]
    return text
