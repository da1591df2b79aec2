"""Which rows are merged, which unit is kept, and which rows are held back."""

import io
import pickle
import random
from itertools import permutations

import pytest

from configurator import compare, review_stock
from configurator.checking.checker import identify
from configurator.lists.stock.consolidation import Family
from configurator.lists.stock.stand_ins import fit_of

from support import ROOT, bearing, standard_units

EXAMPLE = ROOT / "examples" / "storeroom.csv"


def review(*rows, header="Part number,Qty"):
    return review_stock(io.BytesIO("\n".join([header, *rows]).encode()))


def groups_of(found, kind):
    return [(each.rows, each.keep) for each in found.groups if each.kind == kind]


def test_spellings_of_one_part_are_duplicates():
    found = review("ZA2207,1", "NP-16,9", "Rex za 2207,4", "ZA-2207-F,2")
    [group] = found.groups
    assert (group.kind, group.rows, group.quantity) == ("duplicate", (2, 4), 5)
    assert (group.keep, group.keep_row) == ("ZA-2207", 4)


def test_another_makers_spellings_are_duplicates_too():
    found = review("Browning PBE920X 2,1", "BROWNING PBE920 2,1", "P2B-SC-100,1", "p2b sc 100,1")
    assert [each.rows for each in found.groups if each.kind == "duplicate"] == [(2, 3), (4, 5)]


@pytest.mark.parametrize(
    ("codes", "is_one_part"),
    [
        # A 1-7/16 in insert has the ring of a 6207, and a 2-7/16 in shaft goes with an SAF 515.
        (("P2B207-SC-107", "P2B-SC-107"), True),
        (("P2B515-USAF-207TT", "P2B-USAF-207TT"), True),
        (("P2B206-SC-107", "P2B-SC-107"), False),
        (("P2B615-USAF-207TT", "P2B-USAF-207TT"), False),
    ],
)
def test_a_housing_size_makes_another_part_only_if_it_is_unusual(codes, is_one_part):
    found = review(*[f"Dodge {code},1" for code in codes])
    assert bool(groups_of(found, "duplicate")) == is_one_part


def test_very_different_costs_cast_doubt_on_a_duplicate():
    [group] = review("ZA2207,400", "ZA-2207,90", header="Part,Unit cost").groups
    assert [each.rule for each in group.notes] == ["stock.costs-differ"]


def test_the_bins_of_one_stock_number_are_no_duplicates():
    header = "Stock number,Part number"
    assert review("1001,ZA2207", "1001,ZA2207", header=header).groups == ()
    found = review("1001,ZA2207", "1001,ZA2207", "1002,ZA2207", header=header)
    assert (found.groups[0].rows, found.totals.items_saved) == ((2, 3, 4), 1)


def test_a_code_of_many_makers_is_another_part_with_each():
    rows = ["UCP205-16,FYH", "UCP 205-16,FYH", "UCP205-16,NTN", "UCP205-16,Peer", "UCP205-16,AMI"]
    found = review(*rows, "UCP205-16,", header="Part number,Manufacturer")
    assert groups_of(found, "duplicate") == [((2, 3), "FYH UCP205-16")]


@pytest.mark.parametrize(
    "codes",
    [
        ("ZA-2207-XYZ", "ZA-2207-QRS", "ZA-2207"),
        ("FYH UCP205-16 NP", "FYH UCP205-16 L3", "FYH UCP205-16"),
        # Each of these could be either a fixed or an expansion unit.
        ("01 BCP 207", "01BCP207"),
    ],
)
def test_codes_that_do_not_say_all_are_not_merged(codes):
    assert review(*[f"{code},1" for code in codes]).groups == ()


@pytest.mark.parametrize(
    ("code", "description", "suggestion"),
    [
        ("NP-39", "PILLOW BLOCK 2-3/16 IN", "NP-35"),
        ("ZA-2207", "PILLOW BLOCK 4 BOLT", "ZA-2207-F"),
        ("NP-16", "PILLOW BLOCK STAINLESS", None),
        ("FYH UCP205-16", "PILLOW BLOCK 1-1/4 IN", None),
    ],
)
def test_a_contradicted_row_is_a_finding_and_in_no_group(code, description, suggestion):
    found = review(f"{code},PILLOW BLOCK", f"{code},{description}", header="Part,Description")
    [finding] = found.findings
    assert (found.groups, finding.row, finding.kind) == ((), 3, "contradicted")
    assert next(iter(finding.suggestions), None) == suggestion


def test_obsolete_and_invalid_rows_have_suggestions():
    found = review("ZBT-5207,1", "ZA2270,1")
    assert [(each.row, each.kind, each.suggestions[0]) for each in found.findings] == [
        (3, "invalid", "ZA-2207"),
        (2, "obsolete", "ZBR-5207"),
    ]


@pytest.mark.parametrize(
    "codes", [("ZA-2207", "ZAS-2207"), ("NP-16", "NP-19"), ("ZA-2207", "ZB-2207")]
)
def test_another_expansion_type_bore_or_housing_is_never_grouped(codes):
    assert review(*[f"{code},1" for code in codes]).groups == ()


def test_the_stronger_unit_is_kept_however_few_are_on_hand():
    [group] = review("ZA-2215,30", "ZA-5215,1").groups
    assert (group.kind, group.keep, group.quantity) == ("interchangeable", "ZA-5215", 31)
    assert "ZA-2215 cannot take its place: it is weaker" in group.reason


