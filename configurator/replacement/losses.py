"""What the old unit had or did that a replacement does not, in short words and in full."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple, assert_never, get_args

from configurator.catalog.facts import RatingFact
from configurator.catalog.vocabulary import Caps, DutyClass
from configurator.inputs.duty import ShaftFit
from configurator.lines.configuration import Configuration
from configurator.lines.construction import element_of
from configurator.messages import Force, Message, Quantity, Temperature, joined
from configurator.rating.basis import comparable_rating
from configurator.rating.limits import speed_limit
from configurator.replacement.fit.grading import Graded
from configurator.replacement.original import Original
from configurator.replacement.results import Loss
from configurator.replacement.wording import match_finding
from configurator.results import Finding
from configurator.variants import extras_of

# The only list of short words for the losses. A match carries its own in `cautions`.
LOSS_WORDS: dict[Loss, str] = {
    "through-shaft": "closed on one side",
    "expansion": "no shaft expansion",
    "location": "does not hold the shaft in place",
    "spring": "no spring",
    "split": "not split",
    "corrosion-resistance": "not corrosion-resistant",
    "duty": "lighter duty",
    "frame-load": "weaker frame",
    "speed": "lower speed limit",
    "temperature": "lower heat limit",
    "seal": "another seal",
    "lock": "another shaft lock",
    "caps": "other caps",
    "option": "lacks an option",
}

_CLOSED: tuple[Caps, ...] = ("closed", "end-cover", "open-and-closed")
_DUTIES: tuple[DutyClass, ...] = get_args(DutyClass)
# Ratings are printed to three figures, so a loss of less than half a per cent may be rounding.
_WEAKER_BELOW = 0.995


class LesserLimit(NamedTuple):
    """A limit that can be worse in a replacement, though `Loss` has no name for it."""

    fact: RatingFact
    rule: str
    words: str
    template: str


_LESSER_LIMITS = (
    LesserLimit(
        "static_rating",
        "lower-static",
        "lower static rating",
        "Its static rating is lower: {new} against {old}.",
    ),
    LesserLimit(
        "thrust_rating",
        "lower-thrust",
        "lower thrust rating",
        "Its thrust rating is lower: {new} against {old}.",
    ),
    LesserLimit(
        "min_temperature",
        "less-cold",
        "takes less cold",
        "It takes less cold: down to {new} against {old}.",
    ),
)


def losses_between(old: Original, new: Graded) -> tuple[Loss, ...]:
    """What is lost, the gravest first. A feature that `new` is not known to have counts as lost."""
    before, after = old.unit, new.unit
    is_lost: dict[Loss, bool] = {
        "through-shaft": after["caps"] in _CLOSED and old["caps"] not in _CLOSED,
        "expansion": old["expansion"] in ("yes", "either") and after["expansion"] in ("no", None),
        "location": old["expansion"] in ("no", "either") and after["expansion"] == "yes",
        "spring": loses_spring(old, after),
        "split": is_split(old) and not is_split(after),
        "corrosion-resistance": loses_corrosion_resistance(old, new),
        "duty": duty_steps(old, after) < 0,
        "frame-load": _is_lower(old["frame_load"], after["frame_load"]),
        "speed": before is not None and _is_lower(speed_limit(before)[0], speed_limit(after)[0]),
        "temperature": _is_lower(old["max_temperature"], after["max_temperature"]),
        "seal": old["seal_type"] not in (None, after["seal_type"]),
        "lock": old["lock"] not in (None, after["lock"]),
        "caps": old["caps"] not in (None, "none", after["caps"]),
        "option": before is not None and any(lost_options(before, after)),
    }
    return tuple(loss for loss, lost in is_lost.items() if lost)


def _is_lower(old: float | None, new: float | None) -> bool:
    return old is not None and new is not None and round(new) < round(old)


def loses_spring(old: Original, new: Configuration) -> bool:
    return old["spring_loaded"] == "yes" and new["spring_loaded"] != "yes"


def loses_corrosion_resistance(old: Original, new: Graded) -> bool:
    return old["corrosion_resistant"] == "yes" and not new.resists_corrosion


def is_split(unit: Original | Configuration) -> bool:
    """A line that does not say so is taken to be split if its bearing is held by clamping rings."""
    return unit["split"] == "yes" if unit["split"] else unit["lock"] == "clamp"


def has_other_element(old: Original, new: Configuration) -> bool:
    """Whether a ball unit stands for a roller unit, or the reverse."""
    return old.element not in (None, element_of(new))


def duty_steps(old: Original, new: Configuration) -> int:
    """How many duty classes heavier the new unit is. Only units with one element compare."""
    before, after = old["duty"], new["duty"]
    if before is None or after is None or has_other_element(old, new):
        return 0
    return _DUTIES.index(after) - _DUTIES.index(before)


def lost_options(old: Configuration, new: Configuration) -> Iterator[str]:
    """The fields of lost extras that no difference shows, and of a lost high-temperature seal."""
    if old.catalog.is_reference:
        # What another maker's mark stands for may well be standard in the new unit.
        return
    names = [name for name in extras_of(old) if name not in old.form.scope_of(["caps"])]
    if old["seal_type"] == new["seal_type"] and _has_high_temperature_seal(old):
        names += old.form.fields_with("seal")
    for name in names:
        if new.catalog is not old.catalog or new.fields[name] != old.fields[name]:
            yield name


def _has_high_temperature_seal(unit: Configuration) -> bool:
    limit, standard = unit["max_temperature"], with_plain_seal(unit)["max_temperature"]
    return limit is not None and (standard is None or limit > standard)


def with_plain_seal(unit: Configuration) -> Configuration:
    """The unit with its line's standard seal, whether or not the rules allow that."""
    form = unit.form
    return unit.replace(**{name: form.domains[name][0] for name in form.fields_with("seal")})


