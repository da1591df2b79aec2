"""Write a file completely or not at all, and save some rows of our own as one."""

import os
import shutil
import stat
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from configurator.errors import InputError
from configurator.spreadsheets.table import GREEN, YELLOW, Row
from configurator.spreadsheets.writing.csv_output import csv_bytes


@contextmanager
def atomic_write(path: Path) -> Iterator[Path]:
    """Give a draft file to write to, which replaces `path` if the block raises no error."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name[:100]}.{os.urandom(4).hex()}.part")
    try:
        if target.exists() and not target.is_file():
            raise InputError(f"output: {path} is not a file.", "output")
        if target.exists() and _is_read_only(target):
            raise InputError(f"output: {path} is read-only. Give another name.", "output")
        try:
            draft.touch(exist_ok=False)
            yield draft
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except BrokenPipeError:
        # This comes from printing inside the block, and says nothing about the file.
        raise
    except OSError as error:
        raise InputError(f"output: {path} cannot be written: {error.strerror}.", "output") from None


def save_rows(
    rows: Sequence[Row], path: Path, title: str, coloured: str, settled: Sequence[bool]
) -> None:
    """The first row has the headings. In a workbook, one column shows which items are settled."""
    suffix = path.suffix.lower()
    if suffix not in (".csv", ".xlsx"):
        raise InputError(f"output: end the name {path} in .csv or .xlsx.", "output")
    with atomic_write(path) as draft:
        if suffix == ".csv":
            draft.write_bytes(csv_bytes(rows))
            return
        from configurator.spreadsheets.writing.xlsx_output import NewWorkbook

        with NewWorkbook(draft) as book:
            sheet = book.add_sheet(title)
            sheet.add_header(rows[0])
            colours = [{rows[0].index(coloured): GREEN if each else YELLOW} for each in settled]
            for number, cells in enumerate(rows[1:]):
                sheet.add_row(cells, colours[number] if number < len(colours) else {})


def _is_read_only(file: Path) -> bool:
    """Renaming needs no right to the file that it replaces, so that right is checked here."""
    # An administrator has access to every file, but should not overrule its read-only mark.
    is_marked = not file.stat().st_mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH)
    return is_marked or not os.access(file, os.W_OK)
