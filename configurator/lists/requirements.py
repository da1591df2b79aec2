"""Open a list with one application on each row, and select units for each."""

import re
from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from typing import Any, NamedTuple

from configurator.application.schema import Application
from configurator.caching import Memo
from configurator.errors import InputError, quoted
from configurator.lists.answers import Answer, RowStatus, is_filler, needs_a_look, reason_text
from configurator.lists.header import Header, find_header
from configurator.lists.headings import normalise_heading
from configurator.lists.listing import Listing
from configurator.results import Finding
from configurator.selection.results import Selection
from configurator.selection.selector import select_for
from configurator.spreadsheets.table import Row, Sheet, Table
from configurator.units import parse_count

_SELECT_HEADINGS = (
    "status",
    "order code",
    "floating unit",
    "description",
    "life hours",
    "reason",
    "other candidates",
)

_DEFAULT_CANDIDATES = 5
_KEYS = [key for key in Application.model_fields if key not in ("format", "name")]
_ALIASES = {
    **dict.fromkeys(("shaft", "shaft_size", "shaft_dia", "shaft_diameter", "bore_size"), "bore"),
    **dict.fromkeys(("radial_load", "load", "fr"), "radial"),
    **dict.fromkeys(("thrust_load", "axial", "axial_load", "fa"), "thrust"),
    **dict.fromkeys(("speed", "shaft_speed"), "rpm"),
    **dict.fromkeys(("life", "life_hours", "l10", "l10_life", "required_life"), "hours"),
    **dict.fromkeys(("housing_type", "housing_kind", "kind"), "housing"),
    **dict.fromkeys(("brand", "manufacturer", "make"), "maker"),
    "temp": "temperature",
    "floating": "expansion",
}
_UNITS = {
    *("lbf", "lbs", "lb", "kn", "n", "kgf", "kg"),
    *("in", "inch", "mm", "ft", "m"),
    *("f", "c", "rpm", "h", "hours"),
}
_KEYS_WITH_LISTS = ("loads", "cycle")
_KEYS_THAT_REACH_THOUSANDS = ("radial", "thrust", "rpm", "hours")
_MAY_BE_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?P<mark>[.,])\d{3}(?![\d.,])")


class _Key(NamedTuple):
    """A key of an application, and the unit of its column's bare numbers, which may be empty."""

    name: str
    unit: str


def _key_of(heading: str) -> _Key | None:
    """The requirement that a heading stands for.

    >>> _key_of("Radial load (kN)")
    _Key(name='radial', unit='kn')
    """
    words = normalise_heading(heading).replace("center", "centre").split()
    if name := _key_name(words):
        return _Key(name, "")
    if len(words) > 1 and words[-1] in _UNITS:
        name = _key_name([word for word in words[:-1] if word != "deg"])
        return _Key(name, words[-1]) if name else None
    return None


def _key_name(words: list[str]) -> str | None:
    spelling = "_".join(words)
    name = _ALIASES.get(spelling, spelling)
    return name if name in _KEYS else None


def list_of_requirements(
    sheets: Sequence[Sheet], *, limit: object, defaults: Mapping[str, Any]
) -> Listing[Selection]:
    """Open the first sheet with requirements. `defaults` apply where a row leaves a key empty."""
    most = _DEFAULT_CANDIDATES if limit is None else parse_count(limit, "limit", zero=True)
    table, header, keys = _first_sheet_with_requirements(sheets)
    names = [key.name for key in keys.values()]
    if repeated := [name for name in names if names.count(name) > 1]:
        raise InputError(f"two of its columns give {repeated[0]}. Keep one.", "file")
    findings = (*table.findings, *_unread_columns(header, keys))
    if len(sheets) > 1:
        message = f"Only the sheet {quoted(table.sheet)} is read. --sheet names another."
        findings += (Finding("file.other-sheets", "warning", message),)
    answers: Memo[tuple[str, ...], Answer[Selection] | None] = Memo(
        lambda cells: _answer(dict(zip(keys.values(), cells, strict=True)), table, most, defaults)
    )

    def answer_row(cells: Row) -> Answer[Selection] | None:
        first = cells[0] if cells else ""
        # A dash in the first cell is an empty value, and not the start of a ruled line.
        if first.strip() and first.strip("-") and is_filler(first):
            return None
        return answers[tuple(cells[n].strip() if n < len(cells) else "" for n in keys)]

    return Listing(
        table=table,
        header=header,
        answer_row=answer_row,
        answer_headings=_SELECT_HEADINGS,
        findings=findings,
        marks_duplicates=False,
    )


