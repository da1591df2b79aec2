"""A code that the user names, against a whole application: `check_duty`, and `why_not`."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Unpack

from configurator.application.diagram import ShaftDiagram, diagram_of
from configurator.application.explanation import bare_loads_note, findings_on, steps_of
from configurator.application.shaft_checks import SIZE_RULES
from configurator.checking.checker import identify
from configurator.checking.verdict import Verdict
from configurator.inputs.application import Application, ApplicationKeywords
from configurator.inputs.application_files import Source, read_application
from configurator.lines.configuration import Configuration
from configurator.lines.construction import is_stock_size
from configurator.messages import InputName, Message, joined
from configurator.rating.worksheet import Step
from configurator.results import Finding
from configurator.selection.constraints import (
    UNIT_CONSTRAINTS,
    constrained_figures,
    describe_constraint,
    evidence_mark,
    format_value,
    solver_constraint,
)
from configurator.selection.criteria import Criteria
from configurator.selection.judging.candidates import candidate_of
from configurator.selection.judging.evaluation import Evaluation, evaluate
from configurator.selection.results import Candidate, WhyNot
from configurator.selection.searching.families import family_of
from configurator.selection.searching.variants import bore_of
from configurator.selection.shaft_choice import stepped_shaft_warning, with_shaft_for
from configurator.variants import fixed_counterpart


@dataclass(frozen=True, slots=True)
class DutyCheck:
    """The answer of `check_duty`. It is `ok` when no finding is an error.

    `calculation` has the same figures as a candidate of `select`, whether the unit passes or not.
    It is None when the code is not that of a unit which we can rate. `findings` holds those of
    the calculation too. `steps` shows how the bearing loads were derived.
    """

    code: str
    ok: bool
    findings: tuple[Finding, ...]
    calculation: Candidate | None = None
    steps: tuple[Step, ...] = ()
    shaft: ShaftDiagram | None = None
    suggestions: tuple[str, ...] = ()


def check_duty(
    text: str, application: Source | None = None, **keys: Unpack[ApplicationKeywords]
) -> DutyCheck:
    """Check the unit `text` against the keys of `select`, given as a file, a mapping or keywords.

    The unit is taken as it is, with no caps or other extras added. On a shaft, an expansion unit
    goes at the floating end, and its fixed twin holds the thrust.

    >>> result = check_duty("ZA-2115", radial="2205lbf", rpm=200, hours=80_000)
    >>> result.ok, round(result.calculation.life_hours)
    (False, 79282)
    """
    parsed = read_application({} if application is None else application, keys)
    criteria = Criteria.of(parsed)
    verdict, unit = identify_among_lines(text, criteria)
    findings = list(_code_findings(verdict, criteria))
    if unit is None or verdict.status not in ("valid", "unconfirmed"):
        code = verdict.code or text
        return DutyCheck(code, ok=False, findings=tuple(findings), suggestions=verdict.suggestions)
    if unit.bore_in is None:
        message = f"{unit.code} is not a bearing with a known bore, so it cannot be checked."
        findings.append(Finding("select.no-unit", "error", message))
        return DutyCheck(unit.code, ok=False, findings=tuple(findings))

    chosen = with_shaft_for(unit, criteria)
    if chosen is not criteria:
        criteria = chosen
        findings.append(stepped_shaft_warning(criteria))
    loading, judged = criteria.loading, judge_as_it_is(unit, criteria)
    calculation = replace(
        judged.candidate, findings=tuple(map(_for_an_existing_shaft, judged.candidate.findings))
    )
    findings += [*judged.unmet, *calculation.findings, *findings_on(parsed, loading)]
    findings += missing_duty_findings(parsed, criteria)
    return DutyCheck(
        code=unit.code,
        ok=all(finding.severity != "error" for finding in findings),
        findings=tuple(dict.fromkeys(findings)),
        calculation=calculation,
        steps=tuple(steps_of(parsed, loading, unit.bore_in)),
        shaft=diagram_of(parsed, loading, unit.bore_in),
    )


class JudgedUnit(NamedTuple):
    """One given unit in an application. `ranking.in_order` takes its `evaluation`.

    `unmet` has an error for each feature that is asked for and that the unit lacks.
    """

    evaluation: Evaluation
    candidate: Candidate
    unmet: tuple[Finding, ...]

    @property
    def passes(self) -> bool:
        return self.evaluation.passes and not self.unmet


def judge_as_it_is(unit: Configuration, criteria: Criteria) -> JudgedUnit:
    """Judge a unit with a known bore, and add no caps or other extras to it."""
    held, criteria = unit, replace(criteria, unit_is_given=True)
    if criteria.loading.on_shaft and unit["expansion"] == "yes":
        held = fixed_counterpart(unit) or unit
        criteria = replace(criteria, floating=True)
    evaluation = evaluate(held, criteria)
    # The seal is not our choice, so there is no reason to give for it.
    candidate = replace(candidate_of(evaluation, criteria), seal_reason="")
    unmet = *unmet_constraints(unit, criteria), *_mounting_findings(held, criteria)
    return JudgedUnit(evaluation, candidate, unmet)


def _for_an_existing_shaft(finding: Finding) -> Finding:
    """We would not choose a shaft near its critical speed, but one that exists gets a warning."""
    is_whirl = finding.rule == SIZE_RULES["critical-speed"]
    return replace(finding, severity="warning") if is_whirl else finding


def _code_findings(verdict: Verdict, criteria: Criteria) -> Iterator[Finding]:
    if verdict.status == "valid":
        return
    if verdict.other_maker:
        message = "It is another maker's unit, and we do not have that maker's life method."
        yield Finding("select.status", "error", message)
        return
    if not (verdict.status == "unconfirmed" and criteria.unconfirmed):
        yield Finding("select.status", "error", f"The code is {verdict.status}, so it cannot pass.")
    yield from verdict.findings


def _mounting_findings(held: Configuration, criteria: Criteria) -> Iterator[Finding]:
    """`held` is the only unit, or the one that has to hold a shaft in place."""
    if criteria.caps not in (None, held["caps"]):
        message = f"You asked for the caps {criteria.caps}; it has {held['caps'] or 'none'}."
        yield Finding("select.caps", "error", message, held.source_of("caps"))
    if criteria.loading.on_shaft:
        if held["expansion"] == "yes":
            message = f"{held.code} floats and has no fixed twin, so nothing would hold the shaft."
            yield Finding("select.expansion", "error", message)
    elif criteria.floating and held["expansion"] not in criteria.expansion_types:
        yield Finding("select.expansion", "error", "It is not an expansion unit.")


def explain_absence(
    text: str, criteria: Criteria, ranked: Sequence[Evaluation], limit: int
) -> WhyNot:
    """`ranked` holds every candidate, of which the first `limit` are shown."""
    verdict, unit = identify_among_lines(text, criteria)
    code = verdict.code or text
    unconfirmed = verdict.status == "unconfirmed"
    allowed = verdict.status == "valid" or (unconfirmed and criteria.unconfirmed)
    if unit is None or not allowed or code != unit.code:
        message = f"The code is {verdict.status}."
        if unconfirmed and not criteria.unconfirmed:
            message = Message(
                "The code is unconfirmed. Such codes are offered only with {switch}.",
                switch=InputName("unconfirmed"),
            )
        finding = Finding("select.status", "error", message)
        return WhyNot(code, offered=False, findings=(finding, *verdict.findings))
    for place, evaluation in enumerate(ranked, 1):
        if any(each.unit == unit for each in evaluation.placed):
            return _among_the_candidates(code, place, limit)
    findings = tuple(_objections(unit, criteria)) or (_passed_over(unit, ranked),)
    return WhyNot(code, offered=False, findings=findings)


def with_choice_first(
    text: str, criteria: Criteria, ranked: Sequence[Evaluation]
) -> tuple[list[Evaluation], Finding]:
    """Put the user's chosen unit first. If it will not do, the ranking stands, with a warning."""
    offered = (each for each in ranked if text in [placed.unit.code for placed in each.placed])
    choice = next(offered, None)
    if choice is None:
        why_not = explain_absence(text, criteria, ranked, len(ranked))
        faults = [each.message for each in why_not.findings if each.severity == "error"]
        if faults:
            message = joined([f"Your choice, {why_not.code}, is not offered.", *faults])
            return list(ranked), Finding("select.chosen", "warning", message, fields=("chosen",))
        if why_not.offered and why_not.code != text:
            return with_choice_first(why_not.code, criteria, ranked)
        # It is a sound unit that the ranking passes over, such as one of a larger size.
        _, unit = identify_among_lines(text, criteria)
        assert unit is not None, "a code that is no unit has a fault"
        choice = evaluate(unit, criteria)
    others = [each for each in ranked if each.unit != choice.unit]
    note = Finding("select.chosen", "note", f"{choice.unit.code} comes first, as you chose it.")
    return [choice, *others], note


