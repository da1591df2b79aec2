"""The shaft as part of the load: its weight, shock, growth, whirl and sag, and advice on it."""

import math
import random
import re

import pytest

from configurator import InputError, check_duty, life_curve, select, shaft_diagram
from configurator.application.guide import guide
from configurator.lines.registry import registry
from configurator.messages import Style, render

BLOCK = {"housing": "pillow-block", "hours": 40_000}
FAN = BLOCK | {"rpm": 1200, "span": "60in", "loads": ["weight, weight=2200lbf, at=30in"]}
HOT = BLOCK | {"rpm": 300, "span": "96in", "loads": ["weight, weight=900lbf, at=48in"]}


def found(result, rule):
    return [each for each in result.findings if each.rule == f"select.{rule}"]


def per_inch(diameter):
    return 0.283 * math.pi * diameter**2 / 4


def stiffness(diameter):
    return 29e6 * math.pi * diameter**4 / 64


def mid_span_sag(pounds, span, diameter, share_of_own=5 / 8):
    """With 5/8 of the shaft's weight it is the sag. Rayleigh's critical speed takes 17/35."""
    own = share_of_own * per_inch(diameter) * span
    return (pounds + own) * span**3 / (48 * stiffness(diameter))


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


def test_the_weight_counts_in_every_phase_and_at_standstill():
    keys = {"rpm": 100, "span": "40in", "cycle": ["share=50", "share=50, load=0"]}
    keys["loads"] = [
        "force, force=1000lbf, at=20in, angle=down",
        "weight, weight=6000lbf, at=20in, standstill=yes",
    ]
    half = 20 * per_inch(2.4375)
    unit = check_duty("ZA-2207", **keys).calculation
    mean = (((500 + half) ** (10 / 3) + half ** (10 / 3)) / 2) ** 0.3
    assert unit.equivalent_load_lbf == pytest.approx(mean)
    assert f"{3500 + half:,.0f} lbf" in found(unit, "standstill")[0].message


def test_a_vertical_shaft_hangs_on_its_fixed_bearing():
    loads = ["force, force=100lbf, at=60in", "weight, weight=80lbf, at=60in, axial=yes"]
    keys = {"vertical": True, "span": "20in", "rpm": 60, "loads": loads, "thrust": "50lbf"}
    diagram = shaft_diagram(**keys, bore=2, fixed_bearing="A")
    assert [each.radial_lbf for each in diagram.reactions] == pytest.approx([200, 300])
    thrusts = [50 + 80 + 60 * per_inch(2), 0]
    assert [each.thrust_lbf for each in diagram.reactions] == pytest.approx(thrusts)
    assert not found(diagram, "vertical-weight")


def test_a_long_thin_shaft_fails_by_its_own_weight():
    keys = {"rpm": 30, "span": "240in", "loads": ["force, force=150lbf, at=120in, angle=down"]}
    result = check_duty("NP-31", **keys, bore="1-15/16")
    own = per_inch(1.9375) * 240
    slope = (150 / 16 + own / 24) * 240**2 / stiffness(1.9375)
    assert result.calculation.shaft.slope_deg == pytest.approx(math.degrees(math.atan(slope)))
    assert [each.severity for each in found(result, "misalignment")] == ["error", "error"]
    assert [each.severity for each in found(result, "sag")] == ["warning"]


@pytest.mark.parametrize(
    ("shock", "factor"),
    [({}, 1), ({"shock": "heavy"}, 2), ({"shock": "light", "shock_frequency": "occasional"}, 1.14)],
)
def test_shock_and_the_shafts_own_weight_enter_its_strength(shock, factor):
    loads = ["force, force=3000lbf, at=15in, angle=down"]
    diameter = shaft_diagram(
        span="30in", rpm=300, loads=loads, torque="6000in-lbf", **shock
    ).min_diameter_in
    moment = 3000 * 30 / 4 + per_inch(diameter) * 30**2 / 8
    fatigue = 41_000 * 0.8 * 0.897 * diameter**-0.19
    stress = factor * math.hypot(moment / fatigue, math.sqrt(0.75) * 6000 / 45_000)
    assert math.pi * diameter**3 / (32 * stress) == pytest.approx(1.5, rel=1e-5)


def test_the_shock_factors_of_the_shaft_are_those_of_the_rex_catalog():
    ours = guide().shaft_shock.values
    flat = {f"{level} {often}": ours[level][often] for level in ours for often in ours[level]}
    assert flat == dict(registry().line("rex").catalog.spec.life.shock.factors)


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


def test_the_critical_speed_counts_the_mass_of_an_overhang():
    """A cantilever's first mode is 3.516 √(EI / m L⁴). The short span is nearly a clamp."""
    keys = {"span": "0.5in", "rpm": 10, "loads": ["force, force=1lbf, at=100.5in"]}
    exact = 3.516 * math.sqrt(stiffness(2) * 386.1 / (per_inch(2) * 100**4)) * 30 / math.pi
    ours = check_duty("ZA-2200", **keys).calculation.shaft.critical_speed_rpm
    assert 0.84 * exact < ours < exact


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


def test_an_overhang_sags_under_a_weight_but_not_under_a_pull():
    def diagram(load):
        return shaft_diagram(span="2in", rpm=10, loads=[f"{load}=200lbf, at=38in"])

    diameter = diagram("weight, weight").required_diameter_in
    own = per_inch(diameter)
    droop = 200 * 36**2 * 38 / 3 + own * 36 * (3 * 36**3 + 4 * 36**2 * 2 - 2**3) / 24
    assert droop / stiffness(diameter) == pytest.approx(0.01 * 38 / 12, rel=1e-5)
    assert diagram("force, force").required_diameter_in < 0.6 * diameter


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


@pytest.mark.parametrize("seed", range(15))
def test_the_required_diameter_is_the_least_that_is_thick_enough(seed):
    dice = random.Random(seed)
    span = dice.randrange(10, 120)
    keys = {"span": f"{span}in", "rpm": dice.randrange(20, 2000), "vertical": seed % 5 == 0}
    keys["loads"] = [
        f"weight, weight={dice.randrange(20, 900)}lbf, at={span * dice.uniform(-0.4, 1):.0f}in",
        f"gear, power={dice.randrange(1, 30)}hp, diameter=9in, helix_angle=15, at={span + 3}in",
    ]
    if seed % 2:
        keys["shaft_diameter"] = shaft_diagram(**keys).required_diameter_in * 1.1
    least = shaft_diagram(**keys).required_bore_in
    rules = {"select.shaft-too-thin", "select.critical-speed", "select.sag"}
    for share, is_thin in ((0.998, True), (1.002, False)):
        findings = shaft_diagram(**keys, bore=f"{least * share:.4f}in").findings
        assert any(each.rule in rules for each in findings) == is_thin


@pytest.mark.parametrize("keys", [{"temperature": "190F"}, {"bore": 2, "max_deflection": "1mm"}])
def test_a_metric_answer_has_no_inch_figure_but_the_name_of_a_size(keys):
    answer = select(**HOT, **keys, line="rex")
    findings = [*answer.findings, *[one for each in answer.candidates for one in each.findings]]
    for text in (*[each.message for each in findings], *[each.formula for each in answer.steps]):
        assert not re.search(r"\d\.\d+ in\b|\d (lbf|°F)|--", render(text, Style(metric=True)))
