"""Lark's LALR parser for one form, fed token by token.

`Lark.parse` keeps line numbers and builds a tree, which for a ten-character code is two thirds
of the work and none of the answer. The tests hold this parser to what `Lark.parse` reads.
A form has few parser stacks, so Lark takes each step between two of them once, and it is kept.
"""

import re
from functools import lru_cache
from typing import Any, NamedTuple

from lark import Lark, Token
from lark.exceptions import UnexpectedToken
from lark.lexer import TerminalDef
from lark.parsers.lalr_parser_state import ParseConf, ParserState

from configurator.nomenclature.layout import field_of

TAIL = "TAIL__"
_END = "$END"


class Parsed(NamedTuple):
    """The fields in the order typed, and the text left over."""

    fields: list[tuple[str, str]]
    tail: str


class _Place:
    """A parser stack, the terminals that may come next, and where each has led from here."""

    __slots__ = ("keywords", "match", "stack", "steps")

    def __init__(self, stack: tuple[int, ...], accepted: list[TerminalDef]) -> None:
        self.stack = stack
        choices = "|".join(f"(?P<{t.name}>{t.pattern.to_regexp()})" for t in accepted) or "(?!)"
        self.match = re.compile(f"-?+(?:{choices})").match
        # A keyword wins over a pattern that matches just it.
        self.keywords = {t.pattern.value: t.name for t in accepted if t.pattern.type == "str"}
        self.steps: dict[str, tuple[_Place, str | None]] = {}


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
        self._fields = fields
        self._place = lru_cache(maxsize=4096)(self._place_of)
        self._start = self._place((self._conf.start_state,))

    def _place_of(self, stack: tuple[int, ...]) -> _Place:
        return _Place(stack, [t for t in self._terminals if t.name in self._conf.states[stack[-1]]])

    def _step(self, place: _Place, terminal: str) -> tuple[_Place, str | None]:
        """Where a terminal leads, and the field that it fills. Raises UnexpectedToken."""
        values = [None] * (len(place.stack) - 1)
        parser = ParserState(self._conf, None, list(place.stack), values)  # type: ignore[arg-type]
        parser.feed_token(Token(terminal, ""), terminal == _END)
        field = field_of(terminal) if terminal in self._fields else None
        step = place.steps[terminal] = self._place(tuple(parser.state_stack)), field
        return step

    def parse(self, packed: str) -> Parsed | None:
        place, fields, tail, position, end = self._start, [], "", 0, len(packed)
        try:
            while position < end:
                found: Any = place.match(packed, position)
                if found is None:
                    return None
                name = found.lastgroup
                text, position = found[name], found.end()
                terminal = place.keywords.get(text, name)
                place, field = place.steps.get(terminal) or self._step(place, terminal)
                if field:
                    fields.append((field, text))
                elif name == TAIL:
                    tail = text
            if _END not in place.steps:
                self._step(place, _END)
        except UnexpectedToken:
            return None
        return Parsed(fields, tail)
