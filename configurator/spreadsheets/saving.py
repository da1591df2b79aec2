"""Writing a file whole or not at all."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from configurator.errors import InputError


@contextmanager
def atomic_write(path: Path) -> Iterator[Path]:
    """A draft beside `path`, which takes its place only if the block ends well."""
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
    except BrokenPipeError:  # the terminal's, not this file's
        raise
    except OSError as error:
        raise InputError(f"output: {path} cannot be written: {error.strerror}.", "output") from None
