"""What a released page stored in the browser opens whole. It needs this folder's browser."""

import json

from playwright.sync_api import expect

from browsing import downloaded_order
from release.interface import SECOND

STORED = json.loads((SECOND / "browser-storage.json").read_text("utf-8"))


def test_a_stored_order_list_and_its_quotation_details_open_whole(page):
    page.goto("/")
    for key, value in STORED.items():
        page.evaluate("([key, text]) => localStorage.setItem(key, text)", [key, json.dumps(value)])
    page.goto("/order")
    expect(page.get_by_label("Our reference")).to_have_value("RFQ 118")
    rows = downloaded_order(page)
    items = STORED["bearing-configurator.order-list"]
    assert [int(row["Quantity"]) for row in rows] == [item["quantity"] for item in items]
    assert all(row["Code"] in item["code"] for row, item in zip(rows, items, strict=True))

    # A change gives each item an id of its own, and touches no other item.
    page.get_by_role("button", name="Remove NP-23").click()
    page.get_by_label("Quantity of ZA-2207").fill("7")
    page.reload()
    assert [row["Quantity"] for row in downloaded_order(page)] == ["7", "1", "2"]


def test_the_lines_that_waited_for_a_decision_join_the_list(page):
    page.goto("/")
    lines = page.request.post("/api/order-lines", data={"text": "ZA22O8 qty 6"}).json()
    # The released page stored the reader's lines, with a typed quantity as text.
    waiting = json.dumps([{**lines[0], "quantity": "9"}])
    keep = "(text) => sessionStorage.setItem('bearing-configurator.waiting-lines', text)"
    page.evaluate(keep, waiting)
    page.goto("/order")
    page.get_by_role("button", name="Use ZA-2208").click()
    page.reload()
    assert [(row["Quantity"], row["Code"]) for row in downloaded_order(page)] == [("9", "ZA-2208")]
