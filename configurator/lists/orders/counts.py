"""Which number is an item's quantity. A guess always comes with a warning.

>>> numbers = numbers_of("10  4 EA  ZA-2207 pillow block 2-7/16 in  $412.50")
>>> numbers.first, numbers.marked, numbers.prices, count_of(numbers, None).pieces
(10, (4.0,), (412.5,), 4)
"""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from configurator.checking.checker import verdict_of
from configurator.errors import quoted
from configurator.lists.orders.wording import (
    GAP,
    is_single_piece,
    order_words,
    own_codes,
    pattern_for,
)
from configurator.quantities import (
    DATE,
    MM_PER_INCH,
    NUMBER,
    SPACED_NUMBER,
    DecimalMark,
    WrittenFigure,
    only_mark,
    read_amount,
    unit_pattern,
)
from configurator.results import Finding
from configurator.spreadsheets.cell_faults import figure_in_cell

LARGEST_QUANTITY = 99_999
_USUAL_LINE_STEP = 10
# No one item has more numbers of a kind, and each would cost a reading of the whole line.
_MOST_NUMBERS_TRIED = 6
_CENT = 0.011

# These patterns say where a number stands among the words. `quantities` reads it.
_START = r"(?<![\w.,/#$€£+-])"
_END = r"(?![\w/%\"”″'-]|[.,]\d| \d+/\d)"
_PIECES = rf"(?:{unit_pattern('count')}|qty\b|{pattern_for('pieces')})\.?"
_QTY = r"\b(?:qty|quantity|qnty)"
_CURRENCY = rf"(?:(?<![a-z]){unit_pattern('money')})"
_MEASURE = (
    rf"(?:[”″]|(?!in stock){unit_pattern('in', 'mm', '%', '°', 'rpm', 'lb', 'kg', 'period')}"
    r"|(?:bolts?|holes?|bore|shaft|series)\b)"
)

# After a code these would be read as its suffix, so they are taken out first.
_DATE_OR_REFERENCE = re.compile(rf"(?i){_START}(?:{DATE}|(?:po|ref|bin)[ .:#]+\d+)(?!\w)")
_LINE_NUMBER = re.compile(r"(?i)^(?:(?:line|item|pos|no)\b\W*\d{1,5}\b|\d{1,4}[.):](?=\s)|#\d+)")
_NUMBER_WORD = re.compile(
    rf"(?i)(?:^|(?<=quote )|(?<=need )|(?<=send )|(?<=order ))({'|'.join(order_words().numbers)}) "
    rf"(?!{_MEASURE}|piece |more )"
)
_PRICE_WITH_SIGN = re.compile(
    rf"(?i)(?:{_CURRENCY}|@|\bprice\b:?)\s*({NUMBER})|{_START}({NUMBER})\s?{_CURRENCY}(?!\s?\d)"
)
_BARE_PRICE = re.compile(rf"(?i){_START}({NUMBER})(?<=[.,]\d\d){_END}(?!\s*{_MEASURE})")
# A number without decimals, although its last three digits may be taken for some.
_COUNT = rf"-?(?>{NUMBER})(?<![.,]\d)(?<![.,]\d\d)"
# In "NP 16 x 10", the first number ends the code.
_CODE_TIMES_COUNT = r"(?<=[a-z] )\d+ ?[x×] ?\d{1,4}\s*(?:;|$)"
# The surest kind of mark comes first, since it takes its number away from the others.
_MARKS = tuple(
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"{_QTY}\b[\s.:=]*(?:of )?(-?{NUMBER})(?:\s*{_PIECES}|{_END})",
        rf"\bqty(-?{NUMBER}){_END}",
        rf"{_START}({_COUNT})[\s;]*{_PIECES}",
        rf"{_START}(?!{_CODE_TIMES_COUNT})({_COUNT}) ?[x×*](?![^\s;])",
        rf"(?<![^\s;(])[x×] ?({_COUNT}){_END}(?!\s*{_MEASURE})",
    )
)
_SPACED_COUNT = re.compile(rf"(?i){_START}{SPACED_NUMBER}{_END}")
_UNREAD_COUNT = re.compile(rf"(?i){_QTY}[\s.:=]*\d|[\d¼-¾](?=\s*{_PIECES})")
# An ERP may write four pieces as "4.00 EA", and a person may write a price in the same way.
_DECIMAL_COUNT = re.compile(rf"(?i){_START}({NUMBER})(?:(?<=[.,]\d)|(?<=[.,]\d\d))[\s;]*{_PIECES}")
# A code with spaces inside it may well have one before its suffix too.
_CODE_AND_NUMBER = re.compile(r"((?:[A-Za-z]{4,} )?\S+) ([1-9]\d{0,3})")
_PACKS = re.compile(rf"(?i){_START}\d+\s*{pattern_for('packs')}")
_NAMED_NUMBER = re.compile(
    r"(?i)\b(?:bore|shaft|size|series|type|line|item|pos|no|rev|tag|within|by|for \w+)\b[ .:#]*\d+"
)
# A longer number, or one that starts with a zero, is a stock number or a line number.
_BARE = re.compile(rf"(?i){_START}(-?(?:0|[1-9]\d{{0,3}})){_END}(?![ -]?{_MEASURE})")
_NUMBER_IN_A_CELL = re.compile(r"(?:^|(?<=;))\s*([1-9]\d{0,3})\s*(?=;|$)")
# After a code, a lone "EA" would be read as a suffix.
_LONE_PIECES = re.compile(r"(?i)(?<![^\s;])(?:ea|each|pcs)\.?(?![^\s;])")


