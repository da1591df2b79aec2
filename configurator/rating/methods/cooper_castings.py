"""The radial loads that Cooper's cast-iron housings take, as shares of the static rating C0."""

from configurator.rating.gaps import stated_number
from configurator.rating.worksheet import LimitKind, Worksheet
from configurator.units import format_quantity

# The share of C0 that a cast-iron cap takes in its weakest direction: the least factor f_u.
_WEAKEST_CASTING = 0.16

_CASTING_LOAD = LimitKind(rule="casting-load", name="Casting load")


def check_casting_load(worksheet: Worksheet, load: float) -> None:
    unit, static = worksheet.unit, worksheet.need("static_rating")
    if share := stated_number(worksheet, "casting-load", "casting_load_share"):
        why = f" ({share:g} C0) for the cast-iron {unit.meaning_of('housing')}: consult the maker"
        source = unit.source_of("casting_load_share")
        worksheet.check_limit(_CASTING_LOAD, load, share * static, source, why)


def advise_on_casting(worksheet: Worksheet, load: float) -> None:
    """Warn where a limit depends on the load's direction, which a duty lacks, or is not printed."""
    unit, source = worksheet.unit, worksheet.cite("Casting Loading")
    allowed = _WEAKEST_CASTING * worksheet.need("static_rating")
    over = f"The load is over {format_quantity(allowed, 'lbf')} ({_WEAKEST_CASTING:g} C0)"
    if unit["kind"] == "pillow-block" and unit["series"] == "03E":
        message = (
            "A Series 03E cap takes less than the others, and has no printed limit. "
            "Unless the load bears on the base, ask Cooper."
        )
        worksheet.not_made("cap-load", message, source)
    elif unit["kind"] == "pillow-block" and load > allowed:
        message = (
            f"{over}, which the cast-iron cap takes in any direction. It must bear on a fully "
            "supported base; for a load that lifts or acts sideways, ask Cooper."
        )
        worksheet.not_made("cap-load", message, source, severity="warning")
    elif unit["housing"] == "BCTP" and load > allowed:
        message = (
            f"{over}, the tension take-up's limit. The push type has none printed; ask Cooper."
        )
        worksheet.report("warning", "casting-unrated", message, source)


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
