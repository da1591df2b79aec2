"""Put the reading of another maker's code into words."""

from collections.abc import Iterator, Sequence

from configurator.catalog.facts import Fact
from configurator.checking.verdict import OtherMaker, OtherReading, Verdict
from configurator.lines.findings import finding_for
from configurator.matching.references import ReferenceReading, maker_field_of
from configurator.results import Finding

# The facts that a code's marks spell. The user is told when no source confirms one.
_SPELLED_FACTS: tuple[Fact, ...] = ("shaft", "lock", "seal_type", "expansion")


def verdict_on_reference(text: str, readings: Sequence[ReferenceReading]) -> Verdict:
    """The verdict on a text with these readings. It names the first, and lists the others."""
    reading, *others = readings
    unit = reading.unit
    kind, bore_in = unit.part_kind, unit.bore_in
    assert kind is not None  # A code is not read unless its kind and its bore are known.
    assert bore_in is not None
    named = OtherMaker(reading.maker, reading.code, description_of(reading), kind, bore_in)
    message = (
        f"This is another maker's unit, {named.code} ({reading.maker_in_words}): "
        f"{named.description}. Its order code is not checked."
    )
    findings = [Finding("code.other-maker", "error", message), *doubts_about_reading(reading)]
    if others:
        also = " and ".join(f"{other.code} ({other.maker_in_words})" for other in others)
        is_one_line = all(other.line == reading.line for other in others)
        settles = "The shaft's size" if is_one_line else "The maker's name"
        message = f"The same text also reads as {also}. {settles} settles which."
        findings.append(Finding("code.shared", "note", message))
    return Verdict(
        input=text,
        status="unknown",
        findings=tuple(findings),
        other_readings=as_other_readings(others),
        other_maker=named,
    )


def as_other_readings(readings: Sequence[ReferenceReading]) -> tuple[OtherReading, ...]:
    return tuple(dict.fromkeys(OtherReading(each.line, each.code) for each in readings))


def description_of(reading: ReferenceReading) -> str:
    """The unit in plain words: its housing, its series and its shaft."""
    unit = reading.unit
    names = [*unit.form.fields_with("housing"), *unit.form.fields_with("series")]
    meanings = [unit.known_meaning_of(name) for name in names if unit.fields[name]]
    what = ", ".join(filter(None, meanings)) or unit.form.spec.title.lower()
    return f"{what}, {unit['shaft']} shaft"


def doubts_about_reading(reading: ReferenceReading) -> Iterator[Finding]:
    """What the user should know about how the code was read."""
    unit = reading.unit
    if reading.tail:
        message = (
            f"The suffix {reading.tail!r} is not explained, and the unit is read without it. "
            "It may change the seal, the material or the housing."
        )
        yield Finding("code.other-maker-suffix", "warning", message)
    if reading.article:
        message = f"{reading.article} is {reading.maker}'s article number for {reading.code}."
        yield Finding("code.article", "note", message, unit.source_of("article"))
    for name in _SPELLED_FACTS:
        if unit.evidence_of(name) == "unsourced":
            message = f"{unit.catalog.label(name)} is read as {unit.facts[name]}, with no source."
            yield Finding("code.other-maker-reading", "note", message, unit.source_of(name))
    field = maker_field_of(unit)
    if field and not unit.fields[field]:
        message = (
            "Many makers use this code, and their slots, outlines and ratings differ. "
            "Write the maker's name beside it to get that maker's own figures, if we have them."
        )
        yield Finding("code.any-maker", "note", message)
    yield from (finding_for(rule, unit) for rule in unit.broken_rules())
