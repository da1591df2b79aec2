"""`interchange`: the units that can take an old unit's place, best first.

>>> best = read_inquiry({"to": "usrb"}).for_text("ZA-2315", None).matches[0]
>>> best.code, best.grade
('USRB5000-315', 'bolt-on')
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from configurator.checking.checker import identify, product_line_for
from configurator.errors import InputError
from configurator.inputs.declaration import figure_warnings, inputs_of, read_record
from configurator.inputs.duty import Duty, parse_duty
from configurator.inputs.interchange import MEASUREMENTS, InterchangeOptions, Measurements
from configurator.lines.registry import Registry, registry
from configurator.matching.described import Description, NamedMaterial, read_description
from configurator.replacement.measured import (
    described_original,
    measured_original,
    on_standard_shaft,
)
from configurator.replacement.original import Original, read_original
from configurator.replacement.report.differences import outline_of
from configurator.replacement.results import Interchange
from configurator.replacement.search.complete_units import (
    complete_units,
    needs_a_housing,
    part_findings,
)
from configurator.replacement.search.ranking import ranked, to_matches
from configurator.replacement.search.summary import (
    nothing_found,
    reason_not_to_search,
    summary_findings,
)
from configurator.replacement.search.tape_measure import answer_from_measurements, next_measurements
from configurator.replacement.search.targets import Target, targets_named
from configurator.replacement.search.variants import ReplacementSearch
from configurator.results import Finding


@dataclass(frozen=True)
class Inquiry:
    """The keywords of `interchange`, read once so that each row of a list can be answered."""

    options: InterchangeOptions
    measured: Measurements
    # The names of the measurements that were given.
    typed: tuple[str, ...]
    duty: Duty | None
    installed: Registry
    targets: tuple[Target, ...]
    warnings: tuple[Finding, ...]

    def for_text(
        self, text: str, line: str | None, material: NamedMaterial | None = None
    ) -> Interchange:
        """`material` is one that is named outside the text, as in another cell of its row."""
        old, targets = _read_code(text, line, self.targets, self.installed)
        if old.is_described and not self.options.in_housing:
            answer = replace(self, targets=targets).for_description(
                read_description(text), old.findings
            )
            return replace(answer, input=text, suggestions=old.suggestions)
        if self.typed:
            name = self.typed[0]
            raise InputError(f"{name}: give a code or measurements, not both.", name)
        old = old.made_of(material).on_holes(self.options.bolt_spacing)
        return self._with_warnings(self.answer(self._search(old, targets), text))

    def for_description(self, said: Description, findings: Iterable[Finding]) -> Interchange:
        """`findings` are those of the verdict on the text, which say how it was understood."""
        understood = [replace(f, severity="note") if f.severity == "error" else f for f in findings]
        old = described_original(said, self.measured, self.options.bolt_spacing)
        answer = Interchange(None, "unknown", findings=old.findings)
        if old["shaft"] is not None:
            answer = self.answer(self._search(on_standard_shaft(old), self.targets), None)
        return self._with_warnings(
            replace(answer, status="unknown", findings=(*understood, *answer.findings))
        )

    def for_measurements(self, line: str | None) -> Interchange:
        if self.options.in_housing:
            raise InputError("code: other inserts for a housing need its code.", "code")
        old = on_standard_shaft(measured_original(self.measured, self.options.bolt_spacing))
        targets = self.targets
        if line is not None:
            targets = targets or (Target(self.installed.line(line)),)
        return self._with_warnings(self.answer(self._search(old, targets), None))

    def answer(self, search: ReplacementSearch, text: str | None) -> Interchange:
        """The answer from the catalogs. `text` is the old unit's code, unless it was measured."""
        if text is None:
            return answer_from_measurements(search, self.options.limit)
        return _answer(text, search, self.options.limit)

    def _search(self, old: Original, targets: tuple[Target, ...]) -> ReplacementSearch:
        return ReplacementSearch(
            old=old,
            installed=self.installed,
            targets=targets,
            duty=self.duty,
            in_housing=self.options.in_housing,
            bore_system=self.options.bore_system,
            tolerance=self.measured.tolerance,
        )

    def _with_warnings(self, answer: Interchange) -> Interchange:
        return replace(answer, findings=(*self.warnings, *answer.findings))


