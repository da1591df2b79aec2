"""The USRB life method against the catalog's selection chart and limits."""

import pytest

from configurator import life

from sample_units import usrb_code_by_bore
from support import read_tsv, rules_of

BY_BORE = usrb_code_by_bore()


def duty(code, radial, thrust=0, rpm=500, **more):
    return life(code, radial=f"{radial}lbf", thrust=f"{thrust}lbf", rpm=rpm, **more)


def l10(rating, load, rpm=500):
    return (rating / load) ** (10 / 3) * 16_667 / rpm


def errors(result):
    return [finding.rule for finding in result.findings if finding.severity == "error"]


def test_selection_chart():
    cells = [c for c in read_tsv("rating-cells.tsv") if (c["line"], c["agrees"]) == ("usrb", "yes")]
    assert len(cells) > 700
    for cell in cells:
        result = duty(BY_BORE[cell["bore"]], cell["printed_lbf"], rpm=cell["rpm"], fit="press")
        assert result.life_hours == pytest.approx(float(cell["life_h"]), rel=0.04), cell
        assert "life.heavy-load" not in rules_of(result)


@pytest.mark.parametrize(
    ("thrust", "load"),
    [(0, 4000), (1240, 4000 + 2.2 * 1240), (1241, 0.67 * 4000 + 3.3 * 1241), (3999, 15_876.7)],
)
def test_x_and_y_change_at_e_and_a_slip_fit_costs_nothing(thrust, load):
    result = duty("USRB5000-207", 4000, thrust)
    assert result.ok
    assert result.equivalent_load_lbf == pytest.approx(load)
    assert result.life_hours == pytest.approx(l10(44_691, load), rel=1e-4)


@pytest.mark.parametrize(("shock", "factor"), [("light", 0.5), ("moderate", 0.3)])
def test_shock_multiplies_the_life(shock, factor):
    result = duty("USRB5000-207", 4000, shock=shock)
    assert result.life_hours == pytest.approx(factor * l10(44_691, 4000), rel=1e-4)


@pytest.mark.parametrize(
    ("code", "given", "rule"),
    [
        ("USRB5000-207", {"radial": 4000, "shock": "heavy"}, "life.shock"),
        ("USRB5000-207", {"radial": 1000, "thrust": 1000}, "life.thrust-ratio"),
        ("USRB5000-207", {"radial": 0, "thrust": 100}, "life.thrust-ratio"),
        ("USRB5528-415", {"radial": 1000}, "life.unrated"),
    ],
)
def test_no_life_outside_the_method(code, given, rule):
    result = duty(code, **given)
    assert (result.ok, result.life_hours) == (False, None)
    assert "consult the maker" in next(f.message for f in result.findings if f.rule == rule)


@pytest.mark.parametrize(
    ("code", "name", "within", "beyond", "rule"),
    [
        ("USRB5000A-207", "thrust", 1489, 1490, "life.adapter-thrust"),  # 44,691 / 30
        ("USRB5536A-607", "thrust", 10_807, 10_808, "life.adapter-thrust"),  # the lower rating
        ("USRB5000-207", "rpm", 3250, 3251, "life.speed"),
        ("USRB5000-207-C", "rpm", 1750, 1751, "life.speed"),
        ("USRB5544A-800", "rpm", 1100, 1500, "life.speed"),  # a column of the selection chart
        ("USRB5000-207", "radial", 19_887, 19_888, "life.heavy-load"),  # 0.445 x 44,691
        ("USRB5000-207", "temperature", "200F", "201F", "life.temperature"),
        ("USRB5000-207", "environment", "dust", "wet", "life.seal"),
    ],
)
def test_a_limit_fails_the_check_but_leaves_the_life(code, name, within, beyond, rule):
    assert duty(code, **{"radial": 12_000, name: within}).ok
    result = duty(code, **{"radial": 12_000, name: beyond})
    assert errors(result) == [rule]
    assert result.life_hours > 0


def test_an_expansion_unit_takes_no_thrust():
    assert "life.expansion-thrust" in errors(duty("USRB5000E-207", 4000, 100))
    assert "life.expansion-thrust" not in errors(duty("USRB5000E-207", 4000))


def test_the_lower_of_two_ratings_is_used_and_named():
    result = duty("USRB5538-700", 30_000)
    assert result.life_hours == pytest.approx(l10(324_229, 30_000), rel=1e-4)
    (finding,) = result.findings
    assert "334,229" in finding.message
    assert "324,229" in finding.message


@pytest.mark.parametrize(
    ("given", "rules"),
    [
        ({"radial": 4400, "rpm": 3250}, ["life.high-speed"]),
        ({"radial": 9000, "rpm": 500}, []),
        ({"radial": 9000, "rpm": 3000}, ["life.speed-at-load", "life.high-speed"]),
        ({"radial": 1000, "vertical": True}, ["life.vertical"]),
    ],
)
def test_cautions_do_not_fail_the_check(given, rules):
    result = duty("USRB5000-207", **given)
    assert (result.ok, rules_of(result)) == (True, rules)


@pytest.mark.parametrize(
    ("radial", "shock", "crushed"),
    [
        (59_535, "none", False),
        (59_536, "none", True),
        (41_400, "moderate", False),
        (41_600, "moderate", True),
    ],
)
def test_shock_reaches_the_static_check(radial, shock, crushed):
    """C0 is 59,535 lbf, and a life factor of 0.3 is a load factor of 0.3^-0.3 = 1.435."""
    result = duty("USRB5000-207", radial, rpm=1, shock=shock)
    assert ("life.static-load" in errors(result)) == crushed
