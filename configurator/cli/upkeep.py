"""Print the modified life, the greasing and the shaft tolerance of a unit under its duty."""

from configurator.cli.output import say_wrapped
from configurator.quantities import MM_PER_INCH, format_life, format_number, format_quantity
from configurator.rating.life import Life
from configurator.rating.relubrication import Relubrication
from configurator.rating.shaft_tolerance import ShaftTolerance
from configurator.selection.results import Candidate


def say_upkeep(result: Life | Candidate, metric: bool) -> None:
    if result.life_hours:
        say_wrapped(f"{_modified_life(result)} {result.oil_advice}".rstrip(), 2)
    greasing = result.no_relubrication_reason
    if result.relubrication:
        greasing = _greasing(result.relubrication, metric)
    say_wrapped(greasing, 2)
    say_wrapped(f"Shaft tolerance: {_tolerance(result.shaft_tolerance, metric)}.", 2)


def _modified_life(result: Life | Candidate) -> str:
    estimate = result.modified_life
    if estimate is None:
        return f"No modified life (ISO 281). {result.no_modified_life_reason}"
    return (
        f"Modified life, an estimate by ISO 281: {format_life(estimate.hours)} (factor "
        f"{estimate.a_iso:.2g}, viscosity ratio {format_number(estimate.kappa)}, contamination "
        f"{estimate.contamination:.2g})."
    )


def _greasing(plan: Relubrication, metric: bool) -> str:
    amount = plan.amount or "not in the catalog for this size"
    if plan.amount_oz is not None:
        amount = format_quantity(plan.amount_oz, "oz", metric=metric)
    return f"Greasing interval: {plan.interval}; amount: {amount}. {plan.basis}"


def _tolerance(tolerance: ShaftTolerance | None, metric: bool) -> str:
    if tolerance is None:
        return "not at hand for this size and fit"
    scale, places, unit = (MM_PER_INCH, 3, "mm") if metric else (1, 4, "in")
    upper, lower = tolerance.upper_in * scale, tolerance.lower_in * scale
    limits = f"{upper:+.{places}f} to {lower:+.{places}f} {unit}"
    return f"{tolerance.iso_class}, {limits}" if tolerance.iso_class else limits
