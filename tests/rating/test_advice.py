"""Advice on the housing, the lock and the running of a unit, on both sides of each bound."""

import pytest

from configurator import life, select


def severity(result, rule):
    found = [each.severity for each in result.findings if each.rule == f"life.{rule}"]
    return found[0] if found else None


def codes(**asked):
    return [each.code for each in select(**asked, limit=0).candidates]


# The static rating of this size is 41,800 lbf, so its cap takes 6,690 lbf straight up.
@pytest.mark.parametrize(
    ("angle", "share"),
    [("up", 0.16), ("rotating", 0.16), (120, 0.19), (40, 0.23), (25, 0.38), ("left", 0.52)],
)
def test_cooper_cap_load_by_direction(angle, share):
    def cap(pounds):
        return life("02 BCP 207 GR", radial=f"{pounds}lbf", rpm=20, load_angle=angle)

    assert cap(41_800 * share * 0.99).ok
    assert severity(cap(41_800 * share * 1.01), "cap-load") == "error"


def test_a_cooper_base_takes_what_its_cap_does_not():
    result = life("02 BCP 207 GR", radial="12000lbf", rpm=20, load_angle="down")
    assert (result.ok, result.unchecked, severity(result, "cap-load")) == (True, (), None)


def test_a_side_load_on_a_pedestal_calls_for_chocks():
    duty = {"radial": "2000lbf", "rpm": 20}
    assert severity(life("02 BCP 207 GR", **duty, load_angle=40), "side-load") == "note"
    assert severity(life("02 BCP 207 GR", **duty, load_angle=50), "side-load") is None


@pytest.mark.parametrize("standstill", ["", ", standstill=yes"])
def test_select_refuses_a_pedestal_whose_cap_is_overloaded(standstill):
    asked = {"bore": "2-7/16", "line": "cooper", "housing": "pillow-block", "span": "30in"}

    def offered(angle):
        load = f"force, force=24000lbf, at=15in, angle={angle}{standstill}"
        return codes(**asked, rpm=20, loads=["weight, weight=100lbf, at=15in", load])

    assert offered("up") == []
    assert "02 BCP 207 GR" in offered("down")


@pytest.mark.parametrize("code", ["ZA-2207", "P2B-207-T", "USRB5000-207", "NP-39", "RPB-207-2"])
def test_other_makers_warn_of_a_load_that_lifts_the_block(code):
    def cap(pounds, angle):
        return severity(life(code, radial=f"{pounds}lbf", rpm=100, load_angle=angle), "cap-load")

    assert [cap(1000, each) for each in ("up", "rotating", 30)] == ["warning"] * 3
    assert [cap(1000, each) for each in ("down", "left", None)] == [None] * 3
    assert cap(240, "up") == "note"


def test_a_flange_has_no_cap_to_lift():
    assert severity(life("ZB-2207", radial="2000lbf", rpm=100, load_angle="up"), "cap-load") is None


@pytest.mark.parametrize(
    ("code", "thrust", "expected"),
    [
        ("ZB-2207", 950, None),
        ("ZB-2207", 1000, "warning"),
        ("ZF-5207", 1000, "note"),
        ("ZF-5207", 2000, "warning"),
        ("RPB-207-2", 2000, "warning"),
    ],
)
def test_heavy_thrust_calls_for_a_shoulder(code, thrust, expected):
    result = life(code, radial="2500lbf", thrust=f"{thrust}lbf", rpm=50)
    assert severity(result, "shoulder") == expected


def test_a_press_fit_needs_the_precision_bore():
    duty = {"radial": "2500lbf", "rpm": 300, "fit": "press"}
    assert severity(life("ZA-2207", **duty), "precision-bore") == "warning"
    assert severity(life("ZA-2207-PL", **duty), "precision-bore") == "note"
    offered = codes(bore="2-7/16", line="rex", housing="pillow-block", **duty)
    assert offered[0] == "ZA-2207-PL"
    assert "ZA-9207" in offered


