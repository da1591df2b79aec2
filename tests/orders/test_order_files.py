"""Orders as they arrive: PDFs of several programs, e-mails and spreadsheets."""

import io
import random
import textwrap
from email.message import EmailMessage

import openpyxl
import pytest
from fpdf import FPDF
from PIL import Image
from pypdf import PdfReader, PdfWriter
from reportlab.lib.styles import getSampleStyleSheet
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Paragraph, SimpleDocTemplate, Table

from configurator import InputError, read_order_file
from configurator.lists.orders.order_list import item_as_read, order_item, save_order

from support import bearing
from workbooks import as_xlsx, zipped

CODES = ["ZA-2207", "NP-23", "MP-39", "RPB-207-2", "USRB5515-207", "01 BCP 90mm EX"]
WORDS = [
    "Mounted bearing",
    "Mounted bearing for the head shaft of the elevator, with grease fitting, packed singly",
    "Bearing unit, spare for kiln fan 2, deliver to stores with a certificate of conformity and "
    "the maker's mounting instructions in English",
]


def order(layout, count=24):
    """The rows of a table, the widths of its columns, and what it orders."""
    dice = random.Random(layout)
    wanted = [(dice.choice([1, 2, 6, 20, 150, 1200]), dice.choice(CODES)) for _ in range(count)]
    if layout == "numbered":
        rows = [["Line", "Part number", "Description", "Qty", "UOM", "Unit price", "Total"]]
        for number, (pieces, code) in enumerate(wanted, 1):
            figures = [f"{pieces:,}", "EA", "41.25", f"{pieces * 41.25:,.2f}"]
            rows.append([str(number * 10), code, dice.choice(WORDS), *figures])
        return rows, [38, 95, 160, 40, 42, 60, 70], wanted
    rows = [[str(pieces), f"{dice.choice(WORDS)}, {code}"] for pieces, code in wanted]
    return [["Quantity ordered", "Description"], *rows], [55, 240], wanted


def by_reportlab(rows, widths, alignment="top", *, ruled=True):
    text = getSampleStyleSheet()["Normal"]
    style = [("VALIGN", (0, 0), (-1, -1), alignment.upper())]
    style += [("GRID", (0, 0), (-1, -1), 0.5, "black")] * ruled
    cells = [[Paragraph(cell, text) for cell in row] for row in rows]
    story = [Paragraph("Purchase order 4500012345<br/>1200 Industrial Parkway", text)]
    story += [Table(cells, widths, repeatRows=1, style=style), Paragraph("Total 9,999.00", text)]
    SimpleDocTemplate(file := io.BytesIO()).build(
        story, onLaterPages=lambda page, _: page.drawString(100, 30, "- 2 -")
    )
    return io.BytesIO(file.getvalue())


def by_fpdf(rows, widths, alignment="top", *, ruled=True):
    pdf = FPDF(unit="pt")
    pdf.add_page()
    pdf.set_font("Times", size=9)
    layout = {"borders_layout": "ALL" if ruled else "NONE", "v_align": alignment[0].upper()}
    with pdf.table(rows, col_widths=widths, width=sum(widths), **layout):
        pass
    return io.BytesIO(pdf.output())


