"""The radial loads that Cooper's cast-iron housings take, as shares of the static rating C0."""

from configurator.quantities import format_quantity
from configurator.rating.direction import degrees_from
from configurator.rating.gaps import stated_number
from configurator.rating.worksheet import LimitKind, Worksheet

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


def check_casting_load(worksheet: Worksheet, load: float) -> None:
    unit, static = worksheet.unit, worksheet.need("static_rating")
    if share := stated_number(worksheet, "casting-load", "casting_load_share"):
        why = f" ({share:g} C0) for the cast-iron {unit.meaning_of('housing')}: consult the maker"
        source = unit.source_of("casting_load_share")
        worksheet.check_limit(_CASTING_LOAD, load, share * static, source, why)


def check_pedestal(worksheet: Worksheet, load: float) -> None:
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
        message = (
            f"{_over(allowed)}, the most that a cast-iron cap takes in its weakest direction. "
            "It must bear on a fully supported base; give its direction to have it checked."
        )
        worksheet.not_made("cap-load", message, source, severity="warning")
    elif worksheet.unit["series"] == "03E":
        message = (
            "A Series 03E cap takes less than the others, and has no printed limit. "
            "Unless the load bears on the base, ask Cooper."
        )
        worksheet.not_made("cap-load", message, source)


def advise_on_push_take_up(worksheet: Worksheet, load: float) -> None:
    allowed = _WEAKEST_CASTING * worksheet.need("static_rating")
    if worksheet.unit["housing"] == "BCTP" and load > allowed:
        message = (
            f"{_over(allowed)}, the tension take-up's limit. "
            "The push type has none printed; ask Cooper."
        )
        worksheet.report("warning", "casting-unrated", message, worksheet.cite("Casting Loading"))


def _over(allowed: float) -> str:
    return f"The load is over {format_quantity(allowed, 'lbf')} ({_WEAKEST_CASTING:g} C0)"


def check_casting_shock(worksheet: Worksheet) -> None:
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
