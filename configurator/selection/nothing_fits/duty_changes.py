"""Changes to the duty: the highest load, speed, life, shock or temperature that a unit meets."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache

from configurator.application.loading import loading_of
from configurator.inputs.application import Application
from configurator.inputs.duty import SHOCKS
from configurator.lines.configuration import Configuration
from configurator.messages import (
    CalculatedLength,
    Force,
    Message,
    Quantity,
    Style,
    Temperature,
    joined,
)
from configurator.quantities import parse_quantity
from configurator.rating.limits import speed_limit
from configurator.selection.criteria import Criteria
from configurator.selection.requirements import SLOWEST_RPM, describe_loads
from configurator.selection.results import Change, proved_change
from configurator.selection.searching.families import families
from configurator.selection.searching.search import UnitSearch, Weaknesses, first_fit

_ROOM_TEMPERATURE_F = 70
# The ladder of speeds goes down in equal ratios, to about a twentieth of the speed asked for.
_LADDER_RATIO, _LADDER_RUNGS = 0.8, 14
# A limit on the deflection is loosened to at most this many times the one asked for.
_LOOSEST_DEFLECTION = 1000
# Rounding takes at most 1 % off a load, so a few steps down are enough to prove it.
_ROUNDING_STEPS = 30


def looser_deflection(criteria: Criteria) -> Iterator[Change]:
    loading = criteria.loading
    if loading.shaft is None or loading.shaft.max_deflection is None:
        return
    asked = loading.shaft.max_deflection
    limits = _round_numbers(asked, asked * _LOOSEST_DEFLECTION)[::-1]

    def criteria_at(limit: float) -> Criteria:
        return replace(criteria, loading=loading.with_deflection_limit(limit))

    if hardest := _hardest_met(limits, criteria_at):
        limit, unit = hardest
        message = Message("a deflection of {limit}", limit=CalculatedLength(limit, "up"))
        yield proved_change(unit, message, max_deflection=f"{limit:f}in")


def lighter_shock(criteria: Criteria) -> Iterator[Change]:
    lighter = SHOCKS[: SHOCKS.index(criteria.loading.duty.shock)]
    for level in reversed(lighter):
        if level != "none" and (found := first_fit(criteria.with_conditions(shock=level))):
            yield proved_change(found.unit, f"{level} shock at most", shock=level)
            return


def shorter_life(criteria: Criteria) -> Iterator[Change]:
    asked = criteria.loading.duty.hours
    if asked is None:
        return
    lives = _round_numbers(1, asked)
    if hardest := _hardest_met(lives, lambda hours: criteria.with_conditions(hours=hours)):
        hours, unit = hardest
        message = Message("a life of at most {life}", life=Quantity(hours, "h", "down"))
        yield proved_change(unit, message, hours=f"{hours:g}", service=None)


def milder_temperature(criteria: Criteria) -> Iterator[Change]:
    """Go from room temperature towards the one asked for, as far as some unit allows."""
    temperature = criteria.loading.duty.temperature
    if temperature is None:
        return
    asked = round(temperature)
    if asked > _ROOM_TEMPERATURE_F:
        bound, steps = "at most", range(_ROOM_TEMPERATURE_F, asked + 1)
    else:
        bound, steps = "at least", range(_ROOM_TEMPERATURE_F, asked - 1, -1)
    if hardest := _hardest_met(steps, lambda each: criteria.with_conditions(temperature=each)):
        degrees, unit = hardest
        message = joined([bound, Temperature(degrees, "down" if bound == "at most" else "up")])
        yield proved_change(unit, message, temperature=f"{degrees}F")


def lighter_load(criteria: Criteria, application: Application) -> Iterator[Change]:
    """All loads are reduced together, in proportion."""
    if application.loads or application.cycle:
        percents = _round_numbers(0.1, 100)
        if hardest := _hardest_met(percents, lambda each: criteria.with_loads_scaled(each / 100)):
            yield proved_change(hardest[1], f"loads of at most {hardest[0]:g} % of these")
        return
    duty = criteria.loading.duty
    highest = max(duty.radial, duty.thrust)
    steps = _round_numbers(min(1, highest / 1000), highest)
    hardest = _hardest_met(steps, lambda pounds: criteria.with_loads_scaled(pounds / highest))
    if hardest is None:
        return
    for pounds in steps[steps.index(hardest[0]) :: -1][:_ROUNDING_STEPS]:
        radial, thrust = duty.radial * pounds / highest, duty.thrust * pounds / highest
        # Each load is rounded by itself, which can change their ratio. So the figures are tried
        # as they are printed, in both systems of units.
        printed = [_as_printed(radial, thrust, Style(metric=each)) for each in (False, True)]
        found = [first_fit(_with_loads(criteria, each)) for each in printed]
        if found[0] and found[1]:
            message = joined(["at most", describe_loads(radial, thrust, "down")])
            yield proved_change(found[0].unit, message, **printed[0])
            return


def _as_printed(radial: float, thrust: float, style: Style) -> dict[str, str]:
    loads = {"radial": radial, "thrust": thrust}
    printed = {key: Force(load, "down").render(style) for key, load in loads.items() if load}
    return {key: text.replace(",", "") for key, text in printed.items()}


def _with_loads(criteria: Criteria, printed: Mapping[str, str]) -> Criteria:
    loads = {key: parse_quantity(text, "force", key) for key, text in printed.items()}
    # Only the bearing that holds the shaft takes the thrust.
    loading = criteria.loading.with_conditions(**loads)
    held, *others = loading.bearings
    bearings = held, *[each.without_thrust() for each in others]
    return replace(criteria, loading=replace(loading, bearings=bearings))


def lower_speed(criteria: Criteria, application: Application) -> Iterator[Change]:
    """The loads are worked out again at each speed, because a slower drive pulls harder."""
    top_speed = criteria.loading.top_speed

    def criteria_at(rpm: float) -> Criteria:
        def slowed(speed: float | None) -> float | None:
            return None if speed is None else speed * rpm / top_speed

        cycle = tuple(replace(phase, rpm=slowed(phase.rpm)) for phase in application.cycle)
        slower = replace(application, rpm=slowed(application.rpm), cycle=cycle)
        return replace(criteria, loading=loading_of(slower))

    speeds = _round_numbers(SLOWEST_RPM, top_speed)
    has_drive = any(load.power for load in application.loads)
    if speeds and has_drive:
        speeds = _from_a_speed_that_works(speeds, criteria, criteria_at)
    if hardest := _hardest_met(speeds, criteria_at, load_rises=not has_drive):
        rpm, unit = hardest
        template = "at most {speed}"
        if unit["seal_type"] not in (None, "none"):
            template = "at most {speed} with a {seal} seal"
        message = Message(template, speed=Quantity(rpm, "rpm", "down"), seal=unit["seal_type"])
        # Each phase of a cycle has its own speed, so there no single key states the change.
        keys = {} if application.cycle else {"rpm": f"{rpm:g}"}
        yield proved_change(unit, message, **keys)


def _from_a_speed_that_works(
    speeds: list[float], criteria: Criteria, criteria_at: Callable[[float], Criteria]
) -> list[float]:
    """The part of `speeds` that starts at one that works, and holds the highest that does.

    With a drive, a speed can fail for being too low as well as too high, so bisection needs such a
    start. A unit may work only just below its speed limit. So for a given bore each unit's limit
    is tried, beside a coarse ladder of speeds.
    """
    marks = {speeds[-1] * _LADDER_RATIO**rung for rung in range(_LADDER_RUNGS)}
    if bore := criteria.bore():
        marks |= {
            speed_limit(variant.unit)[0] or 0
            for form in criteria.forms
            for family in families(form, bore, criteria.housing)
            for size in family.sizes
            for variant in size.variants
        }
    places = {bisect_right(speeds, mark) - 1 for mark in marks if mark >= speeds[0]}
    end = len(speeds)
    for place in sorted(places, reverse=True):
        if first_fit(criteria_at(speeds[place])):
            return speeds[place:end]
        end = place
    return []


def _round_numbers(least: float, below: float) -> list[float]:
    """The numbers of three significant figures in this range, rising.

    >>> _round_numbers(998, 1020)
    [998.0, 999.0, 1000.0, 1010.0]
    """
    powers = range(math.floor(math.log10(least)), math.floor(math.log10(below)) + 1)
    return [number for power in powers for number in _decade(power) if least <= number < below]


@cache
def _decade(power: int) -> tuple[float, ...]:
    return tuple(float(f"{digits}e{power - 2}") for digits in range(100, 1000))


def _hardest_met(
    values: Sequence[float], criteria_at: Callable[[float], Criteria], *, load_rises: bool = True
) -> tuple[float, Configuration] | None:
    """The last of `values` that some unit meets, with that unit.

    Each value must be harder to meet than the one before it, so that bisection finds the last.
    Bisection goes on only to harder values after one is met, so a bearing that was too weak for
    that one is not tried again. Pass `load_rises=False` if the load may fall from value to value.
    """
    hardest = None
    too_weak: Weaknesses = {}

    def nothing_fits(value: float) -> bool:
        nonlocal hardest
        search = UnitSearch(criteria_at(value), too_weak=too_weak)
        found = next(search.fits(), None)
        if found:
            hardest = value, found.unit
            if load_rises:
                too_weak.update(search.too_weak)
        return found is None

    bisect_left(values, True, key=nothing_fits)
    return hardest
