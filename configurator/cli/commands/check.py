"""`bearing check`."""

from typing import Annotated

import typer

from configurator.checking.verdict import Verdict
from configurator.cli.flags import Column, Common, FileFlags, argument, shared_flags
from configurator.cli.output import (
    STATUS_COLOURS,
    finish,
    say,
    say_findings,
    say_json,
    say_table,
    say_wrapped,
)
from configurator.errors import InputError
from configurator.lines.registry import registry
from configurator.operations.check import check

_LONGEST_ECHO = 60


@shared_flags
def check_command(
    common: Common,
    file_flags: FileFlags,
    codes: Annotated[list[str] | None, argument("CODE")] = None,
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
            print_summary_as_json(opening, file_flags.file, file_flags.output, common)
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
            say_verdict(common.worded(verdict))
    finish(all(verdict.status == "valid" for verdict in verdicts))


def say_verdict(verdict: Verdict) -> None:
    shown = verdict.code or verdict.input.strip()[:_LONGEST_ECHO] or '""'
    status = verdict.status + (f" ({verdict.availability})" if verdict.availability else "")
    colour = None if verdict.other_maker else STATUS_COLOURS[verdict.status]
    say(f"{shown}: {status}{_product(verdict)}", colour=colour, bold=True)
    if marks := _underline(verdict):
        say(marks, colour=STATUS_COLOURS[verdict.status])
    say_table((field.value, field.label, field.meaning) for field in verdict.fields)
    findings = verdict.findings
    if verdict.other_maker:
        # Programs get an error, as the code is not checked. A person has made no mistake.
        for each in findings:
            if each.severity == "error":
                say_wrapped(each.message, 2)
        findings = tuple(each for each in findings if each.severity != "error")
    say_findings(findings)
    if verdict.suggestions:
        # A text that no line reads may be another maker's, so these are only possibilities.
        lead = "You may mean" if verdict.status == "unknown" else "Nearest valid codes"
        say_wrapped(f"{lead}: {', '.join(verdict.suggestions)}", 2)
    if verdict.other_readings:
        others = ", ".join(f"{other.code} ({other.line})" for other in verdict.other_readings)
        say_wrapped(f"Also reads as: {others}", 2)


def _product(verdict: Verdict) -> str:
    if verdict.other_maker:
        return ", another maker's unit"
    if verdict.line is None:
        return ""
    spec = registry().lines[verdict.line].catalog.spec
    title = spec.forms[verdict.form].title if verdict.form else ""
    return f", {spec.name} {title[:1].lower()}{title[1:]}".rstrip()


def _underline(verdict: Verdict) -> str:
    """Carets under the fields that keep the code from being valid."""
    if verdict.status == "valid":
        return ""
    worst = "error" if any(each.severity == "error" for each in verdict.findings) else "warning"
    blamed = {name for each in verdict.findings if each.severity == worst for name in each.fields}
    marks = ""
    for field in verdict.fields:
        if field.name in blamed:
            marks = marks.ljust(field.start) + "^" * (field.end - field.start)
    return marks
