"""From requirements to order codes."""

import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator import check, life, select, select_for
from configurator.checking.checker import identify
from configurator.selection.searching.families import family_of

from support import LINES, ROOT, rules_of, standard_units

APPLICATIONS = ROOT / "examples" / "applications"
BORES = st.sampled_from(["1", "1-7/16", "1-15/16", "2-7/16", "3-15/16", "60mm", "4-15/16"])
LOADS = st.integers(50, 9000)
SPEEDS = st.integers(20, 3000)


def lives(selection):
    return {each.code: each.life_hours for each in selection.candidates}


def families(selection):
    return {family_of(identify(each.code, each.line)[1]) for each in selection.candidates}


@pytest.mark.parametrize(
    ("name", "loads", "code", "hours"),
    [
        ("mixer", (300, 1200), "ZB-2211", 16_643),
        ("dead-load", (602, 1042), "ZA-2102", 37_304),
        ("jack-shaft", (2205, 1575), "ZA-2203", 130_986),
    ],
)
def test_rex_worked_applications(name, loads, code, hours):
    selection = select_for(APPLICATIONS / f"{name}.yaml", limit=0, no_shaft_check=True)
    assert selection.bearing_loads_lbf == pytest.approx(loads, rel=0.01)
    assert lives(selection)[code] == pytest.approx(hours, rel=0.01)


def test_the_jack_shaft_leaves_out_the_unit_that_is_just_short():
    selection = select_for(
        APPLICATIONS / "jack-shaft.yaml", limit=0, why_not="ZA-2115", no_shaft_check=True
    )
    assert "ZA-2115" not in lives(selection)
    assert not selection.why_not.offered
    assert "79,300 h" in " ".join(each.message for each in selection.why_not.findings)


def force(pounds, at):
    return {"type": "force", "force": f"{pounds}lbf", "at": f"{at}in", "angle": "down"}


@pytest.mark.parametrize(
    ("span", "loads", "rpm", "expected"),
    [
        (11, [force(1000, 7), force(150, 14)], 100, (323, 827)),
        (9, [force(200, -4), force(80, 11)], 100, (271, 9)),
        (12, [force(60, -2), force(180, 6), force(70, 16)], 100, (137, 173)),
        (10, ["v-belt, power=5hp, diameter=10in, at=0"], 2400, (39.4, 0)),
        (10, ["unbalance, weight=2500lb, radius=1/4in, at=0"], 500, (4440, 0)),
    ],
)
def test_sealmaster_load_cases_1_to_5(span, loads, rpm, expected):
    selection = select(bore=2, line="gold-line", span=f"{span}in", loads=loads, rpm=rpm)
    assert selection.bearing_loads_lbf == pytest.approx(expected, rel=0.003, abs=0.5)


@pytest.mark.parametrize(("fit", "hours"), [("slip", 39_489), ("press", 86_598)])
def test_sealmaster_load_case_6(fit, hours):
    cycle = [{"share": s, "radial": f"{p}lbf"} for s, p in ((90, 75), (9, 575), (1, 742))]
    asked = {"line": "gold-line", "housing": "pillow-block", "rpm": 750, "hours": 36_000}
    selection = select(bore="1-3/16", cycle=cycle, fit=fit, limit=0, **asked)
    unit = next(each for each in selection.candidates if each.code == "NP-19")
    assert unit.equivalent_load_lbf == pytest.approx(278.4, rel=0.002)
    assert unit.life_hours == pytest.approx(hours, rel=0.005)


def test_loads_at_an_angle_add_as_vectors():
    loads = [force(600, 5), force(800, 5) | {"angle": "left"}]
    selection = select(bore=2, span="10in", loads=loads, rpm=100)
    assert selection.bearing_loads_lbf == pytest.approx((500, 500))


def test_a_load_without_a_direction_is_taken_at_its_worst():
    loads = [force(1000, 7), force(150, 14) | {"angle": None}]
    at_a = select(bore=2, span="11in", loads=loads, rpm=100).bearing_loads_lbf[0]
    assert at_a == pytest.approx(1000 * 4 / 11 + 150 * 3 / 11)


def test_thrust_goes_to_the_fixed_unit_and_a_growing_shaft_gets_a_floating_one():
    selection = select_for(APPLICATIONS / "kiln-fan.yaml", limit=0)
    assert selection.shaft_growth_in == pytest.approx(900 / 25.4 * 90 * 0.000076 / 12)
    assert selection.candidates
    for candidate in selection.candidates:
        floating, fixed = candidate.pair
        assert (floating.role, floating.thrust_lbf, fixed.role) == ("floating", 0, "fixed")
        assert fixed.thrust_lbf == pytest.approx(1200 / 4.44822, rel=1e-4)


