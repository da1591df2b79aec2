"""Find which of the user's requirements conflict when nothing fits."""

from itertools import combinations

from configurator.lines.configuration import Configuration
from configurator.selection.criteria import Criteria
from configurator.selection.requirements import WaivableRequirement, waiving
from configurator.selection.search import first_fit, meets


def conflict_in(
    criteria: Criteria, requirements: list[WaivableRequirement]
) -> list[WaivableRequirement]:
    """The fewest requirements that no unit meets together, in the order in which they are given.

    Sets are tried from the smallest up, so each part of the answer is needed. Among sets of one
    size, those with the requirements that are hardest to give up are tried first. Few sets need a
    search, because a unit that is found for one set also meets many others.
    """
    hardest_first = requirements[::-1]
    met: list[set[WaivableRequirement]] = []

    def only(kept: set[WaivableRequirement]) -> Criteria:
        return waiving(criteria, [each for each in requirements if each not in kept])

    def all_met_by(unit: Configuration, kept: set[WaivableRequirement]) -> set[WaivableRequirement]:
        for requirement in hardest_first:
            if requirement not in kept and meets(unit, only(kept | {requirement})):
                kept = kept | {requirement}
        return kept

    for count in range(1, len(requirements)):
        for kept in map(set, combinations(hardest_first, count)):
            if any(kept <= each for each in met):
                continue
            found = first_fit(only(kept))
            if found is None:
                return [each for each in requirements if each in kept]
            met.append(all_met_by(found.candidate, kept))
    return requirements


def fewest_to_waive(
    criteria: Criteria, requirements: list[WaivableRequirement]
) -> list[WaivableRequirement]:
    """Waive every requirement, then take back each one that still lets a unit fit."""
    waived = list(requirements)
    for requirement in reversed(requirements):
        others = [other for other in waived if other is not requirement]
        if first_fit(waiving(criteria, others)):
            waived = others
    return waived
