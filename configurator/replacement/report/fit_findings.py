"""Say why a match has its grade, and what to measure before ordering it."""

from collections.abc import Iterable, Iterator, Mapping

from configurator.catalog.facts import TERMS, MountingFact
from configurator.datasheet.figures import EVIDENCE_WORDS
from configurator.quantities import format_bolt
from configurator.replacement.fit.closeness import catalog_range
from configurator.replacement.fit.footprint import HOLE_TOLERANCE, SPACINGS, agree, surely_passes
from configurator.replacement.fit.grading import Graded
from configurator.replacement.fit.mounting import FIT_FACTS, FitFact, mounting_of
from configurator.replacement.fit.pairings import SeriesLink
from configurator.replacement.original import Original
from configurator.replacement.report.differences import SEAT_WORDS
from configurator.replacement.report.wording import amount_of, in_inches_and_mm, span
from configurator.results import Finding

# Thicker packing than this is a plate that has to be made, in inches.
_THICKEST_SHIM = 1 / 2


def fit_findings(old: Original, graded: Graded) -> Iterator[Finding]:
    new, fit = graded.unit, graded.mounting
    if graded.grade == "likely":
        yield likely_finding(old, graded)
    if graded.tape_gaps:
        yield _tape_error(graded, graded.tape_gaps)
    if graded.link is not None:
        yield from _pairing(graded, graded.link)
    elif graded.grade == "series" and not old.is_stand_in:
        message = (
            "Both makers name the same footprint, but one prints no dimensions for it. "
            "Measure before you order."
        )
        yield Finding("interchange.series", "warning", message, new.source_of("pattern"))
    if graded.grade == "near" and not fit.provable:
        message = "The catalogs' figures do not show how this kind of unit is seated."
        yield Finding("interchange.seat-unknown", "warning", message)
    if "seat" in fit.differing and old.unit is not None:
        message = (
            f"It does not mount in the old unit's place, whatever its size: it is made for "
            f"{SEAT_WORDS[new['seat']]}, and the old one for {SEAT_WORDS[old['seat']]}."
        )
        yield Finding("interchange.other-seat", "warning", message, new.source_of("seat"))
    if fit.usable_spacing and graded.grade != "same-housing" and not graded.tape_gaps:
        yield from _slot_range(old, graded, fit.usable_spacing)
    if thickness := shim_for(old, graded):
        yield _shim(graded, thickness)
    if fit.has_other_bolt_system:
        yield _bolt_system(old, graded)
    if old.mounting.has_uncertain_slots and "spacing_min" in mounting_of(new).figures:
        message = (
            "The length of the old unit's slots depends on who made it, so its holes are taken "
            "to be at their nominal spacing. Measure them; --bolt-spacing settles it."
        )
        yield Finding("interchange.slots-uncertain", "warning", message)


def _tape_error(graded: Graded, gaps: Mapping[MountingFact, float]) -> Finding:
    mounting, compared = mounting_of(graded.unit), []
    for name, gap in gaps.items():
        if not agree(name, 0, gap) and (reach := catalog_range(name, mounting)):
            compared.append(f"its {fit_label(name)} is {span(reach)}, {amount_of(gap)} away")
    message = (
        f"The measurements are taken to be a little out: {'; '.join(compared)}. "
        "If they are exact, this is another housing."
    )
    return Finding("interchange.within-tolerance", "warning", message)


def _pairing(graded: Graded, link: SeriesLink) -> Iterator[Finding]:
    if graded.grade == "series":
        paired = (
            "the two units" if link.by_way_of is None else f"them by way of {link.by_way_of.code}"
        )
        message = (
            f"A series table pairs {paired}. No known dimension differs, but too few are known "
            "to show a fit. Measure before you order."
        )
        yield Finding("interchange.series", "warning", message, link.source)
    elif graded.is_paired and graded.mounting.differing:
        labels = dict.fromkeys(fit_label(name) for name in graded.mounting.differing)
        message = f"A series table pairs the two units, but they differ in: {', '.join(labels)}."
        yield Finding("interchange.pairing-differs", "warning", message, link.source)


def _bolt_system(old: Original, graded: Graded) -> Finding:
    new, source = mounting_of(graded.unit), graded.unit.source_of("bolt_size")
    before, after = old.footprint["bolt_size"], new.figures["bolt_size"]
    sizes = f"It is made for {format_bolt(after)} bolts and the old unit for {format_bolt(before)}."
    if surely_passes(before, after, new.hole):
        message = f"{sizes} Both pass its holes, but the threads differ: keep the machine's bolts."
        return Finding("interchange.bolt-system", "note", message, source)
    message = (
        f"{sizes} Both pass the old unit's holes, but the size of this one's is not known. Check "
        "that the machine's bolts pass them, above all if they screw into tapped holes."
    )
    return Finding("interchange.bolt-system", "warning", message, source)


