"""`bearing life`."""

from typing import Annotated

from configurator.cli.flags import Common, Keywords, argument, shared_flags
from configurator.cli.output import (
    finish,
    say,
    say_findings,
    say_json,
    say_table,
    say_wrapped,
)
from configurator.cli.upkeep import say_upkeep
from configurator.inputs.declaration import inputs_of
from configurator.inputs.duty import Duty
from configurator.quantities import counted, format_life, format_quantity
from configurator.rating.life import Life, life


@shared_flags
def life_command(
    code: Annotated[list[str], argument("CODE")],
    duty: Annotated[Keywords, inputs_of(Duty)],
    common: Common,
) -> None:
    """Work out a unit's life under a load and a speed.

    The life follows the maker's own method, and the duty is checked against the maker's limits.
    """
    text = " ".join(code)
    result = life(text, common.line, **duty)
    if common.json:
        say_json(result)
    else:
        _say_life(common.worded(result), text, common.metric)
    finish(result.ok)


def _say_life(result: Life, text: str, metric: bool) -> None:
    def figure(number: float, unit: str) -> str:
        return format_quantity(number, unit, metric=metric)

    def worked_out(number: float, unit: str) -> str:
        return format_life(number) if unit == "h" else figure(number, unit)

    hours = "no life given" if result.life_hours is None else format_life(result.life_hours)
    outcome, colour = ("passes", "green") if result.ok else ("fails", "red")
    if result.ok and result.unchecked:
        outcome, colour = (
            f"passes, with {counted(len(result.unchecked), 'check')} not made",
            "yellow",
        )
    say(f"{result.code or text}: {hours}, {outcome}", colour=colour, bold=True)
    steps = [(step.label, worked_out(step.value, step.unit), step.formula) for step in result.steps]
    say_table(steps, right=[1])
    if result.limits:
        limits = [
            (
                each.name,
                figure(each.value, each.unit),
                worked_out(each.limit, each.unit),
                f"{each.used:.0%}",
            )
            for each in result.limits
        ]
        say()
        say_table(limits, ("Check", "Asked", "Limit", "Used"), right=[1, 2, 3])
    if result.unchecked:
        say()
        say(f"  Not checked: {', '.join(check.replace('-', ' ') for check in result.unchecked)}")
    if result.findings:
        say()
        say_findings(result.findings)
    if result.life_hours:
        say()
        say_upkeep(result, metric)
    if result.modified_life:
        say()
        say_wrapped(f"The estimate assumes: {' '.join(result.modified_life.assumed)}", 2)
    sources = [each.source for each in result.steps] + [each.source for each in result.limits]
    if result.life_hours:
        sources += [each.source for each in (result.relubrication, result.shaft_tolerance) if each]
    if cited := list(dict.fromkeys(filter(None, sources))):
        say()
        say_table([("" if n else "Sources:", source) for n, source in enumerate(cited)])
