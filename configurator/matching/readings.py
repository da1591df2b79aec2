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
from collections.abc import Iterable, Iterator, Mapping, Set
from functools import lru_cache
from typing import NamedTuple

from configurator.caching import Memo
from configurator.catalog.tables import FactTable
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine
from configurator.lines.registry import Registry
from configurator.lines.rules import SEVERITY_RANK, STATUSES, Rule
from configurator.matching.index import CodeIndex
from configurator.nomenclature.text import any_word, normalise, pack, position_of_tail, squeeze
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


# A text that is no whole code is read again, as a word of a description.
@lru_cache(maxsize=64)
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


# Shorter numbers are sizes, quantities or insert numbers.
_SHORTEST_ARTICLE = 5


def may_be_article(typed: str) -> bool:
    return len(typed) >= _SHORTEST_ARTICLE and typed.isdecimal()


def unit_of_article(line: ProductLine, number: str) -> Configuration | None:
    """The unit to which one of the line's tables gives this article number."""
    return _units_by_article(line).get(number)


@lru_cache(maxsize=64)
def _units_by_article(line: ProductLine) -> dict[str, Configuration]:
    return {
        number: unit
        for form in line.forms.values()
        for unit in _units_in_article_tables(form)
        if (number := unit["article"])
    }


def _units_in_article_tables(form: Form) -> Iterator[Configuration]:
    """The unit of each row that names one code. A field without a column is at its default."""
    for table in form.facts.providers.get("article", ()):
        if not isinstance(table, FactTable) or not set(table.spec.keys) <= set(form.fields):
            continue
        for row in table.rows:
            values = [cell[0] for cell in row.keys if cell and len(cell) == 1]
            if "article" in row.facts and len(values) == len(row.keys):
                fields = dict(zip(table.spec.keys, values, strict=True))
                yield Configuration(form, form.defaults | fields)


_AS_DIGITS = str.maketrans("OI", "01")
_FIRST_WORD_ENDING_IN_I = re.compile(r"[A-Z]{2,}?I(?=[- ]?[\dOI])")


def digits_for_letters(typed: str) -> Iterator[str]:
    """The text with each letter O read as 0, and each I as 1.

    An I at the end of the first word may really be a letter, so a second spelling keeps it.

    >>> list(digits_for_letters("ZA22O7"))
    ['ZA2207']
    >>> list(digits_for_letters("NPI-2O"))
    ['NP1-20', 'NPI-20']
    """
    if "O" in typed or "I" in typed:
        yield typed.translate(_AS_DIGITS)
        if word := _FIRST_WORD_ENDING_IN_I.match(typed):
            yield word[0] + typed[word.end() :].translate(_AS_DIGITS)


# A shorter code could be part of any maker's number, so it needs more evidence to count as ours.
DISTINCTIVE_LENGTH = 6
LONGEST_CODE = 200


class FormIndex:
    """The forms of some lines, by the texts that they may read."""

    def __init__(self, lines: Iterable[ProductLine]) -> None:
        self.index = CodeIndex(
            {
                (line, name): gate
                for line in lines
                for name, gate in line.catalog.grammar.gates.items()
            }
        )
        self._gates: Memo[tuple[ProductLine, str], re.Pattern[str]] = Memo(_gate_of)

    def forms_for(self, packed: str) -> list[Form]:
        """The forms whose gate the text passes, with or without its dashes.

        Building a parser takes long, so the gate itself confirms what the index says.
        """
        squeezed = packed.replace("-", "")
        return [
            key[0].forms[key[1]]
            for key in self.index.keys_for(packed)
            if self._gates[key].match(packed) or self._gates[key].match(squeezed)
        ]


def _gate_of(key: tuple[ProductLine, str]) -> re.Pattern[str]:
    line, name = key
    try:
        return re.compile(line.catalog.grammar.gates[name])
    except re.error:
        # The form's parser then reports the faulty pattern, with its place in the grammar.
        return re.compile("")


class Reader:
    """Reads normalised text with the lines of one registry."""

    def __init__(self, installed: Registry) -> None:
        self.installed = installed
        lines = installed.lines.values()
        self.forms = FormIndex(lines)
        self.lines_by_brand: dict[str, set[str]] = {}
        for line in lines:
            for word in line.catalog.spec.brand_words:
                self.lines_by_brand.setdefault(squeeze(normalise(word)), set()).add(line.id)
        self._brand_word = any_word(
            word for line in lines for word in line.catalog.spec.brand_words
        )

    def take_brand(self, typed: str) -> tuple[str, Set[str]]:
        """The text without its brand words, and the lines that those words point to."""
        named = [self.lines_by_brand[squeeze(word)] for word in self._brand_word.findall(typed)]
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
        for form in self.forms.forms_for(packed):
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


@lru_cache(maxsize=4)
def reader_for(installed: Registry) -> Reader:
    return Reader(installed)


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
