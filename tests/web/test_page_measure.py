"""The view “Measure”, in Chromium."""

import re

import pytest
from playwright.sync_api import expect

from browsing import PHONE, assert_accessible, assert_on_first_screen, settle


def units_left(page):
    return int(page.locator(".progress > b").inner_text().split()[0])


@pytest.mark.everywhere
def test_a_millwright_with_no_tag_narrows_the_matches_on_a_phone(page):
    page.set_viewport_size(PHONE)
    page.goto("/")
    page.get_by_role("link", name="The unit has no tag").click()
    assert_accessible(page)
    page.get_by_role("link", name="Two-bolt pillow block").click()
    expect(page.get_by_role("img", name="What to measure")).to_be_in_viewport()
    page.get_by_label("Bore").fill("2 7/16")
    expect(page.get_by_text("Measure next: centre height")).to_be_in_viewport()
    of_this_bore = units_left(page)

    page.get_by_label("Centre height").fill("3")
    expect(page.locator(".guide .current")).to_have_text("centre height")
    expect(page.locator(".progress > b")).to_contain_text("match")
    assert 0 < units_left(page) < of_this_bore
    # The Rex catalog gives the ZP a centre height of 3 in at this bore, and the ZA 2-3/4 in.
    expect(page.locator(".answer .title a")).to_have_text(re.compile(r"ZP-\d207"))
    expect(page.get_by_label("Centre height")).to_be_focused()
    assert_on_first_screen(page.locator(".answer"))
    expect(page.locator(".answer")).to_contain_text("roller bearing")
    assert_accessible(page)

    page.reload()
    expect(page.locator(".answer .title a")).to_have_text(re.compile(r"ZP-\d207"))


def test_a_worn_shaft_and_the_rolling_element_are_asked(page):
    page.goto("/measure?housing=pillow-block&bolts=2&bore=1.9in&centre_height=2.25in")
    expect(page.locator(".progress")).to_contain_text("1-7/8 or 1-15/16")
    expect(page.get_by_role("alert")).to_have_count(0)
    page.get_by_role("button", name="1-15/16 in").click()
    for element in ("roller", "ball"):
        page.get_by_label("Balls or rollers").select_option(element)
        expect(page.locator(".answer > .muted")).to_contain_text(f"{element} bearing")
    expect(page.get_by_label("Bore")).to_have_value("1-15/16 in")


def test_bare_figures_are_millimetres_under_metric(page):
    page.goto("/measure?housing=pillow-block&bolts=2&units=metric")
    page.get_by_label("Bore").fill("60")
    page.get_by_label("Centre height").fill("70")
    expect(page.locator(".answer .title a")).to_contain_text("60MM")
    assert "centre_height=70mm" in page.url


def test_a_figure_that_fits_nothing_gives_the_nearest(page):
    page.goto("/measure?housing=pillow-block&bolts=2&bore=2-7/16in&centre_height=5in")
    expect(page.locator(".progress")).to_contain_text("No unit matches")
    expect(page.get_by_role("heading", name="The nearest")).to_be_visible()


def test_a_bad_figure_is_named_and_its_field_marked(page):
    page.goto("/measure?housing=flange&bolts=4&bore=2in&bolt_square=wide")
    expect(page.get_by_role("alert")).to_contain_text("'wide'")
    expect(page.get_by_label("Bolt square")).to_have_attribute("aria-invalid", "true")


def test_every_housing_has_its_picture(page):
    page.goto("/measure")
    settle(page)
    assert page.locator(".housings svg").count() == page.locator(".housings a").count() > 10
