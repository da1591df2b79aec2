"""The jobs that check an uploaded list. They run in a worker process."""

import time
from dataclasses import dataclass
from typing import Literal

from configurator.lists.answers import Result
from configurator.lists.listing import Listing
from configurator.lists.opening import open_for_check
from configurator.lists.summary import summary_of
from configurator.lists.writing import json_array, saving_to
from configurator.web.jobs import (
    Output,
    Progress,
    Stage,
    TooManyRowsError,
    Workspace,
    json_output,
)

AnswerFormat = Literal["json", "summary", "xlsx", "csv"]

_SECONDS_BETWEEN_REPORTS = 0.1


@dataclass(frozen=True, slots=True)
class Reading:
    """What the user says about how to read the list. None leaves it to be found."""

    column: str | None
    sheet: str | None
    line: str | None
    encoding: str | None


def check_list(reading: Reading, format: AnswerFormat, workspace: Workspace) -> Output:
    given = (reading.column, reading.sheet, reading.line, reading.encoding)
    with workspace.upload.open("rb") as file, open_for_check(file, *given) as listing:
        refuse_long_list(listing, workspace)
        report_rows(listing, workspace, "checking")
        if format == "summary":
            return json_output(summary_of(listing, listing.entries()), workspace)
        path = workspace.folder / f"checked.{format}"
        if format == "json":
            with path.open("w", encoding="ascii") as array:
                array.writelines(json_array(listing.entries(), listing))
        else:
            with saving_to(path, listing, file):
                pass  # Leaving the block writes all the rows.
        return Output(path, listing.findings)


def refuse_long_list(listing: Listing[Result], workspace: Workspace) -> None:
    if listing.table.is_longer_than(listing.header.rows_before_data + workspace.most_rows):
        raise TooManyRowsError("The list has too many rows.")


def report_rows(listing: Listing[Result], workspace: Workspace, stage: Stage) -> None:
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
