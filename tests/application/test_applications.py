"""Application files, and the errors that name their keys."""

import json

import pytest
import yaml

from configurator import InputError, select_for

from support import ROOT, bearing

MIXER = ROOT / "examples" / "applications" / "mixer.yaml"
TEXT = MIXER.read_text("utf-8")


def saved(tmp_path, content):
    (tmp_path / "app").write_bytes(content.encode() if isinstance(content, str) else content)
    return tmp_path / "app"


@pytest.mark.parametrize(
    "content",
    [
        TEXT.encode("utf-8-sig"),
        TEXT.encode("utf-16"),
        TEXT.replace("\n", "\r\n"),
        f"---\n{TEXT}",
        json.dumps(yaml.safe_load(TEXT), indent="\t"),
    ],
    ids=["mark", "utf-16", "crlf", "document", "json"],
)
def test_however_it_is_saved(tmp_path, content):
    assert select_for(saved(tmp_path, content), bore=2).bearing_loads_lbf == pytest.approx(
        (300, 1200), rel=0.01
    )


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("hours:", "huors:", "huors: there is no such key. Is hours meant?"),
        ("power: 10 hp", "power: 10", "loads.1.power: '10' needs a unit"),
        ("span: 24 in", "", "span: loads at positions need"),
        ("format: 1", "format: 2", "format: '2' is not a format"),
        ("rpm: 200", "rpm: 200\nrpm: 300", "twice"),
        ("rpm: 200", "rpm: [200", "line"),
        ("    k: 2", "\tk: 2", "indented with a tab"),
        ("name: Mixing", "name:\xa0Mixing", "no-break space"),
        ("rpm: 200", "rpm: !!python/object/apply:os.getcwd []", "app"),
    ],
)
def test_a_mistake_names_its_key(tmp_path, old, new, message):
    with pytest.raises(InputError) as refusal:
        select_for(saved(tmp_path, TEXT.replace(old, new)))
    assert message in str(refusal.value)


def test_a_code_page_is_not_guessed(tmp_path):
    with pytest.raises(InputError, match=r"line 1: .*save it as UTF-8"):
        select_for(saved(tmp_path, f"# Rührwerk\n{TEXT}".encode("cp1252")))


def test_a_flag_takes_the_place_of_its_key():
    answer = bearing("select", "--application", MIXER, "--bore", "3-15/16", "--json").json
    assert {each["bore_in"] for each in answer["candidates"]} == {3.9375}
