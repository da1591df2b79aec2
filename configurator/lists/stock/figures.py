"""The columns of a storeroom list's figures, each row's figures, and why one is not totalled."""

import re
from collections.abc import Mapping
from typing import Literal, NamedTuple, get_args

from configurator.caching import cached_attribute
from configurator.errors import InputError, quoted
from configurator.inputs.declaration import refusal
from configurator.lists.orders.wording import is_single_piece
from configurator.lists.reading.columns import column_by_name
from configurator.lists.reading.header import Header
from configurator.lists.reading.headings import contents_of
from configurator.messages import InputName, Message
from configurator.quantities import DecimalMark, decimal_marks
from configurator.results import Finding
from configurator.spreadsheets.cell_faults import cell_fault, figure_in_cell
from configurator.spreadsheets.table import CellRange, Row, Table, cell_at

# A `price_unit` is the number of pieces that the cost is for, as in SAP.
Content = Literal[
    "quantity", "cost", "value", "price_unit", "currency", "issue_unit", "location", "min", "max"
]

_NAMED_BY_INPUT: tuple[Content, ...] = ("quantity", "cost", "value")
_WORDS: dict[Content, str] = {
    "quantity": "quantity",
    "cost": "unit cost",
    "value": "value",
    "price_unit": "price unit",
    "min": "Min",
    "max": "Max",
}
_LARGEST_FIGURE = 1e15
_CURRENCY_CODES = "usd|eur|gbp|cad|aud|nzd|chf|sek|nok|dkk|pln|czk|inr|mxn|brl|zar|jpy|cny|rub|tl"
_CURRENCY = re.compile(rf"(?i)[a-z]{{0,2}}\$|[€£¥₹₽₺]|(?<!\w)(?:{_CURRENCY_CODES}|kr|zł|руб)(?!\w)")
_CURRENCY_OF_SIGN = {"€": "EUR", "£": "GBP", "₹": "INR", "US$": "USD"}


def find_stock_columns(
    header: Header, named: Mapping[Content, str | None]
) -> tuple[dict[Content, int], list[Finding]]:
    """The column of each content that the list has. `named` are the user's own choices."""
    found = {content: _named(content, name, header) for content, name in named.items() if name}
    contents = [contents_of(heading) for heading in header.headings]
    # Under any upper heading a bin is still a bin, but a quantity may be one that is reserved.
    for lower_row in header.written_rows[1:]:
        for number, heading in enumerate(lower_row[: len(contents)]):
            if contents[number].keys() <= {"other"} and "location" in contents_of(heading):
                contents[number] = {"location": contents_of(heading)["location"]}
    findings = []
    for content in get_args(Content):
        free = (n for n in range(len(contents)) if n not in found.values() and content not in found)
        ranks = {n: contents[n][content] for n in free if content in contents[n]}
        best = [column for column, rank in ranks.items() if rank == min(ranks.values())]
        if len(best) == 1 or (best and content not in _NAMED_BY_INPUT):
            found[content] = best[0]
        elif best:
            message = Message(
                "The {content} could be in {columns}, so none is read. {name} names one.",
                content=content,
                columns=" or ".join(map(header.column_name, best)),
                name=InputName(f"{content}_column"),
            )
            findings.append(Finding("stock.several-columns", "warning", message))
    if "quantity" not in found and not findings:
        template = "No column of quantities is found. {name} names one."
        message = Message(template, name=InputName("quantity_column"))
        findings.append(Finding("stock.no-quantity", "note", message))
    return found, findings


def _named(content: Content, name: str, header: Header) -> int:
    try:
        return column_by_name(str(name), header)
    except InputError as error:
        raise refusal(f"{content}_column", error.message) from None


class _UnreadableError(ValueError):
    """Why a cell gives no figure, as the end of a sentence about the cell."""


class _Amount(NamedTuple):
    number: float
    # A currency or a unit of issue that is written with the number, in capitals.
    label: str


class RowFigures(NamedTuple):
    quantity: float | None
    unit_cost: float | None
    value: float | None
    currency: str | None
    minimum: float | None
    maximum: float | None
    findings: tuple[Finding, ...]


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
        levels = self._figure("min", cells, findings), self._figure("max", cells, findings)
        minimum, maximum = (each.number if each else None for each in levels)
        return RowFigures(quantity, unit_cost, value, currency, minimum, maximum, tuple(findings))

    def _figure(self, content: Content, cells: Row, findings: list[Finding]) -> _Amount | None:
        try:
            return self._amount(content, cell_at(cells, self._columns.get(content)))
        except _UnreadableError as error:
            message = f"The {_WORDS[content]} is not used, because its cell {error}"
            findings.append(Finding("stock.unread-figure", "warning", message, fields=(content,)))
            return None

    def _amount(self, content: Content, cell: str) -> _Amount | None:
        if not cell.strip().strip("-–—"):
            return None
        if fault := cell_fault(cell):
            raise _UnreadableError(fault)
        figure, is_money = figure_in_cell(cell), content in ("cost", "value")
        if figure is None:
            raise _UnreadableError(f"holds {quoted(cell)}, which is not a number.")
        mark = self._decimal_mark(content) if figure.is_ambiguous else None
        number = figure.settled(mark, whole=not is_money)
        if number is None:
            cause = "may be thousands or decimals. Save it without a thousands mark"
        elif not 0 <= number <= _LARGEST_FIGURE:
            cause = "is below zero" if number < 0 else "is too large"
        elif is_money and figure.label and not _CURRENCY.fullmatch(figure.label):
            cause = "is no amount of money"
        else:
            return _Amount(float(number), figure.label.upper())
        raise _UnreadableError(f"holds {quoted(cell)}, which {cause}.")

    def _once(
        self, content: Content, number: int, cells: Row, code: str | None, findings: list[Finding]
    ) -> _Amount | None:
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

    def _pieces(self, count: _Amount, cells: Row, findings: list[Finding]) -> float | None:
        """The quantity, if it is a number of single pieces. Pairs and boxes do not add to those."""
        issue_unit = count.label or cell_at(cells, self._columns.get("issue_unit"))
        if not is_single_piece(issue_unit):
            cause = f"it is counted in {quoted(issue_unit)}, not in pieces"
        elif not count.number.is_integer():
            cause = f"{count.number:g} is not a whole number of pieces"
        else:
            return int(count.number)
        message = f"The quantity is not totalled, because {cause}."
        findings.append(Finding("stock.not-pieces", "warning", message))
        return None

    def _currency(self, cells: Row, content: Content, amount: _Amount | None) -> str | None:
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
        for cells in self._header.data_rows(self._table):
            for content, seen in texts.items():
                seen.add(cell_at(cells, self._columns[content]))
        return {name: decimal_marks(map(figure_in_cell, seen)) for name, seen in texts.items()}
