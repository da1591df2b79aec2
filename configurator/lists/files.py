"""`check_file`, `interchange_file` and `select_file`."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from os import PathLike
from typing import Any, TypeVar

from configurator.checking.verdict import Verdict
from configurator.errors import InputError
from configurator.lines.registry import registry
from configurator.lists import replacements, requirements
from configurator.lists.codes import CHECK_HEADINGS, check_answer, list_of_codes
from configurator.lists.listing import Entry, Listing
from configurator.lists.writing import saving_to
from configurator.replacement.results import Interchange
from configurator.results import Finding, attributes_of
from configurator.selection.results import Selection
from configurator.spreadsheets.opening import File, Sheet, name_of, open_sheets

Output = str | PathLike[str] | None
Item = TypeVar("Item")


@dataclass(frozen=True)
class CheckedRow(Verdict):
    """`row` is as a spreadsheet numbers it. `duplicate_of` is the first row with the same part."""

    row: int = 0
    duplicate_of: int | None = None


@dataclass(frozen=True, slots=True)
class InterchangedRow(Interchange):
    row: int = 0
    duplicate_of: int | None = None


@dataclass(frozen=True, slots=True)
class SelectedRow(Selection):
    row: int


class Rows(tuple[Item, ...]):
    """A file's answers in order. `findings` are about the file itself, such as a sheet left out."""

    findings: tuple[Finding, ...] = ()


def check_file(
    path: File,
    *,
    column: str | None = None,
    sheet: str | None = None,
    line: str | None = None,
    encoding: str | None = None,
    output: Output = None,
) -> Rows[CheckedRow]:
    """The verdict on each row of a list. `path` may be an open binary file, or `-`.

    `output` names a .csv, .tsv, .jsonl or .xlsx file to get the list back with its verdicts.
    """
    with open_for_check(path, column, sheet, line, encoding) as listing:
        return _rows(listing, CheckedRow, path, output)


def interchange_file(
    path: File,
    *,
    column: str | None = None,
    sheet: str | None = None,
    line: str | None = None,
    encoding: str | None = None,
    output: Output = None,
    **search: object,
) -> Rows[InterchangedRow]:
    """The best replacements for each row. Further keywords are those of `interchange`."""
    with open_for_interchange(path, column, sheet, line, encoding, search) as listing:
        return _rows(listing, InterchangedRow, path, output)


def select_file(
    path: File,
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    output: Output = None,
    limit: object = None,
    **defaults: object,
) -> Rows[SelectedRow]:
    """The best candidates for each row. Keywords of `select` hold where a row is silent."""
    with open_for_select(path, sheet, encoding, limit, defaults) as listing:
        return _rows(listing, SelectedRow, path, output)


def open_for_check(
    file: File, column: str | None, sheet: str | None, line: str | None, encoding: str | None
) -> AbstractContextManager[Listing]:
    only = registry().id_of(line)
    return _opened(
        file,
        sheet,
        encoding,
        lambda s: list_of_codes(s, column, only, CHECK_HEADINGS, check_answer),
    )


def open_for_interchange(
    file: File,
    column: str | None,
    sheet: str | None,
    line: str | None,
    encoding: str | None,
    search: Mapping[str, Any],
) -> AbstractContextManager[Listing]:
    only, answers = registry().id_of(line), replacements.replacement_answers(search)
    return _opened(
        file,
        sheet,
        encoding,
        lambda s: list_of_codes(s, column, only, replacements.HEADINGS, answers),
    )


def open_for_select(
    file: File, sheet: str | None, encoding: str | None, limit: object, defaults: Mapping[str, Any]
) -> AbstractContextManager[Listing]:
    return _opened(
        file, sheet, encoding, lambda s: requirements.list_of_requirements(s, limit, defaults)
    )


@contextmanager
def _opened(
    file: File, sheet: str | None, encoding: str | None, read: Callable[[Sequence[Sheet]], Listing]
) -> Iterator[Listing]:
    try:
        with open_sheets(file, sheet, encoding) as sheets:
            yield read(sheets)
    except InputError as error:
        if error.field not in ("file", "sheet", "column", "encoding"):
            raise
        raise InputError(f"{name_of(file)}: {error}", error.field) from None


def _rows(listing: Listing, kind: Callable[..., Item], file: File, output: Output) -> Rows[Item]:
    with saving_to(output, listing, file) as entries:
        rows = Rows(_answered(entries, kind, listing.groups_duplicates))
    rows.findings = listing.findings
    return rows


def _answered(entries: Iterable[Entry], kind: Callable[..., Item], grouped: bool) -> Iterator[Item]:
    for number, _, answer, first in entries:
        if answer is not None:
            duplicate = {"duplicate_of": first} if grouped else {}
            yield kind(**attributes_of(answer.result), row=number, **duplicate)
