"""The verdict on one row of a list, from its cells."""

import re
from collections.abc import Sequence, Set
from dataclasses import replace
from typing import NamedTuple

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
from configurator.lists.dates import codes_behind_date
from configurator.nomenclature.text import normalise
from configurator.results import Finding, attributes_of
from configurator.spreadsheets.table import LONGEST_CELL

# A cell with none of these is one word, and so no description.
_PROSE = re.compile(r"[ ,;:(/]")
# Longer than makers' bearing numbers, so the user's own.
_STOCK_NUMBER = re.compile(r"\d{6,}")
_NO_CODE = "The text holds no code of these product lines."


class Maker(NamedTuple):
    """Whose a row's part is: the lines of one of our brands, or another maker's name."""

    lines: Set[str] = frozenset()
    other: str | None = None


class Judged(NamedTuple):
    verdict: Verdict
    unit: Configuration | None = None
    mentions: tuple[Found, ...] = ()

    @property
    def part(self) -> tuple[str, str] | None:
        """What all the spellings of one part share."""
        line, code = self.verdict.line, self.verdict.code
        return (line, code) if line and code else None

    def noting(self, *findings: Finding) -> "Judged":
        verdict = replace(self.verdict, findings=(*self.verdict.findings, *findings))
        return self._replace(verdict=verdict)


def maker_named(cell: str) -> Maker:
    typed, lines = normalise(cell[:LONGEST_CODE]), registry()
    named = reader_for(lines).take_brand(typed)[1]
    line_id = typed.lower().replace(" ", "-")
    if line_id in lines.lines:
        return Maker(frozenset([line_id]))
    return Maker(frozenset(named), None if named else other_maker_in(typed))


class Cell:
    """A cell that is a code, or a description that may hold one."""

    def __init__(self, text: str, line: str | None, maker: Maker) -> None:
        self.text, self._line, self._maker = text, line, maker

    @cached_attribute
    def names_a_part(self) -> bool:
        """Whether it says what the part is, so that no other cell may speak for it."""
        if _STOCK_NUMBER.fullmatch(self.text.strip()):
            return False
        words = words_of(self.text[:LONGEST_CODE], reader_for(registry()))
        return any(word.other_maker or word.is_code_like for word in words)

    @cached_attribute
    def names_other_maker(self) -> bool:
        return bool(other_maker_in(normalise(self.text[:LONGEST_CELL])))

    @cached_attribute
    def judged(self) -> Judged:
        text = self.text
        if len(text) > LONGEST_CELL:
            message = f"The cell has {len(text):,} characters; at most {LONGEST_CELL:,} are read."
            return _unknown(text, Finding("file.cell-length", "error", message))
        whole = Judged(*identify(text, self._line, beside=self._maker.lines))
        if not self._stands(whole.verdict):
            whole = self._searched(whole.verdict)
        if self._maker.other and whole.verdict.status != "unknown":
            return _theirs(whole.verdict, self._maker.other)
        return whole

    def _stands(self, verdict: Verdict) -> bool:
        """Whether the whole cell is a code, with no prose taken for a part of it."""
        if verdict.status == "unknown":
            return False
        tail = verdict.fields and verdict.fields[-1].name == "tail"
        return not (tail and _PROSE.search(self.text.strip()))

    def _searched(self, whole: Verdict) -> Judged:
        text = self.text
        if dated := codes_behind_date(text, self._line, self._maker.lines):
            return Judged(dated)
        every = find_units(text, self._line, self._maker.lines)
        own = [(found, unit) for found, unit in every if not found.aside]
        if not own:
            mentions = tuple(found for found, _ in every)
            if whole.status != "unknown" or len(text) > LONGEST_CODE:
                whole = _unknown(text, Finding("code.unknown", "error", _NO_CODE)).verdict
            return Judged(whole, None, mentions)
        found, unit = max(own, key=lambda each: SEVERITY_RANK[each[0].status])
        judged = Judged(replace(Verdict(**attributes_of(found, Verdict)), input=text), unit)
        notes = [Finding("file.from-text", "note", f"The code is read from {found.input!r}.")]
        if len(codes := dict.fromkeys(each.code or each.input for each, _ in own)) > 1:
            message = (
                f"The cell holds {len(codes)} codes ({', '.join(list(codes)[:5])}). The verdict "
                "is the gravest of theirs; give each a row of its own."
            )
            notes.append(Finding("file.several-codes", "warning", message))
        return judged.noting(*notes)


def _unknown(text: str, finding: Finding) -> Judged:
    return Judged(Verdict(text, "unknown", findings=(finding,)))


def _theirs(verdict: Verdict, maker: str) -> Judged:
    message = f"The row's maker is {maker}, whose codes are not checked."
    others: tuple[OtherReading, ...] = ()
    if verdict.status == "valid" and verdict.line and verdict.code:
        others = (OtherReading(verdict.line, verdict.code),)
        name = registry().lines[verdict.line].catalog.spec.name
        message += f" If that is a slip, this is {name} {verdict.code}."
    finding = Finding("file.other-maker", "error", message)
    return Judged(Verdict(verdict.input, "unknown", findings=(finding,), other_readings=others))


def judge_row(first: Cell, others: Sequence[Cell], first_is_prose: bool) -> Judged:
    """The code cell's verdict, or that of a description or note if the code cell names no part.

    A code that stands beside another part's number is only mentioned: it may be an alternative.
    """
    judged = first.judged
    if judged.verdict.status != "unknown":
        return judged
    mentioned: list[Verdict] = list(judged.mentions)
    for cell in others:
        other = cell.judged
        mentioned += other.mentions
        if other.verdict.status == "unknown":
            continue
        if not (first.names_other_maker if first_is_prose else first.names_a_part):
            return other
        mentioned.append(other.verdict)
    codes = list(dict.fromkeys(each.code for each in mentioned if each.code))[:5]
    if not codes:
        return judged
    message = f"The row mentions {', '.join(codes)}, but not as its own part."
    valid = [each.code for each in mentioned if each.code in codes and each.status == "valid"]
    suggestions = tuple(dict.fromkeys([*judged.verdict.suggestions, *filter(None, valid)]))
    judged = Judged(replace(judged.verdict, suggestions=suggestions))
    return judged.noting(Finding("file.mention", "warning", message))


def kind_of(text: str, line: str | None, maker: Maker) -> str | None:
    """`code` for a cell that is one, `prose` for one that holds one."""
    if not has_digit(text) or (text.strip().isdecimal() and not maker.lines and not line):
        return None
    verdict = Cell(text, line, maker).judged.verdict
    rules = {finding.rule for finding in verdict.findings}
    if verdict.status == "unknown":
        return "code" if "code.other-maker" in rules else None
    return "prose" if "file.from-text" in rules else "code"
