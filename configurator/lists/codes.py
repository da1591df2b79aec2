"""A list of codes: each row's verdict, and the answer that is made of it."""

from collections.abc import Callable, Sequence
from functools import partial
from operator import itemgetter

from configurator.caching import Memo
from configurator.checking.prose import has_digit, may_hold_code
from configurator.checking.readings import reader_for
from configurator.checking.statements import disagreements, may_state
from configurator.datasheet.description import describe
from configurator.errors import InputError, quoted
from configurator.lines.registry import registry
from configurator.lists.cells import Cell, Judged, Maker, judge_row, maker_named
from configurator.lists.columns import Columns, SeveralColumnsError, columns_of
from configurator.lists.frame import Frame, frame_of
from configurator.lists.headings import folded, role_of
from configurator.lists.listing import Answer, Listing, asks_nothing, needs_a_look, reasons
from configurator.results import Finding
from configurator.spreadsheets.opening import Sheet
from configurator.spreadsheets.table import LONGEST_CELL, Row, Table, is_filled

CHECK_HEADINGS = ("status", "canonical code", "description", "reason", "suggestion")


def check_answer(judged: Judged) -> Answer:
    verdict, unit = judged.verdict, judged.unit
    status = verdict.status
    added = (
        status,
        verdict.code or "",
        describe(unit) if unit is not None and status != "invalid" else "",
        reasons(verdict.findings),
        ", ".join(verdict.suggestions),
    )
    warned = needs_a_look(verdict.findings)
    return Answer(verdict, status, status == "valid", added, verdict.input, judged.part, warned)


def list_of_codes(
    sheets: Sequence[Sheet],
    column: str | None,
    line: str | None,
    headings: Sequence[str],
    answer_of: Callable[[Judged], Answer],
) -> Listing:
    """The first sheet that has codes, with `answer_of` applied to its rows' verdicts."""
    table, frame, columns = _first_with_codes(sheets, column, line)
    findings = table.findings
    if others := [quoted(each.name) for each in sheets if each.name != table.sheet]:
        message = (
            f"Only the sheet {quoted(table.sheet)} is read. "
            f"--sheet names another: {', '.join(others[:20])}."
        )
        findings += (Finding("file.other-sheets", "warning", message),)
    rows = _Rows(frame, columns, line, answer_of)
    return Listing(table, frame, headings, rows.answer, findings, frame.name_of(columns.code))


def _first_with_codes(
    sheets: Sequence[Sheet], column: str | None, line: str | None
) -> tuple[Table, Frame, Columns]:
    without_codes, refusals = [], []
    for sheet in sheets:
        table = sheet.read()
        if not any(map(is_filled, table.rows())):
            continue
        frame = frame_of(table, role_of, column)
        try:
            columns = columns_of(table, frame, column, line)
        except InputError as error:
            place = f"sheet {quoted(sheet.name)}: " if len(sheets) > 1 else ""
            refusals.append(InputError(f"{place}{error}", error.field))
            if isinstance(error, SeveralColumnsError):
                raise refusals[-1] from None
            continue
        if columns.has_codes:
            return table, frame, columns
        without_codes.append((table, frame, columns))
    if without_codes:
        return max(without_codes, key=lambda each: each[0].height)
    raise refusals[0] if refusals else InputError("it is empty.", "file")


class _Rows:
    """Lists repeat themselves, so each distinct set of cells is judged once."""

    def __init__(
        self,
        frame: Frame,
        columns: Columns,
        line: str | None,
        answer_of: Callable[[Judged], Answer],
    ) -> None:
        self._columns, self._line, self._answer_of = columns, line, answer_of
        self._width = frame.width
        maker = columns.code if columns.maker is None else columns.maker
        self._key_of = itemgetter(columns.code, maker)
        self._others = [*columns.prose, *([] if columns.bore is None else [columns.bore])]
        self._bore_unit = ""
        if columns.bore is not None:
            self._bore_unit = "mm" if "mm" in folded(frame.headings[columns.bore]) else "bore"
        self._alone = Memo(self._judge_alone)
        self._with_others = Memo(self._judge_with_others)
        self._cells: Memo[tuple[str, Maker], Cell] = Memo(lambda key: Cell(key[0], line, key[1]))
        self._may_hold_code = Memo(partial(may_hold_code, reader=reader_for(registry())))
        self._makers = Memo(self._maker)

    def answer(self, cells: Row) -> Answer | None:
        if len(cells) < self._width:
            if len(cells) == 1 and self._columns.code:  # a code alone on its line, or a remark
                judged, answer = self._alone[cells[0], ""]
                return None if judged.verdict.status == "unknown" else answer
            cells = cells + [""] * (self._width - len(cells))
        key = self._key_of(cells)
        judged, answer = self._alone[key]
        if self._others:
            others = [cells[column] for column in self._others]
            said = " ".join(others)
            tells: object
            if judged.unit is not None:
                tells = may_state(said) or (self._bore_unit and others[-1])
            elif answer is None:
                tells = said.strip()
            else:
                tells = has_digit(said) and self._may_hold_code[said]
            if tells:
                return self._with_others[*key, *others]
        return answer

    def _maker(self, cell: str) -> Maker:
        maker = Maker() if self._columns.maker is None else maker_named(cell)
        # A supplier sells other makers' parts too.
        return Maker(maker.lines) if self._columns.maker_is_supplier else maker

    def _cell(self, text: str, maker: str) -> Cell:
        return self._cells[str(text), self._makers[maker]]

    def _judge_alone(self, key: tuple[str, str]) -> tuple[Judged, Answer | None]:
        judged = judge_row(self._cell(*key), (), self._columns.code_is_prose)
        if not key[0].strip() or asks_nothing(key[0]):
            return judged._replace(unit=None), None
        return judged, self._answer_of(judged)

    def _judge_with_others(self, key: tuple[str, ...]) -> Answer | None:
        code, maker, *others = key
        bore = others.pop().strip() if self._bore_unit else ""
        prose = [text for text in others if text.strip() and not asks_nothing(text)]
        alone, answer = self._alone[code, maker]
        if answer is None and (code.strip() or not prose):
            return None
        judged = alone
        if alone.verdict.status == "unknown":
            cells = [self._cell(text, maker) for text in prose]
            judged = judge_row(self._cell(code, maker), cells, self._columns.code_is_prose)
        if judged.unit is not None:
            described = [text[:LONGEST_CELL] for text in prose if text != judged.verdict.input]
            bare = bore[-1:].isdigit()
            texts = [*described, f"{bore} {self._bore_unit}" if bare else bore]
            found = {f.rule: f for text in texts for f in disagreements(text, judged.unit)}
            known = {finding.rule for finding in judged.verdict.findings}
            if new := [finding for rule, finding in found.items() if rule not in known]:
                judged = judged.noting(*new)
        return answer if answer and judged == alone else self._answer_of(judged)
