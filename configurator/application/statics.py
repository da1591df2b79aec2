"""Forces on a shaft, and the loads that they put on its two bearings.

Forces are in lbf, lengths in inches and angles in degrees.
"""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

# Forces that cancel leave a rounding error. A load up to this size counts as none.
_NEGLIGIBLE = 1e-6


class Force(NamedTuple):
    """`at` is from bearing A towards B. Without an `angle`, the force may act in any direction."""

    pounds: float
    at: float
    angle: float | None


def drive_pull(horsepower: float, rpm: float, diameter: float, k: float) -> float:
    """The pull of a belt or chain: F = 126,000 x hp x K / (pitch diameter x rpm).

    >>> drive_pull(horsepower=10, rpm=200, diameter=14, k=2)
    900.0
    """
    return 126_000 * horsepower * k / (diameter * rpm)


def unbalance_force(weight: float, radius: float, rpm: float) -> float:
    """The force of an off-centre weight: F = 0.000341 x weight x radius in feet x rpm²."""
    return 0.000341 * weight * radius / 12 * rpm**2


def bearing_loads(forces: Sequence[Force], span: float) -> tuple[float, float]:
    """The radial loads on A and B, by moments about each.

    Forces with a direction add as vectors. A force without one is added in full to their
    resultant, which is the worst that it can do.

    >>> bearing_loads([Force(1000, at=10, angle=None)], span=40)
    (750.0, 250.0)
    """
    on_a = _resultant([((1 - force.at / span) * force.pounds, force.angle) for force in forces])
    on_b = _resultant([(force.at / span * force.pounds, force.angle) for force in forces])
    return on_a, on_b


def _resultant(forces: list[tuple[float, float | None]]) -> float:
    """The size of the sum of some forces, each given as its size and its angle."""
    directed, undirected = 0j, 0.0
    for pounds, angle in forces:
        if angle is None:
            undirected += abs(pounds)
        else:
            directed += cmath.rect(pounds, math.radians(angle))
    total = abs(directed) + undirected
    return total if total > _NEGLIGIBLE else 0.0
