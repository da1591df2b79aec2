"""Decide whether one stocked unit may stand in for another on any machine, and what to check."""

from collections.abc import Iterator
from typing import NamedTuple

from configurator.catalog.vocabulary import SealType
from configurator.lines.configuration import Configuration
from configurator.lines.construction import element_of
from configurator.matching.references import maker_field_of
from configurator.messages import Message, OperationName, Quantity
from configurator.rating.basis import comparable_rating
from configurator.rating.limits import speed_limit
from configurator.replacement.fit.grading import grade
from configurator.replacement.losses import LOSS_WORDS, lost_options
from configurator.replacement.original import Original
from configurator.replacement.report.match import match_of
from configurator.replacement.results import Grade, Loss
from configurator.replacement.substitution import substitution
from configurator.results import Finding
from configurator.variants import extras_of

# These rule a unit out as a general spare, although it may suit one machine whose duty is known.
_DOUBTS = {
    "other-element": "one has balls and the other rollers, which suit other speeds and loads",
    "special": "it has a special option, which may not suit every machine",
    "unrated-material": "it resists corrosion, which can cost strength, and no ratings compare",
    "may-be-weaker": "it may be weaker, to judge by another maker's rating for the same code",
    "unrated": "its load rating is not known well enough to show that it is as strong",
}
# A buyer needs these notes before ordering an unseen unit, but a stocked one is known to be made.
_NEEDLESS_FOR_STOCK = ("interchange.their-code", "interchange.not-seen-on-sale")
# Each option as its line, its field and its value.
OptionMarks = frozenset[tuple[str, str, str]]

_GOOD_GRADES: tuple[Grade, ...] = ("bolt-on", "likely")
# A labyrinth does not wear, so no rubbing seal is simply better than it.
_TIGHTER_SEALS: dict[SealType | None, tuple[SealType, ...]] = {
    "none": ("light-contact", "contact"),
    "clearance": ("light-contact", "contact"),
    "felt": ("contact",),
    "light-contact": ("contact",),
}


class StandIn(NamedTuple):
    """A unit that mounts in the place of an old one, with what speaks against using it there."""

    grade: Grade
    weaker: bool | None
    losses: tuple[Loss, ...]
    # Each other objection, as a clause.
    doubts: tuple[str, ...]

    @property
    def objections(self) -> int:
        return len(self.losses) + bool(self.weaker) + len(self.doubts)

    @property
    def may_replace(self) -> bool:
        return self.grade in _GOOD_GRADES and not self.objections

    @property
    def objections_in_words(self) -> str:
        if not self.objections:
            return "the fit is not proven by its maker's dimensions. Nothing else speaks against it"
        causes = ["it is weaker"] * bool(self.weaker)
        if self.losses:
            causes.append(f"it differs ({', '.join(LOSS_WORDS[each] for each in self.losses)})")
        return "; ".join([*causes, *self.doubts])


def fit_of(old: Configuration, new: Configuration) -> StandIn | None:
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
    holds = {
        "other-element": element_of(old) != element_of(new),
        "special": bool(new_options - old_options) or any(lost_options(new, old)),
        "unrated-material": adds_resistance and weaker is None,
        "may-be-weaker": weaker is None and found.weaker is True,
        "unrated": weaker is None and not found.weaker and not adds_resistance and _is_rated(old),
    }
    doubts = [_DOUBTS[name] for name, applies in holds.items() if applies]
    if found.lesser_limits and not weaker:
        doubts.append(f"it falls short ({', '.join(found.lesser_limits)})")
    return StandIn(found.grade, weaker, tuple(losses), tuple(doubts))


def _is_rated(unit: Configuration) -> bool:
    """Whether the unit's own rating is known. It then gives way to no unit without one."""
    return comparable_rating(unit, None) is not None and not has_borrowed_rating(unit)


def has_borrowed_rating(unit: Configuration) -> bool:
    """Whether many makers use the unit's code, and the rating of its own maker is not at hand."""
    return maker_field_of(unit) is not None and unit.evidence_of("rating") == "inferred"


def options_of(unit: Configuration) -> OptionMarks:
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


def to_check(old: Configuration, new: Configuration) -> Iterator[Finding]:
    """What `compare` says of the pair, such as a slot range to measure, and what is not known."""
    original = Original(old)
    for each in match_of(original, grade(original, new), None, None, None).findings:
        if each.rule not in _NEEDLESS_FOR_STOCK:
            yield each
        if each.rule == "interchange.slot-range":
            template = "{operation} takes the measured holes of one machine."
            hint = Message(template, operation=OperationName("interchange"))
            yield Finding("stock.one-machine", each.severity, hint)
    for whose, unit in (("old", old), ("kept", new)):
        if has_borrowed_rating(unit):
            message = f"The rating of the {whose} unit is not known for its own maker."
            yield Finding("stock.borrowed-rating", "note", message)
    yield from _limits_not_known(old, new)
    if old["seal_type"] is None:
        message = "The old unit's seal is not known. See that the kept unit's suits the machine."
        yield Finding("stock.seal-unknown", "warning", message)
    elif has_tighter_seal(old, new):
        message = "The tighter seal has more drag. Check it on a fast or a hot machine."
        yield Finding("stock.tighter-seal", "warning", message)


def _limits_not_known(old: Configuration, new: Configuration) -> Iterator[Finding]:
    """A limit that is not known cannot show as a loss, so the planner has to be told of it."""
    limits = (
        ("speed", "rpm", speed_limit(old)[0], speed_limit(new)[0]),
        ("temperature", "°F", old["max_temperature"], new["max_temperature"]),
    )
    for name, unit, before, after in limits:
        if before is not None and after is None:
            message = Message(
                "The old unit is good for {limit}. The kept unit's top {name} is not known, so ask "
                "its maker.",
                limit=Quantity(before, unit, "down"),
                name=name,
            )
            yield Finding("stock.limit-unknown", "warning", message)
