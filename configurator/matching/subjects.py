"""What a description calls its part.

A stock list puts the name first, as in `VALVE, BALL, 2 IN`. Plain language puts it before a word
such as "with" or "for". So the words after those say nothing about the part itself.

>>> [subject_of(text) for text in ("BRG, PILLOW BLOCK", "Idler sprocket with bearing", "2 IN")]
['mounted bearing', 'neighbour', 'unnamed']
>>> subject_of("Head pulley bearing"), subject_of("MOTOR, 5 HP, BALL BEARING")
('bearing', 'other part')
"""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from configurator.caching import Memo
from configurator.matching.vocabulary import (
    CLAUSE_ENDS,
    Token,
    TradeTerm,
    is_whole_entry,
    possible_classes,
    terms_in,
    tokens_in,
)

# docs/vocabulary.md explains these. A text with none of its words leaves the part unnamed.
TextSubject = Literal[
    "mounted bearing",
    "bearing",
    "housing",
    "shape",
    "ball bearing",
    "other bearing",
    "neighbour",
    "other part",
    "unnamed",
]
BEARING_SUBJECTS: tuple[TextSubject, ...] = ("mounted bearing", "bearing")
OTHER_SUBJECTS: tuple[TextSubject, ...] = ("other part", "other bearing", "ball bearing")

_CLEAREST_FIRST: tuple[TextSubject, ...] = (
    "mounted bearing",
    "other bearing",
    "ball bearing",
    "bearing",
    "other part",
    "shape",
    "neighbour",
    "housing",
)
_SUBJECT_OF_CLASS = {
    "hardware": "neighbour",
    "bare housing": "housing",
    "linear bearing": "other bearing",
}
_WORDS_IN_A_NAME = 3
_WORDS_IN_A_LONG_NAME = 6
_LONGEST_MARK = 3
# These are parts of their own. A `neighbour` is not among them, as it may say where a unit runs.
_SEPARATE_PARTS = ("hardware", "accessory", "other part")

# A pipe flange has a bore and bolts as a flange unit does. Its pressure class, face, thread or
# standard tells it apart. A thread of 1/8 or 1/4 in is that of a grease fitting.
_PIPEWORK = re.compile(
    r"""
    \b(?:(?:125|150|250|300|400|600|900|1500|2500)\ ?(?:\#|LBS?\b|PSI\b)
        | (?:CL|CLASS)\.?\ ?(?:125|150|250|300|400|600|900|1500|2500)\b
        | SCH(?:ED|EDULE)?\.?\ ?\d | D[NУ]\ ?\d\d | A-?1(?:05|82)\b | B16\.\d | LAP\ JOINT
        | (?:RF(?:WN|SO|SW)?|(?:WN|SO|SW)RF|RTJ|ANSI|ASME|SAE)\b
        | (?<!1/[48]\ )(?<!1/[48]"\ )(?<!1/[48]\ IN\ )[FM]?NPT\b)
    """,
    re.VERBOSE,
)


def _subject(term: TradeTerm) -> str:
    if term.section == "units":
        return "mounted bearing"
    return _SUBJECT_OF_CLASS.get(term.value, term.value)


def names_in(text: str) -> tuple[list[TradeTerm], list[TradeTerm]]:
    """The names of parts in a text: those before a word such as "for", and those after it."""
    terms, tokens = terms_in(text), tokens_in(text)
    names = [term for term in terms if term.section in ("units", "parts")]
    for term in terms:
        # A single letter, such as the Polish z, is more often a part of a code.
        is_letter = term.stop - term.first == 1 and len(tokens[term.first].text) == 1
        if term.section in ("contains", "serves") and not (is_letter and _is_in_code(text, term)):
            before = [name for name in names if name.first < term.first]
            return before, names[len(before) :]
    return names, []


def _is_in_code(text: str, term: TradeTerm) -> bool:
    following = tokens_in(text)[term.stop : term.stop + 1]
    return not any(token.text.isalpha() and len(token.text) > 3 for token in following)


