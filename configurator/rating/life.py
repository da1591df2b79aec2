"""`life`: how long a unit lasts under a duty, and whether it may run there at all."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Unpack

from configurator.checking.checker import identify
from configurator.lines.configuration import Configuration
from configurator.rating.duty import Duty, DutyKeywords, parse_duty
from configurator.rating.limits import check_limits
from configurator.rating.methods import method_of
from configurator.rating.worksheet import Limit, Step, Unrated, Worksheet
from configurator.results import Finding
from configurator.units import format_quantity


@dataclass(frozen=True, slots=True)
class Life:
    code: str | None
    equivalent_load_lbf: float | None
    life_hours: float | None
    ok: bool
    findings: tuple[Finding, ...]
    steps: tuple[Step, ...] = ()
    limits: tuple[Limit, ...] = ()
    line: str | None = None


def life(text: str, line: str | None = None, **duty: Unpack[DutyKeywords]) -> Life:
    """The life of the unit `text` by its maker's method.

    The duty is `radial`, `thrust`, `rpm`, `hours`, `fit`, `shock`, `shock_frequency`,
    `reliability`, `temperature`, `environment`, `vertical` and `oscillation`, written as on the
    command line. A code that is not `valid` never passes.
    """
    parsed = parse_duty(duty, needs_load=True)
    verdict, unit = identify(text, line)
    findings = verdict.findings
    if verdict.status != "valid":
        instead = f" Valid: {', '.join(verdict.suggestions)}." if verdict.suggestions else ""
        message = f"The code is {verdict.status}, so it cannot pass.{instead}"
        findings += (Finding("life.code", "error", message),)
    if unit is None or verdict.status in ("invalid", "obsolete"):
        return Life(verdict.code, None, None, False, findings, line=verdict.line)
    return conclude(work_out(unit, parsed), verdict.code, findings)


def assess(unit: Configuration, duty: Duty) -> Life:
    """The life check of a configuration, whatever its status."""
    return conclude(work_out(unit, duty), unit.code)


def work_out(unit: Configuration, duty: Duty) -> Worksheet:
    """The life and every limit, short of holding the life against the hours required."""
    sheet = Worksheet(unit, duty)
    if duty.loaded:
        with suppress(Unrated):
            method_of(unit.catalog)(sheet)
    check_limits(sheet)
    return sheet


def conclude(sheet: Worksheet, code: str | None, of_code: tuple[Finding, ...] = ()) -> Life:
    hours = sheet.duty.hours
    if hours and sheet.life:
        sheet.limits.append(Limit("Life", hours, sheet.life, "h", hours / sheet.life, sheet.cite()))
        if hours > sheet.life:
            has, needs = format_quantity(sheet.life, "h"), format_quantity(hours, "h")
            sheet.report("error", "hours", f"The life of {has} is short of the {needs} required.")
    findings = (*of_code, *sheet.findings)
    ok = not any(finding.severity == "error" for finding in findings)
    steps, limits = tuple(sheet.steps), tuple(sheet.limits)
    line = sheet.unit.catalog.id
    return Life(code, sheet.equivalent_load, sheet.life, ok, findings, steps, limits, line)
