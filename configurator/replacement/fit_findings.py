"""Say why a match has its grade, and what to measure before ordering it."""

from collections.abc import Iterator

from configurator.catalog.facts import TERMS
from configurator.datasheet.figures import EVIDENCE_WORDS
from configurator.replacement.differences import SEAT_WORDS, span
from configurator.replacement.footprint import SPACINGS, agree
from configurator.replacement.grading import Graded
from configurator.replacement.mounting import mounting_of
from configurator.replacement.original import Original
from configurator.results import Finding


def fit_findings(old: Original, graded: Graded) -> Iterator[Finding]:
    new, fit = graded.unit, graded.mounting
    if graded.grade == "likely":
        message = (
            f"Likely to fit, but not proven: {'; '.join(_doubts(old, graded))}. "
            "Check that before you order."
        )
        yield Finding("interchange.likely", "warning", message)
    if graded.grade == "series" and not old.is_stand_in:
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
    if fit.usable_spacing and graded.grade != "same-housing":
        yield from _slot_range(old, graded, fit.usable_spacing)


def _doubts(old: Original, graded: Graded) -> Iterator[str]:
    """What keeps a likely fit from being proven."""
    fit, new = graded.mounting, mounting_of(graded.unit)
    for whose, side in (("the old unit", old.mounting), ("this unit", new)):
        by_evidence: dict[str, list[str]] = {}
        for name in fit.unproven:
            if name in side.unproven:
                label = "hole spacing" if name in SPACINGS else TERMS[name].label.lower()
                by_evidence.setdefault(EVIDENCE_WORDS[side.unproven[name]], []).append(label)
        for word, labels in by_evidence.items():
            yield f"for {whose}, {word}: {', '.join(dict.fromkeys(labels))}"
    if fit.needs_inferred_slots and new.slot_reach:
        yield f"that its slots reach holes {span(new.slot_reach)} apart is inferred"
    for name in fit.unknown:
        yield f"the {TERMS[name].label.lower()} is not known"


def _slot_range(old: Original, graded: Graded, usable: tuple[float, float]) -> Iterator[Finding]:
    """Warn if the machine's holes may lie in a part of the old slots that the new ones miss."""
    least, most = (old.footprint[name] for name in SPACINGS)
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
