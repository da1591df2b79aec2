"""A list given back with its answers."""

import csv
import datetime
import io
import json
import os
import subprocess
import sys

import openpyxl
import pytest

from configurator import InputError, check_file, interchange_file, select_file

from support import ROOT, bearing, rules_of

ORDER = ROOT / "examples" / "order.csv"
FORMULAS = ["=1+1", "+cmd|x", "-2+3", "@SUM(A1)", " =HYPERLINK(1)", "<r><t>x</t></r>"]


def read_csv(path, **dialect):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file, **dialect))


def written(tmp_path, content, name="out.csv"):
    check_file(io.BytesIO(content.encode()), output=tmp_path / name)
    return tmp_path / name


def test_csv_keeps_every_cell_and_adds_the_verdicts(tmp_path):
    check_file(ORDER, output=tmp_path / "out.csv")
    rows = read_csv(tmp_path / "out.csv")
    assert [row[:7] for row in rows] == read_csv(ORDER)
    assert rows[0][7:] == [
        *("status", "canonical code", "description (checked)", "reason", "suggestion"),
        "duplicate of row",
    ]
    assert (rows[2][7], rows[2][8], rows[2][12]) == ("valid", "ZA-2207", "2")
    assert "size code 11" in rows[3][10]
    assert "ZP-5407Y-F" in rows[3][11]


def test_titles_blank_rows_and_semicolons_come_back(tmp_path):
    path = written(tmp_path, "Order 7\n\nPart;Price\nZA2207;-1,50\nNP-39\n")
    rows = read_csv(path, delimiter=";")
    assert [row[:3] for row in rows] == [
        ["Order 7"],
        [],
        ["Part", "Price", "status"],
        ["ZA2207", "-1,50", "valid"],
        ["NP-39", "", "valid"],
    ]


def test_a_list_without_a_header_gets_one_and_duplicates_follow_it(tmp_path):
    rows = read_csv(written(tmp_path, "ZA2207\nza 2207\n"))
    assert [(row[0], row[-1]) for row in rows[1:]] == [("ZA2207", ""), ("za 2207", "2")]


@pytest.mark.parametrize("name", ["out.csv", "out.tsv", "out.xlsx"])
def test_the_output_can_be_checked_again(tmp_path, name):
    first = check_file(ORDER, output=tmp_path / name)
    again = check_file(tmp_path / name)
    assert [(r.row, r.status, r.code) for r in again] == [(r.row, r.status, r.code) for r in first]


def test_json_lines_hold_the_verdict_and_the_cells(tmp_path):
    check_file(ORDER, output=tmp_path / "out.jsonl")
    lines = [json.loads(line) for line in (tmp_path / "out.jsonl").read_text().splitlines()]
    assert [line["cells"] for line in lines] == read_csv(ORDER)[1:]
    assert (lines[1]["row"], lines[1]["code"], lines[1]["duplicate_of"]) == (3, "ZA-2207", 2)


