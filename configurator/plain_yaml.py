"""YAML as text, lists and dicts only: no tag is run, and `012` and `no` stay as written.

PyYAML's own loaders let a repeated key overwrite the first in silence, and recurse without
bound, so this builds the value from the parser's events.
"""

import json
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

import yaml

_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_DEEPEST = 30
_PARSED_AHEAD = "# Parsed ahead: each line is a key and its value as JSON.\n"
# Aliases of aliases let a few lines stand for billions of values.
_MOST_VALUES = 200_000
# Mistakes that are invisible, or that the parser explains poorly. The parser may report one on
# the line after it, so both lines are searched.
_HIDDEN_MISTAKES = {
    r" *\t": "it is indented with a tab; use spaces",
    r"[ -]*(?:\w+:)?\xa0": "it has a no-break space where a plain one belongs",
    r"```": "remove the ``` that was copied with the text",
}


class YamlError(ValueError):
    def __init__(self, line: int | None, cause: str) -> None:
        self.place = f"line {line}" if line else "file"
        self.cause = cause
        super().__init__(f"{self.place}: {cause}")


def read_yaml(text: str) -> Any:
    """The one document in `text`; None if there is none. Raises YamlError."""
    if text.startswith(_PARSED_AHEAD):
        with suppress(ValueError, RecursionError):
            pairs = (line.split(": ", 1) for line in text.split("\n")[1:])
            return {key: json.loads(value) for key, value in pairs}
    try:
        return _Builder(yaml.parse(text, _PARSER)).document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        above = text.split("\n")[:line]
        for number in range(len(above), max(len(above) - 2, 0), -1):
            for pattern, cause in _HIDDEN_MISTAKES.items():
                if re.match(pattern, above[number - 1]):
                    raise YamlError(number, cause) from None
        raise YamlError(line, " ".join(filter(None, [error.problem, error.context]))) from None
    except yaml.YAMLError as error:
        raise YamlError(None, str(error).splitlines()[0]) from None


def parsed_ahead(text: str) -> str:
    """The same mapping in a form that `read_yaml` reads quickly, for where PyYAML is slow.

    Each key still begins a line, because a line's file is searched for some keys without parsing.

    >>> read_yaml(parsed_ahead("size: [012, no]"))
    {'size': ['012', 'no']}
    """
    lines = [f"{key}: {json.dumps(value)}" for key, value in read_yaml(text).items()]
    return _PARSED_AHEAD + "\n".join(lines)


def line_of(text: str, path: Sequence[str | int]) -> int:
    """The line of the value at `path`, or of its nearest parent. `text` must be valid YAML."""
    node = yaml.compose(text, _PARSER)
    line = node.start_mark.line if node else 0
    for step in path:
        if isinstance(node, yaml.MappingNode):
            pairs = [(key, value) for key, value in node.value if key.value == step]
        elif isinstance(node, yaml.SequenceNode) and isinstance(step, int):
            pairs = [(item, item) for item in node.value[step : step + 1]]
        else:
            pairs = []
        if not pairs:
            break
        line, node = pairs[0][0].start_mark.line, pairs[0][1]
    return int(line) + 1


def _refuse(event: Any, cause: str) -> YamlError:
    return YamlError(event.start_mark.line + 1, cause)


class _Builder:
    def __init__(self, events: Iterator[Any]) -> None:
        self._events = events
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._count = 0

    def document(self) -> Any:
        documents = []
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                documents.append((event, self._value(next(self._events), 0)))
        filled = [(event, value) for event, value in documents if value != ""]
        if len(filled) > 1:
            raise _refuse(filled[1][0], "a second document starts here; a file holds one")
        return filled[0][1] if filled else None

    def _value(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise _refuse(event, "a tag (! or !!) is not read; write plain values")
        if depth > _DEEPEST:
            raise _refuse(event, f"values are nested more than {_DEEPEST} deep")
        before = self._count
        self._count += 1
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self._value(item, depth + 1) for item in self._until(yaml.SequenceEndEvent)]
        else:
            value = self._mapping(depth + 1)
        if event.anchor:
            self._anchors[event.anchor] = value, self._count - before
        return value

    def _until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self._events), end):
            yield event

    def _mapping(self, depth: int) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for event in self._until(yaml.MappingEndEvent):
            key = self._value(event, depth)
            if not isinstance(key, str):
                raise _refuse(event, "a key must be plain text; quote a value that starts with {")
            if key in mapping:
                raise _refuse(event, f"the key {key[:60]!r} is given twice")
            mapping[key] = self._value(next(self._events), depth)
        return mapping

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self._anchors:
            raise _refuse(event, f"*{event.anchor} names no finished anchor")
        value, size = self._anchors[event.anchor]
        self._count += size
        if self._count > _MOST_VALUES:
            raise _refuse(event, f"aliases expand to more than {_MOST_VALUES:,} values")
        return value
