"""Cooper's life method against the catalog's formulas. The catalog has no worked example."""

from itertools import pairwise

import pytest

from configurator import life

from support import rules_of

# Series 01, 100 mm: C 239 kN, C0 318 kN, Ca 16 kN, 2,340 rpm.
PEDESTAL, INSERT = "01 BCP 100mm GR", "01 B 100mm GR"


def hours(rating, load, rpm):
    """By ISO 281, which the catalog's f_L and f_n restate."""
    return (rating / load) ** (10 / 3) * 1e6 / (60 * rpm)


def errors(result):
    return [finding.rule for finding in result.findings if finding.severity == "error"]


@pytest.mark.parametrize(
    ("code", "rating"),
    [
        ("01 B 207 EX", 97),
        ("01 BCP 80mm GR", 179),
        ("01 B 600/160mm EX", 420),
        ("01 B 160mm EX", 475),
        ("02 BCF 120mm GR", 548),
        ("03E B 280mm GR", 2134),
        ("03X B 280mm GR", 1979),
    ],
)
@pytest.mark.parametrize("fit", ["slip", "press"])
def test_life(code, rating, fit):
    result = life(code, radial="20kN", rpm=300, fit=fit)
    assert result.life_hours == pytest.approx(hours(rating, 20, 300))
    assert result.ok


@pytest.mark.parametrize(("share", "ok"), [(0.999, True), (1.001, False)])
def test_rating_must_reach_the_product_of_load_and_factors(share, ok):
    most = 239 / ((50_000 / 500) ** 0.3 * (750 / 33.33) ** 0.3)
    assert life(INSERT, radial=f"{most * share}kN", rpm=750, hours=50_000).ok == ok


@pytest.mark.parametrize(("shock", "f_d"), [("light", 2), ("moderate", 3.5), ("heavy", 3.5)])
def test_shock_takes_the_cautious_end_of_its_range(shock, f_d):
    result = life(INSERT, radial="10kN", rpm=500, shock=shock)
    assert result.life_hours == pytest.approx(hours(239, 10 * f_d, 500))
    assert result.equivalent_load_lbf == pytest.approx(2248.09 * f_d, rel=1e-5)


@pytest.mark.parametrize(("percent", "a1"), [(95, 0.62), (96, 0.53), (96.5, 0.44), (99, 0.21)])
def test_reliability(percent, a1):
    result = life(INSERT, radial="20kN", rpm=500, reliability=percent)
    assert result.life_hours == pytest.approx(a1 * hours(239, 20, 500))
    assert result.ok


@pytest.mark.parametrize(
    ("celsius", "lost"), [(100, 0), (150, 0), (151, 5), (170, 5), (200, 15), (250, 25), (300, 40)]
)
def test_heat_lowers_the_rating(celsius, lost):
    result = life(INSERT, radial="20kN", rpm=500, temperature=f"{celsius}C")
    assert result.life_hours == pytest.approx(hours(2.39 * (100 - lost), 20, 500))
    assert any("heat-stabilised" in each.message for each in result.findings) == (celsius >= 120)


@pytest.mark.parametrize(
    ("code", "duty"),
    [
        (INSERT, {"temperature": "301C"}),
        (INSERT, {"reliability": 99.5}),
        (INSERT, {"oscillation": 45}),
        ("01E B 100mm GR", {}),
        ("01 B 275mm GR", {}),
    ],
)
def test_what_the_catalog_does_not_rate_has_no_life(code, duty):
    result = life(code, radial="20kN", rpm=500, **duty)
    assert (result.life_hours, result.ok) == (None, False)


