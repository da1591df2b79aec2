"""The limit on an upload's rows, and the workbook that an upload gets back."""

import io
import json

import openpyxl
from fastapi.testclient import TestClient

from configurator.web.app import create_app

from workbooks import by_xlsxwriter


def upload(content, format):
    client = TestClient(create_app(), base_url="http://localhost")
    return client.post("/api/check-file", files={"file": content}, data={"format": format})


def test_the_header_does_not_count_towards_the_limit(monkeypatch):
    monkeypatch.setattr("configurator.web.uploads.MOST_UPLOADED_ROWS", 2)
    full = b'Part,Notes\nZA2207,"two\nlines"\nNP-39,\n'
    assert upload(full, "summary").json()["total"] == 2
    assert upload(full + b"NP-16,\n", "summary").status_code == 413


def test_a_workbook_comes_back_whole_with_the_warnings_in_a_header():
    file = by_xlsxwriter([["Part"], ["ZA2207"]], lambda book, _: book.add_worksheet("Prices"))
    response = upload(file.getvalue(), "xlsx")
    book = openpyxl.load_workbook(io.BytesIO(response.content))
    assert (book.sheetnames, book.active["B2"].value) == (["Order", "Prices"], "valid")
    assert json.loads(response.headers["Bearing-Findings"])[0]["rule"] == "file.other-sheets"
