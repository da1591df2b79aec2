"""A duty: the loads and speed that a bearing has to carry, and the conditions around it.

>>> duty = parse_duty({"radial": "1.2kip", "rpm": 900, "temperature": "80C", "fit": "press"})
>>> duty.radial, duty.rpm, duty.temperature, duty.fit
(1200.0, 900.0, 176.0, 'press')
"""

import re
from collections.abc import Container, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Annotated, Any, Literal, TypedDict, get_args

from configurator.catalog.vocabulary import ENVIRONMENTS, Environment
from configurator.errors import one_of, quoted
from configurator.inputs.declaration import (
    Input,
    InputReader,
    Record,
    Waiver,
    inputs_of,
    read_record,
    refusal,
)
from configurator.inputs.readers import (
    DIRECTION,
    SWITCH,
    TEMPERATURE,
    Flag,
    choice,
    figure,
    read_names,
)
from configurator.shaft.worst_case import UNKNOWN_DIRECTION, LoadDirection

ShaftFit = Literal["slip", "press"]
Shock = Literal["none", "light", "moderate", "heavy"]
ShockFrequency = Literal["occasional", "frequent", "continuous"]
Cleanliness = Literal["high", "normal", "typical", "severe"]

CLEANLINESSES: tuple[Cleanliness, ...] = get_args(Cleanliness)
SHOCKS: tuple[Shock, ...] = get_args(Shock)

_PERCENTAGE, _ANGLE = figure("percentage"), figure("angle")
_VISCOSITY, _TIME = figure("viscosity"), figure("time")
_GRADE_PREFIX = re.compile(r"^\s*(?:ISO[\s-]*)?(?:VG[\s-]*)?(?=\d)", re.IGNORECASE)
# The grades of ISO 3448 run from VG 2 to VG 3200.
_THINNEST_OIL, _THICKEST_OIL = 2, 3200
_HOURS_IN_A_WEEK = 168
_ENVIRONMENT_SPELLINGS = {
    "dusty": "dust",
    "abrasives": "abrasive",
    "fibers": "fibres",
    "fibre": "fibres",
    "fiber": "fibres",
    "chemical": "chemicals",
}


def _read_reliability(value: object, key: str) -> float:
    """A reliability in per cent. A number under 1 is a fraction, so 0.95 is 95 %."""
    number: float = _PERCENTAGE.read(value, key)
    percent = round(number * 100 if number < 1 else number, 6)
    if not 50 <= percent < 100:
        raise refusal(key, f"{quoted(value)} must be from 50 % to under 100 %.")
    return percent


def _read_environment(value: object, key: str) -> tuple[Environment, ...]:
    words = [_ENVIRONMENT_SPELLINGS.get(word.lower(), word) for word in read_names(value, key)]
    known = [one_of(word, ("clean", *ENVIRONMENTS), key) for word in words]
    return tuple(word for word in ENVIRONMENTS if word in known)


def _read_oscillation(value: object, key: str) -> float:
    degrees: float = _ANGLE.read(value, key)
    if degrees > 360:
        raise refusal(key, f"{quoted(value)} is more than a turn.")
    return degrees


def _read_viscosity(value: object, key: str) -> float:
    """A viscosity in cSt at 40 °C, which is also the number of its ISO grade."""
    bare = _GRADE_PREFIX.sub("", value) if isinstance(value, str) else value
    cst: float = _VISCOSITY.read(bare, key)
    if not _THINNEST_OIL <= cst <= _THICKEST_OIL:
        raise refusal(key, f"{quoted(value)} must be from {_THINNEST_OIL} to {_THICKEST_OIL} cSt.")
    return cst


def _read_hours_per_week(value: object, key: str) -> float:
    hours: float = _TIME.read(value, key)
    if hours > _HOURS_IN_A_WEEK:
        raise refusal(key, f"{quoted(value)} is more than the {_HOURS_IN_A_WEEK} hours of a week.")
    return hours


def _read_load_angle(value: object, key: str) -> LoadDirection:
    if str(value).strip().isalpha() and one_of(value, LOAD_ANGLE.choices, key) == "rotating":
        return LoadDirection("rotating")
    return LoadDirection("fixed", DIRECTION.read(value, key) % 360)


LOAD_ANGLE = replace(DIRECTION, read=_read_load_angle, choices=(*DIRECTION.choices, "rotating"))


