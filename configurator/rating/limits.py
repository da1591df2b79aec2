"""The limits that every line states in the same terms: speed, heat, frame load and seal."""

from functools import lru_cache
from typing import Literal, get_args

from configurator.catalog.facts import Fact, SealFact
from configurator.catalog.vocabulary import Environment, Value
from configurator.inputs.duty import Duty
from configurator.lines.configuration import Configuration, cache_by_fields
from configurator.lines.field_cache import FieldCache
from configurator.lines.form import Form
from configurator.messages import Message, joined
from configurator.rating.formulas import speed_at_dn
from configurator.rating.gaps import (
    Bound,
    bound_from_next_size,
    check_lost_limit,
    is_lost,
    refuse_lost,
    say_lost,
)
from configurator.rating.methods import makers_bound, method_of
from configurator.rating.procedure import with_shock
from configurator.rating.temperature import TEMPERATURE_FACTS, check_temperature
from configurator.rating.worksheet import LimitKind, Worksheet

# A condition for which a maker's seal guide scores each seal. `vibration` is the worst of the four
# kinds of shock, and stands for the others in a guide that does not tell them apart. No guide has a
# row for `moderate-vibration`, which lies between two of them.
_Shaking = Literal[
    "vibration", "moderate-vibration", "mild-vibration", "occasional-shock", "occasional-mild-shock"
]
SealCondition = Literal[Environment, "vertical", _Shaking]

# Each condition as a message names it.
CONDITIONS: dict[SealCondition, str] = {
    "dust": "dust",
    "abrasive": "abrasives",
    "wet": "wet service",
    "washdown": "washdown",
    "fibres": "fibres",
    "chemicals": "chemicals",
    "vertical": "a vertical shaft",
    "vibration": "repeated severe shock",
    "moderate-vibration": "repeated moderate shock",
    "mild-vibration": "repeated light shock",
    "occasional-shock": "occasional severe shock",
    "occasional-mild-shock": "occasional light shock",
}
_SEAL_FACTS: dict[SealCondition, SealFact] = {
    "dust": "seal_dust",
    "abrasive": "seal_abrasive",
    "wet": "seal_wet",
    "washdown": "seal_washdown",
    "fibres": "seal_fibres",
    "chemicals": "seal_chemicals",
    "vertical": "seal_vertical",
    "vibration": "seal_vibration",
    "moderate-vibration": "seal_vibration",
    "mild-vibration": "seal_mild_vibration",
    "occasional-shock": "seal_occasional_shock",
    "occasional-mild-shock": "seal_occasional_mild_shock",
}

# Every fact on which `check_limits` can fail, except the bore, which it needs for a dn limit.
LIMIT_FACTS: tuple[Fact, ...] = (
    "max_rpm",
    "max_dn",
    *TEMPERATURE_FACTS,
    "frame_load",
    "least_seal_vertical",
    *dict.fromkeys(_SEAL_FACTS.values()),
)

_SPEED = LimitKind(rule="speed", name="Speed", unit="rpm")
_FRAME_LOAD = LimitKind(rule="frame-load", name="Frame load")


def check_limits(worksheet: Worksheet) -> None:
    _check_speed(worksheet)
    check_temperature(worksheet)
    _check_frame(worksheet)
    _check_seal(worksheet)


def limits_key(unit: Configuration) -> tuple[Value, ...]:
    """Units with equal keys pass or fail `check_limits` alike, under any one duty."""
    # The bore matters only where the speed limit is given as bore times speed.
    bore = unit.bore_in if unit["max_dn"] else None
    key: tuple[Value, ...] = (unit.catalog.id, *[unit.facts[name] for name in LIMIT_FACTS], bore)
    # These limits, when lost, take their bound from other units like this one.
    if any(is_lost(unit, name) for name in ("max_rpm", "frame_load", *TEMPERATURE_FACTS)):
        key += (unit.form.name, *unit.key)
    return (*key, *[name for name in LIMIT_FACTS if is_lost(unit, name)])


def check_floating_thrust(worksheet: Worksheet) -> None:
    """Fail any thrust on an expansion unit.

    Each life method calls this itself, because some makers' expansion units take a little thrust.
    """
    unit = worksheet.unit
    if not worksheet.duty.thrust:
        return
    source = unit.source_of("expansion")
    if unit["expansion"] == "yes":
        message = "An expansion unit floats and cannot hold thrust. Put it on a fixed unit."
        worksheet.report("error", "expansion-thrust", message, source)
    elif is_lost(unit, "expansion"):
        refuse_lost(worksheet, "expansion-thrust", "Whether this unit floats", "expansion")


def speed_limit(unit: Configuration) -> tuple[float | None, str]:
    """The highest rpm and its source. It is the printed speed, unless the dn limit is lower."""
    return _speed_limits(unit.form).result_for(unit.fields)


@lru_cache(maxsize=256)
def _speed_limits(form: Form) -> FieldCache[tuple[float | None, str]]:
    return cache_by_fields(form, ["max_rpm", "max_dn", "shaft"], _read_speed_limit)


def _read_speed_limit(unit: Configuration) -> tuple[float | None, str]:
    printed, by_dn = unit["max_rpm"], _speed_by_dn(unit)
    if by_dn and not is_lost(unit, "max_rpm") and (not printed or by_dn < printed):
        return by_dn, unit.source_of("max_dn")
    return printed, unit.source_of("max_rpm")


def _speed_by_dn(unit: Configuration) -> float | None:
    dn = unit.number("max_dn")
    return speed_at_dn(dn, bore) if dn and (bore := unit.bore_in) else None


