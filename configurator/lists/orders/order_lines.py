"""The items of an order, each with its verdict and its quantity.

A mistyped code is never replaced here. Its verdict has suggestions for a person to choose from.

>>> [(each.quantity, each.verdict.code) for each in read_order("2 x za2207\\nNP-23, qty 6")]
[(2, 'ZA-2207'), (6, 'NP-23')]
"""

import csv
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from configurator.checking.checker import read_references, verdict_of
from configurator.checking.verdict import Verdict
from configurator.errors import InputError, require_text
from configurator.lines.registry import registry
from configurator.lists.orders.counts import NO_QUANTITY, Count, are_line_numbers, count_of
from configurator.lists.orders.layout import lines_of_text
from configurator.lists.orders.prose import WrittenItem, items_in_prose
from configurator.lists.orders.tables import items_in_table
from configurator.lists.orders.wording import (
    WrittenLine,
    are_headings,
    has_word,
    own_codes,
    worded_cells,
)
from configurator.results import Finding

MOST_LINES = 500
_LONGEST_LINE = 500
_COMMA_BETWEEN_CELLS = re.compile(r',[A-Za-z"]|[A-Za-z"],\S|^\S*[A-Za-z]\S*,\d')
_LEADING_NUMBERS = re.compile(r"^(?:[1-9]\d{0,3} )+")
_TRAILING_NUMBERS = re.compile(r"(?: \d\d?)+$")
_MAY_NOT_BE_WANTED = Finding(
    "order.not-wanted", "warning", "By its words, the line may not order this part. Read it."
)
_TAKEN_AS_ONE = Count(
    1, Finding("order.no-quantity", "note", "The line gives no quantity, so it is taken as 1.")
)


@dataclass(frozen=True, slots=True)
class OrderLine:
    """One item as it was written. `quantity` is None if the order does not settle it.

    `findings` are about the reading of the line, and the verdict's own are about its code.
    `is_clear` says that the line can be ordered as read, without a person's decision.
    `article` is what the line orders: its code, or its words if it has no code.
    `place` is such as `page 2` or `row 7`, and `position` is the number that a table gives it.
    """

    text: str
    verdict: Verdict
    quantity: int | None
    findings: tuple[Finding, ...]
    is_clear: bool
    article: str
    place: str = ""
    position: str = ""


def read_order(
    text: str, line: str | None = None, *, as_document: bool = False
) -> tuple[OrderLine, ...]:
    """The items in a pasted order. `line` is the product line, as in `check`.

    `as_document` reads the text as a file is read: a sentence may give several items, and a
    missing quantity is asked for instead of being taken as 1.
    """
    require_text(text, "text")
    pasted = text.splitlines()
    if sum(bool(each.strip()) for each in pasted) > MOST_LINES:
        raise InputError(f"text: it has more than {MOST_LINES} lines. Check it as a file.", "text")
    if any(len(each) > _LONGEST_LINE for each in pasted):
        message = f"a line has more than {_LONGEST_LINE} characters. Give each item its own line."
        raise InputError(f"text: {message}", "text")
    line = registry().id_of(line)
    return tuple(items_in(lines_of_order(pasted, line), line, is_document=as_document)[0])


def lines_of_order(texts: Iterable[str], line: str | None) -> Iterator[WrittenLine]:
    """The lines of a text, with the cells of any table in it."""
    lines = [_with_cells(text, f"line {number}") for number, text in enumerate(texts, 1)]
    return lines_of_text(lines, line)


def _with_cells(text: str, place: str) -> WrittenLine:
    if re.search(r"[\t|;]", text):
        cells = re.split(r"[\t|;]", text)
    elif _COMMA_BETWEEN_CELLS.search(text):
        cells = next(csv.reader([text]))
    else:
        return WrittenLine(text, place, re.split(r"\s{3,}", text.strip()))
    return WrittenLine(text, place, [" ".join(cell.split()) for cell in cells], is_row=True)


