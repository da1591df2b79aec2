"""`find`: the codes inside a description.

A code is the longest run of words that a grammar reads whole. Since prose is full of letters
and numbers, a short or faulty code counts only with something else to speak for it.
"""

import re
from collections.abc import Iterator, Set
from dataclasses import dataclass, replace
from typing import NamedTuple

from configurator.checking.checker import FOR_BEARING, identify
from configurator.checking.prose import Word, has_digit, words_of
from configurator.checking.readings import DISTINCTIVE_LENGTH, Reading, reader_for
from configurator.checking.statements import disagreements, states_bore_of
from configurator.checking.typos import digits_for_letters
from configurator.checking.verdict import Verdict
from configurator.errors import InputError, quoted
from configurator.lines.configuration import Configuration
from configurator.lines.registry import registry
from configurator.nomenclature.text import normalise, squeeze
from configurator.results import attributes_of

LONGEST_TEXT = 32_767

_MOST_WORDS = 7
_REACH = 12  # the words before a code that can say whose it is
_NEAR = 120  # the characters on either side of a code that can describe it
_BEARING_WORD = re.compile(r"(?i)\b(?:BRGS?|BEARINGS?|PILLOW|FLANGE|TAKE.?UP|INSERT|CARTRIDGE)\b")
_RELATION = re.compile(
    r"FOR|FITS?|WAS|NOT|REPLAC\w+|REPL|SUPERSED\w+|INSTEAD|FORMERLY|PREVIOUSLY|OLD|ALT|ALTERNAT\w+"
    r"|EQUIV\w*|INTERCHANGE\w*|SIMILAR|LIKE|SAME|XREF|SUITS?"
)
_FILLER = re.compile("BY|OF|TO|AS|WITH|THE|AN?|P/N|PN|PART|NO")
# A short word after a code may be a suffix that the catalog lacks, unless it is plainly a word.
_SUFFIX = re.compile(r"[A-Z]{1,3}|\d\d|[A-Z]{1,2}\d{1,2}|\d{1,2}[A-Z]{1,2}")
_ORDINARY = re.compile(
    r"[^AEIOU][AEIOU][^AEIOU]|[AI][NST]|O[FKNR]|[NT]O|BY|IF|UP|WE|X\d*|\d+X|AND|ARE|THE|USE|OLD|ONE"
    r"|TWO|OFF|OUT|ALL|ALT|END|SEE|DUE|OEM|BRG|BLK|PB|PLW|FLG|TU|EA|PCS?|QTY|EXP|STD|[HM]D|ID|OD|DIA"
    r"|PN|[LR]H|N?DE"
)


@dataclass(frozen=True)
class Found(Verdict):
    """The verdict on `input`, which is `text[start:end]`.

    `aside` marks a code that the text only refers to, as in `grease for ZA2207`.
    """

    start: int = 0
    end: int = 0
    aside: bool = False


class _Run(NamedTuple):
    """The words from `first` up to `past`, and how they read."""

    first: int
    past: int
    reading: Reading


def find(text: str, line: str | None = None) -> tuple[Found, ...]:
    """The codes in a description, in order, each with its verdict and place.

    A bore, bolt count or expansion type that the text states against a code gives a warning.
    """
    if not isinstance(text, str):
        raise InputError(f"text: {quoted(text)} is not text.", "text")
    if len(text) > LONGEST_TEXT:
        raise InputError(f"text: it has more than {LONGEST_TEXT:,} characters, the limit.", "text")
    return tuple(found for found, _ in find_units(text, registry().id_of(line)))


def find_units(
    text: str, line: str | None, beside: Set[str] = frozenset()
) -> list[tuple[Found, Configuration | None]]:
    """`find`, with each code's configuration. `beside` is as for `identify`."""
    return list(_Search(text, line, beside).found()) if has_digit(text) else []


