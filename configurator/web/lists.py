"""The route that checks an uploaded list."""

from functools import partial
from typing import Annotated

from fastapi import APIRouter, Depends, Form, Response

from configurator.lists.files import CheckedRow
from configurator.lists.summary import Summary
from configurator.web.guards import UPLOAD_PATH
from configurator.web.list_jobs import AnswerFormat, Reading, check_list
from configurator.web.queries import responses
from configurator.web.uploads import TOO_LARGE, Field, Upload

router = APIRouter()


async def _reading(
    column: Field = None, sheet: Field = None, line: Field = None, encoding: Field = None
) -> Reading:
    # A form sends its empty fields too.
    return Reading(column or None, sheet or None, line or None, encoding or None)


UploadFields = Annotated[Upload, Depends()]
ReadingFields = Annotated[Reading, Depends(_reading)]


@router.post(UPLOAD_PATH, responses=responses(list[CheckedRow] | Summary) | TOO_LARGE)
async def check_uploaded_file(
    upload: UploadFields, reading: ReadingFields, format: Annotated[AnswerFormat, Form()] = "json"
) -> Response:
    """Each row's verdict. `xlsx` and `csv` give the list back annotated. Nothing is kept."""
    return await upload.answered_by(partial(check_list, reading, format))
