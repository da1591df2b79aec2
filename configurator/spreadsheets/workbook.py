"""xlsx, xls and ods, read by calamine."""

import datetime
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import IO, Any

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from configurator.errors import InputError
from configurator.spreadsheets.package import Padding, inspect_package
from configurator.spreadsheets.table import LARGEST_WORKBOOK, Row, Table, Typed, past_limit


def read_workbook(stream: IO[bytes]) -> list[tuple[str, bool, Callable[[], Table]]]:
    """Each sheet's name, whether it is hidden, and its reader."""
    if stream.seek(0, 2) > LARGEST_WORKBOOK:
        raise past_limit("bytes", LARGEST_WORKBOOK)
    with _damage_reported():
        padding = inspect_package(stream)
        stream.seek(0)
        book = CalamineWorkbook.from_filelike(stream)
    return [
        (
            sheet.name,
            sheet.visible != SheetVisibleEnum.Visible,
            partial(_table, book, sheet.name, padding.get(sheet.name, {})),
        )
        for sheet in book.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet
    ]


@contextmanager
def _damage_reported() -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt):
        raise
    except PasswordError:
        raise InputError("the workbook has a password. Save it without one.", "file") from None
    except BaseException:  # a panic in calamine is no Exception
        message = "it is a damaged workbook, or no xlsx, xls or ods file. Save it again."
        raise InputError(message, "file") from None


def _table(book: CalamineWorkbook, name: str, padding: Padding) -> Table:
    with _damage_reported():
        values = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
    for (row, column), digits in padding.items():
        value = values[row][column] if row < len(values) and column < len(values[row]) else None
        if isinstance(value, int | float) and value >= 0 and float(value).is_integer():
            values[row][column] = f"{value:0{digits}.0f}"

    def rows() -> Iterator[Row]:
        return ([cell if type(cell) is str else _typed(cell) for cell in row] for row in values)

    return Table(rows, len(values), name)


def _typed(value: Any) -> Typed:
    if isinstance(value, bool):
        text = str(value).upper()
    elif isinstance(value, float):
        text = f"{value:.15g}"  # the digits that a spreadsheet keeps
    elif isinstance(value, datetime.datetime):
        text = str(value).removesuffix(" 00:00:00")
    else:
        text = str(value)
    cell = Typed(text)
    cell.value = value
    return cell