class _Search:
    def __init__(self, text: str, line: str | None, beside: Set[str]) -> None:
        self._text, self._line = text, line
        self._reader = reader_for(registry())
        self._words = words_of(text, self._reader)
        self._beside = {line} if line else beside
        self._about_bearings = bool(_BEARING_WORD.search(text))
        self._about_inserts = "INSERT" in text.upper()
        self._named = frozenset().union(*[word.lines for word in self._words])

    def found(self) -> Iterator[tuple[Found, Configuration | None]]:
        runs = list(self._runs())
        words = self._words
        for number, run in enumerate(runs):
            following = runs[number + 1].first if number + 1 < len(runs) else len(words)
            past = run.past + (run.past < following and self._is_suffix(run))
            start, end = words[run.first].start, words[past - 1].end
            owner = self._owner(run.first, run.past)
            brand = owner.lines if owner else self._hints(None) & {run.reading.line}
            verdict, unit = identify(self._text[start:end], self._line, beside=brand)
            if verdict.status == "unknown":
                continue
            # Words between two codes describe the first.
            limit = words[following].start if following < len(words) else len(self._text)
            about = self._text[end : min(limit, end + _NEAR)]
            if number == 0:
                about = f"{self._text[max(start - _NEAR, 0) : start]} ; {about}"
            aside = self._is_aside(run.first)
            doubts = disagreements(about, unit) if unit is not None and not aside else ()
            values = attributes_of(replace(verdict, findings=(*verdict.findings, *doubts)))
            yield Found(**values, start=start, end=end, aside=aside), unit

    def _runs(self) -> Iterator[_Run]:
        first, taken = 0, 0
        while first < len(self._words):
            run = self._longest(first)
            if run and self._is_credible(run, after_code=first == taken):
                yield run
                first = taken = run.past
            else:
                first += 1

    def _longest(self, first: int) -> _Run | None:
        """The longest run from this word that reads whole, or else the shortest with a tail."""
        best: _Run | None = None
        typed = ""
        for past, word in enumerate(self._words[first : first + _MOST_WORDS], first + 1):
            if word.is_maker or word.plain or (typed and not word.joined):
                break
            if best and self._is_remark(first, past - 1):
                break
            typed = f"{typed} {word.typed}".lstrip()
            reading = self._read(typed, first, past) if has_digit(typed) else None
            if reading and (best is None or self._improves(reading, best.reading, word)):
                best = _Run(first, past, reading)
        # `2 x ZA2207` and `type A ZA2207` have no prefix.
        lone_letter = best and len(self._words[first].typed) == 1 and best.past > first + 1
        return None if lone_letter and self._longest(first + 1) else best

    @staticmethod
    def _improves(longer: Reading, shorter: Reading, added: Word) -> bool:
        if longer.tail or longer.doubled:
            return False
        if _ORDINARY.fullmatch(added.typed) and longer.status != "valid":
            return False
        return not longer.joined_digits or shorter.status != "valid"

    def _is_remark(self, first: int, place: int) -> bool:
        """Whether a word after the code at `first` is set apart from it, by case or by a dash."""
        code, before, word = self._words[first], self._words[place - 1], self._words[place]
        lower = [self._text[each.start : each.end].islower() for each in (code, word)]
        recased = lower[1] and not lower[0] and word.typed.isalpha()
        if word.typed in FOR_BEARING or (recased and _ORDINARY.fullmatch(word.typed)):
            return True
        return (recased or word.start - before.end > 1) and self._runs_on(place)

    def _runs_on(self, place: int) -> bool:
        after = self._words[place + 1 : place + 2]
        return any(word.joined and word.typed.isalpha() and len(word.typed) > 3 for word in after)

    def _read(self, typed: str, first: int, past: int) -> Reading | None:
        if "-" in typed and not typed[:1].isdigit() and len(typed) > 8:
            typed, glued = self._reader.take_brand(typed)
        else:
            glued = frozenset()
        slips = digits_for_letters(typed) if past == first + 1 else ()
        for spelling in filter(self._reader.may_read, (typed, *slips)):
            hints = glued or self._hints(self._owner(first, past))
            for reading in self._reader.read(spelling, hints)[:1]:
                sound = spelling == typed or not (reading.tail or reading.status == "invalid")
                if sound and self._line in (None, reading.line):
                    return reading
        return None

    def _hints(self, owner: Word | None) -> Set[str]:
        return (owner and not self._line and owner.lines) or self._beside or self._named

    def _owner(self, first: int, past: int) -> Word | None:
        """The maker named before these words with no other code between, or right after them."""
        words, parted = self._words, False
        for place in range(first - 1, max(first - 1 - _REACH, -1), -1):
            word = words[place]
            parted = parted or not words[place + 1].joined
            if word.is_maker:
                return word
            if _RELATION.fullmatch(word.typed) or (parted and word.is_code_like):
                break
        after = words[past : past + 2]
        if (
            after
            and after[0].is_maker
            and not (after[1:] and after[1].joined and after[1].is_code_like)
        ):
            return after[0]
        return None

    def _is_credible(self, run: _Run, after_code: bool) -> bool:
        first, past, reading = run
        words, unit = self._words, reading.unit
        owner = self._owner(first, past)
        if owner and owner.other_maker:
            return False
        before = words[first - 1] if first and words[first].joined else None
        branded = reading.line in self._hints(owner)
        plausible = past == first + 1 or self._about_bearings
        typed = normalise(self._text[words[first].start : words[past - 1].end])
        if not any(map(str.isalpha, typed)):  # such as the insert 2-13, or a date
            named = branded and bool((before and before.lines) or self._about_inserts)
            return (
                named and not reading.tail and reading.status == "valid" and reading.code == typed
            )
        if len(squeeze(unit.code)) >= DISTINCTIVE_LENGTH and not unit.form.spec.exact_spelling:
            return branded or reading.status != "invalid" or plausible
        if before and before.is_code_like and not before.typed.isdecimal() and not after_code:
            return False  # the SC 100 of `P2B SC 100`
        end = words[past - 1].end
        if branded or states_bore_of(self._text[end : end + _NEAR], unit):
            return True
        sound = reading.status == "valid" and not reading.tail
        return sound and plausible

    def _is_suffix(self, run: _Run) -> bool:
        word = self._words[run.past]
        if not word.joined or word.amount or word.is_maker or self._is_remark(run.first, run.past):
            return False
        return bool(_SUFFIX.fullmatch(word.typed)) and not _ORDINARY.fullmatch(word.typed)

    def _is_aside(self, first: int) -> bool:
        for word in reversed(self._words[max(first - 4, 0) : first]):
            if not word.is_maker and not _FILLER.fullmatch(word.typed):
                return bool(_RELATION.fullmatch(word.typed))
        return False
