"""Evaluate one candidate against an application, with the unit for the shaft's other end."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain
from typing import NamedTuple

from configurator.application.bearing import Bearing
from configurator.application.loading import Loading
from configurator.application.shaft_checks import MISALIGNMENT_UNKNOWN, findings_on_shaft
from configurator.inputs.duty import Duty
from configurator.lines.configuration import Configuration
from configurator.lines.construction import element_of
from configurator.messages import Message
from configurator.rating.checks import LifeCheck, rule_of
from configurator.rating.cycle import life_over, rate_phases
from configurator.rating.life import Life
from configurator.rating.limits import speed_limit
from configurator.rating.methods import method_of
from configurator.rating.running import is_too_light, minimum_load, with_light_load_excused
from configurator.rating.worksheet import RatedPhase
from configurator.results import Finding
from configurator.selection.criteria import Criteria
from configurator.selection.judging.arrangement import Arrangement, arrangement_for
from configurator.selection.judging.seals import with_advised_caps
from configurator.selection.judging.standstill import STANDSTILL_UNKNOWN, standstill_findings
from configurator.selection.results import PairRole, UncheckedName
from configurator.variants import with_caps, with_extra

# The lighter bearing of a pair gets only a note while it has this share of its minimum load.
_EXCUSED_SHARE_OF_MINIMUM = 0.5
# Rollers are not excused above this share of their speed limit, where skidding soon harms them.
_FAST_FOR_ROLLERS = 0.5
# The findings about the mounting that stand for a check which could not be made.
_UNCHECKED_BY_RULE: dict[str, UncheckedName] = {
    MISALIGNMENT_UNKNOWN: "misalignment",
    STANDSTILL_UNKNOWN: "standstill",
}


class PlacedUnit(NamedTuple):
    """A unit at one of the application's bearings, with its life there.

    The bearing's loads include the weight of the shaft that has this unit's bore.
    """

    bearing: Bearing
    unit: Configuration
    role: PairRole
    life: Life
    # The worksheet of a single duty is kept. Those of a cycle would take too much memory.
    only_phase: RatedPhase | None

    def rated_phases(self) -> list[RatedPhase]:
        return [self.only_phase] if self.only_phase else rate_phases(self.unit, self.bearing.cycle)


class Evaluation(NamedTuple):
    """How a candidate does in an application.

    `candidate` is the standard unit, before it is fitted for the duty. `mounting_findings` are
    about the caps, the floating unit, the shaft and the loads at standstill. Each life
    has its own findings.
    """

    candidate: Configuration
    placed: tuple[PlacedUnit, ...]
    mounting_findings: tuple[Finding, ...]
    float_unchecked: bool

    @property
    def unit(self) -> Configuration:
        """The candidate with its extras. On a shaft, it is the unit that holds the thrust."""
        return self.placed[0].unit

    @property
    def can_be_mounted(self) -> bool:
        """Whether no finding about the mounting is an error."""
        return all(finding.severity != "error" for finding in self.mounting_findings)

    @property
    def passes(self) -> bool:
        return self.can_be_mounted and all(each.life.ok for each in self.placed)

    def fails_any(self, checks: Iterable[LifeCheck]) -> bool:
        errors = {
            finding.rule
            for each in self.placed
            for finding in each.life.findings
            if finding.severity == "error"
        }
        return any(rule_of(check) in errors for check in checks)

    @property
    def unchecked(self) -> tuple[UncheckedName, ...]:
        """The checks that apply to either unit but could not be made."""
        names: list[UncheckedName] = [name for each in self.placed for name in each.life.unchecked]
        if self.float_unchecked:
            names.append("float")
        rules = {finding.rule for finding in self.mounting_findings}
        names += [name for rule, name in _UNCHECKED_BY_RULE.items() if rule in rules]
        return tuple(dict.fromkeys(names))

    @property
    def warned_rules(self) -> set[str]:
        findings = chain(self.mounting_findings, *[each.life.findings for each in self.placed])
        return {finding.rule for finding in findings if finding.severity == "warning"}

    def findings(self) -> Iterator[Finding]:
        """Every finding. One that holds at only one of two bearings names that bearing."""
        yield from self.mounting_findings
        for each in self.placed:
            for finding in each.life.findings:
                if all(finding in other.life.findings for other in self.placed):
                    yield finding
                else:
                    message = Message(
                        "At {name}: {text}", name=each.bearing.name, text=finding.message
                    )
                    yield replace(finding, message=message)


def fitted(unit: Configuration, criteria: Criteria) -> Configuration | Finding:
    """The unit with the extras that its duty calls for, or the error that says why it cannot."""
    if criteria.unit_is_given:
        return unit
    unit = _with_advised_extras(unit, criteria.loading.duty)
    if criteria.caps is None:
        return with_advised_caps(unit, criteria.loading.duty)
    if capped := with_caps(unit, criteria.caps):
        return capped
    message = f"{unit.code} does not take the caps asked for ({criteria.caps})."
    return Finding("select.caps", "error", message, unit.source_of("caps"))


def _with_advised_extras(unit: Configuration, duty: Duty) -> Configuration:
    """An extra that the unit's rules refuse is left out, and its life method then warns of that."""
    if extras_for := method_of(unit.catalog).extras_for:
        for name, value in extras_for(unit, duty).items():
            unit = with_extra(unit, name, value)
    return unit


