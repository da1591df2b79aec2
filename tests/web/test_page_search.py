"""The ways in without a code, in Chromium: plain words, and browsing by picture."""

import re

import pytest
from playwright.sync_api import expect

from browsing import DESKTOP, PHONE, assert_accessible, downloaded_order, settle


def rows(page):
    return page.locator(".sizes tbody tr")


def chips(page):
    return page.get_by_role("group", name="Filters").get_by_role("button")


@pytest.mark.parametrize("screen", [DESKTOP, PHONE], ids=["desktop", "phone"])
def test_a_buyer_goes_from_plain_words_to_an_order(page, screen):
    page.set_viewport_size(screen)
    page.goto("/")
    page.get_by_role("combobox", name="Order code").fill("2 7/16 roller pillow block for the kiln")
    page.keyboard.press("Enter")
    expect(chips(page)).to_have_count(3)
    expect(page.get_by_text("Not used")).to_contain_text("kiln")
    expect(page.get_by_text("Not used")).to_be_in_viewport()
    expect(rows(page).first).to_be_in_viewport()
    expect(page.locator("main")).not_to_contain_text("unknown")
    expect(rows(page).filter(has_text="ball bearing")).to_have_count(0)
    assert page.evaluate("document.documentElement.scrollWidth") == screen["width"]
    assert_accessible(page)

    page.get_by_role("button", name="Remove the filter roller").click()
    expect(chips(page)).to_have_count(2)
    page.reload()
    page.get_by_role("button", name="Add to order list: NP-39", exact=True).click()
    page.get_by_role("link", name="Order list").click()
    assert [(row["Quantity"], row["Code"]) for row in downloaded_order(page)] == [("1", "NP-39")]


def test_suggestions_are_chosen_by_keyboard(page):
    page.goto("/")
    box = page.get_by_role("combobox", name="Order code")
    options = page.get_by_role("listbox", name="Suggestions").get_by_role("option")
    box.fill("ZA-22")
    expect(options.nth(1)).to_contain_text("ZA-22")
    box.press("Escape")
    expect(box).to_have_attribute("aria-expanded", "false")
    box.press("ArrowDown")
    expect(box).to_have_attribute("aria-expanded", "true")
    box.press("ArrowUp")
    expect(box).to_have_attribute("aria-activedescendant", options.last.get_attribute("id"))
    assert_accessible(page)
    code = options.last.locator("b").inner_text()
    box.press("Enter")
    expect(page.locator(".verdict h2")).to_have_text(code)
    expect(options).to_have_count(0)
    box.fill("NP-23")
    box.press("Enter")
    expect(page.locator(".verdict .title")).to_have_text("NP-23✓valid")


def test_a_description_with_a_dimension_gets_its_closest_match(page):
    # The Rex catalog gives the ZP a centre height of 3 in at this bore.
    page.goto("/?code=roller pillow block 2-7/16 centre height 3 in")
    expect(page.get_by_role("region", name="Closest match")).to_contain_text("ZP-")


def test_a_shaft_that_nobody_makes_leads_to_the_nearest_and_a_code_is_no_search(page):
    page.goto("/?code=1.9 inch pillow block")
    page.get_by_role("link", name="1-15/16 in").click()
    expect(page.get_by_role("link", name="ZA-2115", exact=True)).to_be_visible()
    page.goto("/?code=ZA2207&line=cooper")
    expect(page.locator(".verdict h2")).to_have_text("ZA2207")


@pytest.mark.everywhere
def test_a_buyer_goes_from_a_picture_to_an_order_on_a_phone(page):
    page.set_viewport_size(PHONE)
    page.goto("/")
    page.get_by_role("link", name="Browse by picture").click()
    tile = page.get_by_role("link", name="Two-bolt pillow block")
    expect(tile.locator("svg")).to_be_visible()
    count = re.search(r"[\d,]+ sizes", tile.inner_text())[0]
    tile.click()
    expect(page.get_by_role("heading", name=count)).to_be_visible()
    page.get_by_role("combobox", name="Bore").first.select_option("2-7/16 in")
    expect(chips(page)).to_have_count(3)
    # Each value tells how many rows it leaves.
    offered = page.get_by_label("Product line").locator("[value=rex]").inner_text()
    page.get_by_label("Product line").select_option("rex")
    expect(rows(page)).to_have_count(int(re.search(r"\((\d+)\)", offered)[1]))

    for order in ("ascending", "descending"):
        page.get_by_role("button", name="Centre height").click()
        expect(page.locator("th.centre-height")).to_have_attribute("aria-sort", order)
    heights = page.locator("td.centre-height").all_inner_texts()
    assert heights.index("3 in") < heights.index("2-3/4 in")
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    assert_accessible(page)

    page.get_by_role("link", name="ZA-2207", exact=True).click()
    expect(page.locator(".neighbours")).to_contain_text(re.compile("ZA-2206.*ZA-2208"))
    page.locator(".verdict").get_by_role("button", name="Add to order list: ZA-2207").click()
    page.get_by_role("link", name="All sizes").click()
    settle(page)
    assert all(each.startswith("ZA-2") for each in page.locator("td.unit").all_inner_texts())
    page.get_by_role("link", name="Order list").click()
    assert [row["Code"] for row in downloaded_order(page)] == ["ZA-2207"]


def test_an_old_link_with_filters_that_leave_nothing_is_no_dead_end(page):
    page.goto("/browse?housing=hanger&line=pt-select")
    expect(page.get_by_role("heading", name="0 sizes")).to_be_visible()
    page.get_by_role("button", name="Remove the filter hanger").click()
    expect(rows(page).first).to_contain_text("PT Select")
