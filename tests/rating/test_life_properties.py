"""Seeded properties of the life check, over units of every line."""

import random
from dataclasses import replace
from itertools import pairwise
from typing import get_args

import pytest

from configurator.inputs.duty import SHOCKS, Duty, ShockFrequency
from configurator.rating import gaps
from configurator.rating.basis import comparable_rating
from configurator.rating.life import assess
from configurator.rating.limits import LIMIT_FACTS, speed_limit
from configurator.shaft.worst_case import UNKNOWN_DIRECTION, LoadDirection

from support import LINES, standard_units

# The makers' own steps, which docs/life.md names. At Fa / Fr = e the two formulas of these lines
# do not meet, and P may fall by this share: USRB's 1 + 2.0 x 0.34 against 0.67 + 2.9 x 0.34.
STEP_AT_E = {"rex": 0.004, "pt-select": 0.004, "usrb": 0.015}
# These limit the thrust as a share of the radial load, so more radial load can satisfy them.
RATIO_RULES = {"life.thrust-range", "life.thrust-ratio", "life.pure-thrust"}

DIRECTIONS = [UNKNOWN_DIRECTION, LoadDirection("rotating"), LoadDirection("fixed", 30)]

RATED_LINES = ("rex", "pt-select", "usrb", "gold-line", "rpb", "cooper")
LIMITS = (
    *LIMIT_FACTS,
    *("rating", "static_rating", "thrust_rating", "single_row_rating", "housing_thrust"),
    *("load_cap", "long_life_load_cap", "max_load", "most_thrust_share", "pure_thrust_factor"),
    *("casting_load_share", "casting_thrust_share", "slip_factor", "press_factor", "expansion"),
    *("e", "x1", "y1", "x2", "y2", "x0", "y0", "k", "axial_load_factor", "least_thrust_rating"),
)


def rated_units(line):
    return [unit for unit in standard_units(line) if unit["rating"] and unit["max_rpm"]]


def cases(line, count):
    """Units with duties near their limits, so that both outcomes are common."""
    chance, units = random.Random(12), rated_units(line)
    for unit in chance.choices(units, k=count):
        radial = unit["rating"] * chance.choice([0.01, 0.03, 0.08, 0.15, 0.3])
        duty = Duty(
            radial=radial,
            thrust=radial * chance.choice([0, 0, 0, 0.1, 0.3, 0.55, 3]),
            rpm=speed_limit(unit)[0] * chance.choice([0.001, 0.1, 0.3, 0.9, 1.05]),
            hours=chance.choice([None, 3000, 20_000]),
            fit=chance.choice(["slip", "press"]),
            shock=chance.choice(["none", "none", *SHOCKS]),
            shock_frequency=chance.choice(get_args(ShockFrequency)),
            temperature=chance.choice([None, None, None, -30, 70, 190, 260]),
            environment=chance.choice([(), (), (), ("dust",), ("wet",)]),
            vertical=chance.random() < 0.1,
            load_angle=DIRECTIONS[len(unit.code) % len(DIRECTIONS)],
        )
        yield unit, duty


def errors(result):
    return {finding.rule for finding in result.findings if finding.severity == "error"}


def rising_values(name, duty):
    if name == "temperature":
        return [70, 200, 201, 213, 249, 251, 276, 303, 340, 401, 500, 600, 1500]
    if name == "shock":
        return SHOCKS
    return [duty.radial * share for share in (0.001, 0.1, 0.25, 0.33, 0.35, 0.45, 0.6, 1, 2, 4, 11)]


@pytest.mark.parametrize("name", ["radial", "thrust", "temperature", "shock"])
@pytest.mark.parametrize("line", RATED_LINES)
def test_a_harder_duty_never_passes_instead_nor_lasts_longer(line, name):
    outcomes = set()
    for unit, duty in cases(line, 25):
        results = [
            assess(unit, replace(duty, **{name: each})) for each in rising_values(name, duty)
        ]
        step = STEP_AT_E.get(line, 0) if name in ("radial", "thrust") else 0
        for easier, harder in pairwise(results):
            outcomes.add(easier.ok)
            if harder.ok and not easier.ok:
                assert name == "radial", (unit, duty)
                assert errors(easier) <= RATIO_RULES, (unit, duty)
            if easier.life_hours and harder.life_hours:
                most = easier.life_hours * (1 - step) ** (-10 / 3) * (1 + 1e-9)
                assert harder.life_hours <= most, (unit, duty)
    assert outcomes == {True, False}


def with_lost(unit, fact):
    """A copy of the unit whose table has `?` for this fact."""
    copy = unit.replace()
    dict.__setitem__(copy.facts, fact, None)
    assert gaps.is_lost(copy, fact)
    return copy


@pytest.fixture
def lost_in_whole_size(monkeypatch):
    """A cell serves every bore of its size, so none of those may give the bound."""
    other_sizes = gaps._other_sizes

    def without_own_size(unit, fact):
        return [each for each in other_sizes(unit, fact) if each["rating"] != unit["rating"]]

    monkeypatch.setattr(gaps, "_other_sizes", without_own_size)
    gaps.bound_from_next_size.cache_clear()
    yield
    gaps.bound_from_next_size.cache_clear()


@pytest.mark.usefixtures("lost_in_whole_size")
@pytest.mark.parametrize("line", RATED_LINES)
def test_losing_a_limit_never_turns_a_failure_into_a_pass(line):
    failures = 0
    for unit, duty in cases(line, 30):
        known = assess(unit, duty)
        failures += not known.ok
        for fact in LIMITS:
            if unit.facts[fact] is None:
                continue
            lost = assess(with_lost(unit, fact), duty)
            assert known.ok or not lost.ok, (unit, duty, fact)
            if known.life_hours and lost.life_hours:
                assert lost.life_hours <= known.life_hours, (unit, duty, fact)
    assert failures > 10


@pytest.mark.parametrize("line", RATED_LINES)
def test_an_ordinary_duty_passes_without_a_warning(line):
    chance = random.Random(12)
    for unit in chance.choices(rated_units(line), k=100):
        duty = Duty(
            radial=comparable_rating(unit) * chance.choice([0.03, 0.05, 0.08]),
            rpm=speed_limit(unit)[0] * chance.choice([0.03, 0.2, 0.6]),
            temperature=chance.choice([None, 40, 100, 180]),
            load_angle=chance.choice([UNKNOWN_DIRECTION, LoadDirection("fixed", 270)]),
        )
        graver = [each for each in assess(unit, duty).findings if each.severity != "note"]
        assert graver == [], (unit, duty)


def test_a_unit_without_a_rating_never_passes_under_a_load():
    unrated = [unit for line in LINES for unit in standard_units(line) if unit["rating"] is None]
    for unit in random.Random(12).choices(unrated, k=50):
        result = assess(unit, Duty(radial=1, rpm=1))
        assert (result.ok, result.life_hours) == (False, None), unit
        assert "load-limit" in result.unchecked
