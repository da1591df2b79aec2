"""The view “Select”, in Chromium."""

import json
import re
from urllib.parse import parse_qs, urlencode, urlsplit

import pytest
from playwright.sync_api import expect

from configurator import select_for
from configurator.application.starting_points import starting_points
from configurator.inputs.application import Application
from configurator.inputs.application_files import read_application
from configurator.inputs.declaration import inputs_of
from configurator.inputs.loads import LOAD_KEYS, OPTIONAL_LOAD_KEYS, CyclePhase, Load

from browsing import (
    INJECTED,
    PHONE,
    assert_accessible,
    assert_on_first_screen,
    copied_text,
    pages_printed,
    settle,
)
from support import ROOT

# The starting files have a test of their own.
EXAMPLES = [
    path
    for path in sorted((ROOT / "examples" / "applications").glob("*.yaml"))
    if path.stem not in [machine.id for machine in starting_points()]
]
CONVEYOR = "/select?bore=2-7/16in&housing=pillow-block&line=rex&radial=1300lbf&rpm=1000&hours=20000"
# The Rex catalog's third worked application: 2,205 lbf on A and 1,575 lbf on B.
JACK_SHAFT = (
    "/select?line=rex&housing=pillow-block&rpm=200&hours=80000&span=20in&shaft_check=no"
    "&loads=chain,power=30hp,diameter=10in,k=1,at=30in,angle=down"
    "&loads=v-belt,power=30hp,diameter=15in,k=2,at=10in,angle=up"
)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def fill_in(place, texts):
    for label, text in texts.items():
        place.get_by_label(re.compile(f"^{label}")).fill(text)


def lead_of(page):
    return page.get_by_role("region", name=re.compile("First choice|Your choice"))


def show_all_fields(page):
    page.get_by_text("All other fields").click()


def open_file(page, path):
    with page.expect_file_chooser() as chooser:
        press(page, "Open a file")
    chooser.value.set_files(path)


def saved_file(page, file_type):
    with page.expect_download() as download:
        press(page, f"Save as {file_type}")
    return download.value.path()


def field_names(place):
    return set(place.locator("[name]").evaluate_all("all => all.map((each) => each.name)"))


def application_in(url):
    given = parse_qs(urlsplit(url).query)
    for name in ("units", "machine"):
        given.pop(name, None)
    lists = ("loads", "cycle", "line", "environment")
    return read_application(
        {key: each if key in lists else each[0] for key, each in given.items()}, {}
    )


@pytest.mark.everywhere
def test_from_a_machines_picture_to_a_chosen_unit_in_a_file_and_on_paper(page, tmp_path):
    page.goto("/select")
    expect(page.locator(".machines a")).to_have_count(9)
    page.get_by_role("link", name="Belt conveyor, tail shaft").click()
    speed = page.get_by_role("textbox", name=re.compile("^Speed"))
    expect(speed).to_have_accessible_name(re.compile("example"))
    expect(page.get_by_label("Oscillation")).to_be_hidden()
    sketch = page.get_by_role("region", name="Live sketch")
    expect(sketch.get_by_role("row", name="its weight")).to_contain_text("250 lbf270° (down)")
    speed.fill("60")
    expect(speed).not_to_have_accessible_name(re.compile("example"))
    press(page, "Find units")
    # The span, and the pulley's place, tensions, diameter, direction, width and weight.
    expect(lead_of(page)).to_contain_text("8 fields are still the example")
    page.get_by_label("Those that are left are right for mine").check()
    press(page, "Find units")
    expect(lead_of(page)).not_to_contain_text("example")

    second = page.locator(".others li").first
    code = second.locator(".code").inner_text()
    second.get_by_role("link", name="Choose").click()
    expect(lead_of(page)).to_contain_text(f"Your choice{code}")
    assert f"chosen={code}" in page.url
    saved = tmp_path / "tail.yaml"
    saved.write_bytes(saved_file(page, "YAML").read_bytes())
    assert read_application(saved, {}).rpm == 60
    assert select_for(saved, limit=1).candidates[0].code == code

    press(page, "Start again")
    expect(lead_of(page)).to_have_count(0)
    open_file(page, saved)
    expect(lead_of(page)).to_contain_text(f"Your choice{code}")
    settle(page)
    page.emulate_media(media="print")
    expect(page.locator(".sheet .result")).to_contain_text(f"{code} meets the requirements")
    assert pages_printed(page) == 2


