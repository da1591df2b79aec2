"""`bearing interchange`."""

from typing import Annotated, Any

import typer

from configurator.cli.flags import Common, DutyFlags, shared_flags
from configurator.cli.matches import say_comparison, say_interchange
from configurator.cli.output import finish, say_json
from configurator.errors import InputError
from configurator.replacement.comparer import compare
from configurator.replacement.matcher import interchange

Text = str | None


def _option(text: str, metavar: str = "LENGTH") -> Any:
    return typer.Option(help=text, metavar=metavar)


def _switch(name: str, text: str) -> Any:
    return typer.Option(name, help=text)


@shared_flags
def _interchange(
    duty: DutyFlags,
    common: Common,
    code: Annotated[list[str] | None, typer.Argument(metavar="[CODE]")] = None,
    same_housing: Annotated[bool, _switch("--same-housing", "Other inserts for it.")] = False,
    metric: Annotated[bool, _switch("--metric", "Metric inserts for its housing.")] = False,
    inch: Annotated[bool, _switch("--inch", "Inch inserts for its housing.")] = False,
    to: Annotated[list[str] | None, _option("Matches from this line; repeatable.", "LINE")] = None,
    against: Annotated[Text, _option("Compare with this one replacement.", "CODE")] = None,
    bolt_spacing: Annotated[Text, _option("Between the holes at hand: 7-1/8in, 181mm.")] = None,
    limit: Annotated[int | None, _option("The most matches; 0 is all, in full.", "N")] = None,
    bore: Annotated[Text, _option("Without a code: the measured shaft.", "B")] = None,
    housing: Annotated[Text, _option("Without a code: the housing kind.", "KIND")] = None,
    bolts: Annotated[Text, _option("Without a code: the number of bolts.", "N")] = None,
    expansion: Annotated[bool, _switch("--expansion", "Without a code: it floats.")] = False,
    centre_height: Annotated[
        Text,
        typer.Option(
            "--centre-height", "--center-height", help="Base to shaft centre.", metavar="LENGTH"
        ),
    ] = None,
    bolt_size: Annotated[Text, _option("The bolts' diameter.")] = None,
    cross_spacing: Annotated[Text, _option("Between the holes along the shaft.")] = None,
    bolt_square: Annotated[Text, _option("Between a flange's neighbouring holes.")] = None,
    bolt_circle: Annotated[Text, _option("The diameter through a flange's holes.")] = None,
    pilot_diameter: Annotated[Text, _option("A flange's pilot.")] = None,
    outside_diameter: Annotated[Text, _option("A cartridge's diameter.")] = None,
    slot_width: Annotated[Text, _option("A take-up block's slot.")] = None,
    guide_spacing: Annotated[Text, _option("Between a take-up block's guides.")] = None,
) -> None:
    """Find what replaces a unit, from its code or from its measured dimensions."""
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
    }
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
