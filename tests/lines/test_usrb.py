"""Sealmaster USRB: codes, life, and cross-checks of the transcribed tables."""

from collections import defaultdict
from itertools import pairwise
from math import sqrt

import pytest

from configurator import check, life
from configurator.catalog.vocabulary import MOUNTING
from configurator.checking.checker import identify

from support import read_tsv, rules_of, standard_units

UNITS = standard_units("usrb")
FELT = [unit for unit in UNITS if not unit["seal"]]
BY_BORE = {str(unit["shaft"]).removesuffix(" in"): unit.code for unit in FELT}


def unit_of(code):
    return identify(code)[1]


def duty(code, radial, thrust=0, rpm=500, **more):
    return life(code, radial=f"{radial}lbf", thrust=f"{thrust}lbf", rpm=rpm, **more)


def l10(rating, load, rpm=500):
    return (rating / load) ** (10 / 3) * 16_667 / rpm


def errors(result):
    return [finding.rule for finding in result.findings if finding.severity == "error"]


def test_the_valid_codes_are_the_printed_ones_with_either_seal():
    printed = {row["code"] for row in read_tsv("printed/usrb.tsv")}
    assert {unit.code for unit in UNITS if unit.availability == "listed"} == printed
    felt = {code.removesuffix("-C") for code in printed}
    assert {unit.code for unit in UNITS} == felt | {f"{code}-C" for code in felt}


def test_every_code_reads_without_its_hyphens():
    assert [u.code for u in UNITS if check(u.code.replace("-", "")).code != u.code] == []


@pytest.mark.parametrize(
    ("typed", "status", "rule", "first"),
    [
        ("USRB-207-C", "incomplete", "series-missing", "USRB5000-207-C"),
        ("USRB507", "incomplete", "series-missing", "USRB5532-507"),
        ("Sealmaster USFC207", "incomplete", "series-missing", "USFC5000-207"),
        ("USRB5534A", "incomplete", "bore-missing", "USRB5534A-515"),
        ("USRB5500A-800", "incomplete", "split-family", "USRB5544A-800"),
        ("USRB5207", "invalid", "series", "USRB5000-207"),
        ("USRB500A-207", "invalid", "series", "USRB5000A-207"),
        ("USRB50000-207", "invalid", "series", "USRB5000-207"),
        ("USRB6000-207", "invalid", "series", "USRB5000-207"),
        ("USRB5000-507", "invalid", "split-housing", "USRB5532-507"),
        ("USRB5533-507", "invalid", "split-housing", "USRB5532-507"),
        ("USRB5536A-615", "invalid", "split-housing", "USRB5538A-615"),
        ("USRB5532-207", "invalid", "split-bore", "USRB5000-207"),
        ("USRBF5534-515", "invalid", "split-style", "USRB5534-515"),
        ("USI5532-507", "invalid", "split-style", "USI5000-507"),
        ("USRB5509-207", "invalid", "later-edition-bore", "USRB5000-207"),
        ("USRB5000-209", "invalid", "bore", "USRB5000-208"),
        ("USRB5000E-209", "invalid", "bore", "USRB5000-208"),
        ("USRB5000-60mm", "invalid", "bore", "USRB5000-207"),
        ("USRB5000-408-C", "invalid", "four-bolts-only", "USRBF5000-408-C"),
        ("USRBF5000-115", "invalid", "housing-size", "USRB5000-115"),
        ("USFBE5000-107", "invalid", "housing-size", "USFB5000-107"),
        ("USF3B5000-207", "invalid", "housing-size", "USFB5000-207"),
        ("USF3B5000A-107", "invalid", "three-bolt-mount", "USF3B5000-107"),
        ("USI5000-800", "invalid", "collar-size", "USI5000A-800"),
        ("USRB5000A-415", "unconfirmed", "printed-without-f", "USRBF5000A-415"),
        ("USRBF5000-500", "unconfirmed", "rated-only-bore", "USRBF5000A-500"),
        ("USFC5000EA-207", "unconfirmed", "expansion-mark", "USFC5000A-207"),
        ("USRBF5517A-215", "unconfirmed", "later-edition", "USRBF5000A-215"),
        ("USRB5522-315", "unconfirmed", "later-edition", "USRB5000-315"),
    ],
)
def test_half_right_code(typed, status, rule, first):
    verdict = check(typed)
    assert (verdict.line, verdict.status, verdict.suggestions[0]) == ("usrb", status, first)
    assert f"usrb.{rule}" in rules_of(verdict)


@pytest.mark.parametrize(
    "typed", ["22215 CK", "UCP205-16", "P4B5 USAF207", "USFC207", "USFCE 207-20", "USING 207"]
)
def test_other_makers_codes_stay_unknown(typed):
    assert check(typed).status == "unknown"


def test_a_letter_out_of_place_is_named():
    verdict = check("USRB5000F-207")
    assert (verdict.status, verdict.bore_in) == ("invalid", 2.4375)
    assert "5000F" in verdict.findings[0].message


def test_every_unit_has_an_unconfirmed_expansion_twin():
    for unit in FELT:
        verdict = check(unit.replace(floating="E").code)
        assert (verdict.status, verdict.bore_in) == ("unconfirmed", unit.bore_in)


def test_selection_chart():
    cells = [c for c in read_tsv("rating-cells.tsv") if (c["line"], c["agrees"]) == ("usrb", "yes")]
    assert len(cells) > 700
    for cell in cells:
        result = duty(BY_BORE[cell["bore"]], cell["printed_lbf"], rpm=cell["rpm"], fit="press")
        assert result.life_hours == pytest.approx(float(cell["life_h"]), rel=0.04), cell
        assert "life.heavy-load" not in rules_of(result)


