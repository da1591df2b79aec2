"""`bearing mcp`, through the SDK's own client on standard input and output."""

import json
import re
import sys

import anyio
import jsonschema
import pytest
from mcp import Client, StdioServerParameters

from configurator.cli.commands import mcp as command

from support import ROOT, bearing

MANUAL = (ROOT / "docs" / "assistants.md").read_text("utf-8")
EXAMPLES = {
    name: json.loads(arguments)
    for name, arguments in re.findall(r"^\| `(\w+)` \|.*`(\{.*\})` \|$", MANUAL, re.M)
}
DUTY = {"code": "ZA2207", "radial": "1300lbf", "rpm": 1000}
PULLEY = {"type": "force", "force": "900lbf", "at": "12in"}
ANSWERS = [
    ("search", EXAMPLES["search"], "ZA-2200"),
    ("check", EXAMPLES["check"], "NP-39: valid"),
    ("check", {"code": "KP5407YF"}, "Nearest valid codes: ZP-5407Y-F"),
    ("check", {"code": "QP-207", "line": None}, "QP-207: valid"),
    ("show", EXAMPLES["show"], "Centre height 2-3/4 in"),
    ("show", {"code": "ZA2207", "units": "metric"}, "Centre height 69.85 mm"),
    ("life", EXAMPLES["life"], "273,000 h, passes"),
    ("life", DUTY | {"temperature": "230F"}, "Warning: Above 200 °F"),
    ("life", DUTY | {"temperature": "230F"}, "Not checked: temperature."),
    ("select", EXAMPLES["select"], "Give `span` and `loads`."),
    ("select", {"span": "40in", "loads": [PULLEY], "rpm": 300, "line": "rex"}, "Order for B"),
    ("interchange", EXAMPLES["interchange"], "Measure the holes, and give `bolt_spacing`."),
]
REFUSALS = [
    ("life", DUTY | {"temprature": "300F"}, "'temprature' is no parameter"),
    ("life", DUTY | {"radial": 1300}, "needs a unit"),
    ("life", {"rpm": 1000}, "code: it is missing"),
    ("show", {"code": ["ZA2207"]}, "code"),
    ("check", {"code": 2207}, "code"),
    ("check", {"code": []}, "code"),
    ("check", {"code": "ZA2207", "details": "perhaps"}, "details"),
    ("interchange", {"code": "ZA2207", "stock": "storeroom.csv"}, "'stock' is no parameter"),
    ("select", {"application": "fan.yaml"}, "'application' is no parameter"),
    ("stock", {}, "interchange"),
]
IN_FULL = ("life", DUTY | {"details": True})


@pytest.fixture(scope="module")
def session():
    """The tools by name, and a function that gives the result of each call above."""
    calls = [each[:2] for each in (*REFUSALS, *ANSWERS, IN_FULL)]
    arguments = ["-m", "configurator", "mcp", "--catalog", "examples/acme"]
    server = StdioServerParameters(command=sys.executable, args=arguments, cwd=ROOT)

    async def talk():
        async with Client(server) as client:
            tools = (await client.list_tools()).tools
            return tools, [await client.call_tool(*call) for call in calls]

    tools, results = anyio.run(talk)
    return {tool.name: tool for tool in tools}, lambda *call: results[calls.index(call)]


def test_the_six_tools_are_typed_and_take_no_file(session):
    tools, _ = session
    assert tools.keys() == EXAMPLES.keys()
    assert tools.keys() == {"check", "search", "show", "life", "select", "interchange"}
    for tool in tools.values():
        jsonschema.Draft202012Validator.check_schema(tool.input_schema)
        assert tool.input_schema["additionalProperties"] is False
        assert not {"stock", "file", "application", "catalog"} & set(
            tool.input_schema["properties"]
        )
    assert tools["life"].input_schema["properties"]["fit"]["enum"] == ["slip", "press"]


@pytest.mark.parametrize(("name", "arguments", "expected"), ANSWERS)
def test_an_answer_is_short_and_names_no_flag(session, name, arguments, expected):
    tools, result_of = session
    given = {key: value for key, value in arguments.items() if value is not None}
    jsonschema.validate(given, tools[name].input_schema)
    result = result_of(name, arguments)
    text = result.content[0].text
    assert not result.is_error
    assert expected in " ".join(text.split())
    assert len(text.splitlines()) <= 24
    assert not re.search(r"--[a-z]|`bearing ", text)


@pytest.mark.parametrize(("name", "arguments", "cause"), REFUSALS)
def test_an_error_keeps_its_message(session, name, arguments, cause):
    result = session[1](name, arguments)
    assert result.is_error
    assert cause in result.content[0].text


def test_the_details_have_the_sources(session):
    assert "Rex catalog, D-56" in session[1](*IN_FULL).content[0].text


def test_without_the_extra_the_message_says_how_to_get_it(monkeypatch):
    monkeypatch.setattr(command, "find_spec", lambda name: None)
    run = bearing("mcp")
    assert (run.status, run.out) == (2, "")
    assert "pip install '.[mcp]'" in run.err
