"""Say why a match has its grade, and what to measure before ordering it."""

from collections.abc import Iterator, Mapping

from configurator.catalog.facts import MountingFact
from configurator.datasheet.figures import EVIDENCE_WORDS
from configurator.messages import Bolt, InputName, Message, joined, listed
from configurator.replacement.fit.closeness import catalog_range
from configurator.replacement.fit.footprint import HOLE_TOLERANCE, SPACINGS, agree, surely_passes
from configurator.replacement.fit.grading import Graded, is_bare_ring
from configurator.replacement.fit.mounting import mounting_of
from configurator.replacement.fit.pairings import SeriesLink
from configurator.replacement.original import Original
from configurator.replacement.wording import (
    SEAT_NOT_PROVEN,
    SEAT_WORDS,
    Gap,
    Span,
    fit_label,
    match_finding,
)
from configurator.results import Finding

# Thicker packing than this is a plate that has to be made, in inches.
_THICKEST_SHIM = 1 / 2
_MEASURE_THE_HOLES = Message("Measure the holes, and give {it}.", it=InputName("bolt_spacing"))


def fit_findings(old: Original, graded: Graded) -> Iterator[Finding]:
    new, fit = graded.unit, graded.mounting
    if graded.grade == "likely":
        why = joined(_doubts(old, graded))
        yield match_finding("not-proven", "note", "The fit is not proven. {why}", why=why)
    if graded.tape_gaps:
        yield _tape_error(graded, graded.tape_gaps)
    if graded.link is not None:
        yield from _pairing(graded, graded.link)
    elif graded.grade == "series" and not old.is_stand_in:
        template = (
            "Both makers name the same footprint, but one prints no dimensions for it. "
            "Measure before you order."
        )
        yield match_finding("series", "warning", template, new.source_of("pattern"))
    if graded.grade == "near" and not fit.provable:
        yield _seat_unknown(graded)
    if "seat" in fit.differing and old.unit is not None:
        yield match_finding(
            "other-seat",
            "warning",
            "It does not mount in the old unit's place, whatever its size: it is made for {new}, "
            "and the old one for {old}.",
            new.source_of("seat"),
            old=SEAT_WORDS[old["seat"]],
            new=SEAT_WORDS[new["seat"]],
        )
    if fit.usable_spacing and graded.grade != "same-housing" and not graded.tape_gaps:
        yield from _slot_range(old, graded, fit.usable_spacing)
    if thickness := shim_for(old, graded):
        yield _shim(graded, thickness)
    if fit.has_other_bolt_system:
        yield _bolt_system(old, graded)
    if refused := refused_bolt(old, graded):
        source = new.source_of("bolt_hole" if new["bolt_hole"] else "bolt_or_hole")
        yield match_finding(
            "bolt-refused", "warning", "The bolts differ: {how}.", source, how=refused
        )
    if old.mounting.has_uncertain_slots and "spacing_min" in mounting_of(new).figures:
        template = "The length of the old unit's slots depends on who made it. {measure}"
        yield match_finding("slots-uncertain", "warning", template, measure=_MEASURE_THE_HOLES)


def _doubts(old: Original, graded: Graded) -> Iterator[str]:
    fit, new = graded.mounting, mounting_of(graded.unit)
    of_old = [old.mounting.unproven[name] for name in fit.unproven if name in old.mounting.unproven]
    of_new = [new.unproven[name] for name in fit.unproven if name in new.unproven]
    if of_old or of_new:
        whose = "both units" if of_old and of_new else "the old unit" if of_old else "this unit"
        words = " or ".join(dict.fromkeys(EVIDENCE_WORDS[each] for each in (*of_old, *of_new)))
        yield f"Some figures of {whose} are {words}."
    if fit.unknown:
        labels = listed(dict.fromkeys(map(fit_label, fit.unknown)))
        yield f"Nothing shows that they agree in {labels}."
    if fit.needs_inferred_slots and new.slot_reach:
        reach = Span(*new.slot_reach)
        yield Message("Its slots are only inferred to reach holes {reach} apart.", reach=reach)
    if graded.tape_gaps:
        yield "The measurements agree only within the tolerance."
    elif old.is_of_other_material or graded.is_of_other_material:
        yield "A housing in another material may differ from the tables."
    elif is_bare_ring(old, graded.unit):
        yield "The width of the outer ring and any snap ring must suit the housing too."
    elif old.has_unexplained_suffix or fit.proven:
        yield "An unexplained suffix may change the housing."
    if fit.has_uncertain_slots:
        yield "The length of the slots is not known."
    if fit.has_other_bolt_system:
        yield "One unit is for metric bolts and the other for inch bolts."


def _seat_unknown(graded: Graded) -> Finding:
    template = "The catalogs' figures do not show how this kind of unit is seated."
    if graded.unit["kind"] == "insert":
        template = SEAT_NOT_PROVEN
    return match_finding("seat-unknown", "warning", template)


