"""The route that checks an uploaded list."""

import heapq
import tempfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import IO, Annotated, Literal

import anyio
from fastapi import APIRouter, Form, Response, UploadFile
from fastapi.responses import FileResponse
from starlette.background import BackgroundTask

from configurator.lists.files import CheckedRow, open_for_check
from configurator.lists.listing import Listing
from configurator.lists.writing import json_array, saving_to
from configurator.results import Finding
from configurator.web.guards import MOST_UPLOADED_ROWS, UPLOAD_PATH
from configurator.web.problems import Problem, TooLargeError, answer
from configurator.web.queries import responses

router = APIRouter()

Field = Annotated[str | None, Form()]

_ROWS_IN_A_SUMMARY = 1000
_LONGEST_ECHO = 200
# Uploads wait their turn here, so that they never take all the threads from other requests.
_TURNS = anyio.Semaphore(1)


@dataclass(frozen=True, slots=True)
class SummaryRow:
    row: int
    input: str
    status: str
    line: str | None
    code: str | None
    findings: tuple[Finding, ...]
    suggestions: tuple[str, ...]
    duplicate_of: int | None
    needs_a_look: bool


@dataclass(frozen=True, slots=True)
class Summary:
    """Of a long list, `rows` holds a part: first those that need a look."""

    sheet: str | None
    column: str | None
    total: int
    statuses: Mapping[str, int]
    duplicates: int
    findings: tuple[Finding, ...]
    rows: tuple[SummaryRow, ...]


@router.post(
    UPLOAD_PATH,
    responses=responses(list[CheckedRow] | Summary)
    | {413: {"model": Problem, "description": "The file is past a limit"}},
)
async def check_uploaded_file(
    file: UploadFile,
    column: Field = None,
    sheet: Field = None,
    line: Field = None,
    encoding: Field = None,
    format: Annotated[Literal["json", "summary", "xlsx", "csv"], Form()] = "json",
) -> Response:
    """Each row's verdict. `xlsx` and `csv` give the list back annotated. Nothing is kept."""
    reading = [value or None for value in (column, sheet, line, encoding)]
    name = Path(file.filename or "list").stem[:100].encode(errors="replace").decode()
    async with _TURNS:
        return await anyio.to_thread.run_sync(partial(_answer, file.file, name, format, *reading))


def _answer(file: IO[bytes], name: str, kind: str, *reading: str | None) -> Response:
    with open_for_check(file, *reading) as listing:
        if listing.table.height > MOST_UPLOADED_ROWS:
            raise TooLargeError("file", MOST_UPLOADED_ROWS, "rows")
        if kind == "summary":
            return answer(_summary(listing))
        folder = tempfile.TemporaryDirectory()
        path = Path(folder.name, f"checked.{kind}")
        try:
            if kind == "json":
                with path.open("w", encoding="ascii") as array:
                    array.writelines(json_array(listing.entries(), listing))
            else:
                with saving_to(path, listing, file):
                    pass
        except BaseException:
            folder.cleanup()
            raise
    attached = None if kind == "json" else f"{name}-{path.name}"
    return FileResponse(path, filename=attached, background=BackgroundTask(folder.cleanup))


def _summary(listing: Listing) -> Summary:
    def rows() -> Iterator[SummaryRow]:
        for number, _, found, first in listing.entries():
            if found is not None:
                verdict = found.result
                yield SummaryRow(
                    number,
                    verdict.input[:_LONGEST_ECHO],
                    verdict.status,
                    verdict.line,
                    verdict.code,
                    verdict.findings,
                    verdict.suggestions,
                    first,
                    found.warned or verdict.status not in ("valid", "unknown"),
                )

    kept = heapq.nsmallest(_ROWS_IN_A_SUMMARY, rows(), key=lambda r: (not r.needs_a_look, r.row))
    tally = listing.tally
    return Summary(
        listing.table.sheet,
        listing.column,
        tally.rows,
        dict(tally.statuses.most_common()),
        tally.duplicates,
        listing.findings,
        tuple(sorted(kept, key=lambda each: each.row)),
    )
