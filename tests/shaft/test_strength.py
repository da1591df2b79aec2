"""The least diameter, against CEMA's formula worked apart from the product."""

import math

import pytest

from configurator import shaft_diagram

STEELS = {"1018": (29_000, 32_000), "1045": (41_000, 45_000), "4140": (47_500, 60_500)}


def safety(diameter, moment, torque, steel="1045", keyway=1.0):
    """The formula solved for the factor of safety, which needs no iteration."""
    endurance, yield_strength = STEELS[steel]
    fatigue = 0.8 * diameter**-0.19 * 0.897 * keyway * endurance
    stress = math.sqrt((moment / fatigue) ** 2 + 0.75 * (torque / yield_strength) ** 2)
    return math.pi * diameter**3 / (32 * stress)


def shaft(*loads, span="20in", rpm=1750, **keys):
    return shaft_diagram(span=span, rpm=rpm, loads=loads, no_shaft_weight=True, **keys)


def belt(at):
    """It pulls with 540 lbf and carries 3,600 in-lbf."""
    return f"v-belt, power=100hp, diameter=20in, at={at}in"


@pytest.mark.parametrize("steel", STEELS)
def test_an_overhung_drive_is_worst_at_the_bearing_which_has_no_keyway(steel):
    diagram = shaft(belt(26), shaft_steel=f"C{steel}")
    assert diagram.critical_at_in == 20
    assert safety(diagram.min_diameter_in, 540 * 6, 3600, steel) == pytest.approx(1.5)


@pytest.mark.parametrize(("option", "factor"), [("", 0.63), (", keyway=no", 1.0)])
def test_a_drive_between_the_bearings_has_a_keyway(option, factor):
    diagram = shaft(belt(10) + option)
    assert safety(diagram.min_diameter_in, 540 * 5, 3600, keyway=factor) == pytest.approx(1.5)


def test_moments_in_two_planes_add_as_vectors():
    diagram = shaft("weight, weight=300lbf, at=10in", "force, force=400lbf, at=10in, angle=left")
    assert safety(diagram.min_diameter_in, 500 * 5, 0) == pytest.approx(1.5)


def test_the_lightest_phase_governs_where_a_force_relieves_a_weight():
    loads = "weight, weight=1000lbf, at=10in", "force, force=800lbf, at=10in, angle=up"
    diagram = shaft(*loads, cycle=["share=60", "share=30, load=50", "share=10, load=25"])
    assert safety(diagram.min_diameter_in, 800 * 5, 0) == pytest.approx(1.5)


def test_the_fastest_and_the_heaviest_phase_are_not_mixed():
    loads = "force, force=100lbf, at=10in", "unbalance, weight=1lbf, radius=12in, at=10in"
    diagram = shaft(*loads, cycle=["share=50, rpm=1000", "share=50, rpm=100, load=500"])
    assert safety(diagram.min_diameter_in, (500 + 3.41) * 5, 0) == pytest.approx(1.5)


def test_a_load_at_standstill_is_checked_against_yield_and_shortens_no_life():
    diagram = shaft(
        "weight, weight=100lbf, at=10in", "weight, weight=3900lbf, at=10in, standstill=yes"
    )
    assert math.pi * diagram.min_diameter_in**3 / 32 * 45_000 == pytest.approx(1.5 * 4000 * 5)
    assert [each.radial_lbf for each in diagram.reactions] == pytest.approx([50, 50])


def test_a_pulley_shaft_keeps_the_slope_of_cema_at_its_hubs():
    pulley = "pulley, tight=3000lbf, slack=1000lbf, diameter=16in, width=44in, at=30in"
    diameter = shaft(pulley, span="60in", rpm=60).min_diameter_in
    resultant, arm, span = 4000, 8, 60
    slope = resultant * arm * (span - 2 * arm) / (4 * 29e6 * math.pi * diameter**4 / 64)
    assert slope == pytest.approx(0.0023)
    assert safety(diameter, resultant * arm / 2, 2000 * 8, keyway=0.63) > 1.5


def test_the_seats_of_a_stepped_shaft_are_checked_at_their_shoulders():
    diagram = shaft("weight, weight=4000lbf, at=30in", span="60in", shaft_diameter="4in")
    assert safety(diagram.min_diameter_in, 2000 * 30, 0) == pytest.approx(1.5)
    seat = diagram.min_bore_in
    assert safety(seat, 2000 * seat, 0, keyway=0.63) == pytest.approx(1.5, rel=1e-3)


def test_a_thick_body_does_not_help_an_overhang():
    plain = shaft(belt(26)).min_diameter_in
    assert shaft(belt(26), shaft_diameter=3).min_bore_in >= plain


def test_a_seat_as_thick_as_the_body_has_no_shoulder():
    assert shaft(belt(26), shaft_diameter=1.3).min_bore_in <= 1.3
