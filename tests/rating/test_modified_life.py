"""The modified life of ISO 281: its formulas, its advice, and what it may never do."""

import re
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator import life
from configurator.errors import InputError
from configurator.inputs.duty import CLEANLINESSES, Duty, parse_duty
from configurator.messages import Style, render
from configurator.rating import iso281
from configurator.rating.cycle import Phase, assess_cycle, rate_phases, with_modified_life
from configurator.rating.formulas import rating_life
from configurator.rating.life import assess

from sample_units import unit_of
from support import bearing

UNITS = [
    ("KA-2207", "rex"),
    ("P2B-207-T", "pt-select"),
    ("USRB5000-207", "usrb"),
    ("NP-39", "gold-line"),
    ("RPB-207-2", "rpb"),
    ("01 BCP 100mm GR", "cooper"),
]
CONVEYOR = {"radial": "3500lbf", "rpm": 100, "hours": 80_000}


def finding(result, check):
    return next((each for each in result.findings if each.rule == f"life.{check}"), None)


# JTEKT's catalog BS004RU, example 2-3, and KRW's catalog, pages 48 and 49. Loads are in kN.
@pytest.mark.parametrize(
    ("element", "ratings", "load", "rpm", "pitch", "cst", "dirt", "reliability", "printed"),
    [
        ("ball", (50.9, 1.85), 3.78, 800, 65, 20, 0.5, 96, (21.7, 7.7, 216_000)),
        ("roller", (466, 57.1), 90.2, 500, 140, 27, 0.7, 90, (22, 1.7, 13_507)),
    ],
)
def test_the_published_examples(
    element, ratings, load, rpm, pitch, cst, dirt, reliability, printed
):
    rating, fatigue_limit = ratings
    required = iso281.required_viscosity(rpm, pitch)
    a_iso = iso281.a_iso_factor(element, cst / required, dirt * fatigue_limit / load)
    basic = rating_life(rating, load, rpm, exponent=3 if element == "ball" else 10 / 3)
    hours = iso281.a1_factor(reliability) * a_iso * basic
    assert (required, a_iso, hours) == pytest.approx(printed, rel=0.02)


@pytest.mark.parametrize(
    ("cleanliness", "pitch", "kappa", "read_from_figure"),
    [
        ("high", 25, 1, 0.385),
        ("high", 100, 4, 0.855),
        ("normal", 50, 1, 0.25),
        ("normal", 50, 9, 0.655),
        ("normal", 200, 4, 0.805),
        ("typical", 200, 1, 0.22),
        ("typical", 500, 4, 0.79),
        ("severe", 50, 4, 0.07),
        ("severe", 200, 4, 0.3),
        ("severe", 15, 4, 0),
    ],
)
def test_contamination_follows_the_standards_figures(cleanliness, pitch, kappa, read_from_figure):
    factor = iso281.contamination_factor(cleanliness, kappa, pitch)
    assert factor == pytest.approx(read_from_figure, abs=0.007)


# From the catalogs of SKF, JTEKT and KRW.
@pytest.mark.parametrize(
    ("grade", "celsius", "printed"), [(68, 70, 20), (68, 85, 13), (100, 70, 27)]
)
def test_a_mineral_oil_thins_as_the_makers_charts_show(grade, celsius, printed):
    cst = iso281.viscosity_at(celsius, grade, iso281.mineral_oil_at_100(grade))
    assert cst == pytest.approx(printed, rel=0.04)


# Formulas 31 to 36, each worked on a calculator for eC Cu / P = 0.2.
@pytest.mark.parametrize(
    ("element", "kappa", "expected"),
    [
        ("ball", 0.25, 0.2777),
        ("ball", 0.7, 2.383),
        ("ball", 1.5, 10.92),
        ("ball", 6, 33.28),
        ("roller", 0.25, 0.1461),
        ("roller", 0.7, 0.3943),
        ("roller", 1.5, 0.804),
        ("roller", 6, 1.335),
    ],
)
def test_each_range_of_the_life_factor(element, kappa, expected):
    assert iso281.a_iso_factor(element, kappa, 0.2) == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize("element", ["ball", "roller"])
def test_the_life_factor_stays_from_a_tenth_to_fifty(element):
    assert iso281.a_iso_factor(element, 0.1, 0.0) == pytest.approx(0.1)
    assert iso281.a_iso_factor(element, 0.1, 0.5) == pytest.approx(0.1, rel=0.01)
    assert [iso281.a_iso_factor(element, 4, ratio) for ratio in (1.5, 3, 900)] == [50, 50, 50]


