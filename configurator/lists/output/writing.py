"""Write a list back with its answers: every cell as it was, and the added columns after them.

Each writer is a generator that yields an entry once it has written it. So the caller can print
or collect the answers during the same pass through the file.
"""

import json
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from functools import partial
from os import PathLike
from pathlib import Path

from configurator.caching import Memo
from configurator.errors import InputError
from configurator.lists.answers import Answer, Result
from configurator.lists.listing import Entries, Entry, Listing
from configurator.results import Finding, to_json
from configurator.spreadsheets.reading.opening import File
from configurator.spreadsheets.writing.csv_output import csv_line
from configurator.spreadsheets.writing.saving import atomic_write

Output = str | PathLike[str] | None

# This tells Excel that a text file is UTF-8.
_BYTE_ORDER_MARK = "\ufeff"
_MOST_COLUMNS_NAMED = 20


def _json_members(listing: Listing[Result]) -> Callable[[Entry[Result], Answer[Result]], str]:
    """Make the function that gives an answered row as a JSON object without its braces."""
    # Many rows share their answer, so that is put into JSON only once.
    results: Memo[Answer[Result], str] = Memo(
        lambda answer: json.dumps(to_json(answer.result, listing.style), allow_nan=False)[1:-1]
    )

    def members_of(entry: Entry[Result], answer: Answer[Result]) -> str:
        members = f'{results[answer]}, "row": {entry.number}'
        if listing.marks_duplicates:
            members += f', "duplicate_of": {entry.duplicate_of or "null"}'
        return members

    return members_of


def json_array(entries: Iterable[Entry[Result]], listing: Listing[Result]) -> Iterator[str]:
    """Yield the answers as one JSON array in pieces, so that it is never all in memory."""
    is_empty, members_of = True, _json_members(listing)
    for entry in entries:
        if entry.answer is not None:
            separator = "[\n" if is_empty else ",\n"
            yield separator + "{" + members_of(entry, entry.answer) + "}"
            is_empty = False
    yield "[]\n" if is_empty else "\n]\n"


def _write_csv(
    listing: Listing[Result], path: Path, delimiter: str | None = None
) -> Entries[Result]:
    if delimiter is None:
        # A spreadsheet that saves its lists with semicolons expects them back.
        delimiter = ";" if listing.table.delimiter == ";" else ","

    def end_of_line(added: tuple[tuple[str, ...], int | None]) -> str:
        return f"{delimiter}{csv_line(listing.added_cells(*added), delimiter)}\r\n"

    # Many rows share their added cells, so those are put into CSV only once.
    line_ends = Memo(end_of_line)
    width, header_row = listing.header.width, listing.header.row
    with path.open("w", encoding="utf-8", errors="replace", newline="") as file:
        file.write(_BYTE_ORDER_MARK)
        if header_row is None:
            file.write(csv_line(listing.header_cells, delimiter) + "\r\n")
        for entry in listing.entries():
            number, cells, answer, duplicate_of = entry
            if number == header_row:
                file.write(csv_line(listing.header_cells, delimiter) + "\r\n")
            elif answer is None or len(cells) != width:
                file.write(csv_line(listing.row_cells(entry), delimiter) + "\r\n")
            else:
                file.write(csv_line(cells, delimiter) + line_ends[answer.added_cells, duplicate_of])
            yield entry


def _write_json_lines(listing: Listing[Result], path: Path) -> Entries[Result]:
    members_of = _json_members(listing)
    with path.open("w", encoding="utf-8", newline="\n") as file:
        for entry in listing.entries():
            if entry.answer is not None:
                members = members_of(entry, entry.answer)
                file.write(f'{{{members}, "cells": {json.dumps(entry.cells)}}}\n')
            yield entry


def _writer_for(path: Path, listing: Listing[Result]) -> Callable[[Path], Entries[Result]]:
    """Choose the format, and add to the listing's findings what that format cannot keep."""
    match path.suffix.lower():
        case ".csv":
            _warn_of_hidden_columns(listing)
            return partial(_write_csv, listing)
        case ".tsv":
            _warn_of_hidden_columns(listing)
            return partial(_write_csv, listing, delimiter="\t")
        case ".jsonl" | ".ndjson":
            return partial(_write_json_lines, listing)
        case ".xlsx" | ".xlsm" as suffix:
            from configurator.lists.output.workbook import workbook_writer

            return workbook_writer(listing, as_xlsm=suffix == ".xlsm")
    raise InputError(f"output: end the name {path} in .csv, .tsv, .jsonl or .xlsx.", "output")


def _warn_of_hidden_columns(listing: Listing[Result]) -> None:
    header = listing.header
    hidden = [each for each in listing.table.hidden_columns if each < header.width]
    if hidden:
        names = ", ".join(map(header.column_name, hidden[:_MOST_COLUMNS_NAMED]))
        message = f"The output shows the hidden columns ({names}). Write .xlsx to keep them hidden."
        listing.findings += (Finding("file.output", "warning", message),)


def refuse_to_write_over(file: File, path: Path) -> None:
    if _is_the_input(path, file):
        raise InputError(f"output: {path} is the input. Give another name.", "output")


def _is_the_input(path: Path, file: File) -> bool:
    with suppress(OSError, ValueError):
        if isinstance(file, str | PathLike) and str(file) != "-":
            return path.samefile(file)
        stream = sys.stdin if isinstance(file, str | PathLike) else file
        return os.path.samestat(path.stat(), os.fstat(stream.fileno()))
    return False


@contextmanager
def saving_to(
    output: Output, listing: Listing[Result], file: File
) -> Iterator[Iterator[Entry[Result]]]:
    """Give the listing's entries, and save them to `output` if the block raises no error.

    `file` is the list that is being read, which must not be written over. What the output cannot
    keep is added to the listing's findings before the block begins.
    """
    if output is None:
        yield listing.entries()
        return
    path = Path(output)
    refuse_to_write_over(file, path)
    write = _writer_for(path, listing)
    with atomic_write(path) as draft, closing(write(draft)) as entries:
        yield entries
        # Write the rows that the caller has not asked for.
        for _ in entries:
            pass
