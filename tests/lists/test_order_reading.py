"""The sample order, saved in the ways that people and spreadsheets save it."""

import csv
import io
import zipfile

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text

from configurator import InputError, check_file

from support import OTHER_MAKERS, ROOT, rules_of
from workbooks import as_xlsx

ORDER = ROOT / "examples" / "order.csv"
ROWS = list(csv.reader(io.StringIO(ORDER.read_text("utf-8"))))
EXPECTED = [
    ("valid", "ZA-2207"),
    ("valid", "ZA-2207"),
    ("invalid", "KP-5407Y-F"),
    ("valid", "NP-39"),
    ("unknown", None),
    ("valid", "USRB5000A-207-C"),
    ("incomplete", "RPB-208-C"),
    ("valid", "01 BCP 90mm EX"),
    ("valid", "MA-2207-F"),
    ("valid", "FB-115-T"),
    *[("unknown", None)] * 3,
]


def verdicts(rows):
    return [(row.status, row.code) for row in rows]


def checked(content, **options):
    return check_file(
        io.BytesIO(content.encode() if isinstance(content, str) else content), **options
    )


def as_text(rows, **dialect):
    buffer = io.StringIO()
    csv.writer(buffer, **dialect).writerows(rows)
    return buffer.getvalue()


def as_xls(rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Order")
    for down, row in enumerate(rows):
        for across, cell in enumerate(row):
            sheet.write(down, across, cell)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def as_ods(rows):
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Order")
    for row in rows:
        sheet.addElement(line := table.TableRow())
        for value in row:
            line.addElement(cell := table.TableCell(valuetype="string"))
            cell.addElement(text.P(text=value))
    book.spreadsheet.addElement(sheet)
    book.write(buffer := io.BytesIO())
    return buffer.getvalue()


def as_html(rows):
    return (
        "<table>" + "".join(f"<tr><td>{'</td><td>'.join(r)}</td></tr>" for r in rows) + "</table>"
    )


@pytest.mark.parametrize("name", ["order.csv", "order.xlsx"])
def test_the_sample_order(name):
    rows = check_file(ROOT / "examples" / name)
    assert verdicts(rows) == EXPECTED
    assert [row.row for row in rows] == list(range(2, 15))
    assert [row.duplicate_of for row in rows] == [None, 2, *[None] * 11]
    assert rules_of(rows[3]) == ["text.bore"]
    assert (rules_of(rows[4]), rows[4].suggestions) == (["file.date"], ("2-13",))


@pytest.mark.parametrize("delimiter", ",;\t|")
@pytest.mark.parametrize(
    "codec", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]
)
def test_encodings_and_delimiters(codec, delimiter):
    assert verdicts(checked(as_text(ROWS, delimiter=delimiter).encode(codec))) == EXPECTED


TITLE = [
    ["Purchase order 4711, spares for the ZA2207 line"],
    ["Supplier:", "Acme", "Date:", "2026-01-05"],
    [],
]
SHAPES = {
    "title": [*TITLE, *ROWS],
    "empty rows": [each for row in ROWS for each in (row, [], [""] * 7)],
    "ragged": [[*row[:6], *filter(None, row[6:])] for row in ROWS],
    "no header": ROWS[1:],
    "unknown headings": [list("абвгдеж"), *ROWS[1:]],
    "repeated header": [*ROWS[:6], ROWS[0], *ROWS[6:]],
    "total": [*ROWS, ["", "", "", "Total", "", "43", ""]],
    "padded": [[f" {cell} " for cell in row] for row in ROWS],
    "reversed": [row[::-1] for row in ROWS],
}


@pytest.mark.parametrize(
    "save", [as_text, as_xls, as_ods, as_html, lambda rows: as_xlsx(Order=rows)]
)
@pytest.mark.parametrize("shape", SHAPES)
def test_shapes_and_formats(shape, save):
    assert verdicts(checked(save(SHAPES[shape]))) == EXPECTED


def test_rows_are_numbered_as_a_spreadsheet_shows_them():
    rows = checked('Order 7\n\nPart,Note\nZA2207,"two\nlines"\n\nNP-39,\n')
    assert [row.row for row in rows] == [4, 6]


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_a_plain_list_keeps_its_first_line_and_its_commas(end):
    lines = ["ZA2207", "BRG, PILLOW BLOCK; Rex MA 2207F", "22215 CK", "# spares", "NP-39"]
    assert [row.code for row in checked(end.join(lines))] == ["ZA-2207", "MA-2207-F", None, "NP-39"]


def test_a_stray_quote_swallows_no_rows():
    rows = checked('Part,Note\nZA2207,"urgent\nNP-39,\nNP-16,bore 1"\nZA2208,\n')
    assert [row.code for row in rows] == ["ZA-2207", "NP-39", "NP-16", "ZA-2208"]


def test_content_outweighs_a_heading_over_the_users_own_numbers():
    rows = checked("Part no,Description\n100234,Rex ZA2207 pillow block\n100235,SKF 22215 CK\n")
    assert verdicts(rows) == [("valid", "ZA-2207"), ("unknown", None)]


def test_bins_are_not_codes():
    assert [row.code for row in checked("Bin,Item\nSC-12,ZA2207\nSF-16,6205\n")] == [
        "ZA-2207",
        None,
    ]


