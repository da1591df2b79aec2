"""Sealmaster Gold Line: codes, tables against each other, and the ball bearing life method."""

from fractions import Fraction
from itertools import pairwise

import pytest

from configurator import check, life
from configurator.checking.checker import identify
from configurator.rating.methods.sealmaster_ball import thrust_factors

from support import read_tsv, rules_of, standard_units

# Table 16: series, pitch diameter, balls and their diameter.
GEOMETRY = [
    ("2-012", 1.345, 9, 9 / 32),
    ("2-015", 1.544, 10, 9 / 32),
    ("2-13", 1.812, 9, 3 / 8),
    ("2-17", 2.115, 9, 7 / 16),
    ("2-19", 2.362, 9, 1 / 2),
    ("2-111", 2.596, 10, 1 / 2),
    ("2-115", 2.763, 10, 1 / 2),
    ("2-23", 3.051, 10, 9 / 16),
    ("2-27", 3.356, 10, 5 / 8),
    ("2-211", 3.846, 10, 11 / 16),
    ("2-215", 4.045, 11, 11 / 16),
    ("2-33", 4.362, 11, 3 / 4),
    ("2-37", 4.627, 11, 25 / 32),
    ("2-38", 4.922, 10, 7 / 8),
    ("2-43", 5.808, 10, 17 / 16),
    ("3-47", 7.087, 10, 5 / 4),
]
SERIES = [row[0] for row in GEOMETRY]


def unit_of(code):
    return identify(code, "gold-line")[1]


def rate(code, radial, thrust=0, rpm=1000, **duty):
    return life(code, "gold-line", radial=f"{radial}lbf", thrust=f"{thrust}lbf", rpm=rpm, **duty)


def message_of(result, rule):
    return next((f.message for f in result.findings if f.rule == rule), "")


@pytest.mark.parametrize(
    ("text", "code", "bore", "rating"),
    [
        ("np39ct", "NP-39TC", 2.4375, 11789),
        ("MP-39", "MP-39", 2.4375, 13971),
        ("NP 20 R", "NP-20R", 1.25, 4381),
        ("NP-20", "NP-20", 1.25, 5782),
        ("SF-32TR", "SF-32RT", 2, 7889),
        ("SF-32", "SF-32", 2, 9752),
        ("MP-23", "MP-23", 1.4375, 7340),
        ("MP-24", "MP-24", 1.5, 7901),
        ("MP-305", "MP-305", 25 / 25.4, 4381),
        ("ER-209", "ER-209", 45 / 25.4, 7901),
        ("Sealmaster 5308", "5308", 40 / 25.4, 7901),
    ],
)
def test_code_gives_its_bore_and_insert_rating(text, code, bore, rating):
    verdict, unit = identify(text)
    assert (verdict.status, verdict.code) == ("valid", code)
    assert (verdict.bore_in, unit["rating"]) == (pytest.approx(bore), rating)


@pytest.mark.parametrize(
    ("text", "status", "rule", "suggestion"),
    [
        ("NP-47", "invalid", "gold-line.housing-band", "MP-47"),
        ("NP-46", "invalid", "gold-line.beyond-bands", None),
        ("NP-215", "invalid", "gold-line.beyond-bands", None),
        ("FB-26", "invalid", "gold-line.beyond-bands", None),
        ("SF-46", "unconfirmed", "gold-line.between-bands", None),
        ("NP-208", "unconfirmed", "gold-line.between-bands", None),
        ("MSFT-27", "invalid", "gold-line.housing-band", "MSF-27"),
        ("NP-305", "invalid", "gold-line.size", "NP-205"),
        ("MP-205", "invalid", "gold-line.size", "MP-305"),
        ("NP-33", "invalid", "gold-line.size", None),
        ("Sealmaster NP-115", "invalid", "gold-line.size", None),
        ("SF-47T", "invalid", "gold-line.skwezloc-size", "SF-47"),
        ("RB-20", "invalid", "gold-line.cartridge-size", "RB-20R"),
        ("NP-23TMC", "unconfirmed", "code.tail", "NP-23T"),
    ],
)
def test_half_right_code(text, status, rule, suggestion):
    verdict = check(text)
    assert (verdict.status, verdict.line) == (status, "gold-line")
    assert rule in rules_of(verdict)
    assert suggestion is None or verdict.suggestions[0] == suggestion


@pytest.mark.parametrize(
    "text",
    ["22215 CK", "UCP205-16", "FBSC100", "FCE106", "PU339", "SB205", "TB-100", "NP-7", "2-1/2"],
)
def test_other_makers_codes_stay_unknown(text):
    assert check(text).status == "unknown"


