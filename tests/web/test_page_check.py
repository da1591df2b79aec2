"""The view “Check a code”, in Chromium."""

import re

import ezdxf
import pytest
from playwright.sync_api import expect

from browsing import PHONE, assert_accessible, pages_printed, settle


def test_a_faulty_code_is_marked_and_mended_by_keyboard(page):
    page.goto("/")
    expect(page.get_by_label("Order code")).to_be_focused()
    page.keyboard.type("kp 5407yf\n")
    expect(page.locator(".verdict .badge")).to_have_text("✕invalid")
    expect(page.locator(".segments .error")).to_contain_text("light contact seal")
    expect(page.locator(".findings .error")).to_contain_text("D-58")
    page.get_by_role("link", name="ZP-5407Y-F").press("Enter")
    expect(page.locator(".verdict .title .badge")).to_have_text("✓valid")
    page.go_back()
    expect(page.get_by_label("Order code")).to_have_value("kp 5407yf")


def test_a_valid_code_has_its_datasheet_spares_and_replacements(page):
    page.goto("/?code=ZA2207")
    height = page.get_by_role("row", name="Centre height").first
    expect(height).to_contain_text("2-3/4 in")
    expect(page.get_by_role("link", name="2207U")).to_be_visible()
    page.get_by_role("button", name="Metric").click()
    expect(height).to_contain_text("69.85 mm")
    page.get_by_role("link", name="Compare in full with USRB5000-207").click()
    expect(page.locator(".title .badge").first).to_contain_text("bolt-on")
    assert "units=metric" in page.url


@pytest.mark.parametrize(
    ("tag", "maker", "best"),
    [("p2b s2 207r", "Dodge", "-207|-2207"), ("FYH UCP205-16", "FYH", "NP-16")],
)
def test_a_millwright_sees_the_replacement_on_a_phones_first_screen(page, tag, maker, best):
    page.set_viewport_size(PHONE)
    page.goto("/")
    page.get_by_label("Order code").fill(tag)
    page.get_by_role("button", name="Check", exact=True).click()
    replacement = page.get_by_role("region", name="Best replacement")
    expect(replacement.get_by_role("link").first).to_have_text(re.compile(best))
    expect(replacement.get_by_role("heading", name="What differs")).to_be_in_viewport(ratio=1)
    expect(replacement.get_by_role("listitem").first).to_be_in_viewport(ratio=1)
    expect(page.locator(".verdict .badge")).to_have_text(maker)
    expect(page.locator(".verdict")).not_to_contain_text("unknown")
    expect(page.locator(".findings .error")).to_have_count(0)
    assert_accessible(page)


def test_a_sold_code_and_its_second_hand_figures_say_so(page):
    page.goto("/?code=NP-23")
    expect(page.locator(".verdict")).to_contain_text(
        "a distributor or a plant lists this very code"
    )
    expect(page.get_by_role("row", name="Centre height").first).to_contain_text(
        "1-7/8 in second-hand"
    )


def test_a_unit_without_dimensions_leads_to_measuring(page):
    page.goto("/?code=MP-39")
    expect(page.locator("main")).not_to_contain_text("--bore")
    page.get_by_role("link", name="Measure this unit").click()
    expect(page.get_by_label("Bore")).to_have_value("2-7/16 in")


def test_unknown_text_gets_guesses(page):
    page.goto("/?code=ZAA2207")
    expect(page.get_by_text("Did you mean")).to_be_visible()
    page.get_by_role("link", name="ZA-2207", exact=True).click()
    expect(page.locator(".verdict .title .badge")).to_have_text("✓valid")


def test_other_inserts_are_found_on_request(page):
    page.goto("/?code=ZEP2215F")
    page.get_by_text("Other inserts for this housing").click()
    expect(page.get_by_role("row", name="ZEP-2075MM-F")).to_contain_text("same-housing")


def test_the_drawing_is_shown_and_downloaded_in_the_chosen_units(page):
    page.goto("/?code=ZA2207&units=metric")
    expect(page.locator(".drawing [data-measure=centre_height]")).to_contain_text("69.85")
    expect(page.get_by_role("row", name="Bolt size").first).to_contain_text("5/8 in")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download DXF").click()
    assert download.value.suggested_filename == "ZA-2207.dxf"
    assert ezdxf.readfile(download.value.path()).units == ezdxf.units.MM


@pytest.mark.parametrize("code", ["ZA2207", "NP-23"])
def test_a_datasheet_prints_on_one_page(page, code):
    page.goto(f"/?code={code}")
    settle(page)
    assert pages_printed(page) == 1
