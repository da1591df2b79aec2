"""`bearing interchange`."""

from typing import Annotated, Any

import typer

from configurator.cli.flags import (
    Column,
    Common,
    DutyFlags,
    FileFlags,
    Text,
    argument,
    option,
    shared_flags,
    switch,
)
from configurator.cli.lists import answer_file
from configurator.cli.matches import say_comparison, say_interchange
from configurator.cli.output import finish, say_json
from configurator.errors import InputError
from configurator.lists.files import open_for_interchange
from configurator.replacement.comparer import compare
from configurator.replacement.matcher import interchange


@shared_flags
def _interchange(
    duty: DutyFlags,
    common: Common,
    file_flags: FileFlags,
    code: Annotated[list[str] | None, argument("CODE")] = None,
    column: Column = None,
    same_housing: Annotated[
        bool, switch("--same-housing", "List other inserts for its housing.")
    ] = False,
    metric: Annotated[bool, switch("--metric", "List metric inserts for its housing.")] = False,
    inch: Annotated[bool, switch("--inch", "List inch inserts for its housing.")] = False,
    to: Annotated[
        list[str] | None,
        option(
            "Only replacements from this line or maker, such as rex or dodge; repeatable.", "LINE"
        ),
    ] = None,
    against: Annotated[Text, option("Compare with this one replacement.", "CODE")] = None,
    bolt_spacing: Annotated[
        Text, option("Between the bolt holes in your machine: 7-1/8in, 181mm.", "LENGTH")
    ] = None,
    limit: Annotated[
        int | None, option("Show this many matches, each in full; 0 shows all.", "N")
    ] = None,
    bore: Annotated[Text, option("Without a code: the measured shaft.", "B")] = None,
    housing: Annotated[Text, option("Without a code: the housing kind.", "KIND")] = None,
    bolts: Annotated[Text, option("Without a code: the number of bolts.", "N")] = None,
    expansion: Annotated[bool, switch("--expansion", "Without a code: it floats.")] = False,
    centre_height: Annotated[
        Text,
        typer.Option(
            "--centre-height", "--center-height", help="Base to shaft centre.", metavar="LENGTH"
        ),
    ] = None,
    bolt_size: Annotated[Text, option("The bolts' diameter.", "LENGTH")] = None,
    cross_spacing: Annotated[Text, option("Between the holes along the shaft.", "LENGTH")] = None,
    bolt_square: Annotated[Text, option("Between a flange's neighbouring holes.", "LENGTH")] = None,
    bolt_circle: Annotated[Text, option("The diameter through a flange's holes.", "LENGTH")] = None,
    pilot_diameter: Annotated[Text, option("The diameter of a flange's pilot.", "LENGTH")] = None,
    outside_diameter: Annotated[Text, option("A cartridge's diameter.", "LENGTH")] = None,
    slot_width: Annotated[Text, option("The width of a take-up block's slot.", "LENGTH")] = None,
    guide_spacing: Annotated[
        Text, option("Between the floors of a take-up block's slots.", "LENGTH")
    ] = None,
    tolerance: Annotated[
        Text, option("How far a measurement may be out; 1/8in by default.", "LENGTH")
    ] = None,
) -> None:
    """Find what replaces a unit.

    Give its code, which may be another maker's. For a unit without a tag, give --bore and what
    else you can measure. With a load and a speed, units that fail the duty are left out.
    """
    text = " ".join(code) if code else None
    search: dict[str, Any] = {
        "same_housing": same_housing,
        "metric": metric,
        "inch": inch,
        "to": to,
        "limit": limit,
        "bore": bore,
        "housing": housing,
        "bolts": bolts,
        "expansion": expansion,
        "centre_height": centre_height,
        "bolt_size": bolt_size,
        "cross_spacing": cross_spacing,
        "bolt_square": bolt_square,
        "bolt_circle": bolt_circle,
        "pilot_diameter": pilot_diameter,
        "outside_diameter": outside_diameter,
        "slot_width": slot_width,
        "guide_spacing": guide_spacing,
        "tolerance": tolerance,
    }
    if file_flags.file is not None:
        if text is not None or against is not None:
            raise InputError("file: give a code or --file, not both.", "file")
        search |= {"bolt_spacing": bolt_spacing, **duty}
        opening = open_for_interchange(
            file_flags.file, column, file_flags.sheet, common.line, file_flags.encoding, search
        )
        answer_file(opening, file_flags.file, file_flags.output, common)
    if against is not None:
        if text is None or any(search.values()):
            message = "it takes the old unit's code, and no flag that searches or measures."
            raise InputError(f"against: {message}", "against")
        pair = compare(text, against, old_line=common.line, bolt_spacing=bolt_spacing, **duty)
        if common.json:
            say_json(pair)
        else:
            say_comparison(pair, metric=common.metric)
        finish(pair.grade is not None and all(f.severity != "error" for f in pair.findings))
    result = interchange(text, common.line, bolt_spacing=bolt_spacing, **search, **duty)
    if common.json:
        say_json(result)
    else:
        say_interchange(result, metric=common.metric, in_full=limit is not None)
    finish(bool(result.matches))


def register(app: typer.Typer) -> None:
    app.command("interchange")(_interchange)
