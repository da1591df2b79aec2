"""Write a list back with its answers: every cell as it was, and the added columns after them.

Each writer is a generator that yields an entry once it has written it. So the caller can print
or collect the answers during the same pass through the file.
"""

import json
import os
import sys
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from functools import partial
from os import PathLike
from pathlib import Path

from configurator.errors import InputError
from configurator.lists.answers import Answer, Result
from configurator.lists.listing import Entry, Listing
from configurator.spreadsheets.csv_output import CsvWriter
from configurator.spreadsheets.opening import File
from configurator.spreadsheets.saving import atomic_write
from configurator.spreadsheets.table import Row, column_letters

Entries = Generator[Entry[Result], None, None]

_GREEN, _YELLOW, _RED, _GREY = "#C6EFCE", "#FFEB9C", "#FFC7CE", "#E7E6E6"


def _json_members(listing: Listing[Result], entry: Entry[Result], answer: Answer[Result]) -> str:
    """An answered row as a JSON object without its braces."""
    members = f'{answer.json_members}, "row": {entry.number}'
    if listing.marks_duplicates:
        members += f', "duplicate_of": {entry.duplicate_of or "null"}'
    return members


def json_array(entries: Iterable[Entry[Result]], listing: Listing[Result]) -> Iterator[str]:
    """Yield the answers as one JSON array in pieces, so that it is never all in memory."""
    is_empty = True
    for entry in entries:
        if entry.answer is not None:
            separator = "[\n" if is_empty else ",\n"
            yield separator + "{" + _json_members(listing, entry, entry.answer) + "}"
            is_empty = False
    yield "[]\n" if is_empty else "\n]\n"


def _with_added(cells: Row, width: int, added: Row) -> Row:
    """Put the added cells after the list's `width` columns. Any surplus cells follow them.

    >>> _with_added(["a"], 2, ["valid"]), _with_added(["a", "b", "c"], 2, ["valid"])
    (['a', '', 'valid'], ['a', 'b', 'valid', 'c'])
    """
    padding = [""] * (width - len(cells))
    return [*cells[:width], *padding, *added, *cells[width:]]


def _header_cells(listing: Listing[Result]) -> Row:
    header = listing.header
    own = header.headings or [f"column {column_letters(n)}" for n in range(header.width)]
    return _with_added(own, header.width, listing.added_headings)


def _row_cells(listing: Listing[Result], entry: Entry[Result]) -> Row:
    if entry.answer is None:
        return entry.cells
    added = list(entry.answer.added_cells)
    if listing.marks_duplicates:
        added.append(_duplicate_cell(listing, entry.duplicate_of))
    return _with_added(entry.cells, listing.header.width, added)


def _duplicate_cell(listing: Listing[Result], duplicate_of: int | None) -> str:
    if duplicate_of is None:
        return ""
    if listing.header.row is None:
        # The output gets a header, which moves every row down by one.
        return str(duplicate_of + 1)
    return str(duplicate_of)


def _write_csv(
    listing: Listing[Result], path: Path, delimiter: str | None = None
) -> Entries[Result]:
    if delimiter is None:
        # A spreadsheet that saves its lists with semicolons expects them back.
        delimiter = ";" if listing.table.delimiter == ";" else ","
    # The byte-order mark of utf-8-sig tells Excel that this is UTF-8.
    with path.open("w", encoding="utf-8-sig", errors="replace", newline="") as file:
        writer = CsvWriter(file, delimiter=delimiter)
        if listing.header.row is None:
            writer.write_row(_header_cells(listing))
        for entry in listing.entries():
            if entry.number == listing.header.row:
                writer.write_row(_header_cells(listing))
            else:
                writer.write_row(_row_cells(listing, entry))
            yield entry


def _write_json_lines(listing: Listing[Result], path: Path) -> Entries[Result]:
    with path.open("w", encoding="utf-8", newline="\n") as file:
        for entry in listing.entries():
            if entry.answer is not None:
                members = _json_members(listing, entry, entry.answer)
                file.write(f'{{{members}, "cells": {json.dumps(entry.cells)}}}\n')
            yield entry


def _status_colour(answer: Answer[object]) -> str:
    if answer.good:
        return _YELLOW if answer.warned or answer.status in ("near", "series") else _GREEN
    if answer.status == "unknown":
        return _YELLOW if answer.warned else _GREY
    return _YELLOW if answer.status in ("incomplete", "obsolete", "unconfirmed") else _RED


def _write_xlsx(listing: Listing[Result], path: Path) -> Entries[Result]:
    from configurator.spreadsheets.xlsx_output import SheetWriter

    status_column = listing.header.width
    with SheetWriter(path, listing.table.sheet, listing.table.height + 1) as sheet:
        if listing.header.row is None:
            sheet.add_header(_header_cells(listing))
        for entry in listing.entries():
            if entry.number == listing.header.row:
                sheet.add_header(_header_cells(listing))
            elif entry.answer is None:
                sheet.add_row(entry.cells, colours={})
            else:
                colours = {status_column: _status_colour(entry.answer)}
                sheet.add_row(_row_cells(listing, entry), colours)
            yield entry


def _writer_for(path: Path) -> Callable[[Listing[Result], Path], Entries[Result]]:
    match path.suffix.lower():
        case ".csv":
            return _write_csv
        case ".tsv":
            return partial(_write_csv, delimiter="\t")
        case ".jsonl" | ".ndjson":
            return _write_json_lines
        case ".xlsx":
            return _write_xlsx
    raise InputError(f"output: end the name {path} in .csv, .tsv, .jsonl or .xlsx.", "output")


def _is_the_input(path: Path, file: File) -> bool:
    with suppress(OSError, ValueError):
        if isinstance(file, str | PathLike) and str(file) != "-":
            return path.samefile(file)
        stream = sys.stdin if isinstance(file, str | PathLike) else file
        return os.path.samestat(path.stat(), os.fstat(stream.fileno()))
    return False


@contextmanager
def saving_to(
    output: str | PathLike[str] | None, listing: Listing[Result], file: File
) -> Iterator[Iterator[Entry[Result]]]:
    """Give the listing's entries, and save them to `output` if the block raises no error.

    `file` is the list that is being read, which must not be written over.
    """
    if output is None:
        yield listing.entries()
        return
    path = Path(output)
    if _is_the_input(path, file):
        raise InputError(f"output: {path} is the input. Give another name.", "output")
    write: Callable[[Listing[Result], Path], Entries[Result]] = _writer_for(path)
    with atomic_write(path) as draft, closing(write(listing, draft)) as entries:
        yield entries
        # Write the rows that the caller has not asked for.
        for _ in entries:
            pass
