"""Read the values of an application as users write them, into the internal units."""

import json
import re
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from typing import Annotated, Any, Literal

from pydantic import PlainValidator, ValidationInfo

from configurator.application.guide import guide
from configurator.errors import InputError, one_of, unread_format
from configurator.quantities import (
    Bore,
    parse_bore,
    parse_length,
    parse_quantity,
    parse_temperature,
)
from configurator.rating.direction import parse_direction, parse_load_angle
from configurator.rating.duty import parse_flag, read_duty_value
from configurator.shaft.worst_case import LoadDirection

FORMAT = "1"

# A separator counts only where a key and an equals sign follow, so `1,200 lbf` stays whole.
_BEFORE_A_KEY = re.compile(r"[,; ]\s*(?=[\w-]+\s*=)")


def read_by(reader: Callable[[object, str], object]) -> PlainValidator:
    """A validator that calls `reader` with the value, and with the key's name for its errors."""

    def read(value: object, info: ValidationInfo) -> object:
        return reader(value, info.field_name or "")

    return PlainValidator(read, json_schema_input_type=str | float)


def quantity(kind: str, *, zero: bool = False) -> PlainValidator:
    return read_by(lambda value, field: parse_quantity(value, kind, field, zero=zero))


def word(choices: Iterable[str]) -> PlainValidator:
    return read_by(lambda value, field: one_of(value, choices, field))


def _read_position(value: object, field: str) -> float:
    """A distance from bearing A. Only 0 may be written without a unit."""
    return 0.0 if str(value) == "0" else parse_quantity(value, "length", field, signed=True)


def _read_steel(value: object, field: str) -> str:
    """A grade such as 1045, which may be written C1045, AISI 1045 or SAE 1045."""
    grade = re.sub(r"(?i)^(aisi|sae|c)[ -]?(?=\d{4}$)", "", str(value).strip())
    return one_of(grade, guide().shaft.steels, field)


def _read_names(value: object, field: str) -> tuple[str, ...]:
    """Names in a list, or separated by commas."""
    items = value if isinstance(value, list | tuple | set) else [value]
    return tuple(name.strip() for item in items for name in str(item).split(",") if name.strip())


def _read_format(value: object, field: str) -> str:
    if str(value) != FORMAT:
        raise InputError(f"{field}: {unread_format(value, FORMAT)}.", field)
    return FORMAT


def _read_service(value: object, field: str) -> str:
    return one_of(value, guide().services.values, field)


def _read_temperature_rise(value: object, field: str) -> float:
    return parse_temperature(value, field, rise=True)


# These keys are read exactly as `life` reads its keywords of the same name.
AS_IN_A_DUTY = read_by(lambda value, field: read_duty_value(field, value))

DutyNumber = Annotated[float, AS_IN_A_DUTY]
Pounds = Annotated[float, quantity("force")]
# A unit's dimension may be a bare number of inches, but a length on the shaft needs its unit.
Length = Annotated[float, read_by(parse_length)]
ShaftLength = Annotated[float, quantity("length")]
Position = Annotated[float, read_by(_read_position)]
Direction = Annotated[float, read_by(parse_direction)]
LoadAngle = Annotated[LoadDirection, read_by(parse_load_angle)]
Angle = Annotated[float, quantity("angle", zero=True)]
SteelGrade = Annotated[str, read_by(_read_steel)]
TemperatureRise = Annotated[float, read_by(_read_temperature_rise)]
Shaft = Annotated[Bore, read_by(parse_bore)]
Flag = Annotated[bool, read_by(parse_flag)]
Names = Annotated[tuple[str, ...], read_by(_read_names)]
Format = Annotated[Literal["1"], read_by(_read_format)]
Service = Annotated[str, read_by(_read_service)]


def normalise_keys(given: Mapping[Any, object]) -> dict[str, object]:
    """Spell each key as the schema does, and drop those whose value is None or empty.

    >>> normalise_keys({"Max-Center-Height": "3in", "bore": ""})
    {'max_centre_height': '3in'}
    """
    keys: dict[str, object] = {}
    for key, value in given.items():
        name = re.sub("[- ]", "_", str(key).strip().lower()).replace("center", "centre")
        if value is not None and value != "":
            if name in keys:
                raise InputError(f"{name}: it is given twice.", name)
            keys[name] = value
    return keys


def item_keys(item: object) -> object:
    """The keys of a load or a phase, which a flag gives as one text.

    The text may also be a JSON object, which can hold a name with a comma and an equals sign.
    Anything but a text or a dict is passed on as it is, for the schema to judge.

    >>> item_keys("chain, power=30hp, at=10in")
    {'type': 'chain', 'power': '30hp', 'at': '10in'}
    """
    if isinstance(item, str) and item.lstrip().startswith("{"):
        with suppress(ValueError, RecursionError):
            item = json.loads(item)
    if isinstance(item, str):
        pairs = [part.rpartition("=") for part in _BEFORE_A_KEY.split(item.strip())]
        item = {key or "type": value.strip(" ,;") for key, _, value in pairs}
    return normalise_keys(item) if isinstance(item, dict) else item


def expand_bore_range(keys: dict[str, object]) -> dict[str, object]:
    """Turn a range given as `bore` into `min_bore` and `max_bore`.

    >>> expand_bore_range({"bore": "50 to 60mm"})
    {'min_bore': '50mm', 'max_bore': '60mm'}
    """
    ends = re.split(r"\.\.| to ", str(keys.get("bore")))
    if len(ends) != 2 or "min_bore" in keys or "max_bore" in keys:
        return keys
    low, high = (end.strip() for end in ends)
    if high.lower().endswith("mm") and low[-1:].isdigit():
        low += "mm"
    return normalise_keys(keys | {"bore": None, "min_bore": low, "max_bore": high})
