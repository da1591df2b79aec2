"""The Rex life method against the catalog's rating table and worked examples."""

import pytest

from configurator import life

from sample_units import REX_INSERTS
from support import read_tsv, rules_of


def test_rating_table():
    cells = [c for c in read_tsv("rating-cells.tsv") if (c["line"], c["agrees"]) == ("rex", "yes")]
    assert len(cells) == 332
    for cell in cells:
        code = f"ZMC{REX_INSERTS[int(cell['size'])]}"
        result = life(code, radial=f"{cell['printed_lbf']}lbf", rpm=cell["rpm"], fit="press")
        assert result.life_hours == pytest.approx(float(cell["life_h"]), rel=0.04), cell


@pytest.mark.parametrize(
    ("code", "duty", "hours"),
    [
        ("ZB2211", {"radial": "1200lbf", "thrust": "2400lbf", "rpm": 200}, 16_643),
        ("ZA2102", {"radial": "1042lbf", "rpm": 1000}, 37_304),
        ("ZA2203", {"radial": "2205lbf", "rpm": 200}, 130_986),
        ("ZA2115", {"radial": "2205lbf", "rpm": 200}, 79_282),
    ],
)
def test_worked_examples(code, duty, hours):
    assert life(code, **duty).life_hours == pytest.approx(hours, abs=1)


@pytest.mark.parametrize(
    ("code", "thrust", "load", "extrapolated"),
    [
        ("ZMC2107", 450, 1000 + 1.47 * 450, False),
        ("ZMC2107", 900, 670 + 2.2 * 900, False),
        ("ZMC2207", 380, 1000 + 1.75 * 380, False),
        ("ZMC2207", 600, 670 + 2.6 * 600, False),
        ("ZMC2207", 610, 670 + 2.6 * 610, True),
        ("ZMC5415", 320, 1000 + 2 * 320, False),
        ("ZMC5415", 500, 670 + 3 * 500, False),
    ],
)
def test_thrust_formulas_and_their_ranges(code, thrust, load, extrapolated):
    result = life(code, radial="1000lbf", thrust=f"{thrust}lbf", rpm=100)
    assert result.equivalent_load_lbf == pytest.approx(load)
    assert ("life.thrust-range" in rules_of(result)) is extrapolated
    assert result.ok


def test_pure_thrust():
    assert life("ZA2207", thrust="1000lbf", rpm=100).equivalent_load_lbf == pytest.approx(2600)
    large = life("ZMC5415", thrust="1000lbf", rpm=100)
    assert (large.ok, large.life_hours) == (False, None)


@pytest.mark.parametrize(
    ("code", "factor"), [("ZA2207", 0.85), ("ZA3207", 0.9), ("ZA5207", 0.95), ("ZA9203", 1)]
)
def test_slide_fit_derates_by_series(code, factor):
    expected = (28_100 * factor / 2000) ** (10 / 3) * 1e6 / (60 * 500)
    assert life(code, radial="2000lbf", rpm=500).life_hours == pytest.approx(expected)


@pytest.mark.parametrize(
    ("duty", "factor"),
    [
        ({"shock": "light"}, 1.33),
        ({"shock": "heavy", "shock_frequency": "occasional"}, 1.52),
        ({"oscillation": 90}, 0.81),
        ({"oscillation": 100, "shock": "moderate"}, 0.89 * 1.67),
    ],
)
def test_modification_factors_multiply_the_load(duty, factor):
    result = life("MA2207", radial="1000lbf", rpm=100, **duty)
    assert result.equivalent_load_lbf == pytest.approx(1000 * factor)


@pytest.mark.parametrize(
    ("code", "passing", "failing", "rule"),
    [
        ("ZA2207", {"radial": "7025lbf"}, {"radial": "7026lbf"}, "life.load-limit"),
        ("MA2207", {"rpm": 2000}, {"rpm": 2001}, "life.speed"),
        ("ZA2207", {"rpm": 2300}, {"rpm": 2301}, "life.speed"),
        ("KA2207", {"temperature": "250F"}, {"temperature": "122C"}, "life.temperature"),
        ("ZA2207", {"environment": "wet"}, {"environment": "washdown"}, "life.seal"),
        ("ZA2207", {"reliability": 90}, {"reliability": 99}, "life.reliability"),
        ("ZAS2207", {"thrust": "0lbf"}, {"thrust": "10lbf"}, "life.expansion-thrust"),
        ("ZNT6-2115-12", {"radial": "3000lbf"}, {"radial": "3001lbf"}, "life.frame-load"),
    ],
)
def test_a_limit_fails_the_check_and_still_gives_the_life(code, passing, failing, rule):
    duty = {"radial": "1000lbf", "rpm": 100}
    assert life(code, **duty | passing).ok
    result = life(code, **duty | failing)
    assert not result.ok
    assert result.life_hours
    assert rule in rules_of(result)
