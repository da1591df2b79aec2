"""The keys of an application, which are also the keywords and flags of `select`.

Each value is read as users write it, and held in the internal units.
"""

from collections.abc import Iterator, Mapping
from typing import Annotated, Literal, Self, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from configurator.application.values import (
    AS_IN_A_DUTY,
    Direction,
    DutyNumber,
    Flag,
    Format,
    Length,
    Names,
    Position,
    Pounds,
    Service,
    Shaft,
    ShaftLength,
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
from configurator.errors import InputError
from configurator.rating.duty import ShaftFit, Shock, ShockFrequency
from configurator.units import parse_count

DriveType = Literal["belt", "v-belt", "flat-belt", "chain"]
LoadType = Literal[DriveType, "weight", "force", "unbalance"]
BoreSystem = Literal["inch", "metric"]
BearingName = Literal["A", "B"]

_DRIVE_TYPES: tuple[DriveType, ...] = get_args(DriveType)

# The keys that each type of load needs. A plain `belt` needs K, as it has no usual value.
LOAD_KEYS: Mapping[str, tuple[str, ...]] = {
    "belt": ("power", "diameter", "k"),
    "v-belt": ("power", "diameter"),
    "flat-belt": ("power", "diameter"),
    "chain": ("power", "diameter"),
    "weight": ("weight",),
    "force": ("force",),
    "unbalance": ("weight", "radius"),
}
# The most loads, and the most phases, that one application may list.
MOST_ITEMS = 50


class _Keys(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Load(_Keys):
    """One source of radial force on the shaft."""

    type: Annotated[LoadType, word(get_args(LoadType))]
    name: str = ""
    at: Position
    angle: Direction | None = None
    power: Annotated[float, quantity("power")] | None = None
    diameter: ShaftLength | None = None
    k: Annotated[float, quantity("number")] | None = None
    weight: Pounds | None = None
    force: Pounds | None = None
    radius: ShaftLength | None = None

    @property
    def is_drive(self) -> bool:
        return self.type in _DRIVE_TYPES

    @model_validator(mode="after")
    def _has_the_keys_of_its_type(self) -> Self:
        needed = LOAD_KEYS[self.type]
        allowed = {"type", "name", "at", *needed}
        if self.is_drive:
            allowed.add("k")
        # An unbalance turns with the shaft, so it has no direction.
        if self.type != "unbalance":
            allowed.add("angle")
        for key in needed:
            if key not in self.model_fields_set:
                raise InputError(f"{key}: a load of type {self.type} needs it.", key)
        if extra := self.model_fields_set - allowed:
            key = min(extra)
            raise InputError(f"{key}: a load of type {self.type} does not take it.", key)
        return self


class CyclePhase(_Keys):
    """A part of the running time. A key that it leaves out has the application's value.

    `share` is its part of the time and `load` its part of the working load, both in per cent.
    """

    name: str = ""
    share: Annotated[float, quantity("percentage")]
    rpm: DutyNumber | None = None
    radial: DutyNumber | None = None
    thrust: DutyNumber | None = None
    load: Annotated[float, quantity("percentage", zero=True)] = 100.0


class Application(_Keys):
    """What the user asks for: first the unit, then the duty, then the shaft."""

    format: Format = "1"
    name: str = ""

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

    @model_validator(mode="before")
    @classmethod
    def _read_keys(cls, given: object) -> object:
        return expand_bore_range(normalise_keys(given)) if isinstance(given, dict) else given

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if contradiction := next(self._contradictions(), None):
            key, cause = contradiction
            raise InputError(f"{key}: {cause}.", key)
        return self

    def _contradictions(self) -> Iterator[tuple[str, str]]:
        """Each key that does not go with the others, and the reason."""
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
        if any(load.is_drive for load in self.loads) and not self.rpm:
            yield "rpm", "a drive needs the speed at which it carries its power"
        if self.temperature_rise is not None and not (self.shaft_length or self.span):
            yield "shaft_length", "a temperature rise needs the length of shaft that it heats"
        total = sum(phase.share for phase in self.cycle)
        if self.cycle and abs(total - 100) > 1:
            yield "cycle", f"the shares add up to {total:g} %, not 100 %"
