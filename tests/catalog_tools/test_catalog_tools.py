"""`catalog lint`, `errata` and `export`."""

import csv
import io

import pytest

from configurator import check, errata, lint

from support import LINES, bearing


@pytest.mark.parametrize("line", LINES)
def test_the_data_is_clean(line):
    assert lint(line).findings == ()


def test_errata_list_what_was_printed_and_why_it_is_not_used():
    assert all(each.why and each.source for each in errata())
    assert any("334" in str(each.printed) for each in errata("usrb"))


def test_errata_are_explained_in_the_readers_units():
    printed = bearing("catalog", "errata", "--line", "rpb", "--units", "metric").out
    assert "RPB has 349.25 mm" in " ".join(printed.split())


def test_the_export_holds_each_standard_code_once():
    rows = list(
        csv.DictReader(io.StringIO(bearing("catalog", "export", "--line", "pt-select").out))
    )
    codes = [row["code"] for row in rows]
    assert len(set(codes)) == len(codes)
    assert "P2B-207-TE" in codes
    assert {check(code).status for code in codes} == {"valid"}
