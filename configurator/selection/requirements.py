"""The user's requirements one by one, each with the way to search without it."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple, get_args

from configurator.application.shaft_notes import in_both_units
from configurator.inputs.application import Application
from configurator.inputs.declaration import inputs_of
from configurator.inputs.duty import Duty
from configurator.lines.registry import registry
from configurator.quantities import format_quantity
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
        *_torque_and_standstill(application),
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
    if criteria.loading.outgrows_fixed_units:
        yield WaivableRequirement(
            key="temperature_rise",
            text=f"a shaft that grows {format_quantity(criteria.loading.growth, 'in')}",
            waive=lambda old: replace(old, loading=replace(old.loading, growth=0.0)),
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


def _torque_and_standstill(application: Application) -> Iterator[WaivableRequirement]:
    if application.standstill_load:
        yield WaivableRequirement(
            key="standstill_load",
            text=f"a load of {format_quantity(application.standstill_load, 'lbf')} at standstill",
            waive=lambda old: replace(old, loading=replace(old.loading, standstill_load=None)),
            application_keys=("standstill_load",),
        )
    if application.torque:
        yield WaivableRequirement(
            key="torque",
            text=f"a torque of {format_quantity(application.torque, 'in-lbf')}",
            waive=lambda old: replace(old, loading=old.loading.without_given_torque()),
            application_keys=("torque",),
        )


def _load_and_speed(application: Application, criteria: Criteria) -> Iterator[WaivableRequirement]:
    loading = criteria.loading
    radial = max(bearing.radial for bearing in loading.bearings)
    thrust = loading.bearings[0].thrust
    if radial or thrust:
        key = "radial" if radial else "thrust"
        text = f"a load of {describe_loads(radial, thrust)}"
        at_rest = [each.radial for bearing in loading.bearings for each in bearing.at_rest]
        if any(at_rest):
            text += f", and {format_quantity(max(at_rest), 'lbf')} at standstill"
        if loading.least_bore:
            text += f", on a shaft that needs {in_both_units(loading.least_bore)}"
        yield WaivableRequirement(
            key="loads" if application.loads else key,
            text=text,
            waive=lambda old: old.with_loads_scaled(0.0),
            # A life cannot be required without a load, so those keys go too.
            application_keys=("radial", "thrust", "loads", "cycle", "hours", "service"),
        )
    if loading.top_speed > SLOWEST_RPM:
        text = f"a speed of {format_quantity(loading.top_speed, 'rpm')}"
        yield _condition("rpm", text, SLOWEST_RPM)


def describe_loads(radial: float, thrust: float) -> str:
    """The loads in words, leaving out one that is zero.

    >>> describe_loads(1200, 300)
    '1,200 lbf radial with 300 lbf thrust'
    """
    loads = {"radial": radial, "thrust": thrust}
    return " with ".join(
        f"{format_quantity(load, 'lbf')} {name}" for name, load in loads.items() if load
    )
