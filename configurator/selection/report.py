"""A unit that passed, as a candidate with its reasons and order notes."""

import math
from collections.abc import Iterator
from dataclasses import replace

from configurator.checking.checker import check
from configurator.datasheet.description import describe
from configurator.lines.configuration import Configuration
from configurator.lines.findings import advice_for
from configurator.rating.limits import CONDITIONS
from configurator.results import Finding
from configurator.selection.evaluation import Job, Placed, Trial
from configurator.selection.results import Candidate, PairedUnit
from configurator.selection.seals import caps_call_for, seal_reason
from configurator.solver.variants import floating_counterpart


def candidate_of(trial: Trial, job: Job) -> Candidate:
    unit = trial.unit
    life = min((each.life for each in trial.placed), key=lambda e: e.life_hours or math.inf)
    limits = [limit for each in trial.placed for limit in each.life.limits]
    duties = [phase.duty for each in trial.placed for phase in each.bearing.cycle]
    return Candidate(
        unit.code,
        unit.catalog.id,
        unit.bore_in,
        life.life_hours,
        tuple(dict.fromkeys(_order_notes(trial, job))),
        _status(unit),
        None if unit.is_unconfirmed else unit.availability,
        describe(unit),
        str(unit["shaft"]),
        unit["kind"],
        max(limits, key=lambda limit: limit.used, default=None),
        seal_reason(unit, duties, asked="seal" in job.wants),
        tuple(sorted(map(_paired, trial.placed), key=lambda each: each.bearing))
        if job.loading.on_shaft
        else (),
        life.equivalent_load_lbf,
        life.steps,
        life.limits,
    )


def _status(unit: Configuration) -> str:
    return "unconfirmed" if unit.is_unconfirmed else "valid"


def _paired(placed: Placed) -> PairedUnit:
    bearing, unit, floats, life = placed
    role = "floating" if floats else "fixed"
    return PairedUnit(
        bearing.name,
        unit.code,
        role,
        _status(unit),
        bearing.radial,
        bearing.thrust,
        life.life_hours,
    )


def findings_of(trial: Trial) -> Iterator[Finding]:
    """Those of the arrangement and of each life, saying which bearing where the two differ."""
    yield from trial.findings
    for bearing, _, _, life in trial.placed:
        for finding in life.findings:
            everywhere = all(finding in other.life.findings for other in trial.placed)
            message = f"At {bearing.name}: {finding.message}"
            yield finding if everywhere else replace(finding, message=message)


def _order_notes(trial: Trial, job: Job) -> Iterator[Finding]:
    yield from findings_of(trial)
    for unit in (each.unit for each in trial.placed):
        yield from advice_for(unit)
        yield from _cap_notes(unit, job)
        verdict = check(unit.code)
        if verdict.line != unit.catalog.id or verdict.other_readings:
            message = f"Write {unit.catalog.spec.name} beside {unit.code}: alone, it is ambiguous."
            yield Finding("select.name-the-maker", "note", message)
    unit = trial.unit
    if not job.loading.on_shaft and unit.needs_floating and unit["expansion"] == "no":
        twin = floating_counterpart(unit)
        named = f": {twin.code}{' (unconfirmed code)' * twin.is_unconfirmed}" if twin else ""
        message = f"The shaft's other bearing has to float{named}."
        yield Finding("select.needs-floating", "note", message, unit.catalog.cite(None))


def _cap_notes(unit: Configuration, job: Job) -> Iterator[Finding]:
    against = " and ".join(CONDITIONS[word] for word in caps_call_for(unit, job.loading.duty))
    if against and job.caps is None:
        message = {
            "none": f"The maker advises caps for {against}, but {unit.code} takes none.",
            "open": f"{unit.code} has a cap for {against} on the one side that takes it.",
        }.get(unit["caps"] or "", f"Caps are added for {against}; where the shaft ends, close one.")
        source = unit.catalog.cite(unit.catalog.spec.caps_advised)
        yield Finding("select.caps", "note", message, source)
