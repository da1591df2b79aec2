"""Work out which columns of a list hold the codes, the descriptions, the maker and the bore.

The code column is the one that the user names. Otherwise a heading such as `Part number` decides,
unless that column has no codes and another clearly has.
"""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice
from math import ceil

from configurator.caching import Memo, cached_attribute
from configurator.errors import InputError, quoted
from configurator.lines.registry import registry
from configurator.lists.reading.claims import RowEvidence
from configurator.lists.reading.header import SAMPLE_ROWS, Header
from configurator.lists.reading.headings import (
    Role,
    code_rank,
    contents_of,
    is_heading_for_bearings,
    normalise_heading,
    roles_of,
)
from configurator.lists.reading.row_verdict import Cell, cell_test, content_of
from configurator.matching.described import described_unit
from configurator.matching.evidence import Setting
from configurator.matching.makers import Maker, maker_named
from configurator.matching.readings import LONGEST_CODE
from configurator.matching.subjects import BEARING_SUBJECTS, TextSubject, first_subject
from configurator.matching.words import has_digit
from configurator.messages import InputName, Message
from configurator.spreadsheets.table import Row, Table, column_index, column_letters, is_filled

_ROLES_WITHOUT_CODES: tuple[Role, ...] = ("maker", "supplier", "bore", "other", "answer")
_PROSE_ROLES: tuple[Role, ...] = ("description", "notes")
# So many codes in one column are no accident.
_ENOUGH_CODES = 20
# A list is mixed if enough of its rows name other parts, and too few name bearings.
_LEAST_SHARE_OF_OTHERS = 0.05
_PLAIN_SHARE_OF_BEARINGS = 0.8
_BEARINGS_OF_ANY_KIND: tuple[TextSubject, ...] = (
    *BEARING_SUBJECTS,
    "shape",
    "other bearing",
    "ball bearing",
)
# A weak code is read in a list in which this share of the rows show that they are bearings.
_VOUCHING_SHARE = 0.5
# The numbers of loose ball and roller bearings, such as 6205-2RS, 22210 E and NU 206.
_LOOSE_BEARING = re.compile(r"(?:6[0-4]\d\d|(?:2[23]|3[0-3]|51)\d{3}|N[UJ]P? ?\d{3,4})(?!\d)")
_PLAIN_SHARE_OF_NUMBERS = 0.9
_FEWEST_OTHER_PARTS = 3
_MOST_ROWS_SAMPLED_FROM = 50_000


