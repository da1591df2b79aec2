"""The routes that open and save an application file, and that check a code against a duty."""

import json

import pytest
import yaml
from fastapi.testclient import TestClient

from configurator.inputs.application_files import read_application
from configurator.web.app import create_app

from support import ROOT

FILES = "/api/application-file"
EXAMPLES = sorted((ROOT / "examples" / "applications").glob("*.yaml"))


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app())


def as_parameters(keys):
    return [
        (name, json.dumps(each) if isinstance(each, dict) else each)
        for name, value in keys.items()
        for each in (value if isinstance(value, list) else [value])
        if name != "format"
    ]


@pytest.mark.parametrize("file_type", ["yaml", "json"])
@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_a_file_that_is_opened_and_saved_says_the_same(client, tmp_path, path, file_type):
    keys = client.post(FILES, content=path.read_bytes()).json()
    saved = tmp_path / f"saved.{file_type}"
    saved.write_bytes(
        client.get(FILES, params=as_parameters(keys | {"file_type": file_type})).content
    )
    assert read_application(saved, {}) == read_application(path, {})


def test_values_keep_their_units_and_spelling(client):
    text = "Max-Center-Height: 115 mm\nradial: 1,200 lbf\nrpm: 0900\nbore: 2½\n"
    keys = client.post(FILES, content=text.encode("utf-16")).json()
    assert client.get(FILES, params=keys).text == (
        "format: 1\nbore: 2½\nmax_centre_height: 115 mm\nradial: 1,200 lbf\nrpm: 0900\n"
    )


@pytest.mark.parametrize("name", ["Fan: #2", "- [a], b=1", "!!python/none", "Säge\n2", "&a *b"])
def test_any_name_stays_text(client, name):
    load = {"type": "weight", "name": name, "weight": "5kg", "at": "0"}
    keys = {"name": name, "rpm": "5", "span": "1m", "loads": [load]}
    text = client.get(FILES, params=as_parameters(keys)).text
    assert client.post(FILES, content=text).json() == {"format": "1"} | keys
    assert yaml.safe_load(text)["loads"][0]["name"] == name


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "an application is keys with values"),
        (b"bore: 2\n\trpm: 5", "line 2: it is indented with a tab"),
        (b"radail: 5 kN", "Is radial meant?"),
        (b"format: 2", "format"),
        (b"name: S\xe4ge", "is not UTF-8 text"),
    ],
)
def test_a_bad_file_is_refused_by_its_name_and_cause(client, content, cause):
    response = client.post(FILES, params={"file_name": "fan.yaml"}, content=content)
    assert response.status_code == 422
    assert response.json()["message"].startswith("fan.yaml: ")
    assert cause in response.json()["message"]


@pytest.mark.parametrize(
    ("keys", "field"),
    [({}, "bore"), ({"radial": "heavy"}, "radial"), ({"file_type": "xml"}, "file_type")],
)
def test_no_file_is_written_that_could_not_be_opened(client, keys, field):
    response = client.get(FILES, params=keys)
    assert (response.status_code, response.json()["field"]) == (422, field)


def test_a_code_is_checked_against_a_cycle(client):
    """Rex's life goes with the load to the power 10/3, and the phases add by Miner's rule."""

    def life(**keys):
        duty = {"code": "ZA2207", "radial": "3000lbf", "rpm": 500} | keys
        return client.get("/api/check-duty", params=duty).json()["calculation"]["life_hours"]

    expected = life() / (0.5 + 0.5 * 0.5 ** (10 / 3))
    assert life(cycle=["share=50", "share=50, load=50"]) == pytest.approx(expected)
