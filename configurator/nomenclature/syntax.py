"""Reads the text of a grammar into its rules and terminals.

Lark has no documented way to look at a grammar that it has loaded, and we need to look at it to
write codes. Every installed grammar is read at start-up, so this reader does not use Lark: it is
much quicker than building a Lark parser for the purpose.
"""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Literal, NamedTuple

from configurator.errors import CatalogError

_TOKEN = re.compile(
    r"""(?: \s*(?://|\#)[^\n]* | [ \t]+ | \\[ ]*\n )*+  # comments, spaces and continued lines
    (?: (?P<name> _?[a-z][_a-z0-9]* | _?[A-Z][_A-Z0-9]* )
      | (?P<quoted> "(?:\\["\\]|[^"\n])*?"i? )
      | (?P<pattern> /(?:\\[/\\]|[^/])*?/[imslux]* )
      | (?P<number> [+-]?\d+ )
      | (?P<bar> \s*\| )  # an alternative may start a new line
      | (?P<newline> \r?\n\s* | \Z )
      | (?P<mark> %extend | %override | %\w* | -> | \.\. | . ) )""",
    re.VERBOSE,
)
_ESCAPE = re.compile(r"\\(?:x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|U000[0-9a-fA-F]{5}|.)", re.DOTALL)


class Expression(NamedTuple):
    """A piece of a definition. `text` is as written: a name, a literal, or a repeat's operator."""

    kind: Literal["choice", "sequence", "repeat", "name", "quoted", "pattern", "range", "template"]
    text: str = ""
    parts: tuple["Expression", ...] = ()

    def walk(self) -> Iterator["Expression"]:
        """This expression and every expression inside it."""
        yield self
        for part in self.parts:
            yield from part.walk()


class Definition(NamedTuple):
    """A rule or a terminal, with the place where it was last defined or extended."""

    body: Expression
    priority: int
    path: Path
    line: int

    def error(self, cause: str) -> CatalogError:
        return CatalogError(self.path, f"line {self.line}", cause)


def is_terminal(name: str) -> bool:
    return name.isupper()


def unescape(literal: Expression) -> str:
    r"""The text between a literal's quotes or slashes, as Lark understands it.

    >>> unescape(Expression("quoted", r'"1/2\""i'))
    '1/2"'
    >>> print(unescape(Expression("pattern", r"/\d\x41/")))
    \dA
    """

    def character(escape: re.Match[str]) -> str:
        code = escape[0][1:]
        if len(code) > 1 or code in "nftr":
            return escape[0].encode().decode("unicode_escape")
        return code if code == '"' or (code == "\\" and literal.kind == "quoted") else escape[0]

    return _ESCAPE.sub(character, literal.text[1 : literal.text.rindex(literal.text[0])])


def read_definitions(files: Sequence[tuple[Path, str]]) -> dict[str, Definition]:
    """The rules and terminals by name, after each `%extend` and `%override` has been applied."""
    definitions: dict[str, Definition] = {}
    uses: list[tuple[str, _FileReader, int]] = []
    for path, text in files:
        reader = _FileReader(path, text)
        try:
            reader.read_into(definitions)
        except RecursionError:
            raise reader.error("brackets are nested too deeply") from None
        uses += [(name, reader, position) for name, position in reader.names_used.items()]
    for name, reader, position in uses:
        if name not in definitions:
            raise reader.error(f"'{name}' is used but not defined", position)
    return definitions


