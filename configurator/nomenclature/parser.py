"""Reads codes of one form with Lark."""

import re
from collections.abc import Mapping
from operator import attrgetter
from threading import Lock
from typing import cast

from lark import Lark, Token, UnexpectedInput

from configurator.nomenclature.form_source import TAIL, FormSource
from configurator.nomenclature.layout import Parsed, field_of

_TYPE_AND_TEXT = attrgetter("type", "value")


class Parser:
    """Reads packed text as one form. It may be called from several threads.

    Where a keyword is allowed, it wins over any other terminal that matches exactly its text.
    Lark sees to that, except against a pattern that has a lookahead or another priority. For
    those few texts we go through the parse again, token by token, and choose the keyword.
    """

    def __init__(self, source: FormSource, patterns: Mapping[str, str]) -> None:
        """`patterns` has the regular expression of each terminal that fills a field."""
        self._lark = Lark(source.text, parser="lalr", keep_all_tokens=True)
        # Lark finishes building its lexers during the first parses, and takes no lock to do so.
        self._lock = Lock()
        self._fields = {terminal: field_of(terminal) for terminal in patterns}
        self._keywords: dict[str, list[str]] = {}
        for name in sorted(source.keywords, key=lambda name: (-source.priority(name), name)):
            self._keywords.setdefault(source.keywords[name], []).append(name)
        self._doubtful = {
            (terminal, text)
            for keyword, text in source.keywords.items()
            for terminal in {*patterns, *source.keywords} - {keyword}
            if terminal in source.keywords
            or source.priority(terminal) != source.priority(keyword)
            or not _matches_alone(patterns[terminal], text)
        }

    def parse(self, packed: str) -> Parsed | None:
        with self._lock:
            try:
                tokens = cast("list[Token] | None", self._lark.parse(packed).children)
            except UnexpectedInput:
                tokens = None
            if tokens is None or not self._doubtful.isdisjoint(map(_TYPE_AND_TEXT, tokens)):
                tokens = self._parse_preferring_keywords(packed)
        if tokens is None:
            return None
        tail = tokens.pop().value if tokens and tokens[-1].type == TAIL else ""
        fields = self._fields
        return Parsed([(fields[t.type], t.value) for t in tokens if t.type in fields], tail)

    def _parse_preferring_keywords(self, packed: str) -> list[Token] | None:
        parser, tokens = self._lark.parse_interactive(packed), []
        try:
            for token in parser.iter_parse():  # Each token comes here before the parser takes it.
                for keyword in self._keywords.get(token.value, ()):
                    if keyword in parser.choices():  # type: ignore[no-untyped-call]
                        token.type = keyword
                tokens.append(token)
            parser.feed_eof()  # type: ignore[no-untyped-call]
        except UnexpectedInput:
            return None
        return tokens


def _matches_alone(pattern: str, text: str) -> bool:
    found = re.match(pattern, text)
    return found is not None and found[0] == text
