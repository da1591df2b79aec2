"""Decide whether one stocked unit may stand in for another on any machine."""

from typing import Literal, NamedTuple

from configurator.catalog.vocabulary import SealType
from configurator.lines.configuration import Configuration
from configurator.lines.construction import element_of
from configurator.matching.references import maker_field_of
from configurator.rating.basis import comparable_rating
from configurator.replacement.losses import lost_options
from configurator.replacement.results import Grade, Loss
from configurator.replacement.substitution import substitution
from configurator.solver.variants import extras_of

# These rule a unit out as a general spare, although it may suit one machine whose duty is known.
Doubt = Literal["other-element", "special", "unrated-material", "may-be-weaker", "unrated"]
# Each option as its line, its field and its value.
Options = frozenset[tuple[str, str, str]]

_GOOD_GRADES: tuple[Grade, ...] = ("bolt-on", "likely")
# A labyrinth does not wear, so no rubbing seal is simply better than it.
_TIGHTER_SEALS: dict[SealType | None, tuple[SealType, ...]] = {
    "none": ("light-contact", "contact"),
    "clearance": ("light-contact", "contact"),
    "felt": ("contact",),
    "light-contact": ("contact",),
}


class Fit(NamedTuple):
    """A unit that mounts in the place of an old one, with what speaks against using it there."""

    grade: Grade
    weaker: bool | None
    losses: tuple[Loss, ...]
    doubts: tuple[Doubt, ...]

    @property
    def objections(self) -> int:
        return len(self.losses) + bool(self.weaker) + len(self.doubts)

    @property
    def may_replace(self) -> bool:
        return self.grade in _GOOD_GRADES and not self.objections


def fit_of(old: Configuration, new: Configuration) -> Fit | None:
    """Two inserts for one housing have a fit too, so that the planner is told of the pair."""
    found = substitution(old, new)
    if found is None or found.grade not in (*_GOOD_GRADES, "same-housing"):
        return None
    losses = [loss for loss in found.losses if not _is_a_gain(loss, old, new)]
    old_options, new_options = options_of(old), options_of(new)
    if old_options - new_options and "option" not in losses:
        losses.append("option")
    # A rating that is borrowed from another maker is a hint, and proves nothing.
    weaker = None if has_borrowed_rating(old) or has_borrowed_rating(new) else found.weaker
    adds_resistance = new["corrosion_resistant"] == "yes" and old["corrosion_resistant"] != "yes"
    holds: dict[Doubt, bool] = {
        "other-element": element_of(old) != element_of(new),
        "special": bool(new_options - old_options) or any(lost_options(new, old)),
        "unrated-material": adds_resistance and weaker is None,
        "may-be-weaker": weaker is None and found.weaker is True,
        "unrated": weaker is None and not found.weaker and not adds_resistance and _is_rated(old),
    }
    doubts = tuple(doubt for doubt, applies in holds.items() if applies)
    return Fit(found.grade, weaker, tuple(losses), doubts)


def _is_rated(unit: Configuration) -> bool:
    """Whether the unit's own rating is known. It then gives way to no unit without one."""
    return comparable_rating(unit, None) is not None and not has_borrowed_rating(unit)


def has_borrowed_rating(unit: Configuration) -> bool:
    """Whether many makers use the unit's code, and the rating of its own maker is not at hand."""
    return maker_field_of(unit) is not None and unit.evidence_of("rating") == "inferred"


def options_of(unit: Configuration) -> Options:
    """The optional marks in a unit's code, without its caps, which are compared by their kind.

    A code that many makers use has only marks for what is standard with the rest of them.
    """
    if maker_field_of(unit):
        return frozenset()
    caps = unit.form.scope_of(["caps"])
    names = [name for name in extras_of(unit) if name not in caps]
    if unit.catalog.is_reference:
        names = [name for name in names if unit.fields[name]]
    return frozenset((unit.catalog.id, name, unit.fields[name]) for name in names)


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
