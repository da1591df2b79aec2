"""Find the valid codes that are one keystroke away from a text.

>>> from configurator.lines.registry import registry
>>> corrections = corrections_of("ZA-2270", (registry().line("rex"),))
>>> {unit.code: typo for unit, typo in corrections.items()}["ZA-2207"]
'swapped'
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise, permutations
from typing import Literal, NamedTuple

from configurator.caching import Memo, cached_attribute
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine
from configurator.nomenclature.layout import Part, field_of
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


# A grammar reads any number as a bore, and it needs a whole text to do so. To mend a typo we must
# know which characters can come next in a real code, so that few corrections have to be tried. The
# classes below give every spelling that the listed values of a line's fields can make, in capitals
# and without spaces and dashes. They take no account of the rules.
class _Piece(NamedTuple):
    """One value of a field, or a literal, which has no `field`."""

    spelling: str
    field: str
    value: str
    then: "_Junction"


@dataclass(eq=False)
class _Junction:
    """A place between two pieces of a code: the pieces that can follow, and whether it can end."""

    form: Form
    pieces: list[_Piece] = field(default_factory=list)
    may_end: bool = False

    @cached_attribute
    def pieces_by_initial(self) -> dict[str, list[_Piece]]:
        found: dict[str, list[_Piece]] = {}
        for piece in self.pieces:
            found.setdefault(piece.spelling[0], []).append(piece)
        return found

    def units_spelt(self, rest: str, values: dict[str, str]) -> Iterator[Configuration]:
        """The codes that have `values` before this place, and the spelling `rest` after it."""
        if not rest and self.may_end:
            yield Configuration(self.form, values)
        for spelling, name, value, then in self.pieces_by_initial.get(rest[:1], ()):
            if rest.startswith(spelling) and name not in values:
                yield from then.units_spelt(
                    rest[len(spelling) :], {**values, name: value} if name else values
                )


def _junction_before(part: Part, then: _Junction) -> _Junction:
    form = then.form
    if part.kind == "literal":
        spelling = squeeze(part.text.upper())
        return _Junction(form, [_Piece(spelling, "", "", then)]) if spelling else then
    if part.kind == "field":
        name = field_of(part.text)
        pieces = [_Piece(squeeze(each.upper()), name, each, then) for each in form.domains[name]]
        return _Junction(form, [piece for piece in pieces if piece.spelling])
    if part.kind == "sequence":
        for inner in reversed(part.parts):
            then = _junction_before(inner, then)
        return then
    if part.kind == "repeat":
        again = _Junction(form, list(then.pieces), then.may_end)
        first = _junction_before(part.parts[0], again)
        again.pieces = [*again.pieces, *first.pieces]
        return first
    ways = [_junction_before(inner, then) for inner in part.parts]
    if part.kind == "optional":
        ways.append(then)
    pieces = list(dict.fromkeys(piece for way in ways for piece in way.pieces))
    return _Junction(form, pieces, any(way.may_end for way in ways))


# The characters that are left of a piece, and the junction that comes after them.
_Position = tuple[str, _Junction]


class Prefix:
    """What can follow the first characters of a code. Prefixes that go on alike are one object."""

    def __init__(self, positions: frozenset[_Position]) -> None:
        self._positions = positions
        self.is_whole = any(junction.may_end and not left for left, junction in positions)

    @cached_attribute
    def following(self) -> dict[str, "Prefix"]:
        """The longer prefix that each possible next character gives."""
        found: dict[str, set[_Position]] = {}
        for left, junction in self._positions:
            ways = [(left, junction)] if left else [(p.spelling, p.then) for p in junction.pieces]
            for spelling, then in ways:
                found.setdefault(spelling[0], set()).add((spelling[1:], then))
        return {character: _PREFIXES[frozenset(found[character])] for character in sorted(found)}

    def after(self, text: str) -> "Prefix | None":
        """The prefix with `text` added, or None if no code goes on in that way."""
        prefix = self
        for character in text:
            longer = prefix.following.get(character)
            if longer is None:
                return None
            prefix = longer
        return prefix

    def ends_with(self, text: str) -> bool:
        """Whether `text` completes this prefix to a whole code."""
        prefix = self.after(text)
        return prefix is not None and prefix.is_whole


_PREFIXES: Memo[frozenset[_Position], Prefix] = Memo(Prefix)


class Start(Prefix):
    """The empty prefix of the codes of some forms."""

    def __init__(self, junctions: Iterable[_Junction]) -> None:
        self._junctions = list(junctions)
        super().__init__(frozenset(("", junction) for junction in self._junctions))

    def units_spelt(self, spelling: str) -> Iterator[Configuration]:
        for junction in self._junctions:
            if spelling[:1] in junction.pieces_by_initial:
                yield from junction.units_spelt(spelling, {})


@lru_cache(maxsize=512)
def _first_junction(form: Form) -> _Junction:
    return _junction_before(form.layout, _Junction(form, may_end=True))


@lru_cache(maxsize=64)
def _start_of_forms(forms: tuple[Form, ...]) -> Start:
    return Start(map(_first_junction, forms))


def start_of(lines: tuple[ProductLine, ...]) -> Start:
    return _start_of_forms(tuple(form for line in lines for form in line.forms.values()))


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
