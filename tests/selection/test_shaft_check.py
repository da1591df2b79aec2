"""The check of the shaft, and of a load at standstill, as `select` applies them."""

import math

import pytest
from fastapi.testclient import TestClient

from configurator import select, select_for
from configurator.application.shaft_checks import misalignment_limit
from configurator.checking.checker import identify
from configurator.web.app import create_app

from support import ROOT, bearing

APPLICATIONS = ROOT / "examples" / "applications"
BELT = "v-belt, power=100hp, diameter=20in, at=26in"
# By CEMA's formula, this shaft needs 1.271 in.
DRIVE = {"housing": "pillow-block", "span": "20in", "loads": [BELT], "rpm": 1750, "hours": 20_000}
DRIVE |= {"no_shaft_weight": True}
REX_DRIVE = DRIVE | {"line": "rex"}


def found(result, rule):
    return [each for each in result.findings if each.rule == f"select.{rule}"]


def test_without_a_bore_no_thin_shaft_is_offered():
    answer = select(**DRIVE, limit=0)
    assert 1.271 <= min(each.bore_in for each in answer.candidates) <= 1.4375
    assert all(each.shaft.thick_enough for each in answer.candidates)
    assert answer.shaft.bore_in == answer.candidates[0].bore_in


def test_a_candidate_has_the_figures_of_its_own_bore():
    shaft = select(**REX_DRIVE, bore=2).candidates[0].shaft
    stiffness = 29e6 * math.pi * 2**4 / 64
    assert shaft.min_diameter_in == pytest.approx(1.271, abs=0.001)
    assert shaft.deflection_in == pytest.approx(540 * 6**2 * 26 / (3 * stiffness))
    assert math.radians(shaft.slope_deg) == pytest.approx(540 * 6 * 20 / (3 * stiffness), rel=1e-4)


def test_a_given_bore_is_called_too_thin():
    answer = select(**REX_DRIVE, bore=1)
    [warning] = found(answer, "shaft-too-thin")
    assert warning.message.startswith("The shaft is too thin at 1 in")
    assert answer.candidates
    assert all(warning in each.findings for each in answer.candidates)
    assert not found(select(**REX_DRIVE, bore="1-7/16"), "shaft-too-thin")


def test_a_range_of_thin_bores_has_no_fit():
    answer = select(**REX_DRIVE, max_bore=1, why_not="ZA-2100")
    assert {each.key for each in answer.conflict} == {"max_bore", "loads"}
    assert [each.severity for each in found(answer.why_not, "shaft-too-thin")] == ["error"]
    for change in (each for each in answer.changes if each.set):
        assert select(**REX_DRIVE | {"max_bore": 1} | dict(change.set)).candidates


@pytest.mark.parametrize("off", [{"no_shaft_check": True}, {"shaft_check": False}])
def test_the_check_can_be_turned_off(off):
    answer = select(**REX_DRIVE, **off, limit=0)
    assert min(each.bore_in for each in answer.candidates) < 1.25
    assert {each.shaft for each in answer.candidates} == {None}


def test_a_stepped_shaft_takes_smaller_bearings():
    roll = {"line": "rex", "span": "60in", "rpm": 30, "loads": ["weight, weight=4000lbf, at=30in"]}
    plain, stepped = select(**roll), select(**roll, shaft_diameter="4in")
    assert stepped.candidates[0].bore_in < 2 < 3 < plain.candidates[0].bore_in
    [warning] = found(select(**roll, shaft_diameter="3in"), "shaft-too-thin")
    assert warning.message.startswith("The shaft's body is too thin at 3 in")
    [warning] = found(select(**roll, shaft_diameter="4in", bore="1-3/16"), "shaft-too-thin")
    assert warning.message.startswith("The bearing seat is too thin at 1-3/16 in")


def test_bare_loads_say_once_that_the_shaft_is_not_checked():
    answer = select(bore=2, radial="500lbf", rpm=300)
    assert len(found(answer, "shaft-unchecked")) == 1
    assert answer.shaft is None
    assert not any(each.shaft or found(each, "shaft-unchecked") for each in answer.candidates)
    assert not found(select(bore=2), "shaft-unchecked")


def test_a_torque_alone_sets_a_least_bore():
    keys = {"line": "rex", "radial": "100lbf", "rpm": 300, "torque": "20000in-lbf"}
    answer = select(**keys, limit=0)
    least = (32 * 1.5 / math.pi * math.sqrt(0.75) * 20_000 / 45_000) ** (1 / 3)
    assert min(each.bore_in for each in answer.candidates) >= least
    shaft = answer.candidates[0].shaft
    assert (shaft.min_diameter_in, shaft.slope_deg) == (pytest.approx(least), None)
    assert "not for bending" in found(answer, "shaft-unchecked")[0].message
    assert {each.key for each in select(**keys, max_bore=1).conflict} == {"max_bore", "torque"}


