"""What the headings and the cells of a list of applications are read as."""

import io

import pytest

from configurator import InputError, select_file
from configurator.lists.reading.requirement_headings import key_of

from workbooks import by_openpyxl


@pytest.fixture
def read(monkeypatch):
    """Give each row's keys as they reach `select`, or the row's error."""

    def refuse_with_keys(_defaults, keys):
        raise InputError(", ".join(f"{key}={value}" for key, value in keys.items()))

    monkeypatch.setattr("configurator.lists.requirements.read_application", refuse_with_keys)

    def messages(file):
        file = io.BytesIO(file.encode()) if isinstance(file, str) else file
        return [row.findings[0].message for row in select_file(file)]

    return messages


@pytest.mark.parametrize(
    ("heading", "key"),
    [
        ("Axial force (lbf)", ("thrust", "lbf")),
        ("Design life (h)", ("hours", "h")),
        ("Life (years)", ("hours", "years")),
        ("Speed [1/min]", ("rpm", "rpm")),
        ("Operating temp. °C", ("temperature", "°C")),
        ("Temperature (deg F)", ("temperature", "°F")),
        ("Radial load in kN", ("radial", "kN")),
        ("radial_lbf", ("radial", "lbf")),
        ("RadialLoad", ("radial", "")),
        ("Reliability %", ("reliability", "%")),
        ("Life (x1000 h)", None),
        ("Motor load", None),
    ],
)
def test_headings(heading, key):
    assert key_of(heading) == key


def test_a_row_of_units(read):
    content = "Tag,Bore,Radial load,Speed,Life\n-,mm,[kN],1/min,h\nA,60,5,900,20000\n"
    assert read(content) == ["bore=60 mm, radial=5 kN, rpm=900 rpm, hours=20000 h"]


def test_a_group_of_headings_with_its_unit(read):
    rows = [["Bore", "Load (kN)", None, "Speed"], [None, "Radial", "Axial"], ["2", 5, 1, 900]]
    expected = ["bore=2, radial=5 kN, thrust=1 kN, rpm=900"]
    assert read(by_openpyxl(rows, "A1:A2", "B1:C1", "D1:D2")) == expected
    assert read(by_openpyxl(rows)) == expected


def test_two_rows_of_headings_over_a_row_of_units(read):
    content = "Bore,Radial,Axial,Shaft\n,load,load,speed\nmm,kN,kN,rpm\n60,5,1,900\n"
    assert read(content) == ["bore=60 mm, radial=5 kN, thrust=1 kN, rpm=900 rpm"]


def test_a_merged_load_holds_for_all_its_rows(read):
    rows = [["Bore", "Thrust (lbf)"], ["2", 4000], ["3"]]
    assert read(by_openpyxl(rows, "B2:B3"))[1] == "bore=3, thrust=4000 lbf"


@pytest.mark.parametrize(
    "file",
    [
        by_openpyxl([["Bore", "Radial (N)"], ["60mm", "25.000"]]),
        "<table><tr><td>Bore<td>Radial (N)<tr><td>60mm<td>25.000</table>",
        'Bore,Radial (kN)\n2,"5,250"\n',
        "Bore\tRadial (N)\n2,5\t5,250\n",
        "Bore,Span (mm)\n2,1.200\n",
        'Span,Loads\n1m,"force, force=25.000N, at=0.5m"\n',
    ],
    ids=["xlsx", "html", "kilonewtons", "decimal commas", "span", "loads"],
)
def test_a_doubtful_mark_is_refused_in_any_format(read, file):
    assert "may be thousands or decimals" in read(file)[0]


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        ("1\xa0300,5", "1300.5"),
        ("1'300", "1300"),
        ("1.300,5", "1300.5"),
        ("1.300E+03", "1.300E+03"),
    ],
)
def test_a_mark_that_is_in_no_doubt(cell, value):
    (row,) = select_file(io.BytesIO(f"Bore;Radial (lbf);rpm\n2;{cell};900\n".encode()), line="rpb")
    assert row.bearing_loads_lbf == (float(value),)


def test_a_stored_number_is_in_no_doubt_even_beside_the_same_text(read):
    rows = [["Bore", "Radial (N)"], [2, 1.375], [2, "1.375"]]
    number, text = read(by_openpyxl(rows))
    assert (number, "may be thousands" in text) == ("bore=2, radial=1.3750 N", True)


def test_a_percentage_as_a_spreadsheet_stores_it(read):
    assert read(by_openpyxl([["Bore", "Reliability"], [2, 0.95]])) == ["bore=2, reliability=95"]


def test_an_unread_column_with_a_unit_or_a_word_of_the_duty_is_a_warning():
    rows = select_file(io.BytesIO(b"Bore,Tag,Belt pull (kN),Peak load\n"))
    assert [each.severity for each in rows.findings] == ["note", "warning", "warning"]


def test_the_output_can_be_read_again(read, tmp_path):
    select_file(io.BytesIO(b"Bore,Life\n2,20000\n"), output=tmp_path / "out.csv")
    assert read(tmp_path / "out.csv") == ["bore=2, hours=20000"]
