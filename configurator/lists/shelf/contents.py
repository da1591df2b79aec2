"""A stock list as the parts that it holds, read once and then looked up by shaft or by number.

>>> import io
>>> shelf = read_shelf(io.BytesIO(b"Part,Bin,On hand\\nza2207,A-1,4\\nZA-2207,B-2,1\\n"))
>>> [(part.code, part.shaft, part.on_hand) for part in shelf.parts]
[('ZA-2207', '2-7/16 in', 5)]
"""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from configurator.caching import cached_attribute
from configurator.errors import InputError
from configurator.lines.configuration import Configuration
from configurator.lines.registry import Registry, registry
from configurator.lists.listing import Listing
from configurator.lists.reading.row_verdict import RowVerdict
from configurator.lists.shelf.results import InStock
from configurator.lists.stock.figures import Content, find_stock_columns
from configurator.lists.stock.reading import ReadRow, open_for_review, read_rows
from configurator.lists.stock.totals import rows_text
from configurator.matching.described import NamedMaterial
from configurator.matching.words import has_digit
from configurator.messages import InputName, Message, joined
from configurator.nomenclature.text import normalise, squeeze
from configurator.quantities import counted, parse_bore
from configurator.replacement.fit.mounting import mounts_as
from configurator.replacement.original import Original, read_original
from configurator.results import Finding, Status
from configurator.spreadsheets.reading.opening import File

_LONGEST_TEXT = 200
_UNREAD_COSTS = "stock.unread-costs"
# A question may have a list of its own, so these inputs have another name for the stock list.
_RENAMED = ("column", "sheet", "encoding")


class Price(NamedTuple):
    amount: float
    currency: str | None


@dataclass(frozen=True)
class StockedPart:
    """All the rows of one part. If its code is not read, it is one row, and `text` describes it.

    `text` and `line` give its unit again. `shaft` and `kind` find it without that work.
    `price` ranks it, even where the costs of its rows are hidden.
    """

    code: str
    text: str
    line: str | None
    material: NamedMaterial | None
    status: Status
    is_read: bool
    shaft: str
    kind: str
    number: str
    price: Price | None
    rows: tuple[InStock, ...]

    @cached_attribute
    def original(self) -> Original:
        return _original(self.text, self.line, self.material, registry())

    @cached_attribute
    def on_hand(self) -> int | None:
        """The pieces in all its bins, or None if one of them is not counted."""
        counts = [row.quantity for row in self.rows if row.quantity is not None]
        return sum(counts) if len(counts) == len(self.rows) else None

    @property
    def counted_pieces(self) -> int:
        return sum(row.quantity or 0 for row in self.rows)

    @cached_attribute
    def is_doubtful(self) -> bool:
        return all(row.is_doubtful for row in _to_draw_from(self.rows))


@lru_cache(maxsize=50_000)
def _original(
    text: str, line: str | None, material: NamedMaterial | None, installed: Registry
) -> Original:
    known_line = line if line in installed.lines else None
    return read_original(text, known_line, installed).made_of(material)


def _to_draw_from(rows: Sequence[InStock]) -> Sequence[InStock]:
    """The rows that are not empty, and of those the ones without a doubt, if there are any."""
    filled = [row for row in rows if row.quantity != 0] or rows
    return [row for row in filled if not row.is_doubtful] or filled


def price_of(rows: Sequence[InStock]) -> Price | None:
    """The lowest cost of a piece. A cost of 0 is how a storeroom program says that it has none."""
    prices = [Price(row.unit_cost, row.currency) for row in _to_draw_from(rows) if row.unit_cost]
    comparable = [each for each in prices if each.currency == prices[0].currency]
    return min(comparable, default=None)


def sum_of(prices: Sequence[Price | None]) -> Price | None:
    """The sum, if all the prices are known and in one currency."""
    known = [each for each in prices if each]
    if len(known) < len(prices) or len({each.currency for each in known}) != 1:
        return None
    return Price(sum(each.amount for each in known), known[0].currency)


def row_warnings(parts: Iterable[StockedPart]) -> Iterator[Finding]:
    for row in (row for part in parts for row in part.rows if row.to_check):
        message = Message("Row {row}: {text}", row=row.row, text=joined(row.to_check))
        yield Finding("stock.row", "warning", message)


