"""Sealmaster Gold Line: codes, their bores and their spare inserts."""

from fractions import Fraction

import pytest

from configurator import check
from configurator.checking.checker import identify

from support import rules_of, standard_units


@pytest.mark.parametrize(
    ("text", "code", "bore", "rating"),
    [
        ("np39ct", "NP-39TC", 2.4375, 11789),
        ("MP-39", "MP-39", 2.4375, 13971),
        ("NP 20 R", "NP-20R", 1.25, 4381),
        ("NP-20", "NP-20", 1.25, 5782),
        ("SF-32TR", "SF-32RT", 2, 7889),
        ("SF-32", "SF-32", 2, 9752),
        ("MP-23", "MP-23", 1.4375, 7340),
        ("MP-24", "MP-24", 1.5, 7901),
        ("MP-305", "MP-305", 25 / 25.4, 4381),
        ("ER-209", "ER-209", 45 / 25.4, 7901),
        ("Sealmaster 5308", "5308", 40 / 25.4, 7901),
    ],
)
def test_code_gives_its_bore_and_insert_rating(text, code, bore, rating):
    verdict, unit = identify(text)
    assert (verdict.status, verdict.code) == ("valid", code)
    assert (verdict.bore_in, unit["rating"]) == (pytest.approx(bore), rating)


@pytest.mark.parametrize(
    ("text", "status", "rule", "suggestion"),
    [
        ("NP-51", "unconfirmed", "gold-line.housing-band", "MP-51"),
        ("TB-46", "unconfirmed", "gold-line.beyond-bands", None),
        ("FB-26", "unconfirmed", "gold-line.beyond-bands", None),
        ("SF-46", "valid", "gold-line.between-bands", None),
        ("NP-209", "valid", "gold-line.between-bands", None),
        ("MSFT-39", "unconfirmed", "gold-line.housing-band", "MSF-39"),
        ("NP-305", "invalid", "gold-line.size", "NP-205"),
        ("MP-205", "invalid", "gold-line.size", "MP-305"),
        ("NP-33", "invalid", "gold-line.size", None),
        ("Sealmaster NP-115", "invalid", "gold-line.size", None),
        ("SF-47T", "unconfirmed", "gold-line.skwezloc-size", "SF-47"),
        ("RB-20", "invalid", "gold-line.cartridge-size", "RB-20R"),
        ("NP-23TMC", "unconfirmed", "gold-line.metric-mark", "NP-23TC"),
        ("NP-23TQZ", "unconfirmed", "code.tail", "NP-23T"),
    ],
)
def test_half_right_code(text, status, rule, suggestion):
    verdict = check(text)
    assert (verdict.status, verdict.line) == (status, "gold-line")
    assert rule in rules_of(verdict)
    assert suggestion is None or verdict.suggestions[0] == suggestion


@pytest.mark.parametrize(
    "text",
    ["22215 CK", "UCP205-16", "FBSC100", "FCE106", "PU339", "SB205", "TB-100", "NP-7", "2-1/2"],
)
def test_other_makers_codes_stay_unknown(text):
    assert check(text).status == "unknown"


@pytest.mark.parametrize(
    ("text", "line", "other"),
    [
        ("SC-8", "rex", "gold-line"),
        ("Sealmaster SC-8", "gold-line", "rex"),
        ("FB-207T", "gold-line", "pt-select"),
        ("FB-207-T", "pt-select", "gold-line"),
        ("Sealmaster FB-207-T", "gold-line", "pt-select"),
    ],
)
def test_a_shared_code_goes_by_brand_or_spelling_and_names_the_other(text, line, other):
    verdict = check(text)
    assert (verdict.status, verdict.line) == ("valid", line)
    assert [reading.line for reading in verdict.other_readings] == [other]


def test_sizes_spell_their_bores():
    for unit in standard_units("gold-line"):
        if unit["size"] and int(unit["size"]) < 200:
            assert unit.bore_in == int(unit["size"]) / 16
        elif number := unit["size"] or unit["number"].removeprefix("5"):
            if number.isdecimal():
                assert unit.bore_in == pytest.approx(int(number[1:]) * 5 / 25.4)
            else:  # 2-115 is one inch and fifteen sixteenths
                digits = number.partition("-")[2]
                assert unit.bore_in == int(digits[0]) + Fraction(int(digits[1:] or 0), 16)


def test_spare_inserts_match_their_units():
    for unit in standard_units("gold-line"):
        for spare in unit.catalog.spec.spares:
            wanted = "D" in (spare.code or ""), unit["lock"] == "double-set-screw"
            if spare.code and unit["insert_number"] and wanted[0] == wanted[1]:
                verdict, insert = identify(unit.render(spare.code), "gold-line")
                assert verdict.status == "valid", unit.code
                for fact in ("shaft", "series", "lock", "seal_type"):
                    assert insert[fact] == unit[fact], unit.code
