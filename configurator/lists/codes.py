"""Open a list of codes, and answer its rows from their verdicts."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from typing import NamedTuple

from configurator.caching import Memo
from configurator.checking.descriptions import in_words
from configurator.checking.verdict import Verdict
from configurator.datasheet.description import describe
from configurator.errors import InputError, quoted
from configurator.lines.registry import registry
from configurator.lists.answers import Answer, Result, needs_a_look, reason_text
from configurator.lists.listing import Listing
from configurator.lists.reading.columns import Columns, find_columns
from configurator.lists.reading.header import Header, find_header
from configurator.lists.reading.headings import is_known_heading
from configurator.lists.reading.row_checker import RowChecker
from configurator.lists.reading.row_verdict import RowVerdict
from configurator.lists.reading.unchecked import Unchecked
from configurator.messages import InputName, Message
from configurator.results import Finding
from configurator.spreadsheets.reading.opening import File, naming_in_errors, open_sheets
from configurator.spreadsheets.table import Sheet, Table, is_filled

_CHECK_HEADINGS = ("status", "canonical code", "description", "reason", "suggestion")

_MOST_SHEETS_NAMED = 20


def _reason_for(findings: tuple[Finding, ...]) -> tuple[str, bool]:
    # Another maker's code is not checked, so an unexplained suffix is no fault of its row.
    concerns = [each for each in findings if each.rule != "code.other-maker-suffix"]
    return reason_text(findings), needs_a_look(concerns)


# Most rows of a storeroom's list have the same finding.
_REASONS = Memo(_reason_for)


def check_answer(checked: RowVerdict) -> Answer[Verdict]:
    verdict, unit = checked.verdict, checked.unit
    description = describe(unit) if unit is not None and verdict.status != "invalid" else ""
    if verdict.other_maker:
        description = verdict.other_maker.description
    elif checked.description:
        description = in_words(checked.description)
    reason, has_concern = _REASONS[verdict.findings]
    return Answer(
        result=verdict,
        status=verdict.status,
        good=verdict.status == "valid",
        warned=checked.may_be_ours or has_concern,
        input=verdict.input,
        reason=reason,
        findings=verdict.findings,
        added_cells=(
            verdict.status,
            verdict.code or "",
            description,
            reason,
            ", ".join(verdict.suggestions),
        ),
        suggestions=verdict.suggestions,
        part=checked.part,
        group=checked.group,
        is_described=verdict.described is not None,
        whose=checked.whose,
    )


def open_for_check(
    file: File, column: str | None, sheet: str | None, line: str | None, encoding: str | None
) -> AbstractContextManager[Listing[Verdict]]:
    """Open a list for a caller that takes its rows one by one, as the command and the API do."""
    return open_codes(file, column, sheet, line, encoding, _CHECK_HEADINGS, check_answer)


@contextmanager
def open_codes(
    file: File,
    column: str | None,
    sheet: str | None,
    line: str | None,
    encoding: str | None,
    answer_headings: Sequence[str],
    answer_verdict: Callable[[RowVerdict], Answer[Result]],
) -> Iterator[Listing[Result]]:
    """Open the first sheet that has codes. `answer_verdict` makes each row's answer."""
    line = registry().id_of(line)
    with naming_in_errors(file), open_sheets(file, sheet, encoding) as sheets:
        table, header, columns = _first_sheet_with_codes(sheets, column, line)
        checker = RowChecker(columns, header.width, line, answer_verdict)
        yield Listing(
            table=table,
            header=header,
            answer_row=checker.answer,
            answer_headings=answer_headings,
            findings=(*table.findings, *_about_other_sheets(sheets, table)),
            column=header.column_name(columns.code),
            columns=columns,
            watch_for_unchecked=partial(Unchecked, table, header, columns, checker.code_in),
        )


def _about_other_sheets(sheets: Sequence[Sheet], table: Table) -> Iterator[Finding]:
    if others := [quoted(each.name) for each in sheets if each.name != table.sheet]:
        message = Message(
            "Only the sheet {name} is read. {sheet} names another: {others}.",
            name=quoted(table.sheet),
            sheet=InputName("sheet"),
            others=", ".join(others[:_MOST_SHEETS_NAMED]),
        )
        yield Finding("file.other-sheets", "warning", message)


class _SheetLayout(NamedTuple):
    table: Table
    header: Header
    columns: Columns


def _first_sheet_with_codes(
    sheets: Sequence[Sheet], column: str | None, line: str | None
) -> _SheetLayout:
    """If no sheet has codes, the longest one with a column that could hold them is taken."""
    without_codes, errors = [], []
    for sheet in sheets:
        table = sheet.read()
        if not any(map(is_filled, table.rows())):
            continue
        header = find_header(table, is_known_heading, column)
        try:
            layout = _SheetLayout(table, header, find_columns(table, header, column, line))
        except InputError as error:
            place = f"sheet {quoted(sheet.name)}: " if len(sheets) > 1 else ""
            errors.append(
                InputError(Message("{place}{cause}", place=place, cause=error.message), error.field)
            )
            continue
        if layout.columns.has_codes:
            return layout
        without_codes.append(layout)
    if without_codes:
        return max(without_codes, key=lambda layout: layout.table.height)
    if errors:
        raise errors[0]
    raise InputError("it is empty.", "file")