@dataclass(frozen=True, slots=True)
class Numbers:
    """What stands on a line beside its code.

    `text` is the line without its prices, dates and marked quantities. `marked` are the numbers
    that a word such as "qty" or "EA" goes with, and `decimal` is one written as "4.00 EA". `first`
    is a bare whole number that opens the line, and `bare` are the other bare ones. `spaced` is
    the other reading of a marked number, if that may be a part of one such as "1 200".
    """

    text: str
    marked: tuple[float, ...]
    decimal: float | None
    first: int | None
    bare: tuple[int, ...]
    prices: tuple[float, ...]
    has_packs: bool
    # Whether a word marks something as the quantity that is not one number, such as "2-3".
    has_unread_count: bool
    spaced: WrittenFigure | None

    @property
    def is_marked(self) -> bool:
        """Whether a word says that one of the numbers is a quantity."""
        return (
            bool(self.marked) or self.decimal is not None or self.has_packs or self.has_unread_count
        )

    @property
    def has_count(self) -> bool:
        return self.is_marked or bool(self.bare) or self.first is not None


class Count(NamedTuple):
    """`pieces` is None if the order does not settle it."""

    pieces: int | None
    finding: Finding | None = None


NO_QUANTITY = Count(
    None, Finding("order.no-quantity", "warning", "The order gives no quantity. Enter it.")
)


def numbers_of(written: str, line: str | None = None) -> Numbers:
    """`line` is the product line, if the codes are known to be of one."""
    text = _DATE_OR_REFERENCE.sub(GAP, _LINE_NUMBER.sub(GAP, " ".join(written.split())))
    words = order_words().numbers
    text = _NUMBER_WORD.sub(lambda word: f"qty {words.index(word[1].lower()) + 1} ", text)
    has_lost_its_start = text.startswith(GAP)
    text, prices = _take(_PRICE_WITH_SIGN, text, line)
    marked: list[WrittenFigure] = []
    for pattern in _MARKS:
        text, taken = _take(pattern, text, line)
        marked += taken
    text, decimals = _take(_DECIMAL_COUNT, text, line)
    has_unread_count = _has_unread_count(text, line)
    text, bare_prices = _take(_BARE_PRICE, text, line)
    text, prices = _LONE_PIECES.sub(GAP, text), prices + bare_prices

    if not marked and not decimals:
        text = _without_false_suffix(text, line)
    opening = None if has_lost_its_start else _BARE.match(text)
    text, in_cells = _take(_NUMBER_IN_A_CELL, text, line)
    around = text
    for code in own_codes(text, line)[:1]:
        around = f"{text[: code.start]};code;{text[code.end :]}"
        opening = opening if code.start else None
    bare = [int(each.number) for each in in_cells]
    bare += map(int, _BARE.findall(_NAMED_NUMBER.sub(";named;", around)))
    first = int(opening[1]) if opening else None
    if first is not None and first in bare:
        bare.remove(first)
    mark = only_mark(prices)
    return Numbers(
        text=text,
        marked=tuple(count for each in marked for count in _counts_in(each, mark)),
        decimal=float(decimals[0].number) if decimals else None,
        first=first,
        bare=tuple(bare),
        prices=tuple(float(each.settled(mark, whole=True) or each.number) for each in prices),
        has_packs=_PACKS.search(around) is not None,
        has_unread_count=has_unread_count,
        spaced=_spaced_count(written, marked, [*bare, first]),
    )


