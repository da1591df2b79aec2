"""Find the valid codes that are one keystroke away from a text.

>>> from configurator.lines.registry import registry
>>> corrections = corrections_of("ZA-2270", (registry().line("rex"),))
>>> {unit.code: typo for unit, typo in corrections.items()}["ZA-2207"]
'swapped'
"""

from collections.abc import Iterator
from itertools import pairwise, permutations
from typing import Literal

from configurator.checking.spellings import Prefix, start_of
from configurator.lines.configuration import Configuration
from configurator.lines.product_line import ProductLine
from configurator.nomenclature.text import squeeze

# "Look-alike" is a letter for a digit or the reverse. "Misread" is a letter for a similar letter,
# or a digit for a similar digit. "Stray" is a character too many that is not a doubled one.
Typo = Literal[
    "misplaced dash",
    "look-alike",
    "swapped",
    "doubled",
    "dropped",
    "misread",
    "next key",
    "stray",
    "other letter",
]

# The less often a typo explains a text, the more it costs. A text is seldom one swap away from a
# code by chance, but there are many characters that could have been dropped.
TYPO_COSTS: dict[Typo, float] = {
    "misplaced dash": 0.0,
    "look-alike": 0.5,
    "swapped": 1.0,
    "doubled": 1.0,
    "dropped": 2.0,
    "misread": 2.3,
    "next key": 2.3,
    "stray": 2.8,
    "other letter": 4.0,
}

_KEYBOARD_ROWS = ("1234567890-=", "QWERTYUIOP[]", "ASDFGHJKL;'", "ZXCVBNM,./")
_NUMBER_PAD_COLUMNS = ("7410", "8520", "963")
_SIMILAR_CHARACTERS = (
    *("0ODQ", "1IL|!", "2Z", "4A", "5S$", "6G", "7T", "8B", "9G", "3E", "17", "38", "56", "68"),
    *("08", "49", "CG", "EF", "FP", "PR", "BR", "MN", "UV", "KX", "/1"),
)


def _pairs_of_next_keys() -> Iterator[tuple[str, str]]:
    for keys in (*_KEYBOARD_ROWS, *_NUMBER_PAD_COLUMNS):
        yield from pairwise(keys)
    # Each row is set half a key to the right of the one above, so a key touches two of those.
    for above, row in pairwise(_KEYBOARD_ROWS):
        yield from zip(row, above, strict=False)
        yield from zip(row, above[1:], strict=False)


def _mistaken_characters() -> dict[tuple[str, str], Typo]:
    typos: dict[tuple[str, str], Typo] = {}
    for one, other in _pairs_of_next_keys():
        typos[one, other] = typos[other, one] = "next key"
    for similar in _SIMILAR_CHARACTERS:
        for one, other in permutations(similar, 2):
            typos[one, other] = "misread" if one.isdigit() == other.isdigit() else "look-alike"
    return typos


_MISTAKEN = _mistaken_characters()


def corrections_of(typed: str, lines: tuple[ProductLine, ...]) -> dict[Configuration, Typo]:
    """The valid codes of these lines that one typo turns into `typed`, the likeliest first."""
    start = start_of(lines)
    spellings: dict[str, Typo] = {}
    found = _spellings_near(squeeze(typed), start)
    for spelling, typo in sorted(found, key=lambda each: TYPO_COSTS[each[1]]):
        spellings.setdefault(spelling, typo)
    corrections: dict[Configuration, Typo] = {}
    for spelling, typo in spellings.items():
        for unit in filter(_is_valid, start.units_spelt(spelling)):
            if typo != "swapped" or not _is_swap_between_words(typed, unit.code):
                corrections.setdefault(unit, typo)
    return corrections


def _is_swap_between_words(typed: str, code: str) -> bool:
    """Whether the swapped characters have a space or a dash between them, as no slip makes."""
    words, meant = typed.replace("-", " ").split(), code.upper().replace("-", " ").split()
    return len(words) == len(meant) and len(set(words) - set(meant)) > 1


def _is_valid(unit: Configuration) -> bool:
    fields = unit.fields
    for _, key_of, broken in unit.form.rule_groups:
        for rule in broken[key_of(fields)]:
            if rule.severity_rank:
                return False
    return True


def _spellings_near(text: str, start: Prefix) -> Iterator[tuple[str, Typo]]:
    """Try each typo at each place, for as long as the text before that place can begin a code."""
    if start.ends_with(text):
        yield text, "misplaced dash"
    prefix: Prefix | None = start
    for place in range(len(text) + 1):
        if prefix is None:
            return
        head, rest = text[:place], text[place:]
        for mended, typo in _mended_starts(rest, prefix, previous=head[-1:]):
            yield head + mended, typo
        prefix = prefix.following.get(rest[:1])


def _mended_starts(rest: str, prefix: Prefix, previous: str) -> Iterator[tuple[str, Typo]]:
    """The texts that complete `prefix`, and differ from `rest` by a typo at its first character."""
    first, second, others = rest[:1], rest[1:2], rest[1:]
    if first and prefix.ends_with(others):
        yield others, "doubled" if first == previous else "stray"
    if second and second != first and prefix.ends_with(swapped := second + first + rest[2:]):
        yield swapped, "swapped"
    for character, longer in prefix.following.items():
        # Most characters fail at the very next one, which is quicker to look up than to walk.
        if (not first or first in longer.following) and longer.ends_with(rest):
            yield character + rest, "dropped"
        if not first or character == first or (second and second not in longer.following):
            continue
        typo = _MISTAKEN.get((first, character))
        if typo is None and first.isalpha() and character.isalpha():
            typo = "other letter"
        if typo and longer.ends_with(others):
            yield character + others, typo
