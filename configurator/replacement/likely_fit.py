"""Say what keeps a likely fit from being proven, and what to measure because of it."""

from collections.abc import Iterable, Iterator

from configurator.catalog.facts import TERMS
from configurator.datasheet.figures import EVIDENCE_WORDS
from configurator.replacement.footprint import SPACINGS
from configurator.replacement.grading import Graded
from configurator.replacement.mounting import FIT_FACTS, FitFact, mounting_of
from configurator.replacement.original import Original
from configurator.replacement.wording import span
from configurator.results import Finding


def likely_finding(old: Original, graded: Graded) -> Finding:
    sentences = ["Likely to fit, but not proven.", *_doubts(old, graded), _to_check(graded)]
    return Finding("interchange.likely", "warning", " ".join(sentences))


def label_of(name: FitFact) -> str:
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
    *others, last = dict.fromkeys(map(label_of, names))
    return f"{', '.join(others)} and {last}" if others else last