def rated_pair(old: Original, new: Graded) -> tuple[Configuration, Configuration] | None:
    """The two units, if the tables rate them. They do not rate one in another material."""
    if old.unit is None or old.is_of_other_material or new.is_of_other_material:
        return None
    return old.unit, new.unit


def both_state_fits(old: Configuration, new: Configuration) -> bool:
    """Whether both ratings can be reduced for the shaft fit. A reference line's never is."""
    return not (old.catalog.is_reference or new.catalog.is_reference)


def _ratings(old: Original, new: Graded, fit: ShaftFit) -> tuple[float, float] | None:
    pair = rated_pair(old, new)
    return None if pair is None else _ratings_of(*pair, fit)


@lru_cache(maxsize=256)
def _ratings_of(
    old: Configuration, new: Configuration, fit: ShaftFit
) -> tuple[float, float] | None:
    used_fit = fit if both_state_fits(old, new) else None
    before, after = comparable_rating(old, used_fit), comparable_rating(new, used_fit)
    return (before, after) if before and after else None


def rating_lost(old: Original, new: Graded, fit: ShaftFit = "slip") -> float | None:
    """The share of the load rating that is lost: 0 for none, and None if it is not known."""
    ratings = _ratings(old, new, fit)
    if ratings is None:
        return None
    kept = ratings[1] / ratings[0]
    return 1 - kept if kept < _WEAKER_BELOW else 0.0


def lesser_limits(old: Original, new: Graded) -> Iterator[LesserLimit]:
    """The limits that are known for both units, and are worse in the new one."""
    for limit in _LESSER_LIMITS if rated_pair(old, new) else ():
        before, after = old[limit.fact], new.unit[limit.fact]
        if before is None or after is None:
            continue
        is_cold = limit.fact == "min_temperature"
        if round(after) > round(before) if is_cold else after < before * _WEAKER_BELOW:
            yield limit