def read_inquiry(keywords: Mapping[str, object]) -> Inquiry:
    given = {name: value for name, value in keywords.items() if value is not None}
    options = {name: given.pop(name) for name in inputs_of(InterchangeOptions) if name in given}
    warnings = figure_warnings(given)
    typed = {name: given.pop(name) for name in MEASUREMENTS if name in given}
    measured = read_record(Measurements, typed)
    duty = parse_duty(given) if given else None
    chosen, installed = read_record(InterchangeOptions, options), registry()
    return Inquiry(
        options=chosen,
        measured=measured,
        typed=tuple(name for name in typed if getattr(measured, name) is not False),
        duty=duty,
        installed=installed,
        targets=targets_named(list(chosen.to), installed),
        warnings=warnings,
    )


def _read_code(
    text: str, line: str | None, targets: tuple[Target, ...], installed: Registry
) -> tuple[Original, tuple[Target, ...]]:
    """The old unit, and the lines to search.

    If `line` cannot read the code, the user must mean it as the line to find matches in.
    """
    if isinstance(text, str):
        line = product_line_for(text, line, installed)
    if line is None or targets or identify(text, line, installed=installed)[0].status != "unknown":
        return read_original(text, line, installed), targets
    target = installed.line(line)
    old = read_original(text, None, installed)
    if old.unit is not None:
        message = f"This is no {target.catalog.spec.name} code, so the matches are from that line."
        old = old.with_findings(Finding("interchange.line", "note", message))
    return old, (Target(target),)


def _answer(text: str, search: ReplacementSearch, limit: int | None) -> Interchange:
    old = search.old
    answer = Interchange(text, old.status, findings=old.findings, suggestions=old.suggestions)
    if old.unit is None:
        return answer
    answer = replace(answer, code=old.unit.code, line=old.unit.catalog.id)
    if reason := reason_not_to_search(old, old.unit, in_housing=search.in_housing):
        return replace(answer, findings=(*old.findings, reason, *part_findings(old, ())))
    is_among_ours = not any(each.line.catalog.is_reference for each in search.targets)
    if needs_a_housing(old) and old.is_another_makers and is_among_ours:
        units = tuple(complete_units(search, old.unit))
        findings = (
            *old.findings,
            *part_findings(old, units),
            *([] if units else [nothing_found(search)]),
        )
        answer = replace(answer, outline=outline_of(old), findings=findings)
        return replace(answer, matches=units[: limit or None], total=len(units))
    duty = search.duty
    old_hours, duty_findings = old.life_under(duty)
    found = search.valid_candidates()
    passing = ranked(old, [each for each in found if each.passes], duty)
    failing = ranked(old, [each for each in found if not each.passes], duty)
    answer = replace(
        answer,
        life_hours=old_hours,
        outline=outline_of(old),
        rejected=to_matches(failing, duty, old_hours),
    )
    if old["expansion"] == "yes":
        floating = ranked(old, [u for u in search.unconfirmed_candidates() if u.passes], duty)
        answer = replace(answer, unconfirmed=to_matches(floating, duty, old_hours))
    if any(each.graded.compared for each in passing):
        passing = list(search.with_plain_twins(passing))
        matches = to_matches(passing[: limit or None], duty, old_hours)
        answer = replace(answer, matches=matches, total=len(passing))
    else:
        measure_next = next_measurements(old, [each.graded.unit for each in passing])
        uncompared = to_matches(passing, duty, old_hours)
        answer = replace(answer, uncompared=uncompared, measure_next=measure_next)
    summary = summary_findings(search, answer, [each.graded for each in passing])
    about_part = () if search.in_housing else part_findings(old, answer.matches)
    return replace(answer, findings=(*old.findings, *about_part, *duty_findings, *summary))
