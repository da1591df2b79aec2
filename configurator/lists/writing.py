"""A list written back with its answers: every cell as it was, and the added columns after them.

A writer passes each entry on once it is written, so that one reading serves all who need it.
"""

import json
import os
import sys
from collections.abc import Callable, Generator, Iterator
from contextlib import closing, contextmanager, suppress
from functools import partial
from os import PathLike
from pathlib import Path

from configurator.caching import Memo
from configurator.errors import InputError
from configurator.lists.listing import Answer, Entry, Listing
from configurator.spreadsheets.csv_output import csv_joiner
from configurator.spreadsheets.opening import File
from configurator.spreadsheets.saving import atomic_write
from configurator.spreadsheets.table import Row, column_letters

Entries = Generator[Entry, None, None]

_GOOD, _DOUBTFUL, _BAD, _NEUTRAL = "#C6EFCE", "#FFEB9C", "#FFC7CE", "#E7E6E6"


def _json_of(entry: Entry, grouped: bool) -> str:
    """An answered row's keys and values, without their braces."""
    number, _, answer, first = entry
    assert answer is not None
    duplicate = f', "duplicate_of": {first or "null"}' if grouped else ""
    return f'{answer.json}, "row": {number}{duplicate}'


def json_array(entries: Iterator[Entry], listing: Listing) -> Iterator[str]:
    """In pieces, so that a long file's JSON is never held whole."""
    opening = "[\n"
    for entry in entries:
        if entry[2] is not None:
            yield f"{opening}{{{_json_of(entry, listing.groups_duplicates)}}}"
            opening = ",\n"
    yield "[]\n" if opening == "[\n" else "\n]\n"


def _header(listing: Listing) -> Row:
    frame = listing.frame
    own = frame.headings or [f"column {column_letters(n)}" for n in range(frame.width)]
    return _widened(own, frame.width, listing.added_headings)


def _widened(cells: Row, width: int, added: Row) -> Row:
    """The cells of a row that is longer than all before it go after the added ones."""
    return [*cells[:width], *[""] * (width - len(cells)), *added, *cells[width:]]


def _added(listing: Listing, entry: Entry) -> Row:
    _, _, answer, first = entry
    if answer is None:
        return [""] * (len(listing.headings) + listing.groups_duplicates)
    shifted = str(first + (not listing.frame.header_row)) if first else ""  # by an added header
    return [*answer.added, *[shifted] * listing.groups_duplicates]


def _as_csv(listing: Listing, path: Path, delimiter: str | None = None) -> Entries:
    # Where lists come with semicolons, the spreadsheet expects them back.
    delimiter = delimiter or (";" if listing.table.delimiter == ";" else ",")
    join, width, header_row = csv_joiner(delimiter), listing.frame.width, listing.frame.header_row
    last = delimiter * listing.groups_duplicates
    tails: Memo[Answer, str] = Memo(lambda answer: delimiter + join(answer.added) + last)
    shift = not header_row
    # The mark tells Excel that this is UTF-8.
    with path.open("w", encoding="utf-8", errors="replace", newline="") as file:
        write = file.write
        write("\ufeff" + (join(_header(listing)) + "\r\n" if shift else ""))
        for entry in listing.entries():
            number, cells, answer, first = entry
            if answer is not None and len(cells) == width:
                write(f"{join(cells)}{tails[answer]}{first + shift if first else ''}\r\n")
            elif number == header_row:
                write(join(_header(listing)) + "\r\n")
            elif answer is None:
                write(join(cells) + "\r\n")
            else:
                write(join(_widened(cells, width, _added(listing, entry))) + "\r\n")
            yield entry


def _as_json_lines(listing: Listing, path: Path) -> Entries:
    with path.open("w", encoding="utf-8", newline="\n") as file:
        for entry in listing.entries():
            if entry[2] is not None:
                answered = _json_of(entry, listing.groups_duplicates)
                file.write(f'{{{answered}, "cells": {json.dumps(entry[1])}}}\n')
            yield entry


def _colour(answer: Answer) -> str:
    if answer.good:
        return _DOUBTFUL if answer.warned or answer.status in ("near", "series") else _GOOD
    if answer.status == "unknown":
        return _DOUBTFUL if answer.warned else _NEUTRAL
    return _DOUBTFUL if answer.status in ("incomplete", "obsolete", "unconfirmed") else _BAD


def _as_workbook(listing: Listing, path: Path) -> Entries:
    from configurator.spreadsheets.xlsx import SheetWriter

    width, header_row = listing.frame.width, listing.frame.header_row
    with SheetWriter(path, listing.table.sheet, listing.table.height + 1) as sheet:
        if not header_row:
            sheet.add_header(_header(listing))
        for entry in listing.entries():
            number, cells, answer, _ = entry
            if number == header_row:
                sheet.add_header(_header(listing))
            elif answer is None:
                sheet.add_row(cells)
            else:
                row = _widened(cells, width, _added(listing, entry))
                sheet.add_row(row, (width, _colour(answer)))
            yield entry


_WRITERS: dict[str, Callable[[Listing, Path], Entries]] = {
    ".csv": _as_csv,
    ".tsv": partial(_as_csv, delimiter="\t"),
    ".jsonl": _as_json_lines,
    ".ndjson": _as_json_lines,
    ".xlsx": _as_workbook,
}


def _is_the_input(path: Path, file: File) -> bool:
    with suppress(OSError, ValueError):
        if isinstance(file, str | PathLike) and str(file) != "-":
            return path.samefile(file)
        stream = sys.stdin if isinstance(file, str | PathLike) else file
        return os.path.samestat(path.stat(), os.fstat(stream.fileno()))
    return False


@contextmanager
def saving_to(
    output: str | PathLike[str] | None, listing: Listing, file: File
) -> Iterator[Iterator[Entry]]:
    """The listing's entries. They are also saved to `output`, if the block ends well."""
    if output is None:
        yield listing.entries()
        return
    path = Path(output)
    if _is_the_input(path, file):
        raise InputError(f"output: {path} is the input. Give another name.", "output")
    if path.suffix.lower() not in _WRITERS:
        raise InputError(f"output: end the name {path} in .csv, .tsv, .jsonl or .xlsx.", "output")
    with (
        atomic_write(path) as draft,
        closing(_WRITERS[path.suffix.lower()](listing, draft)) as entries,
    ):
        yield entries
        for _ in entries:
            pass
