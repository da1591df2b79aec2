"""The user's workbook comes back with our cells, and with all else as it was."""

import re

import openpyxl
import pytest
from openpyxl.styles import Font
from openpyxl.worksheet.datavalidation import DataValidation

from configurator import InputError
from configurator.spreadsheets.table import TypedCell
from configurator.spreadsheets.writing.xlsx_output import NewWorkbook
from configurator.spreadsheets.xlsx.editor import WorkbookEditor

from workbooks import by_openpyxl, by_xlsxwriter, parts_of, with_sheet_xml, zipped

ROWS = [["Part", "Qty"], ["a", 2], ["b", 3]]
MACRO_WORKBOOK = b"application/vnd.ms-excel.sheet.macroEnabled.main+xml"


@pytest.fixture
def path(tmp_path):
    return tmp_path / "out.xlsx"


def add_status(file, path, name="Order", text="valid", **options):
    editor = WorkbookEditor(file, **options)
    editor.add_columns(name, 0, ["status"]).set_row(1, [text], {0: "#C6EFCE"})
    editor.save(path)
    return editor.findings


def test_only_the_sheet_and_the_styles_change(path):
    def decorate(book, sheet):
        chart = book.add_chart({"type": "bar"})
        chart.add_series({"values": "=Order!$B$2:$B$3"})
        sheet.insert_chart("A9", chart)
        sheet.write_comment("A2", "urgent")
        book.add_worksheet("Other").write_formula("A1", "=Order!B2", None, 2)

    file = by_xlsxwriter([*ROWS, ["Total", ("=SUM(B2:B3)", 5)]], decorate)
    findings = add_status(file, path)
    before, after = parts_of(file), parts_of(path)
    assert before.keys() == after.keys()
    changed = {name for name in before if before[name] != after[name]}
    assert changed == {"[Content_Types].xml", "xl/styles.xml", "xl/worksheets/sheet1.xml"}
    assert openpyxl.load_workbook(path).active["B4"].value == "=SUM(B2:B3)"
    assert openpyxl.load_workbook(path, data_only=True).active["B4"].value == 5
    assert "chart or image may lie over" in findings[0].message


def test_formats_hidden_lines_merged_cells_and_validations_stay(path):
    def decorate(sheet):
        sheet["B1"].font, sheet["B2"].number_format = Font(italic=True), "0.00"
        sheet.column_dimensions.group("B", "Z", hidden=True)
        sheet.row_dimensions[2].hidden = True
        sheet.add_data_validation(DataValidation(type="whole", sqref="B2:B3", prompt="a\nb"))
        sheet.auto_filter.ref = "A1:B3"

    add_status(by_openpyxl(ROWS, "A2:A3", change=decorate), path, "Sheet")
    sheet = openpyxl.load_workbook(path).active
    assert list(sheet.values) == [("Part", "Qty", "status"), ("a", 2, "valid"), (None, 3, None)]
    columns = [(each.min, each.max, each.hidden) for each in sheet.column_dimensions.values()]
    assert columns == [(2, 2, True), (3, 3, False), (4, 26, True)]
    assert (sheet.row_dimensions[2].hidden, str(sheet.merged_cells)) == (True, "A2:A3")
    assert (sheet["B2"].number_format, sheet["C1"].font.italic) == ("0.00", True)
    assert (sheet["C2"].fill.fgColor.rgb, sheet.auto_filter.ref) == ("FFC6EFCE", "A1:C3")
    assert sheet.data_validations.dataValidation[0].prompt == "a\nb"


def test_a_table_takes_the_added_columns_in_so_that_they_sort_with_it(path):
    def add_table(_, sheet):
        sheet.add_table("A1:B3", {"columns": [{"header": "Part"}, {"header": "Qty"}]})

    assert add_status(by_xlsxwriter(ROWS, add_table), path) == []
    sheet = openpyxl.load_workbook(path).active
    table = sheet.tables["Table1"]
    assert (table.ref, table.autoFilter.ref, sheet.auto_filter.ref) == ("A1:C3", "A1:C3", None)
    assert table.column_names == ["Part", "Qty", "status"]


def test_a_table_that_cannot_take_them_in_is_named(path):
    file = by_xlsxwriter(ROWS, lambda _, sheet: sheet.add_table("A1:A3"))
    assert "outside the table 'Table1'" in add_status(file, path)[0].message


