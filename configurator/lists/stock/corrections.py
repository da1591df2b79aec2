"""Propose a new text for a code's cell, and pick out the proposals that the user accepts."""

import hashlib
import re
from collections.abc import Iterable, Iterator, Sequence

from configurator.caching import Memo
from configurator.checking.checker import verdict_of
from configurator.checking.descriptions import find
from configurator.errors import InputError, quoted
from configurator.lists.reading.header import Header
from configurator.lists.stock.reading import ReadRow
from configurator.lists.stock.results import CorrectionKind, StockCorrection
from configurator.nomenclature.text import normalise, squeeze
from configurator.spreadsheets.cell_faults import cell_fault
from configurator.spreadsheets.table import cell_at, column_letters

_REASONS: dict[CorrectionKind, str] = {
    "spelling": "This is the same part, as its maker writes the code.",
    "successor": "This is the current unit. What is on the shelf is still the obsolete one.",
    "suggestion": "This code may be meant. Read the code on the unit first.",
}
_ONE_WORD = re.compile(r"\s*[\w-]+\s*")
# This word, in place of an id, accepts every correction of its kind.
_ALL_SPELLINGS: CorrectionKind = "spelling"


def corrections_for(rows: Iterable[ReadRow], header: Header) -> Iterator[StockCorrection]:
    places = Memo(_place_of_code)
    for row in rows:
        verdict = row.checked.verdict
        if row.code_column is None or cell_fault(verdict.input):
            continue
        old, letters = verdict.input, column_letters(row.code_column)
        for code, kind in dict(_proposed_codes(row)).items():
            place = places[old, verdict.code, verdict.line]
            if place is None:
                continue
            new = old[: place.start] + code + old[place.stop :]
            if new == old or (kind == "spelling" and not _reads_the_same(new, row)):
                continue
            yield StockCorrection(
                id=f"{letters}{row.shown.row}-{_digest(old, new)}",
                kind=kind,
                row=row.shown.row,
                column=letters,
                heading=cell_at(header.headings, row.code_column).strip(),
                old=old,
                new=new,
                reason=_REASONS[kind],
            )


def _proposed_codes(row: ReadRow) -> Iterator[tuple[str, CorrectionKind]]:
    verdict = row.checked.verdict
    rules = {each.rule for each in verdict.findings}
    if rules & {"file.several-codes", "file.mention", "file.other-maker", "file.weak-reading"}:
        # What such a row suggests is not a better text for the cell.
        return
    for fault in row.faults:
        # An unconfirmed mark may be real, and a correction would erase the only record of it.
        if fault.kind != "unconfirmed":
            kind: CorrectionKind = "successor" if fault.kind == "obsolete" else "suggestion"
            yield from ((code, kind) for code in fault.suggestions)
    # Neither a description nor an article number is a misspelt code.
    is_spelling = rules.isdisjoint(["file.from-text", "code.article"])
    if verdict.status == "valid" and verdict.code and row.can_be_grouped and is_spelling:
        yield verdict.code, "spelling"


def _place_of_code(key: tuple[str, str | None, str | None]) -> slice | None:
    """Where a text has its code, so that a brand or a description beside it stays as it is."""
    text, code, line = key
    whole = slice(0, len(text))
    if code and squeeze(normalise(code)) == squeeze(normalise(text)):
        return whole
    found = [each for each in find(text, line) if code and each.code == code]
    if len(found) == 1:
        return slice(found[0].start, found[0].end)
    return whole if _ONE_WORD.fullmatch(text) else None


def _reads_the_same(new: str, row: ReadRow) -> bool:
    before = row.checked.verdict
    after = verdict_of(new, before.line)
    return (after.status, after.code) == (before.status, before.code)


def _digest(old: str, new: str) -> str:
    """With this in its id, a correction cannot be applied to a cell that has changed since."""
    return hashlib.sha256(ascii((old, new)).encode()).hexdigest()[:6]


def accepted_among(
    corrections: Sequence[StockCorrection], accept: Iterable[str]
) -> list[StockCorrection]:
    by_id = {each.id: each for each in corrections}
    by_cell: dict[tuple[int, str], StockCorrection] = {}
    for name in dict.fromkeys(accept):
        if name == _ALL_SPELLINGS:
            chosen = [each for each in corrections if each.kind == _ALL_SPELLINGS]
        elif name in by_id:
            chosen = [by_id[name]]
        else:
            message = f"accept: this list has no correction {quoted(name)}. Review it again."
            raise InputError(message, "accept")
        for each in chosen:
            first = by_cell.setdefault((each.row, each.column), each)
            if first is not each:
                message = f"accept: {first.id} and {each.id} are for the same cell. Choose one."
                raise InputError(message, "accept")
    return list(by_cell.values())
