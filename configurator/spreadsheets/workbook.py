"""Read xlsx, xls and ods workbooks with python-calamine."""

import datetime
import io
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import IO

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from configurator.errors import InputError
from configurator.spreadsheets.table import (
    LARGEST_WORKBOOK,
    CellValue,
    Row,
    Sheet,
    Table,
    TypedCell,
    limit_error,
)
from configurator.spreadsheets.workbook_xml import Padding, inspect_workbook


def read_workbook(stream: IO[bytes]) -> list[Sheet]:
    if stream.seek(0, io.SEEK_END) > LARGEST_WORKBOOK:
        raise limit_error("bytes", LARGEST_WORKBOOK)
    with _reporting_damage():
        padding = inspect_workbook(stream)
        stream.seek(0)
        book = CalamineWorkbook.from_filelike(stream)
    return [
        Sheet(
            name=sheet.name,
            read=partial(_read_sheet, book, sheet.name, padding.get(sheet.name, {})),
            hidden=sheet.visible != SheetVisibleEnum.Visible,
        )
        for sheet in book.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet
    ]


@contextmanager
def _reporting_damage() -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt):
        raise
    except PasswordError:
        raise InputError("the workbook has a password. Save it without one.", "file") from None
    except BaseException:  # A panic in calamine's Rust code is not an Exception.
        message = "it is a damaged workbook, or no xlsx, xls or ods file. Save it again."
        raise InputError(message, "file") from None


def _read_sheet(book: CalamineWorkbook, name: str, padding: Padding) -> Table:
    with _reporting_damage():
        values = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
    # A stock number that the sheet shows as 000123 must keep its zeros.
    for (row, column), digits in padding.items():
        value = values[row][column] if row < len(values) and column < len(values[row]) else None
        if isinstance(value, int | float) and value >= 0 and float(value).is_integer():
            values[row][column] = f"{value:0{digits}.0f}"

    def rows() -> Iterator[Row]:
        return ([_cell_text(value) for value in row] for row in values)

    return Table(rows, len(values), sheet=name)


def _cell_text(value: str | CellValue) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        text = str(value).upper()
    elif isinstance(value, float):
        text = f"{value:.15g}"  # A spreadsheet keeps 15 significant digits.
    elif isinstance(value, datetime.datetime):
        text = str(value).removesuffix(" 00:00:00")
    else:
        text = str(value)
    cell = TypedCell(text)
    cell.value = value
    return cell
