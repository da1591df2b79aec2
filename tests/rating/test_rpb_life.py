"""The RPB life method against the catalog's load table and worked examples."""

from itertools import pairwise

import pytest

from configurator import life
from configurator.rating.basis import comparable_rating

from sample_units import unit_of
from support import read_tsv, rules_of


def rate(code, radial, thrust=0, rpm=1000, **duty):
    return life(code, radial=f"{radial}lbf", thrust=f"{thrust}lbf", rpm=rpm, **duty)


def test_rating_compares_on_one_million_revolutions():
    assert comparable_rating(unit_of("RPB-207-2", "rpb"), "slip") == pytest.approx(
        9030 * 3.857, rel=0.001
    )


def test_printed_load_table():
    cells = [c for c in read_tsv("rating-cells.tsv") if (c["line"], c["agrees"]) == ("rpb", "yes")]
    assert len(cells) == 470
    for cell in cells:
        result = rate(cell["size"], cell["printed_lbf"], rpm=cell["rpm"], fit="press")
        assert result.life_hours == pytest.approx(float(cell["life_h"]), rel=0.04), cell
        assert result.ok, cell


def test_top_speed_is_the_last_printed_column():
    fastest = {}
    for cell in read_tsv("rating-cells.tsv"):
        if cell["line"] == "rpb":
            fastest[cell["size"]] = max(int(cell["rpm"]), fastest.get(cell["size"], 0))
    assert len(fastest) == 11
    for code, rpm in fastest.items():
        assert rate(f"{code}C", 500, rpm=rpm).ok
        over = rate(code, 500, rpm=rpm + 1)
        errors = [each.rule for each in over.findings if each.severity == "error"]
        assert (over.ok, errors) == (False, ["life.speed"])
        assert over.life_hours


@pytest.mark.parametrize(
    ("duty", "hours"),
    [
        ({}, 959193),
        ({"fit": "press"}, 959193),
        ({"shock": "moderate"}, 287758),  # the catalog prints 479,500, with the light shock factor
    ],
)
def test_example_1(duty, hours):
    result = rate("RPB-207-2", 1300, **duty)
    assert (result.life_hours, result.ok) == (pytest.approx(hours, rel=1e-5), True)


def test_example_2():
    result = rate("RPB-207-2", 500, 1000)
    assert (result.equivalent_load_lbf, result.life_hours) == pytest.approx((1710, 61897), rel=1e-4)
    assert result.ok


def test_thrust_under_the_internal_reaction():
    load = 0.5 * 2000 + 0.83 * 1.51 * 400
    result = rate("RPB-207-2", 2000, 400)
    assert result.equivalent_load_lbf == pytest.approx(load)
    assert result.life_hours == pytest.approx((5220 / load) ** (10 / 3) * 1500)


def test_a_trace_of_thrust_does_not_lengthen_the_life():
    result = rate("RPB-207-2", 1300, 1)
    assert (result.equivalent_load_lbf, result.life_hours) == pytest.approx(
        (1300, 959193), rel=1e-5
    )


@pytest.mark.parametrize("code", ["RPB-103-2", "RPB-115-2", "RPB-408-4"])
@pytest.mark.parametrize("share_of_rating", [0.2, 0.6, 1.12])
def test_more_load_is_never_better(code, share_of_rating):
    """The fine steps straddle the internal reaction, where the two formulas do not quite meet."""
    unit = unit_of(code, "rpb")
    radial = share_of_rating * unit["rating"]
    reaction = 0.6 * radial / unit.number("k")
    shares = [0.01, 0.1, 0.2, 0.5, *(1 + step / 1000 for step in range(-25, 6)), 2, 9]
    for results in (
        [rate(code, radial, share * reaction, rpm=50) for share in [0, *shares]],
        [rate(code, share * radial, reaction, rpm=50) for share in shares],
    ):
        for lighter, heavier in pairwise(results):
            assert heavier.life_hours <= lighter.life_hours
            # More radial load may turn thrust alone, which is for the maker, into a rated duty.
            assert heavier.ok <= lighter.ok or "life.pure-thrust" in rules_of(lighter)


@pytest.mark.parametrize(
    ("code", "most", "rule"),
    [
        ("RPB-207-2", 2350, "life.housing-thrust"),
        ("RPB-207-4", 3470, "life.thrust"),
        ("RPB-408-4", 6680, "life.housing-thrust"),
        ("RCI-207", 3470, "life.thrust"),
    ],
)
def test_thrust_is_held_to_the_weaker_of_housing_and_bearing(code, most, rule):
    assert rate(code, 1000, most, rpm=100).ok
    over = rate(code, 1000, most + 1, rpm=100)
    assert [f.rule for f in over.findings if f.severity == "error"] == [rule]
    assert over.life_hours


def test_load_is_capped_at_low_speed():
    assert rate("RPB-207-2", 10198, rpm=10).ok
    assert rules_of(rate("RPB-207-2", 10199, rpm=10)) == ["life.load-limit"]
    assert rules_of(rate("RPB-207-2", 9000, 2000, rpm=10)) == ["life.shoulder", "life.load-limit"]


@pytest.mark.parametrize(
    ("code", "radial", "duty", "rule", "has_life"),
    [
        ("RPB-207-2", 500, {"shock": "heavy"}, "life.shock", False),
        ("RPB-207-2", 0, {"thrust": 500}, "life.pure-thrust", False),
        ("RPB-207-2", 500, {"reliability": 99}, "life.reliability", True),
        ("RPB-207-2", 500, {"temperature": "201F"}, "life.temperature", True),
        ("RPB-207-N2", 500, {"temperature": "401F"}, "life.temperature", True),
        ("RPB-207-N2", 500, {"temperature": "-21F"}, "life.temperature", True),
        ("RPB-207-N2", 500, {"environment": "wet"}, "life.seal", True),
        ("ERPB-207-2", 500, {"thrust": 50}, "life.expansion-thrust", True),
        ("RFB-207", 500, {"thrust": 50}, "life.housing-thrust", True),
        ("DRPB-207-2", 500, {}, "life.unrated", False),
        ("RPB-60MM-2", 500, {}, "life.unrated", False),
    ],
)
def test_duty_that_fails(code, radial, duty, rule, has_life):
    result = rate(code, radial, **duty)
    assert (result.ok, result.life_hours is not None) == (False, has_life)
    assert rule in rules_of(result)


def test_nomex_stands_heat_with_a_caution():
    result = rate("RPB-207-N2", 500, temperature="350F")
    assert result.ok
    assert "life.heat" in rules_of(result)
