"""What every answer is made of, and its JSON form."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import Any, Literal, TypeVar, cast, get_args

from configurator.frozen_dict import FrozenDict
from configurator.messages import PLAIN, Style, render

Severity = Literal["error", "warning", "note"]
SEVERITIES_WORST_FIRST: tuple[Severity, ...] = get_args(Severity)
Status = Literal["valid", "incomplete", "obsolete", "unconfirmed", "invalid", "unknown"]
Availability = Literal["listed", "sold", "derived"]

AnyResult = TypeVar("AnyResult")


@dataclass(frozen=True, slots=True)
class Finding:
    """One reason behind an answer. `fields` names the parts of the code that it is about."""

    rule: str
    severity: Severity
    message: str
    source: str | None = None
    fields: tuple[str, ...] = ()


def attributes_of(result: Any, kind: type | None = None) -> dict[str, Any]:
    """A result's attributes by name, not copied; with `kind`, only those of that base class."""
    return {field.name: getattr(result, field.name) for field in fields(kind or result)}


def to_json(result: object, style: Style = PLAIN) -> Any:
    """A result as plain lists and dicts, keyed by its attribute names.

    The style is that of its messages. Its figures stay in the internal units.
    """
    if isinstance(result, str):
        return render(result, style)
    if is_dataclass(result):
        return {each.name: to_json(getattr(result, each.name), style) for each in fields(result)}
    if isinstance(result, Mapping):
        return {key: to_json(value, style) for key, value in result.items()}
    if isinstance(result, list | tuple):
        return [to_json(item, style) for item in result]
    return result


def json_text(result: object, style: Style = PLAIN) -> str:
    """A result as JSON. It is ASCII, so it can echo any text, even half of a surrogate pair."""
    return json.dumps(to_json(result, style), allow_nan=False, separators=(",", ":"))


def rendered(result: AnyResult, style: Style) -> AnyResult:
    """A copy of a result, with each of its messages as a plain string in this style."""
    return cast(AnyResult, _rendered(result, style))


def _rendered(result: Any, style: Style) -> object:
    if isinstance(result, str):
        return render(result, style)
    if is_dataclass(result) and not isinstance(result, type):
        values = attributes_of(result).items()
        return replace(result, **{name: _rendered(value, style) for name, value in values})
    if isinstance(result, Mapping):
        return FrozenDict({key: _rendered(value, style) for key, value in result.items()})
    if type(result) in (list, tuple):
        return type(result)(_rendered(item, style) for item in result)
    return result
