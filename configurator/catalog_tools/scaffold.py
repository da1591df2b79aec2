"""`new_catalog`: write a small working product line, for its author to edit."""

import os
import re
from contextlib import suppress
from dataclasses import dataclass
from importlib.resources import files
from pathlib import Path
from string import Template

from configurator.checking.checker import verdict_of
from configurator.errors import InputError, quoted
from configurator.lines.catalog import data_root
from configurator.lines.registry import registry

_NAME = re.compile(r"[a-z0-9][a-z0-9-]{0,39}")
# Where each file of the folder `new_line` goes in the user's folder.
_PLACES = {
    "grammar.lark": "grammar/{name}.lark",
    "line.yaml": "catalogs/{name}/line.yaml",
    "tables.yaml": "catalogs/{name}/tables.yaml",
    "sizes.csv": "catalogs/{name}/sizes.csv",
    "pillow-blocks.csv": "catalogs/{name}/pillow-blocks.csv",
}


@dataclass(frozen=True, slots=True)
class NewCatalog:
    """The line that was written. `code` is one of its valid codes, to try it with."""

    line: str
    folder: str
    files: tuple[str, ...]
    code: str


def new_catalog(name: str, folder: str | os.PathLike[str]) -> NewCatalog:
    """Write a line called `name` into `folder`, which may already hold other lines.

    It raises InputError, and writes nothing, if any file of that line is there already.
    """
    _check_name(name)
    if not isinstance(folder, str | os.PathLike) or "\0" in str(folder) or not str(folder):
        raise InputError(f"folder: {quoted(folder)} is not a path.", "folder")
    root = Path(os.path.expanduser(folder))
    for part in (f"catalogs/{name}", f"grammar/{name}.lark", f"rules/{name}.yaml"):
        if os.path.lexists(root / part):
            message = f"folder: {root / part} is there already. Choose another name or folder."
            raise InputError(message, "folder")
    prefix = _free_prefix(name)
    templates = files("configurator.catalog_tools") / "new_line"
    texts = {}
    for file_name, place in _PLACES.items():
        template = Template((templates / file_name).read_text("utf-8"))
        texts[root / place.format(name=name)] = template.substitute(name=name, prefix=prefix)
    _write_all(texts)
    return NewCatalog(name, str(root), tuple(map(str, texts)), f"{prefix}P-207")


def _check_name(name: object) -> None:
    if not isinstance(name, str) or not _NAME.fullmatch(name):
        cause = "must be up to 40 lower-case letters, digits and dashes, such as my-line"
        raise InputError(f"name: {quoted(name)} {cause}.", "name")
    installed = registry().lines.get(name)
    if installed and installed.catalog.roots[0] == data_root():
        raise InputError(f"name: {name} is one of the built-in lines. Choose another.", "name")


def _free_prefix(name: str) -> str:
    """The first letters of the sample codes: the line's name, unless another line reads that."""
    prefix = name.upper().replace("-", "")
    line = verdict_of(f"{prefix}P-207").line
    return prefix if line in (None, name) else f"MY{prefix}"


def _write_all(texts: dict[Path, str]) -> None:
    """Write every file or none, since half a line would keep the whole folder from loading."""
    written: list[Path] = []
    try:
        for path, text in texts.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("x", encoding="utf-8") as file:
                written.append(path)
                file.write(text)
    except OSError as error:
        for each in written:
            each.unlink()
            with suppress(OSError):  # The folder stays if it holds anything else.
                each.parent.rmdir()
        cause = error.strerror or "it cannot be written"
        raise InputError(f"folder: {error.filename or path}: {cause}.", "folder") from None
