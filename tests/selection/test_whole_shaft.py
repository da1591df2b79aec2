"""The shaft as part of the load: its weight, shock, growth, whirl and sag, and advice on it."""

import math
import re

import pytest

from configurator import InputError, check_duty, life_curve, select
from configurator.messages import Style, render

from plain_shafts import found, mid_span_sag, per_inch

BLOCK = {"housing": "pillow-block", "hours": 40_000}
FAN = BLOCK | {"rpm": 1200, "span": "60in", "loads": ["weight, weight=2200lbf, at=30in"]}
HOT = BLOCK | {"rpm": 300, "span": "96in", "loads": ["weight, weight=900lbf, at=48in"]}


def test_the_weight_of_a_thick_body_fails_a_unit_that_carries_the_rotor():
    keys = {"rpm": 1180, "hours": 100_000, "thrust": "300lbf", "span": "96in", "shaft_diameter": 8}
    keys["loads"] = ["weight, weight=2200lbf, at=48in"]
    weight = 92.5 * per_inch(8) + 3.5 * per_inch(1.75)
    result, weightless = (
        check_duty("RPB-112-2", **keys, no_shaft_weight=off).calculation for off in (False, True)
    )
    assert (result.shaft.weight_lbf, weightless.shaft.weight_lbf) == (pytest.approx(weight), 0)
    assert [each.radial_lbf for each in result.pair] == pytest.approx([1100 + weight / 2] * 2)
    assert result.life_hours < 100_000 < weightless.life_hours
    assert select(**keys, line="rpb").bearing_loads_lbf == pytest.approx((1100, 1100))


def test_each_candidate_carries_the_shaft_of_its_own_bore():
    candidates = select(**HOT, limit=0).candidates
    assert len({each.bore_in for each in candidates}) > 2
    for each in candidates:
        weight = 96 * per_inch(each.bore_in)
        assert each.shaft.weight_lbf == pytest.approx(weight)
        assert [unit.radial_lbf for unit in each.pair] == pytest.approx([450 + weight / 2] * 2)
        assert each.shaft.deflection_in == pytest.approx(mid_span_sag(900, 96, each.bore_in))


def test_a_running_temperature_makes_one_unit_float_or_warns_how_much():
    answer = select(**HOT, temperature="190F", limit=0)
    assert answer.shaft_growth_in == pytest.approx(120 * 8 * 0.000076)
    roles = set()
    for each in answer.candidates:
        floats = "floating" in [unit.role for unit in each.pair]
        warned = any("0.073 in" in one.message for one in found(each, "no-floating"))
        assert floats != warned
        roles.add(floats)
    assert roles == {True, False}
    assert "floating" in [unit.role for unit in answer.candidates[0].pair]


def test_a_given_rise_takes_the_place_of_the_running_temperature():
    level = select(**HOT, line="rex", temperature="190F", temperature_rise="0F")
    assert (level.shaft_growth_in, found(level, "growth")) == (0, [])
    assert select(**HOT, line="rex", temperature="70F").shaft_growth_in == 0
    cold = select(**HOT, line="rex", temperature="10F")
    assert cold.shaft_growth_in == pytest.approx(60 * 8 * 0.000076)


def test_a_shaft_that_we_choose_is_clear_of_its_critical_speed():
    answer = select(**FAN, limit=0)
    shaft = answer.candidates[0].shaft
    assert shaft.governed_by == "critical-speed"
    critical = 187.7 / math.sqrt(mid_span_sag(2200, 60, shaft.required_diameter_in, 17 / 35))
    assert 0.75 * critical == pytest.approx(1200, rel=0.005)
    assert shaft.min_diameter_in < 3
    assert all(0.75 * each.shaft.critical_speed_rpm >= 1200 for each in answer.candidates)


