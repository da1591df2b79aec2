"""The operations on an uploaded list. Each is a job: it reads a file, and writes its answer."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager
from typing import Literal

from configurator.inputs.common import ACCEPT, LIST_READING, STOCK_COLUMNS
from configurator.inputs.declaration import Input
from configurator.inputs.readers import choice
from configurator.lists.answers import Result
from configurator.lists.codes import open_for_check
from configurator.lists.files import CheckedRow
from configurator.lists.listing import Listing
from configurator.lists.output.summary import Summary, summary_of
from configurator.lists.output.writing import json_array, saving_to
from configurator.lists.stock.figures import Content
from configurator.lists.stock.reading import open_for_review
from configurator.lists.stock.results import StockReview
from configurator.lists.stock.reviewer import named_columns, review_and_save, review_of
from configurator.operations.file_report import FileReport, file_report
from configurator.operations.jobs import (
    XLSX,
    JobOutput,
    Progress,
    Stage,
    Workspace,
    json_output,
    too_large,
)
from configurator.operations.operation import operation

_FORMAT = Input(
    choice(Literal["json", "summary", "xlsx", "csv"]),
    "Format",
    "Every row as JSON, the default; a summary; or the list itself, annotated.",
)
_STOCK_READING = LIST_READING | STOCK_COLUMNS
_SECONDS_BETWEEN_REPORTS = 0.1


@operation(
    "check-file",
    LIST_READING | {"format": _FORMAT},
    transports=("upload",),
    answer=list[CheckedRow] | Summary,
    media_types=(XLSX, "text/csv"),
)
def check_uploaded_file(workspace: Workspace, /, format: str = "json", **reading: str) -> JobOutput:
    """Each row's verdict. `xlsx` and `csv` give the list back annotated. Nothing is kept."""
    format = _FORMAT.reader.read(format, "format")
    with opened_upload(open_for_check, workspace, reading) as listing:
        if format == "summary":
            return json_output(summary_of(listing, listing.entries()), workspace)
        path = workspace.folder / f"checked.{format}"
        if format == "json":
            with path.open("w", encoding="ascii") as array:
                array.writelines(json_array(listing.entries(), listing))
        else:
            with saving_to(path, listing, workspace.upload):
                pass  # Leaving the block writes all the rows.
        return JobOutput(path, listing.findings)


@operation("stock", _STOCK_READING, transports=("upload",), answer=StockReview)
def review_uploaded_stock(workspace: Workspace, /, **reading: str) -> JobOutput:
    """The list's duplicates, interchangeable units, findings and proposed corrections."""
    with opened_upload(open_for_review, workspace, reading) as listing:
        return json_output(review_of(listing, figure_columns(reading)), workspace)


@operation(
    "stock-workbook",
    _STOCK_READING | {"accept": ACCEPT},
    transports=("upload",),
    media_types=(XLSX,),
)
def corrected_stock_workbook(
    workspace: Workspace, /, accept: Sequence[str] = (), **reading: str
) -> JobOutput:
    """The list with the review's sheets. `accept` has the ids of the corrections to apply."""
    path = workspace.folder / "reviewed.xlsx"
    with opened_upload(open_for_review, workspace, reading) as listing:
        review = review_and_save(listing, workspace.upload, figure_columns(reading), path, accept)
    return JobOutput(path, review.file_findings)


@operation("file-report", _STOCK_READING, transports=("upload",), answer=FileReport)
def report_on_uploaded_file(workspace: Workspace, /, **reading: str) -> JobOutput:
    """The list's summary and its stock review in one answer, cut to what a page can show."""
    with opened_upload(open_for_review, workspace, reading) as listing:
        review = review_of(listing, figure_columns(reading))
        _report_rows(listing, workspace, "summarising")
        return json_output(file_report(listing, review), workspace)


def figure_columns(reading: dict[str, str]) -> dict[Content, str | None]:
    """The columns of figures that the form names."""
    return named_columns(*map(reading.get, STOCK_COLUMNS))


@contextmanager
def opened_upload(
    open_for: Callable[..., AbstractContextManager[Listing[Result]]],
    workspace: Workspace,
    reading: dict[str, str],
) -> Iterator[Listing[Result]]:
    """Open the upload in the caller's style, unless it has too many rows."""
    with ExitStack() as stack:
        # An open file has no name, so no error shows where the upload is kept.
        file = stack.enter_context(workspace.upload.open("rb"))
        listing = stack.enter_context(
            open_for(file, **{key: reading.get(key) for key in LIST_READING})
        )
        is_long = listing.table.is_longer_than(
            listing.header.rows_before_data + workspace.most_rows
        )
        if not is_long:
            listing.style = workspace.style
            _report_rows(listing, workspace, "checking")
            yield listing
    # Inside the block, the error would get the file's name before it.
    if is_long:
        raise too_large("file", workspace.most_rows, "rows")


def _report_rows(listing: Listing[Result], workspace: Workspace, stage: Stage) -> None:
    """Have the next pass through the list report how far it is."""
    height, done, reported_at = listing.table.height, 0, time.monotonic()

    def advance(rows: int) -> None:
        nonlocal done, reported_at
        done += rows
        if done >= height:
            workspace.report(Progress("finishing", height, height))
        elif time.monotonic() - reported_at > _SECONDS_BETWEEN_REPORTS:
            reported_at = time.monotonic()
            workspace.report(Progress(stage, done, height))

    listing.on_progress = advance
    workspace.report(Progress(stage, 0, height))
