"""When nothing fits, find the requirements that conflict, and the smallest changes that help.

No change is guessed: each is proved by a search, and names a unit that it lets through.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, islice

from configurator.inputs.application import Application
from configurator.lines.configuration import Configuration
from configurator.messages import Message, joined
from configurator.selection.criteria import Criteria
from configurator.selection.nothing_fits import duty_changes, unit_changes
from configurator.selection.requirements import SLOWEST_RPM, WaivableRequirement, waiving
from configurator.selection.results import Change, RequirementKey, proved_change
from configurator.selection.searching.search import first_fit, meets
from configurator.selection.shaft_choice import thicker_body

_MOST_PER_REQUIREMENT = 2
# A machine cannot do without its load or its speed, so these are only ever reduced.
_NEVER_DROPPED = ("radial", "thrust", "loads", "rpm")


def changes_for(
    application: Application,
    criteria: Criteria,
    requirements: list[WaivableRequirement],
    conflict: list[WaivableRequirement],
) -> tuple[Change, ...]:
    """Changes to one requirement each. If none helps, the fewest to give up together."""
    changes = list(_better_mounting(criteria))
    for requirement in reversed(conflict):
        changes += _changes_to(requirement, application, criteria)
    changes += _concessions(criteria)
    if not changes:
        waived = fewest_to_waive(criteria, requirements)
        if waived and (found := first_fit(waiving(criteria, waived))):
            message = joined(map(_giving_up, waived), ", and ")
            keys: dict[str, str | None] = {
                key: None for each in waived for key in each.application_keys
            }
            if "rpm" in keys:
                # The search was made at this speed, and a load cannot be left without one.
                keys["rpm"] = f"{SLOWEST_RPM:g}"
            changes.append(proved_change(found.unit, message, **keys))
    return tuple(changes)


def _changes_to(
    requirement: WaivableRequirement, application: Application, criteria: Criteria
) -> list[Change]:
    """Other values of a requirement that work. If there are none, the change is to drop it."""
    found = first_fit(requirement.waive(criteria))
    if found is None:
        return []
    changes = list(
        islice(_other_values(requirement.key, application, criteria), _MOST_PER_REQUIREMENT)
    )
    if changes or requirement.key in _NEVER_DROPPED:
        return changes
    keys = dict.fromkeys(requirement.application_keys)
    return [proved_change(found.unit, _giving_up(requirement), **keys)]


def _giving_up(requirement: WaivableRequirement) -> str:
    if requirement.key in ("line", "maker"):
        return "any maker"
    if requirement.key == "rpm":
        return f"at {SLOWEST_RPM:g} rpm"
    return Message("without {requirement}", requirement=requirement.text)


def _other_values(
    key: RequirementKey, application: Application, criteria: Criteria
) -> Iterator[Change]:
    match key:
        case "bore" | "min_bore" | "max_bore":
            yield from unit_changes.nearest_bores(criteria, key)
        case "housing" | "bolts" | "lock" | "seal" | "element":
            yield from unit_changes.other_choices(criteria, key)
        case "travel" | "min_centre_height" | "max_centre_height":
            yield from unit_changes.nearest_length(criteria, key)
        case "bolt_spacing" | "min_spacing" | "max_spacing":
            yield from unit_changes.nearest_length(criteria, key)
        case "caps":
            yield from unit_changes.other_caps(criteria)
        case "radial" | "thrust" | "loads":
            yield from duty_changes.lighter_load(criteria, application)
        case "rpm":
            yield from duty_changes.lower_speed(criteria, application)
        case "hours":
            yield from duty_changes.shorter_life(criteria)
        case "max_deflection":
            yield from duty_changes.looser_deflection(criteria)
        case "shock":
            yield from duty_changes.lighter_shock(criteria)
        case "temperature":
            yield from duty_changes.milder_temperature(criteria)


def _better_mounting(criteria: Criteria) -> Iterator[Change]:
    """Changes to the shaft, which keep every requirement and so come first."""
    has_thrust = any(duty.thrust and not duty.abutment for duty in criteria.loading.duties)
    if has_thrust and (found := first_fit(criteria.with_conditions(abutment=True))):
        message = "an abutment, such as a shoulder or a recess in the shaft, to hold the thrust"
        yield proved_change(found.unit, message, abutment="yes")
    yield from thicker_body(criteria)


def _concessions(criteria: Criteria) -> Iterator[Change]:
    """Changes to what the user did not ask for, but may be willing to allow."""
    if criteria.loading.duty.fit == "slip" and (
        found := first_fit(criteria.with_conditions(fit="press"))
    ):
        yield proved_change(found.unit, "a press fit, which is not derated", fit="press")
    if not criteria.unconfirmed and (found := first_fit(replace(criteria, unconfirmed=True))):
        yield proved_change(found.unit, "a code that the maker has to confirm", unconfirmed="yes")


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
