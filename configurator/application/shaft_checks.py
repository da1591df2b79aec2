"""Check one unit against the shaft that it would carry, and give the shaft's figures for it."""

import math
import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace

from configurator.application.bearing import Bearing
from configurator.application.guide import guide
from configurator.application.shaft_notes import as_written, too_thin_findings
from configurator.lines.configuration import Configuration
from configurator.quantities import format_quantity
from configurator.rating.worksheet import Limit
from configurator.results import Finding
from configurator.shaft.model import Shaft

MISALIGNMENT_UNKNOWN = "select.misalignment-unknown"

# A rotor shakes well before its first critical speed. This margin is our own.
_SHARE_OF_CRITICAL_SPEED = 0.75
_WHIRL_SOURCE = (
    "Dunkerley's estimate of the first critical speed; "
    f"our own limit is {_SHARE_OF_CRITICAL_SPEED * 100:g} % of it"
)
# The most inches that are added to a bore for the sake of the critical speed alone.
_MOST_STIFFENING = 1.5
_EITHER_WAY = re.compile(r"±\s*(\d+(?:\.\d+)?)\s*°")


@dataclass(frozen=True, slots=True)
class ShaftCheck:
    """The shaft with one candidate's bore.

    `min_diameter_in` is that of the body if the shaft is stepped, and `min_bore_in` that at the
    bearings. `deflection_in` is the greatest along the shaft, and `slope_deg` the steeper of the
    two at the bearings. They are None if only the torque is known. `limits` has each check
    that was made, with its source.
    """

    min_diameter_in: float
    deflection_in: float | None
    slope_deg: float | None
    min_bore_in: float
    misalignment_limit_deg: float | None
    critical_speed_rpm: float | None
    thick_enough: bool
    limits: tuple[Limit, ...] = ()


def shaft_check(unit: Configuration, shaft: Shaft | None, top_speed: float) -> ShaftCheck | None:
    bore = unit.bore_in
    if shaft is None or bore is None:
        return None
    bends = bool(shaft.positions)
    return ShaftCheck(
        min_diameter_in=shaft.least_diameter,
        deflection_in=max(shaft.deflections[bore]) if bends else None,
        slope_deg=max(shaft.slopes[bore]) if bends else None,
        min_bore_in=shaft.least_bore,
        misalignment_limit_deg=misalignment_limit(unit),
        critical_speed_rpm=shaft.critical_speeds[bore] if bends else None,
        thick_enough=not any(too_thin_findings(shaft, bore)),
        limits=tuple(_limits(unit, shaft, bore, top_speed)),
    )


def _limits(unit: Configuration, shaft: Shaft, bore: float, top_speed: float) -> Iterator[Limit]:
    def limit(name: str, value: float, most: float, symbol: str, source: str | None) -> Limit:
        return Limit(name, value, most, symbol, value / most, source)

    method = guide().shaft.source
    yield limit("Shaft diameter", shaft.least_diameter, shaft.body or bore, "in", method)
    if shaft.body is not None:
        yield limit("Seat diameter", shaft.least_bore, bore, "in", method)
    if not shaft.positions:
        return
    if misalignment := misalignment_limit(unit):
        slope, source = max(shaft.slopes[bore]), unit.source_of("misalignment")
        yield limit("Slope at a bearing", slope, misalignment, "°", source)
    smooth_speed = _SHARE_OF_CRITICAL_SPEED * shaft.critical_speeds[bore]
    yield limit("Speed against whirl", top_speed, smooth_speed, "rpm", _WHIRL_SOURCE)


def misalignment_limit(unit: Configuration) -> float | None:
    """How many degrees the shaft may lean either way. Any other form than ±2° is unknown."""
    figure = _EITHER_WAY.fullmatch(str(unit["misalignment"]))
    return float(figure[1]) if figure else None


def findings_on_shaft(unit: Configuration, bearing: Bearing, shaft: Shaft) -> Iterator[Finding]:
    """The findings for `unit` at one bearing. Those about the whole shaft are the same at both."""
    bore = unit.bore_in
    if bore is None:
        return
    yield from _thickness_findings(shaft, bore)
    if shaft.positions:
        yield from _slope_findings(unit, bearing, shaft.slopes[bore][bearing.name == "B"])
        yield from _whirl_findings(shaft, bore, bearing.top_speed)


def _thickness_findings(shaft: Shaft, bore: float) -> Iterator[Finding]:
    """A thin shaft that the user has is a warning. One that we would choose is an error."""
    if shaft.given_bore is None and bore < shaft.least_bore:
        *_, too_thin = too_thin_findings(shaft, bore)
        yield replace(too_thin, severity="error")
    else:
        yield from too_thin_findings(shaft, bore)
    if shaft.body is not None and bore > shaft.body and not math.isclose(bore, shaft.body):
        message = (
            f"The bore is larger than the shaft's body of {as_written(shaft.body)}, "
            "so the shaft needs sleeves or a thicker body."
        )
        yield Finding("select.bore-over-body", "warning", message)


def _slope_findings(unit: Configuration, bearing: Bearing, slope: float) -> Iterator[Finding]:
    limit, source = misalignment_limit(unit), unit.source_of("misalignment")
    if limit is None:
        message = (
            "The unit's misalignment limit is not at hand, so the shaft's slope is not checked "
            "against it. Have the maker confirm it."
        )
        yield Finding(MISALIGNMENT_UNKNOWN, "warning", message, source)
    elif slope > limit:
        message = (
            f"The shaft slopes {slope:.2f}° at {bearing.name}, "
            f"more than the {limit:g}° of misalignment that {unit.code} takes."
        )
        yield Finding("select.misalignment", "error", message, source)


def smooth_bore(shaft: Shaft, top_speed: float) -> float:
    """The least bore, in sixteenths of an inch, that keeps the shaft clear of its critical speed.

    It is 0 if strength alone gives that, or if it would take a far thicker shaft. Such a shaft is
    better mended by its span, so the choice is left to the user, with a warning.
    """
    least = shaft.least_bore
    if not shaft.positions or not least or _runs_smoothly(shaft, least, top_speed):
        return 0.0
    sixteenths = range(math.ceil(least * 16), math.floor((least + _MOST_STIFFENING) * 16) + 1)
    bores = [each / 16 for each in sixteenths]
    place = bisect_left(bores, True, key=lambda bore: _runs_smoothly(shaft, bore, top_speed))
    return bores[place] if place < len(bores) else 0.0


def _runs_smoothly(shaft: Shaft, bore: float, top_speed: float) -> bool:
    return top_speed <= _SHARE_OF_CRITICAL_SPEED * shaft.critical_speeds[bore]


def _whirl_findings(shaft: Shaft, bore: float, top_speed: float) -> Iterator[Finding]:
    if _runs_smoothly(shaft, bore, top_speed):
        return
    critical = format_quantity(shaft.critical_speeds[bore], "rpm")
    thicker = (size for size in guide().usual_shafts["inch"] if float(size) > bore)
    enough = next((size for size in thicker if _runs_smoothly(shaft, float(size), top_speed)), None)
    remedy = f"Use a bore of {enough}" if enough else "Stiffen the shaft"
    message = (
        f"The shaft runs at {format_quantity(top_speed, 'rpm')}, and its first critical speed is "
        f"about {critical} if its weights turn with it. {remedy}, or have its vibration checked."
    )
    yield Finding("select.critical-speed", "warning", message)
