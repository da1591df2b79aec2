"""Read xlsx, xls and ods workbooks: the values with python-calamine, and `details` beside it."""

import io
from collections.abc import Callable, Iterator
from functools import partial
from typing import IO, cast

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from configurator.errors import InputError
from configurator.spreadsheets.archive import open_archive, reporting_damage
from configurator.spreadsheets.details import SheetDetails, Values
from configurator.spreadsheets.ods_details import ods_details
from configurator.spreadsheets.table import (
    LARGEST_WORKBOOK,
    Row,
    Sheet,
    Table,
    TypedCell,
    limit_error,
)
from configurator.spreadsheets.xlsx.details import xlsx_details
from configurator.spreadsheets.xlsx.package import Package

# This gives the details of the sheet with a name.
_DetailsReader = Callable[[str], SheetDetails]


def read_workbook(stream: IO[bytes]) -> list[Sheet]:
    if stream.seek(0, io.SEEK_END) > LARGEST_WORKBOOK:
        raise limit_error("bytes", LARGEST_WORKBOOK)
    with reporting_damage():
        details_of, xlsx_file = _inspect(stream)
        stream.seek(0)
        try:
            book = CalamineWorkbook.from_filelike(stream)
        except PasswordError:
            raise InputError("the workbook has a password. Save it without one.", "file") from None
    return [
        Sheet(
            name=sheet.name,
            read=partial(_read_sheet, book, sheet.name, details_of, xlsx_file),
            hidden=sheet.visible != SheetVisibleEnum.Visible,
        )
        for sheet in book.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet
    ]


def _inspect(stream: IO[bytes]) -> tuple[_DetailsReader, IO[bytes] | None]:
    """The reader of details for the workbook's format, and the stream if that format is xlsx."""
    stream.seek(0)
    if stream.read(2) != b"PK":
        from configurator.spreadsheets.xls_details import xls_details

        return partial(xls_details, stream), None
    archive = open_archive(stream)
    if "content.xml" in archive.namelist():
        sheets = ods_details(archive)
        return lambda name: sheets.get(name, SheetDetails()), None
    return partial(xlsx_details, Package(archive)), stream


def _read_sheet(
    book: CalamineWorkbook, name: str, details_of: _DetailsReader, xlsx_file: IO[bytes] | None
) -> Table:
    with reporting_damage():
        # The details come first, because they refuse a sheet that would take all the memory.
        details = details_of(name)
        values = cast(Values, book.get_sheet_by_name(name).to_python(skip_empty_area=False))
    details.complete(values)

    def rows() -> Iterator[Row]:
        for row in values:
            yield [value if isinstance(value, str) else TypedCell.of(value) for value in row]

    return Table(
        rows,
        len(values),
        sheet=name,
        findings=tuple(details.findings),
        merged=tuple(details.merged),
        hidden_columns=tuple(details.hidden_columns),
        xlsx_file=xlsx_file,
    )
