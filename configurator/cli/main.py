"""The `bearing` command."""

import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Annotated

import typer

from configurator.cli import output
from configurator.errors import InputError

_COMMANDS = ("check", "show", "life", "select", "options", "interchange", "catalog", "serve")
_UNUSABLE_INPUT = 2


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        output.say(f"bearing-configurator {version('bearing-configurator')}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    """Check, select and interchange order codes for mounted bearings.

    Exit status: 0 for a good answer, 1 for a negative one, 2 for input that cannot be used.
    """


def _build(arguments: Sequence[str]) -> typer.Typer:
    app = typer.Typer(
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback()(_root)
    # Loading only the command that was named keeps a check's start short.
    for name in [name for name in arguments[:1] if name in _COMMANDS] or _COMMANDS:
        import_module(f"configurator.cli.commands.{name}").register(app)
    return app


def main(arguments: Sequence[str] | None = None) -> None:
    """Run a command, and exit with its status."""
    arguments = sys.argv[1:] if arguments is None else arguments
    output.survive_any_encoding()
    try:
        _build(arguments)(list(arguments), prog_name="bearing")
    except InputError as error:
        output.say(f"Error: {error}", err=True)
        sys.exit(_UNUSABLE_INPUT)
    except BrokenPipeError:  # `| head`: without this, Python reports the pipe again as it exits
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
