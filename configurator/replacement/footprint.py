"""Whether one housing takes another's place, judged from the catalogs' figures alone."""

from collections.abc import Mapping
from typing import NamedTuple

from configurator.catalog.facts import MOUNTING
from configurator.lines.configuration import Configuration

Footprint = Mapping[str, float]

SPACINGS = ("spacing_min", "spacing_max")

# How far two catalogs' figures for one dimension can lie apart, in inches. Two decimals are
# within 0.005 of the truth; squares and circles are worked out from each other to the next 64th.
_DECIMALS = 0.005
_ROUNDING = {
    "bolts": 0.0,
    "bolt_size": 0.001,
    "outside_diameter": 0.001,
    "bolt_square": 1 / 64 + _DECIMALS,
    "bolt_circle": 1 / 64 + _DECIMALS,
    "cross_spacing": 1 / 32,  # half of it at each bolt, well inside a hole's clearance
}
_FLOAT_NOISE = 1e-6

_BASE = ("bolts", "bolt_size", "centre_height", *SPACINGS)
_FACE = ("bolts", "bolt_size", "bolt_circle")
# What has to be known to prove a fit. No catalog figure places the seat of any other kind.
_NEEDED = {
    "pillow-block": _BASE,
    "flange": _FACE,
    "piloted-flange": (*_FACE, "pilot_diameter"),
    "cartridge": ("outside_diameter",),
    "duplex": (*_FACE, "outside_diameter"),
    "take-up": ("slot_width", "guide_spacing"),
}


class Fit(NamedTuple):
    """The mounting dimensions that differ, and those that one side lacks.

    `gap` adds up the differences in inches, to put near misses in order.
    """

    differing: tuple[str, ...]
    unknown: tuple[str, ...]
    provable: bool
    gap: float
    usable_spacing: tuple[float, float] | None

    @property
    def proven(self) -> bool:
        return self.provable and not self.differing and not self.unknown


def footprint_of(unit: Configuration) -> dict[str, float]:
    """The mounting dimensions that are known."""
    return {name: figure for name in MOUNTING if (figure := unit.number(name)) is not None}


def agree(name: str, old: float, new: float) -> bool:
    return abs(new - old) <= _ROUNDING.get(name, _DECIMALS) + _FLOAT_NOISE


def fit_of(kind: str | None, old: Footprint, new: Footprint) -> Fit:
    names = {*_needed(kind, old), *_needed(kind, new), *old, *new}
    names -= _redundant(old, new)
    unknown = {name for name in names if name not in old or name not in new}
    gaps = {
        name: abs(new[name] - old[name])
        for name in names - unknown - set(SPACINGS)
        if not agree(name, old[name], new[name])
    }
    usable = None
    if names.issuperset(SPACINGS) and unknown.isdisjoint(SPACINGS):
        least = max(old["spacing_min"], new["spacing_min"])
        most = min(old["spacing_max"], new["spacing_max"])
        if least <= most or agree("spacing_min", least, most):
            usable = (min(least, most), most)
        else:
            gaps |= dict.fromkeys(SPACINGS, (least - most) / 2)
    if "bolts" in gaps:
        # A base with fewer bolts has no second row of holes: nothing is unknown there.
        unknown -= {"cross_spacing", "inner_spacing"}
    return Fit(
        tuple(name for name in MOUNTING if name in gaps),
        tuple(name for name in MOUNTING if name in unknown),
        kind in _NEEDED,
        sum(gaps.values()),
        usable,
    )


def _needed(kind: str | None, footprint: Footprint) -> tuple[str, ...]:
    needed = _NEEDED.get(kind or "", ())
    if "travel_length" in footprint:  # a take-up in its frame bolts down like a pillow block
        needed = (*_BASE, "travel_length")
    if "spacing_min" in needed and footprint.get("bolts", 0) > 2:
        needed += ("cross_spacing",)
    return needed


def _redundant(old: Footprint, new: Footprint) -> set[str]:
    """Square and circle say the same of four holes, and the square is the one that is drilled."""
    if "bolt_square" in old and "bolt_square" in new:
        return {"bolt_circle"}
    return {"bolt_square"}
