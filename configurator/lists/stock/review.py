"""Put together the review of an open storeroom list."""

from collections.abc import Iterator, Mapping, Sequence
from typing import get_args

from configurator.lists.listing import Listing
from configurator.lists.row_verdict import RowVerdict
from configurator.lists.stock.columns import Content, find_stock_columns
from configurator.lists.stock.consolidation import consolidate
from configurator.lists.stock.corrections import corrections_for
from configurator.lists.stock.families import families_of
from configurator.lists.stock.figures import cell_at
from configurator.lists.stock.holdings import Holding, duplicate_groups, holdings_of
from configurator.lists.stock.reading import ReadRow, read_rows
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
from configurator.lists.stock.totals import currencies_of, total_of
from configurator.lists.stock.wording import rows_text
from configurator.results import Finding
from configurator.spreadsheets.table import column_letters

_GRAVEST_FIRST: tuple[FindingKind, ...] = get_args(FindingKind)


def review_of(listing: Listing[RowVerdict], named: Mapping[Content, str | None]) -> StockReview:
    """`named` has the columns of figures that the user names."""
    columns, header = listing.columns, listing.header
    assert columns is not None  # Only a list of requirements has none.
    stock_columns, column_findings = find_stock_columns(header, named)
    rows = list(read_rows(listing, columns, stock_columns))
    units = tuple(each.shown for each in rows if each.is_unit)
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
        totals=_totals(listing.tally.rows, units, holdings, groups, findings),
        units=units,
        sheet=listing.table.sheet,
        columns=StockColumns(
            code=name_of(columns.code) or "",
            stock_number=name_of(columns.stock_number),
            quantity=name_of(stock_columns.get("quantity")),
            unit_cost=name_of(stock_columns.get("cost")),
            value=name_of(stock_columns.get("value")),
        ),
        file_findings=(*listing.findings, *column_findings, *_not_totalled(units, stock_columns)),
    )


def _most_at_stake_first(group: StockGroup) -> tuple[object, ...]:
    return group.kind != "duplicate", -(group.value or 0), -(group.quantity or 0), group.rows


def _findings(rows: Sequence[ReadRow]) -> Iterator[StockFinding]:
    for row in rows:
        for problem in row.problems:
            finding, message = problem.finding, problem.finding.message
            if problem.kind == "contradicted":
                message += " The row is in no group until that is settled."
            yield StockFinding(
                row=row.shown.row,
                kind=problem.kind,
                rule=finding.rule,
                severity=finding.severity,
                message=message,
                source=finding.source,
                stock_number=row.shown.stock_number,
                input=row.shown.input,
                suggestions=problem.suggestions,
                listed=row.shown,
            )


def _totals(
    row_count: int,
    units: Sequence[StockRow],
    holdings: Sequence[Holding],
    groups: Sequence[StockGroup],
    findings: Sequence[StockFinding],
) -> StockTotals:
    replaced = {row for group in groups for each in group.replaces for row in each.rows}
    with_findings = {each.row for each in findings}
    other_maker_rows = sum(each.is_other_maker for each in units)
    duplicates = [group for group in groups if group.kind == "duplicate"]
    surplus_numbers = sum(each.item_count - 1 for each in holdings)
    return StockTotals(
        rows=row_count,
        our_rows=len(units) - other_maker_rows,
        other_maker_rows=other_maker_rows,
        items_saved=surplus_numbers + sum(len(group.replaces) for group in groups),
        units=total_of(units),
        duplicates=total_of(row for group in duplicates for row in group.members),
        replaceable=total_of(each for each in units if each.row in replaced),
        grouped=total_of(row for group in groups for row in group.members),
        with_findings=total_of(each for each in units if each.row in with_findings),
    )


def _not_totalled(units: Sequence[StockRow], columns: Mapping[Content, int]) -> Iterator[Finding]:
    total = total_of(units)
    if "quantity" in columns and (rows := total.rows_without_quantity):
        message = f"The quantities leave out {rows_text(rows)}, where none could be read."
        yield Finding("stock.quantity-left-out", "warning", message)
    if {"cost", "value"} & columns.keys() and (rows := total.rows_without_value):
        message = f"The values leave out {rows_text(rows)}, where none could be worked out."
        yield Finding("stock.value-left-out", "warning", message)
    if len(currencies := currencies_of(units)) > 1:
        message = f"Values in {' and '.join(currencies[:10])} are not added to one another."
        yield Finding("stock.currencies", "warning", message)
