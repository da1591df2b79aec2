"""Work out which columns of a list hold the codes, the descriptions, the maker and the bore.

The code column is the one that the user names. Otherwise it is chosen by the codes in its
cells, and by its heading alone only if no code is found anywhere.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice

from configurator.caching import Memo
from configurator.checking.prose import has_digit
from configurator.errors import InputError, quoted
from configurator.lists.header import SAMPLE_ROWS, SEARCHED_ROWS, Header
from configurator.lists.headings import Role, normalise_heading, roles_of
from configurator.lists.row_verdict import CellContent, Maker, content_of, maker_named
from configurator.spreadsheets.table import Row, Table, column_index, column_letters, is_filled

_ROLES_WITHOUT_CODES: tuple[Role, ...] = ("maker", "supplier", "bore", "other", "answer")
_PROSE_ROLES: tuple[Role, ...] = ("description", "notes")
_CODE_ROLES_BEST_FIRST: tuple[Role, ...] = ("code", "description", "item")


class SeveralColumnsError(InputError):
    """More than one column could be the one to check."""


@dataclass(frozen=True)
class Columns:
    """The columns that are read, counted from 0.

    `prose` are the descriptions and notes beside the code column. They may hold a row's code,
    or say something about its part. `has_codes` is false if no code was seen in any column.
    """

    code: int
    code_is_prose: bool
    prose: tuple[int, ...]
    maker: int | None
    maker_is_supplier: bool
    bore: int | None
    has_codes: bool


def find_columns(
    table: Table, header: Header, named_column: str | None, line: str | None
) -> Columns:
    data_rows = filter(is_filled, islice(table.rows(), header.rows_before_data, None))
    survey = _Survey(header, list(islice(data_rows, SAMPLE_ROWS)), line)
    if named_column is not None:
        code = _column_by_name(named_column, header)
    else:
        survey.read_on_to_first_code(data_rows)
        if survey.codes:
            code = _column_by_content(survey, header)
        else:
            code = _column_by_heading(survey, header)
    roles = survey.roles
    prose = [column for column in survey.candidates if column != code and survey.is_prose(column)]
    # A description says more about a row's own part than a note does, so it is read first.
    prose.sort(key=lambda column: roles[column] == "notes")
    return Columns(
        code=code,
        code_is_prose=survey.is_prose(code),
        prose=tuple(prose),
        maker=survey.maker,
        maker_is_supplier=survey.maker is not None and roles[survey.maker] == "supplier",
        bore=survey.first_with_role("bore"),
        has_codes=bool(survey.codes),
    )


class _Survey:
    """What the headings and a sample of the rows show about each column.

    `candidates` are the columns that could hold codes. For each of them, `codes` counts the
    cells with a code in them, and `bare_codes` counts those that hold nothing else.
    """

    def __init__(self, header: Header, sample: list[Row], line: str | None) -> None:
        self._sample, self._line = sample, line
        self.roles = roles_of(header.headings)
        self.roles += [None] * (header.width - len(self.roles))
        self.maker = self._find_maker_column()
        self.candidates = [
            column
            for column, role in enumerate(self.roles)
            if role not in _ROLES_WITHOUT_CODES and column != self.maker
        ]
        self.codes: Counter[int] = Counter()
        self.bare_codes: Counter[int] = Counter()
        self._contents = Memo(self._content)
        self._count_codes(sample)

    def read_on_to_first_code(self, further_rows: Iterator[Row]) -> None:
        """If the sample has no code and there is a choice of columns, look further down."""
        rows_read = 0
        while not self.codes and len(self.candidates) > 1 and rows_read < SEARCHED_ROWS:
            self._count_codes(islice(further_rows, SAMPLE_ROWS))
            rows_read += SAMPLE_ROWS

    def first_with_role(self, role: Role) -> int | None:
        return self.roles.index(role) if role in self.roles else None

    def filled_cells(self, column: int) -> list[str]:
        cells = (row[column].strip() for row in self._sample if column < len(row))
        return [cell for cell in cells if cell]

    def is_prose(self, column: int) -> bool:
        """Whether a column is headed as text, or has most of its codes among other words."""
        role = self.roles[column]
        if role in _PROSE_ROLES:
            return True
        return role != "code" and self.bare_codes[column] * 2 < self.codes[column]

    def _find_maker_column(self) -> int | None:
        """Prefer a maker's heading, then a column of makers' names, then a supplier's heading."""
        if "maker" in self.roles:
            return self.first_with_role("maker")
        for column, role in enumerate(self.roles):
            if role is None and len(self.roles) > 1:
                cells = self.filled_cells(column)
                if sum(map(_is_makers_name, cells)) * 2 > len(cells):
                    return column
        return self.first_with_role("supplier")

    def _count_codes(self, rows: Iterable[Row]) -> None:
        for row in rows:
            maker = row[self.maker] if self.maker is not None and self.maker < len(row) else ""
            for column in self.candidates:
                content = self._contents[row[column], maker] if column < len(row) else None
                if content is not None:
                    self.codes[column] += 1
                if content == "code":
                    self.bare_codes[column] += 1

    def _content(self, cell_and_maker: tuple[str, str]) -> CellContent | None:
        cell, maker = cell_and_maker
        return content_of(cell, self._line, Maker(maker_named(maker).lines))


