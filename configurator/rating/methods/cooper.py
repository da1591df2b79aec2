"""Cooper: C >= P x f_L x f_n for the radial load. Thrust and the casting are judged apart.

A thrust has its own rating Ca, and does not enter the life. The cast-iron housings take a share of
the static rating C0. The catalog has no worked example, so a calculator confirms the doctests.
"""

import math

from configurator.inputs.duty import Shock
from configurator.lines.configuration import Configuration
from configurator.messages import Force, InputName, Message, ShaftSize, Temperature, joined, listed
from configurator.quantities import FLOAT_NOISE, fahrenheit
from configurator.rating.formulas import dn_value
from configurator.rating.gaps import stated_number
from configurator.rating.methods import Method
from configurator.rating.mounting import ANY_DIRECTION, degrees_from, is_shaken
from configurator.rating.procedure import adjusted_life, shock_factor, stated_factor
from configurator.rating.worksheet import LOAD, THRUST, LimitKind, Unrated, Worksheet

_STATIC_BELOW_RPM = 5
# S0 for a normal need of smooth running: 2 in normal operation, and 3 with pronounced shock.
_STATIC_SAFETY: dict[Shock, float] = {"none": 2.0, "light": 2.0, "moderate": 3.0, "heavy": 3.0}
_STATIC_LOAD = LimitKind(rule="static", name="Static load")
_STABILISED_FROM = fahrenheit(120)
_TEMPERATURE_SECTION = "Special Considerations, Temperature"
# A shaft of tolerance h7 serves up to this dn, and up to this share of C.
_H7_HIGHEST_DN, _H7_HIGHEST_LOAD = 100_000, 0.1

# The factors are 1 at this life and this speed, which together make one million revolutions.
_BASE_HOURS, _BASE_RPM = 500, 100 / 3

# The share of the ratings that is left up to each temperature in °C.
_HOT_RATING = {150: 1.0, 170: 0.95, 200: 0.85, 250: 0.75, 300: 0.60}

# The share of Ca that holds for a constant thrust on normal grease. It is also the most that a
# plain shaft takes without abutments.
_STEADY_THRUST = 0.5
# The highest Fa / Fr that needs no word from the maker.
_HIGHEST_RATIO = 0.4
_RATIO_SOURCE = "Cooper product catalog, 2022"
# The dn from which the catalog speaks of speed in its axial ratings.
_FAST_DN = 40_000

_CASTING_THRUST = LimitKind(rule="casting-thrust", name="Casting thrust")

# The factor f_u: the share of C0 that a cast-iron pedestal takes, by the load's angle in degrees.
# The diagram is lost from our copy, but the weakest direction can only be straight up, into the
# cap. Between two columns the lower factor is taken.
_CAP_SHARES = {0: 0.16, 15: 0.17, 30: 0.19, 45: 0.23, 60: 0.33, 65: 0.38, 70: 0.52}
_WEAKEST_CASTING = _CAP_SHARES[0]
# Beyond this angle the load bears on the base, which takes the whole of C0.
_BASE_BEYOND = 120
_SIDEWAYS = 45

_CASTING_LOAD = LimitKind(rule="casting-load", name="Casting load")
_CAP_LOAD = LimitKind(rule="cap-load", name="Pedestal load")


def _check_conditions(worksheet: Worksheet) -> None:
    if worksheet.duty.vertical:
        message = "A vertical shaft may need a modified bearing and lubrication; ask Cooper."
        worksheet.report("warning", "vertical", message, worksheet.cite("Flange"))
    _check_casting_shock(worksheet)
    _check_heat(worksheet)


def _assess(worksheet: Worksheet) -> None:
    rating = worksheet.need("rating")
    f_d, heat_factor = shock_factor(worksheet), _temperature_factor(worksheet)
    if worksheet.duty.thrust:
        _check_thrust(worksheet, worksheet.duty.thrust * f_d, heat_factor, hot=_is_hot(worksheet))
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
    _check_casting_load(worksheet, load)
    _check_pedestal(worksheet, load)
    _advise_on_push_take_up(worksheet, load)
    _advise_on_shafting(worksheet, load / rating)
    worksheet.life = adjusted_life(worksheet, _rating_life(worksheet, rating, load))


