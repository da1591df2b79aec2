"""What every answer is made of, and its JSON form."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, is_dataclass
from typing import Any, Literal

from configurator.messages import PLAIN, Style, render

Severity = Literal["error", "warning", "note"]
Status = Literal["valid", "incomplete", "obsolete", "unconfirmed", "invalid", "unknown"]
Availability = Literal["listed", "sold", "derived"]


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
