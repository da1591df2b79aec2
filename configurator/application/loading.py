"""Work out the duty of each bearing of an application."""

from dataclasses import dataclass, replace
from typing import Any, Self

from configurator.application.bearing import Bearing, BearingLoad
from configurator.application.explanation import assumptions, load_steps
from configurator.application.forces import Running, effects_of
from configurator.application.guide import guide
from configurator.application.shaft_checks import smooth_bore
from configurator.application.shaft_notes import shaft_findings, strength_steps
from configurator.application.shaft_setup import shaft_of
from configurator.errors import InputError
from configurator.inputs.application import Application, BearingName
from configurator.inputs.duty import DUTY_KEYS, Duty, duty_of
from configurator.inputs.loads import CyclePhase
from configurator.rating.cycle import Phase
from configurator.rating.worksheet import Step
from configurator.results import Finding
from configurator.shaft.model import Shaft
from configurator.shaft.worst_case import bearing_loads


@dataclass(frozen=True)
class Loading:
    """The duty of one bearing, or of a shaft's two. The one that holds the thrust comes first.

    `growth` is the shaft's change of length against its frame, in inches. `shaft` is None when
    the shaft is not checked. `standstill_load` is the one given by that key, on each bearing.
    """

    bearings: tuple[Bearing, ...]
    growth: float = 0.0
    steps: tuple[Step, ...] = ()
    findings: tuple[Finding, ...] = ()
    shaft: Shaft | None = None
    standstill_load: BearingLoad | None = None

    @property
    def duty(self) -> Duty:
        """The first duty. All but its loads and speed are the same in every bearing and phase."""
        return self.bearings[0].cycle[0].duty

    @property
    def duties(self) -> list[Duty]:
        """The duty of every bearing in every phase."""
        return [phase.duty for bearing in self.bearings for phase in bearing.cycle]

    @property
    def top_speed(self) -> float:
        return self.bearings[0].top_speed

    @property
    def on_shaft(self) -> bool:
        return len(self.bearings) > 1

    @property
    def outgrows_fixed_units(self) -> bool:
        """Whether the shaft grows more than two fixed units can take."""
        return self.growth > guide().growth_without_float.value

    @property
    def least_bore(self) -> float:
        """A smaller bore would make the shaft too thin. It is 0 if the user gave the bore."""
        if self.shaft is None or self.shaft.given_bore is not None:
            return 0.0
        return self.shaft.least_bore

    @property
    def smooth_bore(self) -> float:
        """The least bore that is clear of the critical speed, or 0 if that decides nothing."""
        if self.shaft is None or self.shaft.given_bore is not None:
            return 0.0
        return smooth_bore(self.shaft, self.top_speed)

    @property
    def has_bare_loads(self) -> bool:
        """Whether the bearings have loads, but there is no shaft to check."""
        return self.shaft is None and any(duty.loaded for duty in self.duties)

    def loads_at_rest(self, bearing: Bearing) -> list[BearingLoad]:
        given = [self.standstill_load] if self.standstill_load else []
        return [*bearing.at_rest, *given]

    def with_loads_scaled(self, factor: float) -> Self:
        """The keys `torque` and `standstill_load` are requirements of their own, and stay."""
        bearings = tuple(bearing.with_loads_scaled(factor) for bearing in self.bearings)
        return replace(self, bearings=bearings, shaft=self.shaft and self.shaft.scaled(factor))

    def without_given_torque(self) -> Self:
        return replace(self, shaft=self.shaft and self.shaft.without_given_torque())

    def with_conditions(self, **conditions: Any) -> Self:
        """The loading with these fields of `Duty` changed, for every bearing and phase."""

        def change(duty: Duty) -> Duty:
            return replace(duty, **conditions)

        return replace(self, bearings=tuple(each.with_duties(change) for each in self.bearings))