def identify_among_lines(text: str, criteria: Criteria) -> tuple[Verdict, Configuration | None]:
    """Read a code in the one line that is asked for, or else in any line."""
    only_line = criteria.lines[0].id if len(criteria.lines) == 1 else None
    verdict, unit = identify(text, only_line)
    return identify(text) if unit is None else (verdict, unit)


def _among_the_candidates(code: str, place: int, limit: int) -> WhyNot:
    shown = place <= limit
    if shown:
        message = f"It is candidate {place}."
    else:
        message = Message(
            "It is candidate {place}, beyond the first {limit}; {no_limit} shows all.",
            place=place,
            limit=limit,
            no_limit=InputName("limit", "0"),
        )
    return WhyNot(code, offered=shown, findings=(Finding("select.offered", "note", message),))


def _objections(unit: Configuration, criteria: Criteria) -> Iterator[Finding]:
    if not unit.form.spec.selectable:
        message = f"It is a {unit.form.spec.title.lower()}, which select does not offer."
        yield Finding("select.no-unit", "error", message)
        return
    if unit.catalog.id not in [line.id for line in criteria.lines]:
        message = f"{unit.catalog.spec.name} is not among the lines asked for."
        yield Finding("select.line", "error", message)
    yield from unmet_constraints(unit, criteria)
    if unit["expansion"] not in criteria.expansion_types:
        wanted = "a fixed unit" if "no" in criteria.expansion_types else "an expansion unit"
        message = f"It is not {wanted}."
        if criteria.loading.on_shaft:
            message += " A floating one is offered as its fixed twin's mate."
        yield Finding("select.expansion", "error", message)
    findings = evaluate(unit, criteria).findings()
    yield from dict.fromkeys(each for each in findings if each.severity == "error")


