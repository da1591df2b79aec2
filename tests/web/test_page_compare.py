"""The view “Compare”, in Chromium."""

from playwright.sync_api import expect

from browsing import assert_accessible


def test_two_units_are_drawn_to_one_scale(page):
    page.goto("/compare")
    page.get_by_label("Unit in place").fill("ZA-2315")
    page.get_by_label("Replacement").fill("P2B-315-C")
    page.keyboard.press("Enter")
    expect(page.locator("tr.mounting")).to_have_text(
        "Centre height4-1/8 in4-1/4 in✕ affects the fit"
    )
    drawn = page.locator(".drawing svg")
    expect(drawn.locator(".old.measure-centre_height")).to_contain_text("4-1/8")
    expect(drawn.locator(".new.measure-centre_height")).to_contain_text("4-1/4")
    assert_accessible(page)


def test_under_metric_only_bores_and_bolts_stay_in_inches(page):
    page.goto("/compare?old=ZP-2207&new=ZA-2207&units=metric")
    answer = page.locator(".outlet > .card").first
    expect(answer).to_contain_text("76.2 mm before, 69.85 mm now (6.35 mm lower)")
    expect(answer).to_contain_text("Bolt size: 3/4 in before, 5/8 in now")
    expect(page.get_by_role("row", name="Centre height")).to_contain_text("76.2 mm69.85 mm")
    expect(page.get_by_role("row", name="Bolt size")).to_contain_text("5/8 in")