def loading_of(application: Application) -> Loading:
    """The duty of each bearing. It raises InputError if the keys do not make up a duty."""
    common = _common_duty(application)
    phases = _phases(application)
    at_a, at_b = _bearings(application, common, phases)
    if application.cycle and not any(each.radial or each.thrust for each in (at_a, at_b)):
        raise InputError("cycle: none of its phases has a load.", "cycle")

    length = application.shaft_length or application.span
    growth = 0.0
    if length and application.temperature_rise:
        growth = abs(application.temperature_rise) * length * guide().steel_expansion.value
    bearings: tuple[Bearing, ...] = (at_a._replace(name=""),)
    if length or application.fixed_bearing:
        # Unless the fixed bearing is named, the thrust goes to the one with the higher radial load.
        held, other = sorted(
            [at_a, at_b], key=lambda each: (each.name != application.fixed_bearing, -each.radial)
        )
        bearings = held, other.without_thrust()
    radial_loads: dict[str, float] = {each.name: each.radial for each in bearings}
    steps = list(load_steps(application, at_a.top_speed, radial_loads, growth))
    findings = [*application.warnings, *assumptions(application)]

    shaft = None
    if application.checks_shaft:
        shaft = shaft_of(application, [_running(each, common) for each in phases])
        if shaft:
            steps += strength_steps(shaft, application.shaft_steel)
            findings += shaft_findings(application, shaft)
    standstill_load = None
    if application.standstill_load:
        direction = application.load_angle
        standstill_load = BearingLoad(application.standstill_load, 0.0, direction)
    return Loading(bearings, growth, tuple(steps), tuple(findings), shaft, standstill_load)


def _common_duty(application: Application) -> Duty:
    """The duty that the application's own keys give, before any phase or shaft load."""
    given = {key: getattr(application, key) for key in DUTY_KEYS}
    if application.service:
        given["hours"] = guide().services.values[application.service]
    if not (application.cycle or application.loads):
        return duty_of(given)
    phases_give_speed = application.cycle and all(
        phase.rpm is not None for phase in application.cycle
    )
    if not (application.rpm or phases_give_speed):
        raise InputError("rpm: a life needs the speed as well as the load.", "rpm")
    return Duty(**given)


def _phases(application: Application) -> list[CyclePhase]:
    """The phases of the cycle. An application without a cycle runs in one phase all the time."""
    phases = list(application.cycle) or [CyclePhase(share=100.0)]
    if any(load.standstill for load in application.loads):
        # A drive may stay tight at rest or go slack, and either can be the worse.
        phases += [CyclePhase(share=0.0, rpm=0.0, load=load) for load in (0, 100)]
    return phases


def _running(phase: CyclePhase, common: Duty) -> Running:
    if phase.at_rest:
        return Running(0.0, phase.load / 100)
    # A torque may be given without a speed. The shaft turns all the same.
    return Running(phase.rpm or common.rpm or 1.0, phase.load / 100)


def _bearings(application: Application, common: Duty, phases: list[CyclePhase]) -> list[Bearing]:
    """The duties of A and B. Both still carry the whole thrust."""
    turning = [phase for phase in phases if not phase.at_rest]
    # The shares may be a little off 100 %, or include a standstill. They are scaled to their total.
    total = sum(phase.share for phase in turning)
    loads = {phase: _loads_on_a_and_b(application, common, phase) for phase in phases}

    def bearing(name: BearingName) -> Bearing:
        cycle = []
        for phase in turning:
            radial, thrust, direction = loads[phase][name]
            rpm = phase.rpm or common.rpm
            duty = replace(common, rpm=rpm, radial=radial, thrust=thrust, load_angle=direction)
            cycle.append(Phase(phase.share / total, duty))
        at_rest = tuple(loads[phase][name] for phase in phases if phase.at_rest)
        return Bearing(name, tuple(cycle), at_rest)

    return [bearing("A"), bearing("B")]


def _loads_on_a_and_b(
    application: Application, common: Duty, phase: CyclePhase
) -> dict[BearingName, BearingLoad]:
    running = _running(phase, common)
    thrust = common.thrust * running.load_factor if phase.thrust is None else phase.thrust
    if application.loads and application.span:
        effects = effects_of(application, running)
        thrust += sum(effect.thrust for effect in effects)
        forces = [force for effect in effects for force in effect.forces]
        on_a, on_b = (
            BearingLoad(pounds, thrust, direction)
            for pounds, direction in bearing_loads(forces, application.span)
        )
    else:
        radial = common.radial * running.load_factor if phase.radial is None else phase.radial
        direction = phase.load_angle or application.load_angle
        on_a = on_b = BearingLoad(radial, thrust, direction)
    return {"A": on_a, "B": on_b}
