"""What all routes for uploads share: run a job on the file for as long as its sender waits."""

import json
import shutil
import tempfile
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Annotated, Any

import anyio
from fastapi import APIRouter, Form, HTTPException, Request, Response, UploadFile
from fastapi.responses import FileResponse
from starlette.types import Receive, Scope, Send

from configurator.errors import InputError
from configurator.results import Finding, to_json
from configurator.web.guards import LARGEST_UPLOAD, MOST_UPLOADED_ROWS
from configurator.web.jobs import Job, Output, Progress, TooManyRowsError
from configurator.web.problems import Problem, TooLargeError, answer
from configurator.web.queries import Query
from configurator.web.upload_queue import UploadQueue
from configurator.web.waiting import SenderLeftError
from configurator.web.worker_main import Task
from configurator.web.workers import WorkerEndedError

router = APIRouter(prefix="/api")

Field = Annotated[str | None, Form()]

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
TOO_LARGE: dict[int | str, dict[str, Any]] = {
    413: {"model": Problem, "description": "The file is past a limit"}
}

_PROGRESS = Query(["ticket"])
_FINDINGS_IN_A_HEADER = 8
_MEDIA_TYPES = {".json": "application/json", ".csv": "text/csv", ".xlsx": XLSX}


@router.get("/progress", **_PROGRESS.route(Progress | None))
async def progress_of_upload(request: Request) -> Response:
    """How far the upload with this `ticket` is, or null if there is none."""
    return answer(_queue_of(request).progress(_PROGRESS.read(request)["ticket"]))


def _queue_of(request: Request) -> UploadQueue:
    queue: UploadQueue = request.app.state.upload_queue
    return queue


@dataclass
class Upload:
    """The fields that every form with a file has. A route takes it with `Depends()`."""

    request: Request
    file: UploadFile
    ticket: Field = None

    async def answered_by(self, job: Job) -> Response:
        if (self.file.size or 0) > LARGEST_UPLOAD:
            raise TooLargeError("file", LARGEST_UPLOAD, "bytes")
        with ExitStack() as cleanup:
            folder = cleanup.enter_context(tempfile.TemporaryDirectory(prefix="bearing-upload-"))
            path = Path(folder, "upload")
            await anyio.to_thread.run_sync(_save, self.file.file, path)
            outcome = await self._while_sender_waits(Task(job, path, MOST_UPLOADED_ROWS))
            if isinstance(outcome, Exception):
                raise _for_the_sender(outcome)
            return _OutputResponse(outcome, self._stem, cleanup.pop_all())

    async def _while_sender_waits(self, task: Task) -> Output | Exception:
        """An error is returned, because the task group would wrap a raised one in a group."""
        outcome: Output | Exception = SenderLeftError()

        async def stop_when_sender_leaves() -> None:
            while (await self.request.receive())["type"] != "http.disconnect":
                pass
            group.cancel_scope.cancel()

        async with anyio.create_task_group() as group:
            group.start_soon(stop_when_sender_leaves)
            try:
                outcome = await _queue_of(self.request).run(task, self.ticket)
            except (InputError, WorkerEndedError) as error:
                outcome = error
            group.cancel_scope.cancel()
        return outcome

    @property
    def _stem(self) -> str:
        """The upload's name without its end, to begin the name of a download."""
        return Path(self.file.filename or "list").stem[:100].encode(errors="replace").decode()


def _save(upload: IO[bytes], path: Path) -> None:
    """Closing the upload frees its memory, so that one that waits its turn takes only disk."""
    with upload, path.open("wb") as saved:
        shutil.copyfileobj(upload, saved)


def _for_the_sender(error: Exception) -> Exception:
    if isinstance(error, TooManyRowsError):
        return TooLargeError("file", MOST_UPLOADED_ROWS, "rows")
    if isinstance(error, WorkerEndedError):
        message = "The work on the file ended early. The server may be short of memory."
        return HTTPException(500, message)
    return error


class _OutputResponse(FileResponse):
    """A job's output. Its folder is removed afterwards, even if it could not be sent."""

    def __init__(self, output: Output, stem: str, cleanup: ExitStack) -> None:
        path = output.path
        super().__init__(
            path,
            media_type=_MEDIA_TYPES[path.suffix],
            filename=None if path.suffix == ".json" else f"{stem}-{path.name}",
            headers=_findings_header(output.findings),
        )
        self._cleanup = cleanup

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        with self._cleanup:
            await super().__call__(scope, receive, send)


def _findings_header(findings: Sequence[Finding]) -> dict[str, str]:
    """A download has no place for what there is to say about the file, so a header holds it."""
    shown = findings[:_FINDINGS_IN_A_HEADER]
    return {"Bearing-Findings": json.dumps(to_json(tuple(shown)))} if shown else {}