def _take(pattern: re.Pattern[str], text: str, line: str | None) -> tuple[str, list[WrittenFigure]]:
    """The text without the pattern's matches, and their numbers.

    A number stays if the code cannot do without it, as in "ZA 2207 EA 4".
    """
    taken: list[WrittenFigure] = []
    matches = list(pattern.finditer(text))
    for found in reversed(matches):
        without = text[: found.start()] + GAP + text[found.end() :]
        figure = read_amount(next(filter(None, found.groups())))
        if figure and (
            len(matches) > _MOST_NUMBERS_TRIED
            or own_codes(without, line)
            or not own_codes(_LONE_PIECES.sub(GAP, text), line)
        ):
            text = without
            taken.insert(0, figure)
    return text, taken


def _without_false_suffix(text: str, line: str | None) -> str:
    """Set apart a number after a whole code, as in "MP-39 12", if no catalog explains it there."""
    for code in own_codes(text, line)[:1]:
        found = _CODE_AND_NUMBER.fullmatch(code.input) if code.status == "unconfirmed" else None
        if found and verdict_of(found[1], line).status == "valid":
            return f"{text[: code.start]}{found[1]}{GAP}{found[2]}{GAP}{text[code.end :]}"
    return text


def _has_unread_count(text: str, line: str | None) -> bool:
    """Whether a mark is left beside digits, which do not end the code as in "ZA 2207 EA 4"."""
    places = [found.start() for found in _UNREAD_COUNT.finditer(text)]
    if not places:
        return False
    codes = own_codes(_LONE_PIECES.sub(lambda word: ";" * len(word[0]), text), line)
    return not all(any(code.start <= at < code.end for code in codes) for at in places)


def _counts_in(figure: WrittenFigure, mark: DecimalMark | None) -> list[float]:
    """Each count that a marked number may be. Without another sign, a comma parts thousands."""
    count = figure.settled(mark or ("." if "," in figure.digits else None), whole=True)
    return [float(each) for each in (figure.readings.values() if count is None else [count])]


def _spaced_count(
    written: str, marked: Sequence[WrittenFigure], bare: Sequence[int | None]
) -> WrittenFigure | None:
    """A number such as "1 200", of which one end was taken for the quantity.

    A group that belongs to the code is neither marked nor bare, so "NP 16 200 EA" has none.
    """
    counts = {each.digits for each in marked}
    for found in _SPACED_COUNT.finditer(written.strip()):
        first, *_, last = found[0].split()
        is_cut = first in counts or (last in counts and int(first) in bare)
        figure = read_amount(found[0])
        if is_cut and figure and figure.number.denominator == 1:
            return figure._replace(start=found.start())
    return None


def are_line_numbers(lines: Sequence[Numbers]) -> bool | None:
    """Whether the numbers that open the lines count up as an order's line numbers do.

    It is None if the lines do not show whether they do.
    """
    firsts = [each.first for each in lines if each.first is not None]
    steps = {after - before for before, after in pairwise(firsts)}
    is_in_tens = all(each % _USUAL_LINE_STEP == 0 for each in firsts)
    if steps and min(steps) > 0:
        if steps == {1} or is_in_tens:
            return True
        # A line that was not read as an item leaves a gap in the numbers.
        if len(firsts) > 2 and firsts[0] == 1 and firsts[-1] <= len(lines) + 1:
            return True
    # Line numbers never fall, and an order that counts in tens does so on most of its lines.
    return False if steps and min(steps) <= 0 and not is_in_tens else None


