"""Add up the effects of forces whose directions are only partly known.

Forces with a known direction add as vectors. Any other force is added in full to their resultant,
which is the worst that it can do.

>>> weight = ShaftForce.plain(1000, at=10, angle=270)
>>> belt = ShaftForce.plain(200, at=40, angle=None)
>>> loads = [each.at_its_worst() for each in bearing_loads([weight, belt], span=40)]
>>> [(round(each.pounds), each.direction.kind) for each in loads]
[(750, 'fixed'), (450, 'fixed')]
"""

import cmath
import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import chain, product
from operator import add
from typing import Literal, NamedTuple, Self

from configurator.shaft.beam import PointLoad, support_loads

DirectionKind = Literal["fixed", "unknown", "rotating"]
# The point loads of one force, which act together.
Action = tuple[PointLoad, ...]
# A result that is linear in the loads, such as the moment at each station.
Response = Callable[[Action], list[complex]]

# Forces that cancel leave a rounding error. A load up to this size counts as none.
_NEGLIGIBLE = 1e-6
# Two helical gears give this many combinations. Further ones are taken in their worst direction,
# which errs on the safe side and keeps the work bounded.
_MOST_COMBINATIONS = 16


@dataclass(frozen=True, slots=True)
class LoadDirection:
    """The direction of a radial load. Looking along the shaft, 0 is right and 90 is up.

    Only a `fixed` load has an `angle_deg`. It may lie up to `spread_deg` to either side of that,
    because of smaller forces that rotate or have no known direction.
    """

    kind: DirectionKind
    angle_deg: float | None = None
    spread_deg: float = 0.0

    def opposite(self) -> Self:
        if self.angle_deg is None:
            return self
        return replace(self, angle_deg=(self.angle_deg + 180) % 360)


UNKNOWN_DIRECTION = LoadDirection("unknown")


class RadialLoad(NamedTuple):
    pounds: float
    direction: LoadDirection


class ShaftForce(NamedTuple):
    """One force on the shaft. Exactly one of its `actions` is true, and we do not know which.

    A helical gear has several, for either hand and either sense of rotation. Unless the
    `direction` is fixed, an action may also be turned about the shaft by any angle.
    """

    actions: tuple[Action, ...]
    direction: DirectionKind

    @classmethod
    def plain(cls, pounds: float, at: float, angle: float | None) -> Self:
        """A force at one position. Without an `angle`, it may act in any direction."""
        load = PointLoad(at, cmath.rect(pounds, math.radians(angle or 0.0)))
        return cls(((load,),), "unknown" if angle is None else "fixed")

    @property
    def positions(self) -> list[float]:
        return [load.at for load in self.actions[0]]

    def scaled(self, factor: complex) -> Self:
        """A complex factor also turns the force about the shaft."""
        actions = tuple(
            tuple(PointLoad(at, force * factor, couple * factor) for at, force, couple in action)
            for action in self.actions
        )
        return self._replace(actions=actions)


class Envelope(NamedTuple):
    """What some forces can do to each figure of a response.

    `resultants` has the figures for each way in which the forces with a direction act together.
    `undirected` has the most that the other forces can add.
    """

    resultants: list[list[complex]]
    undirected: list[float]

    @classmethod
    def of(cls, forces: Sequence[ShaftForce], response: Response) -> Self:
        combinations, others = _sort_by_direction(forces)
        resultants = list(map(response, combinations))
        return cls(resultants, _in_full(others, response) or [0.0] * len(resultants[0]))

    def worst(self, added: Sequence[complex]) -> list[float]:
        """The greatest size of each figure, together with a known effect that is `added`."""
        sizes = [map(abs, map(add, figures, added)) for figures in self.resultants]
        greatest = map(max, *sizes) if sizes[1:] else sizes[0]
        return list(map(add, greatest, self.undirected))


class SupportLoad(NamedTuple):
    """The load on one bearing: its possible resultants, and the forces without a direction."""

    resultants: tuple[complex, ...]
    unknown: float
    rotating: float

    def scaled(self, factor: float) -> "SupportLoad":
        resultants = tuple(each * factor for each in self.resultants)
        return SupportLoad(resultants, self.unknown * factor, self.rotating * factor)

    def at_its_worst(self, added: complex = 0j) -> RadialLoad:
        """The greatest load and its direction, together with a known force that is `added`."""
        resultants = [each + added for each in self.resultants]
        undirected = self.unknown + self.rotating
        pounds = max(map(abs, resultants)) + undirected
        if pounds <= _NEGLIGIBLE:
            return RadialLoad(0.0, UNKNOWN_DIRECTION)
        # The tip of the load's arrow lies within a circle of this centre and radius.
        centre = sum(resultants) / len(resultants)
        radius = max(abs(each - centre) for each in resultants) + undirected
        if radius < abs(centre):
            angle = round(math.degrees(cmath.phase(centre)), 6) % 360
            spread = math.degrees(math.asin(radius / abs(centre)))
            return RadialLoad(pounds, LoadDirection("fixed", angle, spread))
        if self.rotating > pounds - self.rotating:
            return RadialLoad(pounds, LoadDirection("rotating"))
        return RadialLoad(pounds, UNKNOWN_DIRECTION)


def bearing_loads(forces: Sequence[ShaftForce], span: float) -> list[SupportLoad]:
    """The radial loads that the shaft puts on A and on B."""

    def response(action: Action) -> list[complex]:
        return support_loads(action, span)

    combinations, undirected = _sort_by_direction(forces)
    resultants = zip(*map(response, combinations), strict=True)
    unknown = _in_full([each for each in undirected if each.direction != "rotating"], response)
    rotating = _in_full([each for each in undirected if each.direction == "rotating"], response)
    parts = zip(resultants, unknown or (0.0, 0.0), rotating or (0.0, 0.0), strict=True)
    return [SupportLoad(*each) for each in parts]


def _sort_by_direction(forces: Sequence[ShaftForce]) -> tuple[list[Action], list[ShaftForce]]:
    """Each way in which the forces with a direction may act together, and the other forces."""
    directed, undirected = [], []
    count = 1
    for force in forces:
        if force.direction == "fixed" and count * len(force.actions) <= _MOST_COMBINATIONS:
            directed.append(force)
            count *= len(force.actions)
        else:
            undirected.append(force)
    combinations = product(*[force.actions for force in directed])
    return [tuple(chain(*actions)) for actions in combinations], undirected


def _in_full(forces: list[ShaftForce], response: Response) -> list[float]:
    """The sum of the greatest sizes that the forces give each figure. It is empty without any."""
    sizes = [_largest(force.actions, response) for force in forces]
    return [sum(each) for each in zip(*sizes, strict=True)]


def _largest(actions: Iterable[Action], response: Response) -> list[float]:
    return [max(map(abs, figures)) for figures in zip(*map(response, actions), strict=True)]
