"""The view “Order list”, in Chromium."""

import json

import pytest
from fpdf import FPDF
from playwright.sync_api import expect

from browsing import (
    INJECTED,
    PHONE,
    assert_accessible,
    copied_text,
    downloaded_order,
    pages_printed,
    settle,
)

PURCHASE_ORDER = """\
Dear Sirs,
10  4 EA  za2207 pillow block 2-7/16  $412.50
20  qty 6 ZA22O8
30  2 x NP-23
40  1 EA Dodge P2B-SC-100
50  3 EA ZA-2207
"""


def paste(page, text):
    page.get_by_label("Lines from a purchase order").fill(text)
    press(page, "Read the lines")


def press(page, name):
    page.get_by_role("button", name=name).click()


def expect_total(page, text):
    expect(page.get_by_role("heading", name=text, exact=True)).to_be_visible()


def test_an_order_keeps_its_sequence_and_its_words_and_loses_no_line(page):
    page.set_viewport_size(PHONE)
    page.goto("/")
    page.get_by_role("link", name="I have a purchase order").click()
    paste(page, PURCHASE_ORDER)
    expect(page.get_by_text("1 line gave no item")).to_be_visible()
    press(page, "Accept 3 clear lines")
    expect(page.locator(".order-grid .badge.good")).to_have_count(3)
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    assert_accessible(page)

    press(page, "Download CSV")
    expect(page.get_by_role("dialog")).to_contain_text("2 lines are still to decide")
    rows = downloaded_order(page, "Go on with them marked")
    assert [row["Status"] for row in rows] == ["valid", "undecided", "valid", "undecided", "valid"]
    assert "ZA22O8" in rows[1]["As written"]
    page.emulate_media(media="print")
    expect(page.get_by_role("row", name="ZA22O8")).to_contain_text("Undecided")
    page.emulate_media(media="screen")

    page.reload()
    press(page, "Use ZA-2208")
    press(page, "Use 1 replacement that should fit")
    expect_total(page, "5 items, 16 pieces")
    page.get_by_label("Quantity of NP-23").fill("5")
    page.reload()
    rows = downloaded_order(page)
    ordered = ["4 ZA-2207", "6 ZA-2208", "5 NP-23", "1 NP-16C", "3 ZA-2207"]
    assert [f"{row['Quantity']} {row['Code']}" for row in rows] == ordered
    assert [bool(row["To check"]) for row in rows] == [False, True, False, True, False]
    press(page, "Copy as text")
    replaced = copied_text(page).splitlines()[3]
    assert all(each in replaced for each in ("1 x NP-16C", "P2B-SC-100", "1-7/16 in", "weaker"))

    press(page, "Change NP-16C")
    press(page, "Keep Dodge P2B-SC-100")
    expect(page.get_by_role("row", name="P2B-SC-100")).not_to_contain_text("NP-16C")


@pytest.mark.everywhere
def test_a_buyer_turns_a_pdf_into_a_request_for_quotation(page):
    pdf = FPDF()
    pdf.add_page()
    pdf.set_font("helvetica")
    lines = [("10", "4", "ZA2207"), ("20", "6", "ZA22O8"), ("30", "2", "NP-23")]
    with pdf.table([("Item", "Qty", "Part number"), *lines]):
        pass
    page.goto("/order")
    file = {"name": "po.pdf", "mimeType": "application/pdf", "buffer": bytes(pdf.output())}
    page.get_by_label("Order file").set_input_files(file)
    press(page, "Accept 2 clear lines")
    press(page, "Use ZA-2208")
    expect_total(page, "3 items, 12 pieces")
    page.get_by_label("Our reference").fill("RFQ 118")
    assert [row["Code"] for row in downloaded_order(page)] == ["ZA-2207", "ZA-2208", "NP-23"]

    page.emulate_media(media="print")
    printed = page.get_by_role("article")
    expect(printed).to_contain_text("RFQ 118")
    expect(printed.get_by_role("row")).to_have_count(4)
    expect(printed.get_by_role("row", name="ZA-2208")).to_contain_text("ZA22O8")
    expect(page.get_by_role("button")).to_have_count(0)
    assert pages_printed(page) == 1


def test_order_lines_in_the_search_box_go_to_the_order_list(page):
    page.goto("/")
    expect(page.get_by_label("Order code")).to_be_focused()
    page.evaluate("navigator.clipboard.writeText('3 x ZA2207\\n2 x NP-23')")
    page.keyboard.press("ControlOrMeta+V")
    expect_total(page, "2 items, 5 pieces")
    page.goto("/?code=10 4 EA ZA2208 $412.50")
    press(page, "Read it as an order line")
    expect(page.get_by_label("Quantity of ZA-2208")).to_have_value("4")


def test_a_doubtful_quantity_must_be_entered_and_a_missing_one_may_be_1(page):
    page.goto("/order")
    paste(page, "NP-23\n\nSF-23\n\nZA2207 4 6")
    press(page, "Take 1 for 2 lines")
    expect_total(page, "2 items, 2 pieces, and 1 line to decide")
    press(page, "Accept ZA-2207")
    expect(page.get_by_label("Quantity of ZA-2207")).to_be_focused()
    page.keyboard.type("6")
    press(page, "Accept ZA-2207")
    expect_total(page, "3 items, 8 pieces")


def test_a_removal_is_undone_in_its_place(page):
    page.goto("/?code=ZA2207")
    page.get_by_role("button", name="Add to order list: 2207U").dblclick()
    page.locator(".verdict").get_by_role("button", name="Add to order list: ZA-2207").click()
    page.get_by_role("link", name="Order list").click()
    for button, left in [("Remove 2207U", 1), ("Empty the list", 0)]:
        press(page, button)
        expect(page.locator(".order-grid tbody tr")).to_have_count(left)
        press(page, "Undo")
        expect(page.locator(".order-grid a.code")).to_have_text(["2207U", "ZA-2207"])
    expect(page.get_by_label("Quantity of 2207U")).to_have_value("2")


def test_a_list_too_long_for_one_request_is_exported_whole(page):
    written = "ZA2207 " + "conveyor " * 40
    items = [{"code": "ZA-2207", "quantity": n, "written": written} for n in range(1, 301)]
    page.goto("/")
    stored = ["bearing-configurator.order-list", json.dumps(items)]
    page.evaluate("([key, text]) => localStorage.setItem(key, text)", stored)
    page.goto("/order")
    numbers = [(int(row["Item"]), int(row["Quantity"])) for row in downloaded_order(page)]
    assert numbers == [(n, n) for n in range(1, 301)]


def test_pasted_text_runs_neither_as_a_script_nor_as_a_formula(page):
    page.goto("/order")
    paste(page, f"2 EA =SUM(A1)\n3 EA {INJECTED}")
    for left in (1, 0):
        page.get_by_role("button", name="Keep as written").first.click()
        expect(page.get_by_role("button", name="Keep as written")).to_have_count(left)
    settle(page)
    assert [row["Code"] for row in downloaded_order(page)] == ["'=SUM(A1)", INJECTED]
    assert page.locator("main script, main img").count() == 0
