"""Advice on how a bearing runs, whoever makes it: too light a load, and a speed near its limit."""

import math
from collections.abc import Iterable
from dataclasses import replace

from configurator.catalog.vocabulary import Element, Lock
from configurator.lines.configuration import Configuration
from configurator.lines.construction import element_of
from configurator.messages import Force, Message, joined
from configurator.rating.basis import comparable_rating
from configurator.rating.checks import rule_of
from configurator.rating.limits import speed_limit
from configurator.rating.worksheet import Worksheet
from configurator.results import Finding, Severity

# The least load, as a share of the rating C for one million revolutions.
_MINIMUM_LOAD: dict[Element, float] = {"ball": 0.01, "roller": 0.02}
_MINIMUM_LOAD_SOURCE = "SKF's general guide to the minimum load, Rolling bearings, 2018"
# Skidding does its harm at speed. Up to this share of the speed limit, which is our own bound, too
# light a load is only a note.
_SLOW = 0.1
_WHEN_SLOW = "So far under the speed limit, that does little harm."
_WHEN_FAST: dict[Element, str] = {
    "ball": "The balls may skid. A smaller size needs less.",
    "roller": "The rollers may skid. A ball unit or a lighter series needs less.",
}

# Only the Sealmaster engineering catalog says from which share of its limit a speed is high, so its
# figure serves for all lines. The second share, above which no lock excuses it, is our own.
_HIGH_SPEED, _VERY_HIGH_SPEED = 0.8, 0.9
# The locks that hold best at speed and under vibration, best first.
FIRM_LOCKS: tuple[Lock, ...] = ("concentric", "adapter", "double-set-screw")


def minimum_load(unit: Configuration) -> float | None:
    """The least load in lbf under which the balls or rollers are sure to roll."""
    element, rating = element_of(unit), comparable_rating(unit)
    return _MINIMUM_LOAD[element] * rating if element and rating else None


def advise_on_minimum_load(worksheet: Worksheet) -> None:
    """Shock does not count towards the load, because the bearing also runs between the blows."""
    unit, load = worksheet.unit, worksheet.steady_load
    if worksheet.life is None:
        return
    element, least = element_of(unit), minimum_load(unit)
    if element is None or least is None or load >= least:
        return
    is_slow = worksheet.rpm <= _SLOW * (speed_limit(unit)[0] or 0)
    light = Message(
        "The load of {load} is under the minimum of {least} ({share:.0%} of C for a million "
        "revolutions).",
        load=Force(load, "down"),
        least=Force(least, "up"),
        share=_MINIMUM_LOAD[element],
    )
    message = joined([light, _WHEN_SLOW if is_slow else _WHEN_FAST[element]])
    severity: Severity = "note" if is_slow else "warning"
    worksheet.report(severity, "minimum-load", message, _MINIMUM_LOAD_SOURCE)


def is_too_light(findings: Iterable[Finding]) -> bool:
    return any(
        each.rule == rule_of("minimum-load") and each.severity == "warning" for each in findings
    )


def with_light_load_excused(findings: Iterable[Finding]) -> list[Finding]:
    """The findings with that on the minimum load as a note.

    This is for a light phase or a light bearing whose size is set by a heavier one. A warning there
    would steer the choice towards a unit that is worse for the main load.
    """
    rule = rule_of("minimum-load")
    return [replace(each, severity="note") if each.rule == rule else each for each in findings]


def high_speed_of(unit: Configuration) -> float:
    """The rpm from which a unit's speed counts as high. Without a speed limit, none does."""
    allowed, _ = speed_limit(unit)
    return _HIGH_SPEED * allowed if allowed else math.inf


def advise_on_high_speed(worksheet: Worksheet) -> None:
    unit, rpm = worksheet.unit, worksheet.rpm
    allowed, source = speed_limit(unit)
    if not allowed or not _HIGH_SPEED * allowed <= rpm <= allowed:
        return
    message = (
        f"The speed is {rpm / allowed:.0%} of the limit. Keep the shaft within tolerance, "
        "grease little and often, and watch the temperature at first."
    )
    is_excused = unit["lock"] in FIRM_LOCKS and rpm <= _VERY_HIGH_SPEED * allowed
    worksheet.report("note" if is_excused else "warning", "high-speed", message, source)
