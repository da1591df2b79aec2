"""Read what a person types into a search box. It is rules and word lists, not a language model.

>>> from configurator.lines.registry import registry
>>> phrase = read_phrase("2 inch pilow block for the kiln, 500 rpm", registry())
>>> phrase.requirements, phrase.unread, phrase.corrections
({'bore': '2 in', 'housing': 'pillow-block', 'rpm': '500 rpm'}, ('kiln',), {'pilow': 'pillow'})
"""

import re
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cache, lru_cache

from configurator.errors import InputError
from configurator.inputs.application import Application
from configurator.inputs.declaration import inputs_of
from configurator.lines.registry import Registry
from configurator.matching.described import Description, read_description, resists_corrosion
from configurator.matching.readings import reader_for
from configurator.matching.vocabulary import (
    entries_of,
    folded,
    is_trade_word,
    languages,
    vocabulary_file,
)
from configurator.nomenclature.text import normalise
from configurator.quantities import LEAST_BARE_MM, Bore, figures_in, format_quantity, read_figure

_WORD = re.compile(r"(?<![\w-])[^\W\d_]+(?![\w-])")
_SHORTEST_MENDED, _SHORTEST_COMPLETED = 4, 3
_LEAST_LIKENESS = 0.78
_MINUS = "minus "
_DUTY_KEYS = {"force": "radial", "speed": "rpm", "time": "hours", "temperature": "temperature"}
# The keys of `select` that each stated dimension gives.
_DIMENSION_KEYS = {
    "centre_height": ("min_centre_height", "max_centre_height"),
    "spacing": ("bolt_spacing",),
    "travel_length": ("travel",),
}


@dataclass
class Phrase:
    """`requirements` are keys of `select`, with values as it reads them.

    `resists_corrosion` has no such key. `corrections` maps a typed word to how it was read.
    """

    requirements: dict[str, str | int | bool | list[str]] = field(default_factory=dict)
    resists_corrosion: bool = False
    unread: tuple[str, ...] = ()
    corrections: dict[str, str] = field(default_factory=dict)


def read_phrase(text: str, installed: Registry) -> Phrase:
    phrase = Phrase()
    text, duty = _take_duty(_in_figures(text))
    text = _WORD.sub(lambda word: _mended(word, installed, phrase.corrections), text)
    said = read_description(_replaced(text, "same_as"))
    unread = [word for word in said.unread if folded(word) not in _words("ignored")]
    unread, lines = _take_brands(unread, installed)
    bore = said.bore or _take_bare_bore(unread, said)
    stated = {
        "bore": bore and str(bore),
        "housing": said.housing,
        "bolts": said.bolts,
        "element": said.element,
        "split": said.split,
        "lock": said.lock,
        "expansion": said.expansion,
        "line": lines,
    }
    phrase.requirements = {key: value for key, value in stated.items() if value}
    for name, inches in said.dimensions.items():
        for key in _DIMENSION_KEYS.get(name, ()):
            phrase.requirements[key] = f"{inches:.4f} in"
        if name not in _DIMENSION_KEYS:
            unread.append(f"{name.replace('_', ' ')} {format_quantity(inches, 'in')}")
    phrase.requirements |= duty
    for key, value in list(phrase.requirements.items()):
        try:
            inputs_of(Application)[key].reader.read(value, key)
        except InputError:
            # A figure such as 0 rpm may be only half typed, so it is no error.
            unread.append(str(phrase.requirements.pop(key)))
    phrase.resists_corrosion = resists_corrosion(said.material)
    if said.material and not phrase.resists_corrosion and said.material != "cast-iron":
        unread.append(said.material.replace("-", " "))
    phrase.unread = tuple(unread)
    return phrase


@cache
def _words(section: str) -> frozenset[str]:
    return frozenset(map(folded, entries_of(vocabulary_file("search")[section])))


@cache
def _replacements(section: str) -> tuple[re.Pattern[str], dict[str, str]]:
    meanings = {
        entry: meaning
        for meaning, entries in vocabulary_file("search")[section].items()
        for entry in entries_of(entries)
    }
    longest_first = "|".join(map(re.escape, sorted(meanings, key=len, reverse=True)))
    pattern = rf"(?<![^\W\d])(?:{longest_first})(?![^\W\d])".replace(r"\ ", "[ -]")
    return re.compile(pattern, re.IGNORECASE), meanings


def _replaced(text: str, section: str) -> str:
    pattern, meanings = _replacements(section)
    text = pattern.sub(
        lambda found: f" {meanings.get(found[0].lower().replace('-', ' '), found[0])} ", text
    )
    return " ".join(text.split())


