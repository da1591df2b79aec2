"""A unit's life against load, around the duty that it was selected for."""

import math
from dataclasses import dataclass
from typing import Literal

from configurator.checking.checker import identify
from configurator.errors import InputError, quoted
from configurator.inputs.application_files import Source, read_application
from configurator.rating.cycle import assess_cycle
from configurator.results import Finding
from configurator.selection.criteria import Criteria
from configurator.selection.judging.evaluation import evaluate
from configurator.selection.shaft_choice import with_shaft_for

# The curve runs from a quarter of the load to four times the load, in equal ratios.
_LOAD_FACTORS = [2 ** (step / 6) for step in range(-12, 13)]


@dataclass(frozen=True, slots=True)
class Point:
    """`ok` says that the life required and every limit hold at this load."""

    load_lbf: float
    life_hours: float
    ok: bool


@dataclass(frozen=True, slots=True)
class LifeCurve:
    """All loads are scaled together. The points give the radial load, or else the thrust.

    `findings` has the warnings about how the figures were typed.
    """

    code: str
    load: Literal["radial", "thrust"]
    points: tuple[Point, ...]
    duty_point: Point | None
    required_hours: float | None
    findings: tuple[Finding, ...] = ()


def life_curve(text: str, application: Source, line: str | None = None) -> LifeCurve:
    """The life of the unit `text` as an application's loads are scaled down and up.

    On a shaft, the curve is that of the bearing with the shorter life.
    """
    parsed = read_application(application, {})
    criteria = Criteria.of(parsed)
    required_hours = criteria.loading.duty.hours
    verdict, unit = identify(text, line)
    if unit is None or verdict.status not in ("valid", "unconfirmed"):
        raise InputError(f"code: {quoted(text)} is {verdict.status}, so it has no life.", "code")
    placed = evaluate(unit, with_shaft_for(unit, criteria)).placed
    shortest = min(placed, key=lambda each: each.life.life_hours or math.inf)
    if not shortest.life.life_hours:
        return LifeCurve(unit.code, "radial", (), None, required_hours, parsed.warnings)
    bearing = shortest.bearing
    points = {}
    for factor in _LOAD_FACTORS:
        life = assess_cycle(shortest.unit, bearing.with_loads_scaled(factor).cycle)
        if life.life_hours:
            load = (bearing.radial or bearing.thrust) * factor
            points[factor] = Point(load, life.life_hours, life.ok)
    return LifeCurve(
        code=shortest.unit.code,
        load="radial" if bearing.radial else "thrust",
        points=tuple(points.values()),
        duty_point=points.get(1),
        required_hours=required_hours,
        findings=parsed.warnings,
    )
