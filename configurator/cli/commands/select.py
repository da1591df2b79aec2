"""`bearing select`."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

from configurator.application.shaft_checks import PURPOSES, ShaftCheck, least_diameter
from configurator.cli.flags import Common, FileFlags, Keywords, option, shared_flags
from configurator.cli.lists import answer_file
from configurator.cli.output import finish, life_cell
from configurator.cli.screen import Need, Screen
from configurator.cli.shelf import (
    STOCK_FLAGS,
    shelf_named,
    stock_columns,
    write_passed_over,
    write_stocked,
)
from configurator.cli.upkeep import write_upkeep
from configurator.cli.verdicts import SALE_WORDS
from configurator.errors import InputError
from configurator.inputs.application import Application
from configurator.inputs.common import SELECT_OPTIONS
from configurator.inputs.declaration import inputs_of
from configurator.lists.shelf.results import StockedCandidate, StockSelection
from configurator.messages import CalculatedLength, InputName, Message, Quantity
from configurator.operations.select import select_for
from configurator.quantities import counted, format_life
from configurator.results import Finding
from configurator.selection.results import Candidate, Selection


@shared_flags
def select_command(
    requirements: Annotated[Keywords, inputs_of(Application)],
    options: Annotated[Keywords, SELECT_OPTIONS],
    stock_flags: Annotated[Keywords, STOCK_FLAGS],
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
    stock = shelf_named(stock_flags, file_flags.output)
    if common.line is not None:
        requirements["line"] = common.line
    if file_flags.file is not None:
        if application is not None or why_not is not None:
            raise InputError("file: it does not go with --application or --why-not.", "file")
        # Imported here because one question needs no reader of lists.
        from configurator.lists.requirements import open_for_select

        opening = open_for_select(
            file_flags.file, file_flags.sheet, file_flags.encoding, limit, requirements, stock
        )
        answer_file(opening, file_flags.file, file_flags.output, common)
    if not requirements and application is None:
        raise InputError("Give a requirement, such as --bore 2-7/16, or --application FILE.")
    result = select_for(
        application or {}, limit=limit, why_not=why_not, stock=stock, **requirements
    )
    common.answer(result, write_selection, has_limit=limit is not None)
    finish(bool(result.candidates))


def write_selection(screen: Screen, result: Selection, has_limit: bool = False) -> None:
    """Write the best candidate with what to check, and then the others in a table."""
    if result.candidates:
        _write_candidate(screen, result.candidates[0], result.findings)
        screen.text(result.why_first, Need.DETAIL)
    else:
        screen.heading("Nothing fits", "red")
        screen.findings(result.findings)
    if why := result.why_not:
        screen.section()
        screen.heading(f"{why.code}: {'offered' if why.offered else 'left out'}")
        for number, each in enumerate(why.findings):
            screen.text(screen.cited(each), Need.MEDIUM if number else Need.ALWAYS, noun="reason")
    others = result.candidates[1:]
    if isinstance(result, StockSelection) and result.has_untried:
        title = f"Next best in stock ({screen.words(InputName('limit', '0'))} tries the rest too)"
    else:
        title = screen.next_best(len(result.candidates), result.total, "candidate")
    screen.section(title)
    _write_ranking(screen, others, screen.ranking(len(others), asked_for=has_limit))
    for candidate in others if screen.details else ():
        screen.section()
        _write_candidate(screen, candidate)
    if isinstance(result, StockSelection):
        write_passed_over(screen, "Too few on hand", result.short)
        write_passed_over(screen, "Not judged", result.unjudged)
    screen.section("Loads")
    steps = [
        (step.label, _figure(screen, step.value, step.unit), step.formula) for step in result.steps
    ]
    screen.table(steps, Need.DETAIL, right=[1])


def _figure(screen: Screen, value: float, unit: str) -> str:
    return screen.words(least_diameter(value) if unit == "in" else Quantity(value, unit))


def _remarks(candidate: Candidate) -> str:
    warnings = sum(finding.severity == "warning" for finding in candidate.findings)
    remarks = [
        counted(warnings, "warning") if warnings else "",
        f"{counted(len(candidate.unchecked), 'check')} not made" if candidate.unchecked else "",
        _sale(candidate),
    ]
    return ", ".join(filter(None, remarks))


def _sale(candidate: Candidate) -> str:
    if candidate.status != "valid":
        return candidate.status
    is_unseen = candidate.availability == "derived" and not isinstance(candidate, StockedCandidate)
    return SALE_WORDS["derived"] if is_unseen else ""


def _write_ranking(screen: Screen, shown: Sequence[Candidate], needs: Sequence[Need]) -> None:
    floating = [[unit.code for unit in each.pair if unit.role == "floating"] for each in shown]
    columns = {
        "Code": [each.code for each in shown],
        "Floating unit": ["".join(codes[:1]) for codes in floating],
        "Line": [each.line for each in shown],
        "Bore": [each.bore for each in shown],
        "Life": [life_cell(each.life_hours) for each in shown],
        **stock_columns(shown),
        "": list(map(_remarks, shown)),
    }
    screen.columns(columns, needs, right=["Life"], noun="candidate")


def _write_candidate(screen: Screen, candidate: Candidate, general: Sequence[Finding] = ()) -> None:
    """`general` are the findings that hold for every candidate."""
    limit = candidate.nearest_limit
    facts = [
        f"{candidate.bore} shaft",
        f"life {format_life(candidate.life_hours)}" if candidate.life_hours else "",
        f"{limit.name.lower()} at {limit.used:.0%} of its limit"
        if limit and limit.unit != "h"
        else "",
        _sale(candidate),
    ]
    screen.heading(f"{candidate.code}: {', '.join(filter(None, facts))}", "green")
    screen.text(candidate.description, Need.HIGH)
    is_stocked = isinstance(candidate, StockedCandidate)
    if isinstance(candidate, StockedCandidate):
        write_stocked(screen, candidate)
    pair = [
        (
            f"{'Use' if is_stocked else 'Order'} for {unit.bearing}",
            unit.code if unit.status == "valid" else f"{unit.code} (unconfirmed)",
            unit.role,
            _figure(screen, unit.radial_lbf, "lbf") + " radial",
            _figure(screen, unit.thrust_lbf, "lbf") + " thrust" if unit.thrust_lbf else "",
            life_cell(unit.life_hours),
        )
        for unit in candidate.pair
    ]
    screen.table(pair, right=[3, 4, 5])
    if candidate.system_life_hours:
        life = format_life(candidate.system_life_hours)
        screen.text(f"Life of the pair as a system: {life}", Need.LOW)
    if candidate.shaft:
        _write_shaft(screen, candidate.shaft)
    screen.findings([*candidate.findings, *general], candidate.unchecked)
    screen.text(candidate.seal_reason, Need.LOW)
    write_upkeep(screen, candidate)


def _write_shaft(screen: Screen, shaft: ShaftCheck) -> None:
    is_stepped = shaft.required_bore_in < shaft.required_diameter_in
    needs = Message(
        "The shaft needs {diameter} {purpose}"
        + (", and {seats} at the bearings." if is_stepped else "."),
        diameter=least_diameter(shaft.required_diameter_in),
        purpose=PURPOSES[shaft.governed_by],
        seats=least_diameter(shaft.required_bore_in),
    )
    screen.text(needs)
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
    screen.text(line, Need.DETAIL)
