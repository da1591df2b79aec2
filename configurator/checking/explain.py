"""A reading in words: its fields, what is wrong with it, and what to order instead."""

from functools import lru_cache

from configurator.checking.readings import Reading
from configurator.checking.verdict import Segment
from configurator.lines.configuration import PLACEHOLDER, Configuration, cache_by_fields
from configurator.lines.field_cache import FieldCache
from configurator.lines.findings import finding_for
from configurator.lines.form import Form
from configurator.lines.registry import registry
from configurator.results import Finding
from configurator.solver.repair import nearest


@lru_cache(maxsize=4096)
def _segments(form: Form, name: str, start: int) -> FieldCache[Segment]:
    """The segments that a field can be at this place in a code."""
    field = form.catalog.spec.fields[name]
    templates = " ".join([field.meaning, *(value.meaning for value in field.values.values())])

    def segment(unit: Configuration) -> Segment:
        value = unit.fields[name]
        return Segment(name, field.label, value, unit.meaning_of(name), start, start + len(value))

    return cache_by_fields(form, [name, *PLACEHOLDER.findall(templates)], segment)


def spell_out(reading: Reading) -> tuple[str, tuple[Segment, ...]]:
    """The canonical code, and its segments."""
    form, values, code, segments = reading.unit.form, reading.unit.fields, "", []
    for kind, text, _ in form.parts_to_print(values):
        if kind == "field":
            segments.append(_segments(form, text, len(code)).result_for(values))
            code += values[text]
        else:
            code += text
    if tail := reading.tail:
        code += reading.before_tail + tail
        start = len(code) - len(tail)
        segments.append(Segment("tail", "Tail", tail, "not in the catalog", start, len(code)))
    return code, tuple(segments)


def _of_additions(unit: Configuration) -> list[Finding]:
    catalog = unit.form.catalog
    if len(catalog.roots) == 1:
        return []
    message = f"Your own additions to the {catalog.spec.name} line are in use."
    return [Finding("catalog.additions", "note", message)]


def findings_of(reading: Reading) -> list[Finding]:
    unit, catalog = reading.unit, reading.unit.catalog
    if reading.status == "valid" and not (reading.broken or reading.joined_digits):
        return _of_additions(unit)
    findings = [finding_for(rule, unit) for rule in reading.broken if rule.status != "unknown"]
    for name in reading.unlisted:
        known = ", ".join(filter(None, unit.form.domains[name]))
        message = (
            f"{catalog.label(name)} {unit.fields[name]} is not in the catalog, which has {known}."
        )
        source = catalog.cite(catalog.spec.fields[name].source)
        findings.append(Finding("code.unlisted-value", "error", message, source, (name,)))
    for name in reading.doubled:
        message = f"{catalog.label(name)} is given twice; a code takes it once."
        source = catalog.cite(catalog.spec.fields[name].source)
        findings.append(Finding("code.given-twice", "error", message, source, (name,)))
    if reading.tail:
        message = (
            f"The catalog does not explain {reading.tail!r} after {unit.code}. "
            f"Ask {catalog.spec.maker} what it means before you order."
        )
        findings.append(Finding("code.tail", "warning", message, catalog.cite(None), ("tail",)))
    findings += _of_additions(unit)
    if reading.joined_digits:
        message = f"Digits that were typed apart are read together, as {unit.code}."
        findings.append(Finding("code.joined-digits", "warning", message))
    return findings


def suggestions_for(reading: Reading) -> list[Configuration]:
    """Valid codes for one that is not, best first."""
    unit = reading.unit
    for rule in reading.broken:
        if successor := rule.spec.successor:
            form = registry().lines[reading.line].forms[successor.form or unit.form.name]
            carried = {
                name: unit.fields[name] or form.defaults.get(name, "") for name in form.fields
            }
            current = {name: unit.render(template) for name, template in successor.set.items()}
            return nearest(Configuration(form, carried | current))
    return nearest(unit)