def _first_sheet_with_requirements(
    sheets: Sequence[Sheet],
) -> tuple[Table, Header, dict[int, _Key]]:
    """The sheet's table and header, and the key of each column that has one."""
    for sheet in sheets:
        table = sheet.read()
        header = find_header(table, lambda cell: _key_of(cell) is not None)
        keys = {n: key for n, heading in enumerate(header.headings) if (key := _key_of(heading))}
        if keys:
            return table, header, keys
    message = "no row heads its columns with requirements, such as bore, radial, rpm and hours."
    raise InputError(message, "file")


def _unread_columns(header: Header, keys: Mapping[int, _Key]) -> list[Finding]:
    """Name each column that is not read, because a misspelt heading would drop a requirement."""
    findings = []
    for column, heading in enumerate(header.headings):
        if column in keys or not heading.strip():
            continue
        message = f"The column {quoted(heading)} is no requirement, and is only carried along."
        spelling = normalise_heading(heading).replace(" ", "_")
        if near := get_close_matches(spelling, [*_KEYS, *_ALIASES], n=1, cutoff=0.75):
            meant = _ALIASES.get(near[0], near[0])
            findings.append(Finding("file.column", "warning", f"{message} Is {meant} meant?"))
        else:
            findings.append(Finding("file.column", "note", message))
    return findings


def _has_ambiguous_mark(key: _Key, cell: str, table: Table) -> bool:
    """Whether a figure such as 1.300 could be either 1300 or 1.3.

    A spreadsheet that writes decimal commas saves 1300 as 1.300 in a text file.
    """
    figure = _MAY_BE_THOUSANDS.match(cell)
    is_text_file = table.sheet is None
    if figure is None or not is_text_file or key.name not in _KEYS_THAT_REACH_THOUSANDS:
        return False
    if table.delimiter == ";":
        # Semicolons are a sign of decimal commas, so neither mark can be trusted.
        return True
    # Three decimals are usual for kilonewtons, and thousands of them are not.
    is_in_kilonewtons = "kn" in f"{cell}{key.unit}".lower()
    return figure["mark"] == "." and not is_in_kilonewtons


def _value(key: _Key, cell: str, table: Table) -> str | list[str]:
    """A cell as the value of an application's key."""
    if _has_ambiguous_mark(key, cell, table):
        cause = "may be thousands or decimals; save it without a thousands mark"
        raise InputError(f"{key.name}: {quoted(cell)} {cause}.", key.name)
    if key.name in _KEYS_WITH_LISTS:
        return [item for item in re.split(r"[|\n]", cell) if item.strip()]
    return f"{cell} {key.unit}" if key.unit and cell[-1].isnumeric() else cell


def _failed_selection(error: InputError) -> Selection:
    """The result for a row that cannot be read. One such row must not stop the others."""
    return Selection(
        candidates=(),
        findings=(Finding("file.row", "error", str(error), fields=(error.field or "",)),),
        total=0,
        unconfirmed=0,
        bearing_loads_lbf=(),
        shaft_growth_in=0.0,
        steps=(),
        conflict=(),
        changes=(),
        why_not=None,
    )


def _answer(
    cells: Mapping[_Key, str], table: Table, limit: int, defaults: Mapping[str, Any]
) -> Answer[Selection] | None:
    filled = {key: cell for key, cell in cells.items() if cell.strip("-")}
    if not filled:
        return None
    status: RowStatus
    try:
        given: dict[str, Any] = {key.name: _value(key, cell, table) for key, cell in filled.items()}
        selection = select_for(defaults, limit=limit, **given)
        status = "selected" if selection.candidates else "no candidate"
    except InputError as error:
        selection, status = _failed_selection(error), "error"
    findings = selection.findings
    code = floating_code = description = life_hours = ""
    if selection.candidates:
        best = selection.candidates[0]
        code, description = best.code, best.description
        floating_code = next((each.code for each in best.pair if each.role == "floating"), "")
        life_hours = f"{best.life_hours:.0f}" if best.life_hours else ""
        findings += best.findings
    reason = reason_text(findings)
    others = ", ".join(each.code for each in selection.candidates[1:])
    return Answer(
        result=selection,
        status=status,
        good=bool(selection.candidates),
        warned=needs_a_look(findings),
        input=", ".join(f"{key.name} {cell}" for key, cell in filled.items()),
        reason=reason,
        added_cells=(status, code, floating_code, description, life_hours, reason, others),
        offered_code=code or None,
    )
