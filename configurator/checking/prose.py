"""A description as the words that a code could be made of."""

import re
from collections.abc import Set
from functools import lru_cache
from typing import NamedTuple

from configurator.checking.other_makers import other_maker_in
from configurator.checking.readings import Reader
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
  | (?P<plain>[A-Z]/(?:[A-Z]\b)?|(?:BRG|BEARING|PN)(?=[{_DASH}_]))
  | \w(?:[\w{_DASH}\u00ad\u200b-\u200d]|(?<=\d)[./](?=\d))*
    """,
    re.VERBOSE | re.IGNORECASE,
)
_ONLY_SPACING = re.compile(rf"[ \u00a0\u202f{_DASH}\u00ae\u2122]*")
_PIECE = re.compile(r"[A-Z0-9]+(?:(?<=\d)[./]\d[A-Z0-9]*)*")
_MOST_PIECES = 10
has_digit = re.compile(r"\d").search


class Word(NamedTuple):
    """`joined` says that only spacing parts it from the word before. `lines` are those whose
    brand it is, and `other_maker` marks anyone else's name.
    """

    typed: str
    start: int
    end: int
    joined: bool
    amount: bool
    plain: bool
    lines: Set[str]
    other_maker: bool

    @property
    def is_maker(self) -> bool:
        return bool(self.lines) or self.other_maker

    @property
    def is_code_like(self) -> bool:
        return not self.amount and bool(has_digit(self.typed))


@lru_cache(maxsize=20_000)
def _maker(reader: Reader, typed: str) -> tuple[Set[str], bool]:
    rest, lines = reader.take_brand(typed)
    if lines and not rest:
        return lines, False
    return frozenset(), other_maker_in(typed) == typed


def words_of(text: str, reader: Reader) -> list[Word]:
    words: list[Word] = []
    for match in _WORD.finditer(text):
        typed, (start, end) = normalise(match[0]), match.span()
        joined = bool(words and _ONLY_SPACING.fullmatch(text, words[-1].end, start))
        maker: tuple[Set[str], bool] = (frozenset(), False)
        if not has_digit(typed):
            maker = _maker(reader, typed)
            if joined and any(both := _maker(reader, f"{words[-1].typed} {typed}")):
                first = words.pop()
                typed, start, joined = f"{first.typed} {typed}", first.start, first.joined
                maker = both
        amount, plain = bool(match["amount"]), bool(match["plain"])
        words.append(Word(typed, start, end, joined, amount, plain, *maker))
    return words


def may_hold_code(text: str, reader: Reader) -> bool:
    """A quick look at whether any run of words could be a code. It misses an O typed for a 0."""
    if not text.isascii():
        return True
    gate = reader.any_gate
    runs: list[tuple[str, bool]] = []
    for piece in _PIECE.findall(text.upper()):
        numbered, digit_first = not piece.isalpha(), piece[0].isdigit()
        runs = [
            (
                f"{run}-{piece}" if digit_first and run[-1].isdigit() else run + piece,
                had or numbered,
            )
            for run, had in runs[-_MOST_PIECES:]
        ]
        runs.append((piece, numbered))
        for run, had in runs:
            if had and (gate(run) or ("-" in run and gate(run.replace("-", "")))):
                return True
    return False
