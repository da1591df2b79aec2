"""The items of an application's two lists: the loads on its shaft, and the phases of its cycle."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Literal, Self, get_args

from pydantic import BaseModel, ConfigDict, model_validator

from configurator.application.values import (
    Angle,
    Direction,
    DutyNumber,
    Flag,
    LoadAngle,
    Position,
    Pounds,
    ShaftLength,
    quantity,
    word,
)
from configurator.errors import InputError

DriveType = Literal["belt", "v-belt", "flat-belt", "chain"]
LoadType = Literal[DriveType, "weight", "force", "unbalance", "gear", "pulley"]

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
    "gear": ("power", "diameter"),
    "pulley": ("tight", "slack", "diameter"),
}
# The keys that each type may also have. An unbalance turns with the shaft, so it has no angle.
OPTIONAL_LOAD_KEYS: Mapping[str, tuple[str, ...]] = {
    "belt": ("angle", "keyway"),
    **dict.fromkeys(("v-belt", "flat-belt", "chain"), ("angle", "k", "keyway")),
    **dict.fromkeys(("weight", "force"), ("angle", "keyway", "standstill")),
    "unbalance": (),
    "gear": ("angle", "pressure_angle", "helix_angle", "k", "keyway"),
    "pulley": ("angle", "wrap", "width", "weight", "keyway"),
}
# The least and the greatest value of each angle, in degrees.
_ANGLE_RANGES = {"pressure_angle": (10, 35), "helix_angle": (0, 60), "wrap": (1, 360)}


class Keys(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    def contradictions(self) -> Iterator[tuple[str, str]]:
        """Each key that does not go with the others, and the reason."""
        return iter(())

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if contradiction := next(self.contradictions(), None):
            key, cause = contradiction
            raise InputError(f"{key}: {cause}.", key)
        return self


class Load(Keys):
    """One source of radial force on the shaft. With `standstill`, it acts only at rest."""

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
    pressure_angle: Angle = 20.0
    helix_angle: Angle = 0.0
    tight: Pounds | None = None
    slack: Pounds | None = None
    wrap: Angle = 180.0
    width: ShaftLength | None = None
    keyway: Flag | None = None
    standstill: Flag = False

    @property
    def label(self) -> str:
        return self.name or self.type.capitalize()

    @property
    def is_drive(self) -> bool:
        """Whether it is a belt or a chain that is given by its power."""
        return self.type in _DRIVE_TYPES

    @property
    def carries_torque(self) -> bool:
        return self.power is not None or self.tight != self.slack

    @property
    def is_keyed(self) -> bool:
        return self.carries_torque if self.keyway is None else self.keyway

    @property
    def hubs(self) -> tuple[float, ...]:
        """Where the load enters the shaft. A pulley with a width has two hubs."""
        if self.width is None:
            return (self.at,)
        return self.at - self.width / 2, self.at + self.width / 2

    def contradictions(self) -> Iterator[tuple[str, str]]:
        needed = LOAD_KEYS[self.type]
        for key in needed:
            if key not in self.model_fields_set:
                yield key, f"a load of type {self.type} needs it"
        allowed = {"type", "name", "at", *needed, *OPTIONAL_LOAD_KEYS[self.type]}
        for key in sorted(self.model_fields_set - allowed):
            yield key, f"a load of type {self.type} does not take it"
        for key, (least, most) in _ANGLE_RANGES.items():
            if not least <= getattr(self, key) <= most:
                yield key, f"it must be from {least} to {most} degrees"
        if self.tight and self.slack and self.slack > self.tight:
            yield "slack", "it is above the tension of the tight side"


class CyclePhase(Keys):
    """A part of the time. A key that it leaves out has the application's value.

    `share` is its part of the time and `load` its part of the working load, both in per cent.
    With an `rpm` of 0 it is a standstill.
    """

    name: str = ""
    share: Annotated[float, quantity("percentage", zero=True)]
    rpm: Annotated[float, quantity("speed", zero=True)] | None = None
    radial: DutyNumber | None = None
    thrust: DutyNumber | None = None
    load: Annotated[float, quantity("percentage", zero=True)] = 100.0
    load_angle: LoadAngle | None = None

    @property
    def at_rest(self) -> bool:
        return self.rpm == 0

    def contradictions(self) -> Iterator[tuple[str, str]]:
        if not (self.share or self.at_rest):
            yield "share", "it must be above zero, unless the phase is a standstill"
