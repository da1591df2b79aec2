"""Open a list of codes, and answer its rows from their verdicts."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Generic, NamedTuple

from configurator.caching import Memo
from configurator.checking.prose import has_digit, may_hold_code
from configurator.checking.readings import reader_for
from configurator.checking.statements import disagreements, may_state
from configurator.checking.verdict import Verdict
from configurator.datasheet.description import describe
from configurator.errors import InputError, quoted
from configurator.lines.registry import registry
from configurator.lists.answers import Answer, Result, is_filler, needs_a_look, reason_text
from configurator.lists.columns import Columns, SeveralColumnsError, find_columns
from configurator.lists.header import Header, find_header
from configurator.lists.headings import is_known_heading, normalise_heading
from configurator.lists.listing import Listing
from configurator.lists.row_verdict import Cell, Maker, RowVerdict, check_row, maker_named
from configurator.results import Finding
from configurator.spreadsheets.cell_faults import cell_fault
from configurator.spreadsheets.table import LONGEST_CELL, Row, Sheet, Table, is_filled

CHECK_HEADINGS = ("status", "canonical code", "description", "reason", "suggestion")

_MOST_SHEETS_NAMED = 20


def check_answer(checked: RowVerdict) -> Answer[Verdict]:
    verdict, unit = checked.verdict, checked.unit
    description = describe(unit) if unit is not None and verdict.status != "invalid" else ""
    reason = reason_text(verdict.findings)
    return Answer(
        result=verdict,
        status=verdict.status,
        good=verdict.status == "valid",
        warned=needs_a_look(verdict.findings),
        input=verdict.input,
        reason=reason,
        added_cells=(
            verdict.status,
            verdict.code or "",
            description,
            reason,
            ", ".join(verdict.suggestions),
        ),
        suggestions=verdict.suggestions,
        part=checked.part,
    )


def list_of_codes(
    sheets: Sequence[Sheet],
    *,
    column: str | None,
    line: str | None,
    answer_headings: Sequence[str],
    answer_verdict: Callable[[RowVerdict], Answer[Result]],
) -> Listing[Result]:
    """Open the first sheet that has codes. `answer_verdict` makes each row's answer."""
    table, header, columns = _first_sheet_with_codes(sheets, column, line)
    findings = table.findings
    if others := [quoted(each.name) for each in sheets if each.name != table.sheet]:
        message = (
            f"Only the sheet {quoted(table.sheet)} is read. "
            f"--sheet names another: {', '.join(others[:_MOST_SHEETS_NAMED])}."
        )
        findings += (Finding("file.other-sheets", "warning", message),)
    return Listing(
        table=table,
        header=header,
        answer_row=_RowAnswerer(header, columns, line, answer_verdict).answer,
        answer_headings=answer_headings,
        findings=findings,
        column=header.column_name(columns.code),
    )


class _SheetLayout(NamedTuple):
    table: Table
    header: Header
    columns: Columns


def _first_sheet_with_codes(
    sheets: Sequence[Sheet], column: str | None, line: str | None
) -> _SheetLayout:
    """If no sheet has codes, the longest one with a column that could hold them is taken."""
    without_codes, errors = [], []
    for sheet in sheets:
        table = sheet.read()
        if not any(map(is_filled, table.rows())):
            continue
        header = find_header(table, is_known_heading, column)
        try:
            layout = _SheetLayout(table, header, find_columns(table, header, column, line))
        except InputError as error:
            place = f"sheet {quoted(sheet.name)}: " if len(sheets) > 1 else ""
            errors.append(InputError(f"{place}{error}", error.field))
            if isinstance(error, SeveralColumnsError):
                # This sheet does have codes, so it must not be passed over for a later one.
                raise errors[-1] from None
            continue
        if layout.columns.has_codes:
            return layout
        without_codes.append(layout)
    if without_codes:
        return max(without_codes, key=lambda layout: layout.table.height)
    if errors:
        raise errors[0]
    raise InputError("it is empty.", "file")


def _faulty_row(cell: str, message: str) -> RowVerdict:
    finding = Finding("file.cell-error", "error", message)
    return RowVerdict(Verdict(str(cell), "unknown", findings=(finding,)))


