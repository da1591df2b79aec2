"""Put a reading into words: its fields, and what is wrong with it."""

from functools import lru_cache

from configurator.catalog.templates import PLACEHOLDER
from configurator.checking.verdict import Segment
from configurator.lines.configuration import Configuration, cache_by_fields
from configurator.lines.doubts import doubt_findings
from configurator.lines.field_cache import FieldCache
from configurator.lines.findings import finding_for
from configurator.lines.form import Form
from configurator.matching.readings import Reading
from configurator.results import Finding


@lru_cache(maxsize=4096)
def _segment_cache(form: Form, name: str, start: int) -> FieldCache[Segment]:
    """The segments for the field `name` when it begins at the position `start` of a code."""
    field = form.catalog.spec.fields[name]
    templates = " ".join(field.meanings)

    def segment(unit: Configuration) -> Segment:
        value = unit.fields[name]
        return Segment(name, field.label, value, unit.meaning_of(name), start, start + len(value))

    return cache_by_fields(form, [name, *PLACEHOLDER.findall(templates)], segment)


def spell_out(reading: Reading) -> tuple[str, tuple[Segment, ...]]:
    """The canonical code, and a segment that explains each of its fields."""
    form, values = reading.unit.form, reading.unit.fields
    code, segments = "", []
    for part in form.parts_to_print(values):
        if part.kind == "field":
            segments.append(_segment_cache(form, part.text, len(code)).result_for(values))
            code += values[part.text]
        else:
            code += part.text
    if tail := reading.tail:
        code += reading.tail_separator + tail
        start = len(code) - len(tail)
        segments.append(Segment("tail", "Tail", tail, "not in the catalog", start, len(code)))
    return code, tuple(segments)


def findings_of(reading: Reading) -> list[Finding]:
    """The reasons for a reading's status, and the advice that goes with its code."""
    unit, catalog = reading.unit, reading.unit.catalog
    findings = [finding_for(rule, unit) for rule in reading.broken if rule.status != "unknown"]
    for name in reading.unlisted_fields:
        known = ", ".join(filter(None, unit.form.domains[name]))
        message = (
            f"{catalog.label(name)} {unit.fields[name]} is not in the catalog, which has {known}."
        )
        source = catalog.cite(catalog.spec.fields[name].source)
        findings.append(Finding("code.unlisted-value", "error", message, source, (name,)))
    for name in reading.repeated_fields:
        message = f"{catalog.label(name)} is given twice; a code takes it once."
        source = catalog.cite(catalog.spec.fields[name].source)
        findings.append(Finding("code.given-twice", "error", message, source, (name,)))
    if reading.tail:
        message = (
            f"The catalog does not explain {reading.tail!r} after {unit.code}. "
            f"Ask {catalog.spec.maker} what it means before you order."
        )
        findings.append(Finding("code.tail", "warning", message, catalog.cite(None), ("tail",)))
    if len(catalog.roots) > 1:
        message = f"Your own additions to the {catalog.spec.name} line are in use."
        findings.append(Finding("catalog.additions", "note", message))
    findings += doubt_findings(unit)
    if reading.article:
        message = f"{reading.article} is {catalog.spec.maker}'s article number for {unit.code}."
        findings.append(Finding("code.article", "note", message, unit.source_of("article")))
    if reading.joined_digits:
        message = f"Digits that were typed apart are read together, as {unit.code}."
        findings.append(Finding("code.joined-digits", "warning", message))
    return findings
