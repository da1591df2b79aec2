"""Rex: the thrust formulas of page D-50, and the cautions of the catalog's engineering pages."""

from configurator.inputs.duty import Duty
from configurator.lines.configuration import Configuration
from configurator.messages import Message, Quantity, Temperature
from configurator.rating.checks import LifeCheck
from configurator.rating.formulas import combined_load
from configurator.rating.gaps import stated_number
from configurator.rating.limits import check_floating_thrust
from configurator.rating.methods import Method
from configurator.rating.mounting import advise_on_lift, advise_on_shoulder, is_shaken
from configurator.rating.procedure import radial_load_only, rate
from configurator.rating.worksheet import Unrated, Worksheet

# The share of C up to which commercial shafting serves (D-47).
_COMMERCIAL_SHAFT_LOAD = 0.20
# For each field of `_extras_for`: its check, the advice, and where the catalog gives it.
_EXTRAS: dict[str, tuple[LifeCheck, str, str]] = {
    "precision": ("precision-bore", "A press fit needs the precision bore", "D-45 and D-47"),
    "face_locked": ("cover-lock", "Extreme vibration calls for the face-locked cover", "D-45"),
}
# The rows of the seal rating guide on D-58 that rule out the Z seal for a part of a condition.
_CLEARANCE_SEAL_REMARKS = {
    "dust": "It is ruled out for abrasive dust under #200 mesh, such as cement; K and M are not.",
    "wet": "It is ruled out for flooding, and only fair for splash and rain.",
    "moderate-vibration": "It is ruled out if the shock is severe; K and M are not.",
}


def _check_conditions(worksheet: Worksheet) -> None:
    _advise_on_clearance(worksheet)
    _check_grease_range(worksheet)
    _advise_on_extras(worksheet)
    _advise_on_shock(worksheet)


def _extras_for(unit: Configuration, duty: Duty) -> dict[str, str]:
    """The suffixes that the duty calls for, as far as the unit's line has them."""
    extras = {}
    if duty.fit == "press" and unit["lock"] != "adapter":
        extras["precision"] = "PL"
    if duty.shock == "heavy" and duty.shock_frequency != "occasional" and unit["kind"] != "duplex":
        extras["face_locked"] = "G"
    domains = unit.form.domains
    return {name: value for name, value in extras.items() if value in domains.get(name, ())}


def _seal_remark(unit: Configuration, condition: str) -> str:
    if unit["seal_type"] != "clearance":
        return ""
    return _CLEARANCE_SEAL_REMARKS.get(condition, "")


def _assess(worksheet: Worksheet) -> None:
    advise_on_lift(worksheet, worksheet.cite("points to consider in the use of pillow blocks"))
    advise_on_shoulder(worksheet, worksheet.cite("D-46, thrust loading"))
    load = rate(worksheet, _equivalent_load(worksheet))
    _advise_on_shafting(worksheet, load)


def _equivalent_load(worksheet: Worksheet) -> float:
    """P in lbf. It takes x1 and y1 while Fa / Fr is under e, and x2 and y2 from there on."""
    radial, thrust, unit = worksheet.duty.radial, worksheet.duty.thrust, worksheet.unit
    if not thrust:
        return radial_load_only(worksheet)
    check_floating_thrust(worksheet)
    e, source = worksheet.need("e"), unit.source_of("e")
    if not radial:
        return _pure_thrust_load(worksheet, source)
    share = thrust / radial
    if share < e:
        x, y, number = worksheet.need("x1"), worksheet.need("y1"), unit["formula1"]
    else:
        x, y, number = worksheet.need("x2"), worksheet.need("y2"), unit["formula2"]
        _check_thrust_range(worksheet, share, source)
    load = combined_load(radial, thrust, x=x, y=y)
    formula = f"{x:g} Fr + {y:g} Fa (formula {number}; thrust is {share:.0%} of radial)"
    worksheet.step("Equivalent load", load, "lbf", formula, source)
    return load


