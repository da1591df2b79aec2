"""Split a description into the words that a code could be made of, and tell them from suffixes.

>>> from configurator.lines.registry import registry
>>> [word.typed for word in words_of("Gold Line np-32, 2 in bore 轴承UCP213", registry())]
['GOLD LINE', 'NP-32', '2 IN', 'BORE', '轴承', 'UCP213']

A suffix that is taken for a description makes another part of the code, which is the worse
mistake. So a short word is a suffix unless it reads as English or as a term of the trade.

>>> [word for word in ("TCXU", "BEV", "W33", "HEAD", "PLLW", "EJE") if looks_like_suffix(word)]
['TCXU', 'BEV', 'W33']
"""

import re
from collections.abc import Iterator, Set
from functools import lru_cache
from typing import NamedTuple

from configurator.lines.registry import Registry
from configurator.matching.makers import maker_names, other_maker_in
from configurator.matching.readings import reader_for
from configurator.matching.spellings import FILE_EXTENSION
from configurator.matching.vocabulary import IDEOGRAPHS, folded, is_trade_word, words_for
from configurator.nomenclature.text import normalise
from configurator.quantities import FRACTION, NUMBER, PLAIN_MARKS, unit_pattern

_UNITS = unit_pattern("in", "mm", "count", "rpm", "hp", "kW", "lb", "kg")
# A size or a count is one word, so that its first digit is never taken for a code's last.
_AMOUNT = rf"{FRACTION}(?: ?{unit_pattern('in')})?|{NUMBER}[- ]?(?:{_UNITS}|BOLTS?|BLT|HOLES?)"
_AMOUNT += r"|\d\d?[- ]?X"
# A few Cyrillic letters may be typed for the Latin ones that they look like. More are a word.
_OTHER_SCRIPT = rf"[{IDEOGRAPHS}]+|[\u0400-\u04ff]{{5,}}"
# This stands for each character of such a word while a text is split. It is no letter.
_MASK = "\ue000"
_WORD = re.compile(
    rf"(?P<amount>(?i:{_AMOUNT})(?![\w-]))"
    r"|(?P<abbreviation>(?i:[A-Z]/(?:[A-Z]\b)?|PN(?=[-_])))"
    rf"|{_MASK}+"
    r"|[^\W_](?:[^\W_]|[-\u00ad\u0300-\u036f\u200b-\u200d]|(?<=\d)[./_](?=\d))*"
    rf"(?i:{FILE_EXTENSION})?"
)
_ONLY_SPACING = re.compile(r"[ _\u00ae\u2122-]*")
_WEB_ADDRESS = re.compile(r"(?:://|[Ww]{3}\.)\S+")
_LETTERS_BETWEEN_DASHES = re.compile(r"(?<![^-])[^\W\d_]{3,}(?![^-])")
has_digit = re.compile(r"\d").search

_COUNT = re.compile(rf"X\d*|\d+(?:X|BOLT|BLT|HOLE|{_UNITS})")
# A longer number is a stock number, and a single digit is a quantity.
_WITH_DIGITS = re.compile(r"\d{2,4}|(?=.*[A-Z])(?=.*\d)[A-Z\d]{2,6}")
_ENGLISH_START = re.compile(
    r"(?:[^X]|[BCFGPS]L|[BCDFGPTW]R|[CPSTW]H|S[CKMNPQTW]|[DT]W|KN|S[CHPT]R|SP[HL]|[CT]HR|SCH)?"
    r"[AEIOUY](?!X[^AEIOUCHPT])"
)
_LONGEST_SUFFIX = 6
# A shorter word of the vocabulary, such as SS or PBT, may well be a suffix.
_SHORTEST_TRADE_WORD = 4


class Word(NamedTuple):
    """One word of a description. `typed` is `text[start:end]`, normalised."""

    typed: str
    start: int
    end: int
    # Whether only spaces, dashes or a dot after a letter separate it from the word before.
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


