"""Find a unit that has lost its tag, from what a tape measure shows."""

from collections.abc import Iterator
from dataclasses import replace

from configurator.replacement.closeness import Closeness, with_figures_of
from configurator.replacement.differences import outline_of
from configurator.replacement.grading import Graded, grade
from configurator.replacement.measured import shafts_within
from configurator.replacement.next_measurements import next_measurements
from configurator.replacement.ranking import ranked, to_matches
from configurator.replacement.results import Interchange, Match, Unsearched
from configurator.replacement.search import Candidate, Search
from configurator.replacement.summary import left_out_findings
from configurator.replacement.wording import in_both_units
from configurator.results import Finding

_MOST_NEAREST = 5


def answer_from_measurements(search: Search, limit: int | None) -> Interchange:
    old = search.old
    found = ranked(search, search.valid_candidates())
    has_lengths = bool(set(old.footprint) - {"bolts"})
    agreeing = [each for each in found if search.agrees(each)]
    # A unit with no figure for any measured length is neither a match nor ruled out.
    unknown = [each for each in agreeing if not _is_measured(each)]
    fitting = _allowing_for_the_tape(search, [each for each in agreeing if _is_measured(each)])
    passing = [each for each in fitting if each.passes]
    matches = to_matches(search, passing)
    rejected = to_matches(search, [each for each in fitting if not each.passes])
    unconfirmed: tuple[Match, ...] = ()
    if old["expansion"] == "yes" and has_lengths:
        floating = ranked(search, search.unconfirmed_candidates())
        usable = [each for each in floating if each.passes and _is_measured(each)]
        unconfirmed = to_matches(search, list(filter(search.agrees, usable)))
    open_candidates = passing if has_lengths else [each for each in unknown if each.passes]
    is_miss = not (fitting or unconfirmed) if has_lengths else not agreeing
    answer = Interchange(
        input=None,
        status=None,
        matches=matches[: limit or None],
        outline=outline_of(old),
        total=len(matches),
        unconfirmed=unconfirmed,
        rejected=rejected,
        uncompared=() if has_lengths else to_matches(search, open_candidates),
        tolerance_in=search.tolerance,
        measure_next=next_measurements(old, [each.graded.unit for each in open_candidates]),
        nearest=_nearest(search, found) if is_miss else (),
        unsearched=_unsearched(unknown) if has_lengths else (),
    )
    findings = (
        *old.findings,
        *_findings(search, answer),
        *left_out_findings(rejected, unconfirmed),
    )
    return replace(answer, findings=findings)


def _is_measured(candidate: Candidate) -> bool:
    """Whether a length of the housing could be checked. Many housings take one size of bolt."""
    gaps = candidate.closeness.gaps if candidate.closeness else {}
    return bool(set(gaps) - {"bolt_size"}) or (
        bool(gaps) and set(candidate.old.footprint) <= {"bolts", "bolt_size"}
    )


def _allowing_for_the_tape(search: Search, agreeing: list[Candidate]) -> list[Candidate]:
    """Grade the closest housings, which come first, as if the tape were a little out.

    The others keep their difference, as a closer housing explains the measurements better. So does
    one that is out by the whole tolerance, which by default is the step from one size to the next.
    """
    closest = agreeing[0].closeness if agreeing else None
    regraded = []
    for each in agreeing:
        graded, closeness = each.graded, each.closeness
        if closeness and closest and _is_tape_error(graded, closeness, closest, search.tolerance):
            graded = grade(with_figures_of(each.old, graded.unit, closeness), graded.unit)
            if graded.grade == "bolt-on":
                graded = graded._replace(grade="likely")
            graded = graded._replace(tape_gaps=closeness.gaps)
        regraded.append(each._replace(graded=graded))
    return ranked(search, regraded)


def _is_tape_error(
    graded: Graded, closeness: Closeness, closest: Closeness, tolerance: float
) -> bool:
    # A bolt's size is read from the bolt itself, so another size is a real difference.
    if not graded.mounting.differing or "bolt_size" in graded.mounting.differing:
        return False
    return closeness.is_as_close_as(closest) and round(closeness.largest_gap or 0, 6) < tolerance


def _nearest(search: Search, found: list[Candidate]) -> tuple[Match, ...]:
    """The closest housings. A tape can also misread the shaft, so close shafts are tried too."""
    old, candidates = search.old, list(found)
    for shaft in shafts_within(old, search.tolerance):
        on_shaft = replace(search, old=replace(old, given={**old.given, "shaft": shaft}))
        for each in filter(on_shaft.agrees, on_shaft.valid_candidates()):
            as_measured = replace(each.old, given={**each.old.given, "shaft": old["shaft"]})
            candidates.append(each._replace(old=as_measured))
    has_lengths = bool(set(old.footprint) - {"bolts"})
    misses = [
        each._replace(graded=each.graded._replace(grade="near"))
        for each in candidates
        if each.passes and (_is_measured(each) or not has_lengths)
    ]
    return to_matches(search, ranked(search, misses)[:_MOST_NEAREST])


def _unsearched(candidates: list[Candidate]) -> tuple[Unsearched, ...]:
    codes: dict[tuple[str, str], list[str]] = {}
    for unit in (each.graded.unit for each in candidates):
        codes.setdefault((unit.catalog.id, unit.catalog.spec.name), []).append(unit.code)
    return tuple(Unsearched(line, name, tuple(each)) for (line, name), each in codes.items())


def _findings(search: Search, answer: Interchange) -> Iterator[Finding]:
    old, tolerance = search.old, in_both_units(search.tolerance)
    if answer.matches:
        floating = "" if old["expansion"] == "yes" else "; for a floating unit add --expansion"
        message = (
            f"These units are within {tolerance} of the measurements, the closest first. "
            f"Measuring cannot tell the seal, the rating, or balls from rollers{floating}."
        )
        yield Finding("interchange.measured", "note", message)
    elif answer.uncompared:
        message = "The bore and the kind of housing do not show a fit. "
        if answer.measure_next:
            message += f"Check the {answer.measure_next[0].label.lower()} next."
        else:
            codes = ", ".join(each.code for each in answer.uncompared)
            message += f"Compare the mounting with that of {codes}."
        yield Finding("interchange.uncompared", "error", message)
    elif answer.rejected:
        yield Finding("interchange.none", "error", "Every unit that was found fails the duty.")
    elif not answer.unconfirmed:
        message = f"No unit{search.where} for a {old['shaft']} shaft is within {tolerance} of this."
        if answer.nearest:
            message += " Measure again, and compare with the nearest."
        yield Finding("interchange.none", "error", message)
    if answer.unsearched:
        lines = "; ".join(f"{each.name} ({', '.join(each.codes)})" for each in answer.unsearched)
        message = f"Not searched, as these dimensions of theirs are not at hand: {lines}."
        yield Finding("interchange.unsearched", "note", message)