class Survey:
    """What the headings and the rows show about each column.

    `candidates` are the columns that could hold codes. For each of them, `codes` counts the
    cells with a code that its row supports, and `bare_codes` those that hold nothing else.
    """

    def __init__(self, table: Table, header: Header, line: str | None) -> None:
        self._table, self._header, self._line = table, header, line
        self._unread_rows = filter(is_filled, header.data_rows(table))
        self._sample = list(islice(self._unread_rows, SAMPLE_ROWS))
        self.roles = roles_of(header.headings)
        self.roles += [None] * (header.width - len(self.roles))
        self._find_misnamed_stock_numbers()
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
        self._cells: Memo[tuple[str, Maker], Cell] = Memo(
            lambda key: Cell(key[0], line, key[1], vouched=True)
        )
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
        if not names:
            return "list of bearings"
        subjects = [first_subject(_cells_in(row, names)) for row in self._spread]
        others = subjects.count("other part")
        bearings = sum(subject in _BEARINGS_OF_ANY_KIND for subject in subjects)
        # A part that is not named may be a bearing that is known by its place, as "kiln fan" is.
        has_others = others >= max(_FEWEST_OTHER_PARTS, _LEAST_SHARE_OF_OTHERS * len(subjects))
        is_mixed = has_others and bearings < _PLAIN_SHARE_OF_BEARINGS * len(subjects)
        return "mixed list" if is_mixed else "list of bearings"

    def vouches(self, code: int, names: Sequence[int]) -> bool:
        """Whether enough rows show, by their words, their makers or their codes, to be bearings."""

        def is_bearing(row: Row) -> bool:
            subject = first_subject(_cells_in(row, names))
            if subject != "unnamed":
                return subject in _BEARINGS_OF_ANY_KIND
            text = "".join(_cells_in(row, [code])).strip()
            is_loose = _LOOSE_BEARING.match(text) or any(map(_is_makers_name, makers(row)))
            return bool(is_loose) or _shows_a_bearing(self._cells[text, Maker()])

        makers = partial(_cells_in, columns=[] if self.maker is None else [self.maker])
        needed = ceil(_VOUCHING_SHARE * len(self._spread))
        return len(list(islice(filter(is_bearing, self._spread), needed))) == needed

    @cached_attribute
    def _spread(self) -> list[Row]:
        """Rows from all over the list, which may be sorted by the kind of part."""
        height = min(self._table.height, _MOST_ROWS_SAMPLED_FROM)
        rows = islice(self._header.data_rows(self._table), 0, height, height // SAMPLE_ROWS + 1)
        return list(filter(is_filled, rows))

    def _find_misnamed_stock_numbers(self) -> None:
        """A heading such as `Item Name` may stand over stock numbers, beside the descriptions."""
        described = self.with_role("description")
        for column in described if any(map(self.is_wordy, described)) else ():
            cells = self.filled_cells(column)
            numbers = [cell for cell in cells if has_digit(cell) and " " not in cell]
            if cells and len(numbers) >= _PLAIN_SHARE_OF_NUMBERS * len(cells):
                self.roles[column] = "item"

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
            may_hold_code = cell_test(self._line, maker)
            for column in self.candidates:
                text = row[column] if column < len(row) else ""
                if not has_digit(text) or not may_hold_code(text):
                    continue
                cell = self._cells[str(text), maker]
                names = _cells_in(row, self._descriptions)
                evidence = RowEvidence(
                    setting="list of bearings",
                    maker=maker,
                    names=names,
                    is_vouched=_shows_a_bearing(cell),
                )
                if cell.reading and content_of(cell) and evidence.supports(cell):
                    self.codes[column] += 1
                    self.bare_codes[column] += content_of(cell) == "code"


def _shows_a_bearing(cell: Cell) -> bool:
    """A code such as P 205 shows nothing, since a plant tags its machines in the same way."""
    code = cell.candidate
    return code is not None and not (code.is_weak and code.is_housing)


def _cells_in(row: Row, columns: Sequence[int]) -> list[str]:
    return [row[column][:LONGEST_CODE] for column in columns if column < len(row)]


def _long_words(cell: str) -> list[str]:
    return [word for word in cell[:LONGEST_CODE].replace(",", " ").split() if len(word) > 2]


def _is_makers_name(cell: str) -> bool:
    if len(cell.split()) > 3 or has_digit(cell):
        return False
    return maker_named(cell, registry()).standing in ("ours", "shared name", "rival")


_CODE_ROLES_BEST_FIRST: tuple[Role, ...] = ("description", "item")
# A column may have a few codes by chance: fewer than this, and in under a fifth of its rows.
_FEWEST_CODES = 3
_ROWS_PER_CODE = 5


@dataclass(frozen=True, kw_only=True)
class Columns:
    """The columns of a list, counted from 0. `has_codes` is false if no code was seen in any."""

    code: int
    code_is_prose: bool
    # Other numbers of the same part, such as the vendor's. They may give a row's code.
    further_codes: tuple[int, ...]
    # The descriptions and notes. They may give a row's code, or say something about its part.
    prose: tuple[int, ...]
    # The columns that say what the part is. The code column is among them if it is prose.
    names: tuple[int, ...]
    # The columns that are not checked, but could hold codes.
    skipped: tuple[int, ...]
    # Those of them that have as good a claim to be the code column.
    equals: tuple[int, ...]
    maker: int | None
    maker_is_supplier: bool
    bore: int | None
    # A bare number in the bore column gets this word after it, to be read as a bore.
    bore_word: str
    description: int | None
    stock_number: int | None
    setting: Setting
    has_codes: bool
    # Whether the list is plainly one of bearings, so that a weak code needs no word beside it.
    is_vouched: bool
    # The prose that has no known heading. It may be the rest of a sentence, after a comma.
    unheaded_prose: tuple[int, ...]
    # The first column of quantities.
    quantity: int | None


def find_columns(
    table: Table, header: Header, named_column: str | None, line: str | None
) -> Columns:
    survey = Survey(table, header, line)
    if named_column is not None:
        choices = [column_by_name(named_column, header)]
    else:
        survey.read_on()
        choices = (
            _columns_by_content(survey) if survey.codes else [_column_by_heading(survey, header)]
        )
    code, *equals = choices
    roles = survey.roles
    others = [column for column in survey.candidates if column != code]
    names = tuple(each for each in _naming_columns(survey, header, code) if each not in equals)
    prose = [column for column in others if survey.is_prose(column) or column in names]
    # A description says more about a row's own part than a note does, so it is read first.
    prose.sort(key=lambda column: roles[column] == "notes")
    further_codes = []
    if named_column is None and roles[code] == "code":
        headed = survey.headed_as_codes()
        further_codes = [each for each in headed if survey.rank_of(each) != survey.rank_of(code)]
    bore = next(iter(survey.with_role("bore")), None)
    is_in_mm = bore is not None and "mm" in normalise_heading(header.headings[bore])
    setting, headings = survey.setting(names), header.headings
    counts = [
        n for n, each in enumerate(headings) if {"quantity", "ordered"} & contents_of(each).keys()
    ]
    is_headed = code < len(headings) and is_heading_for_bearings(headings[code])
    skipped = [] if named_column else [each for each in others if each not in prose]
    if roles[code] is None and setting != "mixed list":
        # Without headings, nothing says that the codes of another column matter less.
        equals += [each for each in skipped if roles[each] is None and each not in equals]
    return Columns(
        code=code,
        code_is_prose=survey.is_prose(code),
        further_codes=tuple(further_codes),
        prose=tuple(prose),
        names=names,
        skipped=tuple(skipped),
        equals=tuple(equals),
        maker=survey.maker,
        maker_is_supplier=survey.maker is not None and roles[survey.maker] == "supplier",
        bore=bore,
        bore_word="mm" if is_in_mm else "bore",
        description=next(iter([*survey.with_role("description"), *names]), None),
        stock_number=next((n for n in survey.with_role("item") if n not in (code, *counts)), None),
        setting=setting,
        has_codes=bool(survey.codes),
        is_vouched=is_headed or (setting != "mixed list" and survey.vouches(code, names)),
        unheaded_prose=() if named_column else tuple(n for n in prose if roles[n] is None),
        quantity=next(iter(counts), None),
    )


def _naming_columns(survey: Survey, header: Header, code: int) -> tuple[int, ...]:
    """The columns that say what each part is."""
    if code < len(header.headings) and is_heading_for_bearings(header.headings[code]):
        # The heading says it. A description in such a list is about the machine.
        return ()
    if described := survey.with_role("description"):
        return tuple(described)
    unexplained = [each for each in survey.candidates if survey.roles[each] in (None, "item")]
    return tuple(filter(survey.is_wordy, unexplained))


def column_by_name(name: str, header: Header) -> int:
    """The column with this heading, or else with this letter or number."""
    wanted = name.strip()
    # An exact match comes first, so that `Part` and `Part #` can be told apart.
    for simplify in (str.strip, normalise_heading):
        key = simplify(wanted)
        found = [n for n, heading in enumerate(header.headings) if key and simplify(heading) == key]
        if len(found) > 1:
            letters = " or ".join(map(column_letters, found))
            template = "{count} columns are headed {name}. Give {column} {letters}."
            facts = {"count": len(found), "name": quoted(name), "letters": letters}
            message = Message(template, column=InputName("column"), **facts)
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


def _columns_by_content(survey: Survey) -> list[int]:
    """The columns with an equal claim to be the code column, the one with the most codes first."""
    codes, headed = survey.codes, survey.headed_as_codes()
    if choices := [column for column in headed if codes[column]]:
        best_rank = survey.rank_of(choices[0])
        choices = [column for column in choices if survey.rank_of(column) == best_rank]
    else:
        most = max(codes.values())
        if headed and most < _FEWEST_CODES and most * _ROWS_PER_CODE < survey.rows_read:
            return headed[:1]
        choices = [column for column in sorted(codes) if not survey.is_prose(column)]
        choices = _without_chance_columns(choices, codes, most)
    if not choices:
        return [_best_prose_column(survey)]
    choices = _without_chance_columns(choices, codes, max(codes[column] for column in choices))
    return sorted(choices, key=codes.__getitem__, reverse=True)


def _without_chance_columns(columns: list[int], codes: Counter[int], most: int) -> list[int]:
    """A column with under a fifth of the `most` codes that any has is not the code column."""
    return [column for column in columns if codes[column] * _ROWS_PER_CODE >= most]


def _best_prose_column(survey: Survey) -> int:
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


def _column_by_heading(survey: Survey, header: Header) -> int:
    """Choose the column to check in a list in which no code was found."""
    if headed := survey.headed_as_codes():
        return headed[0]
    for role in _CODE_ROLES_BEST_FIRST:
        if role in survey.roles:
            return survey.roles.index(role)
    if header.width == 1:
        return 0
    with_text = [n for n in survey.candidates if any(map(_is_text, survey.filled_cells(n)))]
    described = [n for n in with_text if any(map(described_unit, survey.filled_cells(n)))]
    if described or len(with_text) == 1:
        return [*described, *with_text][0]
    message = Message(
        "none of its columns ({names}) is headed as codes or holds one. Name it with {column}.",
        names=header.column_names,
        column=InputName("column"),
    )
    raise InputError(message, "column")


def _is_text(cell: str) -> bool:
    """Whether a cell is more than a number."""
    return bool(re.search(r"[^\d\s.,]", cell))
