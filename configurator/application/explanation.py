"""Put into words how the loads were derived, and what was assumed on the way."""

from collections.abc import Iterator, Mapping

from configurator.application.forces import drive_factor, force_of
from configurator.application.guide import guide
from configurator.application.schema import Application, Load
from configurator.rating.worksheet import Step
from configurator.results import Finding
from configurator.units import format_quantity


def shaft_steps(
    application: Application, top_speed: float, radial_loads: Mapping[str, float], growth: float
) -> Iterator[Step]:
    """The force of each load, the radial load on each named bearing, and the shaft's growth."""
    for load in application.loads:
        formula, source = "", None
        if load.is_drive:
            formula = f"126,000 x hp x K / (diameter x rpm), with K = {drive_factor(load):g}"
            source = guide().drive_factors.source
        elif load.type == "unbalance":
            formula = "0.000341 x weight x radius in feet x rpm²"
        pounds = force_of(load, application, top_speed).pounds
        yield Step(_label(load), pounds, "lbf", formula, source)
    if application.loads:
        formula = "moments about the other bearing"
        if application.cycle:
            formula += ", in the heaviest phase"
        for name, pounds in sorted(radial_loads.items()):
            yield Step(f"Radial load on {name}", pounds, "lbf", formula, None)
    if growth:
        formula = "length x temperature rise x expansion of steel"
        yield Step("Shaft growth", growth, "in", formula, guide().steel_expansion.source)


def assumptions(application: Application) -> Iterator[Finding]:
    """What was assumed for the keys that the application leaves out."""
    if service := application.service:
        hours = format_quantity(guide().services.values[service], "h")
        message = f"The life required for {service} service is {hours}."
        yield Finding("select.service", "note", message, guide().services.source)
    for load in application.loads:
        label = _label(load)
        if load.is_drive and load.k is None:
            message = f"{label}: K is taken as {drive_factor(load):g}. Give k for a tight drive."
            yield Finding("select.drive-factor", "note", message, guide().drive_factors.source)
        lacks_direction = load.angle is None and (load.is_drive or load.type == "force")
        if lacks_direction and len(application.loads) > 1:
            message = f"{label} has no angle, so it is taken in its worst direction."
            yield Finding("select.no-angle", "note", message)
        if load.type == "unbalance" and application.shock in (None, "none"):
            message = "An unbalance shakes its bearings, and no shock is given. Consider one."
            yield Finding("select.unbalance", "warning", message)
        if load.type == "weight" and application.vertical and load.angle is None:
            message = (
                f"{label} is taken as a radial load. A weight that hangs on a vertical "
                "shaft is thrust: give it as `thrust`."
            )
            yield Finding("select.vertical-weight", "warning", message)


def _label(load: Load) -> str:
    return load.name or load.type.capitalize()
