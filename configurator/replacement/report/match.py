"""Turn a graded unit into a match, with what the buyer has to know before ordering it."""

from collections.abc import Iterator

from configurator.inputs.duty import Duty, ShaftFit
from configurator.lines.configuration import Configuration
from configurator.lines.findings import advice_for
from configurator.quantities import MM_PER_INCH, format_quantity
from configurator.rating.life import Life
from configurator.replacement.fit.closeness import Closeness
from configurator.replacement.fit.grading import Graded
from configurator.replacement.losses import (
    is_weaker,
    loss_findings,
    losses_between,
    strength_findings,
)
from configurator.replacement.original import Original
from configurator.replacement.report.clearance import clearance_findings
from configurator.replacement.report.differences import difference, differences_between, outline_of
from configurator.replacement.report.fit_findings import fit_findings, shim_for
from configurator.replacement.results import Match
from configurator.results import Finding, Severity


def match_of(
    old: Original,
    graded: Graded,
    duty: Duty | None,
    old_hours: float | None,
    life: Life | None,
    closeness: Closeness | None = None,
) -> Match:
    """If there is a duty, `old_hours` is the old unit's life under it and `life` the new one's."""
    new = graded.unit
    differences = list(differences_between(old, new, graded.mounting))
    hours = life.life_hours if life else None
    if hours is not None or old_hours is not None:
        differences.append(difference("life", old_hours, hours))
    shaft_fit: ShaftFit = duty.fit if duty else "slip"
    losses = losses_between(old, new)
    findings = (
        *_shaft_change(old, new),
        *fit_findings(old, graded),
        *(clearance_findings(old, new) if graded.grade else ()),
        *(strength_findings(old.unit, new, shaft_fit) if old.unit is not None else ()),
        *loss_findings(old, new, losses),
        *_not_vouched_for(new, duty),
        *advice_for(new),
        *(life.findings if life else ()),
    )
    return Match(
        code=new.code,
        line=new.catalog.id,
        grade=graded.grade,
        differences=tuple(differences),
        findings=findings,
        bore_in=new.bore_in,
        weaker=old.unit is not None and bool(is_weaker(old.unit, new, shaft_fit)),
        usable_spacing_in=graded.mounting.usable_spacing,
        life_hours=hours,
        outline=outline_of(Original(new)),
        compared=graded.compared,
        losses=losses,
        shim_in=shim_for(old, graded),
        paired=graded.is_paired,
        deviation_in=closeness.largest_gap if closeness else None,
    )


def _finding(name: str, severity: Severity, message: str, source: str | None = None) -> Finding:
    return Finding(f"interchange.{name}", severity, message, source)


def _shaft_change(old: Original, new: Configuration) -> Iterator[Finding]:
    before, after = old["shaft"], new["shaft"]
    if before and after and before != after:
        step = abs(float(after) - float(before))
        message = (
            f"The shaft size changes from {before} to {after}: {format_quantity(step, 'in')} "
            f"({step * MM_PER_INCH:.2f} mm) {'larger' if after > before else 'smaller'}. "
            "This unit does not fit the old shaft."
        )
        yield _finding("shaft-changes", "warning", message, new.source_of("shaft"))


def _not_vouched_for(new: Configuration, duty: Duty | None) -> Iterator[Finding]:
    if not new.catalog.is_reference:
        return
    if new["sold"] != "yes":
        message = "This code follows its maker's pattern. Ask the maker whether the unit is made."
        yield _finding("their-code", "note", message, new.catalog.cite(None))
    if duty:
        message = "Its maker's life method is not at hand, so it is not checked against the duty."
        yield _finding("duty-unchecked", "warning", message)