def _in_figures(text: str) -> str:
    """Sizes that are spoken, as figures.

    >>> _in_figures("one and seven sixteenths"), _in_figures("inch and a half")
    ('1 7/16', '1 1/2 inch')
    """
    text = _replaced(text, "numbers")
    text = re.sub(r"(\d+) (/\d+)", r"\1\2", text)
    text = re.sub(r"(?i)(?:\b(\d+) )?\b(?:an )?inch(?:es)? and (\d+/\d+)", _inches_and, text)
    return re.sub(r"(?i)(?<=\d) (?:and|&) (?=\d+/\d)", " ", text)


def _inches_and(found: re.Match[str]) -> str:
    return f"{found[1] or 1} {found[2]} inch"


def _take_duty(text: str) -> tuple[str, dict[str, str]]:
    """The text without its loads, speed, life and temperature, and those by their keys."""
    duty: dict[str, str] = {}
    pieces, done = [], 0
    # No sign is read inside a text, so a minus becomes a word for the time being.
    text = re.sub(r"(?<!\S)[-−](?=\d+ ?°?[FCfc]\b)", _MINUS, text)
    for figure in figures_in(text, spaced=False):
        key = _DUTY_KEYS.get(figure.unit.kind if figure.unit else "")
        before, after = text[done : figure.start], text[figure.end :]
        if key is None:
            continue
        if key == "radial":
            words_before, words_after = before.lower().split()[-2:], after.lower().split()[:1]
            is_named_after = not _words("thrust").isdisjoint(words_after) and not any(
                figures_in(after)
            )
            if is_named_after or not _words("thrust").isdisjoint(words_before):
                key = "thrust"
        if key not in duty:
            sign = "-" if before.endswith(_MINUS) else ""
            duty[key] = f"{sign}{figure.digits} {figure.label}"
            pieces.append(before.removesuffix(_MINUS))
            done = figure.end
    return " , ".join([*pieces, text[done:]]), duty


@lru_cache(maxsize=2)
def _known_words(installed: Registry) -> list[str]:
    """The words that a slip is mended to, English first. Abbreviations are too short to guess."""
    files = sorted(languages(), key=lambda each: "pillow" not in str(each["units"]))
    entries = [
        entry
        for language in files
        for section in ("units", "shapes", "materials", "locks", "features")
        for entry in language.get(section, {}).values()
    ]
    entries += [*vocabulary_file("search")["same_as"].values(), vocabulary_file("search")["mended"]]
    entries += reader_for(installed).lines_by_brand
    words = _WORD.findall(folded(" ".join(entries)).replace("*", ""))
    return [word for word in dict.fromkeys(words) if len(word) >= _SHORTEST_MENDED]


def _mended(found: re.Match[str], installed: Registry, corrections: dict[str, str]) -> str:
    word = found[0]
    meant = _meant(folded(word), found.end() == len(found.string), installed)
    if meant:
        corrections[word] = meant
    return meant or word


@lru_cache(maxsize=4096)
def _meant(word: str, is_last: bool, installed: Registry) -> str | None:
    """The word of the trade that an unknown word is a slip of, or that is still being typed."""
    known = _known_words(installed)
    if len(word) < _SHORTEST_COMPLETED or word in known or word in _words("ignored"):
        return None
    is_brand = word.upper() in reader_for(installed).lines_by_brand
    if is_brand or is_trade_word(word) or word in _words("left_alone"):
        return None
    if is_last and (begun := [each for each in known if each.startswith(word)]):
        return begun[0]
    # A slip seldom changes the first letter, and this keeps `range` from becoming `flange`.
    alike = [each for each in known if each[0] == word[0] and abs(len(each) - len(word)) <= 2]
    swapped = [each for each in alike if sorted(each) == sorted(word)]
    near = swapped or get_close_matches(word, alike, n=1, cutoff=_LEAST_LIKENESS)
    return near[0] if near else None


def _take_brands(words: list[str], installed: Registry) -> tuple[list[str], list[str]]:
    """The words that are no brand of ours, and the lines that the others name."""
    rest, lines = reader_for(installed).take_brand(normalise(" ".join(words)))
    left = [word for word in words if not lines or normalise(word) in rest]
    return left, [line for line in installed.lines if line in lines]


def _take_bare_bore(unread: list[str], said: Description) -> Bore | None:
    """In a search, a size that has no other meaning is the shaft, as in `50mm fan shaft`."""
    for word in unread:
        figure = read_figure(word)
        if figure is None or figure.number <= 0 or not (said.housing or len(unread) == 1):
            continue
        symbol = figure.unit.symbol if figure.unit else figure.label
        if symbol in ("", "in", "mm"):
            unread.remove(word)
            is_metric = symbol == "mm" or (not symbol and figure.number >= LEAST_BARE_MM)
            return Bore.from_mm(figure.number) if is_metric else Bore(figure.number)
    return None
