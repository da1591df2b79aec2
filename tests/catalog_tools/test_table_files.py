"""Tables kept as CSV files and workbooks, and what spreadsheets do to them."""

import datetime

import openpyxl
import pytest

from configurator import CatalogError, check, lint, show

from support import rules_of

TABLE = "format: 1\ntables:\n- {{id: inserts, source: page 1, keys: [{keys}], file: {file}}}\n"
HEADINGS = ["bore", "size", "length [in]", "static_rating [lbf]"]


def add_table(acme, content, file="more.csv", keys="bore"):
    """Add a table that gives the line more bores."""
    (acme.folder / "a.yaml").write_text(TABLE.format(keys=keys, file=file), "utf-8")
    if content is not None:
        data = content.encode() if isinstance(content, str) else content
        (acme.folder / file).write_bytes(data)


def add_workbook(acme, *rows, formats=(), file="more.xlsx", sheets=(), merged=()):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for address, number_format in formats:
        book.active[address].number_format = number_format
    for cells in merged:
        book.active.merge_cells(cells)
    for name in sheets:
        book.create_sheet(name).append(["notes"])
    book.save(acme.folder / "more.xlsx")
    add_table(acme, None, file)


def figures(acme, code="QP-207"):
    acme.load()
    sheet = show(code)
    return sheet.dimensions["length"].value, sheet.ratings["static_rating"].value


def refusal(acme):
    with pytest.raises(CatalogError) as caught:
        acme.load()
    return str(caught.value)


@pytest.mark.parametrize(
    "content",
    [
        "bore,length [in],static_rating [lbf]\n207,3.125,41000\n",
        'bore,length [in],static_rating [lbf]\r\n"207, 208",3-1/8,"41,000"\r\n',
        "bore;length [in];static_rating [lbf]\n207;3,125;41.000\n115;2,5;30.000\n",
        "bore;length [in];static_rating [lbf]\n207;3.125;41,000\n115;2.5;30,000\n",
        "bore;length [in];static_rating [lbf]\n207;3,1250;41\u00a0000\n",
        "Acme sizes,,\n,,\n Bore ,Length (IN),Static rating (lbf),\n\n207 ,3 1/8,41000,\n,,\n",
        'bore,length [in],static_rating [lbf]\n="207",3.125,41000\n',
        "bore,length,static_rating\n,in,lbf\n207,3.125,41000\n# a comment\n",
        "bore\tlength [mm]\tstatic_rating [lbf]\n207\t79.3750\t4.1E+04\n".encode("utf-16"),
    ],
)
def test_a_csv_file_is_read_however_it_was_saved(acme, content):
    add_table(acme, content)
    assert figures(acme) == pytest.approx((3.125, 41_000))


@pytest.mark.parametrize(
    ("heading", "cell", "inches"),
    [("Shaft (mm)", "63,5", 2.5), ("shaft [in]", "2,5", 2.5), ("shaft [bore]", "63,5mm", 2.5)],
)
def test_the_unit_of_a_shaft_may_stand_in_the_heading(acme, heading, cell, inches):
    add_table(acme, f"bore;{heading}\n300;{cell}\n")
    acme.load()
    assert check("QP-300").bore_in == inches


def test_a_workbook_gives_exact_numbers_and_shown_zeros(acme):
    add_workbook(acme, HEADINGS, [12, 1, 2.125, 9000], formats=[("A2", "000")])
    assert figures(acme, "QP-012") == (2.125, 9000)


@pytest.mark.parametrize(
    ("row", "place", "said"),
    [
        ("207,2,1/7/2008,41000", "row 3, column C", "is a date"),
        ("207,2,7-Jan,41000", "row 3, column C", "is a date"),
        ("207,Mai 08,3,41000", "row 3, column B", "is a date"),
        ("2008-01-07,2,3,41000", "row 3, column A", "is a date"),
        ("#N/A,2,3,41000", "row 3, column A", "spreadsheet error"),
        ("207,#REF!,3,41000", "row 3, column B", "spreadsheet error"),
        ("207,2,3,#DIV/0!", "row 3, column D", "spreadsheet error"),
        ("207,2,about 3,41000", "row 3, column C", "is not a number"),
        ("207,2,3,41,000", "row 3, column E", "under no heading"),
        ('"207,208",2,3,41000', "row 3, column A", "one number or two values"),
        (",2,3,41000", "row 3, column A", "key cell is empty"),
        ("12,1,2,9000", "row 3, column bore", "'12' is written '012'"),
        ("Total,,3,41000", "row 3", "row of totals"),
        ("Printed in May,,,", "row 3", "only a key"),
    ],
)
def test_damage_is_refused_with_file_row_and_column(acme, row, place, said):
    add_table(acme, f"{','.join(HEADINGS)}\n115,1,2.5,30000\n{row}\n")
    message = refusal(acme)
    assert f"more.csv: table inserts, {place}: " in message
    assert said in message


