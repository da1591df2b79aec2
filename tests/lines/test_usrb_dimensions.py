"""USRB's dimensions and other tables, checked against geometry and one another."""

from collections import defaultdict
from itertools import pairwise
from math import sqrt

import pytest

from configurator.catalog.facts import MOUNTING

from sample_units import unit_of, usrb_code_by_bore, usrb_felt_units
from support import standard_units

UNITS = standard_units("usrb")
FELT = usrb_felt_units()
BY_BORE = usrb_code_by_bore()


def test_figures_rise_and_speeds_fall_with_the_bore():
    rising = [*MOUNTING, "length", "base_length", "overall_height", "rating", "static_rating"]
    rising += ["grease_charge", "screw_torque", "shaft_tolerance"]
    families = defaultdict(list)
    for unit in sorted(UNITS, key=lambda unit: unit.bore_in):
        is_later = bool(unit["later_size"])
        families[unit["housing"], is_later, unit["adapter"], unit["seal"]].append(unit)
    falls = set()
    for units in families.values():
        for fact, sign in [*((fact, 1) for fact in rising), ("max_rpm", -1)]:
            for small, large in pairwise(unit for unit in units if unit[fact] is not None):
                if sign * (large.number(fact) - small.number(fact)) < 0:
                    falls.add((large["series"], fact))
    # 5538 has 4-1/2 after 4-5/8 on both mounts' pages. 5522 has four bolts, after two larger ones.
    assert falls == {("5538", "cross_spacing"), ("5522", "bolt_size")}


def test_housing_geometry():
    for unit in FELT:
        if unit["bolt_square"]:
            assert unit["bolt_circle"] == pytest.approx(unit["bolt_square"] * sqrt(2), abs=0.02)
            assert unit["bolt_square"] + unit["bolt_size"] < unit["flange_width"]
        if unit["pilot_diameter"]:
            assert unit["pilot_diameter"] < unit["bolt_circle"] - unit["bolt_size"]
            assert unit["bolt_circle"] + unit["bolt_size"] < unit["flange_diameter"]
        if unit["centre_height"]:
            assert unit["spacing_min"] < unit["spacing_max"] < unit["base_length"]
        if unit["centre_height"] and not unit["later_size"]:
            assert unit["overall_height"] == pytest.approx(2 * unit["centre_height"], rel=0.08)
        if unit["collar_diameter"]:
            assert unit.bore_in < unit["collar_diameter"]


@pytest.mark.parametrize(
    ("code", "facts"),
    [
        # Merged cells, which filling down would take from the size below.
        ("USRB5000-115", {"centre_height": 2.25, "spacing_min": 5.9375, "spacing_max": 6.5625}),
        ("USRB5000-106", {"centre_height": 1.875, "bolt_size": 0.5}),
        ("USRB5544A-708", {"centre_height": 9.5, "cross_spacing": 5.25, "bolts": 4}),
        # Lost or misprinted on one mount's page, and taken from the other's.
        ("USFC5000-215", {"bolt_circle": 7.5, "pilot_diameter": 6.375, "bolt_size": 0.625}),
        ("USFBE5000A-215", {"bolt_square": 6, "bolt_size": 0.75}),
        ("USFBE5000A-115", {"bolt_square": 4.375, "bolt_size": 0.5}),
        ("USI5000A-407", {"length": 6 + 27 / 64, "outside_diameter": 7.874}),
        # Lost on both.
        ("USRBE5000-215", {"centre_height": 3.125, "bolt_size": None, "bolts": 2}),
        ("USFCE5000A-300", {"bolt_circle": None, "pilot_diameter": None}),
        ("USF3B5000-103", {"bolt_circle": None, "bolts": 3}),
        ("USF3B5000-107", {"bolt_circle": 5, "bolt_size": None}),
        ("USI5000-307", {"outside_diameter": None}),
        # Where a footprint departs from its namesakes in other lines.
        ("USRBE5000-315", {"centre_height": 4.125, "bolts": 2}),
        ("USRBF5000-315", {"centre_height": 4.25, "bolts": 4}),
        ("USFBE5000-315", {"bolt_square": 7 + 19 / 32}),
        ("USFCE5000-115", {"bolt_size": 0.375}),
        ("USFC5000-115", {"bolt_size": 0.4375}),
        # Table 7, by mount.
        ("USRB5000E-207", {"axial_float": 1 / 4}),
        ("USRB5000AE-207", {"axial_float": 7 / 32}),
        ("USRB5000-207", {"axial_float": None}),
    ],
)
def test_dimensions(code, facts):
    assert {name: unit_of(code, "usrb").number(name) for name in facts} == pytest.approx(facts)


def test_both_mounts_share_a_housing():
    for unit in (unit for unit in FELT if not unit["adapter"]):
        twin = unit.replace(adapter="A")
        assert [twin[fact] for fact in MOUNTING] == [unit[fact] for fact in MOUNTING]


def test_defect_frequencies_come_from_a_whole_number_of_rollers():
    for code in BY_BORE.values():
        unit = unit_of(code, "usrb")
        outer, inner, cage = (unit[f"{part}_frequency"] for part in ("outer", "inner", "cage"))
        rollers = round(outer + inner)
        assert outer + inner == pytest.approx(rollers, abs=0.01)
        assert cage == pytest.approx(outer / rollers, abs=0.004)
        # The cage gives roller diameter over pitch diameter, and that gives the spin.
        ratio = 1 - 2 * outer / rollers
        assert unit["roller_frequency"] == pytest.approx((1 - ratio**2) / ratio, rel=0.04)


def test_every_unit_has_its_maintenance_facts():
    for unit in UNITS:
        torque = "adapter_screw_torque" if unit["adapter"] else "screw_torque"
        needed = ("kind", "lock", "shaft_tolerance", torque, "tightening", "grease_charge")
        assert [fact for fact in needed if unit[fact] is None] == [], unit.code
        is_split_in_this_edition = unit["series"] != "5000" and not unit["later_size"]
        assert (unit["cap_bolt_torque"] is not None) == is_split_in_this_edition
        assert (unit["pattern"] == "type-e") == unit["housing"].endswith("E")
