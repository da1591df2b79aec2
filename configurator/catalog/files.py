"""Reading a catalog file into its model, with errors that name the file and the place."""

import codecs
from collections.abc import Sequence
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from configurator.errors import CatalogError, unread_format
from configurator.plain_yaml import YamlError, line_of, read_yaml

Model = TypeVar("Model", bound=BaseModel)

FORMAT = "1"
_LARGEST_FILE = 20_000_000
_CAUSES = {
    "extra_forbidden": "is not a key of this format",
    "missing": "is missing",
    "model_type": "must be a mapping of keys to values",
}


def read_text(path: Path, most: int = _LARGEST_FILE) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(most + 1)
    except OSError as error:
        raise CatalogError(path, "file", error.strerror or "cannot be read") from None
    if len(data) > most:
        raise CatalogError(path, "file", f"is larger than {most:,} bytes")
    return decode_text(data, path)


def decode_text(data: bytes, path: Path | str) -> str:
    """The text of a file in UTF-8 or UTF-16. `path` names the file in an error."""
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = data.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        raise CatalogError(path, f"line {line}", "is not UTF-8 text; save it as UTF-8") from None
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _read_data(path: Path, text: str) -> dict[str, Any]:
    try:
        data = read_yaml(text)
    except YamlError as error:
        raise CatalogError(path, error.place, error.cause) from None
    if not isinstance(data, dict) or "format" not in data:
        raise CatalogError(path, "file", f"must start with `format: {FORMAT}`")
    if data["format"] != FORMAT:
        raise CatalogError(path, "format", unread_format(data["format"], FORMAT))
    return data


def read_model(path: Path, model: type[Model]) -> Model:
    return read_layers([path], model)


def read_layers(paths: Sequence[Path], model: type[Model]) -> Model:
    """The first file, with each later one added to it. An error names the file at fault."""
    data: dict[str, Any] = {}
    for path in paths:
        text = read_text(path)
        data = _merged(data, _read_data(path, text))
        try:
            result = model.model_validate(data)
        except ValidationError as error:
            # A misspelt key is both unknown and missing, and the unknown one shows the typo.
            first = min(error.errors(), key=lambda each: each["type"] != "extra_forbidden")
            place = f"line {line_of(text, first['loc'])}, {'.'.join(map(str, first['loc']))}"
            cause = _CAUSES.get(first["type"], first["msg"].removeprefix("Value error, "))
            raise CatalogError(path, place, cause) from None
    return result


def _merged(ours: Any, theirs: Any) -> Any:
    """Mappings join key by key and lists grow; anything else is replaced."""
    if isinstance(ours, dict) and isinstance(theirs, dict):
        return ours | {key: _merged(ours.get(key), value) for key, value in theirs.items()}
    if isinstance(ours, list) and isinstance(theirs, list | str):
        added = [theirs] if isinstance(theirs, str) else theirs
        return ours + [item for item in added if item not in ours]
    return theirs
