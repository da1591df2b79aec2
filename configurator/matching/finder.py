"""Find the runs of words in a description that are codes, ours or another maker's.

A code is the longest run of words that a grammar reads whole. Prose is full of letters and
numbers, so a short or faulty code counts only if something else in the text supports it.

>>> from configurator.lines.registry import registry
>>> context = Context("Chumacera UCP 206, antes NP-19", registry())
>>> [(run.reading.code, run.aside) for run in runs_in(context)]
[('UCP206', False), ('NP-19', True)]
"""

from collections.abc import Callable, Iterator, Sequence, Set
from functools import lru_cache
from typing import NamedTuple

from configurator.lines.registry import Registry
from configurator.matching.context import Context
from configurator.matching.evidence import CodeEvidence, Lookalike, doubt_about
from configurator.matching.index import Scanner
from configurator.matching.makers import Maker, maker_key, maker_names
from configurator.matching.readings import (
    Reading,
    digits_for_letters,
    may_be_article,
    reader_for,
    unit_of_article,
)
from configurator.matching.references import ReferenceReading, reference_reader_for
from configurator.matching.spellings import respellings
from configurator.matching.statements import bore_agrees
from configurator.matching.subjects import may_name_bearing
from configurator.matching.vocabulary import words_for
from configurator.matching.words import Word, has_digit, is_bearing_abbreviation, is_ordinary
from configurator.nomenclature.text import normalise

_MOST_WORDS_IN_A_CODE = 7
_LONGEST_ARTICLE = 24
# A single word of this many letters is no accident before a number, as `UCP` is not in `UCP 206`.
_TELLING_LETTERS = 3


class Run(NamedTuple):
    """The words from `first` up to `stop`, which is not included, and their best reading.

    `references` has all readings of another maker's code. `aside` marks a code that the text only
    refers to, as in `grease for ZA2207`.
    """

    first: int
    stop: int
    reading: Reading | ReferenceReading
    references: Sequence[ReferenceReading] = ()
    aside: bool = False


@lru_cache(maxsize=8)
def _scanner_for(installed: Registry, *, numbers: bool, only_ours: bool) -> Scanner:
    """A name counts as a hit, since it makes a code of a bare number, and may stand inside one."""
    ours, others = reader_for(installed), reference_reader_for(installed)
    names = [*ours.lines_by_brand, *maker_names(installed).of_others]
    names += [word.upper() for word in words_for("abbreviations")]
    indexes = [ours.forms.index] if only_ours else [ours.forms.index, others.forms.index]
    return Scanner(indexes, names, numbers=numbers)


def quick_test(
    installed: Registry, lines: Set[str], maker: str | None, *, only_ours: bool = False
) -> Callable[[str], bool]:
    """The test that a text must pass to hold a code, beside these lines of ours or this maker.

    With `only_ours`, another maker's code passes only beside a maker's name in the text.
    """
    hits = _scanner_for(installed, numbers=False, only_ours=only_ours).hits
    if not lines and not maker:
        return hits

    def is_article(text: str) -> bool:
        number = normalise(text) if len(text) <= _LONGEST_ARTICLE else ""
        if not may_be_article(number):
            return False
        if any(unit_of_article(installed.lines[line], number) for line in lines):
            return True
        return bool(maker and reference_reader_for(installed).read(number, {maker_key(maker)}))

    def has_number(text: str) -> bool:
        """Beside our brand, a number inside a text is a code if the text speaks of inserts."""
        may_count = lines and may_name_bearing(text)
        return bool(may_count) and _scanner_for(installed, numbers=True, only_ours=True).hits(text)

    return lambda text: hits(text) or is_article(text) or has_number(text)


def runs_in(context: Context) -> Iterator[Run]:
    """The runs that are codes, from left to right. They do not overlap."""
    first = previous_stop = 0
    while first < len(context.words):
        runs = _longest_runs(context, first)
        if _is_stray_letter(context, first, runs):
            runs = []
        credible = (run for run in runs if _is_credible(context, run, first == previous_stop))
        if run := next(credible, None):
            is_housing = run.reading.unit.part_kind == "housing"
            is_fitted = context.says_what_part_fits(first, run.stop, is_housing=is_housing)
            yield run._replace(aside=is_fitted or context.is_aside(first))
            first = previous_stop = run.stop
        else:
            first += 1


def _longest_runs(context: Context, first: int) -> list[Run]:
    """Our longest run from this word and the longest of another maker, the better one first.

    A run is the longest one that is read whole, or else the shortest one with a tail.
    """
    ours = others = None
    typed = ""
    for stop, word in enumerate(context.words[first : first + _MOST_WORDS_IN_A_CODE], first + 1):
        # An adapter sleeve follows its unit after a plus, as in UKF207+H2307.
        is_added = bool(typed) and context.gap_before(stop - 1).strip() == "+"
        if word.is_maker or word.is_abbreviation or (typed and not word.joined and not is_added):
            break
        if not typed and is_bearing_abbreviation(word.typed):
            break
        if (ours or others) and context.is_remark(first, stop - 1):
            break
        typed = f"{typed}{'+' if is_added else ' '}{word.typed}".lstrip()
        if not has_digit(typed) or not _may_be_code(typed, context):
            continue
        reading = _read_ours(context, typed, first, stop)
        if reading and (ours is None or _improves(reading, ours.reading, word)):
            ours = Run(first, stop, reading)
        if not (others and is_ordinary(word.typed)):
            references = _read_others(context, typed, first, stop)
            if references and (others is None or not references[0].tail):
                others = Run(first, stop, references[0], references)
    runs = [run for run in (ours, others) if run]
    return runs[::-1] if ours and others and _is_better(context, others, ours) else runs


