"""The HTTP API."""

import html
import io
import json

import anyio
import openpyxl
import pytest
from fastapi.testclient import TestClient
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.web.app import create_app

from support import ROOT, bearing

ORDER = ROOT / "examples" / "order.csv"
DUTY = "radial=1300lbf&rpm=1000&hours=20000"
DUTY_FLAGS = "--radial 1300lbf --rpm 1000 --hours 20000"


@pytest.fixture(scope="module")
def client():
    with TestClient(create_app()) as started:
        yield started


def upload(client, content, **fields):
    return client.post("/api/check-file", files={"file": ("order.csv", content)}, data=fields)


@pytest.mark.parametrize(
    ("route", "command"),
    [
        ("check?code=ZA2207&code=KP5407YF", "check ZA2207 KP5407YF"),
        ("show?code=NP-39&rpm=900", "show NP-39 --rpm 900"),
        (f"life?code=ZA2207&{DUTY}", f"life ZA2207 {DUTY_FLAGS}"),
        (f"select?bore=60mm&limit=3&{DUTY}", f"select --bore 60mm --limit 3 {DUTY_FLAGS}"),
        ("select?bore=2&line=usrb&expansion=true", "select --bore 2 --line usrb --expansion"),
        ("options?line=rex&seal=K&four_bolt=-", "options --line rex seal=K four_bolt=-"),
        ("interchange?code=ZA-2315&limit=4", "interchange ZA-2315 --limit 4"),
        ("interchange?code=ZA-2207&metric=true", "interchange ZA-2207 --metric"),
        ("compare?old=ZA-2315&new=P2B-315-C", "interchange ZA-2315 --against P2B-315-C"),
    ],
)
def test_a_route_gives_the_json_of_its_command(client, route, command):
    assert client.get(f"/api/{route}").json() == bearing(*command.split(), "--json").json


def test_an_application_can_be_posted(client):
    load = {"type": "weight", "weight": "1000lbf", "at": "7in"}
    answer = client.post(
        "/api/select", json={"bore": "2", "span": "10in", "rpm": 100, "loads": [load]}
    )
    assert answer.json()["bearing_loads_lbf"] == pytest.approx([300, 700])


def test_the_life_curve_falls_by_the_makers_exponent(client):
    curve = client.get(f"/api/life-curve?code=ZA-2207&{DUTY}").json()
    hours = {round(point["load_lbf"]): point["life_hours"] for point in curve["points"]}
    assert hours[1300] == pytest.approx((0.85 * 28_100 / 1300) ** (10 / 3) * 1e6 / 60_000, rel=1e-3)
    assert hours[650] / hours[1300] == pytest.approx(2 ** (10 / 3))
    assert [point["ok"] for point in curve["points"]] == [h >= 20_000 for h in hours.values()]


@pytest.mark.parametrize(
    ("route", "field"),
    [
        ("check", "code"),
        ("check?code=ZA2207&line=skf", "line"),
        ("show?code=ZA2207&rpm=nan", "rpm"),
        ("show?code=ZA2207&code=NP-39", "code"),
        ("life?code=ZA2207&radial=1200&rpm=900", "radial"),
        ("life?code=ZA2207&radial=1200lbf&rmp=900", "rmp"),
        ("select?bore=60", "bore"),
        ("select?bore=2&limit=-1", "limit"),
        ("options?line=rex&seal=Q", "seal"),
        ("interchange?code=ZA2207&metric=perhaps", "metric"),
        ("compare?old=ZA2207", "new"),
    ],
)
def test_bad_input_names_its_field(client, route, field):
    response = client.get(f"/api/{route}")
    assert (response.status_code, response.json()["field"]) == (422, field)
    assert field in response.json()["message"]


VALUES = st.text(max_size=8) | st.sampled_from(
    [
        "",
        "0",
        "-1",
        "1e999",
        "1e11",
        "1e-8lbf",
        "1e11lbf",
        "2",
        "60mm",
        "ZA2207",
        "NP-39",
        "rex",
        "yes",
        "90",
        "900F",
        "flange",
        "2in",
        "1300lbf",
        "weight, weight=9lb, at=1in",
        "share=100",
        "heavy",
        "wet",
    ]
)


@pytest.mark.parametrize(
    "route", ["show", "life", "select", "interchange", "compare", "life-curve"]
)
@settings(max_examples=40)
@given(data=st.data())
def test_no_query_is_a_server_error(client, route, data):
    declared = client.app.openapi()["paths"][f"/api/{route}"]["get"]["parameters"]
    names = [each["name"] for each in declared]
    sound = {"code": "ZA2207", "old": "ZA2207", "new": "NP-39", "radial": "900lbf", "rpm": "500"}
    sound = {k: v for k, v in sound.items() if k in names} | (
        {"bore": "2"} if route == "select" else {}
    )
    changed = data.draw(st.dictionaries(st.sampled_from(names), VALUES, max_size=2))
    assert client.get(f"/api/{route}", params=sound | changed).status_code in (200, 422)