def opens_with_other_part(text: str) -> bool:
    """Whether a text's first word settles that its part is no bearing, as it does for most."""
    word = text.partition(" ")[0].partition(",")[0]
    classes = _CLASSES_OF_WORD[word]
    if not classes:
        return False
    if not text.startswith(",", len(word)):
        return "other part" in classes and not possible_classes(text) and is_whole_entry(word)
    return "other part" in classes or "units" not in possible_classes(text)


def _classes_of_word(word: str) -> set[str]:
    terms = terms_in(word) if word.isalpha() and len(tokens_in(word)) == 1 else ()
    named = {_subject(term) for term in terms if term.section == "parts"}
    return named & {"other part", "neighbour"}


_CLASSES_OF_WORD = Memo(_classes_of_word)


def may_name_bearing(text: str) -> bool:
    """A quick test. A text that fails it names no bearing, and no shape or housing of one."""
    return bool(possible_classes(text))


def may_name_unit(text: str) -> bool:
    """A quick test that every text passes for which `names_mounted_unit` holds."""
    classes = possible_classes(text)
    if "units" in classes or "split" in classes:
        return True
    housings = not classes.isdisjoint(("housing", "bare housing"))
    return ("shapes" in classes) + ("bearing" in classes) + housings > 1


@lru_cache(maxsize=4096)
def subject_of(text: str) -> TextSubject:
    if opens_with_other_part(text):
        return "other part"
    names, later = names_in(text)
    if not names:
        return "unnamed"
    tokens = tokens_in(text)
    words = [place for place, token in enumerate(tokens) if token.text[0].isalpha()]
    clause_end = _end_of_clause(tokens, 0)

    def named_among(count: int) -> set[str]:
        return {_subject(name) for name in names if name.first in words[:count]}

    named = {_subject(name) for name in names}
    named_first = {_subject(name) for name in names if name.stop <= clause_end}
    # A noun that stands alone before the first comma is the part's name.
    is_noun_first = clause_end == 1 < len(tokens) and bool(words) and words[0] == 0
    # So is the first word in a language that puts its nouns first.
    is_noun = is_noun_first or (names[0].noun_first and names[0].first == 0)
    if named_among(2) >= {"bearing", "accessory"} or (is_noun and "other part" in named_among(1)):
        return "other part"
    if "bearing" not in named and _is_pipe_flange(text):
        return "other part"
    if is_noun_first and "neighbour" in named_first and "mounted bearing" not in named:
        return "other part"
    # A bearing that is named only late is a detail, as in `SPROCKET IDLER 18T ER16 BEARING`.
    opens_with_bearing = not named_among(_WORDS_IN_A_NAME).isdisjoint([*BEARING_SUBJECTS, "shape"])
    if not opens_with_bearing and named_among(2) & {"neighbour", "other part"}:
        named.difference_update(BEARING_SUBJECTS)
    if "other part" in named_first and named_first.isdisjoint(BEARING_SUBJECTS):
        named.discard("bearing")
    # A housing with a bearing, or an insert for one, is a bearing's.
    if named <= {"housing", "shape"} and later and _subject(later[0]) in BEARING_SUBJECTS:
        return "bearing"
    if names[0].value in ("hardware", "accessory") and is_name_of_other_part(text):
        return "other part"
    if _subject(names[0]) == "housing" and named <= {"housing", "neighbour", "shape"}:
        return "housing"
    return next((subject for subject in _CLEAREST_FIRST if subject in named), "unnamed")


def _end_of_clause(tokens: Sequence[Token], place: int) -> int:
    ends = (n for n in range(place, len(tokens)) if tokens[n].text in CLAUSE_ENDS)
    return next(ends, len(tokens))


def _is_pipe_flange(text: str) -> bool:
    has_flange = any(term[2:4] == ("shapes", "flange") for term in terms_in(text))
    return has_flange and bool(_PIPEWORK.search(text.upper()))


def first_subject(texts: Iterable[str]) -> TextSubject:
    """The subject of the first text that clearly names one, or else the best hint at one."""
    subjects = [subject for subject in map(subject_of, texts) if subject != "unnamed"]
    if "mounted bearing" in subjects:
        return "mounted bearing"
    clear = [subject for subject in subjects if subject not in ("shape", "neighbour", "housing")]
    return next(iter(clear or subjects), "unnamed")


