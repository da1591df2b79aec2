"""Reading a catalog file into its model, with errors that name the file and the place."""

from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from configurator.errors import CatalogError

Model = TypeVar("Model", bound=BaseModel)

# The base loader builds only text, lists and dicts: no tag runs, and `012` stays `012`.
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def read_text(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8-sig")
    except OSError as error:
        raise CatalogError(path, "file", error.strerror or "cannot be read") from None
    except UnicodeDecodeError as error:
        raise CatalogError(path, f"byte {error.start}", "is not UTF-8 text") from None


def _read_yaml(path: Path) -> Any:
    try:
        return yaml.load(read_text(path), Loader=_LOADER)
    except yaml.MarkedYAMLError as error:
        place = f"line {error.problem_mark.line + 1}" if error.problem_mark else "file"
        raise CatalogError(path, place, str(error.problem)) from None
    except yaml.YAMLError as error:
        raise CatalogError(path, "file", str(error)) from None


def read_model(path: Path, model: type[Model]) -> Model:
    try:
        return model.model_validate(_read_yaml(path))
    except ValidationError as error:
        first = error.errors()[0]
        raise CatalogError(path, ".".join(map(str, first["loc"])) or "file", first["msg"]) from None
