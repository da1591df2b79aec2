"""The routes that open and save an application file, and check a code against an application."""

from typing import get_args

from fastapi import APIRouter, Request, Response
from starlette.concurrency import run_in_threadpool

from configurator.catalog.files import decode_text
from configurator.errors import InputError, one_of
from configurator.inputs.application import Application
from configurator.inputs.application_files import (
    FileType,
    application_text,
    keys_in,
    read_application,
    tidy_keys,
)
from configurator.inputs.declaration import inputs_of
from configurator.selection.duty_check import DutyCheck, check_duty
from configurator.web.problems import answer
from configurator.web.queries import Query

router = APIRouter(prefix="/api")

APPLICATION_KEYS = [key for key in inputs_of(Application) if key != "format"]
_DUTY_CHECK = Query(["code"], APPLICATION_KEYS, repeatable=["line"])
_SAVE = Query([], [*APPLICATION_KEYS, "file_type"], repeatable=["line"])
_OPEN = Query([], ["file_name"])


@router.get("/check-duty", **_DUTY_CHECK.route(DutyCheck))
def check_code_against_duty(request: Request) -> Response:
    """The whole calculation of one `code` for an application, whether it passes or fails."""
    given = _DUTY_CHECK.read(request)
    return answer(check_duty(given.pop("code"), given))


@router.get("/application-file", **_SAVE.route(str))
def save_application(request: Request) -> Response:
    """The keys of an application as a file. `file_type` is `yaml`, the default, or `json`."""
    given = _SAVE.read(request)
    file_type: FileType = one_of(given.pop("file_type", "yaml"), get_args(FileType), "file_type")
    if not given:
        raise InputError("There is nothing to save. Give a bore or a load first.", "bore")
    headers = {"Content-Disposition": f'attachment; filename="application.{file_type}"'}
    text = application_text(given, file_type)
    return Response(text, media_type=f"application/{file_type}", headers=headers)


@router.post("/application-file", **_OPEN.route(dict[str, object]))
async def open_application(request: Request) -> Response:
    """The keys of the YAML or JSON file in the body, with each value as it is written there."""
    file_name = _OPEN.read(request).get("file_name", "application")
    return answer(await run_in_threadpool(_keys_of, await request.body(), file_name))


def _keys_of(content: bytes, file_name: str) -> dict[str, object]:
    keys = keys_in(decode_text(content, file_name), file_name)
    try:
        read_application(keys, {})
    except InputError as error:
        raise InputError(f"{file_name}: {error}", error.field) from None
    return tidy_keys(keys)