def test_heavy_shock_gets_the_locked_cover_and_a_firm_lock():
    asked = {"bore": "2-7/16", "line": "rex", "radial": "2000lbf", "rpm": 300, "shock": "heavy"}
    assert codes(**asked)[0] in ("KA-5207-G", "KA-9207-G")
    assert not any(code.endswith("-G") for code in codes(**asked, shock_frequency="occasional"))


# NP-31 may run at 3,550 rpm with set screws, and 80 % of that is 2,840 rpm.
@pytest.mark.parametrize(
    ("duty", "first"),
    [
        ({"rpm": 2800}, "NP-31"),
        ({"rpm": 2900}, "NP-31T"),
        ({"rpm": 500, "shock": "moderate"}, "NP-31T"),
        ({"rpm": 2900, "vertical": True}, "NPD-31"),
    ],
)
def test_speed_and_vibration_choose_the_lock(duty, first):
    offered = codes(bore="1-15/16", housing="pillow-block", radial="150lbf", **duty)
    assert next(code for code in offered if code.startswith(("NP-", "NPD-"))) == first


@pytest.mark.parametrize(
    ("code", "rpm", "expected"),
    [
        ("ZA-2207", 1800, None),
        ("ZA-2207", 1900, "warning"),
        ("NP-31T", 4200, "note"),
        ("NP-31T", 4600, "warning"),
    ],
)
def test_a_speed_near_the_limit(code, rpm, expected):
    assert severity(life(code, radial="600lbf", rpm=rpm), "high-speed") == expected


# ZA-2207 has C = 28,100 lbf. RPB-207-2 is rated for 90 million revolutions, which is converted.
@pytest.mark.parametrize(
    ("code", "least"),
    [("ZA-2207", 562), ("NP-31", 79), ("RPB-207-2", 0.02 * 9030 * 90**0.3)],
)
def test_the_minimum_load(code, least):
    def light(pounds, **more):
        return severity(life(code, radial=f"{pounds}lbf", rpm=500, **more), "minimum-load")

    assert light(least * 1.02) is None
    assert light(least * 0.98) == "warning"
    assert light(least * 0.98, shock="light") == "warning"


@pytest.mark.parametrize(("share", "expected"), [(20, "note"), (80, "warning")])
def test_a_light_phase_is_a_warning_if_it_is_most_of_the_time(share, expected):
    cycle = [f"share={share}, radial=100lbf", f"share={100 - share}, radial=3000lbf"]
    first = select(bore="2-7/16", line="rex", rpm=300, cycle=cycle).candidates[0]
    assert severity(first, "minimum-load") == expected


@pytest.mark.parametrize(("at", "expected"), [("2in", "note"), ("1in", "warning")])
def test_the_lighter_bearing_of_a_pair(at, expected):
    asked = {"bore": "2-7/16", "line": "rex", "rpm": 300, "span": "20in"}
    first = select(**asked, loads=[f"weight, weight=4000lbf, at={at}"]).candidates[0]
    assert (first.code, severity(first, "minimum-load")) == ("ZA-2207", expected)


def test_a_fan_shaft_is_chosen_clear_of_its_critical_speed():
    loads = ["weight, weight=110lbf, at=-7in", "v-belt, power=20hp, diameter=8in, at=20in"]
    first = select(line="rex", span="16in", rpm=1500, hours=20_000, loads=loads).candidates[0]
    assert first.shaft.critical_speed_rpm >= 1500 / 0.75
    assert first.shaft.min_bore_in < 1 < first.bore_in <= 1.5


def test_a_cast_steel_housing_comes_after_those_of_iron():
    offered = codes(bore="2-7/16", housing="pillow-block", radial="4000lbf", rpm=200)
    steel = next(place for place, code in enumerate(offered) if code.startswith("SPB"))
    assert steel > offered.index("ZA-2207")
