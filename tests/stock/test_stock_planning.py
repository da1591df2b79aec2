"""What a planner needs of a review: live items, real savings, and the steps to take first."""

import io

import openpyxl
import pytest

from configurator import read_shelf, review_stock
from configurator.messages import Style
from configurator.results import rendered

LEVELS = "Stock no,Part number,Min,Max,Unit cost,Description"
MAKERS = "Stock no,Mfr part no,Manufacturer,Description"


def listed(rows, header):
    return io.BytesIO("\n".join([header, *rows]).encode())


def review(*rows, header=LEVELS, **keywords):
    return review_stock(listed(rows, header), **keywords)


@pytest.mark.parametrize("word", ["SS", "INOX", "TERMOPLASTICO"])
def test_another_material_makes_another_part(word):
    rows = ["UCP 204 NTN", f"UCP 204 {word} NTN", "NTN UCP204"]
    found = review(*(f"Pillow block {each}" for each in rows), header="Description")
    assert [each.rows for each in found.groups] == [(2, 4)]


def test_two_rows_in_the_same_material_are_one_part():
    rows = [f"{n},UCP204,NTN,Pillow block {word}" for n, word in enumerate(["SS", "inox", ""])]
    [group] = review(*rows, header=MAKERS).groups
    assert (group.rows, group.keep) == ((2, 3), "NTN UCP204 (stainless)")


@pytest.mark.parametrize(("code", "count"), [("SUCSP205-16", 1), ("SUCTP205-16", 0)])
def test_a_stainless_housing_gives_way_only_to_another(code, count):
    found = review("1,SUCSP205-16,AMI,Pillow block", f"2,{code},IPTCI,Pillow block", header=MAKERS)
    assert (len(found.units), len(found.groups)) == (2, count)


def test_a_dormant_item_never_replaces_a_live_one():
    found = review("1,ZA-2215,2,4,500,", "2,ZA-5215,0,0,900,")
    [apart] = found.kept_apart
    assert (found.groups, found.totals.items_saved) == ((), 0)
    assert (apart.code, apart.unit_cost, apart.other_unit_cost) == ("ZA-2215", 500, 900)
    assert "dormant" in apart.reason


@pytest.mark.parametrize("row", ["1,ZA-2215,0,0,500,", "1,ZA-2215,,,500,DNU - pillow block"])
def test_retiring_an_item_that_is_not_ordered_saves_nothing(row):
    found = review(row, "2,ZA-5215,1,2,900,")
    [group] = found.groups
    assert (group.keep, group.items_saved, group.saving) == ("ZA-5215", 0, 0)
    assert (found.totals.items_saved, found.first_steps) == (0, ())


def test_a_saving_allows_for_the_kept_units_cost():
    found = review("1,ZA-2215,2,4,500,", "2,ZA-5215,1,2,600,")
    [group], [step] = found.groups, found.first_steps
    assert (group.items_saved, group.unit_cost, group.replaces[0].unit_cost) == (1, 600, 500)
    assert group.saving == step.saving == found.totals.saving == 2 * 500 + 1 * 600 - 2 * 600


@pytest.mark.parametrize(("minimum", "cost"), [(20, 600), (1, 900)])
def test_no_group_makes_the_stock_or_each_piece_cost_much_more(minimum, cost):
    found = review(f"1,ZA-2215,{minimum},20,500,", f"2,ZA-5215,1,2,{cost},")
    assert found.groups == ()
    assert " more" in found.kept_apart[0].reason


def test_of_two_equal_units_the_cheaper_is_kept():
    [group] = review("1,AMI UCP205-16,2,4,40,", "2,Peer UCP205-16,2,4,30,").groups
    assert group.keep == "Peer UCP205-16"


def test_of_duplicates_the_live_one_is_kept():
    rows = ["1,ZA2207,0,0,400,", '2,ZA2207,,,400,"Pillow block (do not use)"', "3,ZA2207,1,2,400,"]
    found = review(*rows)
    [group], [step] = found.groups, found.first_steps
    assert [each.activity for each in group.members] == ["dormant", "retired", "live"]
    assert (group.keep_row, group.items_saved, step.kind) == (4, 0, "close")


def test_columns_of_levels_that_nobody_fills_in_make_nothing_dormant():
    assert review("1,ZA2207,0,0,400,", "2,ZA2207,,,400,").totals.items_saved == 1


def test_a_repeated_part_number_is_a_duplicate_even_if_it_is_not_read():
    unit = '"Bearing, pillow block, 1 in bore"'
    rows = [f"1,QX-7781,Acme,{unit}", f"2,qx 7781,ACME,{unit}", f"3,QX-7781,Brook,{unit}"]
    rows += [
        '4,QX-7781,Acme,"Bearing, pillow block, 2 in bore"',
        f"5,N/A,,{unit}",
        f"6,N/A,,{unit}",
    ]
    found = review(*rows, "7,QX-7781,Acme,Valve", header=MAKERS)
    assert [(each.rows, each.keep) for each in found.groups] == [((2, 3), "QX-7781")]
    assert ([each.row for each in found.unidentified], found.units) == ([2, 3, 4, 5, 6, 7], ())
    assert [each.rows for each in found.first_steps] == [(2, 3), (6, 7)]


def test_a_bore_that_the_row_does_not_state_is_never_suggested():
    found = review('1,ER-19,1,2,40,"Insert, 35MM ID, 38.1MM (INNER), 22.2MM (OUTER) WD"')
    assert {"ER-14", "ER-24"}.isdisjoint(found.findings[0].suggestions)


def test_risks_come_first_and_then_the_largest_saving(tmp_path):
    rows = ["1,NP-16,2,4,50,", "2,NP16,2,4,50,", "3,ZA2207,1,2,400,", "4,ZA-2207,1,2,400,"]
    rows += ["5,NP-39,1,2,90,Pillow block 2-3/16 in", "6,MP-39,0,0,90,Pillow block 2-3/16 in"]
    rows += ["7,SF-16,2,4,40,DNU", "8,,1,1,70,Pillow block 40 mm bore"]
    found = review(*rows, output=tmp_path / "review.xlsx")
    assert [(each.kind, each.rows, each.saving) for each in found.first_steps] == [
        ("check-unit", (6,), None),
        ("stop-orders", (8,), None),
        ("merge", (4, 5), 400),
        ("merge", (2, 3), 100),
        ("identify", (9,), None),
    ]
    book = openpyxl.load_workbook(tmp_path / "review.xlsx")
    assert f"1. {found.first_steps[0].message}" in [row[0] for row in book["Summary"].values]
    assert book["Unidentified"]["A2"].value == 9


def test_what_to_check_follows_the_readers_units():
    [group] = rendered(review("1,ZA-2215,,,,", "2,ZA-5215,,,,"), Style(metric=True)).groups
    assert any(" mm" in each.message for each in group.replaces[0].to_check)


def test_a_shelf_has_each_unit_with_its_place_and_figures():
    rows = ["1,UCP204,NTN,Pillow block stainless,A-1,3,25.5", "2,B62,Gates,V-belt,C-7,9,4"]
    [part] = read_shelf(listed(rows, f"{MAKERS},Bin,On hand,Unit cost")).parts
    [row], unit = part.rows, part.original
    assert (row.stock_number, row.location) == ("1", "A-1")
    assert (row.quantity, row.unit_cost) == (3, 25.5)
    assert (unit["kind"], unit["corrosion_resistant"]) == ("pillow-block", "yes")
