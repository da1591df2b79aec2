"""Error cells, formulas without values, merged cells and line breaks, in each format."""

import csv
import io
import re

import pytest
import xlwt
from hypothesis import given, settings
from hypothesis import strategies as st
from odf import opendocument, table, text

from configurator import InputError
from configurator.spreadsheets.cell_faults import cell_fault
from configurator.spreadsheets.reading.opening import open_sheets
from configurator.spreadsheets.table import TypedCell

from workbooks import by_openpyxl, by_xlsxwriter, parts_of, with_sheet_xml, zipped


def rows_of(file, sheet=None):
    if isinstance(file, str):
        file = io.BytesIO(file.encode())
    with open_sheets(file, sheet, None) as sheets:
        return list(sheets[0].read().rows())


@pytest.mark.parametrize("cell", ["#N/A", " #DIV/0! ", "#WERT!", "Err:502", "=A1", "'=A1&B1"])
def test_errors_and_formulas_are_faults(cell):
    assert cell_fault(cell)


@pytest.mark.parametrize("cell", ["", "#2207", "# N/A", "N/A", '="0123"', "====", "=> see below"])
def test_other_text_is_no_fault(cell):
    assert cell_fault(cell) is None


def test_an_error_reads_as_its_text_and_a_calculated_formula_as_its_value():
    file = by_xlsxwriter([[("=1/0", "#DIV/0!"), ("=1+1", 2), ("=1-1", 0), ('="a"', "a")]])
    assert rows_of(file) == [["#DIV/0!", "2", "0", "a"]]


def test_an_error_of_a_recent_excel():
    file = with_sheet_xml(by_openpyxl([["a", "#N/A"]]), lambda xml: xml.replace("#N/A", "#SPILL!"))
    assert rows_of(file) == [["a", "#SPILL!"]]


def test_a_formula_without_a_value_reads_as_itself_even_beyond_the_last_value():
    assert rows_of(by_openpyxl([["a"], [None, '=A1&"<"']])) == [["a", ""], ["", '=A1&"<"']]


def test_the_zero_that_a_program_saves_for_every_formula_is_no_value():
    assert rows_of(by_xlsxwriter([[5, "=A1*2"]])) == [["5", "=A1*2"]]


def test_a_formula_that_gives_the_empty_text_is_an_empty_cell():
    file = with_sheet_xml(
        by_openpyxl([["a", '=""', "b"]]), lambda xml: xml.replace('r="B1"', 'r="B1" t="str"')
    )
    assert rows_of(file) == [["a", "", "b"]]


def test_a_merged_cell_holds_for_its_rows_but_a_title_stays_one_cell():
    rows = [["Title"], [], ["a", 1], [None, 2], [None, 3]]
    assert rows_of(by_openpyxl(rows, "A1:B2", "A3:A4")) == [
        *(["Title", ""], ["", ""]),
        *(["a", "1"], ["a", "2"], ["", "3"]),
    ]


def test_xls():
    book = xlwt.Workbook()
    sheet = book.add_sheet("Order")
    sheet.write_merge(0, 1, 0, 0, "a")
    sheet.write(0, 1, 12, xlwt.easyxf(num_format_str="00000"))
    sheet.row(1).set_cell_error(1, "#DIV/0!")
    book.save(file := io.BytesIO())
    assert rows_of(io.BytesIO(file.getvalue())) == [["a", "00012"], ["a", "#DIV/0!"]]


def test_ods():
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Order")
    merged = table.TableCell(valuetype="string", numberrowsspanned=2)
    error = table.TableCell(valuetype="string", stringvalue="", formula="of:=1/0")
    merged.addElement(text.P(text="a"))
    error.addElement(text.P(text="#DIV/0!"))
    empty = table.TableCell(formula="of:=T(1)")
    empty.addElement(text.P())
    for cells in (
        [empty, merged, error],
        [table.TableCell(), table.CoveredTableCell(), table.TableCell(formula="of:=1+1")],
    ):
        sheet.addElement(row := table.TableRow())
        for cell in cells:
            row.addElement(cell)
    book.spreadsheet.addElement(sheet)
    book.write(file := io.BytesIO())
    parts = parts_of(file)
    # This is how LibreOffice marks an error.
    mark = b'xmlns:calcext="urn:calcext" calcext:value-type="error" office:string-value'
    parts["content.xml"] = parts["content.xml"].replace(b"office:string-value", mark)
    assert rows_of(zipped(parts)) == [["", "a", "#DIV/0!"], ["", "a", "=1+1"]]


