"""The public functions for whole lists: `check_file`, `interchange_file` and `select_file`."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import partial
from typing import Unpack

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
from configurator.lists.writing import Output, saving_to
from configurator.replacement.results import Interchange
from configurator.results import attributes_of
from configurator.selection.results import Selection
from configurator.spreadsheets.opening import File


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
    **search: Unpack[InterchangeFileKeywords],
) -> Rows[InterchangedRow]:
    """The best replacements for each row. Further keywords are those of `interchange`."""
    with open_for_interchange(path, column, sheet, line, encoding, search) as listing:
        return _collect(listing, InterchangedRow, path, output, units)


def select_file(
    path: File,
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    output: Output = None,
    units: str = "inch",
    limit: int | str | None = None,
    **defaults: Unpack[ApplicationKeywords],
) -> Rows[SelectedRow]:
    """The best candidates for each row. Keywords of `select` apply where a row has no value."""
    with open_for_select(path, sheet, encoding, limit, defaults) as listing:
        return _collect(listing, SelectedRow, path, output, units)


def open_for_interchange(
    file: File,
    column: str | None,
    sheet: str | None,
    line: str | None,
    encoding: str | None,
    search: Mapping[str, object],
) -> AbstractContextManager[Listing[Interchange]]:
    read = partial(
        list_of_codes,
        column=column,
        line=registry().id_of(line),
        answer_headings=INTERCHANGE_HEADINGS,
        answer_verdict=replacement_answerer(search),
    )
    return open_list(file, sheet, encoding, read)


def open_for_select(
    file: File,
    sheet: str | None,
    encoding: str | None,
    limit: object,
    defaults: Mapping[str, object],
) -> AbstractContextManager[Listing[Selection]]:
    read = partial(list_of_requirements, limit=limit, defaults=defaults)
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
