"""The page that a person gets for a wrong address. Under /api the answer is JSON."""

from html import escape
from pathlib import Path

from fastapi import Request
from fastapi.responses import HTMLResponse

_PAGE = Path(__file__).parent / "not-found.html"


def is_for_programs(request: Request) -> bool:
    return _own_path(request).split("/")[1] == "api"


def not_found_page(request: Request) -> HTMLResponse:
    # The links are relative, as on the main page, so that they hold behind a proxy.
    root = "../" * (_own_path(request).count("/") - 1) or "./"
    page = _PAGE.read_text("utf-8").format(root=root, path=escape(_own_path(request)[:200]))
    return HTMLResponse(page, 404)


def _own_path(request: Request) -> str:
    """The path without the prefix under which the application is mounted."""
    prefix = request.scope.get("app_root_path", request.scope.get("root_path", ""))
    return "/" + str(request.scope["path"]).removeprefix(prefix).removeprefix("/")
