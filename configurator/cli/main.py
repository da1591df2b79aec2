"""The `bearing` command."""

import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Annotated, NoReturn

import typer

from configurator.cli import output
from configurator.cli.streams import OutputError, discard_unwritten, is_closed_pipe, prepare_streams
from configurator.errors import InputError
from configurator.inputs.styles import style_for
from configurator.messages import render

_COMMANDS = (
    "search",
    "check",
    "show",
    "draw",
    "life",
    "select",
    "options",
    "interchange",
    "stock",
    "order",
    "catalog",
    "serve",
    "mcp",
)

# Exit statuses. Typer too ends with 1 when it meets a closed pipe.
_CLOSED_PIPE = 1
_NO_ANSWER = 2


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

    `bearing COMMAND --help` describes a command.

    Exit status: 0 for a good answer, 1 for a negative one, 2 if there is no answer because the
    input cannot be used or the output cannot be written.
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
    # The program starts sooner when it imports only the command that was named.
    named = [name for name in arguments[:1] if name in _COMMANDS]
    for name in named or _COMMANDS:
        command = getattr(import_module(f"configurator.cli.commands.{name}"), f"{name}_command")
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    return app


def main(arguments: Sequence[str] | None = None) -> None:
    """Run a command, and exit with its status."""
    arguments = sys.argv[1:] if arguments is None else arguments
    prepare_streams()
    try:
        _run(arguments)
    except InputError as error:
        _fail(render(error.message, style_for("terminal")))
    except OutputError as error:
        _fail_to_write(error.cause)
    except OSError as error:
        # A file that the user names fails as an InputError, so this is nearly always the output.
        _fail_to_write(error)


def _run(arguments: Sequence[str]) -> None:
    try:
        _build(arguments)(list(arguments), prog_name="bearing")
    finally:
        # Text may still wait in the buffer. If it cannot be written, the exit status must say so.
        sys.stdout.flush()


def _fail_to_write(error: OSError) -> NoReturn:
    discard_unwritten(sys.stdout)
    if is_closed_pipe(error):
        discard_unwritten(sys.stderr)
        sys.exit(_CLOSED_PIPE)
    subject = error.filename or "cannot write the output"
    _fail(f"{subject}: {error.strerror or error}.")


def _fail(message: str) -> NoReturn:
    try:
        # In a log or a pipe an error stays on one line, so that a script can read it.
        say = output.say_wrapped if sys.stderr and sys.stderr.isatty() else output.say
        say(f"Error: {message}", err=True)
    except OSError:
        discard_unwritten(sys.stderr)
    sys.exit(_NO_ANSWER)
