"""Every way in which the installed lines can read a text, the likeliest first."""

import re
from collections.abc import Callable, Iterable, Set
from functools import lru_cache
from typing import NamedTuple

from configurator.caching import Memo, cached_attribute
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine
from configurator.lines.registry import Registry
from configurator.lines.rules import SEVERITY_RANK, STATUSES, Rule
from configurator.nomenclature.text import any_word, normalise, pack, position_of_tail, squeeze
from configurator.results import Status

# A pattern that every code of a form or line matches, so that few texts need parsing.
Gate = Callable[[str], re.Match[str] | None]

# Under this length, a faulty code with more text after it is likelier to be someone else's.
DISTINCTIVE_LENGTH = 6
_SEPARATOR = {"-": "-", " ": " "}


class Reading(NamedTuple):
    """`unlisted` are fields whose value the line does not know; `doubled` were written twice."""

    unit: Configuration
    status: Status
    broken: list[Rule]
    tail: str = ""
    unlisted: tuple[str, ...] = ()
    doubled: tuple[str, ...] = ()
    joined_digits: bool = False
    before_tail: str = ""

    @property
    def line(self) -> str:
        return self.unit.catalog.id

    @property
    def code(self) -> str:
        return self.unit.code + self.before_tail + self.tail


class Reader:
    def __init__(self, installed: Registry) -> None:
        self._gates = [
            (_any_of(line.catalog.grammar.openings), line) for line in installed.lines.values()
        ]
        self._form_gates = Memo(_form_gates)
        self._brands: dict[str, set[str]] = {}
        words = [
            (w, line.id) for line in installed.lines.values() for w in line.catalog.spec.brand_words
        ]
        for word, line_id in words:
            self._brands.setdefault(squeeze(normalise(word)), set()).add(line_id)
        self._brand_word = any_word(word for word, _ in words)

    @cached_attribute
    def any_gate(self) -> Gate:
        """A quick first look, for text that is seldom a code."""
        return _any_of(g for _, line in self._gates for g in line.catalog.grammar.gates.values())

    def may_read(self, typed: str) -> bool:
        return bool(self.any_gate(squeeze(typed)) or self.any_gate(pack(typed)))

    def take_brand(self, typed: str) -> tuple[str, Set[str]]:
        """Normalised text without its brand words, and the lines that they point to."""
        named = [self._brands[squeeze(word)] for word in self._brand_word.findall(typed)]
        if not named:
            return typed, set()
        rest = normalise(self._brand_word.sub(" ", typed).replace("()", " ").strip(" /"))
        return rest, set.intersection(*named) or set.union(*named)

    def read(self, typed: str, hinted: Set[str]) -> list[Reading]:
        """The readings of normalised text that a line may claim."""
        packed = pack(typed)
        squeezed = packed.replace("-", "")
        joins = squeezed != packed
        found = []
        for line_gate, line in self._gates:
            if line_gate(packed) or (joins and line_gate(squeezed)):
                for gate, form in self._form_gates[line]:
                    if gate(packed) or (joins and gate(squeezed)):
                        reading = _read_form(form, typed, packed, squeezed)
                        if reading and (line.id in hinted or _is_distinctive(reading, typed)):
                            found.append(reading)
        if len(found) > 1:
            found.sort(key=lambda reading: _preference(reading, typed, hinted))
        return found


def _any_of(gates: Iterable[str]) -> Gate:
    try:
        return re.compile("|".join(gates)).match
    except re.error:  # a terminal names a group, and two forms have it
        return re.compile("").match


def _form_gates(line: ProductLine) -> list[tuple[Gate, Form]]:
    gates = line.catalog.grammar.gates
    return [(re.compile(gate).match, line.forms[name]) for name, gate in gates.items()]


@lru_cache(maxsize=4)
def reader_for(installed: Registry) -> Reader:
    return Reader(installed)


def _preference(reading: Reading, typed: str, hinted: Set[str]) -> tuple[int, ...]:
    return (
        reading.line not in hinted,
        bool(reading.tail),
        SEVERITY_RANK[reading.status],
        reading.code.upper() != typed,
        reading.joined_digits,
        len(reading.tail),
    )


def _is_distinctive(reading: Reading, typed: str) -> bool:
    """Whether the text alone, with no brand word, marks this as the line's code."""
    if typed.isdecimal():
        return False
    if reading.broken and any(rule.status == "unknown" for rule in reading.broken):
        return False
    if reading.unit.form.spec.exact_spelling:
        return not reading.tail and reading.code.upper() == typed
    if reading.tail and reading.status == "invalid":
        return len(squeeze(reading.unit.code)) >= DISTINCTIVE_LENGTH
    return True


def _read_form(form: Form, typed: str, packed: str, squeezed: str) -> Reading | None:
    reading = _parse(form, packed)
    if squeezed != packed and (reading is None or reading.status == "invalid"):
        joined = _parse(form, squeezed)
        if joined and not joined.tail and joined.status != "invalid":
            return joined._replace(joined_digits=True)
    return _with_typed_tail(reading, typed) if reading and reading.tail else reading


def _with_typed_tail(reading: Reading, typed: str) -> Reading:
    """The tail as it was typed, and whole: the B of `ZA2207 BEARING` is not a suffix."""
    start = position_of_tail(typed, reading.tail)
    word = re.search(r"[- ]([A-Z]+)$", typed[:start])
    if word and typed[start].isalpha():
        shorter = _parse(reading.unit.form, pack(typed[: word.start()]), typed[word.start(1) :])
        if shorter:
            return shorter._replace(before_tail=typed[word.start()])
    return reading._replace(tail=typed[start:], before_tail=_SEPARATOR.get(typed[start - 1], ""))


def _parse(form: Form, packed: str, known_tail: str = "") -> Reading | None:
    parsed = form.catalog.grammar.parse(form.name, packed)
    if parsed is None or (known_tail and parsed.tail):
        return None
    tail = known_tail or parsed.tail
    values = {name: form.printed_value(name, text) for name, text in reversed(parsed.fields)}
    unit = Configuration(form, values)
    broken = unit.broken_rules()
    severity_rank = max([rule.severity_rank for rule in broken]) if broken else 0
    unlisted: tuple[str, ...] = ()
    doubled: tuple[str, ...] = ()
    if severity_rank < SEVERITY_RANK["obsolete"] and not form.known_values.issuperset(
        values.items()
    ):
        # No rule speaks for these values, and what the catalog does not list is never valid.
        unlisted = tuple(
            [name for name, value in values.items() if value not in form.domains[name]]
        )
        if severity_rank:
            unlisted = tuple(
                n for n in unlisted if not any(n in rule.spec.blame for rule in broken)
            )
    if len(values) < len(parsed.fields):
        names = [name for name, _ in parsed.fields]
        doubled = tuple(name for name in values if names.count(name) > 1)
    if unlisted or doubled:
        severity_rank = SEVERITY_RANK["invalid"]
    elif tail:
        severity_rank = max(severity_rank, SEVERITY_RANK["unconfirmed"])
    return Reading(unit, STATUSES[severity_rank], broken, tail, unlisted, doubled)
