"""The view “Compare”, in Chromium."""

import pytest
from playwright.sync_api import expect


def test_two_units_are_drawn_to_one_scale(page):
    page.goto("/compare")
    page.get_by_label("Unit in place").fill("ZA-2315")
    page.get_by_label("Replacement").fill("P2B-315-C")
    page.keyboard.press("Enter")
    expect(page.locator("tr.mounting")).to_have_text(
        "Centre height4-1/8 in4-1/4 in✕ affects the fit"
    )
    heights = []
    for side in ("old", "new"):
        lines = page.locator(f".drawing g.{side} line").all()
        base, centre = (float(line.get_attribute("y1")) for line in lines)
        heights.append(base - centre)
    assert heights[1] / heights[0] == pytest.approx(4.25 / 4.125)
