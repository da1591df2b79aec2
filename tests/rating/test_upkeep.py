"""Greasing and shaft tolerance for a duty, against the makers' printed tables."""

import pytest

from configurator import life, select


def under(code, **duty):
    return life(code, **{"radial": "700lbf"} | duty)


@pytest.mark.parametrize(
    ("code", "duty", "interval", "ounces"),
    [
        ("ZA-2107", {"rpm": 100}, "12 months", 0.1),
        ("ZA-2207", {"rpm": 300}, "5 months", 0.3),
        ("ZA-2207", {"rpm": 301}, "3 months", 0.3),
        ("ZA-2207", {"rpm": 1750}, "2 weeks", 0.3),
        ("ZA-2207", {"rpm": 100, "temperature": "150F"}, "8 months", 0.3),
        ("ZA-2207", {"rpm": 100, "temperature": "190F"}, "2 months", 0.3),
        ("NP-31", {"rpm": 100}, "6 to 12 months", 0.19),
        ("NP-31", {"rpm": 100, "temperature": "140F"}, "2 to 6 months", 0.19),
        ("NP-31", {"rpm": 1000}, "2 weeks to 2 months", 0.19),
        ("NP-31", {"rpm": 100, "environment": "dust"}, "1 week to 1 month", 0.19),
        ("NP-31C", {"rpm": 100, "environment": "wet"}, "1 day to 2 weeks", 0.19),
        ("RPB-207-2", {"rpm": 500}, "2 months", 0.65),
        ("RPB-207-2", {"rpm": 1500, "temperature": "180F"}, "1 day to 1 week", 0.65),
        ("USRB5000-207", {"rpm": 800}, "4 to 10 months", 0.6),
        ("USRB5000-207-C", {"rpm": 800}, "1 to 4 months", 0.6),
        ("USRB5000-207", {"rpm": 800, "temperature": "150F"}, "2 to 6 weeks", 0.6),
        ("USRB5000-207", {"rpm": 100, "environment": "dust"}, "1 day to 1 week", 0.6),
        ("01 BCP 207 GR", {"rpm": 500}, "1,000 running hours", None),
        ("01 BCP 207 GR", {"rpm": 500, "thrust": "100lbf"}, "100 running hours", None),
    ],
)
def test_the_interval_and_amount(code, duty, interval, ounces):
    plan = under(code, **duty).relubrication
    assert (plan.interval, plan.amount_oz) == (interval, ounces)


def test_the_interval_in_figures():
    plan = under("NP-31", rpm=1000).relubrication
    assert (plan.min_days, plan.max_days, plan.running_hours) == (14, 60, None)
    plan = under("01 BCP 207 GR", rpm=500).relubrication
    assert (plan.min_days, plan.running_hours) == (None, 1000)
    assert "3 ml" in plan.amount


@pytest.mark.parametrize(
    ("code", "duty", "reason"),
    [
        ("P2B-207-T", {"rpm": 100}, "no table"),
        ("ZA-2207", {"rpm": 2000}, "does not cover"),
        ("NP-31", {"rpm": 100, "temperature": "300F"}, "does not cover"),
        ("NP-31", {"rpm": 4000}, "does not cover"),
    ],
)
def test_no_interval_is_made_up(code, duty, reason):
    result = under(code, **duty)
    assert result.relubrication is None
    assert reason in result.no_relubrication_reason


def test_a_cycle_is_greased_for_its_fastest_phase():
    cycle = ["share=90, rpm=100", "share=10, rpm=1000"]
    first = select(bore="2-7/16", line="rex", radial="2000lbf", cycle=cycle).candidates[0]
    assert first.relubrication.interval == "1 month"
    assert first.shaft_tolerance.lower_in == -0.003


@pytest.mark.parametrize(
    ("code", "duty", "limits"),
    [
        ("ZA-2207", {}, (0, -0.003)),
        ("ZA-2207", {"radial": "6000lbf"}, (0, -0.001)),
        ("ZA-2207", {"rpm": 1300}, (0, -0.001)),
        ("ZA-2207-PL", {"fit": "press"}, (0.002, 0.001)),
        ("ZA-9207", {"fit": "press"}, (0, -0.003)),
        ("USRB5000A-207", {}, (0, -0.004)),
        ("NP-31", {}, (0, -0.0005)),
        ("01 BCP 207 GR", {}, (0, -0.030 / 25.4)),
        ("01 BCP 207 GR", {"shock": "light"}, (0, -0.019 / 25.4)),
    ],
)
def test_the_shaft_tolerance(code, duty, limits):
    tolerance = under(code, **{"rpm": 100} | duty).shaft_tolerance
    assert (tolerance.upper_in, tolerance.lower_in) == pytest.approx(limits)


@pytest.mark.parametrize(("code", "fit"), [("NP-39", "slip"), ("NP-31", "press")])
def test_no_tolerance_is_made_up(code, fit):
    assert under(code, rpm=100, fit=fit).shaft_tolerance is None


# The table gives this size 8 months at 100 rpm, for a week of 40 hours.
@pytest.mark.parametrize(
    ("hours", "interval"),
    [(None, "8 months"), (20, "8 months"), (80, "4 months"), (168, "8 weeks")],
)
def test_rex_greasing_follows_the_running_hours(hours, interval):
    plan = life("MA-2207", radial="2000lbf", rpm=100, hours_per_week=hours).relubrication
    assert plan.interval == interval


def test_a_table_without_running_hours_is_not_rescaled():
    duty = {"radial": "1500lbf", "rpm": 100, "hours_per_week": 168}
    by_calendar = life("NP-39", **duty).relubrication
    assert by_calendar.interval == "6 to 12 months"
    assert "shorter end" in by_calendar.basis
    # 1,000 running hours are 41.7 days of round-the-clock service.
    assert "41 days" in life("01 BCP 100mm GR", **duty).relubrication.basis


@pytest.mark.parametrize(
    ("code", "temperature"), [("ZA-2207", "291F"), ("ZA-2207", "400F"), ("NP-39", "-21F")]
)
def test_no_interval_is_given_beyond_the_table(code, temperature):
    """Eight halvings of 8 months, from 290 °F up, leave less than a day."""
    result = life(code, radial="2000lbf", rpm=100, temperature=temperature)
    assert result.relubrication is None
    assert "does not cover" in result.no_relubrication_reason


def test_a_dirty_grease_is_greased_as_in_dirty_surroundings():
    duty = {"radial": "1500lbf", "rpm": 100}
    intervals = [
        life("NP-39", **duty, cleanliness=each).relubrication.interval
        for each in ("normal", "typical", "severe")
    ]
    assert intervals == ["6 to 12 months", "1 week to 1 month", "1 day to 2 weeks"]


def test_a_plan_names_its_conditions_and_its_grease():
    plan = life("ZA-2207", radial="2000lbf", rpm=100, temperature="170F").relubrication
    assert plan.interval == "4 months"
    assert "100 rpm and 170 °F" in plan.basis
    assert "by 2" in plan.basis
    assert "VG 220" in life("USRB5000-207", radial="2000lbf", rpm=100).relubrication.grease
