"""What an application asks of each of its bearings."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from configurator.application.guide import guide
from configurator.application.schema import DRIVES, Application, CyclePhase, Load
from configurator.application.statics import Force, bearing_loads, drive_pull, unbalance_force
from configurator.errors import InputError
from configurator.rating.cycle import Cycle, Phase
from configurator.rating.duty import DUTY_KEYS, Duty, duty_of
from configurator.rating.worksheet import Step
from configurator.results import Finding
from configurator.units import format_quantity

_DOWN = 270.0
_STATICS = "moments about the other bearing"


class Bearing(NamedTuple):
    """`name` is A or B on a shaft, and empty for a bearing that is chosen alone."""

    name: str
    cycle: Cycle

    @property
    def radial(self) -> float:
        return max(phase.duty.radial for phase in self.cycle)

    @property
    def thrust(self) -> float:
        return max(phase.duty.thrust for phase in self.cycle)


@dataclass(frozen=True)
class Loading:
    """One bearing, or a shaft's two with the one that holds the thrust first.

    `growth` is the shaft's change of length against its frame, in inches.
    """

    bearings: tuple[Bearing, ...]
    growth: float = 0.0
    steps: tuple[Step, ...] = ()
    findings: tuple[Finding, ...] = ()

    @property
    def duty(self) -> Duty:
        """For the conditions, which are those of every bearing and phase."""
        return self.bearings[0].cycle[0].duty

    @property
    def on_shaft(self) -> bool:
        return len(self.bearings) > 1

    @property
    def outgrows_fixed_units(self) -> bool:
        return self.growth > guide().growth_without_float.value

    def scaled(self, load: float = 1.0, **conditions: object) -> "Loading":
        """The same with every load times `load`, and with other conditions."""

        def phase(share: float, duty: Duty) -> Phase:
            loads = {"radial": duty.radial * load, "thrust": duty.thrust * load}
            return Phase(share, replace(duty, **loads, **conditions))  # type: ignore[arg-type]

        bearings = [Bearing(n, tuple(phase(*each) for each in cycle)) for n, cycle in self.bearings]
        return replace(self, bearings=tuple(bearings))


def loading_of(application: Application) -> Loading:
    """Raises InputError where the keys do not make a duty."""
    given = {key: getattr(application, key) for key in DUTY_KEYS}
    if application.service:
        given["hours"] = guide().services.values[application.service]
    given = {key: value for key, value in given.items() if value is not None}
    phases = application.cycle or (CyclePhase.model_construct(share=100.0),)
    if application.cycle or application.loads:
        conditions = Duty(**given)
        if not conditions.rpm and not all(phase.rpm for phase in phases):
            raise InputError("rpm: a life needs the speed as well as the load.", "rpm")
    else:
        conditions = duty_of(given)
    on_a, on_b = zip(*[_phase(application, conditions, each) for each in phases], strict=True)
    if application.cycle and not any(phase.duty.loaded for phase in (*on_a, *on_b)):
        raise InputError("cycle: none of its phases has a load.", "cycle")
    length = application.shaft_length or application.span
    if not (length or application.fixed_bearing):
        return Loading((Bearing("", on_a),), findings=tuple(_assumptions(application)))
    pair = [Bearing("A", on_a), Bearing("B", on_b)]
    # Unless one is named, the thrust is laid on the bearing that has the most to carry already.
    pair.sort(key=lambda each: (each.name != application.fixed_bearing, -each.radial))
    free = tuple(Phase(share, replace(duty, thrust=0.0)) for share, duty in pair[1].cycle)
    growth = abs(application.temperature_rise or 0) * (length or 0) * guide().steel_expansion.value
    return Loading(
        (pair[0], Bearing(pair[1].name, free)),
        growth,
        tuple(_steps(application, sorted(pair), growth)),
        tuple(_assumptions(application)),
    )


def _phase(application: Application, conditions: Duty, phase: CyclePhase) -> tuple[Phase, Phase]:
    """The phase at A and at B, each with the whole thrust."""
    share = phase.share / (sum(each.share for each in application.cycle) or 100)
    rpm, part = phase.rpm or conditions.rpm, phase.load / 100
    thrust = conditions.thrust * part if phase.thrust is None else phase.thrust
    if application.loads and application.span:
        forces = [_force(load, application, rpm or 0, part) for load in application.loads]
        on_a, on_b = bearing_loads(forces, application.span)
    else:
        on_a = on_b = conditions.radial * part if phase.radial is None else phase.radial
    duty = replace(conditions, rpm=rpm, thrust=thrust)
    return Phase(share, replace(duty, radial=on_a)), Phase(share, replace(duty, radial=on_b))


def _k_of(drive: Load) -> float:
    return drive.k or guide().drive_factors.values[drive.type]


def _force(load: Load, application: Application, rpm: float, part: float) -> Force:
    """At `part` of the working load, which leaves weights and unbalance as they are."""
    if load.power and load.diameter:
        pull = drive_pull(load.power, application.rpm, load.diameter, _k_of(load))
        return Force(pull * part, load.at, load.angle)
    if load.weight and load.radius:
        return Force(unbalance_force(load.weight, load.radius, rpm), load.at, None)
    if load.weight:
        return Force(load.weight, load.at, _DOWN if load.angle is None else load.angle)
    return Force((load.force or 0) * part, load.at, load.angle)


def _label(load: Load) -> str:
    return load.name or load.type.capitalize()


def _steps(application: Application, pair: list[Bearing], growth: float) -> Iterator[Step]:
    fastest = max(phase.duty.rpm or 0 for phase in pair[0].cycle)
    for load in application.loads:
        formula, source = "", None
        if load.type in DRIVES:
            formula = f"126,000 x hp x K / (diameter x rpm), with K = {_k_of(load):g}"
            source = guide().drive_factors.source
        elif load.type == "unbalance":
            formula = "0.000341 x weight x radius in feet x rpm²"
        pounds = _force(load, application, fastest, 1).pounds
        yield Step(_label(load), pounds, "lbf", formula, source)
    for bearing in pair if application.loads else ():
        formula = _STATICS + ", in the heaviest phase" * bool(application.cycle)
        yield Step(f"Radial load on {bearing.name}", bearing.radial, "lbf", formula, None)
    if growth:
        formula = "length x temperature rise x expansion of steel"
        yield Step("Shaft growth", growth, "in", formula, guide().steel_expansion.source)


def _assumptions(application: Application) -> Iterator[Finding]:
    if service := application.service:
        hours = format_quantity(guide().services.values[service], "h")
        message = f"The life required for {service} service is {hours}."
        yield Finding("select.service", "note", message, guide().services.source)
    for load in application.loads:
        if load.type in DRIVES and load.k is None:
            message = f"{_label(load)}: K is taken as {_k_of(load):g}. Give k for a tight drive."
            yield Finding("select.drive-factor", "note", message, guide().drive_factors.source)
        if load.angle is None and load.type in (*DRIVES, "force") and len(application.loads) > 1:
            message = f"{_label(load)} has no angle, so it is taken in its worst direction."
            yield Finding("select.no-angle", "note", message)
        if load.type == "unbalance" and application.shock in (None, "none"):
            message = "An unbalance shakes its bearings, and no shock is given. Consider one."
            yield Finding("select.unbalance", "warning", message)
        if load.type == "weight" and application.vertical and load.angle is None:
            message = (
                f"{_label(load)} is taken as a radial load. A weight that hangs on a vertical "
                "shaft is thrust: give it as `thrust`."
            )
            yield Finding("select.vertical-weight", "warning", message)