@pytest.mark.parametrize("machine", starting_points(), ids=lambda machine: machine.id)
def test_a_machine_has_its_answer_and_every_warning_on_a_phones_first_screen(page, machine):
    page.set_viewport_size(PHONE)
    page.goto(f"/select?machine={machine.id}")
    press(page, "Find units")
    expected = select_for(machine.keys, limit=1)
    [first] = expected.candidates
    expect(lead_of(page).locator(".name")).to_have_text(first.code)
    assert application_in(page.url) == read_application(machine.keys, {})
    assert_on_first_screen(lead_of(page))
    for finding in (*first.findings, *expected.findings):
        if finding.severity == "warning" or finding.rule == "select.no-dimensions":
            expect(lead_of(page).locator(".to-check")).to_contain_text(finding.message)
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]


def test_other_units_start_no_search_and_keep_the_examples_marked(page):
    page.goto("/select")
    assert_accessible(page)
    page.get_by_role("link", name="Overhung fan").click()
    fill_in(page, {"Speed": "1200"})
    press(page, "Metric")
    span = page.get_by_role("textbox", name=re.compile("^Bearing A to B, mm example"))
    expect(span).to_have_value("457.2")
    expect(page.get_by_label("Speed")).to_have_value("1200")
    assert_accessible(page)
    expect(lead_of(page)).to_have_count(0)


def test_an_older_link_keeps_its_unit_and_a_choice_that_fails_is_told(page):
    page.goto(f"{CONVEYOR}&unit=ZP-2207")
    expect(lead_of(page)).to_contain_text("Your choiceZP-2207")
    page.get_by_role("link", name="Back to the first choice").click()
    expect(lead_of(page)).to_contain_text("First choiceZA-2207")
    page.goto(f"{CONVEYOR}&chosen=ZA-2115")
    expect(lead_of(page).locator(".to-check")).to_contain_text("Your choice, ZA-2115, is not")


def test_a_duty_gives_the_first_choice_with_its_reason_and_calculation(page):
    page.goto("/select?machine=bearing&units=metric")
    show_all_fields(page)
    page.get_by_label("Rex", exact=True).check()
    page.get_by_label("Housing").select_option("pillow-block")
    fill_in(page, {"Bore, mm": "2-7/16", "Radial load": "5.783", "Speed": "1000"})
    press(page, "Find units")
    first = lead_of(page)
    expect(first).to_contain_text(re.compile(r"First choiceZA-2207.*Life 273,000 h"))
    for text in ("ZA-2207 comes first", "Modified life", "ISO VG", "GreasingEvery"):
        expect(first).to_contain_text(text)
    expect(first.locator(".to-check")).to_contain_text("No life is required")
    first.get_by_text("Calculation, step by step").click()
    expect(first.locator("svg .duty-point")).to_be_visible()
    expect(first.locator(".steps")).to_contain_text("5.78 kN")
    press(page, "Inch")
    expect(page.get_by_label("Radial load, lbf")).to_have_value("1300")
    assert "radial=5.783kN" in page.url


