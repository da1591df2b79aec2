"""Read a text as another maker's code, with the reference lines.

>>> from configurator.lines.registry import registry
>>> [reading] = reference_reader_for(registry()).read("FYH UCP 205-16 NP")
>>> reading.maker, reading.code, reading.tail, reading.unit.bore_in
('FYH', 'UCP205-16 NP', 'NP', 1.0)
"""

import re
from collections.abc import Iterable, Set
from functools import lru_cache
from typing import NamedTuple

from configurator.caching import Memo, cached_attribute
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine
from configurator.lines.registry import Registry
from configurator.matching.makers import maker_key, maker_names
from configurator.matching.readings import (
    DISTINCTIVE_LENGTH,
    FormIndex,
    Reading,
    may_be_article,
    read_form,
    unit_of_article,
)
from configurator.matching.spellings import respellings
from configurator.matching.words import looks_like_suffix
from configurator.nomenclature.text import normalise, pack, squeeze
from configurator.results import Status

# A longer text after a code is more likely the rest of some other maker's number.
_LONGEST_TAIL = 12
_LONGEST_WEAK_TAIL = 3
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
    def status(self) -> Status:
        """We do not judge another maker's code, so one that is read at all is as good as valid."""
        return "valid"

    @property
    def maker(self) -> str:
        """The maker that was named, if the line has several, or else the line's own."""
        field = maker_field_of(self.unit)
        return (field and self.unit.fields[field]) or self.unit.catalog.spec.maker

    @property
    def has_maker(self) -> bool:
        """Whether the maker is known, which it is not for a code that many makers use."""
        field = maker_field_of(self.unit)
        return not field or bool(self.unit.fields[field])

    @property
    def maker_in_words(self) -> str:
        """The maker for a sentence, which has to make sense when none was named."""
        return self.maker if self.has_maker else "made by many makers"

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
        self._installed = installed
        self._brands = Memo(_brand_keys)
        self._lines_of = Memo(self._lines_made_by)
        # A code of ours that a few lines may share need not load the others.
        self.forms_of: Memo[ProductLine, FormIndex] = Memo(lambda line: FormIndex([line]))

    @cached_attribute
    def forms(self) -> FormIndex:
        lines = self._installed.reference_lines.values()
        return FormIndex(sorted(lines, key=lambda line: line.catalog.spec.order))

    def read(
        self, typed: str, beside: Set[str] = frozenset(), *, weak: bool = True
    ) -> list[ReferenceReading]:
        """The best readings of a whole text. `beside` has the makers that are named outside it.

        Without `weak`, a weak code is read only beside one of its makers.
        """
        readings = self._read(typed, beside, weak)
        if readings and not readings[0].tail:
            return readings
        for spelling in respellings(typed, self._installed):
            found = self._read(spelling.typed, beside, weak)
            if not found or (spelling.adds_brand and not found[0].has_brand):
                continue
            if not found[0].tail:
                return found
            if not readings and (spelling.adds_brand or not spelling.is_doubtful):
                readings = found
        return readings

    def _read(self, typed: str, beside: Set[str], weak: bool) -> list[ReferenceReading]:
        names = maker_names(self._installed).any_of_others
        if makers := frozenset(map(squeeze, names.findall(typed))):
            typed = normalise(names.sub(" ", typed).replace("()", " ").strip(" /"))
        makers = makers or frozenset(beside)
        if may_be_article(typed):
            return self._read_article(typed, makers)
        forms = self.forms.forms_for(pack(typed))
        forms = [
            each for each in forms if weak or not each.spec.weak or self._brands[each] & makers
        ]
        readings = self.read_as(forms, typed, makers)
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
        forms = self.forms.forms_for(pack(spelt_out))
        found = self.read_as(
            [each for each in forms if each.catalog in doubtful], spelt_out, makers
        )
        # A housing that is not made in the larger bore is read as before.
        return [each for each in found if not _has_doubtful_bore(each.unit)]

    def read_as(
        self, forms: Iterable[Form], typed: str, makers: Set[str]
    ) -> list[ReferenceReading]:
        """The readings, in these forms, of a text from which any maker's name has been taken."""
        packed, squeezed = pack(typed), squeeze(typed)
        readings = []
        for form in forms:
            own_brands, spec = self._brands[form] & makers, form.catalog.spec.reference
            if makers and not own_brands and not (spec and spec.maker_field):
                continue
            read = read_form(form, typed, packed, squeezed)
            if read is None or not _is_known_unit(read):
                continue
            unit = _with_maker(read.unit, own_brands)
            reading = ReferenceReading(unit, read.tail, read.tail_separator, "", bool(own_brands))
            if _is_credible(reading, typed):
                readings.append(reading)
        return readings

    def _read_article(self, number: str, makers: Set[str]) -> list[ReferenceReading]:
        """Every maker has article numbers, so one must be named."""
        named = self._lines_of[frozenset(makers)] if makers else ()
        units = filter(None, [unit_of_article(line, number) for line in named])
        return [ReferenceReading(unit, article=number, has_brand=True) for unit in units]

    def _lines_made_by(self, makers: frozenset[str]) -> list[ProductLine]:
        lines = self._installed.reference_lines.values()
        return [line for line in lines if self._brands[line] & makers]


@lru_cache(maxsize=4)
def reference_reader_for(installed: Registry) -> ReferenceReader:
    return ReferenceReader(installed)


def _brand_keys(owner: ProductLine | Form) -> frozenset[str]:
    return frozenset(map(maker_key, owner.catalog.spec.brand_words))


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
    if reading.unit.form.spec.weak and not reading.has_brand:
        # A weak code is never long enough to be sure of, so its suffix must be short too.
        is_short = len(squeeze(reading.tail)) <= _LONGEST_WEAK_TAIL and reading.tail[0].isalpha()
        # With two dashes, as in FK-315-TE, it is more likely a slip in some longer code.
        return is_short and (reading.unit.part_kind != "housing" or typed.count("-") < 2)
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
