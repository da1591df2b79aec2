"""The keys of an application, which are also the keywords and flags of `select`."""

import re
from collections.abc import Container, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Annotated, Literal

from configurator.catalog.vocabulary import Caps, Element, Kind, Lock, SealType
from configurator.errors import unread_format
from configurator.inputs.declaration import Input, Record, refusal
from configurator.inputs.duty import Duty, DutyKeywords
from configurator.inputs.loads import CyclePhase, Load
from configurator.inputs.readers import (
    BORE,
    COUNT,
    FORCE,
    LENGTH,
    NAMES,
    SIZE,
    SWITCH,
    TEMPERATURE_RISE,
    TEXT,
    Flag,
    choice,
    figure,
    items,
)
from configurator.messages import InputName, Message
from configurator.quantities import Bore, BoreSystem
from configurator.results import Finding

APPLICATION_FORMAT = "1"

BearingName = Literal["A", "B"]
# The application guide has the figures of each service and of each steel.
Service = Literal["light-seasonal", "heavy-seasonal", "8-hour", "16-hour", "continuous"]
SteelGrade = Literal["1018", "1045", "4140"]

_STEEL = choice(SteelGrade)


def _read_format(value: object, key: str) -> str:
    if str(value) != APPLICATION_FORMAT:
        raise refusal(key, f"{unread_format(value, APPLICATION_FORMAT)}.")
    return APPLICATION_FORMAT


def _read_steel(value: object, key: str) -> object:
    """A grade such as 1045, which may be written C1045, AISI 1045 or SAE 1045."""
    return _STEEL.read(re.sub(r"(?i)^(aisi|sae|c)[ -]?(?=\d{4}$)", "", str(value).strip()), key)


@dataclass(frozen=True, kw_only=True)
class UnitInputs(Record):
    """What the application is called, and what is asked of the unit itself."""

    format: Annotated[str, Input(replace(TEXT, read=_read_format), "Format", flag=None)] = (
        APPLICATION_FORMAT
    )
    name: Annotated[str, Input(TEXT, "Title", "The application's title.", flag=None)] = ""
    project: Annotated[str, Input(TEXT, "Project", "The project's name.", flag=None)] = ""

    bore: Annotated[
        Bore | None, Input(BORE, "Bore", "The shaft: 2-7/16, 60mm, or a range such as 2..3.")
    ] = None
    min_bore: Annotated[Bore | None, Input(BORE, "Smallest bore", "The smallest shaft.")] = None
    max_bore: Annotated[Bore | None, Input(BORE, "Largest bore", "The largest shaft.")] = None
    bore_system: Annotated[
        BoreSystem | None,
        Input(choice(BoreSystem), "Bore system", "Only inch or only metric bores."),
    ] = None
    housing: Annotated[
        Kind | None, Input(choice(Kind, "KIND"), "Housing", "The kind of housing.")
    ] = None
    element: Annotated[
        Element | None, Input(choice(Element), "Rolling element", "The rolling element.")
    ] = None
    split: Annotated[
        bool,
        Input(SWITCH, "Split bearing", "A bearing that fits without access to the shaft's end."),
    ] = False
    bolts: Annotated[int | None, Input(COUNT, "Bolts", "The number of bolts.")] = None
    lock: Annotated[
        Lock | None, Input(choice(Lock, "LOCK"), "Shaft lock", "How the unit grips the shaft.")
    ] = None
    seal: Annotated[
        SealType | None, Input(choice(SealType, "TYPE"), "Seal", "The type of seal.")
    ] = None
    caps: Annotated[Caps | None, Input(choice(Caps, "CAPS"), "Caps", "The end caps.")] = None
    expansion: Annotated[
        bool, Input(SWITCH, "Expansion unit", "Ask for a floating (expansion) unit.")
    ] = False
    travel: Annotated[float | None, Input(SIZE, "Take-up travel", "A take-up's least travel.")] = (
        None
    )
    min_centre_height: Annotated[
        float | None, Input(SIZE, "Least centre height", "From the base to the shaft, at least.")
    ] = None
    max_centre_height: Annotated[
        float | None, Input(SIZE, "Most centre height", "From the base to the shaft, at most.")
    ] = None
    bolt_spacing: Annotated[
        float | None, Input(SIZE, "Exact hole spacing", "Between the bolt holes in your machine.")
    ] = None
    min_spacing: Annotated[
        float | None, Input(SIZE, "Least hole spacing", "Between the holes, at least.")
    ] = None
    max_spacing: Annotated[
        float | None, Input(SIZE, "Most hole spacing", "Between the holes, at most.")
    ] = None
    line: Annotated[
        tuple[str, ...], Input(NAMES, "Product lines", "Only these product lines.")
    ] = ()
    maker: Annotated[tuple[str, ...], Input(NAMES, "Makers", "Only these makers.")] = ()
    unconfirmed: Annotated[
        bool, Input(SWITCH, "Unconfirmed codes too", "Offer unconfirmed codes too.")
    ] = False
    chosen: Annotated[
        str,
        Input(
            replace(TEXT, placeholder="CODE"),
            "Chosen unit",
            "Put this unit first, if it meets the requirements.",
        ),
    ] = ""


