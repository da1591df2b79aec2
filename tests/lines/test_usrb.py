"""Sealmaster USRB: which codes exist, and how they are spelled."""

import pytest

from configurator import check
from configurator.checking.checker import identify

from sample_units import usrb_felt_units
from support import read_tsv, rules_of, standard_units

UNITS = standard_units("usrb")
FELT = usrb_felt_units()


def test_the_fixed_codes_of_this_edition_are_the_printed_ones_with_either_seal():
    printed = {row["code"] for row in read_tsv("printed/usrb.tsv")}
    assert {unit.code for unit in UNITS if unit.availability == "listed"} == printed
    felt = {code.removesuffix("-C") for code in printed}
    fixed = [unit for unit in UNITS if not unit["floating"] and not unit["later_size"]]
    assert {unit.code for unit in fixed} == felt | {f"{code}-C" for code in felt}


def test_every_code_reads_without_its_hyphens():
    assert [u.code for u in UNITS if check(u.code.replace("-", "")).code != u.code] == []


@pytest.mark.parametrize(
    ("typed", "status", "rule", "first"),
    [
        ("USRB-207-C", "incomplete", "series-missing", "USRB5000-207-C"),
        ("USRB507", "incomplete", "series-missing", "USRB5532-507"),
        ("Sealmaster USFC207", "incomplete", "series-missing", "USFC5000-207"),
        ("USRB5534A", "incomplete", "bore-missing", "USRB5534A-515"),
        ("USRB5500A-800", "incomplete", "split-family", "USRB5544A-800"),
        ("USRB5207", "invalid", "series", "USRB5000-207"),
        ("USRB500A-207", "invalid", "series", "USRB5000A-207"),
        ("USRB50000-207", "invalid", "series", "USRB5000-207"),
        ("USRB6000-207", "invalid", "series", "USRB5000-207"),
        ("USRB5000-507", "invalid", "split-housing", "USRB5532-507"),
        ("USRB5533-507", "invalid", "split-housing", "USRB5532-507"),
        ("USRB5536A-615", "invalid", "split-housing", "USRB5538A-615"),
        ("USRB5532-207", "invalid", "split-bore", "USRB5000-207"),
        ("USRBF5534-515", "invalid", "split-style", "USRB5534-515"),
        ("USI5532-507", "invalid", "split-style", "USI5000-507"),
        ("USRB5509-207", "invalid", "later-edition-bore", "USRB5000-207"),
        ("USRB5000-209", "invalid", "bore", "USRB5000-208"),
        ("USRB5000E-209", "invalid", "bore", "USRB5000E-208"),
        ("USRB5000-60mm", "invalid", "bore", "USRB5000-207"),
        ("USRB5000-408-C", "invalid", "four-bolts-only", "USRBF5000-408-C"),
        ("USRBF5000-115", "invalid", "housing-size", "USRB5000-115"),
        ("USFBE5000-107", "invalid", "housing-size", "USFB5000-107"),
        ("USF3B5000-207", "invalid", "housing-size", "USFB5000-207"),
        ("USF3B5000A-107", "invalid", "three-bolt-mount", "USF3B5000-107"),
        ("USI5000-800", "invalid", "collar-size", "USI5000A-800"),
        ("USRB5000A-415", "unconfirmed", "printed-without-f", "USRBF5000A-415"),
        ("USRBF5000-500", "unconfirmed", "rated-only-bore", "USRBF5000A-500"),
        ("USTU5000EA-207", "unconfirmed", "expansion-take-up", "USTU5000A-207"),
        ("USRB5522-311", "unconfirmed", "later-edition", "USRB5000-311"),
    ],
)
def test_half_right_code(typed, status, rule, first):
    verdict = check(typed)
    assert (verdict.line, verdict.status, verdict.suggestions[0]) == ("usrb", status, first)
    assert f"usrb.{rule}" in rules_of(verdict)


@pytest.mark.parametrize(
    "typed", ["22215 CK", "UCP205-16", "P4B5 USAF207", "USFC207", "USFCE 207-20", "USING 207"]
)
def test_other_makers_codes_stay_unknown(typed):
    assert check(typed).status == "unknown"


def test_a_letter_out_of_place_is_named():
    verdict = check("USRB5000F-207")
    assert (verdict.status, verdict.bore_in) == ("invalid", 2.4375)
    assert "5000F" in verdict.findings[0].message


def test_every_housed_unit_but_a_take_up_has_an_expansion_twin():
    for unit in FELT:
        verdict = check(unit.replace(floating="E").code)
        status = "unconfirmed" if unit["housing"] in ("USTU", "USI") else "valid"
        assert (verdict.status, verdict.bore_in) == (status, unit.bore_in)


@pytest.mark.parametrize(
    ("code", "newtons", "height_mm", "bolts"),
    [
        ("USRB5509-107", 90597, 57.2, "2"),
        ("USRB5511-200", 104617, 69.9, "2"),
        ("USRBF5515-207", 198786, 82.6, "4"),
        ("USRB5517-215", 211044, 95.3, "2"),
        ("USRBF5520-308", 323103, 114.3, "4"),
        ("USRB5522-400", 427230, 125.4, "4"),
        ("USRB5526-408", 496117, 152.4, "4"),
    ],
)
def test_a_later_housing_has_the_figures_of_its_own_page(code, newtons, height_mm, bolts):
    verdict, unit = identify(code)
    assert (verdict.status, unit["bolts"]) == ("valid", bolts)
    assert unit["rating"] * 4.44822 == pytest.approx(newtons, rel=1e-4)
    assert unit["centre_height"] * 25.4 == pytest.approx(height_mm)
