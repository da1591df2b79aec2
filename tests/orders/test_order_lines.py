"""Lines of a purchase order: the code as `check` reads it, and the quantity among other numbers."""

import pytest

from configurator.errors import InputError
from configurator.lists.orders.order_lines import read_order


def read(text):
    (line,) = read_order(text)
    return line


@pytest.mark.parametrize(
    ("text", "quantity", "code"),
    [
        ("10  4 EA  ZA-2207 pillow block 2-7/16  $412.50  $1,650.00", 4, "ZA-2207"),
        ("2 x NP-23", 2, "NP-23"),
        ("2x NP-23", 2, "NP-23"),
        ("NP-23 x 6", 6, "NP-23"),
        ("NP-23 (6)", 6, "NP-23"),
        ("qty 2 za2207", 2, "ZA-2207"),
        ("ZA2207 Qty: 12 @ 412.50 ea", 12, "ZA-2207"),
        ("3. ZA2207 2 pcs", 2, "ZA-2207"),
        ("3) ZA2207 5", 5, "ZA-2207"),
        ("Line 7: 5 ZA2207", 5, "ZA-2207"),
        ("4 ZA2207", 4, "ZA-2207"),
        ("ZA2207 4 412.50", 4, "ZA-2207"),
        ("ZA2207 4 412,50 EUR", 4, "ZA-2207"),
        ("20 ZA2207 3 412.50 1,237.50", 3, "ZA-2207"),
        ("20 ZA2207 4.00 EA 412.50 1,650.00", 4, "ZA-2207"),
        ("20 ZA2207 4.00 412.50 1,650.00", 4, "ZA-2207"),
        ("00010 100234 ZA2207 6 due 12/15/2026", 6, "ZA-2207"),
        ("ZA 2207 EA 4", 4, "ZA-2207"),
        ("ZA2207 72 EA", 72, "ZA-2207"),
        ("ZA2207\t72", 72, "ZA-2207"),
        ("ZA2207,4,412.50", 4, "ZA-2207"),
        ("1,000 EA NP-16", 1000, "NP-16"),
        ("3 ZA2207 2 7/16 in 2 bolt pillow block", 3, "ZA-2207"),
        ('3 NP-32 2" bore', 3, "NP-32"),
        ("ZA2207 qty 4 2-7/16 bore", 4, "ZA-2207"),
        ("3 NP-32 bore 2", 3, "NP-32"),
        ("3 ZA-2060MM 60 mm", 3, "ZA-2060MM"),
        ("2 01 BCP 90mm EX", 2, "01 BCP 90mm EX"),
        ("(2) ZA-2207", 2, "ZA-2207"),
        ("two ZA2207", 2, "ZA-2207"),
        ("2 MP-39 Jan 15, 2027", 2, "MP-39"),
        ("2 MP-39 ship by 15 January", 2, "MP-39"),
        ("ZA2207 PO 4500 4 EA", 4, "ZA-2207"),
        ("NP 16 EA 3", 3, "NP-16"),
        ("ZA2207 4 marine duty", 4, "ZA-2207"),
        (f"3 ZA2207 ${'9' * 400}", 3, "ZA-2207"),
        ("3 NP 16", 3, "NP-16"),
        ("1 ZA2207 412.50 412.50", 1, "ZA-2207"),
        ("MP-39 12", 12, "MP-39"),
        ("Rexnord MA-2207-F 150", 150, "MA-2207-F"),
        ("RPB-207-2 4", 4, "RPB-207-2"),
    ],
)
def test_a_clear_line_gives_its_quantity_and_code(text, quantity, code):
    line = read(text)
    assert (line.quantity, line.verdict.code, line.findings) == (quantity, code, ())
    assert line.is_clear


@pytest.mark.parametrize(
    "text",
    ["ZA2207", "ZA2207 $412", "RPB 207 2", "NP-32 2 in", "7. ZA2207", "ZA2207 for conveyor 3"],
)
def test_a_line_without_a_quantity_counts_one_and_says_so(text):
    line = read(text)
    assert (line.quantity, [each.rule for each in line.findings]) == (1, ["order.no-quantity"])


