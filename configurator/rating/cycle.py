"""The life under a duty cycle: several loads and speeds, each for a share of the time."""

from dataclasses import replace
from typing import NamedTuple

from configurator.inputs.duty import Duty
from configurator.lines.configuration import Configuration
from configurator.rating.formulas import LoadPeriod, life_over_cycle, mean_load
from configurator.rating.life import Life, conclude, with_estimate, work_out
from configurator.rating.modified_life import states_grease
from configurator.rating.running import is_too_light, with_light_load_excused
from configurator.rating.worksheet import Limit, LimitKind, RatedPhase, Step, Worksheet
from configurator.results import SEVERITIES_WORST_FIRST, Finding

# Too light a load is a warning only from this share of the running time.
_MOSTLY = 0.5


class Phase(NamedTuple):
    """A duty, and its share of the running time from 0 to 1."""

    share: float
    duty: Duty


Cycle = tuple[Phase, ...]


def assess_cycle(unit: Configuration, cycle: Cycle) -> Life:
    """The life over a whole cycle, with every limit checked in every phase."""
    return life_over(rate_phases(unit, cycle))


def rate_phases(unit: Configuration, cycle: Cycle) -> list[RatedPhase]:
    return [RatedPhase(share, work_out(unit, duty)) for share, duty in cycle]


def life_over(phases: list[RatedPhase]) -> Life:
    """Conclude these worksheets. The result's steps are those that follow `steps_of_phases`."""
    summary = _summary_of(phases) if phases[1:] else phases[0].worksheet
    life = conclude(summary, summary.unit.code)
    return with_estimate(life, phases) if life.ok and states_grease(summary.duty) else life


def with_modified_life(life: Life, phases: list[RatedPhase]) -> Life:
    """The result of `life_over` with its modified life, for a unit that is shown to the user.

    A search works that out only where it can give a warning.
    """
    if life.modified_life or life.no_modified_life_reason:
        return life
    return with_estimate(life, phases)


def steps_of_phases(phases: list[RatedPhase]) -> list[Step]:
    """The calculation of each phase, if there are several. Only a unit that is shown needs it."""
    return [
        replace(step, label=f"Phase {number}, {phase.share * 100:g} %: {step.label}")
        for number, phase in enumerate(phases if phases[1:] else (), 1)
        for step in phase.worksheet.steps
    ]


def _summary_of(phases: list[RatedPhase]) -> Worksheet:
    first = phases[0].worksheet
    summary = Worksheet(first.unit, first.duty)
    summary.limits = _most_used_limits(phases)
    summary.findings = _gravest_findings(phases)
    light_share = sum(share for share, worksheet in phases if is_too_light(worksheet.findings))
    if light_share < _MOSTLY:
        summary.findings = with_light_load_excused(summary.findings)
    summary.unchecked = [check for phase in phases for check in phase.worksheet.unchecked]
    _add_life(summary, phases)
    return summary


def _most_used_limits(phases: list[RatedPhase]) -> list[tuple[LimitKind, Limit]]:
    """Each kind of limit once, from the phase that uses most of it."""
    most_used: dict[LimitKind, Limit] = {}
    for phase in phases:
        for kind, limit in phase.worksheet.limits:
            if kind not in most_used or limit.used >= most_used[kind].used:
                most_used[kind] = limit
    return list(most_used.items())


def _gravest_findings(phases: list[RatedPhase]) -> list[Finding]:
    """The findings of each rule from one phase: the first in which that rule is at its gravest."""
    by_rule: dict[str, list[Finding]] = {}
    for phase in phases:
        findings = phase.worksheet.findings
        for rule in dict.fromkeys(finding.rule for finding in findings):
            of_rule = [finding for finding in findings if finding.rule == rule]
            if rule not in by_rule or _worst_place(of_rule) < _worst_place(by_rule[rule]):
                by_rule[rule] = of_rule
    return [finding for findings in by_rule.values() for finding in findings]


def _worst_place(findings: list[Finding]) -> int:
    return min(SEVERITIES_WORST_FIRST.index(finding.severity) for finding in findings)


def _add_life(summary: Worksheet, phases: list[RatedPhase]) -> None:
    """Write the mean load and the life, unless a phase failed without a life.

    A phase without a load adds revolutions but no fatigue.
    """
    periods: list[LoadPeriod] = []
    shares_and_lives: list[tuple[float, float]] = []
    for share, worksheet in phases:
        if worksheet.life and worksheet.equivalent_load is not None:
            periods.append(LoadPeriod(share, worksheet.rpm, worksheet.equivalent_load))
            shares_and_lives.append((share, worksheet.life))
        elif worksheet.duty.loaded:
            return
        else:
            periods.append(LoadPeriod(share, worksheet.rpm, load=0.0))
    if not shares_and_lives:
        return
    summary.equivalent_load = mean_load(periods, summary.spec.exponent)
    summary.life = life_over_cycle(shares_and_lives)
    summary.step("Mean load", summary.equivalent_load, "lbf", "by the turns of each phase")
    summary.step("Life over the cycle", summary.life, "h", "1 / sum(share / life)")