@pytest.mark.parametrize("rows", ["207;3;41.000", "207;3;41,000", "207;3,5;41.000\n115;2.5;1"])
def test_a_figure_that_reads_two_ways_is_refused(acme, rows):
    add_table(acme, f"bore;length [in];static_rating [lbf]\n{rows}\n")
    assert "row 2, column C: '41" in refusal(acme)
    assert "Write 41000 or 41.0000" in refusal(acme)


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ([207, 2, datetime.date(2008, 1, 7), 41000], "row 2, column C: '2008-01-07' is a date"),
        ([12, 1, 2, 9000], "row 2, column bore: '12' is written '012'"),
        ([207, 2, "#DIV/0!", 41000], "row 2, column C: holds the spreadsheet error #DIV/0!"),
        ([207, 2, "=1+2", 41000], "row 2, column C: holds the formula"),
    ],
)
def test_damage_in_a_workbook_is_refused(acme, row, said):
    add_workbook(acme, HEADINGS, row)
    assert f"more.xlsx: table inserts, {said}" in refusal(acme)


def test_a_fact_that_lost_its_zeros_is_refused(acme):
    acme.change("tables.yaml", "1    | 1/2 ", "07   | 1/2 ")
    add_table(acme, "bore,size\n300,7\n")
    assert "row 2, column size: '7' is written '07'" in refusal(acme)


def test_a_workbook_of_several_sheets_needs_one_named(acme):
    rows = (HEADINGS, [207, 2, 3, 41000])
    add_workbook(acme, *rows, sheets=["Notes"])
    assert "Name one with `sheet:`" in refusal(acme)
    add_workbook(acme, *rows, sheets=["Notes"], file="more.xlsx, sheet: Sheet")
    assert figures(acme) == (3, 41_000)


def test_an_error_names_the_key_of_the_table(acme):
    add_table(acme, "bore,size\n300,7\n")
    add_table(acme, None, file="more.csv, sheet: Sizes")
    assert "`sheet:` is for workbooks" in refusal(acme)


@pytest.mark.parametrize("way", ["parent", "absolute", "link"])
def test_nothing_outside_the_folder_is_read(acme, tmp_path, way):
    outside = tmp_path / "outside.csv"
    outside.write_text("bore,size\n300,3\n", "utf-8")
    (acme.folder / "link.csv").symlink_to(outside)
    files = {"parent": "../../../outside.csv", "absolute": outside, "link": "link.csv"}
    add_table(acme, None, files[way])
    assert "is outside the folder" in refusal(acme)


@pytest.mark.parametrize(
    ("file", "content", "said"),
    [
        ("gone.csv", None, "'gone.csv' is not a file"),
        ("more.csv", "", "no row has a column headed bore"),
        ("more.csv", "bore,size\n", "no row below them"),
        ("more.csv", "bore,length [furlong]\n207,1\n", "row 1, column B"),
        ("more.csv", "bore,size,size\n207,1,1\n", "exactly one column headed size"),
        ("more.xlsx", b"PK\x03\x04 cut short", "damaged workbook"),
        ("more.csv, rows: bore", None, "either `rows` or a `file`"),
    ],
)
def test_a_file_that_holds_no_table(acme, file, content, said):
    add_table(acme, content, file)
    assert said in refusal(acme)


def test_lint_names_the_file_and_the_sheets_own_row(acme):
    add_table(acme, "Sizes,\n\nbore,length [in]\n115,2.5\n207,80\n")
    acme.load()
    (found,) = [each for each in lint("acme").findings if each.rule == "lint.magnitude"]
    assert (found.file, found.place) == (str(acme.folder / "more.csv"), "table inserts, row 5")


def test_lint_warns_of_a_guessed_encoding_until_it_is_named(acme):
    content = "bore,max_temperature [°C]\n207,100\n".encode("cp1252")
    for file, expected in (("more.csv", True), ("more.csv, encoding: cp1252", False)):
        add_table(acme, None, file)
        (acme.folder / "more.csv").write_bytes(content)
        acme.load()
        assert ("lint.file" in rules_of(lint("acme"))) is expected
        assert show("QP-207").ratings["max_temperature"].value == 212


def test_a_merged_cell_holds_for_all_its_rows(acme):
    add_workbook(acme, HEADINGS, [208, 2, 3, 41000], [207, 2, 3.5], merged=["D2:D3"])
    assert figures(acme) == (3.5, 41_000)


def test_the_rules_file_is_optional(acme):
    (acme.root / "rules" / "acme.yaml").unlink()
    acme.load()
    assert check("QP-215-W").status == "valid"
