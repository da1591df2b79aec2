"""Read a whole text as one code, and give the verdict on that reading."""

import re
from collections.abc import Set
from typing import NamedTuple

from configurator.checking.explain import findings_of, spell_out
from configurator.checking.typos import corrections_of
from configurator.checking.verdict import OtherReading, Segment, Verdict
from configurator.lines.configuration import Configuration
from configurator.lines.registry import Registry
from configurator.matching.readings import LONGEST_CODE, Reader, Reading, digits_for_letters
from configurator.matching.words import BEARING_ABBREVIATIONS, is_ordinary, looks_like_suffix
from configurator.nomenclature.text import normalise
from configurator.results import Finding

_WORD_SEPARATOR = re.compile(r"[ ,;:(]")


class WholeText(NamedTuple):
    """A text, and what the lines make of all of it as one code."""

    text: str
    # The text, normalised and without its brand words.
    typed: str
    # The lines of the brand that is named, and the lines that the code most likely belongs to.
    brand_lines: Set[str]
    hinted: Set[str]
    # The readings of all lines, and the best of them if it is in the line that was asked for.
    readings: list[Reading]
    best: Reading | None
    # The reading that the text would have with digits in place of its letters O and I.
    with_digits: Reading | None
    # Suggestions take far longer than a reading, so a caller may do without them.
    suggest: bool = True

    def is_one_code(self, reader: Reader) -> bool:
        """Whether the text is a code with no description beside it.

        A tail is the unexplained end of a code, so it can swallow the words that follow one.
        Those words stay in the code if they look like suffixes, or like mistyped parts of it.
        """
        if self.with_digits or self.best is None:
            return self.with_digits is not None
        if not self.best.tail:
            # The letters of a word such as BAR can each be a suffix, but seldom all together.
            last = self.typed.rpartition(" ")[2]
            is_english = len(last) > 2 and last.isalpha() and is_ordinary(last)
            return self.best.status != "invalid" or not is_english
        _, *words = _WORD_SEPARATOR.split(self.best.tail_separator + self.best.tail)
        if "/" in self.best.tail or any(map(reader.may_read, words)):
            return False
        if all(map(looks_like_suffix, words)):
            return True
        may_be_mistyped = all(word.isalpha() and not is_ordinary(word) for word in words)
        return may_be_mistyped and bool(
            corrections_of(self.typed, (reader.installed.lines[self.best.line],))
        )


def read_whole(text: str, line: str | None, beside: Set[str], reader: Reader) -> WholeText:
    """`line` is the id of the only line to read it in. `beside` is explained at `identify`."""
    if len(text) > LONGEST_CODE:
        return WholeText(text, "", beside, beside, [], None, None)
    typed, brand_lines = reader.take_brand(normalise(text))
    typed = without_abbreviations(typed)
    brand_lines = brand_lines or beside
    hinted = {line} if line else brand_lines
    readings = reader.read(typed, hinted)
    best = readings[0] if readings and line in (None, readings[0].line) else None
    if best is None or not best.is_plausible:
        for corrected in digits_for_letters(typed):
            meant = reader.best_reading(corrected, hinted)
            if meant and meant.is_plausible and line in (None, meant.line):
                return WholeText(text, typed, brand_lines, hinted, readings, best, meant)
    return WholeText(text, typed, brand_lines, hinted, readings, best, None)


def verdict_on(whole: WholeText, installed: Registry) -> tuple[Verdict, Configuration | None]:
    """The verdict on a text as one code. It is `unknown`, with no reason, if no line reads it."""
    if whole.with_digits:
        return _letter_for_digit(whole, whole.with_digits, installed), None
    if whole.best is None:
        return Verdict(whole.text, "unknown"), None
    return _verdict_on_reading(whole, whole.best, installed), whole.best.unit


def without_abbreviations(typed: str) -> str:
    if "BRG" not in typed:
        return typed
    return normalise(" ".join(word for word in typed.split() if word not in BEARING_ABBREVIATIONS))


def other_readings(readings: list[Reading]) -> tuple[OtherReading, ...]:
    others = [OtherReading(each.line, each.code) for each in readings if each.is_plausible]
    return tuple(dict.fromkeys(others))


def _verdict_on_reading(whole: WholeText, reading: Reading, installed: Registry) -> Verdict:
    unit, line, is_valid = reading.unit, reading.line, reading.status == "valid"
    findings = findings_of(reading)
    if whole.brand_lines and line not in whole.brand_lines:
        message = f"This is a code of {unit.catalog.spec.name}, not of the brand written beside it."
        findings.append(Finding("code.other-brand", "warning", message))
    others = other_readings([other for other in whole.readings if other.line != line])
    if others and line not in whole.hinted:
        named = " and ".join(f"{_name_of(other.line, installed)} {other.code}" for other in others)
        message = f"The same text also reads as {named}. A brand word or --line settles which."
        findings.append(Finding("code.collision", "warning", message))
    # A text with a field written twice gets no canonical code, which would be another, valid one.
    code: str | None = None
    segments: tuple[Segment, ...] = ()
    if not reading.repeated_fields:
        code, segments = spell_out(reading)
    return Verdict(
        input=whole.text,
        status=reading.status,
        availability=unit.availability if is_valid else None,
        line=line,
        code=code,
        bore_in=unit.bore_in,
        fields=segments,
        findings=tuple(findings),
        suggestions=() if is_valid else _suggestions(reading, whole, installed),
        other_readings=others,
        form=unit.form.name,
    )


def _name_of(line: str, installed: Registry) -> str:
    return installed.lines[line].catalog.spec.name


def _suggestions(reading: Reading, whole: WholeText, installed: Registry) -> tuple[str, ...]:
    if not whole.suggest:
        return ()
    # Imported here because checking a valid code needs no solver.
    from configurator.checking.suggestions import suggestions_for

    return suggestions_for(reading, whole.typed, installed)


def _letter_for_digit(whole: WholeText, meant: Reading, installed: Registry) -> Verdict:
    message = f"A letter O or I stands where a digit belongs; {meant.code} may be meant."
    finding = Finding("code.letter-for-digit", "error", message, meant.unit.catalog.cite(None))
    suggestions: tuple[str, ...] = (meant.code,)
    if meant.status != "valid":
        suggestions = _suggestions(meant, whole, installed)
    return Verdict(
        whole.text, "invalid", line=meant.line, findings=(finding,), suggestions=suggestions
    )