def _rating_life(worksheet: Worksheet, rating: float, load: float) -> float:
    f_n = _speed_factor(worksheet.rpm, worksheet.spec.exponent)
    f_l = _life_factor(rating, load, f_n)
    hours = _life_hours(f_l, worksheet.spec.exponent)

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
        cause = Message(
            "From {limit} the bearing must be heat-stabilised, "
            "and this code is for the standard one",
            limit=Temperature(_STABILISED_FROM),
        )
        worksheet.consult("heat-treatment", cause, source)
    else:
        message = Message(
            "Above {normal}, have Cooper confirm the design, the lubricant and the seals. A shaft "
            "that is hotter than the housing may need the wider clearance C3 or C5.",
            normal=Temperature(worksheet.need("normal_temperature")),
        )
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
    column = _temperature_column(degrees)
    if column is None:
        hottest = Temperature(fahrenheit(max(_HOT_RATING)))
        cause = Message("The catalog has no rating above {hottest}", hottest=hottest)
        worksheet.consult("hot-rating", cause, source)
        raise Unrated
    factor = _HOT_RATING[column]
    if factor != 1:
        formula = Message("to {column}", column=Temperature(fahrenheit(column)))
        worksheet.step("Temperature factor", factor, formula=formula, source=source)
    return factor


def _check_static(worksheet: Worksheet, load: float, heat_factor: float) -> None:
    source = worksheet.cite("Bearing Static Safety Factors")
    safety = _STATIC_SAFETY[worksheet.duty.shock]
    basis = "normal need of smooth running"
    worksheet.step("Static safety factor S0", safety, formula=basis, source=source)
    allowed = worksheet.need("static_rating") * heat_factor / safety
    worksheet.check_limit(_STATIC_LOAD, load, allowed, source, f" (C0 / {safety:g})")
    message = Message(
        "Below {rpm} rpm Cooper selects on the static rating, C0 >= S0 x P.", rpm=_STATIC_BELOW_RPM
    )
    worksheet.report("note", "slow", message, source)


def _advise_on_shafting(worksheet: Worksheet, load_share: float) -> None:
    unit, dn = worksheet.unit, dn_value(worksheet.need("shaft"), worksheet.rpm)
    fast, heavy = dn > _H7_HIGHEST_DN + FLOAT_NOISE, load_share > _H7_HIGHEST_LOAD
    if fast or heavy or worksheet.duty.shock != "none" or is_shaken(worksheet.duty):
        message = f"This duty needs the closer shaft tolerance: {unit['close_shaft_tolerance']}."
        worksheet.report("note", "shafting", message, unit.source_of("close_shaft_tolerance"))


def _speed_factor(rpm: float, exponent: float) -> float:
    """f_n = (rpm / 33.33)^(1 / p), where 1 / p is 0.3 (Bearing Selection).

    Below 5 rpm, the catalog selects on the static rating instead.

    >>> round(_speed_factor(1000, exponent=10 / 3), 2)
    2.77
    """
    return math.pow(rpm / _BASE_RPM, 1 / exponent)


def _life_factor(rating: float, load: float, f_n: float) -> float:
    """The highest life factor that a rating allows: f_L = C / (P x f_n) (Bearing Selection).

    C and P are in one unit of force. The catalog wants f_L x f_n to be at least 1, so P may not
    exceed C.

    >>> _life_factor(rating=240, load=20, f_n=3)
    4.0
    """
    return rating / (load * f_n)


def _life_hours(f_l: float, exponent: float) -> float:
    """L10 in hours = 500 x f_L^p: the catalog's f_L = (hours / 500)^0.3, solved for the hours.

    A life of 50,000 h has f_L = 100^0.3 = 3.98:

    >>> round(_life_hours(3.98, exponent=10 / 3), -3)
    50000.0
    """
    return _BASE_HOURS * math.pow(f_l, exponent)


def _temperature_column(degrees_f: float) -> int | None:
    """The column of `_HOT_RATING` for a temperature in °F, or None above the last one.

    Source: Special Considerations, Temperature. Between two columns the hotter one is taken, as
    that is the cautious one. The catalog takes 15 % off at 200 °C, so that holds at 180 °C too:

    >>> _HOT_RATING[_temperature_column(fahrenheit(180))]
    0.85
    """
    for celsius in _HOT_RATING:
        if degrees_f <= fahrenheit(celsius) + FLOAT_NOISE:
            return celsius
    return None


