"""First answers that an engineer has to sign, and advice that still holds as it is printed."""

import random
import re

import pytest

from configurator import check_duty, life, select
from configurator.messages import Style, render

BLOCK = {"housing": "pillow-block", "hours": 20_000}
MEDIUM = BLOCK | {"bore": "2-7/16", "radial": "2000lbf", "rpm": 500}


def warnings_of(candidate):
    return {each.rule for each in candidate.findings if each.severity == "warning"}


@pytest.mark.parametrize("degrees", [-20, 10, 150, 190, 205, 245])
def test_a_line_that_is_silent_on_a_temperature_does_not_lead(degrees):
    candidates = select(**MEDIUM, temperature=f"{degrees}F", limit=0).candidates
    silent = ["temperature" in each.unchecked for each in candidates]
    assert any(silent)
    assert silent == sorted(silent)


def test_silence_on_a_mild_temperature_changes_no_rank():
    mild, unstated = (select(**MEDIUM, temperature=each).candidates for each in ("70F", None))
    assert [each.code for each in mild] == [each.code for each in unstated]


def test_a_line_that_states_what_its_cap_takes_leads_under_a_lift():
    first = select(**MEDIUM, load_angle="up").candidates[0]
    assert "cap-load" not in first.unchecked


def test_drives_without_an_angle_leave_no_cap_unmentioned():
    chains = [f"chain, power=15hp, diameter=9in, at={at}in" for at in (-4, 28)]
    candidates = select(**BLOCK, rpm=100, span="24in", loads=chains, limit=0).candidates
    for each in candidates:
        is_checked = "Pedestal load" in [limit.name for limit in each.limits]
        assert is_checked or "cap-load" in each.unchecked
    assert candidates[0].line != "cooper"


def test_a_fast_light_arbor_gets_balls_on_a_thicker_shaft():
    loads = ["force, force=60lbf, at=-3in", "v-belt, power=10hp, diameter=4in, at=15in"]
    keys = BLOCK | {"hours": 100_000, "span": "12in", "loads": loads, "rpm": 3450}
    candidates = select(**keys, limit=0).candidates
    assert candidates[0].line == "gold-line"
    skidding = [each for each in candidates if "life.minimum-load" in warnings_of(each)]
    assert min(each.bore_in for each in skidding) < candidates[0].bore_in


def test_a_unit_of_twice_the_size_does_not_lead_for_want_of_a_warning():
    loads = ["force, force=6000lbf, at=24in, angle=left", "force, force=700lbf, at=56in"]
    first = select(**BLOCK, element="roller", rpm=70, span="48in", loads=loads).candidates[0]
    assert first.bore_in < 1.5 * first.shaft.required_diameter_in


def test_thrust_with_shock_on_a_split_bearing_asks_for_an_abutment():
    keys = BLOCK | {"split": True, "bore": "3-15/16", "radial": "4000lbf", "thrust": "50lbf"}
    keys |= {"rpm": 70, "shock": "light", "line": "cooper"}
    remedy = select(**keys).changes[0]
    assert dict(remedy.set) == {"abutment": "yes"}
    assert select(**keys, **remedy.set).candidates


def test_dust_prefers_a_contact_seal_and_the_reason_names_the_standard_one():
    keys = {"bore": "2-7/16", "line": "rex", "radial": "1500lbf", "rpm": 100}
    assert select(**keys, environment="dust").candidates[0].code[0] in "KM"
    reason = select(**keys, environment="washdown").candidates[0].seal_reason
    assert re.search(r"The standard seal \(.*clearance.*\) will not do", reason, re.IGNORECASE)


@pytest.mark.parametrize(("service", "weekly"), [("8-hour", 40), ("continuous", 168)])
def test_greasing_follows_the_running_hours_of_the_service(service, weekly):
    duty = {"radial": "900lbf", "rpm": 100, "environment": "washdown,abrasive"}
    planned = check_duty("MA-2207", service=service, **duty).calculation.relubrication
    assert planned.interval == life("MA-2207", hours_per_week=weekly, **duty).relubrication.interval


def test_a_pair_has_the_modified_life_of_its_harder_pressed_bearing():
    keys = {"rpm": 300, "viscosity": 220, "temperature": "140F", "temperature_rise": "0F"}
    shaft = {"span": "10in", "loads": ["force, force=4000lbf, at=7in"], "no_shaft_weight": True}
    pair = check_duty("ZA-2207", **keys, **shaft).calculation
    alone = life("ZA-2207", radial="2800lbf", rpm=300, viscosity=220, temperature="140F")
    assert pair.modified_life.hours == pytest.approx(alone.modified_life.hours)


def test_a_candidate_without_dimensions_says_so():
    candidates = select(**MEDIUM | {"radial": "300lbf"}, limit=0).candidates
    says_so = {
        e.code for e in candidates for one in e.findings if one.rule == "select.no-dimensions"
    }
    assert "MP-39" in says_so
    assert not says_so & {"NP-39", "ZA-2207"}


@pytest.mark.parametrize("metric", [False, True])
@pytest.mark.parametrize("seed", range(6))
def test_advice_works_as_it_is_printed(seed, metric):
    dice = random.Random(seed)
    keys = BLOCK | {"bore": "50mm", "radial": "90kN", "rpm": 1450}
    if seed:
        keys |= {"line": "rex", "rpm": dice.randrange(100, 1500)}
        keys |= {"thrust": f"{dice.randrange(5, 120)}kN"} if seed % 2 else {}
    [change] = [each for each in select(**keys).changes if "radial" in each.set]
    text = render(change.message, Style(metric=metric))
    loads = {key: load for load, key in re.findall(r"([\d.,]+ \w+) (radial|thrust)", text)}
    assert loads.keys() == change.set.keys()
    assert select(**keys | loads).candidates


@pytest.mark.parametrize("temperature", ["200C", "-60C"])
def test_a_milder_temperature_works_in_celsius(temperature):
    keys = {"line": "usrb", "bore": "2-7/16", "temperature": temperature}
    [change] = [each for each in select(**keys).changes if "temperature" in each.set]
    degrees = render(change.message, Style(metric=True)).split(" ", 2)[2]
    assert select(**keys | {"temperature": degrees}).candidates
