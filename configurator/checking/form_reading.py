"""Read a text as a code of one form, and find the status that the form's rules give it."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.lines.rules import SEVERITY_RANK, STATUSES, Rule
from configurator.nomenclature.text import pack, position_of_tail
from configurator.results import Status


class Reading(NamedTuple):
    """One way to understand a text."""

    unit: Configuration
    status: Status
    # The rules that the code breaks, advice included.
    broken: list[Rule]
    # Text after the code that the grammar cannot read, and the dash or space typed before it.
    tail: str = ""
    tail_separator: str = ""
    # Fields with a value that the line does not know, and fields that were written twice.
    unlisted_fields: tuple[str, ...] = ()
    repeated_fields: tuple[str, ...] = ()
    # Whether digits that were typed apart had to be read as one number.
    joined_digits: bool = False
    # The article number that was typed in place of the code.
    article: str = ""

    @property
    def line(self) -> str:
        return self.unit.catalog.id

    @property
    def code(self) -> str:
        return self.unit.code + self.tail_separator + self.tail

    @property
    def is_plausible(self) -> bool:
        """Whether the whole text was read, as a code that is not invalid."""
        return not self.tail and self.status != "invalid"


def read_form(form: Form, typed: str, packed: str, squeezed: str) -> Reading | None:
    """Read the normalised text `typed`, whose packed and squeezed spellings are also given."""
    reading = _parse(form, packed)
    if squeezed != packed and (reading is None or reading.status == "invalid"):
        joined = _parse(form, squeezed)
        if joined and joined.is_plausible:
            return joined._replace(joined_digits=True)
    if reading and reading.tail:
        return _with_tail_as_typed(reading, typed)
    return reading


def _with_tail_as_typed(reading: Reading, typed: str) -> Reading:
    """Give the tail back its spaces and dashes, and make it begin at the start of a word.

    The grammar sees no spaces, so it takes the B of `ZA2207 BEARING` for a suffix.
    """
    start = position_of_tail(typed, reading.tail)
    cut_word = re.search(r"[- ]([A-Z]+)$", typed[:start])
    if cut_word and typed[start].isalpha():
        code, tail = typed[: cut_word.start()], typed[cut_word.start(1) :]
        if shorter := _parse(reading.unit.form, pack(code), tail):
            return shorter._replace(tail_separator=typed[cut_word.start()])
    separator = typed[start - 1] if typed[start - 1] in "- " else ""
    return reading._replace(tail=typed[start:], tail_separator=separator)


def _parse(form: Form, packed: str, known_tail: str = "") -> Reading | None:
    for pattern, replacement in form.respellings:
        if match := pattern.fullmatch(packed):
            packed = match.expand(replacement)
            break
    parsed = form.catalog.grammar.parse(form.name, packed)
    if parsed is None or (known_tail and parsed.tail):
        return None
    tail = known_tail or parsed.tail
    # Going backwards lets the first value count when a field is written twice.
    values = {name: form.printed_value(name, text) for name, text in reversed(parsed.fields)}
    unit = Configuration(form, values)
    broken = unit.broken_rules()
    rank = max([rule.severity_rank for rule in broken], default=0)
    unlisted = _unlisted_fields(form, values, broken, rank)
    repeated: tuple[str, ...] = ()
    if len(values) < len(parsed.fields):
        names = [name for name, _ in parsed.fields]
        repeated = tuple(name for name in values if names.count(name) > 1)
    if unlisted or repeated:
        rank = SEVERITY_RANK["invalid"]
    elif tail:
        rank = max(rank, SEVERITY_RANK["unconfirmed"])
    return Reading(
        unit, STATUSES[rank], broken, tail, unlisted_fields=unlisted, repeated_fields=repeated
    )


def _unlisted_fields(
    form: Form, values: Mapping[str, str], broken: list[Rule], severity_rank: int
) -> tuple[str, ...]:
    """The fields whose value the catalog does not list, unless a broken rule accounts for it."""
    if severity_rank >= SEVERITY_RANK["obsolete"] or form.known_values.issuperset(values.items()):
        return ()
    unlisted = [name for name, value in values.items() if value not in form.domains[name]]
    if not severity_rank:
        return tuple(unlisted)
    blamed = {name for rule in broken for name in rule.spec.blame}
    return tuple(name for name in unlisted if name not in blamed)
