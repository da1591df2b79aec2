"""Read xlsx, xls and ods workbooks: the values with python-calamine, and `details` beside it."""

import io
from collections.abc import Callable
from functools import partial
from typing import IO, cast

from python_calamine import (
    CalamineError,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
    ZipError,
)

from configurator.caching import Memo
from configurator.errors import InputError
from configurator.spreadsheets.archive import open_archive, repacked, reporting_damage
from configurator.spreadsheets.reading.details import SheetDetails, Values
from configurator.spreadsheets.reading.ods_details import ods_details
from configurator.spreadsheets.table import (
    LARGEST_WORKBOOK,
    Row,
    Sheet,
    Table,
    TypedCell,
    limit_error,
    no_spreadsheet,
)
from configurator.spreadsheets.xlsx.details import xlsx_details
from configurator.spreadsheets.xlsx.package import WORKBOOK, Package

# This gives the details of the sheet with a name.
_DetailsReader = Callable[[str], SheetDetails]


# Other documents are archives too. A part with one of these names shows what they are.
_OTHER_DOCUMENTS = {
    "word/document.xml": "a Word document (docx)",
    "ppt/presentation.xml": "a PowerPoint presentation",
    "Index/Document.iwa": "a Numbers or Pages document",
    "WordDocument": "a Word document (doc)",
    "__substg1.0_0037": "an Outlook message (msg)",
}


class _Book:
    """Calamine's workbook. If it objects to the zip archive, it is given a clean copy."""

    def __init__(self, stream: IO[bytes]) -> None:
        self._stream = stream
        stream.seek(0)
        try:
            self.opened = CalamineWorkbook.from_filelike(stream)
        except PasswordError:
            raise InputError("the workbook has a password. Save it without one.", "file") from None
        except CalamineError:
            _refuse_other_compound_file(stream)
            self._open_copy()

    def values_of(self, name: str) -> Values:
        try:
            sheet = self.opened.get_sheet_by_name(name)
        except ZipError:
            self._open_copy()
            sheet = self.opened.get_sheet_by_name(name)
        return cast(Values, sheet.to_python(skip_empty_area=False))

    def _open_copy(self) -> None:
        self.opened = CalamineWorkbook.from_filelike(repacked(self._stream))


def read_workbook(stream: IO[bytes]) -> list[Sheet]:
    if stream.seek(0, io.SEEK_END) > LARGEST_WORKBOOK:
        raise limit_error("bytes", LARGEST_WORKBOOK)
    with reporting_damage():
        details_of, xlsx_file = _inspect(stream)
        book = _Book(stream)
    return [
        Sheet(
            name=sheet.name,
            read=partial(_read_sheet, book, sheet.name, details_of, xlsx_file),
            hidden=sheet.visible != SheetVisibleEnum.Visible,
        )
        for sheet in book.opened.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet
    ]


def _inspect(stream: IO[bytes]) -> tuple[_DetailsReader, IO[bytes] | None]:
    """The reader of details for the workbook's format, and the stream if that format is xlsx."""
    stream.seek(0)
    if stream.read(2) != b"PK":
        from configurator.spreadsheets.reading.xls_details import xls_details

        return partial(xls_details, stream), None
    archive = open_archive(stream)
    names = archive.namelist()
    if "content.xml" in names:
        if "mimetype" in names and b".text" in archive.read("mimetype"):
            raise no_spreadsheet("a text document (odt)")
        sheets = ods_details(archive)
        return lambda name: sheets.get(name, SheetDetails()), None
    package = Package(archive)
    if WORKBOOK not in package:
        for name in _OTHER_DOCUMENTS.keys() & names:
            raise no_spreadsheet(_OTHER_DOCUMENTS[name])
        if "[Content_Types].xml" not in package:
            raise no_spreadsheet("a compressed archive")
    return partial(xlsx_details, package), stream


def _refuse_other_compound_file(stream: IO[bytes]) -> None:
    """The container of an xls file also holds other documents, and names its parts in UTF-16."""
    stream.seek(0)
    content = stream.read()
    for name, kind in _OTHER_DOCUMENTS.items():
        if name.encode("utf-16-le") in content:
            raise no_spreadsheet(kind)


def _read_sheet(
    book: _Book, name: str, details_of: _DetailsReader, xlsx_file: IO[bytes] | None
) -> Table:
    with reporting_damage():
        # The details come first, because they refuse a sheet that would take all the memory.
        details = details_of(name)
        values = book.values_of(name)
    details.complete(values)
    # A list is gone through several times and repeats its numbers, so each is put in words once.
    numbers: Memo[float, TypedCell] = Memo(TypedCell.of)
    for row in values:
        for column, value in enumerate(row):
            if not isinstance(value, str):
                row[column] = numbers[value] if type(value) is float else TypedCell.of(value)
    return Table(
        partial(iter, cast(list[Row], values)),
        len(values),
        sheet=name,
        findings=tuple(details.findings),
        merged=tuple(details.merged),
        hidden_columns=tuple(details.hidden_columns),
        totals=tuple(details.totals),
        xlsx_file=xlsx_file,
    )
