"""`check`: the verdict on one code."""

from collections.abc import Set
from dataclasses import replace

from configurator.checking.explain import findings_of, spell_out, suggestions_for
from configurator.checking.other_makers import read_foreign
from configurator.checking.readings import Reader, Reading, reader_for
from configurator.checking.typos import digits_for_letters, one_letter_away
from configurator.checking.verdict import OtherReading, Verdict
from configurator.errors import InputError, quoted
from configurator.lines.configuration import Configuration
from configurator.lines.registry import registry
from configurator.nomenclature.text import normalise
from configurator.results import Finding

LONGEST_CODE = 200
# These stand for "bearing", though each of their letters can be a suffix.
FOR_BEARING = ("BRG", "BRGS")


def check(text: str, line: str | None = None) -> Verdict:
    """Say whether `text` is a code that can be ordered, why, and what it means.

    `line` holds the reading to one product line. No text raises an error.
    """
    return identify(text, line)[0]


def identify(
    text: str, line: str | None = None, *, beside: Set[str] = frozenset()
) -> tuple[Verdict, Configuration | None]:
    """The verdict, and the configuration behind it if a line could read the text.

    `beside` holds the lines of a brand that is named outside the text, as in a maker column.
    """
    if not isinstance(text, str):
        raise InputError(f"code: {quoted(text)} is not text.", "code")
    lines = registry()
    only = lines.id_of(line)
    if len(text) > LONGEST_CODE:
        message = f"The text has {len(text):,} characters; a code has at most {LONGEST_CODE}."
        return Verdict(text, "unknown", findings=(Finding("code.length", "error", message),)), None
    reader = reader_for(lines)
    typed, branded = reader.take_brand(normalise(text))
    if "BRG" in typed:
        typed = normalise(" ".join(w for w in typed.split() if w not in FOR_BEARING))
    branded = branded or beside
    hinted = {only} if only else branded
    readings = reader.read(typed, hinted)
    best = readings[0] if readings and (not only or readings[0].line == only) else None
    if best is None or best.tail or best.status == "invalid":
        for fixed in digits_for_letters(typed):
            for meant in reader.read(fixed, hinted)[:1]:
                if not meant.tail and meant.status != "invalid" and only in (None, meant.line):
                    return _letter_for_digit(text, meant), None
    if best is None:
        return _unknown(text, typed, reader, readings, hinted), None
    return _judge(text, best, readings[1:], branded, hinted), best.unit


def _others(readings: list[Reading]) -> tuple[OtherReading, ...]:
    whole = [reading for reading in readings if not reading.tail and reading.status != "invalid"]
    return tuple(dict.fromkeys(OtherReading(reading.line, reading.code) for reading in whole))


def _judge(
    text: str, reading: Reading, rest: list[Reading], branded: Set[str], hinted: Set[str]
) -> Verdict:
    unit, valid, line = reading.unit, reading.status == "valid", reading.line
    findings = findings_of(reading)
    if branded and line not in branded:
        message = f"This is a code of {unit.catalog.spec.name}, not of the brand written beside it."
        findings.append(Finding("code.other-brand", "warning", message))
    # With a field written twice, the canonical spelling would be another, valid code.
    code, segments = (None, ()) if reading.doubled else spell_out(reading)
    others = _others([other for other in rest if other.line != line]) if rest else ()
    if others and line not in hinted:
        named = " and ".join(f"{_name_of(other.line)} {other.code}" for other in others)
        message = f"The same text also reads as {named}. A brand word or --line settles which."
        findings.append(Finding("code.collision", "warning", message))
    return Verdict(
        text,
        reading.status,
        unit.availability if valid else None,
        line,
        code,
        unit.bore_in,
        segments,
        tuple(findings),
        () if valid else tuple(other.code for other in suggestions_for(reading)),
        others,
        unit.form.name,
    )


def _name_of(line: str) -> str:
    return registry().lines[line].catalog.spec.name


def _letter_for_digit(text: str, meant: Reading) -> Verdict:
    message = f"A letter O or I stands where a digit belongs; {meant.code} may be meant."
    finding = Finding("code.letter-for-digit", "error", message, meant.unit.catalog.cite(None))
    suggestions = tuple(unit.code for unit in suggestions_for(meant))
    return Verdict(text, "invalid", line=meant.line, findings=(finding,), suggestions=suggestions)


def _unknown(
    text: str, typed: str, reader: Reader, elsewhere: list[Reading], hinted: Set[str]
) -> Verdict:
    verdict = Verdict(text, "unknown", other_readings=_others(elsewhere))
    names = [_name_of(line) for line in registry().lines if line in hinted]
    message = f"This is not a code of {' or '.join(names) or 'these product lines'}."
    if not typed:
        message = "There is no code here."
    elif not hinted and typed.isdecimal():
        message = "A bare number belongs to many makers. Add the brand word, or --line."
    elif foreign := read_foreign(text):
        message += f" It reads as a {foreign.title}; `bearing interchange` finds its equivalents."
        finding = Finding("code.other-maker", "error", message, foreign.source)
        return replace(verdict, findings=(finding,))
    elif hinted and not elsewhere:
        # Only a named line is worth guessing at: most unknown text is another maker's code.
        near = [r for each in one_letter_away(typed) for r in reader.read(each, hinted)[:1]]
        codes = [r.code for r in near if r.status == "valid" and r.line in hinted]
        verdict = replace(verdict, suggestions=tuple(dict.fromkeys(codes))[:4])
    return replace(verdict, findings=(Finding("code.unknown", "error", message),))
