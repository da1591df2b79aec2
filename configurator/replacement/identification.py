"""Work out which unit a user's code stands for, even if it is old, incomplete or foreign."""

from dataclasses import replace

from configurator.catalog.facts import MOUNTING
from configurator.checking.checker import identify, read_references
from configurator.checking.reference_reading import ReferenceReading
from configurator.checking.verdict import Verdict
from configurator.lines.configuration import Configuration
from configurator.lines.registry import Registry
from configurator.replacement.mounting import mounting_of
from configurator.replacement.original import Original
from configurator.results import Finding


def read_original(text: str, line: str | None, installed: Registry) -> Original:
    """The unit that `text` names. If there is none, the findings of the result say why."""
    verdict, unit = identify(text, line, installed=installed)
    if verdict.status == "valid":
        return Original(unit, findings=verdict.findings)
    if verdict.other_maker is not None:
        return _of_another_maker(read_references(text, installed)[0], verdict)
    old = Original(unit, verdict.status, verdict.findings, suggestions=verdict.suggestions)
    if unit is not None and verdict.status == "unconfirmed":
        return _unconfirmed(old, unit)
    if unit is not None and verdict.status == "incomplete":
        return _incomplete(old, unit, installed)
    if unit is not None and verdict.status == "obsolete":
        return _obsolete(old, unit, installed)
    return replace(old, unit=None)


def _suggested(old: Original, unit: Configuration, installed: Registry) -> list[Configuration]:
    """The valid codes that `check` suggests for the same shaft."""
    units = [identify(code, unit.catalog.id, installed=installed)[1] for code in old.suggestions]
    return [each for each in units if each is not None and each["shaft"] == unit["shaft"]]


def _unconfirmed(old: Original, unit: Configuration) -> Original:
    """An unconfirmed seal or choice leaves the housing as it is, but anything else may not."""
    warnings = [finding for finding in old.findings if finding.severity == "warning"]
    unconfirmed_fields = {name for finding in warnings for name in finding.fields}
    if unconfirmed_fields <= set(unit.form.fields_with("seal", "choice")):
        return old
    message = (
        "The catalog does not confirm this code, so the unit may differ from the tables. "
        "No match is graded bolt-on; measure the unit, or ask its maker."
    )
    finding = Finding("interchange.special", "warning", message)
    return replace(old, may_be_special=True).with_findings(finding)


def _incomplete(old: Original, unit: Configuration, installed: Registry) -> Original:
    completions = [
        each
        for each in _suggested(old, unit, installed)
        if all(each.fields[name] == value for name, value in unit.choices.items() if value)
    ]
    old = _with_errors_as_warnings(old)
    if unit["earlier_design"] == "yes":
        return _of_earlier_design(old, unit.code, completions[0] if len(completions) == 1 else unit)
    if len(completions) != 1:
        return old
    message = f"The code is read as {completions[0].code}, its only completion."
    finding = Finding("interchange.completed", "note", message)
    return replace(old, unit=completions[0]).with_findings(finding)


def _of_earlier_design(old: Original, code: str, redesigned: Configuration) -> Original:
    """The code lacks the mark of a redesign, so the unit in hand may well be the older one."""
    message = (
        "As written, this is the unit from before a redesign, whose dimensions are not at hand. "
        "No match is graded above near: measure the unit, or ask its maker."
    )
    earlier = replace(old, unit=redesigned, earlier_code=code, given=dict.fromkeys(MOUNTING))
    return earlier.with_findings(Finding("interchange.earlier-design", "warning", message))


def _obsolete(old: Original, unit: Configuration, installed: Registry) -> Original:
    current = next(iter(_suggested(old, unit, installed)), None)
    if current is None:
        return replace(old, unit=None)
    message = (
        f"The matches are those of the current {current.code}. The earlier unit's dimensions and "
        "rating are not at hand, so none is graded above series."
    )
    finding = Finding("interchange.obsolete", "warning", message)
    return replace(_with_errors_as_warnings(old), unit=current, is_stand_in=True).with_findings(
        finding
    )


def _with_errors_as_warnings(old: Original) -> Original:
    """A fault that stops an order does not stop the search for a replacement."""
    findings = [
        replace(each, severity="warning") if each.severity == "error" else each
        for each in old.findings
    ]
    return replace(old, findings=tuple(findings))


def _of_another_maker(reading: ReferenceReading, verdict: Verdict) -> Original:
    """The verdict's error says that the code cannot be ordered from us, which is no news here."""
    unit = reading.unit
    findings = [each for each in verdict.findings if each.severity != "error"]
    if set(mounting_of(unit).figures) <= {"bolts"}:
        message = (
            "This is another maker's unit, and its dimensions are not at hand. No match is graded "
            "above series. Measure before you order."
        )
        findings.insert(0, Finding("interchange.other-maker", "warning", message))
    return Original(unit, "unknown", tuple(findings), has_unexplained_suffix=bool(reading.tail))