@pytest.mark.parametrize(
    ("text", "quantity"),
    [
        ("10 ZA2207 4", 4),
        ("10 ZA2207 pillow block", 10),
        ("ZA2207 412.00 EA", 412),
        ("ZA2207 72", 1),
        ("ZA2207 4 6", None),
        ("qty 2 ZA2207 3 EA", None),
        ("NP-32 2 pillow block", None),
        ("2 pairs ZA2207", None),
        ("1 ZA2207 4.00 412.50", None),
        ("3 ZA2207 412.50 825.00", None),
        ("0 EA ZA2207", None),
        ("-2 EA ZA2207", None),
        ("qty 2.5 ZA2207", None),
        *[(f"ZA-2207 {each} pcs", None) for each in ("2-3", "12 1/2", "1.2.3", "1.2E+03", "12½")],
        *[(f"ZA-2207 qty {each}", None) for each in ("2-3", "12 1/2", "1.2.3", "1 200,0")],
        ("2 x ZA2207 and 3 x ZA2208", None),
    ],
)
def test_a_doubtful_quantity_is_never_clear(text, quantity):
    line = read(text)
    assert (line.quantity, line.is_clear) == (quantity, False)
    assert "warning" in [each.severity for each in line.findings]


@pytest.mark.parametrize(
    ("text", "quantities"),
    [
        ("10 ZA2207 4\n20 NP-23 2\n\n40 ZA2208 1", [4, 2, 1]),
        ("1 4 ZA2207\n2 6 NP-23", [4, 6]),
        ("1 ZA2207\n2 NP-23\n3 ZA2208", [None, None, None]),
        ("4 ZA2207\n2 NP-23", [4, 2]),
        ("1 MP-39\nnp 16 x 10", [1, 10]),
        ("Line\tPart\tOn hand\tQty\n1\tZA2207\t9\t4\n2\tNP-23\t0\t6", [4, 6]),
    ],
)
def test_the_lines_together_tell_line_numbers_from_quantities(text, quantities):
    assert [each.quantity for each in read_order(text)] == quantities


@pytest.mark.parametrize(
    ("text", "quantity", "meant"),
    [
        ("qty 2 ZA22O7", 2, "ZA-2207"),
        ("4 ZA 2270 PILLOW BLOCK", 4, "ZA-2207"),
        ("4 ZAA2207 pillow block 412.50", 4, "ZA-2207"),
        ("3. KP 5407YF 2 pcs", 2, "ZP-5407Y-F"),
    ],
)
def test_a_typo_is_not_mended_but_gets_suggestions(text, quantity, meant):
    line = read(text)
    assert (line.quantity, line.is_clear) == (quantity, False)
    assert line.verdict.code != meant
    assert meant in line.verdict.suggestions


def test_a_description_that_disagrees_with_the_code_needs_a_decision():
    line = read("4 EA ZA2207 pillow block 2-3/16 bore")
    assert (line.quantity, line.verdict.status, line.is_clear) == (4, "valid", False)


def test_the_bore_at_the_end_of_another_makers_code_is_no_quantity():
    line = read("2 UCP205 16")
    assert (line.quantity, line.article) == (2, "UCP205-16")


def test_the_x_of_another_makers_code_marks_no_quantity():
    line = read("6 EA Browning PBE920 X 2")
    assert (line.quantity, line.verdict.other_maker.bore_in) == (6, 2)


@pytest.mark.parametrize("text", ["ZA2207\n" * 501, "ZA2207 " * 100])
def test_too_much_text_is_refused(text):
    with pytest.raises(InputError, match="more than 500"):
        read_order(text)


def items(text, **keywords):
    return [(each.quantity, each.article, each.is_clear) for each in read_order(text, **keywords)]


