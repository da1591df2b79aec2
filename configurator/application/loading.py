"""Work out the duty of each bearing of an application."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple, Self, TypedDict, Unpack

from configurator.application.explanation import assumptions, shaft_steps
from configurator.application.forces import force_of
from configurator.application.guide import guide
from configurator.application.schema import Application, BearingName, CyclePhase
from configurator.application.statics import bearing_loads
from configurator.catalog.vocabulary import Environment
from configurator.errors import InputError
from configurator.rating.cycle import Cycle, Phase
from configurator.rating.duty import DUTY_KEYS, Duty, ShaftFit, Shock, duty_of
from configurator.rating.worksheet import Step
from configurator.results import Finding


class Conditions(TypedDict, total=False):
    """The parts of a duty that can be changed for every bearing and phase at once."""

    rpm: float
    hours: float | None
    fit: ShaftFit
    shock: Shock
    reliability: float
    temperature: float | None
    environment: tuple[Environment, ...]
    vertical: bool
    oscillation: float | None


class Bearing(NamedTuple):
    """One bearing's duty. Its `name` is A or B on a shaft, and empty if it is chosen alone."""

    name: Literal[BearingName, ""]
    cycle: Cycle

    @property
    def radial(self) -> float:
        """The highest radial load of any phase."""
        return max(phase.duty.radial for phase in self.cycle)

    @property
    def thrust(self) -> float:
        """The highest thrust of any phase."""
        return max(phase.duty.thrust for phase in self.cycle)

    @property
    def top_speed(self) -> float:
        """The highest speed of any phase, or 0 if none is given."""
        return max(phase.duty.rpm or 0 for phase in self.cycle)

    def with_duties(self, change: Callable[[Duty], Duty]) -> "Bearing":
        """The same bearing with `change` applied to the duty of each phase."""
        return Bearing(self.name, tuple(Phase(share, change(duty)) for share, duty in self.cycle))

    def only_phases(self, numbers: Sequence[int]) -> "Bearing":
        """The same bearing with only these phases, counted from 0. They keep their shares."""
        return self._replace(cycle=tuple(self.cycle[number] for number in numbers))

    def with_loads_scaled(self, factor: float) -> "Bearing":
        return self.with_duties(
            lambda duty: replace(duty, radial=duty.radial * factor, thrust=duty.thrust * factor)
        )


@dataclass(frozen=True)
class Loading:
    """The duty of one bearing, or of a shaft's two. The one that holds the thrust comes first.

    `growth` is the shaft's change of length against its frame, in inches.
    """

    bearings: tuple[Bearing, ...]
    growth: float = 0.0
    steps: tuple[Step, ...] = ()
    findings: tuple[Finding, ...] = ()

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

    def with_loads_scaled(self, factor: float) -> Self:
        bearings = tuple(bearing.with_loads_scaled(factor) for bearing in self.bearings)
        return replace(self, bearings=bearings)

    def with_conditions(self, **conditions: Unpack[Conditions]) -> Self:
        def change(duty: Duty) -> Duty:
            return replace(duty, **conditions)

        return replace(self, bearings=tuple(each.with_duties(change) for each in self.bearings))


def loading_of(application: Application) -> Loading:
    """The duty of each bearing. It raises InputError if the keys do not make up a duty."""
    common = _common_duty(application)
    # An application without a cycle runs in one phase all the time.
    phases = application.cycle or (CyclePhase.model_construct(share=100.0),)
    at_a, at_b = zip(
        *[_phase_at_a_and_b(application, common, each) for each in phases], strict=True
    )
    if application.cycle and not any(phase.duty.loaded for phase in (*at_a, *at_b)):
        raise InputError("cycle: none of its phases has a load.", "cycle")
    findings = tuple(assumptions(application))
    length = application.shaft_length or application.span
    if not (length or application.fixed_bearing):
        return Loading((Bearing("", at_a),), findings=findings)

    # Unless the fixed bearing is named, the thrust goes to the one with the higher radial load.
    held, other = sorted(
        [Bearing("A", at_a), Bearing("B", at_b)],
        key=lambda each: (each.name != application.fixed_bearing, -each.radial),
    )
    other = other.with_duties(lambda duty: replace(duty, thrust=0.0))
    growth = 0.0
    if length and application.temperature_rise:
        growth = abs(application.temperature_rise) * length * guide().steel_expansion.value
    radial_loads: dict[str, float] = {held.name: held.radial, other.name: other.radial}
    steps = tuple(shaft_steps(application, held.top_speed, radial_loads, growth))
    return Loading((held, other), growth, steps, findings)


def _common_duty(application: Application) -> Duty:
    """The duty that the application's own keys give, before any phase or shaft load."""
    given = {key: getattr(application, key) for key in DUTY_KEYS}
    if application.service:
        given["hours"] = guide().services.values[application.service]
    given = {key: value for key, value in given.items() if value is not None}
    if not (application.cycle or application.loads):
        return duty_of(given)
    phases_give_speed = application.cycle and all(phase.rpm for phase in application.cycle)
    if not (application.rpm or phases_give_speed):
        raise InputError("rpm: a life needs the speed as well as the load.", "rpm")
    return Duty(**given)


def _phase_at_a_and_b(
    application: Application, common: Duty, phase: CyclePhase
) -> tuple[Phase, Phase]:
    """One phase at each of the two bearings. Both still carry the whole thrust."""
    # The shares given may be a little off 100 %, so they are scaled to their own total.
    share = phase.share / (sum(each.share for each in application.cycle) or 100)
    rpm = phase.rpm or common.rpm
    load_factor = phase.load / 100
    thrust = common.thrust * load_factor if phase.thrust is None else phase.thrust
    if application.loads and application.span and rpm:
        forces = [force_of(load, application, rpm, load_factor) for load in application.loads]
        on_a, on_b = bearing_loads(forces, application.span)
    else:
        on_a = on_b = common.radial * load_factor if phase.radial is None else phase.radial
    duty = replace(common, rpm=rpm, thrust=thrust)
    return Phase(share, replace(duty, radial=on_a)), Phase(share, replace(duty, radial=on_b))
