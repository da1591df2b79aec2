"""The view “Check a file”, in Chromium."""

import openpyxl
from playwright.sync_api import expect

from browsing import INJECTED
from support import ROOT


def test_a_dropped_file_gets_verdicts_and_a_workbook(page, tmp_path):
    page.goto("/file")
    dropped = page.evaluate_handle(
        "t => { const d = new DataTransfer(); d.items.add(new File([t], 'po.csv')); return d }",
        (ROOT / "examples" / "order.csv").read_text("utf-8"),
    )
    page.locator(".drop").dispatch_event("drop", {"dataTransfer": dropped})
    expect(page.locator(".rows tbody tr")).to_have_count(13)
    page.get_by_label("Only the rows").check()
    expect(page.locator(".rows tbody tr td:first-child")).to_have_text(["4", "5", "6", "8"])
    with page.expect_download() as download:
        page.get_by_role("button", name="Download the annotated").click()
    download.value.save_as(saved := tmp_path / download.value.suggested_filename)
    assert (saved.name, openpyxl.load_workbook(saved).active["H4"].value) == (
        "po-checked.xlsx",
        "invalid",
    )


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
