"""Choose the seal and caps for the surroundings, by the makers' seal guides."""

from collections.abc import Sequence
from functools import lru_cache

from configurator.catalog.vocabulary import Caps, Environment
from configurator.inputs.duty import Duty
from configurator.lines.configuration import Configuration
from configurator.messages import Message
from configurator.rating.limits import (
    CONDITIONS,
    SealCondition,
    check_limits,
    seal_conditions,
    seal_score,
)
from configurator.rating.running import high_speed_of
from configurator.rating.worksheet import Worksheet
from configurator.results import Finding
from configurator.variants import with_caps

# A seal guide scores a seal from 0 to 4 in each condition.
SCORE_WORDS = ("unfit", "of limited use", "fair", "good", "best")
ASK_THE_MAKER = 1
_GOOD = 3
# Only open caps are added, because nothing says that the shaft ends at the bearing.
_PROTECTIVE_CAPS: tuple[Caps, ...] = ("open-pair", "open")


@lru_cache(maxsize=16384)
def seal_rank(unit: Configuration, conditions: tuple[SealCondition, ...]) -> tuple[bool, int, int]:
    """A sort key that puts the best seal first.

    The standard seal is best if it is good in every condition. The others are ranked by their
    worst score, and then by the sum of their scores.
    """
    scores = _scores(unit, conditions)
    is_standard = _standard_seal(unit).items() <= unit.fields.items()
    return not (is_standard and min(scores) >= _GOOD), -min(scores), -sum(scores)


def has_doubtful_seal(unit: Configuration, duty: Duty) -> bool:
    """Whether the maker has to be asked about the seal in this environment."""
    return any(score <= ASK_THE_MAKER for score in _scores(unit, duty.environment))


def environments_needing_caps(unit: Configuration, duty: Duty) -> list[Environment]:
    """The duty's environments in which this unit's maker advises caps."""
    advice = unit.catalog.spec.caps_advised
    if advice is None:
        return []
    return [each for each in duty.environment if each in advice.environments]


def with_advised_caps(unit: Configuration, duty: Duty) -> Configuration:
    """The unit with the caps that its maker advises, on as many sides as take one."""
    if environments_needing_caps(unit, duty):
        for caps in _PROTECTIVE_CAPS:
            if capped := with_caps(unit, caps):
                return capped
    return unit


def broken_limit(unit: Configuration, duties: Sequence[Duty]) -> Finding | None:
    """The first speed, temperature or seal limit that the unit fails in any of the duties."""
    for duty in duties:
        worksheet = Worksheet(unit, duty)
        check_limits(worksheet)
        for finding in worksheet.findings:
            if finding.severity == "error":
                return finding
    return None


def seal_reason(unit: Configuration, duties: Sequence[Duty], *, asked: bool) -> str:
    """Say why the unit has this seal. `asked` means that the user named the type of seal."""
    standard = unit.replace(**_standard_seal(unit))
    scores = "; ".join(_describe_score(unit, each) for each in seal_conditions(duties[0]))
    if standard.choices == unit.choices:
        return f"The standard seal: {scores}." if scores else "The standard seal serves this duty."
    name = _seal_name(unit)
    name = name[:1].upper() + name[1:]
    seal = f"{name}: {scores}." if scores else f"{name}."
    if asked:
        return f"{seal} It is the type asked for."
    if any(rule.severity_rank for rule in standard.broken_rules()):
        return f"{seal} The standard seal is not made for this unit."
    if failure := broken_limit(standard, duties):
        return Message(
            "{seal} The standard seal ({standard}) will not do. {why}",
            seal=seal,
            standard=_seal_name(standard),
            why=failure.message,
        )
    top_speed = max(duty.rpm or 0 for duty in duties)
    if high_speed_of(standard) <= top_speed < high_speed_of(unit):
        return f"{seal} The standard seal would run near its speed limit."
    return f"{seal} The maker's guide rates the standard seal lower."


def _seal_name(unit: Configuration) -> str:
    return ", ".join(unit.meaning_of(field) for field in unit.form.fields_with("seal"))


def _standard_seal(unit: Configuration) -> dict[str, str]:
    """The first value of each seal field, since catalogs list the standard one first."""
    return {name: unit.form.domains[name][0] for name in unit.form.fields_with("seal")}


def _scores(unit: Configuration, conditions: Sequence[SealCondition]) -> list[int]:
    """A seal that the guide does not rate counts as one to ask the maker about."""
    scores = [seal_score(unit, condition) for condition in conditions]
    return [ASK_THE_MAKER if score is None else score for score in scores]


def _describe_score(unit: Configuration, condition: SealCondition) -> str:
    score = seal_score(unit, condition)
    words = "not rated" if score is None else SCORE_WORDS[score]
    return f"{words} for {CONDITIONS[condition]}"
