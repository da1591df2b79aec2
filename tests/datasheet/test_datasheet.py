"""`show`."""

import pytest

from configurator import check, show
from configurator.datasheet.spares import spares_of

from support import bearing, rules_of, standard_units


def spares(code):
    return {each.code for each in show(code).spares}


def test_a_datasheet_has_the_catalogs_figures_and_their_sources():
    sheet = show("za2207")
    assert sheet.description.startswith("Rex roller bearing unit, normal-duty pillow block, 2-7/16")
    assert (sheet.dimensions["centre_height"].value, sheet.ratings["rating"].value) == (
        2.75,
        28_100,
    )
    assert "D-12" in sheet.dimensions["centre_height"].source
    assert {"2207U", "ZS-8"} <= spares("ZA2207")
    assert "AZA-2207" in [each.code for each in sheet.caps]


def test_metric_changes_what_people_read_and_not_the_json():
    assert "69.85 mm" in bearing("show", "ZA2207", "--units", "metric").out
    assert (
        bearing("show", "ZA2207", "--units", "metric", "--json").json
        == bearing("show", "ZA2207", "--json").json
    )


def test_what_is_not_at_hand_is_said():
    assert "show.no-dimensions" in rules_of(show("MP-39"))
    assert "show.no-frequencies" in rules_of(show("01 BCP 90mm EX", rpm=900))
    assert show("KP5407YF").description is None


def test_a_kit_lists_the_units_that_it_fits():
    fitted = [code for fit in show("2207U").fits for code in fit.codes]
    assert "ZA-2207" in fitted
    assert {check(code).bore_in for code in fitted} == {2.4375}


def test_frequencies_grow_with_the_speed():
    hertz = show("ZA2207", rpm=600).frequencies_hz
    assert (hertz.outer, hertz.inner) == pytest.approx((71.16, 88.80), rel=1e-3)


@pytest.mark.parametrize("line", ["rex", "usrb", "gold-line", "rpb"])
def test_outer_and_inner_add_up_to_a_whole_number_of_rolling_elements(line):
    orders = {
        (u["outer_frequency"], u["inner_frequency"], u["cage_frequency"])
        for u in standard_units(line)
    }
    known = [each for each in orders if None not in each]
    assert known
    for outer, inner, cage in known:
        assert outer < inner
        assert outer + inner == pytest.approx(round(outer + inner), abs=0.06)
        assert outer == pytest.approx(cage * round(outer + inner), rel=0.03)


@pytest.mark.parametrize("line", ["rex", "usrb", "gold-line", "rpb", "cooper"])
def test_every_spare_of_every_standard_unit_is_valid(line):
    codes = {each.code for unit in standard_units(line) for each in spares_of(unit) if each.code}
    assert {check(code, line).status for code in codes} == {"valid"}