def strength_findings(old: Original, new: Graded, fit: ShaftFit) -> Iterator[Finding]:
    if old.unit is None:
        return
    before, after = old.unit, new.unit
    if ratings := _ratings(old, new, fit):
        if share := rating_lost(old, new, fit):
            yield match_finding(
                "weaker",
                "warning",
                "Weaker: its load rating{with_fit} is {new} against {old}, {share:.0%} less.",
                after.source_of("rating"),
                with_fit=f" with a {fit} fit" if both_state_fits(before, after) else "",
                old=Force(ratings[0]),
                new=Force(ratings[1]),
                share=share,
            )
        yield from _editions(before, after)
    else:
        yield _not_compared(old, before, new, fit)
    for limit in lesser_limits(old, new):
        yield _lower(limit.rule, limit.template, limit.fact, before, after)


def _editions(old: Configuration, new: Configuration) -> Iterator[Finding]:
    states_edition = old["rating_edition"] or new["rating_edition"]
    if (states_edition or not both_state_fits(old, new)) and _edition(old) != _edition(new):
        template = (
            "The ratings are from different catalogs. Old: {old}. New: {new}. "
            "Makers revise their ratings, so part of a difference may be on paper only."
        )
        yield match_finding("editions", "note", template, old=_edition(old), new=_edition(new))


def _edition(unit: Configuration) -> str:
    source = unit.source_of("rating") if unit.catalog.is_reference else unit.catalog.cite(None)
    return unit["rating_edition"] or source


def _not_compared(old: Original, before: Configuration, new: Graded, fit: ShaftFit) -> Finding:
    is_old = old.is_of_other_material or not comparable_rating(before, fit)
    whose, unit = ("the old unit", before) if is_old else ("this unit", new.unit)
    if old.is_of_other_material if is_old else new.is_of_other_material:
        cause = f"the tables do not rate {whose} in its material"
    elif unit.catalog.is_reference and unit["rating"]:
        cause = f"the source does not say what life the rating of {whose} is for"
    else:
        cause = f"that of {whose} is not known"
    template = "The load ratings are not compared, as {cause}."
    return match_finding("ratings-not-compared", "note", template, cause=cause)


def _lower(
    rule: str, template: str, fact: RatingFact, old: Configuration, new: Configuration
) -> Finding:
    figure = Temperature if fact.endswith("temperature") else Force
    before, after = figure(old[fact] or 0), figure(new[fact] or 0)
    return match_finding(rule, "warning", template, new.source_of(fact), old=before, new=after)


def loss_findings(old: Original, new: Configuration, losses: tuple[Loss, ...]) -> Iterator[Finding]:
    for loss in losses:
        yield from _findings_for(loss, old, new)
    if old.unit is not None:
        yield from _other_changes(old, old.unit, new)
        yield from _marks_not_compared(old.unit, new)