def test_a_workbook_has_colours_a_filter_and_the_cells_as_they_were(tmp_path):
    check_file(ORDER.with_suffix(".xlsx"), output=tmp_path / "out.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    assert sheet.auto_filter.ref == "A1:M14"
    assert (sheet["B2"].value, sheet["B2"].number_format, sheet["F2"].value) == (412, "000000", 4)
    assert sheet["D6"].value == datetime.datetime(2026, 2, 13)
    statuses = {sheet[f"H{n}"].value: sheet[f"H{n}"].fill.fgColor.rgb for n in (2, 4, 8, 12)}
    assert len(set(statuses.values())) == len(statuses) == 4


def test_text_never_becomes_a_formula(tmp_path):
    content = "Part\n" + "\n".join(FORMULAS)
    assert [row[0] for row in read_csv(written(tmp_path, content))[1:6]] == [
        f"'{text}" for text in FORMULAS[:5]
    ]
    cells = openpyxl.load_workbook(written(tmp_path, content, "out.xlsx")).active["A"][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in FORMULAS]


def test_text_never_becomes_a_terminal_escape(tmp_path):
    (tmp_path / "in.csv").write_text("Part\x1b[1m,Qty\nZA2207\x1b]0;x\x07,1\n\x9b2J 5,1\n")
    run = bearing("check", "--file", tmp_path / "in.csv")
    assert run.status == 1
    assert not set(run.out + run.err) & set("\x1b\x07\x9b")


@pytest.mark.parametrize("link", [None, os.symlink, os.link])
def test_the_input_is_never_written_over(tmp_path, link):
    source = target = tmp_path / "in.csv"
    source.write_text("ZA2207\n")
    if link:
        link(source, target := tmp_path / "other.csv")
    with pytest.raises(InputError, match="is the input"):
        check_file(source, output=target)
    assert source.read_text() == "ZA2207\n"


def test_a_failed_run_leaves_the_earlier_output(tmp_path):
    (tmp_path / "out.xlsx").write_text("earlier")
    with pytest.raises(InputError, match=r"row 3.*\.csv"):
        written(tmp_path, f"Part\nZA2207\n{'x' * 40_000}\n", "out.xlsx")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [
        ("out.xlsx", "earlier")
    ]


@pytest.mark.parametrize(
    ("name", "cause"), [("out.pdf", r"\.xlsx"), ("no/out.csv", "cannot be written")]
)
def test_an_output_that_cannot_be_written(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause):
        check_file(ORDER, output=tmp_path / name)


def test_the_command_prints_json_alone_and_reads_standard_input():
    command = [sys.executable, "-m", "configurator", "check", "--file", "-", "--json"]
    run = subprocess.run(command, input=b"ZA2207\n\nNP-39\n", capture_output=True, cwd=ROOT)
    assert run.returncode == 0
    assert [(row["row"], row["code"]) for row in json.loads(run.stdout)] == [
        (1, "ZA-2207"),
        (3, "NP-39"),
    ]


def test_flags_of_a_file_need_the_file():
    assert (
        bearing("check", "ZA2207", "--output", "x.csv").err
        == "Error: output: it goes with --file.\n"
    )
    assert bearing("check", "ZA2207", "--file", ORDER).status == bearing("check").status == 2


def test_each_row_gets_its_best_replacement(tmp_path):
    rows = interchange_file(ORDER, to="pt-select", output=tmp_path / "out.csv")
    assert (rows[0].matches[0].code, rows[0].matches[0].grade) == ("P2B-207-C", "bolt-on")
    assert (rows[10].matches, rows[12].matches[0].grade) == ((), "likely")
    assert "text.bore" in rules_of(rows[3])
    assert read_csv(tmp_path / "out.csv")[1][9:11] == ["P2B-207-C", "bolt-on"]


def test_a_bad_duty_stops_before_the_first_row():
    with pytest.raises(InputError, match="radial"):
        interchange_file(ORDER, radial="12", rpm=100)


def test_each_row_of_requirements_is_selected_for():
    content = (
        "Drives\nTag;Bore;Radial load (kN);Speed;Hours;Temperatur\n"
        "a;2-7/16;5,78;1000;20000;\nb;60;5;1000;;\nc;2-7/16;900;1000;20000;\n"
    )
    rows = select_file(io.BytesIO(content.encode()), line="rex", housing="pillow-block")
    assert [row.row for row in rows] == [3, 4, 5]
    assert rows[0].candidates[0].code == "ZA-2207"
    assert rows[0].bearing_loads_lbf == pytest.approx((1300,), rel=0.001)
    assert "ambiguous" in rows[1].findings[0].message
    assert (rows[2].candidates, rules_of(rows[2])[0]) == ((), "select.conflict")
    assert "Is temperature meant?" in rows.findings[1].message


@pytest.mark.parametrize("row", ["2;1.300;900", "2;1,300;900", "2;500;1.750", "2,1.300,900"])
def test_a_mark_that_may_be_thousands_is_not_guessed(row):
    header = row[1].join(["Bore", "Radial (lbf)", "rpm"])
    (answer,) = select_file(io.BytesIO(f"{header}\n{row}\n".encode()))
    assert (answer.candidates, "thousands" in answer.findings[0].message) == ((), True)


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_a_written_file_is_in_the_users_units(tmp_path, name):
    duties = b"Bore,Housing,Radial (kN),rpm,Hours\n50mm,pillow-block,90,1450,20000\n"
    select_file(io.BytesIO(duties), line="rex", output=tmp_path / name, units="metric")
    path = tmp_path / name
    text = (
        str(list(openpyxl.load_workbook(path).active.values)) if "x" in name else path.read_text()
    )
    assert " kN" in text
    assert " lbf" not in text


def test_the_differences_of_a_replacement_are_in_the_users_units(tmp_path):
    path = tmp_path / "out.csv"
    interchange_file(io.BytesIO(b"Part\nZA-2207\n"), to="usrb", output=path, units="metric")
    [row] = csv.DictReader(path.open(encoding="utf-8-sig"))
    assert " mm" in row["differences"]
    assert " lb" not in row["differences"]


def test_replacements_from_a_stock_list_say_nothing_against_their_rows_later(tmp_path):
    parts, path = b"Part,Qty\nZA-2207,1\nUSRB5000-207,2\n", tmp_path / "out.csv"
    interchange_file(io.BytesIO(parts), stock=io.BytesIO(parts), to="usrb", output=path)
    assert [rules_of(row) for row in check_file(path)] == [[], []]