def test_a_whole_estimate_against_a_calculator():
    """An NP-39 has C = 11,789 lbf, C0 = 8,150 lbf and a pitch diameter of 3.356 in."""
    duty = {"radial": "1000lbf", "rpm": 1750, "fit": "press", "reliability": 99}
    result = life("NP-39", **duty, temperature="70C", viscosity="VG68", cleanliness="normal")
    estimate = result.modified_life
    assert estimate.pitch_diameter_mm == pytest.approx(85.24, rel=1e-3)
    assert estimate.fatigue_limit_lbf == pytest.approx(8150 / 22)
    assert (estimate.viscosity_cst, estimate.required_viscosity_cst, estimate.kappa) == (
        pytest.approx((20.0, 11.65, 1.717), rel=0.003)
    )
    assert estimate.contamination == pytest.approx(0.533, rel=0.003)
    assert estimate.a_iso == pytest.approx(12.4, rel=0.01)
    # The maker's life has the catalog's a1 of 0.21, and the estimate has the standard's 0.25.
    assert result.life_hours == pytest.approx(0.21 * 15_604, rel=1e-3)
    assert estimate.hours == pytest.approx(0.25 * 12.4 * 15_604, rel=0.01)


@pytest.mark.parametrize(
    ("code", "pitch_mm", "cst", "fatigue_limit"),
    [
        ("ZA-2207", 1.4 * 61.91, 150, 37_500 / 8.2),
        ("USRB5000-207", 1.4 * 61.91, 220, 59_535 / 8.2),
        # The bare bearing is 174.62 mm across, and its C0 is 318 kN.
        ("01 BCP 100mm GR", 137.31, 68, 71_489 / 8.2 * (100 / 137.31) ** 0.3),
    ],
)
def test_the_figures_that_are_not_given(code, pitch_mm, cst, fatigue_limit):
    estimate = life(code, radial="2000lbf", rpm=500, temperature="40C").modified_life
    assert (estimate.pitch_diameter_mm, estimate.viscosity_cst, estimate.fatigue_limit_lbf) == (
        pytest.approx((pitch_mm, cst, fatigue_limit), rel=1e-3)
    )
    assert any("pitch diameter" in each for each in estimate.assumed)


def test_only_what_is_not_stated_is_assumed():
    def assumed(**stated):
        return " ".join(life("KA-2207", **CONVEYOR, **stated).modified_life.assumed)

    for words in ("150 cSt", "cleanliness is normal", "130 °F", "mineral", "static rating", "EP"):
        assert words in assumed()
    stated = assumed(viscosity=460, cleanliness="high", temperature="100F")
    assert not re.search("cSt|cleanliness|°F|EP|water", stated)
    assert "cleanliness is severe" in assumed(environment="abrasive")
    assert "cleanliness is typical" in assumed(environment="wet")
    assert "water" in assumed(environment="wet")


def test_without_a_stated_grease_there_is_only_advice():
    result = life("KA-2207", **CONVEYOR, environment="abrasive")
    assert result.modified_life.hours < 80_000
    assert result.findings == ()
    # A full film needs 106 cSt. At 130 °F, VG 220 has about 102 and VG 320 about 142.
    advice = result.oil_advice
    assert "ISO VG 320" in advice
    assert "EP additives" in advice
    assert "54 °C" in render(advice, Style(metric=True))
    assert "EP" not in life("KA-2207", **CONVEYOR, viscosity=320).oil_advice


@pytest.mark.parametrize(
    "stated",
    [
        {"viscosity": 150, "cleanliness": "typical"},
        {"viscosity": 32},
        {"cleanliness": "severe"},
        {"viscosity": 10, "cleanliness": "severe"},
    ],
)
def test_a_short_life_warns_and_each_remedy_holds(stated):
    result = life("KA-2207", **CONVEYOR, **stated)
    warning = finding(result, "modified-life")
    assert (result.ok, warning.severity) == (True, "warning")
    for remedy in warning.message.split("It would last")[1].split(", or "):
        change = {}
        if grade := re.search(r"VG (\d+)", remedy):
            change["viscosity"] = grade[1]
        if cleanliness := re.search(r"(\w+) cleanliness", remedy):
            change["cleanliness"] = cleanliness[1]
        mended = life("KA-2207", **CONVEYOR, **stated | change)
        assert mended.modified_life.hours >= 80_000
        assert finding(mended, "modified-life") is None


def test_a_larger_bearing_is_advised_when_no_grease_will_do():
    result = life(
        "KA-2207", radial="7000lbf", rpm=5, hours=190_000, viscosity=1500, cleanliness="high"
    )
    assert "larger bearing" in finding(result, "modified-life").message


