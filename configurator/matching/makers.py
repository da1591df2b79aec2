"""Who made a part, from the name that a list or a description gives.

No list of all makers is needed: a name that is not ours, a sister brand's or a seller's is taken
for another maker's.

>>> from configurator.lines.registry import registry
>>> names = ("Cooper Roller Bearings Ltd", "Cooper Tire", "Acme Supply", "SEALMSTER", "N/A")
>>> [maker_named(name, registry()).standing for name in names]
['ours', 'stranger', 'unnamed', 'ours', 'unnamed']
"""

import re
from collections.abc import Set
from difflib import get_close_matches
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from configurator.lines.registry import Registry
from configurator.matching.readings import LONGEST_CODE, reader_for
from configurator.matching.vocabulary import other_maker_in, part_words
from configurator.nomenclature.text import any_word, normalise, squeeze

# A "shared name" is one of our brand words that makers of other goods also have. A "rival" is
# known to make bearings, and a "stranger" is any other maker.
Standing = Literal["ours", "shared name", "unnamed", "rival", "stranger"]

# A maker column often cuts a name short, or has a typo in it.
_SHORTEST_ABBREVIATION = 5
_LEAST_LIKENESS = 0.85


class Maker(NamedTuple):
    """`lines` are those of our brand, and `sister_of` names our makers in the same group."""

    standing: Standing = "unnamed"
    name: str = ""
    lines: Set[str] = frozenset()
    sister_of: Set[str] = frozenset()

    @property
    def is_other(self) -> bool:
        return self.standing in ("rival", "stranger")


class _Names(NamedTuple):
    sisters: dict[str, re.Pattern[str]]
    shared: frozenset[str]
    company_words: frozenset[str]
    owner: re.Pattern[str]
    distributor: re.Pattern[str]
    placeholders: frozenset[str]


@cache
def _names() -> _Names:
    words = part_words().makers
    return _Names(
        sisters={maker: any_word(brands) for maker, brands in words.sisters.items()},
        shared=frozenset(map(normalise, words.shared_names)),
        company_words=frozenset(map(normalise, words.company_words)),
        owner=any_word(words.owners),
        distributor=any_word(words.distributors),
        placeholders=frozenset(map(normalise, words.placeholders)),
    )


@lru_cache(maxsize=20_000)
def maker_named(text: str, installed: Registry) -> Maker:
    """Read a maker's name, which may also be the id of one of our product lines."""
    typed, names = normalise(text[:LONGEST_CODE]), _names()
    words = re.findall(r"[^\W\d_]+", typed)
    # A number may stand for any maker, as it does in an export from SAP.
    if not words or typed in names.placeholders:
        return Maker()
    if ours := _our_brand(typed, words, installed):
        return ours
    rival = other_maker_in(typed)
    if not rival and (names.owner.search(typed) or names.distributor.search(typed)):
        return Maker()
    sister_of = frozenset(maker for maker, brand in names.sisters.items() if brand.search(typed))
    return Maker("rival" if rival else "stranger", rival or typed, sister_of=sister_of)


def _our_brand(typed: str, words: list[str], installed: Registry) -> Maker | None:
    names = _names()
    rest, lines = reader_for(installed).take_brand(names.owner.sub(" ", typed))
    line_id = typed.lower().replace(" ", "-")
    if line_id in installed.lines:
        lines = {line_id}
    if not lines:
        lines = _lines_of_misspelt(words, installed)
        return Maker("ours", typed, frozenset(lines)) if lines else None
    other_words = re.findall(r"[^\W\d_]+", rest)
    if not names.shared.issuperset(set(words) - set(other_words)):
        return Maker("ours", typed, frozenset(lines))
    if not names.company_words.issuperset(other_words):
        return None
    makes_bearings = any(word.startswith(("BEARING", "BRG")) for word in other_words)
    return Maker("ours" if makes_bearings else "shared name", typed, frozenset(lines))


def _lines_of_misspelt(words: list[str], installed: Registry) -> set[str]:
    """The lines of the brand whose name is cut short or mistyped here."""
    name = "".join(word for word in words if word not in _names().company_words)
    if len(name) < _SHORTEST_ABBREVIATION:
        return set()
    lines = set()
    for line in installed.lines.values():
        brands = {squeeze(normalise(word)) for word in line.catalog.spec.brand_words}
        brands -= _names().shared
        is_cut_short = any(brand.startswith(name) for brand in brands)
        if is_cut_short or get_close_matches(name, brands, cutoff=_LEAST_LIKENESS):
            lines.add(line.id)
    return lines