@pytest.mark.parametrize(
    ("text", "line", "other"),
    [
        ("SC-8", "rex", "gold-line"),
        ("Sealmaster SC-8", "gold-line", "rex"),
        ("FB-207T", "gold-line", "pt-select"),
        ("FB-207-T", "pt-select", "gold-line"),
        ("Sealmaster FB-207-T", "gold-line", "pt-select"),
    ],
)
def test_a_shared_code_goes_by_brand_or_spelling_and_names_the_other(text, line, other):
    verdict = check(text)
    assert (verdict.status, verdict.line) == ("valid", line)
    assert [reading.line for reading in verdict.other_readings] == [other]


def test_sizes_spell_their_bores():
    for unit in standard_units("gold-line"):
        if unit["size"] and int(unit["size"]) < 200:
            assert unit.bore_in == int(unit["size"]) / 16
        elif number := unit["size"] or unit["number"].removeprefix("5"):
            if number.isdecimal():
                assert unit.bore_in == pytest.approx(int(number[1:]) * 5 / 25.4)
            else:  # 2-115 is one inch and fifteen sixteenths
                digits = number.partition("-")[2]
                assert unit.bore_in == int(digits[0]) + Fraction(int(digits[1:] or 0), 16)


def test_spare_inserts_match_their_units():
    for unit in standard_units("gold-line"):
        for spare in unit.catalog.spec.spares:
            wanted = "D" in (spare.code or ""), unit["lock"] == "double-set-screw"
            if spare.code and unit["insert_number"] and wanted[0] == wanted[1]:
                verdict, insert = identify(unit.render(spare.code), "gold-line")
                assert verdict.status == "valid", unit.code
                for fact in ("shaft", "series", "lock", "seal_type"):
                    assert insert[fact] == unit[fact], unit.code


@pytest.mark.parametrize(("series", "pitch", "balls", "ball"), GEOMETRY)
def test_tables_agree_with_the_geometry(series, pitch, balls, ball):
    unit, ratio = unit_of(series), ball / pitch
    assert unit["outer_frequency"] + unit["inner_frequency"] == pytest.approx(balls, abs=0.01)
    assert unit["outer_frequency"] == pytest.approx(balls * (1 - ratio) / 2, rel=0.005)
    assert unit["cage_frequency"] == pytest.approx((1 - ratio) / 2, rel=0.01)
    assert unit["roller_frequency"] == pytest.approx((1 - ratio**2) / (2 * ratio), rel=0.005)
    assert unit.number("axial_load_factor") == pytest.approx(balls * ball**2, rel=0.03)


@pytest.mark.parametrize("series", SERIES)
def test_load_cap_is_the_load_for_about_90_million_revolutions(series):
    unit = unit_of(series)
    share = 0.213 if series in ("2-37", "3-47") else 90 ** (-1 / 3)
    assert unit["long_life_load_cap"] == pytest.approx(share * unit["rating"], rel=0.002)
    assert unit["load_cap"] < (unit["thrust_rating"] or unit["static_rating"])


@pytest.mark.parametrize("suffix", ["", "D", "C"])
def test_speed_limits_fall_with_size(suffix):
    speeds = list(filter(None, (unit_of(series + suffix)["max_rpm"] for series in SERIES)))
    assert len(speeds) >= 15
    assert all(small > large for small, large in pairwise(speeds))


def test_printed_load_table():
    cells = [c for c in read_tsv("rating-cells.tsv") if c["line"] == "gold-line"]
    cells = [cell for cell in cells if cell["agrees"] == "yes"]
    assert len(cells) == 896
    for cell in cells:
        result = rate(cell["size"], cell["printed_lbf"], rpm=cell["rpm"], fit="press")
        assert result.life_hours == pytest.approx(float(cell["life_h"]), rel=0.04), cell
        assert "life.load-limit" not in rules_of(result), cell


@pytest.mark.parametrize(
    ("duty", "hours"),
    [
        ({"fit": "press"}, 12430),
        ({}, 5668),
        ({"shock": "light"}, 5668 * 0.5),
        ({"shock": "moderate"}, 1700),  # the catalog prints 2,830, with the light shock factor
        ({"reliability": 99}, 5668 * 0.21),
        ({"reliability": 50}, 5668 * 5),
    ],
)
def test_example_1(duty, hours):
    result = rate("NP-39", 1300, temperature="125F", **duty)
    assert (result.life_hours, result.ok) == (pytest.approx(hours, rel=0.001), True)


def test_example_2():
    result = rate("NP-39", 500, 1000)
    assert (result.equivalent_load_lbf, result.life_hours) == pytest.approx((1657, 2735), rel=0.001)
    assert result.ok


@pytest.mark.parametrize(("fit", "hours"), [("press", 86598), ("slip", 39489)])
def test_case_6(fit, hours):
    result = rate("NP-20R", 278.4, rpm=750, fit=fit, hours=36000)
    assert (result.life_hours, result.ok) == (pytest.approx(hours, rel=0.001), True)