def items_in(
    lines: Iterable[WrittenLine], line: str | None, *, is_document: bool
) -> tuple[list[OrderLine], list[WrittenLine]]:
    """The items in their order, and the lines that are neither items nor headings."""
    # The pages of one table are read together, since a row may go on in the next page.
    by_headings: dict[tuple[str, ...], list[WrittenLine]] = {(): []}
    headings: tuple[str, ...] = ()
    for number, each in enumerate(lines):
        if each.is_row and are_headings(each.cells):
            headings = tuple(each.cells)
        elif headings and each.is_row and len(each.cells) == len(headings):
            by_headings.setdefault(headings, []).append(each._replace(number=number))
        else:
            by_headings[()].append(each._replace(number=number))
            continue
        # A table ends a paragraph.
        by_headings[()].append(WrittenLine("", each.place))
    items, others = items_in_prose(by_headings.pop(()), line, is_document=is_document)
    for headings, rows in by_headings.items():
        found, left = items_in_table(headings, rows, line)
        items += found
        others += left
    items.sort(key=lambda each: each.start.number)
    others.sort(key=lambda each: each.number)
    is_numbered = are_line_numbers([each.numbers for each in items if each.count is None])
    missing = NO_QUANTITY if is_document else _TAKEN_AS_ONE
    return [_order_line(each, is_numbered, missing) for each in items], others


def _order_line(item: WrittenItem, is_numbered: bool | None, missing: Count) -> OrderLine:
    verdict, doubt = item.verdict, None
    if verdict is None:
        verdict = _verdict_on(item.numbers.text, item.line)
        doubt = _doubt_about_last_number(item.numbers.text, item.line)
    # That the code stands among other words is no news on a line of an order.
    news = tuple(each for each in verdict.findings if each.rule != "file.from-text")
    verdict = replace(verdict, findings=news)
    bore = verdict.other_maker.bore_in if verdict.other_maker else verdict.bore_in
    count = item.count or count_of(item.numbers, bore, is_numbered) or missing
    is_withdrawn = has_word(item.text, "cancelled") or (
        not item.start.is_row and has_word(item.text, "not_ordered")
    )
    withdrawn = _MAY_NOT_BE_WANTED if is_withdrawn else None
    findings = tuple(filter(None, [count.finding, doubt, withdrawn, *item.findings]))
    has_doubt = any(each.severity != "note" for each in (*findings, *verdict.findings))
    return OrderLine(
        text=item.text.strip(),
        verdict=verdict,
        quantity=count.pieces,
        findings=findings,
        is_clear=verdict.status == "valid" and not has_doubt and not verdict.other_readings,
        article=_article_of(verdict),
        place=item.start.place,
        position=item.position,
    )


def _article_of(verdict: Verdict) -> str:
    if verdict.other_maker and (readings := read_references(verdict.input, registry())):
        return readings[0].branded_code
    return verdict.code or " ".join(verdict.input.replace(";", " ").split())


def _verdict_on(text: str, line: str | None) -> Verdict:
    verdict = verdict_of(text.strip(" ;"), line)
    if verdict.status == "unknown" and verdict.other_maker is None:
        alone = [verdict_of(each, line) for each in _without_numbers(text)]
        read = [each for each in alone if each.code or each.other_maker]
        guessed = [each for each in (verdict, *alone) if each.suggestions]
        verdict = [*read, *guessed, *alone, verdict][0]
    return verdict


def _without_numbers(text: str) -> list[str]:
    """The line's words without the numbers before them, and without those after them too.

    A short or faulty code is read only when it stands alone. Other words are never dropped, since
    they may show that the part is no bearing.
    """
    worded = worded_cells(text)
    if len(worded) != 1:
        return []
    words = _LEADING_NUMBERS.sub("", worded[0])
    return [words, _TRAILING_NUMBERS.sub("", words)]


def _doubt_about_last_number(text: str, line: str | None) -> Finding | None:
    """Warn if a code is complete without the number that ends it, as in "ZA2207 72"."""
    codes = own_codes(text, line)
    if not codes:
        return None
    rest, _, last = codes[0].input.rpartition(" ")
    if not last.isdecimal() or verdict_of(rest, line).status != "valid":
        return None
    message = f"{last} is read as a part of the code. If it is the quantity, write 'qty {last}'."
    return Finding("order.number-in-code", "warning", message)
