"""Go through a storeroom list, and keep the rows that hold mounted units or need a look."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from configurator.lines.registry import registry
from configurator.lists.answers import Answer, needs_a_look
from configurator.lists.columns import Columns
from configurator.lists.listing import Listing
from configurator.lists.row_verdict import RowVerdict
from configurator.lists.stock.columns import Content
from configurator.lists.stock.figures import FigureReader, cell_at
from configurator.lists.stock.problems import Problem, problems_of
from configurator.lists.stock.results import StockRow
from configurator.matching.makers import maker_named, other_maker_in
from configurator.matching.references import ReferenceReading, as_usually_written, maker_field_of
from configurator.matching.words import has_digit
from configurator.nomenclature.text import normalise
from configurator.spreadsheets.cell_faults import cell_fault
from configurator.spreadsheets.table import LONGEST_CELL, Row

_LONGEST_CELL_SHOWN = 200


@dataclass(frozen=True, slots=True)
class ReadRow:
    shown: StockRow
    checked: RowVerdict
    problems: tuple[Problem, ...]
    # The column that gave the code, unless that cell is merged into a row above.
    code_column: int | None
    # Whether its code is one that many makers use, and the row names none.
    lacks_maker: bool

    @property
    def is_unit(self) -> bool:
        return self.checked.group != "other"

    @property
    def can_be_grouped(self) -> bool:
        """Whether it is clear which part the row holds."""
        return self.is_unit and not any(each.hides_the_part for each in self.problems)

    @property
    def item(self) -> str | int:
        """What the rows of one stock item share. A column headed `Type` has no stock numbers."""
        number = self.shown.stock_number
        return number if has_digit(number) else self.shown.row


def keep_verdict(checked: RowVerdict) -> Answer[RowVerdict]:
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
    )


def read_rows(
    listing: Listing[RowVerdict], columns: Columns, stock_columns: Mapping[Content, int]
) -> Iterator[ReadRow]:
    table = listing.table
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
        names = [cell_at(cells, column)[:LONGEST_CELL] for column in columns.names]
        problems = list(problems_of(checked, _statements(cells, columns), names))
        if checked.group != "other":
            problems += [Problem("figure", each) for each in figures.findings]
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
        )
        source = next((each for each in with_codes if cell_at(cells, each) == verdict.input), None)
        code_column = None if (number, source) in continued else source
        yield ReadRow(shown, checked, tuple(problems), code_column, lacks_maker)


def _is_of_interest(checked: RowVerdict) -> bool:
    if checked.group != "other" or checked.may_be_ours:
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
