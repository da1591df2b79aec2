"""Open a file as worksheets. Its content decides the format, because names often mislead."""

import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from os import PathLike
from typing import IO

from configurator.errors import InputError, quoted
from configurator.messages import InputName, Message
from configurator.spreadsheets.reading.delimited import read_delimited
from configurator.spreadsheets.reading.encoding import detect_encoding
from configurator.spreadsheets.table import Sheet, no_spreadsheet

File = str | PathLike[str] | IO[bytes]

# A file's first bytes show its kind. An xlsx or ods file is a zip archive; xls is the other.
_WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_OTHER_SIGNATURES = {
    b"%PDF": "a PDF",
    b"\x89PNG": "an image",
    b"\xff\xd8\xff": "an image",
    b"\x1f\x8b": "a compressed archive",
    b"{\\rtf": "a rich-text document",
}
_LARGEST_STREAM = 2_000_000_000


def name_of(file: File) -> str:
    """What a message calls the file."""
    if isinstance(file, str | PathLike):
        return "standard input" if str(file) == "-" else str(file)
    return "the file"


@contextmanager
def open_sheets(file: File, sheet: str | None, encoding: str | None) -> Iterator[list[Sheet]]:
    """Open the worksheet with the name or number `sheet`, or else all the visible ones.

    The file `-` is standard input. The sheets can be read until the `with` block ends.
    """
    with open_bytes(file) as stream:
        yield sheets_in(stream, encoding, sheet)


@contextmanager
def open_bytes(file: File) -> Iterator[IO[bytes]]:
    """Open a file so that it can be read more than once."""
    with ExitStack() as stack:
        try:
            stream = _seekable(file, stack)
        except OSError as error:
            raise _unreadable(error) from None
        yield stream


def sheets_in(stream: IO[bytes], encoding: str | None, sheet: str | None) -> list[Sheet]:
    try:
        sheets = _all_sheets(stream, encoding)
    except OSError as error:
        raise _unreadable(error) from None
    if sheet is None:
        return [each for each in sheets if not each.hidden] or sheets
    return [_named_sheet(sheets, str(sheet))]


@contextmanager
def naming_in_errors(file: File) -> Iterator[None]:
    """Put the file's name before any error that is about it."""
    try:
        yield
    except InputError as error:
        if error.field not in ("file", "sheet", "column", "encoding"):
            raise
        message = Message("{file}: {cause}", file=name_of(file), cause=error.message)
        raise InputError(message, error.field) from None


def _unreadable(error: OSError) -> InputError:
    return InputError(f"{error.strerror or 'it cannot be read'}.", "file")


def _seekable(file: File, stack: ExitStack) -> IO[bytes]:
    if not isinstance(file, str | PathLike):
        if not hasattr(file, "read") or not isinstance(file.read(0), bytes):
            raise InputError("it is no path, and no file opened for bytes.", "file")
        stream = file
    elif str(file) == "-":
        stream = sys.stdin.buffer
    elif "\0" in str(file):
        raise InputError("it is no path.", "file")
    else:
        stream = stack.enter_context(open(file, "rb"))  # noqa: SIM115
    if stream.seekable() and stream.tell() == 0:
        return stream
    # A pipe is copied to disk, because it must be read twice: first to find its encoding.
    copy = stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
    while block := stream.read(1 << 20):
        copy.write(block)
        if copy.tell() > _LARGEST_STREAM:
            raise InputError(f"it is longer than {_LARGEST_STREAM:,} bytes, the limit.", "file")
    copy.seek(0)
    return copy


def _all_sheets(stream: IO[bytes], encoding: str | None) -> list[Sheet]:
    stream.seek(0)
    start = stream.read(4096)
    if start.startswith(_WORKBOOK_SIGNATURES):
        from configurator.spreadsheets.reading.workbook import read_workbook

        return read_workbook(stream)
    for signature, kind in _OTHER_SIGNATURES.items():
        if start.startswith(signature):
            raise no_spreadsheet(kind)
    from configurator.spreadsheets.reading.markup import is_markup, read_markup

    decoding = detect_encoding(stream, encoding)
    if is_markup(decoding.preview(start)):
        return read_markup(stream, decoding)
    return [Sheet(name=None, read=lambda: read_delimited(stream, decoding))]


def _named_sheet(sheets: list[Sheet], wanted: str) -> Sheet:
    names = [each.name for each in sheets if each.name is not None]
    if not names:
        template = "{sheet} is for workbooks, and this is a text file."
        raise InputError(Message(template, sheet=InputName("sheet")), "sheet")
    key = wanted.strip().casefold()
    for sheet, name in zip(sheets, names, strict=True):
        if name.strip().casefold() == key:
            return sheet
    for number, sheet in enumerate(sheets, 1):
        if str(number) == key:
            return sheet
    listed = ", ".join(map(quoted, names[:20]))
    raise InputError(f"it has no sheet {quoted(wanted)}, but {listed}.", "sheet")
