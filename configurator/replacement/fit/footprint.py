"""Judge from the catalogs' figures whether a new housing fits the mounting of an old one."""

from functools import lru_cache
from typing import NamedTuple

from configurator.catalog.facts import MOUNTING, EnvelopeLength, MountingFact
from configurator.catalog.vocabulary import Kind
from configurator.quantities import FLOAT_NOISE, MM_PER_INCH, is_metric_bolt
from configurator.replacement.fit.mounting import FIT_FACTS, FitFact, Mounting

DimensionFact = MountingFact | EnvelopeLength

SPACINGS: tuple[MountingFact, ...] = ("spacing_min", "spacing_max")
# The error that we allow when a user measures the distance between two holes, in inches.
HOLE_TOLERANCE = 1 / 16

# Two catalogs can print one dimension this differently, in inches. A figure with two decimals is
# within 0.005 of the true one. Makers work out bolt squares and bolt circles from each other, and
# round them to a 64th.
_DECIMALS = 0.005
_ROUNDING: dict[DimensionFact, float] = {
    "bolts": 0.0,
    "bolt_size": 0.001,
    "outside_diameter": 0.001,
    "bolt_square": 1 / 64 + _DECIMALS,
    "bolt_circle": 1 / 64 + _DECIMALS,
    # Half of this falls on each bolt, which is well inside the clearance of its hole.
    "cross_spacing": 1 / 32,
    # These are worked out from several rounded figures.
    "face_to_centre": 1 / 64,
    "face_to_collar": 1 / 64,
    "centre_to_collar": 1 / 64,
}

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
# A fit is still likely without these, as units with one hole pattern seldom differ in them.
MINOR: frozenset[FitFact] = frozenset(["bolt_size", "pilot_diameter", "seat"])


class MountingFit(NamedTuple):
    """How a new housing compares with an old one."""

    differing: tuple[FitFact, ...]
    # The facts that matter, but are not known for one of the two.
    unknown: tuple[FitFact, ...]
    # The facts that matter, and are not published by the maker of one of the two.
    unproven: tuple[FitFact, ...]
    # Whether a figure that could have shown a difference is lost from its catalog.
    has_lost_figure: bool
    # Whether figures can prove a fit for this kind of housing at all.
    provable: bool
    # Whether any length is known for both units.
    compared: bool
    # The sum of the differences, which puts `near` units in order.
    total_difference: float
    # The least and the most hole spacing that the slots of both housings reach.
    usable_spacing: tuple[float, float] | None
    # Whether the holes line up only by the inferred reach of the new unit's slots.
    needs_inferred_slots: bool
    # Whether the holes are compared at a nominal spacing, with slots of a length that varies.
    has_uncertain_slots: bool
    # Whether one unit is for metric bolts and the other for inch bolts that pass the same hole.
    has_other_bolt_system: bool
    # How much lower the new unit is, if that is the only known difference.
    shim: float | None

    @property
    def may_agree(self) -> bool:
        """Whether nothing known differs, and no lost figure can hide a difference."""
        return not self.differing and not self.has_lost_figure

    @property
    def likely(self) -> bool:
        return self.provable and self.may_agree and MINOR.issuperset(self.unknown)

    @property
    def proven(self) -> bool:
        has_doubtful_slots = self.needs_inferred_slots or self.has_uncertain_slots
        doubts = self.unknown or self.unproven or has_doubtful_slots or self.has_other_bolt_system
        return self.likely and not doubts


def agree(name: DimensionFact, old: float, new: float) -> bool:
    """Whether two figures are the same dimension, allowing for the catalogs' rounding.

    >>> agree("centre_height", 2.3125, 2.31), agree("centre_height", 2.3125, 2.25)
    (True, False)
    """
    return abs(new - old) <= _ROUNDING.get(name, _DECIMALS) + FLOAT_NOISE


# The variants of a unit, such as its seals, share one mounting.
@lru_cache(maxsize=2048)
def mounting_fit(kind: Kind | None, old: Mounting, new: Mounting) -> MountingFit:
    names = _dimensions_that_matter(kind, old, new)
    known = {name for name in names if name in old.figures and name in new.figures}
    unknown: set[FitFact] = {*(names - known)}
    differences: dict[FitFact, float] = {
        name: abs(new.figures[name] - old.figures[name])
        for name in known.difference(SPACINGS)
        if not agree(name, old.figures[name], new.figures[name])
    }
    has_other_bolt_system = "bolt_size" in differences and _bolts_pass_same_hole(old, new)
    if has_other_bolt_system:
        del differences["bolt_size"]
    if "bolt_size" in unknown and (_refuses_bolt(new, old) or _refuses_bolt(old, new)):
        unknown.remove("bolt_size")
        differences["bolt_size"] = 0
    usable, needs_inferred_slots = None, False
    if known.issuperset(SPACINGS):
        holes, printed = _spacing_range(old), _spacing_range(new)
        usable = _overlap(holes, printed)
        if usable is None and new.slot_reach:
            usable = _overlap(holes, new.slot_reach)
            needs_inferred_slots = usable is not None
        if usable is None:
            gap = max(holes[0], printed[0]) - min(holes[1], printed[1])
            differences |= dict.fromkeys(SPACINGS, gap / 2)
    if "bolts" in differences:
        # The base with fewer bolts has no second row of holes, so these are absent, not unknown.
        unknown -= {"cross_spacing", "inner_spacing"}
    if kind == "flange" and old.has("pilot_diameter") != new.has("pilot_diameter"):
        # A plain flange has no pilot unless its tables give one, so this is known to differ.
        unknown.remove("pilot_diameter")
        differences["pilot_diameter"] = 0
    if _seats_differ(kind, old, new):
        differences["seat"] = 0
    elif kind == "cartridge" and None in (old.seat, new.seat):
        unknown.add("seat")
    lost = old.lost | new.lost
    unproven = {*old.unproven, *new.unproven} & {*known, "seat"}
    return MountingFit(
        differing=tuple(name for name in FIT_FACTS if name in differences),
        unknown=tuple(name for name in FIT_FACTS if name in unknown),
        unproven=tuple(name for name in FIT_FACTS if name in unproven),
        has_lost_figure="seat" in lost
        or any(name in lost and old.has(name) and new.has(name) for name in names),
        provable=kind in _NEEDED,
        compared=bool(known - {"bolts"}),
        total_difference=sum(differences.values()),
        usable_spacing=usable,
        needs_inferred_slots=needs_inferred_slots,
        has_uncertain_slots=old.has_uncertain_slots or new.has_uncertain_slots,
        has_other_bolt_system=has_other_bolt_system,
        shim=_drop_in_height(old, new) if list(differences) == ["centre_height"] else None,
    )


