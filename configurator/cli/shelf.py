"""The flags of `--stock`, and its answers on the screen: what to fetch, and from which bin."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn

from configurator.cli.flags import Common, Keywords
from configurator.cli.output import and_life, finish, say_json, shortened
from configurator.cli.screen import Need, Screen
from configurator.errors import InputError
from configurator.inputs.common import SHELF_READING
from configurator.inputs.declaration import Input
from configurator.inputs.readers import TEXT
from configurator.lists.shelf.results import (
    InStock,
    PassedOver,
    StockedCandidate,
    StockedMatch,
    StockInterchange,
)
from configurator.lists.shelf.words import (
    cost_in_words,
    fit_in_words,
    name_of_match,
    use_in_words,
    where,
)
from configurator.messages import InputName, joined
from configurator.quantities import counted
from configurator.results import Finding

if TYPE_CHECKING:
    from configurator.lists.answers import Rows
    from configurator.lists.orders.order_lines import OrderLine
    from configurator.lists.shelf.contents import Shelf
    from configurator.lists.shelf.quotation import Quotation

STOCK_FLAGS = {
    "stock": Input(
        replace(TEXT, placeholder="FILE"), "Stock list", "Answer from this stock or price list."
    ),
    **SHELF_READING,
}

_MOST_ROWS = 3
_SHORT_TEXT, _LONG_TEXT = 40, 100


def stock_reading(flags: Keywords) -> Keywords:
    """The keywords of `read_shelf` that the flags give."""
    reading = {key: value for key, value in flags.items() if key != "stock"}
    if reading and "stock" not in flags:
        raise InputError(f"{next(iter(reading))}: it goes with --stock.", "stock")
    return {key.removeprefix("stock_"): value for key, value in reading.items()}


def shelf_named(flags: Keywords, output: Path | None) -> "Shelf | None":
    """The list that the flags name. `output` is a file that the command is going to write."""
    reading = stock_reading(flags)
    if "stock" not in flags:
        return None
    from configurator.lists.output.writing import refuse_to_write_over
    from configurator.lists.shelf.contents import read_shelf

    if output is not None:
        refuse_to_write_over(flags["stock"], output)
    return read_shelf(flags["stock"], **reading)


def _row_in_words(row: InStock) -> str:
    count = {None: "quantity unknown", 0: "EMPTY"}.get(row.quantity, f"{row.quantity} on hand")
    cost = cost_in_words(row.unit_cost, row.currency)
    words = [
        f"bin {row.location}" if row.location else "no bin given",
        f"stock no. {row.stock_number}" if row.stock_number else "",
        count,
        f"{cost} each" if cost else "",
    ]
    return f"{', '.join(filter(None, words))} (row {row.row})"


def write_rows(screen: Screen, rows: Sequence[InStock]) -> None:
    """Where a unit lies. Each part of it has its first row on any screen."""
    has_parts, shown = len({row.code for row in rows}) > 1, set()
    for number, row in enumerate(rows):
        text = _row_in_words(row)
        text = f"{row.code}: {text}" if has_parts else text[0].upper() + text[1:]
        need = Need.HIGH if number < _MOST_ROWS else Need.DETAIL
        screen.text(text, need if row.code in shown else Need.ALWAYS, noun="bin")
        shown.add(row.code)


def write_from_stock(screen: Screen, result: StockInterchange, has_limit: bool = False) -> None:
    """Write all that follows the old unit's name: what to fetch first, and then the rest."""
    screen.findings(each for each in result.findings if each.severity != "note")
    matches = result.matches
    # The same part is named first even if its bin is empty, and then what will do in its place.
    usable = next((each for each in matches if each.will_do), None)
    leading = [m for m in matches if m is usable or (m is matches[0] and m.use == "same-part")]
    for match in leading:
        _write_match(screen, match)
    others = [each for each in matches if not any(each is first for first in leading)]
    screen.section("Also in the list" if leading else "In the list for this shaft")
    needs = screen.ranking(len(others), asked_for=has_limit, most=6)
    for match, need in zip(others, needs, strict=True):
        if screen.details:
            _write_match(screen, match)
        else:
            screen.text(_match_in_a_line(match), need, noun="unit")
    if result.total > len(matches):
        screen.leave_out(result.total - len(matches), "unit")
    for each in result.measure_next[:1] if not usable else ():
        screen.text(f"Give {screen.words(InputName(each.name))} to tell them apart. {each.how}")
    screen.section("Worth a look, though their codes are not read")
    for number, row in enumerate(result.unidentified):
        need = Need.DETAIL if number >= _MOST_ROWS else Need.LOW if usable else Need.HIGH
        written = shortened(row.written, 200 if screen.details else _LONG_TEXT)
        screen.text(f"{written} | {_row_in_words(row)}", need, noun="unread row")
    screen.section()
    _write_notes(screen, result.findings)


def _write_notes(screen: Screen, findings: Sequence[Finding]) -> None:
    """What was not searched is never folded away. The notes on the old unit's code may be."""
    for note in (each for each in findings if each.severity == "note"):
        is_needed = note.rule in ("stock.unread-rows", "stock.number", "interchange.fails-duty")
        screen.text(screen.cited(note), Need.ALWAYS if is_needed else Need.DETAIL)