def mentions_bearings(text: str) -> bool:
    """Whether a text has any word for a bearing or for its shape."""
    return any(
        term.section == "units" or (term.section == "parts" and term.value in ("bearing", "shape"))
        for term in terms_in(text)
    )


def ends_in_contents(text: str) -> bool:
    """Whether a text names another part, and has gone on to what it contains or is for.

    >>> ends_in_contents("Idler sprocket with "), ends_in_contents("Pillow block with ")
    (True, False)
    """
    has_contents = any(term.section == "contains" for term in terms_in(text))
    serves_bearing = any(_subject(name) in BEARING_SUBJECTS for name in names_in(text)[1])
    return (has_contents or serves_bearing) and subject_of(text) in ("neighbour", "other part")


def is_name_of_other_part(text: str) -> bool:
    """Whether a text is the name of another part, so that a code after it says what that fits.

    >>> [is_name_of_other_part(text) for text in ("Bolt M12", "Tapa de chumacera", "Plate mill")]
    [True, True, False]
    """
    tokens, (names, later) = tokens_in(text), names_in(text)
    words = [place for place, token in enumerate(tokens) if _is_word(token.text)]
    if len(words) > _WORDS_IN_A_LONG_NAME:
        return False
    if not names:
        # Where the noun stands first, an unknown one before `para chumacera` is no bearing either.
        serves = [term for term in terms_in(text) if term.section == "serves" and term.noun_first]
        is_for_bearing = bool(later) and _subject(later[0]) in (*BEARING_SUBJECTS, "housing")
        return is_for_bearing and any(place < term.first for term in serves for place in words)
    # A word such as `protector` is in several languages.
    first, last = min(names, key=lambda name: (name.first, not name.noun_first)), names[-1]
    own = [name for name in names if _subject(name) in (*BEARING_SUBJECTS, "shape", "housing")]
    clause_end = _end_of_clause(tokens, first.first)
    if first.value in _SEPARATE_PARTS and first.first == 0:
        if first.noun_first:
            return all(name.first < clause_end for name in own)
        if text.startswith(",", tokens[first.stop - 1].end) and not own:
            return True
    # Elsewhere the last noun is the part, as in `pillow block cover`. Further from a bearing's
    # name it is only a detail of that bearing, as in `pillow block, felt seal`.
    if last.value not in _SEPARATE_PARTS or last.noun_first or max(words, default=0) >= last.stop:
        return False
    if last.first and _is_count(text, last.first - 1):
        return False
    return not own or max(name.stop for name in own) == last.first


def is_only_hardware(text: str) -> bool:
    """Whether a text is one noun, such as `end cap`, which a code before it only describes."""
    whole = [name for name in names_in(text)[0] if name[:2] == (0, len(tokens_in(text)))]
    return any(name.value == "hardware" and not name.noun_first for name in whole)


def ends_in_held_unit(text: str) -> bool:
    """Whether a text names a support for a whole unit, as `soporte para chumacera` does."""
    names, later = names_in(text)
    is_support = {name.value for name in names} == {"housing"}
    is_for = any(term.section == "serves" for term in terms_in(text))
    return is_support and is_for and bool(later) and later[0].section == "units"


def _is_word(token: str) -> bool:
    """A few letters are rather a part of a size or a number, as in `M12x40` or `DIN 933`."""
    is_mark = len(token) == 1 or (len(token) <= _LONGEST_MARK and token.isupper()) or token == "mm"
    return token.isalpha() and not is_mark


def names_bare_housing(text: str) -> bool:
    """Whether a text is about a housing without its bearing.

    >>> names_bare_housing("HOUSING, BEARING, OVAL"), names_bare_housing("Flange unit, SS housing")
    (True, False)
    """
    terms, (_, later) = terms_in(text), names_in(text)
    if any(_subject(name) in (*BEARING_SUBJECTS, "shape") for name in later) and any(
        term.section == "contains" for term in terms
    ):
        return False
    return any(
        term[2:4] == ("features", "bare") or (term.first == 0 and term.value == "bare housing")
        for term in terms
    )


class Support(NamedTuple):
    """What a text has besides the names of its part."""

    has_bore: bool
    has_bolts: bool
    has_unknown_words: bool


