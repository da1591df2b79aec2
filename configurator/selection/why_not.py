"""Explain why a given code is not among the candidates."""

from collections.abc import Iterator, Sequence

from configurator.checking.checker import identify
from configurator.checking.verdict import Verdict
from configurator.lines.configuration import Configuration
from configurator.lines.construction import is_stock_size
from configurator.results import Finding
from configurator.selection.constraints import (
    UNIT_CONSTRAINTS,
    describe_constraint,
    figures_of,
    format_value,
    solver_constraint,
)
from configurator.selection.criteria import Criteria
from configurator.selection.evaluation import Evaluation, evaluate
from configurator.selection.families import family_of
from configurator.selection.results import WhyNot
from configurator.selection.unproven_figures import evidence_mark
from configurator.selection.variant_choice import bore_of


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
            message += " Such codes are offered only with --unconfirmed."
        finding = Finding("select.status", "error", message)
        return WhyNot(code, offered=False, findings=(finding, *verdict.findings))
    for place, evaluation in enumerate(ranked, 1):
        if any(each.unit == unit for each in evaluation.placed):
            return _among_the_candidates(code, place, limit)
    findings = tuple(_objections(unit, criteria)) or (_passed_over(unit, ranked),)
    return WhyNot(code, offered=False, findings=findings)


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
        message = f"It is candidate {place}, beyond the first {limit}; --limit 0 shows all."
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
        values = [format_value(figure or "none at hand") for figure in figures_of(unit, key)]
        has = " to ".join(dict.fromkeys(values)) + evidence_mark(unit, key)
        message = f"You asked for {describe_constraint(key, asked)}; it has {has}."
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
