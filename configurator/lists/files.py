"""The public functions for whole lists: `check_file`, `interchange_file` and `select_file`."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import partial
from typing import Any, Unpack

from configurator.checking.verdict import Verdict
from configurator.inputs.application import ApplicationKeywords
from configurator.inputs.interchange import InterchangeKeywords
from configurator.inputs.styles import style_for
from configurator.lines.registry import registry
from configurator.lists.answers import Item, Result, Rows
from configurator.lists.codes import list_of_codes
from configurator.lists.listing import Listing
from configurator.lists.opening import open_for_check, open_list
from configurator.lists.replacements import INTERCHANGE_HEADINGS, replacement_answerer
from configurator.lists.requirements import list_of_requirements
from configurator.lists.shelf.results import StockInterchange, StockSelection
from configurator.lists.shelf.sources import Stock, shelf_of
from configurator.lists.shelf.words import STOCK_HEADINGS
from configurator.lists.writing import Output, saving_to
from configurator.replacement.results import Interchange
from configurator.results import attributes_of
from configurator.selection.results import Selection
from configurator.spreadsheets.opening import File
from configurator.spreadsheets.table import Sheet


@dataclass(frozen=True)
class CheckedRow(Verdict):
    """The verdict on one row of a list.

    `row` is the number that a spreadsheet shows. `duplicate_of` is the number of the first row
    with the same part, if that is an earlier one.
    """

    row: int = 0
    duplicate_of: int | None = None


@dataclass(frozen=True, slots=True)
class InterchangedRow(Interchange):
    """The replacements for one row. `row` and `duplicate_of` are as in `CheckedRow`."""

    row: int = 0
    duplicate_of: int | None = None


@dataclass(frozen=True, slots=True)
class SelectedRow(Selection):
    """The selection for one row. `row` is the number that a spreadsheet shows."""

    row: int


@dataclass(frozen=True, slots=True, kw_only=True)
class StockInterchangedRow(StockInterchange):
    """An `InterchangedRow` from a stock list."""

    row: int
    duplicate_of: int | None


@dataclass(frozen=True, slots=True, kw_only=True)
class StockSelectedRow(StockSelection):
    """A `SelectedRow` from a stock list."""

    row: int


class InterchangeFileKeywords(InterchangeKeywords, total=False):
    """The keywords of `interchange`, which apply to every row. None means not given."""

    same_housing: bool | None
    metric: bool | None
    inch: bool | None
    to: str | Iterable[str] | None
    bolt_spacing: str | None
    limit: int | None


def check_file(
    path: File,
    *,
    column: str | None = None,
    sheet: str | None = None,
    line: str | None = None,
    encoding: str | None = None,
    output: Output = None,
    units: str = "inch",
) -> Rows[CheckedRow]:
    """The verdict on each row of a list. `path` may be an open binary file, or `-`.

    `output` names a .csv, .tsv, .jsonl or .xlsx file to get the list back with its verdicts.
    `units` may be `metric` for the messages in that file.

    >>> import io
    >>> rows = check_file(io.BytesIO(b"Part,Qty\\nZA2207,2\\nza 2207,1\\n"))
    >>> [(row.row, row.status, row.code, row.duplicate_of) for row in rows]
    [(2, 'valid', 'ZA-2207', None), (3, 'valid', 'ZA-2207', 2)]
    """
    with open_for_check(path, column, sheet, line, encoding) as listing:
        return _collect(listing, CheckedRow, path, output, units)


def interchange_file(
    path: File,
    *,
    column: str | None = None,
    sheet: str | None = None,
    line: str | None = None,
    encoding: str | None = None,
    output: Output = None,
    units: str = "inch",
    stock: Stock | None = None,
    **search: Unpack[InterchangeFileKeywords],
) -> Rows[InterchangedRow]:
    """The best replacements for each row. Further keywords are those of `interchange`."""
    row_class: Callable[..., Any] = InterchangedRow if stock is None else StockInterchangedRow
    with open_for_interchange(path, column, sheet, line, encoding, search, stock) as listing:
        return _collect(listing, row_class, path, output, units)


def select_file(
    path: File,
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    output: Output = None,
    units: str = "inch",
    limit: int | str | None = None,
    stock: Stock | None = None,
    **defaults: Unpack[ApplicationKeywords],
) -> Rows[SelectedRow]:
    """The best candidates for each row. Keywords of `select` apply where a row has no value."""
    row_class: Callable[..., Any] = SelectedRow if stock is None else StockSelectedRow
    with open_for_select(path, sheet, encoding, limit, defaults, stock) as listing:
        return _collect(listing, row_class, path, output, units)


def open_for_interchange(
    file: File,
    column: str | None,
    sheet: str | None,
    line: str | None,
    encoding: str | None,
    search: Mapping[str, object],
    stock: Stock | None = None,
) -> AbstractContextManager[Listing[Interchange]]:
    shelf = None if stock is None else shelf_of(stock)
    read = partial(
        list_of_codes,
        column=column,
        line=registry().id_of(line),
        answer_headings=INTERCHANGE_HEADINGS + (STOCK_HEADINGS if shelf else ()),
        answer_verdict=replacement_answerer(search, shelf),
    )

    def read_with_notes(sheets: Sequence[Sheet]) -> Listing[Interchange]:
        listing = read(sheets)
        listing.findings += shelf.notes if shelf else ()
        return listing

    return open_list(file, sheet, encoding, read_with_notes)


def open_for_select(
    file: File,
    sheet: str | None,
    encoding: str | None,
    limit: object,
    defaults: Mapping[str, object],
    stock: Stock | None = None,
) -> AbstractContextManager[Listing[Selection]]:
    shelf = None if stock is None else shelf_of(stock)
    read = partial(list_of_requirements, limit=limit, defaults=defaults, shelf=shelf)
    return open_list(file, sheet, encoding, read)


def _collect(
    listing: Listing[Result],
    row_class: Callable[..., Item],
    file: File,
    output: Output,
    units: str,
) -> Rows[Item]:
    """Answer every row, and give each result its row's number."""
    rows, listing.style = [], style_for("program", units)
    with saving_to(output, listing, file) as entries:
        for entry in entries:
            if entry.answer is not None:
                attributes = attributes_of(entry.answer.result)
                if listing.marks_duplicates:
                    attributes["duplicate_of"] = entry.duplicate_of
                rows.append(row_class(**attributes, row=entry.number))
    return Rows(rows, listing.findings)
