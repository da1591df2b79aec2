"""Find out which encoding a text file is in, and decode it."""

import codecs
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import IO

from configurator.errors import InputError, quoted
from configurator.messages import InputName, Message
from configurator.results import Finding
from configurator.spreadsheets.table import LONGEST_LINE, limit_error

_BLOCK_BYTES = 1 << 20
_SAMPLE_BYTES = 1 << 16
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NON_LATIN_CODE_PAGES = "cp1251 cp1253 cp1255 cp1256 cp874 cp932 gbk cp949 cp950"
_CONTROL_BYTE = re.compile(rb"[\0-\x08\x0e-\x19]")
_AS_WINDOWS = "bearing-windows-1252"
# Python's ISO 2022 codecs raise RuntimeError for some escape sequences.
_DECODING_ERRORS = (UnicodeError, RuntimeError)


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    """Keep a byte that the encoding lacks, as the character that Windows shows for it."""
    assert isinstance(error, UnicodeDecodeError)
    byte = error.object[error.start : error.start + 1]
    return byte.decode("cp1252", "ignore") or byte.decode("latin-1"), error.start + 1


codecs.register_error(_AS_WINDOWS, _as_windows)


@dataclass(frozen=True)
class Decoding:
    """The codec of a file. `findings` tell the user if it is a guess."""

    codec: str
    findings: tuple[Finding, ...] = ()

    def preview(self, start: bytes) -> str:
        """Decode the first bytes of a file, which may end in the middle of a character."""
        try:
            return start.decode(self.codec, "ignore")
        except _DECODING_ERRORS:
            raise self._mismatch() from None

    def blocks(self, stream: IO[bytes]) -> Iterator[list[str]]:
        """Decode the file from its start, in blocks of whole lines with their line ends."""
        decoder = _decoder_for(self.codec)
        position, last_line = 0, ""
        while True:
            # Several readers may take turns on one stream, so each keeps its own position.
            stream.seek(position)
            data = stream.read(_BLOCK_BYTES)
            position += len(data)
            try:
                text = last_line + decoder.decode(data, final=not data)
            except _DECODING_ERRORS:
                raise self._mismatch() from None
            # Files that were joined together have byte-order marks in the middle too.
            lines = io.StringIO(text.replace("\ufeff", ""), newline="").readlines()
            # The last line may go on in the next block.
            last_line = lines.pop() if data and lines else ""
            if len(last_line) > LONGEST_LINE:
                raise limit_error("characters in one line", LONGEST_LINE)
            yield lines
            if not data:
                return

    def _mismatch(self) -> InputError:
        return InputError(f"it is not {self.codec} text.", "encoding")


def _decoder_for(codec: str) -> codecs.IncrementalDecoder:
    errors = "replace" if codec.startswith(("utf-16", "utf-32")) else _AS_WINDOWS
    return codecs.getincrementaldecoder(codec)(errors)


def detect_encoding(stream: IO[bytes], named: str | None) -> Decoding:
    """The encoding that the user has `named`, or else the one that the file's bytes suggest.

    >>> detect_encoding(io.BytesIO("Größe".encode("cp1252")), None).codec
    'cp1252'
    """
    if named is not None:
        return Decoding(_named_codec(named))
    stream.seek(0)
    start = stream.read(_SAMPLE_BYTES)
    for mark, codec in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return Decoding(codec)
    # In UTF-16, every second byte of Latin text is zero.
    even_zeros, odd_zeros = start[::2].count(0), start[1::2].count(0)
    if abs(even_zeros - odd_zeros) > len(start) / 5:
        return Decoding("utf-16-le" if odd_zeros > even_zeros else "utf-16-be")
    if len(_CONTROL_BYTE.findall(start)) > max(len(start) / 20, 8):
        raise InputError("it is no text file, and no xlsx, xls or ods workbook.", "file")
    sample = _first_block_that_is_not_utf8(stream)
    if sample is None:
        return Decoding("utf-8")
    codec = "utf-8" if start.startswith(codecs.BOM_UTF8) else _guess_codec(sample)
    read_as = "UTF-8 mixed with cp1252" if codec == "utf-8" else codec
    message = Message(
        "The file is read as {read_as}. If its letters look wrong, give {encoding}.",
        read_as=read_as,
        encoding=InputName("encoding"),
    )
    return Decoding(codec, (Finding("file.encoding", "note", message),))


def _named_codec(name: str) -> str:
    """Python's own name for an encoding, if text files can be read with it."""
    advice = "write it like cp1250 or utf-8."
    try:
        # This refuses the codecs that do not turn text into bytes, such as hex and rot13.
        "".encode(name)
        codec = codecs.lookup(name).name
    except (LookupError, TypeError, ValueError):
        raise InputError(f"{quoted(name)} is no known encoding; {advice}", "encoding") from None
    try:
        # This refuses idna and punycode, which are for domain names.
        _decoder_for(codec).decode(b"", final=True)
    except (LookupError, ValueError):
        message = f"{quoted(name)} is not an encoding of text files; {advice}"
        raise InputError(message, "encoding") from None
    return codec


def _first_block_that_is_not_utf8(stream: IO[bytes]) -> bytes | None:
    stream.seek(0)
    decoder = codecs.getincrementaldecoder("utf-8")()
    block = b""
    try:
        while following := stream.read(_BLOCK_BYTES):
            block = following
            decoder.decode(block)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return block
    return None


def _is_utf8(line: bytes) -> bool:
    return line.decode(errors="ignore").encode() == line


def _latin_codec(sample: bytes) -> str:
    """The Western code page, unless that would spell words as no Western language does.

    >>> [_latin_codec(text.encode(codec)) for text, codec in (("Łożysko", "cp1250"),
    ...     ("Flanşlı", "cp1254"), ("¿Qué? 5 m³/h £20", "cp1252"))]
    ['cp1250', 'cp1254', 'cp1252']
    """
    # The Polish letters ą, ł and ż would be ¹, ³ and ¿ inside a word.
    if re.search(rb"[A-Za-z\xa3][\xa5\xaf\xb3\xb9\xbf][A-Za-z]{2}|\xa3[Oo][\xaf\xbf]", sample):
        return "cp1250"
    # The Turkish ı, ş and ğ would be ý, þ and ð. Icelandic has those too, but with á, í, ó and ú.
    is_turkish = re.search(rb"[\xdd\xfd]", sample) and re.search(rb"[\xd0\xde\xf0\xfe]", sample)
    has_acute = re.search(rb"[\xc1\xcd\xd3\xda\xe1\xed\xf3\xfa]", sample)
    return "cp1254" if is_turkish and not has_acute else "cp1252"


def _guess_codec(block: bytes) -> str:
    """The likeliest codec for a block that is not valid UTF-8 as a whole."""
    lines = [line for line in block.splitlines() if not line.isascii()]
    if any(map(_is_utf8, lines[:200])):
        return "utf-8"
    # Latin text has its accented letters one or two at a time. Statistics on so few letters
    # mislead, so they are used only where most such bytes stand in longer runs.
    sample = b"\n".join(lines)[:_SAMPLE_BYTES]
    runs = re.findall(rb"[\x80-\xff]+", sample)
    if sum(len(run) for run in runs if len(run) > 2) * 2 <= sum(map(len, runs)):
        return _latin_codec(sample)
    from charset_normalizer import from_bytes

    words = b" ".join(re.findall(rb"[\x80-\xff][\x40-\xff]*", sample))
    best = from_bytes(words, cp_isolation=_NON_LATIN_CODE_PAGES.split()).best()
    return best.encoding if best else "cp1252"
