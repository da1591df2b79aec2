"""A grammar's terminals, as regular expressions for the gates and as source text for Lark."""

import re
from collections.abc import Mapping

from configurator.nomenclature.syntax import Definition, Expression, is_terminal, unescape


def expand_terminals(definitions: Mapping[str, Definition]) -> dict[str, Expression]:
    """The body of each terminal, with the terminals that it is made of written out in full."""

    def expand(node: Expression, inside: tuple[str, ...]) -> Expression:
        definition = definitions[inside[-1]]
        if node.kind in ("name", "template"):
            if node.kind == "template" or not is_terminal(node.text):
                raise definition.error(f"the terminal {inside[-1]} holds the rule '{node.text}'")
            if node.text in inside:
                raise definition.error(f"the terminal {node.text} contains itself")
            return expand(definitions[node.text].body, (*inside, node.text))
        if node.kind == "choice" and len(node.parts) == 1:
            return expand(node.parts[0], inside)
        if not node.parts:
            return node
        return node._replace(parts=tuple(expand(part, inside) for part in node.parts))

    return {
        name: expand(definition.body, (name,))
        for name, definition in definitions.items()
        if is_terminal(name)
    }


def as_regex(node: Expression) -> str:
    """A regular expression for the same texts as an expanded terminal.

    >>> letter = Expression("pattern", "/[a-f]/i")
    >>> as_regex(Expression("repeat", "~1..2", (letter,)))
    '(?:(?i:[a-f])){1,2}'
    """
    if node.kind in ("quoted", "pattern"):
        regex = unescape(node) if node.kind == "pattern" else re.escape(unescape(node).upper())
        for flag in node.text.rpartition(node.text[0])[2]:
            regex = f"(?{flag}:{regex})"
        return regex
    if node.kind == "range":
        first, last = (part.text[1:-1] for part in node.parts)
        return f"[{first}-{last}]"
    inner = [as_regex(part) for part in node.parts]
    if node.kind == "sequence":
        return "".join(inner)  # Lark adds no brackets here either.
    operator = node.text
    if operator.startswith("~"):
        counts = [str(int(count)) for count in operator[1:].split("..")]
        operator = "{" + ",".join(counts) + "}"
    return f"(?:{'|'.join(inner)}){operator}"


def as_source(node: Expression) -> str:
    """An expanded terminal in Lark's syntax. Quoted text is put in capitals, as codes are."""
    if node.kind == "quoted":
        return quote(unescape(node).upper()) + node.text.rpartition('"')[2]
    if node.kind == "pattern":
        return node.text
    if node.kind == "range":
        return "..".join(part.text for part in node.parts)
    between = " " if node.kind == "sequence" else " | "
    return f"({between.join(map(as_source, node.parts))}){node.text}"


def quote(text: str) -> str:
    """Text as a literal in Lark's syntax."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'
