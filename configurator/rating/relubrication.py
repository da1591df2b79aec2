"""How often to grease a unit under a duty, and with how much, by its maker's table."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, get_args

from configurator.catalog.schema import Dirt, GreasingRow, GreasingSpec, HeatHalving
from configurator.catalog.templates import worded
from configurator.catalog.vocabulary import Environment
from configurator.inputs.duty import Duty
from configurator.lines.configuration import Configuration
from configurator.messages import InputName, Message, Quantity, Temperature, joined
from configurator.quantities import FLOAT_NOISE
from configurator.rating.formulas import dn_value
from configurator.rating.limits import speed_limit
from configurator.rating.temperature import HOTTEST_UNSTATED

# The makers' tables do not define their grades of dirt, so this reading is our own. Any other
# environment washes the grease out or grinds in it, and counts as very dirty.
_MERELY_DIRTY: tuple[Environment, ...] = ("dust", "fibres")
_DIRT_WORDS: dict[Dirt, str] = {"clean": "clean", "dirty": "dirty", "very-dirty": "very dirty"}
_DAYS = {"month": 30, "week": 7, "day": 1}
_RUNNING_HOUR = "running hour"
# The running hours of one shift a week.
_ONE_SHIFT = 40


@dataclass(frozen=True, slots=True)
class Relubrication:
    """The maker's greasing for a duty. `interval` and `amount` say it in words.

    The interval is from `min_days` to `max_days`, or else in `running_hours`, as the maker gives
    it. `amount_oz` is None where the maker gives no weight. `basis` names the conditions for which
    the table was read.
    """

    interval: str
    min_days: float | None
    max_days: float | None
    running_hours: float | None
    amount: str | None
    amount_oz: float | None
    grease: str | None
    basis: str
    source: str


class _Period(NamedTuple):
    number: float
    unit: str

    @classmethod
    def of(cls, text: str) -> "_Period":
        number, unit = text.split(" ", 1)
        return cls(float(number), unit.removesuffix("s"))

    @property
    def days(self) -> float | None:
        return None if self.unit == _RUNNING_HOUR else self.number * _DAYS[self.unit]

    def divided(self, divisor: float) -> "_Period":
        """A part of a month or a week is given in the next smaller unit, rounded down.

        >>> str(_Period(5, "month").divided(4)), str(_Period(0.5, "month").divided(1))
        ('5 weeks', '2 weeks')
        """
        number = self.number / divisor
        if self.unit == _RUNNING_HOUR or number.is_integer():
            return self._replace(number=number)
        days = number * _DAYS[self.unit]
        unit = "week" if days >= 2 * _DAYS["week"] else "day"
        return _Period(math.floor(days / _DAYS[unit]), unit)

    def __str__(self) -> str:
        return f"{self.number:,g} {self.unit}{'' if self.number == 1 else 's'}"


def relubrication_for(
    unit: Configuration, duties: Sequence[Duty]
) -> tuple[Relubrication | None, str]:
    """The greasing for the highest speed and thrust of `duties`, or else why there is none."""
    table, maker = unit.catalog.greasing, unit.catalog.spec.maker
    if table is None:
        return None, f"The catalog has no table of greasing intervals; ask {maker}."
    duty = max(duties, key=lambda each: each.rpm or 0)
    if not duty.rpm:
        return None, "The greasing interval depends on the speed, which is not given."
    has_thrust = any(each.thrust for each in duties)
    rows = (
        row
        for row, condition in zip(table.spec.rows, table.conditions, strict=True)
        if condition.test(unit.facts) and (row.thrust or not has_thrust)
    )
    row = next((row for row in rows if _covers(row, unit, duty, duty.rpm)), None)
    if row is None:
        return None, Message(
            "The greasing table does not cover this unit at {basis}; ask {maker}.",
            basis=_basis(duty),
            maker=maker,
        )

    for_heat = 2 ** _halvings(table.spec.halved_by_heat, duty.temperature)
    for_hours = _overtime(table.spec, duty)
    ends = [row.every] if isinstance(row.every, str) else row.every
    periods = [_Period.of(text).divided(for_heat * for_hours) for text in ends]
    shortest, longest = periods[0], periods[-1]
    if not shortest.number:
        return None, Message(
            "The greasing table does not cover {basis}: it would come to more than once a day. "
            "Ask {maker} about a high-temperature grease or a continuous feed.",
            basis=_basis(duty),
            maker=maker,
        )
    amount, ounces = _amount(unit)
    remarks = [
        Message("For {basis}.", basis=_basis(duty)),
        f"Heat divides the table's interval by {for_heat:,}." if for_heat > 1 else "",
        _about_hours(table.spec, duty, shortest, longest),
        worded(row.remark),
        worded(table.spec.remark),
    ]
    relubrication = Relubrication(
        interval=_in_words(shortest, longest),
        min_days=shortest.days,
        max_days=longest.days,
        running_hours=shortest.number if shortest.unit == _RUNNING_HOUR else None,
        amount=amount,
        amount_oz=ounces,
        grease=unit["grease"] if isinstance(unit["grease"], str) else None,
        basis=joined(remarks),
        source=table.source,
    )
    return relubrication, ""


def _covers(row: GreasingRow, unit: Configuration, duty: Duty, rpm: float) -> bool:
    """A duty without a temperature is taken to be cool. An unknown figure is within no bound."""
    top_speed, bore = speed_limit(unit)[0], unit.bore_in
    figures_and_bounds = [
        (rpm, top_speed),
        (duty.temperature or 0, unit["max_temperature"] or HOTTEST_UNSTATED),
        (rpm, row.rpm),
        (rpm / top_speed if top_speed else math.inf, row.speed_share),
        (dn_value(bore, rpm) if bore else math.inf, row.dn),
        (duty.temperature or 0, row.temperature),
    ]
    coldest = unit["min_temperature"]
    if coldest is not None and duty.temperature is not None:
        figures_and_bounds.append((coldest, duty.temperature))
    grades = get_args(Dirt)
    return grades.index(_dirt_of(duty)) <= grades.index(row.dirt) and all(
        bound is None or figure <= bound + FLOAT_NOISE for figure, bound in figures_and_bounds
    )


def _dirt_of(duty: Duty) -> Dirt:
    """The worse of what the environment and the grease's cleanliness say."""
    if duty.cleanliness == "severe" or any(each not in _MERELY_DIRTY for each in duty.environment):
        return "very-dirty"
    return "dirty" if duty.environment or duty.cleanliness == "typical" else "clean"


