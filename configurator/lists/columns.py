"""Work out which columns of a list hold the codes, the descriptions, the maker and the bore.

The code column is the one that the user names. Otherwise a heading such as `Part number` decides,
unless that column has no codes and another clearly has.
"""

import re
from collections import Counter
from dataclasses import dataclass

from configurator.checking.evidence import Setting
from configurator.errors import InputError, quoted
from configurator.lists.header import Header
from configurator.lists.headings import Role, is_heading_for_bearings, normalise_heading
from configurator.lists.survey import Survey
from configurator.spreadsheets.table import Table, column_index, column_letters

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
    return Columns(
        code=code,
        code_is_prose=survey.is_prose(code),
        further_codes=tuple(further_codes),
        prose=tuple(prose),
        names=names,
        skipped=() if named_column else tuple(each for each in others if each not in prose),
        equals=tuple(equals),
        maker=survey.maker,
        maker_is_supplier=survey.maker is not None and roles[survey.maker] == "supplier",
        bore=bore,
        bore_word="mm" if is_in_mm else "bore",
        description=next(iter([*survey.with_role("description"), *names]), None),
        stock_number=next((each for each in survey.with_role("item") if each != code), None),
        setting=survey.setting(names),
        has_codes=bool(survey.codes),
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
    if len(with_text) == 1:
        return with_text[0]
    message = f"none of its columns ({header.column_names}) is headed as codes or holds one."
    raise InputError(f"{message} Name it with --column.", "column")


def _is_text(cell: str) -> bool:
    """Whether a cell is more than a number."""
    return bool(re.search(r"[^\d\s.,]", cell))
