"""Inserts, bare housings, split units of another maker, and what words say of a unit."""

import pytest

from configurator import InputError, check, compare, interchange, interchange_file, show

from support import rules_of


def codes(result):
    return [each.code for each in result.matches]


def message(result, rule):
    return next(each.message for each in result.findings if each.rule == rule)


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("UCP204 stainless", "CRPS-PN204"),
        ("SS UCP205", "CRPS-PN205"),
        ("UCP204 INOX", "CRPS-PN204"),
        ("UCF208-24 thermoplastic", "CRFC-PN24"),
        ("P2B-SC-108 stainless", "CRPS-PN24"),
    ],
)
def test_a_material_in_words_is_kept(text, first):
    best, *others = interchange(text).matches
    assert (best.code, "corrosion-resistance" in best.losses) == (first, False)
    plain = [each for each in others if each.line != "pn-gold" and not each.code.endswith("CR")]
    assert plain
    assert all("not corrosion-resistant" in each.cautions for each in plain)


def test_a_material_counts_on_either_side_and_voids_the_iron_rating():
    assert "corrosion-resistance" in compare("UCP204 stainless", "UCP204").losses
    assert compare("UCP204 stainless", "UCP204 INOX").losses == ()
    assert "interchange.ratings-not-compared" in rules_of(compare("NP-204", "UCP204 INOX"))
    assert "another housing material" in compare("UCF208-24 INOX", "CRFC-PN24").cautions


def test_a_list_carries_a_rows_material_and_its_description(tmp_path):
    rows = [
        "Part number;Description",
        "UCP205-16;pillow block, stainless",
        "UCP205-16;pillow block",
        "X-17;2 bolt pillow block, 1 in bore, centre height 1-7/16 in, bolt spacing 4-1/8 in",
    ]
    (path := tmp_path / "list.csv").write_text("\n".join(rows), "utf-8")
    assert [codes(each)[0] for each in interchange_file(path)] == ["CRPS-PN16", "NP-16C", "NP-16"]


def test_an_inch_mark_does_not_cut_off_the_lock():
    assert codes(interchange('SKF FYTB 1.1/2" FM'))[0] == "SFT-24T"


@pytest.mark.parametrize(
    ("unit", "insert", "housing"),
    [
        ("UCP208-24", "UC208-24", "P208"),
        ("SY 35 TF", "YAR 207-2F", "SY 507 M"),
        ("UKF207+H2307", "UK207+H2307", "F207"),
    ],
)
def test_a_unit_names_its_parts_and_they_name_it(unit, insert, housing):
    assert [each.code for each in show(unit).spares] == [insert, housing]
    assert insert in message(check(unit), "interchange.parts")
    for text in (f"{housing} + {insert}", f"{insert} with {housing}"):
        assert interchange(text).code == unit
        assert f"make {unit}." in message(check(text), "code.assembly")


def test_parts_of_two_makers_are_not_proven_to_seat():
    for text in ("FYH P208 + NTN UC208", "P208 + YAR 208-2F"):
        result = interchange(text)
        assert "do not prove" in message(result, "code.assembly")
        assert codes(result)[0] == "NP-208C"


def test_an_insert_of_another_size_makes_no_unit():
    result = interchange("P208 + UC209")
    assert (result.matches, "85 mm" in message(result, "code.assembly")) == ((), True)


def test_an_insert_is_offered_complete_units_with_no_fit_claimed():
    result = interchange("UC205-16")
    assert [(each.code, each.in_place_of) for each in result.matches[:3]] == [
        ("NP-16C", "UCP205-16"),
        ("SF-16C", "UCF205-16"),
        ("SFT-16C", "UCFL205-16"),
    ]
    assert {each.grade for each in result.matches} == {"near"}
    assert "Equal nominal sizes do not prove" in message(result, "interchange.seat-not-proven")
    assert codes(interchange("RA103RRB"))[0] == "NP-19TC"
    assert "NP-19" in message(interchange("2-13"), "interchange.seat-not-proven")


@pytest.mark.parametrize(("housing", "first"), [("P 208", "NP-208"), ("SAF 515", "USRB5515A-207")])
def test_a_bare_housing_is_offered_a_complete_unit(housing, first):
    result = interchange(housing)
    assert (codes(result)[0], "interchange.seat-not-proven" in rules_of(result)) == (first, True)


def test_a_cylindrical_insert_is_compared_with_er():
    best = interchange("FYH ER205-16").matches[0]
    assert (best.code, best.grade, "snap ring" in best.summary) == ("ER-16C", "likely", True)


def test_revolvo_and_cooper_both_ways():
    there, back = interchange("LSE207BXHS"), interchange("01 BCP 207 EX", to="revolvo")
    assert (codes(there)[0], codes(back)[0]) == ("01 BCP 207 EX", "LSE207BXHS")
    assert there.matches[0].grade == back.matches[0].grade == "bolt-on"


def test_an_adapter_unit_is_for_the_shaft_of_its_sleeve():
    best = interchange("UKF207+H2307").matches[0]
    assert (best.bore_in, best.grade) == (pytest.approx(30 / 25.4), "near")


def test_where_we_make_nothing_like_it_a_line_says_so():
    words = "We make nothing like it: no pillow block for a 12 mm shaft."
    assert message(interchange("KP001"), "interchange.none") == words
    assert message(check("KP001"), "code.replacement") == words


def test_a_description_is_taken_as_measurements():
    text = "pillow block 1 inch, 2 bolt, centre height 1-5/16 in, bolt spacing 3-7/8 to 4-3/8 in"
    result = interchange(text)
    assert (result.input, result.status, codes(result)[0]) == (text, "unknown", "NPL-16")
    assert codes(interchange(text, centre_height="1-7/16in"))[0] == "NP-16"


def test_a_description_without_figures_says_what_to_measure():
    result = interchange("2 inch pillow block")
    assert (result.matches, result.measure_next[0].name) == ((), "centre_height")
    assert "NP-32" in [each.code for each in result.uncompared]
    assert "interchange.described" in rules_of(interchange("pillow block"))
    with pytest.raises(InputError, match="not both"):
        interchange("no such thing", bore="2")
