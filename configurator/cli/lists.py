"""What `--file` does in every command: show progress, save the output and print a summary."""

import os
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import NoReturn

import typer

from configurator.checking.verdict import Verdict
from configurator.cli.flags import Common
from configurator.cli.output import STATUS_COLOURS, finish, say, say_json, shortened
from configurator.cli.screen import Need, Screen
from configurator.cli.streams import write_pieces
from configurator.cli.verdicts import NOT_OURS, suggested
from configurator.lists.answers import Answer, Group, Result
from configurator.lists.listing import Entry, Listing
from configurator.lists.output.summary import summary_of
from configurator.lists.output.writing import json_array, saving_to
from configurator.lists.tally import Concern
from configurator.messages import PLAIN, joined
from configurator.quantities import counted
from configurator.spreadsheets.reading.opening import name_of

_FEWEST_ROWS_FOR_PROGRESS = 200
_LONG_FILE_BYTES = 2_000_000
_MOST_OTHER_MAKERS_SHOWN = 3
# The rows that a summary lists, the most pressing first.
_NEEDS: dict[Concern, Need] = {
    "faulty": Need.HIGH,
    "warned": Need.HIGH,
    "good": Need.MEDIUM,
    "unrelated": Need.MEDIUM,
    "other maker": Need.LOW,
}
_GROUP_NAMES: dict[Group, str] = {
    "ours": "Units of our lines",
    "other_makers": "Other makers' units",
    "other": "Everything else",
}


def answer_file(
    opening: AbstractContextManager[Listing[Result]], file: str, output: Path | None, common: Common
) -> NoReturn:
    announce_long_file(file)
    with (
        opening as listing,
        progress(listing, common),
        _saved(listing, file, output, common) as entries,
    ):
        if common.json:
            write_pieces(json_array(entries, replace(listing, style=PLAIN)))
        else:
            # Going through the entries is what answers the rows and counts them.
            for _ in entries:
                pass
    if common.json:
        common.warn(listing.findings)
    else:
        common.print(_write_summary, listing, name_of(file), output)
    finish(listing.tally.is_all_good)


def print_summary_as_json(
    opening: AbstractContextManager[Listing[Verdict]],
    file: str,
    output: Path | None,
    common: Common,
) -> NoReturn:
    with opening as listing, _saved(listing, file, output, common) as entries:
        summary = summary_of(listing, entries)
    say_json(summary)
    finish(listing.tally.is_all_good)


def _saved(
    listing: Listing[Result], file: str, output: Path | None, common: Common
) -> AbstractContextManager[Iterator[Entry[Result]]]:
    """The file that is written has the same words and units as the screen."""
    listing.style = common.style
    return saving_to(output, listing, file)


def announce_long_file(file: str) -> None:
    """A progress bar needs the number of rows, and a long file takes seconds to tell it."""
    if sys.stderr.isatty() and os.path.isfile(file) and os.path.getsize(file) > _LONG_FILE_BYTES:
        say(f"Reading {file} ...", err=True)


@contextmanager
def progress(listing: Listing[Result], common: Common) -> Iterator[None]:
    height = listing.table.height
    # JSON is printed while the rows are read, and would run into a bar on the same terminal.
    prints_meanwhile = common.json and sys.stdout.isatty()
    if height < _FEWEST_ROWS_FOR_PROGRESS or not sys.stderr.isatty() or prints_meanwhile:
        yield
        return
    with typer.progressbar(length=height, label="Rows", file=sys.stderr) as bar:
        listing.on_progress = bar.update
        yield


def _write_summary(
    screen: Screen, listing: Listing[Result], name: str, output: Path | None
) -> None:
    tally = listing.tally
    _write_counts(screen, listing, name)
    screen.findings(listing.findings)
    screen.section()
    is_mixed = listing.columns is not None and listing.columns.setting == "mixed list"
    for concern, need in _NEEDS.items():
        rows = tally.examples(concern)
        # A valid code needs no line of its own, but a replacement or a selection is the answer.
        # Most rows of a mixed list are no bearings, and nobody wants them listed.
        is_plain = concern == "good" and not any(answer.offered_code for _, answer in rows)
        if is_plain or (concern == "unrelated" and is_mixed):
            continue
        if concern == "other maker" and not screen.details:
            rows = rows[:_MOST_OTHER_MAKERS_SHOWN]
        screen.leave_out(tally.count(concern) - len(rows), "row")
        for number, answer in rows:
            _write_row(screen, number, answer, need)
    screen.section()
    if output is not None:
        screen.text(f"Every row and its answer is in {output}.", indent=0)
    elif not tally.is_all_good:
        screen.text("--output FILE.xlsx writes every row with its answer.", indent=0)


def _write_counts(screen: Screen, listing: Listing[Result], name: str) -> None:
    tally = listing.tally
    place = name
    if listing.table.sheet:
        place += f", sheet {listing.table.sheet!r}"
    if listing.column:
        place += f", column {listing.column}"
    screen.heading(f"{place}: {counted(tally.rows, 'row')}")
    screen.text(", ".join(f"{count:,} {status}" for status, count in tally.statuses.most_common()))
    if tally.groups and tally.groups["ours"] < tally.rows:
        counts = [f"{name}: {tally.groups[group]:,}." for group, name in _GROUP_NAMES.items()]
        if tally.described:
            rest = tally.groups["other"] - tally.described
            counts[-1:] = [f"Described only: {tally.described:,}.", f"Everything else: {rest:,}."]
        screen.text(" ".join(counts))
    if tally.duplicates:
        screen.text(f"Rows that repeat an earlier row's part: {tally.duplicates:,}")


def _write_row(screen: Screen, number: int, answer: Answer[object], need: Need) -> None:
    status = answer.whose if answer.whose and answer.status == "unknown" else answer.status
    outcome = f"{status}, {answer.offered_code}" if answer.offered_code else status
    # That a text is no code of ours is already told by the status.
    grave = [f for f in answer.findings if f.severity != "note" and f.rule not in NOT_OURS]
    reason = answer.reason if screen.details else joined(each.message for each in grave)
    screen.text(
        f"Row {number}: {shortened(answer.input)}: {outcome}",
        need,
        colour=STATUS_COLOURS.get(status),
        indent=0,
        noun="row",
        below=[reason, suggested(answer.suggestions, answer.status)],
    )
