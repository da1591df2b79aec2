"""Put into words how the loads and the shaft were worked out, and what was assumed or left out."""

from collections.abc import Iterator

from configurator.application.forces import (
    Effect,
    Running,
    belt_friction,
    drive_factor,
    effect_of,
    effects_of,
    unbalance_radius,
)
from configurator.application.guide import guide
from configurator.application.loading import MOUNTED_AT_F, Loading
from configurator.application.shaft_checks import PURPOSES, least_diameter, source_of_demand
from configurator.application.shaft_setup import drives_among
from configurator.inputs.application import Application
from configurator.inputs.loads import Load
from configurator.messages import (
    CalculatedLength,
    InputName,
    Message,
    Quantity,
    ShaftSize,
    Temperature,
    TemperatureRise,
    joined,
    listed,
)
from configurator.rating.worksheet import Step
from configurator.results import Finding
from configurator.shaft.model import Shaft
from configurator.shaft.sizing import LeastSize, Sizing
from configurator.shaft.torque import largest_feeds_the_rest

_UNCHECKED = "select.shaft-unchecked"
# Above this temperature in °F, the answer says that hot steel is weaker. The figure is our own.
_HOT_FOR_STEEL = 400
_CORROSIVE = {"wet", "washdown", "chemicals"}


def steps_of(application: Application, loading: Loading, bore: float | None) -> Iterator[Step]:
    """The force of each load, the loads on the bearings, and the shaft with this bore."""
    for load in application.loads:
        effect = effect_of(load, application, Running(loading.top_speed))
        yield from _load_steps(effect, application)
    if application.loads:
        formula = "moments about the other bearing"
        if application.cycle:
            formula += ", in the heaviest phase"
        for bearing in sorted(loading.bearings, key=lambda each: each.name):
            yield Step(f"Radial load on {bearing.name}", bearing.radial, "lbf", formula, None)
    if loading.shaft and loading.shaft.carries_itself and bore:
        how = "added to the thrust" if loading.shaft.vertical else "added to those loads"
        formula = Message("with a bore of {bore}, {how}", bore=ShaftSize(bore), how=how)
        yield Step("Shaft weight", loading.shaft.with_bore[bore].weight, "lbf", formula, None)
    if loading.growth:
        formula = Message(
            "length x {rise} x expansion of steel", rise=TemperatureRise(loading.rise)
        )
        yield Step("Shaft growth", loading.growth, "in", formula, guide().steel_expansion.source)
    if loading.sizing:
        yield from _sizing_steps(loading.sizing, application.shaft_steel)


def _load_steps(effect: Effect, application: Application) -> Iterator[Step]:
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
    elif effect.tensions:
        if load.power:
            tight, slack = effect.tensions
            formula = f"tight / slack = e^({belt_friction(load):g} x wrap)"
            yield Step(f"{load.label}, slack side", slack, "lbf", formula, "Euler-Eytelwein")
            formula = "slack + 126,000 x hp / (diameter x rpm)"
            yield Step(f"{load.label}, tight side", tight, "lbf", formula, None)
        formula = f"resultant of both belt tensions, with a wrap of {load.wrap:g}°"
    elif load.type == "unbalance":
        formula = "0.000341 x weight x radius in feet x rpm²"
        if load.grade:
            radius = CalculatedLength(unbalance_radius(load, application))
            template = "the weight {radius} off centre, as grade G {grade:g} allows"
            formula, source = Message(template, radius=radius, grade=load.grade), "ISO 21940-11"
    elif load.standstill:
        formula = "at standstill only"
    if effect.forces:
        yield Step(load.label, effect.pounds, "lbf", formula, source)
    if effect.thrust:
        formula = f"tangential x tan {load.helix_angle:g}°" if effect.teeth else formula
        yield Step(f"{load.label}, thrust", effect.thrust, "lbf", formula, None)
    if load.type == "pulley" and load.weight:
        yield Step(f"{load.label}, weight", load.weight, "lbf", "", None)


def _sizing_steps(sizing: Sizing, steel: str) -> Iterator[Step]:
    """The loads at the weakest section, and the one diameter that each part of the shaft needs."""
    shaft, section = sizing.shaft, sizing.critical_section
    if section.moment:
        yield Step("Bending moment", section.moment, "in-lbf", _place(section.at, shaft), None)
    if section.torque:
        formula = "at the same section" if section.moment else ""
        yield Step("Torque", section.torque, "in-lbf", formula, None)
    if section.turning and shaft.shock_factor != 1:
        formula, source = "on the moment and the torque", guide().shaft_shock.source
        yield Step("Shock factor", shaft.shock_factor, "", formula, source)
    strength = "against fatigue" if section.turning else "against yield at standstill"
    strength += f", in {steel} steel"
    if section.notched and section.turning:
        strength += " with a keyway"

    def step(label: str, need: LeastSize, for_strength: str) -> Step:
        cause = for_strength if need.demand == "strength" else PURPOSES[need.demand]
        rounded_up = least_diameter(need.diameter).number
        return Step(label, rounded_up, "in", cause, source_of_demand(need.demand))

    if shaft.body is None:
        yield step("Least shaft diameter", sizing.required, strength)
    else:
        yield step("Least body diameter", sizing.required, strength)
        where = "at the bearings, the shoulders and any overhang"
        yield step("Least seat diameter", sizing.required_bore, where)


def _place(at: float, shaft: Shaft) -> str:
    if at in (0, shaft.span):
        return f"at bearing {'B' if at else 'A'}"
    return Message("at {position}", position=CalculatedLength(at))


