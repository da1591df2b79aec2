"""Write a file completely or not at all."""

import os
import shutil
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from configurator.errors import InputError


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


def _is_read_only(file: Path) -> bool:
    """Renaming needs no right to the file that it replaces, so that right is checked here."""
    # An administrator has access to every file, but should not overrule its read-only mark.
    is_marked = not file.stat().st_mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH)
    return is_marked or not os.access(file, os.W_OK)
