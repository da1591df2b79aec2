"""Each "must", "requires", "not acceptable" and "consult" of the catalogs, on both sides.

The limits that are plain figures of a table are tested with each line's life method.
"""

import pytest

from configurator import life
from configurator.inputs.duty import Duty, parse_duty
from configurator.rating.cycle import Phase, assess_cycle
from configurator.rating.life import assess
from configurator.rating.mounting import ANY_DIRECTION

from sample_units import unit_of

PEDESTAL = "01 BCP 100mm GR"
# This is over the minimum load of PEDESTAL.
HEAVIER = {"radial": "1500lbf"}
OCCASIONAL = {"shock_frequency": "occasional"}
COOPER_LOAD = {"radial": "30kN", "thrust": "1kN"}


def rules(result, severity):
    return [
        each.rule.removeprefix("life.") for each in result.findings if each.severity == severity
    ]


@pytest.mark.parametrize(
    ("code", "passing", "change", "check"),
    [
        # Rex: D-45, D-50, D-51 and D-58.
        ("ZA-2115", {"temperature": "0F"}, {"temperature": "-1F"}, "cold"),
        ("KA-2115", {"temperature": "0F"}, {"temperature": "-1F"}, "cold"),
        ("ZA-2115", {"temperature": "300F"}, {"temperature": "301F"}, "temperature"),
        ("ZP-5415-F", {"thrust": "500lbf"}, {"thrust": "501lbf"}, "thrust-range"),
        ("ZP-5415-F", {}, {"radial": "1lbf", "thrust": "8000lbf"}, "thrust-range"),
        ("ZA-2207", {"oscillation": 30}, {"oscillation": 29}, "oscillation"),
        ("ZA-2207", {"shock": "heavy", **OCCASIONAL}, {"shock_frequency": "frequent"}, "seal"),
        ("ZA-2207", {"shock": "moderate"}, {"shock": "heavy"}, "seal"),
        ("ZA-2207", {"environment": "dust"}, {"environment": "abrasive"}, "seal"),
        ("ZA-2207", {"environment": "wet"}, {"environment": "washdown"}, "seal"),
        # PT Select: life adjustment, and the notes to Table 2.
        ("P2B-207-T", {"temperature": "275F"}, {"temperature": "276F"}, "temperature"),
        ("P2B-207-T", {"temperature": "-40F"}, {"temperature": "-41F"}, "temperature"),
        ("P2B-207-T", {}, {"vertical": True}, "vertical"),
        # Sealmaster engineering: pages 178, 179, 182 and 191. The ratio of 10 is our own.
        ("NP-39", {"temperature": "-20F"}, {"temperature": "-21F"}, "temperature"),
        ("NP-39", {"radial": "50lbf", "thrust": "500lbf"}, {"radial": "49lbf"}, "pure-thrust"),
        ("NP-39T", {}, {"vertical": True}, "thrust-collar"),
        ("NP-39", {"radial": "1400lbf", "shock": "light"}, {"shock": "moderate"}, "load-limit"),
        (
            "NP-16",
            {"radial": "100lbf", "thrust": "490lbf", "fit": "press", "hours": 1},
            {"thrust": "491lbf"},
            "thrust",
        ),
        ("RPB-207-2", {"radial": "50lbf", "thrust": "500lbf"}, {"radial": "49lbf"}, "pure-thrust"),
        ("RPB-207-2", {"temperature": "-20F"}, {"temperature": "-21F"}, "temperature"),
        ("RPB-207-2", {"thrust": "2000lbf"}, {"shock": "light"}, "housing-thrust"),
        # USRB: the combined load calculation, and the selection chart.
        ("USRB5000-207", {"thrust": "999lbf"}, {"thrust": "1000lbf"}, "thrust-ratio"),
        ("USRB5000-207", {"radial": "15000lbf"}, {"shock": "moderate"}, "heavy-load"),
        ("USRB5000-207", {"temperature": "-20F"}, {"temperature": "-21F"}, "temperature"),
        # Cooper: Temperature, Axial ratings, Casting Loading and Race Positioning. Ca is 16 kN.
        (f"{PEDESTAL} HTP", {"temperature": "119C"}, {"temperature": "120C"}, "heat-treatment"),
        (PEDESTAL, {"temperature": "0C"}, {"temperature": "-1C"}, "temperature"),
        (PEDESTAL, {"radial": "30kN", "thrust": "8kN"}, {"thrust": "8.1kN"}, "thrust"),
        (PEDESTAL, {"radial": "30kN", "thrust": "8kN"}, {"thrust": "8.1kN"}, "abutment"),
        (PEDESTAL, {"radial": "30kN", "thrust": "4kN", "rpm": 800}, {"rpm": 801}, "velocity"),
        (PEDESTAL, COOPER_LOAD, {"shock": "light"}, "abutment"),
        (PEDESTAL, COOPER_LOAD, {"vertical": True}, "abutment"),
        (
            f"{PEDESTAL} HTP",
            {**COOPER_LOAD, "temperature": "100C"},
            {"temperature": "101C"},
            "abutment",
        ),
        ("01 BCF 100mm GR", {}, {"shock": "light"}, "casting-shock"),
    ],
)
def test_a_duty_passes_up_to_the_bound_and_fails_beyond(code, passing, change, check):
    duty = {"radial": "1000lbf", "rpm": 100} | passing
    assert rules(life(code, **duty), "error") == []
    assert check in rules(life(code, **duty | change), "error")


