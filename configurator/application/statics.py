"""The forces that drives, gears, pulleys and unbalance put on a shaft.

Forces are in lbf, lengths in inches and angles in degrees.
"""

import math
from typing import NamedTuple


class ToothForces(NamedTuple):
    """The force on a gear's teeth: along its pitch circle, towards its centre, and axial."""

    tangential: float
    separating: float
    thrust: float


def drive_pull(horsepower: float, rpm: float, diameter: float, k: float) -> float:
    """The pull of a belt or chain: F = 126,000 x hp x K / (pitch diameter x rpm).

    >>> drive_pull(horsepower=10, rpm=200, diameter=14, k=2)
    900.0
    """
    return 126_000 * horsepower * k / (diameter * rpm)


def torque_of_power(horsepower: float, rpm: float) -> float:
    """The torque in in-lbf: T = 63,000 x hp / rpm, rounded as in the formula of a drive's pull."""
    return 63_000 * horsepower / rpm


def tooth_forces(tangential: float, pressure_angle: float, helix_angle: float) -> ToothForces:
    """Separating force = Ft x tan(pressure angle) / cos(helix), and thrust = Ft x tan(helix).

    The pressure angle is the normal one, measured square to the teeth.

    >>> [round(force) for force in tooth_forces(1000, pressure_angle=20, helix_angle=15)]
    [1000, 377, 268]
    """
    helix = math.radians(helix_angle)
    separating = tangential * math.tan(math.radians(pressure_angle)) / math.cos(helix)
    return ToothForces(tangential, separating, tangential * math.tan(helix))


def belt_resultant(tight: float, slack: float, wrap: float) -> float:
    """The pull of both strands on a pulley: R = √(T1² + T2² - 2 T1 T2 cos(wrap)).

    >>> round(belt_resultant(3000, 1000, wrap=180)), round(belt_resultant(400, 300, wrap=90))
    (4000, 500)
    """
    angle = math.radians(wrap)
    return math.hypot(tight - slack * math.cos(angle), slack * math.sin(angle))


def unbalance_force(weight: float, radius: float, rpm: float) -> float:
    """The force of an off-centre weight: F = 0.000341 x weight x radius in feet x rpm²."""
    return 0.000341 * weight * radius / 12 * rpm**2
