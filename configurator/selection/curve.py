"""A unit's life against load, about the duty that it was selected for."""

import math
from dataclasses import dataclass, replace

from configurator.application.reader import Source, read_application
from configurator.checking.checker import identify
from configurator.errors import InputError, quoted
from configurator.rating.cycle import Phase, assess_cycle
from configurator.selection.evaluation import Job, try_on

# From a quarter of the load to four times it.
_FACTORS = [2 ** (step / 6) for step in range(-12, 13)]


@dataclass(frozen=True, slots=True)
class Point:
    """`ok` says that the life required and every limit hold at this load."""

    load_lbf: float
    life_hours: float
    ok: bool


@dataclass(frozen=True, slots=True)
class LifeCurve:
    """`load` is `radial`, or `thrust` where there is no other. All loads scale together."""

    code: str
    load: str
    points: tuple[Point, ...]
    duty_point: Point | None
    required_hours: float | None


def life_curve(text: str, application: Source, line: str | None = None) -> LifeCurve:
    """The life of the unit `text` as an application's loads grow; on a shaft, the shorter one's."""
    job = Job.of(read_application(application, {}))
    verdict, unit = identify(text, line)
    if unit is None or verdict.status not in ("valid", "unconfirmed"):
        raise InputError(f"code: {quoted(text)} is {verdict.status}, so it has no life.", "code")
    placed = try_on(job, unit).placed
    if not any(each.life.life_hours for each in placed):
        return LifeCurve(unit.code, "radial", (), None, job.loading.duty.hours)
    bearing, rated, _, _ = min(placed, key=lambda each: each.life.life_hours or math.inf)
    points = {}
    for factor in _FACTORS:
        cycle = tuple(
            Phase(share, replace(duty, radial=duty.radial * factor, thrust=duty.thrust * factor))
            for share, duty in bearing.cycle
        )
        life = assess_cycle(rated, cycle)
        if life.life_hours:
            load = (bearing.radial or bearing.thrust) * factor
            points[factor] = Point(load, life.life_hours, life.ok)
    kind = "radial" if bearing.radial else "thrust"
    return LifeCurve(
        rated.code, kind, tuple(points.values()), points.get(1), job.loading.duty.hours
    )
