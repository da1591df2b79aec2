"""Answer each row of a list of codes with its best replacement."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
from itertools import islice
from typing import Any

from configurator.lists.answers import Answer, RowStatus, needs_a_look, reason_text
from configurator.lists.codes import open_codes
from configurator.lists.listing import Listing
from configurator.lists.reading.row_verdict import RowVerdict
from configurator.lists.shelf.contents import Shelf
from configurator.lists.shelf.matches import ShelfInquiry, shelf_inquiry
from configurator.lists.shelf.results import StockInterchange
from configurator.lists.shelf.sources import Stock, shelf_of
from configurator.lists.shelf.words import (
    NO_STOCK_CELLS,
    STOCK_HEADINGS,
    other_in_words,
    stock_cells,
)
from configurator.messages import joined
from configurator.replacement.matcher import read_inquiry
from configurator.replacement.results import Interchange
from configurator.results import Finding
from configurator.spreadsheets.reading.opening import File

_INTERCHANGE_HEADINGS = (
    "status",
    "canonical code",
    "replacement",
    "grade",
    "differences",
    "reason",
    "other matches",
)

_DEFAULT_MATCHES = 5
# Findings under these rules are about how the row was read, which `interchange` does not see.
_ROW_RULE_PREFIXES = ("file.", "text.", "code.collision")


@contextmanager
def open_for_interchange(
    file: File,
    column: str | None,
    sheet: str | None,
    line: str | None,
    encoding: str | None,
    search: Mapping[str, object],
    stock: Stock | None = None,
) -> Iterator[Listing[Interchange]]:
    shelf = None if stock is None else shelf_of(stock)
    headings = _INTERCHANGE_HEADINGS + (STOCK_HEADINGS if shelf else ())
    answer = _answerer(search, shelf)
    with open_codes(file, column, sheet, line, encoding, headings, answer) as listing:
        listing.findings += shelf.notes if shelf else ()
        yield listing


def _answerer(
    search: Mapping[str, Any], shelf: Shelf | None
) -> Callable[[RowVerdict], Answer[Interchange]]:
    """Make the function that answers a row. `search` has the keywords for `interchange`."""
    keywords = {name: value for name, value in search.items() if value is not None}
    keywords.setdefault("limit", _DEFAULT_MATCHES)
    # A mistake in the keywords must stop the run before its first row.
    inquiry = shelf_inquiry(keywords, shelf) if shelf else read_inquiry(keywords)
    inquiry.for_text("", None)
    matches_for = lru_cache(maxsize=2048)(inquiry.for_text)

    def answer(checked: RowVerdict) -> Answer[Interchange]:
        verdict = checked.verdict
        if checked.unit is not None and verdict.code:
            result = matches_for(verdict.code, verdict.line, checked.material)
        elif checked.reference:
            result = matches_for(checked.reference.branded_code, None, checked.material)
        elif checked.description and not inquiry.options.in_housing:
            result = inquiry.for_description(checked.description, verdict.findings)
        else:
            result = Interchange(
                None, verdict.status, findings=verdict.findings, suggestions=verdict.suggestions
            )
        about_row = [each for each in verdict.findings if each.rule.startswith(_ROW_RULE_PREFIXES)]
        findings = tuple(dict.fromkeys([*about_row, *result.findings]))
        result = replace(result, input=verdict.input, findings=findings)
        if isinstance(inquiry, ShelfInquiry):
            return _from_stock(checked, inquiry.in_a_list(result))
        return _answer(checked, result)

    return answer


def _from_stock(checked: RowVerdict, result: StockInterchange) -> Answer[Interchange]:
    """A row gets a replacement only if that will do. Its reason names an empty bin."""
    usable = tuple(each for each in result.matches if each.will_do)
    others = (each for each in result.matches if not each.will_do and each.use != "rework")
    notes = [Finding("stock.other", "note", other_in_words(each)) for each in islice(others, 2)]
    shown = replace(result, matches=usable, findings=(*result.findings, *notes))
    answer, cells = _answer(checked, shown), NO_STOCK_CELLS
    if usable:
        cells = stock_cells(usable[0].in_stock, usable[0].unit_cost, usable[0].currency)
    elif result.outline:
        answer = replace(answer, status="no match")
    return replace(answer, result=result, added_cells=(*answer.added_cells, *cells))


def _answer(checked: RowVerdict, result: Interchange) -> Answer[Interchange]:
    verdict, findings = checked.verdict, result.findings
    status: RowStatus = "unknown" if verdict.status == "unknown" else "no match"
    code = grade = differences = ""
    if result.matches:
        best = result.matches[0]
        assert best.grade is not None  # Only `compare` gives a unit that does not fit.
        status = grade = best.grade
        code = best.code
        differences = joined(each.message for each in best.differences)
        findings += best.findings
    reason = reason_text(findings)
    others = ", ".join(f"{each.code} ({each.grade})" for each in result.matches[1:])
    return Answer(
        result=result,
        status=status,
        good=bool(result.matches),
        warned=checked.may_be_ours or needs_a_look(findings),
        input=verdict.input,
        reason=reason,
        findings=findings,
        added_cells=(verdict.status, verdict.code or "", code, grade, differences, reason, others),
        offered_code=code or None,
        part=checked.part,
        group=checked.group,
        is_described=verdict.described is not None,
        whose=checked.whose,
    )
