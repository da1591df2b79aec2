"""Open a list with one application on each row, and select units for each."""

from collections.abc import Mapping, Sequence
from typing import Any

from configurator.caching import Memo
from configurator.errors import InputError, quoted
from configurator.lists.answers import Answer, RowStatus, is_filler, needs_a_look, reason_text
from configurator.lists.header import Header, find_header
from configurator.lists.listing import Listing
from configurator.lists.requirement_cells import CellReader, RequirementCell
from configurator.lists.requirement_headings import Key, column_keys, key_of, unread_columns
from configurator.quantities import parse_count
from configurator.results import Finding
from configurator.selection.results import Selection
from configurator.selection.selector import select_for
from configurator.spreadsheets.table import Row, Sheet, Table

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


def list_of_requirements(
    sheets: Sequence[Sheet], *, limit: object, defaults: Mapping[str, Any]
) -> Listing[Selection]:
    """Open the first sheet with requirements. `defaults` apply where a row leaves a key empty."""
    most = _DEFAULT_CANDIDATES if limit is None else parse_count(limit, "limit", zero=True)
    table, header, keys = _first_sheet_with_requirements(sheets)
    findings = (*table.findings, *unread_columns(header, keys, _SELECT_HEADINGS))
    if len(sheets) > 1:
        message = f"Only the sheet {quoted(table.sheet)} is read. --sheet names another."
        findings += (Finding("file.other-sheets", "warning", message),)
    reader = CellReader(table, header, keys)
    answers: Memo[tuple[RequirementCell, ...], Answer[Selection] | None] = Memo(
        lambda cells: _answer(cells, reader, most, defaults)
    )

    def answer_row(cells: Row) -> Answer[Selection] | None:
        first = cells[0] if cells else ""
        # A dash in the first cell is an empty value, and not the start of a ruled line.
        if first.strip() and first.strip("-") and is_filler(first):
            return None
        return answers[reader.filled_cells(cells)]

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
) -> tuple[Table, Header, dict[int, Key]]:
    """The sheet's table and header, and the key of each column that has one."""
    for sheet in sheets:
        table = sheet.read()
        header = find_header(table, lambda cell: key_of(cell) is not None)
        if keys := column_keys(header, _SELECT_HEADINGS):
            return table, header, keys
    message = "no row heads its columns with requirements, such as bore, radial, rpm and hours."
    raise InputError(message, "file")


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
    cells: Sequence[RequirementCell], reader: CellReader, limit: int, defaults: Mapping[str, Any]
) -> Answer[Selection] | None:
    if not cells:
        return None
    status: RowStatus
    try:
        given: dict[str, Any] = {cell.key.name: reader.value(cell) for cell in cells}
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
        input=", ".join(f"{cell.key.name} {cell.text}" for cell in cells),
        reason=reason,
        added_cells=(status, code, floating_code, description, life_hours, reason, others),
        offered_code=code or None,
    )
