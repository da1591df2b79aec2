"""Find a list's header row.

A list may begin with a title or an address block, and it may have no header at all. So each of
the first rows gets a score: known headings count for it, and other cells with digits count
against it. The row with the best score above zero is the header. The rows next to it may belong
to it: more headings above or below, and a row of units.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import islice, zip_longest
from statistics import mode

from configurator.errors import quoted
from configurator.lists.reading.headings import normalise_heading
from configurator.lists.reading.row_verdict import Cell, CellContent, content_of
from configurator.matching.makers import Maker
from configurator.matching.words import has_digit
from configurator.quantities import split_unit, unit_named
from configurator.spreadsheets.table import Row, Table, cell_at, column_letters, is_filled

# This many filled rows show what a list's rows usually look like.
SAMPLE_ROWS = 200
# The widest of this many rows gives the number of columns.
_ROWS_FOR_WIDTH = 5_000

_CANDIDATE_ROWS = 50
_LONGEST_TITLE_BLOCK = 10
_MOST_COLUMNS_NAMED = 30

_HEADING_SCORE = 1.0
# `Supplier:` more often labels the cell beside it, in the block above a purchase order.
_LABEL_SCORE = 0.6
# The heading that the user has named outweighs all the others.
_NAMED_HEADING_SCORE = 100.0
# A row of words alone may be headings in a language that is not known here.
_ONLY_WORDS_SCORE = 0.1


@dataclass(frozen=True)
class Header:
    """A list's headings. `row` counts from 1, and is None if the list has no header.

    `width` is the number of columns in the list, which can be more than it has headings.
    A header can take several rows. `headings` then joins them, and `row` is the lowest of them
    that is not a row of units.
    """

    row: int | None
    headings: Row
    width: int
    has_row_of_units: bool = field(default=False, repr=False)
    # The header's rows as they stand in the file.
    written_rows: tuple[Row, ...] = field(default=(), repr=False)

    @property
    def rows_before_data(self) -> int:
        if self.row is None:
            return 0
        return self.row + 1 if self.has_row_of_units else self.row

    def data_rows(self, table: Table) -> Iterator[Row]:
        return islice(table.rows(), self.rows_before_data, None)

    def column_name(self, column: int) -> str:
        """What a message calls a column: its heading, or its letter if it has none."""
        heading = cell_at(self.headings, column).strip()
        return quoted(heading) if heading else column_letters(column)

    @property
    def column_names(self) -> str:
        return ", ".join(map(self.column_name, range(min(self.width, _MOST_COLUMNS_NAMED))))


@dataclass(frozen=True)
class _Candidate:
    """What one row shows for and against being the header."""

    # The score of the headings that are known.
    known_score: float
    # The cells that have a digit and are not known headings.
    data_cells: int
    filled_cells: int
    # Whether it fills more than half as many cells as the usual row, which a title does not.
    is_wide: bool

    def score(self, is_only_row: bool) -> float:
        if not self.is_wide and self.known_score <= _HEADING_SCORE:
            return 0  # A title may well be one word that is also a heading.
        is_only_words = self.known_score == 0 and self.data_cells == 0
        if is_only_words and self.filled_cells > 1 and not is_only_row:
            return _ONLY_WORDS_SCORE
        return self.known_score - self.data_cells

    @property
    def looks_like_data(self) -> bool:
        return self.is_wide and self.data_cells > 0


def find_header(
    table: Table, is_heading: Callable[[str], bool], named_column: str | None = None
) -> Header:
    """Find the header. `named_column` is the user's `--column`, which may be a heading.

    >>> rows = [["Order 4711"], ["Part", "Qty"], ["A-100", "2"], ["B-200", "1"]]
    >>> find_header(Table(lambda: iter(rows), len(rows)), lambda cell: cell in ("Part", "Qty"))
    Header(row=2, headings=['Part', 'Qty'], width=2)
    """
    filled_rows = ((number, row) for number, row in enumerate(table.rows(), 1) if is_filled(row))
    sample = list(islice(filled_rows, _ROWS_FOR_WIDTH))
    width = max((len(row) for _, row in sample), default=1)
    best, best_score = Header(row=None, headings=[], width=width), 0.0
    if not sample:
        return best
    first_number = sample[0][0]
    usual_filled = mode(_count_filled(row) for _, row in sample[:SAMPLE_ROWS])

    for number, row in sample[:_CANDIDATE_ROWS]:
        candidate = _examine(row, is_heading, named_column, usual_filled)
        score = candidate.score(is_only_row=len(sample) == 1)
        # In an e-mail, a line of words may follow the codes. It is no header over them.
        if 0 < score <= _ONLY_WORDS_SCORE and not best_score:
            above = (cell for place, cells in sample if place < number for cell in cells)
            score = 0 if any(map(_content_of, above)) else score
        if score > best_score:
            best, best_score = Header(row=number, headings=row, width=width), score
        elif candidate.looks_like_data:
            # Once the data has begun, no row further down can be the header. An address block
            # has digits too, so it takes a code to show that, or data far down with no header.
            if candidate.filled_cells >= usual_filled and "code" in map(_content_of, row):
                break
            if best_score < _ONLY_WORDS_SCORE and number > first_number + _LONGEST_TITLE_BLOCK:
                break

    def is_known_or_named(cell: str) -> bool:
        return is_heading(cell) or _has_heading([cell], named_column or "")

    return _with_adjoining_rows(best, dict(sample), is_known_or_named)


def _with_adjoining_rows(
    header: Header, rows: Mapping[int, Row], is_heading: Callable[[str], bool]
) -> Header:
    """Take in the rows that belong to the header. `rows` are the filled ones, by their numbers."""
    if header.row is None:
        return header
    first = last = header.row
    headings = header.headings
    above, below = rows.get(first - 1, []), rows.get(last + 1, [])
    if not is_row_of_units(headings, below) and continues_headings(headings, below, is_heading):
        headings, last = join_headings(headings, below, is_heading), last + 1
    elif continues_headings(above, headings, is_heading):
        headings, first = join_headings(above, headings, is_heading), first - 1
    written_rows = [rows[number] for number in range(first, last + 1)]
    units = rows.get(last + 1, [])
    has_row_of_units = is_row_of_units(headings, units)
    if has_row_of_units:
        headings = with_units(headings, units)
        written_rows.append(units)
    return replace(
        header,
        row=last,
        headings=headings,
        has_row_of_units=has_row_of_units,
        written_rows=tuple(written_rows),
    )


def _examine(
    row: Row, is_heading: Callable[[str], bool], named_column: str | None, usual_filled: int
) -> _Candidate:
    known_score, data_cells = 0.0, 0
    for cell in row:
        if is_heading(cell):
            known_score += _LABEL_SCORE if cell.rstrip().endswith(":") else _HEADING_SCORE
        elif has_digit(cell) and not unit_named(cell):
            data_cells += 1
    if named_column and _has_heading(row, named_column):
        # A short name such as `B` may be a column's letter, and equal a cell of data by chance.
        may_be_chance = len(named_column) <= 2 and data_cells > 0
        if not may_be_chance:
            known_score += _NAMED_HEADING_SCORE
    filled_cells = _count_filled(row)
    return _Candidate(
        known_score, data_cells, filled_cells, is_wide=filled_cells * 2 > usual_filled
    )


def _has_heading(row: Row, name: str) -> bool:
    heading = normalise_heading(name)
    if not heading or name.isdecimal():
        return False
    return heading in map(normalise_heading, row)


def _count_filled(row: Row) -> int:
    return sum(1 for cell in row if cell.strip())


def _content_of(cell: str) -> CellContent | None:
    return content_of(Cell(cell, None, Maker()))


IsHeading = Callable[[str], bool]


def is_row_of_units(headings: Row, row: Row) -> bool:
    """Whether most of what a row adds to the headings is units, and none of it is a figure."""
    own = _own_cells(headings, row)
    others = [cell for cell in own if not unit_named(cell)]
    return len(others) * 2 < len(own) and not any(map(has_digit, others))


def continues_headings(upper: Row, lower: Row, is_heading: IsHeading) -> bool:
    """Whether two rows are one header. One of them is known to hold headings."""
    own_upper, own_lower = _own_cells(lower, upper), _own_cells(upper, lower)
    if not own_upper or not own_lower:
        return False
    for cell in (*own_upper, *own_lower):
        is_label = cell.endswith(":")
        if is_label or (has_digit(cell) and not is_heading(cell) and not split_unit(cell)[1]):
            return False
    pairs = _pairs(upper, lower)
    # A title is one cell, and so is a line such as `Bearing` that begins a part of the list.
    if sum(bool(top) for top, _ in pairs) < 2 and not any(top and not sub for top, sub in pairs):
        return False
    if sum(bool(sub) for _, sub in pairs) < 2:
        return False
    joined = join_headings(upper, lower, is_heading)
    known = [
        is_heading(each)
        for each, (top, sub) in zip(joined, pairs, strict=True)
        if sub and sub != top
    ]
    # A group's heading leaves a gap over its second column, which a row of data would not fill.
    has_group = any(sub and not top for top, sub in pairs)
    return all(known) or (has_group and sum(known) * 2 > len(known))


def join_headings(upper: Row, lower: Row, is_heading: IsHeading) -> Row:
    """One heading for each column. A group's heading also stands over the gaps to its right.

    >>> join_headings(["Tag", "Load (kN)", ""], ["", "Radial", "Axial"], lambda cell: True)
    ['Tag', 'Radial Load (kN)', 'Axial Load (kN)']
    """
    headings, group = [], ""
    for top, sub in _pairs(upper, lower):
        if sub in ("", top):
            group = ""
            headings.append(top)
        else:
            group = top or group
            headings.append(_joined(group, sub, is_heading))
    return headings


def with_units(headings: Row, units: Row) -> Row:
    """Put each unit after its heading, unless the heading has it or is merged down into its row."""
    joined = []
    for heading, unit in _pairs(headings, units):
        named = unit_named(unit)
        is_new = unit not in ("", heading) and not (
            named and named.symbol == split_unit(heading)[1]
        )
        joined.append(f"{heading} ({unit.strip('()[]')})" if is_new else heading)
    return joined


def _joined(top: str, sub: str, is_heading: IsHeading) -> str:
    """The first way to read two stacked cells that is a known heading, or else both together."""
    if not top:
        return sub
    unit = split_unit(top)[1]
    if unit and not split_unit(sub)[1]:
        readings = [f"{sub} {top}", f"{sub} ({unit})"]
    else:
        readings = [f"{top} {sub}", sub, f"{sub} {top}"]
    return next(filter(is_heading, readings), f"{top} {sub}")


def _pairs(upper: Row, lower: Row) -> list[tuple[str, str]]:
    return [(_text(top), _text(sub)) for top, sub in zip_longest(upper, lower, fillvalue="")]


def _own_cells(other: Row, row: Row) -> list[str]:
    """The filled cells of a row, except those that are merged with the other row's."""
    return [cell for beside, cell in _pairs(other, row) if cell and cell != beside]


def _text(cell: str) -> str:
    """A dash stands for nothing, as in a row of units below a column that has none."""
    return cell.strip() if cell.strip(" -–[]()") else ""
