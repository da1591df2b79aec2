"""Whatever else a sheet holds, our columns stand beside it and change nothing of it."""

import io
import itertools
import random
import re
import zipfile

import openpyxl
import pytest
from openpyxl.worksheet.cell_range import CellRange
from xlsxwriter.utility import xl_range

from configurator import InputError, check_file, review_stock

from workbooks import by_openpyxl, by_xlsxwriter, parts_of, with_sheet_xml, zipped

ORDER = [["Part number", "Qty"], ["ZA2207", 4], ["np16", 2], ["KP 5407YF", 1]]
SHEET = "xl/worksheets/sheet1.xml"


@pytest.fixture
def path(tmp_path):
    return tmp_path / "out.xlsx"


def add_table(sheet, top, left, headings, rows, **options):
    columns = [{"header": each} for each in headings]
    bottom, right = top + rows, left + len(headings) - 1
    sheet.add_table(top, left, bottom, right, {"columns": columns, **options})


def random_workbook(dice):
    """A list with a title, a table or a filter, and other things beside it and below it."""
    top, left = dice.randrange(3), dice.randrange(3)
    headings = ["Part number", "Qty", *dice.sample(["Status", "REASON", "Bin"], dice.randrange(3))]
    last, kind = left + len(headings) - 1, dice.choice(["plain", "table", "filter"])

    def draw(_, sheet):
        if top and dice.random() < 0.5:
            sheet.merge_range(top - 1, left, top - 1, left + 1, "Order")
        sheet.write_row(top, left, headings)
        for row, cells in enumerate(ORDER[1:], top + 1):
            sheet.write_row(row, left, cells)
        if kind == "table":
            add_table(sheet, top, left, headings, 3)
        elif kind == "filter":
            sheet.autofilter(top, left, top + 3, last)
        column = last + 1
        things = ["table", "validation", "merged", "values", "note", "link"]
        for thing in dice.sample(things + ["filter"] * (kind != "filter"), dice.randrange(4)):
            row, column = top + dice.choice([0, 0, 1, 2, 6]), column + dice.randrange(2)
            if thing == "table":
                add_table(sheet, row, column, ["Area", "Rank"], 2)
            elif thing == "validation":
                rule = {"validate": "list", "source": ["yes", "no"]}
                sheet.data_validation(row, column, row + 3, column + 1, rule)
            elif thing == "merged":
                sheet.merge_range(row, column, row + 1, column + 1, "")
            elif thing == "note":
                sheet.write_comment(row, column, "Ask Stores")
            elif thing == "link":
                sheet.write_url(row, column, "internal:A1", None, "Top")
            else:
                sheet.write_column(row, column + 1, ["Tax", "Freight"])
                if thing == "filter":
                    sheet.autofilter(row, column + 1, row + 1, column + 1)
            column += 2

    return by_xlsxwriter([], draw), CellRange(xl_range(top, left, top + 3, last))


def sorting_ranges(sheet):
    """The tables and the filter, by name."""
    named = {table.name: table.ref for table in sheet.tables.values()}
    named["filter"] = sheet.auto_filter.ref
    return {name: CellRange(cells) for name, cells in named.items() if cells}


@pytest.mark.parametrize("seed", range(60))
def test_outside_our_columns_nothing_changes_and_no_ranges_overlap(seed, path):
    file, listed = random_workbook(random.Random(seed))
    rows = check_file(file, column="Part number", output=path)
    assert [row.code for row in rows][:2] == ["ZA-2207", "NP-16"]
    before, after = (openpyxl.load_workbook(each).active for each in (file, path))
    first = (
        next(cell.column for cell in after[listed.min_row] if cell.value == "canonical code") - 1
    )
    ours = CellRange(None, first, listed.min_row, first + 5, after.max_row)

    def users_cells(sheet):
        cells = (cell for row in sheet.iter_rows() for cell in row if cell.value or cell.comment)
        return {cell.coordinate: (cell.value, cell.style_id) for cell in cells}

    kept = {at: cell for at, cell in users_cells(after).items() if ours.isdisjoint(CellRange(at))}
    assert kept == users_cells(before)
    validated = [r for each in after.data_validations.dataValidation for r in each.sqref.ranges]
    assert after.data_validations == before.data_validations
    assert after.merged_cells == before.merged_cells
    assert all(map(ours.isdisjoint, [*validated, *after.merged_cells.ranges]))

    old, new = sorting_ranges(before), sorting_ranges(after)
    assert old.keys() <= new.keys()
    assert all(one.isdisjoint(other) for one, other in itertools.combinations(new.values(), 2))
    for name, cells in new.items():
        if name in old and cells != old[name]:
            assert (old[name], first) == (listed, listed.max_col + 1)
            assert cells == CellRange(None, *listed.bounds[:2], ours.max_col, listed.max_row)
    for table in after.tables.values():
        assert table.column_names == [cell.value for cell in after[table.ref][0]]
        assert len({name.lower() for name in table.column_names}) == len(table.column_names)


