"""The direction of a radial load. Looking along the shaft, 0 is right and 90 is up.

A pillow block is taken to stand on its base, so a load that acts `up` pulls on its cap.
"""

from configurator.errors import one_of
from configurator.quantities import parse_quantity
from configurator.shaft.worst_case import LoadDirection

_DIRECTIONS = {"right": 0.0, "up": 90.0, "left": 180.0, "down": 270.0}


def parse_direction(value: object, field: str) -> float:
    """A direction in degrees, from a word or a number."""
    if str(value).strip().isalpha():
        return _DIRECTIONS[one_of(value, _DIRECTIONS, field)]
    return parse_quantity(value, "angle", field, signed=True)


def parse_load_angle(value: object, field: str) -> LoadDirection:
    if not str(value).strip().isalpha():
        return LoadDirection("fixed", parse_direction(value, field) % 360)
    name = one_of(value, (*_DIRECTIONS, "rotating"), field)
    if name == "rotating":
        return LoadDirection("rotating")
    return LoadDirection("fixed", _DIRECTIONS[name])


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
    apart = abs((direction.angle_deg - _DIRECTIONS[word] + 180) % 360 - 180)
    return max(0.0, apart - direction.spread_deg)
