"""Write the modified life, the greasing and the shaft tolerance of a unit under its duty."""

from configurator.cli.screen import Need, Screen
from configurator.quantities import MM_PER_INCH, format_life, format_number, format_quantity
from configurator.rating.life import Life
from configurator.rating.shaft_tolerance import ShaftTolerance
from configurator.selection.results import Candidate


def write_upkeep(screen: Screen, result: Life | Candidate) -> None:
    metric = screen.style.metric
    if estimate := result.modified_life:
        screen.text(
            f"Modified life, an estimate by ISO 281: {format_life(estimate.hours)}.", Need.HIGH
        )
        basis = (
            f"Factor {estimate.a_iso:.2g}, viscosity ratio {format_number(estimate.kappa)}, "
            f"contamination {estimate.contamination:.2g}. It assumes: {' '.join(estimate.assumed)}"
        )
        screen.text(basis, Need.DETAIL, indent=4)
    elif result.life_hours:
        screen.text(f"No modified life (ISO 281). {result.no_modified_life_reason}", Need.LOW)
    screen.text(result.oil_advice, Need.HIGH)
    screen.text(result.no_relubrication_reason, Need.MEDIUM)
    if plan := result.relubrication:
        amount = plan.amount or "not in the catalog for this size"
        if plan.amount_oz is not None:
            amount = format_quantity(plan.amount_oz, "oz", metric=metric)
        screen.text(f"Greasing interval: {plan.interval}; amount: {amount}.", Need.MEDIUM)
        screen.text(plan.basis, Need.DETAIL, indent=4)
    screen.text(f"Shaft tolerance: {_tolerance(result.shaft_tolerance, metric)}.", Need.LOW)


def _tolerance(tolerance: ShaftTolerance | None, metric: bool) -> str:
    if tolerance is None:
        return "not known for this size and fit"
    scale, places, unit = (MM_PER_INCH, 3, "mm") if metric else (1, 4, "in")
    upper, lower = tolerance.upper_in * scale, tolerance.lower_in * scale
    limits = f"{upper:+.{places}f} to {lower:+.{places}f} {unit}"
    return f"{tolerance.iso_class}, {limits}" if tolerance.iso_class else limits