def test_a_thicker_body_is_chosen_when_no_bore_will_do():
    keys = FAN | {"max_bore": 3}
    answer = select(**keys)
    first = answer.candidates[0]
    assert (first.bore_in <= 3, first.shaft.body_diameter_in) == (True, 5)
    assert 0.75 * first.shaft.critical_speed_rpm >= 1200
    assert [each.severity for each in found(answer, "stepped-shaft")] == ["warning"]
    assert select(**keys, shaft_diameter=5).candidates == answer.candidates
    checked = check_duty(first.code, keys)
    assert (checked.ok, checked.calculation.pair) == (True, first.pair)
    assert found(checked, "stepped-shaft")
    assert life_curve(first.code, keys).duty_point.life_hours == first.life_hours


def test_a_unit_on_an_existing_shaft_that_whirls_gets_a_warning():
    result = check_duty("ZA-2215", FAN)
    assert (result.ok, found(result, "critical-speed")[0].severity) == (True, "warning")


@pytest.mark.parametrize("keys", [{"bore": "2-7/16"}, {"shaft_diameter": 3}])
def test_a_thin_shaft_gets_one_diameter_and_advice_that_works(keys):
    answer = select(**FAN, **keys)
    text = " ".join(each.message for each in answer.findings if each.severity == "warning")
    assert re.findall(r"needs? ([\d.]+) in", text)[0] == "4.83"
    assert text.count("to stay clear") == 1
    assert not answer.candidates[0].shaft.thick_enough
    advice = re.findall(r"a (bore|body) of ([\d/-]+) in", text)
    assert len(advice) == (2 if "bore" in keys else 1)
    for part, size in advice:
        mended = select(**FAN, **keys | {"bore" if part == "bore" else "shaft_diameter": size})
        assert mended.candidates[0].shaft.thick_enough


def test_sag_sets_the_diameter_of_a_long_slow_shaft_and_is_only_a_warning():
    shaft = select(**HOT, line="rex").candidates[0].shaft
    assert shaft.governed_by == "sag"
    assert mid_span_sag(900, 96, shaft.required_diameter_in) == pytest.approx(0.08, rel=1e-5)
    thin = select(**HOT, line="rex", max_bore=3.5)
    assert [each.severity for each in found(thin.candidates[0], "sag")] == ["warning"]
    assert "a body of 3-3/4 in" in found(thin, "stepped-shaft")[0].message


def test_a_limit_on_the_deflection():
    keys = HOT | {"line": "rex", "max_deflection": "0.02in"}
    candidates = select(**keys, limit=0).candidates
    assert max(each.shaft.deflection_in for each in candidates) <= 0.02
    assert candidates[0].shaft.governed_by == "deflection"
    refused = select(**keys, bore="2-15/16")
    assert "max_deflection" in [each.key for each in refused.conflict]
    changes = [dict(each.set) for each in refused.changes if each.set]
    assert {"bore", "shaft_diameter", "max_deflection"} <= {key for each in changes for key in each}
    assert all(select(**keys | {"bore": "2-15/16"} | each).candidates for each in changes)
    with pytest.raises(InputError, match="max_deflection"):
        select(radial="100lbf", rpm=100, max_deflection="0.02in")


def test_a_very_slim_seat_is_avoided_or_warned_of():
    keys = HOT | {"line": "usrb", "shaft_diameter": 8}
    assert select(**keys).candidates[0].bore_in >= 2
    assert found(select(**keys, bore="1-15/16").candidates[0], "steep-shoulder")


def test_the_answer_says_what_is_left_out():
    def note(**keys):
        return found(select(**HOT, line="rex", **keys), "left-out")[0].message

    assert "own weight" not in note()
    assert "own weight" in note(no_shaft_weight=True)
    assert "own weight" in note(no_shaft_check=True)
    assert "growth" in note()
    assert "thrust" in note(thrust="10lbf")


@pytest.mark.parametrize("keys", [{"temperature": "190F"}, {"bore": 2, "max_deflection": "1mm"}])
def test_a_metric_answer_has_no_inch_figure_but_the_name_of_a_size(keys):
    answer = select(**HOT, **keys, line="rex")
    findings = [*answer.findings, *[one for each in answer.candidates for one in each.findings]]
    for text in (*[each.message for each in findings], *[each.formula for each in answer.steps]):
        assert not re.search(r"\d\.\d+ in\b|\d (lbf|°F)|--", render(text, Style(metric=True)))
