"""`bearing mcp`."""

from importlib.util import find_spec

from configurator.cli.flags import Catalogs
from configurator.errors import InputError
from configurator.lines.registry import use_catalogs


def mcp_command(catalog: Catalogs = None) -> None:
    """Answer an AI assistant, as a Model Context Protocol server.

    The assistant starts this command itself, and talks to it on standard input and output.
    """
    if find_spec("mcp") is None:
        raise InputError(
            "`bearing mcp` needs the optional extra mcp. "
            "In this project's folder, run: pip install '.[mcp]'"
        )
    from configurator.cli.assistants import serve_assistant

    use_catalogs(*(catalog or []))
    serve_assistant()
