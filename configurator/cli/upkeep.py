"""Print the greasing and the shaft tolerance of a unit under its duty."""

from configurator.cli.output import say_wrapped
from configurator.quantities import MM_PER_INCH, format_quantity
from configurator.rating.life import Life
from configurator.rating.relubrication import Relubrication
from configurator.rating.shaft_tolerance import ShaftTolerance
from configurator.selection.results import Candidate


def say_upkeep(result: Life | Candidate, metric: bool) -> None:
    greasing = result.no_relubrication_reason
    if result.relubrication:
        greasing = _greasing(result.relubrication, metric)
    say_wrapped(greasing, 2)
    say_wrapped(f"Shaft tolerance: {_tolerance(result.shaft_tolerance, metric)}.", 2)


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
