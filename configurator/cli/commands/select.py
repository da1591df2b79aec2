"""`bearing select`."""

from pathlib import Path
from typing import Annotated, Any

import typer

from configurator.cli.candidates import say_selection
from configurator.cli.flags import (
    Common,
    DutyFlags,
    FileFlags,
    Text,
    Texts,
    option,
    shared_flags,
    switch,
)
from configurator.cli.lists import answer_file
from configurator.cli.output import finish, say_json
from configurator.errors import InputError
from configurator.lists.files import open_for_select
from configurator.selection.selector import select_for


@shared_flags
def _select(
    duty: DutyFlags,
    common: Common,
    file_flags: FileFlags,
    application: Annotated[
        Path | None,
        option("Requirements in a YAML or JSON file; a flag overrides its key.", "FILE"),
    ] = None,
    bore: Annotated[Text, option("The shaft: 2-7/16, 60mm, or a range such as 2..3.", "B")] = None,
    min_bore: Annotated[Text, option("The smallest shaft.", "B")] = None,
    max_bore: Annotated[Text, option("The largest shaft.", "B")] = None,
    bore_system: Annotated[Text, option("Only inch or only metric bores.", "inch|metric")] = None,
    housing: Annotated[Text, option("pillow-block, flange, take-up and so on.", "KIND")] = None,
    element: Annotated[Text, option("The rolling element.", "ball|roller")] = None,
    split: Annotated[
        bool, switch("--split", "A bearing that fits without access to the shaft's end.")
    ] = False,
    bolts: Annotated[Text, option("The number of bolts.", "N")] = None,
    lock: Annotated[Text, option("How the unit grips the shaft, such as adapter.", "LOCK")] = None,
    seal: Annotated[Text, option("The type of seal, such as contact.", "TYPE")] = None,
    caps: Annotated[Text, option("The caps, such as open-pair or none.", "CAPS")] = None,
    expansion: Annotated[
        bool, switch("--expansion", "Ask for a floating (expansion) unit.")
    ] = False,
    travel: Annotated[Text, option("A take-up's least travel.", "LENGTH")] = None,
    min_centre_height: Annotated[
        Text,
        option("Base to shaft, at least.", "LENGTH", "--min-centre-height", "--min-center-height"),
    ] = None,
    max_centre_height: Annotated[
        Text,
        option("Base to shaft, at most.", "LENGTH", "--max-centre-height", "--max-center-height"),
    ] = None,
    bolt_spacing: Annotated[
        Text, option("Between the bolt holes in your machine.", "LENGTH")
    ] = None,
    min_spacing: Annotated[Text, option("Between the holes, at least.", "LENGTH")] = None,
    max_spacing: Annotated[Text, option("Between the holes, at most.", "LENGTH")] = None,
    maker: Annotated[Texts, option("Only this maker; repeatable.", "NAME")] = None,
    service: Annotated[
        Text,
        option(
            "In place of --hours: light-seasonal, heavy-seasonal, 8-hour, 16-hour or continuous.",
            "TYPE",
        ),
    ] = None,
    span: Annotated[Text, option("Between a shaft's bearings A and B.", "LENGTH")] = None,
    load: Annotated[
        Texts,
        option(
            "A load on the shaft, repeatable: 'chain, power=30hp, diameter=10in, at=30in'.", "LOAD"
        ),
    ] = None,
    phase: Annotated[
        Texts,
        option("A phase of a duty cycle, repeatable: 'share=90, radial=75lbf, rpm=750'.", "PHASE"),
    ] = None,
    fixed_bearing: Annotated[Text, option("The bearing that holds the shaft.", "A|B")] = None,
    shaft_length: Annotated[
        Text, option("The length of shaft that grows with heat.", "LENGTH")
    ] = None,
    temperature_rise: Annotated[
        Text, option("How much hotter the shaft runs than its frame: 80F.", "T")
    ] = None,
    torque: Annotated[Text, option("The torque in the shaft: 3600in-lbf, 400Nm.", "TORQUE")] = None,
    shaft_diameter: Annotated[
        Text,
        option(
            "The diameter of a stepped shaft between its bearings; the bore by default.", "LENGTH"
        ),
    ] = None,
    shaft_steel: Annotated[
        Text, option("The shaft's steel; 1045 by default.", "1018|1045|4140")
    ] = None,
    no_shaft_check: Annotated[
        bool, switch("--no-shaft-check", "Do not check the shaft's strength and slope.")
    ] = False,
    standstill_load: Annotated[Text, option("The radial load at rest.", "LOAD")] = None,
    unconfirmed: Annotated[bool, switch("--unconfirmed", "Offer unconfirmed codes too.")] = False,
    why_not: Annotated[Text, option("Say why this code is left out.", "CODE")] = None,
    limit: Annotated[
        Text, option("Show this many candidates, each in full; 0 shows all.", "N")
    ] = None,
) -> None:
    """Find the units that meet your requirements, best first.

    Give a bore, a load and a speed, or the loads on a whole shaft with --span and --load.
    """
    given: dict[str, Any] = {
        "bore": bore,
        "min_bore": min_bore,
        "max_bore": max_bore,
        "bore_system": bore_system,
        "housing": housing,
        "element": element,
        "split": split or None,
        "bolts": bolts,
        "lock": lock,
        "seal": seal,
        "caps": caps,
        "expansion": expansion or None,
        "travel": travel,
        "min_centre_height": min_centre_height,
        "max_centre_height": max_centre_height,
        "bolt_spacing": bolt_spacing,
        "min_spacing": min_spacing,
        "max_spacing": max_spacing,
        "line": common.line,
        "maker": maker,
        "service": service,
        "span": span,
        "loads": load,
        "cycle": phase,
        "fixed_bearing": fixed_bearing,
        "shaft_length": shaft_length,
        "temperature_rise": temperature_rise,
        "torque": torque,
        "shaft_diameter": shaft_diameter,
        "shaft_steel": shaft_steel,
        "no_shaft_check": no_shaft_check or None,
        "standstill_load": standstill_load,
        "unconfirmed": unconfirmed or None,
    }
    requirements = {key: value for key, value in given.items() if value is not None} | duty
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
        say_selection(result, metric=common.metric, in_full=limit is not None)
    finish(bool(result.candidates))


def register(app: typer.Typer) -> None:
    app.command("select")(_select)
