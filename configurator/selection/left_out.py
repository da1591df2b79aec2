"""Tell the user of units that are not offered, but that the maker or a missing figure may allow."""

from collections.abc import Iterator
from dataclasses import replace
from typing import get_args

from configurator.lines.configuration import Configuration
from configurator.rating.checks import rule_of
from configurator.rating.life import assess
from configurator.results import Finding
from configurator.selection.constraints import BoreKey, describe_constraint, lacks_figure
from configurator.selection.criteria import Criteria
from configurator.selection.families import FamilyKey, family_of
from configurator.selection.ranking import in_order
from configurator.selection.requirements import SLOWEST_RPM
from configurator.selection.search import Search

# Units are searched by their bore and kind of housing, so those two are never unknown here.
_ALWAYS_KNOWN = (*get_args(BoreKey), "bore_system", "housing")
_MOST_EXAMPLES = 3


def with_unknown_figures(criteria: Criteria, served: set[FamilyKey]) -> list[Configuration]:
    """The units that might do, but lack a figure that the user asks about, or their load rating."""
    search = Search(replace(criteria, unknown_figures_pass=True))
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
    message = (
        f"Left out for an unknown figure: {len(left_out)} more ({examples}). "
        f"Only the maker can say whether they have {' or '.join(needs)}."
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
    for _, evaluation in in_order(Search(ordinary).fits(), ordinary):
        unit = evaluation.unit
        if unit.catalog in advised:
            continue
        for finding in assess(unit, duty).findings:
            if finding.rule == rule_of("special-seals"):
                advised.add(unit.catalog)
                ask = f"Ask {unit.catalog.spec.maker} for {unit.code} with another seal."
                yield replace(
                    finding, rule="select.made-to-order", message=f"{ask} {finding.message}"
                )
