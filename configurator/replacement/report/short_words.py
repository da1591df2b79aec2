"""The few words that a buyer reads first: whether a unit fits, what to check, and its options."""

from collections.abc import Iterable, Iterator, Sequence

from configurator.lines.configuration import Configuration
from configurator.messages import Bolt, Message, joined
from configurator.replacement.fit.closeness import catalog_range
from configurator.replacement.fit.footprint import SPACINGS, agree, needed_dimensions
from configurator.replacement.fit.grading import Graded, is_bare_ring
from configurator.replacement.fit.mounting import FitFact, mounting_of, mounts_as
from configurator.replacement.losses import LOSS_WORDS, has_other_element, lesser_limits
from configurator.replacement.original import Original
from configurator.replacement.report.fit_findings import packing_of, refused_bolt, shim_for
from configurator.replacement.results import Difference, Loss
from configurator.replacement.wording import SEAT_WORDS, Gap, Span, fit_label
from configurator.results import Finding

# In the order in which they are checked on the machine. The two ends of a slot are one check.
_CHECKS: dict[FitFact, str] = {
    "centre_height": "height {figure}",
    "spacing_min": "holes {figure} apart",
    "inner_spacing": "inner holes {figure} apart",
    "cross_spacing": "rows of holes {figure} apart",
    "bolt_square": "holes on a {figure} square",
    "bolt_circle": "holes on a {figure} circle",
    "pilot_diameter": "pilot {figure}",
    "outside_diameter": "outside diameter {figure}",
    "slot_width": "slots {figure} wide",
    "guide_spacing": "slot floors {figure} apart",
    "travel_length": "travel {figure}",
}
# The warnings, other than losses, that can rule a match out.
_CAUTION_WORDS = {
    "interchange.adds-spring": "spring-loaded",
    "interchange.other-material": "another housing material",
    "interchange.slot-range": "reaches only part of the old slots",
    "interchange.moves": "moves the bearing",
    "interchange.more-room": "needs more room",
    "interchange.less-float": "less room for shaft expansion",
    "interchange.duty-unchecked": "not checked for the duty",
}


def fit_in_a_line(
    old: Original, graded: Graded, differences: Sequence[Difference], rules: Iterable[str]
) -> Message:
    """Whether the unit fits, and what to check. `rules` are those of its findings."""
    fit = graded.mounting
    blocking = joined(_blocking(old, graded, differences), ", ")
    if graded.grade is None:
        return Message("No replacement: {blocking}.", blocking=blocking)
    if graded.unit.part_kind == "housing" != old.part_kind and not blocking:
        return Message("Only a housing: it needs a bearing too.")
    if graded.grade == "same-housing":
        if old["shaft"] == graded.unit["shaft"]:
            return Message("The same housing.")
        return Message("The same housing, for a {shaft} shaft.", shaft=str(graded.unit["shaft"]))
    names: set[FitFact] = {*fit.unproven, *fit.unknown, *(graded.tape_gaps or ())}
    if fit.needs_inferred_slots or fit.has_uncertain_slots or "interchange.slot-range" in rules:
        names.add("spacing_min")
    if graded.grade == "bolt-on":
        opening = Message("Bolts on.")
    elif shim := shim_for(old, graded):
        template = "Needs a {thickness} {packing}."
        opening = Message(template, thickness=Gap(shim), packing=packing_of(shim))
        names.discard("centre_height")
    elif blocking:
        return Message("Does not fit as it is: {blocking}.", blocking=blocking)
    else:
        words = {"likely": "Should fit.", "series": "Said to be equivalent."}
        opening = Message(words.get(graded.grade, "The fit is not known."))
        if not names or _is_in_doubt_as_a_whole(old, graded):
            names.update(needed_dimensions(mounts_as(graded.unit), mounting_of(graded.unit)))
    checks = joined(_checks(old, graded, names), ", ")
    if not checks and not fit.provable:
        checks = Message("how it is held, and where that puts the shaft")
    return (
        Message("{opening} Check: {checks}.", opening=opening, checks=checks) if checks else opening
    )


def _is_in_doubt_as_a_whole(old: Original, graded: Graded) -> bool:
    """Whether the tables may be for another housing, so that no one figure is to blame."""
    is_other = old.is_of_other_material or graded.is_of_other_material
    return is_other or old.has_unexplained_suffix or old.is_stand_in or old.may_be_special


def _blocking(old: Original, graded: Graded, differences: Sequence[Difference]) -> Iterator[str]:
    """The known differences that keep a unit from fitting."""
    for each in differences:
        if not each.mounting or each.name == "spacing_max":
            continue
        if each.name == "bolt_size" and (refused := refused_bolt(old, graded)):
            yield refused
        elif (
            each.name == "pilot_diameter"
            and each.name in graded.mounting.differing
            and not each.change
        ):
            yield "it has a pilot" if each.old is None else "it has no pilot"
        elif each.name == "seat" and each.name in graded.mounting.differing:
            yield f"made for {SEAT_WORDS[graded.unit['seat']]}"
        elif each.old is not None and each.new is not None:
            yield _difference_in_short(each, graded)


