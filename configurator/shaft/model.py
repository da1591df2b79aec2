"""A shaft under each of its load cases: how thick it has to be, and how far it bends."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

from configurator.caching import Memo, cached_attribute
from configurator.shaft import formulas
from configurator.shaft.beam import Beam, PointLoad, Station
from configurator.shaft.method import ShaftMethod, Steel
from configurator.shaft.torque import TorqueRun, torque_at
from configurator.shaft.worst_case import Action, Response, ShaftForce, worst

# The curves have this many equal steps, besides a point at each load and bearing.
_STEPS = 48
# A seat's length depends on the diameter that is sought. Each round cuts the error to a third.
_SEAT_ROUNDS = 8
_POUNDS_PER_CUBIC_INCH = 0.283


class LoadCase(NamedTuple):
    """What acts on the shaft at one time. `given_torque` runs along its whole length."""

    forces: tuple[ShaftForce, ...]
    torque_runs: tuple[TorqueRun, ...]
    given_torque: float
    turning: bool

    def torque_at(self, station: Station) -> float:
        return max(torque_at(station, self.torque_runs), self.given_torque)

    def scaled(self, factor: float) -> Self:
        return self._replace(
            forces=tuple(force.scaled(factor) for force in self.forces),
            torque_runs=tuple(run._replace(torque=run.torque * factor) for run in self.torque_runs),
        )


class Section(NamedTuple):
    """The least diameter at a position, and the loads that call for it.

    A `notched` section has a keyway or a shoulder.
    """

    diameter: float
    at: float
    moment: float
    torque: float
    notched: bool
    turning: bool


class Weight(NamedTuple):
    at: float
    pounds: float


@dataclass(frozen=True)
class Shaft:
    """A shaft whose bore is still open. Lengths are in inches.

    `body` is the diameter between the bearings of a stepped shaft. Its seats and overhangs have
    the diameter of the bore, and each seat reaches one bore from the bearing's centre to its
    shoulder. `hubs` are the positions of conveyor pulleys' hubs, where the slope is limited.
    `given_bore` is the bore that the user asked for, if it is one size.
    """

    span: float
    cases: tuple[LoadCase, ...]
    method: ShaftMethod
    steel: Steel
    body: float | None = None
    given_bore: float | None = None
    keyways: frozenset[float] = frozenset()
    hubs: frozenset[float] = frozenset()
    weights: tuple[Weight, ...] = ()

    def scaled(self, factor: float) -> Self:
        """The shaft with all of its loads scaled. A torque that was given by itself stays."""
        return replace(self, cases=tuple(case.scaled(factor) for case in self.cases))

    def without_given_torque(self) -> Self:
        return replace(self, cases=tuple(case._replace(given_torque=0.0) for case in self.cases))

    @cached_attribute
    def positions(self) -> frozenset[float]:
        """Where the forces act. There are none on a shaft of which only the torque is known."""
        return frozenset(
            at for case in self.cases for force in case.forces for at in force.positions
        )

    @cached_attribute
    def _sections(self) -> list[Section]:
        # Between two loads the moment is greatest at one end, so no other section can govern.
        return self._sections_with(shoulders=())

    @cached_attribute
    def critical_section(self) -> Section:
        """The section that needs the largest diameter: of the body, if the shaft is stepped."""
        if self.body is None:
            return max(self._sections)
        return max(each for each in self._sections if 0 <= each.at <= self.span)

    @cached_attribute
    def diameter_for_hubs(self) -> float:
        """The least diameter that keeps the slope at pulley hubs within its limit, or 0."""
        if not self.hubs:
            return 0.0
        beam = Beam.through(self.span, self.positions)
        stiffness = self._stiffness(1.0)
        slopes = self.worst(lambda action: beam.bending(action, lambda _: stiffness).slopes)
        steepest = max(slopes[beam.index_of(hub)] for hub in self.hubs)
        return math.pow(steepest / self.method.hub_slope, 1 / 4)

    @property
    def least_diameter(self) -> float:
        """The least diameter of a plain shaft, or of the body of a stepped one."""
        return max(self.critical_section.diameter, self.diameter_for_hubs)

    @cached_attribute
    def least_bore(self) -> float:
        """The least diameter at the bearings."""
        if self.body is None:
            return self.least_diameter
        seat = self.least_diameter
        for _ in range(_SEAT_ROUNDS):
            left, right = shoulders = self._shoulders(seat)
            sections = self._sections_with(shoulders)
            seat = max(each.diameter for each in sections if not left < each.at < right)
        # A seat as thick as the body has no shoulder, so the figure of a plain shaft holds.
        return min(seat, max(self.body, max(self._sections).diameter))

    def _shoulders(self, bore: float) -> tuple[float, ...]:
        if self.body is None:
            return ()
        seat_length = min(bore, self.span / 4)
        return seat_length, self.span - seat_length

    def _sections_with(self, shoulders: tuple[float, ...]) -> list[Section]:
        beam = Beam.through(self.span, [*self.positions, *shoulders])
        notches = {*self.keyways, *shoulders}
        return [
            self._section(station, moment, case, notched=station.at in notches)
            for case in self.cases
            for station, moment in zip(beam.stations, worst(case.forces, beam.moments), strict=True)
        ]

    def _section(
        self, station: Station, moment: float, case: LoadCase, *, notched: bool
    ) -> Section:
        method, steel = self.method, self.steel
        torque = case.torque_at(station)
        if case.turning:
            factor = method.surface * method.reliability * (method.keyway if notched else 1.0)
            diameter = formulas.fatigue_diameter(
                moment,
                torque,
                fatigue_strength=steel.fatigue_strength * factor,
                yield_strength=steel.yield_strength,
                size_exponent=method.size_exponent,
                safety=method.safety,
            )
        else:
            diameter = formulas.static_diameter(moment, torque, steel.yield_strength, method.safety)
        return Section(diameter, station.at, moment, torque, notched, case.turning)

    def worst(self, response: Response) -> list[float]:
        """The greatest size that each figure of a response has in any load case."""
        per_case = [worst(case.forces, response) for case in self.cases]
        return [max(sizes) for sizes in zip(*per_case, strict=True)]

    def beam(self, bore: float, samples: Iterable[float] = ()) -> Beam:
        return Beam.through(self.span, [*self.positions, *self._shoulders(bore), *samples])

    def sampled_beam(self, bore: float) -> Beam:
        """A beam with enough stations to draw its curves and to find their peaks."""
        start, end = min([0.0, *self.positions]), max([self.span, *self.positions])
        along_shaft = [start + (end - start) * step / _STEPS for step in range(1, _STEPS)]
        return self.beam(bore, [*along_shaft, self.span / 2])

    def stiffness_along(self, bore: float) -> Callable[[float], float]:
        """EI as a function of the position."""
        seat = self._stiffness(bore)
        if self.body is None:
            return lambda _: seat
        body, (left, right) = self._stiffness(self.body), self._shoulders(bore)
        return lambda at: body if left < at < right else seat

    @cached_attribute
    def slopes(self) -> Memo[float, list[float]]:
        """For each bore, the slope in degrees at A and at B."""
        return Memo(self._slopes_at_bearings)

    def _slopes_at_bearings(self, bore: float) -> list[float]:
        beam, stiffness = self.beam(bore), self.stiffness_along(bore)

        def response(action: Action) -> list[complex]:
            slopes = beam.bending(action, stiffness).slopes
            return [slopes[beam.index_of(0.0)], slopes[beam.index_of(self.span)]]

        return [math.degrees(math.atan(slope)) for slope in self.worst(response)]

    @cached_attribute
    def deflections(self) -> Memo[float, list[float]]:
        """For each bore, the deflection at each station of the sampled beam."""
        return Memo(self._deflections)

    def _deflections(self, bore: float) -> list[float]:
        beam, stiffness = self.sampled_beam(bore), self.stiffness_along(bore)
        return self.worst(lambda action: beam.bending(action, stiffness).deflections)

    @cached_attribute
    def critical_speeds(self) -> Memo[float, float]:
        """For each bore, the first critical speed in rpm, if all weights turn with the shaft."""
        return Memo(self._critical_speed)

    def _critical_speed(self, bore: float) -> float:
        beam, stiffness = self.beam(bore), self.stiffness_along(bore)
        # The shaft's own weight w for each inch of the span counts as w L⁴ / (π⁴ EI).
        diameter = self.body or bore
        per_inch = _POUNDS_PER_CUBIC_INCH * math.pi * diameter**2 / 4
        total = per_inch * (self.span / math.pi) ** 4 / self._stiffness(diameter)
        for at, pounds in self.weights:
            deflections = beam.bending([PointLoad(at, pounds)], stiffness).deflections
            total += abs(deflections[beam.index_of(at)])
        return formulas.critical_speed(total)

    def _stiffness(self, diameter: float) -> float:
        return self.method.modulus * formulas.second_moment(diameter)
