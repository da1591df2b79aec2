"""Turn a graded unit into a match, with what the buyer has to know before ordering it."""

from collections.abc import Iterator

from configurator.lines.configuration import Configuration
from configurator.lines.findings import advice_for
from configurator.rating.basis import comparable_rating
from configurator.rating.duty import Duty, ShaftFit
from configurator.rating.life import Life
from configurator.replacement.clearance import clearance_findings
from configurator.replacement.differences import cell, difference, differences_between, outline_of
from configurator.replacement.fit_findings import fit_findings
from configurator.replacement.functions import function_findings
from configurator.replacement.grading import Graded
from configurator.replacement.original import Original
from configurator.replacement.results import Difference, DifferenceName, Match
from configurator.results import Finding, Severity
from configurator.solver.variants import extras_of
from configurator.units import MM_PER_INCH, format_quantity

# Ratings are printed to three figures, so a loss of less than half a per cent may be rounding.
_WEAKER_BELOW = 0.995
_FEATURE_WORDS: dict[DifferenceName, str] = {"seal_type": "seal", "lock": "lock", "caps": "caps"}


def match_of(
    old: Original, graded: Graded, duty: Duty | None, old_hours: float | None, life: Life | None
) -> Match:
    """If there is a duty, `old_hours` is the old unit's life under it and `life` the new one's."""
    new = graded.unit
    differences = list(differences_between(old, new, graded.mounting))
    hours = life.life_hours if life else None
    if hours is not None or old_hours is not None:
        differences.append(difference("life", old_hours, hours))
    shaft_fit: ShaftFit = duty.fit if duty else "slip"
    weaker = list(_weaker(old.unit, new, shaft_fit)) if old.unit is not None else []
    findings = (
        *_shaft_change(old, new),
        *fit_findings(old, graded),
        *function_findings(old, new),
        *(clearance_findings(old, new) if graded.grade else ()),
        *weaker,
        *_losses(differences, new),
        *(_not_carried(old.unit, new) if old.unit is not None else ()),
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
        weaker=bool(weaker),
        usable_spacing_in=graded.mounting.usable_spacing,
        life_hours=hours,
        outline=outline_of(Original(new)),
        compared=graded.compared,
    )


def _finding(name: str, severity: Severity, message: str, source: str | None = None) -> Finding:
    return Finding(f"interchange.{name}", severity, message, source)


def _shaft_change(old: Original, new: Configuration) -> Iterator[Finding]:
    before, after = old["shaft"], new["shaft"]
    if old.unit is not None and before and after and before != after:
        step = abs(float(after) - float(before))
        message = (
            f"The shaft size changes from {before} to {after}: {format_quantity(step, 'in')} "
            f"({step * MM_PER_INCH:.2f} mm) {'larger' if after > before else 'smaller'}. "
            "This unit does not fit the old shaft."
        )
        yield _finding("shaft-changes", "warning", message, new.source_of("shaft"))


def _weaker(old: Configuration, new: Configuration, fit: ShaftFit) -> Iterator[Finding]:
    before, after = comparable_rating(old, fit), comparable_rating(new, fit)
    if before and after and after < before * _WEAKER_BELOW:
        message = (
            f"Weaker: its load rating with a {fit} fit is {cell(after, 'lbf')} against "
            f"{cell(before, 'lbf')}, {1 - after / before:.0%} less."
        )
        yield _finding("weaker", "warning", message, new.source_of("rating"))


def _losses(differences: list[Difference], new: Configuration) -> Iterator[Finding]:
    for each in differences:
        before, after = cell(each.old, each.unit), cell(each.new, each.unit)
        lower = isinstance(each.old, float) and isinstance(each.new, float) and each.new < each.old
        if each.name == "max_rpm" and lower:
            message = f"Its speed limit is lower: {after} against {before}."
            yield _finding("slower", "warning", message, new.source_of("max_rpm"))
        elif each.name == "frame_load" and lower:
            message = f"Its frame carries less: {after} against {before}."
            yield _finding("weaker-frame", "warning", message, new.source_of("frame_load"))
        elif each.name == "max_temperature" and lower:
            message = f"Its temperature limit is lower: {after} against {before}."
            yield _finding("less-heat", "warning", message, new.source_of("max_temperature"))
        elif each.name in _FEATURE_WORDS and each.old is not None:
            word = _FEATURE_WORDS[each.name]
            message = f"Not carried over: {before} {word}. This unit's {word}: {after}."
            yield _finding("not-carried", "note", message, new.source_of(each.name))


def _not_carried(old: Configuration, new: Configuration) -> Iterator[Finding]:
    """Warn of lost extras that no difference shows, and of a lost high-temperature seal."""
    names = [name for name in extras_of(old) if name not in old.form.scope_of(["caps"])]
    if old["seal_type"] == new["seal_type"] and _has_high_temperature_seal(old):
        names += old.form.fields_with("seal")
    for name in names:
        if new.catalog is not old.catalog or new.fields[name] != old.fields[name]:
            message = f"Not carried over: {old.fields[name]}, {old.meaning_of(name)}."
            source = old.catalog.cite(old.catalog.spec.fields[name].source)
            yield _finding("not-carried", "warning", message, source)


def _has_high_temperature_seal(unit: Configuration) -> bool:
    seals = unit.form.fields_with("seal")
    standard = unit.replace(**{name: unit.form.domains[name][0] for name in seals})
    limit, standard_limit = unit["max_temperature"], standard["max_temperature"]
    return limit is not None and (standard_limit is None or limit > standard_limit)