@pytest.mark.parametrize(
    ("code", "limit"),
    [
        ("ZA-2207", 1.5),
        ("AZA-2207", 1),
        ("P2B-207-T", 1),
        ("NP-31", 2),
        ("SF-31", 2),
        ("RPB-207-2", 3),
        ("RFB-207", 2),
        ("ER-16", None),
    ],
)
def test_each_makers_misalignment_limit(code, limit):
    assert misalignment_limit(identify(code)[1]) == limit


def test_the_slope_leaves_out_the_units_that_cannot_follow_it():
    # F L² / 16 EI is 1.44°: over PT Select's 1°, within Rex's 1.5°, and unknown for Cooper.
    load = "weight, weight=140lbf, at=120in"
    keys = {"bore": 1.9375, "span": "240in", "rpm": 20, "loads": [load], "housing": "pillow-block"}
    answer = select(**keys, limit=0, why_not="P2B-115-T", no_shaft_weight=True)
    lines = {each.line: each for each in answer.candidates}
    assert "pt-select" not in lines
    assert "1.44°" in found(answer.why_not, "misalignment")[0].message
    assert "misalignment" not in lines["rex"].unchecked
    assert "misalignment" in lines["cooper"].unchecked
    assert found(lines["cooper"], "misalignment-unknown")[0].severity == "warning"


def test_a_shaft_near_its_critical_speed_gets_a_warning():
    keys = {"line": "rex", "bore": 2, "span": "60in", "loads": ["weight, weight=500lbf, at=30in"]}
    # Rayleigh's closed form for a central weight, with 17/35 of the shaft's own 53 lb.
    sag = (500 + 17 / 35 * 53.3) * 60**3 / (48 * 29e6 * math.pi / 4)
    critical = 187.7 / math.sqrt(sag)
    fast, slow = (select(**keys, rpm=critical * share).candidates[0] for share in (0.8, 0.7))
    assert fast.shaft.critical_speed_rpm == pytest.approx(critical, rel=0.01)
    assert found(fast, "critical-speed")
    assert not found(slow, "critical-speed")


LIGHT = {"bore": "1-3/16", "line": "rex", "radial": "200lbf", "rpm": 100}


@pytest.mark.parametrize(("pounds", "severity"), [(7000, "note"), (14_000, "warning")])
def test_a_load_at_standstill_within_the_static_rating(pounds, severity):
    # Rex's size 3 has a static rating of 14,200 lbf.
    answer = select(**LIGHT, housing="pillow-block", standstill_load=f"{pounds}lbf", limit=0)
    unit = next(each for each in answer.candidates if each.code == "ZA-2103")
    assert [each.severity for each in found(unit, "standstill")] == [severity]


def test_a_load_at_standstill_over_the_static_rating():
    answer = select(**LIGHT, standstill_load="15000lbf", why_not="ZA-2103")
    assert [each.severity for each in found(answer.why_not, "standstill")] == ["error"]
    assert "standstill_load" in [each.key for each in answer.conflict]
    assert "radial" not in [each.key for each in answer.conflict]
    assert not select(**LIGHT, cycle=["share=100", "share=0, rpm=0, radial=15000lbf"]).candidates


def test_an_unknown_static_rating_does_not_pass():
    keys = {"bore": "2-7/16", "line": "rpb", "radial": "200lbf", "rpm": 100}
    assert select(**keys).candidates
    assert not select(**keys, standstill_load="5000lbf").candidates
    assert select(**keys, standstill_load="200lbf").candidates


@pytest.mark.parametrize("name", ["conveyor-head-shaft", "fan", "gear-shaft"])
def test_the_first_answer_of_an_example_is_sound(name):
    first = select_for(APPLICATIONS / f"{name}.yaml").candidates[0]
    assert first.shaft.min_diameter_in <= first.bore_in
    assert first.shaft.slope_deg < first.shaft.misalignment_limit_deg
    assert [each.message for each in first.findings if each.severity != "note"] == []


def test_the_flags():
    flags = ["--line", "rex", "--span", "20in", "--load", BELT, "--rpm", "1750"]
    answer = bearing("select", *flags, "--shaft-steel", "4140", "--torque", "500Nm", "--json").json
    assert answer["candidates"][0]["shaft"]["min_diameter_in"] == pytest.approx(1.21, abs=0.01)
    off = bearing("select", *flags, "--no-shaft-check", "--json").json
    assert off["candidates"][0]["shaft"] is None


def test_the_route_of_the_diagram():
    client = TestClient(create_app(), base_url="http://localhost")
    by_query, by_body = (
        client.get("/api/shaft", params=DRIVE),
        client.post("/api/shaft", json=DRIVE),
    )
    assert by_query.json() == by_body.json()
    assert [each["radial_lbf"] for each in by_body.json()["reactions"]] == pytest.approx([162, 702])
    assert client.get("/api/shaft", params={"bore": 2}).status_code == 422


def test_no_unit_passes_on_a_shaft_that_slopes_nearly_three_degrees():
    """The RPB pillow block is printed with 3°, and Cooper with no limit at all."""
    load = "force, force=150lbf, at=120in, angle=down"
    found = select(bore=1.9375, span="240in", rpm=30, loads=[load], housing="pillow-block")
    assert (found.candidates, bool(found.changes)) == ((), True)
