"""Forces on a shaft, and what they put on its two bearings. Pounds-force, inches and degrees."""

import cmath
import math
from collections.abc import Iterable
from typing import NamedTuple

# What is left of forces that cancel, by rounding.
_NOTHING = 1e-6


class Force(NamedTuple):
    """`at` is from bearing A towards B. Without an `angle`, it may act in any direction."""

    pounds: float
    at: float
    angle: float | None


def drive_pull(horsepower: float, rpm: float, diameter: float, k: float) -> float:
    """F = 126,000 x hp x K / (pitch diameter x rpm)."""
    return 126_000 * horsepower * k / (diameter * rpm)


def unbalance_force(weight: float, radius: float, rpm: float) -> float:
    """F = 0.000341 x weight x radius in feet x rpm²."""
    return 0.000341 * weight * radius / 12 * rpm**2


def bearing_loads(forces: Iterable[Force], span: float) -> tuple[float, float]:
    """The radial loads on A and B, by moments about each.

    Forces with a direction add as vectors. One without is added in full to their resultant,
    which is the worst that it can do.
    """
    vectors, loose = [0j, 0j], [0.0, 0.0]
    for pounds, at, angle in forces:
        for bearing, share in enumerate((1 - at / span, at / span)):
            if angle is None:
                loose[bearing] += abs(share * pounds)
            else:
                vectors[bearing] += cmath.rect(share * pounds, math.radians(angle))
    on_a, on_b = (abs(vector) + extra for vector, extra in zip(vectors, loose, strict=True))
    return on_a * (on_a > _NOTHING), on_b * (on_b > _NOTHING)
