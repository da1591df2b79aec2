"""The released commands, flags, exit statuses, JSON and output files."""

import csv
import json

import openpyxl
import pytest

from release.interface import (
    DUTY,
    EXAMPLES,
    INTERFACE,
    LOAD,
    MEASUREMENTS,
    REQUIREMENTS,
    SEARCHES,
    SECOND,
    assert_shape,
    promised,
)
from support import bearing

ORDER, DUTIES = EXAMPLES / "order.csv", EXAMPLES / "requirements.csv"
STOREROOM = SECOND / "examples" / "storeroom.csv"
LISTS = [
    ("check", ORDER, "CheckedRow"),
    ("interchange", ORDER, "InterchangedRow"),
    ("select", DUTIES, "SelectedRow"),
]
FLAG_NAMES = {"loads": "load", "cycle": "phase"}


def flags(keywords):
    written = []
    for key, value in keywords.items():
        flag = "--" + FLAG_NAMES.get(key, key).replace("_", "-")
        for item in value if isinstance(value, list) else [value]:
            written += [flag] if item is True else [flag, item]
    return written


def read_rows(path):
    if path.suffix == ".xlsx":
        return [list(row) for row in openpyxl.load_workbook(path).active.values]
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file, delimiter="\t" if path.suffix == ".tsv" else ","))


@pytest.mark.parametrize(("command", "released"), promised("commands"))
def test_a_command_takes_all_its_flags(command, released):
    given = [word for flag in released["with_value"] for word in (flag, "1")]
    # The help is printed only after every flag before it has been recognised.
    run = bearing(*command.split(), *given, *released["switches"], "--help")
    assert (run.status, run.err) == (0, "")
    assert bearing(*command.split(), "--no-such-flag", "--help").status == 2


@pytest.mark.parametrize("flag", ["--version", "--help", "-h"])
def test_flags_without_a_command(flag):
    run = bearing(flag)
    assert run.status == 0
    assert "bearing" in run.out


@pytest.mark.parametrize(
    ("arguments", "shape"),
    [
        (["check", "ZA2207", "KP5407YF", "--line", "rex"], "list of Verdict"),
        (["check", "ZA2207"], "list of Verdict"),
        (["show", "ZA2207", "--rpm", "900", "--all"], "Datasheet"),
        (["life", "ZA2207", *flags(DUTY)], "Life"),
        *[(["select", *flags(keys)], "Selection") for keys in REQUIREMENTS],
        (
            ["select", "--application", EXAMPLES / "applications/mixer.yaml", "--bore", 3],
            "Selection",
        ),
        (["options", "--line", "pt-select", "--form", "unit", "--why", "housing=P4B"], "Options"),
        *[(["interchange", "ZA2207", *flags(keys)], "Interchange") for keys in SEARCHES],
        (["interchange", *flags(MEASUREMENTS)], "Interchange"),
        (["interchange", "ZA2207", "--against", "P2B-207-C"], "Comparison"),
        *[
            ([command, "--file", path, "--line", "pt-select"], f"list of {row}")
            for command, path, row in LISTS
        ],
        (["stock", STOREROOM], "StockReview"),
        (["catalog", "lint", "--line", "pt-select"], "LintReport"),
        (["catalog", "errata", "--line", "rex"], "list of Correction"),
        (["catalog", "export", "--line", "pt-select"], "list of Item"),
    ],
)
def test_json_keeps_its_keys_whatever_the_units(arguments, shape):
    run = bearing(*arguments, "--json")
    assert run.status in (0, 1), run.err
    assert shape.removeprefix("list of ") in assert_shape(run.json, shape)
    assert bearing(*arguments, "--json", "--units", "metric").json == run.json


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        (["check", "ZA2207"], 0),
        (["check", "ZA2207", "KP5407YF"], 1),
        (["check", "no code at all"], 1),
        (["check", "ZA2207", "--line", "no-such-line"], 2),
        (["check", "--file", ORDER], 1),
        (["check", "--file", EXAMPLES / "no-such-file.csv"], 2),
        (["show", "ZA2207"], 0),
        (["show", "KP5407YF"], 1),
        (["life", "ZA2207", *flags(LOAD)], 0),
        (["life", "ZA2207", *flags(LOAD | {"rpm": 90_000})], 1),
        (["life", "ZA2207", *flags(LOAD | {"radial": 1000})], 2),
        (["select", "--line", "pt-select", "--bore", "2-7/16"], 0),
        (["select", "--line", "pt-select", "--bore", "1/8"], 1),
        (["select", "--bore", "60"], 2),
        (["options", "--line", "pt-select", "housing=P4B"], 0),
        (["options", "--line", "pt-select", "housing=P4B", "bore=107"], 1),
        (["options", "--line", "pt-select", "colour=red"], 2),
        (["interchange", "ZA2207"], 0),
        (["interchange", "no code at all"], 1),
        (["interchange"], 2),
        (["stock", STOREROOM], 1),
        (["stock", EXAMPLES / "no-such-file.csv"], 2),
        (["catalog", "lint", "--line", "pt-select"], 0),
        (["catalog", "schema", "line"], 0),
        (["catalog", "schema", "no-such-kind"], 2),
        (["no-such-command"], 2),
    ],
)
def test_exit_status(arguments, status):
    assert bearing(*arguments).status == status


