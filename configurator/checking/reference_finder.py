"""Find other makers' codes among the words of a description."""

from collections.abc import Iterable, Iterator, Set
from typing import NamedTuple

from configurator.checking.context import Context
from configurator.checking.prose import has_digit
from configurator.checking.reference_reading import (
    ReferenceReading,
    maker_key,
    reference_reader_for,
)
from configurator.checking.statements import disagreements
from configurator.checking.suffixes import is_ordinary
from configurator.nomenclature.text import normalise
from configurator.results import Finding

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
        stop, readings = _longest_run(context, first, beside)
        if readings and _is_credible(context, first, stop, readings[0]):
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


def _longest_run(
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


def _is_credible(context: Context, first: int, stop: int, reading: ReferenceReading) -> bool:
    """Whether there is enough evidence that a run is a code. A weaker reading needs more."""
    if reading.has_brand:
        return True
    if reading.unit.form.spec.exact_spelling:
        return False
    # Several words can form a code by chance, and so can a short one.
    return context.mentions_bearings or (reading.is_distinctive and stop == first + 1)