def _check_thrust(worksheet: Worksheet, thrust: float, heat_factor: float, *, hot: bool) -> None:
    """Check the effective thrust in lbf. `hot` means above the normal range of temperature."""
    unit, source = worksheet.unit, worksheet.cite("Axial Load")
    if unit["bearing_type"] != "GR":
        _refuse_thrust(worksheet)
        return
    worksheet.step("Effective thrust Pa", thrust, "lbf", "Fa x f_d", source)
    steady = _STEADY_THRUST * worksheet.need("thrust_rating") * heat_factor
    why = " (half of Ca, for a constant thrust on normal grease): consult the maker"
    worksheet.check_limit(THRUST, thrust, steady, worksheet.cite("Axial ratings"), why)
    _check_velocity(worksheet, thrust, steady)
    if share := stated_number(worksheet, "casting-thrust", "casting_thrust_share"):
        why = f" ({share:g} Ca) for the cast-iron flange; ask the maker for steel or nodular iron"
        casting_source = unit.source_of("casting_thrust_share")
        allowed = share * worksheet.need("thrust_rating")
        worksheet.check_limit(_CASTING_THRUST, thrust, allowed, casting_source, why)
    if worksheet.duty.thrust > _HIGHEST_RATIO * worksheet.duty.radial + FLOAT_NOISE:
        cause = f"Thrust is over {_HIGHEST_RATIO:.0%} of the radial load"
        worksheet.consult("thrust-ratio", cause, _RATIO_SOURCE)
    _check_abutment(worksheet, heavy=thrust > steady + FLOAT_NOISE, hot=hot)


def _check_velocity(worksheet: Worksheet, thrust: float, allowed: float) -> None:
    """Stand in for Ca >= Pa x f_dn, whose nomogram is lost.

    The roller ends slide on the race, so their heat goes with thrust x speed. Above `_FAST_DN` we
    therefore hold that product constant. This is our own caution, and no figure of the catalog.
    """
    source = worksheet.cite("Axial Load")
    lost = "The chart of the velocity factor f_dn, by which speed lowers the thrust rating, is lost"
    dn = dn_value(worksheet.need("shaft"), worksheet.rpm)
    bound = allowed * min(1.0, _FAST_DN / dn)
    if thrust > bound + FLOAT_NOISE:
        cause = Message(
            "{lost}, and at this speed we pass no more than {bound}",
            lost=lost,
            bound=Force(bound, "down"),
        )
        worksheet.consult_unchecked("velocity", cause, source)
    else:
        message = f"{lost}. The thrust is within half of Ca; have Cooper confirm it for this speed."
        worksheet.not_made("velocity", message, source, severity="warning")


def _refuse_thrust(worksheet: Worksheet) -> None:
    unit = worksheet.unit
    if unit["thrust_plate"]:
        cause = "The thrust bearing at the shaft end only locates the shaft, and has no rating"
        worksheet.consult("thrust", cause, worksheet.cite("Blanking Plates"))
        return
    message = "An EX bearing takes no thrust; locate the shaft with one GR bearing."
    if unit["bearing_type"] is None:
        message = "Only a GR bearing takes thrust, and this code does not say GR."
    worksheet.report("error", "thrust", message, worksheet.cite("Type and Series of Bearings"))


def _check_abutment(worksheet: Worksheet, *, heavy: bool, hot: bool) -> None:
    """The catalog requires a special shaft for these thrusts, and asks for the details."""
    causes = []
    if heavy:
        causes.append("above half of Ca")
    if worksheet.duty.shock != "none":
        causes.append("with shock")
    if worksheet.duty.vertical:
        causes.append("on a vertical shaft")
    if hot:
        causes.append("in heat that may fluctuate")
    if not causes:
        return
    needs = Message(
        "Thrust {causes} requires the inner race in a shaft recess or between abutments, "
        "{step} larger in diameter than the shaft.",
        causes=listed(causes),
        step=ShaftSize(worksheet.need("abutment_step")),
    )
    source = worksheet.unit.source_of("abutment_step")
    if worksheet.duty.abutment:
        details = "Send Cooper the details of yours, as its catalog asks."
        worksheet.report("warning", "abutment", joined([needs, details]), source)
    else:
        remedy = Message(
            "Provide one, say so with {name}, and consult the maker, Cooper.",
            name=InputName("abutment"),
        )
        worksheet.report("error", "abutment", joined([needs, remedy]), source)


def _check_casting_load(worksheet: Worksheet, load: float) -> None:
    unit, static = worksheet.unit, worksheet.need("static_rating")
    if share := stated_number(worksheet, "casting-load", "casting_load_share"):
        why = f" ({share:g} C0) for the cast-iron {unit.meaning_of('housing')}: consult the maker"
        source = unit.source_of("casting_load_share")
        worksheet.check_limit(_CASTING_LOAD, load, share * static, source, why)


