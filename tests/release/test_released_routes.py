"""The released HTTP routes, their parameters and JSON, and the addresses of the pages."""

import csv
import json

import pytest
from fastapi.testclient import TestClient

from configurator.web.app import create_app

from release.interface import (
    DUTY,
    EXAMPLES,
    INTERFACE,
    LOAD,
    MEASUREMENTS,
    REQUIREMENTS,
    SEARCHES,
    SECOND,
    SHAFT,
    assert_shape,
    promised,
)

SIDES = {"old": "ZA2207", "new": "P2B-207-C", "old_line": "rex", "new_line": "pt-select"}


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app())


def upload(client, **form):
    file = ("order.csv", (EXAMPLES / "order.csv").read_bytes())
    return client.post("/api/check-file", files={"file": file}, data=form)


@pytest.mark.parametrize(("route", "released"), promised("routes"))
def test_a_route_keeps_its_parameters_and_needs_no_others(client, route, released):
    method, path = route.split()
    described = client.get("/openapi.json").json()["paths"][path][method.lower()]
    parameters = described.get("parameters", [])
    assert {*released["required"], *released["optional"]} <= {p["name"] for p in parameters}
    assert {p["name"] for p in parameters if p.get("required")} <= set(released["required"])


@pytest.mark.parametrize(
    ("route", "parameters", "shape"),
    [
        ("check", {"code": ["ZA2207", "KP5407YF"], "line": "rex"}, "list of Verdict"),
        ("find", {"text": "BRG Rexnord ZA2207", "line": "rex"}, "list of Found"),
        ("show", {"code": "ZA2207", "line": "rex", "rpm": 900}, "Datasheet"),
        ("life", {"code": "ZA2207", "line": "rex"} | DUTY, "Life"),
        ("life", {"code": "ZA2207", "shock-frequency": "frequent", "thrust": ""} | LOAD, "Life"),
        *[("select", keys, "Selection") for keys in REQUIREMENTS],
        ("life-curve", {"code": "P2B-207-C"} | REQUIREMENTS[-1], "LifeCurve"),
        ("options", {"line": "pt-select", "form": "unit", "housing": "P4B"}, "Options"),
        *[("interchange", {"code": "ZA2207"} | keys, "Interchange") for keys in SEARCHES],
        ("interchange", MEASUREMENTS | {"expansion": "1"}, "Interchange"),
        ("compare", SIDES | {"bolt_spacing": "7-1/8in"} | DUTY, "Comparison"),
        ("shaft", SHAFT, "ShaftDiagram"),
        ("check-duty", {"code": "P2B-207-C"} | SHAFT, "DutyCheck"),
        ("vocabulary", {}, "Vocabulary"),
    ],
)
def test_a_route_answers_with_its_keys(client, route, parameters, shape):
    response = client.get(f"/api/{route}", params=parameters)
    assert response.status_code == 200, response.text
    assert shape.removeprefix("list of ") in assert_shape(response.json(), shape)


@pytest.mark.parametrize("keys", REQUIREMENTS)
def test_an_application_may_be_posted(client, keys):
    response = client.post("/api/select", json=keys)
    assert response.status_code == 200, response.text
    assert response.json() == client.get("/api/select", params=keys).json()


@pytest.mark.parametrize(
    ("form", "shape", "row"),
    [
        ({}, "list of CheckedRow", "CheckedRow"),
        ({"format": "json"}, "list of CheckedRow", "CheckedRow"),
        ({"format": "summary"}, "Summary", "SummaryRow"),
    ],
)
def test_an_upload_answers_with_its_keys(client, form, shape, row):
    response = upload(client, column="Part number", line="rex", encoding="utf-8", sheet="", **form)
    assert row in assert_shape(response.json(), shape)


@pytest.mark.parametrize(("kind", "start"), [("xlsx", b"PK"), ("csv", b"\xef\xbb\xbfLine,")])
def test_an_upload_comes_back_as_a_file(client, kind, start):
    assert upload(client, format=kind).content.startswith(start)


