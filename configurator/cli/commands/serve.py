"""`bearing serve`."""

import errno
import os
import socket
import sys
from typing import Annotated

import typer

from configurator.cli.flags import Catalogs, Keywords, option, shared_flags, switch
from configurator.cli.output import say
from configurator.cli.shelf import STOCK_FLAGS, stock_reading
from configurator.errors import InputError, quoted
from configurator.lines.registry import use_catalogs

# Windows has its own numbers for socket errors, and `os.strerror` calls them "Unknown error".
_WSAEACCES = 10013
_WINDOWS_CAUSES = {
    _WSAEACCES: "Address already in use, or reserved by Windows",
    10048: "Address already in use",
    10049: "Cannot assign requested address",
    11001: "there is no such address",
}


@shared_flags
def serve_command(
    stock_flags: Annotated[Keywords, STOCK_FLAGS],
    port: Annotated[
        int,
        typer.Option(
            min=0, max=65535, metavar="N", help="The port to listen on; 0 takes a free one."
        ),
    ] = 8000,
    host: Annotated[
        str,
        option("The address to listen on. Anyone who can reach it can use the page.", "ADDRESS"),
    ] = "127.0.0.1",
    catalog: Catalogs = None,
    show_costs: Annotated[
        bool, switch("--show-costs", "Show the stock list's costs to everyone. There is no login.")
    ] = False,
) -> None:
    """Start the web page and its HTTP API."""
    from configurator.web.app import create_app
    from configurator.web.server import serve

    use_catalogs(*(catalog or []))
    if show_costs and "stock" not in stock_flags:
        raise InputError("show_costs: it goes with --stock.", "show_costs")
    app = create_app(stock_flags.get("stock"), show_costs=show_costs, **stock_reading(stock_flags))
    with _listen(host, port) as listener:
        address = f"[{host}]" if ":" in host else host
        say(f"Serving on http://{address}:{listener.getsockname()[1]}/ (Ctrl+C stops)", err=True)
        serve(app, listener)


def _listen(host: str, port: int) -> socket.socket:
    """Open the socket before uvicorn starts, so that a port in use gives one clear message."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family)
    except (OSError, TypeError, ValueError) as error:
        place = f"{quoted(host)}, port {port}"
        message = f"cannot listen on {place}: {_cause(error)}. Give another --port or --host."
        raise InputError(f"serve: {message}", "port") from None


def _cause(error: Exception) -> str:
    number = error.errno if isinstance(error, OSError) else None
    if number is None or number <= 0:  # a failed look-up of the host has a negative number
        return "there is no such address"
    if number == errno.EACCES and sys.platform == "win32":
        number = _WSAEACCES  # Python translates this one number of Windows, but not the others
    return _WINDOWS_CAUSES.get(number) or os.strerror(number)
