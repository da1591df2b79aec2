"""The unit that is to be replaced, as far as the user's text makes it known."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from configurator.caching import cached_attribute
from configurator.catalog.facts import MOUNTING
from configurator.catalog.vocabulary import Value
from configurator.checking.checker import identify
from configurator.checking.other_makers import ForeignCode, read_foreign
from configurator.checking.verdict import Verdict
from configurator.lines.configuration import Configuration
from configurator.lines.registry import registry
from configurator.rating.duty import Duty
from configurator.rating.life import assess
from configurator.replacement.candidates import unlikeness, valid_units
from configurator.results import Finding
from configurator.solver.variants import preference_order
from configurator.units import format_quantity


@dataclass(frozen=True)
class Original:
    """Indexing gives a fact: what was `given`, else the catalog's figure for `unit`.

    With `stand_in`, `unit` is only what a maker pairs with the user's unit. With `special`, the
    user's unit may have been built otherwise than the tables say.
    """

    unit: Configuration | None
    status: str | None = "valid"
    findings: tuple[Finding, ...] = ()
    given: Mapping[str, Value] = field(default_factory=dict)
    stand_in: bool = False
    special: bool = False
    suggestions: tuple[str, ...] = ()

    def __getitem__(self, name: str) -> Any:
        if name in self.given or self.unit is None:
            return self.given.get(name)
        return self.unit.facts[name]

    @cached_attribute
    def footprint(self) -> dict[str, float]:
        return {name: float(self[name]) for name in MOUNTING if self[name] is not None}

    def noting(self, *findings: Finding) -> "Original":
        return replace(self, findings=(*self.findings, *findings))

    def life_under(self, duty: Duty | None) -> tuple[float | None, tuple[Finding, ...]]:
        """The old unit's life in hours, and where it fails the duty itself."""
        if duty is None or self.unit is None or self.stand_in:
            return None, ()
        life = assess(self.unit, duty)
        return life.life_hours, tuple(
            replace(each, severity="warning", message=f"The old unit fails: {each.message}")
            for each in life.findings
            if each.severity == "error"
        )

    def on_holes(self, spacing: float | None) -> "Original":
        """The same unit on the holes that the user measured, which lie somewhere in its slots."""
        if spacing is None or self.unit is None:
            return self
        least, most = self["spacing_min"], self["spacing_max"]
        if self["kind"] != "pillow-block" and least is None:
            message = f"{self.unit.code} has no slotted base, so the bolt spacing is not used."
            return self.noting(Finding("interchange.spacing-unused", "warning", message))
        placed = replace(self, given={**self.given, "spacing_min": spacing, "spacing_max": spacing})
        if least is None or least - 1 / 16 <= spacing <= most + 1 / 16:
            return placed
        reach = " to ".join(dict.fromkeys(format_quantity(each, "in") for each in (least, most)))
        message = (
            f"{self.unit.code} takes holes {reach} apart, not {format_quantity(spacing, 'in')}. "
            "Check the code and the measurement; the grades are for the holes as measured."
        )
        source = self.unit.source_of("spacing_min")
        return placed.noting(Finding("interchange.spacing-outside", "warning", message, source))


def read_original(text: str, line: str | None) -> Original:
    """What `text` names. Without a unit, the findings say why there is nothing to go on from."""
    verdict, unit = identify(text, line)
    if verdict.status == "valid":
        return Original(unit, findings=verdict.findings)
    if foreign := read_foreign(text):
        return _of_another_maker(foreign)
    known = Original(unit, verdict.status, verdict.findings, suggestions=verdict.suggestions)
    if unit is not None and verdict.status == "unconfirmed":
        return _unconfirmed(known, verdict, unit)
    if unit is not None and verdict.status == "incomplete":
        return _incomplete(known, unit)
    if unit is not None and verdict.status == "obsolete":
        return _obsolete(known, unit)
    return replace(known, unit=None)


def _suggested(known: Original, unit: Configuration) -> list[Configuration]:
    """The valid codes that `check` suggests for the same shaft."""
    units = [identify(code, unit.catalog.id)[1] for code in known.suggestions]
    return [each for each in units if each is not None and each["shaft"] == unit["shaft"]]


def _unconfirmed(known: Original, verdict: Verdict, unit: Configuration) -> Original:
    doubted = {name for f in verdict.findings if f.severity == "warning" for name in f.fields}
    if doubted <= set(unit.form.fields_with("seal", "choice")):
        return known
    message = (
        "The catalog does not confirm this code, so the unit may differ from the tables. "
        "No match is graded bolt-on; measure the unit, or ask its maker."
    )
    return replace(known, special=True).noting(Finding("interchange.special", "warning", message))


def _incomplete(known: Original, unit: Configuration) -> Original:
    completions = [
        each
        for each in _suggested(known, unit)
        if all(each.fields[name] == value for name, value in unit.choices.items() if value)
    ]
    known = _as_warnings(known)
    if len(completions) != 1:
        return known
    message = f"The code is read as {completions[0].code}, its only completion."
    return replace(known, unit=completions[0]).noting(
        Finding("interchange.completed", "note", message)
    )


def _obsolete(known: Original, unit: Configuration) -> Original:
    current = next(iter(_suggested(known, unit)), None)
    if current is None:
        return replace(known, unit=None)
    message = (
        f"The matches are those of the current {current.code}. The earlier unit's dimensions and "
        "rating are not at hand, so none is graded above series."
    )
    finding = Finding("interchange.obsolete", "warning", message)
    return replace(_as_warnings(known), unit=current, stand_in=True).noting(finding)


def _as_warnings(known: Original) -> Original:
    """What stops an order does not stop the search for a replacement."""
    findings = [
        replace(each, severity="warning") if each.severity == "error" else each
        for each in known.findings
    ]
    return replace(known, findings=tuple(findings))


def _of_another_maker(foreign: ForeignCode) -> Original:
    line = registry().line(foreign.line)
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
    unit = min(
        paired,
        key=lambda each: (
            each["expansion"] != foreign.facts.get("expansion", "no"),
            unlikeness(foreign.facts.get, each),
            preference_order(each),
        ),
    )
    message = (
        f"This is a {foreign.title} for a {foreign.shaft} shaft, paired by series with "
        f"{unit.code}. Its own dimensions and rating are not at hand: the differences are those "
        f"from {unit.code}, and no match is graded above series. Measure before you order."
    )
    finding = Finding("interchange.other-maker", "warning", message, foreign.source)
    return Original(unit, "unknown", (finding, *foreign.findings), foreign.facts, stand_in=True)
