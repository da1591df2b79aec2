"""What follows from the declarations is the same on every surface."""

import io
import json

import pytest

import configurator
from configurator import ApplicationKeywords, DutyKeywords, InputError
from configurator.inputs.application import Application
from configurator.inputs.declaration import inputs_of
from configurator.inputs.duty import Duty
from configurator.inputs.interchange import MeasurementKeywords, Measurements
from configurator.inputs.styles import style_for
from configurator.messages import InputName, OperationName, render
from configurator.operations.api import respond

from support import bearing, rules_of

UNIT = {"bore": "2-7/16", "line": "pt-select"}


def asked(route, **parameters):
    return json.loads(respond("GET", f"/api/{route}", parameters.items()).content)


@pytest.mark.parametrize(
    ("record", "keywords"),
    [(Duty, DutyKeywords), (Application, ApplicationKeywords), (Measurements, MeasurementKeywords)],
)
def test_each_input_is_a_typed_keyword_and_has_a_label(record, keywords):
    inputs = inputs_of(record)
    assert {name.replace("center", "centre") for name in keywords.__annotations__} == set(inputs)
    assert all(each.label and "--" not in each.help for each in inputs.values())


@pytest.mark.parametrize(
    ("word", "is_on"),
    [
        *[(word, True) for word in ("1", "yes", "True", "on")],
        *[(word, False) for word in ("0", "no", "FALSE", "off")],
    ],
)
def test_a_switch_has_one_reading(word, is_on):
    duty = {"code": "P2B-207-C", "radial": "500lbf", "rpm": "100"}
    expected = configurator.life("P2B-207-C", radial="500lbf", rpm=100, vertical=is_on)
    assert asked("life", **duty, vertical=word) == configurator.to_json(expected)
    assert "candidates" in asked("select", **UNIT, vertical=word)
    inserts = configurator.interchange("ZA-2207", same_housing=word, to="rex", limit=1)
    assert (inserts.matches[0].grade == "same-housing") == is_on


@pytest.mark.parametrize("key", ["vertical", "split", "expansion", "unconfirmed"])
def test_a_word_that_is_no_switch_is_refused(key):
    with pytest.raises(InputError) as refusal:
        configurator.select(**UNIT, **{key: "perhaps"})
    assert refusal.value.field == asked("select", **UNIT, **{key: "perhaps"})["field"] == key


DOUBTFUL = {"radial": "400lbf", "rpm": "1.750"}


@pytest.mark.parametrize(
    ("route", "parameters"),
    [
        ("show", {"code": "NP-16", "rpm": "1.750"}),
        ("show", {"code": "UCP205-16", "rpm": "1.750"}),
        ("life", {"code": "NP-16", **DOUBTFUL}),
        ("select", UNIT | DOUBTFUL),
        ("check-duty", {"code": "NP-16", **DOUBTFUL}),
        ("life-curve", {"code": "NP-16", **DOUBTFUL}),
        ("interchange", {"code": "ZA-2207", "to": "usrb", **DOUBTFUL}),
        ("compare", {"old": "ZA-2207", "new": "ZA-5207", **DOUBTFUL}),
        ("shaft", {"span": "20in", "rpm": "1.750", "loads": "weight, weight=90lbf, at=5in"}),
    ],
)
def test_an_ambiguous_figure_is_warned_of_once_with_both_readings(route, parameters):
    findings = asked(route, **parameters)["findings"]
    [warning] = [each for each in findings if each["rule"] == "figure.ambiguous"]
    assert (warning["severity"], warning["fields"]) == ("warning", ["rpm"])
    assert "1.75 rpm" in warning["message"]
    assert "1750 rpm" in warning["message"]


def test_so_is_one_in_a_file_in_a_load_or_among_the_flags_of_a_list(tmp_path):
    (file := tmp_path / "fan.yaml").write_text(
        "span: 1m\nrpm: 100\nloads:\n- {type: force, force: 12.000 N, at: 0.5m}\n"
    )
    assert "figure.ambiguous" in rules_of(configurator.select_for(file, **UNIT))
    [row] = configurator.interchange_file(io.BytesIO(b"ZA-2207"), to="usrb", **DOUBTFUL)
    assert "figure.ambiguous" in rules_of(row)
    assert "in --rpm is read" in bearing("life", "NP-16", "--radial=400lbf", "--rpm=1.750").out


def test_a_number_and_a_plain_decimal_are_not_in_doubt():
    answer = configurator.select(bore="1.750", line="rex", radial="9.808 kN", rpm=1.125)
    assert "figure.ambiguous" not in rules_of(answer)


def test_a_fraction_in_a_range_is_in_inches():
    answer = configurator.select(bore="1-7/16 to 50mm", line="pt-select", limit=0)
    assert min(each.bore_in for each in answer.candidates) == 1 + 7 / 16


@pytest.mark.parametrize(
    ("name", "program", "terminal", "page"),
    [
        (InputName("loads"), "`loads`", "--load", "“Loads”"),
        (InputName("limit", "0"), "`limit=0`", "--limit 0", "“Show all”"),
        (InputName("bore", "2 in"), "`bore=2 in`", '--bore "2 in"', "“Bore: 2 in”"),
        (InputName("cost_column"), "`cost_column`", "--cost-column", "“Unit cost column”"),
        (OperationName("select"), "`select`", "`bearing select`", "“Select”"),
        (OperationName("lint"), "`lint`", "`bearing catalog lint`", "`bearing catalog lint`"),
    ],
)
def test_each_surface_has_its_own_name_for_an_input(name, program, terminal, page):
    styles = [style_for(surface) for surface in ("program", "terminal", "page")]
    assert [render(name, style) for style in styles] == [program, terminal, page]


def test_an_error_names_other_inputs_as_its_surface_does():
    assert "above --max-bore" in bearing("select", "--min-bore", "3", "--max-bore", "2").err
    problem = asked("select", min_bore="3", max_bore="2", surface="page")
    assert problem == {"message": "min_bore: it is above “Largest bore”.", "field": "min_bore"}


def test_a_file_that_is_written_has_the_units_of_the_screen(tmp_path):
    (duties := tmp_path / "duties.csv").write_text("bore,radial,rpm,hours\n2-7/16,900kN,100,9000\n")
    arguments = ["select", "--file", duties, "--line", "pt-select", "--units", "metric"]
    run = bearing(*arguments, "--output", tmp_path / "answers.csv")
    for text in (run.out, (tmp_path / "answers.csv").read_text("utf-8")):
        assert ("a load of 900 kN" in " ".join(text.split()), "lbf" in text) == (True, False)
