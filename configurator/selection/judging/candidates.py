"""Present a unit that passed as a candidate, with its reasons and order notes."""

import math
from collections.abc import Iterable, Iterator
from typing import get_args

from configurator.application.bearing import Bearing
from configurator.application.shaft_checks import shaft_check
from configurator.catalog.facts import EnvelopeLength, MountingLength
from configurator.catalog.vocabulary import Element
from configurator.checking.checker import verdict_of
from configurator.datasheet.description import describe
from configurator.inputs.duty import Duty
from configurator.lines.configuration import Configuration
from configurator.lines.construction import element_of
from configurator.lines.findings import advice_for
from configurator.messages import Message, Temperature
from configurator.rating.cycle import steps_of_phases, with_modified_life
from configurator.rating.life import Life
from configurator.rating.limits import CONDITIONS, seal_conditions, seal_score, seal_score_source
from configurator.rating.relubrication import relubrication_for
from configurator.rating.shaft_tolerance import shaft_tolerance_for
from configurator.rating.temperature import stated_temperature_limit
from configurator.results import Finding
from configurator.selection.constraints import unproven_findings
from configurator.selection.criteria import Criteria
from configurator.selection.judging.evaluation import Evaluation, PlacedUnit
from configurator.selection.judging.seals import (
    ASK_THE_MAKER,
    SCORE_WORDS,
    environments_needing_caps,
    seal_reason,
)
from configurator.selection.results import Candidate, CandidateStatus, ConditionCheck, PairedUnit
from configurator.variants import floating_counterpart

# The slopes of the Weibull distribution of bearing lives, after Lundberg and Palmgren.
_BALL_SLOPE, _ROLLER_SLOPE = 10 / 9, 9 / 8
# The lengths that tell whether a unit fits a machine.
_DIMENSIONS = {*get_args(MountingLength), *get_args(EnvelopeLength)} - {"bolt_size", "axial_float"}


def candidate_of(evaluation: Evaluation, criteria: Criteria) -> Candidate:
    unit = evaluation.unit
    lives = [each.life for each in evaluation.placed]
    weakest = min(evaluation.placed, key=lambda each: each.life.life_hours or math.inf)
    shortest = weakest.life
    limits = [limit for life in lives for limit in life.limits]
    pair = []
    if criteria.loading.on_shaft:
        pair = sorted(map(_paired_unit, evaluation.placed), key=lambda each: each.bearing)
    duties = [phase.duty for each in evaluation.placed for phase in each.bearing.cycle]
    relubrication, reason = relubrication_for(unit, duties)
    in_service = _shortest_modified_life(evaluation)
    life_findings = [finding for life in lives for finding in life.findings]
    return Candidate(
        code=unit.code,
        line=unit.catalog.id,
        bore_in=unit.bore_in,
        life_hours=shortest.life_hours,
        findings=tuple(dict.fromkeys(_order_notes(evaluation, criteria))),
        status=_status(unit),
        availability=None if unit.is_unconfirmed else unit.availability,
        description=describe(unit),
        bore=str(unit["shaft"]),
        kind=unit["kind"],
        nearest_limit=max(limits, key=lambda limit: limit.used, default=None),
        seal_reason=seal_reason(unit, duties, asked="seal" in criteria.constraints),
        pair=tuple(pair),
        equivalent_load_lbf=shortest.equivalent_load_lbf,
        steps=(*steps_of_phases(weakest.rated_phases()), *shortest.steps),
        limits=shortest.limits,
        unchecked=evaluation.unchecked,
        system_life_hours=_life_of_the_pair(evaluation) if criteria.loading.on_shaft else None,
        shaft=shaft_check(unit, criteria.loading.sizing),
        relubrication=relubrication,
        no_relubrication_reason=reason,
        shaft_tolerance=shaft_tolerance_for(unit, criteria.loading.duty.fit, life_findings),
        conditions=tuple(condition_checks(unit, criteria.loading.duty)),
        modified_life=in_service.modified_life,
        no_modified_life_reason=in_service.no_modified_life_reason,
        oil_advice=in_service.oil_advice,
    )


def _shortest_modified_life(evaluation: Evaluation) -> Life:
    """A bearing that has a load but no modified life leaves that of the pair unknown."""
    loaded = [each for each in evaluation.placed if each.bearing.radial or each.bearing.thrust]
    if loaded[1:] and _carries_no_more(loaded[1].bearing, loaded[0].bearing):
        del loaded[1]
    lives = [
        with_modified_life(each.life, each.rated_phases())
        for each in loaded or evaluation.placed[:1]
    ]
    return min(lives, key=lambda life: life.modified_life.hours if life.modified_life else 0.0)


def _carries_no_more(one: Bearing, other: Bearing) -> bool:
    return all(
        mine.radial <= theirs.radial and mine.thrust <= theirs.thrust
        for (_, mine), (_, theirs) in zip(one.cycle, other.cycle, strict=True)
    )


