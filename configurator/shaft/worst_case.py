"""Add up the effects of forces whose directions are only partly known.

Forces with a known direction add as vectors. Any other force is added in full to their resultant,
which is the worst that it can do.

>>> weight = ShaftForce.plain(1000, at=10, angle=270)
>>> belt = ShaftForce.plain(200, at=40, angle=None)
>>> [(round(each.pounds), each.direction.kind) for each in bearing_loads([weight, belt], span=40)]
[(750, 'fixed'), (450, 'fixed')]
"""

import cmath
import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import chain, product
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


def worst(forces: Sequence[ShaftForce], response: Response) -> list[float]:
    """The greatest size that each figure of a response can have."""
    combinations, undirected = _sort_by_direction(forces)
    parts = [_largest(actions, response) for actions in (combinations, *_actions_of(undirected))]
    return [sum(sizes) for sizes in zip(*parts, strict=True)]


def bearing_loads(forces: Sequence[ShaftForce], span: float) -> list[RadialLoad]:
    """The radial loads that the shaft puts on A and on B, with their directions."""

    def response(action: Action) -> list[complex]:
        return support_loads(action, span)

    combinations, undirected = _sort_by_direction(forces)
    resultants = zip(*map(response, combinations), strict=True)
    unknown = worst([each for each in undirected if each.direction != "rotating"], response)
    rotating = worst([each for each in undirected if each.direction == "rotating"], response)
    return [_radial_load(*each) for each in zip(resultants, unknown, rotating, strict=True)]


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
    return [tuple(chain(*actions)) for actions in product(*_actions_of(directed))], undirected


def _actions_of(forces: list[ShaftForce]) -> list[tuple[Action, ...]]:
    return [force.actions for force in forces]


def _largest(actions: Iterable[Action], response: Response) -> list[float]:
    return [max(map(abs, figures)) for figures in zip(*map(response, actions), strict=True)]


def _radial_load(resultants: Sequence[complex], unknown: float, rotating: float) -> RadialLoad:
    """One bearing's load, from the possible resultants and the forces without a direction."""
    pounds = max(map(abs, resultants)) + unknown + rotating
    if pounds <= _NEGLIGIBLE:
        return RadialLoad(0.0, UNKNOWN_DIRECTION)
    # The tip of the load's arrow lies within a circle of this centre and radius.
    centre = sum(resultants) / len(resultants)
    radius = max(abs(each - centre) for each in resultants) + unknown + rotating
    if radius < abs(centre):
        angle = round(math.degrees(cmath.phase(centre)), 6) % 360
        spread = math.degrees(math.asin(radius / abs(centre)))
        return RadialLoad(pounds, LoadDirection("fixed", angle, spread))
    if rotating > pounds - rotating:
        return RadialLoad(pounds, LoadDirection("rotating"))
    return RadialLoad(pounds, UNKNOWN_DIRECTION)
