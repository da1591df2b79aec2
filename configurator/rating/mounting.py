"""Advice on a housing and a lock, where the maker gives words but no figure.

A pillow block is taken to stand on its base, so a load that acts `up` pulls on its cap.
The bounds here are our own. They only decide between a warning and a note or silence.
"""

import math

from configurator.catalog.vocabulary import Lock
from configurator.inputs.duty import Duty
from configurator.inputs.readers import DIRECTIONS
from configurator.messages import Force, Message, joined
from configurator.rating.procedure import with_shock
from configurator.rating.worksheet import Worksheet
from configurator.shaft.worst_case import LoadDirection

# The direction on a shaft whose loads have no angle. It is unknown, as when none is given at all,
# but here the loads are drives, which often pull upwards.
ANY_DIRECTION = LoadDirection("unknown", spread_deg=180)
# A pull off the base of up to this many lbf is that of a light belt, and gets only a note.
_LIGHT_LIFT = 250
# The thrust that one collar is trusted with, in lbf for each inch of bore. It is near C / 30, which
# is the only figure that any of our catalogs gives for what a lock holds (the USRB adapter).
_THRUST_PER_INCH = 400
# How many such collars each lock is worth. A clamp is missing, as its maker has a limit of its own.
_COLLARS: dict[Lock, int] = {
    "set-screw": 1,
    "eccentric": 1,
    "concentric": 1,
    "double-set-screw": 2,
    "adapter": 2,
}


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


def advise_on_lift(worksheet: Worksheet, source: str) -> None:
    """Speak of a load that pulls a pillow block off its base."""
    duty = worksheet.duty
    if worksheet.unit["kind"] != "pillow-block" or not duty.radial:
        return
    degrees = degrees_from(duty.load_angle, "up")
    if duty.load_angle == ANY_DIRECTION and with_shock(worksheet, duty.radial) > _LIGHT_LIFT:
        message = Message(
            "Without the angles of the loads, up to {lift} may pull the pillow block off its base, "
            "and the catalog gives no limit for its cap or bolts. Mount it with the load towards "
            "the base.",
            lift=Force(with_shock(worksheet, duty.radial)),
        )
        worksheet.not_made("cap-load", message, source)
    if degrees is None or degrees >= 90:
        return
    lift = with_shock(worksheet, duty.radial) * math.cos(math.radians(degrees))
    message = Message(
        "Up to {lift} pulls the pillow block off its base. It is strongest with the load towards "
        "the base, and the catalog gives no limit for its cap or bolts.",
        lift=Force(lift),
    )
    if lift <= _LIGHT_LIFT:
        worksheet.report("note", "cap-load", message, source)
    else:
        remedy = "Turn the base towards the load, use a flange, or have the maker confirm it."
        worksheet.not_made("cap-load", joined([message, remedy]), source, severity="warning")


def advise_on_shoulder(worksheet: Worksheet, source: str) -> None:
    """Call for a shoulder where the lock alone would have to hold a heavy thrust."""
    unit, duty = worksheet.unit, worksheet.duty
    lock, bore = unit["lock"], unit.bore_in
    if not duty.thrust or duty.abutment or lock not in _COLLARS or bore is None:
        return
    thrust, one_collar = with_shock(worksheet, duty.thrust), _THRUST_PER_INCH * bore
    if thrust <= one_collar or worksheet.has_reported("thrust-collar"):
        return
    if thrust > _COLLARS[lock] * one_collar:
        message = Message(
            "A thrust of {thrust} is heavy for the lock alone. Add a shaft shoulder, snap ring or "
            "thrust collar against the inner ring.",
            thrust=Force(thrust),
        )
        worksheet.report("warning", "shoulder", message, source)
    else:
        message = Message(
            "A thrust of {thrust} is heavy for one collar. This lock holds more, but a shaft "
            "shoulder, snap ring or thrust collar against the inner ring is surer.",
            thrust=Force(thrust),
        )
        worksheet.report("note", "shoulder", message, source)


def is_shaken(duty: Duty) -> bool:
    """Whether the duty works a lock loose: by more than light shock, or by a load that rotates."""
    return duty.shock in ("moderate", "heavy") or duty.load_angle.kind == "rotating"
