"""`select`: from requirements to a ranked list of order codes."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from configurator.application.diagram import diagram_of
from configurator.application.explanation import findings_on, steps_of
from configurator.application.shaft_checks import SIZE_RULES, size_findings
from configurator.inputs.application import Application
from configurator.messages import InputName, Message, joined
from configurator.quantities import parse_count
from configurator.results import Finding
from configurator.selection.criteria import Criteria
from configurator.selection.duty_check import (
    explain_absence,
    missing_duty_findings,
    with_choice_first,
)
from configurator.selection.judging.candidates import candidate_of
from configurator.selection.left_out import (
    made_to_order_notes,
    unknown_figure_note,
    unrated_families,
    with_unknown_figures,
)
from configurator.selection.nothing_fits.changes import changes_for, conflict_in
from configurator.selection.ranking import why_first
from configurator.selection.requirements import requirements_of
from configurator.selection.results import Change, Requirement, Selection
from configurator.selection.searching.families import family_of
from configurator.selection.searching.search import UnitSearch
from configurator.selection.shaft_choice import (
    stepped_shaft_notes,
    stepped_shaft_warning,
    thin_shaft_advice,
    with_sound_shaft,
)

DEFAULT_LIMIT = 12


def most_shown(limit: int | str | None) -> int | None:
    """How many candidates to give, or None for all."""
    return DEFAULT_LIMIT if limit is None else parse_count(limit, "limit", zero=True) or None


def select_from_catalogs(
    parsed: Application, limit: int | str | None = None, why_not: str | None = None
) -> Selection:
    most = most_shown(limit)
    asked = Criteria.of(parsed)
    criteria, ranked = with_sound_shaft(asked)
    fits = [each.evaluation for each in ranked]
    served = {family_of(each.unit) for each in fits if not each.candidate.is_unconfirmed}
    left_out = 0
    if not criteria.unconfirmed:
        left_out = sum(1 for _ in UnitSearch(criteria).passing(unconfirmed=True, skip=served))
    unknown = with_unknown_figures(criteria, served)
    reason = why_first(ranked, criteria)
    findings = [] if criteria is asked else [stepped_shaft_warning(criteria)]
    if parsed.chosen and fits:
        best = fits[0]
        fits, about_choice = with_choice_first(parsed.chosen, criteria, fits)
        findings.append(about_choice)
        if fits[0] is not best:
            reason = f"{fits[0].unit.code} is your choice. Otherwise {reason}"
    shown = fits[:most]
    candidates = [candidate_of(each, criteria) for each in shown]

    loading = criteria.loading
    bore = float(parsed.bore) if parsed.bore else None
    if fits:
        bore = fits[0].unit.bore_in
    if loading.sizing and bore and (parsed.bore or parsed.shaft_diameter):
        advice = thin_shaft_advice(criteria) if fits else ""
        findings += _with_advice(size_findings(loading.sizing, bore), advice)
        candidates = [
            replace(each, findings=_with_advice(each.findings, advice)) for each in candidates
        ]
    findings += findings_on(parsed, loading)
    conflict: tuple[Requirement, ...] = ()
    changes: tuple[Change, ...] = ()
    if fits:
        findings += stepped_shaft_notes(criteria, ranked[0])
        findings += missing_duty_findings(parsed, criteria)
    else:
        requirements = requirements_of(parsed, criteria)
        conflicting = conflict_in(criteria, requirements)
        conflict = tuple(Requirement(each.key, each.text) for each in reversed(conflicting))
        changes = changes_for(parsed, criteria, requirements, conflicting)
        findings += _nothing_fits_findings(conflict, changes)
        if any(each.key in ("temperature", "environment") for each in conflict):
            findings += made_to_order_notes(criteria)
    unrated = dict(unrated_families(criteria))
    findings += unrated.values()
    if unnamed := [unit for unit in unknown if unit.form not in unrated]:
        findings.append(unknown_figure_note(unnamed, criteria))
    if left_out:
        message = Message(
            "Left out as unconfirmed: {count} more. {switch} lists them.",
            count=left_out,
            switch=InputName("unconfirmed"),
        )
        findings.append(Finding("select.unconfirmed", "note", message))

    loads = tuple(
        bearing.radial for bearing in sorted(loading.bearings, key=lambda each: each.name)
    )
    return Selection(
        candidates=tuple(candidates),
        findings=tuple(findings),
        total=len(fits),
        unconfirmed=left_out,
        bearing_loads_lbf=loads if any(loads) or loading.duty.loaded else (),
        shaft_growth_in=loading.growth,
        steps=tuple(steps_of(parsed, loading, bore)),
        conflict=conflict,
        changes=changes,
        why_not=None if why_not is None else explain_absence(why_not, criteria, fits, len(shown)),
        why_first=reason,
        unknown_figure=len(unknown),
        shaft=diagram_of(parsed, loading, bore),
    )


def _with_advice(findings: Iterable[Finding], advice: str) -> tuple[Finding, ...]:
    """Add the advice to the first finding about the shaft's size, which gives its diameter."""
    amended = list(findings)
    for number, finding in enumerate(amended):
        if finding.rule in SIZE_RULES.values():
            amended[number] = replace(finding, message=joined([finding.message, advice]))
            break
    return tuple(amended)


def _nothing_fits_findings(
    conflict: tuple[Requirement, ...], changes: tuple[Change, ...]
) -> Iterator[Finding]:
    template = (
        "No unit meets these together: {unmet}." if conflict[1:] else "No unit meets {unmet}."
    )
    message = Message(template, unmet=joined([each.text for each in conflict], "; "))
    keys = tuple(each.key for each in conflict)
    yield Finding("select.conflict", "error", message, fields=keys)
    for change in changes:
        message = Message(
            "This would work: {change} ({code}).", change=change.message, code=change.example
        )
        yield Finding("select.change", "note", message, fields=tuple(change.set))
