"""The inputs of `search` and `browse`."""

from dataclasses import dataclass, replace
from typing import Annotated, Literal, TypedDict

from configurator.catalog.vocabulary import Element, Kind, Lock
from configurator.inputs.application import UnitInputs
from configurator.inputs.common import LINE
from configurator.inputs.declaration import Input, Record, inputs_of
from configurator.inputs.readers import BORE, LIMIT, NAMES, SWITCH, TEXT, Flag, choice
from configurator.quantities import Bore, BoreSystem
from configurator.results import Availability

SortKey = Literal["bore", "code", "centre-height", "spacing", "rating", "availability"]

SEARCH_TEXT = Input(TEXT, "Search", "Plain words such as 2 inch pillow block, or part of a code.")
SEARCH_OPTIONS = {
    "without": Input(
        replace(NAMES, placeholder="KEY"), "Without", "Leave out a filter, such as bolts."
    ),
    "limit": Input(LIMIT, "Show all", "Give this many units; 0 gives all."),
}

_UNIT = inputs_of(UnitInputs)


@dataclass(frozen=True, kw_only=True)
class SizeFilters(Record):
    """What narrows a size table."""

    housing: Annotated[Kind | None, _UNIT["housing"]] = None
    line: Annotated[str | None, LINE] = None
    series: Annotated[
        str | None, Input(TEXT, "Series", "One housing and series, as a row or a facet names it.")
    ] = None
    bore: Annotated[Bore | None, Input(BORE, "Bore", "The shaft: 2-7/16 or 60mm.")] = None
    bore_system: Annotated[BoreSystem | None, _UNIT["bore_system"]] = None
    bolts: Annotated[int | None, _UNIT["bolts"]] = None
    element: Annotated[Element | None, _UNIT["element"]] = None
    lock: Annotated[Lock | None, _UNIT["lock"]] = None
    split: Annotated[bool | None, _UNIT["split"]] = None
    expansion: Annotated[bool | None, _UNIT["expansion"]] = None
    corrosion_resistant: Annotated[
        bool | None, Input(SWITCH, "Corrosion resistant", "Made for washdown and chemicals.")
    ] = None
    availability: Annotated[
        Availability | None,
        Input(choice(Availability), "Availability", "How well it is known to be on sale."),
    ] = None


@dataclass(frozen=True, kw_only=True)
class TableOptions(Record):
    """Which rows of a size table are given, and in what order."""

    sort: Annotated[SortKey, Input(choice(SortKey), "Sort by", "The column to sort by.")] = "bore"
    descending: Annotated[bool, Input(SWITCH, "Largest first", "Sort from the largest.")] = False
    offset: Annotated[int, Input(LIMIT, "Skip", "Leave out this many rows at the start.")] = 0
    limit: Annotated[int, SEARCH_OPTIONS["limit"]] = 50


class BrowseKeywords(TypedDict, total=False):
    """The filters and options of `browse`, written as on the command line."""

    housing: Kind | None
    line: str | None
    series: str | None
    bore: str | float | None
    bore_system: BoreSystem | None
    bolts: int | str | None
    element: Element | None
    lock: Lock | None
    split: Flag
    expansion: Flag
    corrosion_resistant: Flag
    availability: Availability | None
    sort: SortKey | None
    descending: Flag
    offset: int | str | None
    limit: int | str | None
