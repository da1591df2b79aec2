"""The view “Check a code”, in Chromium."""

import re

import ezdxf
import pytest
from playwright.sync_api import expect

from browsing import PHONE, assert_accessible, assert_on_first_screen, pages_printed, settle


def test_a_faulty_code_is_marked_and_mended_by_keyboard(page):
    page.goto("/")
    expect(page.get_by_label("Order code")).to_be_focused()
    page.keyboard.type("kp 5407yf\n")
    expect(page.locator(".verdict .badge")).to_have_text("✕invalid")
    expect(page.locator(".segments .error")).to_contain_text("light contact seal")
    expect(page.get_by_text("rex.k-seal-size")).to_be_hidden()
    page.get_by_text("Details and sources").click()
    expect(page.get_by_text("rex.k-seal-size")).to_contain_text("D-58")
    assert_accessible(page)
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
    page.get_by_role("link", name="Compare with USRB5000-207").click()
    expect(page.locator(".title .badge").first).to_contain_text("bolt-on")
    assert "units=metric" in page.url


def test_a_millwright_sees_the_replacement_and_its_checks_on_a_phones_first_screen(page):
    page.set_viewport_size(PHONE)
    replacement = page.get_by_role("region", name="Best replacement")
    for tag, heading, best in [
        ("p2b s2 207r", "Dodge", "-207|-2207"),
        ("FYH UCP205-16", "FYH", "NP-16"),
        ("P205", "Housing", "NP-205"),
        ("P205 %2B UC205", "UCP205", "NP-205"),
        ("P2B-SC-100", "Dodge", "NP-16C"),
    ]:
        page.goto(f"/?code={tag}")
        expect(replacement.get_by_role("link").first).to_have_text(re.compile(best))
        assert_on_first_screen(replacement)
        expect(page.locator(".verdict .title")).to_contain_text(heading)
        expect(page.locator(".verdict")).not_to_contain_text("unknown")
    for told in ("C: contact seal", "height 1-7/16 in", "2,801 lbf against", "Measure the holes"):
        expect(replacement.get_by_text(told).first).to_be_in_viewport()
    assert page.locator("main").inner_text().count("Should fit") == 1
    assert_accessible(page)

    page.get_by_label("Bolt spacing").fill("4-1/8")
    page.keyboard.press("Enter")
    expect(replacement).not_to_contain_text("Measure the holes")


def test_a_sold_code_and_its_distributors_figures_say_so(page):
    page.goto("/?code=NP-23")
    expect(page.locator(".verdict")).to_contain_text("distributor or a plant lists this very code")
    height = page.get_by_role("row", name="Centre height").first
    expect(height).to_contain_text("1-7/8 in (from a distributor)")


def test_the_nearest_codes_show_their_shafts(page):
    page.goto("/?code=ZA-2216")
    expect(page.locator(".order-code", has_text="ZA-2215")).to_contain_text("2-15/16 in")


def test_a_unit_without_dimensions_leads_to_measuring(page):
    page.goto("/?code=MP-39")
    expect(page.locator("main")).not_to_contain_text("--bore")
    page.get_by_role("link", name="Measure this unit").click()
    expect(page.get_by_label("Bore")).to_have_value("2-7/16 in")


def test_a_slip_of_the_finger_gets_the_nearest_codes(page):
    page.goto("/?code=ZAA2207")
    expect(page.get_by_text("cannot be ordered as it is")).to_be_visible()
    page.get_by_role("link", name="ZA-2207", exact=True).click()
    expect(page.locator(".verdict .title .badge")).to_have_text("✓valid")


def test_other_inserts_are_found_on_request(page):
    page.goto("/?code=ZEP2215F")
    page.get_by_text("Other inserts for this housing").click()
    expect(page.locator(".matches > li", has_text="ZEP-2075MM-F")).to_contain_text("same-housing")


@pytest.mark.everywhere
def test_a_drawing_is_downloaded_in_the_chosen_units_and_a_datasheet_prints_on_a_page(page):
    page.goto("/?code=ZA2207&units=metric")
    expect(page.locator(".drawing [data-measure=centre_height]")).to_contain_text("69.85")
    expect(page.get_by_role("row", name="Bolt size").first).to_contain_text("5/8 in")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download DXF").click()
    assert download.value.suggested_filename == "ZA-2207.dxf"
    assert ezdxf.readfile(download.value.path()).units == ezdxf.units.MM
    for code in ("ZA2207", "NP-23"):
        page.goto(f"/?code={code}")
        expect(page.get_by_label("Order code")).to_have_value(code)
        settle(page)
        assert pages_printed(page) == 1
