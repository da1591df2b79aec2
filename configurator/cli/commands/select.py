"""`bearing select`."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

from configurator.application.shaft_checks import ShaftCheck
from configurator.cli.flags import Common, FileFlags, Keywords, option, shared_flags
from configurator.cli.lists import answer_file
from configurator.cli.output import (
    finish,
    say,
    say_columns,
    say_findings,
    say_json,
    say_table,
    say_wrapped,
)
from configurator.cli.upkeep import say_upkeep
from configurator.errors import InputError
from configurator.inputs.application import Application
from configurator.inputs.common import SELECT_OPTIONS
from configurator.inputs.declaration import inputs_of
from configurator.lists.files import open_for_select
from configurator.messages import (
    CalculatedLength,
    Message,
    Quantity,
    Style,
    render,
)
from configurator.quantities import counted, format_life, format_quantity
from configurator.rating.worksheet import Step
from configurator.selection.results import Candidate, Selection
from configurator.selection.selector import select_for

_DETAILED = 3


@shared_flags
def select_command(
    requirements: Annotated[Keywords, inputs_of(Application)],
    options: Annotated[Keywords, SELECT_OPTIONS],
    common: Common,
    file_flags: FileFlags,
    application: Annotated[
        Path | None,
        option("Requirements in a YAML or JSON file; a flag overrides its key.", "FILE"),
    ] = None,
) -> None:
    """Find the units that meet your requirements, best first.

    Give a bore, a load and a speed, or the loads on a whole shaft with --span and --load.
    """
    limit, why_not = options.get("limit"), options.get("why_not")
    if common.line is not None:
        requirements["line"] = common.line
    if file_flags.file is not None:
        if application is not None or why_not is not None:
            raise InputError("file: it does not go with --application or --why-not.", "file")
        opening = open_for_select(
            file_flags.file, file_flags.sheet, file_flags.encoding, limit, requirements
        )
        answer_file(opening, file_flags.file, file_flags.output, common)
    if not requirements and application is None:
        raise InputError("Give a requirement, such as --bore 2-7/16, or --application FILE.")
    result = select_for(application or {}, limit=limit, why_not=why_not, **requirements)
    if common.json:
        say_json(result)
    else:
        _say_selection(common.worded(result), metric=common.metric, in_full=limit is not None)
    finish(bool(result.candidates))


def _say_selection(result: Selection, *, metric: bool, in_full: bool) -> None:
    """Print the ranking, then the details of the best candidates, or of all with `in_full`."""
    if result.steps:
        say("Loads", bold=True)
        steps = result.steps
        say_table([(s.label, _value(s, metric), s.formula) for s in steps], right=[1])
        say()
    shown = result.candidates
    if shown:
        is_cut_short = result.total > len(shown)
        count = f"{len(shown)} of {result.total}" if is_cut_short else str(result.total)
        noun = "candidate" if result.total == 1 else "candidates"
        say(f"{count} {noun}, best first", bold=True)
        _say_ranking(shown)
        if is_cut_short:
            say("  --limit 0 shows all.")
        say_wrapped(result.why_first, 2)
    else:
        say("Nothing fits", colour="red", bold=True)
    say_findings(result.findings)
    for candidate in shown if in_full else shown[:_DETAILED]:
        say()
        _say_candidate(candidate, metric)
    if not in_full and any(_warnings(each) for each in shown[_DETAILED:]):
        say()
        say(f"--limit {len(shown)} gives the notes and warnings of each.")
    if why := result.why_not:
        say()
        say(f"{why.code}: {'offered' if why.offered else 'left out'}", bold=True)
        say_findings(why.findings)


def _value(step: Step, metric: bool) -> str:
    if step.unit == "in":
        return CalculatedLength(step.value, "up").render(Style(metric=metric))
    return format_quantity(step.value, step.unit, metric=metric)


def _hours(life: float | None) -> str:
    return "" if life is None else format_life(life)


def _warnings(candidate: Candidate) -> str:
    count = sum(finding.severity == "warning" for finding in candidate.findings)
    return counted(count, "warning") if count else ""


def _other_bearing(candidate: Candidate) -> str:
    """The code for the shaft's other end, if the application has a shaft."""
    if not candidate.pair:
        return ""
    floating = [unit.code for unit in candidate.pair if unit.role == "floating"]
    return floating[0] if floating else "the same"


def _say_ranking(shown: Sequence[Candidate]) -> None:
    nearest = [each.nearest_limit for each in shown]
    say_columns(
        {
            "Code": [each.code for each in shown],
            "Other bearing": [_other_bearing(each) for each in shown],
            "Line": [each.line for each in shown],
            "Bore": [each.bore for each in shown],
            "Life": [_hours(each.life_hours) for each in shown],
            "Nearest limit": [
                f"{limit.name} {limit.used:.0%}" if limit else "" for limit in nearest
            ],
            "Status": [each.availability or each.status for each in shown],
            "Notes": [_warnings(each) for each in shown],
        },
        right=["Life"],
    )


def _say_candidate(candidate: Candidate, metric: bool) -> None:
    say(f"{candidate.code}: {candidate.description}", colour="green", bold=True)
    say_table(
        [
            (
                f"Order for {unit.bearing}",
                unit.code if unit.status == "valid" else f"{unit.code} (unconfirmed)",
                unit.role,
                format_quantity(unit.radial_lbf, "lbf", metric=metric) + " radial",
                format_quantity(unit.thrust_lbf, "lbf", metric=metric) + " thrust",
                _hours(unit.life_hours),
            )
            for unit in candidate.pair
        ],
        right=[3, 4, 5],
    )
    if candidate.system_life_hours:
        say(f"  Life of the pair as a system: {format_life(candidate.system_life_hours)}")
    if candidate.shaft:
        _say_shaft(candidate.shaft, metric)
    if candidate.unchecked:
        say_wrapped(f"Not checked: {', '.join(candidate.unchecked)}.", 2)
    say_wrapped(candidate.seal_reason, 2)
    say_upkeep(candidate, metric)
    say_findings(candidate.findings)


def _say_shaft(shaft: ShaftCheck, metric: bool) -> None:
    if shaft.deflection_in is None or shaft.slope_deg is None or shaft.critical_speed_rpm is None:
        return
    weighs = Message("weighs {weight}, ", weight=Quantity(shaft.weight_lbf, "lb"))
    limit = shaft.misalignment_limit_deg
    line = Message(
        "The shaft {weighs}deflects {deflection}, and slopes {slope:.2f}° at a bearing{takes}. "
        "Its first critical speed is about {critical}.",
        weighs=weighs if shaft.weight_lbf else "",
        deflection=CalculatedLength(shaft.deflection_in),
        slope=shaft.slope_deg,
        takes="" if limit is None else f"; the unit takes {limit:g}°",
        critical=Quantity(float(f"{shaft.critical_speed_rpm:.3g}"), "rpm"),
    )
    say_wrapped(render(line, Style(metric=metric)), 2)
