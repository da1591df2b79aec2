"""The view “Compare”, in Chromium."""

import pytest
from playwright.sync_api import expect

from browsing import PHONE, assert_accessible, assert_on_first_screen


@pytest.mark.everywhere
def test_two_units_are_drawn_to_one_scale(page):
    page.set_viewport_size(PHONE)
    page.goto("/compare")
    page.get_by_label("Unit in place").fill("ZA-2315")
    page.get_by_label("Replacement").fill("P2B-315-C")
    page.keyboard.press("Enter")
    expect(page.locator(".answer .lead")).to_have_text("Does not fit as it is: 1/8 in taller.")
    assert_on_first_screen(page.locator(".answer"))
    expect(page.locator("tr.mounting")).to_contain_text("affects the fit4-1/8 in4-1/4 in")
    drawn = page.locator(".drawing svg")
    expect(drawn.locator(".old.measure-centre_height")).to_contain_text("4-1/8")
    expect(drawn.locator(".new.measure-centre_height")).to_contain_text("4-1/4")
    assert_accessible(page)


def test_under_metric_only_bores_and_bolts_stay_in_inches(page):
    page.goto("/compare?old=ZP-2207&new=ZA-2207&units=metric")
    answer = page.locator(".outlet > .card").first
    expect(answer).to_contain_text("6.35 mm lower")
    expect(answer).to_contain_text("5/8 in bolts")
    expect(page.get_by_role("row", name="Centre height")).to_contain_text("76.2 mm69.85 mm")
    expect(page.get_by_role("row", name="Bolt size")).to_contain_text("5/8 in")
