"""Work out which requirement each column of a list of applications holds."""

from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from itertools import product
from typing import NamedTuple

from configurator.errors import InputError, quoted
from configurator.inputs.application import Application
from configurator.inputs.declaration import inputs_of
from configurator.lists.reading.header import Header
from configurator.lists.reading.headings import normalise_heading
from configurator.matching.vocabulary import entries_of, vocabulary_file
from configurator.quantities import split_unit
from configurator.results import Finding

_KEYS = [key for key in inputs_of(Application) if key not in ("format", "name", "project")]
_WORDS = vocabulary_file("requirements")
_ALIASES = {
    alias.replace(" ", "_"): key
    for key, aliases in _WORDS["other_names"].items()
    for alias in entries_of(aliases)
}
_QUALIFIERS = entries_of(_WORDS["qualifiers"])
_DUTY_WORDS = frozenset(entries_of(_WORDS["duty_words"]))


class ColumnKey(NamedTuple):
    """A key of an application, and the unit of its column's bare numbers, which may be empty."""

    name: str
    unit: str


def key_of(heading: str) -> ColumnKey | None:
    """The requirement that a heading stands for.

    >>> key_of("Axial force (kN)"), key_of("Design life")
    (ColumnKey(name='thrust', unit='kN'), ColumnKey(name='hours', unit=''))
    """
    for words, unit in (split_unit(heading), (heading, "")):
        if name := _key_name(words):
            return ColumnKey(name, unit)
    return None


def _key_name(heading: str) -> str | None:
    words = normalise_heading(heading).replace("center", "centre").split()
    spelling = "_".join(word for word in words if word not in _QUALIFIERS)
    name = _ALIASES.get(spelling, spelling)
    return name if name in _KEYS else None


def column_keys(header: Header, added: Sequence[Sequence[str]]) -> dict[int, ColumnKey]:
    """The key of each column that has one. Two columns with the same key are an error."""
    keys = {
        column: key
        for column, heading in _own_headings(header, added).items()
        if (key := key_of(heading))
    }
    # A shaft's diameter is the bore, unless another column gives that.
    bores = [column for column, key in keys.items() if key.name == "bore"]
    if len(bores) > 1:
        for column in bores:
            if normalise_heading(header.headings[column]).startswith("shaft dia"):
                keys[column] = keys[column]._replace(name="shaft_diameter")
    first_columns: dict[str, int] = {}
    for column, key in keys.items():
        first = first_columns.setdefault(key.name, column)
        if first != column:
            names = f"{header.column_name(first)} and {header.column_name(column)}"
            raise InputError(f"two of its columns give {key.name}: {names}. Keep one.", "file")
    return keys


def unread_columns(
    header: Header, keys: Mapping[int, ColumnKey], added: Sequence[Sequence[str]]
) -> list[Finding]:
    """Name each column that is not read, because a misspelt heading would drop a requirement."""
    return [
        _unread_column(heading)
        for column, heading in _own_headings(header, added).items()
        if column not in keys and heading.strip()
    ]


def _unread_column(heading: str) -> Finding:
    message = f"The column {quoted(heading)} is no requirement, and is only carried along."
    name, unit = split_unit(heading)
    words = normalise_heading(name).split()
    if near := get_close_matches("_".join(words), [*_KEYS, *_ALIASES], n=1, cutoff=0.75):
        meant = _ALIASES.get(near[0], near[0])
        return Finding("file.column", "warning", f"{message} Is {meant} meant?")
    if unit or _DUTY_WORDS.intersection(words):
        advice = "If it is a part of the duty, head it with a key such as radial, thrust or rpm."
        return Finding("file.column", "warning", f"{message} {advice}")
    return Finding("file.column", "note", message)


def _own_headings(header: Header, added: Sequence[Sequence[str]]) -> dict[int, str]:
    """The headings by column, without the `added` groups that an earlier answer has left."""
    headings = dict(enumerate(header.headings))
    plain = [heading.replace(" (checked)", "") for heading in header.headings]
    for group, start in product(added, range(len(plain))):
        if plain[start : start + len(group)] == list(group):
            for column in range(start, start + len(group)):
                del headings[column]
    return headings
