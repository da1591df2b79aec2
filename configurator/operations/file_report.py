"""All that the page shows about a list: its summary, its stock review, and what can be ordered."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from configurator.caching import Memo
from configurator.checking.verdict import Verdict
from configurator.frozen_dict import FrozenDict
from configurator.lists.answers import Answer
from configurator.lists.codes import check_answer
from configurator.lists.listing import Entry, Listing
from configurator.lists.output.summary import Summary, summary_of
from configurator.lists.reading.row_verdict import RowVerdict
from configurator.lists.stock.results import StockFinding, StockGroup, StockReview, StockRow
from configurator.results import Finding
from configurator.spreadsheets.table import cell_at

_MOST_MEMBERS = 20
_MOST_UNIDENTIFIED = 1000
_MOST_HEADINGS = 200
_LONGEST_TEXT = 200


@dataclass(frozen=True, slots=True)
class OrderableItem:
    """A valid code, with the sum of the quantities in its rows."""

    code: str
    line: str
    quantity: int
    row_count: int


@dataclass(frozen=True, slots=True)
class FileReport:
    """The rows of `summary` include the review's findings.

    `stock` is cut to what a page can show: its `units` are those among the summary's rows, a
    large group has only its first `members`, and `summary.described` counts all the rows of which
    `unidentified` has the first. `orderable` covers all the rows. `descriptions` has those of the
    summary's rows that need a look, by row, as not all of them are units.
    """

    summary: Summary
    stock: StockReview
    orderable: tuple[OrderableItem, ...]
    headings: tuple[str, ...]
    rows_needing_a_look: int
    descriptions: Mapping[int, str]


def file_report(listing: Listing[RowVerdict], review: StockReview) -> FileReport:
    description_column = listing.columns.description if listing.columns else None
    # The description of each row that needs a look.
    doubted: dict[int, str] = {}

    def noting_doubts(entries: Iterable[Entry[Verdict]]) -> Iterator[Entry[Verdict]]:
        for entry in entries:
            if entry.answer is not None and entry.answer.warned:
                doubted[entry.number] = cell_at(entry.cells, description_column)[:_LONGEST_TEXT]
            yield entry

    summary = summary_of(listing, noting_doubts(_entries(listing, review)))
    shown = {each.row for each in summary.rows}
    sound = [each for each in review.units if each.row not in doubted]
    headings = [each.strip()[:_LONGEST_TEXT] for each in listing.header.headings]
    return FileReport(
        summary=replace(summary, described=len(review.unidentified)),
        stock=replace(
            review,
            units=tuple(each for each in review.units if each.row in shown),
            findings=tuple(each for each in review.findings if each.row in shown),
            groups=tuple(map(_shortened, review.groups)),
            unidentified=review.unidentified[:_MOST_UNIDENTIFIED],
        ),
        orderable=_orderable(sound, has_quantities=review.columns.quantity is not None),
        headings=tuple(filter(None, headings))[:_MOST_HEADINGS],
        rows_needing_a_look=len(doubted),
        descriptions=FrozenDict({row: text for row, text in doubted.items() if row in shown}),
    )


def _entries(listing: Listing[RowVerdict], review: StockReview) -> Iterator[Entry[Verdict]]:
    findings_by_row = defaultdict(list)
    for finding in review.findings:
        findings_by_row[finding.row].append(finding)
    # Rows that ask the same thing share one answer, so each is put in words only once.
    answers: Memo[Answer[RowVerdict], Answer[Verdict]] = Memo(
        lambda answer: check_answer(answer.result)
    )
    for number, cells, answer, first in listing.entries():
        if answer is not None:
            checked, found = answers[answer], findings_by_row.get(number)
            yield Entry(number, cells, _with_findings(checked, found) if found else checked, first)


def _with_findings(answer: Answer[Verdict], found: Sequence[StockFinding]) -> Answer[Verdict]:
    """The review repeats a verdict's findings, and adds those about the row's other cells."""
    verdict = answer.result
    told = {each.rule for each in verdict.findings}
    added = [
        Finding(each.rule, each.severity, each.message, each.source)
        for each in found
        if each.rule not in told
    ]
    suggestions = [*verdict.suggestions, *(code for each in found for code in each.suggestions)]
    verdict = replace(
        verdict, findings=(*verdict.findings, *added), suggestions=tuple(dict.fromkeys(suggestions))
    )
    return replace(answer, result=verdict, warned=True)


def _shortened(group: StockGroup) -> StockGroup:
    first, rest = group.members[:_MOST_MEMBERS], group.members[_MOST_MEMBERS:]
    return replace(group, members=(*first, *(each for each in rest if each.row == group.keep_row)))


def _orderable(units: Iterable[StockRow], *, has_quantities: bool) -> tuple[OrderableItem, ...]:
    """A list without quantities asks for one of each row. An empty quantity asks for none."""
    quantities = defaultdict(list)
    for unit in units:
        quantity = unit.quantity if has_quantities else 1
        if unit.status == "valid" and unit.code and unit.line and quantity:
            quantities[unit.code, unit.line].append(int(quantity))
    return tuple(
        OrderableItem(code, line, sum(each), len(each)) for (code, line), each in quantities.items()
    )
