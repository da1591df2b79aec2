"""The view “Check a code”, in Chromium."""

from playwright.sync_api import expect

from browsing import pages_printed, settle


def test_a_faulty_code_is_marked_and_mended_by_keyboard(page):
    page.goto("/")
    expect(page.get_by_label("Order code")).to_be_focused()
    page.keyboard.type("kp 5407yf\n")
    expect(page.locator(".verdict .badge")).to_have_text("✕invalid")
    expect(page.locator(".segments .error")).to_contain_text("rex.k-seal-size")
    expect(page.locator(".findings .error")).to_contain_text("D-58")
    page.get_by_role("link", name="ZP-5407Y-F").press("Enter")
    expect(page.locator(".verdict .badge")).to_have_text("✓valid")
    page.go_back()
    expect(page.get_by_label("Order code")).to_have_value("kp 5407yf")


def test_a_valid_code_has_its_datasheet_spares_and_replacements(page):
    page.goto("/?code=ZA2207")
    height = page.get_by_role("row", name="Centre height").first
    expect(height).to_contain_text("2-3/4 in")
    expect(page.get_by_role("link", name="2207U")).to_be_visible()
    page.get_by_role("button", name="Metric").click()
    expect(height).to_contain_text("69.85 mm")
    page.get_by_role("link", name="Compare with P2B-207-C").click()
    expect(page.locator(".title .badge").first).to_contain_text("bolt-on")
    assert "units=metric" in page.url


def test_another_makers_code_leads_to_its_equivalents(page):
    page.goto("/?code=P2B-S2-207R")
    expect(page.get_by_role("row", name="MA-2207").first).to_contain_text("likely")


def test_a_datasheet_prints_on_one_page(page):
    page.goto("/?code=ZA2207")
    settle(page)
    assert pages_printed(page) == 1
