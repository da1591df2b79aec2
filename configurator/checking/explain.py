"""A reading in words: its fields, what is wrong with it, and what to order instead."""

from functools import lru_cache

from configurator.checking.readings import Reading
from configurator.checking.verdict import Segment
from configurator.lines.findings import finding_for
from configurator.lines.form import PLACEHOLDER, Configuration, Form, Scoped
from configurator.lines.library import library
from configurator.results import Finding
from configurator.solver.repair import nearest


@lru_cache(maxsize=2048)
def _meanings(form: Form, name: str) -> Scoped:
    field = form.catalog.spec.fields[name]
    templates = " ".join([field.meaning, *(value.meaning for value in field.values.values())])
    return form.scoped([name, *PLACEHOLDER.findall(templates)], lambda unit: unit.meaning_of(name))


def segments_of(unit: Configuration, tail: str = "") -> tuple[Segment, ...]:
    segments = []
    start = 0
    for kind, text, _ in unit.arrangement:
        if kind == "field":
            _, key_of, meanings = _meanings(unit.form, text)
            value, label = unit[text], unit.catalog.spec.fields[text].label
            end = start + len(value)
            segments.append(Segment(text, label, value, meanings[key_of(unit)], start, end))
            start = end
        else:
            start += len(text)
    if tail:
        end = start + 1 + len(tail)
        segments.append(Segment("tail", "Tail", tail, "not in the catalog", start + 1, end))
    return tuple(segments)


def findings_of(reading: Reading) -> list[Finding]:
    unit, catalog = reading.unit, reading.unit.catalog
    findings = [finding_for(rule, unit) for rule in reading.broken if rule.status != "unknown"]
    for name in reading.strays:
        known = ", ".join(filter(None, unit.form.domains[name]))
        message = f"{catalog.label(name)} {unit[name]} is not in the catalog, which has {known}."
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
    if reading.joined_digits:
        message = f"Digits that were typed apart are read together, as {unit.code}."
        findings.append(Finding("code.joined-digits", "warning", message))
    return findings


def suggestions_for(reading: Reading) -> list[Configuration]:
    """Valid codes for one that is not, best first."""
    unit = reading.unit
    for rule in reading.broken:
        if successor := rule.spec.successor:
            form = library().lines[reading.line].forms[successor.form or unit.form.name]
            carried = {name: unit[name] or form.defaults.get(name, "") for name in form.fields}
            current = {name: unit.render(template) for name, template in successor.set.items()}
            return nearest(form.configure(carried | current))
    return nearest(unit)
