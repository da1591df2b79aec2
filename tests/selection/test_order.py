"""The order of the candidates, and what is said about those that are left out."""

import re

import pytest

from configurator import life, select
from configurator.checking.checker import identify

from support import ROOT, bearing, rules_of

PILLOW_BLOCK = {"housing": "pillow-block", "hours": 20_000}
LIGHT = PILLOW_BLOCK | {"bore": "1-15/16", "radial": "300lbf", "rpm": 1000}
MEDIUM = PILLOW_BLOCK | {"bore": "2-7/16", "radial": "3000lbf", "rpm": 300}
JACK_SHAFT = {"line": "rex", "housing": "pillow-block", "radial": "2205lbf", "rpm": 200}


def codes(selection):
    return [each.code for each in selection.candidates]


def units(selection):
    return [identify(each.code, each.line)[1] for each in selection.candidates]


def has_warning(candidate):
    return any(finding.severity == "warning" for finding in candidate.findings)


def test_a_light_duty_gets_the_standard_ball_unit_and_the_reason():
    selection = select(**LIGHT)
    assert codes(selection)[0] == "NP-31"
    assert selection.why_first.startswith("NP-31 comes first")
    assert "a ball unit will do" in selection.why_first


def test_ball_units_lead_at_a_very_light_load():
    selection = select(**PILLOW_BLOCK, bore="3-15/16", radial="50lbf", rpm=1400)
    assert selection.candidates[0].line == "gold-line"


def test_solid_rollers_come_before_a_split_bearing():
    split = [unit["split"] for unit in units(select(**MEDIUM, limit=0))]
    assert split[0] == "no"
    assert "yes" in split


def test_a_split_bearing_is_first_when_nothing_else_serves():
    selection = select(**PILLOW_BLOCK, bore="10", radial="9000lbf", rpm=100)
    assert selection.candidates[0].line == "cooper"
    assert "no solid bearing will do" in selection.why_first


def test_sound_candidates_come_before_those_with_a_warning():
    selection = select(**LIGHT | {"radial": "600lbf", "rpm": 100}, environment="washdown", limit=0)
    warned = [has_warning(each) for each in selection.candidates]
    assert warned == sorted(warned)
    assert set(warned) == {False, True}


def test_the_catalogs_own_answer_is_not_hidden_by_a_metric_size():
    selection = select(**JACK_SHAFT, hours=80_000)
    assert codes(selection)[0] == "ZA-5115"
    assert "ZA-2203" in codes(selection)
    assert not any(code.endswith("MM") for code in codes(selection))


def test_a_far_larger_stock_size_does_not_hide_the_size_that_will_do():
    assert max(each.bore_in for each in select(**JACK_SHAFT, hours=80_000).candidates) < 3


def test_a_range_in_millimetres_gets_metric_bores():
    assert select(**JACK_SHAFT, bore="40mm to 70mm", hours=80_000).candidates[0].bore.endswith("mm")


def test_a_printed_code_is_no_merit():
    # The catalog prints ZP-5115, and builds the lighter ZA-5115 only by its rules.
    selection = select(**JACK_SHAFT, hours=80_000, lock="double-set-screw")
    availability = {each.code: each.availability for each in selection.candidates}
    assert (availability["ZA-5115"], availability["ZP-5115"]) == ("derived", "listed")
    assert codes(selection).index("ZA-5115") < codes(selection).index("ZP-5115")


def test_the_lightest_of_like_units_comes_first():
    selection = select(**MEDIUM | {"radial": "1500lbf"}, line="rex,pt-select", lock="set-screw")
    weights = [unit["weight"] for unit in units(selection) if unit["weight"]]
    assert len(weights) > 2
    assert weights[0] == min(weights)


def test_a_ball_unit_on_a_much_thicker_shaft_is_not_the_economical_choice():
    # Balls need C of about 18,500 lbf here, which takes a bore of over 3 in.
    first = select(**PILLOW_BLOCK, radial="2000lbf", rpm=300).candidates[0]
    assert first.line != "gold-line"
    assert first.bore_in < 2


def test_the_first_page_shows_other_housings_before_other_locks():
    first_page = units(select(**MEDIUM, limit=5))
    housings = {(unit.catalog.id, unit.fields["housing"]) for unit in first_page}
    assert len(housings) == 5
    assert len({unit.catalog.id for unit in first_page}) >= 3


