"""The released Python names, arguments and result attributes."""

import inspect
import io
from collections.abc import Mapping
from typing import get_args, get_type_hints

import pytest

import configurator
from configurator import CatalogError, Finding, InputError, errors, to_json

from release.interface import (
    DUTY,
    EXAMPLES,
    INTERFACE,
    LOAD,
    MEASUREMENTS,
    REQUIREMENTS,
    RESULTS,
    SEARCHES,
    SECOND,
    SHAFT,
    assert_shape,
    promised,
)

ORDER, WORKBOOK = EXAMPLES / "order.csv", EXAMPLES / "order.xlsx"
DUTIES = EXAMPLES / "requirements.csv"
READING = {"column": "Part number", "line": "rex", "encoding": "utf-8", "sheet": None}
SIDES = {"old_line": "rex", "new_line": "pt-select", "bolt_spacing": "7-1/8in"}
IMPOSSIBLE = {"line": "pt-select", "bore": "2-7/16", "radial": "500lbf", "rpm": 9000}
DRAWING = {"format": "svg", "units": "metric", "against": "ZA2207", "against_line": "rex"}
STOREROOM = SECOND / "examples" / "storeroom.csv"
STOCK_COLUMNS = {"quantity_column": "On Hand", "cost_column": "Unit Cost", "value_column": None}

# A function, its arguments, its keywords, and the shape of its result.
CALLS = [
    ("check", ["ZA2207", "rex"], {}, "Verdict"),
    ("check", [], {"text": "KP 5407YF", "line": "rex"}, "Verdict"),
    ("check", ["2-15"], {}, "Verdict"),
    ("check", ["FC-207"], {}, "Verdict"),
    ("check", ["FB-208"], {}, "Verdict"),
    ("find", [], {"text": "BRG Rexnord ZA2207", "line": "rex"}, "list of Found"),
    ("show", ["ZA2207", "rex", 900], {}, "Datasheet"),
    ("show", [], {"text": "2207U", "line": "rex", "rpm": "900"}, "Datasheet"),
    ("life", ["ZA2207", "rex"], DUTY, "Life"),
    ("life", [], {"text": "ZA2207", "line": "rex"} | dict.fromkeys(DUTY) | LOAD, "Life"),
    *[("select", [], keys, "Selection") for keys in REQUIREMENTS],
    *[("select_for", [{"name": "Fan"}], keys, "Selection") for keys in REQUIREMENTS],
    ("select", [], IMPOSSIBLE | {"name": "Fan", "project": "Kiln", "format": 1}, "Selection"),
    ("select", [], {"line": ["rpb"], "bore": 2, "max_center_height": "9in"}, "Selection"),
    ("select_for", [], {"application": IMPOSSIBLE, "rpm": 100}, "Selection"),
    ("life_curve", ["ZA2207", LOAD, "rex"], {}, "LifeCurve"),
    ("life_curve", [], {"text": "ZA2207", "application": LOAD, "line": "rex"}, "LifeCurve"),
    ("options", ["pt-select"], {"housing": "P4B", "form": "unit"}, "Options"),
    ("options", ["pt-select", {"housing": "P4B"}], {"bore": "107"}, "Options"),
    ("interchange", ["ZA2207", "rex"], {"to": "pt-select"}, "Interchange"),
    *[("interchange", [], {"text": "ZA2207"} | keys, "Interchange") for keys in SEARCHES],
    ("interchange", [], MEASUREMENTS, "Interchange"),
    ("compare", ["ZA-2315", "P2B-315-C"], {}, "Comparison"),
    ("compare", [], {"old": "ZA2207", "new": "P2B-207-C"} | SIDES | DUTY, "Comparison"),
    ("check_file", [], {"path": ORDER, "output": None} | READING, "list of CheckedRow"),
    ("check_file", [str(WORKBOOK)], {"sheet": "Order"}, "list of CheckedRow"),
    ("interchange_file", [ORDER], READING | {"to": "pt-select"} | DUTY, "list of InterchangedRow"),
    ("interchange_file", [], {"path": ORDER, "metric": True}, "list of InterchangedRow"),
    (
        "select_file",
        [],
        {"path": DUTIES, "sheet": None, "encoding": "utf-8", "limit": 1, "line": "pt-select"},
        "list of SelectedRow",
    ),
    ("check", ["Dodge P2B-S2-207R"], {}, "Verdict"),
    ("check_duty", ["P2B-207-C", SHAFT], {"hours": 5000}, "DutyCheck"),
    ("check_duty", [], {"text": "ZA2207", "application": DUTY}, "DutyCheck"),
    ("shaft_diagram", [], {"application": SHAFT, "rpm": 200}, "ShaftDiagram"),
    ("interchange", [], {"bore": "2-7/16", "housing": "pillow-block"}, "Interchange"),
    ("interchange", [], {"bore": "1", "centre_height": "2in", "bolts": 2}, "Interchange"),
    ("interchange", ["UCP205-16"], {}, "Interchange"),
    ("draw", ["P2B-207-C", "pt-select"], DRAWING, "Drawing"),
    ("measuring_guide", [], {"housing": "flange", "bolts": 4}, "MeasuringGuide"),
    ("read_order", [], {"text": "4 EA ZA2207 $412.50", "line": "rex"}, "list of OrderLine"),
    ("review_stock", [], {"path": STOREROOM, "accept": ()} | STOCK_COLUMNS, "StockReview"),
    ("lint", [], {"line": "pt-select", "strict": False}, "LintReport"),
    ("errata", [], {"line": "rex"}, "list of Correction"),
    ("export", [], {"line": "pt-select"}, "list of Item"),
]
TESTED_ELSEWHERE = {
    # Only the web routes give these.
    *("Summary", "SummaryRow", "Problem", "Vocabulary", "ProductLine"),
    *("FileReport", "OrderItem", "OrderableItem"),
    # These need a catalog with a mistake, or a folder to write in.
    *("Fault", "NewCatalog"),
}


