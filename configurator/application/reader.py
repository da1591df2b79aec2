"""From a file or keywords to an application, with errors that name the key."""

import json
from collections.abc import Mapping
from difflib import get_close_matches
from os import PathLike
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError

from configurator.application.schema import Application, CyclePhase, Load, without_blanks
from configurator.catalog.files import read_text
from configurator.errors import CatalogError, InputError, quoted
from configurator.plain_yaml import YamlError, read_yaml

Source = str | PathLike[str] | Mapping[str, Any]

_LARGEST_FILE = 1_000_000
_MODELS: dict[str, type[BaseModel]] = {"loads": Load, "cycle": CyclePhase}
_CAUSES = {
    "missing": "it is missing",
    "model_type": "it must be keys with values",
    "tuple_type": "it must be a list",
    "string_type": "it must be text",
}
# A keyword stands in for the file's other ways to say the same thing.
_ALTERNATIVES = (
    ({"bore"}, {"min_bore", "max_bore"}),
    ({"hours"}, {"service"}),
    ({"line"}, {"maker"}),
)


def read_application(source: Source, overrides: Mapping[str, Any]) -> Application:
    """A YAML or JSON file, or its keys as a mapping, with `overrides` in place of its own."""
    if isinstance(source, Mapping):
        return _validate(_overridden(dict(source), overrides))
    if not isinstance(source, str | PathLike):
        raise InputError(f"application: {quoted(source)} is no file or mapping.", "application")
    keys = _read_file(Path(source))
    try:
        return _validate(_overridden(keys, overrides))
    except InputError as error:
        if error.field in overrides:
            raise
        raise InputError(f"{source}: {error}", error.field) from None


def _overridden(keys: dict[str, Any], overrides: Mapping[str, Any]) -> dict[str, Any]:
    own: Any = without_blanks(keys)
    given: Any = without_blanks(dict(overrides))
    for one, other in _ALTERNATIVES:
        for named, replaced in ((one, other), (other, one)):
            if named & given.keys():
                own = {key: value for key, value in own.items() if key not in replaced}
    return {**own, **given}


def _read_file(path: Path) -> dict[str, Any]:
    try:
        text = read_text(path, _LARGEST_FILE)
        keys = _read_json(text) if text.lstrip().startswith("{") else None
        keys = read_yaml(text) if keys is None else keys
    except CatalogError as error:
        raise InputError(str(error), "application") from None
    except (YamlError, InputError) as error:
        raise InputError(f"{path}: {error}", "application") from None
    if not isinstance(keys, dict) or not keys:
        message = "an application is keys with values, such as `bore: 2-7/16`."
        raise InputError(f"{path}: {message}", "application")
    return keys


def _read_json(text: str) -> Any:
    """JSON is nearly YAML, but for its null, its tabs and its escapes. None if it is no JSON."""

    def once_each(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        names = [name for name, _ in pairs]
        if len(set(names)) < len(names):
            raise InputError(f"the key {quoted(max(names, key=names.count))} is given twice")
        return dict(pairs)

    try:
        return json.loads(text, object_pairs_hook=once_each, parse_int=str, parse_float=str)
    except (json.JSONDecodeError, RecursionError):
        return None


def _validate(keys: dict[str, Any]) -> Application:
    try:
        return Application.model_validate(keys)
    except ValidationError as error:
        # A misspelt key is both unknown and missing, and the unknown one shows the slip.
        first = min(error.errors(), key=lambda each: each["type"] != "extra_forbidden")
    path = [str(step + 1 if isinstance(step, int) else step) for step in first["loc"]]
    cause = first.get("ctx", {}).get("error")
    if isinstance(cause, InputError):
        name = cause.field or ""
        path += [] if path[-1:] == [name] else [name]
        message = str(cause).removeprefix(f"{name}: ")
    elif first["type"] == "extra_forbidden":
        known = _MODELS.get(path[0], Application).model_fields
        near = get_close_matches(path[-1], known, 1)
        message = "there is no such key. " + (
            f"Is {near[0]} meant?" if near else f"The keys are {', '.join(known)}."
        )
    else:
        message = f"{_CAUSES.get(first['type'], first['msg'])}."
    key = ".".join(path)[:100]
    raise InputError(f"{key}: {message}", key)
