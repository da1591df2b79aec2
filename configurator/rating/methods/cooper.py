"""Cooper: C >= P x f_L x f_n for the radial load. Thrust and the casting are judged apart."""

from typing import Final

from configurator.rating.worksheet import Unrated, Worksheet
from configurator.units import MM_PER_INCH, fahrenheit, format_quantity

_BASE_HOURS, _BASE_RPM = 500, 100 / 3  # one million revolutions
_STATIC_BELOW_RPM = 5
# S0 for a normal need of smooth running: in normal operation, and with pronounced shock.
_STATIC_SAFETY = {"none": 2.0, "light": 2.0, "moderate": 3.0, "heavy": 3.0}
# The share of the rating that is left up to each temperature in °C.
_HOT_RATING = {150: 1.0, 170: 0.95, 200: 0.85, 250: 0.75, 300: 0.60}
_STABILISED_FROM = fahrenheit(120)
_PLAIN_SHAFT_THRUST = 0.5  # of Ca
_WEAKEST_CASTING = 0.16  # of C0: the least f_u of a cast-iron cap
_H7_MOST_DN, _H7_MOST_LOAD = 100_000, 0.1  # the load as a share of C
_ROUNDING = 1e-6

_TEMPERATURE = "Special Considerations, Temperature"


def assess(sheet: Worksheet) -> None:
    rating = sheet.need("rating")
    shock, heat = sheet.shock_factor(), _temperature_factor(sheet)
    if sheet.duty.vertical:
        message = "A vertical shaft may need a modified bearing and lubrication; ask Cooper."
        sheet.report("warning", "vertical", message, sheet.cite("Flange"))
    if sheet.duty.thrust:
        _check_thrust(sheet, sheet.duty.thrust * shock, heat)
    if not sheet.duty.radial:
        message = "Cooper rates life on the radial load alone, so pure thrust has no life."
        sheet.report("warning", "pure-thrust", message, sheet.cite("Axial Load"))
        return
    load = sheet.step("Effective load P", sheet.duty.radial * shock, "lbf", "Fr x f_d")
    sheet.equivalent_load = load
    sheet.step("Dynamic rating C", rating, "lbf", source=sheet.unit.source_of("rating"))
    if heat != 1:
        rating = sheet.step("Derated rating", rating * heat, "lbf", "C x temperature factor")
    why = " (C, as f_L x f_n may not be under 1): consult the maker"
    sheet.limit("load-limit", "Load", load, rating, "lbf", sheet.cite("Radial Load"), why)
    if sheet.rpm < _STATIC_BELOW_RPM:
        _check_static(sheet, load, heat)
    _check_casting(sheet, load)
    _advise_casting(sheet, load)
    _advise_shaft(sheet, load / rating)
    sheet.life = sheet.adjusted_life(_rating_life(sheet, rating, load))


def _rating_life(sheet: Worksheet, rating: float, load: float) -> float:
    """L10 in hours: C = P x f_L x f_n, solved for the hours in f_L = (hours / 500)^0.3."""
    exponent = sheet.spec.exponent
    speed = (sheet.rpm / _BASE_RPM) ** (1 / exponent)
    sheet.step("Speed factor f_n", speed, "", f"({sheet.rpm:g} rpm / 33.33)^0.3")
    factor = sheet.step("Life factor f_L", rating / (load * speed), "", "C / (P x f_n)")
    return sheet.step("Rating life L10", _BASE_HOURS * factor**exponent, "h", "500 x f_L^(10/3)")


def _is_hot(sheet: Worksheet) -> bool:
    degrees = sheet.duty.temperature
    return degrees is not None and degrees > sheet.need("normal_temperature") + _ROUNDING


def _temperature_factor(sheet: Worksheet) -> float:
    """The share of the ratings that is left. Between columns, the hotter is the cautious one."""
    degrees, source = sheet.duty.temperature, sheet.cite(_TEMPERATURE)
    if degrees is None or not _is_hot(sheet):
        return 1.0
    column = next((c for c in _HOT_RATING if degrees <= fahrenheit(c) + _ROUNDING), None)
    if column is None:
        hottest = format_quantity(fahrenheit(max(_HOT_RATING)), "°F")
        sheet.consult("hot-rating", f"The catalog has no rating above {hottest}", source)
        raise Unrated
    normal = format_quantity(sheet.need("normal_temperature"), "°F")
    message = f"Above {normal}, have Cooper confirm the design, the lubricant and the seals."
    if degrees >= _STABILISED_FROM - _ROUNDING:
        message += (
            f" From {format_quantity(_STABILISED_FROM, '°F')} the bearing must be heat-stabilised;"
            " the code does not say so, so put it on the order."
        )
    sheet.report("warning", "hot", message, source)
    if _HOT_RATING[column] == 1:
        return 1.0
    return sheet.step("Temperature factor", _HOT_RATING[column], "", f"to {column} °C", source)


def _check_static(sheet: Worksheet, load: float, heat: float) -> None:
    source = sheet.cite("Bearing Static Safety Factors")
    safety = _STATIC_SAFETY[sheet.duty.shock]
    sheet.step("Static safety factor S0", safety, "", "normal need of smooth running", source)
    most = sheet.need("static_rating") * heat / safety
    sheet.limit("static", "Static load", load, most, "lbf", source, f" (C0 / {safety:g})")
    message = f"Below {_STATIC_BELOW_RPM} rpm Cooper selects on the static rating, C0 >= S0 x P."
    sheet.report("note", "slow", message, source)


