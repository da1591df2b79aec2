"""Corrections, the workbook, and the routes that give both to a page."""

import io

import openpyxl
import pytest
from fastapi.testclient import TestClient

from configurator import InputError, review_stock
from configurator.web.app import create_app

from workbooks import by_xlsxwriter

SHEETS = ["Summary", "Duplicates", "Interchangeable", "Kept apart", "Findings", "Corrections"]
LIST = b"Part,Qty,Notes\nZA2207,2,=1+1\nza 2207,3,\nZA2270,1,\nRPB 207,1,\n"


def corrections_of(content):
    return review_stock(io.BytesIO(content)).corrections


def values_of(sheet):
    return [list(row) for row in sheet.values]


def test_a_correction_changes_only_the_code_in_its_cell():
    text = b"Part\nRex ZA2207\nPILLOW BLOCK REXNORD ZBT-5207 SPARE\nZA-2207-XYZ\nNP-16\n"
    text += b"Sealmaster 700180\n"
    assert [(each.row, each.kind, each.new) for each in corrections_of(text)] == [
        (2, "spelling", "Rex ZA-2207"),
        (3, "successor", "PILLOW BLOCK REXNORD ZBR-5207 SPARE"),
    ]


def test_a_text_file_gives_a_new_workbook_that_can_be_reviewed_again(tmp_path):
    path = tmp_path / "out.xlsx"
    review_stock(io.BytesIO(LIST), output=path, accept="spelling")
    book = openpyxl.load_workbook(path)
    assert book.sheetnames == ["List", *SHEETS]
    assert values_of(book["List"])[1] == ["ZA-2207", "2", "=1+1", "ZA2207"]
    assert book["List"]["C2"].data_type == "s"
    assert book["List"]["A4"].value == "ZA2270"
    headings, *lines = values_of(book["Duplicates"])
    assert [line[headings.index("Quantity")] for line in lines] == [3, 2]
    again = review_stock(path)
    assert (again.columns.code, again.groups[0].rows) == ("Part", (2, 3))
    assert "spelling" not in [each.kind for each in again.corrections]


def test_the_users_workbook_keeps_its_formulas_and_other_sheets(tmp_path):
    rows = [["Part", "Qty"], ["ZA2207", ("=1+1", 2)], [('="NP"&16', "NP16"), 1]]
    file = by_xlsxwriter(rows, lambda book, _: book.add_worksheet("Prices"))
    found = review_stock(file, output=tmp_path / "out.xlsx", accept="spelling")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert book.sheetnames == ["Order", "Prices", *SHEETS]
    assert values_of(book["Order"]) == [
        ["Part", "Qty", "Part before it was checked"],
        ["ZA-2207", "=1+1", "ZA2207"],
        ['="NP"&16', 1, None],
    ]
    assert found.file_findings[-1].rule == "stock.formula-kept"


def test_a_list_without_a_header_keeps_its_row_numbers(tmp_path):
    file = by_xlsxwriter([["NP-16"], ["ZA2207"]])
    review_stock(file, output=tmp_path / "out.xlsx", accept="spelling")
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx")["Order"]
    assert values_of(sheet) == [["NP-16", None], ["ZA-2207", "ZA2207"]]


def test_nothing_is_written_for_a_stale_id_or_for_two_alternatives(tmp_path):
    ids = [each.id for each in corrections_of(LIST)]
    for content, accept, cause in [
        (LIST.replace(b"ZA2207", b"NP16"), ids[:1], "no correction"),
        (LIST, ids[-2:], "same cell"),
    ]:
        with pytest.raises(InputError, match=cause):
            review_stock(io.BytesIO(content), output=tmp_path / "out.xlsx", accept=accept)
    assert list(tmp_path.iterdir()) == []


def test_the_list_is_never_written_over(tmp_path):
    path = tmp_path / "stock.xlsx"
    path.write_bytes(by_xlsxwriter([["Part"], ["ZA2207"]]).getvalue())
    with pytest.raises(InputError, match="is the input"):
        review_stock(path, output=path)


def post(path, content, **fields):
    client = TestClient(create_app(), base_url="http://localhost")
    return client.post(path, files={"file": ("stores.csv", content)}, data=fields)


def test_a_page_reviews_a_list_and_sends_it_again_with_the_accepted_ids():
    found = post("/api/stock", LIST, column="").json()
    assert found["groups"][0]["quantity"] == 5
    ids = [each["id"] for each in found["corrections"] if each["row"] in (3, 4)]
    response = post("/api/stock-workbook", LIST, accept=ids)
    assert "stores-reviewed.xlsx" in response.headers["content-disposition"]
    sheet = openpyxl.load_workbook(io.BytesIO(response.content))["List"]
    assert [row[0] for row in sheet.values] == ["Part", "ZA2207", "ZA-2207", "ZA-2207", "RPB 207"]
    assert post("/api/stock-workbook", LIST, accept="A9-0").json()["field"] == "accept"


@pytest.mark.parametrize("path", ["/api/stock", "/api/stock-workbook"])
def test_the_limits_of_an_upload_hold(path, monkeypatch):
    larger_than_other_requests = LIST + (b"NP-16,1," + b"x" * 20_000 + b"\n") * 10
    assert post(path, larger_than_other_requests).status_code == 200
    assert post(path, b"x" * 10_100_000).status_code == 413
    monkeypatch.setattr("configurator.web.uploads.MOST_UPLOADED_ROWS", 3)
    assert post(path, LIST).status_code == 413
