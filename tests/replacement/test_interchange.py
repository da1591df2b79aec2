"""Replacements, graded by the catalogs' dimensions."""

import pytest
from catalog_rounding import ROUNDING

from configurator import InputError, check, compare, interchange
from configurator.checking.checker import identify

from support import LINES, rules_of, standard_units


def grades(*arguments, **keywords):
    return {each.code: each.grade for each in interchange(*arguments, **keywords).matches}


def mounting(comparison):
    return {each.name: (each.old, each.new) for each in comparison.differences if each.mounting}


@pytest.mark.parametrize("bore", ["115", "203", "207", "215", "307"])
@pytest.mark.parametrize(
    "family",
    [
        ("ZA-2{}", "P2B-{}-C", "USRB5000-{}"),
        ("ZB-2{}", "FB-{}-C", "USFB5000-{}"),
        ("ZEF-2{}", "EFB-{}-C", "USFBE5000-{}"),
        ("ZBR-2{}", "FC-{}-C", "USFC5000-{}"),
    ],
    ids=lambda family: family[0],
)
def test_units_with_one_footprint_bolt_on(family, bore):
    first, *others = (each.format(bore) for each in family)
    # The USRB catalog's text does not count the bolts of a USFC, so that figure is inferred.
    expected = ["likely" if other.startswith("USFC") else "bolt-on" for other in others]
    assert [compare(first, other).grade for other in others] == expected


@pytest.mark.parametrize(
    ("old", "new", "name", "figures"),
    [
        ("ZA-2315", "P2B-315-C", "centre_height", (4.125, 4.25)),
        ("ZB-2107", "FB-107-C", "bolts", (3, 4)),
        ("ZEF-2315", "USFBE5000-315", "bolt_square", (7.75, 7.594)),
        ("ZEP-2315-F", "USRBE5000-315", "bolts", (4, 2)),
        ("ZBR-2115", "USFCE5000-115", "bolt_size", (7 / 16, 3 / 8)),
        ("ZA-2215", "ZEP-2215", "centre_height", (3.25, 3.125)),
    ],
)
def test_pairs_that_charts_get_wrong(old, new, name, figures):
    comparison = compare(old, new)
    assert comparison.grade == "near"
    assert mounting(comparison)[name] == pytest.approx(figures, abs=0.001)


def test_what_the_misnamed_units_do_fit():
    assert compare("ZA-2315", "USRBE5000-315").grade == "bolt-on"
    assert compare("ZB-2315", "USFBE5000-315").grade == "bolt-on"


def test_matching_is_not_transitive():
    assert compare("P2B-207-C", "EP2B-207-C").grade == "near"
    assert grades("P2B-207-C")["ZEP-2207"] == grades("EP2B-207-C")["ZEP-2207"] == "bolt-on"


def test_zep_2108_sits_in_the_next_housing():
    assert "ZEP-2107" not in grades("ZEP-2108", same_housing=True)
    assert mounting(compare("ZA-2108", "ZEP-2108"))["centre_height"] == (1.875, 2.125)
    assert "ZA-2107" in grades("ZA-2108", same_housing=True)


def test_the_holes_at_hand_settle_a_slotted_base():
    least, most = compare("ZEP-2207", "P2B-207-C").usable_spacing_in
    assert compare("ZEP-2207", "P2B-207-C", bolt_spacing=f"{most}in").grade == "bolt-on"
    assert compare("ZEP-2207", "P2B-207-C", bolt_spacing=f"{most + 0.2}in").grade == "near"
    assert least < most


def test_without_published_dimensions_nothing_is_bolt_on():
    assert "bolt-on" not in grades("NP-39").values()
    assert compare("RPB-207-2", "ZEP-2207").grade == "likely"
    assert compare("RPB-207-4", "ZEP-2207-F").grade == "series"
    assert compare("RPB-215-2", "ZA-2215").grade == "near"


