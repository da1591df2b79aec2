"""The numbers on a line of a purchase order, sorted by what the words around them say they are.

>>> numbers = numbers_of("10  4 EA  ZA-2207 pillow block 2-7/16 in  $412.50")
>>> numbers.first, numbers.marked, numbers.prices
(10, (4.0,), (412.5,))
"""

import re
from dataclasses import dataclass

from configurator.checking.descriptions import Found, find

# Stands between two cells, and in the place of what was taken out, so that no code spans it.
GAP = " ; "

_START = r"(?<![\w.,/#$€£-])"
_END = r"(?![\w/%\"”″'-]|[.,]\d| \d+/\d)"
_AMOUNT = r"-?\d+(?:,\d{3})*(?:\.\d+)?"
_PIECES = r"(?:ea|each|pcs?|pces?|pieces?|units?|nos|off|stk|qty)\b\.?"
_CURRENCY = r"(?:[$€£]|\b(?:usd|eur|gbp|cad|aud)\b)"
_MEASURE = (
    r"(?:[\"”″%°]|(?:in\b(?! stock)|(?:inch(?:es)?|mm|bolts?|holes?|bore|shaft|rpm|series|lbs?|kg"
    r"|days?|weeks?|wks?)\b))"
)
_MONEY = r"\d+(?:[.,]\d+)*"
_MONTH = (
    r"(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
    r"|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\b\.?"
)
_DATE = (
    r"\d{4}-\d\d-\d\d|\d\d?/\d\d?/\d{2,4}|\d\d?\.\d\d?\.\d{2,4}"
    rf"|{_MONTH} \d\d?(?:,? \d{{4}})?|\d\d?[ -]{_MONTH}(?:[ -]\d{{4}})?"
)
_NUMBER_WORDS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")

# After a code these would be read as its suffix, so they are taken out first.
_DATE_OR_REFERENCE = re.compile(rf"(?i){_START}(?:{_DATE}|(?:po|ref|bin)[ .:#]+\d+)(?!\w)")
_LINE_NUMBER = re.compile(r"(?i)^(?:(?:line|item|pos|no)\b\W*\d{1,5}\b|\d{1,4}[.):](?=\s)|#\d+)")
_NUMBER_WORD = re.compile(rf"(?i)^({'|'.join(_NUMBER_WORDS)}) (?!{_MEASURE}|piece )")
_PRICE_WITH_SIGN = re.compile(
    rf"(?i)(?:{_CURRENCY}|@|\bprice\b:?)\s*({_MONEY})|{_START}({_MONEY})\s?{_CURRENCY}(?!\s?\d)"
)
_BARE_PRICE = re.compile(rf"(?i){_START}(\d+(?:[.,]\d{{3}})*[.,]\d\d){_END}(?!\s*{_MEASURE})")
# The surest kind of mark comes first, since it takes its number away from the others.
_MARKS = tuple(
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"\b(?:qty|quantity|qnty)\b[\s.:=]*({_AMOUNT})(?:\s*{_PIECES}|{_END})",
        rf"\bqty({_AMOUNT}){_END}",
        rf"{_START}(-?\d+(?:,\d{{3}})*)[\s;]*{_PIECES}",
        rf"{_START}(\d+) ?[x×*](?![^\s;])",
        rf"(?<![^\s;(])[x×] ?(\d+){_END}(?!\s*{_MEASURE})",
    )
)
# An ERP may write four pieces as "4.00 EA", and a person may write a price in the same way.
_DECIMAL_MARK = re.compile(rf"(?i){_START}(\d+\.\d+)[\s;]*{_PIECES}")
_PACKS = re.compile(rf"(?i){_START}\d+\s*(?:pairs?|prs?|sets?|box(?:es)?|bx|packs?|pk|doz\w*)\b")
_NAMED_NUMBER = re.compile(
    r"(?i)\b(?:bore|shaft|size|series|type|line|item|pos|no|rev|tag|for \w+)\b[ .:#]*\d+"
)
# A longer number, or one that starts with a zero, is a stock number or a line number.
_BARE = re.compile(rf"(?i){_START}(-?(?:0|[1-9]\d{{0,3}})){_END}(?![ -]?{_MEASURE})")
_OPENING_NUMBERS = re.compile(r"^(?:[\s;]|[1-9]\d{0,3}\s)+")
_CLOSING_CELLS = re.compile(r";[\s\d;]*$")
_NUMBER_IN_A_CELL = re.compile(r"(?:^|(?<=;))\s*([1-9]\d{0,3})\s*(?=;|$)")
# After a code, a lone "EA" would be read as a suffix.
_LONE_PIECES = re.compile(r"(?i)(?<![^\s;])(?:ea|each|pcs)\.?(?![^\s;])")