def _is_makers_name(cell: str) -> bool:
    return len(cell.split()) < 4 and not has_digit(cell) and maker_named(cell).is_known


def _column_by_name(name: str, header: Header) -> int:
    """The column with this heading, or else with this letter or number."""
    wanted = name.strip()
    # An exact match comes first, so that `Part` and `Part #` can be told apart.
    for simplify in (str.strip, normalise_heading):
        key = simplify(wanted)
        found = [n for n, heading in enumerate(header.headings) if key and simplify(heading) == key]
        if len(found) > 1:
            letters = " or ".join(map(column_letters, found))
            message = f"{len(found)} columns are headed {quoted(name)}. Give --column {letters}."
            raise InputError(message, "column")
        if found:
            return found[0]
    column = None
    if re.fullmatch("[A-Za-z]{1,3}", wanted):
        column = column_index(wanted.upper())
    elif re.fullmatch("[0-9]{1,5}", wanted):
        column = int(wanted) - 1
    if column is not None and 0 <= column < header.width:
        return column
    raise InputError(f"it has no column {quoted(name)}, but {header.column_names}.", "column")


def _column_by_content(survey: _Survey, header: Header) -> int:
    """Choose among the columns with codes. Two that are equally good and differ are an error."""
    with_codes = sorted(survey.codes)
    choices = [column for column in with_codes if survey.roles[column] == "code"]
    if not choices:
        # A column with under a fifth of the best one's codes has them only by chance.
        most = max(survey.codes.values())
        choices = [n for n in with_codes if not survey.is_prose(n) and survey.codes[n] * 5 >= most]
    if not choices:
        return _best_prose_column(survey)
    first, *others = choices
    if all(survey.filled_cells(other) == survey.filled_cells(first) for other in others):
        return first
    names = " and ".join(map(header.column_name, choices))
    message = f"the columns {names} each hold codes. Name one with --column."
    raise SeveralColumnsError(message, "column")


def _best_prose_column(survey: _Survey) -> int:
    """Choose the column to check in a list whose codes stand among other words."""
    roles, codes = survey.roles, survey.codes
    if all(roles[column] == "notes" for column in codes):
        # A note may only mention one of our codes. What the row's own part is stands in its
        # description or its code column, even if all those parts are other makers'.
        if "description" in roles:
            return roles.index("description")
        if "code" in roles:
            return roles.index("code")
    return max(codes, key=lambda column: (roles[column] != "notes", codes[column]))


def _column_by_heading(survey: _Survey, header: Header) -> int:
    """Choose the column to check in a list in which no code was found."""
    for role in _CODE_ROLES_BEST_FIRST:
        if role in survey.roles:
            return survey.roles.index(role)
    if header.width == 1:
        return 0
    with_text = [n for n in survey.candidates if any(map(_is_text, survey.filled_cells(n)))]
    if len(with_text) == 1:
        return with_text[0]
    message = f"none of its columns ({header.column_names}) is headed as codes or holds one."
    raise InputError(f"{message} Name it with --column.", "column")


def _is_text(cell: str) -> bool:
    """Whether a cell is more than a number."""
    return bool(re.search(r"[^\d\s.,]", cell))
