"""`bearing options`."""

from collections.abc import Iterable
from typing import Annotated

from configurator.checking.options import FieldOptions, Options, options
from configurator.cli.flags import Common, argument, option, shared_flags, switch
from configurator.cli.output import finish, say, say_findings, say_json, say_wrapped
from configurator.errors import InputError, quoted
from configurator.inputs.common import FORM
from configurator.lines.registry import registry


@shared_flags
def options_command(
    common: Common,
    choices: Annotated[list[str] | None, argument("FIELD=VALUE")] = None,
    form: Annotated[str | None, option(FORM.help, "FORM", "--form")] = None,
    why: Annotated[bool, switch("--why", "Give the reason for each value ruled out.")] = False,
) -> None:
    """Build a code: list what each of its parts can still be.

    Give --line, and the parts that you have chosen, such as housing=P4B. FIELD=- leaves a part
    out of the code.
    """
    if common.line is None:
        raise InputError(f"line: give --line, one of {', '.join(registry().lines)}.", "line")
    result = options(common.line, _read_choices(choices or []), form=form)
    if common.json:
        say_json(result)
    else:
        _say_options(common.worded(result), why)
    finish(not result.conflict)


def _read_choices(arguments: list[str]) -> dict[str, str]:
    chosen: dict[str, str] = {}
    for choice in arguments:
        name, equals, value = choice.partition("=")
        if not equals:
            raise InputError(f"{quoted(choice)} is no choice; write FIELD=VALUE.", "field")
        if chosen.setdefault(name.strip().lower(), value) != value:
            raise InputError(f"{quoted(name)} is chosen twice.", "field")
    return chosen


def _value_list(values: Iterable[str]) -> str:
    return ", ".join(value or "-" for value in values) or "none"


def _say_options(result: Options, why: bool) -> None:
    if result.conflict:
        say(f"No code has these together: {', '.join(result.conflict)}", colour="red", bold=True)
    elif result.code:
        say(result.code, colour="green", bold=True)
    else:
        say(f"Still to choose: {', '.join(result.pending)} (as in {result.example})", bold=True)
    say_findings(result.findings)
    for name, field in result.fields.items():
        _say_field(name, field, why)


def _say_field(name: str, field: FieldOptions, why: bool) -> None:
    chosen = "" if field.chosen is None else f" = {field.chosen or '-'}"
    say_wrapped(f"{name}{chosen} ({field.label}): {_value_list(field.values)}", 2)
    by_reason: dict[str, list[str]] = {}
    for value, finding in field.excluded.items():
        reason = f"{finding.message} [{finding.rule}; {finding.source}]"
        by_reason.setdefault(reason if why else f"[{finding.rule}]", []).append(value)
    for reason, values in by_reason.items():
        separator = ": " if why else " "
        say_wrapped(f"not {_value_list(values)}{separator}{reason}", 6, colour="yellow")
