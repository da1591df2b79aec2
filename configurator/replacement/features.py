"""Carry an old unit's lock, seal, caps and other extras over to a new unit."""

from collections.abc import Sequence

from configurator.catalog.vocabulary import LOCKS, SEAL_TYPES, Caps, Lock, SealType
from configurator.lines.configuration import Configuration
from configurator.solver.variants import with_caps, with_same_extras

# The caps that can replace each kind, best first. A shaft that ran through the old unit is never
# given a closed cap.
_NEAREST_CAPS: dict[Caps, tuple[Caps, ...]] = {
    "open": ("open", "open-pair"),
    "open-pair": ("open-pair", "open"),
    "closed": ("closed", "end-cover", "open-and-closed"),
    "end-cover": ("end-cover", "closed"),
    "open-and-closed": ("open-and-closed", "closed", "end-cover"),
}


def lock_distance(old: Lock | None, unit: Configuration) -> float:
    """How far the unit's shaft lock is from the old one. It is 0 when they are the same."""
    return _steps_between(old, unit["lock"], LOCKS)


def seal_distance(old: SealType | None, unit: Configuration) -> float:
    """How far the unit's seal is from the old one. It is 0 when they are of the same type."""
    return _steps_between(old, unit["seal_type"], SEAL_TYPES)


def _steps_between(old: str | None, new: str | None, scale: Sequence[str]) -> float:
    """The distance on a scale from loose to tight. Of two equally far, the tighter is nearer."""
    if old is None or old == new:
        return 0
    if new is None:
        return len(scale)
    steps = scale.index(new) - scale.index(old)
    return steps if steps > 0 else abs(steps) + 0.5


def with_extras_of(old: Configuration, unit: Configuration) -> Configuration:
    """`unit` with each old extra that it can take, and with the caps nearest to the old ones."""
    unit = with_same_extras(old, unit)
    old_caps = old["caps"]
    if old_caps is not None and unit["caps"] == "none":
        for caps in _NEAREST_CAPS.get(old_caps, ()):
            if capped := with_caps(unit, caps):
                return capped
    return unit
