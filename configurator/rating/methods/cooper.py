"""Cooper: C >= P x f_L x f_n for the radial load. Thrust and the casting are judged apart."""

from configurator.quantities import FLOAT_NOISE, fahrenheit, format_quantity
from configurator.rating.duty import Shock
from configurator.rating.factors import shock_factor, stated_factor
from configurator.rating.formulas import dn_value
from configurator.rating.methods.cooper_castings import (
    advise_on_push_take_up,
    check_casting_load,
    check_casting_shock,
    check_pedestal,
)
from configurator.rating.methods.cooper_formulas import (
    HOT_RATING,
    life_factor,
    life_hours,
    speed_factor,
    temperature_column,
)
from configurator.rating.methods.cooper_thrust import check_thrust
from configurator.rating.mounting import is_shaken
from configurator.rating.procedure import adjusted_life
from configurator.rating.worksheet import LOAD, LimitKind, Unrated, Worksheet

_STATIC_BELOW_RPM = 5
# S0 for a normal need of smooth running: 2 in normal operation, and 3 with pronounced shock.
_STATIC_SAFETY: dict[Shock, float] = {"none": 2.0, "light": 2.0, "moderate": 3.0, "heavy": 3.0}
_STATIC_LOAD = LimitKind(rule="static", name="Static load")
_STABILISED_FROM = fahrenheit(120)
_TEMPERATURE_SECTION = "Special Considerations, Temperature"
# A shaft of tolerance h7 serves up to this dn, and up to this share of C.
_H7_HIGHEST_DN, _H7_HIGHEST_LOAD = 100_000, 0.1


def check_conditions(worksheet: Worksheet) -> None:
    if worksheet.duty.vertical:
        message = "A vertical shaft may need a modified bearing and lubrication; ask Cooper."
        worksheet.report("warning", "vertical", message, worksheet.cite("Flange"))
    check_casting_shock(worksheet)
    _check_heat(worksheet)


def assess(worksheet: Worksheet) -> None:
    rating = worksheet.need("rating")
    f_d, heat_factor = shock_factor(worksheet), _temperature_factor(worksheet)
    if worksheet.duty.thrust:
        check_thrust(worksheet, worksheet.duty.thrust * f_d, heat_factor, hot=_is_hot(worksheet))
    if not worksheet.duty.radial:
        cause = "Cooper rates life on the radial load, so thrust alone has no life"
        worksheet.consult("pure-thrust", cause, worksheet.cite("Axial Load"))
        raise Unrated
    load = worksheet.duty.radial * f_d
    worksheet.equivalent_load = load
    worksheet.step("Effective load P", load, "lbf", "Fr x f_d")
    worksheet.step("Dynamic rating C", rating, "lbf", source=worksheet.unit.source_of("rating"))
    derating = heat_factor * _clearance_factor(worksheet)
    if derating != 1:
        rating *= derating
        worksheet.step("Derated rating", rating, "lbf", "C x factors")
    why = " (C, as f_L x f_n may not be under 1): consult the maker"
    worksheet.check_limit(LOAD, load, rating, worksheet.cite("Radial Load"), why)
    if worksheet.rpm < _STATIC_BELOW_RPM:
        _check_static(worksheet, load, heat_factor)
    check_casting_load(worksheet, load)
    check_pedestal(worksheet, load)
    advise_on_push_take_up(worksheet, load)
    _advise_on_shafting(worksheet, load / rating)
    worksheet.life = adjusted_life(worksheet, _rating_life(worksheet, rating, load))


def _rating_life(worksheet: Worksheet, rating: float, load: float) -> float:
    f_n = speed_factor(worksheet.rpm, worksheet.spec.exponent)
    f_l = life_factor(rating, load, f_n)
    hours = life_hours(f_l, worksheet.spec.exponent)

    worksheet.step("Speed factor f_n", f_n, formula=f"({worksheet.rpm:g} rpm / 33.33)^0.3")
    worksheet.step("Life factor f_L", f_l, formula="C / (P x f_n)")
    worksheet.step("Rating life L10", hours, "h", "500 x f_L^(10/3)")
    return hours


def _is_hot(worksheet: Worksheet) -> bool:
    degrees = worksheet.duty.temperature
    return degrees is not None and degrees > worksheet.need("normal_temperature") + FLOAT_NOISE


def _check_heat(worksheet: Worksheet) -> None:
    degrees = worksheet.duty.temperature
    if degrees is None or not _is_hot(worksheet):
        return
    source = worksheet.cite(_TEMPERATURE_SECTION)
    if degrees >= _STABILISED_FROM - FLOAT_NOISE:
        cause = (
            f"From {format_quantity(_STABILISED_FROM, '°F')} the bearing must be heat-stabilised, "
            "and this code is for the standard one"
        )
        worksheet.consult("heat-treatment", cause, source)
    else:
        normal = format_quantity(worksheet.need("normal_temperature"), "°F")
        message = f"Above {normal}, have Cooper confirm the design, the lubricant and the seals."
        message += " A shaft that is hotter than the housing may need the wider clearance C3 or C5."
        worksheet.report("warning", "hot", message, source)


def _clearance_factor(worksheet: Worksheet) -> float:
    """The share of C that is left with a wider clearance than the normal one."""
    factor = stated_factor(worksheet, "clearance_factor")
    if factor != 1:
        source = worksheet.unit.source_of("clearance_factor")
        worksheet.step("Clearance factor", factor, source=source)
        message = (
            f"The wider clearance takes about {1 - factor:.0%} off C; Cooper has the exact figure."
        )
        worksheet.report("note", "clearance", message, source)
    return factor


def _temperature_factor(worksheet: Worksheet) -> float:
    """The share of the ratings that is left at the duty's temperature."""
    degrees, source = worksheet.duty.temperature, worksheet.cite(_TEMPERATURE_SECTION)
    if degrees is None:
        return 1.0
    column = temperature_column(degrees)
    if column is None:
        hottest = format_quantity(fahrenheit(max(HOT_RATING)), "°F")
        worksheet.consult("hot-rating", f"The catalog has no rating above {hottest}", source)
        raise Unrated
    factor = HOT_RATING[column]
    if factor != 1:
        worksheet.step("Temperature factor", factor, formula=f"to {column} °C", source=source)
    return factor


def _check_static(worksheet: Worksheet, load: float, heat_factor: float) -> None:
    source = worksheet.cite("Bearing Static Safety Factors")
    safety = _STATIC_SAFETY[worksheet.duty.shock]
    basis = "normal need of smooth running"
    worksheet.step("Static safety factor S0", safety, formula=basis, source=source)
    allowed = worksheet.need("static_rating") * heat_factor / safety
    worksheet.check_limit(_STATIC_LOAD, load, allowed, source, f" (C0 / {safety:g})")
    message = f"Below {_STATIC_BELOW_RPM} rpm Cooper selects on the static rating, C0 >= S0 x P."
    worksheet.report("note", "slow", message, source)


def _advise_on_shafting(worksheet: Worksheet, load_share: float) -> None:
    unit, dn = worksheet.unit, dn_value(worksheet.need("shaft"), worksheet.rpm)
    fast, heavy = dn > _H7_HIGHEST_DN + FLOAT_NOISE, load_share > _H7_HIGHEST_LOAD
    if fast or heavy or worksheet.duty.shock != "none" or is_shaken(worksheet.duty):
        message = f"This duty needs the closer shaft tolerance: {unit['close_shaft_tolerance']}."
        worksheet.report("note", "shafting", message, unit.source_of("close_shaft_tolerance"))
