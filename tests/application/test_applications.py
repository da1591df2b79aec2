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


WEIGHT = {"type": "weight", "weight": "10 lbf", "at": "10 in"}
SHAFT = {"bore": 2, "line": "pt-select", "span": "20 in", "rpm": 100}


def test_fifty_loads_are_all_counted():
    assert select_for(SHAFT, loads=[WEIGHT] * 50).bearing_loads_lbf == pytest.approx((250, 250))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"loads": [WEIGHT] * 51}, "loads: an application takes at most 50 loads."),
        ({"cycle": [{"share": 100 / 51}] * 51}, "cycle: an application takes at most 50 phases."),
        ({"loads": 5}, "loads: it must be a list."),
        ({"loads": [5]}, "loads.1: it must be keys with values."),
        ({"loads": [{"type": "weight"}]}, "loads.1.at: it is missing."),
        ({"name": ["fan"]}, "name: it must be text."),
        ({"name": b"\xff"}, "name: it has a character that is not valid text."),
    ],
)
def test_a_refusal_is_in_our_own_words(keys, message):
    with pytest.raises(InputError) as refusal:
        select_for(SHAFT | keys)
    assert str(refusal.value) == message


def test_an_unforeseen_fault_is_in_our_own_words_too():
    failing = ({"weight": 1 / count} for count in [0])
    with pytest.raises(InputError, match=r"^loads\S*: its value cannot be read\.$"):
        select_for(SHAFT, loads=failing)


def test_a_repeated_json_key_is_named_among_many(tmp_path):
    pairs = [f'"key{number}": 1' for number in (*range(50_000), 40_000)]
    with pytest.raises(InputError, match="the key 'key40000' is given twice"):
        select_for(saved(tmp_path, "{" + ",".join(pairs) + "}"))
