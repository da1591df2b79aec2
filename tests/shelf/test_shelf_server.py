"""A server's stock list, and a user's own over HTTP."""

import base64
import json
import os
import zlib

import pytest
from fastapi.testclient import TestClient
from stock_lists import COSTS, STOREROOM, storeroom_in

from configurator import InputError
from configurator.operations.api import respond
from configurator.web.app import create_app

DUTY = {"bore": "2-7/16", "radial": "900lbf", "rpm": "300"}
ITEMS = [{"code": "NP-23", "quantity": 2}, {"code": "ZA-2207", "quantity": 1}]


def rules(answer):
    return [each["rule"] for each in answer["findings"]]


def everything_from(client):
    """The text of every answer that comes from the server's list."""
    order = {"file": ("order.txt", b"2 x NP-23\n1 x ZA-2207\n")}
    answers = [
        client.get("/api/server-stock"),
        client.get("/api/interchange", params={"code": "NP-23"}),
        client.get("/api/select", params=DUTY),
        client.post("/api/order-file", files=order),
        client.post("/api/quotation", json={"items": ITEMS}),
        client.post("/api/quotation", json={"items": ITEMS, "format": "csv"}),
    ]
    assert [each.status_code for each in answers] == [200] * 6
    assert all("A-2" in each.text or "C-5" in each.text for each in answers[1:])
    return [each.text for each in answers]


def test_costs_are_given_only_if_the_server_allows_it(tmp_path):
    path = storeroom_in(tmp_path)
    path.write_text(STOREROOM + "1012,VPS-223,PILLOW BLOCK,Browning,A-9,1,ask 77.31\n")
    hidden = " ".join(everything_from(TestClient(create_app(path))))
    assert [cost for cost in (*COSTS, "77.31", "102.74", str(tmp_path)) if cost in hidden] == []
    shown = everything_from(TestClient(create_app(path, show_costs=True)))
    assert all("51.37" in text or "250.97" in text for text in shown[1:])


def test_the_catalogs_still_answer_on_request_and_without_a_list(tmp_path):
    stocked, plain = TestClient(create_app(storeroom_in(tmp_path))), TestClient(create_app())
    question = "/api/interchange?code=NP-23&limit=1"
    assert stocked.get(f"{question}&stock=no").json() == plain.get(question).json()
    assert "in_stock" not in stocked.post("/api/select?stock=no", json=DUTY).text
    assert plain.get("/api/server-stock").json() is None
    assert plain.get(f"{question}&stock=yes").status_code == 422
    assert plain.post("/api/quotation", json={"items": ITEMS}).json()["field"] == "stock"


def test_no_request_can_name_a_file(tmp_path):
    client, path = TestClient(create_app()), str(storeroom_in(tmp_path))
    order = {"file": ("order.txt", b"2 x NP-23\n")}
    answers = [
        client.get("/api/interchange", params={"code": "NP-23", "stock": path}),
        client.post("/api/interchange", json={"code": "NP-23", "stock": path}),
        client.get("/api/select", params={**DUTY, "stock": path}),
        client.post("/api/select", json={**DUTY, "Stock": path}),
        client.post("/api/select", json={**DUTY, "stock": [path]}),
        client.post("/api/quotation", json={"items": ITEMS, "stock": path}),
        client.post("/api/order-file", files=order, data={"stock": path}),
        client.post("/api/application-file", content=f"rpm: 5\nstock: {path}\n"),
    ]
    assert [(each.status_code, "A-2" in each.text) for each in answers] == [(422, False)] * 8


def test_the_server_sees_a_change_and_outlasts_a_bad_file(tmp_path):
    path = storeroom_in(tmp_path)
    client = TestClient(create_app(path))

    def after(content):
        path.unlink(missing_ok=True)
        if content is not None:
            path.write_bytes(content)
            os.utime(path, (1, 1))
        answer = client.get("/api/interchange?code=NP-23").json()
        warned = {"stock.out-of-date", "stock.shrunk"} & set(rules(answer))
        return answer["matches"][0]["on_hand"], *warned

    changed = STOREROOM.replace("A-1,0,", "A-1,17,").encode()
    assert after(changed) == (17,)
    for broken in (None, b"", b"PK\x03\x04 half of a workbook"):
        assert after(broken) == (17, "stock.out-of-date")
    assert after(changed[:180]) == (17, "stock.shrunk")
    assert after(STOREROOM.encode()) == (0,)
    with pytest.raises(InputError):
        create_app(tmp_path / "nowhere.csv")


def asked_with(stock, **keys):
    body = json.dumps({"stock": stock, **keys}).encode()
    reply = respond("POST", "/api/interchange", [("code", "NP-23"), ("stock", "no")], body)
    return reply.status, json.loads(reply.content)


@pytest.fixture(scope="module")
def packed():
    summary = json.loads(respond("POST", "/api/pack-stock", (), STOREROOM.encode()).content)
    assert (summary["rows"], summary["unit_rows"], summary["unread_rows"]) == (11, 9, 1)
    return summary["stock"]


def test_a_packed_list_answers_without_a_server_and_has_only_mounted_units(packed):
    status, answer = asked_with(packed)
    assert (status, answer["matches"][1]["in_stock"][0]["unit_cost"]) == (200, 51.37)
    assert b"MOTOR" not in zlib.decompress(base64.b64decode(packed.partition(":")[2]))


def repacked(packed, **changes):
    content = json.loads(zlib.decompress(base64.b64decode(packed.partition(":")[2])))
    content["parts"] = [part | changes for part in content["parts"]]
    return "shelf1:" + base64.b64encode(zlib.compress(json.dumps(content).encode())).decode()


def test_a_damaged_list_is_refused_and_an_outdated_one_does_no_harm(packed):
    faults = {"rows": []}, {"price": [float("inf"), None]}, {"shaft": "thick"}, {"text": 5}
    for stock in (packed[:-40], "shelf1:é", *(repacked(packed, **each) for each in faults)):
        status, answer = asked_with(stock)
        assert (status, answer["field"]) == (422, "stock")
    # A list may have been packed with a catalog that is no longer loaded.
    gone = repacked(packed, text="QQ-1", line="gone")
    assert asked_with(gone)[1]["matches"] == []
    body = json.dumps({"stock": gone, **DUTY}).encode()
    assert json.loads(respond("POST", "/api/select", (), body).content)["candidates"] == []


def test_only_the_list_may_make_a_question_large(packed):
    client = TestClient(create_app())
    padded = packed + "A" * 400_000
    assert client.post("/api/select", json={**DUTY, "stock": padded}).status_code != 413
    assert asked_with(packed, line="x" * 200_000)[0] == 413
    assert client.post("/api/select", json={"stock": packed + "A" * 6_000_000}).status_code == 413
