"""Answers as JSON. Every error has the same shape, which names the field at fault."""

import json
from dataclasses import dataclass

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from configurator.errors import InputError
from configurator.results import to_json
from configurator.web.not_found import is_for_programs, not_found_page


@dataclass(frozen=True, slots=True)
class Problem:
    message: str
    field: str | None


class TooLargeError(HTTPException):
    def __init__(self, field: str, limit: int, unit: str) -> None:
        super().__init__(413, f"{field}: it has more than {limit:,} {unit}, the limit.")
        self.field = field


def answer(result: object, status: int = 200) -> Response:
    """A result as JSON. It is ASCII, so it can echo any text, even half of a surrogate pair."""
    body = json.dumps(to_json(result), allow_nan=False, separators=(",", ":"))
    return Response(body, status, media_type="application/json")


def _field_at_fault(error: HTTPException) -> str | None:
    if isinstance(error, TooLargeError):
        return error.field
    return "body" if error.status_code == 400 else None


async def _error_response(request: Request, error: Exception) -> Response:
    if isinstance(error, InputError):
        return answer(Problem(str(error), error.field), 422)
    if isinstance(error, RequestValidationError):
        first = error.errors()[0]
        names = [step for step in first["loc"] if isinstance(step, str)]
        field = names[-1] if names else "body"
        return answer(Problem(f"{field}: {first['msg'].rstrip('.')}.", field), 422)
    assert isinstance(error, HTTPException)
    if error.status_code == 404 and not is_for_programs(request):
        return not_found_page(request)
    response = answer(Problem(error.detail, _field_at_fault(error)), error.status_code)
    response.headers.update(error.headers or {})
    return response


def add_error_handlers(app: FastAPI) -> None:
    for kind in (InputError, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, _error_response)
