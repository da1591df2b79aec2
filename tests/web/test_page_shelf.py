"""The page with a stock list."""

import re
import subprocess
import sys

import pytest
from playwright.sync_api import expect
from stock_lists import STOREROOM, storeroom_in

from browsing import assert_accessible, assert_on_first_screen, downloaded_order, settle
from support import ROOT


@pytest.mark.everywhere
def test_a_millwright_loads_the_storeroom_and_is_sent_to_a_bin(page, host):
    page.set_viewport_size({"width": 390, "height": 780})
    page.goto("/")
    page.get_by_role("link", name="I have a stock list").click()
    privacy = "the server stores nothing" if host == "server" else "never leaves this device"
    expect(page.get_by_text(privacy)).to_be_visible()
    content = STOREROOM.replace(",A-2,", ",<img src=x onerror=hacked=1>,").encode()
    file = {"name": "storeroom.csv", "mimeType": "text/csv", "buffer": content}
    page.get_by_label("Stock list file").set_input_files(file)
    expect(page.get_by_text("Of 11 rows, 9 can be searched")).to_be_visible()

    page.goto("/?code=NP-23")
    page.reload()
    shelf = page.get_by_role("region", name="In stock")
    expect(shelf.locator("> .title")).to_contain_text("Browning VPS-223")
    expect(shelf.locator("> .bins")).to_contain_text("hacked=1> · no. 1002 · 3 on hand · 51.37")
    expect(shelf).to_contain_text("NP-23 is in the list, but its bin is empty (A-1).")
    assert_on_first_screen(shelf)
    assert_accessible(page)

    page.goto("/select?bore=2-7/16&radial=900lbf&rpm=300&hours=20000")
    expect(shelf.locator("> .title")).to_contain_text("NP-39")
    expect(shelf).to_contain_text("Dodge P2B-SC-207")

    page.goto("/order")
    order = {"name": "po.txt", "mimeType": "text/plain", "buffer": b"3 x ZA2207\n2 x SF-16\n"}
    page.get_by_label("Order file").set_input_files(order)
    quotation = page.get_by_role("region", name="Quotation from stock")
    expect(quotation).to_contain_text("1 of 2 items offered, 1,237.59 in all")
    rows = downloaded_order(page, "The quotation as CSV")
    assert [(row["Offered"], row["Short"]) for row in rows[:2]] == [("ZA-2207", "1"), ("", "")]

    quotation.get_by_role("link", name="From storeroom.csv").click()
    page.get_by_role("button", name="Remove this list").click()
    expect(page.get_by_role("heading", name="storeroom.csv")).to_have_count(0)
    page.goto("/?code=NP-23")
    expect(page.get_by_role("status")).to_have_text("NP-23: valid")
    settle(page)
    expect(shelf).to_have_count(0)


def test_a_servers_list_answers_for_everyone_without_its_costs(browser, tmp_path):
    serve = ["-m", "configurator", "serve", "--port", "0", "--stock", storeroom_in(tmp_path)]
    command = [sys.executable, *serve]
    with subprocess.Popen(command, cwd=ROOT, stderr=subprocess.PIPE, text=True) as server:
        try:
            home = re.search(r"http://127\.0\.0\.1:\d+", server.stderr.readline())[0]
            page = browser.new_page()
            page.goto(f"{home}/?code=VPS-223")
            shelf = page.get_by_role("region", name="In stock")
            expect(shelf.locator("> .bins")).to_have_text("Bin A-2 · no. 1002 · 3 on hand")
            # The catalogs still give their own answer below it.
            expect(page.get_by_role("region", name="Best replacement")).to_contain_text("NP-23")
        finally:
            server.terminate()
