"""A form's layout: the order of its fields and its punctuation, taken from its grammar rule."""

import re
from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

SEPARATORS = ("-", " ")


class Part(NamedTuple):
    """A node of a rule. `text` is a literal's text, or the terminal that fills a field."""

    kind: Literal["sequence", "choice", "optional", "repeat", "field", "literal"]
    text: str = ""
    parts: tuple["Part", ...] = ()


class Parsed(NamedTuple):
    """A code's fields with their texts, in the order typed, and any text left over after it."""

    fields: list[tuple[str, str]]
    tail: str


def field_of(terminal: str) -> str:
    """The field that a terminal fills.

    >>> field_of("HOUSING__TAKE_UP")
    'housing'
    """
    return terminal.partition("__")[0].lower()


def terminals_in(part: Part) -> list[str]:
    if part.kind == "field":
        return [part.text]
    return [name for inner in part.parts for name in terminals_in(inner)]


def fields_in(part: Part) -> list[str]:
    """The fields of a layout, in the order in which they are printed."""
    return list(dict.fromkeys(map(field_of, terminals_in(part))))


def required_fields(part: Part) -> set[str]:
    """The fields that every code of this layout has."""
    if part.kind == "field":
        return {field_of(part.text)}
    inner = [required_fields(each) for each in part.parts]
    if part.kind == "choice":
        return set.intersection(*inner)
    return set() if part.kind == "optional" else set().union(*inner)


def arrange(part: Part, present: frozenset[str]) -> Iterator[Part]:
    """The literals and fields to print, in order, for a code that has the fields `present`.

    >>> seal = Part("sequence", parts=(Part("literal", "-"), Part("field", "SEAL")))
    >>> unit = Part("sequence", parts=(Part("field", "BORE"), Part("optional", parts=(seal,))))
    >>> [part.text for part in arrange(unit, frozenset({"bore", "seal"}))]
    ['BORE', '-', 'SEAL']
    >>> [part.text for part in arrange(unit, frozenset({"bore"}))]
    ['BORE']
    """
    if part.kind == "literal" or (part.kind == "field" and field_of(part.text) in present):
        yield part
    elif part.kind == "choice":
        yield from arrange(max(part.parts, key=lambda each: _fit(each, present)), present)
    elif part.kind == "sequence":
        for inner in part.parts:
            yield from arrange(inner, present)
    elif part.parts:
        body = part.parts[0]
        for inner in body.parts if (part.kind, body.kind) == ("repeat", "choice") else [body]:
            if present.intersection(fields_in(inner)):
                yield from arrange(inner, present)


def _fit(part: Part, present: frozenset[str]) -> tuple[int, int]:
    """The best alternative prints the most fields, and then lacks the fewest that it requires."""
    return len(present.intersection(fields_in(part))), -len(required_fields(part) - present)


def as_pattern(part: Part, terminals: Mapping[str, str]) -> str:
    """A regular expression that the start of every packed code of this layout matches.

    This is the form's gate. Text that fails it cannot be a code, so it need not be parsed.
    """
    if part.kind == "field":
        return f"(?:{terminals[part.text]})-?"
    if part.kind == "literal":
        return "" if part.text in SEPARATORS else f"{re.escape(part.text.upper())}-?"
    inner = [as_pattern(each, terminals) for each in part.parts]
    if part.kind == "sequence":
        return "".join(inner)
    return f"(?:{'|'.join(inner)})" + {"choice": "", "optional": "?", "repeat": "+"}[part.kind]