def _write_match(screen: Screen, match: StockedMatch) -> None:
    life = and_life(match.life_hours)
    colour = "green" if match.will_do and match.use != "emergency" else "yellow"
    screen.section()
    screen.heading(f"{name_of_match(match)}: {use_in_words(match)}{life}", colour)
    write_rows(screen, match.in_stock)
    screen.text(match.outline.description, Need.DETAIL if match.use == "same-part" else Need.LOW)
    if match.use != "same-part" or match.summary != "The same part.":
        # A loss such as another lock is only a note, but it may be why this is for an emergency.
        screen.text(fit_in_words(match) if match.use == "emergency" else match.summary)
    findings = [each for each in match.findings if each.message != match.summary]
    screen.findings(each for each in findings if screen.details or each.severity != "note")
    for each in match.differences if screen.details else ():
        screen.text(each.message)


def _match_in_a_line(match: StockedMatch) -> str:
    """The figures to check are among its details, unless nothing else is known of its fit."""
    bins = where(row.location for row in match.in_stock)
    numbers = where(row.stock_number for row in match.in_stock)
    counts = {None: "quantity unknown", 0: ""}
    words = [
        bins and f"bin {bins}",
        numbers and f"no. {numbers}",
        counts.get(match.on_hand, f"{match.on_hand} on hand"),
        cost_in_words(match.unit_cost, match.currency),
    ]
    fit, _, checks = match.summary.partition(" Check: ")
    if match.use == "measure":
        fit = checks and f"check {checks}"
    elif match.grade != "near" and not match.is_only_a_part:
        fit = ""
    remarks = "; ".join(filter(None, [fit.rstrip("."), *match.cautions]))
    parts = [
        f"{name_of_match(match)}: {use_in_words(match)}",
        ", ".join(filter(None, words)),
        remarks,
    ]
    return " | ".join(filter(None, parts))


def stock_columns(candidates: Sequence[object]) -> dict[str, list[str]]:
    """The columns that a table of candidates gets from a stock list."""
    stocked = [each for each in candidates if isinstance(each, StockedCandidate)]
    return {
        "Bin": [where(row.location for row in each.in_stock) for each in stocked],
        "Price": [cost_in_words(each.price, each.currency) for each in stocked],
    }


def write_stocked(screen: Screen, candidate: StockedCandidate) -> None:
    write_rows(screen, candidate.in_stock)
    if candidate.pair and candidate.price:
        screen.text(f"The pair costs {cost_in_words(candidate.price, candidate.currency)}.")


def write_passed_over(screen: Screen, title: str, units: Sequence[PassedOver]) -> None:
    screen.section(title)
    for each in units:
        text = f"{shortened(each.code)}: {each.reason} {_row_in_words(each.in_stock[0])}"
        screen.text(text, Need.DETAIL)


def answer_with_quotation(
    common: Common, order: "Rows[OrderLine]", shelf: "Shelf", name: str, output: Path | None
) -> NoReturn:
    """The answer is good if every item has an offer, in the whole quantity."""
    from configurator.lists.shelf.quotation import offered_lines, quotation_of, save_quotation

    quotation = quotation_of(order, shelf)
    if output is not None:
        save_quotation(quotation, output, common.style)
    if common.json:
        say_json(list(offered_lines(order, quotation)))
        common.warn(quotation.findings)
    else:
        common.print(_write_quotation, quotation, name, output)
    finish(all(each.offer and each.quantity and not each.short for each in quotation.items))


def _write_quotation(
    screen: Screen, quotation: "Quotation", name: str, output: Path | None
) -> None:
    """Write the items in their own sequence. If they are too many, the settled ones give way."""
    items = quotation.items
    offered, unsettled = sum(bool(i.offer) for i in items), sum(not i.is_settled for i in items)
    state = f"{unsettled:,} to check" if unsettled else "nothing to check"
    screen.heading(f"{name}: {counted(len(items), 'item')}, {offered:,} offered, {state}")
    for item in items:
        offer, quantity = item.offer, "?" if item.quantity is None else f"{item.quantity:,}"
        text = f"{item.position}. {quantity} x "
        asked = shortened(item.article or item.as_written, _SHORT_TEXT)
        if offer is None:
            text += f"{asked}: not offered"
        else:
            is_same = offer.use == "same-part"
            text += name_of_match(offer) + (": " if is_same else f" for {asked}: ")
            text += use_in_words(offer)
            if bins := where(row.location for row in offer.in_stock):
                text += f", bin {bins}"
            if offer.unit_cost:
                text += f", {cost_in_words(offer.unit_cost, None)} each"
            if item.total:
                text += f", {cost_in_words(item.total, offer.currency)}"
        below: list[str] = [joined(item.to_check)]
        below += [f"As written: {shortened(item.as_written, 200)}"] if screen.details else []
        if item.is_settled:
            screen.text(text, Need.LOW, noun="settled item", below=below)
        else:
            screen.text(text, Need.HIGH, colour="yellow", noun="open item", below=below)
    screen.section()
    if quotation.totals:
        sums = (cost_in_words(each.amount, each.currency) for each in quotation.totals)
        screen.heading(f"Total: {' and '.join(sums)}")
    screen.findings(quotation.findings)
    if output is not None:
        screen.text(f"Every item, offered or not, is in {output}.", indent=0)
