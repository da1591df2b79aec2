"""The life under a duty cycle: several loads and speeds, each for a share of the time."""

from dataclasses import replace
from typing import NamedTuple

from configurator.lines.configuration import Configuration
from configurator.rating.duty import Duty
from configurator.rating.life import Life, assess, conclude, work_out
from configurator.rating.worksheet import Limit, Worksheet
from configurator.results import Finding


class Phase(NamedTuple):
    """A duty, and its share of the running time from 0 to 1."""

    share: float
    duty: Duty


Cycle = tuple[Phase, ...]


def assess_cycle(unit: Configuration, cycle: Cycle) -> Life:
    """L = 1 / sum(share / L of the phase), with every limit checked in every phase.

    That is the makers' mean load, P^p = sum(P^p n t) / sum(n t), with the line's own exponent.
    """
    if len(cycle) == 1:
        return assess(unit, cycle[0].duty)
    whole = Worksheet(unit, cycle[0].duty)
    sheets = [(share, work_out(unit, duty)) for share, duty in cycle]
    limits: dict[str, Limit] = {}
    findings: dict[str, Finding] = {}
    for number, (share, sheet) in enumerate(sheets, 1):
        phase = f"Phase {number}, {share * 100:g} %"
        whole.steps += [replace(step, label=f"{phase}: {step.label}") for step in sheet.steps]
        for limit in sheet.limits:
            limits[limit.name] = max(limit, limits.get(limit.name, limit), key=lambda e: e.used)
        for finding in sheet.findings:
            if finding.severity == "error" or finding.rule not in findings:
                findings[finding.rule] = finding
    whole.limits, whole.findings = list(limits.values()), list(findings.values())
    loaded = [(share, sheet) for share, sheet in sheets if sheet.duty.loaded]
    # A phase without a life either failed, or is one that the maker does not count.
    rated = [(share, s.life, s.equivalent_load or 0, s.rpm) for share, s in loaded if s.life]
    failed = any(finding.severity == "error" for finding in whole.findings)
    if rated and (len(rated) == len(loaded) or not failed):
        power = whole.spec.exponent
        turns = sum(share * sheet.rpm for share, sheet in sheets)
        mean = (sum(t * n * load**power for t, _, load, n in rated) / turns) ** (1 / power)
        whole.equivalent_load = whole.step("Mean load", mean, "lbf", "by the turns of each phase")
        hours = 1 / sum(share / life for share, life, _, _ in rated)
        whole.life = whole.step("Life over the cycle", hours, "h", "1 / sum(share / life)")
    return conclude(whole, unit.code)
