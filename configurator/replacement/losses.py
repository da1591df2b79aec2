"""What the old unit had or did that a replacement does not, and the findings that say so."""

from collections.abc import Iterator
from typing import assert_never, get_args

from configurator.catalog.vocabulary import Caps, DutyClass
from configurator.inputs.duty import ShaftFit
from configurator.lines.configuration import Configuration
from configurator.lines.construction import element_of
from configurator.quantities import format_quantity
from configurator.rating.basis import comparable_rating
from configurator.rating.limits import speed_limit
from configurator.replacement.original import Original
from configurator.replacement.report.wording import cell
from configurator.replacement.results import Loss
from configurator.results import Finding, Severity
from configurator.solver.variants import extras_of

_CLOSED: tuple[Caps, ...] = ("closed", "end-cover", "open-and-closed")
_DUTIES: tuple[DutyClass, ...] = get_args(DutyClass)


def losses_between(old: Original, new: Configuration) -> tuple[Loss, ...]:
    """What is lost, the gravest first. A feature that `new` is not known to have counts as lost."""
    unit = old.unit
    is_lost: dict[Loss, bool] = {
        "through-shaft": new["caps"] in _CLOSED and old["caps"] not in _CLOSED,
        "expansion": old["expansion"] in ("yes", "either") and new["expansion"] in ("no", None),
        "location": old["expansion"] in ("no", "either") and new["expansion"] == "yes",
        "spring": loses_spring(old, new),
        "split": is_split(old) and not is_split(new),
        "corrosion-resistance": loses_corrosion_resistance(old, new),
        "duty": duty_steps(old, new) < 0,
        "frame-load": _is_lower(old["frame_load"], new["frame_load"]),
        "speed": unit is not None and _is_lower(speed_limit(unit)[0], speed_limit(new)[0]),
        "temperature": _is_lower(old["max_temperature"], new["max_temperature"]),
        "seal": old["seal_type"] not in (None, new["seal_type"]),
        "lock": old["lock"] not in (None, new["lock"]),
        "caps": old["caps"] not in (None, "none", new["caps"]),
        "option": unit is not None and any(lost_options(unit, new)),
    }
    return tuple(loss for loss, lost in is_lost.items() if lost)


def _is_lower(old: float | None, new: float | None) -> bool:
    return old is not None and new is not None and round(new) < round(old)


def loses_spring(old: Original, new: Configuration) -> bool:
    return old["spring_loaded"] == "yes" and new["spring_loaded"] != "yes"


def loses_corrosion_resistance(old: Original, new: Configuration) -> bool:
    return old["corrosion_resistant"] == "yes" and new["corrosion_resistant"] != "yes"


def is_split(unit: Original | Configuration) -> bool:
    """A line that does not say so is taken to be split if its bearing is held by clamping rings."""
    return unit["split"] == "yes" if unit["split"] else unit["lock"] == "clamp"


def has_other_element(old: Original, new: Configuration) -> bool:
    """Whether a ball unit stands for a roller unit, or the reverse."""
    return old.unit is not None and element_of(old.unit) not in (None, element_of(new))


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
    seals = unit.form.fields_with("seal")
    standard = unit.replace(**{name: unit.form.domains[name][0] for name in seals})
    limit, standard_limit = unit["max_temperature"], standard["max_temperature"]
    return limit is not None and (standard_limit is None or limit > standard_limit)


# Ratings are printed to three figures, so a loss of less than half a per cent may be rounding.
_WEAKER_BELOW = 0.995


def both_state_fits(old: Configuration, new: Configuration) -> bool:
    """Whether both ratings can be reduced for the shaft fit. A reference line's never is."""
    return not (old.catalog.is_reference or new.catalog.is_reference)


def _ratings(old: Configuration, new: Configuration, fit: ShaftFit) -> tuple[float, float] | None:
    used_fit = fit if both_state_fits(old, new) else None
    before, after = comparable_rating(old, used_fit), comparable_rating(new, used_fit)
    return (before, after) if before and after else None


def is_weaker(old: Configuration, new: Configuration, fit: ShaftFit = "slip") -> bool | None:
    """Whether the new unit has the lower rating, or None if the two cannot be compared."""
    ratings = _ratings(old, new, fit)
    return None if ratings is None else ratings[1] < ratings[0] * _WEAKER_BELOW


def strength_findings(old: Configuration, new: Configuration, fit: ShaftFit) -> Iterator[Finding]:
    ratings = _ratings(old, new, fit)
    if ratings is None:
        yield _not_compared(old, new, fit)
        return
    before, after = ratings
    if is_weaker(old, new, fit):
        with_fit = f" with a {fit} fit" if both_state_fits(old, new) else ""
        message = (
            f"Weaker: its load rating{with_fit} is {format_quantity(after, 'lbf')} against "
            f"{format_quantity(before, 'lbf')}, {1 - after / before:.0%} less."
        )
        yield Finding("interchange.weaker", "warning", message, new.source_of("rating"))
    states_edition = old["rating_edition"] or new["rating_edition"]
    if (states_edition or not both_state_fits(old, new)) and _edition(old) != _edition(new):
        message = (
            f"The ratings are from different editions. Old: {_edition(old)}. "
            f"New: {_edition(new)}. Makers revise their ratings, so part of a difference "
            "may be on paper only."
        )
        yield Finding("interchange.editions", "note", message)


def _edition(unit: Configuration) -> str:
    source = unit.source_of("rating") if unit.catalog.is_reference else unit.catalog.cite(None)
    return unit["rating_edition"] or source


