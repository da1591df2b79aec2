"""The jobs that review an uploaded storeroom list. They run in a worker process."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from configurator.lists.listing import Listing
from configurator.lists.row_verdict import RowVerdict
from configurator.lists.stock.columns import Content
from configurator.lists.stock.review import review_of
from configurator.lists.stock.reviewer import open_for_review, review_and_save
from configurator.web.file_report import file_report
from configurator.web.jobs import Output, Workspace, json_output
from configurator.web.list_jobs import Reading, refuse_long_list, report_rows


@dataclass(frozen=True, slots=True)
class StockReading:
    """`named` has the columns of figures that the user names."""

    codes: Reading
    named: Mapping[Content, str | None]


@contextmanager
def _opened(reading: StockReading, workspace: Workspace) -> Iterator[Listing[RowVerdict]]:
    codes = reading.codes
    given = (codes.column, codes.sheet, codes.line, codes.encoding)
    with workspace.upload.open("rb") as file, open_for_review(file, *given) as listing:
        refuse_long_list(listing, workspace)
        report_rows(listing, workspace, "checking")
        yield listing


def review_list(reading: StockReading, workspace: Workspace) -> Output:
    with _opened(reading, workspace) as listing:
        return json_output(review_of(listing, reading.named), workspace)


def correct_list(reading: StockReading, accept: Sequence[str], workspace: Workspace) -> Output:
    path = workspace.folder / "reviewed.xlsx"
    with _opened(reading, workspace) as listing:
        review = review_and_save(listing, workspace.upload, reading.named, path, accept)
    return Output(path, review.file_findings)


def report_on_list(reading: StockReading, workspace: Workspace) -> Output:
    with _opened(reading, workspace) as listing:
        review = review_of(listing, reading.named)
        report_rows(listing, workspace, "summarising")
        return json_output(file_report(listing, review), workspace)