def count_of(
    numbers: Numbers, bore_in: float | None, is_numbered: bool | None = None
) -> Count | None:
    """The quantity on a line, or None if it has none. `is_numbered` is from `are_line_numbers`."""
    if numbers.has_packs:
        return asked("The line counts pairs, sets or packs. Enter the number of pieces.")
    if numbers.has_unread_count:
        return asked("The quantity is not one whole number. Enter it.")
    marked = numbers.marked
    if numbers.spaced and not (is_numbered and numbers.spaced.start == 0):
        marked = (float(numbers.spaced.number), *marked)
    if len(set(marked)) == 1:
        return _whole(marked[0])
    for count in filter(
        None, marked or [numbers.decimal, *numbers.bare, numbers.first, *numbers.prices]
    ):
        if _gives_the_total(count, numbers.prices):
            return _whole(count)
    if marked:
        return _one_of(marked)
    if numbers.decimal is not None:
        doubt = f"{numbers.decimal:g} each is read as the quantity, but it may be the price."
        return asked(doubt, _whole(numbers.decimal).pieces)
    found = _among_bare_numbers(numbers, bore_in, is_numbered)
    if not numbers.bare and len(numbers.prices) > 1 and (found is None or found.pieces):
        # A price may be the quantity, as in "4.00 412.50", or the total may show another one.
        return asked("The line's prices do not confirm a quantity. Enter it.")
    return found


def count_in_cells(
    cells: Sequence[str], unit: str, prices: Sequence[str], mark: DecimalMark | None
) -> Count:
    """The quantity in a table's row. `cells` are those with an equal claim to hold it.

    `prices` are the cells of the unit price and the total, and `mark` the table's decimal mark.
    """
    counts: list[float] = []
    for cell in cells:
        figure = figure_in_cell(cell)
        if figure is None:
            return asked(f"The quantity {quoted(cell)} is not one number. Enter it.")
        if not is_single_piece(label := figure.label or unit):
            return asked(f"The order counts in {quoted(label)}. Enter the number of pieces.")
        count = figure.settled(mark, whole=True)
        counts += map(float, figure.readings.values() if count is None else [count])
    figures = filter(None, map(figure_in_cell, prices))
    amounts = [float(each.settled(mark) or each.number) for each in figures]
    if confirmed := [each for each in counts if _gives_the_total(each, amounts)]:
        return _whole(confirmed[0])
    # A total that is for a part of a piece comes from a discount, and shows no other quantity.
    priced = round(amounts[1] / amounts[0]) if len(amounts) == 2 and amounts[0] > 0 else 0
    if priced and priced not in counts and _gives_the_total(priced, amounts):
        return asked(f"The quantity is {cells[0]}, but the total is for {priced:,}. Enter it.")
    return _whole(counts[0]) if len(set(counts)) == 1 else _one_of(counts)


def _gives_the_total(count: float, prices: Sequence[float]) -> bool:
    """Whether one price is `count` times the one before it."""
    return count % 1 == 0 and any(
        each > 0 and each != count and math.isclose(count * each, total, abs_tol=_CENT)
        for each, total in pairwise(prices)
    )


def _among_bare_numbers(
    numbers: Numbers, bore_in: float | None, is_numbered: bool | None
) -> Count | None:
    first, bare = numbers.first, numbers.bare
    if len(set(bare)) > 1:
        return _one_of(bare)
    if bare and bore_in and any(math.isclose(bare[0], bore_in * by) for by in (1, MM_PER_INCH)):
        if not is_numbered:
            return asked(f"{bare[0]} may be the quantity or the bore. Enter the quantity.")
        return asked(f"{bare[0]} is read as the quantity, but it is also the bore.", bare[0])
    if bare and first is not None and not is_numbered:
        doubt = f"{first} is read as the line's number, and {bare[0]} as the quantity."
        return asked(doubt, _whole(bare[0]).pieces)
    if bare:
        return _whole(bare[0])
    if first is None:
        return None
    if is_numbered:
        return asked(f"{first} seems to be the line's number. Enter the quantity.")
    if is_numbered is None and first > 0 and first % _USUAL_LINE_STEP == 0:
        return asked(f"{first} is read as the quantity, but it may be the line's number.", first)
    return _whole(first)


def _whole(count: float) -> Count:
    if 1 <= count <= LARGEST_QUANTITY and count == int(count):
        return Count(int(count))
    return asked(f"{count:g} cannot be ordered. Enter the number of pieces.")


def _one_of(counts: Sequence[float]) -> Count:
    named = " or ".join(f"{each:,g}" for each in dict.fromkeys(counts))
    return asked(f"The quantity may be {named}. Enter it.")


def asked(question: str, likely: int | None = None) -> Count:
    return Count(likely, Finding("order.quantity", "warning", question))
