"""Split a description into the words that a code could be made of.

>>> from configurator.matching.readings import reader_for
>>> from configurator.lines.registry import registry
>>> [word.typed for word in words_of("Gold Line np-32, 2 in bore", reader_for(registry()))]
['GOLD LINE', 'NP-32', '2 IN', 'BORE']
"""

import re
from collections.abc import Set
from functools import lru_cache
from typing import NamedTuple

from configurator.matching.readings import Reader
from configurator.matching.vocabulary import other_maker_in
from configurator.nomenclature.text import normalise

_DASH = r"\-\u2010-\u2015\u2212"
# A size or a count is one word, so that its first digit is never taken for a code's last.
_AMOUNT = rf"""
    (?:\d{{1,2}}[{_DASH}\ ])?\d{{1,3}}/\d\d?(?!\d)(?:\ ?(?:IN(?:CH(?:ES)?)?\b|["\u201d\u2033]))?
  | \d+(?:[.,]\d+)?[{_DASH}\ ]?(?:IN(?:CH(?:ES)?)?\b|["\u201d\u2033]|MM\b|X\b
        |(?:EA|EACH|PCS?|PIECES?|OFF|BOLTS?|BLT|HOLES?|RPM|HP|KW|LBS?|KG)\b)
"""
_WORD = re.compile(
    rf"""
    (?P<amount>(?:{_AMOUNT})(?![\w{_DASH}]))
  | (?P<abbreviation>[A-Z]/(?:[A-Z]\b)?|(?:BRG|BEARING|PN)(?=[{_DASH}_]))
  | [^\W_](?:[^\W_]|[{_DASH}\u00ad\u200b-\u200d]|(?<=\d)[./](?=\d))*
    """,
    re.VERBOSE | re.IGNORECASE,
)
_ONLY_SPACING = re.compile(rf"[ _\u00a0\u202f{_DASH}\u00ae\u2122]*")
WEB_ADDRESS = re.compile(r"(?:://|[Ww]{3}\.)\S+")
MOST_WORDS_IN_A_CODE = 7
has_digit = re.compile(r"\d").search


class Word(NamedTuple):
    """One word of a description. `typed` is `text[start:end]`, normalised."""

    typed: str
    start: int
    end: int
    # Whether only spaces and dashes separate it from the word before.
    joined: bool
    # Whether it is a size or a count, such as `2-7/16 in` or `4 bolt`.
    is_amount: bool
    # Whether it is an abbreviation that no code contains, such as `W/` or `P/N`.
    is_abbreviation: bool
    # The product lines whose brand word it is.
    lines: Set[str]
    # Whether it is the name of a maker that has none of the installed lines.
    other_maker: bool

    @property
    def is_maker(self) -> bool:
        return bool(self.lines) or self.other_maker

    @property
    def is_code_like(self) -> bool:
        return not self.is_amount and bool(has_digit(self.typed))


class _Maker(NamedTuple):
    """Whose name a word is. See `Word` for the two fields."""

    lines: Set[str] = frozenset()
    other_maker: bool = False


_NO_MAKER = _Maker()


@lru_cache(maxsize=20_000)
def _maker_named(reader: Reader, typed: str) -> _Maker:
    rest, lines = reader.take_brand(typed)
    if lines and not rest:
        return _Maker(lines=lines)
    return _Maker(other_maker=other_maker_in(typed) == typed)


def words_of(text: str, reader: Reader) -> list[Word]:
    """The words of a text. A maker's name of two words counts as one."""
    words: list[Word] = []
    for match in _WORD.finditer(_with_addresses_opened(text)):
        typed = normalise(match[0])
        start, end = match.span()
        joined = bool(words and _ONLY_SPACING.fullmatch(text, words[-1].end, start))
        maker = _NO_MAKER
        if not has_digit(typed):
            maker = _maker_named(reader, typed)
            two_words = f"{words[-1].typed} {typed}" if joined else None
            if two_words and _maker_named(reader, two_words) != _NO_MAKER:
                previous = words.pop()
                typed, start, joined = two_words, previous.start, previous.joined
                maker = _maker_named(reader, two_words)
        word = Word(
            typed=typed,
            start=start,
            end=end,
            joined=joined,
            is_amount=bool(match["amount"]),
            is_abbreviation=bool(match["abbreviation"]),
            lines=maker.lines,
            other_maker=maker.other_maker,
        )
        words.append(word)
    return words


