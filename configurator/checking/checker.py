"""`check`: the verdict on one code.

>>> verdict = check("za 2207")
>>> verdict.status, verdict.code, verdict.bore_in
('valid', 'ZA-2207', 2.4375)
"""

from collections.abc import Set
from functools import lru_cache

from configurator.caching import Memo
from configurator.checking.explain import findings_of, spell_out, suggestions_for
from configurator.checking.form_reading import Reading
from configurator.checking.other_makers import read_foreign
from configurator.checking.readings import Reader, reader_for
from configurator.checking.typos import digits_for_letters, one_letter_away
from configurator.checking.verdict import OtherReading, Segment, Verdict
from configurator.errors import InputError, quoted
from configurator.lines.configuration import Configuration
from configurator.lines.registry import Registry, registry
from configurator.nomenclature.text import normalise
from configurator.results import Finding

LONGEST_CODE = 200
# These words mean "bearing", although each of their letters can also be a suffix of a code.
BEARING_ABBREVIATIONS = ("BRG", "BRGS")

_MOST_GUESSES = 4


def check(text: str, line: str | None = None) -> Verdict:
    """Say whether `text` is a code that can be ordered, why, and what it means.

    With `line`, the text is read only as a code of that product line. A text that is not a code
    gets the status `unknown`; it does not raise an error.
    """
    installed = registry()
    if isinstance(text, str) and len(text) <= LONGEST_CODE:
        return _cached_verdicts(installed)[text, installed.id_of(line)]
    return identify(text, line, installed=installed)[0]


@lru_cache(maxsize=2)
def _cached_verdicts(installed: Registry) -> Memo[tuple[str, str | None], Verdict]:
    """Verdicts by text and line. Other catalogs give other verdicts, so each has its own cache."""
    return Memo(lambda question: identify(*question, installed=installed)[0])


def identify(
    text: str,
    line: str | None = None,
    *,
    beside: Set[str] = frozenset(),
    installed: Registry | None = None,
) -> tuple[Verdict, Configuration | None]:
    """The verdict, and the configuration behind it if a line could read the text.

    `beside` holds the lines of a brand that is named outside the text, as in a maker column.
    A caller that has already taken the registry passes it as `installed`. Its whole answer then
    comes from one set of catalogs, even if another thread calls `use_catalogs` meanwhile.
    """
    if not isinstance(text, str):
        raise InputError(f"code: {quoted(text)} is not text.", "code")
    installed = installed or registry()
    line_id = installed.id_of(line)
    if len(text) > LONGEST_CODE:
        message = f"The text has {len(text):,} characters; a code has at most {LONGEST_CODE}."
        return Verdict(text, "unknown", findings=(Finding("code.length", "error", message),)), None
    reader = reader_for(installed)
    typed, brand_lines = reader.take_brand(normalise(text))
    typed = _without_abbreviations(typed)
    brand_lines = brand_lines or beside
    hinted = {line_id} if line_id else brand_lines
    readings = reader.read(typed, hinted)
    best = readings[0] if readings and line_id in (None, readings[0].line) else None
    if best is None or not best.is_plausible:
        for corrected in digits_for_letters(typed):
            meant = reader.best_reading(corrected, hinted)
            if meant and meant.is_plausible and line_id in (None, meant.line):
                return _letter_for_digit(text, meant, installed), None
    if best is None:
        return _unknown(text, typed, reader, readings, hinted), None
    return _verdict_on(text, readings, brand_lines, hinted, installed), best.unit


def _without_abbreviations(typed: str) -> str:
    if "BRG" not in typed:
        return typed
    return normalise(" ".join(word for word in typed.split() if word not in BEARING_ABBREVIATIONS))


def _other_readings(readings: list[Reading]) -> tuple[OtherReading, ...]:
    others = [OtherReading(each.line, each.code) for each in readings if each.is_plausible]
    return tuple(dict.fromkeys(others))


def _verdict_on(
    text: str, readings: list[Reading], brand_lines: Set[str], hinted: Set[str], installed: Registry
) -> Verdict:
    """The verdict on the first of `readings`, which also names those of other lines."""
    reading = readings[0]
    unit, line, is_valid = reading.unit, reading.line, reading.status == "valid"
    findings = findings_of(reading)
    if brand_lines and line not in brand_lines:
        message = f"This is a code of {unit.catalog.spec.name}, not of the brand written beside it."
        findings.append(Finding("code.other-brand", "warning", message))
    others = _other_readings([other for other in readings if other.line != line])
    if others and line not in hinted:
        named = " and ".join(f"{_name_of(other.line, installed)} {other.code}" for other in others)
        message = f"The same text also reads as {named}. A brand word or --line settles which."
        findings.append(Finding("code.collision", "warning", message))
    # A text with a field written twice gets no canonical code, which would be another, valid one.
    code: str | None = None
    segments: tuple[Segment, ...] = ()
    if not reading.repeated_fields:
        code, segments = spell_out(reading)
    return Verdict(
        input=text,
        status=reading.status,
        availability=unit.availability if is_valid else None,
        line=line,
        code=code,
        bore_in=unit.bore_in,
        fields=segments,
        findings=tuple(findings),
        suggestions=() if is_valid else suggestions_for(reading, installed),
        other_readings=others,
        form=unit.form.name,
    )


def _name_of(line: str, installed: Registry) -> str:
    return installed.lines[line].catalog.spec.name


def _letter_for_digit(text: str, meant: Reading, installed: Registry) -> Verdict:
    message = f"A letter O or I stands where a digit belongs; {meant.code} may be meant."
    finding = Finding("code.letter-for-digit", "error", message, meant.unit.catalog.cite(None))
    suggestions = suggestions_for(meant, installed)
    return Verdict(text, "invalid", line=meant.line, findings=(finding,), suggestions=suggestions)


def _unknown(
    text: str, typed: str, reader: Reader, in_other_lines: list[Reading], hinted: Set[str]
) -> Verdict:
    """The verdict on a text that no line reads, or that the line asked for does not read."""
    installed = reader.installed
    names = [_name_of(line, installed) for line in installed.lines if line in hinted]
    message = f"This is not a code of {' or '.join(names) or 'these product lines'}."
    rule, source = "code.unknown", None
    suggestions: tuple[str, ...] = ()
    if not typed:
        message = "There is no code here."
    elif not hinted and typed.isdecimal():
        message = "A bare number belongs to many makers. Add the brand word, or --line."
    elif foreign := read_foreign(text):
        message += f" It reads as a {foreign.title}; `bearing interchange` finds its equivalents."
        rule, source = "code.other-maker", foreign.source
    elif hinted and not in_other_lines:
        # We guess only within a named line, because most unknown text is another maker's code.
        suggestions = _guesses(typed, reader, hinted)
    return Verdict(
        input=text,
        status="unknown",
        findings=(Finding(rule, "error", message, source),),
        suggestions=suggestions,
        other_readings=_other_readings(in_other_lines),
    )


def _guesses(typed: str, reader: Reader, lines: Set[str]) -> tuple[str, ...]:
    """The valid codes of these lines that differ from the text by one typo in its first letters."""
    readings = [reader.best_reading(spelling, lines) for spelling in one_letter_away(typed)]
    codes = [
        each.code for each in readings if each and each.status == "valid" and each.line in lines
    ]
    return tuple(dict.fromkeys(codes))[:_MOST_GUESSES]
