"""What a declaration is made of, and how a record of declared inputs is read.

A record is a frozen dataclass. Each of its fields is `Annotated` with an `Input`, and holds the
value in the internal units. The field's default is what holds when the input is not given.
"""

import re
from collections.abc import Callable, Container, Iterator, Mapping
from dataclasses import KW_ONLY, MISSING, dataclass, fields
from functools import cache
from typing import Any, Literal, TypeVar, get_args

from configurator.errors import InputError
from configurator.messages import Argument, Message, Quantity, TemperatureRise, both_readings
from configurator.quantities import ambiguities
from configurator.results import Finding

# A form shows each kind in its own way. A `size` or a `bore` may be a bare number of inches. A
# `difference` of temperatures is converted without an offset. A `direction` is a word or an angle.
ReaderKind = Literal[
    "text",
    "figure",
    "size",
    "bore",
    "difference",
    "direction",
    "choice",
    "choices",
    "switch",
    "names",
    "items",
]

_LONGEST_KEY = 100


@dataclass(frozen=True, slots=True)
class InputReader:
    """How one kind of value is read. `read` takes the value, and the key to name in an error.

    `placeholder` stands for the value in a usage line, and `unit` is the internal unit. For a
    list of items, `item` is the record that each one is read into.
    """

    read: Callable[[object, str], Any]
    kind: ReaderKind
    placeholder: str = ""
    unit: str = ""
    choices: tuple[str, ...] = ()
    item: type | None = None

    @property
    def is_repeatable(self) -> bool:
        return self.kind in ("choices", "names", "items")

    def shown(self, value: object) -> str | Argument:
        """A value that was read, as the argument of a message."""
        if isinstance(value, tuple):
            return ", ".join(value)
        if not isinstance(value, float):
            return str(value)
        if self.unit in ("%", "°"):
            return f"{value:g} %" if self.unit == "%" else f"{value:g}°"
        return TemperatureRise(value) if self.kind == "difference" else Quantity(value, self.unit)


@dataclass(frozen=True, slots=True)
class Waiver:
    """How "nothing fits" names a condition of the duty. It is waived by restoring its default.

    `wording` may name the input's `{value}` and `{label}`. Conditions of a lower `rank` are easier
    to give up.
    """

    wording: str = "the {label} {value}"
    rank: int = 0


@dataclass(frozen=True, slots=True)
class Input:
    """One input. `label` heads its field in a form, and `help` is a sentence for any surface.

    `flag` is its name on the command line, if that is not its key; None means that it has no
    flag. `waiver` counts only in a duty, where None keeps the input out of "nothing fits".
    """

    reader: InputReader
    label: str
    help: str = ""
    _: KW_ONLY
    waiver: Waiver | None = Waiver()
    flag: str | None = ""

    def as_requirement(self, value: object) -> Message:
        """The words for this input with this value, as "nothing fits" gives them."""
        wording = (self.waiver or Waiver()).wording
        return Message(wording, label=self.label.lower(), value=self.reader.shown(value))


class Record:
    """The base of the dataclasses whose fields are declared inputs."""

    __slots__ = ()

    def contradictions(self, stated: Container[str]) -> Iterator[tuple[str, str]]:
        """Each key that does not go with the others, and why. `stated` has the keys given."""
        return iter(())


SomeRecord = TypeVar("SomeRecord", bound=Record)


def refusal(key: str, cause: str) -> InputError:
    """The error for one key, whose message begins with that key. `cause` may be a `Message`."""
    return InputError(Message("{key}: {cause}", key=key, cause=cause), key)


@cache
def inputs_of(record: Any) -> Mapping[str, Input]:
    """A record's inputs by key, in the order of their declaration."""
    return {
        field.name: note
        for field in fields(record)
        for note in get_args(field.type)
        if isinstance(note, Input)
    }


@cache
def _required_keys(record: Any) -> tuple[str, ...]:
    return tuple(field.name for field in fields(record) if field.default is MISSING)


def read_values(
    inputs: Mapping[str, Input], given: Mapping[str, object], prefix: str = ""
) -> dict[str, Any]:
    """The values that are given, in the internal units. None means that a key is not given.

    An error names its key after `prefix`, as in `loads.2.power`.
    """
    # Unknown keys come first, because a misspelt key would else be reported as a missing one.
    for key in given:
        if key not in inputs:
            raise _unknown_key(key, inputs, prefix)
    return {
        key: declared.reader.read(given[key], prefix + key)
        for key, declared in inputs.items()
        if given.get(key) is not None
    }


def read_record(
    record: type[SomeRecord], given: Mapping[str, object], prefix: str = ""
) -> SomeRecord:
    """A record from its keys as users write them. It raises InputError for the first fault."""
    kind: type = record
    values = read_values(inputs_of(kind), given, prefix)
    for key in _required_keys(kind):
        if key not in values:
            raise refusal(prefix + key, "it is missing.")
    result = record(**values)
    for key, cause in result.contradictions(values):
        raise refusal(prefix + key, cause)
    return result


def figure_warnings(given: Mapping[str, object]) -> tuple[Finding, ...]:
    """A warning for each typed figure whose mark may be for thousands or for decimals.

    >>> [each.fields for each in figure_warnings({"rpm": "1.750", "bore": "1.750", "hours": 1.125})]
    [('rpm',)]
    """
    return tuple(
        Finding("figure.ambiguous", "warning", both_readings(doubt), fields=(key,))
        for key, value in given.items()
        for doubt in ambiguities(key, value)
    )


def _unknown_key(key: str, known: Mapping[str, Input], prefix: str) -> InputError:
    # Imported here because only a mistake needs it.
    from difflib import get_close_matches

    key = key[:_LONGEST_KEY]
    if similar := get_close_matches(key, known, 1):
        return refusal(prefix + key, f"there is no such key. Is {similar[0]} meant?")
    return refusal(prefix + key, f"there is no such key. The keys are {', '.join(known)}.")


def normalise_keys(given: Mapping[Any, object], prefix: str = "") -> dict[str, object]:
    """Spell each key as it is declared, and drop those whose value is None or empty.

    >>> normalise_keys({"Max-Center-Height": "3in", "bore": ""})
    {'max_centre_height': '3in'}
    """
    keys: dict[str, object] = {}
    for key, value in given.items():
        name = re.sub("[- ]", "_", str(key).strip().lower()).replace("center", "centre")
        if value is not None and value != "":
            if name in keys:
                raise refusal(prefix + name[:_LONGEST_KEY], "it is given twice.")
            keys[name] = value
    return keys
