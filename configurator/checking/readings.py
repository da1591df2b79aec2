"""Find every way in which the installed lines can read a text, with the most likely first.

A line is "hinted" when the user names it, or writes one of its brand words beside the code.

>>> from configurator.lines.registry import registry
>>> reader = reader_for(registry())
>>> typed, hinted = reader.take_brand("COOPER 01 BCP 207 EX")
>>> typed, hinted
('01 BCP 207 EX', {'cooper'})
>>> reader.best_reading(typed, hinted).status
'valid'
"""

import re
from collections.abc import Callable, Iterable, Set
from functools import lru_cache

from configurator.caching import Memo, cached_attribute
from configurator.checking.article_numbers import may_be_article, unit_of_article
from configurator.checking.form_reading import Reading, read_form
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine
from configurator.lines.registry import Registry
from configurator.lines.rules import SEVERITY_RANK
from configurator.nomenclature.text import any_word, normalise, pack, squeeze

# A gate is a pattern that every code of a form or line matches. Parsing is slow, so only a text
# that passes the gate is parsed.
Gate = Callable[[str], re.Match[str] | None]

# A shorter code could be part of any maker's number, so it needs more evidence to count as ours.
DISTINCTIVE_LENGTH = 6

_LETTER = re.compile("[A-Z]")


class Reader:
    """Reads normalised text with the lines of one registry."""

    def __init__(self, installed: Registry) -> None:
        self.installed = installed
        lines = installed.lines.values()
        self._line_gates = [(any_of(line.catalog.grammar.openings), line) for line in lines]
        self._form_gates = Memo(form_gates)
        self._lines_by_brand: dict[str, set[str]] = {}
        for line in lines:
            for word in line.catalog.spec.brand_words:
                self._lines_by_brand.setdefault(squeeze(normalise(word)), set()).add(line.id)
        self._brand_word = any_word(
            word for line in lines for word in line.catalog.spec.brand_words
        )

    @cached_attribute
    def any_gate(self) -> Gate:
        """One gate for all lines, which quickly rules out text that is not a code."""
        lines = self.installed.lines.values()
        return any_of(gate for line in lines for gate in line.catalog.grammar.gates.values())

    def may_read(self, typed: str) -> bool:
        return bool(self._start_of_code(typed))

    def may_read_without_brand(self, typed: str) -> bool:
        """A code of digits alone is just a number, unless a brand or a line is named."""
        start = self._start_of_code(typed)
        return start is not None and bool(_LETTER.search(start[0]))

    def _start_of_code(self, typed: str) -> re.Match[str] | None:
        packed = pack(typed)
        start = self.any_gate(packed)
        if "-" in packed and not (start and _LETTER.search(start[0])):
            return self.any_gate(packed.replace("-", "")) or start
        return start

    def take_brand(self, typed: str) -> tuple[str, Set[str]]:
        """The text without its brand words, and the lines that those words point to."""
        named = [self._lines_by_brand[squeeze(word)] for word in self._brand_word.findall(typed)]
        if not named:
            return typed, set()
        rest = normalise(self._brand_word.sub(" ", typed).replace("()", " ").strip(" /"))
        return rest, set.intersection(*named) or set.union(*named)

    def read(self, typed: str, hinted: Set[str]) -> list[Reading]:
        """The readings of a text. A line that is not hinted reads only its distinctive codes."""
        if hinted and may_be_article(typed) and (by_article := self._read_article(typed, hinted)):
            return by_article
        packed = pack(typed)
        squeezed = packed.replace("-", "")
        readings = []
        for form in self._forms_for(packed, squeezed):
            reading = read_form(form, typed, packed, squeezed)
            if reading and (reading.line in hinted or _is_distinctive(reading, typed)):
                readings.append(reading)
        if len(readings) > 1:
            readings.sort(key=lambda reading: _preference(reading, typed, hinted))
        return readings

    def best_reading(self, typed: str, hinted: Set[str]) -> Reading | None:
        return next(iter(self.read(typed, hinted)), None)

    def _read_article(self, number: str, hinted: Set[str]) -> list[Reading]:
        """The readings of an article number. Every maker has such numbers, so one must be named."""
        readings = []
        for line in self.installed.lines.values():
            if line.id in hinted and (unit := unit_of_article(line, number)):
                code = normalise(unit.code)
                if reading := read_form(unit.form, code, pack(code), squeeze(code)):
                    readings.append(reading._replace(article=number))
        return readings

    def _forms_for(self, packed: str, squeezed: str) -> list[Form]:
        """The forms whose gate lets one of the two spellings through."""
        differ = squeezed != packed
        return [
            form
            for line_gate, line in self._line_gates
            if line_gate(packed) or (differ and line_gate(squeezed))
            for gate, form in self._form_gates[line]
            if gate(packed) or (differ and gate(squeezed))
        ]


@lru_cache(maxsize=4)
def reader_for(installed: Registry) -> Reader:
    return Reader(installed)


def any_of(gates: Iterable[str]) -> Gate:
    try:
        return re.compile("|".join(gates)).match
    except re.error:
        # Two gates that name the same group cannot be joined, so this one lets every text through.
        return re.compile(".*").match


def form_gates(line: ProductLine) -> list[tuple[Gate, Form]]:
    gates = line.catalog.grammar.gates
    return [(re.compile(gate).match, line.forms[name]) for name, gate in gates.items()]


def _preference(reading: Reading, typed: str, hinted: Set[str]) -> tuple[int, ...]:
    """A sort key that puts the most likely reading first."""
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
