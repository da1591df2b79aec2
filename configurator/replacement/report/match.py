"""Turn a graded unit into a match, with what the buyer has to know before ordering it."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from configurator.inputs.duty import Duty, ShaftFit
from configurator.lines.configuration import Configuration
from configurator.lines.findings import advice_for
from configurator.rating.life import Life
from configurator.replacement.fit.closeness import Closeness
from configurator.replacement.fit.grading import Graded
from configurator.replacement.losses import (
    loss_findings,
    losses_between,
    rating_lost,
    strength_findings,
)
from configurator.replacement.original import Original
from configurator.replacement.report.clearance import clearance_findings
from configurator.replacement.report.differences import difference, differences_between, outline_of
from configurator.replacement.report.fit_findings import fit_findings, shim_for
from configurator.replacement.report.short_words import cautions_of, fit_in_a_line, options_in_words
from configurator.replacement.results import Match, Outline
from configurator.replacement.wording import Gap, match_finding
from configurator.results import Availability, Finding

_DUTY_UNCHECKED = match_finding(
    "duty-unchecked",
    "warning",
    "Its life cannot be worked out, so it is not checked against the duty.",
)


class _Offer(NamedTuple):
    """What a match says of the new unit, whichever unit it replaces."""

    outline: Outline
    availability: Availability
    options: tuple[str, ...]
    advice: tuple[Finding, ...]


@lru_cache(maxsize=2048)
def _offer_of(unit: Configuration) -> _Offer:
    availability = availability_of(unit)
    return _Offer(
        outline=outline_of(Original(unit)),
        availability=availability,
        options=tuple(options_in_words(unit)),
        advice=(
            *([_not_seen_on_sale(unit)] if availability == "derived" else []),
            *advice_for(unit),
        ),
    )


def match_of(
    old: Original,
    graded: Graded,
    duty: Duty | None,
    old_hours: float | None,
    life: Life | None,
    closeness: Closeness | None = None,
) -> Match:
    """If there is a duty, `old_hours` is the old unit's life under it and `life` the new one's."""
    new, offer = graded.unit, _offer_of(graded.unit)
    differences = list(differences_between(old, graded))
    hours = life.life_hours if life else None
    if hours is not None or old_hours is not None:
        differences.append(difference("life", old_hours, hours))
    shaft_fit: ShaftFit = duty.fit if duty else "slip"
    losses, share_lost = losses_between(old, graded), rating_lost(old, graded, shaft_fit)
    findings = [
        *_shaft_change(old, new),
        *fit_findings(old, graded),
        *(clearance_findings(old, new) if graded.grade else ()),
        *strength_findings(old, graded, shaft_fit),
        *loss_findings(old, new, losses),
        *_other_material(old, graded),
        *([_DUTY_UNCHECKED] if duty and life is None else []),
        *offer.advice,
        *(life.findings if life else ()),
    ]
    summary = fit_in_a_line(old, graded, differences, [each.rule for each in findings])
    if graded.grade == "likely":
        findings.insert(0, Finding("interchange.likely", "warning", summary))
    return Match(
        code=new.code,
        line=new.catalog.id,
        grade=graded.grade,
        differences=tuple(differences),
        findings=tuple(findings),
        bore_in=new.bore_in,
        weaker=bool(share_lost),
        usable_spacing_in=graded.mounting.usable_spacing,
        life_hours=hours,
        outline=offer.outline,
        compared=graded.compared,
        losses=losses,
        shim_in=shim_for(old, graded),
        paired=graded.is_paired,
        deviation_in=closeness.largest_gap if closeness else None,
        summary=summary,
        cautions=tuple(cautions_of(old, graded, losses, share_lost, findings)),
        availability=offer.availability,
        options=offer.options,
    )


def availability_of(unit: Configuration) -> Availability:
    """Another maker's grammar also spells units that nobody makes, so only a sale counts there."""
    if unit.catalog.is_reference:
        return "sold" if unit["sold"] == "yes" else "derived"
    return unit.availability


def _shaft_change(old: Original, new: Configuration) -> Iterator[Finding]:
    before, after = old["shaft"], new["shaft"]
    if before and after and before != after:
        yield match_finding(
            "shaft-changes",
            "warning",
            "The shaft size changes from {old} to {new}: {step} {way}. "
            "This unit does not fit the old shaft.",
            new.source_of("shaft"),
            old=str(before),
            new=str(after),
            step=Gap(abs(float(after) - float(before)), with_mm=True),
            way="larger" if after > before else "smaller",
        )


def _other_material(old: Original, new: Graded) -> Iterator[Finding]:
    """Two housings that both resist corrosion may not stand the same wash or the same load."""
    before = old.material or old["housing_material"]
    after = new.material or new.unit["housing_material"]
    both_resist = old["corrosion_resistant"] == "yes" and new.resists_corrosion
    if both_resist and before and after and before != after:
        template = "Its housing is {new}, and the old one's is {old}. See that it suits the wash."
        yield match_finding("other-material", "warning", template, old=before, new=after)


def _not_seen_on_sale(new: Configuration) -> Finding:
    if new.catalog.is_reference:
        template = "This code follows its maker's pattern. Ask the maker whether it is made."
        return match_finding("their-code", "note", template, new.catalog.cite(None))
    template = "The catalog's rules allow this code, but it was not seen on sale."
    return match_finding("not-seen-on-sale", "note", template)