@dataclass(frozen=True, slots=True)
class Duty(Record):
    """A duty in the internal units, which each input's reader names.

    Without `rpm` there is no load either, and only the limits that need neither are checked.

    "Nothing fits" reduces the loads and the speed instead of waiving them. It does not waive the
    inputs whose default is the harder case, a fact of the machine such as the load's direction,
    or one that never fails a unit.
    """

    radial: Annotated[
        float,
        Input(
            figure("force", zero=True),
            "Radial load",
            "The load across the shaft, with its unit: 1200lbf, 5.3kN.",
            waiver=None,
        ),
    ] = 0.0
    thrust: Annotated[
        float,
        Input(figure("force", zero=True), "Thrust load", "The load along the shaft.", waiver=None),
    ] = 0.0
    rpm: Annotated[
        float | None,
        Input(
            figure("speed"),
            "Speed",
            "The shaft's speed, or its cycles a minute if it oscillates.",
            waiver=None,
        ),
    ] = None
    hours: Annotated[
        float | None,
        Input(
            figure("time"),
            "Life required",
            "The life required, in hours.",
            waiver=Waiver("a life of {value}", rank=7),
        ),
    ] = None
    fit: Annotated[
        ShaftFit,
        Input(
            choice(ShaftFit),
            "Fit on the shaft",
            "The fit on the shaft. A slip fit, the default, is derated.",
            waiver=None,
        ),
    ] = "slip"
    shock: Annotated[
        Shock,
        Input(
            choice(Shock),
            "Shock",
            "How hard the shocks are.",
            waiver=Waiver("{value} shock", rank=2),
        ),
    ] = "none"
    shock_frequency: Annotated[
        ShockFrequency,
        Input(
            choice(ShockFrequency),
            "Shock comes",
            "How often the shocks come; continuous by default.",
            waiver=None,
        ),
    ] = "continuous"
    reliability: Annotated[
        float,
        Input(
            replace(_PERCENTAGE, read=_read_reliability),
            "Reliability",
            "The share of bearings that must reach the life; 90 % by default.",
            waiver=Waiver("a reliability of {value}", rank=1),
        ),
    ] = 90.0
    temperature: Annotated[
        float | None,
        Input(
            TEMPERATURE,
            "Temperature",
            "The running temperature, with its unit: 180F, 80C.",
            waiver=Waiver("a temperature of {value}", rank=6),
        ),
    ] = None
    environment: Annotated[
        tuple[Environment, ...],
        Input(
            InputReader(_read_environment, "choices", "WORD", choices=ENVIRONMENTS),
            "Environment",
            "What the seals have to keep out.",
            waiver=Waiver("the environment {value}", rank=5),
        ),
    ] = ()
    vertical: Annotated[
        bool,
        Input(
            SWITCH,
            "Vertical shaft",
            "The shaft is vertical.",
            waiver=Waiver("a vertical shaft", rank=4),
        ),
    ] = False
    oscillation: Annotated[
        float | None,
        Input(
            replace(_ANGLE, read=_read_oscillation),
            "Oscillation",
            "The angle that an oscillating shaft sweeps.",
            waiver=Waiver("oscillation through {value}", rank=3),
        ),
    ] = None
    load_angle: Annotated[
        LoadDirection,
        Input(
            LOAD_ANGLE,
            "Direction of the radial load",
            "The radial load's direction: a word, or degrees where 0 is right and 90 is up.",
            waiver=None,
        ),
    ] = UNKNOWN_DIRECTION
    viscosity: Annotated[
        float | None,
        Input(
            replace(_VISCOSITY, read=_read_viscosity),
            "Base oil viscosity",
            "The viscosity of the grease's base oil, as its ISO grade in cSt: 220, VG220.",
            waiver=None,
        ),
    ] = None
    cleanliness: Annotated[
        Cleanliness | None,
        Input(
            choice(Cleanliness),
            "Cleanliness of the grease",
            "How clean the grease stays, for the modified life of ISO 281.",
            waiver=None,
        ),
    ] = None
    hours_per_week: Annotated[
        float | None,
        Input(
            replace(_TIME, read=_read_hours_per_week),
            "Running hours a week",
            "The hours that the machine runs in a week, for the greasing interval.",
            waiver=None,
        ),
    ] = None
    abutment: Annotated[
        bool,
        Input(
            SWITCH,
            "Abutment on the shaft",
            "A shoulder, recess or thrust collar on the shaft holds the inner ring.",
            waiver=None,
        ),
    ] = False

    @property
    def loaded(self) -> bool:
        return bool(self.radial or self.thrust)

    def contradictions(self, stated: Container[str]) -> Iterator[tuple[str, str]]:
        for key in ("radial", "thrust"):
            if key in stated and not self.loaded:
                yield key, "the load must be above zero."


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
    viscosity: float | str | None
    cleanliness: Cleanliness | None
    hours_per_week: float | str | None
    abutment: Flag


DUTY_KEYS = tuple(inputs_of(Duty))


def parse_duty(given: Mapping[str, object], *, needs_load: bool = False) -> Duty:
    """A duty from keywords as users write them. None means not given."""
    return _whole(read_record(Duty, given), needs_load=needs_load)


def duty_of(values: Mapping[str, Any]) -> Duty:
    """A duty from values that are already read."""
    return _whole(Duty(**values), needs_load=False)


def _whole(duty: Duty, *, needs_load: bool) -> Duty:
    """The duty, unless it has a load without a speed, or a life without a load."""
    if not duty.loaded and (needs_load or duty.hours is not None):
        raise refusal("radial", "a life needs a load, such as 1200lbf or 5.3kN.")
    if duty.loaded and duty.rpm is None:
        raise refusal("rpm", "a life needs the speed as well as the load.")
    return duty