def test_of_two_equal_units_the_one_with_more_on_hand_is_kept():
    for counts, keep in [((1, 5), "Peer UCP205-16"), ((5, 1), "AMI UCP205-16")]:
        rows = [f"UCP205-16,AMI,{counts[0]}", f"UCP205-16,Peer,{counts[1]}"]
        [group] = review(*rows, header="Part number,Manufacturer,Qty").groups
        assert (group.keep, group.replaces[0].weaker) == (keep, None)


@pytest.mark.parametrize(
    "codes",
    [
        ("NP-32", "CRPS-PN32"),
        ("NP-27", "USRB5000-111"),
        ("Browning VPS-216", "Browning VPS-216 AH"),
    ],
)
def test_a_special_unit_neither_replaces_a_plain_one_nor_gives_way_to_it(codes):
    found = review(*[f"{code},1" for code in codes])
    assert found.groups == ()
    assert {each.code for each in found.kept_apart} == set(codes)


@pytest.mark.parametrize(
    "codes", [("SF-39", "SF-39 DRT"), ("NP-16", "NP-16T"), ("MP-39", "MP-39C")]
)
def test_units_in_one_housing_are_explained(codes):
    found = review(*[f"{code},1" for code in codes])
    assert [each.code for each in found.kept_apart] == list(codes)
    assert all("has the same housing, but" in each.reason for each in found.kept_apart)


@pytest.mark.parametrize("codes", [("RPB-115-2", "Dodge P2B-E-115R"), ("NP-16", "UCP205-16")])
def test_a_rated_unit_does_not_give_way_to_an_unrated_one(codes):
    found = review(*[f"{code},1" for code in codes])
    assert found.groups == ()
    assert "load rating is not known" in found.kept_apart[0].reason


def test_a_limit_that_only_the_old_unit_has_is_to_be_checked():
    [group] = review("NP-16,1", "NTN UCP205-16,1").groups
    warnings = [each.message for each in group.replaces[0].to_check]
    assert any("6,350 rpm" in each and "not known" in each for each in warnings)


def test_a_kept_unit_replaces_each_member_by_itself():
    dice = random.Random(1)
    lines = ("rex", "pt-select", "usrb", "rpb", "gold-line")
    units = [unit for line in lines for unit in standard_units(line) if unit.bore_in == 2.4375]
    codes = [unit.code for unit in units if unit["kind"] == "pillow-block"]
    found = review(*[f"{code},{dice.randrange(9)}" for code in dice.sample(codes, 50)])
    groups = [each for each in found.groups if each.kind == "interchangeable"]
    rows = [row for group in groups for row in group.rows]
    assert len(groups) > 2
    assert len(rows) == len(set(rows))
    for group in groups:
        for old in group.replaces:
            compared = compare(old.code, group.keep)
            assert compared.grade in ("bolt-on", "likely")
            assert not compared.weaker
            assert set(compared.losses) <= {"seal", "lock"}
            assert set(old.to_check) >= {
                each for each in compared.findings if each.rule == "interchange.slot-range"
            }


def test_the_shortcut_in_a_family_misses_no_replacement():
    codes = [
        f"{start}{end}"
        for start in ("ZA-2215", "ZA-5215", "MA-2215", "ZEP-2215", "AZA-2215", "BZA-5215")
        for end in ("", "-A", "-F", "-72")
    ]
    codes += ["USRB5000-215", "USRB5000-215-C", "P2B-215-C", "RPB-215-2"]
    units = {code: unit for code in codes if (unit := identify(code)[1])}
    family = Family(units)
    found = {
        (old, new) for old in units for new, fit in family.fits_for(old).items() if fit.may_replace
    }
    fits = {(old, new): fit_of(units[old], units[new]) for old, new in permutations(units, 2)}
    assert found == {pair for pair, fit in fits.items() if fit and fit.may_replace}
    assert ("ZA-2215", "ZA-5215") in found


def test_the_example_is_totalled_with_each_row_once():
    found = review_stock(EXAMPLE)
    assert pickle.loads(pickle.dumps(found)) == found
    assert groups_of(found, "duplicate") == [
        ((2, 4), "ZA-2207"),
        ((6, 8), "NP-16"),
        ((13, 14), "SF-23"),
    ]
    assert found.totals.duplicates.value == 4 * 412.5 + 2 * 398 + 613.5 + 176.7 + 6 * 104.75
    assert found.totals.grouped.row_count == len({n for each in found.groups for n in each.rows})
    # The belt, the elbow, the fuse and the seal are no units, whatever their numbers look like.
    assert {3, 7, 18, 25}.isdisjoint(each.row for each in (*found.units, *found.findings))


def test_the_command_gives_json_and_an_exit_status(tmp_path):
    run = bearing("stock", EXAMPLE, "--json")
    assert run.status == 1
    assert run.json["groups"][0].items() >= {"rows": [2, 4], "quantity": 6}.items()
    (tmp_path / "sound.csv").write_text("Part\nZA2207\nZA-2207\n")
    assert bearing("stock", tmp_path / "sound.csv").status == 0
    assert bearing("stock", tmp_path / "missing.csv").status == 2
