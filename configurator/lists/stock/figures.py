"""The quantity, unit cost and value of each row, and the reasons why one cannot be totalled."""

import re
from collections.abc import Mapping
from functools import partial
from itertools import islice
from typing import NamedTuple

from configurator.caching import cached_attribute
from configurator.errors import quoted
from configurator.lists.header import Header
from configurator.lists.stock.columns import CURRENCY_CODES, Content
from configurator.lists.stock.numbers import (
    Figure,
    UnreadableError,
    decimal_mark_in,
    read_figure,
)
from configurator.results import Finding
from configurator.spreadsheets.cell_faults import cell_fault
from configurator.spreadsheets.table import CellRange, DecimalMark, Row, Table

_WORDS: dict[Content, str] = {
    "quantity": "quantity",
    "cost": "unit cost",
    "value": "value",
    "price_unit": "price unit",
}
_ONE_PIECE = re.compile(
    r"(?i)|x|e|ea|each|pce?s?|pieces?|un|units?|u|nos?|nr|st|stk|stück|pza?|pzs|uds?|szt|ks"
)
_CURRENCY = re.compile(rf"(?i)[a-z]{{0,2}}\$|[€£¥₹]|(?<![a-z])(?:{CURRENCY_CODES}|kr|zł)(?![a-z])")
_CURRENCY_OF_SIGN = {"€": "EUR", "£": "GBP", "₹": "INR", "US$": "USD"}


class RowFigures(NamedTuple):
    quantity: float | None
    unit_cost: float | None
    value: float | None
    currency: str | None
    findings: tuple[Finding, ...]


def cell_at(cells: Row, column: int | None) -> str:
    return cells[column] if column is not None and column < len(cells) else ""


class FigureReader:
    """Reads the rows of one list from the top down."""

    def __init__(self, table: Table, header: Header, columns: Mapping[Content, int]) -> None:
        self._table, self._header, self._columns = table, header, columns
        summed = [columns[name] for name in ("quantity", "value") if name in columns]
        self._merged = {
            (row + 1, column): cells
            for cells in table.merged
            for column in summed
            if cells.left == column and cells.bottom > cells.top
            for row in range(cells.top, min(cells.bottom + 1, table.height))
        }
        # For each merged cell, the row in which it is counted and that row's code.
        self._counted_in: dict[CellRange, tuple[int, str | None]] = {}

    def read(self, number: int, cells: Row, code: str | None) -> RowFigures:
        findings: list[Finding] = []
        count = self._once("quantity", number, cells, code, findings)
        stated = self._once("value", number, cells, code, findings)
        cost = self._figure("cost", cells, findings)
        unit_cost = cost.number if cost else None
        if cost and cell_at(cells, self._columns.get("price_unit")).strip():
            pieces = self._figure("price_unit", cells, findings)
            unit_cost = cost.number / pieces.number if pieces and pieces.number else None
        value = stated.number if stated else None
        if value is None and count and unit_cost is not None:
            value = round(count.number * unit_cost, 2)
        elif value is None and count and count.number == 0:
            value = 0.0 if {"cost", "value"} & self._columns.keys() else None
        quantity = self._pieces(count, cells, findings) if count else None
        currency = self._currency(cells, "value" if stated else "cost", stated or cost)
        return RowFigures(quantity, unit_cost, value, currency, tuple(findings))

    def _figure(self, content: Content, cells: Row, findings: list[Finding]) -> Figure | None:
        cell = cell_at(cells, self._columns.get(content))
        try:
            usual_mark = partial(self._decimal_mark, content)
            figure = read_figure(cell, usual_mark, is_count=content in ("quantity", "price_unit"))
            if figure and figure.number < 0:
                raise UnreadableError(f"holds {quoted(cell)}, which is below zero.")
            is_money = content in ("cost", "value")
            if figure and figure.label and is_money and not _CURRENCY.fullmatch(figure.label):
                raise UnreadableError(f"holds {quoted(cell)}, which is no amount of money.")
        except UnreadableError as error:
            message = f"The {_WORDS[content]} is not used, because its cell {error}"
            findings.append(Finding("stock.unread-figure", "warning", message))
            return None
        return figure

    def _once(
        self, content: Content, number: int, cells: Row, code: str | None, findings: list[Finding]
    ) -> Figure | None:
        """A figure that is added up. If its cell is merged, only the first row gets it."""
        figure = self._figure(content, cells, findings)
        merged = self._merged.get((number, self._columns.get(content, -1)))
        if figure is None or merged is None:
            return figure
        first_row, first_code = self._counted_in.setdefault(merged, (number, code))
        if first_row == number:
            return figure
        if first_code != code:
            message = (
                f"The {_WORDS[content]} is in one merged cell with that of another part. "
                f"All of it is counted in row {first_row}."
            )
            findings.append(Finding("stock.shared-figure", "warning", message))
        return figure._replace(number=0.0)

    def _pieces(self, count: Figure, cells: Row, findings: list[Finding]) -> float | None:
        """The quantity, if it is a number of single pieces. Pairs and boxes do not add to those."""
        issue_unit = count.label or cell_at(cells, self._columns.get("issue_unit"))
        if not _ONE_PIECE.fullmatch(issue_unit.strip(" .")):
            cause = f"it is counted in {quoted(issue_unit)}, not in pieces"
        elif not count.number.is_integer():
            cause = f"{count.number:g} is not a whole number of pieces"
        else:
            return int(count.number)
        message = f"The quantity is not totalled, because {cause}."
        findings.append(Finding("stock.not-pieces", "warning", message))
        return None

    def _currency(self, cells: Row, content: Content, amount: Figure | None) -> str | None:
        if amount is None:
            return None
        own_cell = cell_at(cells, self._columns.get("currency")).strip()
        in_heading = _CURRENCY.search(cell_at(self._header.headings, self._columns[content]))
        name = "" if cell_fault(own_cell) else own_cell[:10]
        name = (name or amount.label or (in_heading[0] if in_heading else "")).upper()
        return _CURRENCY_OF_SIGN.get(name, name) or None

    def _decimal_mark(self, content: Content) -> DecimalMark | None:
        """The mark that the column's other figures show, or else those of the other columns."""
        marks = self._marks[content] or set().union(*self._marks.values())
        return next(iter(marks)) if len(marks) == 1 else None

    @cached_attribute
    def _marks(self) -> dict[Content, set[DecimalMark]]:
        texts: dict[Content, set[str]] = {name: set() for name in _WORDS if name in self._columns}
        for cells in islice(self._table.rows(), self._header.rows_before_data, None):
            for content, seen in texts.items():
                seen.add(cell_at(cells, self._columns[content]))
        return {name: set(filter(None, map(decimal_mark_in, seen))) for name, seen in texts.items()}
