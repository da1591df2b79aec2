"""A line's grammar: the parsers that read its codes, and the layouts that write them."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from configurator.caching import Memo
from configurator.errors import CatalogError
from configurator.nomenclature.form_source import RULE_PREFIX, FormSource
from configurator.nomenclature.layout import Parsed, Part, as_pattern, terminals_in
from configurator.nomenclature.syntax import Expression, is_terminal, read_definitions, unescape
from configurator.nomenclature.terminals import as_regex, expand_terminals

if TYPE_CHECKING:
    from configurator.nomenclature.parser import Parser


def _rule_of(form: str) -> str:
    return form.replace("-", "_")


class Grammar:
    r"""The spelling of every form of one line.

    `layouts` gives each form's order of fields and its punctuation. `gates` gives a regular
    expression that the start of each packed code of the form matches.

    Callers try a gate before `parse`, which takes far longer to prepare. A form's parser is built
    at its first `parse`. Some mistakes, such as a faulty pattern, are found only then.

    >>> text = '''
    ... unit: HOUSING "-" BORE
    ... HOUSING: "PB" | "FB"
    ... BORE: /\\d{3}/
    ... '''
    >>> grammar = Grammar([(Path("acme.lark"), text)], ["unit"])
    >>> grammar.parse("unit", "PB207XL")
    Parsed(fields=[('housing', 'PB'), ('bore', '207')], tail='XL')
    >>> [part.text for part in grammar.layouts["unit"].parts]
    ['HOUSING', '-', 'BORE']
    """

    def __init__(self, files: Sequence[tuple[Path, str]], forms: Iterable[str]) -> None:
        """`files` are paths with their texts. A later file adds to the files before it."""
        self._definitions = read_definitions(files)
        self._terminals = expand_terminals(self._definitions)
        self.layouts: dict[str, Part] = {}
        for form in forms:
            rule = _rule_of(form)
            if rule not in self._definitions or is_terminal(rule):
                cause = f"the form {form} needs a rule '{rule}', which is not defined"
                raise CatalogError(files[-1][0], "grammar", cause)
            self.layouts[form] = self._layout(self._definitions[rule].body, (rule,))
        self._patterns = {name: as_regex(body) for name, body in self._terminals.items()}
        self.gates = {form: as_pattern(part, self._patterns) for form, part in self.layouts.items()}
        self._parsers = Memo(self._build_parser)

    def parse(self, form: str, packed: str) -> Parsed | None:
        """Read packed text as a code of this form. The result is None if it is not one."""
        return self._parsers[form].parse(packed)

    def _layout(self, node: Expression, inside: tuple[str, ...]) -> Part:
        """`inside` names the rules that lead to this node, the innermost last."""
        definition = self._definitions[inside[-1]]
        if node.kind == "name":
            if is_terminal(node.text):
                return Part("field", node.text)
            if node.text in inside:
                raise definition.error(f"the rule '{node.text}' contains itself")
            return self._layout(self._definitions[node.text].body, (*inside, node.text))
        if node.kind == "quoted":
            return Part("literal", unescape(node))
        if node.kind == "choice" or node.kind == "sequence":
            parts: list[Part] = []
            for child in node.parts:
                part = self._layout(child, inside)
                parts += part.parts if part.kind == node.kind else [part]
            return parts[0] if len(parts) == 1 else Part(node.kind, parts=tuple(parts))
        if node.kind != "repeat" or node.text not in ("?", "*", "+"):
            cause = "a rule may hold only named terminals, rules, quoted text, |, ?, * and +"
            raise definition.error(cause)
        part = self._layout(node.parts[0], inside)
        if node.text != "?":
            part = Part("repeat", parts=(part,))
        return part if node.text == "+" else Part("optional", parts=(part,))

    def _build_parser(self, form: str) -> "Parser":
        # Importing Lark takes time, and text that passes no gate never needs it.
        from lark import LarkError

        from configurator.nomenclature.parser import Parser

        rule = _rule_of(form)
        patterns = {name: self._patterns[name] for name in terminals_in(self.layouts[form])}
        for name, pattern in (*patterns.items(), (rule, self.gates[form])):
            self._check_pattern(name, pattern)
        try:
            return Parser(FormSource(rule, self._definitions, self._terminals), patterns)
        except LarkError as error:
            cause = " ".join(str(error).replace(RULE_PREFIX, "").split())
            # Lark names a faulty terminal as "NAME: pattern". Other mistakes are in the rules.
            named = [name for name in re.findall(r"(\w+):", cause) if name in patterns]
            raise self._definitions[named[0] if named else rule].error(cause) from None

    def _check_pattern(self, name: str, pattern: str) -> None:
        try:
            re.compile(pattern)
        except (re.error, OverflowError) as error:
            cause = f"{name} has a faulty pattern: {getattr(error, 'msg', error)}"
            raise self._definitions[name].error(cause) from None