def through_attributes(value, shape):
    """A result as JSON, read as a program reads it: by attribute, index and key."""
    container, _, inner = shape.partition(" of ")
    if value is None:
        return None
    if container == "list":
        assert isinstance(value, tuple)
        return [through_attributes(item, inner) for item in value]
    if container == "map":
        assert isinstance(value, Mapping)
        return {key: through_attributes(item, inner) for key, item in value.items()}
    if shape in RESULTS:
        keys = RESULTS[shape].items()
        return {key: through_attributes(getattr(value, key), kind) for key, kind in keys}
    return value


@pytest.mark.parametrize(("name", "released"), promised("names"))
def test_a_name_keeps_its_positional_arguments_and_needs_no_others(name, released):
    assert name in configurator.__all__
    parameters = inspect.signature(getattr(configurator, name)).parameters.values()
    named = [p for p in parameters if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)]
    positional = [p.name for p in named if p.kind != p.KEYWORD_ONLY]
    assert positional[: len(released["positional"])] == released["positional"]
    assert {p.name for p in named if p.default is p.empty} <= set(released["required"])
    if not any(p.kind == p.VAR_KEYWORD for p in parameters):
        assert set(released.get("keywords", ())) <= {p.name for p in named}


@pytest.mark.parametrize(("name", "keys"), INTERFACE["keywords"].items())
def test_a_typed_dict_keeps_its_keywords(name, keys):
    assert set(keys) <= get_type_hints(getattr(configurator, name)).keys()


@pytest.mark.parametrize(("name", "words"), INTERFACE["words"].items())
def test_a_literal_type_keeps_its_words(name, words):
    assert set(words) <= set(get_args(getattr(configurator, name)))


def test_calls_are_accepted_and_results_keep_their_attributes_and_json_keys():
    seen = set()
    for name, arguments, keywords, shape in CALLS:
        result = getattr(configurator, name)(*arguments, **keywords)
        assert_shape(through_attributes(result, shape), shape, name)
        seen |= assert_shape(to_json(result), shape, name)
    assert RESULTS.keys() - seen <= TESTED_ELSEWHERE, "add a call that gives the missing type"


@pytest.mark.parametrize("keyword", DUTY)
@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("life", ["ZA2207"]),
        ("select", []),
        ("interchange", ["ZA2207"]),
        ("compare", ["ZA2207"] * 2),
    ],
)
def test_each_duty_keyword_is_read_and_named_when_it_is_wrong(name, arguments, keyword):
    with pytest.raises(InputError) as raised:
        getattr(configurator, name)(*arguments, **LOAD | {keyword: "nonsense"})
    assert raised.value.field == keyword


@pytest.mark.parametrize(
    "keyword",
    sorted({key for keys in REQUIREMENTS for key in keys} - {"why_not", *DUTY}),
)
def test_each_requirement_is_read_and_named_when_it_is_wrong(keyword):
    with pytest.raises(InputError) as raised:
        configurator.select(**{keyword: "nonsense"})
    assert raised.value.field.startswith(keyword)


@pytest.mark.parametrize("name", ["life", "interchange"])
def test_an_unknown_keyword_is_an_input_error(name):
    with pytest.raises(InputError) as raised:
        getattr(configurator, name)("ZA2207", **LOAD, thrsut="5lbf")
    assert raised.value.field == "thrsut"


def test_an_unknown_requirement_is_an_input_error():
    with pytest.raises(InputError) as raised:
        configurator.select(radail="5lbf")
    assert raised.value.field == "radail"


@pytest.mark.parametrize(("code", "sections"), promised("figures"))
def test_a_datasheet_keeps_the_keys_of_its_figures(code, sections):
    datasheet = to_json(configurator.show(code))
    for section, names in sections.items():
        assert set(names) <= datasheet[section].keys()


@pytest.mark.parametrize(
    ("name", "source"),
    [("check_file", ORDER), ("interchange_file", ORDER), ("select_file", DUTIES)],
)
def test_a_list_may_be_an_open_file_and_may_be_written_out(name, source, tmp_path):
    output = tmp_path / "answers.jsonl"
    read = getattr(configurator, name)
    rows = read(io.BytesIO(source.read_bytes()), line="pt-select", output=output)
    assert rows[0].row == 2
    assert len(output.read_text("utf-8").splitlines()) == len(rows)
    assert all(isinstance(finding, Finding) for finding in rows.findings)


@pytest.mark.parametrize("kind", ["line", "tables", "rules"])
def test_json_schemas(kind):
    assert "format" in configurator.json_schema(kind=kind)["properties"]


def test_a_finding_can_be_built():
    finding = Finding("a.rule", "note", "A message.", "page 1", ("seal",))
    released = {key: to_json(result=finding)[key] for key in RESULTS["Finding"]}
    assert list(released.values()) == ["a.rule", "note", "A message.", "page 1", ["seal"]]
    assert Finding(rule="a.rule", severity="note", message="A message.").fields == ()


def test_errors_keep_their_home_their_bases_and_their_field():
    assert (errors.InputError, errors.CatalogError) == (InputError, CatalogError)
    error = InputError(message="Too fast.", field="rpm")
    assert isinstance(error, ValueError)
    assert (str(error), error.field, InputError("Too fast.").field) == ("Too fast.", "rpm", None)
    mistake = CatalogError(file="line.yaml", place="line 3", cause="is missing")
    assert isinstance(mistake, InputError)
    assert (str(mistake), mistake.field) == ("line.yaml: line 3: is missing", "catalog")