@pytest.mark.parametrize(
    "text", ["ZA-2207 1 200 pcs", "ZA-2207 qty 1 200", "1 200 x ZA-2207", "ZA-2207 1\u00a0200 pcs"]
)
def test_a_quantity_with_a_space_in_it_is_asked_with_both_readings(text):
    line = read(text)
    assert (line.quantity, line.is_clear) == (None, False)
    assert "1,200" in line.findings[0].message


@pytest.mark.parametrize(
    ("text", "quantities"),
    [
        ("ZA-2207 1 200 pcs 2.00 2,400.00", [1200]),
        ("ZA-2207 1,200 pcs", [1200]),
        ("ZA-2207 1.200 Stk", [1200]),
        ("ZA-2207 4.000 pcs", [None]),
        ("ZA-2207 4,000 Stk 412,50 EUR", [4]),
        ("NP 16 200 EA", [200]),
        ("10 100 EA ZA2207\n20 200 EA NP-23", [100, 200]),
    ],
)
def test_thousands_in_a_quantity(text, quantities):
    assert [each.quantity for each in read_order(text)] == quantities


@pytest.mark.parametrize(
    "text",
    [
        "10  4 EA  Pillow block, 2-7/16 bore,\n       Rexnord ZA2207",
        "4 x Rexnord pillow block,\nZA2207",
        "ZA2207 pillow block with\ngrease fitting  4 EA  $41.00",
        "1 ZA2207 pillow block\n   for the kiln  4 EA",
        "Part: ZA2207\nQty: 4",
        "Qty 4\nZA2207",
    ],
)
def test_a_wrapped_line_keeps_its_quantity(text):
    assert items(text) == [(4, "ZA-2207", True)]


@pytest.mark.parametrize(
    "text",
    [
        "4 EA Pillow block\nRexnord ZA2207",
        "ZA2207 pillow block\nfor the kiln 4 EA",
        "1 ZA2207 pillow block\nfor the kiln 4 EA",
        "ZA2207\n4",
    ],
)
def test_a_quantity_that_may_be_on_another_line_is_asked(text):
    assert (None, "ZA-2207", False) in items(text)


def test_only_real_doubts_are_held():
    lines = ["Hi team,", "Please quote the following:", "Qty Part Description", "KILN SPARES:"]
    lines += ["- 4 ZA2207", "- 10 NP-23", "* 2 x MP-39", "3 V-belts B52", "2 x ZA22O7"]
    lines += ["Subtotal $1,650.00", "", "Thanks,", "Stores", "Tel 555 0100"]
    assert items("\n".join(lines)) == [
        (4, "ZA-2207", True),
        (10, "NP-23", True),
        (2, "MP-39", True),
        (3, "V-belts B52", False),
        (2, "ZA22O7", False),
    ]


def test_rising_numbers_may_still_be_line_numbers():
    assert [each.is_clear for each in read_order("10 ZA2207\n20 NP-23\n25 MP-39")][:2] == [
        False
    ] * 2


@pytest.mark.parametrize(
    "text",
    [
        "please quote 4 x Rexnord ZA2207, and 2 x NP-23",
        "ZA2207, 4 pcs, NP-23, 2 pcs",
        "4 pcs, ZA2207, 2 pcs, NP-23",
        "We need 4 ZA2207. Also 2 NP-23, thanks",
        "ZA2207 x 4; NP-23 x 2",
        "Could you please send us a price for the following: 4 x Rexnord\nZA2207 and 2 x\nNP-23?",
    ],
)
def test_a_sentence_of_a_document_gives_each_of_its_items(text):
    assert items(text, as_document=True) == [(4, "ZA-2207", True), (2, "NP-23", True)]


def test_alternatives_are_one_item_to_decide():
    assert [each[2] for each in items("4 x ZA2207, or MA2207", as_document=True)] == [False]


def test_a_documents_missing_quantity_is_asked():
    assert items("ZA2207", as_document=True) == [(None, "ZA-2207", False)]
