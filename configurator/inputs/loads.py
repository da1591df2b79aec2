"""The items of an application's two lists: the loads on its shaft, and the phases of its cycle."""

from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Annotated, Literal, get_args

from configurator.inputs.declaration import Input, Record, inputs_of
from configurator.inputs.duty import LOAD_ANGLE
from configurator.inputs.readers import (
    DIRECTION,
    FORCE,
    LENGTH,
    SWITCH,
    TEXT,
    choice,
    figure,
    read_position,
)
from configurator.shaft.worst_case import LoadDirection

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
# A key that a type may have in place of some that it needs.
STAND_INS: Mapping[str, tuple[str, tuple[str, ...]]] = {
    "pulley": ("power", ("tight", "slack")),
    "unbalance": ("grade", ("radius",)),
}
# The keys that each type may also have. An unbalance turns with the shaft, so it has no angle.
OPTIONAL_LOAD_KEYS: Mapping[str, tuple[str, ...]] = {
    "belt": ("angle", "keyway"),
    **dict.fromkeys(("v-belt", "flat-belt", "chain"), ("angle", "k", "keyway")),
    "weight": ("angle", "keyway", "standstill", "axial"),
    "force": ("angle", "keyway", "standstill"),
    "unbalance": ("grade",),
    "gear": ("angle", "pressure_angle", "helix_angle", "k", "keyway"),
    "pulley": ("angle", "wrap", "width", "weight", "keyway", "power", "friction"),
}
# The least and the greatest value of each angle, in degrees.
_ANGLE_RANGES = {"pressure_angle": (10, 35), "helix_angle": (0, 60), "wrap": (1, 360)}

_ANGLE, _SHARE = figure("angle", zero=True), figure("percentage", zero=True)
_NUMBER = figure("number")


def _read_grade(value: object, key: str) -> object:
    """A balance grade in mm/s, which may be written 6.3 or G6.3."""
    return _NUMBER.read(value.strip().lstrip("Gg") if isinstance(value, str) else value, key)


@dataclass(frozen=True, kw_only=True)
class Load(Record):
    """One source of force on the shaft. With `standstill`, it acts only at rest."""

    type: Annotated[LoadType, Input(choice(LoadType), "Type")]
    name: Annotated[str, Input(TEXT, "Name")] = ""
    at: Annotated[float, Input(replace(LENGTH, read=read_position), "Distance from A")]
    angle: Annotated[float | None, Input(DIRECTION, "Direction")] = None
    power: Annotated[float | None, Input(figure("power"), "Power")] = None
    diameter: Annotated[float | None, Input(LENGTH, "Pitch diameter")] = None
    k: Annotated[float | None, Input(_NUMBER, "K factor")] = None
    weight: Annotated[float | None, Input(FORCE, "Weight")] = None
    force: Annotated[float | None, Input(FORCE, "Force")] = None
    radius: Annotated[float | None, Input(LENGTH, "Radius")] = None
    pressure_angle: Annotated[float, Input(_ANGLE, "Pressure angle")] = 20.0
    helix_angle: Annotated[float, Input(_ANGLE, "Helix angle")] = 0.0
    tight: Annotated[float | None, Input(FORCE, "Tight-side tension")] = None
    slack: Annotated[float | None, Input(FORCE, "Slack-side tension")] = None
    wrap: Annotated[float, Input(_ANGLE, "Wrap")] = 180.0
    width: Annotated[float | None, Input(LENGTH, "Hub to hub")] = None
    keyway: Annotated[bool | None, Input(SWITCH, "Keyway")] = None
    standstill: Annotated[bool, Input(SWITCH, "Only at standstill")] = False
    friction: Annotated[float | None, Input(_NUMBER, "Belt friction")] = None
    grade: Annotated[float | None, Input(replace(_NUMBER, read=_read_grade), "Balance grade")] = (
        None
    )
    axial: Annotated[bool, Input(SWITCH, "Acts along the shaft")] = False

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

    def contradictions(self, stated: Container[str]) -> Iterator[tuple[str, str]]:
        needed = LOAD_KEYS[self.type]
        stand_in, replaced = STAND_INS.get(self.type, ("", ()))
        for key in needed:
            if key in replaced and stand_in in stated:
                if key in stated:
                    yield key, f"give {' and '.join(replaced)}, or {stand_in}, not both."
            elif key not in stated:
                instead = f", or else {stand_in}" if key in replaced else ""
                yield key, f"a load of type {self.type} needs it{instead}."
        allowed = {"type", "name", "at", *needed, *OPTIONAL_LOAD_KEYS[self.type]}
        for key in sorted(inputs_of(Load).keys() - allowed):
            if key in stated:
                yield key, f"a load of type {self.type} does not take it."
        for key, (least, most) in _ANGLE_RANGES.items():
            if not least <= getattr(self, key) <= most:
                yield key, f"it must be from {least} to {most} degrees."
        if self.tight and self.slack and self.slack > self.tight:
            yield "slack", "it is above the tension of the tight side."
        if self.friction and not self.power:
            yield "friction", "it goes with power, from which it gives the tensions."
        if self.friction and self.friction > 1:
            yield "friction", "it must be at most 1, such as 0.25 for a bare pulley."
        if self.axial and self.angle is not None:
            yield "angle", "a weight that acts along the shaft has none."


@dataclass(frozen=True, kw_only=True)
class CyclePhase(Record):
    """A part of the time. A key that it leaves out has the application's value.

    `share` is its part of the time and `load` its part of the working load, both in per cent.
    With an `rpm` of 0 it is a standstill.
    """

    name: Annotated[str, Input(TEXT, "Name")] = ""
    share: Annotated[float, Input(_SHARE, "Share of time")]
    rpm: Annotated[float | None, Input(figure("speed", zero=True), "Speed")] = None
    load: Annotated[float, Input(_SHARE, "Working load")] = 100.0
    radial: Annotated[float | None, Input(figure("force", zero=True), "Radial")] = None
    thrust: Annotated[float | None, Input(figure("force", zero=True), "Thrust")] = None
    load_angle: Annotated[LoadDirection | None, Input(LOAD_ANGLE, "Direction")] = None

    @property
    def at_rest(self) -> bool:
        return self.rpm == 0

    def contradictions(self, stated: Container[str]) -> Iterator[tuple[str, str]]:
        if not (self.share or self.at_rest):
            yield "share", "it must be above zero, unless the phase is a standstill."