@pytest.mark.parametrize(
    ("code", "line", "duty", "check"),
    [
        ("ZA-2115", "rex", {"temperature": "1500F"}, "temperature"),
        ("ZA-2115", "rex", {"temperature": "-10F"}, "cold"),
        ("ZA-2115", "rex", {"shock": "heavy"}, "seal"),
        ("ZA-2115", "rex", {"oscillation": 10}, "oscillation"),
        ("ZA-2115", "rex", {"rpm": 2801}, "speed"),
        ("P2B-207-T", "pt-select", {"vertical": True}, "vertical"),
        ("NP-39T", "gold-line", {"vertical": True}, "thrust-collar"),
        (f"{PEDESTAL} HTP", "cooper", {"temperature": "250C"}, "heat-treatment"),
        ("01 BCF 100mm GR", "cooper", {"shock": "heavy"}, "casting-shock"),
    ],
)
def test_a_condition_fails_without_a_load_too(code, line, duty, check):
    assert rules(assess(unit_of(code, line), parse_duty(duty)), "error") == [check]


@pytest.mark.parametrize(
    ("code", "quiet", "change", "check"),
    [
        ("ZA-2115", {"temperature": "200F"}, {"temperature": "201F"}, "lubricant"),
        ("ZA-2207", {"shock": "light", **OCCASIONAL}, {"shock_frequency": "continuous"}, "seal"),
        ("ZA-5207", {"shock": "moderate", **OCCASIONAL}, {"shock_frequency": "frequent"}, "seal"),
        ("ZA-2207", {}, {"environment": "dust"}, "seal"),
        ("P2B-207-T", {"temperature": "200F"}, {"temperature": "201F"}, "temperature-unknown"),
        ("P2B-207-T", {"temperature": "200F"}, {"temperature": "245F"}, "temperature-unknown"),
        ("P2B-207-T", {"temperature": "0F"}, {"temperature": "-40F"}, "temperature-unknown"),
        # The speed limit is 2,300 rpm, and the minimum load 562 lbf.
        ("ZA-2207", {"radial": "50lbf", "rpm": 230}, {"rpm": 231}, "minimum-load"),
        ("ZA-2207", {"radial": "50lbf", "rpm": 1, "oscillation": 90}, {"rpm": 900}, "minimum-load"),
        ("NP-39T", {"thrust": "500lbf"}, {"thrust": "501lbf"}, "thrust-collar"),
        (f"{PEDESTAL} HTP", {"temperature": "100C", **HEAVIER}, {"temperature": "101C"}, "hot"),
        (PEDESTAL, {"shock": "light", **HEAVIER}, {"shock": "moderate"}, "casting-shock"),
    ],
)
def test_advice_is_a_warning_only_beyond_its_bound(code, quiet, change, check):
    duty = {"radial": "1000lbf", "rpm": 100} | quiet
    advised = life(code, **duty | change)
    assert rules(life(code, **duty), "warning") == []
    assert (advised.ok, rules(advised, "warning")) == (True, [check])


