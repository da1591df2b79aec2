"""Lists in other languages: every unit is read or described, and nothing else is claimed."""

import csv
import io

import pytest
from foreign_lists import LISTS, rows_of

from configurator import check, check_file


def outcome(verdict):
    if said := verdict.described:
        return f"~{said.housing} {said.bore_in and round(said.bore_in, 4)}"
    return verdict.other_maker.code if verdict.other_maker else verdict.code or ""


@pytest.mark.parametrize("heading", LISTS)
def test_a_list_gives_its_units_and_nothing_else(heading):
    delimiter, buffer = ";" if ";" in heading else ",", io.StringIO()
    rows = rows_of(heading)
    lines = [(f"M{1000 + number}", text, 3) for number, (text, _) in enumerate(rows)]
    csv.writer(buffer, delimiter=delimiter).writerows([heading.split(delimiter), *lines])
    checked = check_file(io.BytesIO(buffer.getvalue().encode()))
    assert [(row.input, outcome(row)) for row in checked] == rows
    assert checked.findings == ()


@pytest.mark.parametrize("heading", LISTS)
def test_each_text_alone_is_read_as_in_its_list(heading):
    rows = rows_of(heading)
    assert [(text, outcome(check(text))) for text, _ in rows] == rows