def _check_thrust(sheet: Worksheet, thrust: float, heat: float) -> None:
    unit, source = sheet.unit, sheet.cite("Axial Load")
    if unit["bearing_type"] != "GR":
        _refuse_thrust(sheet)
        return
    sheet.step("Effective thrust Pa", thrust, "lbf", "Fa x f_d", source)
    rating = sheet.need("thrust_rating") * heat
    sheet.limit("thrust", "Thrust", thrust, rating, "lbf", unit.source_of("thrust_rating"), " (Ca)")
    if share := unit.number("casting_thrust_share"):
        why = f" ({share:g} Ca) for the cast-iron flange; ask the maker for steel or nodular iron"
        cited = unit.source_of("casting_thrust_share")
        most = share * sheet.need("thrust_rating")
        sheet.limit("casting-thrust", "Casting thrust", thrust, most, "lbf", cited, why)
    message = (
        "The velocity check, Ca >= Pa x f_dn, is not made: the nomogram for f_dn is not at hand. "
        "Speed may lower the thrust that the bearing takes, so have Cooper confirm it."
    )
    sheet.report("warning", "velocity", message, source)
    heavy = thrust > _PLAIN_SHAFT_THRUST * rating + _ROUNDING
    if heavy:
        message = "A constant thrust above half of Ca needs oil or an extreme-pressure grease."
        sheet.report("warning", "thrust-lubricant", message, sheet.cite("Axial ratings"))
    _advise_abutment(sheet, heavy)


def _refuse_thrust(sheet: Worksheet) -> None:
    unit = sheet.unit
    if unit["thrust_plate"]:
        cause = "The thrust bearing at the shaft end only locates the shaft, and has no rating"
        sheet.consult("thrust", cause, sheet.cite("Blanking Plates"))
        return
    message = "An EX bearing takes no thrust; locate the shaft with one GR bearing."
    if unit["bearing_type"] is None:
        message = "Only a GR bearing takes thrust, and this code does not say GR."
    sheet.report("error", "thrust", message, sheet.cite("Type and Series of Bearings"))


def _advise_abutment(sheet: Worksheet, heavy: bool) -> None:
    causes = {
        "above half of Ca": heavy,
        "with shock": sheet.duty.shock != "none",
        "on a vertical shaft": sheet.duty.vertical,
        "in heat that may fluctuate": _is_hot(sheet),
    }
    if cause := " and ".join(words for words, holds in causes.items() if holds):
        step = sheet.need("abutment_step") * MM_PER_INCH
        message = (
            f"Thrust {cause} needs the inner race in a shaft recess or between abutments, "
            f"{step:.0f} mm larger in diameter than the shaft."
        )
        sheet.report("warning", "abutment", message, sheet.unit.source_of("abutment_step"))


def _check_casting(sheet: Worksheet, load: float) -> None:
    unit, static = sheet.unit, sheet.need("static_rating")
    if share := unit.number("casting_load_share"):
        why = f" ({share:g} C0) for the cast-iron {unit.meaning_of('housing')}: consult the maker"
        source = unit.source_of("casting_load_share")
        sheet.limit("casting-load", "Casting load", load, share * static, "lbf", source, why)


def _advise_casting(sheet: Worksheet, load: float) -> None:
    """Where no limit can be applied: a duty has no direction of load, or none is printed."""
    unit, source = sheet.unit, sheet.cite("Casting Loading")
    most = _WEAKEST_CASTING * sheet.need("static_rating")
    over = f"The load is over {format_quantity(most, 'lbf')} ({_WEAKEST_CASTING:g} C0)"
    if unit["kind"] == "pillow-block" and unit["series"] == "03E":
        message = (
            "A Series 03E cap takes less than the others, and has no printed limit. "
            "Unless the load bears on the base, ask Cooper."
        )
        sheet.report("warning", "casting-unrated", message, source)
    elif unit["kind"] == "pillow-block" and load > most:
        message = (
            f"{over}, which the cast-iron cap takes in any direction. It must bear on a fully "
            "supported base; for a load that lifts or acts sideways, ask Cooper."
        )
        sheet.report("warning", "cap-load", message, source)
    elif unit["housing"] == "BCTP" and load > most:
        message = (
            f"{over}, the tension take-up's limit. The push type has none printed; ask Cooper."
        )
        sheet.report("warning", "casting-unrated", message, source)
    if sheet.duty.shock != "none" and unit["kind"] in ("pillow-block", "flange"):
        message = "The standard casting is cast iron; for shock, ask Cooper about steel."
        sheet.report("warning", "casting-shock", message, source)


def _advise_shaft(sheet: Worksheet, load_share: float) -> None:
    dn = sheet.need("shaft") * MM_PER_INCH * sheet.rpm
    if dn > _H7_MOST_DN + _ROUNDING or load_share > _H7_MOST_LOAD or sheet.duty.shock != "none":
        fact: Final = "close_shaft_tolerance"
        message = f"This duty needs the closer shaft tolerance: {sheet.unit[fact]}."
        sheet.report("note", "shafting", message, sheet.unit.source_of(fact))
