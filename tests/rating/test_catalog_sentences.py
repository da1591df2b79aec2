"""Each "must", "requires", "not acceptable" and "consult" of the catalogs, on both sides.

The limits that are plain figures of a table are tested with each line's life method.
"""

import pytest

from configurator import life
from configurator.inputs.duty import parse_duty
from configurator.rating.life import assess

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
        ("ZA-2115", {"temperature": "400F"}, {"temperature": "401F"}, "temperature"),
        ("ZP-5415-F", {"thrust": "500lbf"}, {"thrust": "501lbf"}, "thrust-range"),
        ("ZP-5415-F", {}, {"radial": "1lbf", "thrust": "8000lbf"}, "thrust-range"),
        ("ZA-2207", {"oscillation": 30}, {"oscillation": 29}, "oscillation"),
        ("ZA-2207", {"shock": "heavy", **OCCASIONAL}, {"shock_frequency": "frequent"}, "seal"),
        ("ZA-2207", {"shock": "light"}, {"shock": "moderate"}, "seal"),
        ("ZA-2207", {"environment": "fibres"}, {"environment": "dust"}, "seal"),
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
        ("P2B-207-T", {"temperature": "250F"}, {"temperature": "251F"}, "heat"),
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
