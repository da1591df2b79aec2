"""The errors that a caller can act on."""

from collections.abc import Iterable


class InputError(ValueError):
    """Input that cannot be used. `field` names the argument or key at fault."""

    def __init__(self, message: str, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field


class CatalogError(InputError):
    """A mistake in a grammar, rule or catalog file."""

    def __init__(self, file: object, place: str, cause: str) -> None:
        super().__init__(f"{file}: {place}: {cause}", "catalog")


def quoted(value: object) -> str:
    """A user's value as a message may show it: short, and with no control characters."""
    text = str(value)
    return repr(text if len(text) <= 60 else text[:57] + "...")


def unread_format(given: object, known: str) -> str:
    return f"{quoted(given)} is not a format that this release reads, which is {known}"


def one_of(value: object, choices: Iterable[str], field: str) -> str:
    """The choice that `value` spells, whatever its case, or an error that lists them."""
    known = list(choices)
    wanted = str(value).strip().lower().replace("_", "-").replace(" ", "-")
    for choice in known:
        if choice.lower().replace("_", "-") == wanted:
            return choice
    raise InputError(f"{field}: {quoted(value)} is not one of {', '.join(known)}.", field)
