"""A shaft's own weight, and the diameter that each demand on it calls for."""

import math
import random

import pytest

from configurator import check_duty, shaft_diagram
from configurator.application.guide import guide
from configurator.application.loading import loading_of
from configurator.inputs.application_files import read_application
from configurator.lines.registry import registry

from plain_shafts import found, mid_span_sag, per_inch, stiffness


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


def test_the_critical_speed_counts_the_mass_of_an_overhang():
    """A cantilever's first mode is 3.516 √(EI / m L⁴). The short span is nearly a clamp."""
    keys = {"span": "0.5in", "rpm": 10, "loads": ["force, force=1lbf, at=100.5in"]}
    exact = 3.516 * math.sqrt(stiffness(2) * 386.1 / (per_inch(2) * 100**4)) * 30 / math.pi
    ours = check_duty("ZA-2200", **keys).calculation.shaft.critical_speed_rpm
    assert 0.84 * exact < ours < exact


def test_an_overhang_sags_under_a_weight_but_not_under_a_pull():
    def diagram(load):
        return shaft_diagram(span="2in", rpm=10, loads=[f"{load}=200lbf, at=38in"])

    diameter = diagram("weight, weight").required_diameter_in
    own = per_inch(diameter)
    droop = 200 * 36**2 * 38 / 3 + own * 36 * (3 * 36**3 + 4 * 36**2 * 2 - 2**3) / 24
    assert droop / stiffness(diameter) == pytest.approx(0.01 * 38 / 12, rel=1e-5)
    assert diagram("force, force").required_diameter_in < 0.6 * diameter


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


ROTOR = {"span": "60in", "loads": ["weight, weight=2200lbf, at=30in"]}


def test_the_diameter_for_the_critical_speed_agrees_with_rayleigh():
    shaft = shaft_diagram(**ROTOR, rpm=1200)
    critical = 187.7 / math.sqrt(mid_span_sag(2200, 60, shaft.required_diameter_in, 17 / 35))
    assert (shaft.governed_by, 0.75 * critical) == (
        "critical-speed",
        pytest.approx(1200, rel=0.002),
    )


@pytest.mark.parametrize(
    ("limit", "demand", "most"), [(None, "sag", 0.05), ("0.02in", "deflection", 0.02)]
)
def test_the_diameter_for_a_deflection(limit, demand, most):
    shaft = shaft_diagram(**ROTOR, rpm=10, max_deflection=limit)
    assert shaft.governed_by == demand
    assert mid_span_sag(2200, 60, shaft.required_diameter_in) == pytest.approx(most, rel=1e-5)


def test_a_bare_shaft_whirls_as_an_even_beam_does():
    keys = {"span": "80in", "rpm": 10, "loads": ["force, force=1lbf, at=40in"]}
    exact = 30 * math.pi * math.sqrt(stiffness(2) * 386.1 / (per_inch(2) * 80**4))
    assert check_duty("ZA-2200", **keys).calculation.shaft.critical_speed_rpm == pytest.approx(
        exact
    )


def test_a_seat_is_at_most_a_quarter_of_a_short_span():
    loads = ["weight, weight=100lbf, at=3in"]
    shaft = shaft_diagram(span="6in", rpm=10, loads=loads, bore=2, shaft_diameter=3)
    assert shaft.weight_lbf == pytest.approx(3 * per_inch(2) + 3 * per_inch(3))


def test_the_sag_is_found_at_the_middle_of_a_span_beside_a_long_overhang():
    loads = [f"weight, weight=1000lbf, at={at}in" for at in (5, 15)]
    loads += ["force, force=0.001lbf, at=193in"]
    shaft = shaft_diagram(span="20in", rpm=10, loads=loads, bore=2, no_shaft_weight=True)
    sag = max(point.deflection_in for point in shaft.points if point.at_in <= 20)
    assert sag == pytest.approx(1000 * 5 * (3 * 20**2 - 4 * 5**2) / (24 * stiffness(2)), rel=0.001)


def test_a_shaft_that_nothing_bends_needs_no_diameter_and_loads_no_bearing():
    loads = ["weight, weight=100lbf, at=0"]
    shaft = shaft_diagram(span="20in", rpm=10, loads=loads, no_shaft_weight=True)
    assert (shaft.min_diameter_in, shaft.reactions[1].radial_lbf) == (0, 0)


def test_scaled_loads_need_the_shaft_that_such_loads_need_when_given():
    def loading(share, **keys):
        gear = f"gear, power={40 * share}hp, diameter=10in, helix_angle=30, at=8in, angle=up"
        loads = [gear, f"weight, weight={600 * share}lbf, at=20in"]
        loads += [f"unbalance, weight={600 * share}lbf, grade=40, at=20in"]
        return loading_of(read_application({"span": "30in", "rpm": 900, "loads": loads}, keys))

    scaled, given = loading(1).with_loads_scaled(0.5), loading(0.5)
    assert scaled.sizing.diameters == pytest.approx(given.sizing.diameters)
    for one, other in zip(scaled.bearings_with[2], given.bearings_with[2], strict=True):
        assert (one.radial, one.thrust) == pytest.approx((other.radial, other.thrust))
    relieved = loading(0.5, torque="90000in-lbf").without_given_torque()
    assert relieved.sizing.diameters == given.sizing.diameters
    assert {case.given_torque for case in relieved.shaft.cases} == {0}


def test_the_torque_runs_exactly_from_one_hub_to_the_other():
    chains = [f"chain, power=10hp, diameter=10in, at={at}in" for at in (5, 15)]
    points = shaft_diagram(span="20in", rpm=100, loads=chains).points
    at_hubs = [point.torque_in_lbf for point in points if point.at_in in (5, 15)]
    assert at_hubs == pytest.approx([0, 6300, 6300, 0])


def test_two_helical_gears_with_angles_still_relieve_one_another():
    gear = "gear, power=10hp, diameter=10in, helix_angle=1, at=10in, angle="
    keys = {"span": "20in", "rpm": 100, "no_shaft_weight": True}
    one, both = (
        shaft_diagram(**keys, loads=loads).reactions[0].radial_lbf
        for loads in ([f"{gear}up"], [f"{gear}up", f"{gear}down"])
    )
    assert both < 0.05 * one


def test_the_unknown_hand_of_a_helical_gear_blurs_the_direction_of_its_load():
    gear = "gear, power=10hp, diameter=10in, helix_angle=25, at=10in, angle=up"
    shaft = shaft_diagram(span="20in", rpm=100, loads=[gear], no_shaft_weight=True)
    helix = math.radians(25)
    load = math.hypot(1, math.tan(math.radians(20)) / math.cos(helix)) / 2
    from_couple = math.tan(helix) * 5 / 20
    spread = math.degrees(math.asin(from_couple / load))
    direction = shaft.reactions[0].load_direction
    assert (direction.angle_deg, direction.spread_deg) == pytest.approx((90, spread))