@dataclass(frozen=True, eq=False)
class Shelf:
    """A stock list that is read. Give it as `stock` to ask many questions of it.

    `row_count` counts all its rows, whatever they hold. `findings` are about the file.
    """

    parts: tuple[StockedPart, ...]
    row_count: int
    findings: tuple[Finding, ...]

    def on_shaft(self, shaft: object) -> Sequence[StockedPart]:
        return self._by_shaft.get(str(shaft or ""), ())

    @cached_attribute
    def shafts(self) -> Mapping[str, float]:
        """Each shaft size of the list, with its size in inches."""
        return {text: float(parse_bore(text)) for text in self._by_shaft if text}

    @cached_attribute
    def _currency(self) -> str | None:
        currencies = Counter(part.price.currency for part in self.parts if part.price)
        return currencies.most_common(1)[0][0] if currencies else None

    def numbered(self, text: str) -> Sequence[StockedPart]:
        """The parts that have this stock number or maker's number, or this name in an answer."""
        return self._by_number.get(_number_key(text), ())

    def with_code(self, unit: Configuration) -> StockedPart | None:
        """The part that is this very unit of ours."""
        return self._by_code.get((unit.catalog.id, unit.code))

    def amount_of(self, price: Price | None) -> float:
        """A sort key. A price in another currency than most are in ranks as an unknown one does."""
        return price.amount if price and price.currency == self._currency else math.inf

    def best_buy(self, part: StockedPart) -> tuple[bool, float, float]:
        """A sort key: the parts that are not in doubt, the cheapest, and the thinnest shaft."""
        return part.is_doubtful, self.amount_of(part.price), self.shafts.get(part.shaft, 0)

    @cached_attribute
    def best_buys(self) -> Sequence[StockedPart]:
        return sorted(self.parts, key=self.best_buy)

    @cached_attribute
    def housings(self) -> Sequence[StockedPart]:
        """The bare housings. One takes inserts for several shafts."""
        return [part for part in self.parts if part.is_read and part.kind == "housing"]

    @cached_attribute
    def unit_rows(self) -> int:
        return sum(len(part.rows) for part in self.parts if part.is_read)

    @cached_attribute
    def has_costs(self) -> bool:
        return any(row.unit_cost for part in self.parts for row in part.rows)

    @cached_attribute
    def unread_rows(self) -> int:
        return sum(not part.is_read for part in self.parts)

    @property
    def notes(self) -> tuple[Finding, ...]:
        """What every answer from this list has to say of it."""
        if not self.unread_rows:
            return self.findings
        message = (
            f"Not searched: {counted(self.unread_rows, 'row')} of the stock list with a mounted "
            "unit whose code could not be read."
        )
        return *self.findings, Finding("stock.unread-rows", "note", message)

    def without_costs(self) -> "Shelf":
        def hidden(part: StockedPart) -> StockedPart:
            rows = (replace(row, unit_cost=None, currency=None) for row in part.rows)
            return replace(part, rows=tuple(rows))

        findings = tuple(each for each in self.findings if each.rule != _UNREAD_COSTS)
        return replace(self, parts=tuple(map(hidden, self.parts)), findings=findings)

    @cached_attribute
    def _by_shaft(self) -> Mapping[str, Sequence[StockedPart]]:
        found: dict[str, list[StockedPart]] = {}
        for part in self.parts:
            found.setdefault(part.shaft, []).append(part)
        return found

    @cached_attribute
    def _by_code(self) -> Mapping[tuple[str | None, str], StockedPart]:
        return {(p.line, p.text): p for p in self.parts if p.is_read and not p.material}

    @cached_attribute
    def _by_number(self) -> Mapping[str, Sequence[StockedPart]]:
        found: dict[str, list[StockedPart]] = {}
        for part in self.parts:
            numbers = {part.number, part.code, *(row.stock_number for row in part.rows)}
            for number in filter(has_digit, numbers):
                found.setdefault(_number_key(number), []).append(part)
        return found


def _number_key(text: str) -> str:
    return squeeze(normalise(text[:_LONGEST_TEXT]))


def read_shelf(
    path: File,
    *,
    column: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    quantity_column: str | None = None,
    cost_column: str | None = None,
) -> Shelf:
    """Read a stock or price list. `path` may be an open binary file, or `-`."""
    try:
        with open_for_review(path, column, sheet, None, encoding) as listing:
            return shelf_from(listing, {"quantity": quantity_column, "cost": cost_column})
    except InputError as error:
        field = "stock" if error.field == "file" else error.field
        field = f"stock_{field}" if field in _RENAMED else field
        raise InputError(_naming_the_stock(error.message), field) from None