def unmet_constraints(unit: Configuration, criteria: Criteria) -> Iterator[Finding]:
    for key, asked in criteria.constraints.items():
        _, key_of, allowed = solver_constraint(unit.form, key, asked)
        if allowed[key_of(unit.fields)]:
            continue
        facts = UNIT_CONSTRAINTS[key].facts
        values = [
            format_value(figure or "no known figure") for figure in constrained_figures(unit, key)
        ]
        message: str = Message(
            "You asked for {asked}; it has {has}{evidence}.",
            asked=describe_constraint(key, asked),
            has=joined(dict.fromkeys(values), " to "),
            evidence=evidence_mark(unit, key),
        )
        if key == "split":
            message = "You asked for a split bearing; this one goes on over the shaft's end."
        yield Finding(f"select.{key.replace('_', '-')}", "error", message, unit.source_of(facts[0]))


def _passed_over(unit: Configuration, ranked: Sequence[Evaluation]) -> Finding:
    """The note for a unit that meets every requirement, and still is not offered."""
    offered = {family_of(each.unit): each.unit for each in ranked}.get(family_of(unit))
    if offered is None:
        message = "It would do, but select offers standard units only."
    else:
        why = "whose options suit the duty as well"
        if bore_of(offered) != unit.bore_in:
            why = f"the smallest {'stock size' if is_stock_size(offered) else 'size'} that will do"
        message = f"It would do. Each housing and series is offered once: {offered.code}, {why}."
    return Finding("select.variant", "note", message)


def missing_duty_findings(application: Application, criteria: Criteria) -> Iterator[Finding]:
    """Say what is not checked because the application leaves it out."""
    if not criteria.is_loaded:
        yield Finding("select.no-load", "note", "No load is given, so no life is checked.")
    elif criteria.loading.duty.hours is None:
        message = Message(
            "No life is required, so a short one passes too. Give {hours} or {service}.",
            hours=InputName("hours"),
            service=InputName("service"),
        )
        yield Finding("select.no-hours", "warning", message)
    if application.checks_shaft and criteria.loading.has_bare_loads:
        yield bare_loads_note(criteria.loading)
