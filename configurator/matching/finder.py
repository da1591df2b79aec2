"""Find the runs of words in a description that are codes.

A code is the longest run of words that a grammar reads whole. Prose is full of letters and
numbers, so a short or faulty code counts only if something else in the text supports it.
"""

from collections.abc import Iterable, Iterator, Set
from typing import NamedTuple

from configurator.matching.context import Context
from configurator.matching.evidence import Candidate, Evidence, doubt_about
from configurator.matching.readings import Reading, digits_for_letters, may_be_article
from configurator.matching.references import (
    ReferenceReading,
    maker_key,
    reference_reader_for,
)
from configurator.matching.statements import bore_agrees, disagreements
from configurator.matching.words import MOST_WORDS_IN_A_CODE, Word, has_digit, is_ordinary
from configurator.nomenclature.text import normalise
from configurator.results import Finding


class Run(NamedTuple):
    """The words from `first` up to `stop`, which is not included, and their reading."""

    first: int
    stop: int
    reading: Reading


def runs_in(context: Context) -> Iterator[Run]:
    """The runs that are codes, from left to right. They do not overlap."""
    first = previous_stop = 0
    while first < len(context.words):
        run = _longest_run(context, first)
        if run and _is_credible(context, run, follows_code=first == previous_stop):
            yield run
            first = previous_stop = run.stop
        else:
            first += 1


def _longest_run(context: Context, first: int) -> Run | None:
    """The longest run from this word that is read whole, or else the shortest one with a tail."""
    best: Run | None = None
    typed = ""
    for stop, word in enumerate(context.words[first : first + MOST_WORDS_IN_A_CODE], first + 1):
        if word.is_maker or word.is_abbreviation or (typed and not word.joined):
            break
        if best and context.is_remark(first, stop - 1):
            break
        typed = f"{typed} {word.typed}".lstrip()
        reading = _read_run(context, typed, first, stop) if has_digit(typed) else None
        if reading and (best is None or _improves(reading, best.reading, word)):
            best = Run(first, stop, reading)
    # The single letter in `2 x ZA2207` or `type A ZA2207` is not a prefix of the code after it.
    starts_with_letter = best and len(context.words[first].typed) == 1 and best.stop > first + 1
    if starts_with_letter and _longest_run(context, first + 1):
        return None
    return best


def _improves(longer: Reading, shorter: Reading, added: Word) -> bool:
    """Whether the word `added` belongs to the code, and so the longer reading is the better one."""
    if longer.tail or longer.repeated_fields:
        return False
    if is_ordinary(added.typed) and longer.status == "invalid":
        return False
    return not longer.joined_digits or shorter.status != "valid"


def _read_run(context: Context, typed: str, first: int, stop: int) -> Reading | None:
    reader = context.reader
    # A dash can attach the brand word to the code, which makes the two one long word.
    attached_brand: Set[str] = frozenset()
    if "-" in typed and not typed[:1].isdigit() and len(typed) > 8:
        typed, attached_brand = reader.take_brand(typed)
    corrections = digits_for_letters(typed) if stop == first + 1 else ()
    has_brand = bool(attached_brand or context.hinted_lines(None))
    may_read = reader.may_read if has_brand else reader.may_read_without_brand
    is_article = has_brand and may_be_article(typed)
    spellings = [typed] if is_article else filter(may_read, (typed, *corrections))
    for spelling in spellings:
        hinted = attached_brand or context.hinted_lines(context.maker_of(first, stop))
        reading = reader.best_reading(spelling, hinted)
        if reading is None or context.line not in (None, reading.line):
            continue
        if spelling == typed or reading.is_plausible:
            return reading
    return None


