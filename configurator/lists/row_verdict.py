"""Check one row of a list: its code cell first, and then its descriptions and notes."""

import re
from collections.abc import Sequence, Set
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from configurator.caching import cached_attribute
from configurator.checking.checker import judge_text
from configurator.checking.maker_names import other_maker_in
from configurator.checking.prose import has_digit, words_of
from configurator.checking.readings import reader_for
from configurator.checking.reference_reading import ReferenceReading
from configurator.checking.verdict import OtherReading, Verdict, with_mentions
from configurator.checking.whole_code import LONGEST_CODE
from configurator.lines.configuration import Configuration
from configurator.lines.registry import registry
from configurator.lists.answers import Part
from configurator.lists.dates import verdict_on_date
from configurator.nomenclature.text import normalise
from configurator.results import Finding
from configurator.spreadsheets.table import LONGEST_CELL

CellContent = Literal["code", "prose with a code"]

# Makers' bearing numbers are shorter, so this is the user's own stock number.
_STOCK_NUMBER = re.compile(r"\d{6,}")


class Maker(NamedTuple):
    """Who made a row's part: either the `lines` of one of our brands, or an `other` maker."""

    lines: Set[str] = frozenset()
    other: str | None = None

    @property
    def is_known(self) -> bool:
        return bool(self.lines or self.other)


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

    @property
    def part(self) -> Part | None:
        if self.reference:
            return self.reference.line, self.reference.branded_code
        line, code = self.verdict.line, self.verdict.code
        return (line, code) if line and code else None

    def with_findings(self, *findings: Finding) -> "RowVerdict":
        verdict = replace(self.verdict, findings=(*self.verdict.findings, *findings))
        return replace(self, verdict=verdict)


def maker_named(cell: str) -> Maker:
    """Read a cell of a maker column, which may name a brand or one of our product lines."""
    typed, lines = normalise(cell[:LONGEST_CODE]), registry()
    named = reader_for(lines).take_brand(typed)[1]
    line_id = typed.lower().replace(" ", "-")
    if line_id in lines.lines:
        return Maker(frozenset([line_id]))
    return Maker(frozenset(named), None if named else other_maker_in(typed))


class Cell:
    """A cell that is a code, or a description that may hold one. It is checked only once."""

    def __init__(self, text: str, line: str | None, maker: Maker) -> None:
        self.text, self._line, self._maker = text, line, maker

    @cached_attribute
    def names_a_part(self) -> bool:
        """Whether it has a part number or a maker, so that no other cell may give the code."""
        if _STOCK_NUMBER.fullmatch(self.text.strip()):
            return False
        words = words_of(self.text[:LONGEST_CODE], reader_for(registry()))
        return any(word.other_maker or word.is_code_like for word in words)

    @cached_attribute
    def names_other_maker(self) -> bool:
        return bool(other_maker_in(normalise(self.text[:LONGEST_CELL])))

    @cached_attribute
    def checked(self) -> RowVerdict:
        text = self.text
        if len(text) > LONGEST_CELL:
            message = f"The cell has {len(text):,} characters; at most {LONGEST_CELL:,} are read."
            return _unknown(text, Finding("file.cell-length", "error", message))
        judged = judge_text(text, self._line, self._maker.lines, registry(), self._maker.other)
        if judged.references:
            return RowVerdict(judged.verdict, None, judged.mentions, judged.references[0])
        may_be_date = judged.is_described or judged.verdict.status == "unknown"
        if may_be_date and (date := verdict_on_date(text, self._line, self._maker.lines)):
            return RowVerdict(date)
        if self._maker.other and judged.verdict.status != "unknown":
            return _of_other_maker(judged.verdict, self._maker.other)
        if self._maker.other:
            # Another maker's code is no typo, however near it is to one of ours.
            return RowVerdict(replace(judged.verdict, suggestions=()), mentions=judged.mentions)
        return RowVerdict(judged.verdict, judged.unit, judged.mentions)


def _unknown(text: str, finding: Finding) -> RowVerdict:
    return RowVerdict(Verdict(text, "unknown", findings=(finding,)))


def _of_other_maker(verdict: Verdict, maker: str) -> RowVerdict:
    """A code that reads as ours is unknown if the row says that another maker made the part."""
    message = f"The row's maker is {maker}, whose codes are not checked."
    others: tuple[OtherReading, ...] = ()
    if verdict.status == "valid" and verdict.line and verdict.code:
        others = (OtherReading(verdict.line, verdict.code),)
        name = registry().lines[verdict.line].catalog.spec.name
        message += f" If that is a slip, this is {name} {verdict.code}."
    finding = Finding("file.other-maker", "error", message)
    return RowVerdict(Verdict(verdict.input, "unknown", findings=(finding,), other_readings=others))


def check_row(code_cell: Cell, prose_cells: Sequence[Cell], *, code_is_prose: bool) -> RowVerdict:
    """The code cell's verdict, or that of a description or note if the code cell names no part.

    A code that stands beside another part's number is only mentioned: it may be an alternative.
    """
    checked = code_cell.checked
    if checked.verdict.status != "unknown":
        return checked
    mentioned: list[Verdict] = list(checked.mentions)
    for cell in prose_cells:
        mentioned += cell.checked.mentions
        if cell.checked.verdict.status == "unknown":
            continue
        # A description is full of words that look like part numbers, so only a maker counts.
        is_other_part = code_cell.names_other_maker if code_is_prose else code_cell.names_a_part
        if not is_other_part and checked.reference is None:
            return cell.checked
        mentioned.append(cell.checked.verdict)
    if checked.reference is None and not code_cell.names_a_part:
        checked = next((cell.checked for cell in prose_cells if cell.checked.reference), checked)
    return replace(checked, verdict=with_mentions(checked.verdict, mentioned), mentions=())


def content_of(text: str, line: str | None, maker: Maker) -> CellContent | None:
    """Whether a cell is a code, holds one, or neither. Other makers' codes that we read count."""
    if not has_digit(text):
        return None
    # A bare number could be a quantity, unless the line or the maker is known.
    if text.strip().isdecimal() and not maker.lines and not line:
        return None
    verdict = Cell(text, line, maker).checked.verdict
    rules = {finding.rule for finding in verdict.findings}
    if verdict.status == "unknown" and verdict.other_maker is None:
        return None
    return "prose with a code" if "file.from-text" in rules else "code"
