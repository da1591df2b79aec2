"""The ASGI application."""

import mimetypes
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from fastapi import FastAPI
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles

from configurator.lines.registry import registry
from configurator.web.guards import Guards
from configurator.web.responses import add_error_handlers
from configurator.web.routes import add_routes
from configurator.web.upload_queue import UploadQueue

_STATIC = Path(__file__).parent / "static"
_VIEWS = ("/", "/browse", "/build", "/select", "/compare", "/file", "/measure", "/order")


def _release() -> str:
    try:
        return version("bearing-configurator")
    except PackageNotFoundError:
        return "unreleased"


def _page() -> FileResponse:
    return FileResponse(_STATIC / "index.html")


def create_app() -> FastAPI:
    """The page and the API, for any ASGI server."""
    # Load the catalogs here, so that a mistake in a user's own stops the server as it starts.
    registry()
    # Some Windows registries call scripts plain text, and a browser then refuses them.
    mimetypes.add_type("text/javascript", ".js")
    # FastAPI's own documentation pages load their scripts from outside.
    app = FastAPI(title="Bearing configurator", version=_release(), docs_url=None, redoc_url=None)
    app.state.upload_queue = UploadQueue()
    app.add_middleware(Guards)
    add_error_handlers(app)
    add_routes(app)
    for path in _VIEWS:
        app.add_api_route(path, _page, methods=["GET", "HEAD"], include_in_schema=False)
    app.mount("/static", StaticFiles(directory=_STATIC))
    return app