def typewritten(rows, widths):
    """Lines that are set out with spaces, with the headings only once."""
    for row in rows:
        cells = [textwrap.wrap(cell, width // 5) for cell, width in zip(row, widths, strict=True)]
        for n in range(max(map(len, cells))):
            pieces = ("".join(cell[n : n + 1]) for cell in cells)
            yield "  ".join(each.ljust(w // 5) for each, w in zip(pieces, widths, strict=True))


def printed(*pages, draw=lambda page: None):
    page = Canvas(file := io.BytesIO())
    for lines in pages:
        draw(page)
        text = page.beginText(20, 800)
        text.setFont("Courier", 8)
        for line in lines:
            text.textLine(line)
        page.drawText(text)
        page.showPage()
    page.save()
    return io.BytesIO(file.getvalue())


def picture(page):
    page.drawInlineImage(Image.new("L", (8, 8)), 0, 0, 500, 700)


def rewritten(file, change):
    writer = PdfWriter(clone_from=PdfReader(file))
    change(writer)
    writer.write(output := io.BytesIO())
    return io.BytesIO(output.getvalue())


def clear(file):
    return [(each.quantity, each.article) if each.is_clear else each.text for each in read(file)]


def read(file):
    return read_order_file(io.BytesIO(file.encode()) if isinstance(file, str) else file)


@pytest.mark.parametrize("layout", ["numbered", "code in the description"])
@pytest.mark.parametrize("ruled", [True, False])
@pytest.mark.parametrize("alignment", ["top", "middle", "bottom"])
@pytest.mark.parametrize("program", [by_reportlab, by_fpdf])
def test_a_table_with_wrapped_rows_on_several_pages(program, alignment, ruled, layout):
    rows, widths, wanted = order(layout)
    assert clear(program(rows, widths, alignment, ruled=ruled)) == wanted


@pytest.mark.parametrize("layout", ["numbered", "code in the description"])
def test_a_typewritten_table_as_text_and_on_pages_that_cut_its_rows(layout):
    rows, widths, wanted = order(layout)
    lines = list(typewritten(rows, widths))
    assert clear("\n".join(lines)) == wanted
    assert clear(printed(*(lines[n : n + 13] for n in range(0, len(lines), 13)))) == wanted


TWO_TIERS = """
Item   Material    Description
       Order qty.  Unit       Price per unit   Net value
00010  40012345    BEARING PILLOW BLOCK ZA2207
       4           each       412.50           1,650.00
       Delivery date 15.01.2027
00020  40012399    BEARING NP-23 SEALMASTER
       12          each       61.00            732.00
Total net value                                2,382.00"""
CODES_BELOW = """
Line  Part Number / Description    Delivery Date   Quantity  UOM   Unit Price
1     100-4471                     15-JAN-2027     4         Each  412.50
      Supplier item: ZA2207
      Ship to: Dock 4

2     100-4480                     15-JAN-2027     12        Each  61.00
      Mfr: Sealmaster  P/N: NP-23
Total:                                                             2,382.00
1. Deliver within 30 days."""
TIGHT = """
LN QTY UOM PART NUMBER  DESCRIPTION
 1   4 EA  ZA2207       PILLOW BLOCK 2 7/16
 2  12 EA  100-22       SEALMASTER NP-23"""
NO_HEADINGS = """
1   Pillow block for the kiln,      4    412.50
    Rexnord ZA2207
2   Pillow block, Sealmaster        12   61.00
    NP-23"""


@pytest.mark.parametrize("text", [TWO_TIERS, CODES_BELOW, TIGHT, NO_HEADINGS])
def test_the_layouts_of_business_systems(text):
    assert clear(text) == clear(printed(text.splitlines())) == [(4, "ZA-2207"), (12, "NP-23")]


@pytest.mark.parametrize(
    "text",
    [
        "Please cancel 4 x ZA2207.",
        "Our last order of 6 ZA2207 arrived damaged.",
        "Part,Qty,Status\nZA2207,4,Cancelled",
        "Part,Description,Weight\nZA2207,Pillow block,21",
        "Pos  Menge  ME   Bezeichnung\n1    2      Satz Stehlager ZA2207",
    ],
)
def test_a_line_that_may_not_order_that_many_pieces_is_held(text):
    [item] = read(text)
    assert (item.article, item.is_clear) == ("ZA-2207", False)


def test_a_page_that_is_turned():
    rows, widths, wanted = order("numbered", 3)

    def turn(writer):
        writer.pages[0].rotate(90).transfer_rotation_to_content()

    assert clear(rewritten(by_reportlab(rows, widths), turn)) == wanted


@pytest.mark.parametrize("form", ["pdf", "csv", "xlsx"])
def test_a_doubtful_quantity_is_asked_and_its_line_is_kept(form):
    rows = [["Part number", "Qty", "UOM", "Price", "Total"], ["ZA2207", "4", "EA", "", ""]]
    rows += [["NP-23", cell, "EA", "", ""] for cell in ("", "TBD", "2-3", "1.5", "0")]
    rows += [["MP-39", "2", "SET", "", ""], ["MP-39", "2", "EA", "10.00", "60.00"]]
    rows += [["SF-16", "1 200", "EA", "", ""]]
    file = {
        "pdf": lambda: by_reportlab(rows, [90] * 5),
        "csv": lambda: "\n".join(map(",".join, rows)),
        "xlsx": lambda: io.BytesIO(as_xlsx(Order=rows)),
    }[form]()
    assert [each.quantity for each in read(file)] == [4, *[None] * 7, 1200]


def test_a_spreadsheet_with_a_title_sections_wrapped_rows_and_totals():
    rows = [
        ["Request for quotation 77"],
        [],
        ["Item", "Description", "On hand", "Ordered", "Price"],
    ]
    rows += [["", "Kiln"], [1, "Pillow block 2-7/16", 9, 4, 41.5], ["", "Rexnord ZA2207"]]
    rows += [[2, "V-belt B52", 0, 3, 8], [3, "Sealmaster NP-23", 1, 2, 20], ["", "Total", "", 9]]
    found = read(io.BytesIO(as_xlsx(Order=rows)))
    assert [(each.position, each.quantity, each.verdict.code, each.place) for each in found] == [
        ("1", 4, "ZA-2207", "row 5"),
        ("2", 3, None, "row 7"),
        ("3", 2, "NP-23", "row 8"),
    ]
    assert "3 lines" in found.findings[0].message


def test_a_table_shows_its_decimal_mark():
    assert clear("Pos;Bezeichnung;Menge;Preis\n1;ZA2207;4,000;412,50") == [(4, "ZA-2207")]
    assert read("Part;Qty\nZA2207;4,000")[0].quantity is None


def test_a_row_that_names_two_of_our_units_is_held():
    [item] = read("Qty,Part,Description\n4,ZA2207,Pillow block NP-23")
    assert not item.is_clear


def mail(text="Hello,\n\nplease see the order.\n\nRegards", subject="Order 4711"):
    message = EmailMessage()
    message["From"], message["Subject"] = "stores@example.com", subject
    message.set_content(text, cte="base64")
    return message


def test_a_saved_mail_with_its_attachments():
    message = mail("Hello,\nplease add 4 x ZA2207, and 2 x NP-23.\nRegards\nTel 555 0100", "ZA2207")
    rows, widths, wanted = order("numbered", 2)
    files = {"po.pdf": by_fpdf(rows, widths), "scan.pdf": printed([], draw=picture)}
    for name, file in files.items():
        message.add_attachment(file.getvalue(), "application", "pdf", filename=name)
    assert clear(io.BytesIO(bytes(message))) == [
        *[(4, "ZA-2207"), (2, "NP-23")],
        *wanted,
        "(scan.pdf)",
    ]


def test_a_mails_table_is_read_from_its_html():
    message = mail("Qty\n\nPart\n\n4\n\nZA2207")
    table = "<table><tr><td><p>Qty</p><td><p>Part</p><tr><td><p>4</p><td><p>ZA2207</p></table>"
    message.add_alternative(f"<style>p {{margin: 0}}</style><p>Hello,</p>{table}", subtype="html")
    assert clear(io.BytesIO(bytes(message))) == [(4, "ZA-2207")]


def test_a_code_that_only_the_subject_has_is_an_item():
    [item] = read(io.BytesIO(bytes(mail(subject="Price of ZA2207"))))
    assert (item.article, item.quantity) == ("ZA-2207", None)


def test_a_line_quoted_from_an_earlier_mail_is_held():
    assert clear("Make it 6 x NP-23.\n\n> 4 x NP-23") == [(6, "NP-23"), "4 x NP-23"]
    assert clear("> 4 x NP-23") == [(4, "NP-23")]


def test_a_scanned_page_among_others_is_an_item_to_decide():
    def add_scan(writer):
        writer.append(printed([], draw=picture))

    assert clear(rewritten(printed(["4 x ZA2207"]), add_scan)) == [(4, "ZA-2207"), "(page 2)"]


def test_text_that_was_recognised_in_a_scan_is_never_clear():
    def recognised(page):
        picture(page)
        page.drawString(20, 500, "4 x ZA2207", mode=3)

    item = read(printed([], draw=recognised))[0]
    assert (item.quantity, item.is_clear) == (4, False)


@pytest.mark.parametrize(
    ("file", "cause"),
    [
        (lambda: printed([], draw=picture), "a scan"),
        (lambda: printed(["Fax 12:01"], draw=picture), "a scan"),
        (lambda: io.BytesIO(b"\x89PNG\r\n"), "a scan or a picture"),
        (lambda: rewritten(printed(["4 x ZA2207"]), lambda pdf: pdf.encrypt("word")), "encrypted"),
        (lambda: io.BytesIO(printed(["4 x ZA2207"]).getvalue()[:600]), "damaged PDF"),
        (lambda: printed(*[[]] * 101), "more than 100 pages"),
        (lambda: io.BytesIO(b"%PDF-" + bytes(20_000_000)), "more than 20,000,000 bytes"),
        (lambda: "ZA2207\n" * 10_001, "more than 10,000 lines"),
        (lambda: zipped({"word/document.xml": "<a/>"}), "Word document"),
        (lambda: "Hello,\nthanks for the call.", "no line of it has a code"),
        (lambda: "", "empty"),
    ],
)
def test_a_file_that_cannot_be_read_is_refused_with_its_cause(file, cause):
    with pytest.raises(InputError, match=cause):
        read(file())


def test_a_pdf_that_only_forbids_changes_is_read():
    file = rewritten(printed(["4 x ZA2207"]), lambda pdf: pdf.encrypt("", "owner"))
    assert clear(file) == [(4, "ZA-2207")]


def test_the_saved_order_has_every_line_in_its_sequence(tmp_path):
    lines = ["2 x NP-23", "ZA22O7 x 4", "ZA2207 4 6", "=1+1 belts, 3 pcs", "1 x NP-23"]
    save_order([item_as_read(each) for each in read("\n".join(lines))], tmp_path / "order.xlsx")
    headings, *rows = openpyxl.load_workbook(tmp_path / "order.xlsx").active.values
    assert headings[-2:] == ("As written", "To check")
    assert [row[-2] for row in rows] == lines
    assert [(row[1], row[5]) for row in rows] == [
        *[(2, "valid"), (4, "undecided"), (None, "undecided"), (3, "undecided"), (1, "valid")]
    ]
    assert "ZA-2207" in rows[1][-1]
    assert "4 or 6" in rows[2][-1]


@pytest.mark.parametrize(
    ("code", "written", "told"),
    [
        ("ZA-2207", "4 x za2207", None),
        ("ZA-2207", "4 x ZA22O7", "not the one that is written"),
        ("ZA-2207", "4 x ZA2207 2-3/16 bore", "2-3/16"),
        ("NP-23", "4 x Dodge P2B-SC-107", "replaces Dodge P2B-SC-107"),
        ("Dodge P2B-SC-107", "4 x Dodge P2B-SC-107", None),
    ],
)
def test_a_decided_line_says_how_it_departs_from_what_is_written(code, written, told):
    to_check = order_item(code, None, 4, written).to_check
    assert told in " ".join(to_check) if told else not to_check


@pytest.mark.parametrize(
    ("headings", "quantity"),
    [
        *[(f"Part,{each}", 4) for each in ("Ordered", "Units", "Qty Ord", "Cantidad", "数量")],
        ("Наименование,Кол-во", 4),
        *[(f"Part,{each}", None) for each in ("On hand", "Amount", "Line")],
    ],
)
def test_only_a_heading_for_it_gives_the_quantity(headings, quantity):
    assert read(f"{headings}\nZA2207,4\nNP-23,2")[0].quantity == quantity


def test_the_command_says_what_to_decide_and_never_writes_over_the_order(tmp_path):
    (path := tmp_path / "order.csv").write_text("Part,Qty\nZA2207,4\nNP-23,some\n")
    run = bearing("order", path, "--output", tmp_path / "out.csv")
    assert (run.status, "'some' is not one number" in run.out) == (1, True)
    assert len((tmp_path / "out.csv").read_text().splitlines()) == 3
    assert [each["quantity"] for each in bearing("order", path, "--json").json] == [4, None]
    assert bearing("order", path, "--output", path).status == 2
    path.write_text("4 x ZA2207")
    assert bearing("order", path).status == 0
