"""From a file to its tables. The content tells the format, since names often do not."""

import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from os import PathLike
from typing import IO, NamedTuple

from configurator.errors import InputError, quoted
from configurator.spreadsheets.delimited import read_delimited
from configurator.spreadsheets.encoding import detect_encoding
from configurator.spreadsheets.markup import is_markup, read_markup
from configurator.spreadsheets.table import Table

File = str | PathLike[str] | IO[bytes]

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_OTHERS = {
    b"%PDF": "a PDF",
    b"\x89PNG": "an image",
    b"\xff\xd8\xff": "an image",
    b"\x1f\x8b": "a compressed archive",
    b"{\\rtf": "a rich-text document",
}
_LARGEST_STREAM = 2_000_000_000


class Sheet(NamedTuple):
    """A table that is read only if it is wanted."""

    name: str | None
    hidden: bool
    read: Callable[[], Table]


def name_of(file: File) -> str:
    if isinstance(file, str | PathLike):
        return "standard input" if str(file) == "-" else str(file)
    return "the file"


@contextmanager
def open_sheets(file: File, sheet: str | None, encoding: str | None) -> Iterator[list[Sheet]]:
    """The sheet of that name or number, or else all the visible ones. `-` is standard input."""
    with ExitStack() as stack:
        try:
            sheets = _sheets_in(_seekable(file, stack), encoding)
        except OSError as error:
            raise InputError(f"{error.strerror or 'it cannot be read'}.", "file") from None
        visible = [each for each in sheets if not each.hidden] or sheets
        yield visible if sheet is None else [_named(sheets, str(sheet))]


def _seekable(file: File, stack: ExitStack) -> IO[bytes]:
    if not isinstance(file, str | PathLike):
        if not isinstance(getattr(file, "read", str)(0), bytes):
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
    # A pipe is kept on disk, as the encoding is known only once all of it has been seen.
    copy = stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
    while block := stream.read(1 << 20):
        copy.write(block)
        if copy.tell() > _LARGEST_STREAM:
            raise InputError(f"it is longer than {_LARGEST_STREAM:,} bytes, the limit.", "file")
    copy.seek(0)
    return copy


def _sheets_in(stream: IO[bytes], encoding: str | None) -> list[Sheet]:
    start = stream.read(4096)
    if start.startswith(_WORKBOOKS):
        from configurator.spreadsheets.workbook import read_workbook

        return [Sheet(*each) for each in read_workbook(stream)]
    for mark, kind in _OTHERS.items():
        if start.startswith(mark):
            raise InputError(f"it is {kind}. Save the list as CSV or xlsx.", "file")
    decoding = detect_encoding(stream, encoding)
    if is_markup(start.decode(decoding.codec, "ignore")):
        return [Sheet(name, False, read) for name, read in read_markup(stream, decoding)]
    return [Sheet(None, False, lambda: read_delimited(stream, decoding))]


def _named(sheets: list[Sheet], wanted: str) -> Sheet:
    names = [each.name for each in sheets if each.name is not None]
    if not names:
        raise InputError("--sheet is for workbooks, and this is a text file.", "sheet")
    folded = [name.strip().casefold() for name in names]
    for known in (folded, [str(number) for number in range(1, len(names) + 1)]):
        if wanted.strip().casefold() in known:
            return sheets[known.index(wanted.strip().casefold())]
    listed = ", ".join(map(quoted, names[:20]))
    raise InputError(f"it has no sheet {quoted(wanted)}, but {listed}.", "sheet")
