"""Find out from a list's rows which columns hold codes, and whether it is a list of bearings."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from configurator.caching import Memo
from configurator.checking.evidence import Setting
from configurator.checking.makers import Maker, maker_named
from configurator.checking.prose import has_digit
from configurator.checking.subjects import BEARING_SUBJECTS, Subject, first_subject
from configurator.checking.whole_code import LONGEST_CODE
from configurator.lines.registry import registry
from configurator.lists.header import SAMPLE_ROWS, Header
from configurator.lists.headings import Role, code_rank, roles_of
from configurator.lists.row_evidence import RowEvidence
from configurator.lists.row_verdict import Cell, content_of, quick_test
from configurator.spreadsheets.table import Row, Table, is_filled

_ROLES_WITHOUT_CODES: tuple[Role, ...] = ("maker", "supplier", "bore", "other", "answer")
_PROSE_ROLES: tuple[Role, ...] = ("description", "notes")
# So many codes in one column are no accident.
_ENOUGH_CODES = 20
# A list is mixed if enough of its rows name other parts, and too few name bearings.
_LEAST_SHARE_OF_OTHERS = 0.05
_PLAIN_SHARE_OF_BEARINGS = 0.8
_BEARINGS_OF_ANY_KIND: tuple[Subject, ...] = (*BEARING_SUBJECTS, "shape", "other bearing")
_FEWEST_OTHER_PARTS = 3
_MOST_ROWS_SAMPLED_FROM = 50_000


class Survey:
    """What the headings and the rows show about each column.

    `candidates` are the columns that could hold codes. For each of them, `codes` counts the
    cells with a code that its row supports, and `bare_codes` those that hold nothing else.
    """

    def __init__(self, table: Table, header: Header, line: str | None) -> None:
        self._table, self._header, self._line = table, header, line
        self._unread_rows = filter(is_filled, self._data_rows())
        self._sample = list(islice(self._unread_rows, SAMPLE_ROWS))
        self.roles = roles_of(header.headings)
        self.roles += [None] * (header.width - len(self.roles))
        self.maker = self._find_maker_column()
        self.candidates = [
            column
            for column, role in enumerate(self.roles)
            if role not in _ROLES_WITHOUT_CODES and column != self.maker
        ]
        self._descriptions = self.with_role("description")
        self.rows_read = 0
        self.codes: Counter[int] = Counter()
        self.bare_codes: Counter[int] = Counter()
        self._cells: Memo[tuple[str, Maker], Cell] = Memo(lambda key: Cell(key[0], line, key[1]))
        self._count_codes(self._sample)

    def read_on(self) -> None:
        """Read as much of the list as it takes to tell the code column, if need be all of it."""
        headed = self.headed_as_codes()[:1]
        while len(self.candidates) > 1 and not any(self.codes[column] for column in headed):
            if max(self.codes.values(), default=0) >= _ENOUGH_CODES and not headed:
                return
            rows = list(islice(self._unread_rows, SAMPLE_ROWS))
            if not rows:
                return
            self._count_codes(rows)

    def with_role(self, role: Role) -> list[int]:
        return [column for column, each in enumerate(self.roles) if each == role]

    def headed_as_codes(self) -> list[int]:
        """The columns with a heading for codes, the maker's own number first."""
        return sorted(self.with_role("code"), key=self.rank_of)

    def rank_of(self, column: int) -> int:
        return code_rank(self._header.headings[column])

    def filled_cells(self, column: int) -> list[str]:
        cells = (row[column].strip() for row in self._sample if column < len(row))
        return [cell for cell in cells if cell]

    def is_prose(self, column: int) -> bool:
        """Whether a column is headed as text, or has most of its codes among other words."""
        role = self.roles[column]
        if role in _PROSE_ROLES:
            return True
        return role != "code" and self.bare_codes[column] * 2 < self.codes[column]

    def is_wordy(self, column: int) -> bool:
        """Whether most cells of a column have several words, as descriptions do."""
        cells = self.filled_cells(column)
        wordy = [cell for cell in cells if sum(map(str.isalpha, _long_words(cell))) > 1]
        return len(wordy) * 2 > len(cells)

    def setting(self, names: Sequence[int]) -> Setting:
        """Judge by rows from all over the list, which may be sorted by the kind of part."""
        if not names:
            return "list of bearings"
        height = min(self._table.height, _MOST_ROWS_SAMPLED_FROM)
        spread = islice(self._data_rows(), 0, height, height // SAMPLE_ROWS + 1)
        subjects = [first_subject(_cells_in(row, names)) for row in spread if is_filled(row)]
        others = subjects.count("other part")
        bearings = sum(subject in _BEARINGS_OF_ANY_KIND for subject in subjects)
        # A part that is not named may be a bearing that is known by its place, as "kiln fan" is.
        has_others = others >= max(_FEWEST_OTHER_PARTS, _LEAST_SHARE_OF_OTHERS * len(subjects))
        is_mixed = has_others and bearings < _PLAIN_SHARE_OF_BEARINGS * len(subjects)
        return "mixed list" if is_mixed else "list of bearings"

    def _data_rows(self) -> Iterator[Row]:
        return islice(self._table.rows(), self._header.rows_before_data, None)

    def _find_maker_column(self) -> int | None:
        """Prefer a maker's heading, then a column of makers' names, then a supplier's heading."""
        if "maker" in self.roles:
            return self.roles.index("maker")
        for column, role in enumerate(self.roles):
            if role is None and len(self.roles) > 1:
                cells = self.filled_cells(column)
                if sum(map(_is_makers_name, cells)) * 2 > len(cells):
                    return column
        return next(iter(self.with_role("supplier")), None)

    def _maker_of(self, row: Row) -> Maker:
        if self.maker is None or self.maker >= len(row):
            return Maker()
        maker = maker_named(row[self.maker], registry())
        # Only a stranger shows that a code is an accident. Beside a rival, it is still a code.
        is_telling = maker.standing == "stranger" and self.roles[self.maker] != "supplier"
        return maker if is_telling or maker.lines else Maker()

    def _count_codes(self, rows: Iterable[Row]) -> None:
        for row in rows:
            self.rows_read += 1
            maker = self._maker_of(row)
            may_hold_code = quick_test(self._line, maker)
            for column in self.candidates:
                text = row[column] if column < len(row) else ""
                if not has_digit(text) or not may_hold_code(text):
                    continue
                cell = self._cells[str(text), maker]
                names = _cells_in(row, self._descriptions)
                evidence = RowEvidence(setting="list of bearings", maker=maker, names=names)
                if cell.reading and content_of(cell) and evidence.supports(cell):
                    self.codes[column] += 1
                    self.bare_codes[column] += content_of(cell) == "code"


def _cells_in(row: Row, columns: Sequence[int]) -> list[str]:
    return [row[column][:LONGEST_CODE] for column in columns if column < len(row)]


def _long_words(cell: str) -> list[str]:
    return [word for word in cell[:LONGEST_CODE].replace(",", " ").split() if len(word) > 2]


def _is_makers_name(cell: str) -> bool:
    if len(cell.split()) > 3 or has_digit(cell):
        return False
    return maker_named(cell, registry()).standing in ("ours", "shared name", "rival")
