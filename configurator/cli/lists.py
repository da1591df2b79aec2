"""What `--file` does in every command: show progress, save the output and print a summary."""

import os
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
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
from configurator.lists.listing import Listing
from configurator.lists.summary import summary_of
from configurator.lists.tally import Concern, Example, Tally
from configurator.lists.writing import json_array, saving_to
from configurator.quantities import counted, in_metric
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
        saving_to(output, listing, file) as entries,
    ):
        if common.json:
            write_pieces(json_array(entries, listing))
        else:
            # Going through the entries is what answers the rows and counts them.
            for _ in entries:
                pass
    if common.json:
        for finding in listing.findings:
            say(f"{finding.severity.capitalize()}: {finding.message}", err=True)
    else:
        _say_summary(listing, name_of(file), output, common.metric)
    finish(listing.tally.is_all_good)


def print_summary_as_json(
    opening: AbstractContextManager[Listing[Verdict]], file: str, output: Path | None
) -> NoReturn:
    with opening as listing, saving_to(output, listing, file) as entries:
        summary = summary_of(listing, entries)
    say_json(summary)
    finish(listing.tally.is_all_good)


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


def _say_summary(listing: Listing[Result], name: str, output: Path | None, metric: bool) -> None:
    _say_counts(listing, name)
    say_findings(listing.findings)
    is_mixed = listing.columns is not None and listing.columns.setting == "mixed list"
    _say_examples(listing.tally, metric, is_mixed=is_mixed, is_saved=output is not None)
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
        say(f"  {' '.join(counts)}")
    if tally.duplicates:
        say(f"  Rows that repeat an earlier row's part: {tally.duplicates:,}")


def _say_examples(tally: Tally, metric: bool, *, is_mixed: bool, is_saved: bool) -> None:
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
        _say_row(number, answer, metric)
    other_makers_shown = _say_other_makers(tally, metric)
    if hidden := tally.count(*concerns) - len(shown) - other_makers_shown:
        advice = "" if is_saved else " --output writes every row."
        say(f"Not shown: {hidden:,} more.{advice}")


def _say_other_makers(tally: Tally, metric: bool) -> int:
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
        _say_row(number, answer, metric)
    return len(shown)


def _say_row(number: int, answer: Answer[object], metric: bool) -> None:
    text = " ".join(answer.input.split())
    if len(text) > _LONGEST_INPUT_SHOWN:
        text = text[: _LONGEST_INPUT_SHOWN - 3] + "..."
    outcome = f"{answer.status}, {answer.offered_code}" if answer.offered_code else answer.status
    say(f"Row {number}: {text}: {outcome}", colour=STATUS_COLOURS.get(answer.status))
    is_faulty = not answer.good and answer.status != "unknown"
    is_other_unit = answer.group == "other_makers" and not answer.good
    if answer.warned or is_faulty or is_other_unit or answer.suggestions:
        say_wrapped(in_metric(answer.reason) if metric else answer.reason, 2)
    if answer.suggestions:
        lead = "You may mean" if answer.status == "unknown" else "Nearest valid codes"
        say_wrapped(f"{lead}: {', '.join(answer.suggestions)}", 2)
