"""What a description calls its part.

A stock list puts the name first, as in `VALVE, BALL, 2 IN`. Plain English puts it before a word
such as "with" or "for". So the words after those say nothing about the part itself.

>>> [subject_of(text) for text in ("BRG, PILLOW BLOCK", "Idler sprocket with bearing", "2 IN")]
['mounted bearing', 'neighbour', 'unnamed']
>>> subject_of("Head pulley bearing"), subject_of("MOTOR, 5 HP, BALL BEARING")
('bearing', 'other part')
"""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import pairwise, takewhile
from typing import Literal, NamedTuple

from configurator.checking.part_words import NameClass, part_words

# catalogs/part-words.yaml explains these. A text with none of its words leaves the part unnamed.
Subject = Literal[
    "mounted bearing", "bearing", "shape", "other bearing", "neighbour", "other part", "unnamed"
]
BEARING_SUBJECTS: tuple[Subject, ...] = ("mounted bearing", "bearing")

# A word, or the mark that ends a clause. The slash belongs to abbreviations such as W/ and C/W.
_TOKEN = re.compile(r"\bC/W\b|\b[WF]/|[A-Z&]+|[,;:]")
_CLAUSE_ENDS = frozenset(",;:")


class _Vocabulary(NamedTuple):
    # The classes of each name. A name of two words has a space between them.
    classes: dict[str, set[NameClass]]
    contains: frozenset[str]
    ends_name: frozenset[str]
    # One of these words is in every name of a bearing or of its shape.
    bearing_words: frozenset[str]


@cache
def _vocabulary() -> _Vocabulary:
    words = part_words()
    classes: dict[str, set[NameClass]] = {}
    for name_class, names in words.part_names.items():
        for name in map(str.upper, names):
            for spelling in (name, f"{name}S"):
                classes.setdefault(spelling, set()).add(name_class)
    contains = frozenset(map(str.upper, words.contains))
    return _Vocabulary(
        classes,
        contains,
        ends_name=contains.union(map(str.upper, words.serves)),
        bearing_words=frozenset(
            name.rpartition(" ")[2]
            for name, found in classes.items()
            if not found.isdisjoint((*BEARING_SUBJECTS, "shape"))
        ),
    )


def subject_of(text: str) -> Subject:
    vocabulary = _vocabulary()
    tokens = _TOKEN.findall(text.upper())
    tokens = list(takewhile(lambda token: token not in vocabulary.ends_name, tokens))
    words = [token for token in tokens if token not in _CLAUSE_ENDS]
    named = _classes_in(words)
    leading = list(takewhile(lambda token: token not in _CLAUSE_ENDS, tokens))
    named_first = _classes_in(leading)
    if _names_an_accessory(words):
        return "other part"
    # The noun that stands alone before the first comma is the part's name.
    begins_with_noun = len(leading) == 1 and len(tokens) > 1 and not text.lstrip()[:1].isdigit()
    if begins_with_noun and "other part" in named_first:
        return "other part"
    if "mounted bearing" in named:
        return "mounted bearing"
    if "other bearing" in named:
        return "other bearing"
    if begins_with_noun and "neighbour" in named_first:
        return "other part"
    if "bearing" in named and ("bearing" in named_first or "other part" not in named_first):
        return "bearing"
    weakest: tuple[Literal["other part", "shape", "neighbour"], ...]
    weakest = ("other part", "shape", "neighbour")
    return next((subject for subject in weakest if subject in named), "unnamed")


def may_name_bearing(text: str) -> bool:
    """A quick test. If it fails, the text's subject is neither a bearing nor the shape of one."""
    return not _vocabulary().bearing_words.isdisjoint(_TOKEN.findall(text.upper()))


def first_subject(texts: Iterable[str]) -> Subject:
    """The subject of the first text that clearly names one, or else the best hint at one."""
    subjects = [subject for subject in map(subject_of, texts) if subject != "unnamed"]
    if "mounted bearing" in subjects:
        return "mounted bearing"
    clear = [subject for subject in subjects if subject not in ("shape", "neighbour")]
    return next(iter(clear or subjects), "unnamed")


def ends_in_contents(text: str) -> bool:
    """Whether a text names another part, and has gone on to what that part contains.

    >>> ends_in_contents("Idler sprocket with "), ends_in_contents("Pillow block with ")
    (True, False)
    """
    if _vocabulary().contains.isdisjoint(_TOKEN.findall(text.upper())):
        return False
    return subject_of(text) in ("neighbour", "other part")


def _classes_in(words: list[str]) -> set[NameClass]:
    classes = _vocabulary().classes
    return {name_class for name in _names_in(words) for name_class in classes.get(name, ())}


def _names_in(words: list[str]) -> Iterator[str]:
    yield from words
    yield from map(" ".join, pairwise(words))


def _names_an_accessory(words: list[str]) -> bool:
    """Whether the text begins like `Bearing puller` or `GREASE, BEARING`."""
    first_two = [_classes_in([word]) for word in words[:2]]
    if len(first_two) < 2:
        return False
    first, second = first_two
    return ("bearing" in first and "accessory" in second) or (
        "accessory" in first and "bearing" in second
    )
