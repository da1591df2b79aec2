"""The errors that a caller can act on."""

from collections.abc import Iterable
from typing import TypeVar

Word = TypeVar("Word", bound=str)


class InputError(ValueError):
    """Input that cannot be used. `field` names the argument or key at fault."""

    def __init__(self, message: str, field: str | None = None) -> None:
        super().__init__(message)
        # Unlike `str(error)`, this can still be rendered in the reader's style.
        self.message = message
        self.field = field


class CatalogError(InputError):
    """A mistake in a grammar, rule or catalog file."""

    def __init__(self, file: object, place: str, cause: str) -> None:
        super().__init__(f"{file}: {place}: {cause}", "catalog")
        self._arguments = (str(file), place, cause)

    def __reduce__(self) -> tuple[object, ...]:
        """Pickle by the constructor's own arguments, so that a process pool can pass it back."""
        return type(self), self._arguments, vars(self)


def quoted(value: object) -> str:
    """A user's value as a message may show it: short, and with no control characters."""
    text = str(value)
    return repr(text if len(text) <= 60 else text[:57] + "...")


def unread_format(given: object, known: str) -> str:
    """Why a file is refused whose `format` key is not the `known` one."""
    return f"{quoted(given)} is not a format that this release reads, which is {known}"


def one_of(value: object, choices: Iterable[Word], field: str) -> Word:
    """The choice that `value` spells, whatever its case, or an error that lists them."""
    known = list(choices)
    wanted = str(value).strip().lower().replace("_", "-").replace(" ", "-")
    for choice in known:
        if choice.lower().replace("_", "-") == wanted:
            return choice
    raise InputError(f"{field}: {quoted(value)} is not one of {', '.join(known)}.", field)


def require_text(value: object, field: str) -> None:
    """A Python caller may pass anything where a code or a description is expected."""
    if not isinstance(value, str):
        raise InputError(f"{field}: {quoted(value)} is not text.", field)