def _difference_in_short(each: Difference, graded: Graded) -> str:
    new = mounting_of(graded.unit)
    if each.name == "shaft":
        return f"for a {each.new_text} shaft"
    if each.name in ("kind", "expansion"):
        return f"{each.new}, not {each.old}"
    if each.name == "bolts":
        return f"{new.figures['bolts']:.0f} bolts"
    if each.name == "bolt_size":
        return Message("{bolt} bolts", bolt=Bolt(new.figures["bolt_size"]))
    if each.name == "spacing_min":
        return Message("holes {reach} apart", reach=Span(*(new.figures[end] for end in SPACINGS)))
    if each.name == "centre_height":
        return each.change
    is_pair = each.name == "bolt_circle" and new.figures.get("bolts") == 2
    return joined(["hole spacing" if is_pair else each.label.lower(), each.change])


def _checks(old: Original, graded: Graded, names: set[FitFact]) -> Iterator[str]:
    """Each thing to check, with the new unit's figure, or else with the one that it must have."""
    new = mounting_of(graded.unit)
    figures = {**old.footprint, **new.figures}
    if "bolt_circle" in names and "bolt_square" in figures:
        names = names - {"bolt_circle"} | {"bolt_square"}
    for name, template in _CHECKS.items():
        if name not in names or name == "seat":
            continue
        reach = _spacing_to_check(old, graded) if name == "spacing_min" else None
        if name != "spacing_min" and name in figures:
            reach = figures[name], figures[name]
        if name == "bolt_circle" and figures.get("bolts") == 2:
            template = _CHECKS["spacing_min"]
        yield (
            Message(template, figure=Span(*map(_as_on_a_tape, reach)))
            if reach
            else _plain_label(name, figures.get("bolts"))
        )
    if "bolts" in graded.mounting.unknown and "bolts" in names:
        yield f"{figures['bolts']:.0f} bolts" if "bolts" in figures else "bolt count"
    if "bolt_size" in names or graded.mounting.has_other_bolt_system:
        yield _bolt_check(old, graded)
    if is_bare_ring(old, graded.unit) and graded.mounting.provable:
        yield "ring width and snap ring"
    elif "seat" in graded.mounting.unknown:
        yield "the shape of the seat"


def _as_on_a_tape(inches: float) -> float:
    """A figure that was printed with two decimals, as the sixteenths that it stands for."""
    sixteenths = round(inches * 16) / 16
    is_rounded = round(inches, 2) == inches and agree("length", inches, sixteenths)
    return sixteenths if is_rounded else inches


def _spacing_to_check(old: Original, graded: Graded) -> tuple[float, float] | None:
    """The hole spacings that both units reach, or all that the new one does if that is only one."""
    usable = graded.mounting.usable_spacing
    if usable and not agree("spacing_min", *usable):
        return usable
    new = mounting_of(graded.unit)
    return catalog_range("spacing_min", new) or catalog_range("spacing_min", old.mounting)


def _plain_label(name: FitFact, bolts: float | None) -> str:
    if name == "centre_height":
        return "height"
    return "hole spacing" if name == "bolt_circle" and bolts == 2 else fit_label(name)


def _bolt_check(old: Original, graded: Graded) -> str:
    before, after = old.footprint.get("bolt_size"), graded.unit["bolt_size"]
    if before and (after is None or graded.mounting.has_other_bolt_system):
        is_tapped = "tapped-base" in (old["seat"], graded.unit["seat"])
        template = "that its thread is {bolt}" if is_tapped else "that {bolt} bolts pass"
        return Message(template, bolt=Bolt(before))
    return Message("{bolt} bolts", bolt=Bolt(after)) if after else "bolt size"


def cautions_of(
    old: Original,
    graded: Graded,
    losses: Sequence[Loss],
    rating_lost: float | None,
    findings: Iterable[Finding],
) -> Iterator[str]:
    """What speaks against a unit besides its fit, the gravest first."""
    new = graded.unit
    changes = {
        "seal": new["seal_type"] and f"{new['seal_type']} seal, not {old['seal_type']}",
        "lock": new["lock"] and f"{new['lock']} lock, not {old['lock']}",
    }
    mild = [loss for loss in losses if loss in ("speed", "temperature", "seal", "lock", "caps")]
    yield from (LOSS_WORDS[loss] for loss in losses if loss not in mild)
    if has_other_element(old, new) and new["element"]:
        yield f"{new['element']}s, not {old.element}s"
    if rating_lost:
        yield f"{rating_lost:.0%} weaker"
    yield from (_CAUTION_WORDS[each.rule] for each in findings if each.rule in _CAUTION_WORDS)
    yield from (changes.get(loss) or LOSS_WORDS[loss] for loss in mild)
    yield from (limit.words for limit in lesser_limits(old, graded))


def options_in_words(unit: Configuration) -> Iterator[str]:
    """Each mark by which the code differs from that of the plain unit, with its meaning."""
    form, reference = unit.form, unit.catalog.spec.reference
    for name in form.fields_with("seal", "choice", "extra", "follows"):
        mark, plain = unit.fields[name], form.defaults.get(name, form.domains[name][0])
        if mark in ("", plain) or (reference and name == reference.maker_field):
            continue
        # The number of bolts and the expansion type are no options, as the old unit decides them.
        without = unit.replace(**{name: plain})
        is_option = (without["bolts"], without["expansion"]) == (unit["bolts"], unit["expansion"])
        if is_option and (meaning := unit.known_meaning_of(name)):
            yield Message("{mark}: {meaning}", mark=mark, meaning=meaning)
