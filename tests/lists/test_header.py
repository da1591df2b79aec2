"""Which row of a list is taken for its header."""

import pytest

from configurator.lists.reading.header import find_header
from configurator.lists.reading.headings import is_known_heading, role_of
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


def headings_of(lines):
    rows = [line.split(",") for line in lines]
    header = find_header(Table(lambda: iter(rows), len(rows)), is_known_heading)
    return ",".join(header.headings), header.rows_before_data


@pytest.mark.parametrize(
    ("lines", "headings", "rows"),
    [
        (["Item,Bearing,,Qty", ",Maker,Part number,"], "Item,Maker,Part number,Qty", 2),
        (["Item,Bearing,,Qty", "Item,Maker,Part number,Qty"], "Item,Maker,Part number,Qty", 2),
        (["Line,Part,Unit", "no,number,price"], "Line no,Part number,Unit price", 2),
        (["Part,Bore,Qty", ",mm,pcs"], "Part,Bore (mm),Qty (pcs)", 2),
        (["Spares,,", "Part,Bin,Qty"], "Part,Bin,Qty", 2),
        (["Part,Bin,Qty", "Bearing,,"], "Part,Bin,Qty", 1),
        (["Part,Notes,UOM", "Grease,blue,EA"], "Part,Notes,UOM", 1),
        (["Part,Qty,", "Bearing,,urgent"], "Part,Qty,", 1),
        (["Ship to,North plant,", "Part,Bin,Qty"], "Part,Bin,Qty", 2),
    ],
)
def test_a_header_of_several_rows(lines, headings, rows):
    assert headings_of([*lines, "ZA2207,7,2", "NP-39,8,1"]) == (headings, rows)


def test_the_names_of_sap_fields():
    roles = [role_of(name) for name in ("MATNR", "MAKTX", "MFRNR", "MFRPN", "MEINS")]
    assert roles == ["item", "description", "maker", "code", "other"]
