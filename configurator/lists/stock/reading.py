"""Go through a storeroom list, and keep the rows that hold mounted units or need a look."""

import re
from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from functools import cache

from configurator.lines.registry import registry
from configurator.lists.answers import Answer, needs_a_look
from configurator.lists.codes import open_codes
from configurator.lists.listing import Listing
from configurator.lists.reading.columns import Columns
from configurator.lists.reading.headings import normalise_heading
from configurator.lists.reading.row_verdict import RowVerdict
from configurator.lists.stock.faults import RowFault, faults_of
from configurator.lists.stock.figures import Content, FigureReader
from configurator.lists.stock.results import StockRow
from configurator.matching.described import NamedMaterial, resists_corrosion
from configurator.matching.makers import maker_named, other_maker_in
from configurator.matching.references import ReferenceReading, as_usually_written, maker_field_of
from configurator.matching.vocabulary import entries_of, vocabulary_file
from configurator.matching.words import has_digit
from configurator.nomenclature.text import normalise, squeeze
from configurator.spreadsheets.cell_faults import cell_fault
from configurator.spreadsheets.reading.opening import File
from configurator.spreadsheets.table import LONGEST_CELL, Row, cell_at

_LONGEST_CELL_SHOWN = 200
# A shorter number, such as a size, says too little to show that two rows hold one part.
_PART_NUMBER = re.compile(r"(?=.*[1-9])(?!(.)\1*$).{4,40}")
_CLAUSE_END = re.compile(r"[,;:.()*!/]|\s[-–]|[-–]\s")


@dataclass(frozen=True, slots=True)
class ReadRow:
    """`shown` has the row's stock number, location, quantity and cost."""

    shown: StockRow
    checked: RowVerdict
    faults: tuple[RowFault, ...]
    # The column that gave the code, unless that cell is merged into a row above.
    code_column: int | None
    # Whether its code is one that many makers use, and the row names none.
    lacks_maker: bool
    # The cell in the column of part numbers, if it can be one.
    part_number: str
    # The cells that say what the part is.
    names: tuple[str, ...]

    @property
    def is_unidentified(self) -> bool:
        return not self.is_unit and self.checked.description is not None

    @property
    def number_key(self) -> str:
        return squeeze(normalise(self.part_number))

    @property
    def marks(self) -> tuple[object, ...]:
        """The maker, the bore and the material. Each is None if the row does not say it."""
        unit, said = self.checked.unit or self.checked.other_unit, self.checked.description
        maker = maker_named(self.shown.maker, registry())
        name = maker.lines or (maker.name.casefold() if maker.is_other else None)
        return name, unit["shaft"] if unit else said and said.bore, self.checked.material

    @property
    def is_unit(self) -> bool:
        return _is_unit(self.checked)

    @property
    def can_be_grouped(self) -> bool:
        """Whether it is clear which part the row holds."""
        return self.is_unit and not any(each.hides_the_part for each in self.faults)

    @property
    def item(self) -> str | int:
        """What the rows of one stock item share. A column headed `Type` has no stock numbers."""
        number = self.shown.stock_number
        return number if has_digit(number) else self.shown.row


def open_for_review(
    file: File, column: str | None, sheet: str | None, line: str | None, encoding: str | None
) -> AbstractContextManager[Listing[RowVerdict]]:
    """Open a list for a caller that shows progress or limits its length."""
    return open_codes(file, column, sheet, line, encoding, (), _keep_verdict)


def _keep_verdict(checked: RowVerdict) -> Answer[RowVerdict]:
    """A row's answer is its verdict with its unit. The review does its own wording."""
    verdict = checked.verdict
    return Answer(
        result=checked,
        status=verdict.status,
        good=verdict.status == "valid",
        warned=checked.may_be_ours,
        input=verdict.input,
        reason="",
        added_cells=(),
        part=checked.part,
        group=checked.group,
        is_described=verdict.described is not None,
    )


def read_rows(listing: Listing[RowVerdict], stock_columns: Mapping[Content, int]) -> list[ReadRow]:
    rows = list(_each_row(listing, stock_columns))
    # Columns of Min and Max that nobody fills in say nothing of any item.
    has_levels = any(each.shown.minimum or each.shown.maximum for each in rows)
    return list(map(_with_activity, rows)) if has_levels else rows


def _with_activity(row: ReadRow) -> ReadRow:
    shown = row.shown
    has_unread_level = any({"min", "max"} & set(each.finding.fields) for each in row.faults)
    if shown.activity == "retired" or shown.minimum or shown.maximum or has_unread_level:
        return row
    return replace(row, shown=replace(shown, activity="dormant"))


