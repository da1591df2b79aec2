"""Find where along a shaft the torque runs, from the drives that put it in and take it out.

Torque is in in-lbf and positions are in inches.

>>> motor, pump = TorqueRun(30, 30, 900), TorqueRun(10, 10, 900)
>>> runs = torque_runs([motor, pump])
>>> [torque_at(Station(at, beyond=True), runs) for at in (0, 10, 20, 30)]
[0.0, 900.0, 900.0, 0.0]
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from configurator.shaft.beam import Station

# Rounded powers seldom balance exactly, so an input may fall short of its outputs by this share.
_IMBALANCE = 0.1


class TorqueRun(NamedTuple):
    """A torque over a length of the shaft. For a drive, that length is from hub to hub."""

    start: float
    end: float
    torque: float


def largest_feeds_the_rest(drives: Sequence[TorqueRun]) -> bool:
    """Whether the largest drive can be the one input, with all the others as its outputs."""
    largest = max(drive.torque for drive in drives)
    others = sum(drive.torque for drive in drives) - largest
    return largest >= others * (1 - _IMBALANCE)


def torque_runs(drives: Sequence[TorqueRun]) -> tuple[TorqueRun, ...]:
    """The torque runs from the largest drive to each of the others.

    What is left over goes to a coupling or a rotor. Its place is not known, so that part is taken
    along the whole shaft. If the largest drive cannot feed the rest, a coupling feeds them all.
    """
    if not drives:
        return ()
    if not largest_feeds_the_rest(drives):
        return (TorqueRun(-math.inf, math.inf, sum(drive.torque for drive in drives)),)
    *outputs, largest = sorted(drives, key=lambda drive: drive.torque)
    runs = [
        TorqueRun(min(largest.start, start), max(largest.end, end), torque)
        for start, end, torque in outputs
    ]
    left_over = max(largest.torque - sum(each.torque for each in outputs), 0.0)
    return (*runs, TorqueRun(-math.inf, math.inf, left_over))


def torque_at(station: Station, runs: Sequence[TorqueRun]) -> float:
    return math.fsum(
        torque
        for start, end, torque in runs
        if Station(start, beyond=True) <= station <= Station(end, beyond=False)
    )