def _halvings(rule: HeatHalving | None, degrees: float | None) -> int:
    """Each step that is begun counts, as that is the cautious reading."""
    if rule is None or degrees is None:
        return 0
    return max(0, math.ceil((degrees - rule.above) / rule.step - FLOAT_NOISE))


def _overtime(table: GreasingSpec, duty: Duty) -> float:
    """How many times the table's hours the machine runs. Fewer hours lengthen nothing."""
    if table.hours_per_week is None or duty.hours_per_week is None:
        return 1.0
    return max(1.0, duty.hours_per_week / table.hours_per_week)


def _about_hours(table: GreasingSpec, duty: Duty, shortest: _Period, longest: _Period) -> str:
    """What the running hours mean for the interval."""
    stated, running = table.hours_per_week, duty.hours_per_week
    if stated and _overtime(table, duty) > 1:
        return f"It is shortened for {running:g} running hours a week, from the table's {stated:g}."
    if stated and not running:
        return Message(
            "It is for {stated:g} running hours a week; give {name} if the machine runs longer.",
            stated=stated,
            name=InputName("hours_per_week"),
        )
    if running and shortest.unit == _RUNNING_HOUR:
        if days := math.floor(shortest.number / running * _DAYS["week"]):
            return f"At {running:g} running hours a week, that is {_Period(days, 'day')}."
    elif running and not stated and running > _ONE_SHIFT:
        advice = "keep to the shorter end" if shortest != longest else "grease sooner at first"
        return f"The table names no running hours; at {running:g} a week, {advice}."
    return ""


def _basis(duty: Duty) -> str:
    return Message(
        "{speed} and {heat} in {dirt} surroundings",
        speed=Quantity(duty.rpm or 0, "rpm"),
        heat="an ordinary temperature"
        if duty.temperature is None
        else Temperature(duty.temperature),
        dirt=_DIRT_WORDS[_dirt_of(duty)],
    )


def _in_words(shortest: _Period, longest: _Period) -> str:
    if shortest == longest:
        return str(shortest)
    if shortest.unit == longest.unit:
        return f"{shortest.number:,g} to {longest}"
    return f"{shortest} to {longest}"


def _amount(unit: Configuration) -> tuple[str | None, float | None]:
    """The charge in words, and in ounces if the maker gives it as a weight."""
    charge, held_in = unit.facts["grease_charge"], unit.unit_of("grease_charge")
    if isinstance(charge, float):
        words = Message("{charge}", charge=Quantity(charge, held_in))
        return words, charge if held_in == "oz" else None
    return (str(charge) if charge else None), None
