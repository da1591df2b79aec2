"""A code that the user already has, against an application."""

import pytest

from configurator import check_duty, select_for

from support import ROOT

EXAMPLES = ROOT / "examples" / "applications"
JACK_SHAFT = EXAMPLES / "jack-shaft.yaml"
DUTY = {"radial": "1300lbf", "rpm": 1000, "hours": 20_000}


def errors_of(result):
    return [each.rule for each in result.findings if each.severity == "error"]


def test_a_unit_that_fails_still_gets_its_whole_calculation():
    """The Rex catalog's third application puts 2,205 lbf on A and 1,575 lbf on B."""
    result = check_duty("ZA-2115", JACK_SHAFT, no_shaft_check=True)
    on_a, on_b = result.calculation.pair
    assert (result.ok, errors_of(result)) == (False, ["life.hours"])
    assert (on_a.radial_lbf, on_b.radial_lbf) == pytest.approx((2205, 1575))
    assert on_b.life_hours / on_a.life_hours == pytest.approx((2205 / 1575) ** (10 / 3))
    assert [max(limit.used for limit in each.limits) > 1 for each in (on_a, on_b)] == [True, False]


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_first_candidate_of_select_passes_with_the_same_figures(path):
    selection = select_for(path, limit=1)
    [first] = selection.candidates
    result = check_duty(first.code, path, line=first.line)
    assert result.ok
    assert (result.calculation.pair, result.shaft) == (first.pair, selection.shaft)


def test_an_expansion_unit_goes_at_the_floating_end():
    result = check_duty("MAS-2060MM", EXAMPLES / "kiln-fan.yaml")
    placed = [(each.bearing, each.code, each.role) for each in result.calculation.pair]
    assert placed == [("A", "MAS-2060MM", "floating"), ("B", "MA-2060MM", "fixed")]
    assert (result.code, result.ok) == ("MAS-2060MM", True)


def test_no_caps_are_added_to_a_unit_that_the_user_has():
    result = check_duty("MA-2207", **DUTY, environment="abrasive")
    assert result.calculation.code == "MA-2207"
    assert any("MA-2207 has none" in each.message for each in result.findings)


@pytest.mark.parametrize(
    ("keys", "rule"),
    [
        ({"bore": "2-3/16"}, "select.bore"),
        ({"housing": "flange"}, "select.housing"),
        ({"caps": "closed"}, "select.caps"),
        ({"expansion": True}, "select.expansion"),
    ],
)
def test_a_unit_fails_if_it_is_not_what_is_asked_for(keys, rule):
    assert errors_of(check_duty("ZA-2207", **DUTY, **keys)) == [rule]


@pytest.mark.parametrize("text", ["ZA-2299", "UCP205", "a pump"])
def test_a_code_that_we_cannot_rate_never_passes(text):
    result = check_duty(text, **DUTY)
    assert (result.ok, result.calculation) == (False, None)
    assert errors_of(result)[0] == "select.status"


def test_an_unconfirmed_size_gets_a_calculation_but_does_not_pass():
    result = check_duty("01 B 275M GR", **DUTY)
    assert (result.calculation.status, errors_of(result)[0]) == ("unconfirmed", "select.status")


@pytest.mark.parametrize(("temperature", "met"), [("150F", True), ("500F", False)])
def test_the_checks_of_temperature_and_seal_are_listed_whether_met_or_not(temperature, met):
    """Rex's seal guide rules the clearance seal out for dust, and rates the M seal best."""
    duty = DUTY | {"temperature": temperature, "environment": "dust"}
    heat, seal = check_duty("MA-2207", **duty).calculation.conditions
    assert (heat.met, seal.met, seal.available) == (met, True, "best")
    assert all(each.source.startswith("Rex catalog") for each in (heat, seal))
    assert not check_duty("ZA-2207", **duty).calculation.conditions[-1].met


def test_each_check_of_the_shaft_is_listed_with_its_source():
    """The catalog's 1-1/8 in unit carries the dead load, but its shaft would break."""
    result = check_duty("ZA-2102", EXAMPLES / "dead-load.yaml")
    diameter, slope, whirl = result.calculation.shaft.limits
    assert (diameter.limit, slope.limit, whirl.value) == (1.125, 1.5, 1000)
    assert all(each.used > 1 and each.source for each in (diameter, slope, whirl))
    assert "select.shaft-too-thin" in errors_of(result)
