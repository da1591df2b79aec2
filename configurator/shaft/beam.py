"""A beam on two simple supports, A at 0 and B at the span, under forces and couples.

A shaft bends in two planes at once. Each force, moment and deflection is therefore a complex
number: looking along the shaft, its real part points right and its imaginary part points up.
Forces are in lbf and lengths in inches.

>>> beam = Beam.through(span=40, positions=[10])
>>> max(abs(moment) for moment in beam.moments([PointLoad(at=10, force=-1000j)]))
7500.0
"""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple, Self


class PointLoad(NamedTuple):
    """A force across the shaft, and a couple that bends it, at a distance from A."""

    at: float
    force: complex
    couple: complex = 0j


class SpreadLoad(NamedTuple):
    """A force for each inch of a length, such as the weight of the beam itself."""

    start: float
    end: float
    per_inch: complex

    @property
    def resultant(self) -> PointLoad:
        return PointLoad((self.start + self.end) / 2, self.per_inch * (self.end - self.start))


class Station(NamedTuple):
    """A cross-section just before a position, or just `beyond` it. A couple acts between them."""

    at: float
    beyond: bool


class Bending(NamedTuple):
    """The slope in radians and the deflection at each station."""

    slopes: list[complex]
    deflections: list[complex]


def support_loads(loads: Sequence[PointLoad], span: float) -> list[complex]:
    """The forces that the beam puts on A and on B, by moments about the other support.

    >>> [abs(force) for force in support_loads([PointLoad(at=10, force=1000)], span=40)]
    [750.0, 250.0]
    """
    on_a = sum((load.force * (span - load.at) + load.couple for load in loads), 0j) / span
    on_b = sum((load.force * load.at - load.couple for load in loads), 0j) / span
    return [on_a, on_b]


class Beam(NamedTuple):
    """The span, and the stations at which results are given.

    Every point load, and each end of a spread load, must be at a station.
    """

    span: float
    stations: tuple[Station, ...]

    @classmethod
    def through(
        cls, span: float, positions: Iterable[float], samples: Iterable[float] = ()
    ) -> Self:
        """A beam with a station on each side of both supports and of these positions.

        Nothing acts at one of the `samples`, so it has only one station.
        """
        stations = {
            Station(at, beyond) for at in (0.0, span, *positions) for beyond in (False, True)
        }
        return cls(span, tuple(sorted(stations | {Station(at, False) for at in samples})))

    def index_of(self, position: float) -> int:
        return bisect_left(self.stations, Station(position, beyond=False))

    def moments(
        self, loads: Sequence[PointLoad], spread: Sequence[SpreadLoad] = ()
    ) -> list[complex]:
        """The bending moment at each station."""
        on_a, on_b = support_loads([*loads, *[each.resultant for each in spread]], self.span)
        acting_at: dict[float, list[PointLoad]] = {}
        for load in (*loads, PointLoad(0.0, -on_a), PointLoad(self.span, -on_b)):
            acting_at.setdefault(load.at, []).append(load)
        moments = []
        shear = moment = 0j
        previous = self.stations[0].at
        for (at, beyond), per_inch in zip(self.stations, self._spread_before(spread), strict=True):
            length = at - previous
            moment += (shear + per_inch * length / 2) * length
            shear += per_inch * length
            previous = at
            if beyond:
                for load in acting_at.get(at, ()):
                    shear += load.force
                    moment += load.couple
            moments.append(moment)
        return moments

    def _spread_before(self, spread: Sequence[SpreadLoad]) -> list[complex]:
        """The force for each inch of the length that ends at each station."""
        forces = [0j] * len(self.stations)
        for start, end, per_inch in spread:
            for index in range(self.index_of(start) + 1, self.index_of(end) + 1):
                forces[index] += per_inch
        return forces

    def bending(
        self,
        loads: Sequence[PointLoad],
        stiffness_at: Callable[[float], float],
        spread: Sequence[SpreadLoad] = (),
    ) -> Bending:
        """Integrate the curvature M / EI twice. `stiffness_at` gives EI at a position.

        The result is exact, because between two stations the moment is a straight line, with a
        parabola on it under a spread load. The stiffness may change only at a station.
        """
        positions = [station.at for station in self.stations]
        slopes, deflections = [0j], [0j]
        for (start, first, _), (end, last, per_inch) in pairwise(
            zip(positions, self.moments(loads, spread), self._spread_before(spread), strict=True)
        ):
            length = end - start
            flexibility = length / stiffness_at(start + length / 2)
            parabola = per_inch * length * length / 12
            rise = length * (slopes[-1] + flexibility * ((2 * first + last) / 6 - parabola / 2))
            deflections.append(deflections[-1] + rise)
            slopes.append(slopes[-1] + flexibility * ((first + last) / 2 - parabola))
        # Move and tilt the whole curve so that it passes through both supports.
        at_a, at_b = deflections[self.index_of(0.0)], deflections[self.index_of(self.span)]
        tilt = (at_b - at_a) / self.span
        return Bending(
            [slope - tilt for slope in slopes],
            [each - at_a - tilt * at for at, each in zip(positions, deflections, strict=True)],
        )
