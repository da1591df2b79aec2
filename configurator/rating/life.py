"""`life`: how long a unit lasts under a duty, and whether it may run there at all."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Unpack

from configurator.checking.checker import identify
from configurator.inputs.declaration import figure_warnings
from configurator.inputs.duty import Duty, DutyKeywords, parse_duty
from configurator.lines.configuration import Configuration
from configurator.messages import Hours, Message, Quantity
from configurator.rating.checks import LifeCheck, rule_of
from configurator.rating.gaps import check_catalog_doubts
from configurator.rating.limits import check_limits
from configurator.rating.methods import method_of
from configurator.rating.modified_life import (
    NO_MAKERS_LIFE,
    ModifiedLife,
    estimate_service,
    states_grease,
)
from configurator.rating.procedure import check_motion
from configurator.rating.relubrication import Relubrication, relubrication_for
from configurator.rating.running import advise_on_high_speed, advise_on_minimum_load
from configurator.rating.shaft_tolerance import ShaftTolerance, shaft_tolerance_for
from configurator.rating.worksheet import Limit, LimitKind, RatedPhase, Step, Unrated, Worksheet
from configurator.results import Finding

_REQUIRED_LIFE = LimitKind(rule="hours", name="Life", unit="h")


@dataclass(frozen=True, slots=True)
class Life:
    """The answer of `life`. It is `ok` when no finding is an error.

    `life_hours` is None when the maker's method gives no life. A unit that has a life can still
    fail on a limit, so read `ok` as well. `unchecked` names the checks that apply to the duty but
    could not be made. The findings say why.

    Where the maker's table has no `relubrication` for the duty, `no_relubrication_reason` says why.
    So does `no_modified_life_reason` for `modified_life`, the estimate by ISO 281.
    `oil_advice` names the least grade of base oil for the duty.
    """

    code: str | None
    equivalent_load_lbf: float | None
    life_hours: float | None
    ok: bool
    findings: tuple[Finding, ...]
    steps: tuple[Step, ...] = ()
    limits: tuple[Limit, ...] = ()
    line: str | None = None
    unchecked: tuple[LifeCheck, ...] = ()
    relubrication: Relubrication | None = None
    no_relubrication_reason: str = ""
    shaft_tolerance: ShaftTolerance | None = None
    modified_life: ModifiedLife | None = None
    no_modified_life_reason: str = ""
    oil_advice: str = ""


def life(text: str, line: str | None = None, **duty: Unpack[DutyKeywords]) -> Life:
    """The life of the unit `text` by its maker's method.

    The duty is written as on the command line. A code that is not `valid` never passes.

    >>> result = life("ZA-2203", radial="2205lbf", rpm=200, hours=80_000)
    >>> round(result.life_hours), result.ok
    (130986, True)
    """
    parsed = parse_duty(duty, needs_load=True)
    verdict, unit = identify(text, line)
    findings = (*figure_warnings(duty), *verdict.findings)
    if verdict.status != "valid":
        instead = f" Valid: {', '.join(verdict.suggestions)}." if verdict.suggestions else ""
        message = f"The code is {verdict.status}, so it cannot pass.{instead}"
        findings += (Finding(rule_of("code"), "error", message),)
    if unit is None or verdict.status in ("invalid", "obsolete"):
        return Life(
            code=verdict.code,
            equivalent_load_lbf=None,
            life_hours=None,
            ok=False,
            findings=findings,
            line=verdict.line,
            no_modified_life_reason=NO_MAKERS_LIFE,
        )
    worksheet = work_out(unit, parsed)
    result = with_estimate(conclude(worksheet, verdict.code, findings), [RatedPhase(1, worksheet)])
    relubrication, reason = relubrication_for(unit, [parsed])
    return replace(
        result,
        relubrication=relubrication,
        no_relubrication_reason=reason,
        shaft_tolerance=shaft_tolerance_for(unit, parsed.fit, result.findings),
    )


def assess(unit: Configuration, duty: Duty) -> Life:
    """The life check of a configuration, whatever the status of its code.

    Searches try many units, so the modified life is worked out only where it can give a warning.
    """
    worksheet = work_out(unit, duty)
    result = conclude(worksheet, unit.code)
    if result.ok and states_grease(duty):
        return with_estimate(result, [RatedPhase(1, worksheet)])
    return result


def with_estimate(result: Life, phases: Sequence[RatedPhase]) -> Life:
    """The result with the modified life over these phases. It passes or fails as before."""
    estimate = estimate_service(phases)
    return replace(
        result,
        findings=result.findings + estimate.findings,
        modified_life=estimate.life,
        no_modified_life_reason=estimate.reason,
        oil_advice=estimate.oil_advice,
    )


def work_out(unit: Configuration, duty: Duty) -> Worksheet:
    """Calculate the life and check every limit. The required hours are left to `conclude`."""
    worksheet = Worksheet(unit, duty)
    method = method_of(unit.catalog)
    with suppress(Unrated):
        method.check_conditions(worksheet)
    with suppress(Unrated):
        if duty.loaded:
            method.assess(worksheet)
        else:
            check_motion(worksheet)
    check_limits(worksheet)
    check_catalog_doubts(worksheet)
    advise_on_minimum_load(worksheet)
    advise_on_high_speed(worksheet)
    if (
        duty.loaded
        and worksheet.life is None
        and not worksheet.has_checked("load-limit", "heavy-load")
    ):
        worksheet.unchecked.append("load-limit")
    return worksheet


def conclude(
    worksheet: Worksheet, code: str | None, code_findings: tuple[Finding, ...] = ()
) -> Life:
    """Compare the life with the required hours, and make the result."""
    _check_required_life(worksheet)
    findings = (*code_findings, *worksheet.findings)
    return Life(
        code=code,
        equivalent_load_lbf=worksheet.equivalent_load,
        life_hours=worksheet.life,
        ok=not any(finding.severity == "error" for finding in findings),
        findings=findings,
        steps=tuple(worksheet.steps),
        limits=tuple(limit for _, limit in worksheet.limits),
        line=worksheet.unit.catalog.id,
        unchecked=tuple(dict.fromkeys(worksheet.unchecked)),
    )


def _check_required_life(worksheet: Worksheet) -> None:
    required, reached = worksheet.duty.hours, worksheet.life
    if not required:
        return
    if not reached:
        # The method has failed the duty, and its finding says why there is no life.
        worksheet.unchecked.append("hours")
        return
    worksheet.record_limit(_REQUIRED_LIFE, required, reached, worksheet.cite())
    if required > reached:
        message = Message(
            "The life of {reached} is short of the {required} required.",
            reached=Hours(reached, short_of=required),
            required=Quantity(required, "h"),
        )
        worksheet.report("error", _REQUIRED_LIFE.rule, message)
