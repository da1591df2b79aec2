"""Read a whole text as one code, and give the verdict on that reading."""

import re
from collections.abc import Mapping, Set
from fnmatch import translate
from functools import lru_cache
from typing import NamedTuple

from configurator.checking.explain import findings_of, spell_out
from configurator.checking.verdict import OtherReading, Segment, Verdict
from configurator.lines.catalog import Catalog
from configurator.lines.configuration import Configuration
from configurator.lines.product_line import ProductLine
from configurator.lines.registry import Registry
from configurator.matching.readings import LONGEST_CODE, Reader, Reading, digits_for_letters
from configurator.messages import InputName, Message
from configurator.nomenclature.text import normalise
from configurator.results import Finding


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

    @property
    def is_plausible(self) -> bool:
        return self.best is not None and self.best.is_plausible


def read_whole(text: str, line: str | None, beside: Set[str], reader: Reader) -> WholeText:
    """`line` is the id of the only line to read it in. `beside` is explained at `identify`."""
    if len(text) > LONGEST_CODE:
        return WholeText(text, "", beside, beside, [], None, None)
    typed = normalise(text)
    whole = _read_spelling(text, typed, line, beside, reader)
    # Each letter of BRG can be a suffix, but that word is never one.
    if whole.is_plausible and "BRG" not in typed:
        return whole
    # Imported here because most codes read as they stand, and need no vocabulary.
    from configurator.matching.spellings import respellings, without_names

    if (plain := without_names(typed, reader.installed)) != typed:
        whole = _read_spelling(text, plain, line, beside, reader)
    for spelling in () if whole.is_plausible else respellings(plain, reader.installed):
        other = _read_spelling(text, spelling.typed, line, beside, reader)
        if other.best is None or (spelling.adds_brand and other.best.line not in other.brand_lines):
            continue
        if other.is_plausible and not other.best.joined_digits:
            return other
        if not spelling.is_doubtful and (whole.best is None or not other.best.tail):
            whole = other
    for corrected in () if whole.is_plausible else digits_for_letters(whole.typed):
        meant = reader.best_reading(corrected, whole.hinted)
        if meant and meant.is_plausible and line in (None, meant.line):
            return whole._replace(with_digits=meant)
    return whole


def _read_spelling(
    text: str, spelling: str, line: str | None, beside: Set[str], reader: Reader
) -> WholeText:
    typed, brand_lines = reader.take_brand(spelling)
    brand_lines = brand_lines or beside
    hinted = {line} if line else brand_lines
    readings = reader.read(typed, hinted)
    best = readings[0] if readings and line in (None, readings[0].line) else None
    return WholeText(text, typed, brand_lines, hinted, readings, best, None)


def lines_that_may_share(whole: WholeText, installed: Registry) -> list[ProductLine]:
    """The reference lines that are worth trying on a code of ours. Most codes have none."""
    if whole.best is None or whole.hinted:
        return []
    unit = whole.best.unit
    patterns = _patterns_by_line(unit.catalog, installed)
    return [line for line, pattern in patterns.items() if pattern.match(unit.code)]


@lru_cache(maxsize=64)
def _patterns_by_line(ours: Catalog, installed: Registry) -> Mapping[ProductLine, re.Pattern[str]]:
    """A built-in reference line is not loaded unless our line says that it shares codes with it."""
    patterns = {}
    for line in installed.reference_lines.values():
        shared = ours.spec.shares_codes_with.get(line.id) if line.catalog.is_built_in else ["*"]
        if shared:
            patterns[line] = re.compile("|".join(map(translate, shared)))
    return patterns


def verdict_on(whole: WholeText, installed: Registry) -> tuple[Verdict, Configuration | None]:
    """The verdict on a text as one code. It is `unknown`, with no reason, if no line reads it."""
    if whole.with_digits:
        return _letter_for_digit(whole, whole.with_digits, installed), None
    if whole.best is None:
        return Verdict(whole.text, "unknown"), None
    return _verdict_on_reading(whole, whole.best, installed), whole.best.unit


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
        template = "The same text also reads as {named}. A brand word or {line} settles which."
        message = Message(template, named=named, line=InputName("line"))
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
