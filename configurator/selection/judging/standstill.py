"""Check a unit under the loads that it has to bear while the shaft stands still."""

from collections.abc import Iterator
from dataclasses import replace

from configurator.application.bearing import Bearing, BearingLoad
from configurator.application.guide import guide
from configurator.lines.configuration import Configuration
from configurator.messages import Force, Message, Quantity, joined
from configurator.rating.checks import LifeCheck, rule_of
from configurator.rating.formulas import combined_load
from configurator.rating.life import work_out
from configurator.results import Finding

STANDSTILL_UNKNOWN = "select.standstill-unknown"

# These limits are the strength of a housing or a lock, so they hold at any speed.
_HOUSING_CHECKS: tuple[LifeCheck, ...] = (
    "adapter-thrust",
    "cap-load",
    "casting-load",
    "casting-thrust",
    "expansion-thrust",
    "frame-load",
    "housing-thrust",
    "shoulder",
)
_HOUSING_RULES = frozenset(map(rule_of, _HOUSING_CHECKS))
# The life methods, which know those limits, need a speed.
_CREEPING_RPM = 1.0


def standstill_findings(
    unit: Configuration, bearing: Bearing, loads: list[BearingLoad]
) -> Iterator[Finding]:
    """The highest radial load and the highest thrust are taken together, to be on the safe side."""
    radial, thrust = max(each.radial for each in loads), max(each.thrust for each in loads)
    if not (radial or thrust):
        return
    findings = list(_static_findings(unit, radial, thrust, bearing))
    duty = replace(bearing.cycle[0].duty, thrust=thrust, rpm=_CREEPING_RPM, oscillation=None)
    # A housing's strength depends on the direction, so each direction has its own highest load.
    for direction in dict.fromkeys(each.direction for each in loads):
        highest = max(each.radial for each in loads if each.direction == direction)
        findings += [
            finding
            for finding in work_out(
                unit, replace(duty, radial=highest, load_angle=direction)
            ).findings
            if finding.severity != "note" and finding.rule in _HOUSING_RULES
        ]
    place = f"At {bearing.name}, at standstill" if bearing.name else "At standstill"
    for finding in findings:
        yield replace(finding, message=joined([place, finding.message], ": "))


def _static_findings(
    unit: Configuration, radial: float, thrust: float, bearing: Bearing
) -> Iterator[Finding]:
    """Where a figure is lacking, the running loads are a bound: the unit bears them at rest too."""
    rating, source = unit["static_rating"], unit.source_of("static_rating")
    if rating is None:
        if radial <= bearing.radial and thrust <= bearing.thrust:
            return
        unknown = "We lack the static rating, so the load cannot be checked: consult the maker."
        yield Finding(STANDSTILL_UNKNOWN, "error", unknown, source)
        return
    load, x0, y0 = radial, unit.number("x0"), unit.number("y0")
    if x0 and y0:
        load = max(radial, combined_load(radial, thrust, x=x0, y=y0))
    elif thrust > bearing.thrust:
        yield _unrated_thrust(thrust, source)
    if not load:
        return
    table, shock = guide().static_safety, bearing.cycle[0].duty.shock
    needed = table.with_shock if shock in ("moderate", "heavy") else table.steady
    safety = rating / load
    message = Message(
        "The static rating of {rating} is {safety} times the load of {load}.",
        rating=Force(rating),
        safety=Quantity(safety, "", "down"),
        load=Force(load),
    )
    if safety < needed.least:
        message = joined([message, f"It must be at least {needed.least:g}."])
        yield Finding("select.standstill", "error", message, table.source)
    elif safety < needed.usual:
        message = joined([message, f"Smooth running afterwards needs {needed.usual:g}."])
        yield Finding("select.standstill", "warning", message, table.source)
    else:
        yield Finding("select.standstill", "note", message, source)


def _unrated_thrust(thrust: float, source: str) -> Finding:
    message = Message(
        "The catalog gives no static factors for thrust, so the thrust of {thrust} is not checked "
        "against the static rating.",
        thrust=Force(thrust),
    )
    return Finding(STANDSTILL_UNKNOWN, "warning", message, source)
