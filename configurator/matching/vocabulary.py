"""The words of the trade in every language of catalogs/vocabulary/, and where a text has them.

All languages are read at once, because lists mix them. docs/vocabulary.md explains the files.

>>> [(term.section, term.value) for term in terms_in("Válvulas INOX")]
[('parts', 'other part'), ('materials', 'stainless')]
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import filterfalse
from pathlib import Path
from typing import Any, NamedTuple

from configurator.caching import Memo
from configurator.catalog.files import read_text
from configurator.lines.catalog import data_root
from configurator.lines.registry import VOCABULARY_FOLDER
from configurator.plain_yaml import read_yaml

# Each of these sections gives the words for several values, and each of the others for one thing.
_SECTIONS_WITH_VALUES = (
    *("units", "shapes", "parts", "materials", "locks", "features", "sizes", "numbers"),
)
_PLAIN_SECTIONS = ("bolts", "inches", "millimetres", "contains", "serves", "refers")
# A stock list turns a name round with commas, as in `BEARING, TAKE-UP`.
_SECTIONS_OF_NAMES = ("units", "parts")
# The name of a unit leaves these words inside it their own meaning, as `split` in `split bearing`.
_SECTIONS_INSIDE_UNITS = ("shapes", "materials", "features", "bolts", "parts")

# Chinese and Japanese are written without spaces, so each of their characters is a token.
IDEOGRAPHS = "\u3040-\u30ff\u3400-\u9fff"
_TOKEN = re.compile(rf"(?:[^\W\d_{IDEOGRAPHS}]|[\u0300-\u036f])+|\d+|[^\W_]|[/,;:，；：、⌀]")
CLAUSE_ENDS = frozenset(",;:，；：、")
_ACCENT = re.compile("[\u0300-\u036f]")
_PLAIN_LETTERS = str.maketrans({"ł": "l", "ı": "i", "⌀": "ø"})
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_CLASSES_OF_BEARINGS = ("bearing", "shape", "housing", "bare housing", "split")
_SHORTEST_STEM = 3


def folded(text: str) -> str:
    """In lower case and without accents, which many lists leave out.

    >>> folded("ŁOŻYSKO"), folded("Yataklı")
    ('lozysko', 'yatakli')
    """
    if text.isascii():
        return text.lower()
    plain = _ACCENT.sub("", unicodedata.normalize("NFKD", text))
    return plain.casefold().translate(_PLAIN_LETTERS)


def entries_of(text: str) -> list[str]:
    """The entries of one list in a vocabulary file, which has commas between them."""
    return [entry for each in text.split(",") if (entry := each.strip())]


def spellings_of(entry: str) -> set[str]:
    """An entry as it is looked up. A keyboard without umlauts writes ä as ae."""
    return {folded(entry), folded(entry.translate(_UMLAUTS))}


def _read(path: Path) -> dict[str, Any]:
    content: dict[str, Any] = read_yaml(read_text(path))
    return content


@cache
def vocabulary_file(name: str) -> dict[str, Any]:
    """The content of catalogs/vocabulary/NAME.yaml."""
    return _read(data_root() / "catalogs" / VOCABULARY_FOLDER / f"{name}.yaml")


@cache
def languages() -> list[dict[str, Any]]:
    """The content of each language's file."""
    folder = data_root() / "catalogs" / VOCABULARY_FOLDER / "languages"
    return [_read(path) for path in sorted(folder.glob("[!.]*.yaml"))]


@cache
def words_for(section: str) -> frozenset[str]:
    """The entries of a plain section, such as `totals`, in all languages and folded."""
    entries = [entry for each in languages() for entry in entries_of(each.get(section, ""))]
    return frozenset(spelling for entry in entries for spelling in spellings_of(entry))


class Token(NamedTuple):
    """A word, a run of digits or a mark at `text[start:end]`."""

    text: str
    start: int
    end: int


class TradeTerm(NamedTuple):
    """An entry of the vocabulary at the tokens from `first` up to `stop`, which is not included.

    `noun_first` says that its language puts the noun before the words that describe it.
    """

    first: int
    stop: int
    section: str
    value: str
    noun_first: bool


class _Phrases:
    """A tree of the entries' words: what the words so far mean, and which words can follow."""

    __slots__ = ("following", "meanings")

    def __init__(self) -> None:
        self.following: dict[str, _Phrases] = {}
        # For each section and value, whether its language puts the noun first.
        self.meanings: dict[tuple[str, str], bool] = {}


