"""`bearing search`."""

from typing import Annotated

from configurator.browsing.search import Search, search
from configurator.browsing.sizes import SizeRow
from configurator.catalog.vocabulary import kind_in_words
from configurator.cli.flags import Common, Keywords, argument, shared_flags
from configurator.cli.output import finish, say, say_columns, say_findings, say_json, say_wrapped
from configurator.inputs.browsing import SEARCH_OPTIONS
from configurator.quantities import counted, format_quantity


@shared_flags
def search_command(
    words: Annotated[list[str], argument("WORDS")],
    common: Common,
    options: Annotated[Keywords, SEARCH_OPTIONS],
) -> None:
    """Find units from plain words, such as 2 inch pillow block.

    It also takes the start of a code, a mistyped one, and a load with its speed.
    """
    found = search(" ".join(words), line=common.line, **options)
    if common.json:
        say_json(found)
    else:
        _say_search(common.worded(found), common.metric)
    finish(bool(found.units))


def _say_search(found: Search, metric: bool) -> None:
    def length(inches: float | None) -> str:
        return format_quantity(inches, "in", metric=metric) if inches else ""

    def holes(row: SizeRow) -> str:
        ends = dict.fromkeys(map(length, (row.spacing_min_in, row.spacing_max_in)))
        spacing = " to ".join(ends) or (
            row.bolt_circle_in and f"{length(row.bolt_circle_in)} circle"
        )
        return f"{spacing or ''}{'' if row.is_published else ' *'}"

    asked = ", ".join(each.label for each in found.filters)
    say(counted(found.total, "unit") + (f": {asked}" if asked else ""), bold=True)
    if found.unread:
        say_wrapped(f"Not used: {', '.join(found.unread)}", 2, colour="yellow")
    rows = found.units
    columns: dict[str, list[str]] = {
        "Code": [row.code for row in rows],
        "Bore": [row.bore for row in rows],
        "Housing": [kind_in_words(row.kind) for row in rows],
        "Bearing": [row.element or "" for row in rows],
        "Height": [length(row.centre_height_in) for row in rows],
        "Holes": list(map(holes, rows)),
    }
    if rows:
        say_columns(columns)
    if not all(row.is_published for row in rows):
        say("  * Not the maker's own figures: confirm them.")
    if unseen := [row.code for row in rows if row.availability == "derived"]:
        say_wrapped(f"Not seen on sale: {', '.join(unseen)}", 2)
    say_findings(found.findings)
    if len(rows) < found.total:
        say("  Add words to narrow this, or give --limit 0 for all.")
