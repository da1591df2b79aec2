"""What each load of an application does to the shaft: its forces, thrust and torque.

Forces are in lbf, lengths in inches and angles in degrees.
"""

import cmath
import math
from typing import NamedTuple

from configurator.application.guide import guide
from configurator.inputs.application import Application
from configurator.inputs.loads import Load
from configurator.quantities import MM_PER_INCH
from configurator.shaft.beam import PointLoad
from configurator.shaft.worst_case import ShaftForce

_DOWNWARDS = 270.0


class Running(NamedTuple):
    """How the machine runs at one time. An `rpm` of 0 is a standstill.

    `load_factor` is the share of the working load. It scales the power of drives and gears, the
    effective tension of pulleys, and given forces, but not weights or unbalance.
    """

    rpm: float
    load_factor: float = 1.0


class ToothForces(NamedTuple):
    """The force on a gear's teeth: along its pitch circle, towards its centre, and axial."""

    tangential: float
    separating: float
    thrust: float


class Effect(NamedTuple):
    """The effect of one load. `pounds` and `angle` are those of the first of its `forces`.

    Only a pulley with a weight has a second force, and a weight that hangs on the shaft has none.
    `tensions` are those of a conveyor belt's tight and slack sides.
    """

    load: Load
    pounds: float
    angle: float | None
    forces: tuple[ShaftForce, ...]
    torque: float = 0.0
    thrust: float = 0.0
    teeth: ToothForces | None = None
    tensions: tuple[float, float] | None = None


def drive_factor(drive: Load) -> float:
    """K, which allows for a belt's tension or a gear's errors: the one given, or the usual one."""
    return drive.k or guide().drive_factors.values.get(drive.type, 1.0)


def effects_of(application: Application, running: Running) -> list[Effect]:
    """The effect of each load that acts while the machine runs in this way."""
    return [
        effect_of(load, application, running)
        for load in application.loads
        if not (load.standstill and running.rpm)
    ]


def effect_of(load: Load, application: Application, running: Running) -> Effect:
    """A drive's pull and torque are those of its power at the application's own speed."""
    if load.type == "pulley":
        return _pulley(load, application.rpm, running.load_factor)
    if load.power and load.diameter and application.rpm:
        power = load.power * running.load_factor
        pull = drive_pull(power, application.rpm, load.diameter, drive_factor(load))
        if load.type == "gear":
            effect = _gear(load, pull, load.diameter)
        else:
            effect = _plain(load, pull, load.angle)
        return effect._replace(torque=torque_of_power(power, application.rpm))
    if load.weight and load.type == "unbalance":
        pounds = unbalance_force(load.weight, unbalance_radius(load, application), running.rpm)
        force = ShaftForce.plain(pounds, load.at, None)._replace(direction="rotating")
        return Effect(load, pounds, None, (force,))
    if load.weight and load.axial:
        return Effect(load, 0.0, None, (), thrust=load.weight)
    if load.weight:
        return _plain(load, load.weight, _DOWNWARDS if load.angle is None else load.angle)
    # The schema gives every load the keys of its type, so only a given force is left.
    assert load.force is not None
    return _plain(load, load.force * (1.0 if load.standstill else running.load_factor), load.angle)


def _plain(load: Load, pounds: float, angle: float | None) -> Effect:
    return Effect(load, pounds, angle, (ShaftForce.plain(pounds, load.at, angle),))


def _gear(load: Load, tangential: float, diameter: float) -> Effect:
    """The thrust acts at the pitch circle, so it also bends the shaft with a couple.

    That couple lies in the plane of the separating force. The sense of rotation settles to which
    side of the resultant that plane lies, and the hand of the helix which way the couple turns.
    Neither is known, so all four are kept.
    """
    teeth = tooth_forces(tangential, load.pressure_angle, load.helix_angle)
    pounds = math.hypot(teeth.tangential, teeth.separating)
    if not teeth.thrust:
        return _plain(load, pounds, load.angle)._replace(teeth=teeth)
    angle = math.radians(load.angle or 0.0)
    offset = math.atan2(teeth.tangential, teeth.separating)
    couple = teeth.thrust * diameter / 2
    actions = tuple(
        (PointLoad(load.at, cmath.rect(pounds, angle), hand * cmath.rect(couple, angle + side)),)
        for side in (offset, -offset)
        for hand in (1, -1)
    )
    force = ShaftForce(actions, "unknown" if load.angle is None else "fixed")
    return Effect(load, pounds, load.angle, (force,), thrust=teeth.thrust, teeth=teeth)


def belt_friction(pulley: Load) -> float:
    return pulley.friction or guide().belt_friction.value


def unbalance_radius(load: Load, application: Application) -> float:
    """The radius that is given, or the one that a balance grade allows at the top speed."""
    if load.radius:
        return load.radius
    assert load.grade is not None, "an unbalance has a radius or a grade"
    speeds = [application.rpm if each.rpm is None else each.rpm for each in application.cycle]
    return eccentricity(load.grade, max(rpm or 0.0 for rpm in speeds or [application.rpm]))


def _pulley(load: Load, rpm: float | None, load_factor: float) -> Effect:
    assert load.diameter is not None, "every pulley has a diameter"
    if load.power and rpm:
        effective = drive_pull(load.power, rpm, load.diameter, k=1)
        slack = least_slack_tension(effective, load.wrap, belt_friction(load))
    else:
        assert load.tight is not None, "a pulley without a power has both tensions"
        assert load.slack is not None
        effective, slack = load.tight - load.slack, load.slack
    # The take-up holds the slack side's tension, however light the load is.
    effective *= load_factor
    pull = belt_resultant(slack + effective, slack, load.wrap)
    forces = [_shared_by_hubs(load, pull, load.angle)]
    if load.weight:
        forces.append(_shared_by_hubs(load, load.weight, _DOWNWARDS))
    torque, tensions = effective * load.diameter / 2, (slack + effective, slack)
    return Effect(load, pull, load.angle, tuple(forces), torque, tensions=tensions)


def _shared_by_hubs(load: Load, pounds: float, angle: float | None) -> ShaftForce:
    force = cmath.rect(pounds / len(load.hubs), math.radians(angle or 0.0))
    action = tuple(PointLoad(hub, force) for hub in load.hubs)
    return ShaftForce((action,), "unknown" if angle is None else "fixed")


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


def least_slack_tension(effective: float, wrap: float, friction: float) -> float:
    """The tension at which a belt just drives: T1 / T2 = e^(friction x wrap), by Euler-Eytelwein.

    `effective` is T1 - T2. With a bare pulley and half a turn, T2 is 0.84 times that:

    >>> round(least_slack_tension(100, wrap=180, friction=0.25))
    84
    """
    return effective / math.expm1(friction * math.radians(wrap))


def eccentricity(grade: float, rpm: float) -> float:
    """How far off centre a rotor's mass may lie at a balance grade G in mm/s, by ISO 21940-11.

    It is G over the angular speed, which is 9,549 x G / rpm in micrometres.

    >>> round(eccentricity(6.3, rpm=3000) * MM_PER_INCH * 1000, 1)
    20.1
    """
    return grade / (rpm * math.pi / 30) / MM_PER_INCH
