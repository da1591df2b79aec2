"""Handle a standard output or error that is full, closed, or unable to encode a character."""

import errno
import io
import os
import sys
from collections.abc import Iterable
from contextlib import suppress
from typing import TextIO

_ON_WINDOWS = sys.platform == "win32"


class OutputError(Exception):
    """A failed write to standard output.

    It is no OSError, so that a file that is being saved at the same time does not get the blame.
    """

    def __init__(self, cause: OSError) -> None:
        super().__init__(cause)
        self.cause = cause


def write_pieces(pieces: Iterable[str]) -> None:
    """Write text to standard output piece by piece, while the pieces are still being made."""
    for piece in pieces:
        try:
            sys.stdout.write(piece)
        except OSError as error:
            raise OutputError(error) from error


def prepare_streams() -> None:
    """Make sure that writing text can only fail with an OSError."""
    if sys.stdout is None:
        # The command was started with its output closed. A stream on a read-only descriptor
        # fails at the first write, so the answer is not lost in silence.
        sys.stdout = os.fdopen(os.open(os.devnull, os.O_RDONLY), "w")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A console that lacks a character, such as °, shows an escape in its place.
            stream.reconfigure(errors="backslashreplace")


def is_closed_pipe(error: OSError) -> bool:
    """Whether the reader has gone away, as `head` does. Windows reports that as EINVAL."""
    if isinstance(error, BrokenPipeError):
        return True
    return _ON_WINDOWS and error.errno == errno.EINVAL and error.filename is None


def discard_unwritten(stream: TextIO | None) -> None:
    """Drop the text that a stream cannot write. Python would try it again as it exits."""
    if stream is None:
        return
    try:
        stream.flush()
    except OSError:
        with suppress(OSError), open(os.devnull, "wb") as null:
            os.dup2(null.fileno(), stream.fileno())
