"""The view “Build a code”, in Chromium."""

import re

import pytest
from playwright.sync_api import expect

from browsing import assert_accessible, copied_text


def choice(page, field, value):
    return page.locator(f"#choice-{field}-{value}")


def test_a_code_forms_in_any_order_and_survives_a_reload(page):
    page.goto("/build")
    for field, value in (("bore", "207"), ("seal", "K"), ("series", "2"), ("housing", "A")):
        choice(page, field, value).click()
        expect(choice(page, field, value)).to_have_attribute("aria-pressed", "true")
    page.reload()
    expect(page.locator(".forming .title")).to_have_text("KA-2207✓valid")


def test_a_conflicting_change_is_explained_and_drops_nothing_unasked(page):
    page.goto("/build?line=rex&housing=P&bore=407")
    seal = choice(page, "seal", "K")
    expect(seal).to_have_attribute("title", re.compile("size code 11"))
    choice(page, "seal", "Z").press("ArrowRight")
    page.keyboard.press("Enter")
    expect(page.get_by_role("dialog")).to_contain_text("Seal K conflicts with Bore 407")
    page.get_by_role("button", name="Keep my choices").click()
    assert "bore=407" in page.url
    seal.click()
    page.get_by_role("button", name="Choose it, and clear Bore 407").click()
    expect(page).to_have_url(re.compile(r"line=rex&housing=P&seal=K$"))


def test_a_users_own_line_needs_no_page_code(page):
    page.goto("/build")
    page.get_by_label("Product line").select_option("acme")
    choice(page, "housing", "QF").click()
    expect(choice(page, "bore", "215")).to_have_class(re.compile("greyed"))
    choice(page, "bore", "207").click()
    page.get_by_role("link", name="Datasheet").click()
    expect(page.locator(".verdict .title")).to_contain_text("QF-207✓valid")


@pytest.mark.everywhere
def test_a_distributor_types_a_bore_and_gets_the_code_with_its_drawing(page):
    page.goto("/")
    page.get_by_role("link", name="Build a code").click()
    housing = page.get_by_role("button", name="A normal-duty pillow block", exact=True)
    expect(housing.locator("svg")).to_be_visible()
    flange = choice(page, "housing", "EF")
    assert housing.locator("svg").inner_html() != flange.locator("svg").inner_html()
    housing.click()
    expect(page.get_by_role("button", name="Clear Housing A")).to_be_visible()
    page.get_by_label("Find a bore").fill("2 7/16")
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="Clear Bore 207")).to_be_visible()
    page.get_by_role("button", name="2000 series").click()
    expect(page.get_by_role("button", name="Clear Series 2")).to_be_visible()
    page.get_by_role("button", name="clearance seal").click()
    expect(page.get_by_role("complementary")).to_contain_text("pillow block, 2-7/16 in shaft")
    expect(page.get_by_role("img", name="ZA-2207")).to_be_visible()
    page.get_by_role("button", name="Copy: ZA-2207").click()
    assert copied_text(page) == "ZA-2207"
    assert_accessible(page)


def test_a_bore_is_found_in_any_spelling(page):
    page.goto("/build?line=cooper")
    first = page.get_by_role("toolbar", name="Bore").get_by_role("button").first
    for typed, value in [
        ("2-7/16", "207"),
        ('2.4375"', "207"),
        ("2.44", "207"),
        ("207", "207"),
        ("90", "90mm"),
        ("3", "300"),
        ("60 mm", "60mm"),
    ]:
        page.get_by_label("Find a bore").fill(typed)
        expect(first.locator("b")).to_have_text(value)
    page.get_by_label("Find a bore").fill("91 mm")
    expect(page.get_by_text("This line has no such bore")).to_be_visible()
    expect(first.locator("b")).to_have_text("90mm")