def _life_of_the_pair(evaluation: Evaluation) -> float | None:
    """A bearing without a load does not wear. One with a load but no life leaves it unknown."""
    lives = [
        each.life.life_hours
        for each in evaluation.placed
        if each.bearing.radial or each.bearing.thrust
    ]
    if not lives or not all(lives):
        return None
    return system_life(filter(None, lives), element_of(evaluation.unit))


def _status(unit: Configuration) -> CandidateStatus:
    return "unconfirmed" if unit.is_unconfirmed else "valid"


def _paired_unit(placed: PlacedUnit) -> PairedUnit:
    assert placed.bearing.name != "", "both bearings of a shaft have names"
    return PairedUnit(
        bearing=placed.bearing.name,
        code=placed.unit.code,
        role=placed.role,
        status=_status(placed.unit),
        radial_lbf=placed.bearing.radial,
        thrust_lbf=placed.bearing.thrust,
        life_hours=placed.life.life_hours,
        limits=placed.life.limits,
    )


def _order_notes(evaluation: Evaluation, criteria: Criteria) -> Iterator[Finding]:
    yield from evaluation.findings()
    for unit in (each.unit for each in evaluation.placed):
        yield from advice_for(unit)
        yield from _cap_notes(unit, criteria)
        yield from unproven_findings(unit, criteria.constraints)
        verdict = verdict_of(unit.code)
        if verdict.line != unit.catalog.id or verdict.other_readings:
            message = f"Write {unit.catalog.spec.name} beside {unit.code}: alone, it is ambiguous."
            yield Finding("select.name-the-maker", "note", message)
    unit = evaluation.unit
    if all(unit.facts[name] is None for name in _DIMENSIONS):
        message = f"We have no dimensions for {unit.code}. Ask the maker for a drawing."
        yield Finding("select.no-dimensions", "note", message)
    if not criteria.loading.on_shaft and unit.needs_floating and unit["expansion"] == "no":
        yield _other_bearing_note(unit)


def _other_bearing_note(unit: Configuration) -> Finding:
    """For a fixed unit that is chosen alone, although its maker wants a floating one with it."""
    message = "The shaft's other bearing has to float"
    if floating := floating_counterpart(unit):
        message += f": {floating.code}"
        if floating.is_unconfirmed:
            message += " (unconfirmed code)"
    return Finding("select.needs-floating", "note", f"{message}.", unit.catalog.cite(None))


def _cap_notes(unit: Configuration, criteria: Criteria) -> Iterator[Finding]:
    """Say what became of the maker's advice on caps, unless the user chose the caps."""
    environments = environments_needing_caps(unit, criteria.loading.duty)
    if criteria.caps is not None or not environments:
        return
    against = " and ".join(CONDITIONS[each] for each in environments)
    if criteria.unit_is_given:
        has = "none" if unit["caps"] == "none" else "caps"
        message = f"The maker advises caps for {against}, and {unit.code} has {has}."
    elif unit["caps"] == "none":
        message = f"The maker advises caps for {against}, but {unit.code} takes none."
    elif unit["caps"] == "open":
        message = f"{unit.code} has a cap for {against} on the one side that takes it."
    else:
        message = f"Caps are added for {against}; where the shaft ends, close one."
    yield Finding("select.caps", "note", message, unit.catalog.cite(unit.catalog.spec.caps_advised))


def system_life(lives: Iterable[float], element: Element | None) -> float:
    """The life at which all the bearings still run, at the reliability of their own lives.

    L = (L1^-e + L2^-e + ...)^(-1/e), with e = 10/9 for balls and 9/8 for rollers. An unknown
    element gets the slope for balls, which gives the shorter life. The example is from NTN's
    catalog 2203/E, which prints 1,600 h:

    >>> round(system_life([1900, 7550], "roller"))
    1602
    """
    slope = _ROLLER_SLOPE if element == "roller" else _BALL_SLOPE
    return float(sum(life**-slope for life in lives) ** (-1 / slope))


def condition_checks(unit: Configuration, duty: Duty) -> Iterator[ConditionCheck]:
    """A condition that the catalog does not rate is left out, since no check was made."""
    degrees = duty.temperature
    if degrees is not None and (limit := stated_temperature_limit(unit, degrees)):
        needed, available = (
            Message("{degrees}", degrees=Temperature(each)) for each in (degrees, limit.degrees)
        )
        yield ConditionCheck("Temperature", needed, available, limit.holds, limit.source)
    for condition in seal_conditions(duty):
        score = seal_score(unit, condition)
        if score is not None:
            yield ConditionCheck(
                name=f"Seal for {CONDITIONS[condition]}",
                needed=SCORE_WORDS[ASK_THE_MAKER + 1],
                available=SCORE_WORDS[score],
                met=score > ASK_THE_MAKER,
                source=seal_score_source(unit, condition),
            )
