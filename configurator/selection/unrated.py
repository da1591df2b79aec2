"""Tell the user of a family that is made for the duty, but is not offered for want of a rating."""

from collections.abc import Iterator, Set

from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.results import Finding
from configurator.selection.constraints import solver_constraint
from configurator.selection.criteria import Criteria
from configurator.solver.search import among, solve, standard_domains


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