def test_columns_go_beyond_a_merged_cell(path):
    add_status(by_openpyxl(ROWS, "B3:D3"), path, "Sheet")
    assert openpyxl.load_workbook(path).active["E2"].value == "valid"


@pytest.mark.parametrize("text", ["=1+1", "</t></is><f>1</f>", " a\r\nb & c ", "2-13"])
def test_our_text_stays_text(path, text):
    add_status(by_xlsxwriter(ROWS), path, text=text)
    cell = openpyxl.load_workbook(path).active["C2"]
    assert (cell.value, cell.data_type) == (text, "s")


def test_characters_that_xml_cannot_hold_are_written_as_codes(path):
    add_status(by_xlsxwriter(ROWS), path, text="\x07_x0041_")
    assert b">_x0007__x005F_x0041_<" in parts_of(path)["xl/worksheets/sheet1.xml"]


def test_a_sheet_with_prefixes_and_without_addresses(path):
    def respell(xml):
        xml = re.sub(r' r="\w+"', "", xml).replace("xmlns=", "xmlns:x=")
        return re.sub(r"<(/?)(?=\w)", r"<\1x:", xml)

    add_status(with_sheet_xml(by_xlsxwriter(ROWS), respell), path)
    assert list(openpyxl.load_workbook(path).active.values)[1] == ("a", 2, "valid")


def test_a_workbook_without_styles(path):
    parts = parts_of(by_xlsxwriter(ROWS))
    del parts["xl/styles.xml"]
    links = "xl/_rels/workbook.xml.rels"
    parts[links] = re.sub(rb"<Relationship [^>]*styles[^>]*>", b"", parts[links])
    add_status(zipped(parts), path)
    with pytest.warns(UserWarning, match="no default style"):
        assert openpyxl.load_workbook(path).active["C2"].fill.fgColor.rgb == "FFC6EFCE"


def test_macros_stay_in_xlsm_and_are_named_as_lost_in_xlsx(path, tmp_path):
    (macros := tmp_path / "vbaProject.bin").write_bytes(b"macros")
    file = by_xlsxwriter(ROWS, lambda book, _: book.add_vba_project(str(macros)))
    assert add_status(file, path, as_xlsm=True) == []
    assert parts_of(path)["xl/vbaProject.bin"] == b"macros"
    assert MACRO_WORKBOOK in parts_of(path)["[Content_Types].xml"]
    assert "macros" in add_status(file, path)[0].message
    parts = parts_of(path)
    assert "xl/vbaProject.bin" not in parts
    assert MACRO_WORKBOOK not in parts["[Content_Types].xml"]
    assert b"vbaProject" not in parts["xl/_rels/workbook.xml.rels"]


def test_a_replaced_cell_keeps_its_format_and_a_formula_is_never_replaced(path):
    def decorate(sheet):
        sheet["A2"].font, sheet["B3"] = Font(italic=True), "=B2"

    editor = WorkbookEditor(by_openpyxl(ROWS, "A2:A3", change=decorate))
    editor.sheet("Sheet").replace(2, 0, "corrected")
    with pytest.raises(InputError, match="B3 holds a formula"):
        editor.sheet("Sheet").replace(2, 1, "4")
    editor.save(path)
    sheet = openpyxl.load_workbook(path).active
    assert (sheet["A2"].value, sheet["A2"].font.italic) == ("corrected", True)
    assert sheet["B3"].value == "=B2"


def test_added_sheets(path):
    editor = WorkbookEditor(by_xlsxwriter(ROWS))
    editor.add_sheet("order", ["Row", "Was"]).add_row([TypedCell.of(2), "a"], {})
    editor.add_sheet("In/out", ["Part"])
    editor.save(path)
    book = openpyxl.load_workbook(path)
    assert book.sheetnames == ["Order", "order 2", "In out"]
    assert list(book["order 2"].values) == [("Row", "Was"), (2, "a")]


def test_a_new_workbook_of_several_sheets(path):
    with NewWorkbook(path) as book:
        for name in ("Duplicates", "Duplicates"):
            sheet = book.add_sheet(name)
            sheet.add_header(["Part", "Qty"])
            sheet.add_row(["a", TypedCell.of(2)], {})
    saved = openpyxl.load_workbook(path)
    assert saved.sheetnames == ["Duplicates", "Duplicates 2"]
    assert list(saved.worksheets[1].values) == [("Part", "Qty"), ("a", 2)]