@pytest.mark.parametrize(
    ("code", "change", "why"),
    [
        ("RPB-207-2", {}, "no static rating"),
        ("KA-2207", {"rpm": 2}, "viscosity ratio"),
        ("KA-2207", {"oscillation": 90}, "oscillates"),
        ("KA-2207", {"temperature": "-270C"}, "mineral oil"),
        ("KA-2207", {"radial": "14100lbf"}, "half of C"),
        ("P2B-207-T", {"shock": "heavy"}, "no life"),
        ("ZA-2216", {}, "no life"),
    ],
)
def test_there_is_a_reason_for_no_figure(code, change, why):
    result = life(code, **{"radial": "2000lbf", "rpm": 100} | change)
    assert result.modified_life is None
    assert why in result.no_modified_life_reason


def test_there_is_a_figure_up_to_half_of_c():
    assert life("KA-2207", radial="14050lbf", rpm=100).modified_life


def test_a_search_gives_the_same_estimate_for_a_stated_grease():
    duty = CONVEYOR | {"viscosity": 150}
    found = assess(unit_of("KA-2207", "rex"), parse_duty(duty))
    assert found.modified_life == life("KA-2207", **duty).modified_life


def test_a_unit_without_an_estimate_does_not_look_better_for_it():
    """The catalog's life is 117,770 h, and the standard never leaves less than a tenth."""

    def severity(hours):
        result = life("RPB-207-2", radial="3500lbf", rpm=300, hours=hours, cleanliness="severe")
        return finding(result, "modified-life").severity

    assert (severity(11_700), severity(11_800)) == ("note", "warning")


def test_a_cycle_adds_up_the_wear_of_its_phases():
    unit, grease = unit_of("KA-2207", "rex"), {"viscosity": 220, "cleanliness": "typical"}
    heavy, fast = {"radial": "4000lbf", "rpm": 100}, {"radial": "1000lbf", "rpm": 900}
    alone = [life("KA-2207", **each, **grease).modified_life for each in (heavy, fast)]
    cycle = (
        Phase(0.2, parse_duty(grease | {"rpm": 1})),
        Phase(0.5, parse_duty(fast | grease)),
        Phase(0.3, parse_duty(heavy | grease)),
    )
    result = assess_cycle(unit, cycle)
    estimate = result.modified_life
    assert estimate.hours == pytest.approx(1 / (0.3 / alone[0].hours + 0.5 / alone[1].hours))
    assert estimate.kappa == alone[0].kappa
    assert with_modified_life(result, rate_phases(unit, cycle)) == result


def test_a_search_leaves_the_estimate_until_it_is_asked_for():
    unit, cycle = unit_of("KA-2207", "rex"), (Phase(1, parse_duty(CONVEYOR)),)
    result = assess_cycle(unit, cycle)
    assert result.modified_life is None
    shown = with_modified_life(result, rate_phases(unit, cycle))
    assert shown.modified_life == life("KA-2207", **CONVEYOR).modified_life


@pytest.mark.parametrize("written", [220, "220", "VG220", "ISO VG 220", "iso 220", "220 cSt"])
def test_a_viscosity_as_people_write_it(written):
    assert parse_duty({"viscosity": written}).viscosity == 220


@pytest.mark.parametrize("written", [0, 1, 5000, "VG", "thick", "220 rpm"])
def test_a_viscosity_that_no_oil_has(written):
    with pytest.raises(InputError, match="viscosity"):
        parse_duty({"viscosity": written})


duties = st.builds(
    Duty,
    radial=st.floats(100, 9000),
    thrust=st.sampled_from([0.0, 40.0]),
    rpm=st.floats(2, 2500),
    hours=st.sampled_from([None, 5000.0, 100_000.0]),
    temperature=st.floats(-40, 300),
    shock=st.sampled_from(["none", "light"]),
)


@given(st.sampled_from(UNITS), duties, st.lists(st.floats(2, 3200), min_size=4, max_size=4))
def test_a_worse_grease_never_helps(named, duty, oils):
    unit = unit_of(*named)
    plain = assess(unit, duty)

    def hours(oil, cleanliness):
        stated = replace(duty, viscosity=oil, cleanliness=cleanliness)
        result = with_modified_life(assess(unit, stated), rate_phases(unit, (Phase(1, stated),)))
        assert (result.ok, result.life_hours) == (plain.ok, plain.life_hours)
        return result.modified_life.hours if result.modified_life else 0

    grid = [[hours(oil, each) for each in reversed(CLEANLINESSES)] for oil in sorted(oils)]
    for lives in (*grid, *map(list, zip(*grid, strict=True))):
        assert lives == sorted(lives)


def test_the_terminal_gives_the_estimate_beside_the_makers_life():
    out = bearing("life", "KA-2207", "--radial", "3500lbf", "--rpm", 100, "--details").out
    words = " ".join(out.split())
    assert "100,000 h, passes" in words
    assert "Modified life, an estimate by ISO 281" in words
    assert "ISO VG 320" in words
    assert "--viscosity" in words
    out = bearing("life", "RPB-207-2", "--radial", "3500lbf", "--rpm", 100).out
    assert "no static rating" in " ".join(out.split())
