"""An order answered from a stock list."""

import csv
import io

import pytest
from python_calamine import CalamineWorkbook
from stock_lists import shelf_with, storeroom_in

from configurator import read_order_file

from support import bearing, rules_of

ORDER = "4 x NP-23\n3 x ZA2207\n2 x SF-16\n1 x ZA-22O7\nMP-39\n1 x ZA-2207\n"


def offers(text, stock):
    return read_order_file(io.BytesIO(text.encode()), stock=stock)


def test_each_item_gets_its_offer_in_the_orders_own_sequence(tmp_path):
    items = offers(ORDER, storeroom_in(tmp_path))
    assert [(each.offer and each.offer.code, each.short, each.total) for each in items] == [
        ("VPS-223", 1, 205.48),
        ("ZA-2207", 1, 1237.59),
        (None, None, None),
        (None, None, None),
        ("MP-39", None, None),
        # The earlier item took both pieces, and a ball unit is nothing to offer in their place.
        ("ZA-2207", 1, 412.53),
    ]
    assert {"quotation.not-offered", "quotation.not-totalled", "quotation.short"} <= set(
        rules_of(items)
    )
    assert "none is left" in items[0].to_check[0]
    assert "Order SF-16" in items[2].to_check[0]


def test_an_insert_alone_is_named_but_not_offered_for_a_unit():
    [item] = offers("2 x FYH UCP207-23", shelf_with("UC207-23,INSERT BEARING,FYH,9,15"))
    assert item.offer is None
    assert any("In stock: FYH UC207-23" in each for each in item.to_check)


def test_a_material_in_the_order_counts():
    [item] = offers("2 x UCP205-16 stainless", shelf_with("UCP205-16,PILLOW BLOCK,FYH,9,15"))
    assert item.offer.grade != "same-part"
    assert any("not corrosion-resistant" in each for each in item.to_check)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_the_quotation_as_a_file_leaves_nothing_out(tmp_path, suffix):
    order, output = tmp_path / "order.txt", tmp_path / f"quotation{suffix}"
    order.write_text(ORDER + "2 x =HYPERLINK(1)\n")
    run = bearing("order", order, "--stock", storeroom_in(tmp_path), "--output", output)
    assert (run.status, "Total: 1,855.60" in run.out) == (1, True)
    assert len(run.out.splitlines()) <= 24
    if suffix == ".csv":
        rows = list(csv.reader(io.StringIO(output.read_text("utf-8-sig"))))
    else:
        rows = CalamineWorkbook.from_path(output).get_sheet_by_index(0).to_python()
    assert [row[1] for row in rows[1:8]] == order.read_text().splitlines()
    assert (rows[8][0], float(rows[8][rows[0].index("Total")])) == ("Total", 1855.60)
    assert any("Nothing is offered for items 3, 4, 7" in row[1] for row in rows[9:])


def test_prices_in_two_currencies_are_not_added(tmp_path):
    stock, order = tmp_path / "stock.csv", tmp_path / "order.txt"
    stock.write_text("Part,Qty,Price\nNP-23,5,$10.00\nNP-16,5,20.00 EUR\n")
    order.write_text("2 x NP-23\n1 x NP-16\n")
    run = bearing("order", order, "--stock", stock)
    assert (run.status, "Total: 20.00 $ and 20.00 EUR" in run.out) == (0, True)
    items = bearing("order", order, "--stock", stock, "--json").json
    assert [each["offer"]["grade"] for each in items] == ["same-part"] * 2
