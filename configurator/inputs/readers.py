"""The readers of values as users write them. `quantities` reads every figure for them."""

import json
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import partial
from itertools import islice
from typing import Literal, get_args

from configurator.errors import one_of, quoted
from configurator.inputs.declaration import (
    InputReader,
    Record,
    normalise_keys,
    read_record,
    refusal,
)
from configurator.quantities import (
    parse_bore,
    parse_count,
    parse_length,
    parse_quantity,
    parse_temperature,
)

# A switch, as the type of a keyword.
Flag = bool | Literal["yes", "no", "true", "false"] | None

# Looking along the shaft, 0 is right and 90 is up.
DIRECTIONS = {"down": 270.0, "up": 90.0, "left": 180.0, "right": 0.0}
# The most loads, and the most phases, that one application may list.
MOST_ITEMS = 50

_SWITCH_WORDS = {
    **dict.fromkeys(("yes", "true", "on", "1"), True),
    **dict.fromkeys(("no", "false", "off", "0"), False),
}
# The placeholder and the internal unit of each kind of quantity.
_QUANTITIES = {
    "force": ("LOAD", "lbf"),
    "length": ("LENGTH", "in"),
    "power": ("POWER", "hp"),
    "torque": ("TORQUE", "in-lbf"),
    "speed": ("N", "rpm"),
    "time": ("N", "h"),
    "angle": ("DEGREES", "°"),
    "percentage": ("PERCENT", "%"),
    "viscosity": ("CST", "cSt"),
    "number": ("N", ""),
}
# A separator counts only where a key and an equals sign follow, so `1,200 lbf` stays whole.
_BEFORE_A_KEY = re.compile(r"[,; ]\s*(?=[\w-]+\s*=)")


def figure(kind: str, *, zero: bool = False) -> InputReader:
    """The reader of a kind of quantity. It must be above zero, unless `zero` allows that too."""
    placeholder, unit = _QUANTITIES[kind]
    return InputReader(
        lambda value, key: parse_quantity(value, kind, key, zero=zero), "figure", placeholder, unit
    )


def choice(words: object, placeholder: str = "WORD") -> InputReader:
    """The reader of one word of a `Literal` type."""
    choices: tuple[str, ...] = get_args(words)
    return InputReader(
        lambda value, key: one_of(value, choices, key), "choice", placeholder, choices=choices
    )


def items(record: type[Record], placeholder: str, plural: str) -> InputReader:
    """The reader of a list of records. Errors count its items from 1."""

    def read(value: object, key: str) -> tuple[Record, ...]:
        if isinstance(value, str | bytes | Mapping) or not isinstance(value, Iterable):
            raise refusal(key, "it must be a list.")
        try:
            listed = list(islice(value, MOST_ITEMS + 1))
        except Exception as error:
            raise refusal(key, "its value cannot be read.") from error
        if len(listed) > MOST_ITEMS:
            raise refusal(key, f"an application takes at most {MOST_ITEMS} {plural}.")
        return tuple(read_item(item, f"{key}.{number}") for number, item in enumerate(listed, 1))

    def read_item(item: object, key: str) -> Record:
        keys = item_keys(item, f"{key}.")
        if not isinstance(keys, dict):
            raise refusal(key, "it must be keys with values.")
        return read_record(record, keys, f"{key}.")

    return InputReader(read, "items", placeholder, item=record)


def item_keys(item: object, prefix: str = "") -> object:
    """The keys of a load or a phase, which a flag gives as one text.

    The text may also be a JSON object, which can hold a name with a comma and an equals sign.
    Anything but a text or a mapping is passed on as it is.

    >>> item_keys("chain, power=30hp, at=10in")
    {'type': 'chain', 'power': '30hp', 'at': '10in'}
    """
    if isinstance(item, str) and item.lstrip().startswith("{"):
        with suppress(ValueError, RecursionError):
            item = json.loads(item)
    if isinstance(item, str):
        pairs = [part.rpartition("=") for part in _BEFORE_A_KEY.split(item.strip())]
        item = {key or "type": value.strip(" ,;") for key, _, value in pairs}
    return normalise_keys(item, prefix) if isinstance(item, Mapping) else item


def read_switch(value: object, key: str) -> bool:
    """A switch, which is read the same on every surface.

    >>> [read_switch(value, "split") for value in (True, "Yes", 1, "off", "0")]
    [True, True, True, False, False]
    """
    is_on = _SWITCH_WORDS.get(str(value).strip().lower())
    if is_on is None:
        raise refusal(key, f"{quoted(value)} is not one of {', '.join(_SWITCH_WORDS)}.")
    return is_on


def read_names(value: object, key: str) -> tuple[str, ...]:
    """Names in a list, or separated by commas."""
    listed = value if isinstance(value, Iterable) and not isinstance(value, str) else [value]
    return tuple(name.strip() for item in listed for name in str(item).split(",") if name.strip())


def read_position(value: object, key: str) -> float:
    """A distance from bearing A. Only 0 may be written without a unit."""
    return 0.0 if str(value) == "0" else parse_quantity(value, "length", key, signed=True)


def _read_text(value: object, key: str) -> str:
    if not isinstance(value, str | bytes):
        raise refusal(key, "it must be text.")
    try:
        return (value.encode() if isinstance(value, str) else value).decode()
    except UnicodeError:
        raise refusal(key, "it has a character that is not valid text.") from None


def _read_direction(value: object, key: str) -> float:
    """A direction in degrees, from a word or a number."""
    if str(value).strip().isalpha():
        return DIRECTIONS[one_of(value, DIRECTIONS, key)]
    return parse_quantity(value, "angle", key, signed=True)


TEXT = InputReader(_read_text, "text", "TEXT")
SWITCH = InputReader(read_switch, "switch")
NAMES = InputReader(read_names, "names", "NAME")
COUNT = InputReader(parse_count, "figure", "N")
# A limit on the length of an answer, where 0 asks for all of it.
LIMIT = InputReader(partial(parse_count, zero=True), "figure", "N")
BORE = InputReader(parse_bore, "bore", "B", "in")
# A unit's dimension may be a bare number of inches, but a length on the shaft needs its unit.
SIZE = InputReader(parse_length, "size", "LENGTH", "in")
LENGTH = figure("length")
FORCE = figure("force")
TEMPERATURE = InputReader(parse_temperature, "figure", "T", "°F")
TEMPERATURE_RISE = InputReader(partial(parse_temperature, rise=True), "difference", "T", "°F")
DIRECTION = InputReader(_read_direction, "direction", "ANGLE", choices=tuple(DIRECTIONS))
