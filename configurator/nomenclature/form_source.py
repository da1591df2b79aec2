"""Writes the Lark grammar for one form, from only the definitions that the form uses."""

from collections.abc import Mapping

from configurator.nomenclature.layout import SEPARATORS
from configurator.nomenclature.syntax import Definition, Expression, is_terminal, unescape
from configurator.nomenclature.terminals import as_source, quote

TAIL = "TAIL__"
RULE_PREFIX = "_rule_"
# The tail is tried last. The dash that packed text keeps between two digits is skipped first.
_COMMON_SOURCE = f"""
{TAIL}.-9: /.+/s
DASH__.1000000: /-/
%ignore DASH__
"""


class FormSource:
    """The Lark grammar that reads one form.

    It differs from the line's grammar in three ways. It has no separators, since packed text has
    none. It allows a tail after the code. Its rules have names that start with an underscore,
    which makes Lark return one flat list of tokens.

    A keyword is a terminal that is one piece of quoted text.
    """

    def __init__(
        self, rule: str, definitions: Mapping[str, Definition], terminals: Mapping[str, Expression]
    ) -> None:
        self._definitions, self._terminals = definitions, terminals
        self._statements: dict[str, str] = {}
        self._keyword_names = {
            body: name for name, body in terminals.items() if body.kind == "quoted"
        }
        self.keywords: dict[str, str] = {}  # The text of each keyword, by its terminal's name.
        start = f"start: {self._use(rule)} {TAIL}?"
        self.text = "\n".join([start, *self._statements.values(), _COMMON_SOURCE])

    def priority(self, name: str) -> int:
        return self._definitions[name].priority if name in self._definitions else 0

    def _use(self, name: str) -> str:
        """Add a definition and those that it needs, and return its name in this grammar."""
        new_name = name if is_terminal(name) else RULE_PREFIX + name
        if new_name not in self._statements:
            if not is_terminal(name):
                body = self._rule_source(self._definitions[name].body)
            elif self._terminals[name].kind == "quoted":
                body = self._keyword_source(name, unescape(self._terminals[name]))
            else:
                body = as_source(self._terminals[name])
            self._statements[new_name] = f"{new_name}.{self.priority(name)}: {body}"
        return new_name

    def _keyword_source(self, name: str, text: str) -> str:
        # Without a flag of its own, Lark leaves a keyword to any pattern that matches it alone.
        # The keyword "A" would then be lost in "A1" beside the pattern /[A-Z](?!\d)/.
        self.keywords[name] = text.upper()
        return quote(text.upper()) + "i"

    def _rule_source(self, node: Expression) -> str:
        if node.kind == "name":
            return self._use(node.text)
        if node.kind == "quoted":
            text = unescape(node)
            if text in SEPARATORS:
                return ""
            if node in self._keyword_names:  # As in Lark, a terminal of the same text reads it.
                return self._use(self._keyword_names[node])
            name = f"TEXT__{text.upper().encode().hex().upper()}"
            self._statements[name] = f"{name}: {self._keyword_source(name, text)}"
            return name
        inner = [self._rule_source(part) for part in node.parts]
        if not any(inner):
            return ""
        if node.kind == "sequence":
            return " ".join(inner)
        return f"({' | '.join(inner)}){node.text}"
