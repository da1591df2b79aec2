"""Give each row of a list its verdict and its answer."""

from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import Generic, NamedTuple

from configurator.caching import Memo
from configurator.lines.registry import registry
from configurator.lists.answers import Answer, Result, is_filler
from configurator.lists.reading.claims import (
    NOT_A_CODE,
    RowEvidence,
    check_row,
    maker_in_description,
)
from configurator.lists.reading.columns import Columns
from configurator.lists.reading.headings import is_total
from configurator.lists.reading.row_verdict import (
    Cell,
    RowVerdict,
    cell_test,
    is_spelt_as_code,
    unknown_because,
)
from configurator.matching.makers import Maker, maker_named
from configurator.matching.subjects import may_name_bearing, may_name_unit, opens_with_other_part
from configurator.results import Finding
from configurator.spreadsheets.cell_faults import cell_fault
from configurator.spreadsheets.table import LONGEST_CELL, Row


class _ForMaker(NamedTuple):
    """What a maker's cell means for the other cells of its row."""

    maker: Maker
    # Whether the cell is no spreadsheet's error.
    is_sound: bool
    may_hold_code: Callable[[str], bool]
    # Beside the name of another part, another maker's code counts only with that maker's name.
    may_hold_ours: Callable[[str], bool]


class RowChecker(Generic[Result]):
    """Answer the rows of one list.

    An order repeats its rows, so the answers are cached. In a storeroom's list every row differs,
    but most are dismissed by one quick test.
    """

    def __init__(
        self,
        columns: Columns,
        width: int,
        line: str | None,
        answer_verdict: Callable[[RowVerdict], Answer[Result]],
    ) -> None:
        self._columns, self._width, self._line = columns, width, line
        self._answer_verdict = answer_verdict
        self._texts = (columns.code, *columns.further_codes, *columns.prose)
        optional = (columns.maker, columns.bore)
        self._read = tuple(dict.fromkeys([*self._texts, *(n for n in optional if n is not None)]))
        self._read_cells = _getter_of(self._read)
        self._maker_place = None if columns.maker is None else self._read.index(columns.maker)
        self._is_mixed = columns.setting == "mixed list" and bool(columns.names)
        self._names_in = _getter_of([self._texts.index(column) for column in columns.names])
        self._count_of_numbers = 0 if columns.code_is_prose else 1 + len(columns.further_codes)
        self._answers = Memo(self._answer_read_cells)
        self._answers_by_cell: Memo[Cell, Answer[Result]] = Memo(
            lambda cell: answer_verdict(cell.checked)
        )
        self._cells: Memo[tuple[str, Maker, bool], Cell] = Memo(
            # `str` turns a workbook's `TypedCell` into plain text, as results must hold.
            lambda key: Cell(str(key[0]), line, *key[1:])
        )
        self._makers = Memo(self._read_maker)
        self._by_maker = Memo(self._for_maker)

    def answer(self, cells: Row) -> Answer[Result] | None:
        if len(cells) < self._width:
            if len(cells) == 1 and self._columns.code != 0:
                # A line of one cell is either a code by itself or a remark.
                cell = self._cells[cells[0], Maker(), self._columns.is_vouched]
                is_code = cell.candidate is not None and not is_filler(cell.text)
                return self._answers_by_cell[cell] if is_code else None
            cells = cells + [""] * (self._width - len(cells))
        # A total may stand in the code column, with its label in another.
        if cells[self._columns.code].isdecimal() and is_total(next(filter(None, cells))):
            return None
        return self._answers[self._read_cells(cells)]

    def code_in(self, column: int, cells: Row) -> RowVerdict | None:
        """The verdict on a cell of a column that is not checked, if it holds a code to warn of."""
        maker = self._columns.maker
        name = cells[maker] if maker is not None and maker < len(cells) else ""
        is_doubtful = self._is_mixed and column not in self._columns.equals
        beside = self._by_maker[name]
        if not (beside.may_hold_ours if is_doubtful else beside.may_hold_code)(cells[column]):
            return None
        if is_doubtful and not is_spelt_as_code(cells[column]):
            # Many of a storeroom's own numbers read as faulty codes.
            return None
        cell = self._cells[cells[column], self._makers[name], False]
        if column not in self._columns.equals and not self._is_clearly_ours(cell):
            return None
        if cell.reading is None or not self._evidence(dict(enumerate(cells))).supports(cell):
            return None
        reference = next(iter(cell.reading.references), None)
        return RowVerdict(cell.reading.verdict, cell.reading.unit, reference=reference)

    def _is_clearly_ours(self, cell: Cell) -> bool:
        if cell.reading is None or cell.candidate is None or cell.reading.references:
            return False
        return cell.candidate.quality == "valid" or (
            cell.candidate.is_distinctive and not self._is_mixed
        )

    def _for_maker(self, cell: str) -> _ForMaker:
        maker, line = self._makers[cell], self._line
        tests = cell_test(line, maker), cell_test(line, maker, only_ours=True)
        return _ForMaker(maker, not cell_fault(cell), *tests)

    def _read_maker(self, cell: str) -> Maker:
        if cell_fault(cell):
            return Maker()
        maker = maker_named(str(cell), registry())
        # A supplier sells many makers' parts, so another maker's name there proves nothing.
        return Maker() if maker.is_other and self._columns.maker_is_supplier else maker

    def _answer_read_cells(self, texts: tuple[str, ...]) -> Answer[Result] | None:
        """`texts` are the cells of the columns that are read."""
        columns, code = self._columns, texts[0]
        maker = "" if self._maker_place is None else texts[self._maker_place]
        if self._is_mixed and self._is_plainly_other(texts, maker):
            return self._answer_without_code(code)
        other_texts = texts[1 : len(self._texts)]
        if _is_no_part(code):
            return self._answer_without_code(code)
        if not code.strip() and not _usable(other_texts):
            return self._answer_without_text(other_texts)
        evidence = self._evidence(dict(zip(self._read, texts, strict=True)))
        beside = evidence.maker, evidence.may_have_weak_code
        code_cell = self._cells[self._with_further_codes(texts, beside), *beside]
        others = [self._cells[text, *beside] for text in _usable(other_texts)]
        checked = check_row(code_cell, others, evidence, code_is_prose=columns.code_is_prose)
        if fault := cell_fault(maker):
            message = f"The row's maker is not known, because its cell {fault}"
            checked = checked.with_findings(Finding("file.cell-error", "warning", message))
        # Rows that differ only in their descriptions share the answer of their code cell.
        if checked.group == "ours" and checked is code_cell.checked:
            return self._answers_by_cell[code_cell]
        return self._answer_verdict(checked)

    def _with_further_codes(self, texts: Sequence[str], beside: tuple[Maker, bool]) -> str:
        """The code cell's text, and the rest of its sentence if that has other codes.

        A comma in an e-mail makes a new cell, and the codes after it must not be lost.
        """
        if not self._columns.unheaded_prose:
            return texts[0]
        places = [0, *map(self._texts.index, self._columns.unheaded_prose)]
        cells = [self._cells[texts[place], *beside] for place in places]
        coded = {cell.checked.part or cell.text: cell.text for cell in cells if cell.candidate}
        return ", ".join(coded.values()) if len(coded) > 1 else texts[0]

    def _answer_without_text(self, texts: Sequence[str]) -> Answer[Result] | None:
        for text in texts:
            if fault := cell_fault(text):
                return self._answer_verdict(_faulty_row(text, f"The row's description {fault}"))
        return None

    def _answer_without_code(self, code: str) -> Answer[Result] | None:
        """The answer to a row in which no cell has a code, or whose code cell is no part at all."""
        if not _is_no_part(code):
            return self._answer_verdict(unknown_because(str(code), NOT_A_CODE))
        fault = cell_fault(code)
        return self._answer_verdict(_faulty_row(code, f"The code cell {fault}")) if fault else None

    def _is_plainly_other(self, texts: Sequence[str], maker_name: str) -> bool:
        """The shortcut for most rows of a mixed list. It gives what `check_row` would give."""
        maker, is_sound, may_hold_code, may_hold_ours = self._by_maker[maker_name]
        names = self._names_in(texts)
        is_other_part = len(names) == 1 and opens_with_other_part(names[0])
        if is_other_part:
            may_hold_code = may_hold_ours
        else:
            may_matter = may_name_unit if maker.is_other else may_name_bearing
            if maker.standing == "ours" or any(map(may_matter, names)) or not _usable(names):
                return False
        for place, text in enumerate(texts[: len(self._texts)]):
            if len(text) > LONGEST_CELL:
                return False
            if text and may_hold_code(text):
                is_number = place < self._count_of_numbers and is_other_part
                if not is_number or maker.standing in ("ours", "rival") or is_spelt_as_code(text):
                    return False
        return is_sound

    def _evidence(self, cells: dict[int, str]) -> RowEvidence:
        columns = self._columns
        statements = _usable([cells.get(column, "") for column in columns.prose])
        if columns.bore is not None:
            for bore in _usable([cells.get(columns.bore, "").strip()]):
                statements.append(f"{bore} {columns.bore_word}" if bore[-1].isdigit() else bore)
        names = _usable([cells.get(column, "") for column in columns.names])
        maker = self._makers["" if columns.maker is None else cells.get(columns.maker, "")]
        if maker.standing == "unnamed" and names and not columns.code_is_prose:
            maker = maker_in_description(names[0])
        elif maker.standing == "unnamed" and names and self._is_mixed:
            # The finder weighs another maker's name itself. Among other goods, ours is needed here.
            named = maker_in_description(names[0])
            maker = named if named.standing == "ours" else maker
        return RowEvidence(
            setting=columns.setting,
            maker=maker,
            names=[text[:LONGEST_CELL] for text in names],
            statements=[text[:LONGEST_CELL] for text in statements],
            is_vouched=columns.is_vouched,
        )


def _getter_of(columns: Sequence[int]) -> Callable[[Sequence[str]], tuple[str, ...]]:
    """`itemgetter` is the quickest way to pick cells, but it gives no tuple for one column."""
    if len(columns) == 1:
        return lambda cells: (cells[columns[0]],)
    return itemgetter(*columns) if columns else lambda _: ()


def _is_no_part(code: str) -> bool:
    """Whether a code cell is a comment, a total or a spreadsheet's error."""
    # Of these, only a total can begin with a letter or a digit.
    if code[:1].isalnum():
        return is_total(code)
    return bool(code.strip()) and (is_filler(code) or bool(cell_fault(code)))


def _usable(texts: Sequence[str]) -> list[str]:
    return [text for text in texts if text.strip() and not is_filler(text) and not cell_fault(text)]


def _faulty_row(cell: str, message: str) -> RowVerdict:
    return unknown_because(str(cell), Finding("file.cell-error", "error", message))
