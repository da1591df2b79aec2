"""The view “Check a file”, in Chromium."""

import csv
import io
import re

import openpyxl
import pytest
from playwright.sync_api import expect

from browsing import INJECTED, PHONE, assert_accessible, assert_on_first_screen
from support import ROOT
from workbooks import as_xlsx

ORDER = ROOT / "examples" / "order.csv"
STOREROOM = ROOT / "examples" / "storeroom.csv"


def choose(page, content, name="list.csv"):
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
    page.get_by_label("spreadsheet here").set_input_files(file)


def open_with(page, content, name="list.csv"):
    page.goto("/file")
    choose(page, content, name)


def card(page, name):
    return page.get_by_role("region", name=name, exact=True)


def row_numbers(place):
    return place.locator("tbody tr td:first-child")


def decision(page, row, choice):
    return page.get_by_role("radiogroup", name=f"Row {row}:").get_by_role("radio", name=choice)


def downloaded(page, button):
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    book = openpyxl.load_workbook(io.BytesIO(download.value.path().read_bytes()))
    return download.value.suggested_filename, book


@pytest.mark.everywhere
def test_a_planner_goes_from_a_stock_list_to_the_corrected_workbook(page):
    rows = list(csv.reader(STOREROOM.read_text("utf-8").splitlines()))
    open_with(page, as_xlsx(Stores=rows, Notes=[["Counted in May"]]), "stores.xlsx")
    expect(page.get_by_role("heading", name="stores.xlsx: 24 rows")).to_be_visible()
    expect(page.get_by_text("The units come to")).to_contain_text("53 pieces, worth 17,110.20")
    expect(row_numbers(card(page, "Rows"))).to_have_text(["12", "19", "20", "21", "24"])

    # 4 at 412.50 and 2 at 398.00
    duplicates = card(page, "Duplicates").get_by_role("group", name="Keep ZA-2207")
    expect(duplicates).to_contain_text("2 rows · 6 pieces · worth 2,446.00")
    expect(duplicates.get_by_role("row", name="100388")).to_contain_text("Merge into row 2")
    # The 5000 series is the stronger one, in the same housing.
    stand_ins = card(page, "Interchangeable units").get_by_role("group", name="Keep ZA-5215")
    expect(stand_ins).to_contain_text("4 pieces")
    expect(stand_ins.get_by_role("row", name="100802")).to_contain_text("bolt-on")

    decision(page, 20, "Accept ZA-2207").check()
    decision(page, 21, "Accept 01 BCP 207 GR").check()
    decision(page, 21, "Accept 01 BCP 207 EX").check()
    decision(page, 19, "Reject").check()
    decision(page, 14, "Reject").check()
    page.get_by_role("button", name="spellings").click()
    expect(card(page, "Corrections")).to_contain_text("3 accepted, 2 rejected, 1 undecided")
    expect(page.get_by_role("main")).not_to_contain_text(re.compile("`|--[a-z]"))
    assert_accessible(page)

    name, book = downloaded(page, "Download the corrected workbook")
    assert (name, book["Notes"]["A1"].value) == ("stores-reviewed.xlsx", "Counted in May")
    applied = {2: "ZA-2207", 20: "ZA-2207", 21: "01 BCP 207 EX"}
    found = [[cell or "" for cell in row] for row in book["Stores"].values]
    assert found[0] == [*rows[0], "Mfr Part No before it was checked"]
    for number, row in enumerate(rows[1:], 2):
        original = row[3] if number in applied else ""
        assert found[number - 1] == [*row[:3], applied.get(number, row[3]), *row[4:], original]


