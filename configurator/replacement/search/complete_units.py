"""Offer a complete unit for an insert or a housing, since another maker's part may not seat."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from configurator.catalog.vocabulary import Kind
from configurator.datasheet.spares import units_made_with
from configurator.lines.configuration import Configuration
from configurator.messages import Message, listed
from configurator.replacement.fit.mounting import mounts_as
from configurator.replacement.original import Original
from configurator.replacement.results import Match
from configurator.replacement.search.ranking import ranked, to_matches
from configurator.replacement.search.variants import ReplacementSearch
from configurator.replacement.wording import SEAT_NOT_PROVEN, match_finding
from configurator.results import Finding

# The housings in which most inserts are found, each with its number of bolts.
_USUAL_HOUSINGS: tuple[tuple[Kind, int | None], ...] = (
    ("pillow-block", 2),
    ("flange", 4),
    ("flange", 2),
    ("piloted-flange", 4),
    ("take-up", None),
)


def needs_a_housing(old: Original) -> bool:
    """Whether it is an insert that seats in a housing of its own maker's design."""
    return old.unit is not None and mounts_as(old) == "insert"


def complete_units(search: ReplacementSearch, insert: Configuration) -> Iterator[Match]:
    """The best unit of ours for each usual housing that the insert may be in."""
    for host in _hosts(search.old, insert):
        found = replace(search, old=host).valid_candidates()
        # Without a housing to compare with, the number of bolts is all that tells them apart.
        usable = [u for u in found if u.passes and "bolts" not in u.graded.mounting.differing]
        for best in to_matches(ranked(host, usable, search.duty)[:1], search.duty):
            yield _for_an_insert(
                best, host.unit.code if host.unit and host.unit is not insert else None
            )


def _hosts(old: Original, insert: Configuration) -> list[Original]:
    """The units that the insert makes, or else the insert itself in a housing of each kind."""
    hosts = [Original(unit).made_of(old.material) for unit in _usual(units_made_with(insert))]
    unseated = {**old.given, "seat": None, "outside_diameter": None}
    return hosts or [
        replace(old, given={**unseated, "kind": kind, "bolts": float(bolts)})
        for kind, bolts in _USUAL_HOUSINGS[:3]
        if bolts
    ]


def _usual(units: Iterable[Configuration]) -> list[Configuration]:
    """The first unit in each usual housing."""
    first: dict[object, Configuration] = {}
    for unit in units:
        first.setdefault((unit["kind"], unit.number("bolts")), unit)
    return [first[housing] for housing in _USUAL_HOUSINGS if housing in first]


def _for_an_insert(match: Match, host: str | None) -> Match:
    """The user has not said which housing the insert is in, so no fit is claimed."""
    template = (
        "A complete unit, in place of {host}. {summary}" if host else "A complete unit. {summary}"
    )
    return replace(
        match,
        grade="near",
        summary=Message(template, host=host, summary=match.summary),
        findings=tuple(each for each in match.findings if each.rule != "interchange.likely"),
        in_place_of=host,
        compared=True,
    )


def part_findings(old: Original, matches: Iterable[Match]) -> Iterator[Finding]:
    """What to know when the old part is only an insert or only a housing."""
    if old.unit is None:
        return
    if old.part_kind == "housing":
        template = (
            "This is a housing without its bearing. {not_proven} So the matches are complete "
            "units, for its usual shaft of {shaft}."
        )
        shaft = str(old["shaft"])
        yield match_finding(
            "seat-not-proven", "warning", template, not_proven=SEAT_NOT_PROVEN, shaft=shaft
        )
    elif needs_a_housing(old):
        if old.is_another_makers:
            codes = [each.code for each in matches if each.outline.kind != "insert"]
            offer = "Replace the housing too, with {codes}, or give the whole unit's code."
        else:
            codes = [each.code for each in _usual(units_made_with(old.unit))]
            offer = "It is made for its own maker's units, such as {codes}."
        template = "This is an insert without a housing. {not_proven} " + (offer if codes else "")
        yield match_finding(
            "seat-not-proven",
            "warning",
            template.strip(),
            not_proven=SEAT_NOT_PROVEN,
            codes=listed(codes, "or"),
        )
