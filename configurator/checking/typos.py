"""Typing slips. They lead to suggestions, never to a silent fix."""

import re
from collections.abc import Iterator
from string import ascii_uppercase

_AS_DIGITS = str.maketrans("OI", "01")
_LEADING_WORD = re.compile(r"[A-Z]{2,}?I(?=[- ]?[\dOI])")


def digits_for_letters(typed: str) -> Iterator[str]:
    """The text with O read as 0 and I as 1; then again, sparing an I that ends its first word."""
    if "O" in typed or "I" in typed:
        yield typed.translate(_AS_DIGITS)
        if word := _LEADING_WORD.match(typed):
            yield word[0] + typed[word.end() :].translate(_AS_DIGITS)


def one_letter_away(typed: str) -> Iterator[str]:
    """The text with one of its leading letters swapped, dropped or changed."""
    leading = len(typed) - len(typed.lstrip(ascii_uppercase))
    places = range(min(leading, 6))
    yield from (typed[:i] + typed[i + 1 : i + 2] + typed[i] + typed[i + 2 :] for i in places)
    yield from (typed[:i] + typed[i + 1 :] for i in places)
    yield from (typed[:i] + letter + typed[i + 1 :] for i in places for letter in ascii_uppercase)
