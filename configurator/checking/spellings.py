"""Every spelling that the listed values of a line's fields can make, one character at a time.

A grammar reads any number as a bore, and it needs a whole text to do so. To mend a typo we must
know which characters can come next in a real code, so that few corrections have to be tried.
Spellings are in capitals, without spaces and dashes. They take no account of the rules.

>>> from configurator.lines.registry import registry
>>> start = start_of((registry().line("pt-select"),))
>>> list(start.after("P2B11").following)
['1', '5']
>>> [unit.code for unit in start.units_spelt("P2B207T")]
['P2B-207-T']
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from configurator.caching import Memo, cached_attribute
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine
from configurator.nomenclature.layout import Part, field_of
from configurator.nomenclature.text import squeeze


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
