"""What one bearing has to carry, while the shaft turns and while it stands still."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from configurator.inputs.application import BearingName
from configurator.inputs.duty import Duty
from configurator.rating.cycle import Cycle, Phase
from configurator.shaft.worst_case import UNKNOWN_DIRECTION, LoadDirection


class BearingLoad(NamedTuple):
    """The loads on a bearing at one time, in lbf, and the direction of the radial one."""

    radial: float
    thrust: float
    direction: LoadDirection = UNKNOWN_DIRECTION


class Bearing(NamedTuple):
    """One bearing's duty. Its `name` is A or B on a shaft, and empty if it is chosen alone.

    `at_rest` has its loads at standstill, which are no part of the cycle.
    """

    name: Literal[BearingName, ""]
    cycle: Cycle
    at_rest: tuple[BearingLoad, ...] = ()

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
        return self.cycle[self.heaviest_phase].duty.load_angle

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
        return self._replace(cycle=tuple(self.cycle[number] for number in numbers))

    def with_loads_scaled(self, factor: float) -> "Bearing":
        return self._scaled(radial=factor, thrust=factor)

    def without_thrust(self) -> "Bearing":
        return self._scaled(radial=1.0, thrust=0.0)

    def _scaled(self, *, radial: float, thrust: float) -> "Bearing":
        at_rest = tuple(
            each._replace(radial=each.radial * radial, thrust=each.thrust * thrust)
            for each in self.at_rest
        )
        return self._replace(at_rest=at_rest).with_duties(
            lambda duty: replace(duty, radial=duty.radial * radial, thrust=duty.thrust * thrust)
        )
