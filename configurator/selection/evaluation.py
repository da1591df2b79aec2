"""Evaluate one candidate against an application, with the unit for the shaft's other end."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from configurator.application.loading import Bearing
from configurator.lines.configuration import Configuration
from configurator.rating.checks import LifeCheck, rule_of
from configurator.rating.cycle import assess_cycle
from configurator.rating.life import Life
from configurator.results import Finding
from configurator.selection.arrangement import arrange
from configurator.selection.criteria import Criteria
from configurator.selection.results import PairRole
from configurator.selection.seals import with_advised_caps
from configurator.solver.variants import with_caps

# These checks fail on the bearing's own strength, so no other housing or seal can mend them.
_STRENGTH_CHECKS: tuple[LifeCheck, ...] = (
    "hours",
    "load-limit",
    "shock",
    "reliability",
    "oscillation",
)
# These are reported when the catalog lacks a figure, so that the maker has to be asked.
_OPEN_CHECKS: tuple[LifeCheck, ...] = ("speed-unknown", "temperature-unknown", "pure-thrust")


class PlacedUnit(NamedTuple):
    """A unit at one of the application's bearings, with its life there."""

    bearing: Bearing
    unit: Configuration
    role: PairRole
    life: Life


class Evaluation(NamedTuple):
    """How a candidate does in an application.

    `mounting_findings` are about the caps and the floating unit; each life has its own findings.
    """

    placed: tuple[PlacedUnit, ...]
    mounting_findings: tuple[Finding, ...]
    float_unchecked: bool

    @property
    def unit(self) -> Configuration:
        """The candidate with its caps. On a shaft, it is the unit that holds the thrust."""
        return self.placed[0].unit

    @property
    def can_be_mounted(self) -> bool:
        """Whether the unit takes the caps asked for, and has the floating unit that it needs."""
        return all(finding.severity != "error" for finding in self.mounting_findings)

    @property
    def passes(self) -> bool:
        return self.can_be_mounted and all(each.life.ok for each in self.placed)

    @property
    def bearing_is_too_weak(self) -> bool:
        """Whether every other unit with a bearing of this strength fails too."""
        return any(
            finding.severity == "error"
            for each in self.placed
            for finding in _findings_of(each.life, _STRENGTH_CHECKS)
        )

    @property
    def has_open_check(self) -> bool:
        """Whether a check applies that the catalog's figures cannot settle."""
        return self.float_unchecked or any(
            _findings_of(each.life, _OPEN_CHECKS) for each in self.placed
        )

    def findings(self) -> Iterator[Finding]:
        """Every finding. One that holds at only one of two bearings names that bearing."""
        yield from self.mounting_findings
        for each in self.placed:
            for finding in each.life.findings:
                if all(finding in other.life.findings for other in self.placed):
                    yield finding
                else:
                    yield replace(finding, message=f"At {each.bearing.name}: {finding.message}")


def _findings_of(life: Life, checks: tuple[LifeCheck, ...]) -> list[Finding]:
    rules = {rule_of(check) for check in checks}
    return [finding for finding in life.findings if finding.rule in rules]


def evaluate(candidate: Configuration, criteria: Criteria) -> Evaluation:
    """Put the candidate at each bearing, add the caps, and work out each life."""
    arrangement = arrange(candidate, criteria)
    findings = list(arrangement.findings)
    placed: list[PlacedUnit] = []
    for bearing in criteria.loading.bearings:
        unit = candidate
        role: PairRole = "fixed"
        # The first bearing holds the thrust, so only the second can float.
        if placed and arrangement.floating_unit is not None:
            unit, role = arrangement.floating_unit, "floating"
        if criteria.caps is None:
            unit = with_advised_caps(unit, criteria.loading.duty)
        elif capped := with_caps(unit, criteria.caps):
            unit = capped
        else:
            message = f"{unit.code} does not take the caps asked for ({criteria.caps})."
            findings.append(Finding("select.caps", "error", message, unit.source_of("caps")))
        placed.append(PlacedUnit(bearing, unit, role, assess_cycle(unit, bearing.cycle)))
    return Evaluation(tuple(placed), tuple(findings), arrangement.float_unchecked)
