"""Replies as the framework's responses, and the answers to the errors that arise around them."""

from html import escape
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.responses import HTMLResponse
from starlette.exceptions import HTTPException

from configurator.errors import InputError
from configurator.operations.api import Problem, Reply, json_reply, refused

_NOT_FOUND_PAGE = Path(__file__).parent / "not-found.html"


class SenderLeftError(HTTPException):
    def __init__(self) -> None:
        # Proxies log this status for a request that its sender gave up. Nobody receives it.
        super().__init__(499, "The request was given up.")


def response_of(reply: Reply) -> Response:
    return Response(reply.content, reply.status, reply.headers, reply.media_type)


def add_error_handlers(app: FastAPI) -> None:
    for kind in (InputError, HTTPException):
        app.add_exception_handler(kind, _error_response)


async def _error_response(request: Request, error: Exception) -> Response:
    if isinstance(error, InputError):
        return response_of(refused(error))
    assert isinstance(error, HTTPException)
    path = _own_path(request)
    if error.status_code == 404 and path.split("/")[1] != "api":
        return _not_found_page(path)
    problem = Problem(error.detail, "body" if error.status_code == 400 else None)
    response = response_of(json_reply(problem, status=error.status_code))
    response.headers.update(error.headers or {})
    return response


def _not_found_page(path: str) -> HTMLResponse:
    """The page that a person gets for a wrong address."""
    # The links are relative, as on the main page, so that they hold behind a proxy.
    root = "../" * (path.count("/") - 1) or "./"
    page = _NOT_FOUND_PAGE.read_text("utf-8").format(root=root, path=escape(path[:200]))
    return HTMLResponse(page, 404)


def _own_path(request: Request) -> str:
    """The path without the prefix under which the application is mounted."""
    prefix = request.scope.get("app_root_path", request.scope.get("root_path", ""))
    return "/" + str(request.scope["path"]).removeprefix(prefix).removeprefix("/")