def _is_credible(context: Context, run: Run, *, follows_code: bool) -> bool:
    """Whether there is enough evidence that a run is a code. A weaker reading needs more."""
    first, stop, reading = run
    words, unit = context.words, reading.unit
    maker = context.maker_of(first, stop)
    previous = words[first - 1] if first and words[first].joined else None
    has_brand = reading.line in context.hinted_lines(maker)
    is_valid = reading.status == "valid" and not reading.tail
    # Several words can form a code by chance, unless the text is about bearings.
    is_no_accident = stop == first + 1 or context.mentions_bearings
    end = words[stop - 1].end
    typed = normalise(context.text[words[first].start : end])
    candidate = Candidate(
        reading.line, unit, reading.status, bool(reading.tail), reading.code.upper() == typed
    )
    agrees = bore_agrees([context.text_after(end)], unit)
    # A code inside another part is weighed as a bearing, and then counts only as an aside.
    subject = "unnamed" if context.is_inside_other_part(first) else context.subject
    if doubt_about(candidate, Evidence("text", subject, context.maker_for(maker), agrees)):
        return False

    if reading.article:
        # Any long number in a text could be an order or stock number, unless it follows the brand.
        return bool(previous and reading.line in previous.lines)
    if not candidate.has_letters:
        # A code without letters, such as the insert 2-13, looks just like a date or a size.
        is_announced = bool(previous and previous.lines) or context.mentions_inserts
        return has_brand and is_announced and is_valid and reading.code == typed
    if candidate.is_distinctive:
        return has_brand or reading.status != "invalid" or is_no_accident
    if previous and previous.is_code_like and not previous.typed.isdecimal() and not follows_code:
        # This short code is only the end of a longer one, as SC 100 is in `P2B SC 100`.
        return False
    if has_brand or agrees:
        return True
    return is_valid and is_no_accident


_MOST_WORDS = 5
# A code's number comes within its first three words, after a few letters, as in `FB SC 107`.
_MOST_WORDS_OF_LETTERS = 2
_MOST_LETTERS = 10


class ReferenceRun(NamedTuple):
    """Another maker's code at `text[start:end]`. `aside` is as in `Found`."""

    start: int
    end: int
    aside: bool
    readings: list[ReferenceReading]


def reference_runs(context: Context, beside: Set[str] = frozenset()) -> Iterator[ReferenceRun]:
    """The codes from left to right. `beside` has the makers that are named outside the text."""
    words, first = context.words, 0
    while first < len(words):
        stop, readings = _longest_reference_run(context, first, beside)
        if readings and _is_credible_reference(context, first, stop, readings[0]):
            start, end = words[first].start, words[stop - 1].end
            yield ReferenceRun(start, end, context.is_aside(first), readings)
            first = stop
        else:
            first += 1


def contradictions_of(
    context: Context, run: ReferenceRun, code_starts: Iterable[int]
) -> Iterator[Finding]:
    """What the words around a run say against its code. `code_starts` are those of all codes.

    Words between two codes describe the earlier one, so only the first code looks back.
    """
    if run.aside:
        return
    starts = sorted(code_starts)
    next_code = next((start for start in starts if start > run.start), len(context.text))
    description = context.text_after(run.end)[: max(next_code - run.end, 0)]
    if starts[0] == run.start:
        description = f"{context.text_before(run.start)} ; {description}"
    yield from disagreements(description, run.readings[0].unit)


def _longest_reference_run(
    context: Context, first: int, beside: Set[str]
) -> tuple[int, list[ReferenceReading]]:
    """The end of the longest run from this word that is read whole, and its readings.

    If every run leaves a tail, the shortest one is taken.
    """
    reader = reference_reader_for(context.reader.installed)
    best: tuple[int, list[ReferenceReading]] = first, []
    typed = ""
    for stop, word in enumerate(context.words[first : first + _MOST_WORDS], first + 1):
        if word.is_maker or word.is_abbreviation or (typed and not word.joined):
            break
        if best[1] and (is_ordinary(word.typed) or context.is_remark(first, stop - 1)):
            break
        # The bore of `RAK 1-3/16 in` is part of the code, but its unit is not.
        added = word.typed.removesuffix("IN").strip() if word.is_amount else word.typed
        typed = f"{typed} {added}".lstrip()
        if not has_digit(typed):
            if stop - first > _MOST_WORDS_OF_LETTERS or len(typed) > _MOST_LETTERS:
                break
        elif reader.may_read(typed):
            maker = context.maker_of(first, stop)
            readings = reader.read(normalise(typed), {maker_key(maker.typed)} if maker else beside)
            if readings and (not best[1] or not readings[0].tail):
                best = stop, readings
    return best


def _is_credible_reference(
    context: Context, first: int, stop: int, reading: ReferenceReading
) -> bool:
    """Whether there is enough evidence that a run is a code. A weaker reading needs more."""
    if reading.has_brand:
        return True
    if reading.unit.form.spec.exact_spelling:
        return False
    # Several words can form a code by chance, and so can a short one.
    return context.mentions_bearings or (reading.is_distinctive and stop == first + 1)
