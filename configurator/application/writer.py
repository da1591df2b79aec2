"""Write an application as a file, with each value as its user wrote it."""

import json
from collections.abc import Mapping
from typing import Literal

import yaml

from configurator.application.reader import read_application
from configurator.application.schema import Application
from configurator.application.values import FORMAT, item_keys, normalise_keys

FileType = Literal["yaml", "json"]

_ITEM_LISTS = ("loads", "cycle")
# Wide enough that no load or phase is broken over two lines.
_LINE_WIDTH = 1000


class _PlainDumper(yaml.SafeDumper):
    """Our reader takes every value as text, so `900` and `yes` need no quotes."""

    yaml_implicit_resolvers = {}  # noqa: RUF012


def tidy_keys(given: Mapping[str, object]) -> dict[str, object]:
    """The keys in the schema's spelling and order, with each load and phase as keys of its own.

    >>> tidy_keys({"loads": ["weight, at=3in"], "Max-Center-Height": "80 mm"})
    {'max_centre_height': '80 mm', 'loads': [{'type': 'weight', 'at': '3in'}]}
    """
    keys = normalise_keys(given)
    for name in _ITEM_LISTS:
        if isinstance(items := keys.get(name), list):
            keys[name] = [item_keys(item) for item in items]
    return {name: keys[name] for name in Application.model_fields if name in keys} | keys


def application_text(given: Mapping[str, object], file_type: FileType) -> str:
    """The text of an application file. It raises InputError if `select` could not read it.

    >>> print(application_text({"rpm": "900", "radial": "5 kN"}, "yaml"), end="")
    format: 1
    radial: 5 kN
    rpm: 900
    """
    read_application(given, {})
    keys = {"format": FORMAT} | tidy_keys(given)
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
