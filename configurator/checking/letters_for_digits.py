"""Read the letters O and I as digits. Such a spelling is only suggested, never accepted."""

import re
from collections.abc import Iterator

_AS_DIGITS = str.maketrans("OI", "01")
_FIRST_WORD_ENDING_IN_I = re.compile(r"[A-Z]{2,}?I(?=[- ]?[\dOI])")


def digits_for_letters(typed: str) -> Iterator[str]:
    """The text with each letter O read as 0, and each I as 1.

    An I at the end of the first word may really be a letter, so a second spelling keeps it.

    >>> list(digits_for_letters("ZA22O7"))
    ['ZA2207']
    >>> list(digits_for_letters("NPI-2O"))
    ['NP1-20', 'NPI-20']
    """
    if "O" in typed or "I" in typed:
        yield typed.translate(_AS_DIGITS)
        if word := _FIRST_WORD_ENDING_IN_I.match(typed):
            yield word[0] + typed[word.end() :].translate(_AS_DIGITS)