def _tape_error(graded: Graded, gaps: Mapping[MountingFact, float]) -> Finding:
    mounting = mounting_of(graded.unit)
    compared = [
        Message(
            "its {label} is {reach}, {gap} away",
            label=fit_label(name),
            reach=Span(*reach),
            gap=Gap(gap),
        )
        for name, gap in gaps.items()
        if not agree(name, 0, gap) and (reach := catalog_range(name, mounting))
    ]
    template = (
        "The measurements are taken to be a little out: {compared}. "
        "If they are exact, this is another housing."
    )
    return match_finding("within-tolerance", "warning", template, compared=joined(compared, "; "))


def _pairing(graded: Graded, link: SeriesLink) -> Iterator[Finding]:
    if graded.grade == "series":
        template = (
            "{link} No known dimension differs, but too few are known to show a fit. "
            "Measure before you order."
        )
        words = "A series table pairs the two units."
        if link.by_way_of:
            words = f"Both units correspond to {link.by_way_of.code}."
        yield match_finding("series", "warning", template, link.source, link=words)
    elif graded.is_paired and graded.mounting.differing:
        labels = ", ".join(dict.fromkeys(map(fit_label, graded.mounting.differing)))
        template = "A series table pairs the two units, but they differ in: {labels}."
        yield match_finding("pairing-differs", "warning", template, link.source, labels=labels)


def _bolt_system(old: Original, graded: Graded) -> Finding:
    new, source = mounting_of(graded.unit), graded.unit.source_of("bolt_size")
    before, after = old.footprint["bolt_size"], new.figures["bolt_size"]
    sizes = Message(
        "It is made for {new} bolts and the old unit for {old}.", old=Bolt(before), new=Bolt(after)
    )
    if surely_passes(before, after, new.hole):
        template = "{sizes} Both pass its holes, but the threads differ: keep the machine's bolts."
        return match_finding("bolt-system", "note", template, source, sizes=sizes)
    template = (
        "{sizes} The size of its holes is not known. Check that the machine's {old} bolts pass "
        "them, above all if they screw into tapped holes."
    )
    return match_finding("bolt-system", "warning", template, source, sizes=sizes, old=Bolt(before))


def refused_bolt(old: Original, graded: Graded) -> Message | None:
    """How the bolts differ, where only a bound is known for one of them."""
    sides = old.mounting, mounting_of(graded.unit)
    before, after = (side.figures.get("bolt_size") for side in sides)
    if "bolt_size" not in graded.mounting.differing or (before and after):
        return None
    bound = sides[1] if before else sides[0]
    most = Span(bound.hole or bound.bolt_or_hole or 0)
    if before:
        return Message("{bolt} bolts do not pass (at most {most})", bolt=Bolt(before), most=most)
    return Message(
        "made for {bolt} bolts (the old ones: at most {most})", bolt=Bolt(after or 0), most=most
    )


def shim_for(old: Original, graded: Graded) -> float | None:
    """The packing that a lower unit needs. A tape measure is too coarse to give its thickness."""
    return graded.mounting.shim if graded.grade == "near" and old.unit is not None else None


def packing_of(thickness: float) -> str:
    return "shim" if thickness <= _THICKEST_SHIM else "spacer plate"


def _shim(graded: Graded, thickness: float) -> Finding:
    return match_finding(
        "shim",
        "note",
        "A {packing} {thickness} thick under the whole base brings the shaft to its old height, "
        "and nothing else known of the mounting differs. The bolts must be that much longer.",
        graded.unit.source_of("centre_height"),
        packing=packing_of(thickness),
        thickness=Gap(thickness, with_mm=True),
    )


def _slot_range(old: Original, graded: Graded, usable: tuple[float, float]) -> Iterator[Finding]:
    """Warn if the machine's holes may lie in a part of the old slots that the new ones miss."""
    new = mounting_of(graded.unit)
    if old.is_another_makers and (old_reach := old.mounting.slot_reach):
        # The fit is judged at the old unit's one printed spacing, but its slots allow others.
        reach = catalog_range("spacing_min", new)
        if reach and max(reach[0] - old_reach[0], old_reach[1] - reach[1]) > HOLE_TOLERANCE:
            yield match_finding(
                "slot-range",
                "warning",
                "The old slots are inferred to reach holes {old} apart, and this unit takes only "
                "{new}. {measure}",
                old=Span(*old_reach),
                new=Span(*reach),
                measure=_MEASURE_THE_HOLES,
            )
    least, most = (old.footprint[name] for name in SPACINGS)
    if agree("spacing_min", least, usable[0]) and agree("spacing_max", most, usable[1]):
        return
    template = "It fits only holes {usable} apart, and the old slots reach further. {measure}"
    if new.slot_reach and not graded.mounting.needs_inferred_slots:
        template = (
            "It is printed for holes {usable} apart, and the old slots reach further. Its own are "
            "inferred to reach {reach}. {measure}"
        )
    yield match_finding(
        "slot-range",
        "warning",
        template,
        graded.unit.source_of("spacing_min"),
        usable=Span(*usable),
        reach=Span(*(new.slot_reach or usable)),
        measure=_MEASURE_THE_HOLES,
    )
