"""Turns text as people type and paste it into text that a grammar can read."""

import re
import unicodedata
from collections.abc import Iterable

# Cyrillic and Greek capitals that print like Latin ones; OCR and foreign keyboards make them.
_LOOK_ALIKES = str.maketrans(
    "\u0410\u0412\u0415\u041a\u041c\u041d\u041e\u0420\u0421\u0422\u0423\u0425\u0405\u0406"
    "\u0391\u0392\u0395\u0396\u0397\u0399\u039a\u039c\u039d\u039f\u03a1\u03a4\u03a5\u03a7",
    "ABEKMHOPCTYXSIABEZHIKMNOPTYX",
)
_WRAPPING = " -\"'`.,;:()[]#*\u2018\u2019\u201c\u201d"
_BETWEEN_DIGITS = re.compile(r"[- ](?<=\d.)[- ]*(?=\d)")
_PLAIN = re.compile(r"[A-Z0-9][A-Z0-9/-]*+(?: [A-Z0-9/-]++)*+(?<!-)")


def _plain_character(character: str) -> str:
    category = unicodedata.category(character)
    if category == "Pd" or character == "\u2212":
        return "-"
    if category == "Nd":
        return str(unicodedata.digit(character))
    return "" if category == "Cf" else character


def normalise(text: str) -> str:
    """Upper-case Latin letters, plain dashes and single spaces, without wrapping marks.

    >>> normalise(' "za_2207  f", ')
    'ZA-2207 F'
    """
    typed = text.upper()
    if _PLAIN.fullmatch(typed):
        return typed
    if not text.isascii():
        typed = unicodedata.normalize("NFKC", re.sub("[®™©]", " ", text)).upper()
        typed = "".join(map(_plain_character, typed.translate(_LOOK_ALIKES)))
    return " ".join(typed.replace("_", "-").split()).strip(_WRAPPING)


def squeeze(typed: str) -> str:
    """Normalised text with no space or dash at all."""
    return typed.replace("-", "").replace(" ", "")


def pack(typed: str) -> str:
    """Remove spaces and dashes, but keep one dash wherever they part two digits.

    That dash tells these two codes apart:

    >>> pack("ZT5-2107"), pack("ZT-5210 7")
    ('ZT5-2107', 'ZT5210-7')
    """
    if typed.isalnum():
        return typed
    parts = _BETWEEN_DIGITS.split(typed)
    return squeeze(typed) if len(parts) == 1 else "-".join(map(squeeze, parts))


def position_of_tail(typed: str, tail: str) -> int:
    """The index in normalised text at which a tail begins. The tail comes from the packed text.

    >>> position_of_tail("ZA-2207 X-L", "XL")
    8
    """
    kept = [index for index, character in enumerate(typed) if character not in "- "]
    return kept[len(kept) - len(squeeze(tail))]


def any_word(words: Iterable[str]) -> re.Pattern[str]:
    """A pattern for these words in normalised text, with or without their spaces and dashes."""
    spellings = {"[- ]?".join(map(re.escape, re.split("[- ]", normalise(w)))) for w in words}
    either = "|".join(sorted(spellings, key=len, reverse=True)) or "(?!)"
    return re.compile(rf"(?<![A-Z0-9])(?:{either})(?![A-Z0-9])")
