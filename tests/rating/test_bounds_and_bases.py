"""Figures that stand in for others: a cycle's mean, a bound for a marked unit, a rival's rating."""

import pytest

from configurator import life
from configurator.checking.checker import read_references
from configurator.inputs.duty import parse_duty
from configurator.lines.registry import registry
from configurator.rating.basis import comparable_rating
from configurator.rating.cycle import Phase, assess_cycle, rate_phases, steps_of_phases
from configurator.rating.life import assess
from configurator.rating.limits import seal_conditions

from sample_units import unit_of
from support import rules_of


def test_the_idler_roll_of_the_sealmaster_catalog_as_a_cycle():
    """Its mean load is 278.4 lbf. An NP-16 has C = 2,801 lbf."""
    day = [(0.90, "75lbf"), (0.09, "575lbf"), (0.01, "742lbf")]
    cycle = tuple(
        Phase(share, parse_duty({"radial": load, "rpm": 750, "fit": "press"}))
        for share, load in day
    )
    result = assess_cycle(unit_of("NP-16", "gold-line"), cycle)
    assert result.equivalent_load_lbf == pytest.approx(278.4, rel=1e-3)
    assert result.life_hours == pytest.approx((2801 / 278.4) ** 3 * 1e6 / (60 * 750), rel=1e-3)
    assert steps_of_phases(rate_phases(unit_of("NP-16", "gold-line"), cycle))[0].label.startswith(
        "Phase 1, 90 %"
    )


def test_a_cycle_has_no_life_if_a_loaded_phase_has_none():
    steady = {"radial": "500lbf", "rpm": 750}
    cycle = (Phase(0.9, parse_duty(steady)), Phase(0.1, parse_duty(steady | {"shock": "heavy"})))
    result = assess_cycle(unit_of("NP-39", "gold-line"), cycle)
    assert (result.ok, result.life_hours) == (False, None)


def fails(code, line, **duty):
    return not assess(unit_of(code, line), parse_duty({"radial": "300lbf"} | duty)).ok


def test_a_marked_unit_passes_only_within_what_the_catalog_bounds():
    """In this size, Table 10's slowest seal runs to 550 rpm. HT runs as fast as felt."""
    assert [fails("NP-16 DRT", "gold-line", rpm=rpm) for rpm in (550, 551)] == [False, True]
    assert not fails("NP-16 HT", "gold-line", rpm=3000)
    assert fails("NP-16 HT", "gold-line", rpm=9000)
    heats = ("-21F", "-20F", "200F", "201F")
    outcomes = [fails("NP-16 HT", "gold-line", rpm=500, temperature=each) for each in heats]
    assert outcomes == [True, False, False, True]


def test_another_makers_rating_is_compared_only_on_a_known_basis():
    """FYH gives 12.8 kN for a million revolutions. The Link-Belt figure does not say its basis."""
    fyh, link_belt = (
        read_references(each, registry())[0].unit for each in ("FYH UCP201", "P-B22439H")
    )
    assert comparable_rating(fyh) == pytest.approx(12.8 * 224.809, rel=1e-4)
    assert link_belt["rating"]
    assert comparable_rating(link_belt) is None


@pytest.mark.parametrize(
    ("shock", "frequency", "row"),
    [
        ("light", "occasional", "occasional-mild-shock"),
        ("moderate", "occasional", "occasional-shock"),
        ("light", "frequent", "mild-vibration"),
        ("heavy", "frequent", "vibration"),
    ],
)
def test_each_shock_has_its_row_of_the_seal_guide(shock, frequency, row):
    assert seal_conditions(parse_duty({"shock": shock, "shock_frequency": frequency})) == [row]


def test_only_set_screws_on_one_side_are_doubted_under_vibration():
    duty = {"radial": "800lbf", "rpm": 500, "shock": "moderate"}
    assert "life.lock" in rules_of(life("NP-39", **duty))
    assert "life.lock" not in rules_of(life("NP-39T", **duty))


@pytest.mark.parametrize("text", ["KP5407YF", "no such unit"])
def test_a_unit_that_is_not_made_has_no_life(text):
    """The K seal is not made above size 11."""
    result = life(text, radial="2000lbf", rpm=100)
    assert (result.ok, result.life_hours) == (False, None)


def test_a_series_03e_pedestal_is_rated_only_on_its_base():
    duty = {"radial": "20000lbf", "rpm": 20}
    assert life("03E BCP 280mm GR", **duty, load_angle="down").ok
    assert not life("03E BCP 280mm GR", **duty, load_angle="up").ok


def test_rex_takes_its_second_formula_from_e_on():
    """Sizes 6 to 11 change to 0.67 Fr + 2.6 Fa at a thrust of 39 %."""
    result = life("ZA-2207", radial="1000lbf", thrust="390lbf", rpm=100)
    assert result.equivalent_load_lbf == pytest.approx(670 + 1014)


def test_a_heavy_load_calls_for_closer_shafting_only_under_a_collar_on_a_slip_fit():
    """The load is over 0.2 of the 28,100 lbf that both units are rated for."""
    duty = {"radial": "6000lbf", "rpm": 50}
    assert "life.shafting" in rules_of(life("ZA-2207", **duty))
    assert "life.shafting" not in rules_of(life("ZA-2207", **duty, fit="press"))
    assert "life.shafting" not in rules_of(life("ZP-9203", **duty))


def test_heavy_continuous_shock_doubles_a_rex_load():
    assert life("KA-2207", radial="1000lbf", rpm=100, shock="heavy").equivalent_load_lbf == 2000


def test_only_the_upward_part_of_a_load_lifts():
    """At 30° above the horizontal that is half of the load, and a warning starts over 250 lbf."""

    def unchecked(pounds):
        return life("ZA-2207", radial=f"{pounds}lbf", rpm=100, load_angle=30).unchecked

    assert (unchecked(499), unchecked(501)) == ((), ("cap-load",))
