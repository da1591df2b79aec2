"""Write a file completely or not at all."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from configurator.errors import InputError


@contextmanager
def atomic_write(path: Path) -> Iterator[Path]:
    """Give a draft file to write to, which replaces `path` if the block raises no error."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name[:100]}.{secrets.token_hex(4)}.part")
    try:
        if target.exists() and not target.is_file():
            raise InputError(f"output: {path} is not a file.", "output")
        draft.touch(exist_ok=False)
        try:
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
