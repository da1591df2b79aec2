"""Rex: each kind of code that the catalog allows or refuses, and its life method."""

from itertools import product

import pytest

from configurator import check, life

from support import read_tsv, rules_of, standard_units

# One insert of each size code, from D-41.
INSERTS = {
    2: "2100", 3: "2103", 4: "2107", 5: "2111", 6: "2115", 7: "2203", 8: "2207", 9: "2215",
    10: "2307", 11: "2315", 12: "5407Y", 13: "5415", 14: "5507", 15: "5515", 16: "5607",
}  # fmt: skip
# The size codes on each housing's pages.
SIZES = {
    "A": (2, 11), "AS": (4, 11), "EP": (3, 13), "P": (4, 16), "PS": (4, 16), "B": (2, 11),
    "EF": (4, 11), "F": (4, 13), "FS": (4, 13), "BR": (2, 16), "CS": (4, 11), "MC": (2, 16),
    "D": (4, 11),
}  # fmt: skip


def unit_code(housing, size):
    four_bolts_only = size >= {"P": 10, "PS": 10, "EP": 11}.get(housing, 99)
    return f"Z{housing}{INSERTS[size]}{'F' * four_bolts_only}"


def sizes_where(spell):
    return [size for size in INSERTS if check(spell(size)).status == "valid"]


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


@pytest.mark.parametrize("typed", ["ZA2207-43", "ZHT8-5207-12-43", "ZT8-2207-43", "ZA2207 BEARING"])
def test_a_tail_is_kept_and_unconfirmed(typed):
    verdict = check(typed)
    assert verdict.status == "unconfirmed"
    assert verdict.code.endswith(typed[-2:])


def test_a_suffix_written_twice_is_not_passed_off_as_the_valid_code():
    verdict = check("ZA2207FF")
    assert (verdict.status, verdict.code, verdict.suggestions) == ("invalid", None, ("ZA-2207-F",))


def test_every_unit_has_a_rating_a_speed_limit_and_its_footprint():
    footprint = ("bolts", "outside_diameter", "slot_width", "travel_length")
    for unit in standard_units("rex"):
        assert unit["rating"]
        assert unit["max_rpm"]
        assert unit["housing"] == "N" or any(unit[name] for name in footprint), unit


def test_rating_table():
    cells = [c for c in read_tsv("rating-cells.tsv") if (c["line"], c["agrees"]) == ("rex", "yes")]
    assert len(cells) == 332
    for cell in cells:
        code = f"ZMC{INSERTS[int(cell['size'])]}"
        result = life(code, radial=f"{cell['printed_lbf']}lbf", rpm=cell["rpm"], fit="press")
        assert result.life_hours == pytest.approx(float(cell["life_h"]), rel=0.04), cell


@pytest.mark.parametrize(
    ("code", "duty", "hours"),
    [
        ("ZB2211", {"radial": "1200lbf", "thrust": "2400lbf", "rpm": 200}, 16_643),
        ("ZA2102", {"radial": "1042lbf", "rpm": 1000}, 37_304),
        ("ZA2203", {"radial": "2205lbf", "rpm": 200}, 130_986),
        ("ZA2115", {"radial": "2205lbf", "rpm": 200}, 79_282),
    ],
)
def test_worked_examples(code, duty, hours):
    assert life(code, **duty).life_hours == pytest.approx(hours, abs=1)


@pytest.mark.parametrize(
    ("code", "thrust", "load", "extrapolated"),
    [
        ("ZMC2107", 450, 1000 + 1.47 * 450, False),
        ("ZMC2107", 900, 670 + 2.2 * 900, False),
        ("ZMC2207", 380, 1000 + 1.75 * 380, False),
        ("ZMC2207", 600, 670 + 2.6 * 600, False),
        ("ZMC2207", 610, 670 + 2.6 * 610, True),
        ("ZMC5415", 320, 1000 + 2 * 320, False),
        ("ZMC5415", 510, 670 + 3 * 510, True),
    ],
)
def test_thrust_formulas_and_their_ranges(code, thrust, load, extrapolated):
    result = life(code, radial="1000lbf", thrust=f"{thrust}lbf", rpm=100)
    assert result.equivalent_load_lbf == pytest.approx(load)
    assert ("life.thrust-range" in rules_of(result)) is extrapolated
    assert result.ok


def test_pure_thrust():
    assert life("ZA2207", thrust="1000lbf", rpm=100).equivalent_load_lbf == pytest.approx(2600)
    large = life("ZMC5415", thrust="1000lbf", rpm=100)
    assert (large.ok, large.life_hours) == (False, None)


@pytest.mark.parametrize(
    ("code", "factor"), [("ZA2207", 0.85), ("ZA3207", 0.9), ("ZA5207", 0.95), ("ZA9203", 1)]
)
def test_slide_fit_derates_by_series(code, factor):
    expected = (28_100 * factor / 2000) ** (10 / 3) * 1e6 / (60 * 500)
    assert life(code, radial="2000lbf", rpm=500).life_hours == pytest.approx(expected)


@pytest.mark.parametrize(
    ("duty", "factor"),
    [
        ({"shock": "light"}, 1.33),
        ({"shock": "heavy", "shock_frequency": "occasional"}, 1.52),
        ({"oscillation": 90}, 0.81),
        ({"oscillation": 100, "shock": "moderate"}, 0.89 * 1.67),
    ],
)
def test_modification_factors_multiply_the_load(duty, factor):
    result = life("MA2207", radial="1000lbf", rpm=100, **duty)
    assert result.equivalent_load_lbf == pytest.approx(1000 * factor)


@pytest.mark.parametrize(
    ("code", "passing", "failing", "rule"),
    [
        ("ZA2207", {"radial": "7025lbf"}, {"radial": "7026lbf"}, "life.load-limit"),
        ("MA2207", {"rpm": 2000}, {"rpm": 2001}, "life.speed"),
        ("ZA2207", {"rpm": 2300}, {"rpm": 2301}, "life.speed"),
        ("KA2207", {"temperature": "250F"}, {"temperature": "122C"}, "life.temperature"),
        ("ZA2207", {"environment": "wet"}, {"environment": "washdown"}, "life.seal"),
        ("ZA2207", {"reliability": 90}, {"reliability": 99}, "life.reliability"),
        ("ZAS2207", {"thrust": "0lbf"}, {"thrust": "10lbf"}, "life.expansion-thrust"),
        ("ZNT6-2115-12", {"radial": "3000lbf"}, {"radial": "3001lbf"}, "life.frame-load"),
    ],
)
def test_a_limit_fails_the_check_and_still_gives_the_life(code, passing, failing, rule):
    duty = {"radial": "1000lbf", "rpm": 100}
    assert life(code, **duty | passing).ok
    result = life(code, **duty | failing)
    assert not result.ok
    assert result.life_hours
    assert rule in rules_of(result)