def shim_for(old: Original, graded: Graded) -> float | None:
    """The packing that a lower unit needs. A tape measure is too coarse to give its thickness."""
    return graded.mounting.shim if graded.grade == "near" and old.unit is not None else None


def _shim(graded: Graded, thickness: float) -> Finding:
    packing = "shim" if thickness <= _THICKEST_SHIM else "spacer plate"
    unknown = dict.fromkeys(fit_label(name) for name in graded.mounting.unknown)
    message = (
        f"A {packing} {in_inches_and_mm(thickness)} thick under the whole base brings the shaft to "
        "its old height, and nothing else known of the mounting differs. The bolts must be that "
        "much longer."
    )
    if unknown:
        message += f" Still to check: {', '.join(unknown)}."
    return Finding("interchange.shim", "note", message, graded.unit.source_of("centre_height"))


def _slot_range(old: Original, graded: Graded, usable: tuple[float, float]) -> Iterator[Finding]:
    """Warn if the machine's holes may lie in a part of the old slots that the new ones miss."""
    least, most = (old.footprint[name] for name in SPACINGS)
    if old.is_another_makers and old.mounting.slot_reach and "spacing_min" not in old.given:
        yield from _beyond_nominal(old.mounting.slot_reach, graded)
    if agree("spacing_min", least, usable[0]) and agree("spacing_max", most, usable[1]):
        return
    message = (
        f"It fits only holes {span(usable)} apart, and the old slots reach further. "
        "Measure the holes; --bolt-spacing settles it."
    )
    reach = mounting_of(graded.unit).slot_reach
    if reach and not graded.mounting.needs_inferred_slots:
        message = (
            f"It is printed for holes {span(usable)} apart, and the old slots reach further. Its "
            f"own are inferred to reach {span(reach)}. "
            "Measure the holes; --bolt-spacing settles it."
        )
    source = graded.unit.source_of("spacing_min")
    yield Finding("interchange.slot-range", "warning", message, source)


def _beyond_nominal(old_reach: tuple[float, float], graded: Graded) -> Iterator[Finding]:
    """The fit is judged at the old unit's one printed spacing, but its slots allow others."""
    reach = catalog_range("spacing_min", mounting_of(graded.unit))
    if reach and max(reach[0] - old_reach[0], old_reach[1] - reach[1]) > HOLE_TOLERANCE:
        message = (
            f"The old slots are inferred to reach holes {span(old_reach)} apart, and this unit "
            f"takes only {span(reach)}. Measure the holes; --bolt-spacing settles it."
        )
        yield Finding("interchange.slot-range", "warning", message)


def likely_finding(old: Original, graded: Graded) -> Finding:
    sentences = ["Likely to fit, but not proven.", *_doubts(old, graded), _to_check(graded)]
    return Finding("interchange.likely", "warning", " ".join(sentences))


def fit_label(name: FitFact) -> str:
    if name == "bolts":
        return "bolt count"
    return "hole spacing" if name in SPACINGS else TERMS[name].label.lower()


def _doubts(old: Original, graded: Graded) -> Iterator[str]:
    fit, new = graded.mounting, mounting_of(graded.unit)
    of_old = [old.mounting.unproven[name] for name in fit.unproven if name in old.mounting.unproven]
    of_new = [new.unproven[name] for name in fit.unproven if name in new.unproven]
    if of_old or of_new:
        whose = "the old unit" if of_old else "this unit"
        if of_old and of_new:
            whose = "both units"
        words = " or ".join(dict.fromkeys(EVIDENCE_WORDS[each] for each in (*of_old, *of_new)))
        yield f"Some figures of {whose} are {words}."
    if fit.unknown:
        yield f"Nothing shows that they agree in {_named(fit.unknown)}."
    if fit.needs_inferred_slots and new.slot_reach:
        yield f"Its slots are only inferred to reach holes {span(new.slot_reach)} apart."
    if graded.tape_gaps:
        yield "The measurements agree only within the tolerance."
    elif old.has_unexplained_suffix or fit.proven:
        yield "An unexplained suffix may change the housing."
    if fit.has_uncertain_slots:
        yield "The length of the slots is not known."
    if fit.has_other_bolt_system:
        yield "One unit is for metric bolts and the other for inch bolts."


def _to_check(graded: Graded) -> str:
    fit = graded.mounting
    names: set[FitFact] = {*fit.unproven, *fit.unknown, *(graded.tape_gaps or ())}
    if fit.needs_inferred_slots or fit.has_uncertain_slots:
        names.add("spacing_min")
    if fit.has_other_bolt_system:
        names.add("bolt_size")
    figures = _named(name for name in FIT_FACTS if name in names) if names else "mounting"
    return f"Before you order, compare the {figures} on the machine with the maker's drawing."


def _named(names: Iterable[FitFact]) -> str:
    *others, last = dict.fromkeys(map(fit_label, names))
    return f"{', '.join(others)} and {last}" if others else last
