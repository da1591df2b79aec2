"""What is known of how one unit meets the machine and clears it, and how good that knowledge is."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

from configurator.catalog.facts import (
    ENVELOPE,
    MOUNTING,
    EnvelopeLength,
    MountingFact,
    QuantityFact,
)
from configurator.catalog.vocabulary import Evidence, Kind, Seat
from configurator.frozen_dict import FrozenDict
from configurator.lines.configuration import Configuration, cache_by_fields
from configurator.lines.field_cache import FieldCache
from configurator.lines.form import Form
from configurator.lines.typed_facts import TypedFacts

# The mounting dimensions of a unit that are known. Lengths are in inches.
Footprint = Mapping[MountingFact, float]
# Everything that decides a fit.
FitFact = Literal["seat", MountingFact]
FIT_FACTS: tuple[FitFact, ...] = ("seat", *MOUNTING)

# Where a maker prints both a slot and its range of hole spacings, the bolt needs this much more
# of the slot than its own diameter, in inches.
_SLOT_CLEARANCE = 1 / 8
_BOLT_ROUNDING = 0.001


@dataclass(frozen=True, slots=True)
class Mounting:
    """One unit's side of a fit."""

    figures: Footprint
    seat: Seat | None
    # What the maker printed but our copy has lost. It may hide a difference, so it counts against
    # a fit more than a figure that no source gives.
    lost: frozenset[FitFact]
    # The evidence for each known fact that the maker did not publish.
    unproven: Mapping[FitFact, Evidence]
    # The hole spacings that the slots should reach, for a base with only one printed spacing.
    slot_reach: tuple[float, float] | None
    # The diameter of a bolt hole, or the width of a slot.
    hole: float | None = None
    # Whether the slots' length differs from maker to maker, and the code names none of them.
    has_uncertain_slots: bool = False
    # A figure of which the source does not say whether it is the bolt or its hole.
    bolt_or_hole: float | None = None

    def has(self, name: MountingFact) -> bool:
        """Whether the unit has this dimension, even if its figure is lost."""
        return name in self.figures or name in self.lost

    def refuses(self, bolt: float) -> bool:
        """Whether a bolt is too thick for a housing whose own size of bolt is not known."""
        if self.hole is not None:
            return bolt >= self.hole
        return self.bolt_or_hole is not None and bolt > self.bolt_or_hole + _BOLT_ROUNDING


def footprint_of(unit: TypedFacts) -> Footprint:
    """The mounting dimensions that are known. A square of four bolts also gives their circle."""
    figures = {name: figure for name in MOUNTING if (figure := unit.number(name)) is not None}
    if figures.get("bolts") == 4 and "bolt_square" in figures:
        figures.setdefault("bolt_circle", figures["bolt_square"] * math.sqrt(2))
    return FrozenDict(figures)


def mounts_as(unit: TypedFacts) -> Kind | None:
    """The kind of mounting. An insert with a cylindrical outer ring is held as a cartridge is."""
    kind = unit["kind"]
    return "cartridge" if kind == "insert" and unit["seat"] == "cylinder" else kind


def slot_reach_of(unit: TypedFacts) -> tuple[float, float] | None:
    """The range of hole spacings that follows from the length of the slots, if none is printed.

    Each of the two bolts can move half of its slot's free length either way.
    """
    spacing, slot, bolt = unit["spacing_min"], unit["slot_length"], unit["bolt_size"]
    if spacing is None or slot is None or bolt is None or spacing != unit["spacing_max"]:
        return None
    play = slot - bolt - _SLOT_CLEARANCE
    return (spacing - play, spacing + play) if play > 0 else None


def mounting_of(unit: Configuration) -> Mounting:
    return _mountings(unit.form).result_for(unit.fields)


@lru_cache(maxsize=256)
def _mountings(form: Form) -> FieldCache[Mounting]:
    names = [*FIT_FACTS, "slot_length", "bolt_hole", "bolt_or_hole"]
    return cache_by_fields(form, names, _read_mounting)


def _read_mounting(unit: Configuration) -> Mounting:
    lost: set[FitFact] = set()
    unproven: dict[FitFact, Evidence] = {}
    for name in FIT_FACTS:
        provider = unit.provider_of(name)
        if provider is None or unit.has_own_meaning(name):
            continue
        if provider.evidence == "published":
            if unit.facts[name] is None:
                lost.add(name)
        elif unit.facts[name] is not None:
            unproven[name] = provider.evidence
    figures = footprint_of(unit)
    if "bolt_square" in unproven and unit["bolt_circle"] is None and "bolt_circle" in figures:
        unproven["bolt_circle"] = unproven["bolt_square"]
    reference = unit.catalog.spec.reference
    has_many_makers = reference is not None and reference.maker_field is not None
    has_slots = "spacing_min" in figures and unit["seat"] != "tapped-base"
    return Mounting(
        figures=figures,
        seat=unit["seat"],
        lost=frozenset(lost),
        unproven=FrozenDict(unproven),
        slot_reach=slot_reach_of(unit),
        hole=unit["bolt_hole"],
        has_uncertain_slots=has_many_makers and has_slots and unit["slot_length"] is None,
        bolt_or_hole=unit["bolt_or_hole"],
    )


class OuterSize(NamedTuple):
    """The known lengths in inches, and the evidence for each that the maker did not publish."""

    figures: Mapping[EnvelopeLength, float]
    unproven: Mapping[EnvelopeLength, Evidence]


UNKNOWN_ENVELOPE = OuterSize(FrozenDict({}), FrozenDict({}))


def envelope_of(unit: Configuration) -> OuterSize:
    return _envelopes(unit.form).result_for(unit.fields)


@lru_cache(maxsize=256)
def _envelopes(form: Form) -> FieldCache[OuterSize]:
    return cache_by_fields(form, [*ENVELOPE, "foot_height", "kind"], _read_envelope)


def _read_envelope(unit: Configuration) -> OuterSize:
    figures: dict[EnvelopeLength, float] = {}
    unproven: dict[EnvelopeLength, Evidence] = {}
    for name in ENVELOPE:
        is_missing = name == "foot_thickness" and unit[name] is None
        fact: QuantityFact = "foot_height" if is_missing else name
        if (figure := unit[fact]) is None:
            continue
        # Some makers call a flange's length over its ears the overall length.
        key = "base_length" if name == "overall_length" and unit["kind"] == "flange" else name
        figures[key] = figure
        evidence = unit.evidence_of(fact)
        if evidence not in (None, "published"):
            unproven[key] = evidence
    return OuterSize(FrozenDict(figures), FrozenDict(unproven))
