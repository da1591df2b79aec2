"""Rex: each kind of code that the catalog allows or refuses."""

from itertools import product

import pytest

from configurator import check, show

from sample_units import REX_INSERTS
from support import rules_of

# The size codes on each housing's pages.
SIZES = {
    "A": (2, 11), "AS": (4, 11), "EP": (3, 13), "P": (4, 16), "PS": (4, 16), "B": (2, 11),
    "EF": (4, 11), "F": (4, 13), "FS": (4, 13), "BR": (2, 16), "CS": (4, 11), "MC": (2, 16),
    "D": (4, 11),
}  # fmt: skip


def unit_code(housing, size):
    four_bolts_only = size >= {"P": 10, "PS": 10, "EP": 11}.get(housing, 99)
    return f"Z{housing}{REX_INSERTS[size]}{'F' * four_bolts_only}"


def sizes_where(spell):
    return [size for size in REX_INSERTS if check(spell(size)).status == "valid"]


@pytest.mark.parametrize("housing", SIZES)
def test_housing_is_made_in_the_sizes_of_its_pages(housing):
    least, most = SIZES[housing]
    assert sizes_where(lambda size: unit_code(housing, size)) == list(range(least, most + 1))


@pytest.mark.parametrize(
    ("housing", "pilot", "one_cap", "two_caps"),
    [
        ("A", "", range(4, 12), range(4, 12)),
        ("EP", "", range(4, 14), range(4, 14)),
        ("P", "", range(4, 17), range(4, 17)),
        ("PS", "", range(4, 17), range(4, 17)),
        ("B", "", range(7, 12), range(8, 12)),
        ("B", "S", range(7, 12), range(10, 12)),
        ("EF", "", range(4, 12), range(4, 12)),
        ("F", "", range(4, 14), range(4, 14)),
        ("F", "S", range(4, 14), range(7, 14)),
        ("FS", "", [*range(4, 12), 13], [*range(4, 12), 13]),
        ("FS", "S", [*range(4, 12), 13], [*range(7, 12), 13]),
        ("BR", "", range(4, 17), range(4, 17)),
        *[(housing, "", [], []) for housing in ("AS", "CS", "MC", "D")],
    ],
)
@pytest.mark.parametrize("cap", "AB")
def test_cap_footnotes(housing, pilot, one_cap, two_caps, cap):
    assert sizes_where(lambda size: unit_code(housing, size) + pilot + cap) == list(one_cap)
    assert sizes_where(lambda size: cap + unit_code(housing, size) + pilot) == list(two_caps)


def test_no_two_closures_share_a_side():
    spellings = product(["", "A", "B"], ["", "A"], ["", "B"], ["", "C"])
    codes = [f"{prefix}ZA2207{''.join(suffixes)}" for prefix, *suffixes in spellings]
    assert {code for code in codes if check(code).status != "invalid"} == {
        *("ZA2207", "AZA2207", "BZA2207", "ZA2207A", "ZA2207B", "ZA2207C", "ZA2207AC")
    }


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("ZA2207BF", "ZA-2207-F-B"),
        ("zp 5407 f y", "ZP-5407Y-F"),
        ("ZA22077282", "ZA-2207-72-82"),
        ("ZA-2207-82-PL-G", "ZA-2207-G-PL-82"),
        ("ZGT85207782", "ZGT8-5207-7-82"),
        ("ZT52111", "ZT5-2111"),
        ("MHT125407Y42B", "MHT12-5407Y-42-B"),
        ("ZNT82060MM18", "ZNT8-2060MM-18"),
        ("ZHT1012", "ZHT10-12"),
        ("AK12311Y", "AK12-311Y"),
        ("sc-3207", "SC3207"),
        ("Rexnord® \u041c\u0410 2207", "MA-2207"),
        ("ZA2207 (Rex)", "ZA-2207"),
    ],
)
def test_spellings(typed, code):
    verdict = check(typed)
    assert (verdict.status, verdict.code) == ("valid", code)


@pytest.mark.parametrize(
    ("code", "availability"),
    [("ZA-2207", "listed"), ("ZA-2207-72", "listed"), ("ZA-5203", "derived"), ("2207U", "listed")],
)
def test_availability(code, availability):
    assert check(code).availability == availability


@pytest.mark.parametrize(
    ("typed", "suggestions"),
    [
        ("ZA3060MM", ["ZA-2060MM", "ZA-5060MM", "ZA-9060MM"]),
        ("ZA2060", ["ZA-2060MM"]),
        ("ZEP2315", ["ZEP-2315-F"]),
        ("ZPA9315", ["ZP-9315Y-F"]),
        ("ZES2207", ["ZFT8-2207-12"]),
        ("ZA2207AB", ["BZA-2207"]),
        ("ZA22O7", ["ZA-2207"]),
        ("ZA2I15", ["ZA-2115"]),
        ("Rex 5207", ["5207U"]),
        ("ZHT5-12", ["ZHT6-12"]),
    ],
)
def test_suggestions(typed, suggestions):
    verdict = check(typed)
    assert verdict.status != "valid"
    assert list(verdict.suggestions) == suggestions


def test_a_bore_too_large_for_its_pillow_block_stays_in_a_pillow_block():
    assert set(check("ZA9403").suggestions) == {"ZEP-9403-F", "ZP-9403-F", "ZPS-9403-F"}


def test_every_broken_rule_is_named():
    assert set(rules_of(check("AKAS5407YCPL"))) >= {
        *("rex.k-seal-size", "rex.small-housing-size", "rex.caps-housing", "rex.end-shield-series")
    }


@pytest.mark.parametrize("typed", ["ZA2207-43", "ZHT8-5207-12-43", "ZT8-2207-43", "ZA2207 BEV"])
def test_a_tail_is_kept_and_unconfirmed(typed):
    verdict = check(typed)
    assert verdict.status == "unconfirmed"
    assert verdict.code.endswith(typed[-2:])


def test_a_suffix_written_twice_is_not_passed_off_as_the_valid_code():
    verdict = check("ZA2207FF")
    assert (verdict.status, verdict.code, verdict.suggestions) == ("invalid", None, ("ZA-2207-F",))


@pytest.mark.parametrize(
    "typed", ["ZGT8-9203-7", "ZFT8-9203-12", "ZB-2203-B-H", "ZB-2207-S-A-H", "ZF-5115-S-A-H"]
)
def test_what_the_catalog_neither_offers_nor_forbids_is_unconfirmed(typed):
    assert check(typed).status == "unconfirmed"


@pytest.mark.parametrize(
    ("code", "kit"), [("ZA-2307", "ML-4"), ("ZCS-2307", "ML-3"), ("ZMC-5307", "ML-3")]
)
def test_a_floating_cartridge_of_size_10_takes_the_smaller_microlock(code, kit):
    assert kit in [spare.code for spare in show(code).spares]
