"""`bearing check`."""

from typing import Annotated

import typer

from configurator.cli.flags import ColumnFlag, Common, FileFlags, argument, shared_flags
from configurator.cli.output import finish
from configurator.cli.verdicts import write_verdicts
from configurator.errors import InputError
from configurator.operations.check import check


@shared_flags
def check_command(
    common: Common,
    file_flags: FileFlags,
    codes: Annotated[list[str] | None, argument("CODE")] = None,
    column: ColumnFlag = None,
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
        from configurator.lists.codes import open_for_check

        opening = open_for_check(
            file_flags.file, column, file_flags.sheet, common.line, file_flags.encoding
        )
        if summary and common.json:
            print_summary_as_json(opening, file_flags.file, file_flags.output, common)
        answer_file(opening, file_flags.file, file_flags.output, common)
    if file_flags.file is not None or not codes:
        raise InputError("Give either codes, such as ZA2207, or --file FILE.", "code")
    verdicts = [check(code, common.line) for code in codes]
    common.answer(verdicts, write_verdicts)
    finish(all(verdict.status == "valid" for verdict in verdicts))
