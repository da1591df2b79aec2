"""`review_stock`: turn a storeroom list into decisions."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import get_args

from configurator.errors import InputError
from configurator.inputs.styles import style_for
from configurator.lists.listing import Listing
from configurator.lists.output.writing import Output, refuse_to_write_over
from configurator.lists.reading.row_verdict import RowVerdict
from configurator.lists.stock.consolidation import consolidate, families_of
from configurator.lists.stock.corrections import accepted_among, corrections_for
from configurator.lists.stock.figures import Content, find_stock_columns
from configurator.lists.stock.first_steps import first_steps
from configurator.lists.stock.holdings import duplicate_groups, holdings_of
from configurator.lists.stock.reading import ReadRow, open_for_review, read_rows
from configurator.lists.stock.results import (
    FindingKind,
    KeptApart,
    StockColumns,
    StockFinding,
    StockGroup,
    StockReview,
    StockRow,
    StockTotals,
)
from configurator.lists.stock.totals import currencies_of, rows_text, total_of
from configurator.messages import InputName, Message
from configurator.results import Finding
from configurator.spreadsheets.reading.opening import File
from configurator.spreadsheets.table import cell_at, column_letters
from configurator.spreadsheets.writing.saving import atomic_write

_GRAVEST_FIRST: tuple[FindingKind, ...] = get_args(FindingKind)


def review_stock(
    path: File,
    *,
    column: str | None = None,
    sheet: str | None = None,
    line: str | None = None,
    encoding: str | None = None,
    quantity_column: str | None = None,
    cost_column: str | None = None,
    value_column: str | None = None,
    output: Output = None,
    accept: str | Iterable[str] = (),
    units: str = "inch",
) -> StockReview:
    """The duplicates, the interchangeable units and the faulty rows of a storeroom list.

    `path` may be an open binary file, or `-`. `output` names an .xlsx file to get the list back
    with the review's sheets. The corrections whose ids are in `accept` are applied in that file,
    and the word `spelling` accepts all of that kind. `units` may be `metric` for its messages.

    >>> import io
    >>> [group] = review_stock(io.BytesIO(b"Part,Qty\\nZA2207,2\\nza 2207,1\\n")).groups
    >>> group.kind, group.rows, group.quantity, group.keep
    ('duplicate', (2, 3), 3, 'ZA-2207')
    """
    named = named_columns(quantity_column, cost_column, value_column)
    with open_for_review(path, column, sheet, line, encoding) as listing:
        listing.style = style_for("program", units)
        return review_and_save(listing, path, named, output, accept)


def named_columns(
    quantity: str | None, cost: str | None, value: str | None
) -> dict[Content, str | None]:
    return {"quantity": quantity, "cost": cost, "value": value}


def review_and_save(
    listing: Listing[RowVerdict],
    file: File,
    named: Mapping[Content, str | None],
    output: Output,
    accept: str | Iterable[str],
) -> StockReview:
    """`file` is the list that is being read, which must not be written over."""
    texts = [accept] if isinstance(accept, str) else accept
    ids = [name for text in texts for name in text.replace(",", " ").split()]
    if output is None:
        if ids:
            template = "accept: it goes with {output}, which gets the corrections."
            raise InputError(Message(template, output=InputName("output")), "accept")
        return review_of(listing, named)
    # Imported here because a review without a workbook needs no writer.
    from configurator.lists.stock.workbook import write_workbook

    path = Path(output)
    suffix = path.suffix.lower()
    if suffix not in (".xlsx", ".xlsm"):
        raise InputError(f"output: end the name {path} in .xlsx.", "output")
    refuse_to_write_over(file, path)
    with atomic_write(path) as draft:
        review = review_of(listing, named)
        accepted = accepted_among(review.corrections, ids)
        return write_workbook(listing, review, accepted, draft, as_xlsm=suffix == ".xlsm")


def review_of(listing: Listing[RowVerdict], named: Mapping[Content, str | None]) -> StockReview:
    """`named` has the columns of figures that the user names."""
    columns, header = listing.columns, listing.header
    assert columns is not None  # Only a list of requirements has none.
    stock_columns, column_findings = find_stock_columns(header, named)
    rows = read_rows(listing, stock_columns)
    units = tuple(each.shown for each in rows if each.is_unit)
    unidentified = tuple(each.shown for each in rows if each.is_unidentified)
    holdings = holdings_of(rows)
    groups = list(duplicate_groups(holdings))
    kept_apart: list[KeptApart] = []
    for family in families_of(holdings):
        found, apart = consolidate(family)
        groups += found
        kept_apart += apart
    groups.sort(key=_most_at_stake_first)
    findings = sorted(_findings(rows), key=lambda each: (_GRAVEST_FIRST.index(each.kind), each.row))

    def name_of(column: int | None) -> str | None:
        if column is None:
            return None
        return cell_at(header.headings, column).strip() or column_letters(column)

    return StockReview(
        groups=tuple(groups),
        findings=tuple(findings),
        corrections=tuple(corrections_for(rows, header)),
        kept_apart=tuple(sorted(kept_apart, key=lambda each: each.rows)),
        totals=_totals(listing.tally.rows, units, groups, findings),
        units=units,
        sheet=listing.table.sheet,
        columns=StockColumns(
            code=name_of(columns.code) or "",
            stock_number=name_of(columns.stock_number),
            quantity=name_of(stock_columns.get("quantity")),
            unit_cost=name_of(stock_columns.get("cost")),
            value=name_of(stock_columns.get("value")),
            minimum=name_of(stock_columns.get("min")),
            maximum=name_of(stock_columns.get("max")),
        ),
        file_findings=(*listing.findings, *column_findings, *_not_totalled(units, stock_columns)),
        unidentified=unidentified,
        first_steps=first_steps(groups, findings, rows),
    )


def _most_at_stake_first(group: StockGroup) -> tuple[object, ...]:
    stakes = bool(group.items_saved), group.saving, group.value, group.quantity
    return group.kind != "duplicate", [-(each or 0) for each in stakes], group.rows


def _findings(rows: Sequence[ReadRow]) -> Iterator[StockFinding]:
    """The same fault in a column of figures is told once, as it has one cause."""
    repeated: dict[Finding, list[StockRow]] = {}
    for row in rows:
        for kind, finding, suggestions in row.faults:
            if finding.rule == "stock.unread-figure":
                repeated.setdefault(finding, []).append(row.shown)
            else:
                yield _finding(row.shown, kind, finding, suggestions)
    for finding, (first, *others) in repeated.items():
        more = tuple(each.row for each in others)
        message = finding.message + (f" The same goes for {rows_text(more)}." if more else "")
        yield replace(_finding(first, "figure", finding, ()), message=message, more_rows=more)


def _finding(
    row: StockRow, kind: FindingKind, finding: Finding, suggestions: tuple[str, ...]
) -> StockFinding:
    return StockFinding(
        row=row.row,
        kind=kind,
        rule=finding.rule,
        severity=finding.severity,
        message=finding.message,
        source=finding.source,
        stock_number=row.stock_number,
        input=row.input,
        suggestions=suggestions,
        listed=row,
    )


def _totals(
    row_count: int,
    units: Sequence[StockRow],
    groups: Sequence[StockGroup],
    findings: Sequence[StockFinding],
) -> StockTotals:
    replaced = {row for group in groups for each in group.replaces for row in each.rows}
    with_findings = {row for each in findings for row in (each.row, *each.more_rows)}
    other_maker_rows = sum(each.is_other_maker for each in units)
    duplicates = [group for group in groups if group.kind == "duplicate"]
    savings = [group.saving for group in groups if group.saving is not None]
    is_comparable = len({each.currency for each in units if each.currency}) <= 1
    return StockTotals(
        rows=row_count,
        our_rows=len(units) - other_maker_rows,
        other_maker_rows=other_maker_rows,
        items_saved=sum(group.items_saved for group in groups),
        units=total_of(units),
        duplicates=total_of(row for group in duplicates for row in group.members),
        replaceable=total_of(each for each in units if each.row in replaced),
        grouped=total_of(row for group in groups for row in group.members),
        with_findings=total_of(each for each in units if each.row in with_findings),
        saving=round(sum(savings), 2) if savings and is_comparable else None,
    )


def _not_totalled(units: Sequence[StockRow], columns: Mapping[Content, int]) -> Iterator[Finding]:
    total = total_of(units)
    if "quantity" in columns and (rows := total.rows_without_quantity):
        message = f"The quantities leave out {rows_text(rows)}, where none could be read."
        yield Finding("stock.quantity-left-out", "warning", message)
    has_values = "value" in columns or {"cost", "quantity"} <= columns.keys()
    if has_values and (rows := total.rows_without_value):
        message = f"The values leave out {rows_text(rows)}, where none could be worked out."
        yield Finding("stock.value-left-out", "warning", message)
    if len(currencies := currencies_of(units)) > 1:
        message = f"Values in {' and '.join(currencies[:10])} are not added to one another."
        yield Finding("stock.currencies", "warning", message)
