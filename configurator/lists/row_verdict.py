"""Check one row of a list: its code cell first, and then its descriptions and notes."""

import re
from collections.abc import Sequence, Set
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from configurator.caching import cached_attribute
from configurator.checking.checker import LONGEST_CODE, identify
from configurator.checking.finder import Found, find_units
from configurator.checking.other_makers import other_maker_in
from configurator.checking.prose import has_digit, words_of
from configurator.checking.readings import reader_for
from configurator.checking.verdict import OtherReading, Verdict
from configurator.lines.configuration import Configuration
from configurator.lines.registry import registry
from configurator.lines.rules import SEVERITY_RANK
from configurator.lists.answers import Part
from configurator.lists.dates import verdict_on_date
from configurator.nomenclature.text import normalise
from configurator.results import Finding, attributes_of
from configurator.spreadsheets.table import LONGEST_CELL

CellContent = Literal["code", "prose with a code"]

# A cell without any of these is a single word, so it cannot be a description.
_WORD_SEPARATOR = re.compile(r"[ ,;:(/]")
# Makers' bearing numbers are shorter, so this is the user's own stock number.
_STOCK_NUMBER = re.compile(r"\d{6,}")
_NO_CODE = "The text holds no code of these product lines."
_MOST_CODES_NAMED = 5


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

    `mentions` are codes that the text only refers to, as in "replaces ZA2207".
    """

    verdict: Verdict
    unit: Configuration | None = None
    mentions: tuple[Found, ...] = ()

    @property
    def part(self) -> Part | None:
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
        verdict, unit = identify(text, self._line, beside=self._maker.lines)
        checked = RowVerdict(verdict, unit) if self._is_one_code(verdict) else self._search(verdict)
        if self._maker.other and checked.verdict.status != "unknown":
            return _of_other_maker(checked.verdict, self._maker.other)
        return checked

    def _is_one_code(self, verdict: Verdict) -> bool:
        """Whether the whole cell is a code, with no prose taken for a part of it."""
        if verdict.status == "unknown":
            return False
        # A tail is the unexplained end of a code, so it can swallow the words that follow one.
        has_tail = bool(verdict.fields) and verdict.fields[-1].name == "tail"
        return not (has_tail and _WORD_SEPARATOR.search(self.text.strip()))

    def _search(self, whole: Verdict) -> RowVerdict:
        """Look for codes inside the text. `whole` is the verdict on all of it as one code."""
        text = self.text
        if date_verdict := verdict_on_date(text, self._line, self._maker.lines):
            return RowVerdict(date_verdict)
        found_units = find_units(text, self._line, self._maker.lines)
        own = [(found, unit) for found, unit in found_units if not found.aside]
        if not own:
            mentions = tuple(found for found, _ in found_units)
            if whole.status != "unknown" or len(text) > LONGEST_CODE:
                whole = _unknown(text, Finding("code.unknown", "error", _NO_CODE)).verdict
            return RowVerdict(whole, mentions=mentions)
        found, unit = max(own, key=lambda each: SEVERITY_RANK[each[0].status])
        checked = RowVerdict(replace(Verdict(**attributes_of(found, Verdict)), input=text), unit)
        notes = [Finding("file.from-text", "note", f"The code is read from {found.input!r}.")]
        codes = list(dict.fromkeys(each.code or each.input for each, _ in own))
        if len(codes) > 1:
            named = ", ".join(codes[:_MOST_CODES_NAMED])
            message = (
                f"The cell holds {len(codes)} codes ({named}). The verdict "
                "is the gravest of theirs; give each a row of its own."
            )
            notes.append(Finding("file.several-codes", "warning", message))
        return checked.with_findings(*notes)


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
        if not is_other_part:
            return cell.checked
        mentioned.append(cell.checked.verdict)
    return _with_mentions(checked, mentioned)


def _with_mentions(checked: RowVerdict, mentioned: Sequence[Verdict]) -> RowVerdict:
    """Warn of the codes that an unknown row mentions, and suggest those that are valid."""
    codes = list(dict.fromkeys(each.code for each in mentioned if each.code))[:_MOST_CODES_NAMED]
    if not codes:
        return checked
    message = f"The row mentions {', '.join(codes)}, but not as its own part."
    valid = [each.code for each in mentioned if each.code in codes and each.status == "valid"]
    suggestions = tuple(dict.fromkeys([*checked.verdict.suggestions, *filter(None, valid)]))
    verdict = replace(checked.verdict, suggestions=suggestions)
    return RowVerdict(verdict).with_findings(Finding("file.mention", "warning", message))


def content_of(text: str, line: str | None, maker: Maker) -> CellContent | None:
    """Whether a cell is a code, holds one, or neither. Other makers' codes that we read count."""
    if not has_digit(text):
        return None
    # A bare number could be a quantity, unless the line or the maker is known.
    if text.strip().isdecimal() and not maker.lines and not line:
        return None
    verdict = Cell(text, line, maker).checked.verdict
    rules = {finding.rule for finding in verdict.findings}
    if verdict.status == "unknown":
        return "code" if "code.other-maker" in rules else None
    return "prose with a code" if "file.from-text" in rules else "code"