def names_mounted_unit(text: str, support: Support) -> bool:
    """Whether the part is a mounted bearing itself, and nothing that goes with one.

    This asks for more than `subject_of` does, as there is no code to bear the words out.
    """
    if not may_name_unit(text) or opens_with_other_part(text):
        return False
    names, later = names_in(text)
    subject, tokens = subject_of(text), tokens_in(text)
    if subject not in (*BEARING_SUBJECTS, "housing") and not _is_split_roller(text):
        return False
    if ends_in_held_unit(text):
        return False
    own = [n for n in names if _subject(n) in (*BEARING_SUBJECTS, "housing", "shape")]
    # A linear bearing has a pillow block too, but its shaft does not turn.
    if not own or any(name.value == "linear bearing" for name in names):
        return False
    unit = next((name for name in own if name.section == "units"), own[0])
    measured = {term.first for term in terms_in(text) if term.section in ("sizes", "features")}
    for name in names:
        is_counted = name.first > 0 and _is_count(text, name.first - 1)
        if not is_counted and _takes_the_name(name, own[0], unit, text, name.first in measured):
            return False
    if subject == "mounted bearing" or _is_split_roller(text):
        return True
    end = min([term.first for term in terms_in(text) if term.section == "serves"] or [len(tokens)])
    shaped = [term for term in terms_in(text) if term.section == "shapes" and term.first < end]
    shapes = {term.value.split()[0] for term in shaped}
    has_housing = any(_subject(name) == "housing" for name in names)
    is_alone = all(name.first in measured or name in own for name in [*names, *later])
    if subject == "housing":
        # A wall bracket and a lamp have such names too, so the text must say no more than this.
        is_plain = is_alone and support.has_bore and not support.has_unknown_words
        return is_plain and shapes == {"pillow-block"} and names[0].noun_first
    serves_bearing = any(_subject(name) in BEARING_SUBJECTS for name in later[:1])
    if has_housing and (shapes or serves_bearing):
        return True
    is_plain_word = tokens[own[0].first].text.isascii() and not own[0].noun_first
    if "insert" in shapes and (serves_bearing or not is_plain_word):
        return True
    # The tensioner of a belt and the strut of a car have bearings with such words too.
    is_borne_out = support.has_bore or not support.has_unknown_words
    if "pillow-block" in shapes or ("take-up" in shapes and is_alone):
        return is_borne_out
    return "flange" in shapes and support.has_bolts


def _is_split_roller(text: str) -> bool:
    """A split bearing is always mounted, although a solid cylindrical roller bearing is not."""
    is_split = any(term[2:4] == ("features", "split") for term in terms_in(text))
    return is_split and any(term[2:4] == ("features", "roller") for term in terms_in(text))


def _is_count(text: str, place: int) -> bool:
    is_word = any(term.first == place and term.section == "numbers" for term in terms_in(text))
    return is_word or tokens_in(text)[place].text.isdecimal()


def _takes_the_name(
    name: TradeTerm, opening: TradeTerm, unit: TradeTerm, text: str, is_measured: bool
) -> bool:
    """Whether `name` is what the part is, and the `unit` only what it is for or looks like."""
    tokens = tokens_in(text)
    is_turned = _end_of_clause(tokens, unit.first) < unit.stop
    if name.value in ("other bearing", "ball bearing"):
        is_near = name.first <= unit.stop + is_turned or (is_turned and unit.stop - unit.first < 4)
        has_longer = any(
            term.section == "units" and term.stop > unit.stop >= term.first
            for term in terms_in(text)
        )
        return is_near and not has_longer and not _is_split_roller(text)
    if name.value not in ("other part", "accessory", "hardware", "neighbour"):
        return False
    if name.first <= opening.first:
        # In `head pulley pillow block` and `roller bearing unit`, the last noun is the part.
        is_same_clause = _end_of_clause(tokens, name.first) > opening.first + is_turned
        return name.value != "neighbour" or name.noun_first or not is_same_clause
    # In `pillow block cover` it is the last noun too.
    follows = name.first == unit.stop and not is_measured and not name.noun_first
    return follows and name.value != "neighbour"
