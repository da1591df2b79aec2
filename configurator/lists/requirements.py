"""A list with one application on each row."""

import re
from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from typing import Any, NamedTuple

from configurator.application.schema import Application
from configurator.caching import Memo
from configurator.errors import InputError, quoted
from configurator.lists.frame import Frame, frame_of
from configurator.lists.headings import folded
from configurator.lists.listing import Answer, Listing, asks_nothing, needs_a_look, reasons
from configurator.results import Finding
from configurator.selection.results import Selection
from configurator.selection.selector import select_for
from configurator.spreadsheets.opening import Sheet
from configurator.spreadsheets.table import Row, Table
from configurator.units import parse_count

HEADINGS = (
    "status",
    "order code",
    "floating unit",
    "description",
    "life hours",
    "reason",
    "other candidates",
)

_CANDIDATES_KEPT = 5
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
_UNITS = (
    "lbf",
    "lbs",
    "lb",
    "kn",
    "n",
    "kgf",
    "kg",
    "in",
    "inch",
    "mm",
    "ft",
    "m",
    "f",
    "c",
    "rpm",
    "h",
    "hours",
)
_LISTS = ("loads", "cycle")
_IN_THOUSANDS = ("radial", "thrust", "rpm", "hours")


class _Key(NamedTuple):
    name: str
    unit: str


def _key_of(heading: str) -> _Key | None:
    """`Radial load (kN)` is the key `radial`, and its bare numbers are in kN."""
    words = folded(heading).replace("center", "centre").split()
    spellings = [(words, "")]
    if words[1:] and words[-1] in _UNITS:
        spellings.append(([word for word in words[:-1] if word != "deg"], words[-1]))
    for each, unit in spellings:
        name = _ALIASES.get("_".join(each), "_".join(each))
        if name in _KEYS:
            return _Key(name, unit)
    return None


def list_of_requirements(
    sheets: Sequence[Sheet], limit: object, defaults: Mapping[str, Any]
) -> Listing:
    """`defaults` are the keys that hold wherever a row leaves them empty."""
    most = _CANDIDATES_KEPT if limit is None else parse_count(limit, "limit", zero=True)
    for sheet in sheets:
        table = sheet.read()
        frame = frame_of(table, _key_of)
        keys = {n: key for n, name in enumerate(frame.headings) if (key := _key_of(name))}
        if keys:
            break
    else:
        message = "no row heads its columns with requirements, such as bore, radial, rpm and hours."
        raise InputError(message, "file")
    names = [key.name for key in keys.values()]
    if twice := next((name for name in names if names.count(name) > 1), None):
        raise InputError(f"two of its columns give {twice}. Keep one.", "file")
    findings = (*table.findings, *_ignored(frame, keys))
    if len(sheets) > 1:
        message = f"Only the sheet {quoted(table.sheet)} is read. --sheet names another."
        findings += (Finding("file.other-sheets", "warning", message),)
    answers: Memo[tuple[str, ...], Answer | None] = Memo(
        lambda cells: _answer(dict(zip(keys.values(), cells, strict=True)), table, most, defaults)
    )

    def answer(cells: Row) -> Answer | None:
        if cells and cells[0].strip() and asks_nothing(cells[0]) and set(cells[0]) != {"-"}:
            return None
        return answers[tuple([cells[n].strip() if n < len(cells) else "" for n in keys])]

    return Listing(table, frame, HEADINGS, answer, findings, groups_duplicates=False)


def _ignored(frame: Frame, keys: Mapping[int, _Key]) -> list[Finding]:
    """A misspelt heading would drop a requirement, so each unread column is named."""
    findings = []
    for number, heading in enumerate(frame.headings):
        if heading.strip() and number not in keys:
            near = get_close_matches(
                folded(heading).replace(" ", "_"), [*_KEYS, *_ALIASES], 1, 0.75
            )
            message = f"The column {quoted(heading)} is no requirement, and is only carried along."
            message += f" Is {_ALIASES.get(near[0], near[0])} meant?" if near else ""
            findings.append(Finding("file.column", "warning" if near else "note", message))
    return findings


def _value(key: _Key, cell: str, table: Table) -> object:
    # A spreadsheet that writes decimal commas saves 1300 as 1.300, which would read as 1.3.
    marks = ".," if table.delimiter == ";" else "" if "kn" in f"{cell}{key.unit}".lower() else "."
    grouped = re.match(r"[1-9]\d{0,2}([.,])\d{3}(?![\d.,])", cell)
    if key.name in _IN_THOUSANDS and table.sheet is None and grouped and grouped[1] in marks:
        cause = "may be thousands or decimals; save it without a thousands mark"
        raise InputError(f"{key.name}: {quoted(cell)} {cause}.", key.name)
    if key.name in _LISTS:
        return [item for item in re.split(r"[|\n]", cell) if item.strip()]
    return f"{cell} {key.unit}" if key.unit and cell[-1].isnumeric() else cell


def _answer(
    cells: Mapping[_Key, str], table: Table, limit: int, defaults: Mapping[str, Any]
) -> Answer | None:
    filled = {key: cell for key, cell in cells.items() if cell.strip("-")}
    if not filled:
        return None
    try:
        given: dict[str, Any] = {k.name: _value(k, cell, table) for k, cell in filled.items()}
        selection = select_for(defaults, limit=limit, **given)
        status = "selected" if selection.candidates else "no candidate"
    except InputError as error:
        finding = Finding("file.row", "error", str(error), None, (error.field or "",))
        selection = Selection((), (finding,), 0, 0, (), 0.0, (), (), (), None)
        status = "error"
    best = selection.candidates[0] if selection.candidates else None
    findings = (*selection.findings, *(best.findings if best else ()))
    added = (
        status,
        best.code if best else "",
        next((each.code for each in best.pair if each.role == "floating"), "") if best else "",
        best.description if best else "",
        f"{best.life_hours:.0f}" if best and best.life_hours else "",
        reasons(findings),
        ", ".join(each.code for each in selection.candidates[1:]),
    )
    asked = ", ".join(f"{key.name} {cell}" for key, cell in filled.items())
    warned = needs_a_look(findings)
    return Answer(selection, status, best is not None, added, asked, None, warned)
