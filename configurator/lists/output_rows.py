"""The rows of a list as they are written back: the user's cells, and then the added ones."""

from collections.abc import Generator

from configurator.lists.answers import Result
from configurator.lists.listing import Entry, Listing
from configurator.spreadsheets.table import Row, column_letters

Entries = Generator[Entry[Result], None, None]


def own_headings(listing: Listing[Result]) -> Row:
    """The header row as the user wrote it, or headings made up for a list that has none."""
    header = listing.header
    if header.row is None:
        return [f"column {column_letters(column)}" for column in range(header.width)]
    return header.written_rows[-2 if header.has_row_of_units else -1]


def header_cells(listing: Listing[Result]) -> Row:
    return with_added(own_headings(listing), listing.header.width, listing.added_headings)


def added_cells(listing: Listing[Result], entry: Entry[Result]) -> Row:
    if entry.answer is None:
        return []
    return [*entry.answer.added_cells, *duplicate_cells(listing, entry.duplicate_of)]


def row_cells(listing: Listing[Result], entry: Entry[Result]) -> Row:
    if entry.answer is None:
        return entry.cells
    return with_added(entry.cells, listing.header.width, added_cells(listing, entry))


def duplicate_cells(listing: Listing[Result], duplicate_of: int | None) -> Row:
    """The cell under `duplicate of row`, or no cell if the list does not get that column."""
    if not listing.marks_duplicates:
        return []
    if duplicate_of is None:
        return [""]
    if listing.header.row is None:
        # The output gets a header, which moves every row down by one.
        return [str(duplicate_of + 1)]
    return [str(duplicate_of)]


def with_added(cells: Row, width: int, added: Row) -> Row:
    """Put the added cells after the list's `width` columns. Any surplus cells follow them.

    >>> with_added(["a"], 2, ["valid"]), with_added(["a", "b", "c"], 2, ["valid"])
    (['a', '', 'valid'], ['a', 'b', 'valid', 'c'])
    """
    padding = [""] * (width - len(cells))
    return [*cells[:width], *padding, *added, *cells[width:]]
