"""Work out the duty of each bearing of an application."""

from dataclasses import dataclass, replace
from typing import Any, Self

from configurator.application.bearing import Bearing, BearingLoad, radial_load_of
from configurator.application.forces import Running, effects_of
from configurator.application.guide import guide
from configurator.application.shaft_setup import shaft_of, shock_factor_for
from configurator.caching import Memo, cached_attribute
from configurator.errors import InputError
from configurator.inputs.application import Application, BearingName
from configurator.inputs.duty import DUTY_KEYS, Duty, duty_of
from configurator.inputs.loads import CyclePhase
from configurator.rating.cycle import Phase
from configurator.shaft.model import Shaft
from configurator.shaft.sizing import Sizing
from configurator.shaft.worst_case import SupportLoad, bearing_loads

# The temperature at which a shaft is taken to be mounted, and at which its frame is taken to stay.
MOUNTED_AT_F = 70


@dataclass(frozen=True)
class Loading:
    """The duty of one bearing, or of a shaft's two. The one that holds the thrust comes first.

    `bearings` carry the given loads alone, since the shaft's weight depends on the bore. `length`
    is that of the shaft which grows with heat, and `given_rise` its temperature above its frame.
    `shaft` is None when the shaft is not checked. `standstill_load` is the one given by that key,
    on each bearing.
    """

    bearings: tuple[Bearing, ...]
    length: float = 0.0
    given_rise: float | None = None
    shaft: Shaft | None = None
    standstill_load: BearingLoad | None = None

    @cached_attribute
    def duty(self) -> Duty:
        """The first duty. All but its loads and speed are the same in every bearing and phase."""
        return self.bearings[0].cycle[0].duty

    @cached_attribute
    def duties(self) -> list[Duty]:
        """The duty of every bearing in every phase."""
        return [phase.duty for bearing in self.bearings for phase in bearing.cycle]

    @property
    def top_speed(self) -> float:
        return self.bearings[0].top_speed

    @cached_attribute
    def has_direction(self) -> bool:
        """Whether anything is known of the direction of some bearing's load."""
        return any(duty.load_angle.kind != "unknown" for duty in self.duties)

    @property
    def on_shaft(self) -> bool:
        return len(self.bearings) > 1

    @property
    def rise(self) -> float:
        """Unless the rise is given, the shaft is taken to run at the bearing's temperature."""
        if self.given_rise is not None:
            return self.given_rise
        running = self.duty.temperature
        return 0.0 if running is None else running - MOUNTED_AT_F

    @cached_attribute
    def growth(self) -> float:
        """The shaft's change of length against its frame, in inches."""
        return abs(self.rise) * self.length * guide().steel_expansion.value

    @cached_attribute
    def outgrows_fixed_units(self) -> bool:
        """Whether the shaft grows more than two fixed units can take."""
        return self.growth > guide().growth_without_float.value

    @cached_attribute
    def sizing(self) -> Sizing | None:
        return Sizing(self.shaft) if self.shaft else None

    @property
    def body(self) -> float | None:
        """The diameter between the bearings, if the shaft is stepped."""
        return self.shaft.body if self.shaft else None

    @property
    def least_bore(self) -> float:
        """A smaller bore would make the shaft too thin. It is 0 if the user gave the bore."""
        if self.sizing is None or self.sizing.shaft.given_bore is not None:
            return 0.0
        return self.sizing.least_bore.diameter

    @cached_attribute
    def sound_bore(self) -> float:
        """A smaller bore would get a warning about its shaft. It is 0 if the user gave the bore."""
        if self.sizing is None or not self.least_bore:
            return 0.0
        return max(self.sizing.required_bore.diameter, self.sizing.slimmest_seat)

    @property
    def depends_on_bore(self) -> bool:
        return self.shaft is not None and self.shaft.carries_itself

    @cached_attribute
    def bearings_with(self) -> Memo[float | None, tuple[Bearing, ...]]:
        """For each bore, the bearings with the weight of that shaft on them."""
        return Memo(self._bearings_with)

    def _bearings_with(self, bore: float | None) -> tuple[Bearing, ...]:
        if self.shaft is None or not self.shaft.carries_itself or bore is None:
            return self.bearings
        sized = self.shaft.with_bore[bore]
        held, other = self.bearings
        radial = dict(zip("AB", sized.weight_on_bearings, strict=True))
        return (
            held.carrying(radial[held.name], sized.weight if self.shaft.vertical else 0.0),
            other.carrying(radial[other.name], 0.0),
        )

    @cached_attribute
    def is_no_easier(self) -> Memo[tuple[float, float], bool]:
        """For two bores, whether the first one's shaft is sure to load each bearing as hard."""
        return Memo(lambda bores: self._is_no_easier(*bores))

    def _is_no_easier(self, bore: float, than: float) -> bool:
        """With thrust we cannot be sure, as a maker's factors may then favour more radial load."""
        return all(
            not mine.thrust and mine.radial >= theirs.radial
            for one, other in zip(self.bearings_with[bore], self.bearings_with[than], strict=True)
            for (_, mine), (_, theirs) in zip(one.cycle, other.cycle, strict=True)
        )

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

    def without_loads(self) -> Self:
        bearings = tuple(bearing.with_loads_scaled(0.0) for bearing in self.bearings)
        return replace(self, bearings=bearings, shaft=self.shaft and self.shaft.without_loads())

    def with_body(self, diameter: float) -> Self:
        return replace(self, shaft=self.shaft and replace(self.shaft, body=diameter))

    def with_given_bore(self, bore: float | None) -> Self:
        return replace(self, shaft=self.shaft and replace(self.shaft, given_bore=bore))

    def with_deflection_limit(self, inches: float | None) -> Self:
        return replace(self, shaft=self.shaft and replace(self.shaft, max_deflection=inches))

    def with_conditions(self, **conditions: Any) -> Self:
        """The loading with these fields of `Duty` changed, for every bearing and phase."""

        def change(duty: Duty) -> Duty:
            return replace(duty, **conditions)

        bearings = tuple(each.with_duties(change) for each in self.bearings)
        shaft, duty = self.shaft, change(self.duty)
        if shaft and conditions.keys() & {"rpm", "shock", "vertical"}:
            speed, shock = bearings[0].top_speed, shock_factor_for(duty)
            shaft = replace(shaft, top_speed=speed, shock_factor=shock, vertical=duty.vertical)
        return replace(self, bearings=bearings, shaft=shaft)


