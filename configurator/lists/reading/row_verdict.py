"""The verdict on one row of a list, and the verdict on one of its cells alone."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from configurator.caching import cached_attribute
from configurator.checking.checker import judge_text
from configurator.checking.reference_verdict import verdict_on_reference
from configurator.checking.typos import Prefix, start_of
from configurator.checking.verdict import TextVerdict, Verdict
from configurator.lines.configuration import Configuration
from configurator.lines.registry import Registry, registry
from configurator.lists.answers import Group, PartKey
from configurator.lists.reading.dates import verdict_on_date
from configurator.matching.described import Description, NamedMaterial
from configurator.matching.evidence import Lookalike
from configurator.matching.finder import quick_test
from configurator.matching.makers import Maker, other_maker_in
from configurator.matching.readings import LONGEST_CODE, reader_for
from configurator.matching.references import (
    ReferenceReading,
    as_usually_written,
    reference_reader_for,
)
from configurator.matching.words import has_digit, words_of
from configurator.nomenclature.text import normalise, squeeze
from configurator.results import Finding
from configurator.spreadsheets.table import LONGEST_CELL

CellContent = Literal["code", "prose with a code"]

# Makers' bearing numbers are shorter, so this is the user's own stock number.
_STOCK_NUMBER = re.compile(r"\d{6,}")


@dataclass(frozen=True, slots=True)
class RowVerdict:
    """The verdict on a row or a cell, with the unit that its code stands for.

    `mentions` are codes that the text only refers to, as in "replaces ZA2207". `reference` is
    the reading of another maker's unit, for which `unit` is None.
    """

    verdict: Verdict
    unit: Configuration | None = None
    mentions: tuple[Verdict, ...] = ()
    reference: ReferenceReading | None = None
    # Whether the row is unknown, but so likely to be ours that a person should decide.
    may_be_ours: bool = False
    # The material that the row names in words beside its code, or for its described unit.
    material: NamedMaterial | None = None
    # What the row says of a unit that it only describes.
    description: Description | None = None

    @property
    def other_unit(self) -> Configuration | None:
        return self.reference.unit if self.reference else None

    @property
    def group(self) -> Group:
        if self.verdict.status != "unknown":
            return "ours"
        return "other_makers" if self.reference else "other"

    @property
    def whose(self) -> str:
        """Another maker's unit is headed by its maker, since `unknown` reads as a failure."""
        if self.reference is None:
            return ""
        return f"{self.reference.maker} unit" if self.reference.has_maker else "other makers' unit"

    @property
    def part(self) -> PartKey | None:
        if self.reference:
            return self.reference.line, as_usually_written(self.reference).branded_code
        line, code = self.verdict.line, self.verdict.code
        return (line, code) if line and code else None

    def with_findings(self, *findings: Finding) -> "RowVerdict":
        verdict = replace(self.verdict, findings=(*self.verdict.findings, *findings))
        return replace(self, verdict=verdict)


def unknown_because(text: str, finding: Finding) -> RowVerdict:
    return RowVerdict(Verdict(text, "unknown", findings=(finding,)))


