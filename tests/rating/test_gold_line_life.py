"""The Gold Line life method against the catalog's load table and worked examples."""

from itertools import pairwise

import pytest

from configurator import life
from configurator.rating.methods.sealmaster_ball import ball_thrust_factors

from sample_units import unit_of
from support import read_tsv, rules_of


def rate(code, radial, thrust=0, rpm=1000, **duty):
    return life(code, "gold-line", radial=f"{radial}lbf", thrust=f"{thrust}lbf", rpm=rpm, **duty)


def message_of(result, rule):
    return next((f.message for f in result.findings if f.rule == rule), "")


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
    assert ball_thrust_factors(relative) == pytest.approx(factors)


def test_light_thrust_adds_nothing():
    assert rate("NP-39", 1300, 200).equivalent_load_lbf == 1300


@pytest.mark.parametrize("code", ["NP-8", "NP-39", "MP-79"])
def test_more_load_is_never_better(code):
    """The fine steps straddle e, where the catalog's two formulas do not quite meet."""
    factor = unit_of(code, "gold-line").number("axial_load_factor")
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
    [("NP-39T", 101, "life.thrust-collar"), ("NP-39", 500, "life.thrust-range")],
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