def _is_stray_letter(context: Context, first: int, runs: Sequence[Run]) -> bool:
    """The single letter in `2 x ZA2207` or `type A ZA2207` is no prefix of the code after it."""
    if len(context.words[first].typed) > 1 or all(run.stop == first + 1 for run in runs):
        return False
    return any(run.reading.code[0].isalpha() for run in _longest_runs(context, first + 1))


def _may_be_code(typed: str, context: Context) -> bool:
    if not context.names_a_maker and not any(map(str.isalpha, typed)):
        return False
    installed = context.installed
    indexes = reader_for(installed).forms.index, reference_reader_for(installed).forms.index
    spellings = typed, *digits_for_letters(typed)
    is_indexed = any(index.keys_for(spelling) for spelling in spellings for index in indexes)
    return is_indexed or may_be_article(typed)


def _is_better(context: Context, other: Run, ours: Run) -> bool:
    """Our own lines come first, unless another maker's reads more of the words, or all of them."""
    if other.reading.unit.part_kind == "housing" and context.names_bare_housing:
        return True
    is_faulty = bool(ours.reading.tail) or ours.reading.status == "invalid"
    return not other.reading.tail and (other.stop, is_faulty) > (ours.stop, False)


def _improves(longer: Reading, shorter: Reading | ReferenceReading, added: Word) -> bool:
    """Whether the word `added` belongs to the code, and so the longer reading is the better one."""
    if longer.tail or longer.repeated_fields:
        return False
    if is_ordinary(added.typed) and longer.status == "invalid":
        return False
    return not longer.joined_digits or shorter.status != "valid"


def _read_ours(context: Context, typed: str, first: int, stop: int) -> Reading | None:
    reader = reader_for(context.installed)
    hinted = context.hinted_lines(context.maker_of(first, stop))
    spellings = [
        each.typed for each in respellings(typed, context.installed) if not each.adds_brand
    ]
    if stop == first + 1:
        spellings += digits_for_letters(typed)
    found = None
    for spelling in (typed, *spellings):
        reading = reader.best_reading(spelling, hinted)
        if reading and context.line in (None, reading.line):
            if reading.is_plausible and (spelling == typed or not reading.joined_digits):
                return reading
            if spelling == typed:
                found = reading
    return found


def _read_others(context: Context, typed: str, first: int, stop: int) -> list[ReferenceReading]:
    reader, maker = reference_reader_for(context.installed), context.maker_of(first, stop)
    if may_be_article(typed) and not (maker and maker is context.words[first - 1]):
        # Any long number in a text could be an order or stock number, unless it follows the brand.
        return []
    if brand := None if maker else context.short_name_beside(first, stop):
        readings = reader.read(typed, {maker_key(brand)})
        if readings and readings[0].has_brand and not readings[0].article:
            return readings
    makers = {maker_key(maker.typed)} if maker else context.makers
    return reader.read(typed, makers, weak=context.may_have_weak_codes)


def _is_credible(context: Context, run: Run, follows_code: bool) -> bool:
    """Whether there is enough evidence that a run is a code. A weaker reading needs more."""
    first, stop, reading = run.first, run.stop, run.reading
    words, maker = context.words, context.maker_of(first, stop)
    previous = words[first - 1] if first and words[first].joined else None
    typed = normalise(context.text[words[first].start : words[stop - 1].end])
    # A code inside another part is weighed as a bearing, and then counts only as an aside.
    subject = "unnamed" if context.is_inside_other_part(first) else context.subject
    code = Lookalike.of(reading, is_as_printed=reading.code.upper() == typed)
    named = Maker() if run.references else context.maker_for(maker)
    evidence = CodeEvidence("text", subject, named, True, [context.text], context.vouched)
    # Reading the sizes takes time, which is wasted if even the right bore would not do.
    if doubt_about(code, evidence):
        return False
    agrees = bore_agrees([context.text_after(words[stop - 1].end)], reading.unit)
    if doubt_about(code, evidence._replace(bore_agrees=agrees)):
        return False
    # Several words can form a code by chance, unless the text is about bearings.
    is_no_accident = stop == first + 1 or context.mentions_bearings
    # A short code may be only the end of a longer one, as SC 100 is in `P2B SC 100`.
    is_an_end = previous and previous.is_code_like and not previous.typed.isdecimal()

    if isinstance(reading, ReferenceReading):
        if code.is_weak and context.is_another_number(first, stop, is_housing=code.is_housing):
            return False
        if reading.has_brand:
            return True
        if reading.unit.form.spec.exact_spelling:
            return False
        if code.is_weak:
            return True
        opening = words[first].typed
        is_telling = len(opening) >= _TELLING_LETTERS and opening.isalpha() and "/" not in typed
        is_clear = (
            is_no_accident
            or ((is_telling or code.is_as_printed) and not reading.tail)
            or bool(agrees)
        )
        return context.mentions_bearings or (reading.is_distinctive and is_clear)
    has_brand = reading.line in context.hinted_lines(maker)
    is_valid = reading.status == "valid" and not reading.tail
    if reading.article:
        return bool(previous and reading.line in previous.lines)
    if not code.has_letters:
        # A code without letters, such as the insert 2-13, looks just like a date or a size.
        is_announced = bool(previous and previous.lines) or context.mentions_inserts
        return has_brand and is_announced and is_valid and reading.code == typed
    if code.is_distinctive:
        return has_brand or reading.status != "invalid" or is_no_accident
    if is_an_end and not follows_code:
        return False
    # In a row of codes, a faulty one is a code too if it is spelt as the maker prints them.
    is_next_code = first > 0 and follows_code and code.is_as_printed and not reading.tail
    return has_brand or bool(agrees) or is_next_code or (is_valid and is_no_accident)
