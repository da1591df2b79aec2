"""A message: a template with typed arguments, and the style in which it is rendered."""

from abc import abstractmethod
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Self


def _keyword(name: str, value: str | None) -> str:
    return f"`{name}`" if value is None else f"`{name}={value}`"


def _function(name: str) -> str:
    return f"`{name}`"


@dataclass(frozen=True, slots=True)
class Style:
    """The reader's units, and what the reader's surface calls an input and an operation.

    The default is for a Python caller. A terminal names a flag instead, and the page a field.
    """

    metric: bool = False
    name_input: Callable[[str, str | None], str] = _keyword
    name_operation: Callable[[str], str] = _function


PLAIN = Style()


class Argument:
    """A part of a message whose words depend on the style.

    It is no `ABC`, as `isinstance` is slow for those, and each message tests its arguments.
    """

    __slots__ = ()

    @abstractmethod
    def render(self, style: Style) -> str: ...


class Message(str):
    """A sentence that is a string in the plain style, and can be rendered again in another.

    The template is that of `str.format`. An argument may be another message. Joining messages with
    `+` or an f-string gives a plain string that stays in inches, so use a template or `joined`.
    """

    __slots__ = ("arguments", "template")
    template: str
    arguments: Mapping[str, object]

    def __new__(cls, template: str, /, **arguments: object) -> Self:
        message = super().__new__(cls, _filled(template, arguments, PLAIN))
        message.template, message.arguments = template, arguments
        return message

    def __reduce__(self) -> tuple[Callable[[], "Message"], tuple[()]]:
        """Pickle and copy by the template, since the finished text may hold a user's braces."""
        return partial(Message, self.template, **self.arguments), ()


def render(text: str | Argument, style: Style) -> str:
    """A message or an argument as a plain string in this style. Any other text stays as it is."""
    if isinstance(text, Message):
        return str(text) if style is PLAIN else _filled(text.template, text.arguments, style)
    return text if isinstance(text, str) else text.render(style)


def _filled(template: str, arguments: Mapping[str, object], style: Style) -> str:
    words = dict(arguments)
    for name, value in arguments.items():
        if isinstance(value, str):
            # A message is already a string in the plain style.
            words[name] = value if style is PLAIN else render(value, style)
        elif isinstance(value, Argument):
            words[name] = value.render(style)
    return template.format_map(words)


def joined(parts: Iterable[str | Argument], between: str = " ") -> Message:
    """Sentences or phrases one after another. Empty ones are left out.

    >>> joined(["It fits.", "", "It is weaker."])
    'It fits. It is weaker.'
    """
    arguments = {f"part{number}": part for number, part in enumerate(parts) if part}
    return Message(between.join(f"{{{name}}}" for name in arguments), **arguments)


def listed(parts: Iterable[str | Argument], last: str = "and") -> Message:
    """Phrases as a list in a sentence.

    >>> listed(["dust", "heat", "shock"]), listed(["K", "M"], "or"), listed(["K"])
    ('dust, heat and shock', 'K or M', 'K')
    """
    phrases = [part for part in parts if part]
    return joined([joined(phrases[:-1], ", "), *phrases[-1:]], f" {last} ")