def _findings_for(loss: Loss, old: Original, new: Configuration) -> Iterator[Finding]:
    def warning(rule: str, template: str, fact: str | None = None, **arguments: object) -> Finding:
        return match_finding(rule, "warning", template, fact and new.source_of(fact), **arguments)

    match loss:
        case "through-shaft":
            template = (
                "It is closed on one side, so the shaft has to end in it. "
                "A shaft that runs through the old unit does not fit."
            )
            yield warning("closes-shaft", template, "caps")
        case "expansion":
            template = (
                "The old unit can let the shaft expand, and this one {does}. "
                "Unless the shaft's other bearing floats, heat will load both with thrust."
            )
            does = "is fixed" if new["expansion"] == "no" else "is not known to"
            yield warning("no-expansion", template, "expansion", does=does)
        case "location":
            template = "The old unit can hold the shaft in place, and this one lets it float."
            yield warning("no-location", template, "expansion")
        case "spring":
            template = (
                "The old take-up is spring-loaded and this one is rigid: "
                "it neither absorbs shock nor keeps up the tension."
            )
            yield warning("no-spring", template)
        case "split":
            template = "The old bearing is split. This one has to go on over the end of the shaft."
            yield warning("not-split", template)
        case "corrosion-resistance":
            template = "The old unit is made to resist corrosion, and this one is not."
            yield warning("not-corrosion-resistant", template)
        case "duty":
            template = "It is a {new}-duty unit, and the old one is {old}-duty."
            yield warning("lighter-duty", template, "duty", old=old["duty"], new=new["duty"])
        case "seal" | "lock" | "caps":
            fact = "seal_type" if loss == "seal" else loss
            yield match_finding(
                "not-carried",
                "note",
                "Not carried over: {old} {what}. This unit's {what}: {new}.",
                new.source_of(fact),
                what=loss,
                old=old.facts[fact],
                new=new.facts[fact] or "not known",
            )
        case "frame-load":
            assert old.unit is not None
            template = "Its frame carries less: {new} against {old}."
            yield _lower("weaker-frame", template, "frame_load", old.unit, new)
        case "speed":
            assert old.unit is not None
            before, after = (Quantity(speed_limit(u)[0] or 0, "rpm") for u in (old.unit, new))
            template = "Its speed limit is lower: {new} against {old}."
            yield warning("slower", template, "max_rpm", old=before, new=after)
        case "temperature":
            assert old.unit is not None
            template = "Its temperature limit is lower: {new} against {old}."
            yield _lower("less-heat", template, "max_temperature", old.unit, new)
        case "option":
            assert old.unit is not None
            yield from _options_not_carried(old.unit, new)
        case _:
            assert_never(loss)


def _options_not_carried(old: Configuration, new: Configuration) -> Iterator[Finding]:
    for name in lost_options(old, new):
        yield match_finding(
            "not-carried",
            "warning",
            "Not carried over: {mark}, {meaning}.",
            old.catalog.cite(old.catalog.spec.fields[name].source),
            mark=old.fields[name],
            meaning=old.meaning_of(name),
        )


def _marks_not_compared(old: Configuration, new: Configuration) -> Iterator[Finding]:
    """Another maker's optional marks, which have no counterpart in the new unit's code."""
    reference = old.catalog.spec.reference
    if reference is None or new.catalog is old.catalog:
        return
    marks = [
        Message("{mark} ({meaning})", mark=old.fields[name], meaning=old.meaning_of(name))
        for name in extras_of(old)
        if name != reference.maker_field and old.fields[name]
    ]
    if marks:
        template = "Check that this unit has what you need of the old one's {marks}."
        yield match_finding("marks", "warning", template, marks=joined(marks, ", "))


def _other_changes(old: Original, before: Configuration, new: Configuration) -> Iterator[Finding]:
    if has_other_element(old, new) and new["element"] == "roller":
        template = (
            "This is a roller unit in place of a ball unit. Rollers need more load to keep from "
            "skidding, and allow less speed: give the duty to check both."
        )
        yield match_finding("other-element", "warning", template)
    elif has_other_element(old, new) and new["element"] == "ball":
        template = (
            "This is a ball unit in place of a roller unit. Balls take less load and shock: "
            "give the duty to check it."
        )
        yield match_finding("other-element", "warning", template)
    if new["spring_loaded"] == "yes" != old["spring_loaded"]:
        template = (
            "This take-up is spring-loaded and the old one is rigid: the shaft gives way under "
            "load, and the spring needs room at the end of the frame."
        )
        yield match_finding("adds-spring", "warning", template, new.source_of("spring_loaded"))
    if new["range_is_for_life"] == "yes" != before["range_is_for_life"] and old["max_temperature"]:
        template = (
            "Its maker gives no temperature limit for its grease and seals, only for its life."
        )
        yield match_finding("heat-unstated", "note", template, new.source_of("max_temperature"))
    if not before.needs_floating and new["expansion"] == "no" and new.needs_floating:
        template = "With this unit fixed, its maker wants the shaft's other bearing to float."
        yield match_finding("needs-floating", "note", template, new.catalog.cite(None))
