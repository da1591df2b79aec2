"""The keys of an application, which are also the keywords and flags of `select`.

Each value is read as users write it, and held in the internal units.
"""

from collections.abc import Iterator
from typing import Annotated, Literal, get_args

from pydantic import BeforeValidator, Field, model_validator

from configurator.application.loads import CyclePhase, Keys, Load
from configurator.application.values import (
    AS_IN_A_DUTY,
    DutyNumber,
    Flag,
    Format,
    Length,
    LoadAngle,
    Names,
    Pounds,
    Service,
    Shaft,
    ShaftLength,
    SteelGrade,
    TemperatureRise,
    expand_bore_range,
    item_keys,
    normalise_keys,
    quantity,
    read_by,
    word,
)
from configurator.catalog.vocabulary import (
    CAPS,
    KINDS,
    LOCKS,
    SEAL_TYPES,
    Caps,
    Element,
    Environment,
    Kind,
    Lock,
    SealType,
)
from configurator.quantities import BoreSystem, parse_count
from configurator.rating.duty import ShaftFit, Shock, ShockFrequency

BearingName = Literal["A", "B"]

# The most loads, and the most phases, that one application may list.
MOST_ITEMS = 50


class Application(Keys):
    """What the user asks for: first the unit, then the duty, then the shaft."""

    format: Format = "1"
    name: str = ""
    project: str = ""

    bore: Shaft | None = None
    min_bore: Shaft | None = None
    max_bore: Shaft | None = None
    bore_system: Annotated[BoreSystem, word(get_args(BoreSystem))] | None = None
    housing: Annotated[Kind, word(KINDS)] | None = None
    element: Annotated[Element, word(get_args(Element))] | None = None
    split: Flag = False
    bolts: Annotated[int, read_by(parse_count)] | None = None
    lock: Annotated[Lock, word(LOCKS)] | None = None
    seal: Annotated[SealType, word(SEAL_TYPES)] | None = None
    caps: Annotated[Caps, word(CAPS)] | None = None
    expansion: Flag = False
    travel: Length | None = None
    min_centre_height: Length | None = None
    max_centre_height: Length | None = None
    bolt_spacing: Length | None = None
    min_spacing: Length | None = None
    max_spacing: Length | None = None
    line: Names = ()
    maker: Names = ()
    unconfirmed: Flag = False

    radial: DutyNumber | None = None
    thrust: DutyNumber | None = None
    rpm: DutyNumber | None = None
    hours: DutyNumber | None = None
    service: Service | None = None
    fit: Annotated[ShaftFit, AS_IN_A_DUTY] | None = None
    shock: Annotated[Shock, AS_IN_A_DUTY] | None = None
    shock_frequency: Annotated[ShockFrequency, AS_IN_A_DUTY] | None = None
    reliability: DutyNumber | None = None
    temperature: DutyNumber | None = None
    environment: Annotated[tuple[Environment, ...], AS_IN_A_DUTY] | None = None
    vertical: Annotated[bool, AS_IN_A_DUTY] | None = None
    oscillation: DutyNumber | None = None
    load_angle: LoadAngle | None = None
    standstill_load: Pounds | None = None
    cycle: Annotated[
        tuple[Annotated[CyclePhase, BeforeValidator(item_keys)], ...], Field(max_length=MOST_ITEMS)
    ] = ()

    span: ShaftLength | None = None
    loads: Annotated[
        tuple[Annotated[Load, BeforeValidator(item_keys)], ...], Field(max_length=MOST_ITEMS)
    ] = ()
    fixed_bearing: Annotated[BearingName, word(get_args(BearingName))] | None = None
    shaft_length: ShaftLength | None = None
    temperature_rise: TemperatureRise | None = None
    torque: Annotated[float, quantity("torque")] | None = None
    shaft_diameter: Length | None = None
    shaft_steel: SteelGrade = "1045"
    # These two say the same. The first is the flag's name, and the second reads better in Python.
    no_shaft_check: Flag = False
    shaft_check: Flag = True

    @model_validator(mode="before")
    @classmethod
    def _read_keys(cls, given: object) -> object:
        return expand_bore_range(normalise_keys(given)) if isinstance(given, dict) else given

    @property
    def checks_shaft(self) -> bool:
        return self.shaft_check and not self.no_shaft_check

    def contradictions(self) -> Iterator[tuple[str, str]]:
        if self.bore and (self.min_bore or self.max_bore):
            yield "bore", "give one bore or a range, not both"
        ranges = {
            "bore": (self.min_bore, self.max_bore),
            "centre_height": (self.min_centre_height, self.max_centre_height),
            "spacing": (self.min_spacing, self.max_spacing),
        }
        for name, (least, most) in ranges.items():
            if least and most and float(least) > float(most):
                yield f"min_{name}", f"it is above max_{name}"
        if self.hours and self.service:
            yield "service", "give the life in hours or as a service, not both"
        if self.loads and not self.span:
            yield "span", "loads at positions need the distance between the two bearings"
        if self.loads and (self.radial or any(phase.radial for phase in self.cycle)):
            yield "radial", "give the bearing's load, or the loads on the shaft, not both"
        if any(load.power for load in self.loads) and not self.rpm:
            yield "rpm", "a drive needs the speed at which it carries its power"
        if self.loads and (self.load_angle or any(phase.load_angle for phase in self.cycle)):
            yield "load_angle", "it goes with `radial`. A load on the shaft has its own `angle`"
        if self.loads and self.standstill_load:
            cause = "it goes with `radial`. On a shaft, give a load with `standstill=yes`"
            yield "standstill_load", cause
        both_spellings = {"shaft_check", "no_shaft_check"} <= self.model_fields_set
        if both_spellings and self.shaft_check == self.no_shaft_check:
            yield "shaft_check", "it contradicts no_shaft_check"
        if self.cycle and all(phase.at_rest for phase in self.cycle):
            yield "cycle", "the shaft has to turn in one of its phases"
        if self.temperature_rise is not None and not (self.shaft_length or self.span):
            yield "shaft_length", "a temperature rise needs the length of shaft that it heats"
        total = sum(phase.share for phase in self.cycle)
        if self.cycle and abs(total - 100) > 1:
            yield "cycle", f"the shares add up to {total:g} %, not 100 %"
