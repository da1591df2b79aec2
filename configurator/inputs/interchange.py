"""The inputs of `interchange`, apart from the duty: where to search, and what was measured."""

from collections.abc import Container, Iterator
from dataclasses import dataclass, replace
from typing import Annotated, TypedDict

from configurator.catalog.vocabulary import Element, Kind
from configurator.inputs.declaration import Input, Record, inputs_of
from configurator.inputs.duty import DutyKeywords
from configurator.inputs.readers import BORE, COUNT, LIMIT, NAMES, SIZE, SWITCH, Flag, choice
from configurator.messages import InputName, Message
from configurator.quantities import Bore, BoreSystem

# How far a length from a tape measure may be out, in inches.
DEFAULT_TOLERANCE = 1 / 8


def _read_tolerance(value: object, key: str) -> object:
    """Zero asks for the catalog's very figures."""
    return 0.0 if str(value).strip() in ("0", "0in", "0mm") else SIZE.read(value, key)


@dataclass(frozen=True, kw_only=True)
class InterchangeOptions(Record):
    """Where to look for a replacement, and how many to give."""

    same_housing: Annotated[
        bool, Input(SWITCH, "Other inserts for this housing", "List other inserts for its housing.")
    ] = False
    metric: Annotated[
        bool, Input(SWITCH, "Metric inserts", "List metric inserts for its housing.")
    ] = False
    inch: Annotated[bool, Input(SWITCH, "Inch inserts", "List inch inserts for its housing.")] = (
        False
    )
    to: Annotated[
        tuple[str, ...],
        Input(
            replace(NAMES, placeholder="LINE"),
            "Replace with",
            "Only replacements from this line or maker, such as rex or dodge.",
        ),
    ] = ()
    bolt_spacing: Annotated[
        float | None,
        Input(SIZE, "Bolt spacing", "Between the bolt holes in your machine: 7-1/8in, 181mm."),
    ] = None
    limit: Annotated[
        int | None, Input(LIMIT, "Show all", "Give this many matches; 0 gives all.")
    ] = None

    @property
    def bore_system(self) -> BoreSystem | None:
        if self.metric:
            return "metric"
        return "inch" if self.inch else None

    @property
    def in_housing(self) -> bool:
        """Whether other inserts for the unit's own housing are asked for."""
        return self.same_housing or self.bore_system is not None

    def contradictions(self, stated: Container[str]) -> Iterator[tuple[str, str]]:
        if self.metric and self.inch:
            cause = "ask for metric or inch bores; {both} gives both."
            yield "metric", Message(cause, both=InputName("same_housing"))


@dataclass(frozen=True, kw_only=True)
class Measurements(Record):
    """What was measured on a unit whose code is not known, in the best order to take it."""

    bore: Annotated[
        Bore | None, Input(BORE, "Bore (shaft diameter)", "Without a code: the measured shaft.")
    ] = None
    housing: Annotated[
        Kind | None, Input(choice(Kind, "KIND"), "Housing", "Without a code: the kind of housing.")
    ] = None
    centre_height: Annotated[
        float | None, Input(SIZE, "Centre height", "From the base to the shaft's centre.")
    ] = None
    cross_spacing: Annotated[
        float | None, Input(SIZE, "Cross spacing", "Between the holes along the shaft.")
    ] = None
    bolt_square: Annotated[
        float | None, Input(SIZE, "Bolt square", "Between a flange's neighbouring holes.")
    ] = None
    bolt_circle: Annotated[
        float | None, Input(SIZE, "Bolt circle", "The diameter through a flange's holes.")
    ] = None
    pilot_diameter: Annotated[
        float | None, Input(SIZE, "Pilot diameter", "The diameter of a flange's pilot.")
    ] = None
    outside_diameter: Annotated[
        float | None, Input(SIZE, "Outside diameter", "A cartridge's diameter.")
    ] = None
    slot_width: Annotated[
        float | None, Input(SIZE, "Slot width", "The width of a take-up block's slot.")
    ] = None
    guide_spacing: Annotated[
        float | None, Input(SIZE, "Guide spacing", "Between the floors of a take-up block's slots.")
    ] = None
    bolt_size: Annotated[float | None, Input(SIZE, "Bolt size", "The bolts' diameter.")] = None
    bolts: Annotated[
        int | None, Input(COUNT, "Number of bolts", "Without a code: the number of bolts.")
    ] = None
    element: Annotated[
        Element | None,
        Input(choice(Element), "Balls or rollers", "Without a code: a ball or a roller bearing."),
    ] = None
    expansion: Annotated[
        bool, Input(SWITCH, "It is an expansion (floating) unit", "Without a code: it floats.")
    ] = False
    tolerance: Annotated[
        float,
        Input(
            replace(SIZE, read=_read_tolerance),
            "How far a figure may be out",
            "How far a measurement may be out; 1/8in by default.",
        ),
    ] = DEFAULT_TOLERANCE


class MeasurementKeywords(TypedDict, total=False):
    """What was measured on a unit. A length is text with its unit, such as `"2-3/4in"`."""

    bore: str | float | Bore | None
    housing: Kind | None
    centre_height: str | None
    cross_spacing: str | None
    bolt_square: str | None
    bolt_circle: str | None
    pilot_diameter: str | None
    outside_diameter: str | None
    slot_width: str | None
    guide_spacing: str | None
    bolt_size: str | None
    bolts: int | str | None
    element: Element | None
    expansion: Flag
    tolerance: str | None


class InterchangeKeywords(DutyKeywords, MeasurementKeywords, total=False):
    """A duty, and what was measured on a unit whose code is not known."""


MEASUREMENTS = tuple(inputs_of(Measurements))