def _check_pedestal(worksheet: Worksheet, load: float) -> None:
    """Check the effective load in lbf against what the cap takes in its direction."""
    unit, direction = worksheet.unit, worksheet.duty.load_angle
    if unit["kind"] != "pillow-block":
        return
    degrees, source = degrees_from(direction, "up"), worksheet.cite("Casting Loading")
    if degrees is None:
        _advise_without_direction(worksheet, load)
        return
    on_base = degrees > _BASE_BEYOND
    if unit["series"] == "03E" and not on_base:
        cause = "The load is not on the base, and a Series 03E cap has no printed limit"
        worksheet.consult_unchecked("cap-load", cause, source)
        return
    share = 1.0 if on_base else _CAP_SHARES[max(each for each in _CAP_SHARES if each <= degrees)]
    where = "on the base" if on_base else f"{degrees:.0f}° from straight up"
    why = f" ({share:g} C0) for cast iron, with the load {where}"
    why += "" if on_base else ". Turn the base towards the load, or ask Cooper for steel"
    allowed = share * worksheet.need("static_rating")
    if worksheet.check_limit(_CAP_LOAD, load, allowed, source, why) and not on_base:
        _advise_on_base_bolts(worksheet, degrees)


def _advise_on_base_bolts(worksheet: Worksheet, degrees_from_up: float) -> None:
    direction, source = worksheet.duty.load_angle, worksheet.cite("Casting Loading")
    if degrees_from_up < 90:
        message = "The load lifts the pedestal. A high one may need base bolts of grade 8.8."
        worksheet.report("note", "cap-load", message, source)
    from_sides = [degrees_from(direction, side) for side in ("left", "right")]
    if any(each is not None and each <= _SIDEWAYS for each in from_sides):
        message = f"The load comes within {_SIDEWAYS}° of the horizontal: use chocks or dowels."
        worksheet.report("note", "side-load", message, source)


def _advise_without_direction(worksheet: Worksheet, load: float) -> None:
    source = worksheet.cite("Casting Loading")
    allowed = _WEAKEST_CASTING * worksheet.need("static_rating")
    if load > allowed:
        message = Message(
            "The load is over {allowed} ({share:g} C0), the most that a cast-iron cap takes in its "
            "weakest direction. It must bear on a fully supported base; give its direction to have "
            "it checked.",
            allowed=Force(allowed, "down"),
            share=_WEAKEST_CASTING,
        )
        worksheet.not_made("cap-load", message, source, severity="warning")
    elif worksheet.unit["series"] == "03E":
        unrated = (
            "A Series 03E cap takes less than the others, and has no printed limit. "
            "Unless the load bears on the base, ask Cooper."
        )
        worksheet.not_made("cap-load", unrated, source)
    elif worksheet.duty.load_angle == ANY_DIRECTION:
        worksheet.record_limit(_CAP_LOAD, load, allowed, source)


def _advise_on_push_take_up(worksheet: Worksheet, load: float) -> None:
    allowed = _WEAKEST_CASTING * worksheet.need("static_rating")
    if worksheet.unit["housing"] == "BCTP" and load > allowed:
        message = Message(
            "The load is over {allowed} ({share:g} C0), the tension take-up's limit. "
            "The push type has none printed; ask Cooper.",
            allowed=Force(allowed, "down"),
            share=_WEAKEST_CASTING,
        )
        worksheet.report("warning", "casting-unrated", message, worksheet.cite("Casting Loading"))


def _check_casting_shock(worksheet: Worksheet) -> None:
    """The catalog requires another flange for shock, but only suggests another pedestal."""
    shock, kind = worksheet.duty.shock, worksheet.unit["kind"]
    if shock == "none":
        return
    source = worksheet.cite("Casting Loading")
    if kind == "flange":
        cause = (
            "Shock requires a steel or nodular iron flange and high-tensile bolts, "
            "and this code is for cast iron"
        )
        worksheet.consult("casting-shock", cause, source)
    elif kind == "pillow-block":
        message = "The standard casting is cast iron; for shock, ask Cooper about steel."
        worksheet.report(
            "note" if shock == "light" else "warning", "casting-shock", message, source
        )


def _pitch_diameter(unit: Configuration) -> float | None:
    """The mean of the bore and the bare bearing's outside diameter (Selection of Lubricant)."""
    outside = unit.replace(housing="B").number("outside_diameter")
    return (unit.bore_in + outside) / 2 if unit.bore_in and outside else None


METHOD = Method(_check_conditions, _assess, pitch_diameter=_pitch_diameter)
