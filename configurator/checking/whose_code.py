"""Decide whether a text is a code of ours, another maker's, or a description that holds one.

Our own lines come first. A reference line takes a text from them only if it reads all of it, and
they do not.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fnmatch import translate
from functools import lru_cache

from configurator.checking.reference_verdict import as_other_readings, verdict_on_reference
from configurator.checking.verdict import TextVerdict
from configurator.checking.whole_code import WholeText, other_readings, verdict_on
from configurator.lines.catalog import Catalog
from configurator.lines.product_line import ProductLine
from configurator.lines.registry import Registry
from configurator.matching.readings import reader_for
from configurator.matching.references import (
    ReferenceReading,
    maker_key,
    reference_reader_for,
)
from configurator.matching.words import has_digit


def judge_as_one_code(
    whole: WholeText, maker: str | None, installed: Registry
) -> TextVerdict | None:
    """The verdict on a text that is nothing but a code, or None if it is a description."""
    makers = makers_named(whole, maker, installed)
    is_one_code = whole.is_one_code(reader_for(installed))
    if is_one_code and not maker and (shared := _shared_readings(whole, installed)):
        verdict, unit = verdict_on(whole, installed)
        others = (*verdict.other_readings, *as_other_readings(shared))
        return TextVerdict(replace(verdict, other_readings=others), unit)
    is_ours = whole.best is not None and whole.best.is_plausible and not maker
    if is_ours or (is_one_code and whole.hinted):
        return TextVerdict(*verdict_on(whole, installed))
    references = []
    if has_digit(whole.typed):
        references = reference_reader_for(installed).read(whole.typed, makers)
    if references and (not is_one_code or not references[0].tail or references[0].has_brand):
        return _of_another_maker(whole, references)
    return TextVerdict(*verdict_on(whole, installed)) if is_one_code else None


def makers_named(whole: WholeText, maker: str | None, installed: Registry) -> frozenset[str]:
    """One of our own brands counts as a maker too, so no other maker's code is read beside it."""
    specs = [installed.lines[line].catalog.spec for line in whole.brand_lines]
    names = [maker] if maker else [word for spec in specs for word in spec.brand_words]
    return frozenset(map(maker_key, names))


def _shared_readings(whole: WholeText, installed: Registry) -> Sequence[ReferenceReading]:
    reader = reference_reader_for(installed)
    return [
        reading
        for line in lines_that_may_share(whole, installed)
        for reading in reader.read_in(line, whole.typed, frozenset())
        if not reading.tail
    ]


def _of_another_maker(whole: WholeText, references: Sequence[ReferenceReading]) -> TextVerdict:
    verdict = verdict_on_reference(whole.text, references)
    others = (*verdict.other_readings, *other_readings(whole.readings))
    return TextVerdict(replace(verdict, other_readings=others), references=tuple(references))


def lines_that_may_share(whole: WholeText, installed: Registry) -> list[ProductLine]:
    """The reference lines that are worth trying on a code of ours. Most codes have none."""
    if whole.best is None or whole.hinted:
        return []
    unit = whole.best.unit
    patterns = _patterns_by_line(unit.catalog, installed)
    return [line for line, pattern in patterns.items() if pattern.match(unit.code)]


@lru_cache(maxsize=64)
def _patterns_by_line(ours: Catalog, installed: Registry) -> Mapping[ProductLine, re.Pattern[str]]:
    """A built-in reference line is not loaded unless our line says that it shares codes with it."""
    patterns = {}
    for line in installed.reference_lines.values():
        shared = ours.spec.shares_codes_with.get(line.id) if line.catalog.is_built_in else ["*"]
        if shared:
            patterns[line] = re.compile("|".join(map(translate, shared)))
    return patterns