def test_an_engineer_builds_a_shaft_on_the_sketch_and_prints_its_calculation(page):
    searches = []
    page.on("request", lambda request: "api/select" in request.url and searches.append(request))
    page.goto("/select?machine=shaft&no_shaft_weight=yes&draft=yes")
    fill_in(page, {"Speed": "100", "Life required": "20000"})
    sketch = page.get_by_role("region", name="Live sketch")
    expect(sketch).to_contain_text("90° up")
    fill_in(page, {"Bearing A to B": "10"})
    press(page, "Add a load")
    load = page.get_by_role("group", name="Load 1")
    load.get_by_label("Type").select_option("weight")
    fill_in(load, {"Distance from A": "7"})
    expect(sketch).to_contain_text("Load 1, Weight: it is not given yet")

    # By moments, B takes 7/10 of the weight, and the moment under it is 300 lbf x 7 in.
    fill_in(load, {"Weight": "1000"})
    reaction = sketch.get_by_role("row", name="Reaction at B")
    expect(reaction).to_contain_text("700 lbf90° (up)")
    expect(sketch).to_contain_text("Moment, up to 2,100 in-lbf")
    fill_in(load, {"Direction": "left"})
    expect(reaction).to_contain_text("0° (right)")
    assert searches == []
    assert_accessible(page)

    page.keyboard.press("Enter")
    expect(page.get_by_role("row", name=re.compile("^B, f"))).to_contain_text("700 lbf")
    # It sags 0.0059 in at 1-3/16 in, and 10 in of span allow 0.0083 in.
    for text in ("Two units, both fixed", "Life of the pair", "Needs 1.09 in against sag"):
        expect(lead_of(page)).to_contain_text(text)
    assert_accessible(page)
    show_all_fields(page)
    fill_in(page, {"Title": "Idler", "Project": "Line 4"})
    page.emulate_media(media="print")
    sheet = page.get_by_role("article")
    expect(sheet.get_by_role("heading", level=2)).to_have_text("Bearing calculation: Idler")
    expect(sheet).to_contain_text(re.compile(r"ProjectLine 4Date\d+ \w+ \d{4}"))
    expect(sheet).to_contain_text("Weight at 7 in from A. Weight 1000 lbf. Direction left.")
    expect(sheet.get_by_role("img", name="The shaft from the side")).to_be_visible()
    expect(sheet.locator(".checks")).to_contain_text("Shaft diameter")
    expect(sheet.locator(".checks tbody tr:not(:has(sup))")).to_have_count(0)
    expect(sheet.locator(".sources:visible")).to_contain_text("Our own rule: 0.01 in a foot")
    expect(sheet).to_contain_text(re.compile("Not checked.*The temperature, as none is given"))
    assert pages_printed(page) == 2


def test_every_key_of_an_application_has_a_field(page):
    page.goto("/select?loads=type=chain&cycle=share=100")
    settle(page)
    load, phase = (page.get_by_role("group", name=name) for name in ("Load 1", "Phase 1"))
    assert field_names(phase) == set(inputs_of(CyclePhase))
    seen = set()
    for kind, needed in LOAD_KEYS.items():
        load.get_by_label("Type").select_option(kind)
        assert field_names(load) == {"type", "at", "name", *needed, *OPTIONAL_LOAD_KEYS[kind]}
        seen |= field_names(load)
        # A key without a field of its own would be labelled by its name, in small letters.
        expect(load.get_by_label(re.compile("^[a-z]"))).to_have_count(0)
    assert seen == set(inputs_of(Load))
    press(page, "Remove load 1")
    press(page, "Remove phase 1")
    # The format is always 1, and one tick serves both keys about the check of the shaft.
    without_a_box = {"format", "shaft_check", "loads", "cycle"}
    keys = set(inputs_of(Application)) - without_a_box
    assert field_names(page.locator("form")) == keys | {"why_not"}


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_a_file_survives_a_shared_link_in_other_units_and_saving(page, path):
    page.goto("/select")
    open_file(page, path)
    expect(lead_of(page)).to_be_visible()
    press(page, "Copy link")
    link = copied_text(page)
    page.goto(link.removesuffix("&units=metric") if "units=" in link else f"{link}&units=metric")
    press(page, "Find units")
    assert application_in(page.url) == read_application(path, {})
    saved = saved_file(page, "YAML")
    assert read_application(saved, {}) == read_application(path, {})
    [first] = select_for(saved, limit=1).candidates
    expect(lead_of(page).locator(".name")).to_have_text(first.code)


def test_a_link_in_any_spelling_loses_nothing_on_the_next_search(page):
    weight = {"type": "weight", "weight": "1,200 kg", "at": "0.1m", "name": f"a, b=1 {INJECTED}"}
    given = [
        ("name", INJECTED),
        ("max-center-height", "6"),
        ("housing", "Pillow Block"),
        ("line", "rex,usrb"),
        ("environment", "dusty,wet"),
        ("expansion", "true"),
        ("shaft_steel", "C1018"),
        ("rpm", "200"),
        ("span", "2 ft"),
        ("loads", "Chain; power=3hp; diameter=10in; k=1.4; at=30in; keyway=false"),
        ("loads", json.dumps(weight)),
        ("cycle", "share=60 load=150"),
        ("cycle", "name=Idle, share=40, load=0"),
    ]
    link = f"/select?{urlencode(given)}&units=metric"
    page.goto(link)
    expect(page.get_by_label("K factor")).to_have_value("1.4")
    expect(page.get_by_label("Working load").first).to_have_value("150")
    expect(page.get_by_label("Most centre height, mm")).to_have_value("152.4")
    press(page, "Find units")
    expect(page.get_by_role("row", name=INJECTED).first).to_be_visible()
    assert application_in(page.url) == application_in(link)
    assert read_application(saved_file(page, "JSON"), {}) == application_in(link)