@pytest.mark.parametrize(
    ("route", "shape"), [("stock", "StockReview"), ("file-report", "FileReport")]
)
def test_a_storeroom_list_is_reviewed(client, route, shape):
    file = ("storeroom.csv", (SECOND / "examples" / "storeroom.csv").read_bytes())
    form = {"quantity_column": "On Hand", "cost_column": "Unit Cost", "value_column": ""}
    response = client.post(f"/api/{route}", files={"file": file}, data=form)
    assert {shape, "StockGroup"} <= assert_shape(response.json(), shape)
    workbook = client.post("/api/stock-workbook", files={"file": file}, data={"accept": "spelling"})
    assert workbook.content.startswith(b"PK")


def test_pasted_lines_are_read(client):
    response = client.post("/api/order-lines", json={"text": "4 EA ZA2207", "line": "rex"})
    assert "OrderLine" in assert_shape(response.json(), "list of OrderLine")


def test_a_stored_order_list_is_described_and_exported(client):
    stored = json.loads((SECOND / "browser-storage.json").read_text("utf-8"))
    items = stored["bearing-configurator.order-list"]
    described = client.post("/api/order-list", json={"items": items}).json()
    assert_shape(described, "list of OrderItem")
    assert [each["quantity"] for each in described] == [each["quantity"] for each in items]
    exported = client.post("/api/order-list", json={"items": items, "format": "csv"})
    headings, *rows = csv.reader(exported.content.decode("utf-8-sig").splitlines())
    released = INTERFACE["columns"]["order list"]
    assert (headings[: len(released)], len(rows)) == (released, len(items))


@pytest.mark.parametrize("file_type", ["yaml", "json"])
def test_a_saved_application_opens_again(client, file_type):
    saved = client.get("/api/application-file", params=SHAFT | {"file_type": file_type})
    name = {"file_name": f"shaft.{file_type}"}
    opened = client.post("/api/application-file", params=name, content=saved.content).json()
    assert SHAFT.keys() <= opened.keys()
    assert (
        client.post("/api/shaft", json=opened).json()
        == client.get("/api/shaft", params=SHAFT).json()
    )


@pytest.mark.parametrize(
    ("address", "media_type"),
    [
        ("drawing?code=P2B-207-C&against=ZA2207&against_line=rex&units=metric", "image/svg+xml"),
        ("drawing?code=ZA2207&line=rex&format=dxf", "image/vnd.dxf"),
        ("measuring-guide?housing=flange&bolts=4", "image/svg+xml"),
    ],
)
def test_a_picture_keeps_its_type(client, address, media_type):
    assert client.get(f"/api/{address}").headers["content-type"].startswith(media_type)


@pytest.mark.parametrize("name", ["column", "sheet", "line", "encoding", "format"])
def test_each_field_of_an_upload_is_read(client, name):
    response = upload(client, **{name: "no such thing"})
    assert (response.status_code, response.json()["field"]) == (422, name)


@pytest.mark.parametrize(
    ("address", "field"),
    [
        ("/api/check", "code"),
        ("/api/check?code=ZA2207&colour=red", "colour"),
        ("/api/life?code=ZA2207&radial=1000&rpm=300", "radial"),
    ],
)
def test_a_refusal_has_a_message_and_a_field(client, address, field):
    response = client.get(address)
    assert_shape(response.json(), "Problem")
    assert (response.status_code, response.json()["field"]) == (422, field)


@pytest.mark.parametrize(
    "address",
    [
        "/",
        "/?code=ZA2207&line=rex&rpm=900&units=metric",
        "/build?line=rex&seal=K",
        "/select?bore=60mm&radial=5kN&rpm=900",
        "/compare?old=ZA-2315&new=P2B-315-C",
        "/file",
        "/measure?housing=flange",
        "/order",
    ],
)
def test_a_page_keeps_its_address(client, address):
    response = client.get(address)
    assert response.status_code == 200
    assert response.headers["content-type"].startswith("text/html")
