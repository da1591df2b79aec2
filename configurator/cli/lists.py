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
from configurator.cli.output import (
    STATUS_COLOURS,
    finish,
    say,
    say_findings,
    say_json,
    say_wrapped,
)
from configurator.cli.streams import write_pieces
from configurator.lists.answers import Answer, Group, Part, Result
from configurator.lists.listing import Entry, Listing
from configurator.lists.summary import summary_of
from configurator.lists.tally import Concern, Example, Tally
from configurator.lists.writing import json_array, saving_to
from configurator.messages import PLAIN, Style, render
from configurator.quantities import counted
from configurator.results import rendered
from configurator.spreadsheets.opening import name_of

_FEWEST_ROWS_FOR_PROGRESS = 200
_LONG_FILE_BYTES = 2_000_000
_LONGEST_INPUT_SHOWN = 60
_MOST_UNKNOWN_SHOWN = 10
_MOST_OTHER_MAKERS_SHOWN = 3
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
        for finding in common.worded(listing.findings):
            say(f"{finding.severity.capitalize()}: {finding.message}", err=True)
    else:
        _say_summary(listing, name_of(file), output, common.style)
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


def _say_summary(listing: Listing[Result], name: str, output: Path | None, style: Style) -> None:
    _say_counts(listing, name)
    say_findings(rendered(listing.findings, style))
    is_mixed = listing.columns is not None and listing.columns.setting == "mixed list"
    _say_examples(listing.tally, style, is_mixed=is_mixed, is_saved=output is not None)
    if output is not None:
        say(f"Every row and its answer is in {output}.")


def _say_counts(listing: Listing[Result], name: str) -> None:
    tally = listing.tally
    place = name
    if listing.table.sheet:
        place += f", sheet {listing.table.sheet!r}"
    if listing.column:
        place += f", column {listing.column}"
    count_width = len(f"{tally.rows:,}")
    say(f"{place}: {counted(tally.rows, 'row')}", bold=True)
    for status, count in tally.statuses.most_common():
        say(f"  {count:>{count_width},} {status}", colour=STATUS_COLOURS.get(status))
    if tally.groups and tally.groups["ours"] < tally.rows:
        counts = [f"{name}: {tally.groups[group]:,}." for group, name in _GROUP_NAMES.items()]
        if tally.described:
            rest = tally.groups["other"] - tally.described
            counts[-1:] = [f"Described only: {tally.described:,}.", f"Everything else: {rest:,}."]
        say(f"  {' '.join(counts)}")
    if tally.duplicates:
        say(f"  Rows that repeat an earlier row's part: {tally.duplicates:,}")


def _say_examples(tally: Tally, style: Style, *, is_mixed: bool, is_saved: bool) -> None:
    shown = tally.examples("faulty", "warned")
    concerns: list[Concern] = ["faulty", "warned", "other maker"]
    # A valid code needs no line of its own, but a replacement or a selection is the answer.
    if offers := [example for example in tally.examples("good") if example[1].offered_code]:
        shown += offers
        concerns.append("good")
    # Most rows of a mixed list are no bearings, and nobody wants them listed.
    if not is_mixed:
        shown += tally.examples("unrelated")[:_MOST_UNKNOWN_SHOWN]
        concerns.append("unrelated")
    if shown:
        say()
    for number, answer in sorted(shown, key=lambda example: example[0]):
        _say_row(number, answer, style)
    other_makers_shown = _say_other_makers(tally, style)
    if hidden := tally.count(*concerns) - len(shown) - other_makers_shown:
        advice = "" if is_saved else " --output writes every row."
        say(f"Not shown: {hidden:,} more.{advice}")


def _say_other_makers(tally: Tally, style: Style) -> int:
    """Show a few different units, apart from the rows that need a look, and say how many."""
    first_rows: dict[Part | None, Example] = {}
    for number, answer in tally.examples("other maker"):
        first_rows.setdefault(answer.part, (number, answer))
    shown = list(first_rows.values())[:_MOST_OTHER_MAKERS_SHOWN]
    if shown:
        say()
        rows = counted(tally.count("other maker"), "row")
        say(f"Other makers' units without a warning: {rows}", bold=True)
    for number, answer in shown:
        _say_row(number, answer, style)
    return len(shown)


def _say_row(number: int, answer: Answer[object], style: Style) -> None:
    text = " ".join(answer.input.split())
    if len(text) > _LONGEST_INPUT_SHOWN:
        text = text[: _LONGEST_INPUT_SHOWN - 3] + "..."
    outcome = f"{answer.status}, {answer.offered_code}" if answer.offered_code else answer.status
    say(f"Row {number}: {text}: {outcome}", colour=STATUS_COLOURS.get(answer.status))
    is_faulty = not answer.good and answer.status != "unknown"
    is_other_unit = answer.group == "other_makers" and not answer.good
    if answer.warned or is_faulty or is_other_unit or answer.suggestions:
        say_wrapped(render(answer.reason, style), 2)
    if answer.suggestions:
        lead = "You may mean" if answer.status == "unknown" else "Nearest valid codes"
        say_wrapped(f"{lead}: {', '.join(answer.suggestions)}", 2)
