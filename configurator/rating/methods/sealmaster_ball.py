"""Sealmaster ball bearings: Y by relative axial load, the load caps, and the special seals."""

from itertools import pairwise
from typing import NamedTuple

from configurator.catalog.facts import NumberFact
from configurator.rating.methods._sealmaster import advise_on_speed, check_load, check_thrust
from configurator.rating.worksheet import Worksheet
from configurator.units import format_quantity

# Table 3: relative axial load, e, and the Y that goes with X when Fa / Fr is over e.
_THRUST_FACTORS = (
    (24.92, 0.19, 2.30),
    (50.03, 0.22, 1.99),
    (99.91, 0.26, 1.71),
    (149.35, 0.28, 1.55),
    (200.10, 0.30, 1.45),
    (300.15, 0.34, 1.31),
    (500.25, 0.38, 1.15),
    (749.65, 0.42, 1.04),
    (999.05, 0.44, 1.00),
)
_X = 0.56
_SLIP_FIT_DIVISOR = 1.3  # on the loads of Table 5; the same derating as 0.456 on a life
_SHORTEST_LIFE = 5000  # hours, the first row of Table 5


class _Seal(NamedTuple):
    """A made-to-order seal: its speed limit's fact, and where Table 9 grades it above the rest."""

    name: str
    speed: NumberFact
    strengths: set[str]


_SPECIAL_SEALS = (
    _Seal("ProGard", "progard_rpm", {"water"}),
    _Seal("SafeGard", "safegard_rpm", {"water", "grit"}),
    _Seal("UltraGard", "ultragard_rpm", {"water"}),
    _Seal("Nomex", "max_rpm", {"heat"}),
    _Seal("HeatGard", "heatgard_rpm", {"water", "heat"}),
    _Seal("HeatGard Plus", "heatgard_plus_rpm", {"water", "grit", "heat"}),
    _Seal("HeatGard Ultra", "heatgard_ultra_rpm", {"water", "heat"}),
)
_STRENGTH_FOR = {"wet": "water", "washdown": "water", "abrasive": "grit"}
_HOTTEST_SEAL = 400  # °F, Table 9


def thrust_factors(relative_load: float) -> tuple[float, float]:
    """e and Y of Table 3, linear between its rows and constant beyond its ends."""
    for (low, e0, y0), (high, e1, y1) in pairwise(_THRUST_FACTORS):
        if relative_load <= high:
            share = max(0.0, (relative_load - low) / (high - low))
            return e0 + share * (e1 - e0), y0 + share * (y1 - y0)
    return _THRUST_FACTORS[-1][1:]


def equivalent_load(sheet: Worksheet) -> float:
    """P in lbf: Fr while Fa / Fr is at most e, and 0.56 Fr + Y Fa beyond.

    Table 3 is rounded, so the two cross near e and not at it. Taking the larger keeps more load
    from ever giving more life, and moves P by less than 1 %.
    """
    radial, thrust = sheet.duty.radial, sheet.duty.thrust
    if not thrust:
        return sheet.step("Equivalent load", radial, "lbf", "Fr")
    table, factor = sheet.cite("Table 3"), sheet.need("axial_load_factor")
    relative = thrust / factor
    source = sheet.unit.source_of("axial_load_factor")
    sheet.step("Relative axial load", relative, "", f"Fa / ND², with ND² = {factor:g}", source)
    e, y = thrust_factors(relative)
    sheet.step("Thrust factor e", e, "", f"interpolated; Fa / Fr is {thrust / radial:.3g}", table)
    if _X * radial + y * thrust <= radial:
        return sheet.step("Equivalent load", radial, "lbf", "Fr, as the thrust is light", table)
    sheet.step("Thrust factor Y", y, "", "interpolated", table)
    formula = f"{_X:g} Fr + {y:.3g} Fa"
    return sheet.step("Equivalent load", _X * radial + y * thrust, "lbf", formula, table)


def _check_load_cap(sheet: Worksheet, load: float) -> None:
    """Y is at least 1, so the cap is reached before the thrust rating of Table 4 is."""
    fact: NumberFact = (
        "long_life_load_cap" if (sheet.duty.hours or 0) > _SHORTEST_LIFE else "load_cap"
    )
    most, source = sheet.need(fact), sheet.unit.source_of(fact)
    if sheet.duty.fit == "slip":
        check_load(sheet, "Load on a slip fit", load, most / _SLIP_FIT_DIVISOR, source)
    else:
        check_load(sheet, "Load", load, most, source)


def _advise_on_lock(sheet: Worksheet) -> None:
    if sheet.unit["lock"] == "concentric" and (sheet.duty.thrust or sheet.duty.vertical):
        message = (
            "The Skwezloc collar holds by friction. On a vertical shaft or under high thrust, "
            "add a thrust collar or a shaft shoulder."
        )
        sheet.report("warning", "thrust-collar", message, sheet.cite("page 191"))


def _advise_on_seals(sheet: Worksheet) -> None:
    """Name the made-to-order seals that suit a duty which the standard ones serve poorly."""
    degrees = sheet.duty.temperature or 0
    needs = {_STRENGTH_FOR[word] for word in sheet.duty.environment if word in _STRENGTH_FOR}
    if degrees > sheet.need("max_temperature"):
        needs.add("heat")
    if not needs or degrees > _HOTTEST_SEAL:
        return
    felt = sheet.unit.replace(seal="")  # Nomex runs as fast as felt
    offered = [
        f"{seal.name} (to {format_quantity(most, 'rpm')})"
        for seal in _SPECIAL_SEALS
        if needs <= seal.strengths and (most := felt.number(seal.speed) or 0) >= sheet.rpm
    ]
    if offered:
        message = (
            f"Made to order in this size, for this duty and speed: {', '.join(offered)}. "
            "No suffix is at hand, so name the seal in a note on the order."
        )
        if "heat" in needs:
            message += " Heat also needs another grease and other changes; ask the maker."
        sheet.report("note", "special-seals", message, sheet.cite("Tables 9 and 10"))


def assess(sheet: Worksheet) -> None:
    _advise_on_seals(sheet)
    _advise_on_lock(sheet)
    advise_on_speed(sheet)
    check_thrust(sheet)
    load = equivalent_load(sheet)
    _check_load_cap(sheet, load)
    sheet.rate(load)