@dataclass(frozen=True, kw_only=True)
class ServiceInputs(Record):
    """The parts of the duty that only `select` takes."""

    service: Annotated[
        Service | None,
        Input(
            choice(Service, "TYPE"),
            "Life by service",
            "The usual life for this type of service, in place of the hours.",
        ),
    ] = None
    standstill_load: Annotated[
        float | None, Input(FORCE, "Load at standstill", "The radial load at rest.")
    ] = None
    cycle: Annotated[
        tuple[CyclePhase, ...],
        Input(
            items(CyclePhase, "PHASE", "phases"),
            "Duty cycle",
            "A phase of a duty cycle: 'share=90, radial=75lbf, rpm=750'.",
            flag="phase",
        ),
    ] = ()


@dataclass(frozen=True, kw_only=True)
class ShaftInputs(Record):
    """The shaft between bearings A and B, and the loads on it."""

    span: Annotated[
        float | None, Input(LENGTH, "Bearing A to B", "Between a shaft's bearings A and B.")
    ] = None
    loads: Annotated[
        tuple[Load, ...],
        Input(
            items(Load, "LOAD", "loads"),
            "Loads",
            "A load on the shaft: 'chain, power=30hp, diameter=10in, at=30in'.",
            flag="load",
        ),
    ] = ()
    fixed_bearing: Annotated[
        BearingName | None,
        Input(choice(BearingName), "Fixed bearing", "The bearing that holds the shaft."),
    ] = None
    shaft_length: Annotated[
        float | None, Input(LENGTH, "Heated length", "The length of shaft that grows with heat.")
    ] = None
    temperature_rise: Annotated[
        float | None,
        Input(
            TEMPERATURE_RISE,
            "Temperature rise",
            "How much hotter the shaft runs than its frame: 80F.",
        ),
    ] = None
    torque: Annotated[
        float | None,
        Input(figure("torque"), "Torque", "The torque in the shaft: 3600in-lbf, 400Nm."),
    ] = None
    shaft_diameter: Annotated[
        float | None,
        Input(
            SIZE,
            "Body diameter",
            "The diameter of a stepped shaft between its bearings; the bore by default.",
        ),
    ] = None
    shaft_steel: Annotated[
        SteelGrade,
        Input(
            replace(_STEEL, read=_read_steel), "Shaft steel", "The shaft's steel; 1045 by default."
        ),
    ] = "1045"
    max_deflection: Annotated[
        float | None,
        Input(LENGTH, "Most deflection", "The most that the shaft may deflect anywhere: 0.01in."),
    ] = None
    no_shaft_weight: Annotated[
        bool, Input(SWITCH, "Leave out the shaft's weight", "Do not add the shaft's own weight.")
    ] = False
    # These two say the same. The first is the flag's name, and the second reads better in Python.
    no_shaft_check: Annotated[
        bool,
        Input(SWITCH, "Leave the shaft unchecked", "Do not check the shaft's strength and slope."),
    ] = False
    shaft_check: Annotated[
        bool, Input(SWITCH, "Check the shaft", "Check the shaft's strength and slope.", flag=None)
    ] = True


