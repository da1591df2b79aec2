"""The route that checks an uploaded list, and what all routes for uploads share."""

import json
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import IO, Annotated, Any, Literal

import anyio
from fastapi import APIRouter, Form, Response, UploadFile
from fastapi.responses import FileResponse
from starlette.background import BackgroundTask

from configurator.checking.verdict import Verdict
from configurator.lists.answers import Result
from configurator.lists.files import CheckedRow, open_for_check
from configurator.lists.listing import Listing
from configurator.lists.summary import Summary, summary_of
from configurator.lists.writing import json_array, saving_to
from configurator.results import Finding, to_json
from configurator.web.guards import MOST_UPLOADED_ROWS, UPLOAD_PATH
from configurator.web.problems import Problem, TooLargeError, answer
from configurator.web.queries import responses

router = APIRouter()

Field = Annotated[str | None, Form()]
AnswerFormat = Literal["json", "summary", "xlsx", "csv"]

TOO_LARGE: dict[int | str, dict[str, Any]] = {
    413: {"model": Problem, "description": "The file is past a limit"}
}

_FINDINGS_IN_A_HEADER = 8
# Uploads wait their turn here, so that they never take all the threads from other requests.
_ONE_AT_A_TIME = anyio.Semaphore(1)


@router.post(UPLOAD_PATH, responses=responses(list[CheckedRow] | Summary) | TOO_LARGE)
async def check_uploaded_file(
    file: UploadFile,
    column: Field = None,
    sheet: Field = None,
    line: Field = None,
    encoding: Field = None,
    format: Annotated[AnswerFormat, Form()] = "json",
) -> Response:
    """Each row's verdict. `xlsx` and `csv` give the list back annotated. Nothing is kept."""
    opening = open_for_check(
        file.file,
        # A form sends its empty fields too.
        column=column or None,
        sheet=sheet or None,
        line=line or None,
        encoding=encoding or None,
    )

    def check_list() -> Response:
        with opening as listing:
            return _answer(listing, file.file, stem_of(file), format)

    return await in_turn(check_list)


async def in_turn(work: Callable[[], Response]) -> Response:
    """Do an upload's work in a thread, once the uploads before it are done."""
    async with _ONE_AT_A_TIME:
        return await anyio.to_thread.run_sync(work)


def stem_of(file: UploadFile) -> str:
    """The upload's name without its end, to begin the name of a download."""
    return Path(file.filename or "list").stem[:100].encode(errors="replace").decode()


def refuse_long_list(listing: Listing[Result]) -> None:
    if listing.table.is_longer_than(listing.header.rows_before_data + MOST_UPLOADED_ROWS):
        raise TooLargeError("file", MOST_UPLOADED_ROWS, "rows")


def _answer(
    listing: Listing[Verdict], file: IO[bytes], name: str, format: AnswerFormat
) -> Response:
    refuse_long_list(listing)
    if format == "summary":
        return answer(summary_of(listing, listing.entries()))
    # The answer goes through a file, so that a long list is never held in memory whole.
    folder = tempfile.TemporaryDirectory()
    path = Path(folder.name, f"checked.{format}")
    try:
        if format == "json":
            with path.open("w", encoding="ascii") as array:
                array.writelines(json_array(listing.entries(), listing))
        else:
            with saving_to(path, listing, file):
                pass  # leaving the block writes all the rows
    except BaseException:
        folder.cleanup()
        raise
    download_name = None if format == "json" else f"{name}-{path.name}"
    return FileResponse(
        path,
        filename=download_name,
        headers=findings_header(listing.findings),
        background=BackgroundTask(folder.cleanup),
    )


def findings_header(findings: Sequence[Finding]) -> dict[str, str]:
    """A download has no place for what there is to say about the file, so a header holds it."""
    shown = findings[:_FINDINGS_IN_A_HEADER]
    return {"Bearing-Findings": json.dumps(to_json(tuple(shown)))} if shown else {}
