"""Build the model of the shaft from an application's loads."""

from collections.abc import Sequence

from configurator.application.forces import Effect, Running, effects_of
from configurator.application.guide import guide
from configurator.inputs.application import Application
from configurator.inputs.duty import Duty
from configurator.shaft.model import LoadCase, Shaft, Weight
from configurator.shaft.torque import TorqueRun, torque_runs

# Without loads nothing bends the shaft, so any span gives the same result.
_ANY_SPAN = 1.0
# More load cases than this are merged, so that a long cycle stays quick.
_MOST_CASES = 4


def shaft_of(application: Application, duty: Duty, runs: Sequence[Running]) -> Shaft | None:
    """The shaft under each way of running, or None if neither its loads nor a torque is given."""
    loads = application.loads
    if not (loads or application.torque):
        return None
    turning = _extremes([each for each in runs if each.rpm])
    at_rest = _extremes([each for each in runs if not each.rpm])
    return Shaft(
        span=application.span or _ANY_SPAN,
        cases=tuple(_load_case(application, each) for each in (*turning, *at_rest)),
        method=guide().shaft,
        steel=guide().shaft.steels[application.shaft_steel],
        top_speed=turning[0].rpm,
        body=application.shaft_diameter,
        given_bore=None if application.bore is None else float(application.bore),
        keyways=frozenset(hub for load in loads if load.is_keyed for hub in load.hubs),
        hubs=frozenset(hub for load in loads if load.width for hub in load.hubs),
        weights=tuple(
            Weight(hub, load.weight / len(load.hubs))
            for load in loads
            if load.weight and load.type != "unbalance" and not load.standstill
            for hub in load.hubs
        ),
        shock_factor=shock_factor_for(duty),
        vertical=duty.vertical,
        carries_itself=bool(loads) and not application.no_shaft_weight,
        max_deflection=application.max_deflection,
    )


def shock_factor_for(duty: Duty) -> float:
    if duty.shock == "none":
        return 1.0
    return guide().shaft_shock.values[duty.shock][duty.shock_frequency]


def drives_among(effects: Sequence[Effect]) -> list[TorqueRun]:
    """The loads that put torque into the shaft or take it out."""
    return [
        TorqueRun(each.load.hubs[0], each.load.hubs[-1], each.torque)
        for each in effects
        if each.torque
    ]


def _extremes(runs: list[Running]) -> list[Running]:
    """Leave out each run whose load lies between those of two runs that are at least as fast.

    Such a run cannot be the worst. The lightest one can, where a drive relieves a weight.
    """
    kept: list[Running] = []
    # Among runs of one speed, the heaviest and the lightest are looked at first.
    for rpm in sorted({each.rpm for each in runs}, reverse=True):
        factors = [each.load_factor for each in runs if each.rpm == rpm]
        for factor in (max(factors), min(factors)):
            seen = [each.load_factor for each in kept]
            if not (seen and min(seen) <= factor <= max(seen)):
                kept.append(Running(rpm, factor))
    if len(kept) <= _MOST_CASES:
        return kept
    # The top speed stands in for all. That is exact, or on the safe side if there is an unbalance.
    factors = [each.load_factor for each in kept]
    return [Running(kept[0].rpm, factor) for factor in (max(factors), min(factors))]


def _load_case(application: Application, running: Running) -> LoadCase:
    effects = effects_of(application, running)
    return LoadCase(
        forces=tuple(force for effect in effects for force in effect.forces),
        torque_runs=torque_runs(drives_among(effects)),
        given_torque=(application.torque or 0.0) * running.load_factor,
        turning=running.rpm > 0,
    )
