"""What one bearing has to carry, while the shaft turns and while it stands still."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from configurator.inputs.application import BearingName
from configurator.inputs.duty import Duty
from configurator.rating.cycle import Cycle, Phase
from configurator.rating.mounting import ANY_DIRECTION
from configurator.shaft.worst_case import UNKNOWN_DIRECTION, LoadDirection, RadialLoad, SupportLoad


class BearingLoad(NamedTuple):
    """The loads on a bearing at one time, in lbf, and the direction of the radial one."""

    radial: float
    thrust: float
    direction: LoadDirection = UNKNOWN_DIRECTION


def radial_load_of(support: SupportLoad, added: complex = 0j) -> RadialLoad:
    """Loads on a shaft that leave the direction open may also pull a housing off its base."""
    load = support.at_its_worst(added)
    return load._replace(direction=ANY_DIRECTION) if load.direction.kind == "unknown" else load


class Bearing(NamedTuple):
    """One bearing's duty. Its `name` is A or B on a shaft, and empty if it is chosen alone.

    `at_rest` has its loads at standstill, which are no part of the cycle. On a shaft with loads,
    `supports` has what makes up the radial load of each phase, and then of each load at rest.
    """

    name: Literal[BearingName, ""]
    cycle: Cycle
    at_rest: tuple[BearingLoad, ...] = ()
    supports: tuple[SupportLoad, ...] = ()

    @property
    def radial(self) -> float:
        """The highest radial load of any phase."""
        return max(phase.duty.radial for phase in self.cycle)

    @property
    def heaviest_phase(self) -> int:
        """The number of the phase with the highest radial load, counted from 0."""
        return [phase.duty.radial for phase in self.cycle].index(self.radial)

    @property
    def direction(self) -> LoadDirection:
        """The direction of the highest radial load."""
        direction = self.cycle[self.heaviest_phase].duty.load_angle
        return UNKNOWN_DIRECTION if direction == ANY_DIRECTION else direction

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
        return self._replace(cycle=tuple(Phase(share, change(duty)) for share, duty in self.cycle))

    def only_phases(self, numbers: Sequence[int]) -> "Bearing":
        """The same bearing with only these phases, counted from 0. They keep their shares."""
        cycle = tuple(self.cycle[number] for number in numbers)
        if not self.supports:
            return self._replace(cycle=cycle)
        supports = *[self.supports[number] for number in numbers], *self.supports[len(self.cycle) :]
        return self._replace(cycle=cycle, supports=supports)

    def carrying(self, radial: complex, thrust: float) -> "Bearing":
        """The same bearing with these loads from the shaft's weight on top of all its others."""
        loads = [radial_load_of(each, radial) for each in self.supports]
        cycle = tuple(
            Phase(
                share, replace(duty, radial=pounds, load_angle=angle, thrust=duty.thrust + thrust)
            )
            for (share, duty), (pounds, angle) in zip(self.cycle, loads, strict=False)
        )
        at_rest = tuple(
            BearingLoad(pounds, old.thrust + thrust, direction)
            for old, (pounds, direction) in zip(self.at_rest, loads[len(cycle) :], strict=True)
        )
        return Bearing(self.name, cycle, at_rest)

    def with_loads_scaled(self, factor: float) -> "Bearing":
        return self._scaled(radial=factor, thrust=factor)

    def without_thrust(self) -> "Bearing":
        return self._scaled(radial=1.0, thrust=0.0)

    def _scaled(self, *, radial: float, thrust: float) -> "Bearing":
        at_rest = tuple(
            each._replace(radial=each.radial * radial, thrust=each.thrust * thrust)
            for each in self.at_rest
        )
        supports = tuple(each.scaled(radial) for each in self.supports)
        return self._replace(at_rest=at_rest, supports=supports).with_duties(
            lambda duty: replace(duty, radial=duty.radial * radial, thrust=duty.thrust * thrust)
        )
