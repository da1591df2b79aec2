"""Small workbooks for the tests of reading and writing."""

import io
import zipfile

import openpyxl
import xlsxwriter


def by_openpyxl(rows, *merged, change=lambda sheet: None):
    """A workbook as openpyxl saves it, in which no formula has a value."""
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    change(book.active)
    book.save(file := io.BytesIO())
    return io.BytesIO(file.getvalue())


def as_xlsx(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def by_xlsxwriter(rows, change=lambda book, sheet: None):
    """A cell that is a pair is a formula with its value."""
    with xlsxwriter.Workbook(file := io.BytesIO()) as book:
        sheet = book.add_worksheet("Order")
        for down, row in enumerate(rows):
            for across, cell in enumerate(row):
                if isinstance(cell, tuple):
                    sheet.write_formula(down, across, cell[0], None, cell[1])
                else:
                    sheet.write(down, across, cell)
        change(book, sheet)
    return io.BytesIO(file.getvalue())


def parts_of(file):
    with zipfile.ZipFile(file) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(parts):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return io.BytesIO(file.getvalue())


def with_sheet_xml(file, change):
    """The workbook with another XML text for its first sheet."""
    parts, name = parts_of(file), "xl/worksheets/sheet1.xml"
    return zipped(parts | {name: change(parts[name].decode())})
