"""The loads of belts, gears and pulleys, their directions, and the path of their torque."""

import math
import random

import pytest

from configurator import InputError, LoadDirection, shaft_diagram
from configurator.application.loading import loading_of
from configurator.inputs.application_files import read_application
from configurator.rating.formulas import LoadPeriod, mean_load
from configurator.selection.judging.candidates import system_life

KN = 1000 / 4.4482216


def shaft(*loads, span="20in", rpm=630, **keys):
    return shaft_diagram(span=span, rpm=rpm, loads=loads, no_shaft_weight=True, **keys)


def reactions(diagram):
    return [each.radial_lbf for each in diagram.reactions]


def loading(**keys):
    return loading_of(read_application(keys, {}))


def test_reactions_of_fyh_example_1():
    diagram = shaft(
        "weight, weight=1.5kN, at=300mm", "weight, weight=4.5kN, at=1200mm", span="900mm"
    )
    assert reactions(diagram) == pytest.approx([0.5 * KN, 6.5 * KN], rel=0.01)
    # The catalog's minus sign at A says that the shaft lifts that bearing.
    assert [each.load_direction.angle_deg for each in diagram.reactions] == [90, 270]
    assert [each.direction.angle_deg for each in diagram.reactions] == [270, 90]


def test_v_belt_of_fyh_example_2():
    diagram = shaft("v-belt, power=7.5kW, diameter=300mm, k=3, at=550mm", span="1m", rpm=300)
    assert diagram.loads[0].force_lbf == pytest.approx(4.78 * KN, rel=0.01)
    assert reactions(diagram) == pytest.approx([2.15 * KN, 2.63 * KN], rel=0.01)


def test_spur_gear_of_ntn_example_4():
    diagram = shaft("gear, power=150kW, diameter=150mm, at=70mm", span="170mm", rpm=2000)
    forces = [step.value / KN for step in diagram.steps[:3]]
    assert forces == pytest.approx([9.55, 3.48, 10.16], rel=0.01)
    assert reactions(diagram) == pytest.approx([5.98 * KN, 4.18 * KN], rel=0.01)


def test_duty_cycle_of_ntn_example_5():
    phases = [(5, 1200, 10, 2), (10, 1000, 12, 4), (60, 800, 20, 6)]
    phases += [(15, 600, 25, 7), (10, 400, 30, 10)]
    cycle = [f"share={s}, rpm={n}, radial={fr}kN, thrust={fa}kN" for s, n, fr, fa in phases]
    periods = [
        LoadPeriod(share, duty.rpm, 0.67 * duty.radial + 5.81 * duty.thrust)
        for share, duty in loading(cycle=cycle).bearings[0].cycle
    ]
    assert mean_load(periods, 10 / 3) == pytest.approx(50.0 * KN, rel=0.01)


@pytest.mark.parametrize("angle", ["", ", angle=down", ", angle=37"])
def test_a_helical_gear_is_taken_in_its_worse_hand(angle):
    diagram = shaft(f"gear, power=50hp, diameter=10in, helix_angle=30, at=5in{angle}")
    tangential = 1000
    separating = tangential * math.tan(math.radians(20)) / math.cos(math.radians(30))
    thrust = tangential * math.tan(math.radians(30))
    from_couple = thrust * 5 / 20
    expected = [math.hypot(tangential * s, separating * s + from_couple) for s in (0.75, 0.25)]
    assert reactions(diagram) == pytest.approx(expected)
    assert [each.thrust_lbf for each in diagram.reactions] == pytest.approx([thrust, 0])
    # The moment jumps at the gear: on each side it is that side's reaction times its distance.
    moments = [point.moment_in_lbf for point in diagram.points if point.at_in == 5]
    assert moments == pytest.approx([expected[0] * 5, expected[1] * 15])


def test_a_gears_thrust_adds_to_the_given_one_and_follows_the_load():
    gear = "gear, power=50hp, diameter=10in, helix_angle=45, at=5in"
    cycle = ["share=50", "share=50, load=40"]
    held = loading(span="20in", rpm=630, thrust="200lbf", loads=[gear], cycle=cycle).bearings[0]
    assert [phase.duty.thrust for phase in held.cycle] == pytest.approx([1200, 480])


@pytest.mark.parametrize(("wrap", "pull"), [(180, 700), (90, 500), (270, 500)])
def test_a_pulley_pulls_with_both_strands(wrap, pull):
    [load] = shaft(f"pulley, tight=400lbf, slack=300lbf, diameter=12in, at=10in, wrap={wrap}").loads
    assert (load.force_lbf, load.torque_in_lbf) == pytest.approx((pull, 600))


def test_an_empty_belt_keeps_its_slack_tension():
    pulley = "pulley, tight=400lbf, slack=300lbf, diameter=12in, at=10in"
    cycle = ["share=50", "share=50, load=0"]
    bearing = loading(span="20in", rpm=60, loads=[pulley], cycle=cycle).bearings[0]
    assert [phase.duty.radial for phase in bearing.cycle] == pytest.approx([350, 300])


def torque_at(diagram, position):
    return min(diagram.points, key=lambda point: abs(point.at_in - position)).torque_in_lbf


def chain(horsepower, at):
    return f"chain, power={horsepower}hp, diameter=10in, at={at}in"


