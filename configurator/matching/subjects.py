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

from configurator.matching.vocabulary import NameClass, part_words

# catalogs/part-words.yaml explains these. A text with none of its words leaves the part unnamed.
Subject = Literal[
    "mounted bearing", "bearing", "shape", "other bearing", "neighbour", "other part", "unnamed"
]
BEARING_SUBJECTS: tuple[Subject, ...] = ("mounted bearing", "bearing")

_BEARING_CLASSES: tuple[NameClass, ...] = ("mounted bearing", "bearing", "shape")
_CLEAREST_FIRST: tuple[Subject, ...] = (
    "mounted bearing",
    "other bearing",
    "bearing",
    "other part",
    "shape",
    "neighbour",
)
_WORDS_IN_A_NAME = 3

# A word, or the mark that ends a clause. The slash belongs to abbreviations such as W/ and C/W.
_TOKEN = re.compile(r"\bC/W\b|\b[WF]/|[A-Z&]+|[,;:]")
# A pipe flange has a bore and bolts as a flange unit does. Its pressure class, face, thread or
# standard tells it apart. A thread of 1/8 or 1/4 in is that of a grease fitting.
_FLANGE_WORDS = frozenset({"FLANGE", "FLANGES", "FLG"})
_PIPEWORK = re.compile(
    r"""
    \b(?:(?:125|150|250|300|400|600|900|1500|2500)\ ?(?:\#|LBS?\b|PSI\b)
        | (?:CL|CLASS)\.?\ ?(?:125|150|250|300|400|600|900|1500|2500)\b
        | SCH(?:ED|EDULE)?\.?\ ?\d | DN\ ?\d\d | A-?1(?:05|82)\b | B16\.\d | LAP\ JOINT
        | (?:RF(?:WN|SO|SW)?|(?:WN|SO|SW)RF|RTJ|ANSI|ASME)\b
        | (?<!1/[48]\ )(?<!1/[48]"\ )(?<!1/[48]\ IN\ )[FM]?NPT\b)
    """,
    re.VERBOSE,
)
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
            if not found.isdisjoint(_BEARING_CLASSES)
        ),
    )


def subject_of(text: str) -> Subject:
    ends_name = _vocabulary().ends_name
    tokens = list(takewhile(lambda token: token not in ends_name, _TOKEN.findall(text.upper())))
    words = [token for token in tokens if token not in _CLAUSE_ENDS]
    first_clause = list(takewhile(lambda token: token not in _CLAUSE_ENDS, tokens))
    named, named_first = _classes_in(words), _classes_in(first_clause)
    # A noun that stands alone before the first comma is the part's name.
    is_noun_first = len(first_clause) == 1 and len(tokens) > 1 and not text.lstrip()[:1].isdigit()
    if _names_an_accessory(words) or (is_noun_first and "other part" in named_first):
        return "other part"
    may_be_pipe_flange = "bearing" not in named and not _FLANGE_WORDS.isdisjoint(words)
    if may_be_pipe_flange and _PIPEWORK.search(text.upper()):
        return "other part"
    if is_noun_first and "neighbour" in named_first and "mounted bearing" not in named:
        return "other part"
    # A bearing that is named only late is a detail, as in `SPROCKET IDLER 18T ER16 BEARING`.
    opening = _classes_in(words[:_WORDS_IN_A_NAME])
    if opening.isdisjoint(_BEARING_CLASSES) and _classes_in(words[:2]) & {
        "neighbour",
        "other part",
    }:
        named.difference_update(BEARING_SUBJECTS)
    if "other part" in named_first and named_first.isdisjoint(BEARING_SUBJECTS):
        named.discard("bearing")
    return next((subject for subject in _CLEAREST_FIRST if subject in named), "unnamed")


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