def test_a_file_that_cannot_be_read_leaves_the_form_alone(page):
    page.goto(CONVEYOR)
    open_file(page, {"name": "fan.yaml", "mimeType": "text/plain", "buffer": b"radail: 5 kN"})
    expect(page.get_by_role("alert")).to_contain_text("fan.yaml: radail: there is no such key")
    expect(page.get_by_label("Radial load, lbf")).to_have_value("1300")


def test_a_code_that_the_user_has_gets_its_calculation_though_it_fails(page):
    page.goto(JACK_SHAFT)
    show_all_fields(page)
    fill_in(page, {"Your code": "za2115"})
    press(page, "Find units")
    own = page.get_by_role("region", name="Your code")
    expect(own.locator("> .title")).to_contain_text(re.compile("ZA-2115.*fails"))
    own.get_by_text("Calculation, step by step").click()
    expect(own.get_by_role("row", name="Life at A")).to_contain_text("Not met")
    expect(own.get_by_role("row", name="Life at B")).to_contain_text("✓ Met")
    expect(page.locator(".sheet .result")).to_contain_text("ZA-2115 FAILS")
    expect(page.locator(".sheet")).to_contain_text("The shaft, as you asked")
    assert_accessible(page)
    fill_in(page.locator("form"), {"Your code": "ZA-2207"})
    press(page, "Find units")
    expect(own.locator("> .title")).to_contain_text(re.compile("ZA-2207.*passes"))


def test_when_nothing_fits_a_change_is_one_click_away(page):
    page.goto("/select?bore=1..1-7/16&line=rex&radial=9000lbf&rpm=900&hours=50000")
    expect(page.locator(".answer")).to_contain_text(re.compile("^Nothing fits.*9,000 lbf"))
    assert_accessible(page)
    page.locator(".changes > li > button").first.click()
    expect(lead_of(page)).to_be_visible()


def test_a_bad_value_is_named_by_its_label_and_its_field_marked(page):
    page.goto("/select?bore=2in&radial=heavy&rpm=100")
    expect(page.get_by_role("alert")).to_contain_text("Radial load: 'heavy'")
    expect(page.get_by_label("Radial load, lbf")).to_have_attribute("aria-invalid", "true")
    page.goto(JACK_SHAFT.replace("k=2", "k=x"))
    expect(page.get_by_role("alert")).to_contain_text("Load 2, K factor: 'x'")
    expect(page.get_by_role("group", name="Load 2").get_by_label("K factor")).to_be_focused()
    page.goto("/select?bore=2in&colour=red")
    expect(page.get_by_role("alert")).to_contain_text("“colour”, which is no key")
    page.get_by_label("colour").clear()
    press(page, "Find units")
    expect(lead_of(page)).to_be_visible()


@pytest.mark.parametrize("screen", [{"width": 1280, "height": 650}, PHONE], ids=["laptop", "phone"])
def test_nothing_covers_the_focused_field(page, screen):
    page.set_viewport_size(screen)
    page.goto(JACK_SHAFT)
    settle(page)
    assert page.evaluate("document.documentElement.scrollWidth") == screen["width"]
    page.get_by_label("Bore, in", exact=True).focus()
    is_on_top = """() => {
        const box = document.activeElement.getBoundingClientRect();
        return document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2)
            === document.activeElement;
    }"""
    for _ in range(30):
        page.keyboard.press("Tab")
        assert page.evaluate(is_on_top)


def test_the_calculation_of_one_bearing_prints_on_one_page(page):
    page.goto(f"{CONVEYOR}&temperature=80C&environment=dust")
    expect(page.locator(".sheet .duty-point")).to_be_attached()
    expect(page.locator(".sheet .checks")).to_contain_text(re.compile("Temperature.*Seal for dust"))
    expect(page.locator(".sheet")).not_to_contain_text("--")
    assert pages_printed(page) == 1