@pytest.mark.parametrize(
    "body",
    [
        *(b"{", b"[]", b"null", b"\xff\xfe", b"[" * 50_000, b'{"bore": "\\ud800"}'),
        *(b'{"bore": {"a": 1}}', b'{"rpm": NaN}', b'{"bore": 2, "why_not": 7}', b'{"loads": 3}'),
        *(b'{"\\ud800": 1}', b'{"bore": 2, "limit": []}', b'{"bore": 1' + b"0" * 5000 + b"}"),
    ],
    ids=lambda body: ascii(body[:24]),
)
def test_a_bad_body_is_refused(client, body):
    response = client.post(
        "/api/select", content=body, headers={"content-type": "application/json"}
    )
    assert (response.status_code in (400, 422), bool(response.json()["message"])) == (True, True)


def test_bodies_and_uploads_have_limits(client):
    large = json.dumps({"name": "x" * 100_000}).encode()
    for content in (large, iter([large])):  # with its length declared, and without
        response = client.post("/api/select", content=content)
        assert (response.status_code, response.json()["field"]) == (413, "body")
    for content, limit in ((b"x" * 10_100_000, "10,000,000"), (b"1\n" * 200_001, "200,000")):
        response = upload(client, content)
        assert (response.status_code, limit in response.json()["message"]) == (413, True)


def test_an_upload_comes_back_as_json_or_as_a_workbook(client):
    assert (
        upload(client, ORDER.read_bytes()).json()
        == bearing("check", "--file", ORDER, "--json").json
    )
    response = upload(client, ORDER.read_bytes(), format="xlsx")
    assert "order-checked.xlsx" in response.headers["content-disposition"]
    assert openpyxl.load_workbook(io.BytesIO(response.content)).active["I2"].value == "ZA-2207"


def test_a_bad_upload_names_its_field(client):
    assert (
        upload(client, b"%PDF").json()["field"]
        == client.post("/api/check-file").json()["field"]
        == "file"
    )
    assert upload(client, b"A,B\nZA2207,NP-39", column="Z").json()["field"] == "column"
    assert upload(client, b"ZA2207", format="pdf").json()["field"] == "format"


@pytest.mark.parametrize("encoding", ["idna", "punycode", "hex"])
def test_an_encoding_that_is_not_for_text_files_is_the_callers_error(client, encoding):
    response = upload(client, b"ZA2207", encoding=encoding)
    assert (response.is_client_error, response.json()["field"]) == (True, "encoding")


def test_the_openapi_description_has_the_routes_and_their_answers(client):
    described = client.get("/openapi.json").json()
    commands = ("check", "show", "life", "select", "options", "interchange")
    assert {f"/api/{name}" for name in commands} <= described["paths"].keys()
    assert "life_hours" in described["components"]["schemas"]["Life"]["properties"]


def test_the_page_may_load_nothing_from_outside(client):
    assert "default-src 'self'" in client.get("/").headers["content-security-policy"]


@pytest.mark.parametrize(
    ("path", "root"), [("/selekt", "./"), ("/file/2/<b>", "../../"), ("/static/none.js", "../")]
)
def test_a_wrong_address_gives_a_page_that_leads_back(client, path, root):
    response = client.get(path)
    assert (response.status_code, response.headers["content-type"][:9]) == (404, "text/html")
    assert f'<a href="{root}select">' in response.text
    assert html.escape(path) in response.text


@pytest.mark.parametrize("path", ["/api", "/api/", "/api/chek"])
def test_a_wrong_address_under_api_gives_json(client, path):
    response = client.get(path)
    assert (response.status_code, response.json()) == (404, {"message": "Not Found", "field": None})


def test_many_codes_are_not_checked_to_the_end_for_a_sender_who_has_left(monkeypatch):
    checked = []
    monkeypatch.setattr("configurator.check", lambda code, line: checked.append(code))
    query = "&".join(["code=ZA2207"] * 400).encode()
    scope = {"type": "http", "method": "GET", "path": "/api/check", "query_string": query}

    async def has_left():
        return {"type": "http.disconnect"}

    async def to_nobody(message):
        pass

    anyio.run(create_app(), scope | {"headers": []}, has_left, to_nobody)
    assert 0 < len(checked) < 40
