"""Put into words how the loads were derived, and what was assumed on the way."""

from collections.abc import Iterator, Mapping

from configurator.application.forces import Effect, Running, drive_factor, effect_of
from configurator.application.guide import guide
from configurator.inputs.application import Application
from configurator.quantities import format_quantity
from configurator.rating.worksheet import Step
from configurator.results import Finding


def load_steps(
    application: Application, top_speed: float, radial_loads: Mapping[str, float], growth: float
) -> Iterator[Step]:
    """The force of each load, the radial load on each named bearing, and the shaft's growth."""
    for load in application.loads:
        yield from _steps_of(effect_of(load, application, Running(top_speed)))
    if application.loads:
        formula = "moments about the other bearing"
        if application.cycle:
            formula += ", in the heaviest phase"
        for name, pounds in sorted(radial_loads.items()):
            yield Step(f"Radial load on {name}", pounds, "lbf", formula, None)
    if growth:
        formula = "length x temperature rise x expansion of steel"
        yield Step("Shaft growth", growth, "in", formula, guide().steel_expansion.source)


def _steps_of(effect: Effect) -> Iterator[Step]:
    load, formula, source = effect.load, "", None
    pull = "126,000 x hp x K / (diameter x rpm)"
    if load.is_drive:
        formula, source = f"{pull}, with K = {drive_factor(load):g}", guide().drive_factors.source
    elif teeth := effect.teeth:
        formula = f"{pull}, with K = {drive_factor(load):g}"
        yield Step(f"{load.label}, tangential", teeth.tangential, "lbf", formula, None)
        formula = f"tangential x tan {load.pressure_angle:g}°"
        if teeth.thrust:
            formula += f" / cos {load.helix_angle:g}°"
        yield Step(f"{load.label}, separating", teeth.separating, "lbf", formula, None)
        formula = "resultant of those two"
    elif load.type == "pulley":
        formula = f"resultant of both belt tensions, with a wrap of {load.wrap:g}°"
    elif load.type == "unbalance":
        formula = "0.000341 x weight x radius in feet x rpm²"
    elif load.standstill:
        formula = "at standstill only"
    yield Step(load.label, effect.pounds, "lbf", formula, source)
    if effect.thrust:
        formula = f"tangential x tan {load.helix_angle:g}°"
        yield Step(f"{load.label}, thrust", effect.thrust, "lbf", formula, None)
    if load.type == "pulley" and load.weight:
        yield Step(f"{load.label}, weight", load.weight, "lbf", "", None)


def assumptions(application: Application) -> Iterator[Finding]:
    """What was assumed for the keys that the application leaves out."""
    if service := application.service:
        hours = format_quantity(guide().services.values[service], "h")
        message = f"The life required for {service} service is {hours}."
        yield Finding("select.service", "note", message, guide().services.source)
    if any(phase.at_rest for phase in application.cycle):
        message = "A life is in running hours: the time at standstill does not count."
        yield Finding("select.running-hours", "note", message)
    for load in application.loads:
        label = load.label
        if load.is_drive and load.k is None:
            message = f"{label}: K is taken as {drive_factor(load):g}. Give k for a tight drive."
            yield Finding("select.drive-factor", "note", message, guide().drive_factors.source)
        lacks_direction = load.angle is None and load.type not in ("weight", "unbalance")
        if lacks_direction and (len(application.loads) > 1 or load.weight):
            message = f"{label} has no angle, so it is taken in its worst direction."
            yield Finding("select.no-angle", "note", message)
        if load.helix_angle:
            message = (
                f"{label} is taken in its worse hand and sense of rotation, "
                "and its thrust is added to any other."
            )
            yield Finding("select.helix-hand", "note", message)
        if load.type == "unbalance" and application.shock == "none":
            message = "An unbalance shakes its bearings, and no shock is given. Consider one."
            yield Finding("select.unbalance", "warning", message)
        if load.type == "weight" and application.vertical and load.angle is None:
            message = (
                f"{label} is taken as a radial load. A weight that hangs on a vertical "
                "shaft is thrust: give it as `thrust`."
            )
            yield Finding("select.vertical-weight", "warning", message)