class _FileReader:
    """Reads one file from left to right. `_kind` and `_text` describe the next token."""

    def __init__(self, path: Path, source: str) -> None:
        self._path, self._source = path, source
        self._tokens = _TOKEN.finditer(source)
        self._kind, self._text, self._position = "newline", "", 0
        self._template_parameters: list[str] = []
        self.names_used: dict[str, int] = {}

    def error(self, cause: str, position: int | None = None) -> CatalogError:
        line = self._line_at(self._position if position is None else position)
        return CatalogError(self._path, f"line {line}", cause)

    def read_into(self, definitions: dict[str, Definition]) -> None:
        while self._kind != "end":
            if self._kind == "newline":
                self._take()
            else:
                self._statement(definitions)

    def _line_at(self, position: int) -> int:
        return self._source.count("\n", 0, position) + 1

    def _take(self) -> str:
        """Return the next token's text, and move past it."""
        taken, token = self._text, next(self._tokens, None)
        if token and token.lastgroup:
            self._kind = kind = token.lastgroup
            self._text, self._position = token[kind], token.start(kind)
        else:
            self._kind, self._text = "end", ""
        return taken

    def _skip(self, mark: str) -> bool:
        """Move past the next token if it is this mark."""
        return self._text == mark and bool(self._take())

    def _expect(self, kind: str, described: str, text: str | None = None) -> str:
        if self._kind != kind or text not in (None, self._text):
            found = repr(self._text.strip()) if self._text.strip() else "the end of the line"
            raise self.error(f"expected {described}, but found {found}")
        return self._take()

    def _expect_mark(self, mark: str) -> None:
        self._expect("mark", f"'{mark}'", mark)

    def _statement(self, definitions: dict[str, Definition]) -> None:
        line = self._line_at(self._position)
        extends, overrides = self._skip("%extend"), self._skip("%override")
        if self._text.startswith("%"):  # %import would read any file on the computer.
            raise self.error("only %extend and %override may be used")
        while self._text in ("?", "!"):  # These only shape Lark's tree, which we do not use.
            self._take()
        name = self._expect("name", "the name of a rule or terminal")
        self._template_parameters = [each.text for each in self._template_arguments()]
        for parameter in self._template_parameters:
            self.names_used.pop(parameter, None)
        priority = int(self._expect("number", "a priority")) if self._skip(".") else 0
        self._expect_mark(":")
        new = Definition(self._choice(), priority, self._path, line)
        self._expect("newline", "the end of the line")
        old = definitions.get(name)
        if old is None and (extends or overrides):
            raise new.error(f"'{name}' cannot be extended or overridden, as it is not defined")
        if old and extends:
            body = Expression("choice", parts=(new.body, *old.body.parts))
            new = new._replace(body=body, priority=old.priority)
        elif old and not overrides:
            raise new.error(f"'{name}' is defined more than once; use %extend or %override")
        definitions[name] = new

    def _choice(self) -> Expression:
        alternatives = [self._sequence()]
        while self._kind == "bar":
            self._take()
            alternatives.append(self._sequence())
        return Expression("choice", parts=tuple(alternatives))

    def _sequence(self) -> Expression:
        items = []
        while self._kind in ("name", "quoted", "pattern") or self._text in ("(", "["):
            items.append(self._with_operator(self._item()))
        if self._skip("->"):  # An alias only names a node of Lark's tree.
            self._expect("name", "an alias")
        return items[0] if len(items) == 1 else Expression("sequence", parts=tuple(items))

    def _with_operator(self, item: Expression) -> Expression:
        if self._text in ("?", "*", "+"):
            return Expression("repeat", self._take(), (item,))
        if self._skip("~"):
            operator = "~" + self._expect("number", "a number")
            if self._skip(".."):
                operator += ".." + self._expect("number", "a number")
            return Expression("repeat", operator, (item,))
        return item

    def _item(self) -> Expression:
        if self._skip("("):
            group = self._choice()
            self._expect_mark(")")
            return group
        if self._skip("["):
            group = self._choice()
            self._expect_mark("]")
            return Expression("repeat", "?", (group,))
        if self._kind in ("quoted", "pattern"):
            if self._text.startswith('""'):
                raise self.error("quoted text cannot be empty")
            if {r"\x", r"\u", r"\U"}.intersection(_ESCAPE.findall(self._text)):
                raise self.error(f"{self._text} has an incomplete escape")
        if self._kind == "pattern":
            if "\n" in self._text and "x" not in self._text.rpartition("/")[2]:
                raise self.error("a pattern must end on its own line, unless it has the x flag")
            return Expression("pattern", self._take())
        if self._kind == "quoted":
            first = Expression("quoted", self._take())
            if not self._skip(".."):
                return first
            last = Expression("quoted", self._expect("quoted", "quoted text"))
            if len(unescape(first)) != 1 or len(unescape(last)) != 1:
                raise self.error('a range runs between single characters, as in "A".."F"')
            return Expression("range", parts=(first, last))
        if self._text not in self._template_parameters:
            self.names_used.setdefault(self._text, self._position)
        name = self._expect("name", "a name")
        arguments = self._template_arguments()
        return Expression("template" if arguments else "name", name, arguments)

    def _template_arguments(self) -> tuple[Expression, ...]:
        """A grammar may hold Lark's templates, although no form can use one."""
        if not self._skip("{"):
            return ()
        arguments = [self._item()]
        while self._skip(","):
            arguments.append(self._item())
        self._expect_mark("}")
        return tuple(arguments)
