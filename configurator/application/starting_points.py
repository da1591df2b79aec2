"""The commented application files that a user can start from, one for each kind of machine."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from configurator.frozen_dict import FrozenDict
from configurator.inputs.application_files import keys_in, tidy_keys
from configurator.lines.catalog import data_root

# The files of examples/applications, in the order in which they are offered.
_MACHINES = (
    "belt-conveyor-head",
    "belt-conveyor-tail",
    "bucket-elevator",
    "screw-conveyor",
    "overhung-fan",
    "between-bearing-fan",
    "vertical-mixer",
)
# A line with a key or an item of `loads`. A key behind a # is one that the machine may need.
_ENTRY = re.compile(r"(?P<indent> *)(?P<item>- \{?)?(# )?(?P<key>[a-z_]+):[^#]*(# (?P<note>.*))?")


@dataclass(frozen=True, slots=True)
class StartingPoint:
    """One machine's application file. `text` is the whole file, with its comments.

    `keys` are its keys as they are written. `notes` has the comments by what they explain: a key
    such as `rpm`, a load such as `loads.2`, or a load's key such as `loads.1.power`.
    """

    id: str
    name: str
    text: str
    keys: Mapping[str, object]
    notes: Mapping[str, str]


@cache
def starting_points() -> tuple[StartingPoint, ...]:
    """The starting files. They come with the package, so they need no clone and no server.

    >>> starting_points()[0].name
    'Belt conveyor, head shaft'
    """
    return tuple(map(_starting_point, _MACHINES))


def _starting_point(machine: str) -> StartingPoint:
    path = data_root() / "examples" / "applications" / f"{machine}.yaml"
    text = path.read_text("utf-8")
    keys = FrozenDict(tidy_keys(keys_in(text, path)))
    return StartingPoint(machine, str(keys["name"]), text, keys, FrozenDict(_notes_in(text)))


def _notes_in(text: str) -> dict[str, str]:
    """A comment explains the key on its own line, or else the next one.

    >>> _notes_in("rpm: 70  # of the pulley\\nloads:\\n  # Its own weight.\\n  - type: weight")
    {'rpm': 'Of the pulley.', 'loads.1': 'Its own weight.'}
    """
    notes: dict[str, str] = {}
    comments: list[str] = []
    loads = 0
    for line in text.splitlines():
        entry = _ENTRY.fullmatch(line)
        if entry is None:
            comments += line.split("# ", 1)[1:]
            continue
        path = f"loads.{loads}.{entry['key']}" if entry["indent"] else entry["key"]
        if entry["item"]:
            loads += 1
            path = f"loads.{loads}"
        if note := entry["note"]:
            comments.append(f"{note[0].upper()}{note[1:]}.")
        # What stands above `format` is about the file itself.
        if comments and path != "format":
            notes[path] = " ".join(comments)
        comments = []
    return notes
