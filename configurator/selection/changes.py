"""When nothing fits: the smallest changes after which something does. Each one is tried."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from configurator.application.loading import loading_of
from configurator.application.schema import Application
from configurator.catalog.vocabulary import CAPS, KINDS, LOCKS, SEAL_TYPES
from configurator.frozen_dict import FrozenDict
from configurator.rating.duty import SHOCKS
from configurator.selection.constraints import WANTS, shown
from configurator.selection.evaluation import Job, Trial
from configurator.selection.families import families
from configurator.selection.requirements import (
    CRAWL,
    Asked,
    fewest_to_waive,
    first_fit,
    top_speed,
    under,
    waiving,
)
from configurator.selection.results import Change
from configurator.selection.search import Search, rank
from configurator.units import format_quantity

_OTHER_VALUES: dict[str, Sequence[object]] = {
    "housing": KINDS,
    "bolts": (2, 4, 3, 6),
    "lock": LOCKS,
    "seal": SEAL_TYPES[::-1],
}
_LENGTHS = [key for key, want in WANTS.items() if key not in _OTHER_VALUES and "bore" not in key]
_MOST_OF_A_KIND = 2
_ROOM_TEMPERATURE = 70


def changes_for(
    application: Application, job: Job, asked: list[Asked], conflict: list[Asked]
) -> tuple[Change, ...]:
    """Changes to one requirement each; failing that, the fewest to give up together."""
    maker = _Changes(application, job)
    enough = [each for each in reversed(conflict) if first_fit(each.waive(job))]
    changes = [change for each in enough for change in maker.to(each)]
    changes += maker.concessions()
    if not changes:
        waived = fewest_to_waive(job, asked)
        if waived and (trial := first_fit(waiving(job, waived))):
            keys = dict.fromkeys(key for each in waived for key in each.keys)
            message = f"without {' and '.join(each.text for each in waived)}"
            changes.append(_change(message, trial, **keys))
    return tuple(changes)


def _change(message: str, trial: Trial, /, **keys: str | None) -> Change:
    return Change(message, FrozenDict(keys), trial.unit.code)


def _three_figures(least: float, below: float) -> list[float]:
    """The numbers of three significant figures in this range, rising."""
    powers = range(math.floor(math.log10(least)), math.floor(math.log10(below)) + 1)
    numbers = (float(f"{digits}e{power - 2}") for power in powers for digits in range(100, 1000))
    return [number for number in numbers if least <= number < below]


def _furthest(
    values: Sequence[float], job_at: Callable[[float], Job]
) -> Iterator[tuple[float, Trial]]:
    """The last of `values` that works, where each is harder than the one before."""
    count = bisect_left(values, True, key=lambda value: first_fit(job_at(value)) is None)
    if count and (trial := first_fit(job_at(values[count - 1]))):
        yield values[count - 1], trial


class _Changes:
    def __init__(self, application: Application, job: Job) -> None:
        self._application = application
        self._job = job
        self._duty = job.loading.duty

    def to(self, asked: Asked) -> list[Change]:
        """Nearer values of a requirement that stands in the way; failing those, none at all."""
        nearer: dict[str, Callable[[str], Iterable[Change]]] = {
            **dict.fromkeys(("bore", "min_bore", "max_bore"), self._bore),
            **dict.fromkeys(_OTHER_VALUES, self._other_value),
            **dict.fromkeys(_LENGTHS, self._length),
            **dict.fromkeys(("radial", "thrust", "loads"), self._load),
            "caps": self._caps,
            "hours": self._hours,
            "rpm": self._speed,
            "shock": self._shock,
            "temperature": self._temperature,
        }
        if asked.key in nearer:
            found = list(nearer[asked.key](asked.key))[:_MOST_OF_A_KIND]
            if found or asked.key in ("radial", "thrust", "loads", "rpm"):
                return found
        trial = first_fit(asked.waive(self._job))
        message = "any maker" if asked.key in ("line", "maker") else f"without {asked.text}"
        return [_change(message, trial, **dict.fromkeys(asked.keys))] if trial else []

    def concessions(self) -> Iterator[Change]:
        """What the user did not ask for, but may grant."""
        if self._duty.fit == "slip" and (trial := first_fit(under(self._job, fit="press"))):
            yield _change("a press fit, which is not derated", trial, fit="press")
        if not self._job.unconfirmed and (trial := first_fit(replace(self._job, unconfirmed=True))):
            yield _change("a code that the maker has to confirm", trial, unconfirmed="yes")

    def _bore(self, key: str) -> Iterator[Change]:
        """The nearest bore above and below, in the system of the one asked for if there is one."""
        old = self._job.wants[key]
        found = []
        for bound, down in (("min_bore", False), ("max_bore", True)):
            if bound == key:
                continue
            job = self._job.wanting(**{key: None, bound: old})
            system = job.wants.get("bore_system") or ("metric" if old.metric else "inch")
            for each in (job.wanting(bore_system=system), job):
                if trials := list(Search(each, largest_first=down).fits()):
                    found.append(min(trials, key=lambda t: (_gap(t, float(old)), rank(t, job))))
                    break
        for trial in sorted(found, key=lambda each: _gap(each, float(old))):
            new = str(trial.unit["shaft"])
            yield _change(f"{WANTS[key].words.format(new)} instead of {old}", trial, **{key: new})

    def _other_value(self, key: str) -> Iterator[Change]:
        for value in _OTHER_VALUES[key]:
            if trial := first_fit(self._job.wanting(**{key: value})):
                yield self._instead(key, value, trial)

    def _instead(self, key: str, value: object, trial: Trial) -> Change:
        message = (
            f"{WANTS[key].words.format(shown(value))} instead of {shown(self._job.wants[key])}"
        )
        return _change(message, trial, **{key: shown(value)})

    def _length(self, key: str) -> Iterator[Change]:
        job, old = self._job, self._job.wants[key]
        figures = {
            float(unit.facts[fact] or 0)
            for line in job.lines
            for form in line.selectable_forms
            for family in families(form, job.wants.get("bore"), job.wants.get("housing"))
            for size in family.sizes
            for unit in size.units
            for fact in WANTS[key].reads
        }
        for value in sorted(filter(None, figures), key=lambda figure: abs(figure - old)):
            if trial := first_fit(job.wanting(**{key: value})):
                yield self._instead(key, value, trial)
                return

    def _caps(self, key: str) -> Iterator[Change]:
        for caps in CAPS[1:]:
            if trial := first_fit(replace(self._job, caps=caps)):
                yield _change(f"the caps {caps} instead of {self._job.caps}", trial, caps=caps)

    def _shock(self, key: str) -> Iterator[Change]:
        for level in reversed(SHOCKS[1 : SHOCKS.index(self._duty.shock)]):
            if trial := first_fit(under(self._job, shock=level)):
                yield _change(f"{level} shock at most", trial, shock=level)
                return

    def _hours(self, key: str) -> Iterator[Change]:
        values = _three_figures(1, self._duty.hours or 1)
        for hours, trial in _furthest(values, lambda hours: under(self._job, hours=hours)):
            message = f"a life of at most {format_quantity(hours, 'h')}"
            yield _change(message, trial, hours=f"{hours:g}", service=None)

    def _temperature(self, key: str) -> Iterator[Change]:
        asked = round(self._duty.temperature or 0)
        hot = asked > _ROOM_TEMPERATURE
        values = range(_ROOM_TEMPERATURE, asked + (1 if hot else -1), 1 if hot else -1)
        for degrees, trial in _furthest(values, lambda value: under(self._job, temperature=value)):
            message = f"at {'most' if hot else 'least'} {format_quantity(degrees, '°F')}"
            yield _change(message, trial, temperature=f"{degrees}F")

    def _load(self, key: str) -> Iterator[Change]:
        job, application = self._job, self._application
        most = max(max(each.radial, each.thrust) for each in job.loading.bearings)
        values = _three_figures(min(1, most / 1000), most)
        for pounds, trial in _furthest(values, lambda pounds: under(job, pounds / most)):
            share = pounds / most
            if application.loads or application.cycle:
                yield _change(
                    f"loads of at most {math.floor(share * 1000) / 10:g} % of these", trial
                )
                return
            loads = {name: getattr(self._duty, name) * share for name in ("radial", "thrust")}
            loads = {name: load for name, load in loads.items() if load}
            said = [f"{format_quantity(load, 'lbf')} {name}" for name, load in loads.items()]
            keys = {name: f"{load:.10g} lbf" for name, load in loads.items()}
            yield _change(f"at most {' with '.join(said)}", trial, **keys)

    def _speed(self, key: str) -> Iterator[Change]:
        """Worked out anew at each speed: a slower drive pulls harder for the same power."""
        application, top = self._application, top_speed(self._job)

        def at(rpm: float) -> Job:
            def slowed(speed: float | None) -> float | None:
                return speed and speed * rpm / top

            cycle = [
                each.model_copy(update={"rpm": slowed(each.rpm)}) for each in application.cycle
            ]
            slower = application.model_copy(update={"rpm": slowed(application.rpm), "cycle": cycle})
            return replace(self._job, loading=loading_of(slower))

        for rpm, trial in _furthest(_three_figures(CRAWL, top), at):
            seal = trial.unit["seal_type"]
            sealed = f" with a {seal} seal" if seal not in (None, "none") else ""
            keys = {} if application.cycle else {"rpm": f"{rpm:g}"}
            yield _change(f"at most {format_quantity(rpm, 'rpm')}{sealed}", trial, **keys)


def _gap(trial: Trial, bore: float) -> float:
    return abs((trial.unit.bore_in or 0) - bore)
