"""Which of a list's columns hold what."""

import re
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import islice

from configurator.caching import Memo
from configurator.checking.prose import has_digit
from configurator.errors import InputError, quoted
from configurator.lists.cells import Maker, kind_of, maker_named
from configurator.lists.frame import SAMPLE_ROWS, SEARCHED_ROWS, Frame
from configurator.lists.headings import Role, folded, role_of
from configurator.spreadsheets.table import Row, Table, column_index, column_letters, is_filled

_NEVER_CODES: tuple[Role, ...] = ("maker", "supplier", "bore", "other", "answer")
_PROSE: tuple[Role, ...] = ("description", "notes")


class SeveralColumnsError(InputError):
    """More than one column could be the one to check."""


@dataclass(frozen=True)
class Columns:
    """`prose` are the other columns that may hold a row's code or describe its part."""

    code: int
    code_is_prose: bool
    prose: tuple[int, ...]
    maker: int | None
    maker_is_supplier: bool
    bore: int | None
    has_codes: bool


def columns_of(table: Table, frame: Frame, column: str | None, line: str | None) -> Columns:
    roles = [role_of(heading) for heading in frame.headings]
    roles += [None] * (frame.width - len(roles))
    body = filter(is_filled, islice(table.rows(), frame.header_row, None))
    sample = list(islice(body, SAMPLE_ROWS))
    maker = _maker_column(roles, sample)
    open_columns = [n for n, role in enumerate(roles) if role not in _NEVER_CODES and n != maker]
    counts = _Counts(open_columns, line, maker)
    counts.add(sample)
    for _ in range(SEARCHED_ROWS // SAMPLE_ROWS if len(open_columns) > 1 else 0):
        if counts.hits or column is not None:
            break
        counts.add(islice(body, SAMPLE_ROWS))

    def is_prose(n: int) -> bool:
        return roles[n] in _PROSE or (roles[n] != "code" and counts.whole[n] * 2 < counts.hits[n])

    if column is not None:
        code = _named_column(column, frame)
    elif counts.hits:
        code = _by_content(counts, roles, is_prose, frame, sample)
    else:
        code = _by_heading(roles, open_columns, frame, sample)
    prose = [n for n in open_columns if n != code and is_prose(n)]
    return Columns(
        code,
        is_prose(code),
        tuple(sorted(prose, key=lambda n: roles[n] == "notes")),
        maker,
        maker is not None and roles[maker] == "supplier",
        roles.index("bore") if "bore" in roles else None,
        bool(counts.hits),
    )


class _Counts:
    """For each column, its cells that hold a code, and those that are nothing else."""

    def __init__(self, columns: list[int], line: str | None, maker: int | None) -> None:
        self.hits: Counter[int] = Counter()
        self.whole: Counter[int] = Counter()
        self._columns, self._maker = columns, maker
        self._kinds: Memo[tuple[str, str], str | None] = Memo(
            lambda key: kind_of(key[0], line, Maker(maker_named(key[1]).lines))
        )

    def add(self, rows: Iterable[Row]) -> None:
        for row in rows:
            maker = row[self._maker] if self._maker is not None and self._maker < len(row) else ""
            for column in self._columns:
                if column < len(row) and (kind := self._kinds[row[column], maker]):
                    self.hits[column] += 1
                    self.whole[column] += kind == "code"


def _cells(sample: list[Row], column: int) -> list[str]:
    return [row[column].strip() for row in sample if column < len(row) and row[column].strip()]


def _maker_column(roles: list[Role | None], sample: list[Row]) -> int | None:
    if "maker" in roles:
        return roles.index("maker")
    for column, role in enumerate(roles):
        cells = _cells(sample, column) if role is None and len(roles) > 1 else []
        names = [
            c for c in cells if len(c.split()) < 4 and not has_digit(c) and any(maker_named(c))
        ]
        if len(names) * 2 > len(cells):
            return column
    return roles.index("supplier") if "supplier" in roles else None


def _named_column(column: str, frame: Frame) -> int:
    """By its heading, or else by its letter or number."""
    wanted = column.strip()
    for same in (str.strip, folded):
        found = [n for n, name in enumerate(frame.headings) if same(name) == same(wanted) != ""]
        if len(found) > 1:
            letters = " or ".join(map(column_letters, found))
            raise InputError(
                f"{len(found)} columns are headed {quoted(column)}. Give --column {letters}.",
                "column",
            )
        if found:
            return found[0]
    index = -1
    if re.fullmatch("[A-Za-z]{1,3}", wanted):
        index = column_index(wanted.upper())
    elif re.fullmatch("[0-9]{1,5}", wanted):
        index = int(wanted) - 1
    if 0 <= index < frame.width:
        return index
    raise InputError(f"it has no column {quoted(column)}, but {frame.names}.", "column")


def _by_content(
    counts: _Counts,
    roles: list[Role | None],
    is_prose: Callable[[int], bool],
    frame: Frame,
    sample: list[Row],
) -> int:
    hits = counts.hits
    most = max(hits.values())
    headed = [n for n in sorted(hits) if roles[n] == "code"]
    plain = [n for n in sorted(hits) if not is_prose(n) and hits[n] * 5 >= most]
    rivals = headed or plain
    if not rivals:
        described = [n for n, role in enumerate(roles) if role == "description"]
        # A code column with only other makers' parts still says what each row is.
        if all(roles[n] == "notes" for n in hits) and (described or "code" in roles):
            return described[0] if described else roles.index("code")
        return max(hits, key=lambda n: (roles[n] != "notes", hits[n]))
    if all(_cells(sample, n) == _cells(sample, rivals[0]) for n in rivals[1:]):
        return rivals[0]
    names = " and ".join(map(frame.name_of, rivals))
    raise SeveralColumnsError(
        f"the columns {names} each hold codes. Name one with --column.", "column"
    )


def _by_heading(
    roles: list[Role | None], columns: list[int], frame: Frame, sample: list[Row]
) -> int:
    for role in ("code", "description", "item"):
        if role in roles:
            return roles.index(role)
    worded = [n for n in columns if any(re.search(r"[^\d\s.,]", c) for c in _cells(sample, n))]
    if frame.width == 1 or len(worded) == 1:
        return (worded or [0])[0]
    message = f"none of its columns ({frame.names}) is headed as codes or holds one."
    raise InputError(f"{message} Name it with --column.", "column")
