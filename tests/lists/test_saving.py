"""What an output keeps, what it says that it cannot keep, and what it leaves on the disk."""

import io
import os
import signal
import subprocess
import sys

import openpyxl
import pytest

from configurator import InputError, check_file

from support import ROOT
from workbooks import by_openpyxl


def values(path, sheet=0):
    return list(openpyxl.load_workbook(path).worksheets[sheet].values)


def test_the_headings_go_into_the_lower_of_two_rows(tmp_path):
    rows = [["Item", "Bearing", None], [None, "Maker", "Part number"], [1, "Rexnord", "ZA2207"]]
    first = check_file(by_openpyxl(rows, "A1:A2", "B1:C1"), output=tmp_path / "out.xlsx")
    assert [row[3] for row in values(tmp_path / "out.xlsx")] == [None, "status", "valid"]
    assert check_file(tmp_path / "out.xlsx") == first


def test_our_own_description_is_not_read_as_the_users(tmp_path):
    first = check_file(
        by_openpyxl([["Item", "Qty"], ["6205-2RS", 2]]), output=tmp_path / "out.xlsx"
    )
    assert [row.input for row in check_file(tmp_path / "out.xlsx")] == [first[0].input]


def test_a_row_of_units_comes_back_as_it_was(tmp_path):
    check_file(io.BytesIO(b"Part,Bore\n,mm\nZA2207,61.9\n"), output=tmp_path / "out.csv")
    lines = (tmp_path / "out.csv").read_text("utf-8-sig").splitlines()
    assert (lines[0].startswith("Part,Bore,status,"), lines[1]) == (True, ",mm")


def test_a_workbook_without_a_header_gets_one(tmp_path):
    check_file(by_openpyxl([["ZA2207"], ["za 2207"]]), output=tmp_path / "out.xlsx")
    assert [(row[0], row[1], row[-1]) for row in values(tmp_path / "out.xlsx")] == [
        ("column A", "status", "duplicate of row"),
        ("ZA2207", "valid", None),
        ("za 2207", "valid", "2"),
    ]
    assert [row.code for row in check_file(tmp_path / "out.xlsx")] == ["ZA-2207"] * 2


def test_rows_that_a_formula_refers_to_are_not_moved(tmp_path):
    def add_formula(sheet):
        sheet.parent.create_sheet("Other")["A1"] = "=Sheet!A1"

    rows = check_file(by_openpyxl([["ZA2207"]], change=add_formula), output=tmp_path / "out.xlsx")
    assert "added sheet 'Checked'" in rows.findings[-1].message
    assert values(tmp_path / "out.xlsx") == [("ZA2207",)]
    assert values(tmp_path / "out.xlsx", 2)[1][:2] == ("ZA2207", "valid")


def test_a_hidden_column_that_csv_shows_is_named(tmp_path):
    def hide_cost(sheet):
        sheet.column_dimensions["B"].hidden = True

    file = by_openpyxl([["Part", "Cost"], ["ZA2207", 5]], change=hide_cost)
    (finding,) = check_file(file, output=tmp_path / "out.csv").findings
    assert (finding.severity, "'Cost'" in finding.message) == ("warning", True)


def test_what_another_format_loses_is_named(tmp_path):
    page = io.BytesIO(b"<table><tr><td>ZA2207</table>")
    assert "not its formats" in check_file(page, output=tmp_path / "out.xlsx").findings[0].message


@pytest.mark.parametrize("header", ["Part\n", ""])
def test_an_xlsx_output_may_be_filled_to_its_last_row(tmp_path, monkeypatch, header):
    for module in ("lists.output.workbook", "spreadsheets.writing.xlsx_output"):
        monkeypatch.setattr(f"configurator.{module}.XLSX_ROWS", 4)
    path, full = tmp_path / "out.xlsx", header + "ZA2207\n" * 3
    assert len(check_file(io.BytesIO(f"{full}\n".encode()), output=path)) == 3
    with pytest.raises(InputError, match="at most 3 rows"):
        check_file(io.BytesIO(f"{full}NP-39\n".encode()), output=path)


def test_a_read_only_file_is_not_replaced(tmp_path):
    (path := tmp_path / "out.csv").write_text("earlier")
    path.chmod(0o444)
    with pytest.raises(InputError, match="read-only"):
        check_file(io.BytesIO(b"ZA2207\n"), output=path)
    assert path.read_text() == "earlier"


@pytest.mark.skipif(os.name == "nt", reason="Windows ends a process without telling it")
def test_a_terminated_run_leaves_no_file(tmp_path):
    (source := tmp_path / "in.csv").write_text("ZA2207\n" * 20_000)
    options = ["--file", source, "--output", tmp_path / "out.csv", "--json"]
    command = [sys.executable, "-m", "configurator", "check", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, cwd=ROOT) as run:
        # The run stops halfway when the pipe is full, because nothing more is read from it.
        run.stdout.read(1)
        assert len(list(tmp_path.glob(".*.part"))) == 1
        run.terminate()
        run.communicate()
    assert (run.returncode, list(tmp_path.iterdir())) == (128 + signal.SIGTERM, [source])
