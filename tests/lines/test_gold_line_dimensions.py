"""Gold Line's tables, checked against the ball geometry and one another."""

from itertools import pairwise

import pytest

from sample_units import unit_of

# Table 16: series, pitch diameter, balls and their diameter.
GEOMETRY = [
    ("2-012", 1.345, 9, 9 / 32),
    ("2-015", 1.544, 10, 9 / 32),
    ("2-13", 1.812, 9, 3 / 8),
    ("2-17", 2.115, 9, 7 / 16),
    ("2-19", 2.362, 9, 1 / 2),
    ("2-111", 2.596, 10, 1 / 2),
    ("2-115", 2.763, 10, 1 / 2),
    ("2-23", 3.051, 10, 9 / 16),
    ("2-27", 3.356, 10, 5 / 8),
    ("2-211", 3.846, 10, 11 / 16),
    ("2-215", 4.045, 11, 11 / 16),
    ("2-33", 4.362, 11, 3 / 4),
    ("2-37", 4.627, 11, 25 / 32),
    ("2-38", 4.922, 10, 7 / 8),
    ("2-43", 5.808, 10, 17 / 16),
    ("3-47", 7.087, 10, 5 / 4),
]
SERIES = [row[0] for row in GEOMETRY]


@pytest.mark.parametrize(("series", "pitch", "balls", "ball"), GEOMETRY)
def test_tables_agree_with_the_geometry(series, pitch, balls, ball):
    unit, ratio = unit_of(series, "gold-line"), ball / pitch
    assert unit["outer_frequency"] + unit["inner_frequency"] == pytest.approx(balls, abs=0.01)
    assert unit["outer_frequency"] == pytest.approx(balls * (1 - ratio) / 2, rel=0.005)
    assert unit["cage_frequency"] == pytest.approx((1 - ratio) / 2, rel=0.01)
    assert unit["roller_frequency"] == pytest.approx((1 - ratio**2) / (2 * ratio), rel=0.005)
    assert unit.number("axial_load_factor") == pytest.approx(balls * ball**2, rel=0.03)


@pytest.mark.parametrize("series", SERIES)
def test_load_cap_is_the_load_for_about_90_million_revolutions(series):
    unit = unit_of(series, "gold-line")
    share = 0.213 if series in ("2-37", "3-47") else 90 ** (-1 / 3)
    assert unit["long_life_load_cap"] == pytest.approx(share * unit["rating"], rel=0.002)
    assert unit["load_cap"] < (unit["thrust_rating"] or unit["static_rating"])


@pytest.mark.parametrize("suffix", ["", "D", "C"])
def test_speed_limits_fall_with_size(suffix):
    speeds = list(
        filter(None, (unit_of(series + suffix, "gold-line")["max_rpm"] for series in SERIES))
    )
    assert len(speeds) >= 15
    assert all(small > large for small, large in pairwise(speeds))