@pytest.mark.parametrize(
    ("code", "duty", "name", "most", "rule"),
    [
        (INSERT, {}, "radial", "239kN", "load-limit"),
        (INSERT, {"rpm": 4}, "radial", f"{318 / 2}kN", "static"),
        (INSERT, {"rpm": 4, "shock": "heavy"}, "radial", f"{318 / 3 / 3.5}kN", "static"),
        ("01 BCF 100mm GR", {}, "radial", f"{0.26 * 318}kN", "casting-load"),
        ("01 BCTT 100mm", {"shock": "light"}, "radial", f"{0.08 * 318}kN", "casting-load"),
        ("01 BCTT 100mm", {}, "radial", f"{0.16 * 318}kN", "casting-load"),
        ("01 BH 100mm", {}, "radial", f"{0.16 * 318}kN", "casting-load"),
        ("01 BCF 100mm GR", {"radial": "20kN"}, "thrust", "4kN", "casting-thrust"),
        (PEDESTAL, {}, "thrust", "4kN", "thrust-ratio"),
        (INSERT, {}, "rpm", "2340", "speed"),
        (PEDESTAL, {}, "rpm", "1500", "speed"),
        (f"{PEDESTAL} ATL", {}, "rpm", "2340", "speed"),
        ("01 BH 100mm", {}, "rpm", "200", "speed"),
        ("01 BCP 80mm EXBT", {}, "rpm", "250", "speed"),
        ("01 BCTT 80mm", {}, "rpm", "250", "speed"),
        (PEDESTAL, {}, "temperature", "100C", "temperature"),
    ],
)
def test_a_limit_passes_and_just_over_it_fails(code, duty, name, most, rule):
    duty = {"radial": "10kN", "rpm": 100} | duty
    number = most.rstrip("kNC")
    over = life(code, **duty | {name: f"{float(number) * 1.002}{most[len(number) :]}"})
    assert life(code, **duty | {name: most}).ok
    assert errors(over) == [f"life.{rule}"]
    assert over.life_hours


def test_static_selection_ends_at_5_rpm():
    assert life(INSERT, radial="200kN", rpm=5).ok
    assert not life(INSERT, radial="200kN", rpm=4.9).ok


@pytest.mark.parametrize(
    ("code", "load", "warning"),
    [
        (PEDESTAL, 50, None),
        (PEDESTAL, 52, "life.cap-load"),
        ("01 BCTP 100mm", 50, None),
        ("01 BCTP 100mm", 52, "life.casting-unrated"),
        ("03E BCP 280mm GR", 52, None),
        ("01 BCRES 100mm", 200, None),
    ],
)
def test_castings_whose_limit_is_not_certain_get_a_warning(code, load, warning):
    result = life(code, radial=f"{load}kN", rpm=100)
    warnings = [each.rule for each in result.findings if each.severity == "warning"]
    assert (result.ok, warnings) == (True, [warning] if warning else [])


@pytest.mark.parametrize(
    "code", ["01 B 100mm EX", "01 BCP 90mm EXBT", "01 BCTT 60mm", "01 BH 60mm"]
)
def test_only_a_gr_bearing_takes_thrust(code):
    assert errors(life(code, radial="5kN", thrust="1N", rpm=100)) == ["life.thrust"]


def test_thrust_leaves_the_life_alone_and_its_velocity_check_is_not_made():
    result = life(PEDESTAL, radial="20kN", thrust="5kN", rpm=500)
    assert result.life_hours == pytest.approx(hours(239, 20, 500))
    assert (result.ok, rules_of(result)) == (True, ["life.velocity"])
    assert result.unchecked == ("velocity",)


def test_pure_thrust_is_for_the_maker_and_has_no_life():
    result = life(PEDESTAL, thrust="1kN", rpm=500)
    assert (result.life_hours, errors(result)) == (None, ["life.thrust-ratio", "life.pure-thrust"])


@pytest.mark.parametrize(
    ("code", "share"), [(f"{PEDESTAL} C3", 0.95), (f"{PEDESTAL} C5", 0.9), (f"{PEDESTAL} EL", 1)]
)
def test_a_wider_clearance_lowers_the_rating(code, share):
    result = life(code, radial="20kN", rpm=500)
    assert (result.life_hours, result.ok) == (pytest.approx(hours(239 * share, 20, 500)), True)


@pytest.mark.parametrize(
    ("duty", "needed"),
    [
        ({"thrust": "8kN"}, False),
        ({"thrust": "8.1kN"}, True),
        ({"thrust": "1kN", "shock": "light"}, True),
        ({"thrust": "1kN", "vertical": True}, True),
        ({"thrust": "1kN", "temperature": "110C"}, True),
        ({"shock": "light", "vertical": True}, False),
    ],
)
def test_abutment(duty, needed):
    assert ("life.abutment" in rules_of(life(INSERT, radial="10kN", rpm=100, **duty))) == needed


@pytest.mark.parametrize("code", [PEDESTAL, "01 BCF 100mm GR", "01 BH 100mm GR", "02 B 207 EX"])
@pytest.mark.parametrize("rpm", [2, 150])
@pytest.mark.parametrize("rising", ["radial", "thrust"])
def test_more_load_never_helps(code, rpm, rising):
    duty = {"radial": "10kN", "rpm": rpm, "hours": 10_000}
    results = [life(code, **duty | {rising: f"{0.1 * 1.5**step}kN"}) for step in range(22)]
    for less, more in pairwise(results):
        assert more.life_hours <= less.life_hours
        assert more.ok <= less.ok
    assert not results[-1].ok
