"""Read a text as another maker's code, with the reference lines.

>>> from configurator.lines.registry import registry
>>> [reading] = reference_reader_for(registry()).read("FYH UCP 205-16 NP")
>>> reading.maker, reading.code, reading.tail, reading.unit.bore_in
('FYH', 'UCP205-16 NP', 'NP', 1.0)
"""

import re
from collections.abc import Set
from functools import lru_cache
from typing import NamedTuple

from configurator.caching import Memo, cached_attribute
from configurator.lines.configuration import Configuration
from configurator.lines.product_line import ProductLine
from configurator.lines.registry import Registry
from configurator.matching.readings import (
    DISTINCTIVE_LENGTH,
    Gate,
    Reading,
    any_of,
    form_gates,
    may_be_article,
    read_form,
    unit_of_article,
)
from configurator.matching.vocabulary import maker_names
from configurator.matching.words import looks_like_suffix
from configurator.nomenclature.text import any_word, normalise, pack, squeeze

# A longer text after a code is more likely the rest of some other maker's number.
_LONGEST_TAIL = 12
_SUFFIX = re.compile(r"[A-Z0-9./-]+")
# Sixteenths that may be an inch and a fraction without the dash: 13/16 for 1-3/16.
_RUN_TOGETHER = re.compile(r"(?<!\d)(?<!\d[-. ])1([135]/16)")


class ReferenceReading(NamedTuple):
    """Another maker's unit. `tail` is a suffix that its line does not explain."""

    unit: Configuration
    tail: str = ""
    tail_separator: str = ""
    # The article number that was typed in place of the code.
    article: str = ""
    # Whether the text, or the row that it stands in, names a maker of this line.
    has_brand: bool = False

    @property
    def line(self) -> str:
        return self.unit.catalog.id

    @property
    def maker(self) -> str:
        """The maker that was named, if the line has several, or else the line's own."""
        field = maker_field_of(self.unit)
        return (field and self.unit.fields[field]) or self.unit.catalog.spec.maker

    @property
    def maker_in_words(self) -> str:
        """The maker for a sentence, which has to make sense when none was named."""
        field = maker_field_of(self.unit)
        return "made by many makers" if field and not self.unit.fields[field] else self.maker

    @property
    def code(self) -> str:
        """The code in its usual spelling, with any tail and without a maker's name."""
        field = maker_field_of(self.unit)
        unit = self.unit.replace(**{field: ""}) if field else self.unit
        return unit.code + self.tail_separator + self.tail

    @property
    def branded_code(self) -> str:
        """A text that gives this reading again, with no help from the words around it."""
        code = self.unit.code + self.tail_separator + self.tail
        if maker_field_of(self.unit):
            return code
        return " ".join([*self.unit.catalog.spec.brand_words[:1], code])

    @property
    def is_distinctive(self) -> bool:
        """Whether the code is too long to be the start of any other number by chance."""
        return len(squeeze(self.unit.code)) >= DISTINCTIVE_LENGTH


def maker_field_of(unit: Configuration) -> str | None:
    """The field that holds the maker, in a line whose codes many makers use."""
    reference = unit.catalog.spec.reference
    return reference.maker_field if reference else None


