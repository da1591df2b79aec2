"""`bearing options`."""

from collections.abc import Iterable
from typing import Annotated

from configurator.checking.options import Options, options
from configurator.cli.flags import Common, argument, option, shared_flags, switch
from configurator.cli.output import finish
from configurator.cli.screen import Need, Screen
from configurator.errors import InputError, quoted
from configurator.inputs.common import FORM
from configurator.lines.registry import registry
from configurator.results import Finding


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
    common.answer(result, _write_options, why=why)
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


def _write_options(screen: Screen, result: Options, why: bool) -> None:
    if result.conflict:
        screen.heading(f"No code has these together: {', '.join(result.conflict)}", "red")
    elif result.code:
        screen.heading(result.code, "green")
    else:
        screen.heading(f"Still to choose: {', '.join(result.pending)} (as in {result.example})")
    screen.findings(result.findings)
    for name, field in result.fields.items():
        chosen = "" if field.chosen is None else f" = {field.chosen or '-'}"
        need = Need.HIGH if name in (*result.pending, *result.conflict) else Need.MEDIUM
        if field.values == ("",) and not chosen:
            need = Need.DETAIL
        by_reason: dict[Finding, list[str]] = {}
        for value, finding in field.excluded.items():
            by_reason.setdefault(finding, []).append(value)
        reasons = [
            f"not {_value_list(values)}: {each.message} [{each.rule}; {each.source}]"
            for each, values in by_reason.items()
        ]
        text = f"{name}{chosen} ({field.label}): {_value_list(field.values)}"
        screen.text(text, Need.ALWAYS if why else need, noun="field" * (need is not Need.DETAIL))
        for reason in reasons:
            screen.text(reason, Need.ALWAYS if why else Need.DETAIL, colour="yellow", indent=6)
