"""Decide whether a text is a code of ours, another maker's, or a description that holds one.

Our own lines come first. A reference line takes a text from them only if it reads all of it, and
they do not.
"""

import re
from collections.abc import Sequence
from dataclasses import replace

from configurator.checking.reference_verdict import as_other_readings, verdict_on_reference
from configurator.checking.typos import corrections_of
from configurator.checking.verdict import TextVerdict
from configurator.checking.whole_code import (
    WholeText,
    lines_that_may_share,
    other_readings,
    verdict_on,
)
from configurator.lines.registry import Registry
from configurator.matching.makers import maker_key
from configurator.matching.readings import reader_for
from configurator.matching.references import ReferenceReading, reference_reader_for
from configurator.matching.words import has_digit, is_ordinary, looks_like_suffix
from configurator.nomenclature.text import pack

_WORD_SEPARATOR = re.compile(r"[ ,;:(]")


def judge_as_one_code(
    whole: WholeText, maker: str | None, installed: Registry, *, weak: bool = True
) -> TextVerdict | None:
    """The verdict on a text that is nothing but a code, or None if it is a description.

    Without `weak`, a weak code is read only beside its maker's name.
    """
    makers = makers_named(whole, maker, installed)
    is_one_code = _is_one_code(whole, installed)
    if is_one_code and not maker and (shared := _shared_readings(whole, installed)):
        verdict, unit = verdict_on(whole, installed)
        others = (*verdict.other_readings, *as_other_readings(shared))
        return TextVerdict(replace(verdict, other_readings=others), unit)
    is_ours = whole.is_plausible and not maker
    if is_ours or (is_one_code and whole.hinted):
        return TextVerdict(*verdict_on(whole, installed))
    references = []
    if has_digit(whole.typed):
        references = reference_reader_for(installed).read(whole.typed, makers, weak=weak)
    if references and (not is_one_code or not references[0].tail or references[0].has_brand):
        return _of_another_maker(whole, references)
    return TextVerdict(*verdict_on(whole, installed)) if is_one_code else None


def _is_one_code(whole: WholeText, installed: Registry) -> bool:
    """Whether the text is a code of ours with no description beside it.

    A tail is the unexplained end of a code, so it can swallow the words that follow one. Those
    words stay in the code if they look like suffixes, or like mistyped parts of it.
    """
    best = whole.best
    if whole.with_digits or best is None:
        return whole.with_digits is not None
    if not best.tail:
        # The letters of a word such as BAR can each be a suffix, but seldom all together.
        last = whole.typed.rpartition(" ")[2]
        is_word = len(last) > 2 and last.isalpha() and best.status == "invalid"
        return not (is_word and is_ordinary(last))
    attached, *words = _WORD_SEPARATOR.split(best.tail_separator + best.tail)
    if (
        "/" in best.tail
        or not best.tail.isascii()
        or (len(attached) > 4 and is_ordinary(attached.strip("-")))
    ):
        return False
    if any(reader_for(installed).forms.forms_for(pack(word)) for word in words):
        return False
    if all(map(looks_like_suffix, words)):
        return True
    may_be_mistyped = all(word.isalpha() and not is_ordinary(word) for word in words)
    return may_be_mistyped and bool(corrections_of(whole.typed, (installed.lines[best.line],)))


def makers_named(whole: WholeText, maker: str | None, installed: Registry) -> frozenset[str]:
    """One of our own brands counts as a maker too, so no other maker's code is read beside it."""
    specs = [installed.lines[line].catalog.spec for line in whole.brand_lines]
    names = [maker] if maker else [word for spec in specs for word in spec.brand_words]
    return frozenset(map(maker_key, names))


def _shared_readings(whole: WholeText, installed: Registry) -> Sequence[ReferenceReading]:
    lines, reader = lines_that_may_share(whole, installed), reference_reader_for(installed)
    forms = [form for line in lines for form in reader.forms_of[line].forms_for(pack(whole.typed))]
    return [each for each in reader.read_as(forms, whole.typed, frozenset()) if not each.tail]


def _of_another_maker(whole: WholeText, references: Sequence[ReferenceReading]) -> TextVerdict:
    verdict = verdict_on_reference(whole.text, references)
    others = (*verdict.other_readings, *other_readings(whole.readings))
    return TextVerdict(replace(verdict, other_readings=others), references=tuple(references))
