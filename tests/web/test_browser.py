"""The five views in a real Chromium, against `bearing serve` with the example line loaded."""

import os
import re
import shutil
import subprocess
import sys
from urllib.parse import quote

import openpyxl
import pytest
from playwright.sync_api import expect, sync_playwright

from support import ROOT

INJECTED = "<script>window.hacked=1</script><img src=x onerror=window.hacked=1>"
CONVEYOR = "/select?bore=2-7/16in&housing=pillow-block&line=rex&radial=1300lbf&rpm=1000&hours=20000"
EVERY_VIEW = [
    "/?code=ZA2207",
    "/build?line=cooper",
    CONVEYOR,
    "/compare?old=ZA-2315&new=P2B-315-C",
    "/file",
]

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if chromium is None:
        refuse = pytest.fail if os.environ.get("BEARING_REQUIRE_BROWSER") else pytest.skip
        refuse("the browser tests need Chromium on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture(scope="module")
def site(browser):
    command = [
        sys.executable,
        "-m",
        "configurator",
        "serve",
        "--port",
        "0",
        "--catalog",
        "examples/acme",
    ]
    with subprocess.Popen(command, cwd=ROOT, stderr=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", server.stderr.readline())[0]
        finally:
            server.terminate()


@pytest.fixture
def page(browser, site):
    """A page that may throw no error, run no injected script and ask no other site."""
    context = browser.new_context(base_url=site, viewport={"width": 1280, "height": 900})
    opened, faults = context.new_page(), []
    opened.on("pageerror", lambda error: faults.append(error))
    opened.on("request", lambda request: site in request.url or faults.append(request.url))
    yield opened
    assert (faults, opened.evaluate("window.hacked")) == ([], None)
    context.close()


def settle(page):
    expect(page.locator("h1")).to_be_attached()
    expect(page.locator("[aria-busy]")).to_have_count(0)


def choice(page, field, value):
    return page.locator(f"#choice-{field}-{value}")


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
    expect(page.get_by_role("row", name="MA-2207").first).to_contain_text("series")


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


def test_a_dropped_file_gets_verdicts_and_a_workbook(page, tmp_path):
    page.goto("/file")
    dropped = page.evaluate_handle(
        "t => { const d = new DataTransfer(); d.items.add(new File([t], 'po.csv')); return d }",
        (ROOT / "examples" / "order.csv").read_text("utf-8"),
    )
    page.locator(".drop").dispatch_event("drop", {"dataTransfer": dropped})
    expect(page.locator("tbody tr")).to_have_count(13)
    page.get_by_label("Only the rows").check()
    expect(page.locator("tbody tr td:first-child")).to_have_text(["4", "5", "6", "8"])
    with page.expect_download() as download:
        page.get_by_role("button", name="Download").click()
    download.value.save_as(saved := tmp_path / download.value.suggested_filename)
    assert (saved.name, openpyxl.load_workbook(saved).active["H4"].value) == (
        "po-checked.xlsx",
        "invalid",
    )


@pytest.mark.parametrize(
    "start",
    ["/?code=", "/?code=ZA2207", "/build?seal=", "/select?bore=", "/select?bore=2&why_not="],
)
def test_a_script_in_a_link_stays_text(page, start):
    page.goto(start + quote(INJECTED))
    expect(page.locator("main")).to_contain_text("<script>window", ignore_case=True)
    assert page.locator("main script, main img").count() == 0


def test_a_script_in_a_file_or_its_name_stays_text(page):
    page.goto("/file")
    file = {
        "name": f"{INJECTED}.csv",
        "mimeType": "text/csv",
        "buffer": f"Part\n{INJECTED}".encode(),
    }
    page.locator("input[type=file]").set_input_files(file)
    expect(page.locator("tbody")).to_contain_text(INJECTED)
    assert page.locator("main script, main img").count() == 0


@pytest.mark.parametrize("view", EVERY_VIEW)
def test_a_view_fits_a_phone(page, view):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto(view)
    settle(page)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


@pytest.mark.parametrize(
    ("view", "last"), [("/?code=ZA2207", ".sources"), (CONVEYOR, ".duty-point")]
)
def test_a_datasheet_or_a_calculation_prints_on_one_page(page, view, last):
    page.goto(view)
    expect(page.locator(last)).to_be_visible()
    assert len(re.findall(rb"/Type /Page\b", page.pdf(format="A4"))) == 1
