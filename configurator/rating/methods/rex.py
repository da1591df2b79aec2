"""Rex: thrust formulas by size code (D-50), and the cautions of its engineering pages."""

from configurator.rating.limits import check_floating_thrust
from configurator.rating.worksheet import Unrated, Worksheet

_HOT, _COLD = 200, 0  # °F, D-63
_SLIP_FIT_LOAD = 0.20  # of C, D-47


def equivalent_load(sheet: Worksheet) -> float:
    """P in lbf: Fr + y1 Fa while thrust is under the share e of radial, else x2 Fr + y2 Fa.

    Pure thrust takes the maximum thrust factor instead (formula 8).
    """
    radial, thrust, unit = sheet.duty.radial, sheet.duty.thrust, sheet.unit
    if not thrust:
        return sheet.step("Equivalent load", radial, "lbf", "Fr")
    check_floating_thrust(sheet)
    e, source = sheet.need("e"), unit.source_of("e")
    if not radial:
        factor = unit.number("pure_thrust_factor")
        if factor is None:
            sheet.consult("pure-thrust", "This size has no factor for pure thrust", source)
            raise Unrated
        return sheet.step("Equivalent load", factor * thrust, "lbf", f"{factor:g} Fa", source)
    share = thrust / radial
    if share < e:
        x, y, number = sheet.need("x1"), sheet.need("y1"), unit["formula1"]
    else:
        x, y, number = sheet.need("x2"), sheet.need("y2"), unit["formula2"]
    most = unit.number("most_thrust_share")
    if most is not None and share > most:
        message = (
            f"Thrust is {share:.0%} of the radial load, and formula {number} is stated only up to "
            f"{most:.0%}. The life is an extrapolation; have the maker confirm it."
        )
        sheet.report("warning", "thrust-range", message, source)
    formula = f"{x:g} Fr + {y:g} Fa (formula {number}; thrust is {share:.0%} of radial)"
    return sheet.step("Equivalent load", x * radial + y * thrust, "lbf", formula, source)


def _advise(sheet: Worksheet, load: float) -> None:
    degrees, unit = sheet.duty.temperature, sheet.unit
    if degrees is not None and not _COLD <= degrees <= _HOT:
        message = (
            f"Outside {_COLD} °F to {_HOT} °F the unit needs a special grease and clearance; "
            "ask the maker."
        )
        sheet.report("warning", "lubricant", message, sheet.cite("D-45 and D-63"))
    fast = unit.number("high_speed")
    if fast and sheet.rpm > fast:
        message = f"Above {fast:,.0f} rpm, set the wider high-speed clearance."
        sheet.report("note", "clearance", message, unit.source_of("high_speed"))
    on_collars = sheet.duty.fit == "slip" and unit["lock"] != "adapter"
    if on_collars and load > _SLIP_FIT_LOAD * sheet.need("rating"):
        message = f"Above {_SLIP_FIT_LOAD:g} C, use a shaft held closer than commercial tolerance."
        sheet.report("note", "shafting", message, sheet.cite("D-47, shaft tolerance table"))


def assess(sheet: Worksheet) -> None:
    sheet.rate(equivalent_load(sheet))
    _advise(sheet, sheet.equivalent_load or 0)
