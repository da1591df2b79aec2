"""The best variant of each housing and series that does a job."""

import math
from collections.abc import Container, Iterator
from typing import Any

from configurator.catalog.vocabulary import KINDS
from configurator.rating.basis import comparable_rating
from configurator.rating.limits import check_limits, seal_conditions
from configurator.rating.worksheet import Worksheet
from configurator.selection.constraints import meeting
from configurator.selection.evaluation import Job, Trial, try_on
from configurator.selection.families import Family, Size, Variant, families, family_of
from configurator.selection.seals import doubtful_seal, seal_rank
from configurator.solver.search import Constraint, among
from configurator.solver.variants import preference_order

# Failures that no housing or seal mends: they follow from the bearing's strength and the duty.
_OF_THE_BEARING = {
    f"life.{rule}" for rule in ("hours", "load-limit", "shock", "reliability", "oscillation")
}
_UNCHECKED = (
    "select.float-unknown",
    *(f"life.{rule}" for rule in ("speed-unknown", "temperature-unknown", "pure-thrust")),
)


class Search:
    """Remembers what failed, so that most units are ruled out without being tried."""

    def __init__(self, job: Job, *, largest_first: bool = False) -> None:
        self._job = job
        self._largest_first = largest_first
        self._conditions = seal_conditions(job.loading.duty)
        self._duties = [phase.duty for each in job.loading.bearings for phase in each.cycle]
        self._too_weak: set[tuple[Any, ...]] = set()
        self._within_limits: dict[tuple[Any, ...], bool] = {}

    def fits(self) -> Iterator[Trial]:
        """What the job allows: valid units, and unconfirmed ones after them if it says so."""
        served = set()
        for trial in self.passing():
            served.add(family_of(trial.unit))
            yield trial
        if self._job.unconfirmed:
            yield from self.passing(in_doubt=True, skip=served)

    def passing(self, *, in_doubt: bool = False, skip: Container[object] = ()) -> Iterator[Trial]:
        job = self._job
        for form in (form for line in job.lines for form in line.selectable_forms):
            wants = [meeting(form, *want) for want in job.wants.items()]
            wants.append(among(form, "expansion", *job.types))
            shelf = families(
                form, job.wants.get("bore"), job.wants.get("housing"), in_doubt=in_doubt
            )
            for family in shelf:
                if family.name not in skip and (trial := self._best_of(family, wants)):
                    yield trial

    def _best_of(self, family: Family, wants: list[Constraint]) -> Trial | None:
        least, most = (self._job.wants.get(key) for key in ("min_bore", "max_bore"))
        for size in reversed(family.sizes) if self._largest_first else family.sizes:
            outside = (least and size.most_bore < float(least)) or (
                most and size.least_bore > float(most)
            )
            if outside or size.strength in self._too_weak:
                continue
            if trial := self._best_in(size, wants):
                return trial
        return None

    def _best_in(self, size: Size, wants: list[Constraint]) -> Trial | None:
        variants = size.variants
        for _, key_of, allowed in wants:
            variants = [each for each in variants if allowed[key_of(each.unit.fields)]]
        variants = list(filter(self._is_within_limits, variants))
        if self._largest_first:
            variants.sort(key=lambda each: -(each.unit.bore_in or 0))
        elif self._conditions:
            variants.sort(key=lambda each: seal_rank(each.unit, self._conditions))
        overloaded = set()
        for variant in variants:
            if variant.build in overloaded:
                continue
            trial = try_on(self._job, variant.unit)
            failures = {each.rule for each in trial.all_findings if each.severity == "error"}
            if not failures:
                return trial
            if failures & _OF_THE_BEARING:
                self._too_weak.add(size.strength)
                break
            if not any(rule.startswith("select.") for rule in failures):
                overloaded.add(variant.build)
        return None

    def _is_within_limits(self, variant: Variant) -> bool:
        within = self._within_limits.get(variant.limits)
        if within is None:
            sheets = [Worksheet(variant.unit, duty) for duty in self._duties]
            for sheet in sheets:
                check_limits(sheet)
            within = all(each.severity != "error" for sheet in sheets for each in sheet.findings)
            self._within_limits[variant.limits] = within
        return within


def rank(trial: Trial, job: Job) -> tuple[Any, ...]:
    """Smallest bore first; then the certain before the doubtful, and the lightest that will do."""
    unit, spec = trial.unit, trial.unit.catalog.spec
    return (
        unit.bore_in,
        unit.is_unconfirmed,
        doubtful_seal(unit, job.loading.duty),
        any(finding.rule in _UNCHECKED for finding in trial.all_findings),
        unit.availability != "listed",
        KINDS.index(unit["kind"]) if unit["kind"] else len(KINDS),
        comparable_rating(unit) or math.inf,
        spec.order,
        preference_order(unit),
    )
