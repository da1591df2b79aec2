"""Read an application from a file or from keywords, and write it as its user wrote it."""

import json
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Literal

import yaml

from configurator.catalog.files import read_text
from configurator.errors import CatalogError, InputError, quoted
from configurator.inputs.application import APPLICATION_FORMAT, Application
from configurator.inputs.declaration import figure_warnings, inputs_of, normalise_keys, read_record
from configurator.inputs.readers import item_keys
from configurator.messages import Message
from configurator.plain_yaml import YamlError, read_yaml
from configurator.quantities import split_range

Source = str | PathLike[str] | Mapping[str, object]

FileType = Literal["yaml", "json"]

_LARGEST_FILE = 1_000_000
# Wide enough that no load or phase is broken over two lines.
_LINE_WIDTH = 1000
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
        return _application_of(_overridden(source, overrides))
    if not isinstance(source, str | PathLike):
        raise InputError(f"application: {quoted(source)} is no file or mapping.", "application")
    keys = _read_file(Path(source))
    try:
        return _application_of(_overridden(keys, overrides))
    except InputError as error:
        if error.field in overrides:
            raise
        raise in_file(source, error) from None


def in_file(file: object, error: InputError) -> InputError:
    """The same error, headed by the name of the file that has the mistake."""
    return InputError(Message("{file}: {cause}", file=str(file), cause=error.message), error.field)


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


def _application_of(keys: dict[str, object]) -> Application:
    ends = split_range(keys.get("bore"))
    if ends and "min_bore" not in keys and "max_bore" not in keys:
        keys = normalise_keys(keys | {"bore": None, "min_bore": ends[0], "max_bore": ends[1]})
    application = read_record(Application, keys)
    warnings = figure_warnings(keys)
    return replace(application, warnings=warnings) if warnings else application


class _PlainDumper(yaml.SafeDumper):
    """Our reader takes every value as text, so `900` and `yes` need no quotes."""

    yaml_implicit_resolvers = {}  # noqa: RUF012


def tidy_keys(given: Mapping[str, object]) -> dict[str, object]:
    """The keys in their declared spelling and order, with each load and phase as keys of its own.

    >>> tidy_keys({"loads": ["weight, at=3in"], "Max-Center-Height": "80 mm"})
    {'max_centre_height': '80 mm', 'loads': [{'type': 'weight', 'at': '3in'}]}
    """
    keys = normalise_keys(given)
    inputs = inputs_of(Application)
    for name, declared in inputs.items():
        if declared.reader.item and isinstance(items := keys.get(name), list):
            keys[name] = [item_keys(item) for item in items]
    return {name: keys[name] for name in inputs if name in keys} | keys


def application_text(given: Mapping[str, object], file_type: FileType) -> str:
    """The text of an application file. It raises InputError if `select` could not read it.

    >>> print(application_text({"rpm": "900", "radial": "5 kN"}, "yaml"), end="")
    format: 1
    radial: 5 kN
    rpm: 900
    """
    read_application(given, {})
    keys = {"format": APPLICATION_FORMAT} | tidy_keys(given)
    if file_type == "json":
        return json.dumps(keys, indent=2, ensure_ascii=False) + "\n"
    has_lists = any(isinstance(value, list) for value in keys.values())
    return yaml.dump(
        keys,
        Dumper=_PlainDumper,
        sort_keys=False,
        allow_unicode=True,
        width=_LINE_WIDTH,
        # With None, a list or mapping of plain values stands on one line.
        default_flow_style=None if has_lists else False,
    )
