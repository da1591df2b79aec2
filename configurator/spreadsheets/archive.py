"""Open the zip archive that an xlsx or ods file is, and parse the XML in it safely."""

import io
import shutil
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO
from xml.parsers import expat

from configurator.errors import InputError
from configurator.spreadsheets.table import LARGEST_WORKBOOK, limit_error

Attributes = dict[str, str]


def open_archive(stream: IO[bytes]) -> zipfile.ZipFile:
    """The archive needs no closing, because the stream stays its caller's."""
    archive = zipfile.ZipFile(stream)
    if sum(entry.file_size for entry in archive.infolist()) > LARGEST_WORKBOOK:
        raise limit_error("bytes when unpacked", LARGEST_WORKBOOK)
    return archive


def repacked(stream: IO[bytes]) -> IO[bytes]:
    """A copy of an archive with the same files and new headers.

    An archive states each file's time twice. Some exports state two different times, which
    spreadsheets and zipfile accept, but python-calamine does not. Checksums are still verified.
    """
    archive, copy = open_archive(stream), io.BytesIO()
    with zipfile.ZipFile(copy, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as output:
        for name in dict.fromkeys(archive.namelist()):
            with archive.open(name) as source, output.open(name, "w") as target:
                shutil.copyfileobj(source, target)
    copy.seek(0)
    return copy


def xml_parser() -> expat.XMLParserType:
    """A parser that gives names as they are written, with their prefixes."""

    # Entities can expand a small file without limit, and no spreadsheet writes them.
    def refuse(*_: object) -> None:
        raise ValueError("a workbook declares no entities")

    parser = expat.ParserCreate()
    parser.EntityDeclHandler = refuse
    parser.buffer_text = True
    return parser


@contextmanager
def reporting_damage() -> Iterator[None]:
    """Turn whatever a broken workbook makes a parser raise into one message for the user."""
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException:  # A panic in calamine's Rust code is not an Exception.
        message = "it is a damaged workbook, or no xlsx, xls or ods file. Save it again."
        raise InputError(message, "file") from None
