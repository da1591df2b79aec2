"""Give each row of a list its verdict and its answer."""

from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import Generic

from configurator.caching import Memo
from configurator.lines.registry import registry
from configurator.lists.answers import Answer, Result, is_filler
from configurator.lists.claims import NOT_A_CODE, RowEvidence, check_row, maker_in_description
from configurator.lists.columns import Columns
from configurator.lists.headings import is_total
from configurator.lists.row_verdict import Cell, RowVerdict, cell_test, unknown_because
from configurator.matching.makers import Maker, maker_named
from configurator.matching.vocabulary import may_name_bearing
from configurator.results import Finding
from configurator.spreadsheets.cell_faults import cell_fault
from configurator.spreadsheets.table import LONGEST_CELL, Row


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
        self._columns, self._width = columns, width
        self._answer_verdict = answer_verdict
        self._texts = (columns.code, *columns.further_codes, *columns.prose)
        optional = (columns.maker, columns.bore)
        self._read = tuple(dict.fromkeys([*self._texts, *(n for n in optional if n is not None)]))
        self._read_cells = _getter_of(self._read)
        self._maker_place = None if columns.maker is None else self._read.index(columns.maker)
        self._name_places = [self._texts.index(column) for column in columns.names]
        self._answers = Memo(self._answer_read_cells)
        self._answers_by_cell: Memo[Cell, Answer[Result]] = Memo(
            lambda cell: answer_verdict(cell.checked)
        )
        self._cells: Memo[tuple[str, Maker, bool], Cell] = Memo(
            # `str` turns a workbook's `TypedCell` into plain text, as results must hold.
            lambda key: Cell(str(key[0]), line, *key[1:])
        )
        self._makers = Memo(self._read_maker)
        # For each maker's name, the quick test of the cells in its rows.
        self._tests: Memo[str, Callable[[str], bool]] = Memo(
            lambda name: cell_test(line, self._makers[name])
        )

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
        if not self._tests[name](cells[column]):
            return None
        cell = self._cells[cells[column], self._makers[name], False]
        if column not in self._columns.equals and not self._is_clearly_ours(cell):
            return None
        if cell.reading is None or not self._evidence(dict(enumerate(cells))).supports(cell):
            return None
        reference = next(iter(cell.reading.references), None)
        return RowVerdict(cell.reading.verdict, cell.reading.unit, reference=reference)

    def _is_clearly_ours(self, cell: Cell) -> bool:
        # Many of a storeroom's own numbers read as faulty codes, so there only a valid one counts.
        is_mixed = self._columns.setting == "mixed list"
        if is_mixed and not cell.is_spelt_as_code:
            return False
        if cell.reading is None or cell.candidate is None or cell.reading.references:
            return False
        return cell.candidate.quality == "valid" or (cell.candidate.is_distinctive and not is_mixed)

    def _read_maker(self, cell: str) -> Maker:
        if cell_fault(cell):
            return Maker()
        maker = maker_named(str(cell), registry())
        # A supplier sells many makers' parts, so another maker's name there proves nothing.
        return Maker() if maker.is_other and self._columns.maker_is_supplier else maker

    def _answer_read_cells(self, texts: tuple[str, ...]) -> Answer[Result] | None:
        """`texts` are the cells of the columns that are read."""
        columns, code, other_texts = self._columns, texts[0], texts[1 : len(self._texts)]
        maker = "" if self._maker_place is None else texts[self._maker_place]
        if code.strip() and (is_filler(code) or is_total(code)):
            return None
        if fault := cell_fault(code):
            return self._answer_verdict(_faulty_row(code, f"The code cell {fault}"))
        if not code.strip() and not _usable(other_texts):
            return self._answer_without_text(other_texts)
        code_cell = None
        if self._is_plainly_other(texts[: len(self._texts)], maker):
            checked = unknown_because(str(code), NOT_A_CODE)
        else:
            evidence = self._evidence(dict(zip(self._read, texts, strict=True)))
            beside = evidence.maker, evidence.may_have_weak_code
            code_cell = self._cells[self._with_further_codes(texts, beside), *beside]
            others = [self._cells[text, *beside] for text in _usable(other_texts)]
            checked = check_row(code_cell, others, evidence, code_is_prose=columns.code_is_prose)
        if fault := cell_fault(maker):
            message = f"The row's maker is not known, because its cell {fault}"
            checked = checked.with_findings(Finding("file.cell-error", "warning", message))
        # Rows that differ only in their descriptions share the answer of their code cell.
        if code_cell and checked.group == "ours" and checked is code_cell.checked:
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

    def _is_plainly_other(self, texts: Sequence[str], maker_name: str) -> bool:
        """The shortcut for most rows of a mixed list. It gives what `check_row` would give."""
        maker, may_hold_code = self._makers[maker_name], self._tests[maker_name]
        if self._columns.setting != "mixed list" or maker.standing == "ours":
            return False
        names = [texts[place] for place in self._name_places]
        if any(map(may_name_bearing, names)) or not (maker.is_other or _usable(names)):
            return False
        for text in filter(None, texts):
            if len(text) > LONGEST_CELL or may_hold_code(text):
                return False
        return True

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
        return RowEvidence(
            setting=columns.setting,
            maker=maker,
            names=[text[:LONGEST_CELL] for text in names],
            statements=[text[:LONGEST_CELL] for text in statements],
            is_vouched=columns.is_vouched,
        )


def _getter_of(columns: Sequence[int]) -> Callable[[Row], tuple[str, ...]]:
    """`itemgetter` is the quickest way to pick cells, but it gives no tuple for one column."""
    return itemgetter(*columns) if len(columns) > 1 else lambda cells: (cells[columns[0]],)


def _usable(texts: Sequence[str]) -> list[str]:
    return [text for text in texts if text.strip() and not is_filler(text) and not cell_fault(text)]


def _faulty_row(cell: str, message: str) -> RowVerdict:
    return unknown_because(str(cell), Finding("file.cell-error", "error", message))
