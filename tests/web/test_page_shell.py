"""What holds for every view, in Chromium."""

from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from browsing import INJECTED, copied_text, settle

EVERY_VIEW = [
    "/?code=ZA2207",
    "/build?line=cooper",
    "/select?bore=2-7/16in&housing=pillow-block&line=rex&radial=1300lbf&rpm=1000&hours=20000",
    "/compare?old=ZA-2315&new=P2B-315-C",
    "/file",
    "/?code=P2B-S2-207R",
    "/measure?housing=pillow-block&bolts=2&bore=2-7/16in&centre_height=2.75in",
    "/order",
    "/browse",
    "/browse?line=cooper",
]


@pytest.mark.parametrize(
    "start",
    [
        "/?code=",
        "/?code=ZA2207",
        "/browse?series=",
        "/build?seal=",
        "/measure?housing=flange&bore=",
        "/select?bore=",
        "/select?bore=2&why_not=",
    ],
)
def test_a_script_in_a_link_stays_text(page, start):
    page.goto(start + quote(INJECTED))
    expect(page.locator("main")).to_contain_text("<script>window", ignore_case=True)
    assert page.locator("main script, main img").count() == 0


@pytest.mark.parametrize("view", EVERY_VIEW)
def test_a_view_fits_a_phone(page, view):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto(view)
    settle(page)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_any_code_can_be_copied(page):
    page.goto("/?code=ZA2207")
    page.get_by_role("button", name="Copy: 2207U").click()
    expect(page.get_by_role("status")).to_have_text("Copied 2207U")
    assert copied_text(page) == "2207U"


def test_a_message_names_the_pages_fields_and_has_the_chosen_units(page):
    page.goto("/select?bore=2-7/16&line=pt-select&radial=1000lbf&rpm=100&units=metric")
    expect(page.locator("main")).to_contain_text("“Life required”")
    page.goto("/select?bore=2-7/16&line=pt-select&radial=90000lbf&rpm=100&hours=9000&units=metric")
    expect(page.get_by_text("No unit meets")).to_contain_text("400 kN")
