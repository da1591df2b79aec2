"""A shaft under its loads and its own weight: how it bends at one size. Lengths are in inches."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, pairwise
from typing import NamedTuple, Self

from configurator.caching import Memo, cached_attribute
from configurator.catalog.schema import Cited, Positive, Spec
from configurator.shaft import formulas
from configurator.shaft.beam import Beam, PointLoad, SpreadLoad, Station, support_loads
from configurator.shaft.torque import TorqueRun, torque_at
from configurator.shaft.worst_case import Action, Envelope, ShaftForce

# The curves have this many equal steps, besides a point at each load, bearing and shoulder.
_STEPS = 48
_DOWN = -1j
# In Dunkerley's sum, an even beam counts with this share of the sag under its own weight.
_SHARE_OF_SAG = 384 / (5 * math.pi**4)
# An overhang swings like this share of its weight at its tip, or a little less.
_SHARE_AT_TIP = 1 / 3

# A section's torque, whether it is notched, and whether it lies between the shoulders.
_SectionKind = tuple[float, bool, bool]


class Steel(Spec):
    fatigue_strength: Positive
    yield_strength: Positive


class ShaftMethod(Cited):
    """The constants of the fatigue method, which `catalogs/application-guide.yaml` gives."""

    safety: Positive
    surface: Positive
    size_exponent: Positive
    reliability: Positive
    keyway: Positive
    modulus: Positive
    hub_slope: Positive
    steels: dict[str, Steel]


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
    """A cross-section and its loads, before any factor for shock.

    `excess` is the diameter that these loads need, over the one that it has. A `notched` section
    has a keyway or a shoulder.
    """

    excess: float
    at: float
    moment: float
    torque: float
    notched: bool
    turning: bool
    in_body: bool


class Weight(NamedTuple):
    """A mass that turns with the shaft."""

    at: float
    pounds: float


@dataclass(frozen=True)
class Shaft:
    """A shaft whose bore is still open. It ends at its outermost loads or bearings.

    `body` is the diameter between the bearings of a stepped shaft. Its seats and overhangs have
    the diameter of the bore, and each seat reaches one bore from the bearing's centre to its
    shoulder. `hubs` are the positions of conveyor pulleys' hubs, where the slope is limited.
    `given_bore` is the bore that the user asked for, if it is one size.

    Without `carries_itself`, its own weight is no load, but still counts in its critical speed.
    """

    span: float
    cases: tuple[LoadCase, ...]
    method: ShaftMethod
    steel: Steel
    top_speed: float
    body: float | None = None
    given_bore: float | None = None
    keyways: frozenset[float] = frozenset()
    hubs: frozenset[float] = frozenset()
    weights: tuple[Weight, ...] = ()
    shock_factor: float = 1.0
    vertical: bool = False
    carries_itself: bool = True
    max_deflection: float | None = None

    def scaled(self, factor: float) -> Self:
        """The shaft with all of its loads scaled. A torque that was given by itself stays."""
        return replace(
            self,
            cases=tuple(case.scaled(factor) for case in self.cases),
            weights=tuple(Weight(at, pounds * factor) for at, pounds in self.weights),
        )

    def without_loads(self) -> Self:
        cases = tuple(case._replace(forces=(), torque_runs=()) for case in self.cases)
        none: frozenset[float] = frozenset()
        return replace(self, cases=cases, keyways=none, hubs=none, weights=(), carries_itself=False)

    def without_given_torque(self) -> Self:
        return replace(self, cases=tuple(case._replace(given_torque=0.0) for case in self.cases))

    @cached_attribute
    def positions(self) -> frozenset[float]:
        """Where the forces act. There are none on a shaft of which only the torque is known."""
        forces = chain(*[case.forces for case in self.cases])
        return frozenset(
            chain(*[force.positions for force in forces], [at for at, _ in self.weights])
        )

    @cached_attribute
    def ends(self) -> tuple[float, float]:
        return min([0.0, *self.positions]), max([self.span, *self.positions])

    @cached_attribute
    def with_bore(self) -> Memo[float, "SizedShaft"]:
        """The shaft for each bore, with its body if it has one."""
        if self.body is None:
            return Memo(self.plain)
        return Memo(lambda bore: SizedShaft(_Profile(self, bore, self.body)))

    def plain(self, diameter: float) -> "SizedShaft":
        """The shaft with one diameter from end to end."""
        return SizedShaft(self._plain_profile, scale=diameter)

    @cached_attribute
    def _plain_profile(self) -> "_Profile":
        return _Profile(self, bore=1.0, body=None)


class _Curve(NamedTuple):
    """Figures along the shaft: from the loads of each case, and from the shaft's own weight."""

    cases: list[Envelope]
    own: list[complex]

    def worst(self, own_factor: float) -> list[list[float]]:
        own = [each * own_factor for each in self.own]
        return [case.worst(own) for case in self.cases]


