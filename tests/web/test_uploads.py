"""Uploads: the limit on their rows, what they get back, and the processes that work on them."""

import io
import json
import os
import subprocess
import sys

import openpyxl
from fastapi.testclient import TestClient

from configurator import use_catalogs
from configurator.web.app import create_app

from support import ROOT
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


def test_the_catalogs_in_use_hold_for_each_upload():
    def status():
        return upload(b"QP-207", "json").json()[0]["status"]

    assert status() == "unknown"
    use_catalogs(ROOT / "examples" / "acme")
    try:
        assert status() == "valid"
    finally:
        use_catalogs()
    assert status() == "unknown"


def test_a_program_that_makes_the_application_is_not_run_again_for_an_upload(tmp_path):
    (script := tmp_path / "script.py").write_text(
        "from fastapi.testclient import TestClient\n"
        "from configurator.web.app import create_app\n"
        "print('started')\n"
        "response = TestClient(create_app()).post('/api/check-file', files={'file': b'ZA2207'})\n"
        "print(response.json()[0]['code'])\n"
    )
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    run = subprocess.run([sys.executable, script], capture_output=True, text=True, env=environment)
    assert run.stdout.split() == ["started", "ZA-2207"]
    assert "Traceback" not in run.stderr


def test_a_worker_does_not_import_the_web_framework():
    program = (
        "import sys, configurator.web.worker_main, configurator.operations.uploads;"
        "print({'fastapi', 'starlette'} & sys.modules.keys())"
    )
    assert subprocess.check_output([sys.executable, "-c", program], cwd=ROOT).strip() == b"set()"


def test_a_report_is_cut_for_the_page_but_its_totals_cover_every_row():
    rows = ["Part,Qty", *["ZA2207,2"] * 1200, "NP-16,", "ZA2270,1"]
    client = TestClient(create_app())
    report = client.post("/api/file-report", files={"file": "\n".join(rows).encode()}).json()
    shown = report["summary"]["rows"]
    assert (len(shown), shown[-1]["row"], shown[-1]["needs_a_look"]) == (1000, 1203, True)
    assert (shown[1]["duplicate_of"], report["summary"]["duplicates"]) == (2, 1199)
    [group] = report["stock"]["groups"]
    assert (len(group["members"]), len(group["rows"]), group["quantity"]) == (20, 1200, 2400)
    assert report["orderable"] == [
        {"code": "ZA-2207", "line": "rex", "quantity": 2400, "row_count": 1200}
    ]