def test_html_cells_that_span_rows_shift_no_column():
    page = (
        "<table><tr><td rowspan=2 colspan=2>a<td>1<td rowspan=9>z<tr><td>2</table>"
        "<table><tr><td>b<td>c</table>"
    )
    assert rows_of(page) == [["a", "", "1", "z"], ["a", "", "2", "z"], ["b", "c"]]


def test_excel_2003_xml():
    page = """<?xml version="1.0"?><Workbook><Worksheet ss:Name="S"><Table>
        <Row ss:Index="2"><Cell ss:MergeDown="1"><Data ss:Type="Number">1.375</Data></Cell>
        <Cell ss:Formula="=1/0"><Data ss:Type="Error">#DIV/0!</Data></Cell></Row>
        <Row><Cell ss:Index="2" ss:Formula="=1+1"/></Row></Table></Worksheet></Workbook>"""
    rows = rows_of(page)
    assert rows == [[], ["1.375", "#DIV/0!"], ["1.375", "=1+1"]]
    assert isinstance(rows[2][0], TypedCell)


def test_a_distant_cell_refuses_only_its_own_sheet():
    def add_stray_cell(book, _):
        book.add_worksheet("Scratch").write("Z1048576", "x")

    file = by_xlsxwriter([["a"]], add_stray_cell).getvalue()
    assert rows_of(io.BytesIO(file)) == [["a"]]
    with pytest.raises(InputError, match="'Scratch' reaches row 1,048,576 and column Z"):
        rows_of(io.BytesIO(file), "Scratch")


def test_a_distant_cell_with_only_a_format_does_no_harm():
    def add_format(book, sheet):
        sheet.write_blank("Z1048576", None, book.add_format({"bold": True}))

    assert rows_of(by_xlsxwriter([["a"]], add_format)) == [["a"]]


# Each of these spells the same XML in another way.
SPELLINGS = [
    lambda xml: re.sub(r'<c (r="\w+") (t="\w+")', r"<c \2 \1", xml),
    lambda xml: re.sub(r'<row r="\d+"', "<row", xml),
    lambda xml: re.sub(r' (r|t)="(\w+)"', r" \1='\2'", xml),
    lambda xml: re.sub(r"(</f>|</c>|<c [^>]*>)", r"\1\n  ", xml),
    lambda xml: xml.replace("</row>", '<!-- <c r="A1" t="e"><v>#REF!</v></c> --></row >'),
    lambda xml: re.sub(r"<(/?)(?=[a-z]+[ />])", r"<\1x:", xml).replace("xmlns=", "xmlns:x="),
]
CELLS = st.sampled_from(["a", 't="e"', "<f>", 7, "#N/A", "#REF!", "=A1", '=B2&"<c r="', None])


@settings(max_examples=40, deadline=None)
@given(
    st.lists(st.lists(CELLS, min_size=3, max_size=3), min_size=1, max_size=3),
    st.sets(st.sampled_from(range(len(SPELLINGS))), max_size=3),
)
def test_searching_the_xml_gives_the_cells_however_it_is_spelled(rows, spellings):
    def respell(xml):
        for number in sorted(spellings):
            xml = SPELLINGS[number](xml)
        return xml

    rows = [[*row, "end"] for row in rows]
    expected = [["" if cell is None else str(cell) for cell in row] for row in rows]
    assert rows_of(with_sheet_xml(by_openpyxl(rows), respell)) == expected


LINES = st.sampled_from(["BEARING, PILLOW BLOCK, 4-BOLT", "kiln, north", "", "NP-39", 'a 2" shaft'])


@given(st.lists(st.lists(st.lists(LINES, max_size=3).map("\n".join), min_size=3, max_size=3)))
def test_quoted_line_breaks_are_read_as_the_csv_module_reads_them(rows):
    rows = [["a", "b", "c"], *rows]
    csv.writer(file := io.StringIO()).writerows(rows)
    assert rows_of(file.getvalue()) == rows


def test_ditto_marks_join_no_rows():
    assert rows_of('a,b,c\n1,",x\n2,",y\n3,d,z\n')[1:3] == [["1", '"', "x"], ["2", '"', "y"]]
