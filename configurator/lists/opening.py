"""Open a list. This stands apart from `files`, so that a check need not import the selector."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from functools import partial

from configurator.checking.verdict import Verdict
from configurator.lines.registry import registry
from configurator.lists.answers import Result
from configurator.lists.codes import CHECK_HEADINGS, check_answer, list_of_codes
from configurator.lists.listing import Listing
from configurator.spreadsheets.opening import File, naming_in_errors, open_sheets
from configurator.spreadsheets.table import Sheet


def open_for_check(
    file: File, column: str | None, sheet: str | None, line: str | None, encoding: str | None
) -> AbstractContextManager[Listing[Verdict]]:
    """Open a list for a caller that takes its rows one by one, as the command and the API do."""
    read = partial(
        list_of_codes,
        column=column,
        line=registry().id_of(line),
        answer_headings=CHECK_HEADINGS,
        answer_verdict=check_answer,
    )
    return open_list(file, sheet, encoding, read)


@contextmanager
def open_list(
    file: File,
    sheet: str | None,
    encoding: str | None,
    read: Callable[[Sequence[Sheet]], Listing[Result]],
) -> Iterator[Listing[Result]]:
    """Open the file, and put its name before any error that is about it."""
    with naming_in_errors(file), open_sheets(file, sheet, encoding) as sheets:
        yield read(sheets)
