"""The view “Order list”, in Chromium."""

import csv

from playwright.sync_api import expect

from browsing import INJECTED, assert_accessible, copied_text, pages_printed, settle

PURCHASE_ORDER = """\
10  4 EA  za2207 pillow block 2-7/16  $412.50
20  2 x NP-23
30  qty 6 ZA22O8
40  1 EA Dodge P2B-S2-207R
"""


def paste(page, text):
    page.get_by_label("Lines from a purchase order").fill(text)
    page.get_by_role("button", name="Read the lines").click()


def downloaded_rows(page):
    with page.expect_download() as download:
        page.get_by_role("button", name="Download CSV").click()
    return list(csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines()))


def test_a_buyer_turns_a_purchase_order_into_a_request_for_quotation(page):
    page.goto("/")
    page.get_by_role("link", name="I have a purchase order").click()
    paste(page, PURCHASE_ORDER)
    expect(page.get_by_role("heading", name="2 items, 6 pieces")).to_be_visible()
    assert_accessible(page)

    page.reload()
    page.get_by_role("group", name="ZA22O8").get_by_role("button", name="Use ZA-2208").click()
    page.get_by_role("button", name="Keep Dodge P2B-S2-207R").click()
    expect(page.get_by_role("heading", name="4 items, 13 pieces")).to_be_visible()
    page.get_by_label("Quantity of NP-23").fill("5")
    page.get_by_label("Our reference").fill("RFQ 118")

    page.reload()
    assert [(row["Quantity"], row["Code"], row["Status"]) for row in downloaded_rows(page)] == [
        ("4", "ZA-2207", "valid"),
        ("5", "NP-23", "valid"),
        ("6", "ZA-2208", "valid"),
        ("1", "P2B-S2-207R", "not checked"),
    ]
    page.get_by_role("button", name="Copy as text").click()
    assert copied_text(page).splitlines()[1].startswith("5 x NP-23, Sealmaster")

    page.emulate_media(media="print")
    printed = page.get_by_role("article")
    expect(printed).to_contain_text("RFQ 118")
    expect(printed.get_by_role("row")).to_have_count(5)
    expect(page.get_by_role("button")).to_have_count(0)
    assert pages_printed(page) == 1


def test_several_lines_pasted_into_the_search_box_go_to_the_order_list(page):
    page.goto("/")
    expect(page.get_by_label("Order code")).to_be_focused()
    page.evaluate("navigator.clipboard.writeText('3 x ZA2207\\n2 x NP-23')")
    page.keyboard.press("ControlOrMeta+V")
    expect(page.get_by_role("heading", name="2 items, 5 pieces")).to_be_visible()


def test_one_line_in_the_search_box_keeps_its_quantity(page):
    page.goto("/")
    page.get_by_label("Order code").fill("10 4 EA ZA2207 $412.50")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Read it as an order line").click()
    expect(page.get_by_label("Quantity of ZA-2207")).to_have_value("4")


def test_a_doubtful_quantity_must_be_entered(page):
    page.goto("/order")
    paste(page, "ZA2207 4 6")
    page.get_by_role("button", name="Add ZA-2207").click()
    expect(page.get_by_text("The order list is empty")).to_be_visible()
    page.get_by_label("Quantity", exact=True).fill("6")
    page.get_by_role("button", name="Add ZA-2207").click()
    expect(page.get_by_label("Quantity of ZA-2207")).to_have_value("6")


def test_a_code_of_another_view_is_added_and_its_removal_undone(page):
    page.goto("/?code=ZA2207")
    page.get_by_role("button", name="Add to order list: 2207U").dblclick()
    page.get_by_role("link", name="Order list").click()
    page.get_by_role("button", name="Empty the list").click()
    expect(page.get_by_text("The order list is empty")).to_be_visible()
    page.get_by_role("button", name="Undo").click()
    expect(page.get_by_label("Quantity of 2207U")).to_have_value("2")


def test_pasted_text_runs_neither_as_a_script_nor_as_a_formula(page):
    page.goto("/order")
    paste(page, f"=SUM(A1)\n{INJECTED}")
    for left in (1, 0):
        page.get_by_role("button", name="Keep as written").first.click()
        expect(page.get_by_role("button", name="Keep as written")).to_have_count(left)
    settle(page)
    assert [row["Code"] for row in downloaded_rows(page)] == ["'=SUM(A1)", INJECTED]
    assert page.locator("main script, main img").count() == 0
