"""Where a stock list comes from: a caller's path, a server's file, or a browser's packed copy.

>>> import io
>>> shelf = shelf_of(io.BytesIO(b"Part,Bin,On hand\\nZA2207,A-1,4\\n"))
>>> unpacked(packed(shelf)).parts == shelf.parts
True
"""

import base64
import json
import os
import threading
import time
import zlib
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache
from io import BytesIO
from pathlib import Path
from typing import Any, NamedTuple

from configurator.errors import InputError
from configurator.inputs.common import PACKED_STOCK
from configurator.inputs.declaration import refusal
from configurator.lines.registry import Registry, registry
from configurator.lists.shelf.contents import Shelf, StockedPart, read_shelf
from configurator.messages import PLAIN, Style
from configurator.results import Finding, to_json
from configurator.spreadsheets.reading.opening import File

Stock = File | Shelf

_LARGEST_UNPACKED = 60_000_000
_LARGEST_FIGURE = 1e15
_SECONDS_REMEMBERED = 120
# A file that is younger than this, in seconds, may still be growing.
_SECONDS_TO_SETTLE = 0.3
_MOST_WAITS = 5


class _Version(NamedTuple):
    """What tells one saving of a file from the next."""

    changed_ns: int
    size: int
    inode: int


def _version_of(path: str | os.PathLike[str]) -> _Version | None:
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    return _Version(status.st_mtime_ns, status.st_size, status.st_ino)


def shelf_of(stock: Stock) -> Shelf:
    """The list that a caller gives as `stock`. A path is read again only when its file changes."""
    if isinstance(stock, Shelf):
        return stock
    if isinstance(stock, str | os.PathLike) and os.path.isfile(stock):
        return _read_once(os.fspath(stock), _version_of(stock), registry())
    return read_shelf(stock)


@lru_cache(maxsize=2)
def _read_once(path: str, _version: _Version | None, _installed: Registry) -> Shelf:
    return read_shelf(path)


class WatchedShelf:
    """A server's list. While its file cannot be read, the last good one answers, with a warning.

    No message has the file's path or a cell of it, since anyone may ask.
    """

    def __init__(self, path: Path, *, show_costs: bool, reading: Mapping[str, str]) -> None:
        self._path, self._show_costs, self._reading = path, show_costs, reading
        self._lock = threading.Lock()
        self._version = _version_of(path)
        self._good = self._shelf = self._shown(read_shelf(path, **reading))
        self._read_at = time.localtime()

    def current(self) -> Shelf:
        with self._lock:
            if _version_of(self._path) != self._version:
                self._shelf = self._read_again()
            return self._shelf

    def _read_again(self) -> Shelf:
        content = self._settled_content()
        if content is None:
            return self._last_good("is missing or still being written")
        try:
            shelf = self._shown(read_shelf(BytesIO(content), **self._reading))
        except InputError:
            return self._last_good("cannot be read as it is now")
        before, self._good, self._read_at = self._good, shelf, time.localtime()
        if shelf.row_count >= before.row_count / 2:
            return shelf
        message = (
            f"The stock list has shrunk from {before.row_count:,} rows to {shelf.row_count:,}. "
            "It may be only half written."
        )
        return _warned(shelf, Finding("stock.shrunk", "warning", message))

    def _settled_content(self) -> bytes | None:
        """The file's bytes, once it has stopped changing."""
        for _ in range(_MOST_WAITS):
            self._version = version = _version_of(self._path)
            if version is None:
                return None
            if abs(time.time() - version.changed_ns / 1e9) < _SECONDS_TO_SETTLE:
                time.sleep(_SECONDS_TO_SETTLE)
            try:
                content = self._path.read_bytes()
            except OSError:
                # Another program may hold it open, and let it go without changing it.
                break
            if _version_of(self._path) == version:
                return content
        self._version = None
        return None

    def _last_good(self, cause: str) -> Shelf:
        when = time.strftime("%Y-%m-%d %H:%M", self._read_at)
        message = f"The server's stock list {cause}. This answer is from the list of {when}."
        return _warned(self._good, Finding("stock.out-of-date", "warning", message))

    def _shown(self, shelf: Shelf) -> Shelf:
        return shelf if self._show_costs else shelf.without_costs()


def _warned(shelf: Shelf, warning: Finding) -> Shelf:
    return replace(shelf, findings=(warning, *shelf.findings))


def packed(shelf: Shelf, style: Style = PLAIN) -> str:
    """The list as a short text, which has only its mounted units. Its messages are in `style`."""
    text = json.dumps(to_json(shelf, style), separators=(",", ":"), ensure_ascii=False)
    content = zlib.compress(text.encode(errors="replace"))
    return PACKED_STOCK + base64.b64encode(content).decode()


@lru_cache(maxsize=2)
def unpacked(text: str) -> Shelf:
    """The list that `packed` gave. Anyone can send any text, so all of it is checked."""
    try:
        content = base64.b64decode(text.removeprefix(PACKED_STOCK), validate=True)
        inflated = zlib.decompressobj().decompress(content, _LARGEST_UNPACKED)
        shelf: Shelf = _packed_reader().validate_json(inflated, strict=True)
        is_sound = all(shelf.shafts.values()) and all(map(_is_sound, shelf.parts))
    except (ValueError, zlib.error):
        is_sound = False
    if not is_sound:
        raise refusal("stock", "the stored list is damaged. Remove it, and load it again.")
    _forget_soon()
    return shelf


@cache
def _packed_reader() -> Any:
    from pydantic import TypeAdapter

    return TypeAdapter(Shelf)


def _is_sound(part: StockedPart) -> bool:
    figures = [each or 0 for row in part.rows for each in (row.quantity, row.unit_cost)]
    figures.append(part.price.amount if part.price else 0)
    return bool(part.rows) and all(0 <= each <= _LARGEST_FIGURE for each in figures)


def _forget_soon() -> None:
    """A user's list stays in a server's memory only long enough to serve the next questions."""
    timer = threading.Timer(_SECONDS_REMEMBERED, unpacked.cache_clear)
    timer.daemon = True
    # In a browser there are no threads, and the memory is the user's own.
    with suppress(RuntimeError):
        timer.start()
