"""The view “Select”, in Chromium."""

import re

from playwright.sync_api import expect

from browsing import pages_printed

CONVEYOR = "/select?bore=2-7/16in&housing=pillow-block&line=rex&radial=1300lbf&rpm=1000&hours=20000"


def test_a_duty_gives_candidates_with_their_calculation_and_chart(page):
    page.goto("/select?units=metric")
    page.get_by_label("Product line").select_option("rex")
    page.get_by_label("Housing").select_option("pillow-block")
    for label, text in (("Bore", "2-7/16in"), ("Radial load", "5.783"), ("Speed", "1000")):
        page.get_by_label(label).fill(text)
    page.get_by_role("button", name="Find units").click()
    first = page.locator(".candidate").first
    expect(first.locator("summary")).to_contain_text(re.compile(r"ZA-2207.*272,\d\d\d h"))
    expect(first.locator("svg .duty-point")).to_be_visible()
    expect(first.locator(".steps")).to_contain_text("5.78 kN")
    page.get_by_role("button", name="Inch").click()
    expect(page.get_by_label("Radial load")).to_have_value("1300")
    assert "radial=5.783kN" in page.url


def test_a_shaft_and_its_load_give_the_pair(page):
    page.goto("/select?bore=2in&line=rex&rpm=100")
    page.get_by_text("Shaft and drive").click()
    page.get_by_label("Bearing A to B").fill("10")
    page.get_by_role("button", name="Add a load").click()
    page.locator("select[name=type]").select_option("weight")
    page.get_by_label("Distance from A").fill("7")
    page.get_by_label("Weight, lbf").fill("1000")
    page.keyboard.press("Enter")
    expect(page.get_by_role("row", name=re.compile("^B, f"))).to_contain_text("700 lbf")
    expect(page.get_by_label("Weight, lbf")).to_have_value("1000")


def test_when_nothing_fits_a_change_is_one_click_away(page):
    page.goto("/select?bore=1-7/16in&line=rex&radial=9000lbf&rpm=900&hours=50000")
    expect(page.locator(".outcome")).to_have_text("Nothing fits")
    page.locator(".changes a").first.click()
    expect(page.locator(".candidate").first).to_be_visible()


def test_a_bad_value_is_named_and_its_field_marked(page):
    page.goto("/select?bore=2in&radial=heavy&rpm=100")
    expect(page.get_by_role("alert")).to_contain_text("radial: 'heavy'")
    expect(page.get_by_label("Radial load")).to_have_attribute("aria-invalid", "true")


def test_a_calculation_prints_on_one_page(page):
    page.goto(CONVEYOR)
    expect(page.locator(".duty-point")).to_be_visible()
    assert pages_printed(page) == 1
