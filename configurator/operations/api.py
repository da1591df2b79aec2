"""The HTTP API as a plain call: a request goes in, and a reply comes out.

The server wraps this, and a page that runs without a server calls it directly.

>>> reply = respond("GET", "/api/check", [("code", "za 2207")])
>>> reply.status, reply.media_type, json.loads(reply.content)[0]["code"]
(200, 'application/json', 'ZA-2207')
"""

import json
import tempfile
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import quote

from configurator.errors import InputError
from configurator.inputs.common import STYLE_INPUTS
from configurator.inputs.declaration import refusal
from configurator.inputs.styles import style_for
from configurator.messages import PLAIN, Style
from configurator.operations import jobs
from configurator.operations.jobs import Job, JobOutput, Progress, TooLargeError, Workspace
from configurator.operations.operation import (
    LONGEST_NAME,
    Caller,
    Download,
    Operation,
    Transport,
    http_method,
    operation_named,
    operations,
)
from configurator.results import json_text, to_json

Parameters = Iterable[tuple[str, str]]

JSON = "application/json"
_MEDIA_TYPES = {".json": JSON, ".csv": "text/csv", ".xlsx": jobs.XLSX}
_MOST_PARAMETERS = 500
_FINDINGS_IN_A_HEADER = 8
_LONGEST_FILE_STEM = 100


@dataclass(frozen=True, slots=True)
class Problem:
    """The answer to every request that fails. `field` names the input at fault."""

    message: str
    field: str | None


@dataclass(frozen=True, slots=True)
class Reply:
    status: int
    media_type: str
    content: bytes
    headers: Mapping[str, str] = field(default_factory=dict)


def respond(
    method: str,
    path: str,
    parameters: Parameters = (),
    body: bytes = b"",
    *,
    file_name: str | None = None,
    on_progress: Callable[[Progress], None] = lambda progress: None,
    caller: Caller | None = None,
) -> Reply:
    """Answer one request. Input that cannot be used gives a reply too, and raises nothing.

    For an upload, `body` is the file itself, and `parameters` has the other fields of its form.
    `file_name` then begins the name of a download, and `on_progress` hears how far the work is.
    """
    name = path.removeprefix("/").removeprefix("api/")
    routes = ((each, way) for each in operations() if each.name == name for way in each.transports)
    route = next((each for each in routes if http_method(each[1]) == method.upper()), None)
    if route is None:
        if any(each.name == name for each in operations()):
            return json_reply(Problem("Method Not Allowed", None), status=405)
        return json_reply(Problem("Not Found", None), status=404)
    operation, transport = route
    style = PLAIN
    try:
        style, pairs = take_style(operation, parameters)
        if transport == "upload":
            return _work_here(upload_job(operation, pairs), body, style, file_name, on_progress)
        if len(body) > (operation.with_stock if b'"stock"' in body else operation.largest_body):
            raise jobs.too_large("body", operation.largest_body, "bytes")
        return _answer(
            operation, transport, pairs, replace(caller or Caller(), style=style, body=body)
        )
    except InputError as error:
        return refused(error, style)


def json_reply(result: object, style: Style = PLAIN, status: int = 200) -> Reply:
    return Reply(status, JSON, json_text(result, style).encode("ascii"))


def refused(error: InputError, style: Style = PLAIN) -> Reply:
    status = 413 if isinstance(error, TooLargeError) else 422
    return json_reply(Problem(error.message, error.field), style, status)


def take_style(operation: Operation, parameters: Parameters) -> tuple[Style, list[tuple[str, str]]]:
    """The style that `units` and `surface` ask for, and the other parameters."""
    asked, others = {}, []
    for name, value in parameters:
        declared = STYLE_INPUTS.get(name)
        # A user's catalog may have a field of the same name, and `options` takes any field.
        if declared is None or (operation.open_ended and value not in declared.reader.choices):
            others.append((name, value))
        elif value:
            asked[name] = value
            # A drawing has to know whether its units were asked for.
            if name in operation.inputs:
                others.append((name, value))
    return style_for(**asked), others


