"""A quotation from a stock list, in the order's own sequence. No item is left out of it."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from configurator.lists.answers import Rows
from configurator.lists.orders.order_lines import OrderLine
from configurator.lists.orders.order_list import questions_about
from configurator.lists.shelf.contents import Shelf
from configurator.lists.shelf.matches import NOTHING, shelf_inquiry
from configurator.lists.shelf.results import StockedMatch, StockInterchange
from configurator.lists.shelf.words import (
    fit_in_words,
    name_of_match,
    other_in_words,
    use_in_words,
    where,
)
from configurator.lists.stock.totals import money_text
from configurator.matching.described import material_named
from configurator.messages import PLAIN, Style, joined, render
from configurator.quantities import first_few
from configurator.results import Finding, attributes_of
from configurator.spreadsheets.table import LONGEST_CELL, Row, TypedCell
from configurator.spreadsheets.writing.saving import save_rows

_HEADINGS = [
    *("Item", "As written", "Quantity", "Offered", "Description", "Grade", "To check"),
    *("Stock number", "Bin", "On hand", "Short"),
]
_MONEY_HEADINGS = ["Unit price", "Total", "Currency"]
_MOST_MATCHES, _MOST_NAMED = 8, 3
_LONGEST_LINE_READ = 2_000


class Wanted(NamedTuple):
    """One item of an order. `questions` are those that its reading left open."""

    article: str
    line: str | None
    quantity: int | None
    as_written: str
    questions: tuple[str, ...] = ()
    position: str = ""


@dataclass(frozen=True, slots=True)
class QuotedItem:
    """`offer` is the best match that is on hand, or None. `total` is for the whole quantity.

    `short` is how many pieces are missing once the earlier items have had theirs, or None if that
    is not known. An item `is_settled` when it is the same part, and there is nothing to check.
    """

    position: str
    as_written: str
    article: str
    quantity: int | None
    offer: StockedMatch | None
    short: int | None
    total: float | None
    to_check: tuple[str, ...]
    is_settled: bool


@dataclass(frozen=True, slots=True)
class QuotedTotal:
    amount: float
    currency: str | None


@dataclass(frozen=True, slots=True)
class Quotation:
    """`totals` has one sum for each currency. A finding names the items that they leave out."""

    items: tuple[QuotedItem, ...]
    totals: tuple[QuotedTotal, ...]
    findings: tuple[Finding, ...]
    has_prices: bool


@dataclass(frozen=True, slots=True, kw_only=True)
class OfferedLine(OrderLine):
    """An item of an order with what the stock list offers for it, as in `QuotedItem`."""

    offer: StockedMatch | None
    short: int | None
    total: float | None
    to_check: tuple[str, ...]


def quotation_of(order: Rows[OrderLine], shelf: Shelf) -> Quotation:
    """The quotation for an order as it was read, with what there is to say of its file."""
    quotation = quotation_for(map(_wanted_in, order), shelf)
    return replace(quotation, findings=(*order.findings, *quotation.findings))


def _wanted_in(line: OrderLine) -> Wanted:
    questions = list(questions_about(line))
    # The first question about another maker's unit is whether to replace it. The offer answers it.
    open_questions = tuple(questions[1:] if line.verdict.other_maker else questions)
    return Wanted(
        line.article, line.verdict.line, line.quantity, line.text, open_questions, line.position
    )


def offered_lines(lines: Iterable[OrderLine], quotation: Quotation) -> Iterator[OfferedLine]:
    for line, item in zip(lines, quotation.items, strict=True):
        quoted = {name: getattr(item, name) for name in ("offer", "short", "total", "to_check")}
        yield OfferedLine(**attributes_of(line), **quoted)


def quotation_for(
    order: Iterable[Wanted], shelf: Shelf, checkpoint: Callable[[], None] = lambda: None
) -> Quotation:
    """`checkpoint` is called before each item, and raises if nobody waits for the answer."""
    answer_for = lru_cache(maxsize=None)(shelf_inquiry({"limit": _MOST_MATCHES}, shelf).for_text)
    has_prices = shelf.has_costs
    # The pieces that earlier items took, by the code of the part.
    taken: Counter[str] = Counter()
    items = []
    for number, wanted in enumerate(order, 1):
        checkpoint()
        material = material_named(wanted.as_written[:_LONGEST_LINE_READ])
        answer = answer_for(wanted.article, wanted.line, material)
        wanted = wanted._replace(position=wanted.position or str(number))
        items.append(_item(wanted, answer, taken, has_prices=has_prices))
    sums: dict[str | None, float] = {}
    for item in items:
        if item.offer and item.total is not None:
            sums[item.offer.currency] = sums.get(item.offer.currency, 0) + item.total
    totals = tuple(QuotedTotal(round(amount, 2), currency) for currency, amount in sums.items())
    findings = (*_left_out(items, has_prices=has_prices), *shelf.notes)
    return Quotation(tuple(items), totals, findings, has_prices)


def _item(
    wanted: Wanted, answer: StockInterchange, taken: Counter[str], *, has_prices: bool
) -> QuotedItem:
    usable = [each for each in answer.matches if each.will_do]
    # A buyer who orders a unit does not want only its insert.
    whole = [each for each in usable if not each.is_only_a_part]
    # When earlier items have taken the best one, another that fits may step in.
    lasting = (each for each in whole if each.use != "emergency" and _left(each, taken) != 0)
    offer = next(lasting, whole[0] if whole else None)
    quantity, to_check = wanted.quantity, list(wanted.questions)
    short = total = None
    if quantity is None and not to_check:
        to_check.append("The quantity is not settled.")
    if offer is None:
        to_check += _why_no_offer(answer, usable)
    else:
        left = _left(offer, taken)
        if quantity is not None:
            short = None if left is None else max(quantity - left, 0)
            taken.update(dict.fromkeys((row.code for row in offer.in_stock), quantity))
            # Each line is rounded as it is printed, so that the lines add up to the total.
            total = round(quantity * round(offer.unit_cost, 2), 2) if offer.unit_cost else None
        to_check += _about_offer(offer, answer, has_prices=has_prices)
        if short:
            earlier = " after the earlier items" if left != offer.on_hand else ""
            others = [
                f"{name_of_match(each)}, {use_in_words(each)}"
                for each in whole
                if each is not offer and _left(each, taken) != 0
            ]
            also = f" Also in stock: {'; '.join(others[:_MOST_NAMED])}." if others else ""
            to_check.append(f"Short by {short:,}: {left:,} on hand{earlier}.{also}")
    is_settled = offer is not None and not to_check
    return QuotedItem(
        wanted.position,
        wanted.as_written,
        wanted.article,
        quantity,
        offer,
        short,
        total,
        tuple(to_check),
        is_settled,
    )


def _left(offer: StockedMatch, taken: Counter[str]) -> int | None:
    if offer.on_hand is None:
        return None
    pieces: Counter[str] = Counter()
    for row in offer.in_stock:
        pieces[row.code] += row.quantity or 0
    return max(min(count - taken[code] for code, count in pieces.items()), 0)


def _about_offer(
    offer: StockedMatch, answer: StockInterchange, *, has_prices: bool
) -> Iterator[str]:
    if offer.use != "same-part":
        if answer.matches[0].use == "same-part":
            yield "The part that is asked for is in the list, but none is left."
        yield fit_in_words(offer)
    yield from (each.message for each in offer.findings if each.rule == "stock.row")
    if has_prices and not offer.unit_cost:
        yield "The list gives no price for it."
    prices = {(row.unit_cost, row.currency) for row in offer.in_stock if row.unit_cost}
    if len(prices) > 1 and not offer.parts:
        texts = first_few([money_text(*each) for each in sorted(prices, key=str)], _MOST_NAMED)
        yield f"Its rows have different prices: {texts}."


def _why_no_offer(answer: StockInterchange, parts_only: Sequence[StockedMatch]) -> Iterator[str]:
    if answer.outline is None:
        yield "Nothing is offered, as the unit is not known."
        return
    yield next(
        (f.message for f in answer.findings if f.rule == NOTHING), "No whole unit is in stock."
    )
    yield from (other_in_words(m) for m in (parts_only or answer.matches)[:1] if m.use != "rework")


def _left_out(items: Sequence[QuotedItem], *, has_prices: bool) -> Iterator[Finding]:
    def named(chosen: Iterable[QuotedItem]) -> str:
        positions = [each.position for each in chosen]
        noun = "item" if len(positions) == 1 else "items"
        return f"{noun} {first_few(positions, 12)}" if positions else ""

    if names := named(each for each in items if each.offer is None):
        yield Finding("quotation.not-offered", "warning", f"Nothing is offered for {names}.")
    if has_prices and (names := named(each for each in items if each.offer and each.total is None)):
        message = f"The total leaves out {names}, for want of a price or a quantity."
        yield Finding("quotation.not-totalled", "warning", message)
    if names := named(each for each in items if each.short):
        total = " The total is for the whole quantities." if has_prices else ""
        yield Finding("quotation.short", "warning", f"Too few are on hand for {names}.{total}")


def _figure(number: float | None) -> str:
    return "" if number is None else TypedCell.of(number)


def _rows(quotation: Quotation, style: Style) -> Iterator[Row]:
    """The headings, the items, the totals, and then what there is to say of the whole."""
    headings = _HEADINGS + _MONEY_HEADINGS * quotation.has_prices
    yield headings
    for item in quotation.items:
        offer = item.offer
        rows = offer.in_stock if offer else ()
        cells = [
            item.position,
            item.as_written[:LONGEST_CELL],
            _figure(item.quantity),
            name_of_match(offer) if offer else "",
            render(offer.outline.description, style) if offer else "",
            offer.grade or "" if offer else "not offered",
            render(joined(item.to_check), style),
            where(row.stock_number for row in rows),
            where(row.location for row in rows),
            (_figure(offer.on_hand) or "unknown") if offer else "",
            _figure(item.short or None),
            _figure(round(offer.unit_cost, 2) if offer and offer.unit_cost else None),
            _figure(item.total),
            offer.currency or "" if offer else "",
        ]
        yield cells[: len(headings)]
    for total in quotation.totals:
        yield ["Total", *[""] * len(_HEADINGS), _figure(total.amount), total.currency or ""]
    for finding in quotation.findings:
        yield [finding.severity.capitalize(), render(finding.message, style)]


def quotation_file(quotation: Quotation, kind: str, style: Style = PLAIN) -> bytes:
    """The content of a `csv` or an `xlsx` file."""
    with TemporaryDirectory(prefix="bearing-quotation-") as folder:
        path = Path(folder, f"quotation.{kind}")
        save_quotation(quotation, path, style)
        return path.read_bytes()


def save_quotation(quotation: Quotation, path: Path, style: Style = PLAIN) -> None:
    settled = [each.is_settled for each in quotation.items]
    save_rows(list(_rows(quotation, style)), path, "Quotation", "Grade", settled)