def _bolts_pass_same_hole(old: Mounting, new: Mounting) -> bool:
    # A bolt screws into a tapped base, so there it needs the very thread.
    if "tapped-base" in (old.seat, new.seat):
        return False
    return pass_same_hole(old.figures["bolt_size"], new.figures["bolt_size"], new.hole or old.hole)


def _refuses_bolt(housing: Mounting, other: Mounting) -> bool:
    return "bolt_size" in other.figures and housing.refuses(other.figures["bolt_size"])


def slot_share(old: Mounting, new: Mounting) -> float:
    """How much of the old unit's range of hole spacings the new unit's slots reach, from 0 to 1.

    The machine's holes may lie anywhere in that range. Where they are known, the share is 1.
    """
    if not all(name in side.figures for name in SPACINGS for side in (old, new)):
        return 1.0
    least, most = old.slot_reach or _spacing_range(old)
    if agree("spacing_min", least, most):
        return 1.0
    shared = _overlap((least, most), new.slot_reach or _spacing_range(new))
    return 0.0 if shared is None else (shared[1] - shared[0]) / (most - least)


def _drop_in_height(old: Mounting, new: Mounting) -> float | None:
    drop = old.figures["centre_height"] - new.figures["centre_height"]
    return drop if drop > 0 else None


def _dimensions_that_matter(kind: Kind | None, old: Mounting, new: Mounting) -> set[MountingFact]:
    names = {name for name in MOUNTING if old.has(name) or new.has(name)}
    names.update(needed_dimensions(kind, old), needed_dimensions(kind, new))
    # A bolt square and a bolt circle describe the same four holes, so only one is compared. The
    # square is preferred, because the holes are drilled to it.
    if old.has("bolt_square") and new.has("bolt_square"):
        return names - {"bolt_circle"}
    return names - {"bolt_square"}


def needed_dimensions(kind: Kind | None, mounting: Mounting) -> tuple[MountingFact, ...]:
    needed = _NEEDED.get(kind, ()) if kind else ()
    if mounting.has("travel_length"):
        # A take-up in its frame bolts down like a pillow block.
        needed = (*_BASE, "travel_length")
    if "spacing_min" in needed and mounting.figures.get("bolts", 0) > 2:
        needed += ("cross_spacing",)
    return needed


def _seats_differ(kind: Kind | None, old: Mounting, new: Mounting) -> bool:
    """A unit that states no seat has the usual one of its kind, which is never a sphere."""
    if kind == "cartridge":
        return (old.seat == "sphere") != (new.seat == "sphere")
    return old.seat != new.seat


def _spacing_range(mounting: Mounting) -> tuple[float, float]:
    return mounting.figures["spacing_min"], mounting.figures["spacing_max"]


def _overlap(old: tuple[float, float], new: tuple[float, float]) -> tuple[float, float] | None:
    least, most = max(old[0], new[0]), min(old[1], new[1])
    if least <= most or agree("spacing_min", least, most):
        return min(least, most), most
    return None


# A clearance hole is at least a millimetre wider than its bolt.
_LEAST_CLEARANCE = 1 / MM_PER_INCH
# A bolt that is smaller than this against the hole's own would let the housing shift.
_MOST_SLACK = 1 / 16


def pass_same_hole(old: float, new: float, hole: float | None) -> bool:
    """Whether one bolt is metric and the other inch, and both serve in a hole that suits either.

    >>> pass_same_hole(10 / 25.4, 3 / 8, None), pass_same_hole(14 / 25.4, 1 / 2, None)
    (True, False)
    >>> pass_same_hole(14 / 25.4, 1 / 2, 17 / 25.4)
    True
    """
    if is_metric_bolt(old) == is_metric_bolt(new):
        return False
    if hole is None:
        return abs(old - new) < _LEAST_CLEARANCE
    return max(old, new) < hole and abs(old - new) <= _MOST_SLACK


def surely_passes(bolt: float, own_bolt: float, hole: float | None) -> bool:
    """Whether a bolt passes the hole of a housing that is made for `own_bolt`."""
    return bolt < (own_bolt + _LEAST_CLEARANCE if hole is None else hole)
