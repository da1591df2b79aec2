"""The seal and caps for a place, by the makers' seal guides."""

from collections.abc import Sequence

from configurator.lines.configuration import Configuration
from configurator.rating.duty import Duty
from configurator.rating.limits import CONDITIONS, check_limits, seal_conditions
from configurator.rating.worksheet import Worksheet
from configurator.solver.variants import with_caps

_GRADES = ("unfit", "of limited use", "fair", "good", "best")
_ASK, _GOOD = 1, 3
# Open ones only, since nothing says that the shaft ends at the bearing.
_PROTECTIVE_CAPS = ("open-pair", "open")


def _scores(unit: Configuration, conditions: Sequence[str]) -> list[int]:
    """A seal that the guide does not rate counts as one to ask the maker about."""
    return [int(str(unit.facts[f"seal_{condition}"] or _ASK)) for condition in conditions]


def _standard_seal(unit: Configuration) -> dict[str, str]:
    return {name: unit.form.domains[name][0] for name in unit.form.fields_with("seal")}


def seal_rank(unit: Configuration, conditions: Sequence[str]) -> tuple[int, ...]:
    """Best first: the standard seal if it is good, else the best in its worst condition."""
    scores = _scores(unit, conditions)
    standard = all(unit.fields[name] == value for name, value in _standard_seal(unit).items())
    return not (standard and min(scores) >= _GOOD), -min(scores), -sum(scores)


def doubtful_seal(unit: Configuration, duty: Duty) -> bool:
    return min(_scores(unit, duty.environment), default=_GOOD) <= _ASK


def caps_call_for(unit: Configuration, duty: Duty) -> list[str]:
    """The conditions in which this unit's maker advises caps."""
    advice = unit.catalog.spec.caps_advised
    return [word for word in duty.environment if advice and word in advice.environments]


def protected(unit: Configuration, duty: Duty) -> Configuration:
    """The unit with the caps that its maker advises for the place, as far as it takes them."""
    capped = (with_caps(unit, caps) for caps in _PROTECTIVE_CAPS if caps_call_for(unit, duty))
    return next(filter(None, capped), unit)


def seal_reason(unit: Configuration, duties: Sequence[Duty], *, asked: bool) -> str:
    """Why the unit has this seal. With `asked`, the user named its type."""
    standard = unit.replace(**_standard_seal(unit))
    conditions = seal_conditions(duties[0])
    rated = "; ".join(
        f"{_GRADES[int(str(score))] if score else 'not rated'} for {CONDITIONS[condition]}"
        for condition in conditions
        for score in [unit.facts[f"seal_{condition}"]]
    )
    if standard.choices == unit.choices:
        return f"The standard seal: {rated}." if rated else "The standard seal serves this duty."
    seal = ", ".join(unit.meaning_of(name) for name in unit.form.fields_with("seal"))
    said = f"{seal[:1].upper()}{seal[1:]}" + (f": {rated}." if rated else ".")
    if asked:
        return f"{said} It is the type asked for."
    if any(rule.severity_rank for rule in standard.broken_rules()):
        return f"{said} The standard seal is not made for this unit."
    for duty in duties:
        sheet = Worksheet(standard, duty)
        check_limits(sheet)
        for finding in sheet.findings:
            if finding.severity == "error":
                return f"{said} Not the standard seal: {finding.message}"
    return f"{said} The maker's guide rates the standard seal lower."
