"""Find the details of a sheet in an xls file, with xlrd."""

import io
from typing import IO

import xlrd

from configurator.results import Finding
from configurator.spreadsheets.reading.details import SheetDetails, padded_digits
from configurator.spreadsheets.table import CellRange

_UNREAD = (
    "The formats of this xls file cannot be read, so error cells and merged cells may be taken "
    "for empty ones. Save it as xlsx."
)


def xls_details(stream: IO[bytes], name: str) -> SheetDetails:
    stream.seek(0)
    try:
        book = xlrd.open_workbook(
            file_contents=stream.read(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            logfile=io.StringIO(),
        )
        sheet = book.sheet_by_name(name)
    except Exception:  # xlrd is stricter than calamine, and has no one error for a flawed file.
        return SheetDetails(findings=[Finding("file.formats", "warning", _UNREAD)])
    digits_by_style = {
        number: padded_digits(book.format_map[style.format_key].format_str or "")
        for number, style in enumerate(book.xf_list)
        if style.format_key in book.format_map
    }
    details = SheetDetails(
        merged=[
            CellRange(top, left, below - 1, beyond - 1)
            for top, below, left, beyond in sheet.merged_cells
        ],
        hidden_columns=[column for column, info in sheet.colinfo_map.items() if info.hidden],
    )
    for row in range(sheet.nrows):
        for column, kind in enumerate(sheet.row_types(row)):
            if kind == xlrd.XL_CELL_ERROR:
                error = xlrd.error_text_from_code.get(sheet.cell_value(row, column), "#ERROR!")
                details.faults[row, column] = error
            elif kind == xlrd.XL_CELL_NUMBER and (
                digits := digits_by_style.get(sheet.cell_xf_index(row, column))
            ):
                details.padding[row, column] = digits
    return details
