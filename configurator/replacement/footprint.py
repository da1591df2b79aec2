"""Judge from the catalogs' figures whether a new housing fits the mounting of an old one."""

from collections.abc import Mapping
from typing import NamedTuple

from configurator.catalog.facts import MOUNTING, EnvelopeLength, MountingFact
from configurator.catalog.vocabulary import Kind
from configurator.lines.typed_facts import TypedFacts

# The mounting dimensions of a unit that are known. Lengths are in inches.
Footprint = Mapping[MountingFact, float]
Dimension = MountingFact | EnvelopeLength

SPACINGS: tuple[MountingFact, ...] = ("spacing_min", "spacing_max")
# The error that we allow when a user measures the distance between two holes, in inches.
HOLE_TOLERANCE = 1 / 16

# Two catalogs can print one dimension this differently, in inches. A figure with two decimals is
# within 0.005 of the true one. Makers work out bolt squares and bolt circles from each other, and
# round them to a 64th.
_DECIMALS = 0.005
_ROUNDING: dict[Dimension, float] = {
    "bolts": 0.0,
    "bolt_size": 0.001,
    "outside_diameter": 0.001,
    "bolt_square": 1 / 64 + _DECIMALS,
    "bolt_circle": 1 / 64 + _DECIMALS,
    # Half of this falls on each bolt, which is well inside the clearance of its hole.
    "cross_spacing": 1 / 32,
}
_FLOAT_NOISE = 1e-6

_BASE: tuple[MountingFact, ...] = ("bolts", "bolt_size", "centre_height", *SPACINGS)
_FACE: tuple[MountingFact, ...] = ("bolts", "bolt_size", "bolt_circle")
# These dimensions have to be known to prove a fit. For any other kind of housing, the catalogs'
# figures do not show how it is seated.
_NEEDED: dict[Kind, tuple[MountingFact, ...]] = {
    "pillow-block": _BASE,
    "flange": _FACE,
    "piloted-flange": (*_FACE, "pilot_diameter"),
    "cartridge": ("outside_diameter",),
    "duplex": (*_FACE, "outside_diameter"),
    "take-up": ("slot_width", "guide_spacing"),
}


class MountingFit(NamedTuple):
    """How a new housing compares with an old one."""

    differing: tuple[MountingFact, ...]
    # The dimensions that matter, but are not known for one of the two.
    unknown: tuple[MountingFact, ...]
    # Whether figures can prove a fit for this kind of housing at all.
    provable: bool
    # The sum of the differences, which puts `near` units in order.
    total_difference: float
    # The least and the most hole spacing that the slots of both housings reach.
    usable_spacing: tuple[float, float] | None

    @property
    def proven(self) -> bool:
        return self.provable and not self.differing and not self.unknown


def footprint_of(unit: TypedFacts) -> Footprint:
    """The mounting dimensions that are known."""
    return {name: figure for name in MOUNTING if (figure := unit.number(name)) is not None}


def agree(name: Dimension, old: float, new: float) -> bool:
    """Whether two figures are the same dimension, allowing for the catalogs' rounding.

    >>> agree("centre_height", 2.3125, 2.31), agree("centre_height", 2.3125, 2.25)
    (True, False)
    """
    return abs(new - old) <= _ROUNDING.get(name, _DECIMALS) + _FLOAT_NOISE


def mounting_fit(kind: Kind | None, old: Footprint, new: Footprint) -> MountingFit:
    names = {*_needed(kind, old), *_needed(kind, new), *old, *new}
    names -= _redundant(old, new)
    unknown = {name for name in names if name not in old or name not in new}
    differences = {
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
            differences |= dict.fromkeys(SPACINGS, (least - most) / 2)
    if "bolts" in differences:
        # The base with fewer bolts has no second row of holes, so these are absent, not unknown.
        unknown -= {"cross_spacing", "inner_spacing"}
    return MountingFit(
        differing=tuple(name for name in MOUNTING if name in differences),
        unknown=tuple(name for name in MOUNTING if name in unknown),
        provable=kind in _NEEDED,
        total_difference=sum(differences.values()),
        usable_spacing=usable,
    )


def _needed(kind: Kind | None, footprint: Footprint) -> tuple[MountingFact, ...]:
    needed = _NEEDED.get(kind, ()) if kind else ()
    if "travel_length" in footprint:
        # A take-up in its frame bolts down like a pillow block.
        needed = (*_BASE, "travel_length")
    if "spacing_min" in needed and footprint.get("bolts", 0) > 2:
        needed += ("cross_spacing",)
    return needed


def _redundant(old: Footprint, new: Footprint) -> set[MountingFact]:
    """A bolt square and a bolt circle describe the same four holes, so only one is compared.

    The square is preferred, because the holes are drilled to it.
    """
    if "bolt_square" in old and "bolt_square" in new:
        return {"bolt_circle"}
    return {"bolt_square"}