@pytest.mark.parametrize(
    ("loads", "keys", "expected"),
    [
        ([chain(10, 26)], {}, [1000, 1000, 1000]),
        ([chain(10, 26), chain(10, 10)], {}, [0, 1000, 1000]),
        ([chain(6, -4), chain(10, 10), chain(4, 26)], {}, [600, 400, 400]),
        ([chain(10, 26), chain(7, 10)], {}, [300, 1000, 1000]),
        ([chain(5, 4), chain(5, 10), chain(5, 26)], {}, [1500, 1500, 1500]),
        ([chain(10, 26), chain(10, 10)], {"torque": "50 ft-lbf"}, [600, 1000, 1000]),
    ],
)
def test_where_the_torque_runs(loads, keys, expected):
    diagram = shaft(*loads, **keys)
    assert [torque_at(diagram, at) for at in (2, 15, 23)] == pytest.approx(expected)


@pytest.mark.parametrize(
    "torque", ["1200in-lbf", "1200 lb·in", "100 ft lb", "135.58Nm", "0.13558 kN.m"]
)
def test_spellings_of_a_torque(torque):
    assert read_application({"torque": torque}, {}).torque == pytest.approx(1200, rel=1e-4)


@pytest.mark.parametrize("seed", range(8))
def test_no_direction_is_worse_than_the_one_taken_without_an_angle(seed):
    dice = random.Random(seed)
    loads = [
        f"gear, power=9hp, diameter=6in, helix_angle=25, at={dice.randrange(-6, 27)}in",
        f"force, force=400lbf, at={dice.randrange(-6, 27)}in",
    ]
    weight = "weight, weight=300lbf, at=8in"
    bound = shaft(weight, *loads, bore=2)
    for _ in range(5):
        one = shaft(weight, *[f"{each}, angle={dice.randrange(360)}" for each in loads], bore=2)
        assert one.min_diameter_in <= bound.min_diameter_in + 1e-9
        assert all(a <= b + 1e-9 for a, b in zip(reactions(one), reactions(bound), strict=True))


def test_each_phase_has_its_own_direction():
    loads = ["weight, weight=100lbf, at=10in", "force, force=400lbf, at=10in, angle=up"]
    cycle = ["share=50", "share=50, load=0"]
    for bearing in loading(span="20in", rpm=100, loads=loads, cycle=cycle).bearings:
        assert tuple(duty.load_angle for _, duty in bearing.cycle) == (
            LoadDirection("fixed", 90),
            LoadDirection("fixed", 270),
        )


@pytest.mark.parametrize(
    ("other", "kind", "spread"),
    [
        ("force, force=50lbf", "fixed", 30),
        ("force, force=150lbf", "unknown", 0),
        ("unbalance, weight=100lbf, radius=1in", "rotating", 0),
    ],
)
def test_a_load_without_a_direction_blurs_that_of_a_weight(other, kind, spread):
    direction = shaft("weight, weight=100lbf, at=10in", f"{other}, at=10in").reactions[0].direction
    assert (direction.kind, direction.spread_deg) == (kind, pytest.approx(spread))


def test_a_bare_load_may_state_its_direction():
    cycle = ["share=50", "share=30, load_angle=rotating", "share=20, load_angle=-45"]
    [bearing] = loading(radial="500lbf", rpm=100, load_angle="up", cycle=cycle).bearings
    expected = LoadDirection("fixed", 90), LoadDirection("rotating"), LoadDirection("fixed", 315)
    assert tuple(duty.load_angle for _, duty in bearing.cycle) == expected
    assert loading(radial="500lbf", rpm=100).bearings[0].direction.kind == "unknown"


def test_a_standstill_is_no_part_of_the_running_time():
    cycle = ["share=40, rpm=0, radial=9000lbf", "share=45", "share=15, load=50"]
    [bearing] = loading(radial="500lbf", rpm=100, cycle=cycle).bearings
    assert [(share, duty.radial) for share, duty in bearing.cycle] == [(0.75, 500), (0.25, 250)]
    assert [each.radial for each in bearing.at_rest] == [9000]


GEAR = "gear, power=5hp, diameter=6in, at=5in"


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"loads": [f"{GEAR}, helix_angle=90"]}, "loads.1.helix_angle: it must be from 0 to 60"),
        ({"loads": [f"{GEAR}, wrap=90"]}, "loads.1.wrap: a load of type gear does not take it"),
        ({"loads": ["pulley, tight=1kN, slack=2kN, diameter=1ft, at=0"]}, "loads.1.slack: it is"),
        ({"loads": ["pulley, tight=1kN, diameter=1ft, at=0"]}, "loads.1.slack: a load of type"),
        ({"rpm": None}, "rpm: a drive needs the speed"),
        ({"torque": "400"}, "torque: '400' needs a unit"),
        ({"shaft_steel": "304"}, "shaft_steel: "),
        ({"shaft_diameter": "80"}, "shaft_diameter: 80 is ambiguous"),
        ({"load_angle": "up"}, "load_angle: it goes with `radial`"),
        ({"standstill_load": "1kN"}, "standstill_load: it goes with `radial`"),
        ({"shaft_check": True, "no_shaft_check": True}, "shaft_check: it contradicts"),
        ({"cycle": ["share=100, rpm=0"]}, "cycle: the shaft has to turn"),
        ({"cycle": ["share=100", "share=0"]}, "cycle.2.share: it must be above zero"),
        ({"loads": None}, "loads: a shaft needs a span and at least one load"),
    ],
)
def test_a_mistake_names_its_key(keys, message):
    with pytest.raises(InputError) as refusal:
        shaft_diagram(**{"span": "20in", "rpm": 100, "loads": [GEAR]} | keys)
    assert str(refusal.value).startswith(message)


def test_system_life_of_ntn_example_4():
    assert system_life([1900, 7550], "roller") == pytest.approx(1600, rel=0.01)