def test_of_two_columns_of_codes_one_is_checked_and_the_other_named():
    content = "Old,New\nZA2207,P2B-207-C\nZA2208,NP-40\n"
    rows = checked(content)
    [warning] = rows.findings
    assert [row.code for row in rows] == ["ZA-2207", "ZA-2208"]
    assert "P2B-207-C in row 2 (valid), NP-40 in row 3" in warning.message
    assert "column='New'" in warning.message
    [warning] = checked("Old,New\nZA2207,UCP205-16\nZA2208,UCP206-20\n").findings
    assert "UCP205-16 in row 2 (another maker's)" in warning.message
    assert checked("Old,New\nZA2207,ZA-2207\n").findings == ()
    for column in ("New", " new ", "B", "2"):
        assert [row.code for row in checked(content, column=column)] == ["P2B-207-C", "NP-40"]
    with pytest.raises(InputError, match="no column 'Newest', but 'Old', 'New'"):
        checked(content, column="Newest")


def test_a_list_of_other_makers_parts_is_answered():
    rows = checked("Pos,Part number,Qty\n1,22215 CK,2\n2,P4B5 USAF207,1\n3,FCE106,1\n")
    assert [row.status for row in rows] == ["unknown"] * 3


def test_the_maker_column_settles_whose_code_it_is():
    rows = checked("Maker,Code\nSealmaster,5207\n,5207\nSKF,5207\nDodge,P2B-207-TE\n")
    assert [row.line for row in rows] == ["gold-line", None, None, None]
    assert rows[3].other_readings[0].code == "P2B-207-TE"


def test_a_code_beside_another_part_is_only_mentioned():
    rows = checked(
        "Part,Notes\nZA2208,\n22215 CK,ZA2207 would fit\nGrease,for ZA2207\nPillow block,ZA2207\n"
    )
    assert [row.status for row in rows] == ["valid", "unknown", "unknown", "valid"]
    assert rows[1].suggestions == rows[2].suggestions == ("ZA-2207",)


def test_several_codes_in_a_cell_get_the_worst_verdict():
    (row,) = checked("Part\nZA2207 / KP5407YF\n")
    assert (row.status, "file.several-codes" in rules_of(row)) == ("invalid", True)


def test_a_bore_column_is_held_against_the_code():
    rows = checked("Code,Bore\nZA2207,2-7/16\nZA2207,2.4375\nZA2207,60\nZA2207,2-3/16\n")
    assert [rules_of(row) for row in rows] == [[], [], ["text.bore"], ["text.bore"]]


@pytest.mark.parametrize(
    "date", ["13-Feb", "Feb-13", "2/13/2026", "13.02.2026", "2013-02-01", "13. Feb"]
)
def test_an_insert_turned_into_a_date(date):
    row = checked(f"Part\n{date}\n")[0]
    assert (row.status, rules_of(row), "2-13" in row.suggestions) == (
        "unknown",
        ["file.date"],
        True,
    )


def test_the_sheet_with_codes_is_read_and_the_others_are_named():
    book = as_xlsx(Cover=[["Order 7"]], Lines=ROWS, Spares=[["NP-16"]])
    rows = checked(book)
    assert verdicts(rows) == EXPECTED
    assert "'Cover', 'Spares'" in rows.findings[0].message
    assert [row.code for row in checked(book, sheet="spares")] == ["NP-16"]
    with pytest.raises(InputError, match="no sheet 'Nope'"):
        checked(book, sheet="Nope")


def test_one_bad_row_does_not_stop_the_run():
    rows = checked(f'Part,Qty\n"{"x" * 200_000}",1\n\x00\x1b[2J,1\nZA2207,1,2,3\n')
    assert [row.status for row in rows] == ["unknown", "unknown", "valid"]
    assert rules_of(rows[0]) == ["file.cell-length"]


def far_cell():
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1048576"] = "ZA2207", "x"
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"%PDF-1.7", "PDF"),
        (bytes(range(256)) * 4, "no text file"),
        (as_xlsx(Order=ROWS)[:900], "damaged"),
        (far_cell(), "20,000,000 cells"),
        (b"1\n" * 5_000_001, "5,000,000 rows"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_used_names_the_cause(content, cause):
    with pytest.raises(InputError, match=cause):
        checked(content)


def test_a_workbook_is_refused_by_its_unpacked_size(monkeypatch):
    monkeypatch.setattr("configurator.spreadsheets.archive.LARGEST_WORKBOOK", 100_000)
    buffer = io.BytesIO(as_xlsx(Order=ROWS))
    with zipfile.ZipFile(buffer, "a", zipfile.ZIP_DEFLATED) as package:
        package.writestr("xl/filler.xml", " " * 200_000)
    with pytest.raises(InputError, match="unpacked"):
        checked(buffer.getvalue())


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"gone\.csv: No such file"):
        check_file(tmp_path / "gone.csv")


def test_a_stock_number_among_codes_leaves_the_row_to_its_description():
    rows = checked("Part,Description\nZA2208,\n100234,Rexnord ZA2207\n22215,Rexnord ZA2207\n")
    assert [row.code for row in rows] == ["ZA-2208", "ZA-2207", None]


@pytest.mark.parametrize("maker", ["", "Rexnord", "Sealmaster", "Cooper", "Link-Belt"])
def test_no_maker_column_makes_another_makers_code_ours(maker):
    rows = checked("Maker,Part\n" + "".join(f"{maker},{code}\n" for code in OTHER_MAKERS))
    assert {row.input: row.status for row in rows} == dict.fromkeys(OTHER_MAKERS, "unknown")