@pytest.mark.parametrize(
    ("thrust", "load"),
    [(0, 4000), (1240, 4000 + 2.2 * 1240), (1241, 0.67 * 4000 + 3.3 * 1241), (3999, 15_876.7)],
)
def test_x_and_y_change_at_e_and_a_slip_fit_costs_nothing(thrust, load):
    result = duty("USRB5000-207", 4000, thrust)
    assert result.ok
    assert result.equivalent_load_lbf == pytest.approx(load)
    assert result.life_hours == pytest.approx(l10(44_691, load), rel=1e-4)


@pytest.mark.parametrize(("shock", "factor"), [("light", 0.5), ("moderate", 0.3)])
def test_shock_multiplies_the_life(shock, factor):
    result = duty("USRB5000-207", 4000, shock=shock)
    assert result.life_hours == pytest.approx(factor * l10(44_691, 4000), rel=1e-4)


@pytest.mark.parametrize(
    ("code", "given", "rule"),
    [
        ("USRB5000-207", {"radial": 4000, "shock": "heavy"}, "life.shock"),
        ("USRB5000-207", {"radial": 1000, "thrust": 1000}, "life.thrust-ratio"),
        ("USRB5000-207", {"radial": 0, "thrust": 100}, "life.thrust-ratio"),
        ("USRB5509-107", {"radial": 1000}, "life.unrated"),
    ],
)
def test_no_life_outside_the_method(code, given, rule):
    result = duty(code, **given)
    assert (result.ok, result.life_hours) == (False, None)
    assert "consult the maker" in next(f.message for f in result.findings if f.rule == rule)


@pytest.mark.parametrize(
    ("code", "name", "within", "beyond", "rule"),
    [
        ("USRB5000A-207", "thrust", 1489, 1490, "life.adapter-thrust"),  # 44,691 / 30
        ("USRB5536A-607", "thrust", 10_807, 10_808, "life.adapter-thrust"),  # the lower rating
        ("USRB5000-207", "rpm", 3250, 3251, "life.speed"),
        ("USRB5000-207-C", "rpm", 1750, 1751, "life.speed"),
        ("USRB5544A-800", "rpm", 1100, 1500, "life.speed"),  # a column of the selection chart
        ("USRB5000-207", "radial", 59_535, 59_536, "life.static-load"),
        ("USRB5000-207", "temperature", "200F", "201F", "life.temperature"),
        ("USRB5000-207", "environment", "dust", "wet", "life.seal"),
    ],
)
def test_a_limit_fails_the_check_but_leaves_the_life(code, name, within, beyond, rule):
    assert duty(code, **{"radial": 12_000, name: within}).ok
    result = duty(code, **{"radial": 12_000, name: beyond})
    assert errors(result) == [rule]
    assert result.life_hours > 0


def test_an_expansion_unit_takes_no_thrust():
    assert "life.expansion-thrust" in errors(duty("USRB5000E-207", 4000, 100))
    assert "life.expansion-thrust" not in errors(duty("USRB5000E-207", 4000))


def test_the_lower_of_two_ratings_is_used_and_named():
    result = duty("USRB5538-700", 30_000)
    assert result.life_hours == pytest.approx(l10(324_229, 30_000), rel=1e-4)
    (finding,) = result.findings
    assert "334,229" in finding.message
    assert "324,229" in finding.message


@pytest.mark.parametrize(
    ("given", "rules"),
    [
        ({"radial": 4400, "rpm": 3250}, []),
        ({"radial": 9000, "rpm": 500}, []),
        ({"radial": 9000, "rpm": 3000}, ["life.speed-at-load"]),
        ({"radial": 21_000, "rpm": 10}, ["life.heavy-load"]),
        ({"radial": 1000, "vertical": True}, ["life.vertical"]),
    ],
)
def test_cautions_do_not_fail_the_check(given, rules):
    result = duty("USRB5000-207", **given)
    assert (result.ok, rules_of(result)) == (True, rules)


def test_figures_rise_and_speeds_fall_with_the_bore():
    rising = [*MOUNTING, "length", "base_length", "overall_height", "rating", "static_rating"]
    rising += ["grease_charge", "screw_torque", "shaft_tolerance"]
    families = defaultdict(list)
    for unit in sorted(UNITS, key=lambda unit: unit.bore_in):
        families[unit["housing"], unit["adapter"], unit["seal"]].append(unit)
    falls = set()
    for units in families.values():
        for fact, sign in [*((fact, 1) for fact in rising), ("max_rpm", -1)]:
            for small, large in pairwise(unit for unit in units if unit[fact] is not None):
                if sign * (large.number(fact) - small.number(fact)) < 0:
                    falls.add((large["series"], fact))
    assert falls == {("5538", "cross_spacing")}  # 4-1/2 after 4-5/8, on both mounts' pages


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
        ("USRBE5000-215", {"centre_height": None, "spacing_min": None, "bolts": 2}),
        ("USFCE5000A-300", {"bolt_circle": None, "pilot_diameter": None}),
        ("USF3B5000-107", {"bolt_circle": None, "bolts": 3}),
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
    assert {name: unit_of(code).number(name) for name in facts} == pytest.approx(facts)


def test_both_mounts_share_a_housing():
    for unit in (unit for unit in FELT if not unit["adapter"]):
        twin = unit.replace(adapter="A")
        assert [twin[fact] for fact in MOUNTING] == [unit[fact] for fact in MOUNTING]


def test_defect_frequencies_come_from_a_whole_number_of_rollers():
    for code in BY_BORE.values():
        unit = unit_of(code)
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
        assert (unit["cap_bolt_torque"] is not None) == (unit["series"] != "5000")
        assert (unit["pattern"] == "type-e") == unit["housing"].endswith("E")