def test_looking_at_a_unit_or_changing_the_units_loses_nothing(page):
    uploads = []
    page.on("request", lambda request: "file-report" in request.url and uploads.append(request))
    open_with(page, STOREROOM.read_bytes())
    page.get_by_label("Only the rows that need a look").uncheck()
    page.get_by_text("Before you replace ZA-2215").click()
    decision(page, 12, "Accept NP-35").check()

    def nothing_is_lost():
        expect(decision(page, 12, "Accept NP-35")).to_be_checked()
        expect(row_numbers(card(page, "Rows"))).to_have_count(24)
        expect(page.get_by_text("It needs more room").first).to_be_visible()

    suggestion = card(page, "Corrections").get_by_role("link", name="NP-35")
    for come_back in (page.go_back, page.get_by_role("link", name="Check a file").click):
        suggestion.click()
        expect(page).to_have_title(re.compile("NP-35"))
        come_back()
        nothing_is_lost()
        expect(suggestion).to_be_in_viewport()
    assert len(uploads) == 1

    # The server words the messages, so other units need one more upload.
    with page.expect_response("**/api/file-report?*units=metric"):
        page.get_by_role("button", name="Metric").click()
    expect(page.get_by_text(re.compile(r"It needs more room.* mm")).first).to_be_visible()
    nothing_is_lost()
    expect(suggestion).to_have_attribute("href", re.compile("units=metric"))
    assert len(uploads) == 2


def test_a_buyer_drops_an_order_and_gets_verdicts_a_workbook_and_an_order_list(page):
    page.goto("/file")
    dropped = page.evaluate_handle(
        "t => { const d = new DataTransfer(); d.items.add(new File([t], 'po.csv')); return d }",
        ORDER.read_text("utf-8"),
    )
    page.get_by_text("Drop a spreadsheet").dispatch_event("drop", {"dataTransfer": dropped})
    expect(row_numbers(card(page, "Rows"))).to_have_count(13)
    page.get_by_label("Only the rows").check()
    expect(row_numbers(card(page, "Rows"))).to_have_text(["4", "5", "6", "8"])
    name, book = downloaded(page, "Download the annotated workbook")
    assert (name, book.active["H4"].value) == ("po-checked.xlsx", "invalid")

    page.get_by_role("button", name="Open it as an order list").click()
    expect(page.locator(".order-grid tbody tr")).to_have_count(13)
    # NP-39 is valid, but its description gives another bore.
    expect(page.locator(".order-grid tr.open", has_text="NP-39")).to_contain_text("bore")


def test_the_review_leads_with_what_to_do_and_shows_costs_and_units_with_no_code(page):
    rows = [
        "Stock No,Part,Description,Min,Max,Unit Cost",
        "A1,ZA2207,PILLOW BLOCK,2,4,412.50",
        "A2,za 2207,PILLOW BLOCK,1,2,398.00",
        "A3,88123-X,PILLOW BLOCK BEARING 2 BOLT 1-7/16 BORE,1,1,61.20",
    ]
    open_with(page, "\n".join(rows).encode())
    expect(page.locator(".answer")).to_contain_text("1 with a unit but no code")
    expect(card(page, "Worth doing first").get_by_role("listitem")).to_contain_text("Merge A2")
    expect(card(page, "Duplicates").get_by_role("row", name="3 A2")).to_contain_text("2398.00")
    expect(card(page, "Rows").get_by_role("row", name="88123-X")).not_to_contain_text("unknown")
    expect(card(page, "Units with no code")).to_contain_text("61.20")
    page.get_by_role("link", name="Such units as in row 4").click()
    expect(page.get_by_role("link", name="NP-23", exact=True)).to_be_visible()


def test_a_mistyped_code_is_shown_and_thousands_of_other_parts_are_not(page):
    bolts = [f"HX{number}-8,BOLT HEX HEAD ZINC,FASTENAL,5" for number in range(2000)]
    units = ["ZA2207,PILLOW BLOCK,REXNORD,2", "AZ2207,PILLOW BLOCK BEARING,REXNORD,1"]
    open_with(page, "\n".join(["Part,Description,Maker,Qty", *bolts, *units]).encode())
    rows = card(page, "Rows")
    expect(row_numbers(rows)).to_have_text(["2003"])
    expect(rows.get_by_role("row", name="AZ2207")).to_contain_text(re.compile("mistyp.*ZA-2207"))
    page.get_by_label("Only the rows").uncheck()
    expect(row_numbers(rows)).to_have_text(["2002", "2003"])
    expect(rows).to_contain_text("Left out here: 2,000 rows with no mounted unit")