class _Whose(NamedTuple):
    """Whose name a word is. See `Word` for the two fields."""

    lines: Set[str] = frozenset()
    other_maker: bool = False


@lru_cache(maxsize=20_000)
def _whose_name(typed: str, installed: Registry) -> _Whose | None:
    if maker_names(installed).is_group(typed):
        return _Whose()
    rest, lines = reader_for(installed).take_brand(typed)
    if lines and not rest:
        return _Whose(lines=lines)
    return _Whose(other_maker=True) if other_maker_in(typed, installed) == typed else None


def words_of(text: str, installed: Registry) -> list[Word]:
    """The words of a text. A maker's name of two words counts as one."""
    words: list[Word] = []
    # A web address has dashes in place of spaces. The text keeps its length.
    text = _WEB_ADDRESS.sub(lambda found: found[0].replace("-", " "), text.translate(PLAIN_MARKS))
    masked = text if text.isascii() else re.sub(_OTHER_SCRIPT, lambda w: _MASK * len(w[0]), text)
    for match in _WORD.finditer(masked):
        for start, end in _pieces_of(match, installed):
            typed = normalise(text[start:end])
            gap = text[words[-1].end : start] if words else ","
            is_dot = gap == "." or (gap == ". " and text[start].isdigit())
            is_dot = is_dot and text[words[-1].end - 1].isalpha()
            joined = is_dot or bool(_ONLY_SPACING.fullmatch(gap))
            whose = None
            if not has_digit(typed):
                whose = _whose_name(typed, installed)
                if joined and (both := _whose_name(f"{words[-1].typed} {typed}", installed)):
                    previous, whose = words.pop(), both
                    typed, start, joined = (
                        f"{previous.typed} {typed}",
                        previous.start,
                        previous.joined,
                    )
            kinds = bool(match["amount"]), bool(match["abbreviation"])
            words.append(Word(typed, start, end, joined, *kinds, *(whose or _Whose())))
    return words


def _pieces_of(word: re.Match[str], installed: Registry) -> Iterator[tuple[int, int]]:
    """A dash may attach a name to a code, as in `BRG-ZA2207` and `NTN-UCP205`."""
    start, end = word.span()
    if "-" in word[0] and not word["amount"]:
        for part in _LETTERS_BETWEEN_DASHES.finditer(word[0]):
            typed = normalise(part[0])
            if (
                is_bearing_abbreviation(typed)
                or _is_trade(part[0])
                or _whose_name(typed, installed)
            ):
                if start < word.start() + part.start() - 1:
                    yield start, word.start() + part.start() - 1
                yield word.start() + part.start(), word.start() + part.end()
                start = word.start() + part.end() + 1
    if start < end:
        yield start, end


def _is_trade(word: str) -> bool:
    return len(word) >= _SHORTEST_TRADE_WORD and word.isalpha() and is_trade_word(word)


def is_bearing_abbreviation(word: str) -> bool:
    """BRG means "bearing", although each of its letters can also be a suffix of a code."""
    return word.lower() in words_for("abbreviations")


@lru_cache(maxsize=20_000)
def is_ordinary(word: str) -> bool:
    """Whether a word is plain language or a common abbreviation, such as FOR or QTY."""
    return (
        folded(word) in words_for("short_words") or bool(_COUNT.fullmatch(word)) or _is_trade(word)
    )


def looks_like_suffix(word: str) -> bool:
    """Whether a normalised word after a code may belong to it. Dashes may join several."""
    if "-" in word and not word[0].isdigit():
        return all(looks_like_suffix(part) or part.isdecimal() for part in word.split("-"))
    if is_ordinary(word) or not word.isascii():
        return False
    if not word.isalpha():
        return bool(_WITH_DIGITS.fullmatch(word))
    if len(word) <= 3:
        return True
    if len(word) > _LONGEST_SUFFIX or _ENGLISH_START.match(word):
        return False
    return not any(map(re.compile(".*".join(word.lower())).match, words_for("shortened")))
