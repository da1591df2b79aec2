"""A cell without a usable value gives its row an error, and comes back as it was."""

import io

import openpyxl
import pytest

from configurator import check_file, interchange_file, select_file

from support import rules_of
from workbooks import by_openpyxl, by_xlsxwriter


@pytest.mark.parametrize("cell", ["#N/A", '="ZA-"&2207', "=ZA2207"])
@pytest.mark.parametrize("name", ["out.xlsx", "out.csv"])
def test_a_code_cell_without_a_value(tmp_path, cell, name):
    file = by_openpyxl([["Part", "Description"], ["NP-39"], [cell, "Rex ZA2207"]])
    for rows in (check_file(file, output=tmp_path / name), check_file(tmp_path / name)):
        assert [row.status for row in rows] == ["valid", "unknown"]
        assert (rules_of(rows[1]), cell in rows[1].input) == (["file.cell-error"], True)


def test_a_replacement_is_not_looked_for():
    (row,) = interchange_file(by_openpyxl([["Part"], ["#REF!"]]))
    assert (row.matches, rules_of(row)) == ((), ["file.cell-error"])


def test_errors_in_the_other_columns():
    rows = check_file(
        by_openpyxl(
            [
                ["Maker", "Part", "Description", "Price"],
                ["Rexnord", "ZA2207", "#N/A", "#N/A"],
                ["#N/A", "ZA2207"],
                [None, None, "#N/A"],
            ]
        )
    )
    assert [(row.status, rules_of(row)) for row in rows] == [
        ("valid", []),
        ("valid", ["file.cell-error"]),
        ("unknown", ["file.cell-error"]),
    ]


@pytest.mark.parametrize("cell", ["#DIV/0!", "=B2*3"])
def test_a_requirement_without_a_value_is_not_left_out(cell):
    rows = [["Bore", "Radial (lbf)", "Thrust (lbf)", "rpm"], ["2-7/16", 1300, cell, 900]]
    (row,) = select_file(by_openpyxl(rows))
    assert (row.candidates, row.findings[0].fields) == ((), ("thrust",))
    assert cell in row.findings[0].message


def test_a_merged_maker_holds_for_all_its_rows():
    rows = [["Maker", "Part"], ["Dodge", "P2B-207-C"], [None, "P2B-115-C"], ["Rexnord", "ZA2207"]]
    statuses = [row.status for row in check_file(by_openpyxl(rows, "A2:A3"))]
    assert statuses == ["unknown", "unknown", "valid"]


def test_a_code_from_a_formula_is_the_same_in_the_output(tmp_path):
    file = by_xlsxwriter([["Part"], [('="ZA-"&2207', "ZA-2207")]])
    check_file(file, output=tmp_path / "out.xlsx")
    assert [row.code for row in check_file(tmp_path / "out.xlsx")] == ["ZA-2207"]
    assert openpyxl.load_workbook(tmp_path / "out.xlsx").active["A2"].value == '="ZA-"&2207'


def test_a_line_break_among_commas_hides_no_code():
    content = b'Description,Part,Qty\nPB,ZA-2207,1\n"BRG, PB, 4-BOLT\nkiln, north",KP-5407YF,4\n'
    assert [row.status for row in check_file(io.BytesIO(content))] == ["valid", "invalid"]
