"""The public functions for whole lists: `check_file`, `interchange_file` and `select_file`."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Unpack

from configurator.checking.verdict import Verdict
from configurator.inputs.application import ApplicationKeywords
from configurator.inputs.interchange import InterchangeKeywords
from configurator.inputs.styles import style_for
from configurator.lists.answers import Item, Result, Rows
from configurator.lists.codes import open_for_check
from configurator.lists.listing import Listing
from configurator.lists.output.writing import Output, saving_to
from configurator.lists.replacements import open_for_interchange
from configurator.lists.requirements import open_for_select
from configurator.lists.shelf.results import StockInterchange, StockSelection
from configurator.lists.shelf.sources import Stock
from configurator.replacement.results import Interchange
from configurator.results import attributes_of
from configurator.selection.results import Selection
from configurator.spreadsheets.reading.opening import File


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


def _collect(
    listing: Listing[Result], row_class: Callable[..., Item], file: File, output: Output, units: str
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
