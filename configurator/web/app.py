"""The ASGI application."""

import mimetypes
from importlib.metadata import PackageNotFoundError, version
from os import PathLike
from pathlib import Path

from fastapi import FastAPI
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles

from configurator.lines.registry import registry
from configurator.lists.shelf.sources import WatchedShelf
from configurator.web.guards import Guards
from configurator.web.responses import add_error_handlers
from configurator.web.routes import add_routes
from configurator.web.upload_queue import UploadQueue

_STATIC = Path(__file__).parent / "static"
_VIEWS = ("/", "/browse", "/build", "/select", "/compare", "/file", "/measure", "/order", "/stock")


def _release() -> str:
    try:
        return version("bearing-configurator")
    except PackageNotFoundError:
        return "unreleased"


def _page() -> FileResponse:
    return FileResponse(_STATIC / "index.html")


def create_app(
    stock: str | PathLike[str] | None = None, *, show_costs: bool = False, **reading: str
) -> FastAPI:
    """The page and the API, for any ASGI server.

    `stock` is a stock list that answers for everyone, and `reading` has the keywords of
    `read_shelf` for it. There is no login, so its costs are given only with `show_costs`.
    """
    # Load the catalogs here, so that a mistake in a user's own stops the server as it starts.
    registry()
    # Some Windows registries call scripts plain text, and a browser then refuses them.
    mimetypes.add_type("text/javascript", ".js")
    # FastAPI's own documentation pages load their scripts from outside.
    app = FastAPI(title="Bearing configurator", version=_release(), docs_url=None, redoc_url=None)
    app.state.upload_queue = UploadQueue()
    app.state.shelf = lambda: None
    if stock is not None:
        app.state.shelf = WatchedShelf(Path(stock), show_costs=show_costs, reading=reading).current
    app.add_middleware(Guards)
    add_error_handlers(app)
    add_routes(app)
    for path in _VIEWS:
        app.add_api_route(path, _page, methods=["GET", "HEAD"], include_in_schema=False)
    app.mount("/static", StaticFiles(directory=_STATIC))
    return app
