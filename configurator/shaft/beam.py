"""A beam on two simple supports, A at 0 and B at the span, under point forces and couples.

A shaft bends in two planes at once. Each force, moment and deflection is therefore a complex
number: looking along the shaft, its real part points right and its imaginary part points up.
Forces are in lbf and lengths in inches.

>>> beam = Beam.through(span=40, positions=[10])
>>> max(abs(moment) for moment in beam.moments([PointLoad(at=10, force=-1000j)]))
7500.0
"""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple, Self


class PointLoad(NamedTuple):
    """A force across the shaft, and a couple that bends it, at a distance from A."""

    at: float
    force: complex
    couple: complex = 0j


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
    """The span, and the stations at which results are given. Every load must be at a station."""

    span: float
    stations: tuple[Station, ...]

    @classmethod
    def through(cls, span: float, positions: Iterable[float]) -> Self:
        """A beam with a station on each side of both supports and of these positions."""
        places = sorted({0.0, span, *positions})
        return cls(span, tuple(Station(at, beyond) for at in places for beyond in (False, True)))

    def index_of(self, position: float) -> int:
        return self.stations.index(Station(position, beyond=False))

    def moments(self, loads: Sequence[PointLoad]) -> list[complex]:
        """The bending moment at each station."""
        on_a, on_b = support_loads(loads, self.span)
        acting_at: dict[float, list[PointLoad]] = {}
        for load in (*loads, PointLoad(0.0, -on_a), PointLoad(self.span, -on_b)):
            acting_at.setdefault(load.at, []).append(load)
        moments = []
        shear = moment = 0j
        previous = self.stations[0].at
        for at, beyond in self.stations:
            moment += shear * (at - previous)
            previous = at
            if beyond:
                for load in acting_at.get(at, ()):
                    shear += load.force
                    moment += load.couple
            moments.append(moment)
        return moments

    def bending(
        self, loads: Sequence[PointLoad], stiffness_at: Callable[[float], float]
    ) -> Bending:
        """Integrate the curvature M / EI twice. `stiffness_at` gives EI at a position.

        The result is exact, because the moment is a straight line between two stations. The
        stiffness may change only at a station.
        """
        positions = [station.at for station in self.stations]
        slopes, deflections = [0j], [0j]
        for (start, first), (end, last) in pairwise(
            zip(positions, self.moments(loads), strict=True)
        ):
            length = end - start
            flexibility = length / stiffness_at(start + length / 2)
            rise = length * (slopes[-1] + flexibility * (2 * first + last) / 6)
            deflections.append(deflections[-1] + rise)
            slopes.append(slopes[-1] + flexibility * (first + last) / 2)
        # Move and tilt the whole curve so that it passes through both supports.
        at_a, at_b = deflections[self.index_of(0.0)], deflections[self.index_of(self.span)]
        tilt = (at_b - at_a) / self.span
        return Bending(
            [slope - tilt for slope in slopes],
            [each - at_a - tilt * at for at, each in zip(positions, deflections, strict=True)],
        )