def _answer(
    operation: Operation, transport: Transport, pairs: list[tuple[str, str]], caller: Caller
) -> Reply:
    if len(pairs) > _MOST_PARAMETERS:
        raise refusal("query", f"it has more than {_MOST_PARAMETERS} values.")
    if transport == "json":
        keys = _json_object(caller.body)
        stock = keys.get("stock")
        if (
            len(caller.body) - (len(stock) if isinstance(stock, str) else 0)
            > operation.largest_body
        ):
            raise jobs.too_large("body", operation.largest_body, "bytes")
        if "stock" in operation.inputs:
            # A packed list is too long for a query, so it may be the body of any question.
            asked = [each for each in pairs if stock or each[0] == "stock"]
            keys = _keywords(operation, asked) | keys
        # The operation judges these keys itself, since an application's have other spellings.
        result = operation.function(caller, **keys)
    else:
        result = operation.call(_keywords(operation, pairs), caller)
    if not isinstance(result, Download):
        return json_reply(result, caller.style)
    headers = _disposition(result.file_name, inline=result.inline) if result.file_name else {}
    return Reply(200, result.media_type, result.content, headers)


def _json_object(body: bytes) -> dict[str, Any]:
    try:
        keys = json.loads(body)
    except (ValueError, RecursionError):
        raise refusal("body", "it is not valid JSON.") from None
    if not isinstance(keys, dict):
        raise refusal("body", "it must be a JSON object.")
    return keys


def _keywords(operation: Operation, pairs: Parameters) -> dict[str, Any]:
    """The parameters as the operation's keywords. A repeatable one becomes a list."""
    given: dict[str, Any] = {}
    for typed, value in pairs:
        key = typed.replace("-", "_")
        declared = operation.inputs.get(key)
        if declared and not value and key not in operation.required:
            continue  # A form sends its empty fields too.
        if declared and declared.reader.is_repeatable:
            given.setdefault(key, []).append(value)
        elif key in given:
            raise refusal(key[:LONGEST_NAME], "it is given twice.")
        else:
            given[key if declared or operation.open_ended else typed] = value
    return given


def upload_job(operation: Operation, fields: Parameters) -> Job:
    """The job for an upload with these fields. A field that it does not take is passed over."""
    known = [(name, value) for name, value in fields if name in operation.inputs]
    return partial(_run_job, operation.name, _keywords(operation, known))


def _run_job(name: str, given: Mapping[str, object], workspace: Workspace) -> JobOutput:
    output: JobOutput = operation_named(name).function(workspace, **given)
    return output


def _work_here(
    job: Job, file: bytes, style: Style, file_name: str | None, report: Callable[[Progress], None]
) -> Reply:
    if len(file) > jobs.LARGEST_UPLOAD:
        raise jobs.too_large("file", jobs.LARGEST_UPLOAD, "bytes")
    with tempfile.TemporaryDirectory(prefix="bearing-upload-") as folder:
        upload = Path(folder, "upload")
        upload.write_bytes(file)
        report(Progress("opening"))
        output = job(Workspace(upload, upload.parent, jobs.MOST_UPLOADED_ROWS, report, style))
        return replace(
            reply_without_content(output, file_name, style), content=output.path.read_bytes()
        )


def reply_without_content(output: JobOutput, upload_name: str | None, style: Style) -> Reply:
    """All of the reply for a job but its content, which a server sends straight from the file."""
    headers: dict[str, str] = {}
    if output.path.suffix != ".json":
        stem = Path(upload_name or "list").stem[:_LONGEST_FILE_STEM]
        headers |= _disposition(f"{stem.encode(errors='replace').decode()}-{output.path.name}")
    # A download has no place for what there is to say about the file, so a header holds it.
    if shown := output.findings[:_FINDINGS_IN_A_HEADER]:
        headers["Bearing-Findings"] = json.dumps(to_json(shown, style))
    return Reply(200, _MEDIA_TYPES[output.path.suffix], b"", headers)


def _disposition(file_name: str, *, inline: bool = False) -> dict[str, str]:
    escaped = quote(file_name)
    name = f'filename="{file_name}"' if escaped == file_name else f"filename*=utf-8''{escaped}"
    return {"Content-Disposition": f"{'inline' if inline else 'attachment'}; {name}"}
