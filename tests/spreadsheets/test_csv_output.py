"""CSV that keeps every cell, and in which no cell is a formula."""

import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator.spreadsheets.writing.csv_output import csv_cell, csv_line


def written(*rows, delimiter=",", line_end="\r\n"):
    return "".join(csv_line(row, delimiter) + line_end for row in rows)


def read(text, delimiter=","):
    return list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter))


@pytest.mark.parametrize("cell", ["=1+1", "+cmd|x", "-2+3", "@SUM(A1)", " =A1", "\tx", "\rx"])
def test_a_formula_gets_an_apostrophe(cell):
    assert read(written(["a", cell])) == [["a", f"'{cell}"]]


@pytest.mark.parametrize("cell", ["-1.5", "+44 20", "-1,50", "-", "a=b"])
def test_a_signed_number_and_other_text_stay_as_they_are(cell):
    assert read(written(["a", cell])) == [["a", cell]]


@pytest.mark.parametrize(("delimiter", "other"), [(",", ";"), (",", "\t"), (";", ","), ("\t", ";")])
def test_a_cell_with_another_delimiter_is_quoted(delimiter, other):
    assert written([f"a{other}=1+1"], delimiter=delimiter) == f'"a{other}=1+1"\r\n'


def test_an_empty_row_is_an_empty_line():
    assert written([], [""], ["", ""]) == "\r\n\r\n,\r\n"


@given(
    st.lists(st.text('a1 ",;\t\r\n').map("x".__add__), min_size=1),
    st.sampled_from(",;\t"),
    st.sampled_from(["\n", "\r\n"]),
)
def test_cells_read_back_as_they_were(cells, delimiter, line_end):
    assert read(written(cells, delimiter=delimiter, line_end=line_end), delimiter) == [cells]


@given(st.lists(st.text('a1 "=+-@,;\t\r\n\0\xa0', max_size=4)))
def test_the_look_at_a_whole_row_misses_no_cell(cells):
    assert csv_line(cells) == ",".join(map(csv_cell, cells))