class _RowAnswerer(Generic[Result]):
    """Answer the rows of one list.

    Lists repeat their codes far more often than their descriptions. So a row is first answered
    by its code and maker alone, and its other cells are read only if they could change that
    answer. Both steps are cached.
    """

    def __init__(
        self,
        header: Header,
        columns: Columns,
        line: str | None,
        answer_verdict: Callable[[RowVerdict], Answer[Result]],
    ) -> None:
        self._columns, self._answer_verdict = columns, answer_verdict
        self._width = header.width
        # A bare number in the bore column gets this word after it, to be read as a bore.
        self._bore_word = "bore"
        if columns.bore is not None and "mm" in normalise_heading(header.headings[columns.bore]):
            self._bore_word = "mm"
        self._by_code = Memo(self._answer_by_code)
        self._by_whole_row = Memo(self._answer_by_whole_row)
        self._cells: Memo[tuple[str, Maker], Cell] = Memo(lambda key: Cell(key[0], line, key[1]))
        self._makers = Memo(self._read_maker)
        self._may_hold_code = Memo(partial(may_hold_code, reader=reader_for(registry())))

    def answer(self, cells: Row) -> Answer[Result] | None:
        columns = self._columns
        if len(cells) < self._width:
            if len(cells) == 1 and columns.code != 0:
                # A line of one cell is either a code by itself or a remark.
                checked, answer = self._by_code[cells[0], ""]
                return None if checked.verdict.status == "unknown" else answer
            cells = cells + [""] * (self._width - len(cells))
        code = cells[columns.code]
        maker = "" if columns.maker is None else cells[columns.maker]
        checked, answer = self._by_code[code, maker]
        if not columns.prose and columns.bore is None:
            return answer

        prose = [cells[column] for column in columns.prose]
        bore = "" if columns.bore is None else cells[columns.bore]
        other_text = " ".join(prose if columns.bore is None else [*prose, bore])
        if checked.unit is not None:
            # The other cells may contradict the code.
            may_change = bool(bore or may_state(other_text))
        elif answer is None:
            # The code cell is empty, so a description may be all that the row has.
            may_change = bool(other_text.strip())
        else:
            # The code cell is unknown, and another cell may hold the code.
            may_change = bool(has_digit(other_text) and self._may_hold_code[other_text])
        return self._by_whole_row[code, maker, bore, *prose] if may_change else answer

    def _read_maker(self, cell: str) -> Maker:
        if self._columns.maker is None or cell_fault(cell):
            return Maker()
        maker = maker_named(cell)
        # A supplier sells many makers' parts, so another maker's name there proves nothing.
        return Maker(maker.lines) if self._columns.maker_is_supplier else maker

    def _check(self, code: str, maker: str, prose: Sequence[str] = ()) -> RowVerdict:
        if fault := cell_fault(code):
            return _faulty_row(code, f"The code cell {fault}")
        # `str` turns a workbook's `TypedCell` into plain text, as results must hold.
        code_cell, *prose_cells = (
            self._cells[str(text), self._makers[maker]] for text in (code, *prose)
        )
        checked = check_row(code_cell, prose_cells, code_is_prose=self._columns.code_is_prose)
        if fault := cell_fault(maker):
            message = f"The row's maker is not known, because its cell {fault}"
            return checked.with_findings(Finding("file.cell-error", "warning", message))
        return checked

    def _answer_by_code(self, key: tuple[str, str]) -> tuple[RowVerdict, Answer[Result] | None]:
        code, maker = key
        checked = self._check(code, maker)
        if not code.strip() or is_filler(code):
            return replace(checked, unit=None), None
        return checked, self._answer_verdict(checked)

    def _answer_by_whole_row(self, key: tuple[str, ...]) -> Answer[Result] | None:
        code, maker, bore, *prose = key
        faulty = {text: fault for text in prose if (fault := cell_fault(text))}
        prose = [
            text for text in prose if text.strip() and not is_filler(text) and text not in faulty
        ]
        by_code, answer = self._by_code[code, maker]
        if is_filler(code) and code.strip():
            return None
        if not code.strip() and not prose:
            if not faulty:
                return None
            text, fault = next(iter(faulty.items()))
            return self._answer_verdict(_faulty_row(text, f"The row's description {fault}"))
        if cell_fault(bore):
            bore = ""
        checked = self._with_contradictions(self._check(code, maker, prose), prose, bore.strip())
        if answer is not None and checked == by_code:
            return answer
        return self._answer_verdict(checked)

    def _with_contradictions(self, checked: RowVerdict, prose: list[str], bore: str) -> RowVerdict:
        """Add a finding for each thing that the other cells say against the row's code."""
        if checked.unit is None:
            return checked
        texts = [text[:LONGEST_CELL] for text in prose if text != checked.verdict.input]
        texts.append(f"{bore} {self._bore_word}" if bore[-1:].isdigit() else bore)
        by_rule = {each.rule: each for text in texts for each in disagreements(text, checked.unit)}
        known_rules = {finding.rule for finding in checked.verdict.findings}
        new = [finding for rule, finding in by_rule.items() if rule not in known_rules]
        return checked.with_findings(*new) if new else checked
