"""`bearing check`."""

from typing import Annotated

import typer

from configurator.checking.checker import check
from configurator.cli.flags import Common, shared_flags
from configurator.cli.output import finish, say, say_json
from configurator.cli.verdicts import say_verdict


@shared_flags
def _check(
    codes: Annotated[list[str], typer.Argument(metavar="CODE...", help="Quote one with spaces.")],
    common: Common,
) -> None:
    """Say whether order codes are valid, what they mean, and what to order instead."""
    verdicts = [check(code, common.line) for code in codes]
    if common.json:
        say_json(verdicts)
    else:
        for number, verdict in enumerate(verdicts):
            if number:
                say()
            say_verdict(verdict, metric=common.metric)
    finish(all(verdict.status == "valid" for verdict in verdicts))


def register(app: typer.Typer) -> None:
    app.command("check")(_check)