def _check_thrust_range(worksheet: Worksheet, share: float, source: str) -> None:
    """Judge a thrust, as a share of the radial load, beyond the range of the second formula.

    Where the size also has a factor for pure thrust, the formula runs into that factor, and the
    catalog's mixer example uses it so. The other sizes are referred to the maker.
    """
    highest = stated_number(worksheet, "thrust-range", "most_thrust_share")
    if highest is None or share <= highest:
        return
    formula = worksheet.unit["formula2"]
    beyond = f"Thrust is over {highest:.0%} of the radial load, where formula {formula} ends"
    if worksheet.unit.number("pure_thrust_factor") is None:
        worksheet.consult("thrust-range", beyond, source)
    else:
        message = f"{beyond}. The life is an extrapolation; have the maker confirm it."
        worksheet.report("warning", "thrust-range", message, source)


def _pure_thrust_load(worksheet: Worksheet, source: str) -> float:
    """P in lbf without a radial load: the thrust times the maximum thrust factor (formula 8)."""
    factor = worksheet.unit.number("pure_thrust_factor")
    if factor is None:
        worksheet.consult("pure-thrust", "This size has no factor for pure thrust", source)
        raise Unrated
    load = factor * worksheet.duty.thrust
    worksheet.step("Equivalent load", load, "lbf", f"{factor:g} Fa", source)
    return load


def _check_grease_range(worksheet: Worksheet) -> None:
    degrees = worksheet.duty.temperature
    if degrees is None:
        return
    coldest = stated_number(worksheet, "cold", "lowest_normal_temperature")
    hottest = worksheet.unit.number("normal_temperature")
    if coldest is not None and degrees < coldest:
        cause = Message(
            "Below {limit} the unit may need a special grease and clearance",
            limit=Temperature(coldest, "up"),
        )
        worksheet.consult("cold", cause, worksheet.cite("D-45, temperature conditions"))
    if hottest is not None and degrees > hottest:
        message = Message(
            "Above {limit} the unit needs a high-temperature grease and a wider clearance. "
            "The code does not say so: put both on the order.",
            limit=Temperature(hottest, "down"),
        )
        worksheet.report("warning", "lubricant", message, worksheet.cite("D-45, D-58 and D-63"))


def _advise_on_clearance(worksheet: Worksheet) -> None:
    high_speed = worksheet.unit.number("high_speed")
    if high_speed and worksheet.rpm > high_speed:
        message = Message(
            "Above {speed}, set the wider high-speed clearance.", speed=Quantity(high_speed, "rpm")
        )
        worksheet.report("note", "clearance", message, worksheet.unit.source_of("high_speed"))


def _advise_on_extras(worksheet: Worksheet) -> None:
    unit = worksheet.unit
    for name, value in _extras_for(unit, worksheet.duty).items():
        check, advice, place = _EXTRAS[name]
        if unit.fields[name] == value:
            message = f"{advice}, which this code has (suffix {value})."
            worksheet.report("note", check, message, worksheet.cite(place))
        else:
            worksheet.report(
                "warning", check, f"{advice}: add suffix {value}.", worksheet.cite(place)
            )


def _advise_on_shock(worksheet: Worksheet) -> None:
    duty, unit = worksheet.duty, worksheet.unit
    if unit["lock"] in ("set-screw", "eccentric") and (is_shaken(duty) or duty.shock != "none"):
        message = (
            "For shock or vibration the catalog specifies the double collar of the 5000 series, "
            "or the adapter of the 9000 series."
        )
        is_held_by_collar = is_shaken(duty) and duty.fit == "slip"
        source = worksheet.cite("selection procedure")
        worksheet.report("warning" if is_held_by_collar else "note", "lock", message, source)
    if duty.shock == "heavy" and not unit.fields.get("steel"):
        message = "For severe shock, consider a steel housing, or a piloted one."
        worksheet.report("note", "casting-shock", message, worksheet.cite("D-46, shock load"))


def _advise_on_shafting(worksheet: Worksheet, load: float) -> None:
    if worksheet.duty.fit == "press" or worksheet.unit["lock"] == "adapter":
        return
    if load > _COMMERCIAL_SHAFT_LOAD * worksheet.need("rating"):
        cause = f"Above {_COMMERCIAL_SHAFT_LOAD:g} C"
    elif worksheet.has_reported("clearance"):
        cause = "At this speed"
    else:
        return
    message = f"{cause}, use a shaft held closer than commercial tolerance."
    worksheet.report("note", "shafting", message, worksheet.cite("D-47, shaft tolerance table"))


METHOD = Method(_check_conditions, _assess, extras_for=_extras_for, seal_remark=_seal_remark)
