"""Words that the review, its workbook and its terminal output share."""

from collections.abc import Sequence

from configurator.lists.stock.results import StockTotal, StockTotals

_MOST_ROWS_NAMED = 12


def rows_text(rows: Sequence[int]) -> str:
    """Name some rows.

    >>> rows_text([4]), rows_text([4, 9])
    ('row 4', 'rows 4, 9')
    """
    named = ", ".join(map(str, rows[:_MOST_ROWS_NAMED]))
    if len(rows) > _MOST_ROWS_NAMED:
        named += f" and {len(rows) - _MOST_ROWS_NAMED:,} more"
    return f"row {named}" if len(rows) == 1 else f"rows {named}"


def money_text(amount: float, currency: str | None) -> str:
    return f"{amount:,.2f} {currency or ''}".strip()


def labelled_totals(totals: StockTotals) -> dict[str, StockTotal]:
    return {
        "Mounted units": totals.units,
        "The same part as another row": totals.duplicates,
        "Replaceable by a kept unit": totals.replaceable,
        "In any group": totals.grouped,
        "With a finding": totals.with_findings,
    }
