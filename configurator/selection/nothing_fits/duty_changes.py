"""Changes to the duty: the highest load, speed, life, shock or temperature that a unit meets."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache

from configurator.application.loading import loading_of
from configurator.inputs.application import Application
from configurator.inputs.duty import SHOCKS
from configurator.lines.configuration import Configuration
from configurator.quantities import format_quantity
from configurator.rating.limits import speed_limit
from configurator.selection.criteria import Criteria
from configurator.selection.requirements import SLOWEST_RPM, describe_loads
from configurator.selection.results import Change, proved_change
from configurator.selection.searching.families import StrengthKey, families
from configurator.selection.searching.search import UnitSearch, first_fit

_ROOM_TEMPERATURE_F = 70
# The ladder of speeds goes down in equal ratios, to about a twentieth of the speed asked for.
_LADDER_RATIO, _LADDER_RUNGS = 0.8, 14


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
        message = f"a life of at most {format_quantity(hours, 'h')}"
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
        message = f"{bound} {format_quantity(degrees, '°F')}"
        yield proved_change(unit, message, temperature=f"{degrees}F")


def lighter_load(criteria: Criteria, application: Application) -> Iterator[Change]:
    """All loads are reduced together, in proportion."""
    highest = max(max(each.radial, each.thrust) for each in criteria.loading.bearings)
    steps = _round_numbers(min(1, highest / 1000), highest)
    hardest = _hardest_met(steps, lambda pounds: criteria.with_loads_scaled(pounds / highest))
    if hardest is None:
        return
    pounds, unit = hardest
    share = pounds / highest
    if application.loads or application.cycle:
        percent = math.floor(share * 1000) / 10
        yield proved_change(unit, f"loads of at most {percent:g} % of these")
        return
    duty = criteria.loading.duty
    radial, thrust = duty.radial * share, duty.thrust * share
    loads = {"radial": radial, "thrust": thrust}
    keys = {name: f"{load:.10g} lbf" for name, load in loads.items() if load}
    yield proved_change(unit, f"at most {describe_loads(radial, thrust)}", **keys)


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
        message = f"at most {format_quantity(rpm, 'rpm')}"
        if unit["seal_type"] not in (None, "none"):
            message += f" with a {unit['seal_type']} seal"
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
    too_weak: set[StrengthKey] = set()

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