def shelf_from(listing: Listing[RowVerdict], named: Mapping[Content, str | None]) -> Shelf:
    """`named` has the columns of figures that the user names."""
    columns, about_columns = find_stock_columns(listing.header, named)
    by_part: dict[object, list[tuple[ReadRow, InStock]]] = {}
    units: dict[object, Original | None] = {}
    unread_costs = []
    for row in read_rows(listing, columns):
        if any({"cost", "price_unit"} & set(each.finding.fields) for each in row.faults):
            unread_costs.append(row.shown.row)
        shown, reference = row.shown, row.checked.reference
        key: object = shown.line, shown.code, shown.material
        if key not in units:
            units[key] = _original(*_reading_of(row), registry()) if row.is_unit else None
        unit = units[key]
        if unit is None or unit.unit is None or not (reference or shown.code):
            key, units[shown.row] = shown.row, None
        by_part.setdefault(key, []).append((row, _in_stock(row, is_read=bool(units[key]))))
    parts = tuple(
        _part(rows[0][0], units[key], [each for _, each in rows]) for key, rows in by_part.items()
    )
    # A row with a quantity and no code matters in an order, but not among a storeroom's rows.
    findings = [each for each in listing.findings if each.rule != "file.no-code"]
    findings += [each for each in about_columns if each.rule != "stock.no-quantity"]
    if "quantity" not in columns:
        message = "The stock list gives no quantities, so look in the bin."
        findings.append(Finding("stock.no-quantity", "note", message))
    if unread_costs:
        message = f"A cost that cannot be read counts as unknown: {rows_text(unread_costs)}."
        findings.append(Finding(_UNREAD_COSTS, "note", message))
    if not parts:
        message = "No row of the stock list is read as a mounted unit, an insert or a housing."
        findings.append(Finding("stock.no-units", "warning", message))
    renamed = (replace(each, message=_naming_the_stock(each.message)) for each in findings)
    return Shelf(parts, listing.tally.rows, tuple(renamed))


def _reading_of(row: ReadRow) -> tuple[str, str | None, NamedMaterial | None]:
    """The text, the line and the material that give the row's unit."""
    material = row.checked.material if row.shown.material else None
    if row.checked.reference:
        return row.checked.reference.branded_code, None, material
    return row.shown.code or row.shown.input, row.shown.line, material


def _part(first: ReadRow, unit: Original | None, rows: list[InStock]) -> StockedPart:
    rows.sort(key=lambda row: (row.quantity == 0, row.is_doubtful))
    text, line, material = _reading_of(first)
    if unit:
        shaft, kind = unit["shaft"], "housing" if unit.part_kind == "housing" else mounts_as(unit)
    else:
        said = first.checked.description
        shaft, kind = (said.bore, said.housing) if said else (None, None)
        text, line = " ".join(first.names)[:_LONGEST_TEXT] or text, None
    return StockedPart(
        code=rows[0].code,
        text=text,
        line=line,
        material=material,
        status=first.shown.status,
        is_read=unit is not None,
        shaft=str(shaft or ""),
        kind=kind or "",
        number="" if unit else first.part_number,
        price=price_of(rows),
        rows=tuple(rows),
    )


def _in_stock(row: ReadRow, *, is_read: bool) -> InStock:
    shown = row.shown
    # A fault in a cost is not told, as its message has the cell, and costs may have to be hidden.
    faults = [
        each
        for each in row.faults
        if each.kind != "figure"
        or each.finding.fields == ("quantity",)
        or _is_of_packs(each.finding)
    ]
    to_check = [each.finding.message for each in faults if each.kind != "obsolete"]
    if shown.activity == "retired":
        to_check.append("It is marked as no longer used.")
    code = shown.code if is_read else row.part_number
    return InStock(
        row=shown.row,
        stock_number=shown.stock_number,
        location=shown.location,
        quantity=None if shown.quantity is None else int(shown.quantity),
        unit_cost=None if any(_is_of_packs(each.finding) for each in faults) else shown.unit_cost,
        currency=shown.currency,
        code=f"{code} ({shown.material})" if code and is_read and shown.material else code or "",
        written=shown.description or shown.input,
        to_check=tuple(to_check),
        is_doubtful=shown.activity == "retired" or any(each.hides_the_part for each in faults),
    )


def _is_of_packs(finding: Finding) -> bool:
    """Whether the row counts boxes or pairs, so that its cost is not that of one piece either."""
    return finding.rule == "stock.not-pieces"


def _naming_the_stock(message: str) -> str:
    if not isinstance(message, Message):
        return message

    def renamed(argument: object) -> object:
        if isinstance(argument, InputName) and argument.name in _RENAMED:
            return replace(argument, name=f"stock_{argument.name}")
        return _naming_the_stock(argument) if isinstance(argument, str) else argument

    return Message(message.template, **{k: renamed(v) for k, v in message.arguments.items()})
