"""The keys of an application, which are also the keywords and flags of `select`.

Each value is read as users write it, and held in the inside units.
"""

import re
from collections.abc import Callable, Iterable
from functools import partial
from typing import Annotated, Any, Literal, Self

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainValidator,
    ValidationInfo,
    model_validator,
)

from configurator.application.guide import guide
from configurator.catalog.vocabulary import CAPS, KINDS, LOCKS, SEAL_TYPES
from configurator.errors import InputError, one_of, unread_format
from configurator.rating.duty import parse_flag, read_duty_value
from configurator.units import (
    Bore,
    parse_bore,
    parse_count,
    parse_length,
    parse_quantity,
    parse_temperature,
)

FORMAT = "1"
DRIVES = ("belt", "v-belt", "flat-belt", "chain")

_DIRECTIONS = {"right": 0.0, "up": 90.0, "left": 180.0, "down": 270.0}
# The keys that each type of load needs. Only a belt of no named kind has no K of its own.
LOAD_KEYS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(DRIVES, ("power", "diameter")),
    "belt": ("power", "diameter", "k"),
    "weight": ("weight",),
    "force": ("force",),
    "unbalance": ("weight", "radius"),
}
_MOST_ITEMS = 50


def _read_by(reader: Callable[[Any, str], object]) -> PlainValidator:
    def read(value: object, info: ValidationInfo) -> object:
        return reader(value, info.field_name or "")

    return PlainValidator(read, json_schema_input_type=str | float)


def _quantity(kind: str, **allowed: bool) -> PlainValidator:
    return _read_by(lambda value, field: parse_quantity(value, kind, field, **allowed))


def _word(choices: Iterable[str]) -> PlainValidator:
    return _read_by(lambda value, field: one_of(value, choices, field))


def _position(value: object, field: str) -> float:
    return 0.0 if str(value) == "0" else parse_quantity(value, "length", field, signed=True)


def _direction(value: object, field: str) -> float:
    if str(value).strip().isalpha():
        return _DIRECTIONS[one_of(value, _DIRECTIONS, field)]
    return parse_quantity(value, "angle", field, signed=True)


def _names(value: object, field: str) -> tuple[str, ...]:
    items = value if isinstance(value, list | tuple | set) else [value]
    return tuple(name.strip() for item in items for name in str(item).split(",") if name.strip())


def _format(value: object, field: str) -> str:
    if str(value) != FORMAT:
        raise InputError(f"{field}: {unread_format(value, FORMAT)}.", field)
    return FORMAT


def without_blanks(given: object) -> object:
    """A key that is None or empty is not given. `max-spacing` and `center` are ours too."""
    if not isinstance(given, dict):
        return given
    keys: dict[str, object] = {}
    for key, value in given.items():
        name = re.sub("[- ]", "_", str(key).strip().lower()).replace("center", "centre")
        if value is not None and value != "":
            if name in keys:
                raise InputError(f"{name}: it is given twice.", name)
            keys[name] = value
    return keys


def _as_keys(item: object) -> object:
    """`chain, power=30hp, at=10in`, which is how a flag gives a load or a phase."""
    if not isinstance(item, str):
        return without_blanks(item)
    pairs = [part.rpartition("=") for part in re.split(r"[,; ]\s*(?=[\w-]+\s*=)", item.strip())]
    return without_blanks({key or "type": value.strip(" ,;") for key, _, value in pairs})


Pounds = Annotated[float, _quantity("force")]
Length = Annotated[float, _read_by(parse_length)]
ShaftLength = Annotated[float, _quantity("length")]
Shaft = Annotated[Bore, _read_by(parse_bore)]
Flag = Annotated[bool, _read_by(parse_flag)]
Names = Annotated[tuple[str, ...], _read_by(_names)]
OfDuty = Annotated[Any, _read_by(lambda value, field: read_duty_value(field, value))]


