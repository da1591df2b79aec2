"""Moments, slopes and deflections, against closed forms and a finite-element library."""

import math
import random
from itertools import pairwise

import pytest
from anastruct import SystemElements

from configurator import check_duty, shaft_diagram
from configurator.shaft.beam import Beam, PointLoad, SpreadLoad, support_loads

E = 29e6


def stiffness(diameter):
    return E * math.pi * diameter**4 / 64


def bend(span, loads, extra=()):
    beam = Beam.through(span, [*[load.at for load in loads], *extra])
    slopes, deflections = beam.bending(loads, lambda _: 1.0)
    places = [station.at for station in beam.stations]
    return dict(zip(places, slopes, strict=True)), dict(zip(places, deflections, strict=True))


def test_a_load_between_the_supports():
    force, a, b, span = 700, 12, 28, 40
    slope, deflection = bend(span, [PointLoad(a, force)])
    assert deflection[a] == pytest.approx(force * a**2 * b**2 / (3 * span))
    assert slope[0] == pytest.approx(force * a * b * (span + b) / (6 * span))
    assert slope[span] == pytest.approx(-force * a * b * (span + a) / (6 * span))


@pytest.mark.parametrize(("tip", "near", "far"), [(26, 20, 0), (-6, 0, 20)])
def test_an_overhung_load(tip, near, far):
    slope, deflection = bend(20, [PointLoad(tip, 500)])
    assert deflection[tip] == pytest.approx(500 * 6**2 * (20 + 6) / 3)
    assert abs(slope[near]) == pytest.approx(500 * 6 * 20 / 3)
    assert abs(slope[far]) == pytest.approx(500 * 6 * 20 / 6)


def test_a_couple_at_the_middle():
    slope, deflection = bend(30, [PointLoad(15, 0, couple=900)])
    assert deflection[15] == pytest.approx(0, abs=1e-9)
    assert abs(slope[0]) == pytest.approx(900 * 30 / 24)
    assert abs(slope[15]) == pytest.approx(900 * 30 / 12)


def finite_elements(span, places, stiffness_at, forces, couples=(), weight_at=None):
    """One plane: the deflection and the slope at each place, and the two reactions."""
    frame = SystemElements()
    for start, end in pairwise(places):
        frame.add_element([[start, 0], [end, 0]], EI=stiffness_at((start + end) / 2), EA=1e12)
    node = {at: number for number, at in enumerate(places, 1)}
    frame.add_support_hinged(node[0])
    frame.add_support_roll(node[span])
    for at, force in forces:
        frame.point_load(node[at], Fy=force)
    for at, couple in couples:
        frame.moment_load(node[at], Tz=couple)
    for number, (start, end) in enumerate(pairwise(places) if weight_at else (), 1):
        frame.q_load(weight_at((start + end) / 2), number, direction="y")
    frame.solve()
    moved = {at: frame.get_node_displacements(number) for at, number in node.items()}
    reactions = [frame.get_node_results_system(node[at])["Fy"] for at in (0, span)]
    return moved, reactions


@pytest.mark.parametrize("seed", range(12))
def test_a_stepped_shaft_in_two_planes_agrees_with_finite_elements(seed):
    dice = random.Random(seed)
    span, bore, body = dice.randrange(20, 60), 2, dice.choice([2, 2.5, 3])
    free = [at for at in range(-12, span + 13) if at not in (0, span)]
    loads = [(at, dice.randrange(50, 900), dice.randrange(360)) for at in dice.sample(free, 4)]
    diagram = shaft_diagram(
        span=f"{span}in",
        rpm=100,
        bore=bore,
        shaft_diameter=body,
        no_shaft_weight=True,
        loads=[f"force, force={lbf}lbf, at={at}in, angle={angle}" for at, lbf, angle in loads],
    )
    places = sorted({0, bore, span - bore, span, *[at for at, _, _ in loads]})
    (across, pushes_across), (up, pushes_up) = (
        finite_elements(
            span,
            places,
            lambda at: stiffness(body if bore < at < span - bore else bore),
            [(at, lbf * part(math.radians(angle))) for at, lbf, angle in loads],
        )
        for part in (math.cos, math.sin)
    )
    deflections = {point.at_in: point.deflection_in for point in diagram.points}
    for at in places:
        expected = math.hypot(across[at]["uy"], up[at]["uy"])
        assert deflections[at] == pytest.approx(expected, rel=1e-4, abs=1e-9)
    reactions = [reaction.radial_lbf for reaction in diagram.reactions]
    assert reactions == pytest.approx(list(map(math.hypot, pushes_across, pushes_up)), rel=1e-4)


