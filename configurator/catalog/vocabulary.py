"""The words in which every product line describes its units."""

from typing import Literal, get_args

from configurator.quantities import Bore

# The value of a field or a fact. None means that it is unknown.
Value = str | float | Bore | None

Kind = Literal[
    "pillow-block",
    "flange",
    "piloted-flange",
    "flange-bracket",
    "cartridge",
    "duplex",
    "take-up",
    "hanger",
    "rod-end",
    "insert",
]
# What another maker's code names. A bare housing keeps the `kind` of its shape in its catalog.
PartKind = Literal[Kind, "housing"]
Material = Literal["cast-iron", "pressed-steel", "stainless", "thermoplastic", "zinc-alloy"]
Lock = Literal["set-screw", "double-set-screw", "eccentric", "concentric", "adapter", "clamp"]
SealType = Literal["none", "clearance", "labyrinth", "felt", "light-contact", "contact"]
Caps = Literal["none", "open", "closed", "open-pair", "open-and-closed", "end-cover"]
# Some cartridges serve as either the fixed or the floating bearing of a shaft.
Expansion = Literal["yes", "no", "either"]
Element = Literal["ball", "roller"]
RollerType = Literal["spherical", "tapered", "cylindrical"]
# How a unit meets the machine, where its kind does not say: a cartridge or an insert in a straight
# bore or in a spherical seating, or a pillow block that is bolted from below.
Seat = Literal["cylinder", "sphere", "tapped-base"]
# A defect on a ball or roller strikes both races in each turn, so some makers print twice the spin.
SpinBasis = Literal["spin", "twice-spin"]
# The duty class within a maker's range. A heavier class has a larger insert for the same shaft.
DutyClass = Literal["light", "standard", "medium", "heavy"]
# The number of revolutions that a reference line's rating is for.
RatingBasis = Literal["one-million", "ninety-million"]
YesOrNo = Literal["yes", "no"]
Environment = Literal["dust", "abrasive", "wet", "washdown", "fibres", "chemicals"]
# A maker's seal guide, from 0 (unfit) through 1 (ask the maker) to 4 (best).
SealScore = Literal["0", "1", "2", "3", "4"]
DatasheetSection = Literal["dimensions", "ratings", "maintenance"]
# What a figure rests on, from best to worst: its maker's own print, a distributor's or a plant's
# list, our reasoning from those, or nothing that can be named.
Evidence = Literal["published", "in use", "inferred", "unsourced"]

KINDS: tuple[Kind, ...] = get_args(Kind)
LOCKS: tuple[Lock, ...] = get_args(Lock)
SEAL_TYPES: tuple[SealType, ...] = get_args(SealType)
CAPS: tuple[Caps, ...] = get_args(Caps)
ENVIRONMENTS: tuple[Environment, ...] = get_args(Environment)


def as_number(value: Value) -> float | None:
    """A value as a float, or None when it is unknown or left out."""
    return None if value is None or value == "" else float(value)


def kind_in_words(kind: Kind | None) -> str:
    return kind.replace("-", " ").replace("take up", "take-up") if kind else "unit"