@pytest.mark.parametrize(
    ("relative", "factors"),
    [(1, (0.19, 2.3)), (99.91, (0.26, 1.71)), (400.2, (0.36, 1.23)), (5000, (0.44, 1))],
)
def test_table_3_is_interpolated(relative, factors):
    assert thrust_factors(relative) == pytest.approx(factors)


def test_light_thrust_adds_nothing():
    assert rate("NP-39", 1300, 200).equivalent_load_lbf == 1300


@pytest.mark.parametrize("code", ["NP-8", "NP-39", "MP-79"])
def test_more_load_is_never_better(code):
    """The fine steps straddle e, where the catalog's two formulas do not quite meet."""
    factor = unit_of(code).number("axial_load_factor")
    shares = [0.1, 0.5, *(1 + step / 500 for step in range(-10, 11)), 2, 9]
    for relative, e in [(24.92, 0.19), (99.91, 0.26), (300.15, 0.34), (749.65, 0.42)]:
        thrust = relative * factor
        for results in (
            [rate(code, share * thrust / e, thrust, hours=9000) for share in shares],
            [rate(code, thrust / e, share * thrust, hours=9000) for share in shares],
        ):
            for lighter, heavier in pairwise(results):
                assert heavier.life_hours <= lighter.life_hours
                assert heavier.ok <= lighter.ok


@pytest.mark.parametrize(
    ("code", "most", "duty"),
    [
        ("NP-39", 2631, {"fit": "press"}),
        ("NP-39", 2023, {}),
        ("NP-12", 619, {"fit": "press", "hours": 5000}),
        ("NP-12", 583, {"fit": "press", "hours": 10000}),
    ],
)
def test_load_is_capped_at_low_speed(code, most, duty):
    assert rate(code, most, rpm=50, **duty).ok
    over = rate(code, most + 1, rpm=50, **duty)
    assert (over.ok, rules_of(over)) == (False, ["life.load-limit"])
    assert over.life_hours > 10000


@pytest.mark.parametrize(
    ("code", "most"),
    [("NP-39", 3000), ("NP-39T", 4100), ("NPD-39", 4100), ("NP-39TC", 2550), ("MP-79", 1375)],
)
def test_speed_limit_follows_seal_and_lock(code, most):
    at, over = rate(code, 100, rpm=most), rate(code, 100, rpm=most + 1)
    assert at.ok
    assert "life.high-speed" in rules_of(at)
    assert not over.ok
    assert "life.speed" in rules_of(over)
    assert over.life_hours


@pytest.mark.parametrize(
    ("code", "radial", "duty", "rule", "has_life"),
    [
        ("NP-39", 500, {"shock": "heavy"}, "life.shock", False),
        ("NP-39", 0, {"thrust": 500}, "life.pure-thrust", False),
        ("NP-39", 500, {"temperature": "201F"}, "life.temperature", True),
        ("NP-39", 500, {"environment": "wet"}, "life.seal", True),
        ("EMP-39", 500, {"thrust": 50}, "life.expansion-thrust", True),
    ],
)
def test_duty_that_fails(code, radial, duty, rule, has_life):
    result = rate(code, radial, **duty)
    assert (result.ok, result.life_hours is not None) == (False, has_life)
    assert rule in rules_of(result)


@pytest.mark.parametrize(
    ("code", "thrust", "rule"),
    [("NP-39T", 100, "life.thrust-collar"), ("NP-39", 500, "life.thrust-range")],
)
def test_thrust_cautions(code, thrust, rule):
    result = rate(code, 200, thrust)
    assert (result.ok, rules_of(result)) == (True, [rule])


@pytest.mark.parametrize(
    ("code", "duty", "seals"),
    [
        ("NP-39C", {"environment": "washdown", "rpm": 600}, "ProGard (to 650 rpm), HeatGard (to"),
        ("NP-16C", {"environment": "abrasive", "rpm": 500}, ": SafeGard (to 550 rpm)."),
        ("NP-39C", {"temperature": "300F", "rpm": 2800}, ": Nomex (to 3,000 rpm)."),
        ("NP-16", {"temperature": "300F", "environment": "wet", "rpm": 2000}, ": HeatGard Ultra"),
    ],
)
def test_special_seals_are_order_notes(code, duty, seals):
    assert seals in message_of(rate(code, 100, **duty), "life.special-seals")


@pytest.mark.parametrize(
    "duty", [{}, {"environment": "washdown", "rpm": 700}, {"temperature": "401F"}]
)
def test_no_special_seal_is_named_unless_it_is_needed_and_suits(duty):
    assert "life.special-seals" not in rules_of(rate("NP-39C", 100, **duty))
