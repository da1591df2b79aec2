"""Work out which unit a user's code stands for, even if it is old, incomplete or foreign."""

from dataclasses import replace

from configurator.catalog.facts import MOUNTING
from configurator.catalog.vocabulary import LOCKS, SEAL_TYPES
from configurator.checking.checker import identify
from configurator.checking.other_makers import ForeignCode, read_foreign
from configurator.lines.configuration import Configuration
from configurator.lines.registry import Registry
from configurator.replacement.candidates import valid_units
from configurator.replacement.features import seal_distance
from configurator.replacement.mounting import mounting_of
from configurator.replacement.original import Original
from configurator.results import Finding
from configurator.solver.variants import preference_order


def read_original(text: str, line: str | None, installed: Registry) -> Original:
    """The unit that `text` names. If there is none, the findings of the result say why."""
    verdict, unit = identify(text, line, installed=installed)
    if verdict.status == "valid":
        return Original(unit, findings=verdict.findings)
    if foreign := read_foreign(text):
        return _of_another_maker(foreign, installed)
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


def _of_another_maker(foreign: ForeignCode, installed: Registry) -> Original:
    """Another maker's unit, with the closest unit of the paired series as its stand-in."""
    line = installed.line(foreign.line)
    paired = [
        unit
        for form in line.selectable_forms
        for unit in valid_units(form, (("shaft", foreign.shaft),))
        if all(unit.fields[name] in values for name, values in foreign.housing.items())
    ]
    if not paired:
        message = (
            f"This is a {foreign.title} for a {foreign.shaft} shaft. The {line.catalog.spec.name} "
            "housing paired with it is not made for that shaft. Search by measured dimensions."
        )
        finding = Finding("interchange.no-equivalent", "error", message, foreign.source)
        return Original(None, "unknown", (finding, *foreign.findings))
    lock = next((each for each in LOCKS if each == foreign.facts.get("lock")), None)
    seal = next((each for each in SEAL_TYPES if each == foreign.facts.get("seal_type")), None)
    # A series keeps one footprint for each bore. In the paired line another lock may need a larger
    # housing, so the footprint of the standard unit comes before the lock.
    footprint = mounting_of(min(paired, key=preference_order)).figures
    unit = min(
        paired,
        key=lambda each: (
            each["expansion"] != foreign.facts.get("expansion", "no"),
            mounting_of(each).figures != footprint,
            each["lock"] != lock,
            seal_distance(seal, each),
            preference_order(each),
        ),
    )
    message = (
        f"This is a {foreign.title} for a {foreign.shaft} shaft, paired by series with "
        f"{unit.code}. Its own dimensions and rating are not at hand: the differences are those "
        f"from {unit.code}, and no match is graded above series. Measure before you order."
    )
    finding = Finding("interchange.other-maker", "warning", message, foreign.source)
    findings = (finding, *foreign.findings)
    return Original(unit, "unknown", findings, given=foreign.facts, is_stand_in=True)
