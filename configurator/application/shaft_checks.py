"""Check one unit against the shaft that it would carry, and give the shaft's figures for it."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from configurator.application.bearing import Bearing
from configurator.application.guide import guide
from configurator.lines.configuration import Configuration
from configurator.messages import CalculatedLength, Length, Message, Quantity, ShaftSize, joined
from configurator.quantities import read_figure
from configurator.rating.worksheet import Limit
from configurator.results import Finding, Severity
from configurator.shaft.model import SizedShaft
from configurator.shaft.sizing import (
    SAG_PER_FOOT,
    SHARE_OF_CRITICAL_SPEED,
    Demand,
    Sizing,
    worst_sag,
)

MISALIGNMENT_UNKNOWN = "select.misalignment-unknown"
# In degrees. It also bounds the units whose own limit is not known.
_STEEPEST_SLOPE = 2

# The rule of the finding for each demand that a shaft does not meet.
SIZE_RULES: Mapping[Demand, str] = {
    "strength": "select.shaft-too-thin",
    "hub-slope": "select.shaft-too-thin",
    "critical-speed": "select.critical-speed",
    "deflection": "select.deflection",
    "sag": "select.sag",
}
# What each demand's diameter is for, to follow that figure in a sentence.
PURPOSES: Mapping[Demand, str] = {
    "strength": "for strength",
    "hub-slope": "for the slope at the pulley's hubs",
    "critical-speed": "to stay clear of its critical speed",
    "deflection": "for the limit on its deflection",
    "sag": "against sag",
}
_OWN_SOURCES: Mapping[Demand, str | None] = {
    "critical-speed": (
        "Dunkerley's estimate of the first critical speed; "
        f"our own limit is {SHARE_OF_CRITICAL_SPEED * 100:g} % of it"
    ),
    "deflection": None,
    "sag": f"Our own rule: {SAG_PER_FOOT:g} in a foot, or {SAG_PER_FOOT / 0.012:.2f} mm a metre",
}


@dataclass(frozen=True, slots=True)
class ShaftCheck:
    """The shaft with one candidate's bore.

    `required_diameter_in` is the least diameter that meets every demand, and `governed_by` the
    demand that sets it, which `purpose` puts in words. `min_diameter_in` is that for strength
    alone. If the shaft is stepped, both are for its body, and `required_bore_in` and `min_bore_in`
    for its seats.

    `deflection_in` is the greatest along the shaft, and `slope_deg` the steeper of the two at the
    bearings. They are None if only the torque is known. `weight_lbf` is 0 if it is left out.
    `limits` has each check that was made, with its source.
    """

    min_diameter_in: float
    deflection_in: float | None
    slope_deg: float | None
    min_bore_in: float
    misalignment_limit_deg: float | None
    critical_speed_rpm: float | None
    thick_enough: bool
    limits: tuple[Limit, ...] = ()
    weight_lbf: float = 0.0
    required_diameter_in: float = 0.0
    governed_by: Demand = "strength"
    required_bore_in: float = 0.0
    body_diameter_in: float = 0.0
    purpose: str = ""


def least_diameter(inches: float) -> CalculatedLength:
    """A least diameter as every step and sentence gives it, rounded up to 0.01 in."""
    return CalculatedLength(math.ceil(inches * 100) / 100, "up")


def source_of_demand(demand: Demand) -> str | None:
    return _OWN_SOURCES.get(demand, guide().shaft.source)


def shaft_check(unit: Configuration, sizing: Sizing | None) -> ShaftCheck | None:
    bore = unit.bore_in
    if sizing is None or bore is None:
        return None
    sized, bends = sizing.shaft.with_bore[bore], bool(sizing.shaft.positions)
    return ShaftCheck(
        min_diameter_in=sizing.strong_diameter,
        deflection_in=max(sized.deflections) if bends else None,
        slope_deg=max(sized.slopes_at_bearings) if bends else None,
        min_bore_in=sizing.strong_bore,
        misalignment_limit_deg=misalignment_limit(unit),
        critical_speed_rpm=sized.critical_speed if bends else None,
        thick_enough=not sizing.unmet[bore],
        limits=tuple(_limits(unit, sizing, sized)),
        weight_lbf=sized.weight,
        required_diameter_in=sizing.required.diameter,
        governed_by=sizing.required.demand,
        required_bore_in=sizing.required_bore.diameter,
        body_diameter_in=sized.body,
        purpose=PURPOSES[sizing.required.demand],
    )


def _limits(unit: Configuration, sizing: Sizing, sized: SizedShaft) -> Iterator[Limit]:
    def limit(name: str, value: float, most: float, symbol: str, source: str | None) -> Limit:
        return Limit(name, value, most, symbol, value / most, source)

    shaft = sizing.shaft
    diameter, demand = sizing.required
    yield limit("Shaft diameter", diameter, sized.body, "in", source_of_demand(demand))
    if shaft.body is not None:
        diameter, demand = sizing.required_bore
        yield limit("Seat diameter", diameter, sized.bore, "in", source_of_demand(demand))
    if not shaft.positions:
        return
    if misalignment := misalignment_limit(unit):
        slope, source = max(sized.slopes_at_bearings), unit.source_of("misalignment")
        yield limit("Slope at a bearing", slope, misalignment, "°", source)
    smooth = SHARE_OF_CRITICAL_SPEED * sized.critical_speed
    yield limit(
        "Speed against whirl", shaft.top_speed, smooth, "rpm", _OWN_SOURCES["critical-speed"]
    )
    if shaft.max_deflection is not None:
        yield limit("Deflection", max(sized.deflections), shaft.max_deflection, "in", None)


def misalignment_limit(unit: Configuration) -> float | None:
    """How many degrees the shaft may lean either way. Any other form than ±2° is unknown."""
    return _degrees_either_way(str(unit["misalignment"]))


@lru_cache(maxsize=64)
def _degrees_either_way(text: str) -> float | None:
    if not (text.startswith("±") and text.endswith("°")):
        return None
    figure = read_figure(text[1:-1])
    return float(figure.number) if figure and not figure.label else None


def findings_on_shaft(unit: Configuration, bearing: Bearing, sizing: Sizing) -> Iterator[Finding]:
    """The findings for `unit` at one bearing. Those about the whole shaft are the same at both."""
    bore, shaft = unit.bore_in, sizing.shaft
    if bore is None:
        return
    yield from size_findings(sizing, bore)
    if shaft.body is not None and bore > shaft.body and not math.isclose(bore, shaft.body):
        message = Message(
            "The bore is larger than the shaft's body of {body}, "
            "so the shaft needs sleeves or a thicker body.",
            body=ShaftSize(shaft.body),
        )
        yield Finding("select.bore-over-body", "warning", message)
    if bore < sizing.slimmest_seat:
        message = Message(
            "The seat is very slim beside the shaft's body of {body}. The check takes a mild "
            "shoulder close to the bearing, so have its fillet and its place checked.",
            body=ShaftSize(shaft.with_bore[bore].body),
        )
        yield Finding("select.steep-shoulder", "warning", message)
    if shaft.positions:
        yield from _slope_findings(unit, bearing, shaft.with_bore[bore].slopes_at_bearings)


# Many units of one search have the same bore.
@lru_cache(maxsize=64)
def size_findings(sizing: Sizing, bore: float) -> tuple[Finding, ...]:
    """A finding for each demand that the shaft does not meet. Only the first gives a diameter.

    A thin shaft that the user has is a warning. One that we would choose is an error.
    """
    shaft, by_rule = sizing.shaft, dict[str, Finding]()
    for demand in sizing.unmet[bore]:
        if (rule := SIZE_RULES[demand]) in by_rule:
            continue
        is_our_choice = shaft.given_bore is None and bore < sizing.bores[demand]
        fails = demand == "deflection" or (is_our_choice and demand != "sag")
        severity: Severity = "error" if fails else "warning"
        message = _fault(shaft.with_bore[bore], demand)
        if not by_rule:
            message = joined([message, *_needs(sizing, bore)])
        by_rule[rule] = Finding(rule, severity, message, source_of_demand(demand))
    return tuple(by_rule.values())


def _fault(sized: SizedShaft, demand: Demand) -> Message:
    shaft = sized.shaft
    match demand:
        case "strength":
            section, part = sized.weakest_section, "The shaft"
            if shaft.body is not None:
                part = "The shaft's body" if section.in_body else "The bearing seat"
            return Message(
                "{part} is too thin at {size}: its safety factor is {has:.2f}, not {wanted:g}.",
                part=part,
                size=ShaftSize(sized.body if section.in_body else sized.bore),
                has=math.floor(100 * shaft.method.safety / section.excess**3) / 100,
                wanted=shaft.method.safety,
            )
        case "hub-slope":
            return Message(
                "The shaft is too thin at {size}: its slope at the pulley's hubs is {slope}, "
                "over the limit of {most:g}.",
                size=ShaftSize(sized.body),
                slope=Quantity(max(map(sized.slope_at, shaft.hubs)), "", "up"),
                most=shaft.method.hub_slope,
            )
        case "critical-speed":
            return Message(
                "The shaft may whirl: it runs at {speed}, and its first critical speed is about "
                "{critical} if its weights turn with it.",
                speed=Quantity(shaft.top_speed, "rpm"),
                critical=Quantity(float(f"{sized.critical_speed:.3g}"), "rpm"),
            )
        case "deflection":
            return Message(
                "The shaft deflects {deflection}, over your limit of {most}.",
                deflection=CalculatedLength(max(sized.deflections), "up"),
                most=Length(shaft.max_deflection or 0.0),
            )
        case "sag":
            sag, most = worst_sag(sized)
            return Message(
                "The shaft sags {sag}, and our own rule allows {most} over this length.",
                sag=CalculatedLength(sag, "up"),
                most=CalculatedLength(most, "down"),
            )


def _needs(sizing: Sizing, bore: float) -> Iterator[Message]:
    body = sizing.shaft.body
    parts = [("It needs {diameter} {purpose}.", bore, sizing.required)]
    if body is not None:
        parts = [
            ("Its body needs {diameter} {purpose}.", body, sizing.required),
            ("Its seats need {diameter} {purpose}.", bore, sizing.required_bore),
        ]
    for template, has, (diameter, demand) in parts:
        if has < diameter:
            least = least_diameter(diameter)
            yield Message(template, diameter=least, purpose=PURPOSES[demand])


def _slope_findings(
    unit: Configuration, bearing: Bearing, slopes: list[float]
) -> Iterator[Finding]:
    limit, slope = misalignment_limit(unit), slopes[bearing.name == "B"]
    if slope > _STEEPEST_SLOPE and (limit is None or limit >= slope):
        message = (
            f"The shaft slopes {slope:.2f}° at {bearing.name}. Our own rule allows no unit more "
            f"than {_STEEPEST_SLOPE}°, so that some misalignment is left for errors in mounting."
        )
        yield Finding("select.misalignment", "error", message)
    elif limit is None:
        message = (
            f"The shaft slopes {max(slopes):.2f}° at a bearing, and we do not know how much "
            "misalignment this unit takes. Have the maker confirm it."
        )
        yield Finding(MISALIGNMENT_UNKNOWN, "warning", message, unit.source_of("misalignment"))
    elif slope > limit:
        message = (
            f"The shaft slopes {slope:.2f}° at {bearing.name}, "
            f"more than the {limit:g}° of misalignment that {unit.code} takes."
        )
        yield Finding("select.misalignment", "error", message, unit.source_of("misalignment"))