class ReferenceReader:
    """Reads normalised text with the reference lines of one registry.

    A maker is passed around by its key, which is its name without spaces or dashes.
    """

    def __init__(self, installed: Registry) -> None:
        self._lines = list(installed.reference_lines.values())
        self._form_gates = Memo(form_gates)
        self._brands = Memo(_brand_keys)

    @cached_attribute
    def _line_gates(self) -> list[tuple[Gate, ProductLine]]:
        lines = sorted(self._lines, key=lambda line: line.catalog.spec.order)
        return [(any_of(line.catalog.grammar.openings), line) for line in lines]

    @cached_attribute
    def any_gate(self) -> Gate:
        """One gate for all reference lines, which quickly rules out text that is not a code."""
        return any_of(gate for line in self._lines for gate in line.catalog.grammar.gates.values())

    def may_read(self, typed: str) -> bool:
        packed = pack(typed)
        return bool(self.any_gate(packed) or ("-" in packed and self.any_gate(squeeze(packed))))

    @cached_attribute
    def _maker_name(self) -> re.Pattern[str]:
        brands = [word for line in self._lines for word in line.catalog.spec.brand_words]
        return any_word([*maker_names(), *brands])

    def makers_in(self, typed: str) -> frozenset[str]:
        """The keys of the other makers that a text names."""
        return frozenset(map(squeeze, self._maker_name.findall(typed)))

    def read(self, typed: str, beside: Set[str] = frozenset()) -> list[ReferenceReading]:
        """The best readings of a whole text. `beside` has the makers that are named outside it."""
        if makers := self.makers_in(typed):
            typed = normalise(self._maker_name.sub(" ", typed).replace("()", " ").strip(" /"))
        makers = makers or frozenset(beside)
        if may_be_article(typed):
            return self._read_article(typed, makers)
        if not self.may_read(typed):
            return []
        packed, squeezed = pack(typed), squeeze(typed)
        readings = [
            reading
            for gate, line in self._line_gates
            if gate(packed) or gate(squeezed)
            for reading in self.read_in(line, typed, makers)
        ]
        best = min(map(_preference, readings), default=None)
        readings = [reading for reading in readings if _preference(reading) == best]
        return [*readings, *self._with_whole_inch(readings, typed, makers)]

    def _with_whole_inch(
        self, readings: list[ReferenceReading], typed: str, makers: Set[str]
    ) -> list[ReferenceReading]:
        """The second reading of a bore such as 13/16, in each line that warns about that bore."""
        spelt_out, count = _RUN_TOGETHER.subn(r"1-\1", typed)
        if not count:
            return []
        doubtful = {each.unit.catalog for each in readings if _has_doubtful_bore(each.unit)}
        lines = [line for line in self._lines if line.catalog in doubtful]
        found = [reading for line in lines for reading in self.read_in(line, spelt_out, makers)]
        # A housing that is not made in the larger bore is read as before.
        return [each for each in found if not _has_doubtful_bore(each.unit)]

    def read_in(self, line: ProductLine, typed: str, makers: Set[str]) -> list[ReferenceReading]:
        """The readings, in one line, of a text from which any maker's name has been taken."""
        packed, squeezed = pack(typed), squeeze(typed)
        own_brands = self._brands[line] & makers
        readings = []
        for gate, form in self._form_gates[line]:
            if not gate(packed) and not gate(squeezed):
                continue
            read = read_form(form, typed, packed, squeezed)
            if read is None or not _is_known_unit(read):
                continue
            if makers and not own_brands and not maker_field_of(read.unit):
                continue
            unit = _with_maker(read.unit, own_brands)
            reading = ReferenceReading(unit, read.tail, read.tail_separator, "", bool(own_brands))
            if _is_credible(reading, typed):
                readings.append(reading)
        return readings

    def _read_article(self, number: str, makers: Set[str]) -> list[ReferenceReading]:
        """Every maker has article numbers, so one must be named."""
        named = [line for line in self._lines if self._brands[line] & makers]
        units = filter(None, [unit_of_article(line, number) for line in named])
        return [ReferenceReading(unit, article=number, has_brand=True) for unit in units]


@lru_cache(maxsize=4)
def reference_reader_for(installed: Registry) -> ReferenceReader:
    return ReferenceReader(installed)


def maker_key(name: str) -> str:
    return squeeze(normalise(name))


def _brand_keys(line: ProductLine) -> frozenset[str]:
    return frozenset(map(maker_key, line.catalog.spec.brand_words))


def _with_maker(unit: Configuration, brands: Set[str]) -> Configuration:
    """The unit with its maker filled in, if exactly one of its line's makers is named."""
    field = maker_field_of(unit)
    if field is None or field not in unit.form.fields:
        return unit
    named = [value for value in unit.form.domains[field] if maker_key(value) in brands]
    return unit.replace(**{field: named[0]}) if len(named) == 1 else unit


def _is_known_unit(read: Reading) -> bool:
    """Whether the line can say what the unit is. We do not judge whether it can be ordered."""
    unit = read.unit
    if read.repeated_fields or any(rule.status in ("invalid", "unknown") for rule in read.broken):
        return False
    if not set(read.unlisted_fields).isdisjoint(unit.form.fields_with("housing", "series")):
        return False
    return unit["shaft"] is not None and unit["kind"] is not None


def _has_doubtful_bore(unit: Configuration) -> bool:
    bore_fields = set(unit.form.fields_with("bore"))
    return any(
        rule.status == "warning" and bore_fields.intersection(rule.spec.blame)
        for rule in unit.broken_rules()
    )


def _is_credible(reading: ReferenceReading, typed: str) -> bool:
    """Whether a reading is unlikely to be an accident. A weaker one needs its maker's name."""
    if reading.unit.form.spec.exact_spelling and not reading.has_brand:
        return not reading.tail and reading.code.upper() == typed
    if not reading.tail:
        return True
    attached, *words = (reading.tail_separator + reading.tail).split(" ")
    if len(reading.tail) > _LONGEST_TAIL or not all(map(looks_like_suffix, words)):
        return False
    if attached and (attached[0].isdigit() or not _SUFFIX.fullmatch(attached)):
        return False
    return reading.has_brand or reading.is_distinctive


def _preference(reading: ReferenceReading) -> tuple[int, ...]:
    """A sort key that puts the most likely reading first."""
    return not reading.has_brand, len(reading.tail)


def as_usually_written(reading: ReferenceReading) -> ReferenceReading:
    """The one spelling that all codes of this part share.

    A usual mark that is left out makes no other part, and nor does a mark that only repeats what
    the rest of the code says.
    """
    unit, spec = reading.unit, reading.unit.catalog.spec.reference
    left_out = [name for name in unit.form.fields_with("extra") if not unit.fields[name]]
    usual = {name: mark for name in left_out if (mark := unit.form.defaults.get(name))}
    restates = spec.restates if spec else {}
    for name, fact in restates.items():
        if unit.fields[name] and unit.replace(**{name: ""}).facts[fact] == unit.fields[name]:
            usual[name] = ""
    return reading._replace(unit=unit.replace(**usual)) if usual else reading
