"""Quantities and money: their columns, their formats, and what cannot be totalled."""

import io

import pytest

from configurator import InputError, review_stock

from workbooks import by_openpyxl


def review(text, **keywords):
    return review_stock(io.BytesIO(text.encode()), **keywords)


@pytest.mark.parametrize(
    ("text", "number"),
    [
        *[(each, 1234.5) for each in ("1,234.50", "1.234,50", "1 234,5", "1'234.50", "1234,5")],
        *[(each, 1234.5) for each in ("$1,234.50", "1\u202f234,50 €", "EUR 1234.50")],
        *[(each, -3) for each in ("-3", "3-", "(3)", "\u22123", "-$3.00", "$-3", "($3.00)")],
        ("1.234.567", 1234567),
        ("12,34,567", 1234567),
        ("0.125", 0.125),
        ("1234.567", 1234.567),
        ("250,-", 250),
        ("4 EA", 4),
    ],
)
def test_a_clear_figure_is_read(text, number):
    found = review(f"Part\tQty\tPrice\nZA2207\t{text}\t{text}\n")
    if number < 0:
        assert all("below zero" in each.message for each in found.findings)
        assert len(found.findings) == 2
    else:
        assert number in (found.units[0].quantity, found.units[0].unit_cost)


@pytest.mark.parametrize(
    "text",
    ["1,250", "1.250", "2-3", "1/2", "12 3", "1,2,3", "nan", "1e9", "#N/A", "=A1", "9" * 400],
)
def test_a_doubtful_figure_is_refused(text):
    found = review(f"Part\tPrice\nZA2207\t{text}\n")
    assert (found.units[0].unit_cost, found.findings[0].kind) == (None, "figure")


def test_one_fault_in_many_cells_is_one_finding():
    rows = "".join(f"{code},#N/A\n" for code in ("ZA2207", "NP-16", "NP-23"))
    found = review(f"Part,Unit cost\n{rows}")
    [finding] = found.findings
    assert (finding.row, finding.more_rows, found.totals.with_findings.row_count) == (2, (3, 4), 3)


@pytest.mark.parametrize(
    ("rows", "quantity"),
    [
        ("ZA2207;4,000;12,50", 4),
        ("ZA2207;4,000;12.50", 4000),
        ("ZA2207;4,000;12", None),
        ("ZA2207;1.200;12", 1200),
        ("ZA2207;4,000;12,50\nNP-16;1;12.50", None),
    ],
)
def test_other_figures_settle_the_decimal_mark(rows, quantity):
    assert review(f"Part;Qty;Price\n{rows}\n").units[0].quantity == quantity


@pytest.mark.parametrize("cell", ["#REF!", "some", "-2", "1.5", "2 BOX"])
def test_a_quantity_that_is_left_out_is_named(cell):
    found = review(f"Part,Qty\nZA2207,2\nZA-2207,{cell}\n")
    [group], [finding] = found.groups, found.findings
    assert (group.quantity, group.total.rows_without_quantity) == (2, (3,))
    assert (finding.row, finding.kind) == (3, "figure")
    assert "stock.quantity-left-out" in [each.rule for each in found.file_findings]


def test_the_stock_on_hand_is_preferred_and_a_flag_overrules():
    text = "Part,Min Qty,Qty,Qty on hand,Last price,Unit cost ($)\nZA2207,1,2,3,10,20\n"
    total = review(text).totals.units
    assert (total.quantity, total.value, total.currency) == (3, 60, "$")
    assert review(text, quantity_column="Qty", cost_column="E").totals.units.value == 20
    with pytest.raises(InputError, match=r"value_column: .* no column 'Worth'"):
        review(text, value_column="Worth")


def test_two_equal_columns_are_not_guessed_at():
    found = review("Part,On hand (north),On hand (south)\nZA2207,1,2\n")
    assert found.totals.units.quantity is None
    assert "quantity_column" in found.file_findings[-1].message


def test_a_stated_value_comes_first_and_a_price_may_be_for_a_hundred():
    text = "Part,Qty,Price,Price unit,Total value\nZA2207,2,500,100,\nNP-16,2,7,1,15\n"
    assert [each.value for each in review(text).units] == [10, 15]


def test_currencies_are_not_added():
    found = review("Part,Qty,Cost,Currency\nZA2207,1,5,EUR\nZA-2207,1,7,USD\n")
    assert (found.groups[0].quantity, found.groups[0].value) == (2, None)
    assert found.file_findings[-1].rule == "stock.currencies"


def test_a_merged_quantity_counts_once():
    rows = [["Part", "Qty", "Unit cost"], ["ZA2207", 6, 10], ["ZA-2207", None, None]]
    found = review_stock(by_openpyxl(rows, "B2:B3", "C2:C3"))
    assert (found.groups[0].quantity, found.groups[0].value, found.findings) == (6, 60, ())
    rows[2][0] = "NP-16"
    found = review_stock(by_openpyxl(rows, "B2:B3"))
    assert (found.totals.units.quantity, found.findings[0].rule) == (6, "stock.shared-figure")
