"""`bearing check`."""

from typing import Annotated

import typer

from configurator.cli.flags import Column, Common, FileFlags, Texts, argument, shared_flags
from configurator.cli.output import finish, say, say_json
from configurator.cli.verdicts import say_verdict
from configurator.errors import InputError
from configurator.operations.check import check


@shared_flags
def _check(
    common: Common,
    file_flags: FileFlags,
    codes: Annotated[Texts, argument("CODE")] = None,
    column: Column = None,
    summary: Annotated[
        bool, typer.Option("--summary", help="With --file and --json: the counts, not every row.")
    ] = False,
) -> None:
    """Say whether codes can be ordered, and what they mean.

    Give one or more codes, each in quotes if it has spaces, or a whole list with --file. A wrong
    code gets the nearest valid ones, and another maker's code gets its best replacement.
    """
    if file_flags.file is not None and not codes:
        from configurator.cli.lists import answer_file, print_summary_as_json
        from configurator.lists.opening import open_for_check

        opening = open_for_check(
            file_flags.file, column, file_flags.sheet, common.line, file_flags.encoding
        )
        if summary and common.json:
            print_summary_as_json(opening, file_flags.file, file_flags.output)
        answer_file(opening, file_flags.file, file_flags.output, common)
    if file_flags.file is not None or not codes:
        raise InputError("Give either codes, such as ZA2207, or --file FILE.", "code")
    verdicts = [check(code, common.line) for code in codes]
    if common.json:
        say_json(verdicts)
    else:
        for number, verdict in enumerate(verdicts):
            if number:
                say()
            say_verdict(verdict, metric=common.metric)
    finish(all(verdict.status == "valid" for verdict in verdicts))


def register(app: typer.Typer) -> None:
    app.command("check")(_check)