@dataclass(frozen=True, slots=True)
class Numbers:
    """What stands on a line beside its code.

    `text` is the line without its prices, dates and marked quantities. `marked` are the numbers
    that a word such as "qty" or "EA" goes with, and `decimal` is one written as "4.00 EA". `first`
    is a bare whole number that opens the line, and `bare` are the other bare ones.
    """

    text: str
    marked: tuple[float, ...]
    decimal: float | None
    first: int | None
    bare: tuple[int, ...]
    prices: tuple[float, ...]
    has_packs: bool


def own_code(text: str, line: str | None) -> Found | None:
    """The code that a line orders, with its place."""
    # `find` takes a short code only if it stands alone, so it is tried without the numbers
    # around it. Blanks replace those before it, which keeps its place.
    blanked = _OPENING_NUMBERS.sub(lambda found: " " * len(found[0]), text)
    found = find(text, line) or find(_CLOSING_CELLS.sub("", blanked), line)
    return next((each for each in found if not each.aside), None)


def numbers_of(pasted: str, line: str | None = None) -> Numbers:
    """`line` is the product line, if the codes are known to be of one."""
    text = _DATE_OR_REFERENCE.sub(GAP, _LINE_NUMBER.sub(GAP, pasted))
    text = _NUMBER_WORD.sub(lambda word: f"qty {_NUMBER_WORDS.index(word[1].lower()) + 1} ", text)
    has_lost_its_start = text.startswith(GAP)
    text, prices = _take(_PRICE_WITH_SIGN, text, line)
    marked: list[str] = []
    for pattern in _MARKS:
        text, taken = _take(pattern, text, line)
        marked += taken
    text, decimals = _take(_DECIMAL_MARK, text, line)
    text, bare_prices = _take(_BARE_PRICE, text, line)
    text = _LONE_PIECES.sub(GAP, text)

    opening = None if has_lost_its_start else _BARE.match(text)
    text, in_cells = _take(_NUMBER_IN_A_CELL, text, line)
    around = text
    if code := own_code(text, line):
        around = f"{text[: code.start]};code;{text[code.end :]}"
        if code.start == 0:
            opening = None
    bare = [int(each) for each in [*in_cells, *_BARE.findall(_NAMED_NUMBER.sub(";named;", around))]]
    first = int(opening[1]) if opening else None
    if first is not None and first in bare:
        bare.remove(first)
    return Numbers(
        text=text,
        marked=tuple(float(each.replace(",", "")) for each in marked),
        decimal=float(decimals[0]) if decimals else None,
        first=first,
        bare=tuple(bare),
        prices=tuple(map(_price, [*prices, *bare_prices])),
        has_packs=_PACKS.search(around) is not None,
    )


def _take(pattern: re.Pattern[str], text: str, line: str | None) -> tuple[str, list[str]]:
    """The text without the pattern's matches, and their numbers.

    A number stays if the code cannot do without it, as in "ZA 2207 EA 4".
    """
    taken: list[str] = []
    for found in reversed(list(pattern.finditer(text))):
        without = text[: found.start()] + GAP + text[found.end() :]
        if own_code(without, line) or not own_code(_LONE_PIECES.sub(GAP, text), line):
            text = without
            taken.insert(0, next(filter(None, found.groups())))
    return text, taken


def _price(written: str) -> float:
    """Either a point or a comma may stand before the cents."""
    digits = float(re.sub(r"\D", "", written))
    return digits / 100 if re.search(r"[.,]\d\d$", written) else digits