class _Profile:
    """The shaft with these diameters as a beam. Its loads and its weight are solved apart."""

    def __init__(self, shaft: Shaft, bore: float, body: float | None) -> None:
        self.shaft, self.bore, self.body = shaft, bore, body or bore
        seat, (start, end) = min(bore, shaft.span / 4), shaft.ends
        self.shoulders = (seat, shaft.span - seat) if body else ()
        samples = [start + (end - start) * step / _STEPS for step in range(1, _STEPS)]
        self.beam = Beam.through(
            shaft.span, [*shaft.positions, *self.shoulders], [*samples, shaft.span / 2]
        )
        self.stiffness_at = self._along(
            lambda diameter: shaft.method.modulus * formulas.second_moment(diameter)
        )
        self.weight = self._weight_between(start, end)
        self.spread = self.weight if shaft.carries_itself and not shaft.vertical else []

    def _along(self, figure_of: Callable[[float], float]) -> Callable[[float], float]:
        """A figure of the diameter as a function of the position."""
        of_seat, of_body = figure_of(self.bore), figure_of(self.body)
        left, right = self.shoulders or (0.0, 0.0)
        return lambda at: of_body if left < at < right else of_seat

    def _weight_between(self, start: float, end: float) -> list[SpreadLoad]:
        per_inch, marks = self._along(formulas.weight_per_inch), [start, *self.shoulders, end]
        return [
            SpreadLoad(left, right, _DOWN * per_inch((left + right) / 2))
            for left, right in pairwise(marks)
        ]

    @cached_attribute
    def torques(self) -> list[list[float]]:
        return [list(map(case.torque_at, self.beam.stations)) for case in self.shaft.cases]

    @cached_attribute
    def alike_stations(self) -> list[dict[_SectionKind, list[int]]]:
        """For each case, the numbers of the stations that differ only in their moment."""
        left, right = self.shoulders or (0.0, 0.0)
        # A seat that is as thick as the body has no shoulder.
        notches = {*self.shaft.keyways, *(self.shoulders if self.bore < self.body else ())}
        by_case: list[dict[_SectionKind, list[int]]] = []
        for torques in self.torques:
            by_case.append({})
            for number, (at, _) in enumerate(self.beam.stations):
                kind = torques[number], at in notches, left < at < right
                by_case[-1].setdefault(kind, []).append(number)
        return by_case

    @cached_attribute
    def moments(self) -> _Curve:
        cases = [Envelope.of(case.forces, self.beam.moments) for case in self.shaft.cases]
        return _Curve(cases, self.beam.moments((), self.spread))

    @cached_attribute
    def bending(self) -> _Curve:
        """The slope at each station, and after those the deflection at each."""

        def response(action: Action) -> list[complex]:
            return list(chain(*self.beam.bending(action, self.stiffness_at)))

        own = self.beam.bending((), self.stiffness_at, self.spread)
        cases = [Envelope.of(case.forces, response) for case in self.shaft.cases]
        return _Curve(cases, list(chain(*own)))

    @cached_attribute
    def _few_stations(self) -> Beam:
        shaft = self.shaft
        return Beam.through(shaft.span, [*shaft.positions, *self.shoulders], [shaft.span / 2])

    def _deflection(self, at: float, loads: Action, spread: Sequence[SpreadLoad] = ()) -> complex:
        beam = self._few_stations
        return beam.bending(loads, self.stiffness_at, spread).deflections[beam.index_of(at)]

    @cached_attribute
    def overhangs(self) -> list[tuple[float, float]]:
        """The tip and the length of each overhang."""
        (start, end), span = self.shaft.ends, self.shaft.span
        return [(tip, length) for tip, length in ((start, -start), (end, end - span)) if length]

    @cached_attribute
    def droops(self) -> list[tuple[complex, complex]]:
        """How far each overhang's tip moves under the weights, and under the shaft's own."""
        weights = tuple(PointLoad(at, _DOWN * pounds) for at, pounds in self.shaft.weights)
        return [
            (self._deflection(tip, weights), self._deflection(tip, (), self.spread))
            for tip, _ in self.overhangs
        ]

    @cached_attribute
    def dunkerley(self) -> tuple[float, float]:
        """Dunkerley's sum for the weights on the shaft, and that for its own mass."""

        def sum_for(weights: Iterable[tuple[float, float]]) -> float:
            return sum(abs(self._deflection(at, (PointLoad(at, each),))) for at, each in weights)

        span, at_tip = self.shaft.span, _SHARE_AT_TIP * formulas.weight_per_inch(self.bore)
        sag = abs(self._deflection(span / 2, (), self._weight_between(0.0, span)))
        overhangs = sum_for((tip, at_tip * length) for tip, length in self.overhangs)
        return sum_for(self.shaft.weights), _SHARE_OF_SAG * sag + overhangs


