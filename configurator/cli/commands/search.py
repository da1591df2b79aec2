"""`bearing search`."""

from typing import Annotated

from configurator.browsing.search import Search, search
from configurator.browsing.sizes import SizeRow
from configurator.catalog.vocabulary import kind_in_words
from configurator.cli.flags import Common, Keywords, argument, shared_flags
from configurator.cli.output import finish
from configurator.cli.screen import Screen
from configurator.cli.verdicts import SALE_WORDS
from configurator.inputs.browsing import SEARCH_OPTIONS
from configurator.messages import InputName, Length
from configurator.quantities import counted, is_inch_size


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
    common.answer(found, write_search, has_limit="limit" in options)
    finish(bool(found.units))


def write_search(screen: Screen, found: Search, has_limit: bool = False) -> None:
    def length(inches: float | None) -> str:
        if inches and not (screen.style.metric or is_inch_size(inches)):
            inches = round(inches, 2)
        return screen.words(Length(inches)) if inches else ""

    def holes(row: SizeRow) -> str:
        ends = dict.fromkeys(map(length, (row.spacing_min_in, row.spacing_max_in)))
        spacing = " to ".join(ends) or (
            row.bolt_circle_in and f"{length(row.bolt_circle_in)} circle"
        )
        return f"{spacing or ''}{'' if row.is_published else ' *'}"

    asked = ", ".join(each.label for each in found.filters)
    screen.heading(counted(found.total, "unit") + (f": {asked}" if asked else ""))
    if found.unread:
        screen.text(f"Not used: {', '.join(found.unread)}", colour="yellow")
    rows = found.units
    columns: dict[str, list[str]] = {
        "Code": [row.code for row in rows],
        "Bore": [row.bore for row in rows],
        "Housing": [kind_in_words(row.kind) for row in rows],
        "Bearing": [row.element or "" for row in rows],
        "Height": [length(row.centre_height_in) for row in rows],
        "Holes": list(map(holes, rows)),
        "": [SALE_WORDS["derived"] if row.availability == "derived" else "" for row in rows],
    }
    screen.columns(
        columns, screen.ranking(len(rows), asked_for=has_limit, most=len(rows)), noun="unit"
    )
    if not all(row.is_published for row in rows):
        screen.text("* Not the maker's own figures: confirm them.")
    screen.findings(found.findings)
    if len(rows) < found.total:
        everything = screen.words(InputName("limit", "0"))
        screen.text(f"Add words to narrow this, or give {everything} for all.")