def loading_of(application: Application) -> Loading:
    """The duty of each bearing. It raises InputError if the keys do not make up a duty."""
    common = _common_duty(application)
    phases = _phases(application)
    at_a, at_b = _bearings(application, common, phases)
    if application.cycle and not any(each.radial or each.thrust for each in (at_a, at_b)):
        raise InputError("cycle: none of its phases has a load.", "cycle")

    length = application.shaft_length or application.span or 0.0
    bearings: tuple[Bearing, ...] = (at_a._replace(name=""),)
    if length or application.fixed_bearing:
        # Unless the fixed bearing is named, the thrust goes to the one with the higher radial load.
        held, other = sorted(
            [at_a, at_b], key=lambda each: (each.name != application.fixed_bearing, -each.radial)
        )
        bearings = held, other.without_thrust()
    shaft = None
    if application.checks_shaft:
        shaft = shaft_of(application, common, [_running(each, common) for each in phases])
    standstill_load = None
    if application.standstill_load:
        direction = application.load_angle
        standstill_load = BearingLoad(application.standstill_load, 0.0, direction)
    return Loading(bearings, length, application.temperature_rise, shaft, standstill_load)


def _common_duty(application: Application) -> Duty:
    """The duty that the application's own keys give, before any phase or shaft load."""
    given = {key: getattr(application, key) for key in DUTY_KEYS}
    if application.service:
        given["hours"] = guide().services.values[application.service]
        if application.hours_per_week is None:
            given["hours_per_week"] = guide().hours_per_week.get(application.service)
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
    at_rest = [phase for phase in phases if phase.at_rest]
    # The shares may be a little off 100 %, or include a standstill. They are scaled to their total.
    total = sum(phase.share for phase in turning)
    loads = [_loads_on_a_and_b(application, common, phase) for phase in (*turning, *at_rest)]

    def bearing(name: BearingName) -> Bearing:
        own = [each[name][0] for each in loads]
        cycle = []
        for phase, (radial, thrust, direction) in zip(turning, own, strict=False):
            rpm = phase.rpm or common.rpm
            duty = replace(common, rpm=rpm, radial=radial, thrust=thrust, load_angle=direction)
            cycle.append(Phase(phase.share / total, duty))
        supports = tuple(filter(None, [each[name][1] for each in loads]))
        return Bearing(name, tuple(cycle), tuple(own[len(cycle) :]), supports)

    return [bearing("A"), bearing("B")]


def _loads_on_a_and_b(
    application: Application, common: Duty, phase: CyclePhase
) -> dict[BearingName, tuple[BearingLoad, SupportLoad | None]]:
    running = _running(phase, common)
    thrust = common.thrust * running.load_factor if phase.thrust is None else phase.thrust
    if not (application.loads and application.span):
        radial = common.radial * running.load_factor if phase.radial is None else phase.radial
        direction = phase.load_angle or application.load_angle
        return dict.fromkeys(("A", "B"), (BearingLoad(radial, thrust, direction), None))
    effects = effects_of(application, running)
    thrust += sum(effect.thrust for effect in effects)

    def load_of(support: SupportLoad) -> tuple[BearingLoad, SupportLoad]:
        pounds, direction = radial_load_of(support)
        return BearingLoad(pounds, thrust, direction), support

    forces = [force for effect in effects for force in effect.forces]
    on_a, on_b = map(load_of, bearing_loads(forces, application.span))
    return {"A": on_a, "B": on_b}