def _not_compared(old: Configuration, new: Configuration, fit: ShaftFit) -> Finding:
    whose, unit = ("the old unit", old) if not comparable_rating(old, fit) else ("this unit", new)
    if unit.catalog.is_reference and unit["rating"]:
        cause = f"the source does not say what life the rating of {whose} is for"
    else:
        cause = f"that of {whose} is not at hand"
    message = f"The load ratings are not compared, as {cause}."
    return Finding("interchange.ratings-not-compared", "note", message)


def loss_findings(old: Original, new: Configuration, losses: tuple[Loss, ...]) -> Iterator[Finding]:
    for loss in losses:
        yield from _findings_for(loss, old, new)
    yield from _other_changes(old, new)
    if old.unit is not None and old.unit.catalog.is_reference:
        yield from _marks_not_compared(old.unit, new)


def _findings_for(loss: Loss, old: Original, new: Configuration) -> Iterator[Finding]:
    def finding(rule: str, message: str, fact: str | None = None) -> Finding:
        source = new.source_of(fact) if fact else None
        severity: Severity = "note" if loss in ("seal", "lock", "caps") else "warning"
        return Finding(f"interchange.{rule}", severity, message, source)

    match loss:
        case "through-shaft":
            message = (
                "It is closed on one side, so the shaft has to end in it. "
                "A shaft that runs through the old unit does not fit."
            )
            yield finding("closes-shaft", message, "caps")
        case "expansion":
            this_one = "is fixed" if new["expansion"] == "no" else "is not known to"
            message = (
                f"The old unit can let the shaft expand, and this one {this_one}. "
                "Unless the shaft's other bearing floats, heat will load both with thrust."
            )
            yield finding("no-expansion", message, "expansion")
        case "location":
            message = "The old unit can hold the shaft in place, and this one lets it float."
            yield finding("no-location", message, "expansion")
        case "spring":
            message = (
                "The old take-up is spring-loaded and this one is rigid: "
                "it neither absorbs shock nor keeps up the tension."
            )
            yield finding("no-spring", message)
        case "split":
            message = (
                "The old bearing is split and this one is not: it has to go on over the shaft end."
            )
            yield finding("not-split", message)
        case "corrosion-resistance":
            message = "The old unit is made to resist corrosion, and this one is not."
            yield finding("not-corrosion-resistant", message)
        case "duty":
            message = f"It is a {new['duty']}-duty unit, and the old one is {old['duty']}-duty."
            yield finding("lighter-duty", message, "duty")
        case "frame-load":
            figures = _against(new["frame_load"], old["frame_load"], "lbf")
            yield finding("weaker-frame", f"Its frame carries less: {figures}.", "frame_load")
        case "speed":
            assert old.unit is not None
            figures = _against(speed_limit(new)[0], speed_limit(old.unit)[0], "rpm")
            yield finding("slower", f"Its speed limit is lower: {figures}.", "max_rpm")
        case "temperature":
            figures = _against(new["max_temperature"], old["max_temperature"], "°F")
            message = f"Its temperature limit is lower: {figures}."
            yield finding("less-heat", message, "max_temperature")
        case "seal" | "lock" | "caps":
            fact = "seal_type" if loss == "seal" else loss
            message = (
                f"Not carried over: {old.facts[fact]} {loss}. "
                f"This unit's {loss}: {new.facts[fact] or 'not known'}."
            )
            yield finding("not-carried", message, fact)
        case "option":
            assert old.unit is not None
            yield from _options_not_carried(old.unit, new)
        case _:
            assert_never(loss)


def _against(new: float | None, old: float | None, unit: str) -> str:
    return f"{cell(new, unit)} against {cell(old, unit)}"


def _options_not_carried(old: Configuration, new: Configuration) -> Iterator[Finding]:
    for name in lost_options(old, new):
        message = f"Not carried over: {old.fields[name]}, {old.meaning_of(name)}."
        source = old.catalog.cite(old.catalog.spec.fields[name].source)
        yield Finding("interchange.not-carried", "warning", message, source)


def _marks_not_compared(old: Configuration, new: Configuration) -> Iterator[Finding]:
    """Another maker's optional marks, which have no counterpart in the new unit's code."""
    reference = old.catalog.spec.reference
    marks = [
        f"{old.fields[name]} ({old.meaning_of(name)})"
        for name in extras_of(old)
        if reference and name != reference.maker_field and old.fields[name]
    ]
    if marks and new.catalog is not old.catalog:
        message = f"Check that this unit has what you need of the old one's {', '.join(marks)}."
        yield Finding("interchange.marks", "warning", message)


def _other_changes(old: Original, new: Configuration) -> Iterator[Finding]:
    if old.unit is None:
        return
    if has_other_element(old, new) and new["element"] == "roller":
        message = (
            "This is a roller unit in place of a ball unit. Rollers need more load to keep from "
            "skidding, and allow less speed: give the duty to check both."
        )
        yield Finding("interchange.other-element", "warning", message)
    elif has_other_element(old, new) and new["element"] == "ball":
        message = (
            "This is a ball unit in place of a roller unit. Balls take less load and shock: "
            "give the duty to check it."
        )
        yield Finding("interchange.other-element", "warning", message)
    if new["spring_loaded"] == "yes" != old["spring_loaded"]:
        message = (
            "This take-up is spring-loaded and the old one is rigid: the shaft gives way under "
            "load, and the spring needs room at the end of the frame."
        )
        yield Finding("interchange.adds-spring", "warning", message, new.source_of("spring_loaded"))
    if not old.unit.needs_floating and new["expansion"] == "no" and new.needs_floating:
        message = "With this unit fixed, its maker wants the shaft's other bearing to float."
        yield Finding("interchange.needs-floating", "note", message, new.catalog.cite(None))
