"""The user's requirements one by one, each with the way to search without it."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple, get_args

from configurator.application.shaft_checks import PURPOSES, least_diameter
from configurator.inputs.application import Application
from configurator.inputs.declaration import inputs_of
from configurator.inputs.duty import Duty
from configurator.lines.registry import registry
from configurator.messages import CalculatedLength, Force, Length, Message, Quantity, joined
from configurator.quantities.formatting import Rounding
from configurator.selection.constraints import BoreKey, describe_constraint
from configurator.selection.criteria import Criteria

# This is slow enough for any seal, yet not so slow that a maker turns to its static rating.
SLOWEST_RPM = 10.0

_KEYS_OF_THE_SHAFT = (*get_args(BoreKey), "bore_system")


class WaivableRequirement(NamedTuple):
    """One requirement, and how to search without it.

    `waive` takes it out of some criteria. `application_keys` are the keys that a user would take
    out of the application to do the same.
    """

    key: str
    text: str
    waive: Callable[[Criteria], Criteria]
    application_keys: tuple[str, ...]


def requirements_of(application: Application, criteria: Criteria) -> list[WaivableRequirement]:
    """List the requirements from the easiest to give up to the hardest, which is the bore."""
    of_unit = [
        WaivableRequirement(
            key=key,
            text=describe_constraint(key, value),
            waive=partial(Criteria.without_constraint, key=key),
            application_keys=(key,),
        )
        for key, value in reversed(list(criteria.constraints.items()))
    ]
    return [
        *_supply_and_mounting(application, criteria),
        *[each for each in of_unit if each.key not in _KEYS_OF_THE_SHAFT],
        *_conditions(criteria.loading.duty),
        *_shaft_and_standstill(application),
        *_load_and_speed(application, criteria),
        *[each for each in of_unit if each.key in _KEYS_OF_THE_SHAFT],
    ]


def waiving(criteria: Criteria, waived: Iterable[WaivableRequirement]) -> Criteria:
    for requirement in waived:
        criteria = requirement.waive(criteria)
    return criteria


def _supply_and_mounting(
    application: Application, criteria: Criteria
) -> Iterator[WaivableRequirement]:
    if names := [*application.line, *application.maker]:
        yield WaivableRequirement(
            key="line" if application.line else "maker",
            text=f"only {', '.join(names)}",
            waive=lambda old: replace(old, lines=tuple(registry().lines.values())),
            application_keys=("line", "maker"),
        )
    if criteria.caps:
        yield WaivableRequirement(
            key="caps",
            text=f"the caps {criteria.caps}",
            waive=lambda old: replace(old, caps=None),
            application_keys=("caps",),
        )
    if criteria.floating:
        yield WaivableRequirement(
            key="expansion",
            text="an expansion unit",
            waive=lambda old: replace(old, floating=False),
            application_keys=("expansion", "fixed_bearing"),
        )
    if application.temperature_rise and criteria.loading.outgrows_fixed_units:
        yield WaivableRequirement(
            key="temperature_rise",
            text=Message("a shaft that grows {by}", by=CalculatedLength(criteria.loading.growth)),
            waive=lambda old: replace(old, loading=replace(old.loading, given_rise=None)),
            application_keys=("temperature_rise",),
        )


def _conditions(duty: Duty) -> Iterator[WaivableRequirement]:
    """The conditions that differ from a plain duty's. Waiving one puts the plain value back."""
    plain, inputs = Duty(), inputs_of(Duty)
    ranks = {key: each.waiver.rank for key, each in inputs.items() if each.waiver}
    for key in sorted(ranks, key=ranks.__getitem__):
        value, plain_value = getattr(duty, key), getattr(plain, key)
        if value != plain_value:
            yield _condition(key, inputs[key].as_requirement(value), plain_value)


def _condition(key: str, text: str, when_waived: Any) -> WaivableRequirement:
    # A type of service is another way to give the hours.
    keys = (key, "service") if key == "hours" else (key,)
    return WaivableRequirement(
        key, text, lambda old: old.with_conditions(**{key: when_waived}), keys
    )


def _shaft_and_standstill(application: Application) -> Iterator[WaivableRequirement]:
    if application.standstill_load:
        yield WaivableRequirement(
            key="standstill_load",
            text=Message("a load of {load} at standstill", load=Force(application.standstill_load)),
            waive=lambda old: replace(old, loading=replace(old.loading, standstill_load=None)),
            application_keys=("standstill_load",),
        )
    if application.torque:
        yield WaivableRequirement(
            key="torque",
            text=Message("a torque of {torque}", torque=Quantity(application.torque, "in-lbf")),
            waive=lambda old: replace(old, loading=old.loading.without_given_torque()),
            application_keys=("torque",),
        )
    if application.max_deflection:
        yield WaivableRequirement(
            key="max_deflection",
            text=Message("a deflection of at most {most}", most=Length(application.max_deflection)),
            waive=lambda old: replace(old, loading=old.loading.with_deflection_limit(None)),
            application_keys=("max_deflection",),
        )


def _load_and_speed(application: Application, criteria: Criteria) -> Iterator[WaivableRequirement]:
    loading = criteria.loading
    radial = max(bearing.radial for bearing in loading.bearings)
    thrust = loading.bearings[0].thrust
    if radial or thrust or application.loads:
        key = "radial" if radial else "thrust"
        parts = [Message("a load of {loads}", loads=describe_loads(radial, thrust))]
        if not (radial or thrust):
            parts = [Message("the shaft's own weight")]
        at_rest = [each.radial for bearing in loading.bearings for each in bearing.at_rest]
        if any(at_rest):
            parts.append(Message("and {load} at standstill", load=Force(max(at_rest))))
        if loading.sizing and loading.least_bore:
            diameter, demand = loading.sizing.least_bore
            least, purpose = least_diameter(diameter), PURPOSES[demand]
            parts.append(Message("on a shaft that needs {size} {why}", size=least, why=purpose))
        yield WaivableRequirement(
            key="loads" if application.loads else key,
            text=joined(parts, ", "),
            waive=lambda old: replace(old, loading=old.loading.without_loads()),
            # A life cannot be required without a load, so those keys go too.
            application_keys=("radial", "thrust", "loads", "cycle", "hours", "service")
            + (("max_deflection",) if application.max_deflection else ()),
        )
    if loading.top_speed > SLOWEST_RPM:
        text = Message("a speed of {speed}", speed=Quantity(loading.top_speed, "rpm"))
        yield _condition("rpm", text, SLOWEST_RPM)


def describe_loads(radial: float, thrust: float, rounding: Rounding = "nearest") -> Message:
    """The loads in words, leaving out one that is zero.

    >>> describe_loads(1200, 300)
    '1,200 lbf radial with 300 lbf thrust'
    """
    loads = {"radial": radial, "thrust": thrust}
    parts = [joined([Force(load, rounding), name]) for name, load in loads.items() if load]
    return joined(parts, " with ")
