"""Cooper's checks of a thrust, which has its own rating Ca and does not enter the life."""

from configurator.quantities import FLOAT_NOISE, MM_PER_INCH, format_quantity
from configurator.rating.formulas import dn_value
from configurator.rating.gaps import stated_number
from configurator.rating.worksheet import THRUST, LimitKind, Worksheet

# The share of Ca that holds for a constant thrust on normal grease. It is also the most that a
# plain shaft takes without abutments.
_STEADY_THRUST = 0.5
# The highest Fa / Fr that needs no word from the maker.
_HIGHEST_RATIO = 0.4
_RATIO_SOURCE = "Cooper product catalog, 2022"
# The dn from which the catalog speaks of speed in its axial ratings.
_FAST_DN = 40_000

_CASTING_THRUST = LimitKind(rule="casting-thrust", name="Casting thrust")


def check_thrust(worksheet: Worksheet, thrust: float, heat_factor: float, *, hot: bool) -> None:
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
        cause = f"{lost}, and at this speed we pass no more than {format_quantity(bound, 'lbf')}"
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
    if causes:
        step_mm = worksheet.need("abutment_step") * MM_PER_INCH
        cause = (
            f"Thrust {' and '.join(causes)} requires the inner race in a shaft recess or between "
            f"abutments, {step_mm:.0f} mm larger in diameter than the shaft"
        )
        worksheet.consult("abutment", cause, worksheet.unit.source_of("abutment_step"))