def is_one_word(text: str) -> bool:
    word = _WORD.match(text)
    return word is not None and word.end() == len(text)


def typed_words(text: str) -> list[str]:
    """The normalised words of a text, with nothing worked out about them."""
    return [normalise(match[0]) for match in _WORD.finditer(text)]


def _with_addresses_opened(text: str) -> str:
    """A web address has dashes in place of spaces. The text keeps its length."""
    return WEB_ADDRESS.sub(lambda address: address[0].replace("-", " "), text)


# These words mean "bearing", although each of their letters can also be a suffix of a code.
BEARING_ABBREVIATIONS = ("BRG", "BRGS")

_SHORT_WORDS = """
    AN AS AT BY IF IN IS IT NO OF OK ON OR TO UP WE ALL AND ARE BAD BAR BAY BIG BIN BOX BUT BUY CAN
    CAR DAY DRY DUE END FAN FIT FOR GET GOT HAD HAS HOT HUB LOT LOW MAY MIX NEW NOT NOW OFF OLD ONE
    OUT PER PIT PUT ROW RUN SAW SEE SET THE TOP TWO USE VIA WAS WET
    ALT BLK BLT BRG DE DIA EA EXP FIX FLG HD ID LH LOC MAX MD MIN NDE NON OD OEM PB PC PCS PIL PLK
    PLW PN POS QTY REF REQ RH STD TU CM FT HP KG KW LB LBS MM RPM
"""
_ORDINARY = frozenset(_SHORT_WORDS.split())
_COUNT = re.compile(r"X\d*|\d+(?:X|IN|MM|EA|PCS?|BOLT|BLT|HOLE|RPM|HP|KW|LBS?|KG)")
# A longer number is a stock number, and a single digit is a quantity.
_WITH_DIGITS = re.compile(r"\d{2,4}|(?=.*[A-Z])(?=.*\d)[A-Z\d]{2,6}")
_ENGLISH_START = re.compile(
    r"(?:[^X]|[BCFGPS]L|[BCDFGPTW]R|[CPSTW]H|S[CKMNPQTW]|[DT]W|KN|S[CHPT]R|SP[HL]|[CT]HR|SCH)?"
    r"[AEIOUY](?!X[^AEIOUCHPT])"
)
# Stock systems shorten these by leaving letters out, as in PLLW BLCK.
_TRADE_WORDS = """
    BEARINGS BLOCK BOLT CARTRIDGE COLLAR CONVEYOR DOUBLE FLANGED FLOATING HANGER HOUSING LOCKING
    MOUNTED MOUNTING PEDESTAL PILLOWBLOCK ROLLER SETSCREW SHAFT SPHERICAL SPLIT STANDARD TAKEUP
"""
_LONGEST_SUFFIX = 6


def is_ordinary(word: str) -> bool:
    """Whether a short word is plain English or a common abbreviation, such as FOR or QTY."""
    return word in _ORDINARY or bool(_COUNT.fullmatch(word))


def looks_like_suffix(word: str) -> bool:
    """Whether a normalised word after a code may belong to it. Dashes may join several."""
    if "-" in word and not word[0].isdigit():
        return all(looks_like_suffix(part) or part.isdecimal() for part in word.split("-"))
    if is_ordinary(word):
        return False
    if not word.isalpha():
        return bool(_WITH_DIGITS.fullmatch(word))
    if len(word) <= 3:
        return True
    return len(word) <= _LONGEST_SUFFIX and not _ENGLISH_START.match(word) and not _is_trade(word)


def _is_trade(word: str) -> bool:
    shortened = re.compile(".*".join(map(re.escape, word)))
    return any(map(shortened.match, _TRADE_WORDS.split()))
