"""Decide which stocked units may stand in for which. Only units of one bore and kind compare."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import Literal, NamedTuple

from configurator.catalog.vocabulary import SealType
from configurator.checking.reference_reading import maker_field_of
from configurator.lines.configuration import Configuration
from configurator.lines.construction import element_of
from configurator.replacement.footprint import mounting_fit
from configurator.replacement.losses import lost_options
from configurator.replacement.mounting import Mounting, mounting_of
from configurator.replacement.results import Grade, Loss
from configurator.replacement.substitution import substitution
from configurator.solver.variants import extras_of
from configurator.stock.holdings import Holding

# These rule a unit out as a general spare, although it may suit one machine whose duty is known.
Doubt = Literal["other-element", "special", "unrated-material"]

_GOOD_GRADES: tuple[Grade, ...] = ("bolt-on", "likely")
# A labyrinth does not wear, so no rubbing seal is simply better than it.
_TIGHTER_SEALS: dict[SealType | None, tuple[SealType, ...]] = {
    "none": ("light-contact", "contact"),
    "clearance": ("light-contact", "contact"),
    "felt": ("contact",),
    "light-contact": ("contact",),
}


class Stocked(NamedTuple):
    holding: Holding
    unit: Configuration


class Fit(NamedTuple):
    """A unit that mounts in the place of an old one, with what speaks against using it there."""

    grade: Grade
    weaker: bool | None
    losses: tuple[Loss, ...]
    doubts: tuple[Doubt, ...]

    @property
    def objections(self) -> int:
        return len(self.losses) + bool(self.weaker) + len(self.doubts)


def families_of(holdings: Iterable[Holding]) -> list[list[Stocked]]:
    """The units in families of one bore and one kind of housing, without those that are alone."""
    families: dict[object, list[Stocked]] = {}
    for holding in holdings:
        if (unit := holding.known_unit) is not None:
            families.setdefault((unit["shaft"], unit["kind"]), []).append(Stocked(holding, unit))
    return [family for family in families.values() if len(family) > 1]


def fits_in(family: Sequence[Stocked]) -> Iterator[tuple[Holding, Holding, Fit]]:
    """Each old and new unit of a family where the new one mounts in the old one's place."""
    kind = family[0].unit["kind"]
    # Many units share a housing, so two housings that differ rule out many pairs at once.
    housings = _by_mounting(family)
    for (old_mounting, old_units), (new_mounting, new_units) in product(housings, repeat=2):
        if mounting_fit(kind, old_mounting, new_mounting).likely:
            for old, new in product(old_units, new_units):
                if old.holding is not new.holding and (fit := fit_of(old.unit, new.unit)):
                    yield old.holding, new.holding, fit


def _by_mounting(family: Sequence[Stocked]) -> list[tuple[Mounting, list[Stocked]]]:
    housings: list[tuple[Mounting, list[Stocked]]] = []
    for stocked in family:
        mounting = mounting_of(stocked.unit)
        same = next((units for other, units in housings if other == mounting), None)
        if same is None:
            housings.append((mounting, [stocked]))
        else:
            same.append(stocked)
    return housings


def fit_of(old: Configuration, new: Configuration) -> Fit | None:
    found = substitution(old, new)
    if found is None or found.grade not in _GOOD_GRADES:
        return None
    losses = [loss for loss in found.losses if not _is_a_gain(loss, old, new)]
    if _has_mark_beyond(old, new):
        losses.append("option")
    # A rating that is borrowed from another maker cannot show that a unit is strong enough.
    weaker = found.weaker
    if weaker is False and (has_borrowed_rating(old) or has_borrowed_rating(new)):
        weaker = None
    adds_resistance = new["corrosion_resistant"] == "yes" and old["corrosion_resistant"] != "yes"
    holds: dict[Doubt, bool] = {
        "other-element": element_of(old) != element_of(new),
        "special": any(lost_options(new, old)) or _has_mark_beyond(new, old),
        "unrated-material": adds_resistance and weaker is None,
    }
    doubts = tuple(doubt for doubt, applies in holds.items() if applies)
    return Fit(found.grade, weaker, tuple(losses), doubts)


def has_borrowed_rating(unit: Configuration) -> bool:
    """Whether many makers use the unit's code, and the rating of its own maker is not at hand."""
    return maker_field_of(unit) is not None and unit.evidence_of("rating") == "inferred"


def _has_mark_beyond(unit: Configuration, other: Configuration) -> bool:
    """Whether another maker's unit has an optional mark that the other unit lacks.

    A code that many makers use has only marks for what is standard with the rest of them.
    """
    if not unit.catalog.is_reference or maker_field_of(unit):
        return False
    marks = [
        name
        for name in extras_of(unit)
        if unit.fields[name] not in ("", unit.form.domains[name][0])
    ]
    if other.catalog is not unit.catalog:
        return bool(marks)
    return any(other.fields[name] != unit.fields[name] for name in marks)


def _is_a_gain(loss: Loss, old: Configuration, new: Configuration) -> bool:
    """Whether a seal or a lock is only replaced by a better one."""
    if loss == "lock":
        return (old["lock"], new["lock"]) == ("set-screw", "double-set-screw")
    return loss == "seal" and has_tighter_seal(old, new) and not _has_optional_seal(old)


def has_tighter_seal(old: Configuration, new: Configuration) -> bool:
    """Where a tighter seal is known to cost speed or temperature, that is a loss of its own."""
    return new["seal_type"] in _TIGHTER_SEALS.get(old["seal_type"], ())


def _has_optional_seal(unit: Configuration) -> bool:
    """Someone chose such a seal for a reason, such as heat or low drag."""
    names = unit.form.fields_with("seal")
    return any(unit.fields[name] != unit.form.domains[name][0] for name in names)