def test_a_page_is_the_start_of_the_whole_list():
    assert codes(select(**MEDIUM, limit=4)) == codes(select(**MEDIUM, limit=0))[:4]


@pytest.mark.parametrize(
    ("asked", "present", "absent"),
    [
        ({"element": "ball"}, "gold-line", {"rex", "usrb", "rpb", "pt-select", "cooper"}),
        ({"element": "roller"}, "rex", {"gold-line"}),
        ({"split": True}, "cooper", {"rex", "usrb", "rpb", "pt-select", "gold-line"}),
    ],
)
def test_element_and_split_narrow_the_search(asked, present, absent):
    lines = {each.line for each in select(**LIGHT, **asked, limit=0).candidates}
    assert present in lines
    assert not lines & absent


def test_a_split_ball_bearing_is_a_conflict_of_those_two():
    selection = select(**LIGHT, element="ball", split=True)
    assert {each.key for each in selection.conflict} == {"element", "split"}


@pytest.mark.parametrize(("element", "status"), [("ball", 1), ("roller", 0)])
def test_a_users_line_gets_its_element_from_its_life_exponent(element, status):
    acme = ROOT / "tests" / "release" / "data" / "examples" / "acme"
    run = bearing("select", "--catalog", acme, "--line", "acme", "--element", element)
    assert run.status == status


def test_two_bolt_ball_units_are_offered():
    selection = select(bore=1, housing="pillow-block", bolts=2, radial="100lbf", rpm=500)
    assert codes(selection)[0] == "NP-16"


def test_units_with_an_unknown_figure_are_counted_and_named():
    # No source gives the centre height of a medium-duty pillow block of this size.
    selection = select(bore="3-15/16", housing="pillow-block", max_centre_height="9in", limit=0)
    everything = select(bore="3-15/16", housing="pillow-block", limit=0)
    assert selection.unknown_figure == everything.total - selection.total > 0
    note = next(each for each in selection.findings if each.rule == "select.unknown-figure")
    assert ("MP-63" in note.message, note.fields) == (True, ("max_centre_height",))


def test_a_housing_without_bolts_is_not_counted_as_unknown():
    assert select(bore="2-7/16", line="rex", housing="cartridge", bolts=4).unknown_figure == 0


def test_heat_points_to_the_made_to_order_seals():
    selection = select(line="gold-line", temperature="350F")
    note = selection.findings[rules_of(selection).index("select.made-to-order")]
    assert "Nomex" in note.message
    assert "HeatGard" in note.message


@pytest.mark.parametrize(("line", "slope"), [("rex", 9 / 8), ("gold-line", 10 / 9)])
def test_the_life_of_the_pair_as_a_system(line, slope):
    load = "force, force=1500lbf, at=4in, angle=down"
    first = select(bore="2-7/16", line=line, span="10in", loads=[load], rpm=300).candidates[0]
    at_a, at_b = (unit.life_hours for unit in first.pair)
    expected = at_a / (1 + (at_a / at_b) ** slope) ** (1 / slope)
    assert first.system_life_hours == pytest.approx(expected)


def test_one_bearing_has_no_system_life():
    assert select(**LIGHT).candidates[0].system_life_hours is None


def test_each_candidate_names_the_checks_that_were_not_made():
    duty = {"radial": "900lbf", "rpm": 300, "environment": "chemicals"}
    candidates = select(bore="2-7/16", limit=0, **duty).candidates
    assert any(each.unchecked for each in candidates)
    for each in candidates:
        assert set(life(each.code, each.line, **duty).unchecked) <= set(each.unchecked)


@pytest.mark.parametrize(
    "command",
    [
        ("select", "--bore", "3-15/16", "--line", "rex"),
        ("life", "ZA-2315"),
        ("interchange", "ZA-2315"),
    ],
)
def test_people_read_over_a_million_hours(command):
    shown = bearing(*command, "--radial", "50lbf", "--rpm", 1400).out
    assert "over 1,000,000 h" in shown
    assert not re.search(r"\d,\d{3},\d{3},\d{3} h", shown)


def test_the_json_keeps_a_long_life():
    run = bearing(
        "select", "--bore", 3, "--line", "rex", "--radial", "50lbf", "--rpm", 100, "--json"
    )
    assert run.json["candidates"][0]["life_hours"] > 1e9
