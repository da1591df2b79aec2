"""The routes behind the order list."""

import pytest
from fastapi.testclient import TestClient

from configurator.web.app import create_app


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app())


def test_pasted_lines_come_back_with_quantities_and_verdicts(client):
    lines = client.post("/api/order-lines", json={"text": "4 EA za2207\n\nZA22O7 x 2"}).json()
    assert [(each["quantity"], each["verdict"]["status"], each["is_clear"]) for each in lines] == [
        (4, "valid", True),
        (2, "invalid", False),
    ]


def test_a_faulty_code_on_the_list_carries_its_fault_into_the_csv(client):
    order = {"items": [{"code": "KP-5407Y-F", "quantity": 2}], "format": "csv"}
    row = client.post("/api/order-list", json=order).text.splitlines()[1]
    assert row.startswith("1,2,KP-5407Y-F,Rexnord,")
    assert ',invalid,"The K seal' in row


def test_a_list_outlives_a_product_line_that_is_no_longer_loaded(client):
    order = {"items": [{"code": "QF-207", "line": "acme"}, {"code": "ZA-2207", "line": "rex"}]}
    items = client.post("/api/order-list", json=order).json()
    assert [each["status"] for each in items] == ["unknown", "valid"]


@pytest.mark.parametrize(
    ("route", "body", "field"),
    [
        ("order-lines", {}, "text"),
        ("order-lines", {"text": "ZA2207", "line": "nobody"}, "line"),
        ("order-list", {"items": [{"code": "ZA2207", "quantity": 0}]}, "quantity"),
        ("order-list", {"items": [], "format": "pdf"}, "format"),
    ],
)
def test_bad_input_is_refused_by_its_field(client, route, body, field):
    response = client.post(f"/api/{route}", json=body)
    assert (response.status_code, response.json()["field"]) == (422, field)


def test_an_undecided_line_is_exported_as_it_was_written(client):
    items = [{"undecided": True, "as_written": "ZA22O7"}, {"code": "NP-23", "as_written": "np23"}]
    rows = client.post("/api/order-list", json={"items": items, "format": "csv"}).text.splitlines()
    assert rows[1].startswith("1,,,,,undecided,,ZA22O7,")
    assert rows[2].startswith("2,1,NP-23,")
    assert rows[2].endswith(",valid,,np23,")


def test_a_later_part_of_a_list_has_no_headings_and_keeps_its_questions(client):
    items = [{"undecided": True, "code": "NP-23", "questions": ["Is it 4, or 6?"]}]
    body = {"items": items, "format": "csv", "first_item": 201}
    [row] = client.post("/api/order-list", json=body).text.splitlines()
    assert row.startswith("201,,NP-23,")
    assert row.endswith(',undecided,,,"Is it 4, or 6?"')


def test_an_uploaded_order_gives_its_items():
    with TestClient(create_app()) as client:
        file = ("order.txt", b"Hello,\nplease quote 4 x ZA2207, and 2 x NP-23")
        answer = client.post("/api/order-file", files={"file": file}).json()
        refused = client.post("/api/order-file", files={"file": ("a.pdf", b"%PDF-1.4")})
    assert [(each["quantity"], each["article"]) for each in answer["items"]] == [
        (4, "ZA-2207"),
        (2, "NP-23"),
    ]
    assert [each["rule"] for each in answer["findings"]] == ["order.other-lines"]
    assert (refused.status_code, refused.json()["field"]) == (422, "file")
