"""`bearing serve`."""

import os
import socket
from pathlib import Path
from typing import Annotated

import typer

from configurator.cli.flags import option
from configurator.cli.output import say
from configurator.errors import InputError, quoted
from configurator.lines.registry import use_catalogs


def _serve(
    port: Annotated[
        int, typer.Option(min=0, max=65535, metavar="N", help="0 takes a free one.")
    ] = 8000,
    host: Annotated[
        str, option("The address to listen on; it has no login.", "ADDRESS")
    ] = "127.0.0.1",
    catalog: Annotated[
        list[Path] | None, option("Also load your own catalog; repeatable.", "DIR")
    ] = None,
) -> None:
    """Serve the web configurator and its HTTP API."""
    import uvicorn

    from configurator.web.app import create_app

    use_catalogs(*catalog or ())
    server = uvicorn.Server(uvicorn.Config(create_app(), log_level="warning"))
    with _listen(host, port) as listener:
        address = f"[{host}]" if ":" in host else host
        say(f"Serving on http://{address}:{listener.getsockname()[1]}/ (Ctrl+C stops)", err=True)
        try:
            server.run([listener])
        except KeyboardInterrupt:
            return


def _listen(host: str, port: int) -> socket.socket:
    """Bound here, so that a port in use is one clear message."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family)
    except (OSError, TypeError, ValueError) as error:
        number = getattr(error, "errno", None) or 0
        cause = os.strerror(number) if number > 0 else "there is no such address"
        message = (
            f"cannot listen on {quoted(host)}, port {port}: {cause}. Give another --port or --host."
        )
        raise InputError(f"serve: {message}", "port") from None


def register(app: typer.Typer) -> None:
    app.command("serve")(_serve)
