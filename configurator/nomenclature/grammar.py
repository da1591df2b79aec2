"""A line's Lark grammar: its parsers, and the layouts that codes are written from."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

from lark import Lark, Token, Tree
from lark.exceptions import LarkError, UnexpectedInput
from lark.grammar import NonTerminal, Terminal
from lark.load_grammar import load_grammar

from configurator.errors import CatalogError
from configurator.memo import Memo
from configurator.nomenclature.layout import SEPARATORS, Part, as_pattern, field_of

_TAIL = "TAIL__"


class Parsed(NamedTuple):
    """The fields in the order typed, and the text left over."""

    fields: list[tuple[str, str]]
    tail: str


def _rule_of(form: str) -> str:
    return form.replace("-", "_")


def _literal_of(node: Any) -> str | None:
    """The text of a `value` node that is a quoted string."""
    inner = node.children[0] if isinstance(node, Tree) and node.data == "value" else None
    if isinstance(inner, Tree) and inner.data == "literal":
        token = inner.children[0]
        if isinstance(token, Token) and token.type == "STRING":
            return token[1 : token.rindex('"')]
    return None


class Grammar:
    def __init__(self, text: str, path: Path, forms: Iterable[str]) -> None:
        self._path = path
        rules = {form: _rule_of(form) for form in forms}
        starts = "".join(f"\n{rule}__code: {rule} {_TAIL}?" for rule in rules.values())
        source = f"{text}{starts}\n{_TAIL}.-9: /.+/s\n%ignore /-/\n"
        try:
            self._grammar, _ = load_grammar(source, path.name, [], False)  # type: ignore[no-untyped-call]
            self._rules = {str(name): tree for name, _, tree, _ in self._grammar.rule_defs}
            self.layouts = {form: self._layout(self._rules[rule]) for form, rule in rules.items()}
            self._drop_separators()
            terminals, _, _ = self._grammar.compile(list(rules.values()), set())
            patterns = {terminal.name: terminal.pattern.to_regexp() for terminal in terminals}
            self.gates = {form: as_pattern(part, patterns) for form, part in self.layouts.items()}
            for gate in self.gates.values():
                re.compile(gate)
        except (LarkError, re.error) as error:
            raise self._error(error) from None
        except RecursionError:
            raise CatalogError(path, "grammar", "a rule contains itself") from None
        self._parsers = Memo(self._build_parser)

    def _error(self, error: Exception) -> CatalogError:
        return CatalogError(self._path, "grammar", " ".join(str(error).split()))

    def _layout(self, node: Any) -> Part:
        if isinstance(node, Terminal):
            return Part("field", node.name)
        if isinstance(node, NonTerminal):
            return self._layout(self._rules[node.name])
        if (literal := _literal_of(node)) is not None:
            return Part("literal", literal)
        if node.data in ("value", "alias"):
            return self._layout(node.children[0])
        if node.data in ("expansions", "expansion"):
            kind: Any = "choice" if node.data == "expansions" else "sequence"
            inner = map(self._layout, node.children)
            parts = tuple(p for e in inner for p in (e.parts if e.kind == kind else [e]))
            return parts[0] if len(parts) == 1 else Part(kind, parts=parts)
        operator = "?" if node.data == "maybe" else node.children[1] if node.data == "expr" else ""
        if operator not in ("?", "*", "+"):
            cause = "a rule may hold only named terminals, rules, quoted text, |, ?, * and +"
            raise CatalogError(self._path, "grammar", cause)
        part = self._layout(node.children[0])
        if operator != "?":
            part = Part("repeat", parts=(part,))
        return part if operator == "+" else Part("optional", parts=(part,))

    def _drop_separators(self) -> None:
        """Separators are only printed: packed text has none where the grammar expects them."""
        for tree in self._rules.values():
            for expansion in tree.find_data("expansion"):
                kept = [each for each in expansion.children if _literal_of(each) not in SEPARATORS]
                expansion.children = kept

    def _build_parser(self, form: str) -> Lark:
        try:
            start = f"{_rule_of(form)}__code"
            return Lark(self._grammar, parser="lalr", start=start, maybe_placeholders=False)
        except LarkError as error:
            raise self._error(error) from None

    def parse(self, form: str, packed: str) -> Parsed | None:
        try:
            tree = self._parsers[form].parse(packed)
        except UnexpectedInput:
            return None
        tokens: list[Token] = []
        _collect(tree, tokens)
        tail = tokens.pop().value if tokens and tokens[-1].type == _TAIL else ""
        return Parsed([(field_of(token.type), token.value) for token in tokens], tail)


def _collect(tree: Tree[Token], tokens: list[Token]) -> None:
    for child in tree.children:
        if isinstance(child, Token):
            tokens.append(child)
        else:
            _collect(child, tokens)
