"""Answer an upload: run its job in a worker process, for as long as its sender waits."""

import shutil
import tempfile
from contextlib import ExitStack
from pathlib import Path
from typing import IO

import anyio
from fastapi import HTTPException, Request, Response
from fastapi.responses import FileResponse
from starlette.datastructures import UploadFile
from starlette.types import Receive, Scope, Send

from configurator.errors import InputError
from configurator.inputs.declaration import refusal
from configurator.lists.shelf.sources import packed
from configurator.operations.api import (
    Reply,
    refused,
    reply_without_content,
    take_style,
    upload_job,
)
from configurator.operations.jobs import LARGEST_UPLOAD, MOST_UPLOADED_ROWS, JobOutput, too_large
from configurator.operations.operation import Caller, Operation
from configurator.web.responses import SenderLeftError, response_of
from configurator.web.upload_queue import UploadQueue
from configurator.web.worker_main import Task
from configurator.web.workers import WorkerEndedError


async def answer_upload(request: Request, operation: Operation) -> Response:
    with ExitStack() as cleanup:
        async with request.form() as form:
            file = form.get("file")
            if not isinstance(file, UploadFile):
                raise refusal("file", "the form must have a file under this name.")
            if (file.size or 0) > LARGEST_UPLOAD:
                raise too_large("file", LARGEST_UPLOAD, "bytes")
            fields = [(name, value) for name, value in form.multi_items() if isinstance(value, str)]
            folder = cleanup.enter_context(tempfile.TemporaryDirectory(prefix="bearing-upload-"))
            path = Path(folder, "upload")
            await anyio.to_thread.run_sync(_save, file.file, path)
        style, _ = take_style(operation, [*request.query_params.multi_items(), *fields])
        if "stock" in operation.inputs:
            fields = await anyio.to_thread.run_sync(_with_stock, request, fields)
        task = Task(upload_job(operation, fields), path, MOST_UPLOADED_ROWS, style)
        outcome = await _while_sender_waits(request, task, dict(fields).get("ticket"))
        if isinstance(outcome, InputError):
            return response_of(refused(outcome, style))
        if isinstance(outcome, Exception):
            raise outcome
        reply = reply_without_content(outcome, file.filename, style)
        return _OutputResponse(outcome.path, reply, cleanup.pop_all())


def _with_stock(request: Request, fields: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """The worker is another process, so the server's stock list goes to it packed."""
    asked = dict(fields).get("stock") or request.query_params.get("stock") or None
    shelf = Caller(shelf=request.app.state.shelf).stock(asked)
    others = [each for each in fields if each[0] != "stock"]
    return [*others, ("stock", packed(shelf))] if shelf else others


def _save(upload: IO[bytes], path: Path) -> None:
    """Closing the upload frees its memory, so that one that waits its turn takes only disk."""
    with upload, path.open("wb") as saved:
        shutil.copyfileobj(upload, saved)


async def _while_sender_waits(
    request: Request, task: Task, ticket: str | None
) -> JobOutput | Exception:
    """An error is returned, because the task group would wrap a raised one in a group."""
    outcome: JobOutput | Exception = SenderLeftError()
    queue: UploadQueue = request.app.state.upload_queue

    async def stop_when_sender_leaves() -> None:
        while (await request.receive())["type"] != "http.disconnect":
            pass
        group.cancel_scope.cancel()

    async with anyio.create_task_group() as group:
        group.start_soon(stop_when_sender_leaves)
        try:
            outcome = await queue.run(task, ticket)
        except InputError as error:
            outcome = error
        except WorkerEndedError:
            message = "The work on the file ended early. The server may be short of memory."
            outcome = HTTPException(500, message)
        group.cancel_scope.cancel()
    return outcome


class _OutputResponse(FileResponse):
    """A job's output. Its folder is removed afterwards, even if it could not be sent."""

    def __init__(self, path: Path, reply: Reply, cleanup: ExitStack) -> None:
        super().__init__(path, media_type=reply.media_type, headers=reply.headers)
        self._cleanup = cleanup

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        with self._cleanup:
            await super().__call__(scope, receive, send)
