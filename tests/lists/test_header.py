"""Which row of a list is taken for its header."""

import pytest

from configurator.lists.header import find_header
from configurator.lists.headings import is_known_heading
from configurator.spreadsheets.table import Table

DATA = ["ZA2207,2", "NP-39,1", "ZA2208,4"]


def header_row(lines, named_column=None):
    rows = [line.split(",") for line in lines]
    return find_header(Table(lambda: iter(rows), len(rows)), is_known_heading, named_column).row


@pytest.mark.parametrize(
    ("lines", "row"),
    [
        pytest.param(["Part,Qty", *DATA], 1, id="first row"),
        pytest.param(["Order", "", "Part,Qty", *DATA], 3, id="below a title"),
        pytest.param(["Supplier:,Date:", "Part,Qty", *DATA], 2, id="below labels"),
        pytest.param(["Osa,Määrä", *DATA], 1, id="unknown language"),
        pytest.param(DATA, None, id="none"),
        pytest.param([*DATA, "Part,Qty"], None, id="not below the first code"),
        pytest.param([], None, id="empty"),
    ],
)
def test_the_header_row(lines, row):
    assert header_row(lines) == row


def test_the_heading_that_the_user_names_outweighs_known_ones():
    lines = ["Supplier,Date", "Osa,Määrä", *DATA]
    assert (header_row(lines), header_row(lines, "osa")) == (1, 2)
