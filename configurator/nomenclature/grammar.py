"""A line's Lark grammar: its parsers, and the layouts that codes are written from."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from lark import Lark, Token, Tree
from lark.exceptions import LarkError
from lark.grammar import NonTerminal, Terminal
from lark.load_grammar import Grammar as LarkGrammar
from lark.load_grammar import load_grammar

from configurator.caching import Memo
from configurator.errors import CatalogError
from configurator.nomenclature.layout import SEPARATORS, Part, as_pattern, terminals_in
from configurator.nomenclature.parser import TAIL, Parsed, Parser

_DIRECTIVE = re.compile(r"^[ \t]*%(?!extend|override)\w*", re.MULTILINE)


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
    def __init__(self, files: Sequence[tuple[Path, str]], forms: Iterable[str]) -> None:
        """`files` are paths with their texts; a later one adds to those before it."""
        for path, text in files:
            if found := _DIRECTIVE.search(text):  # %import would read any file
                place = f"line {text.count(chr(10), 0, found.start()) + 1}"
                raise CatalogError(path, place, "only %extend and %override may be used")
        self._path = path = files[-1][0]
        self._lines_before = sum(text.count("\n") + 1 for _, text in files[:-1])
        text = "\n".join(text for _, text in files)
        rules = {form: _rule_of(form) for form in forms}
        starts = "".join(f"\n{rule}__code: {rule} {TAIL}?" for rule in rules.values())
        source = f"{text}{starts}\n{TAIL}.-9: /.+/s\n%ignore /-/\n"
        try:
            self._grammar, _ = load_grammar(source, path.name, [], False)  # type: ignore[no-untyped-call]
            self._rules = {str(name): tree for name, _, tree, _ in self._grammar.rule_defs}
            self.layouts = {form: self._layout(self._rules[rule]) for form, rule in rules.items()}
            self._drop_separators()
            # The terminals alone: rules are compiled only for a form that some text may be.
            terminals, _, _ = LarkGrammar([], self._grammar.term_defs, []).compile([], "*")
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
        cause = " ".join(str(error).split())
        # Lark counts the lines of the joined files.
        cause = re.sub(r"(?<=at line )\d+", lambda n: str(int(n[0]) - self._lines_before), cause)
        return CatalogError(self._path, "grammar", re.sub(r" \(in rule \w+__code\)", "", cause))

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

    def lark(self, form: str) -> Lark:
        """Lark's parser for a code of this form, and any tail after it."""
        try:
            start = f"{_rule_of(form)}__code"
            return Lark(self._grammar, parser="lalr", start=start, maybe_placeholders=False)
        except LarkError as error:
            raise self._error(error) from None

    def _build_parser(self, form: str) -> Parser:
        return Parser(self.lark(form), frozenset(terminals_in(self.layouts[form])))

    def parse(self, form: str, packed: str) -> Parsed | None:
        return self._parsers[form].parse(packed)