# A dataclass takes the fields of its last base first.
@dataclass(frozen=True, kw_only=True)
class Application(ShaftInputs, ServiceInputs, Duty, UnitInputs):
    """What the user asks for: first the unit, then the duty, then the shaft."""

    # This is no input. It has the warnings about how the figures were typed.
    warnings: tuple[Finding, ...] = ()

    @property
    def checks_shaft(self) -> bool:
        return self.shaft_check and not self.no_shaft_check

    def contradictions(self, stated: Container[str]) -> Iterator[tuple[str, str]]:
        yield from self._contradictions_in_the_unit()
        yield from self._contradictions_in_the_loads(stated)
        both_spellings = "shaft_check" in stated and "no_shaft_check" in stated
        if both_spellings and self.shaft_check == self.no_shaft_check:
            other = InputName("no_shaft_check")
            yield "shaft_check", Message("it contradicts {other}.", other=other)
        if self.cycle and all(phase.at_rest for phase in self.cycle):
            yield "cycle", "the shaft has to turn in one of its phases."
        if self.temperature_rise is not None and not (self.shaft_length or self.span):
            yield "shaft_length", "a temperature rise needs the length of shaft that it heats."
        total = sum(phase.share for phase in self.cycle)
        if self.cycle and abs(total - 100) > 1:
            yield "cycle", f"the shares add up to {total:g} %, not 100 %."
        if not (self.cycle or self.loads):
            yield from Duty.contradictions(self, stated)

    def _contradictions_in_the_unit(self) -> Iterator[tuple[str, str]]:
        if self.bore and (self.min_bore or self.max_bore):
            yield "bore", "give one bore or a range, not both."
        ranges = {
            "bore": (self.min_bore, self.max_bore),
            "centre_height": (self.min_centre_height, self.max_centre_height),
            "spacing": (self.min_spacing, self.max_spacing),
        }
        for name, (least, most) in ranges.items():
            if least and most and float(least) > float(most):
                yield f"min_{name}", Message("it is above {most}.", most=InputName(f"max_{name}"))

    def _contradictions_in_the_loads(self, stated: Container[str]) -> Iterator[tuple[str, str]]:
        if self.hours and self.service:
            yield "service", "give the life in hours or as a service, not both."
        if self.max_deflection and not (self.loads and self.checks_shaft):
            cause = "it needs the check of a shaft, with {span} and {loads}."
            yield "max_deflection", Message(cause, span=InputName("span"), loads=InputName("loads"))
        if not self.loads:
            return
        if not self.span:
            yield "span", "loads at positions need the distance between the two bearings."
        if self.radial or any(phase.radial for phase in self.cycle):
            yield "radial", "give the bearing's load, or the loads on the shaft, not both."
        if any(load.power for load in self.loads) and not self.rpm:
            yield "rpm", "a drive needs the speed at which it carries its power."
        radial = InputName("radial")
        if "load_angle" in stated or any(phase.load_angle for phase in self.cycle):
            cause = "it goes with {radial}. A load on the shaft has its own angle."
            yield "load_angle", Message(cause, radial=radial)
        if self.standstill_load:
            cause = "it goes with {radial}. On a shaft, give a load that acts only at standstill"
            yield "standstill_load", Message(cause + " (standstill=yes).", radial=radial)


# A number of inches, or a text with its unit such as "76mm".
_Length = str | float | None
# One name, several separated by commas, or a collection of them.
_Names = str | list[str] | tuple[str, ...] | set[str] | None
# Each load or phase is a mapping of its keys, or a text such as "chain, power=30hp, at=10in".
_Items = Iterable[Mapping[str, object] | str] | None


class ApplicationKeywords(DutyKeywords, total=False):
    """The keywords of `select`, described in docs/select.md and shaft.md. None means not given."""

    format: str | int | None
    name: str | None
    project: str | None

    bore: Bore | _Length
    min_bore: Bore | _Length
    max_bore: Bore | _Length
    bore_system: BoreSystem | None
    housing: Kind | None
    element: Element | None
    split: Flag
    bolts: int | str | None
    lock: Lock | None
    seal: SealType | None
    caps: Caps | None
    expansion: Flag
    travel: _Length
    min_centre_height: _Length
    max_centre_height: _Length
    bolt_spacing: _Length
    min_spacing: _Length
    max_spacing: _Length
    line: _Names
    maker: _Names
    unconfirmed: Flag
    chosen: str | None

    service: str | None
    cycle: _Items
    standstill_load: str | None

    loads: _Items
    fixed_bearing: BearingName | None
    # These lengths, the temperature rise and the torque are text, because they need their units.
    span: str | None
    shaft_length: str | None
    temperature_rise: str | None
    torque: str | None
    shaft_diameter: _Length
    shaft_steel: str | int | None
    max_deflection: str | None
    no_shaft_weight: Flag
    no_shaft_check: Flag
    shaft_check: Flag

    # The American spellings are accepted too.
    min_center_height: _Length
    max_center_height: _Length
