"""Other ways to spell a text, which are tried when it does not read as it stands.

>>> from configurator.lines.registry import registry
>>> [each.typed for each in respellings("NP-16-01.JPG", registry())]
['NP-16-01', 'NP-16']
>>> [each.typed for each in respellings("SFC31 MOR", registry())]
['SEALMASTER SFC31']
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from configurator.lines.registry import Registry
from configurator.matching.makers import maker_names
from configurator.matching.vocabulary import words_for
from configurator.nomenclature.text import normalise
from configurator.quantities import unit_pattern

# Pictures and drawings are often named after the part, and numbered.
FILE_EXTENSION = r"\.(?:JPE?G|PNG|GIF|WEBP|PDF|DWG|DXF|STE?P|HTML?)(?![A-Z0-9])"
_EXTENSION = re.compile(f"{FILE_EXTENSION}$")
_FILE_NUMBER = re.compile(r"[- ](?:0\d+|\(\d+)$")
_DOT_AT_LETTER = re.compile(r"(?<=[A-Z])\.|\.(?=[A-Z])")
# UCP205.16 and UCP205/16 have a dash in the catalog. The marks of 1.1/2 belong to the bore.
_MARK_FOR_DASH = re.compile(r"(?<=\d)\.(?=\d+(?![\d/]))|(?<=[A-Z ]\d{3})/(?=\d\d?(?![\d/]))")
_INCH_MARK = re.compile(rf"(?<=\d) ?{unit_pattern('in')}")
# A file name cannot hold a slash, so 2-7/16 becomes 2_716.
_SIXTEENTHS = re.compile(r"(?<![\d/.])(\d)[- ](1[135]|[13579])16(?![\d/])")


class Respelling(NamedTuple):
    """A doubtful one counts only if it gives a whole code, and of the brand that it has added."""

    typed: str
    is_doubtful: bool = False
    adds_brand: bool = False


def without_names(typed: str, installed: Registry) -> str:
    """Normalised text without the words that may stand anywhere in a code, and mean nothing."""
    words = maker_names(installed).without_groups(typed).split()
    kept = [word for word in words if word.lower() not in words_for("abbreviations")]
    return normalise(" ".join(kept))


def respellings(typed: str, installed: Registry) -> Iterator[Respelling]:
    """The other spellings of normalised text, with the fewest changes first."""
    name = _EXTENSION.sub("", typed)
    plain = normalise(_DOT_AT_LETTER.sub(" ", name))
    if plain != typed:
        yield Respelling(plain)
    if name != typed and _FILE_NUMBER.search(plain):
        yield Respelling(plain := _FILE_NUMBER.sub("", plain))
    if not any(map(str.isalpha, plain)):
        return
    for pattern, replacement in (
        (_INCH_MARK, " "),
        (_SIXTEENTHS, r"\1-\2/16"),
        (_MARK_FOR_DASH, "-"),
    ):
        if pattern.search(plain):
            plain = normalise(pattern.sub(replacement, plain))
            yield Respelling(plain, is_doubtful=True)
    brands = maker_names(installed).brand_of_short_name
    words = re.split("[- ]", plain)
    for short, rest in ((words[0], plain[len(words[0]) :]), (words[-1], plain[: -len(words[-1])])):
        if short in brands and any(map(str.isalpha, rest)):
            yield Respelling(f"{brands[short]} {normalise(rest)}", True, adds_brand=True)
