"""`shaft_diagram`: a shaft's loads, reactions and curves, for drawing. It searches for no unit."""

from dataclasses import dataclass, replace
from itertools import chain
from typing import Unpack

from configurator.application.bearing import Bearing
from configurator.application.forces import Effect, Running, effect_of
from configurator.application.loading import Loading, loading_of
from configurator.application.shaft_notes import usual_sizes_from
from configurator.errors import InputError
from configurator.inputs.application import Application, ApplicationKeywords, BearingName
from configurator.inputs.application_files import Source, read_application
from configurator.inputs.loads import LoadType
from configurator.rating.worksheet import Step
from configurator.results import Finding
from configurator.shaft.model import Shaft
from configurator.shaft.worst_case import LoadDirection

# A force without a direction points right in the model. This turns it downwards for the drawing.
_QUARTER_TURN = -1j


@dataclass(frozen=True, slots=True)
class ShaftLoad:
    """One load at the full working load and the top speed. `at_in` is from A towards B."""

    name: str
    type: LoadType
    at_in: float
    force_lbf: float
    direction: LoadDirection
    thrust_lbf: float
    torque_in_lbf: float
    diameter_in: float | None
    width_in: float | None
    standstill: bool


@dataclass(frozen=True, slots=True)
class Reaction:
    """A bearing's highest load while the shaft turns.

    `load_direction` is that in which the shaft presses on the bearing. The bearing pushes back in
    the opposite `direction`.
    """

    bearing: BearingName
    at_in: float
    radial_lbf: float
    thrust_lbf: float
    direction: LoadDirection
    load_direction: LoadDirection


@dataclass(frozen=True, slots=True)
class ShaftPoint:
    """The greatest moment, torque and deflection at one position, in any phase and direction.

    `up_in` and `right_in` are the signed shape of the bent shaft in its fastest phase, with each
    force that has no direction drawn downwards. Where a curve jumps, two points share a position.
    """

    at_in: float
    moment_in_lbf: float
    torque_in_lbf: float
    deflection_in: float
    up_in: float
    right_in: float


@dataclass(frozen=True, slots=True)
class ShaftDiagram:
    """A shaft from bearing A at 0 to bearing B at `span_in`, with any overhangs.

    The deflections are those of a shaft with `bore_in` at the bearings and `body_diameter_in`
    between them. `critical_at_in` is the section that needs the largest diameter.
    """

    span_in: float
    bore_in: float
    body_diameter_in: float
    min_diameter_in: float
    min_bore_in: float
    critical_at_in: float
    loads: tuple[ShaftLoad, ...]
    reactions: tuple[Reaction, ...]
    points: tuple[ShaftPoint, ...]
    steps: tuple[Step, ...]
    findings: tuple[Finding, ...]


def shaft_diagram(
    application: Source | None = None, **keys: Unpack[ApplicationKeywords]
) -> ShaftDiagram:
    """Work out a shaft from the keys of `select`, given as a file, a mapping or keywords.

    Without a `bore`, the curves are those of the first usual size that is thick enough.

    >>> shaft = shaft_diagram(span="40in", rpm=100, loads=["weight, weight=1000lbf, at=10in"])
    >>> [(each.radial_lbf, each.direction.angle_deg) for each in shaft.reactions]
    [(750.0, 90.0), (250.0, 90.0)]
    """
    parsed = read_application({} if application is None else application, keys)
    # The curves come from the check of the shaft, so it is made even if `select` is to skip it.
    parsed = replace(parsed, no_shaft_check=False, shaft_check=True)
    diagram = diagram_of(parsed, loading_of(parsed))
    if diagram is None:
        raise InputError("loads: a shaft needs a span and at least one load on it.", "loads")
    return diagram


def diagram_of(
    application: Application, loading: Loading, bore: float | None = None
) -> ShaftDiagram | None:
    """The diagram with this bore, or None if the shaft's loads are not given or not checked."""
    shaft = loading.shaft
    if shaft is None or not shaft.positions:
        return None
    bore = bore or shaft.given_bore or _usual_bore(shaft)
    running = Running(loading.top_speed)
    return ShaftDiagram(
        span_in=shaft.span,
        bore_in=bore,
        body_diameter_in=shaft.body or bore,
        min_diameter_in=shaft.least_diameter,
        min_bore_in=shaft.least_bore,
        critical_at_in=shaft.critical_section.at,
        loads=tuple(_load(effect_of(load, application, running)) for load in application.loads),
        reactions=tuple(_reaction(bearing, shaft) for bearing in sorted(loading.bearings)),
        points=_points(shaft, bore),
        steps=loading.steps,
        findings=loading.findings,
    )


def _usual_bore(shaft: Shaft) -> float:
    sizes = usual_sizes_from(shaft.least_bore)
    return float(sizes[0]) if sizes else shaft.least_bore


def _load(effect: Effect) -> ShaftLoad:
    load = effect.load
    angle = None if effect.angle is None else effect.angle % 360
    return ShaftLoad(
        name=load.label,
        type=load.type,
        at_in=load.at,
        force_lbf=effect.pounds,
        direction=LoadDirection(effect.forces[0].direction, angle),
        thrust_lbf=effect.thrust,
        torque_in_lbf=effect.torque,
        diameter_in=load.diameter,
        width_in=load.width,
        standstill=load.standstill,
    )


def _reaction(bearing: Bearing, shaft: Shaft) -> Reaction:
    assert bearing.name != "", "both bearings of a shaft have names"
    return Reaction(
        bearing=bearing.name,
        at_in=0.0 if bearing.name == "A" else shaft.span,
        radial_lbf=bearing.radial,
        thrust_lbf=bearing.thrust,
        direction=bearing.direction.opposite(),
        load_direction=bearing.direction,
    )


def _points(shaft: Shaft, bore: float) -> tuple[ShaftPoint, ...]:
    beam = shaft.sampled_beam(bore)
    drawn = [
        force if force.direction == "fixed" else force.scaled(_QUARTER_TURN)
        for force in shaft.cases[0].forces
    ]
    loads = tuple(chain(*[force.actions[0] for force in drawn]))
    shape = beam.bending(loads, shaft.stiffness_along(bore)).deflections
    figures = zip(
        beam.stations, shaft.worst(beam.moments), shaft.deflections[bore], shape, strict=True
    )
    points = [
        ShaftPoint(
            at_in=station.at,
            moment_in_lbf=moment,
            torque_in_lbf=max(case.torque_at(station) for case in shaft.cases),
            deflection_in=deflection,
            up_in=offset.imag,
            right_in=offset.real,
        )
        for station, moment, deflection, offset in figures
    ]
    # The two sides of a position give the same point, unless a couple or a drive acts there.
    return tuple(dict.fromkeys(points))
