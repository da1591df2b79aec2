"""Running through a whole file: its progress, its output and its summary."""

import sys
from collections import deque
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import NoReturn

import typer

from configurator.cli.flags import Common
from configurator.cli.output import STATUS_COLOURS, finish, say, say_findings, say_wrapped
from configurator.cli.streams import write_pieces
from configurator.lists.listing import Answer, Listing
from configurator.lists.writing import json_array, saving_to
from configurator.spreadsheets.opening import name_of
from configurator.units import in_metric

_LONG_FILE = 200
_LONGEST_ECHO = 60
_UNKNOWN_SHOWN = 10


def answer_file(
    opening: AbstractContextManager[Listing], file: str, output: Path | None, common: Common
) -> NoReturn:
    with (
        opening as listing,
        _progress(listing, common),
        saving_to(output, listing, file) as entries,
    ):
        if common.json:
            for finding in listing.findings:
                say(f"{finding.severity.capitalize()}: {finding.message}", err=True)
            write_pieces(json_array(entries, listing))
        else:
            deque(entries, maxlen=0)
    if not common.json:
        _say_summary(listing, name_of(file), output, common.metric)
    finish(not listing.tally.faulty and bool(listing.tally.rows))


@contextmanager
def _progress(listing: Listing, common: Common) -> Iterator[None]:
    height = listing.table.height
    if height < _LONG_FILE or not sys.stderr.isatty() or (common.json and sys.stdout.isatty()):
        yield
        return
    with typer.progressbar(length=height, label="Rows", file=sys.stderr) as bar:
        listing.on_progress = bar.update
        yield


def _say_summary(listing: Listing, name: str, output: Path | None, metric: bool) -> None:
    tally, sheet = listing.tally, listing.table.sheet
    place = [name, sheet and f"sheet {sheet!r}", listing.column and f"column {listing.column}"]
    rows = f"{tally.rows:,}"
    say(f"{', '.join(filter(None, place))}: {rows} row{'s' * (tally.rows != 1)}", bold=True)
    for status, count in tally.statuses.most_common():
        say(f"  {count:>{len(rows)},} {status}", colour=STATUS_COLOURS.get(status))
    if tally.duplicates:
        say(f"  Rows that repeat an earlier row's part: {tally.duplicates:,}")
    say_findings(listing.findings)
    # A valid code needs no line of its own; a replacement or a selection is the answer itself.
    good = [each for each in tally.good if each[1].status != "valid"]
    shown = [*tally.problems, *tally.unknown[:_UNKNOWN_SHOWN], *good]
    if shown:
        say()
    for number, answer in sorted(shown, key=lambda each: each[0]):
        _say_row(number, answer, dict(zip(listing.headings, answer.added, strict=True)), metric)
    if hidden := (tally.rows if good else tally.faulty + tally.warned) - len(shown):
        say(f"Not shown: {hidden:,} more.{'' if output else ' --output writes every row.'}")
    if output is not None:
        say(f"Every row and its answer is in {output}.")


def _say_row(number: int, answer: Answer, added: dict[str, str], metric: bool) -> None:
    text = " ".join(answer.input.split())
    text = text if len(text) <= _LONGEST_ECHO else text[: _LONGEST_ECHO - 3] + "..."
    offered = added.get("replacement") or added.get("order code")
    outcome = f"{answer.status}, {offered}" if offered else answer.status
    say(f"Row {number}: {text}: {outcome}", colour=STATUS_COLOURS.get(answer.status))
    if answer.warned or not (answer.good or answer.status == "unknown"):
        say_wrapped(in_metric(added["reason"]) if metric else added["reason"], 2)
    if added.get("suggestion"):
        say_wrapped(f"Nearest valid codes: {added['suggestion']}", 2)
