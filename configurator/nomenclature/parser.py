"""Lark's LALR parser for one form, fed token by token.

`Lark.parse` keeps line numbers and builds a tree, which for a ten-character code is two thirds
of the work and none of the answer. The tests hold this parser to what `Lark.parse` reads.
"""

import re
from collections.abc import Callable
from typing import Any, NamedTuple

from lark import Lark, Token
from lark.exceptions import UnexpectedToken
from lark.parsers.lalr_parser_state import ParseConf, ParserState

from configurator.memo import Memo
from configurator.nomenclature.layout import field_of

TAIL = "TAIL__"
_END = Token("$END", "")


class Parsed(NamedTuple):
    """The fields in the order typed, and the text left over."""

    fields: list[tuple[str, str]]
    tail: str


class _Expected(NamedTuple):
    """The terminals that may come next. A keyword wins over a pattern that matches just it."""

    match: Callable[[str, int], re.Match[str] | None]
    keywords: dict[str, str]


class Parser:
    def __init__(self, lark: Lark, fields: frozenset[str]) -> None:
        """`fields` are the terminals that fill a field."""
        start = lark.options.start[0]
        table = lark.parse_interactive(start=start).parser_state.parse_conf.parse_table
        self._conf: ParseConf[Any] = ParseConf(table, {}, start)
        # Lark's own order of trying them.
        self._terminals = sorted(
            lark.terminals,
            key=lambda t: (-t.priority, -t.pattern.max_width, -len(t.pattern.value), t.name),
        )
        self._tokens = {
            t.name: (Token(t.name, ""), field_of(t.name) if t.name in fields else None)
            for t in self._terminals
        }
        self._expected = Memo(self._expect)

    def _expect(self, state: int) -> _Expected:
        accepted = [t for t in self._terminals if t.name in self._conf.states[state]]
        choices = "|".join(f"(?P<{t.name}>{t.pattern.to_regexp()})" for t in accepted) or "(?!)"
        keywords = {t.pattern.value: t.name for t in accepted if t.pattern.type == "str"}
        return _Expected(re.compile(f"-?+(?:{choices})").match, keywords)

    def parse(self, packed: str) -> Parsed | None:
        parser = ParserState(self._conf, None)  # type: ignore[arg-type]
        states, feed = parser.state_stack, parser.feed_token
        fields, tail, position = [], "", 0
        try:
            while position < len(packed):
                match, keywords = self._expected[states[-1]]
                found: Any = match(packed, position)
                if found is None:
                    return None
                name = found.lastgroup
                text, position = found[name], found.end()
                token, field = self._tokens[keywords.get(text, name)]
                feed(token)
                if field:
                    fields.append((field, text))
                elif name == TAIL:
                    tail = text
            feed(_END, True)
        except UnexpectedToken:
            return None
        return Parsed(fields, tail)
