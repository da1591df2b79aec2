"""The direction of a radial load. Looking along the shaft, 0 is right and 90 is up.

A pillow block is taken to stand on its base, so a load that acts `up` pulls on its cap.
"""

from configurator.inputs.readers import DIRECTIONS
from configurator.shaft.worst_case import LoadDirection


def degrees_from(direction: LoadDirection, word: str) -> float | None:
    """How near a load can come to `up`, `down`, `left` or `right`, or None if that is not known.

    >>> degrees_from(LoadDirection("fixed", 330, spread_deg=20), "up")
    100.0
    >>> degrees_from(LoadDirection("rotating"), "up")
    0.0
    """
    if direction.kind == "rotating":
        return 0.0
    if direction.angle_deg is None:
        return None
    apart = abs((direction.angle_deg - DIRECTIONS[word] + 180) % 360 - 180)
    return max(0.0, apart - direction.spread_deg)
