"""The strength and stiffness of a solid round shaft. Units are inches, lbf and psi."""

import math

# The size factor depends on the diameter that is sought. Each round cuts the error 15 times.
_ROUNDS = 8
_GRAVITY = 386.1


def static_diameter(moment: float, torque: float, yield_strength: float, safety: float) -> float:
    """The least diameter of a shaft at rest: D³ = 32 FS / (π Sy) x √(M² + 0.75 T²).

    >>> round(static_diameter(moment=10_000, torque=0, yield_strength=45_000, safety=1.5), 3)
    1.503
    """
    return _diameter(moment / yield_strength, torque / yield_strength, safety)


def fatigue_diameter(
    moment: float,
    torque: float,
    *,
    fatigue_strength: float,
    yield_strength: float,
    size_exponent: float,
    safety: float,
) -> float:
    """The least diameter of a turning shaft, by the method of CEMA B105.1.

    D³ = 32 FS / π x √((M / Sf)² + 0.75 (T / Sy)²), for a bending moment M that reverses at each
    turn and a steady torque T. `fatigue_strength` is Sf with every factor but that of size,
    which is D to the power of minus `size_exponent`.
    """
    diameter = 1.0
    for _ in range(_ROUNDS):
        bending = moment * math.pow(diameter, size_exponent) / fatigue_strength
        diameter = _diameter(bending, torque / yield_strength, safety)
    return diameter


def _diameter(bending: float, torsion: float, safety: float) -> float:
    return math.cbrt(32 * safety / math.pi * math.sqrt(bending**2 + 0.75 * torsion**2))


def second_moment(diameter: float) -> float:
    """The second moment of area of a round section: I = π D⁴ / 64."""
    return math.pi * diameter**4 / 64


def critical_speed(own_deflections: float) -> float:
    """The first critical speed in rpm by Dunkerley's rule, which errs on the low side.

    `own_deflections` is the sum, over all weights, of the deflection that each one alone causes
    at its own position. N = 30 / π x √(g / that sum).

    >>> round(critical_speed(0.01))
    1876
    """
    return 30 / math.pi * math.sqrt(_GRAVITY / own_deflections)