def findings_on(application: Application, loading: Loading) -> Iterator[Finding]:
    """What was assumed or left out, whichever unit is chosen."""
    yield from application.warnings
    if service := application.service:
        hours = Quantity(guide().services.values[service], "h")
        message = Message(
            "The life required for {kind} service is {life}.", kind=service, life=hours
        )
        yield Finding("select.service", "note", message, guide().services.source)
    if any(phase.at_rest for phase in application.cycle):
        yield _note("running-hours", "A life is in running hours: a standstill does not count.")
    for load in application.loads:
        yield from _load_findings(load, application)
    if loading.given_rise is None and loading.outgrows_fixed_units:
        yield _note(
            "growth",
            "The shaft is taken to run at {running} in a frame that stays at {mounted}. "
            "If the frame follows it, give the difference as {rise}.",
            running=Temperature(MOUNTED_AT_F + loading.rise),
            mounted=Temperature(MOUNTED_AT_F),
            rise=InputName("temperature_rise"),
        )
    if loading.shaft and loading.shaft.positions:
        yield from _torque_notes(application)
        yield _left_out_note(loading, loading.shaft)
    elif loading.shaft:
        yield _give_the_loads("The shaft is checked for its torque alone, and not for bending.")
    elif application.loads:
        message = Message("The shaft is not checked, and its own weight is left out of the loads.")
        yield Finding("select.left-out", "note", message)


def bare_loads_note(loading: Loading) -> Finding:
    """For a duty that gives the loads on a bearing, and none on its shaft."""
    text = "The shaft is not checked, as only the bearing's load is given."
    if loading.rise and not loading.length:
        text = (
            "The shaft and its growth with heat are not checked: only the bearing's load is given."
        )
    return _give_the_loads(text)


def _give_the_loads(text: str) -> Finding:
    advice = Message("Give {span} and {loads}.", span=InputName("span"), loads=InputName("loads"))
    return Finding(_UNCHECKED, "note", joined([text, advice]))


def _note(rule: str, template: str, **arguments: object) -> Finding:
    return Finding(f"select.{rule}", "note", Message(template, **arguments))


def _load_findings(load: Load, application: Application) -> Iterator[Finding]:
    label = load.label
    if load.is_drive and load.k is None:
        message = f"{label}: K is taken as {drive_factor(load):g}. Give k for a tight drive."
        yield Finding("select.drive-factor", "note", message, guide().drive_factors.source)
    if load.type == "pulley" and load.power:
        message = (
            f"{label}: the belt is taken as just tight enough to drive, with a friction of "
            f"{belt_friction(load):g}. If the take-up pulls harder, give tight and slack."
        )
        source = None if load.friction else guide().belt_friction.source
        yield Finding("select.belt-tension", "note", message, source)
    if load.type == "pulley" and load.width is None and application.checks_shaft:
        message = (
            f"{label} has no width, so it is taken as one load at its middle, "
            "and the slope at its hubs is not checked."
        )
        yield Finding("select.pulley-width", "note", message, guide().shaft.source)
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
    if load.type == "unbalance":
        yield from _unbalance_findings(load, application)
    if load.type == "weight" and application.vertical and load.angle is None and not load.axial:
        message = (
            f"{label} is taken as a radial load. A weight that hangs on a vertical "
            "shaft is thrust: give it axial=yes."
        )
        yield Finding("select.vertical-weight", "warning", message)


def _unbalance_findings(load: Load, application: Application) -> Iterator[Finding]:
    if application.shock == "none":
        if load.grade:
            yield _note(
                "unbalance",
                "{load}: the grade is for a clean rotor. Allow for dirt or wear with {shock}.",
                load=load.label,
                shock=InputName("shock"),
            )
        else:
            message = "An unbalance shakes its bearings, and no shock is given. Consider one."
            yield Finding("select.unbalance", "warning", message)
    others = [each for each in application.loads if each.type != "unbalance"]
    if load.grade and not any(each.weight for each in others):
        message = (
            f"{load.label} counts only as a force that turns. The rotor's weight is in neither "
            "the loads nor the critical speed: add it as a load of type weight."
        )
        yield Finding("select.rotor-weight", "warning", message)


def _torque_notes(application: Application) -> Iterator[Finding]:
    drives = drives_among(effects_of(application, Running(application.rpm or 1.0)))
    if not drives and not application.torque:
        yield _note(
            "no-torque", "No drive or torque is given, so the shaft is checked for bending alone."
        )
    elif len(drives) > 1:
        path = "A coupling is taken to feed all the drives."
        if largest_feeds_the_rest(drives):
            path = "The torque is taken to run between the largest drive and the others."
        template = "{path} If any part of the shaft carries more, give {torque}."
        yield _note("torque-path", template, path=path, torque=InputName("torque"))


def _left_out_note(loading: Loading, shaft: Shaft) -> Finding:
    """Name what the check of the shaft does not cover, as far as it can matter to this duty."""
    duty = loading.duty
    left_out = {
        "its own weight": not shaft.carries_itself,
        "its growth with heat": duty.temperature is None and loading.given_rise is None,
        "the stress from thrust": bool(loading.bearings[0].thrust),
        "its lower strength in this heat": (duty.temperature or 0) > _HOT_FOR_STEEL,
        "corrosion": not _CORROSIVE.isdisjoint(duty.environment),
        "the true shape of its shoulders": shaft.body is not None,
        "starting torque": True,
        "a frame that gives": True,
        "errors in mounting": True,
    }
    things = listed([name for name, applies in left_out.items() if applies])
    return _note("left-out", "The check of the shaft leaves out {things}.", things=things)
