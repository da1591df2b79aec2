"""The standard method, P = X Fr + Y Fa, for any line whose tables give e, X and Y."""

from configurator.rating.formulas import combined_load
from configurator.rating.limits import check_floating_thrust
from configurator.rating.procedure import radial_load_only, rate
from configurator.rating.worksheet import Worksheet


def assess(worksheet: Worksheet) -> None:
    rate(worksheet, equivalent_load(worksheet))


def equivalent_load(worksheet: Worksheet) -> float:
    """P in lbf. It takes x1 and y1 while Fa / Fr is at most e, and x2 and y2 above that."""
    radial, thrust = worksheet.duty.radial, worksheet.duty.thrust
    if not thrust:
        return radial_load_only(worksheet)
    check_floating_thrust(worksheet)
    e = worksheet.need("e")
    if thrust <= e * radial:
        x, y, relation = worksheet.need("x1"), worksheet.need("y1"), "at most"
    else:
        x, y, relation = worksheet.need("x2"), worksheet.need("y2"), "over"
    load = combined_load(radial, thrust, x=x, y=y)
    formula = f"{x:g} Fr + {y:g} Fa, as Fa / Fr is {relation} e = {e:g}"
    worksheet.step("Equivalent load", load, "lbf", formula, worksheet.unit.source_of("e"))
    return load
