"""`interchange` from a stock list."""

import io

import pytest
from stock_lists import STOREROOM, shelf_with, storeroom_in

from configurator import InputError, interchange, interchange_file, read_shelf, to_json

from support import bearing, rules_of


@pytest.fixture(scope="module")
def shelf():
    return read_shelf(io.BytesIO(STOREROOM.encode()))


def uses(answer):
    return [(each.code, each.use) for each in answer.matches]


def test_the_same_part_comes_first_then_what_fits_then_what_needs_a_shim(shelf):
    answer = interchange("np 23", stock=shelf)
    assert uses(answer) == [
        ("NP-23", "same-part"),
        ("VPS-223", "fits"),
        ("FYH UCP207-23", "fits"),
        ("NPL-23", "emergency"),
    ]
    same, fitting, _, lower = answer.matches
    assert (same.grade, same.on_hand, same.will_do) == ("same-part", 0, False)
    row = {"row": 3, "stock_number": "1002", "location": "A-2", "quantity": 3, "unit_cost": 51.37}
    assert row.items() <= to_json(fitting)["in_stock"][0].items()
    # The catalog's centre heights are 1-7/8 in and 1-13/16 in.
    assert lower.shim_in == pytest.approx(1 / 16)
    assert (answer.will_do, answer.to_order) == (True, ())


def test_an_answer_without_a_list_has_no_key_of_one():
    answer = to_json(interchange("NP-23", limit=1))
    assert "will_do" not in answer
    assert "in_stock" not in answer["matches"][0]


def test_a_housing_and_an_insert_make_the_unit_and_the_insert_alone_mends_it(shelf):
    matches = interchange("FYH UCP207-23", stock=shelf).matches
    made = next(each for each in matches if each.parts)
    assert (made.use, made.parts, made.on_hand) == ("fits", ("FYH P207", "FYH UC207-23"), 1)
    assert made.unit_cost == pytest.approx(20.13 + 15.23)
    alone = {each.code: each.use for each in matches if "stock.part-only" in rules_of(each)}
    assert alone == {"FYH UC207-23": "emergency", "FYH P207": "emergency"}


def test_parts_of_two_makers_are_not_proven_to_seat():
    parts = shelf_with("P207,HOUSING ONLY,FYH,1,20", "UC207-23,INSERT BEARING,NTN,1,15")
    [made] = interchange("NP-23", stock=parts).matches
    assert (made.use, made.cautions[0]) == ("emergency", "seat not proven")
    wrong_size = shelf_with("P208,HOUSING ONLY,FYH,1,20", "UC207-23,INSERT BEARING,FYH,1,15")
    assert interchange("NP-23", stock=wrong_size).matches == ()


def test_our_own_units_insert_is_offered_for_its_housing():
    [kit] = interchange("ZA-2207", stock=shelf_with("2207U,BEARING KIT,Rexnord,1,200")).matches
    assert (kit.code, kit.grade, kit.use) == ("2207U", "same-housing", "emergency")


def test_when_nothing_will_do_it_says_what_to_order(shelf):
    ours = interchange("SF-16", stock=shelf)
    assert (ours.matches, ours.will_do, ours.to_order) == ((), False, ("SF-16",))
    theirs = interchange("VPS-216", stock=shelf)
    assert theirs.to_order[0] == "VPS-216"
    assert theirs.to_order[1].startswith("NP-16")
    empty = interchange("NP-16", stock=shelf_with("NP-16,,Sealmaster,0,50"))
    assert (uses(empty), empty.will_do) == ([("NP-16", "same-part")], False)
    assert "stock.nothing" in rules_of(empty)


def test_another_lock_is_for_an_emergency_and_other_holes_will_not_do():
    answer = interchange("NP-23", stock=shelf_with("NP-23T,,Sealmaster,1,50"))
    assert (uses(answer), answer.to_order) == ([("NP-23T", "emergency")], ("NP-23",))
    answer = interchange("SF-23", stock=shelf_with("SFT-23,,Sealmaster,1,50"))
    assert (uses(answer), answer.will_do) == ([("SFT-23", "rework")], False)


def test_an_unknown_quantity_is_not_an_empty_bin():
    answer = interchange("NP-23", stock=io.BytesIO(b"Part,Bin\nNP-23,A-1\n"))
    assert (answer.matches[0].in_stock[0].quantity, answer.will_do) == (None, True)
    assert "stock.no-quantity" in rules_of(answer)
    unpriced = interchange("NP-23", stock=shelf_with("NP-23,,Sealmaster,2,ask"))
    assert (unpriced.matches[0].unit_cost, rules_of(unpriced)) == (None, ["stock.unread-costs"])
    [boxed] = interchange("NP-23", stock=shelf_with("NP-23,,Sealmaster,2 BOX,500")).matches
    assert (boxed.on_hand, boxed.unit_cost, rules_of(boxed)) == (None, None, ["stock.row"])


def test_a_material_or_a_maker_makes_another_part():
    rows = "UCP205-16,PILLOW BLOCK STAINLESS,NTN,1,90", "UCP205-16,PILLOW BLOCK,NTN,1,20"
    stocked = shelf_with(*rows, "UCP205-16,PILLOW BLOCK,FYH,1,20")

    def same(text):
        matches = interchange(text, stock=stocked).matches
        return [each.in_stock[0].location for each in matches if each.grade == "same-part"]

    assert same("NTN UCP205-16 stainless") == ["B1"]
    assert same("NTN UCP205-16") == ["B2"]
    assert same("UCP205-16") == ["B2", "B3"]
    plain = interchange("NTN UCP205-16 stainless", stock=stocked).matches[1]
    assert (plain.use, plain.losses[0]) == ("emergency", "corrosion-resistance")