@pytest.mark.parametrize("seed", range(6))
def test_slopes_under_forces_and_couples_agree_with_finite_elements(seed):
    dice = random.Random(seed)
    loads = [
        PointLoad(at, dice.uniform(-900, 900), dice.uniform(-4000, 4000))
        for at in dice.sample([-9, -4, 3, 11, 17, 26, 35, 41], 3)
    ]
    slope, _ = bend(30, loads)
    moved, reactions = finite_elements(
        30,
        sorted(slope),
        lambda _: 1e6,
        [(each.at, each.force) for each in loads],
        # The library counts a couple the other way round.
        [(each.at, -each.couple) for each in loads],
    )
    for at, found in slope.items():
        assert abs(found) / 1e6 == pytest.approx(abs(moved[at]["phi_z"]), rel=1e-4)
    assert list(map(abs, support_loads(loads, 30))) == pytest.approx(
        list(map(abs, reactions)), rel=1e-4
    )


@pytest.mark.parametrize("seed", range(12))
def test_a_shaft_with_its_own_weight_agrees_with_finite_elements(seed):
    """Plain and stepped shafts, with overhangs at neither, one or both ends."""
    dice = random.Random(seed)
    span, bore, body = dice.randrange(40, 120), 2, [None, 3, 5][seed % 3]
    ats = [dice.randrange(5, span - 5), *[-dice.randrange(5, 40), span + dice.randrange(5, 40)]]
    loads = [(at, dice.choice([-1, 1, 1]) * dice.randrange(10, 90)) for at in ats[: 1 + seed // 4]]
    keys = {"span": f"{span}in", "rpm": 100, "bore": bore, "shaft_diameter": body}
    keys["loads"] = [
        f"force, force={abs(lbf)}lbf, at={at}in, angle={'down' if lbf > 0 else 'up'}"
        for at, lbf in loads
    ]

    def diameter_at(at):
        return body if body and bore < at < span - bore else bore

    def weight_at(at):
        return 0.283 * math.pi * diameter_at(at) ** 2 / 4

    places = sorted({0, bore, span / 2, span - bore, span, *[at for at, _ in loads]})
    moved, pushes = finite_elements(
        span, places, lambda at: stiffness(diameter_at(at)), loads, weight_at=weight_at
    )
    diagram = shaft_diagram(**keys)
    points = {point.at_in: point for point in diagram.points}
    for at in points.keys() & places:
        assert points[at].deflection_in == pytest.approx(abs(moved[at]["uy"]), rel=1e-3, abs=1e-7)
        assert abs(points[at].up_in) == pytest.approx(points[at].deflection_in, abs=1e-9)
    reactions = pytest.approx(list(map(abs, pushes)), rel=1e-3)
    assert [each.radial_lbf for each in diagram.reactions] == reactions
    assert diagram.weight_lbf == pytest.approx(
        sum((end - start) * weight_at((start + end) / 2) for start, end in pairwise(places))
    )
    unit = check_duty("ZA-2200", **keys).calculation
    assert [each.radial_lbf for each in unit.pair] == reactions
    slope = max(abs(moved[at]["phi_z"]) for at in (0, span))
    assert math.radians(unit.shaft.slope_deg) == pytest.approx(slope, rel=1e-3)


def test_the_moment_and_sag_of_a_shaft_under_its_own_weight():
    diagram = shaft_diagram(span="100in", rpm=10, bore=2, loads=["weight, weight=1lbf, at=0"])
    per_inch = 0.283 * math.pi
    middle = next(point for point in diagram.points if point.at_in == 50)
    assert middle.moment_in_lbf == pytest.approx(per_inch * 100**2 / 8)
    assert middle.up_in == pytest.approx(-5 * per_inch * 100**4 / (384 * stiffness(2)))


def test_a_spread_load_over_a_part_of_the_span_ends_where_it_should():
    beam = Beam.through(40, [], samples=[10, 20, 30])
    moments = beam.moments((), [SpreadLoad(0, 20, 6)])
    # The far support takes a quarter of the 120 lbf.
    assert abs(moments[beam.index_of(30)]) == pytest.approx(30 * 10)
    assert abs(moments[beam.index_of(10)]) == pytest.approx(90 * 10 - 6 * 10**2 / 2)