class _Keys(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Load(_Keys):
    """One source of radial force on the shaft."""

    type: Annotated[str, _word(LOAD_KEYS)]
    name: str = ""
    at: Annotated[float, _read_by(_position)]
    angle: Annotated[float, _read_by(_direction)] | None = None
    power: Annotated[float, _quantity("power")] | None = None
    diameter: ShaftLength | None = None
    k: Annotated[float, _quantity("number")] | None = None
    weight: Pounds | None = None
    force: Pounds | None = None
    radius: ShaftLength | None = None

    @model_validator(mode="after")
    def _has_the_keys_of_its_type(self) -> Self:
        needed = LOAD_KEYS[self.type]
        allowed = {"type", "name", "at", *needed, *["k"] * (self.type in DRIVES)}
        allowed |= set() if self.type == "unbalance" else {"angle"}
        for key in needed:
            if key not in self.model_fields_set:
                raise InputError(f"{key}: a load of type {self.type} needs it.", key)
        for key in sorted(self.model_fields_set - allowed):
            raise InputError(f"{key}: a load of type {self.type} does not take it.", key)
        return self


class CyclePhase(_Keys):
    """A part of the running time. What it leaves out is as the application gives it."""

    name: str = ""
    share: Annotated[float, _quantity("percentage")]
    rpm: OfDuty = None
    radial: OfDuty = None
    thrust: OfDuty = None
    load: Annotated[float, _quantity("percentage", zero=True)] = 100.0


class Application(_Keys):
    format: Annotated[Literal["1"], _read_by(_format)] = "1"
    name: str = ""

    bore: Shaft | None = None
    min_bore: Shaft | None = None
    max_bore: Shaft | None = None
    bore_system: Annotated[str, _word(("inch", "metric"))] | None = None
    housing: Annotated[str, _word(KINDS)] | None = None
    bolts: Annotated[int, _read_by(parse_count)] | None = None
    lock: Annotated[str, _word(LOCKS)] | None = None
    seal: Annotated[str, _word(SEAL_TYPES)] | None = None
    caps: Annotated[str, _word(CAPS)] | None = None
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

    radial: OfDuty = None
    thrust: OfDuty = None
    rpm: OfDuty = None
    hours: OfDuty = None
    service: Annotated[str, _read_by(lambda v, f: one_of(v, guide().services.values, f))] | None = (
        None
    )
    fit: OfDuty = None
    shock: OfDuty = None
    shock_frequency: OfDuty = None
    reliability: OfDuty = None
    temperature: OfDuty = None
    environment: OfDuty = None
    vertical: OfDuty = None
    oscillation: OfDuty = None
    cycle: Annotated[
        tuple[Annotated[CyclePhase, BeforeValidator(_as_keys)], ...], Field(max_length=_MOST_ITEMS)
    ] = ()

    span: ShaftLength | None = None
    loads: Annotated[
        tuple[Annotated[Load, BeforeValidator(_as_keys)], ...], Field(max_length=_MOST_ITEMS)
    ] = ()
    fixed_bearing: Annotated[str, _word("AB")] | None = None
    shaft_length: ShaftLength | None = None
    temperature_rise: Annotated[float, _read_by(partial(parse_temperature, rise=True))] | None = (
        None
    )

    @model_validator(mode="before")
    @classmethod
    def _spell_out_a_range(cls, given: Any) -> Any:
        """`bore: 2..3` and `bore: 50mm to 60mm` stand for min_bore and max_bore."""
        keys: Any = without_blanks(given)
        ends = re.split(r"\.\.| to ", str(keys.get("bore"))) if isinstance(keys, dict) else []
        if len(ends) == 2 and not {"min_bore", "max_bore"} & set(keys):
            low, high = (end.strip() for end in ends)
            if high.lower().endswith("mm") and low[-1:].isdigit():
                low += "mm"
            keys = without_blanks(keys | {"bore": None, "min_bore": low, "max_bore": high})
        return keys

    @model_validator(mode="after")
    def _hangs_together(self) -> Self:
        for key, cause in self._contradictions():
            raise InputError(f"{key}: {cause}.", key)
        return self

    def _contradictions(self) -> Iterable[tuple[str, str]]:
        if self.bore and (self.min_bore or self.max_bore):
            yield "bore", "give one bore or a range, not both"
        for name in ("bore", "centre_height", "spacing"):
            least, most = getattr(self, f"min_{name}"), getattr(self, f"max_{name}")
            if least and most and float(least) > float(most):
                yield f"min_{name}", f"it is above max_{name}"
        if self.hours and self.service:
            yield "service", "give the life in hours or as a service, not both"
        if self.loads and not self.span:
            yield "span", "loads at positions need the distance between the two bearings"
        if self.loads and (self.radial or any(phase.radial for phase in self.cycle)):
            yield "radial", "give the bearing's load, or the loads on the shaft, not both"
        if any(load.type in DRIVES for load in self.loads) and not self.rpm:
            yield "rpm", "a drive needs the speed at which it carries its power"
        if self.temperature_rise is not None and not (self.shaft_length or self.span):
            yield "shaft_length", "a temperature rise needs the length of shaft that it heats"
        total = sum(phase.share for phase in self.cycle)
        if self.cycle and abs(total - 100) > 1:
            yield "cycle", f"the shares add up to {total:g} %, not 100 %"