class Cell:
    """A cell that is a code, or a description that may hold one. It is read only once.

    `vouched` says that its row or its list is about bearings, so that a weak code is read.
    """

    def __init__(self, text: str, line: str | None, maker: Maker, vouched: bool = False) -> None:
        self.text, self._line, self._maker, self._vouched = text, line, maker, vouched

    @cached_attribute
    def names_a_part(self) -> bool:
        """Whether it has a part number or a maker, so that no other cell may give the code."""
        if _STOCK_NUMBER.fullmatch(self.text.strip()):
            return False
        words = words_of(self.text[:LONGEST_CODE], registry())
        return any(word.other_maker or word.is_code_like for word in words)

    @cached_attribute
    def names_other_maker(self) -> bool:
        return bool(other_maker_in(normalise(self.text[:LONGEST_CELL])))

    @cached_attribute
    def is_spelt_as_code(self) -> bool:
        """Whether all of the cell is made of a line's listed values. It need not be parsed."""
        return self._may_hold_code and is_spelt_as_code(self.text)

    @cached_attribute
    def reading(self) -> TextVerdict | None:
        """What `check` reads in the cell, or None if that is no code and mentions none.

        It has no suggestions, which take long to find and are wasted on a pipe fitting.
        """
        if len(self.text) > LONGEST_CELL or not self._may_hold_code:
            return None
        judged = self._judged(suggest=False)
        is_empty = judged.verdict.status == "unknown" and not judged.references
        return None if is_empty and not judged.mentions else judged

    @cached_attribute
    def candidate(self) -> Lookalike | None:
        """The cell's own code, ours or another maker's, ready to be weighed against its row."""
        if self.reading is None:
            return None
        verdict, typed = self.reading.verdict, normalise(self.text)
        if self.reading.references:
            other = self.reading.references[0]
            return Lookalike.of(other, is_as_printed=other.code.upper() in typed)
        if verdict.line is None or verdict.status == "unknown":
            return None
        has_tail = any(field.name == "tail" for field in verdict.fields)
        is_as_printed = verdict.code is not None and verdict.code.upper() in typed
        return Lookalike(verdict.line, self.reading.unit, verdict.status, has_tail, is_as_printed)

    @cached_attribute
    def checked(self) -> RowVerdict:
        """The verdict on the cell as if its row had nothing else, with suggestions."""
        text, judged = self.text, self.reading
        if len(text) > LONGEST_CELL:
            message = f"The cell has {len(text):,} characters; at most {LONGEST_CELL:,} are read."
            return unknown_because(text, Finding("file.cell-length", "error", message))
        if judged and judged.references:
            return RowVerdict(judged.verdict, None, judged.mentions, judged.references[0])
        if judged is None or judged.verdict.status != "valid":
            # Another maker's code is no typo, however near it is to one of ours.
            judged = self._judged(suggest=not self._maker.is_other)
        may_be_date = judged.is_described or judged.verdict.status == "unknown"
        if may_be_date and (date := verdict_on_date(text, self._line, self._maker.lines)):
            return RowVerdict(date)
        return RowVerdict(judged.verdict, judged.unit, judged.mentions)

    def as_bare_housing(self) -> RowVerdict | None:
        """The verdict on the cell as a housing without its bearing, if it is the code of one."""
        readings = reference_reader_for(registry()).read(normalise(self.text[:LONGEST_CODE]))
        housings = [each for each in readings if each.unit.part_kind == "housing"]
        if not housings:
            return None
        return RowVerdict(verdict_on_reference(self.text, housings), reference=housings[0])

    @cached_attribute
    def _may_hold_code(self) -> bool:
        return cell_test(self._line, self._maker)(self.text)

    def _judged(self, *, suggest: bool) -> TextVerdict:
        maker = self._maker
        rival = maker.name if maker.standing == "rival" else None
        question = self.text, self._line, maker.lines, registry(), rival
        return judge_text(*question, suggest=suggest, vouched=self._vouched)


def is_spelt_as_code(text: str) -> bool:
    installed = registry()
    typed, _ = reader_for(installed).take_brand(normalise(text[:LONGEST_CODE]))
    return _spellings_of(installed).ends_with(squeeze(typed))


@lru_cache(maxsize=4)
def _spellings_of(installed: Registry) -> Prefix:
    return start_of(tuple(installed.lines.values()))


def cell_test(line: str | None, maker: Maker, *, only_ours: bool = False) -> Callable[[str], bool]:
    """The test that spares most cells their reading. It never fails one that has a code."""
    lines = frozenset([line] if line else maker.lines)
    rival = maker.name if maker.standing == "rival" else None
    return quick_test(registry(), lines, rival, only_ours=only_ours and not rival)


def content_of(cell: Cell) -> CellContent | None:
    """Whether a cell is a code, holds one, or neither. Other makers' codes that we read count."""
    if not has_digit(cell.text) or cell.reading is None or cell.candidate is None:
        return None
    return "prose with a code" if cell.reading.is_described else "code"
