"""The summary of a checked list for programs: its counts, and the rows that matter most."""

import heapq
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from configurator.checking.verdict import Described, OtherMaker, Verdict
from configurator.frozen_dict import FrozenDict
from configurator.lists.answers import GROUPS, Group, Result
from configurator.lists.listing import Entry, Listing
from configurator.results import Finding, Status

_ROWS_IN_A_SUMMARY = 1000
_LONGEST_ECHO = 200


@dataclass(frozen=True, slots=True)
class SummaryRow:
    row: int
    input: str
    status: Status
    line: str | None
    code: str | None
    findings: tuple[Finding, ...]
    suggestions: tuple[str, ...]
    duplicate_of: int | None
    needs_a_look: bool
    group: Group
    other_maker: OtherMaker | None
    described: Described | None = None


@dataclass(frozen=True, slots=True)
class Summary:
    """Of a long list, `rows` holds a part: first those that need a look, and then the units.

    `groups` counts our units, other makers' units and everything else. `described` counts the
    rows among the last that name a mounted unit without a code that we read.
    """

    sheet: str | None
    column: str | None
    total: int
    statuses: Mapping[str, int]
    duplicates: int
    findings: tuple[Finding, ...]
    rows: tuple[SummaryRow, ...]
    groups: Mapping[Group, int]
    described: int = 0


def summary_of(listing: Listing[Result], entries: Iterable[Entry[Verdict]]) -> Summary:
    """Go through the listing's `entries`, and sum them up."""

    def rows() -> Iterator[SummaryRow]:
        for number, _, found, first in entries:
            if found is not None:
                verdict = found.result
                yield SummaryRow(
                    row=number,
                    input=verdict.input[:_LONGEST_ECHO],
                    status=verdict.status,
                    line=verdict.line,
                    code=verdict.code,
                    findings=verdict.findings,
                    suggestions=verdict.suggestions,
                    duplicate_of=first,
                    needs_a_look=found.warned or verdict.status not in ("valid", "unknown"),
                    group=found.group or "other",
                    other_maker=verdict.other_maker,
                    described=verdict.described,
                )

    kept = heapq.nsmallest(_ROWS_IN_A_SUMMARY, rows(), key=_importance)
    tally = listing.tally
    return Summary(
        sheet=listing.table.sheet,
        column=listing.column,
        total=tally.rows,
        statuses=FrozenDict(tally.statuses.most_common()),
        duplicates=tally.duplicates,
        findings=listing.findings,
        rows=tuple(sorted(kept, key=lambda each: each.row)),
        groups=FrozenDict({group: tally.groups[group] for group in GROUPS}),
        described=tally.described,
    )


def _importance(row: SummaryRow) -> tuple[bool, bool, int]:
    return not row.needs_a_look, row.group == "other" and not row.described, row.row
