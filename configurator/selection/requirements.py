"""The user's requirements one by one, and which of them conflict when nothing fits."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from configurator.application.schema import Application
from configurator.lines.registry import registry
from configurator.rating.duty import Duty
from configurator.selection.constraints import WANTS, shown
from configurator.selection.evaluation import Job, Trial
from configurator.selection.search import Search
from configurator.units import format_quantity

# Slow enough for any seal, yet not so slow that a maker turns to its static rating.
CRAWL = 10.0


class Asked(NamedTuple):
    """One requirement. `waive` gives a job without it; `keys` are those that state it."""

    key: str
    text: str
    waive: Callable[[Job], Job]
    keys: tuple[str, ...]


def first_fit(job: Job) -> Trial | None:
    return next(Search(job).fits(), None)


def under(job: Job, load: float = 1.0, **conditions: object) -> Job:
    return replace(job, loading=job.loading.scaled(load, **conditions))


def top_speed(job: Job) -> float:
    return max(phase.duty.rpm or 0 for phase in job.loading.bearings[0].cycle)


def requirements_of(application: Application, job: Job) -> list[Asked]:
    """From the easiest to give up to the hardest: the shaft is the last thing that changes."""
    of_wants = [_of_want(*want) for want in job.wants.items()][::-1]
    bores = [each for each in of_wants if "bore" in each.key]
    others = [each for each in of_wants if each not in bores]
    return [*_of_supply(application, job), *others, *_of_duty(application, job), *bores]


def _of_want(key: str, value: object) -> Asked:
    text = WANTS[key].words.format(shown(value))
    return Asked(key, text, lambda job: job.wanting(**{key: None}), (key,))


def _of_supply(application: Application, job: Job) -> Iterator[Asked]:
    if names := [*application.line, *application.maker]:
        everyone = partial(replace, lines=list(registry().lines.values()))
        key = "line" if application.line else "maker"
        yield Asked(key, f"only {', '.join(names)}", everyone, ("line", "maker"))
    if job.caps:
        yield Asked("caps", f"the caps {job.caps}", partial(replace, caps=None), ("caps",))
    if job.floating:
        fixed = partial(replace, floating=False)
        yield Asked("expansion", "an expansion unit", fixed, ("expansion", "fixed_bearing"))
    if job.loading.outgrows_fixed_units:
        yield Asked(
            "temperature_rise",
            f"a shaft that grows {format_quantity(job.loading.growth, 'in')}",
            lambda job: replace(job, loading=replace(job.loading, growth=0.0)),
            ("temperature_rise",),
        )


def _of_duty(application: Application, job: Job) -> Iterator[Asked]:
    duty, usual = job.loading.duty, Duty()
    conditions = {
        "reliability": f"a reliability of {duty.reliability:g} %",
        "shock": f"{duty.shock} shock",
        "oscillation": f"oscillation through {duty.oscillation or 0:g}°",
        "vertical": "a vertical shaft",
        "environment": f"the environment {', '.join(duty.environment)}",
        "temperature": f"a temperature of {format_quantity(duty.temperature or 0, '°F')}",
        "hours": f"a life of {format_quantity(duty.hours or 0, 'h')}",
    }
    for key, text in conditions.items():
        if getattr(duty, key) != getattr(usual, key):
            keys = (key, "service") if key == "hours" else (key,)
            yield Asked(key, text, partial(under, **{key: getattr(usual, key)}), keys)
    radial = max(bearing.radial for bearing in job.loading.bearings)
    loads = {"radial": radial, "thrust": job.loading.bearings[0].thrust}
    if said := [f"{format_quantity(load, 'lbf')} {name}" for name, load in loads.items() if load]:
        key = "loads" if application.loads else "radial" if radial else "thrust"
        stating = ("radial", "thrust", "loads", "cycle", "hours", "service")
        yield Asked(key, f"a load of {' with '.join(said)}", partial(under, load=0.0), stating)
    if top_speed(job) > CRAWL:
        text = f"a speed of {format_quantity(top_speed(job), 'rpm')}"
        yield Asked("rpm", text, partial(under, rpm=CRAWL), ("rpm",))


def waiving(job: Job, waived: Iterable[Asked]) -> Job:
    for each in waived:
        job = each.waive(job)
    return job


def conflict_in(job: Job, asked: list[Asked]) -> list[Asked]:
    """Requirements that nothing meets together, though something does without any one of them."""
    conflict = []
    for each in asked:
        if first_fit(each.waive(job)):
            conflict.append(each)
        else:
            job = each.waive(job)
    return conflict


def fewest_to_waive(job: Job, asked: list[Asked]) -> list[Asked]:
    """Requirements without which something fits, none of which could be kept."""
    waived = list(asked)
    for each in reversed(asked):
        rest = [other for other in waived if other is not each]
        if first_fit(waiving(job, rest)):
            waived = rest
    return waived
