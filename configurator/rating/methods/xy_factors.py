"""The standard method, P = X Fr + Y Fa, for any line whose tables give e, X and Y."""

from configurator.rating.limits import check_floating_thrust
from configurator.rating.worksheet import Worksheet


def equivalent_load(sheet: Worksheet) -> float:
    """P in lbf: with x1 and y1 while Fa / Fr is at most e, and with x2 and y2 beyond."""
    radial, thrust = sheet.duty.radial, sheet.duty.thrust
    if not thrust:
        return sheet.step("Equivalent load", radial, "lbf", "Fr")
    check_floating_thrust(sheet)
    e = sheet.need("e")
    light = thrust <= e * radial
    x, y = (sheet.need("x1"), sheet.need("y1")) if light else (sheet.need("x2"), sheet.need("y2"))
    formula = f"{x:g} Fr + {y:g} Fa, as Fa / Fr is {'at most' if light else 'over'} e = {e:g}"
    load = x * radial + y * thrust
    return sheet.step("Equivalent load", load, "lbf", formula, sheet.unit.source_of("e"))


def assess(sheet: Worksheet) -> None:
    sheet.rate(equivalent_load(sheet))