def _each_row(
    listing: Listing[RowVerdict], stock_columns: Mapping[Content, int]
) -> Iterator[ReadRow]:
    table, columns = listing.table, listing.columns
    assert columns is not None  # Only a list of requirements has none.
    figure_reader = FigureReader(table, listing.header, stock_columns)
    with_codes = (columns.code, *columns.further_codes, *columns.prose)
    continued = {
        (row + 1, cells.left)
        for cells in table.merged
        if cells.left in with_codes
        for row in range(cells.top + 1, min(cells.bottom + 1, table.height))
    }
    for number, cells, answer, _ in listing.entries():
        if answer is None or not _is_of_interest(answer.result):
            continue
        checked, verdict = answer.result, answer.result.verdict
        reference, code, lacks_maker = checked.reference, verdict.code, False
        if reference:
            code, lacks_maker = _code_with_maker(reference, cells, columns)
        figures = figure_reader.read(number, cells, code)
        names = tuple(cell_at(cells, column)[:LONGEST_CELL] for column in columns.names)
        faults: list[RowFault] = []
        if _is_unit(checked) or _is_unclear(checked):
            faults += faults_of(checked, _statements(cells, columns), names)
        if _is_unit(checked) or checked.description:
            faults += [RowFault("figure", each) for each in figures.findings]
        shown = StockRow(
            row=number,
            stock_number=_brief(cell_at(cells, columns.stock_number)),
            input=verdict.input[:_LONGEST_CELL_SHOWN],
            description=_brief(cell_at(cells, columns.description)),
            maker=_brief(cell_at(cells, columns.maker)),
            location=_brief(cell_at(cells, stock_columns.get("location"))),
            status=verdict.status,
            line=reference.line if reference else verdict.line,
            code=code,
            is_other_maker=reference is not None,
            quantity=figures.quantity,
            unit_cost=figures.unit_cost,
            value=figures.value,
            currency=figures.currency,
            minimum=figures.minimum,
            maximum=figures.maximum,
            activity="retired" if any(map(_marks_as_retired, cells)) else "live",
            material=_added_material(checked),
        )
        source = next((each for each in with_codes if cell_at(cells, each) == verdict.input), None)
        code_column = None if (number, source) in continued else source
        own_number = "" if columns.code_is_prose else _brief(cell_at(cells, columns.code))
        part_number = own_number if _PART_NUMBER.fullmatch(own_number) else ""
        yield ReadRow(shown, checked, tuple(faults), code_column, lacks_maker, part_number, names)


def _added_material(checked: RowVerdict) -> NamedMaterial | None:
    """A material that resists corrosion, which only the row's words give to its unit."""
    unit = checked.unit or checked.other_unit
    is_in_code = unit is not None and unit["corrosion_resistant"] == "yes"
    return checked.material if resists_corrosion(checked.material) and not is_in_code else None


def _marks_as_retired(cell: str) -> bool:
    """Whether a cell has a mark such as DNU.

    >>> [_marks_as_retired(cell) for cell in ("BRG (DO NOT USE)", "Do not use on the kiln")]
    [True, False]
    """
    clauses = [normalise_heading(each) for each in _CLAUSE_END.split(cell[:1000])]
    return bool(_retired_mark().search(",".join(filter(None, clauses))))


@cache
def _retired_mark() -> re.Pattern[str]:
    anywhere, at_start, alone = (
        "|".join(map(normalise_heading, entries_of(vocabulary_file("stock")[f"retired_{place}"])))
        for place in ("anywhere", "at_start", "alone")
    )
    as_clause = rf"(?:^|,)(?:{at_start}|{alone})(?:,|$)"
    return re.compile(rf"\b(?:{anywhere})\b|^(?:{at_start})\b|{as_clause}")


def _is_unit(checked: RowVerdict) -> bool:
    return checked.verdict.status != "unknown" or checked.reference is not None


def _is_of_interest(checked: RowVerdict) -> bool:
    return _is_unit(checked) or checked.description is not None or _is_unclear(checked)


def _is_unclear(checked: RowVerdict) -> bool:
    if checked.may_be_ours:
        return True
    # A warning on another kind of part is only about a code that it mentions.
    return needs_a_look(each for each in checked.verdict.findings if each.severity == "error")


def _statements(cells: Row, columns: Columns) -> list[str]:
    """The texts that may state the unit's bore, its bolts or its expansion type."""
    texts = [cell_at(cells, column)[:LONGEST_CELL] for column in columns.prose]
    bore = cell_at(cells, columns.bore).strip()[:LONGEST_CELL]
    return [*texts, f"{bore} {columns.bore_word}" if bore[-1:].isdigit() else bore]


def _code_with_maker(reference: ReferenceReading, cells: Row, columns: Columns) -> tuple[str, bool]:
    """The code with its maker's name, and whether that name is missing.

    A code that many makers use is another part with each of them, even with one whose figures
    are not at hand.
    """
    reference, field = as_usually_written(reference), maker_field_of(reference.unit)
    if field is None or reference.unit.fields[field]:
        return reference.branded_code, False
    maker_cell = "" if columns.maker_is_supplier else cell_at(cells, columns.maker)
    texts = [cell_at(cells, column)[:LONGEST_CELL] for column in (columns.code, *columns.names)]
    name = next(filter(None, (other_maker_in(normalise(text)) for text in texts)), "")
    if not name and not cell_fault(maker_cell):
        name = maker_named(maker_cell, registry()).name
    return f"{name} {reference.code}".strip(), not name


def _brief(cell: str) -> str:
    """A cell on one line, or nothing if it holds a spreadsheet's error."""
    return "" if cell_fault(cell) else " ".join(cell[:_LONGEST_CELL_SHOWN].split())
