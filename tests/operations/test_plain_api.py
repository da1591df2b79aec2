"""Every route of the API is answered by a plain call, as the server answers it."""

import io
import json
import subprocess
import sys

import openpyxl
import pytest
from fastapi.testclient import TestClient

from configurator.operations.api import respond
from configurator.operations.operation import operations
from configurator.web.app import create_app

from support import ROOT

DUTY = {"radial": "90000lbf", "rpm": "100", "hours": "9000", "line": "pt-select"}
SHAFT = {"span": "20in", "rpm": "100", "loads": "weight, weight=90lbf, at=5in"}
LIST = b"Part,Qty\nZA2207,2\nza 2207,1\nKP5407YF,1\n"

QUERIES = {
    "check": {"code": "KP5407YF"},
    "show": {"code": "ZA-2207", "units": "metric"},
    "life": {"code": "P2B-207-C", **DUTY},
    "shaft": SHAFT,
    "drawing": {"code": "ZA-2207", "units": "metric"},
    "measuring-guide": {"housing": "flange"},
    "application-file": SHAFT | {"file_type": "json"},
    "vocabulary": {},
    "progress": {"ticket": "none"},
    "options": {"line": "nobody"},
    "nothing": {},
    "order-list": {},
}


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app())


def assert_same(reply, response):
    assert (reply.status, reply.content) == (response.status_code, response.content)
    assert response.headers["content-type"].startswith(reply.media_type)
    assert all(response.headers[name] == value for name, value in reply.headers.items())


@pytest.mark.parametrize(("route", "query"), QUERIES.items())
def test_a_query(client, route, query):
    path = f"/api/{route}"
    assert_same(respond("GET", path, query.items()), client.get(path, params=query))


@pytest.mark.parametrize(
    ("route", "fields"),
    [("check-file", {"format": "csv"}), ("file-report", {}), ("stock", {"column": "Z"})],
)
def test_an_upload(client, route, fields):
    path = f"/api/{route}"
    response = client.post(path, files={"file": ("Lager Süd.csv", LIST)}, data=fields)
    assert_same(respond("POST", path, fields.items(), LIST, file_name="Lager Süd.csv"), response)


def test_an_upload_tells_its_progress_and_gives_a_workbook():
    heard = []
    fields = [("accept", "spelling")]
    reply = respond("POST", "/api/stock-workbook", fields, LIST, on_progress=heard.append)
    assert 'filename="list-reviewed.xlsx"' in reply.headers["Content-Disposition"]
    assert openpyxl.load_workbook(io.BytesIO(reply.content)).worksheets[0]["A3"].value == "ZA-2207"
    assert (heard[0].stage, heard[-1].stage) == ("opening", "finishing")


def test_the_limits_hold_without_a_server(monkeypatch):
    monkeypatch.setattr("configurator.operations.jobs.MOST_UPLOADED_ROWS", 2)
    assert respond("POST", "/api/check-file", body=LIST).status == 413
    assert respond("POST", "/api/select", body=b" " * 100_001).status == 413


def test_units_and_surface_change_only_the_messages():
    def answer(**style):
        body = json.dumps({"bore": "2-7/16", **DUTY}).encode()
        return json.loads(respond("POST", "/api/select", style.items(), body).content)

    plain, metric = answer(), answer(units="metric", surface="page")
    assert "90,000 lbf" in plain["findings"][0]["message"]
    assert "400 kN" in metric["findings"][0]["message"]
    assert plain["bearing_loads_lbf"] == metric["bearing_loads_lbf"] == [90_000]
    assert answer(units="furlongs")["field"] == "units"


def test_every_route_is_described_with_its_inputs_and_the_style(client):
    described = client.get("/openapi.json").json()["paths"]
    for operation in operations():
        for route in described[f"/api/{operation.name}"].values():
            assert {"units", "surface"} <= {each["name"] for each in route["parameters"]}
            assert route["description"]


def test_a_question_loads_no_web_framework_and_no_spreadsheet_code():
    program = (
        "import sys; from configurator.operations.api import respond;"
        "assert respond('GET', '/api/check', [('code', 'ZA2207')]).status == 200;"
        "print([name for name in ('configurator.lists', 'configurator.selection', 'typer')"
        " if name in sys.modules]);"
        "assert respond('POST', '/api/check-file', body=b'ZA2207').status == 200;"
        "print([name for name in ('fastapi', 'starlette', 'anyio') if name in sys.modules])"
    )
    assert subprocess.check_output([sys.executable, "-c", program], cwd=ROOT).split() == [b"[]"] * 2