def test_seal_and_type_carry_over_and_what_cannot_is_named():
    assert grades("MA-2207")["USRB5000-207-C"] == "bolt-on"
    assert {identify(c)[1]["expansion"] for c in grades("ZAS-2207")} <= {"yes", "either"}
    best = interchange("AZA-2207", to="pt-select").matches[0]
    assert any("caps" in each.message for each in best.findings if "carried" in each.message)


def test_a_weaker_unit_is_flagged_and_dropped_when_it_fails_the_duty():
    assert (
        compare("USRB5000-207", "ZA-2207").weaker,
        compare("ZA-2207", "USRB5000-207").weaker,
    ) == (True, False)
    result = interchange("USRB5000-207", radial="4000lbf", rpm=500, hours=50_000)
    assert result.life_hours == pytest.approx((44_691 / 4000) ** (10 / 3) * 1e6 / 30_000, rel=1e-3)
    assert "KA-2207" in [each.code for each in result.rejected]
    assert min(each.life_hours for each in result.matches) >= 50_000


def test_the_examples_of_d41_and_d44():
    assert {"ZA-2206", "ZA-2207", "ZA-2208"} <= set(grades("ZA9203", same_housing=True))
    assert "ZBR-2206" in grades("ZBR2060MM", inch=True)
    assert "ZA-2303" in grades("ZA2080MM", inch=True)
    metric = grades("ZEP2215F", metric=True)
    assert {code for code in metric if "-2" in code} == {"ZEP-2070MM-F", "ZEP-2075MM-F"}
    assert set(metric.values()) == {"same-housing"}


def test_another_insert_says_how_the_shaft_changes():
    match = next(m for m in interchange("ZA-2207", metric=True).matches if m.code == "ZA-2060MM")
    assert "1.91 mm" in " ".join(each.message for each in (*match.findings, *match.differences))


def test_measurements_identify_a_unit_without_a_tag():
    found = grades(bore="2-7/16", centre_height="2-3/4in", bolt_spacing="7-1/8in", bolts=2)
    assert {"ZA-2207", "USRB5000-207"} <= found.keys()
    assert "ZP-2207" not in found
    with pytest.raises(InputError, match="not both"):
        interchange("ZA-2207", bore="2")


def test_an_invalid_code_has_no_matches():
    result = interchange("KP5407YF")
    assert (result.matches, "rex.k-seal-size" in rules_of(result)) == ((), True)


def footprints(line):
    """One standard unit for each bore, type and set of mounting dimensions."""
    names = ("shaft", "kind", "expansion", "spacing_min", "spacing_max", "bolt_circle", *ROUNDING)
    return list({tuple(unit[n] for n in names): unit for unit in standard_units(line)}.values())


@pytest.mark.parametrize("line", LINES)
def test_every_match_is_valid_and_no_bolt_on_differs(line):
    valid = set()
    for old in footprints(line):
        result = interchange(old.code, line)
        for match in (*result.matches, *result.uncompared):
            if match.code not in valid:
                assert check(match.code, match.line).status == "valid"
                valid.add(match.code)
            if match.grade == "bolt-on":
                assert_same_seat(old, identify(match.code, match.line)[1])
    # A line may have no valid unit at all, if it only decodes codes for the maker to confirm.
    assert valid or not standard_units(line)


def assert_same_seat(old, new):
    assert (old.bore_in, old["kind"]) == (new.bore_in, new["kind"])
    assert old["expansion"] == new["expansion"] or "either" in (old["expansion"], new["expansion"])
    known = [name for name in ROUNDING if old[name] is not None or new[name] is not None]
    assert known
    for name in known:
        if name == "bolt_square" and None in (old[name], new[name]):
            name = "bolt_circle"
        assert abs(old.number(name) - new.number(name)) <= ROUNDING.get(name, 0.021), (old, new)
    if old["spacing_min"] is not None:
        assert (
            max(old["spacing_min"], new["spacing_min"])
            <= min(old["spacing_max"], new["spacing_max"]) + 0.0051
        )
