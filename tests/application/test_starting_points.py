"""Loads from what an engineer has at hand, and the files to start from."""

import math

import pytest

from configurator import InputError, select_for, shaft_diagram
from configurator.application.starting_points import starting_points
from configurator.inputs.application_files import keys_in

NEWTON = 1 / 4.4482216


def shaft(*loads, rpm=60, **keys):
    return shaft_diagram(span="40in", rpm=rpm, loads=loads, no_shaft_weight=True, **keys)


@pytest.mark.parametrize(
    ("keys", "wrap", "friction"), [("", 180, 0.25), (", wrap=210, friction=0.35", 210, 0.35)]
)
def test_a_pulley_from_its_power(keys, wrap, friction):
    effective = 20 * 33_000 / (math.pi * 2 * 60)
    ratio = math.exp(friction * math.radians(wrap))
    slack, tight = effective / (ratio - 1), effective * ratio / (ratio - 1)
    pull = math.sqrt(tight**2 + slack**2 - 2 * tight * slack * math.cos(math.radians(wrap)))
    diagram = shaft(f"pulley, power=20hp, diameter=24in, at=20in{keys}")
    assert diagram.loads[0].force_lbf == pytest.approx(pull, rel=0.001)
    assert diagram.loads[0].torque_in_lbf == pytest.approx(effective * 12, rel=0.001)
    assert "select.belt-tension" in [each.rule for each in diagram.findings]


def test_an_empty_belt_keeps_the_slack_tension_of_the_full_one():
    pulley = "pulley, power=20hp, diameter=24in, at=20in"
    slack = 1750 / (math.exp(0.25 * math.pi) - 1)
    reaction = shaft(pulley, cycle=["share=100, load=0"]).reactions[0]
    assert reaction.radial_lbf == pytest.approx(slack)


@pytest.mark.parametrize("grade", ["6.3", "G6.3", "g 6.3"])
def test_an_unbalance_from_its_grade(grade):
    """ISO 21940-11 allows 9,549 x G x kg / rpm gram millimetres."""
    force = 9549 * 6.3 * 200 / 1500 * 1e-6 * (1500 * math.pi / 30) ** 2 * NEWTON
    [load] = shaft(f"unbalance, weight=200kg, grade={grade}, at=20in", rpm=1500).loads
    assert (load.force_lbf, load.direction.kind) == (pytest.approx(force, rel=0.002), "rotating")


def test_a_grade_holds_at_the_top_speed_of_a_cycle():
    rotor = "unbalance, weight=200kg, grade=6.3, at=20in"
    cycle = shaft(rotor, rpm=500, cycle=["share=50", "share=50, rpm=1500"])
    assert cycle.loads[0].force_lbf == pytest.approx(shaft(rotor, rpm=1500).loads[0].force_lbf)


def test_a_graded_rotor_without_its_weight_gets_a_warning():
    def warnings(*loads):
        findings = shaft("unbalance, weight=200kg, grade=6.3, at=20in", *loads).findings
        return [each.rule for each in findings if each.severity == "warning"]

    assert warnings() == ["select.rotor-weight"]
    assert warnings("weight, weight=200kg, at=20in") == []


@pytest.mark.parametrize(
    ("load", "key"),
    [
        ("pulley, diameter=20in", "tight"),
        ("pulley, diameter=20in, power=5hp, slack=100lbf", "slack"),
        ("pulley, diameter=20in, tight=200lbf, slack=100lbf, friction=0.3", "friction"),
        ("pulley, diameter=20in, power=5hp, friction=35", "friction"),
        ("unbalance, weight=100lbf", "radius"),
        ("unbalance, weight=100lbf, radius=1in, grade=6.3", "radius"),
        ("unbalance, weight=100lbf, grade=fine", "grade"),
        ("weight, weight=100lbf, axial=yes, angle=down", "angle"),
    ],
)
def test_a_load_that_cannot_be_worked_out_is_refused_by_its_key(load, key):
    with pytest.raises(InputError) as error:
        shaft(f"{load}, at=20in")
    assert error.value.field == f"loads.1.{key}"


@pytest.mark.parametrize("point", starting_points(), ids=lambda point: point.id)
def test_each_starting_point_has_a_sound_first_answer(point):
    answer = select_for(keys_in(point.text, point.id), limit=1)
    [first] = answer.candidates
    assert first.shaft.thick_enough
    assert first.bore_in < 1.5 * first.shaft.required_bore_in
    findings = *answer.findings, *first.findings
    assert {each.rule for each in findings if each.severity != "note"} <= {"select.float-unknown"}


def test_a_pulleys_own_weight_is_in_its_diagram():
    pulley = "pulley, tight=900lbf, slack=300lbf, diameter=12in, weight=250lbf, at=20in"
    loads = shaft(pulley, "weight, weight=90lbf, at=5in").loads
    assert [(each.force_lbf, each.weight_lbf) for each in loads] == [(1200, 250), (90, 0)]


def test_a_starting_files_comments_are_given_by_what_they_explain():
    head, *_, fan, _, _ = starting_points()
    assert head.notes["loads.1.friction"] == "With lagging; 0.25 for bare steel."
    assert head.notes["loads.3"].startswith("The torque over the arm's distance")
    # A key that is commented out has its note, but no value.
    assert ("temperature" in fan.notes, "temperature" in fan.keys) == (True, False)
    assert not {"format", "name"} & fan.notes.keys()
