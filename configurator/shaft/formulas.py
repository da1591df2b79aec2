"""The strength, stiffness and weight of a solid round steel shaft, in inches, lbf and psi."""

import math

_GRAVITY = 386.1
_POUNDS_PER_CUBIC_INCH = 0.283


def diameter_for_strength(
    moment: float, torque: float, *, bending_strength: float, yield_strength: float, safety: float
) -> float:
    """The least diameter by CEMA B105.1: D³ = 32 FS / π x √((M / S)² + 0.75 (T / Sy)²).

    The torque T is steady. In a turning shaft the moment M reverses at each turn, so the
    `bending_strength` S is the fatigue strength with all its factors. At rest it is Sy.

    >>> steel = {"bending_strength": 45_000, "yield_strength": 45_000}
    >>> round(diameter_for_strength(moment=10_000, torque=0, safety=1.5, **steel), 3)
    1.503
    """
    stress = math.sqrt((moment / bending_strength) ** 2 + 0.75 * (torque / yield_strength) ** 2)
    return math.cbrt(32 * safety / math.pi * stress)


def second_moment(diameter: float) -> float:
    """The second moment of area of a round section: I = π D⁴ / 64."""
    return math.pi * diameter**4 / 64


def weight_per_inch(diameter: float) -> float:
    """The weight of one inch of round steel bar. A table gives 10.68 lb a foot for 2 in.

    >>> round(12 * weight_per_inch(2), 1)
    10.7
    """
    return _POUNDS_PER_CUBIC_INCH * math.pi * diameter**2 / 4


def critical_speed(own_deflections: float) -> float:
    """The first critical speed in rpm by Dunkerley's rule, which errs on the low side.

    `own_deflections` is the sum, over all weights, of the deflection that each one alone causes
    at its own position. N = 30 / π x √(g / that sum).

    >>> round(critical_speed(0.01))
    1876
    """
    return 30 / math.pi * math.sqrt(_GRAVITY / own_deflections)
