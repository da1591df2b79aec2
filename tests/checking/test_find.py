"""Codes inside descriptions."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator import InputError, check, find
from configurator.lines.registry import registry
from configurator.matching.finder import quick_test

from support import LINES, OTHER_MAKERS, read_tsv, rules_of


def codes(text):
    """The codes that are found as ours."""
    return [found.code for found in find(text) if not found.other_maker]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("BRG, PILLOW BLOCK; Rexnord MA 2207F 2-7/16 IN", ["MA-2207-F"]),
        ("2 x ZA2207", ["ZA-2207"]),
        ("need a ZA2207 as a spare", ["ZA-2207"]),
        ("ZA2207 C/W SEAL", ["ZA-2207"]),
        ("ZA2207 BRG", ["ZA-2207"]),
        ("ZA2207 BEARING", ["ZA-2207"]),
        ("ZA2207 - B side", ["ZA-2207"]),
        ("ZA2207 10 EA", ["ZA-2207"]),
        ("BRG-ZA2207", ["ZA-2207"]),
        ("P/N:ZA2207", ["ZA-2207"]),
        ("bearing za 2207 f", ["ZA-2207-F"]),
        ('ZA 2207 F 4-BOLT 2 7/16"', ["ZA-2207-F"]),
        ("ZA2207/ZA2208, NP-39 NP-16", ["ZA-2207", "ZA-2208", "NP-39", "NP-16"]),
        ("Cooper 01 BCP 90 mm EX pedestal", ["01 BCP 90mm EX"]),
        ("PILLOW BLOCK NP 39", ["NP-39"]),
        ("RPB-208-C 2 BOLT", ["RPB-208-C"]),
        ("Sealmaster 2-13 insert", ["2-13"]),
        ("SKF SYR 2.7/16, ZA2207", ["ZA-2207"]),
        ("due 2-13", []),
        ("ST 37 steel plate", []),
        ("Sealmaster NP-39 qty 5207", ["NP-39"]),
        ("DODGE P2B-207-TE", []),
        ("P2B-207-TE Dodge", []),
        ("", []),
    ],
)
def test_codes_are_told_from_prose(text, expected):
    assert codes(text) == expected


@pytest.mark.parametrize("code", OTHER_MAKERS)
def test_other_makers_codes_are_not_claimed(code):
    assert codes(f"BEARING, {code}, 2 EA") == []
    assert check(code).status == "unknown"


@pytest.mark.parametrize("line", LINES)
def test_printed_codes_are_found_whole_inside_a_description(line):
    printed = [check(row["code"], line) for row in read_tsv(f"printed/{line}.tsv")[::7]]
    lettered = [v for v in printed if v.status == "valid" and any(map(str.isalpha, v.code))]
    assert lettered
    for verdict in lettered:
        found = find(f"BRG, MOUNTED; {verdict.input} HEAD SHAFT, 2 EA", line)
        assert [each.code for each in found] == [verdict.code]
        assert quick_test(registry(), set(), None)(f"BRG; {verdict.input} HEAD SHAFT")


def test_brg_is_no_three_suffixes():
    assert check("ZA2207 BRG").code == "ZA-2207"


def test_the_place_is_in_the_text_as_given():
    text = "Größe: za–2207 f, Ersatz"
    (found,) = find(text)
    assert text[found.start : found.end] == found.input == "za–2207 f"


def test_a_fault_or_an_unexplained_suffix_is_not_lost():
    assert [each.status for each in find("KP 5407YF pillow block")] == ["invalid"]
    assert [each.status for each in find("REX ZA2207 XQ PILLOW BLOCK")] == ["unconfirmed"]
    assert [each.suggestions for each in find("ZA22O7 pillow block")] == [("ZA-2207",)]


def test_a_code_that_is_only_referred_to_is_an_aside():
    assert [each.aside for each in find("ZA2208, replaces Rex ZA2207")] == [False, True]


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        ("ZA2207 2-3/16", "text.bore"),
        ("Pillow block 2-7/16 in ZA2203", "text.bore"),
        ("NP-38 60 mm", "text.bore"),
        ("ZA2207, 4 bolt, 2-3/16", "text.bore"),
        ("ZA2207 four-bolt", "text.bolts"),
        ("ZA2207 expansion", "text.expansion"),
        ("P2B-207-TE non-expansion", "text.expansion"),
    ],
)
def test_a_statement_against_the_code_warns(text, rule):
    assert rule in rules_of(find(text)[0])


@pytest.mark.parametrize(
    "text",
    [
        *("ZA2207 2 7/16", "ZA2207 27/16", "ZA2207 2.44 in", "ZA2207 61.9 mm", "ZA2208 2½"),
        *("ZA2207 5/8 bolts", "ZHT11-5315-24 24 IN TRAVEL", "ZA2207, 3 in stock"),
    ],
)
def test_a_statement_that_agrees_or_is_about_something_else_does_not(text):
    assert [rule for rule in rules_of(find(text)[0]) if rule.startswith("text.")] == []


@given(st.text('ZAKPN B-/,.2017"½ x\u0416\n', max_size=40) | st.text(max_size=40))
def test_any_text_gives_places_in_order(text):
    places = [place for each in find(text) for place in (each.start, each.end)]
    assert places == sorted(places)


def test_a_text_past_the_limit_is_refused():
    with pytest.raises(InputError, match="32,767"):
        find("ZA2207 " * 5000)
