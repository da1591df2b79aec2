"""`bearing life`."""

from typing import Annotated

from configurator.cli.flags import Common, Keywords, argument, shared_flags
from configurator.cli.output import finish, shortened
from configurator.cli.screen import Need, Screen
from configurator.cli.upkeep import write_upkeep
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
    common.answer(result, write_life, typed=text)
    finish(result.ok)


def write_life(screen: Screen, result: Life, typed: str = "The unit") -> None:
    def figure(number: float, unit: str) -> str:
        return format_quantity(number, unit, metric=screen.style.metric)

    def worked_out(number: float, unit: str) -> str:
        return format_life(number) if unit == "h" else figure(number, unit)

    hours = "no life given" if result.life_hours is None else format_life(result.life_hours)
    outcome, colour = ("passes", "green") if result.ok else ("fails", "red")
    if result.ok and result.unchecked:
        outcome += f", with {counted(len(result.unchecked), 'check')} not made"
        colour = "yellow"
    screen.heading(f"{result.code or shortened(typed)}: {hours}, {outcome}", colour)
    screen.findings(result.findings, result.unchecked)
    screen.section()
    steps = [(step.label, worked_out(step.value, step.unit), step.formula) for step in result.steps]
    screen.table(steps, Need.DETAIL, right=[1])
    screen.section()
    limits = [
        (
            each.name,
            figure(each.value, each.unit),
            worked_out(each.limit, each.unit),
            f"{each.used:.0%}",
        )
        for each in result.limits
    ]
    headings = ("Check", "Asked", "Limit", "Used")
    screen.table(limits, Need.MEDIUM, headings=headings, right=[1, 2, 3], noun="limit")
    sources = [each.source for each in result.steps] + [each.source for each in result.limits]
    if result.life_hours:
        screen.section()
        write_upkeep(screen, result)
        sources += [each.source for each in (result.relubrication, result.shaft_tolerance) if each]
    screen.section("Sources")
    for source in dict.fromkeys(filter(None, sources)):
        screen.text(source, Need.DETAIL)
