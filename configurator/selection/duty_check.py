"""`check_duty`: a code that the user already has, against a whole application."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Unpack

from configurator.application.diagram import ShaftDiagram, diagram_of
from configurator.application.keywords import ApplicationKeywords
from configurator.application.reader import Source, read_application
from configurator.checking.verdict import Verdict
from configurator.lines.configuration import Configuration
from configurator.rating.worksheet import Step
from configurator.results import Finding
from configurator.selection.candidates import candidate_of
from configurator.selection.criteria import Criteria
from configurator.selection.evaluation import evaluate
from configurator.selection.results import Candidate
from configurator.selection.selector import missing_duty_findings
from configurator.selection.why_not import identify_among_lines, unmet_constraints
from configurator.solver.variants import fixed_counterpart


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
    criteria = replace(Criteria.of(parsed), unit_is_given=True)
    verdict, unit = identify_among_lines(text, criteria)
    findings = list(_code_findings(verdict, criteria))
    if unit is None or verdict.status not in ("valid", "unconfirmed"):
        code = verdict.code or text
        return DutyCheck(code, ok=False, findings=tuple(findings), suggestions=verdict.suggestions)
    if unit.bore_in is None:
        message = f"{unit.code} is not a bearing with a known bore, so it cannot be checked."
        findings.append(Finding("select.no-unit", "error", message))
        return DutyCheck(unit.code, ok=False, findings=tuple(findings))

    loading = criteria.loading
    held = unit
    if loading.on_shaft and unit["expansion"] == "yes":
        held = fixed_counterpart(unit) or unit
        criteria = replace(criteria, floating=True)
    # The seal is not our choice, so there is no reason to give for it.
    calculation = replace(candidate_of(evaluate(held, criteria), criteria), seal_reason="")
    findings += unmet_constraints(unit, criteria)
    findings += _mounting_findings(held, criteria)
    findings += [*calculation.findings, *loading.findings]
    findings += missing_duty_findings(parsed, criteria)
    return DutyCheck(
        code=unit.code,
        ok=all(finding.severity != "error" for finding in findings),
        findings=tuple(dict.fromkeys(findings)),
        calculation=calculation,
        steps=loading.steps,
        shaft=diagram_of(parsed, loading, unit.bore_in),
    )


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
