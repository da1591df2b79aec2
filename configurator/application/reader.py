"""Read an application from a file or from keywords."""

import json
from collections import Counter
from collections.abc import Mapping
from os import PathLike
from pathlib import Path

from pydantic import ValidationError

from configurator.application.key_errors import input_error_for
from configurator.application.schema import Application
from configurator.application.values import normalise_keys
from configurator.catalog.files import read_text
from configurator.errors import CatalogError, InputError, quoted
from configurator.plain_yaml import YamlError, read_yaml

Source = str | PathLike[str] | Mapping[str, object]

_LARGEST_FILE = 1_000_000
# Each pair holds two ways to say one thing. A keyword of one way replaces the file's other way.
_ALTERNATIVES = (
    ({"bore"}, {"min_bore", "max_bore"}),
    ({"hours"}, {"service"}),
    ({"line"}, {"maker"}),
    ({"shaft_check"}, {"no_shaft_check"}),
)


def read_application(source: Source, overrides: Mapping[str, object]) -> Application:
    """Read a YAML or JSON file, or a mapping of its keys. `overrides` replace keys of either."""
    if isinstance(source, Mapping):
        return _validate(_overridden(source, overrides))
    if not isinstance(source, str | PathLike):
        raise InputError(f"application: {quoted(source)} is no file or mapping.", "application")
    keys = _read_file(Path(source))
    try:
        return _validate(_overridden(keys, overrides))
    except InputError as error:
        if error.field in overrides:
            raise
        raise InputError(f"{source}: {error}", error.field) from None


def _overridden(keys: Mapping[str, object], overrides: Mapping[str, object]) -> dict[str, object]:
    own, given = normalise_keys(keys), normalise_keys(overrides)
    replaced: set[str] = set()
    for one_way, other_way in _ALTERNATIVES:
        if one_way & given.keys():
            replaced |= other_way
        if other_way & given.keys():
            replaced |= one_way
    return {key: value for key, value in own.items() if key not in replaced} | given


def _read_file(path: Path) -> dict[str, object]:
    try:
        text = read_text(path, _LARGEST_FILE)
    except CatalogError as error:
        raise InputError(str(error), "application") from None
    return keys_in(text, path)


def keys_in(text: str, path: Path | str) -> dict[str, object]:
    """The keys of a YAML or JSON text, as they are written. `path` names the file in an error."""
    try:
        keys = _read_json(text) if text.lstrip().startswith("{") else None
        keys = read_yaml(text) if keys is None else keys
    except (YamlError, InputError) as error:
        raise InputError(f"{path}: {error}", "application") from None
    if not isinstance(keys, dict) or not keys:
        message = "an application is keys with values, such as `bore: 2-7/16`."
        raise InputError(f"{path}: {message}", "application")
    return keys


def _read_json(text: str) -> object:
    """The keys of a JSON text, or None if it is not JSON.

    The YAML reader cannot stand in here, because JSON differs in its null, tabs and escapes.
    Numbers stay text, as they do in YAML.
    """
    try:
        return json.loads(text, object_pairs_hook=_unique_keys, parse_int=str, parse_float=str)
    except (json.JSONDecodeError, RecursionError):
        return None


def _unique_keys(pairs: list[tuple[str, object]]) -> dict[str, object]:
    keys = dict(pairs)
    if len(keys) < len(pairs):
        [(repeated, _)] = Counter(name for name, _ in pairs).most_common(1)
        raise InputError(f"the key {quoted(repeated)} is given twice")
    return keys


def _validate(keys: dict[str, object]) -> Application:
    try:
        return Application.model_validate(keys)
    except ValidationError as error:
        raise input_error_for(error) from None
