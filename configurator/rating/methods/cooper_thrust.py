"""Cooper's checks of a thrust, which has its own rating Ca and does not enter the life."""

from configurator.rating.methods.cooper_formulas import ROUNDING
from configurator.rating.worksheet import LimitKind, Worksheet
from configurator.units import MM_PER_INCH

# Above this share of Ca, a thrust needs a better lubricant and abutments on the shaft.
_HEAVY_THRUST = 0.5

_THRUST = LimitKind(rule="thrust", name="Thrust")
_CASTING_THRUST = LimitKind(rule="casting-thrust", name="Casting thrust")


def check_thrust(worksheet: Worksheet, thrust: float, heat_factor: float, *, hot: bool) -> None:
    """Check the effective thrust in lbf. `hot` means above the normal range of temperature."""
    unit, source = worksheet.unit, worksheet.cite("Axial Load")
    if unit["bearing_type"] != "GR":
        _refuse_thrust(worksheet)
        return
    worksheet.step("Effective thrust Pa", thrust, "lbf", "Fa x f_d", source)
    rating = worksheet.need("thrust_rating") * heat_factor
    worksheet.check_limit(_THRUST, thrust, rating, unit.source_of("thrust_rating"), " (Ca)")
    if share := unit.number("casting_thrust_share"):
        why = f" ({share:g} Ca) for the cast-iron flange; ask the maker for steel or nodular iron"
        casting_source = unit.source_of("casting_thrust_share")
        allowed = share * worksheet.need("thrust_rating")
        worksheet.check_limit(_CASTING_THRUST, thrust, allowed, casting_source, why)
    message = (
        "The velocity check, Ca >= Pa x f_dn, is not made: the nomogram for f_dn is not at hand. "
        "Speed may lower the thrust that the bearing takes, so have Cooper confirm it."
    )
    worksheet.report("warning", "velocity", message, source)
    heavy = thrust > _HEAVY_THRUST * rating + ROUNDING
    if heavy:
        message = "A constant thrust above half of Ca needs oil or an extreme-pressure grease."
        worksheet.report("warning", "thrust-lubricant", message, worksheet.cite("Axial ratings"))
    _advise_on_abutment(worksheet, heavy=heavy, hot=hot)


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


def _advise_on_abutment(worksheet: Worksheet, *, heavy: bool, hot: bool) -> None:
    causes = []
    if heavy:
        causes.append("above half of Ca")
    if worksheet.duty.shock != "none":
        causes.append("with shock")
    if worksheet.duty.vertical:
        causes.append("on a vertical shaft")
    if hot:
        causes.append("in heat that may fluctuate")
    if causes:
        cause = " and ".join(causes)
        step_mm = worksheet.need("abutment_step") * MM_PER_INCH
        message = (
            f"Thrust {cause} needs the inner race in a shaft recess or between abutments, "
            f"{step_mm:.0f} mm larger in diameter than the shaft."
        )
        worksheet.report("warning", "abutment", message, worksheet.unit.source_of("abutment_step"))
