"""The cells that are read from each kind of file."""

import datetime
import io

import openpyxl
import pytest

from configurator.spreadsheets.reading.opening import open_sheets


def rows_by_sheet(content, sheet=None):
    with open_sheets(io.BytesIO(content), sheet, None) as sheets:
        return {each.name: list(each.read().rows()) for each in sheets}


@pytest.mark.parametrize(
    ("content", "rows"),
    [
        (b"a;b\n1,5;2,5\n", [["a", "b"], ["1,5", "2,5"]]),
        (b"sep=|\na,b|c\n", [["a,b", "c"]]),
        (b'a,b\n1, "x, y"\n2,z\n', [["a", "b"], ["1", "x, y"], ["2", "z"]]),
        (b'a,b\n1,"x\ny"\n', [["a", "b"], ["1", "x\ny"]]),
        (b"a\nb, c\nd\n", [["a"], ["b, c"], ["d"]]),
    ],
)
def test_delimited_text(content, rows):
    assert rows_by_sheet(content) == {None: rows}


def test_spanned_and_skipped_cells_keep_the_columns_in_place():
    html = b"<table><tr><td colspan=2>a</td><td>b<br>c</td></tr></table>"
    xml = b'<?xml?><Worksheet ss:Name="S"><Row><Cell ss:Index="3">a</Cell></Row></Worksheet>'
    assert rows_by_sheet(html) == {"Sheet1": [["a", "", "b c"]]}
    assert rows_by_sheet(xml) == {"S": [["", "", "a"]]}


@pytest.fixture
def workbook():
    book = openpyxl.Workbook()
    book.active.title = "Stock"
    book.active.append([123, 2.5, True, datetime.date(2026, 2, 13)])
    book.active["A1"].number_format = "000000"
    hidden = book.create_sheet("Old")
    hidden.sheet_state = "hidden"
    hidden.append(["x"])
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def test_a_workbooks_values_become_text(workbook):
    assert rows_by_sheet(workbook) == {"Stock": [["000123", "2.5", "TRUE", "2026-02-13"]]}


@pytest.mark.parametrize("name", [" old", "2"])
def test_a_hidden_sheet_is_read_if_it_is_named(workbook, name):
    assert rows_by_sheet(workbook, name) == {"Old": [["x"]]}