@pytest.mark.parametrize("suffix", [".csv", ".tsv", ".xlsx"])
@pytest.mark.parametrize(("command", "source"), [each[:2] for each in LISTS])
def test_added_columns_keep_their_headings_and_places(command, source, suffix, tmp_path):
    output = tmp_path / f"answers{suffix}"
    bearing(command, "--file", source, "--line", "pt-select", "--output", output)
    given, written = read_rows(source), read_rows(output)
    released = given[0] + INTERFACE["columns"][command]
    assert written[0][: len(released)] == released
    assert len(written) == len(given)


@pytest.mark.parametrize(("command", "source", "shape"), LISTS)
def test_json_lines_hold_each_answer_with_its_cells(command, source, shape, tmp_path):
    output = tmp_path / "answers.jsonl"
    bearing(command, "--file", source, "--line", "pt-select", "--output", output)
    rows = [json.loads(line) for line in output.read_text("utf-8").splitlines()]
    assert_shape(rows, f"list of {shape}")
    assert [row["cells"] for row in rows] == read_rows(source)[1:]


def test_a_stock_review_keeps_its_sheets_and_their_columns(tmp_path):
    bearing("stock", STOREROOM, "--output", tmp_path / "review.xlsx")
    workbook = openpyxl.load_workbook(tmp_path / "review.xlsx")
    for name, released in INTERFACE["stock_sheets"].items():
        assert list(next(workbook[name].values))[: len(released)] == released, name


@pytest.mark.parametrize(("suffix", "mark"), [(".svg", "<svg"), (".dxf", "ENTITIES")])
def test_a_drawing_has_the_format_of_its_file(suffix, mark, tmp_path):
    output = tmp_path / f"unit{suffix}"
    run = bearing("draw", "P2B-207-C", "--against", "ZA2207", "--output", output, "--json")
    assert (run.status, "Drawing" in assert_shape(run.json, "Drawing")) == (0, True)
    assert mark in output.read_text("utf-8")


def test_a_new_catalog_is_written(tmp_path):
    run = bearing("catalog", "new", "brook", tmp_path / "brook", "--json")
    assert (run.status, assert_shape(run.json, "NewCatalog")) == (0, {"NewCatalog"})


def test_the_export_keeps_its_columns(tmp_path):
    output = tmp_path / "codes.csv"
    bearing("catalog", "export", "--line", "pt-select", "--output", output)
    assert set(INTERFACE["columns"]["catalog export"]) <= set(read_rows(output)[0])