class _Dictionary:
    """All entries, by their words. A word with a * is a stem, or the end of a compound."""

    def __init__(self) -> None:
        self.phrases = _Phrases()
        self._words: set[str] = set()
        # The words of each name that speaks of a bearing, with its class.
        self._bearing_names: list[tuple[frozenset[str], str]] = []
        for language in languages():
            lists = [(name, "", language.get(name, "")) for name in _PLAIN_SECTIONS]
            for name in _SECTIONS_WITH_VALUES:
                lists += [(name, value, text) for value, text in language.get(name, {}).items()]
            for section, value, text in lists:
                for spelling in spellings_of(text):
                    for entry in entries_of(spelling):
                        self._add(entry, section, value, language["noun_first"] == "yes")
        self._starts_of_stems = {word[:_SHORTEST_STEM] for word in self._words if word[-1] == "*"}
        self._endings = tuple(word[1:] for word in self._words if word[0] == "*")
        self.keys = Memo(self._keys_of)
        self._bearing_words = frozenset().union(*[words for words, _ in self._bearing_names])
        self.bearing_words_in = Memo(self._bearing_words_in)
        self.classes_among = Memo(self._classes_among)

    def _add(self, entry: str, section: str, value: str, noun_first: bool) -> None:
        words = [entry]
        if not (entry.isalpha() and entry.isascii()):
            words = [
                each
                for word in entry.split()
                for each in ([word] if "*" in word else _TOKEN.findall(word))
            ]
        phrases = self.phrases
        for word in words:
            phrases = phrases.following.get(word) or phrases.following.setdefault(word, _Phrases())
        phrases.meanings.setdefault((section, value), noun_first)
        self._words.update(words)
        if section in ("units", "shapes") or value in _CLASSES_OF_BEARINGS:
            name_class = value if section in ("parts", "features") else section
            self._bearing_names.append((frozenset(words), name_class))

    def _keys_of(self, token: str) -> list[str]:
        """The words of the entries that a token can be."""
        word = folded(token)[:40]
        keys = [word]
        if word[:_SHORTEST_STEM] in self._starts_of_stems:
            keys += [f"{word[:end]}*" for end in range(_SHORTEST_STEM, len(word) + 1)]
        if len(word) > _SHORTEST_STEM and word.endswith("s"):
            keys += [word[:-1], word.removesuffix("es")]
        known = [key for key in dict.fromkeys(keys) if key in self._words]
        if known or not word.endswith(self._endings):
            return known
        endings = (f"*{word[start:]}" for start in range(len(word)))
        return [key for key in endings if key in self._words][:1]

    def _bearing_words_in(self, piece: str) -> frozenset[str]:
        keys = (key for word in _TOKEN.findall(piece) for key in self.keys[word])
        return self._bearing_words.intersection(keys)

    def _classes_among(self, words: frozenset[str]) -> frozenset[str]:
        return frozenset(name_class for name, name_class in self._bearing_names if name <= words)


_dictionary = cache(_Dictionary)


def is_trade_word(word: str) -> bool:
    """Whether a word is an entry by itself."""
    known = _dictionary()
    following = known.phrases.following
    return any(key in following and following[key].meanings for key in known.keys[word])


@lru_cache(maxsize=4096)
def is_whole_entry(word: str) -> bool:
    """Whether no longer entry begins with this word, as `light duty` does with `light`."""
    known = _dictionary()
    following = known.phrases.following
    return not any(key in following and following[key].following for key in known.keys[word])


def possible_classes(text: str) -> frozenset[str]:
    """A quick look: the classes of bearings' names of which a text has all the words, anywhere.

    >>> sorted(possible_classes("BLOCK, 2 IN, PILLOW")), sorted(possible_classes("VALVE, BALL"))
    (['shape', 'shapes', 'units'], [])
    """
    known = _dictionary()
    pieces = map(known.bearing_words_in.__getitem__, filterfalse(str.isdecimal, text.split()))
    return known.classes_among[frozenset().union(*filter(None, pieces))]


@lru_cache(maxsize=64)
def tokens_in(text: str) -> Sequence[Token]:
    return [Token(found[0], *found.span()) for found in _TOKEN.finditer(text)]


@lru_cache(maxsize=64)
def terms_in(text: str) -> Sequence[TradeTerm]:
    """The entries in a text, in order. One that is only a part of a longer one is left out."""
    known, words = _dictionary(), [token.text for token in tokens_in(text)]
    keys = [[] if word.isdecimal() else known.keys[word] for word in words]

    def from_here(first: int, place: int, phrases: _Phrases, turned: bool) -> Iterator[TradeTerm]:
        for key in keys[place] if place < len(keys) else ():
            if longer := phrases.following.get(key):
                if longer.following:
                    yield from from_here(first, place + 1, longer, turned)
                    if words[place + 1 : place + 2] in ([","], ["/"]):
                        yield from from_here(first, place + 2, longer, True)
                for (section, value), noun_first in longer.meanings.items():
                    if not turned or section in _SECTIONS_OF_NAMES:
                        yield TradeTerm(first, place + 1, section, value, noun_first)

    terms: list[TradeTerm] = []
    for first in [place for place, each in enumerate(keys) if each]:
        for term in sorted(from_here(first, first, known.phrases, False), key=lambda t: -t.stop):
            if not any(_hides(earlier, term) for earlier in terms[-8:]):
                terms.append(term)
    return terms


def _hides(longer: TradeTerm, term: TradeTerm) -> bool:
    if term.stop > longer.stop or (term.first, term.stop) == (longer.first, longer.stop):
        return False
    if longer.section == "units":
        return term.section not in _SECTIONS_INSIDE_UNITS
    # A feature such as `without bearing` leaves the name of the part as it is.
    if longer.section == "features" and term.section in _SECTIONS_OF_NAMES:
        return term.value not in ("bearing", "housing", "bare housing") and term.section == "parts"
    return True