class SizedShaft:
    """A shaft with its diameters settled. Each curve has the worst figure at each station.

    Its diameters are those of the profile times `scale`. Weight grows with the square of that and
    stiffness with the fourth power, so one solved beam serves every size of a plain shaft.
    """

    def __init__(self, profile: _Profile, scale: float = 1.0) -> None:
        self._profile, self._heavier, self._stiffer = profile, scale**2, scale**4
        self.shaft, self.beam = profile.shaft, profile.beam
        self.bore, self.body = profile.bore * scale, profile.body * scale

    @property
    def weight(self) -> float:
        """The weight that the bearings carry, which is 0 if it is left out."""
        pounds = sum(abs(each.resultant.force) for each in self._profile.weight)
        return pounds * self._heavier if self.shaft.carries_itself else 0.0

    @property
    def weight_on_bearings(self) -> list[complex]:
        """The radial loads on A and on B from its own weight. A vertical shaft has none."""
        loads = [each.resultant for each in self._profile.spread]
        return [each * self._heavier for each in support_loads(loads, self.shaft.span)]

    @cached_attribute
    def _moments_by_case(self) -> list[list[float]]:
        return self._profile.moments.worst(self._heavier)

    @property
    def moments(self) -> list[float]:
        return list(map(max, zip(*self._moments_by_case, strict=True)))

    @property
    def torques(self) -> list[float]:
        return list(map(max, zip(*self._profile.torques, strict=True)))

    @cached_attribute
    def weakest_section(self) -> Section:
        return max(self._sections())

    @cached_attribute
    def weakest_seat(self) -> Section:
        """The weakest of the sections that have the diameter of the bore."""
        return max(each for each in self._sections() if not each.in_body)

    def _sections(self) -> Iterator[Section]:
        """The sections that may be the weakest: of those that are alike, the most bent one."""
        for case, moments, alike in zip(
            self.shaft.cases, self._moments_by_case, self._profile.alike_stations, strict=True
        ):
            for (torque, notched, in_body), numbers in alike.items():
                most_bent = max(reversed(numbers), key=moments.__getitem__)
                at, moment = self.beam.stations[most_bent].at, moments[most_bent]
                diameter = self.body if in_body else self.bore
                needed = self._needed(diameter, moment, torque, notched, case.turning)
                yield Section(needed / diameter, at, moment, torque, notched, case.turning, in_body)

    def _needed(
        self, diameter: float, moment: float, torque: float, notched: bool, turning: bool
    ) -> float:
        """The diameter for these loads, if the steel is as strong as in this `diameter`."""
        method, steel = self.shaft.method, self.shaft.steel
        strength, shock = steel.yield_strength, 1.0
        if turning:
            size = math.pow(diameter, -method.size_exponent)
            factor = method.surface * method.reliability * size * (method.keyway if notched else 1)
            strength, shock = steel.fatigue_strength * factor, self.shaft.shock_factor
        return formulas.diameter_for_strength(
            moment * shock,
            torque * shock,
            bending_strength=strength,
            yield_strength=steel.yield_strength,
            safety=method.safety,
        )

    @cached_attribute
    def _bending_by_case(self) -> list[list[float]]:
        """The slopes and then the deflections, still to be divided by the greater stiffness."""
        return self._profile.bending.worst(self._heavier)

    def slope_at(self, position: float) -> float:
        """The slope as a rise over a run."""
        index = self.beam.index_of(position)
        return max(figures[index] for figures in self._bending_by_case) / self._stiffer

    @cached_attribute
    def slopes_at_bearings(self) -> list[float]:
        """The slope in degrees at A and at B."""
        return [math.degrees(math.atan(self.slope_at(at))) for at in (0.0, self.shaft.span)]

    @cached_attribute
    def deflections(self) -> list[float]:
        by_case = [figures[len(self.beam.stations) :] for figures in self._bending_by_case]
        return [max(each) / self._stiffer for each in zip(*by_case, strict=True)]

    @cached_attribute
    def sags(self) -> list[tuple[float, float]]:
        """Each sag, with the length that it is spread over.

        Between the bearings it is the deflection under all running loads. At an overhang it is
        the tip's droop under weights alone, because a drive's pull moves a tip that far on many
        a sound shaft.
        """
        shaft, beam, profile = self.shaft, self.beam, self._profile
        first, last = (len(beam.stations) + beam.index_of(at) for at in (0.0, shaft.span))
        by_case = zip(shaft.cases, self._bending_by_case, strict=True)
        between = max(max(figures[first:last]) for case, figures in by_case if case.turning)
        sags = [(between / self._stiffer, shaft.span)]
        if not shaft.vertical:
            for (_, length), (loads, own) in zip(profile.overhangs, profile.droops, strict=True):
                sags.append((abs(loads + own * self._heavier) / self._stiffer, shaft.span + length))
        return sags

    def shape(self, loads: Action) -> list[complex]:
        """The signed deflection at each station under these loads and its own weight."""
        profile = self._profile
        spread = [each._replace(per_inch=each.per_inch * self._heavier) for each in profile.spread]
        deflections = self.beam.bending(loads, profile.stiffness_at, spread).deflections
        return [each / self._stiffer for each in deflections]

    @property
    def critical_speed(self) -> float:
        """The first critical speed in rpm, if all weights turn with the shaft."""
        of_weights, of_itself = self._profile.dunkerley
        return formulas.critical_speed((of_weights + of_itself * self._heavier) / self._stiffer)