def _check_speed(worksheet: Worksheet) -> None:
    unit, rpm = worksheet.unit, worksheet.rpm
    if not rpm:
        return
    allowed, source = speed_limit(unit)
    if is_lost(unit, "max_dn"):
        refuse_lost(worksheet, "speed", "This unit's dn limit", "max_dn")
    if allowed:
        worksheet.check_limit(_SPEED, rpm, allowed, source, " for this size and seal")
    elif is_lost(unit, "max_rpm"):
        bound = makers_bound(unit, "max_rpm") or bound_from_next_size(unit, "max_rpm", "larger")
        by_dn = _speed_by_dn(unit)
        if bound and by_dn and by_dn < bound.value:
            bound = Bound(by_dn, "its dn limit")
        check_lost_limit(worksheet, _SPEED, rpm, bound, "max_rpm")
    elif not is_lost(unit, "max_dn"):
        message = "The catalog states no speed limit for this unit, so its speed is not checked."
        worksheet.not_made("speed", message, source)


def _check_frame(worksheet: Worksheet) -> None:
    unit = worksheet.unit
    if not worksheet.duty.radial:
        return
    load = with_shock(worksheet, worksheet.duty.radial)
    if allowed := unit["frame_load"]:
        worksheet.check_limit(_FRAME_LOAD, load, allowed, unit.source_of("frame_load"))
    elif is_lost(unit, "frame_load"):
        bound = bound_from_next_size(unit, "frame_load", "smaller")
        check_lost_limit(worksheet, _FRAME_LOAD, load, bound, "frame_load")
    elif unit["kind"] == "take-up" and unit.provider_of("casting_load_share") is None:
        message = (
            "The catalog states no working load for this take-up, so only its bearing is checked."
        )
        worksheet.not_made("frame-load", message, unit.source_of("frame_load"))


def seal_conditions(duty: Duty) -> list[SealCondition]:
    """The conditions of a duty for which a seal guide has a score.

    >>> seal_conditions(Duty(environment=("dust",), shock="light"))
    ['dust', 'mild-vibration']
    """
    conditions: list[SealCondition] = [*duty.environment]
    if duty.vertical:
        conditions.append("vertical")
    if duty.shock != "none":
        conditions.append(_shaking_of(duty))
    return conditions


def _shaking_of(duty: Duty) -> _Shaking:
    """Frequent shock counts as continuous, and an occasional moderate one as severe."""
    if duty.shock_frequency == "occasional":
        return "occasional-mild-shock" if duty.shock == "light" else "occasional-shock"
    if duty.shock == "light":
        return "mild-vibration"
    return "moderate-vibration" if duty.shock == "moderate" else "vibration"


def _seal_fact(unit: Configuration, condition: SealCondition) -> SealFact:
    fact = _SEAL_FACTS[condition]
    if condition in get_args(_Shaking) and unit[fact] is None and not is_lost(unit, fact):
        return "seal_vibration"
    return fact


def seal_score(unit: Configuration, condition: SealCondition) -> int | None:
    """The guide's score for the unit's seal, from 0 (ruled out) to 4 (best), if it has one."""
    score = unit[_seal_fact(unit, condition)]
    if condition == "moderate-vibration" and score == "0" and seal_score(unit, "mild-vibration"):
        # Only severe shock rules the seal out, so the maker has to be asked about a moderate one.
        return 1
    return int(score) if score else None


def seal_score_source(unit: Configuration, condition: SealCondition) -> str:
    return unit.source_of(_seal_fact(unit, condition))


def _check_seal(worksheet: Worksheet) -> None:
    unit = worksheet.unit
    for condition in seal_conditions(worksheet.duty):
        fact, score = _seal_fact(unit, condition), seal_score(unit, condition)
        if score is not None and score > 1:
            continue
        parts = {"seal": _seal_name(unit), "condition": CONDITIONS[condition]}
        source = unit.source_of(fact)
        if score == 0:
            message = Message("The maker rules out the {seal} for {condition}.", **parts)
            worksheet.report("error", "seal", message, source)
        elif score == 1:
            message = Message(
                "The {seal} is of limited use for {condition}; ask the maker.", **parts
            )
            remark = method_of(unit.catalog).seal_remark(unit, condition)
            worksheet.report("warning", "seal", joined([message, remark]), source)
        elif is_lost(unit, fact):
            _check_lost_score(worksheet, condition, fact)
        elif condition in worksheet.duty.environment:
            message = Message(
                "The catalog does not rate the {seal} for {condition}; ask the maker.", **parts
            )
            worksheet.not_made("seal", message, source)


def _seal_name(unit: Configuration) -> str:
    """Such as `clearance seal (Z)`. The reader may have another seal in mind than this one."""
    name = f"{unit['seal_type']} seal" if unit["seal_type"] not in (None, "none") else "seal"
    letters = " ".join(filter(None, (unit.fields[each] for each in unit.form.fields_with("seal"))))
    return f"{name} ({letters})" if letters else name


def _check_lost_score(worksheet: Worksheet, condition: SealCondition, fact: SealFact) -> None:
    unit, what = (
        worksheet.unit,
        f"The score of the {_seal_name(worksheet.unit)} for {CONDITIONS[condition]}",
    )
    if condition == "vertical" and unit["least_seal_vertical"] not in (None, "0"):
        message = f"{say_lost(unit, what, fact)}, but the maker does use it on one."
        worksheet.not_made("seal", message, unit.source_of("least_seal_vertical"))
    else:
        refuse_lost(worksheet, "seal", what, fact)