def message_of(result, check):
    return " ".join(each.message for each in result.findings if each.rule == f"life.{check}")


def test_pt_select_names_its_nitrile_above_250_f():
    duty = {"radial": "1000lbf", "rpm": 100}
    assert "heat" not in rules(life("P2B-207-T", **duty, temperature="250F"), "warning")
    assert "heat" in rules(life("P2B-207-T", **duty, temperature="251F"), "warning")


def test_a_finding_on_a_seal_names_it_and_what_rules_it_out():
    duty = {"radial": "1500lbf", "rpm": 100}
    in_dust = message_of(life("ZA-2207", **duty, environment="dust"), "seal")
    assert "clearance seal (Z)" in in_dust
    assert "#200 mesh" in in_dust
    assert "felt seal" in message_of(life("NP-39", **duty, environment="wet"), "seal")


@pytest.mark.parametrize(
    ("code", "fit", "label"),
    [
        ("P2B-207-T", "slip", "Set-screw factor"),
        ("P2B-207-T", "press", "Set-screw factor"),
        ("ZA-2207", "slip", "Slip-fit factor"),
    ],
)
def test_a_derating_is_named_for_what_removes_it(code, fit, label):
    steps = life(code, radial="1500lbf", rpm=100, fit=fit).steps
    assert [step.label for step in steps if step.value == 0.85] == [label]


def test_loads_without_an_angle_leave_no_cap_unmentioned():
    def checked(code, line, pounds):
        return assess(unit_of(code, line), Duty(radial=pounds, rpm=20, load_angle=ANY_DIRECTION))

    silent = checked("ZA-2207", "rex", 2000)
    assert (silent.unchecked, rules(silent, "warning")) == (("cap-load",), [])
    assert checked("ZF-5207", "rex", 2000).unchecked == ()
    # Cooper's cap takes 0.16 of a static rating of 41,800 lbf in its weakest direction.
    within = checked("02 BCP 207 GR", "cooper", 6600)
    assert within.unchecked == ()
    assert pytest.approx(6690, rel=0.005) in [each.limit for each in within.limits]
    assert checked("02 BCP 207 GR", "cooper", 6800).unchecked == ("cap-load",)


def test_shock_counts_against_a_ball_bearings_thrust_rating():
    """Table 4 gives 4,105 lbf. Light shock halves a life, as 1.26 times the load would."""
    duty = {"radial": "500lbf", "rpm": 100, "shock": "light"}
    assert "thrust" not in rules(life("NP-39", **duty, thrust="3250lbf"), "error")
    assert "thrust" in rules(life("NP-39", **duty, thrust="3270lbf"), "error")


@pytest.mark.parametrize("order", [1, -1])
def test_a_cycle_keeps_the_gravest_finding_of_a_rule(order):
    """The Z seal is of limited use in the wet, and ruled out for washdown."""
    duty = {"radial": "1000lbf", "rpm": 100}
    cycle = [Phase(0.5, parse_duty(duty | {"environment": each})) for each in ("wet", "washdown")]
    result = assess_cycle(unit_of("ZA-2207", "rex"), tuple(cycle[::order]))
    assert (result.ok, rules(result, "error"), rules(result, "warning")) == (False, ["seal"], [])


@pytest.mark.parametrize(
    ("code", "duty", "check", "left"),
    [
        (PEDESTAL, {**COOPER_LOAD, "shock": "light"}, "abutment", ["warning"]),
        ("NP-39T", {"radial": "1000lbf", "vertical": True}, "thrust-collar", []),
        ("ZA-2207", {"radial": "2500lbf", "thrust": "1200lbf"}, "shoulder", []),
    ],
)
def test_an_abutment_is_the_remedy(code, duty, check, left):
    assert message_of(life(code, **duty, rpm=100), check)
    mended = life(code, **duty, rpm=100, abutment=True)
    assert mended.ok
    assert [each.severity for each in mended.findings if each.rule == f"life.{check}"] == left