def test_an_error_names_its_cause_and_the_reading_can_be_overruled(page):
    open_with(page, b"Left,Right\nbelt 7,fuse 9\n", "two.csv")
    expect(page.get_by_role("alert")).to_contain_text(re.compile("two.csv: .*'Left', 'Right'"))
    expect(page.get_by_label("Column with the codes")).to_be_focused()
    assert_accessible(page)
    page.keyboard.type("Right\n")
    expect(page.get_by_role("alert")).to_have_count(0)

    sheets = {"Old": [["Left", "Right"], ["ZA2207", "NP-39"]], "New": [["Right"], ["SF-23"]]}
    choose(page, as_xlsx(**sheets), "two.xlsx")
    expect(page.locator("main")).to_contain_text("The column 'Right' also holds codes")
    page.get_by_label("Column with the codes").fill("Right")
    page.get_by_role("button", name="Check again").click()
    expect(card(page, "Rows")).to_contain_text("NP-39")
    page.get_by_label("Sheet", exact=True).fill("New")
    page.get_by_role("button", name="Check again").click()
    expect(card(page, "Rows")).to_contain_text("SF-23")

    choose(page, "Part,Description,Ordered\nZA2207,Опора,7".encode("koi8-r"))
    expect(card(page, "Rows")).to_contain_text("ZA2207")
    page.get_by_label("Encoding", exact=True).fill("koi8-r")
    page.get_by_label("Quantity column").fill("Ordered")
    page.get_by_role("button", name="Check again").click()
    expect(page.get_by_text("The units come to")).to_contain_text("7 pieces")
    expect(card(page, "Rows")).to_contain_text("Опора")

    choose(page, b"%PDF-1.7", "scan.pdf")
    expect(page.get_by_role("heading", name="Order list")).to_be_visible()
    expect(page.get_by_role("alert")).to_contain_text("scan.pdf: ")


def test_long_work_shows_its_progress_and_can_be_cancelled(page):
    page.route("**/api/file-report?*", lambda route: None)
    progress = {"stage": "checking", "rows_done": 500, "rows": 2000}
    page.route("**/api/progress?*", lambda route: route.fulfill(json=progress))
    open_with(page, ORDER.read_bytes())
    expect(page.get_by_text("Checking the rows: 500 of 2,000")).to_be_visible()
    expect(page.get_by_role("progressbar")).to_have_attribute("value", "0.25")
    with page.expect_event("requestfailed", lambda request: "file-report" in request.url):
        page.get_by_role("button", name="Cancel").click()
    page.unroute("**/api/file-report?*")
    page.get_by_role("button", name="Start again").click()
    expect(row_numbers(card(page, "Rows"))).to_have_count(13)


def test_the_report_fits_a_phone(page):
    page.set_viewport_size(PHONE)
    open_with(page, STOREROOM.read_bytes())
    expect(card(page, "Worth doing first").get_by_role("listitem").first).to_be_in_viewport()
    assert_on_first_screen(page.locator(".answer"))
    page.get_by_role("button", name="corrections to decide").click()
    expect(decision(page, 12, "Reject")).to_be_in_viewport()
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    assert_accessible(page)


def test_a_script_in_a_file_or_its_name_stays_text(page):
    rows = [f"Part,Description,{INJECTED}", f"ZA2207,{INJECTED},", "za 2207,,", f"{INJECTED},,"]
    open_with(page, "\n".join(rows).encode(), f"{INJECTED}.csv")
    expect(card(page, "Rows")).to_contain_text(INJECTED)
    assert page.locator("main script, main img").count() == 0
