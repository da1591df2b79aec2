"""A duty: the loads and speed that a bearing has to carry, and the conditions around it.

>>> duty = parse_duty({"radial": "1.2kip", "rpm": 900, "temperature": "80C", "fit": "press"})
>>> duty.radial, duty.rpm, duty.temperature, duty.fit
(1200.0, 900.0, 176.0, 'press')
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal, TypedDict, get_args

from configurator.catalog.vocabulary import ENVIRONMENTS, Environment
from configurator.errors import InputError, one_of, quoted
from configurator.quantities import parse_quantity, parse_temperature
from configurator.rating.direction import parse_load_angle
from configurator.shaft.worst_case import UNKNOWN_DIRECTION, LoadDirection

ShaftFit = Literal["slip", "press"]
Shock = Literal["none", "light", "moderate", "heavy"]
ShockFrequency = Literal["occasional", "frequent", "continuous"]
FlagWord = Literal["yes", "no", "true", "false"]
Flag = bool | FlagWord | None

FITS: tuple[ShaftFit, ...] = get_args(ShaftFit)
SHOCKS: tuple[Shock, ...] = get_args(Shock)
SHOCK_FREQUENCIES: tuple[ShockFrequency, ...] = get_args(ShockFrequency)

_SPELLINGS = {
    "dusty": "dust",
    "abrasives": "abrasive",
    "fibers": "fibres",
    "fibre": "fibres",
    "fiber": "fibres",
    "chemical": "chemicals",
}


class DutyKeywords(TypedDict, total=False):
    """A duty as the keywords of a public function, written as on the command line.

    A load and a temperature are text, because they need a unit: `"5.3kN"`, `"80C"`. None means
    that the keyword is not given. `environment` is a list of words, or one text in which they
    are separated by commas.
    """

    radial: str | None
    thrust: str | None
    rpm: float | str | None
    hours: float | str | None
    fit: ShaftFit | None
    shock: Shock | None
    shock_frequency: ShockFrequency | None
    reliability: float | str | None
    temperature: str | None
    environment: str | Iterable[str] | None
    vertical: Flag
    oscillation: float | str | None
    load_angle: float | str | None


@dataclass(frozen=True, slots=True)
class Duty:
    """A duty in the internal units.

    Loads are in lbf, temperature in °F, reliability in per cent and oscillation in degrees swept.
    Without `rpm` there is no load either, and only the limits that need neither are checked.
    `load_angle` is the direction of the radial load on the bearing.
    """

    radial: float = 0.0
    thrust: float = 0.0
    rpm: float | None = None
    hours: float | None = None
    fit: ShaftFit = "slip"
    shock: Shock = "none"
    shock_frequency: ShockFrequency = "continuous"
    reliability: float = 90.0
    temperature: float | None = None
    environment: tuple[Environment, ...] = ()
    vertical: bool = False
    oscillation: float | None = None
    load_angle: LoadDirection = UNKNOWN_DIRECTION

    @property
    def loaded(self) -> bool:
        return bool(self.radial or self.thrust)


def _reliability(value: object) -> float:
    """A reliability in per cent. A number under 1 is a fraction, so 0.95 is 95 %."""
    number = parse_quantity(value, "percentage", "reliability")
    percent = round(number * 100 if number < 1 else number, 6)
    if not 50 <= percent < 100:
        raise InputError(
            f"reliability: {quoted(value)} must be from 50 % to under 100 %.", "reliability"
        )
    return percent


def _environment(value: object) -> tuple[Environment, ...]:
    items = value if isinstance(value, Iterable) and not isinstance(value, str) else [value]
    words = [word.strip().lower() for item in items for word in str(item).split(",")]
    choices = ("clean", *ENVIRONMENTS)
    known = [one_of(_SPELLINGS.get(word, word), choices, "environment") for word in words]
    return tuple(word for word in ENVIRONMENTS if word in known)


def _oscillation(value: object) -> float:
    degrees = parse_quantity(value, "angle", "oscillation")
    if degrees > 360:
        raise InputError(f"oscillation: {quoted(value)} is more than a turn.", "oscillation")
    return degrees


def parse_flag(value: object, field: str) -> bool:
    return one_of(value, get_args(FlagWord), field) in ("yes", "true")


_READERS: dict[str, Callable[[object], Any]] = {
    "radial": lambda value: parse_quantity(value, "force", "radial", zero=True),
    "thrust": lambda value: parse_quantity(value, "force", "thrust", zero=True),
    "rpm": lambda value: parse_quantity(value, "speed", "rpm"),
    "hours": lambda value: parse_quantity(value, "time", "hours"),
    "fit": lambda value: one_of(value, FITS, "fit"),
    "shock": lambda value: one_of(value, SHOCKS, "shock"),
    "shock_frequency": lambda value: one_of(value, SHOCK_FREQUENCIES, "shock_frequency"),
    "reliability": _reliability,
    "temperature": parse_temperature,
    "environment": _environment,
    "vertical": lambda value: parse_flag(value, "vertical"),
    "oscillation": _oscillation,
    "load_angle": lambda value: parse_load_angle(value, "load_angle"),
}
DUTY_KEYS = tuple(_READERS)


def read_duty_value(name: str, value: object) -> Any:
    """The value of one duty keyword, in its internal unit."""
    if name not in _READERS:
        raise InputError(f"{quoted(name)} is not one of {', '.join(_READERS)}.", name)
    return None if value is None else _READERS[name](value)


def parse_duty(given: Mapping[str, object], *, needs_load: bool = False) -> Duty:
    """A duty from keywords as users write them. None means not given."""
    values = {name: read_duty_value(name, value) for name, value in given.items()}
    stated = {name: value for name, value in values.items() if value is not None}
    return duty_of(stated, needs_load=needs_load)


def duty_of(values: Mapping[str, Any], *, needs_load: bool = False) -> Duty:
    """A duty from values that are already read. A load needs a speed, and a life needs a load."""
    duty = Duty(**values)
    if not duty.loaded:
        for name in ("radial", "thrust"):
            if name in values:
                raise InputError(f"{name}: the load must be above zero.", name)
        if needs_load or duty.hours is not None:
            raise InputError("radial: a life needs a load, such as 1200lbf or 5.3kN.", "radial")
    elif duty.rpm is None:
        raise InputError("rpm: a life needs the speed as well as the load.", "rpm")
    return duty