def test_a_special_unit_keeps_its_suffix_and_is_not_the_plain_one():
    stocked = shelf_with("ZA-2207-99,,Rexnord,1,5", "UCP208-24XYZ,,FYH,1,5")
    assert uses(interchange("ZA-2207", stock=stocked)) == [("ZA-2207-99", "measure")]
    assert uses(interchange("ZA-2207-99", stock=stocked)) == [("ZA-2207-99", "same-part")]
    assert uses(interchange("FYH UCP208-24", stock=stocked)) == [("FYH UCP208-24XYZ", "fits")]


def test_the_bin_is_found_under_a_heading_of_two_rows():
    text = b"Details,,,Values,\nStock no,Part number,Bin,On hand,Unit cost\n1001,NP-23,A-1,2,5\n"
    assert interchange("NP-23", stock=io.BytesIO(text)).matches[0].in_stock[0].location == "A-1"


def test_a_row_that_contradicts_its_code_says_so_and_is_not_relied_on():
    stocked = shelf_with("NP-23,PILLOW BLOCK 1-15/16 IN BORE,Sealmaster,2,80")
    answer = interchange("NP-23", stock=stocked)
    [match] = answer.matches
    assert match.in_stock[0].is_doubtful
    assert "1-15/16" in match.findings[0].message
    assert answer.to_order == ("NP-23",)


def test_rows_that_are_not_read_are_counted_shown_and_found_by_their_number(shelf):
    answer = interchange("NP-23", stock=shelf)
    assert (answer.unread_rows, [row.location for row in answer.unidentified]) == (1, ["C-3"])
    by_number = interchange("x 99817", stock=shelf)
    assert (uses(by_number)[0], by_number.will_do) == (("X99817", "same-part"), True)
    assert "stock.nothing" not in rules_of(by_number)
    assert uses(interchange("1003", stock=shelf))[0] == ("NPL-23", "same-part")


def test_a_measured_or_described_unit(shelf):
    figures = {"bore": "1-7/16", "centre_height": "1-7/8in", "bolt_spacing": "5in"}
    # Until the bolts are counted no fit is claimed, and the unit that needs a shim must not lead.
    assert uses(interchange(stock=shelf, **figures))[0] == ("VPS-223", "measure")
    measured = interchange(stock=shelf, housing="pillow-block", bolts=2, **figures)
    assert dict(uses(measured))["VPS-223"] == "fits"
    assert dict(uses(measured))["NPL-23"] == "emergency"
    described = interchange("1-7/16 pillow block", stock=shelf)
    assert {use for _, use in uses(described)} == {"measure"}
    assert (described.will_do, described.measure_next[0].name) == (False, "centre_height")


def test_a_unit_that_fails_the_duty_is_rejected_even_if_it_is_the_same_part(shelf):
    # By the catalog, NP-39 is rated below 12,000 lbf, which gives under 1,500 h here.
    answer = interchange("NP-39", stock=shelf, radial="4000lbf", rpm=300, hours=20_000)
    assert "NP-39" in [each.code for each in answer.rejected]
    assert "NP-39" not in [each.code for each in answer.matches] + list(answer.to_order)
    dodge = next(each for each in answer.matches if each.line.startswith("dodge"))
    assert "interchange.duty-unchecked" in rules_of(dodge)


def test_to_and_same_housing_narrow_the_shelf(shelf):
    assert uses(interchange("NP-23", stock=shelf, to="browning")) == [("VPS-223", "fits")]
    metric = interchange("NP-23", stock=shelf_with("NP-207,,Sealmaster,1,5"), same_housing=True)
    assert [(each.code, each.grade) for each in metric.matches] == [("NP-207", "same-housing")]


def test_a_list_gets_each_rows_bin(shelf, tmp_path):
    wanted, output = io.BytesIO(b"Part\nNP-23\nSF-16\n"), tmp_path / "out.csv"
    rows = interchange_file(wanted, stock=shelf, output=output)
    assert [(each.row, each.will_do) for each in rows] == [(2, True), (3, False)]
    assert "stock.unread-rows" in rules_of(rows)
    _, first, second = output.read_text("utf-8-sig").splitlines()
    assert ",1002,A-2,3,51.37" in first
    assert "NP-23 is in the list, but its bin is empty." in first
    assert "Order SF-16." in second


def test_a_path_is_read_again_when_its_file_changes(tmp_path):
    path = storeroom_in(tmp_path)
    assert interchange("NP-23", stock=path).matches[0].on_hand == 0
    path.write_text(STOREROOM.replace("A-1,0,", "A-1,12,"))
    assert interchange("NP-23", stock=str(path)).matches[0].on_hand == 12
    with pytest.raises(InputError, match=r"nowhere\.csv") as caught:
        interchange("NP-23", stock=tmp_path / "nowhere.csv")
    assert caught.value.field == "stock"


def test_the_terminal_fits_one_screen_and_shows_an_empty_bin(tmp_path):
    path = storeroom_in(tmp_path)
    run = bearing("interchange", "NP-23", "--stock", path)
    lines = run.out.splitlines()
    assert (run.status, len(lines) <= 24, max(map(len, lines)) <= 100) == (0, True, True)
    assert "Bin A-1, stock no. 1001, EMPTY" in run.out
    assert "Bin A-2, stock no. 1002, 3 on hand, 51.37 each" in run.out
    assert "set-screw lock, not concentric" in bearing("interchange", "NP-39T", "--stock", path).out
    assert bearing("interchange", "SF-16", "--stock", path).status == 1
    refused = bearing("interchange", "--file", path, "--stock", path, "--output", path)
    assert (refused.status, path.read_text()) == (2, STOREROOM)
    assert "goes with --stock" in bearing("interchange", "NP-23", "--stock-sheet", "2").err
