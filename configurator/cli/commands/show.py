"""`bearing show`."""

from typing import Annotated

import typer

from configurator.cli.datasheets import say_datasheet
from configurator.cli.flags import Common, argument, shared_flags
from configurator.cli.output import finish, say_json
from configurator.datasheet.show import show


@shared_flags
def _show(
    code: Annotated[list[str], argument("CODE")],
    common: Common,
    rpm: Annotated[
        str | None, typer.Option(metavar="N", help="Shaft speed, for the defect frequencies.")
    ] = None,
    all_fits: Annotated[
        bool, typer.Option("--all", help="List every unit that a part fits.")
    ] = False,
) -> None:
    """Print a code's datasheet.

    It has the dimensions, ratings, spares and maintenance data, each with its source.
    """
    datasheet = show(" ".join(code), common.line, rpm)
    if common.json:
        say_json(datasheet)
    else:
        say_datasheet(datasheet, metric=common.metric, all_fits=all_fits)
    finish(datasheet.status == "valid")


def register(app: typer.Typer) -> None:
    app.command("show")(_show)
