"""What a bearing has to carry, and where."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from configurator.catalog.vocabulary import ENVIRONMENTS
from configurator.errors import InputError, one_of, quoted
from configurator.units import parse_quantity, parse_temperature

FITS = ("slip", "press")
SHOCKS = ("none", "light", "moderate", "heavy")
SHOCK_FREQUENCIES = ("occasional", "frequent", "continuous")

_SPELLINGS = {
    "dusty": "dust",
    "abrasives": "abrasive",
    "fibers": "fibres",
    "fibre": "fibres",
    "fiber": "fibres",
    "chemical": "chemicals",
}


@dataclass(frozen=True, slots=True)
class Duty:
    """Loads in lbf, temperature in °F, reliability in per cent, oscillation in degrees swept.

    Without `rpm` there is no load either, and only the limits that need neither are checked.
    """

    radial: float = 0.0
    thrust: float = 0.0
    rpm: float | None = None
    hours: float | None = None
    fit: str = "slip"
    shock: str = "none"
    shock_frequency: str = "continuous"
    reliability: float = 90.0
    temperature: float | None = None
    environment: tuple[str, ...] = ()
    vertical: bool = False
    oscillation: float | None = None

    @property
    def loaded(self) -> bool:
        return bool(self.radial or self.thrust)


def _reliability(value: object) -> float:
    number = parse_quantity(value, "percentage", "reliability")
    percent = round(number * 100 if number < 1 else number, 6)
    if not 50 <= percent < 100:
        raise InputError(
            f"reliability: {quoted(value)} must be from 50 % to under 100 %.", "reliability"
        )
    return percent


def _environment(value: object) -> tuple[str, ...]:
    items = value if isinstance(value, Iterable) and not isinstance(value, str) else [value]
    words = [word.strip().lower() for item in items for word in str(item).split(",")]
    known = [one_of(_SPELLINGS.get(w, w), ("clean", *ENVIRONMENTS), "environment") for w in words]
    return tuple(word for word in ENVIRONMENTS if word in known)


def _oscillation(value: object) -> float:
    degrees = parse_quantity(value, "angle", "oscillation")
    if degrees > 360:
        raise InputError(f"oscillation: {quoted(value)} is more than a turn.", "oscillation")
    return degrees


def parse_flag(value: object, field: str) -> bool:
    return one_of(value, ("yes", "no", "true", "false"), field) in ("yes", "true")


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
}
DUTY_KEYS = tuple(_READERS)


def read_duty_value(name: str, value: object) -> Any:
    """One of a duty's keywords, in the inside unit."""
    if name not in _READERS:
        raise InputError(f"{quoted(name)} is not one of {', '.join(_READERS)}.", name)
    return None if value is None else _READERS[name](value)


def parse_duty(given: Mapping[str, object], *, needs_load: bool = False) -> Duty:
    """A duty from keywords as users write them. None means not given."""
    values = {name: read_duty_value(name, value) for name, value in given.items()}
    return duty_of({k: v for k, v in values.items() if v is not None}, needs_load=needs_load)


def duty_of(values: Mapping[str, Any], *, needs_load: bool = False) -> Duty:
    """A duty from values already read, provided that they make one."""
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