def evaluate(
    candidate: Configuration,
    criteria: Criteria,
    arrangement: Arrangement | None = None,
    *,
    until_it_fails: bool = False,
) -> Evaluation:
    """Put the candidate at each bearing, add its extras, and work out each life.

    A caller that has the candidate's `arrangement` may pass it. With `until_it_fails`, nothing more
    is checked once a life has failed.
    """
    arrangement = arrangement or arrangement_for(candidate, criteria)
    findings = list(arrangement.findings)
    placed: list[PlacedUnit] = []
    for bearing in criteria.loading.bearings_with[candidate.bore_in]:
        unit = candidate
        role: PairRole = "fixed"
        # The first bearing holds the thrust, so only the second can float.
        if placed and arrangement.floating_unit is not None:
            unit, role = arrangement.floating_unit, "floating"
        outcome = fitted(unit, criteria)
        if isinstance(outcome, Finding):
            findings.append(outcome)
        else:
            unit = outcome
        phases = rate_phases(unit, bearing.cycle)
        only_phase = None if phases[1:] else phases[0]
        placed.append(PlacedUnit(bearing, unit, role, life_over(phases), only_phase))
        if until_it_fails and not placed[-1].life.ok:
            break
        findings += _shaft_and_standstill_findings(unit, bearing, criteria.loading)
    if any(each.life.life_hours and not is_too_light(each.life.findings) for each in placed):
        placed = [_with_light_load_excused(each) for each in placed]
    return Evaluation(candidate, tuple(placed), tuple(findings), arrangement.float_unchecked)


def _with_light_load_excused(placed: PlacedUnit) -> PlacedUnit:
    """For one bearing of a pair, when the other carries its minimum load."""
    if not is_too_light(placed.life.findings):
        return placed
    if placed.bearing.radial < _EXCUSED_SHARE_OF_MINIMUM * (minimum_load(placed.unit) or 0):
        return placed
    fast = _FAST_FOR_ROLLERS * (speed_limit(placed.unit)[0] or math.inf)
    if element_of(placed.unit) == "roller" and placed.bearing.top_speed > fast:
        return placed
    findings = tuple(with_light_load_excused(placed.life.findings))
    return placed._replace(life=replace(placed.life, findings=findings))


def _shaft_and_standstill_findings(
    unit: Configuration, bearing: Bearing, loading: Loading
) -> Iterator[Finding]:
    if loading.sizing:
        yield from findings_on_shaft(unit, bearing, loading.sizing)
    if at_rest := loading.loads_at_rest(bearing):
        yield from standstill_findings(unit, bearing, at_rest)