@pytest.mark.parametrize(
    ("asked", "floats"),
    [
        ({"line": "cooper"}, True),
        ({"line": "usrb"}, True),
        ({"line": "rex", "lock": "adapter"}, True),
        ({"line": "rex", "lock": "set-screw"}, False),
    ],
)
def test_which_shafts_always_get_a_floating_unit(asked, floats):
    selection = select(
        bore="2-7/16", housing="pillow-block", span="20in", loads=[force(900, 10)], rpm=300, **asked
    )
    assert {"floating" in {unit.role for unit in each.pair} for each in selection.candidates} == {
        floats
    }


def test_the_place_chooses_the_seal_and_says_why():
    asked = {"bore": "2-7/16", "line": "rex", "housing": "pillow-block"}
    assert select(**asked).candidates[0].code == "ZA-2207"
    wet = select(**asked, environment="washdown").candidates[0]
    assert (identify(wet.code)[1]["seal"], "washdown" in wet.seal_reason) == ("M", True)


def test_a_service_stands_for_its_hours():
    asked = {"bore": "2-7/16", "radial": "2500lbf", "rpm": 900, "limit": 0}
    assert lives(select(**asked, service="16-hour")) == lives(select(**asked, hours=40_000))


def test_unconfirmed_codes_are_counted_and_offered_only_on_request():
    asked = {"bore": "2-7/16", "line": "usrb", "housing": "take-up", "expansion": True, "limit": 0}
    held_back, offered = select(**asked), select(**asked, unconfirmed=True)
    assert (held_back.candidates, held_back.unconfirmed) == ((), len(offered.candidates))
    assert {each.status for each in offered.candidates} == {"unconfirmed"}


@pytest.mark.parametrize(
    "asked",
    [
        {"bore": "2-7/16", "housing": "flange", "radial": "9000lbf", "rpm": 900, "hours": 50_000},
        {"bore": "2-7/16", "line": "rex", "seal": "contact", "radial": "500lbf", "rpm": 2200},
        {"bore": "2-13/32", "line": "rex", "housing": "pillow-block"},
        {"bore": "3-15/16", "housing": "pillow-block", "max_centre_height": "3in", "bolts": 2},
    ],
)
def test_when_nothing_fits_each_change_works(asked):
    selection = select(**asked)
    assert (selection.candidates, rules_of(selection)[0]) == ((), "select.conflict")
    assert selection.changes
    for change in selection.changes:
        assert select(**asked | dict(change.set)).candidates


def test_the_conflict_names_no_innocent_requirement():
    selection = select(bore="3-15/16", housing="pillow-block", max_centre_height="3in", bolts=2)
    assert {each.key for each in selection.conflict} == {"bore", "max_centre_height"}


@settings(max_examples=25)
@given(
    BORES,
    LOADS,
    SPEEDS,
    st.sampled_from(
        [
            {},
            {"thrust": "200lbf"},
            {"shock": "light"},
            {"environment": "wet"},
            {"temperature": "210F"},
        ]
    ),
)
def test_every_candidate_passes_check_and_life(bore, load, rpm, more):
    duty = {"radial": f"{load}lbf", "rpm": rpm, "hours": 20_000, **more}
    for each in select(bore=bore, limit=0, **duty).candidates:
        rated = life(each.code, each.line, **duty)
        assert (check(each.code, each.line).status, rated.ok) == ("valid", True)
        assert rated.life_hours == each.life_hours


@pytest.mark.parametrize("line", LINES)
@settings(max_examples=8)
@given(LOADS, SPEEDS)
def test_no_unit_that_passes_is_missed(line, load, rpm):
    duty = {"radial": f"{load}lbf", "rpm": rpm, "hours": 10_000}
    passing = {
        family_of(unit)
        for unit in standard_units(line)
        if unit.bore_in == 2.4375
        and unit["expansion"] != "yes"
        and life(unit.code, line, **duty).ok
    }
    assert families(select(bore="2-7/16", line=line, limit=0, **duty)) == passing


@settings(max_examples=25)
@given(BORES, LOADS, SPEEDS, st.floats(1.01, 3))
def test_more_load_never_adds_a_candidate(bore, load, rpm, factor):
    light, heavy = (
        families(select(bore=bore, radial=f"{each:.2f}lbf", rpm=rpm, hours=20_000, limit=0))
        for each in (load, load * factor)
    )
    assert heavy <= light


@settings(max_examples=15)
@given(LOADS, SPEEDS)
def test_metric_and_inch_input_agree(load, rpm):
    same = {"rpm": rpm, "hours": 20_000, "limit": 0}
    inch = select(bore="2-1/2", radial=f"{load}lbf", temperature="176F", **same)
    metric = select(
        bore="63.5mm", radial=f"{load * 4.4482216152605:.6f}N", temperature="80C", **same
    )
    assert lives(metric) == pytest.approx(lives(inch))


@pytest.mark.parametrize("rpm", [200, 90_000], ids=["candidates", "changes"])
def test_an_answer_is_a_value_that_pickles(rpm):
    answer = select(bore="2-7/16", line="rex", radial="500lbf", rpm=rpm, why_not="ZA-2115")
    assert answer.candidates or answer.changes
    assert {pickle.loads(pickle.dumps(answer))} == {answer}
