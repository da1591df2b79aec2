"""`select` from a stock list."""

import io
import random

import pytest
from stock_lists import shelf_with, storeroom_in

from configurator import check_duty, select, select_file

from support import bearing, rules_of, standard_units

LIGHT = {"bore": "2-7/16", "radial": "900lbf", "rpm": 300, "hours": 20_000}
SHAFT = {"bore": "2-7/16", "span": "30in", "loads": ["weight, weight=2400lbf, at=15in"], "rpm": 200}


def codes(answer):
    return [each.code for each in answer.candidates]


def test_sound_units_rank_by_price_and_the_others_are_named(tmp_path):
    answer = select(stock=storeroom_in(tmp_path), **LIGHT)
    prices = [(each.code, each.price) for each in answer.candidates]
    assert prices == [("NP-39", 250.97), ("MP-39", 300.67), ("ZA-2207", 412.53)]
    assert answer.candidates[0].in_stock[0].location == "C-5"
    assert [each.code for each in answer.unjudged] == ["Dodge P2B-SC-207"]
    assert "stock.unjudged" in rules_of(answer)


def test_a_cheaper_unit_that_fails_or_has_a_warning_does_not_lead():
    shelf = shelf_with("NP-39,,Sealmaster,2,100", "ZA-2207,,Rexnord,2,400", "MP-39,,,2,")
    assert codes(select(stock=shelf, **LIGHT | {"radial": "4000lbf"})) == ["ZA-2207"]
    # Rollers skid under so light a load.
    shelf = shelf_with("NP-39,,Sealmaster,2,400", "ZA-2207,,Rexnord,2,100")
    answer = select(stock=shelf, **LIGHT | {"radial": "50lbf", "rpm": 1500})
    assert codes(answer) == ["NP-39", "ZA-2207"]
    assert "each cheaper unit" in answer.why_first


def test_a_unit_without_a_price_comes_last_and_an_empty_bin_is_no_candidate():
    shelf = shelf_with("NP-39,,Sealmaster,2,0", "MP-39,,Sealmaster,2,300", "NPL-39,,,0,10")
    answer = select(stock=shelf, **LIGHT, why_not="NPL-39")
    assert codes(answer) == ["MP-39", "NP-39"]
    assert [each.code for each in answer.short] == ["NPL-39"]
    assert rules_of(answer.why_not) == ["stock.short"]


def test_a_shaft_needs_both_units_in_stock():
    answer = select(stock=shelf_with("NP-39,,,1,100", "MP-39,,,2,300"), **SHAFT)
    assert [(each.code, each.price) for each in answer.candidates] == [("MP-39", 600)]
    assert [each.code for each in answer.short] == ["NP-39"]
    alone = select(stock=shelf_with("ZA-2207,,,5,400"), **SHAFT, expansion=True)
    assert (codes(alone), "ZAS-2207" in alone.short[0].reason) == ([], True)
    both = shelf_with("ZA-2207,,,1,400", "ZAS-2207,,,1,450")
    [pair] = select(stock=both, **SHAFT, expansion=True).candidates
    assert (pair.price, [row.location for row in pair.in_stock]) == (850, ["B1", "B2"])
    [uncounted] = select(stock=shelf_with("MP-39,,,,300"), **SHAFT).candidates
    assert "stock.count-unknown" in rules_of(uncounted)


def test_a_unit_in_another_material_is_not_judged():
    answer = select(stock=shelf_with("NP-39,PILLOW BLOCK THERMOPLASTIC,Sealmaster,2,9"), **LIGHT)
    assert (codes(answer), len(answer.unjudged)) == ([], 1)
    assert answer.to_order == (select(**LIGHT).candidates[0].code,)


@pytest.mark.parametrize("duty", [{"radial": "2500lbf", "rpm": 600}, SHAFT | {"bore": None}])
def test_stopping_early_changes_no_answer(duty):
    dice, duty = random.Random(3), duty | {"hours": 30_000}
    units = dice.sample(standard_units("pt-select"), 120)
    shelf = shelf_with(
        *(f"{u.code},,,{dice.randrange(5)},{dice.randrange(50, 900)}" for u in units)
    )
    few, every = (select(stock=shelf, limit=limit, **duty) for limit in (3, 0))
    assert (codes(few), few.has_untried, every.has_untried) == (codes(every)[:3], True, False)
    if "span" not in duty:
        passing = {u.code for u in units if u["expansion"] != "yes" and check_duty(u.code, duty).ok}
        assert {*codes(every), *(each.code for each in every.short)} == passing


def test_a_list_of_requirements_and_the_terminal(tmp_path):
    path = storeroom_in(tmp_path)
    wanted = io.BytesIO(b"bore,radial,rpm\n2-7/16,900 lbf,300\n")
    [row] = select_file(wanted, stock=path, output=tmp_path / "out.csv")
    assert (row.row, row.candidates[0].code) == (2, "NP-39")
    assert (tmp_path / "out.csv").read_text().strip().endswith("1010,C-5,6,250.97")
    flags = [text for key, value in LIGHT.items() for text in (f"--{key}", value)]
    run = bearing("select", "--stock", path, *flags)
    assert "Bin C-5, stock no. 1010, 6 on hand, 250.97 each" in run.out
    assert len(run.out.splitlines()) <= 24