def test_a_table_under_merged_headings_gets_no_name_twice(path):
    def draw(_, sheet):
        sheet.merge_range("A1:B1", "Item")
        sheet.merge_range("C1:D1", "Order")
        add_table(sheet, 1, 0, ["Part number", "Description", "Qty", "Status"], 1)

    check_file(by_xlsxwriter([[], [], ["ZA2207", "Pillow block", 4, "open"]], draw), output=path)
    names = openpyxl.load_workbook(path).active.tables["Table1"].column_names
    assert names[3:7] == ["Status", "status (checked)", "canonical code", "description (checked)"]


@pytest.mark.parametrize("has_filter", [False, True])
def test_no_filter_takes_in_a_list_at_the_side(path, has_filter):
    def draw(_, sheet):
        sheet.write_column("D2", ["Rate", "Tax"])
        if has_filter:
            sheet.autofilter("A1:B4")

    findings = check_file(by_xlsxwriter(ORDER, draw), output=path).findings
    assert openpyxl.load_workbook(path).active.auto_filter.ref == ("A1:B4" if has_filter else None)
    assert any("outside the list's filter" in each.message for each in findings) == has_filter


def test_a_validation_of_whole_rows_does_not_push_our_columns_off_the_grid(path):
    rule = {"validate": "length", "criteria": "<", "value": 999}
    file = by_xlsxwriter(ORDER, lambda _, sheet: sheet.data_validation("A2:XFD4", rule))
    check_file(file, output=path)
    assert openpyxl.load_workbook(path).active["C2"].value == "valid"


def test_no_correction_is_written_into_the_range_of_an_array_formula(path):
    def spill(_, sheet):
        sheet.write_array_formula("A2:A3", "{=Z1:Z2}", None, "ZA-2207")
        sheet.write("A3", "za2207")

    file = by_xlsxwriter([*ORDER[:3], ["np16", 1]], spill)
    review = review_stock(file, output=path, accept="spelling")
    sheet = openpyxl.load_workbook(path).worksheets[0]
    assert (sheet["A3"].value, sheet["A4"].value) == ("za2207", "NP-16")
    assert "stock.formula-kept" in [each.rule for each in review.file_findings]


@pytest.mark.parametrize("rows", [ORDER, ORDER[1:]])
def test_a_formatted_last_row_stays_in_the_grid_and_is_not_claimed(path, rows):
    last = '<row r="1048576" ht="12.75" customHeight="1"/></sheetData>'
    file = with_sheet_xml(by_xlsxwriter(rows), lambda xml: xml.replace("</sheetData>", last))
    check_file(file, output=path)
    xml = parts_of(path)[SHEET].decode()
    assert max(map(int, re.findall(r'<row r="(\d+)"', xml))) <= 1_048_576
    assert '<dimension ref="A1:H4"' in xml


def test_a_strict_workbook_stays_strict(path):
    def strict(content):
        old = (
            rb"schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/(main|relationships)"
        )
        return re.sub(old, rb"purl.oclc.org/ooxml/\1/\2", content)

    parts = {name: strict(content) for name, content in parts_of(by_xlsxwriter(ORDER)).items()}
    review_stock(zipped(parts), output=path)
    written = parts_of(path)
    assert len(written) > len(parts)
    assert all(content == strict(content) for content in written.values())


@pytest.mark.parametrize("in_table", [True, False])
def test_a_count_below_the_codes_is_no_code(in_table):
    def draw(_, sheet):
        if in_table:
            add_table(sheet, 0, 0, ORDER[0], 4, total_row=True)
            sheet.write_row("A5", ["3 lines", 7])
        else:
            sheet.write_formula("A5", "=COUNTA(A2:A4)", None, 3)

    assert [row.row for row in check_file(by_xlsxwriter(ORDER, draw))] == [2, 3, 4]


def test_the_totals_of_a_table_at_the_side_hide_no_code():
    file = by_xlsxwriter(ORDER, lambda _, s: add_table(s, 0, 3, ["Area"], 2, total_row=True))
    assert [row.row for row in check_file(file)] == [2, 3, 4]


@pytest.mark.parametrize("part", ["xl/styles.xml", "xl/workbook.xml", SHEET])
def test_an_archive_that_states_two_times_for_a_part_is_read(path, part):
    content = bytearray(by_openpyxl(ORDER).getvalue())
    time_in_header = zipfile.ZipFile(io.BytesIO(content)).getinfo(part).header_offset + 10
    content[time_in_header] ^= 1
    assert check_file(io.BytesIO(content), output=path)[0].code == "ZA-2207"


@pytest.mark.parametrize(
    ("parts", "kind"),
    [
        ({"[Content_Types].xml": "<Types/>", "word/document.xml": "<a/>"}, "a Word document"),
        ({"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": "<a/>"}, "odt"),
        ({"order.csv": "ZA2207"}, "a compressed archive"),
    ],
)
def test_another_kind_of_document_is_named(parts, kind):
    with pytest.raises(InputError, match=kind):
        check_file(zipped(parts))
