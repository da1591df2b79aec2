"""`shaft_diagram`: a shaft's loads, reactions and curves, for drawing. It searches for no unit."""

from dataclasses import dataclass, replace
from itertools import chain
from typing import Unpack

from configurator.application.bearing import Bearing
from configurator.application.explanation import findings_on, steps_of
from configurator.application.forces import Effect, Running, effect_of
from configurator.application.guide import guide
from configurator.application.loading import Loading, loading_of
from configurator.application.shaft_checks import size_findings
from configurator.errors import InputError
from configurator.inputs.application import Application, ApplicationKeywords, BearingName
from configurator.inputs.application_files import Source, read_application
from configurator.inputs.loads import LoadType
from configurator.rating.worksheet import Step
from configurator.results import Finding
from configurator.shaft.model import Shaft, SizedShaft
from configurator.shaft.sizing import Demand
from configurator.shaft.worst_case import LoadDirection

# A force without a direction points right in the model. This turns it downwards for the drawing.
_QUARTER_TURN = -1j


@dataclass(frozen=True, slots=True)
class ShaftLoad:
    """One load at the full working load and the top speed. `at_in` is from A towards B.

    A pulley's own weight is `weight_lbf`. It acts downwards, beside the belt's pull.
    """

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
    weight_lbf: float = 0.0


@dataclass(frozen=True, slots=True)
class Reaction:
    """A bearing's highest load while the shaft turns, with its share of the shaft's weight.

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

    The reactions and curves are those of a shaft with `bore_in` at the bearings and
    `body_diameter_in` between them, which weighs `weight_lbf`. `critical_at_in` is the section
    that needs the largest diameter for strength. The diameters are as in `ShaftCheck`.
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
    weight_lbf: float = 0.0
    required_diameter_in: float = 0.0
    required_bore_in: float = 0.0
    governed_by: Demand = "strength"


def shaft_diagram(
    application: Source | None = None, **keys: Unpack[ApplicationKeywords]
) -> ShaftDiagram:
    """Work out a shaft from the keys of `select`, given as a file, a mapping or keywords.

    Without a `bore`, the curves are those of the first usual size that is thick enough.

    >>> shaft = shaft_diagram(span="40in", rpm=100, loads=["weight, weight=1000lbf, at=10in"])
    >>> shaft.bore_in, round(shaft.weight_lbf), [round(each.radial_lbf) for each in shaft.reactions]
    (2.1875, 43, [771, 271])
    """
    parsed = read_application({} if application is None else application, keys)
    # The curves come from the check of the shaft, so it is made even if `select` is to skip it.
    weightless = parsed.no_shaft_weight or not parsed.checks_shaft
    parsed = replace(parsed, no_shaft_check=False, shaft_check=True, no_shaft_weight=weightless)
    diagram = diagram_of(parsed, loading_of(parsed))
    if diagram is None:
        raise InputError("loads: a shaft needs a span and at least one load on it.", "loads")
    return diagram


def diagram_of(
    application: Application, loading: Loading, bore: float | None = None
) -> ShaftDiagram | None:
    """The diagram with this bore, or None if the shaft's loads are not given or not checked."""
    sizing = loading.sizing
    if sizing is None or not sizing.shaft.positions:
        return None
    shaft = sizing.shaft
    bore = bore or shaft.given_bore or _usual_bore(sizing.required_bore.diameter)
    sized, running = shaft.with_bore[bore], Running(loading.top_speed)
    bearings = sorted(loading.bearings_with[bore], key=lambda each: each.name)
    return ShaftDiagram(
        span_in=shaft.span,
        bore_in=bore,
        body_diameter_in=sized.body,
        min_diameter_in=sizing.strong_diameter,
        min_bore_in=sizing.strong_bore,
        critical_at_in=sizing.critical_section.at,
        loads=tuple(_load(effect_of(load, application, running)) for load in application.loads),
        reactions=tuple(_reaction(bearing, shaft) for bearing in bearings),
        points=_points(sized),
        steps=tuple(steps_of(application, loading, bore)),
        findings=(*size_findings(sizing, bore), *findings_on(application, loading)),
        weight_lbf=sized.weight,
        required_diameter_in=sizing.required.diameter,
        required_bore_in=sizing.required_bore.diameter,
        governed_by=sizing.required.demand,
    )


def _usual_bore(least: float) -> float:
    sizes = map(float, guide().usual_shafts["inch"])
    return next((size for size in sizes if size >= least), least)


def _load(effect: Effect) -> ShaftLoad:
    load = effect.load
    angle = None if effect.angle is None else effect.angle % 360
    return ShaftLoad(
        name=load.label,
        type=load.type,
        at_in=load.at,
        force_lbf=effect.pounds,
        direction=LoadDirection(effect.forces[0].direction if effect.forces else "unknown", angle),
        thrust_lbf=effect.thrust,
        torque_in_lbf=effect.torque,
        diameter_in=load.diameter,
        width_in=load.width,
        standstill=load.standstill,
        weight_lbf=(load.weight or 0.0) if load.type == "pulley" else 0.0,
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


def _points(sized: SizedShaft) -> tuple[ShaftPoint, ...]:
    drawn = [
        force if force.direction == "fixed" else force.scaled(_QUARTER_TURN)
        for force in sized.shaft.cases[0].forces
    ]
    shape = sized.shape(tuple(chain(*[force.actions[0] for force in drawn])))
    figures = zip(
        sized.beam.stations, sized.moments, sized.torques, sized.deflections, shape, strict=True
    )
    points = [
        ShaftPoint(station.at, moment, torque, deflection, up_in=offset.imag, right_in=offset.real)
        for station, moment, torque, deflection, offset in figures
    ]
    # The two sides of a position give the same point, unless a couple or a drive acts there.
    return tuple(dict.fromkeys(points))
