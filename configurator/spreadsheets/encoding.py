"""Which encoding a text file is in."""

import codecs
import io
import re
from collections.abc import Iterator
from typing import IO, NamedTuple

from configurator.errors import InputError, quoted
from configurator.results import Finding
from configurator.spreadsheets.table import LONGEST_LINE, past_limit

_BLOCK = 1 << 20
_SAMPLE = 1 << 16
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_SCRIPTS = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874", "cp932", "gbk", "cp949", "cp950"]
_AS_WINDOWS = "bearing-windows-1252"


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    """A byte that the encoding lacks is kept as the character that Windows shows for it."""
    assert isinstance(error, UnicodeDecodeError)
    byte = error.object[error.start : error.start + 1]
    return byte.decode("cp1252", "ignore") or byte.decode("latin-1"), error.start + 1


codecs.register_error(_AS_WINDOWS, _as_windows)


class Decoding(NamedTuple):
    codec: str
    findings: tuple[Finding, ...] = ()

    def blocks(self, stream: IO[bytes]) -> Iterator[list[str]]:
        """The text from its start, as runs of whole lines with their line ends."""
        errors = "replace" if self.codec.startswith(("utf-16", "utf-32")) else _AS_WINDOWS
        decoder = codecs.getincrementaldecoder(self.codec)(errors)
        position, rest = 0, ""
        while True:
            stream.seek(position)
            data = stream.read(_BLOCK)
            position += len(data)
            try:
                text = rest + decoder.decode(data, not data)
            except UnicodeError:
                raise InputError(f"it is not {self.codec} text.", "encoding") from None
            # A mark also stands in the middle of files that were joined.
            lines = io.StringIO(text.replace("\ufeff", ""), newline="").readlines()
            rest = lines.pop() if data and lines else ""
            if len(rest) > LONGEST_LINE:
                raise past_limit("characters in one line", LONGEST_LINE)
            yield lines
            if not data:
                return


def detect_encoding(stream: IO[bytes], named: str | None) -> Decoding:
    if named is not None:
        return Decoding(_codec(named))
    stream.seek(0)
    start = stream.read(_SAMPLE)
    for mark, codec in _MARKS:
        if start.startswith(mark):
            return Decoding(codec)
    even, odd = start[::2].count(0), start[1::2].count(0)
    if abs(even - odd) > len(start) / 5:
        return Decoding("utf-16-le" if odd > even else "utf-16-be")
    if len(re.findall(rb"[\0-\x08\x0e-\x19]", start)) > max(len(start) / 20, 8):
        raise InputError("it is no text file, and no xlsx, xls or ods workbook.", "file")
    sample = _first_block_that_is_not_utf8(stream)
    if sample is None:
        return Decoding("utf-8")
    codec = "utf-8" if start.startswith(codecs.BOM_UTF8) else _code_page(sample)
    read_as = "UTF-8 mixed with cp1252" if codec == "utf-8" else codec
    message = f"The file is read as {read_as}. If its letters look wrong, give --encoding."
    return Decoding(codec, (Finding("file.encoding", "note", message),))


def _codec(name: str) -> str:
    try:
        "".encode(name)
        return codecs.lookup(name).name
    except (LookupError, ValueError):
        message = f"{quoted(name)} is no known encoding; write it like cp1250 or utf-8."
        raise InputError(message, "encoding") from None


def _first_block_that_is_not_utf8(stream: IO[bytes]) -> bytes | None:
    stream.seek(0)
    decoder = codecs.getincrementaldecoder("utf-8")()
    block = b""
    try:
        while following := stream.read(_BLOCK):
            decoder.decode(block := following)
        decoder.decode(b"", True)
    except UnicodeDecodeError:
        return block
    return None


def _code_page(block: bytes) -> str:
    lines = [line for line in block.splitlines() if not line.isascii()]
    sample = b"\n".join(lines)[:_SAMPLE]
    if any(line.decode(errors="ignore").encode() == line for line in lines[1:200] + lines[:1]):
        return "utf-8"
    # Latin text has its accents one or two at a time. Statistics on so few letters mislead.
    runs = re.findall(rb"[\x80-\xff]+", sample)
    if sum(len(run) for run in runs if len(run) > 2) * 2 <= sum(map(len, runs)):
        return "cp1252"
    from charset_normalizer import from_bytes

    words = b" ".join(re.findall(rb"[\x80-\xff][\x40-\xff]*", sample))
    best = from_bytes(words, cp_isolation=_OTHER_SCRIPTS).best()
    return best.encoding if best else "cp1252"
