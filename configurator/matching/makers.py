"""Who made a part, from the name that a list or a description gives.

No list of all makers is needed: a name that is not ours, a sister brand's or a seller's is taken
for another maker's.

>>> names = ("Cooper Roller Bearings Ltd", "Cooper Tire", "Acme Supply", "SEALMSTER", "TIM")
>>> [maker_named(name, registry()).standing for name in names]
['ours', 'stranger', 'unnamed', 'ours', 'rival']
"""

import re
from collections.abc import Set
from difflib import get_close_matches
from functools import lru_cache
from typing import Literal, NamedTuple

from configurator.caching import Memo, cached_attribute
from configurator.lines.registry import Registry, registry
from configurator.matching.readings import LONGEST_CODE, reader_for
from configurator.matching.vocabulary import entries_of, vocabulary_file
from configurator.nomenclature.text import any_word, normalise, squeeze

# A "shared name" is one of our brand words that makers of other goods also have. A "rival" is
# known to make bearings, and a "stranger" is any other maker.
Standing = Literal["ours", "shared name", "unnamed", "rival", "stranger"]

# A maker column often cuts a name short, or has a typo in it.
_SHORTEST_ABBREVIATION = 5
_LEAST_LIKENESS = 0.85
_LETTERS = re.compile(r"[^\W\d_]+")


class Maker(NamedTuple):
    """`lines` are those of our brand, and `sister_of` names our makers in the same group."""

    standing: Standing = "unnamed"
    name: str = ""
    lines: Set[str] = frozenset()
    sister_of: Set[str] = frozenset()

    @property
    def is_other(self) -> bool:
        return self.standing in ("rival", "stranger")


def maker_key(name: str) -> str:
    """A maker's name without spaces or dashes, by which its spellings are told to be one."""
    return squeeze(normalise(name))


def _normalised(entries: str) -> frozenset[str]:
    return frozenset(map(normalise, entries_of(entries)))


class MakerNames:
    """The brand words of one registry's lines, and the names in catalogs/vocabulary/makers.yaml."""

    def __init__(self, installed: Registry) -> None:
        self._installed = installed
        self._file = file = vocabulary_file("makers")
        self._shared = _normalised(file["shared_names"])
        self._company_words = _normalised(file["company_words"])
        self._placeholders = _normalised(file["placeholders"])
        self.brand_of_short_name = {
            short: normalise(brand)
            for brand, names in file["short_names"].items()
            for short in _normalised(names)
        }
        self.makers = Memo(self._maker_named)

    @cached_attribute
    def of_others(self) -> frozenset[str]:
        """The brand words of the reference lines, and the makers that have no line."""
        lines = self._installed.reference_lines.values()
        brands = {normalise(word) for line in lines for word in line.catalog.spec.brand_words}
        return _normalised(self._file["others"]) | brands

    @cached_attribute
    def any_of_others(self) -> re.Pattern[str]:
        return any_word(self.of_others)

    @cached_attribute
    def any_rival(self) -> re.Pattern[str]:
        """Our own brand may stand on another line too, and two names may be written as one."""
        take_brand = reader_for(self._installed).take_brand
        names = {name for name in self.of_others if take_brand(name)[0]}
        return any_word(name for name in names if names.isdisjoint(name.split()[1:]))

    @cached_attribute
    def _owner(self) -> re.Pattern[str]:
        return any_word(entries_of(self._file["owners"]))

    @cached_attribute
    def _distributor(self) -> re.Pattern[str]:
        return any_word(entries_of(self._file["distributors"]))

    @cached_attribute
    def _sisters(self) -> dict[str, re.Pattern[str]]:
        return {maker: any_word(entries_of(each)) for maker, each in self._file["sisters"].items()}

    def is_group(self, typed: str) -> bool:
        """Whether a name is that of a group of makers, and not also a brand word by itself."""
        is_owner = self._owner.fullmatch(typed)
        return bool(is_owner and reader_for(self._installed).take_brand(typed)[0])

    def without_groups(self, typed: str) -> str:
        """The group `Regal Rexnord` also sells Browning's units, so its name is no brand word."""
        rest = self._owner.sub(lambda name: " " if self.is_group(name[0]) else name[0], typed)
        return typed if rest == typed else normalise(rest)

    def _maker_named(self, text: str) -> Maker:
        typed = normalise(text[:LONGEST_CODE])
        words = _LETTERS.findall(typed)
        # A number may stand for any maker, as it does in an export from SAP.
        if not words or typed in self._placeholders:
            return Maker()
        if brand := self.brand_of_short_name.get(typed):
            # Three letters may stand for another maker too.
            maker = self.makers[brand]
            return maker._replace(standing="shared name") if maker.lines else maker
        if ours := self._our_brand(typed, words):
            return ours
        rival = self.any_rival.search(typed)
        if not rival and (self._owner.search(typed) or self._distributor.search(typed)):
            return Maker()
        sisters = frozenset(maker for maker, brand in self._sisters.items() if brand.search(typed))
        if rival:
            return Maker("rival", rival[0], sister_of=sisters)
        return Maker("stranger", typed, sister_of=sisters)

    def _our_brand(self, typed: str, words: list[str]) -> Maker | None:
        rest, lines = reader_for(self._installed).take_brand(self._owner.sub(" ", typed))
        line_id = typed.lower().replace(" ", "-")
        if line_id in self._installed.lines:
            lines = {line_id}
        if not lines:
            lines = self._lines_of_misspelt(words)
            return Maker("ours", typed, frozenset(lines)) if lines else None
        other_words = _LETTERS.findall(rest)
        if not self._shared.issuperset(set(words) - set(other_words)):
            return Maker("ours", typed, frozenset(lines))
        if not self._company_words.issuperset(other_words):
            return None
        makes_bearings = any(word.startswith(("BEARING", "BRG")) for word in other_words)
        return Maker("ours" if makes_bearings else "shared name", typed, frozenset(lines))

    def _lines_of_misspelt(self, words: list[str]) -> set[str]:
        """The lines of the brand whose name is cut short or mistyped here."""
        name = "".join(word for word in words if word not in self._company_words)
        if len(name) < _SHORTEST_ABBREVIATION:
            return set()
        lines_by_brand = reader_for(self._installed).lines_by_brand
        brands = [brand for brand in lines_by_brand if brand not in self._shared]
        near = get_close_matches(name, brands, cutoff=_LEAST_LIKENESS)
        meant = [brand for brand in brands if brand.startswith(name) or brand in near]
        return {line for brand in meant for line in lines_by_brand[brand]}


@lru_cache(maxsize=4)
def maker_names(installed: Registry) -> MakerNames:
    return MakerNames(installed)


def maker_named(text: str, installed: Registry) -> Maker:
    """Read a maker's name, which may also be the id of one of our product lines."""
    return maker_names(installed).makers[text]


def other_maker_in(typed: str, installed: Registry | None = None) -> str | None:
    """The name of another maker of bearings, if normalised text has one."""
    found = maker_names(installed or registry()).any_rival.search(typed)
    return found[0] if found else None
