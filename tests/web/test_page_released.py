"""What a released page stored in the browser opens whole. It needs this folder's browser."""

import csv
import json

from playwright.sync_api import expect

from release.interface import SECOND

STORED = json.loads((SECOND / "browser-storage.json").read_text("utf-8"))


def test_a_stored_order_list_and_its_quotation_details_open_whole(page):
    page.goto("/")
    for key, value in STORED.items():
        page.evaluate("([key, text]) => localStorage.setItem(key, text)", [key, json.dumps(value)])
    page.goto("/order")
    expect(page.get_by_label("Our reference")).to_have_value("RFQ 118")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download CSV").click()
    rows = list(csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines()))
    items = STORED["bearing-configurator.order-list"]
    assert [int(row["Quantity"]) for row in rows] == [item["quantity"] for item in items]
    assert all(row["Code"] in item["code"] for row, item in zip(rows, items, strict=True))
