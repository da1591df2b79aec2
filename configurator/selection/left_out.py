"""Tell the user of units that are not offered, but that the maker or a missing figure may allow."""

from collections.abc import Iterator, Set
from dataclasses import replace
from typing import get_args

from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.messages import Message, joined, listed
from configurator.rating.checks import rule_of
from configurator.rating.life import assess
from configurator.results import Finding
from configurator.selection.constraints import (
    BoreKey,
    describe_constraint,
    lacks_figure,
    solver_constraint,
)
from configurator.selection.criteria import Criteria
from configurator.selection.ranking import in_order
from configurator.selection.requirements import SLOWEST_RPM
from configurator.selection.searching.families import FamilyKey, family_of
from configurator.selection.searching.search import UnitSearch
from configurator.solver.search import among, solve, standard_domains

# Units are searched by their bore and kind of housing, so those two are never unknown here.
_ALWAYS_KNOWN = (*get_args(BoreKey), "bore_system", "housing")
_MOST_EXAMPLES = 3


def with_unknown_figures(criteria: Criteria, served: set[FamilyKey]) -> list[Configuration]:
    """The units that might do, but lack a figure that the user asks about, or their load rating."""
    search = UnitSearch(replace(criteria, unknown_figures_pass=True))
    units = []
    if any(key not in _ALWAYS_KNOWN for key in criteria.constraints):
        ranked = in_order(search.passing(skip=served), criteria)
        units = [each.evaluation.candidate for each in ranked]
    return [*units, *search.unrated(skip=served | set(map(family_of, units)))]


def unknown_figure_note(left_out: list[Configuration], criteria: Criteria) -> Finding:
    lacking = {
        key: describe_constraint(key, value)
        for key, value in criteria.constraints.items()
        if any(lacks_figure(unit, key) for unit in left_out)
    }
    needs = list(lacking.values())
    if criteria.is_loaded and any(unit["rating"] is None for unit in left_out):
        needs.append("the rating for this load")
    examples = ", ".join(unit.code for unit in left_out[:_MOST_EXAMPLES])
    if len(left_out) > _MOST_EXAMPLES:
        examples = f"such as {examples}"
    message = Message(
        "Left out for an unknown figure: {count} more ({examples}). "
        "Only the maker can say whether they have {needs}.",
        count=len(left_out),
        examples=examples,
        needs=listed(needs, "or"),
    )
    return Finding("select.unknown-figure", "note", message, fields=tuple(lacking))


def made_to_order_notes(criteria: Criteria) -> Iterator[Finding]:
    """Name the seals that a maker builds to order, when heat or dirt rules out the standard ones.

    They have no code that we could offer. The note is the life method's own, for the best unit
    of each line that would do in ordinary surroundings.
    """
    duty = max(criteria.loading.duties, key=lambda each: each.rpm or 0)
    ordinary = criteria.with_conditions(temperature=None, environment=())
    if not duty.loaded:
        # A life method runs only under a load. Its advice on seals does not depend on how much.
        duty = replace(duty, radial=1.0, rpm=duty.rpm or SLOWEST_RPM)
    advised = set()
    for _, evaluation in in_order(UnitSearch(ordinary).fits(), ordinary):
        unit = evaluation.unit
        if unit.catalog in advised:
            continue
        for finding in assess(unit, duty).findings:
            if finding.rule == rule_of("special-seals"):
                advised.add(unit.catalog)
                ask = f"Ask {unit.catalog.spec.maker} for {unit.code} with another seal."
                yield replace(
                    finding, rule="select.made-to-order", message=joined([ask, finding.message])
                )


def unrated_families(criteria: Criteria) -> Iterator[tuple[Form, Finding]]:
    """Each such family with its note. A duty without a load or a speed needs no rating."""
    duties = criteria.loading.duties
    if not any(duty.loaded or duty.rpm for duty in duties):
        return
    environments = {word for duty in duties for word in duty.environment}
    is_only_line = len(criteria.lines) == 1
    if not environments and not is_only_line:
        return
    for form in criteria.forms:
        if "made_for" not in form.facts.providers:
            continue
        for unit in _unrated_units(form, criteria):
            suited = _made_for(unit) & environments
            if suited or (is_only_line and _made_for(unit)):
                yield form, _note_on(unit, suited)
                break


def _unrated_units(form: Form, criteria: Criteria) -> Iterator[Configuration]:
    """The standard units without a rating that have the bore, housing and options asked for."""
    constraints = [
        *(solver_constraint(form, key, value) for key, value in criteria.constraints.items()),
        among(form, "expansion", *criteria.expansion_types),
        among(form, "rating", None),
    ]
    return solve(form, standard_domains(form), constraints)


def _made_for(unit: Configuration) -> set[str]:
    return {word.strip() for word in (unit["made_for"] or "").split(",") if word.strip()}


def _note_on(unit: Configuration, suited: Set[str]) -> Finding:
    spec = unit.catalog.spec
    purpose = f", which is made for {' and '.join(sorted(suited))} service" if suited else ""
    message = (
        f"Left out for want of a published load rating: {spec.name}{purpose}. "
        f"Ask {spec.maker} whether a unit such as {unit.code} carries this load."
    )
    return Finding("select.unrated", "note", message)
