"""Add up rows, work out what a merger saves, and put rows and sums in words."""

import math
from collections.abc import Iterable, Sequence

from configurator.lists.stock.results import StockRow, StockTotal, StockTotals
from configurator.quantities import first_few

_MOST_ROWS_NAMED = 12


def total_of(rows: Iterable[StockRow]) -> StockTotal:
    """A row that is given twice is counted once."""
    once = sorted({each.row: each for each in rows}.values(), key=lambda each: each.row)
    quantities = [each.quantity for each in once if each.quantity is not None]
    values = [each.value for each in once if each.value is not None]
    currencies = currencies_of(once)
    return StockTotal(
        row_count=len(once),
        quantity=sum(quantities) if quantities else None,
        value=round(math.fsum(values), 2) if values and len(currencies) <= 1 else None,
        currency=currencies[0] if len(currencies) == 1 else None,
        rows_without_quantity=tuple(each.row for each in once if each.quantity is None),
        rows_without_value=tuple(each.row for each in once if each.value is None),
    )


def currencies_of(rows: Iterable[StockRow]) -> list[str]:
    return sorted({each.currency for each in rows if each.currency and each.value})


def saving_of(items: Iterable[StockRow], kept: StockRow) -> float | None:
    """How much less the stock at Min costs, if `kept` alone is held, at the highest of the Mins.

    It is None if a live item lacks its Min or its cost. The others are not held in any case.
    """
    live = [each for each in items if each.activity == "live"]
    if len(live) < 2:
        return 0.0 if kept.minimum is not None else None
    levels = [
        (each.minimum, each.unit_cost)
        for each in live
        if each.minimum is not None and each.unit_cost
    ]
    if len(levels) < len(live) or not kept.unit_cost or len({each.currency for each in live}) > 1:
        return None
    held = sum(minimum * cost for minimum, cost in levels)
    return round(held - max(minimum for minimum, _ in levels) * kept.unit_cost, 2)


def rows_text(rows: Sequence[int]) -> str:
    """Name some rows.

    >>> rows_text([4]), rows_text([4, 9])
    ('row 4', 'rows 4, 9')
    """
    named = first_few([str(row) for row in rows], _MOST_ROWS_NAMED)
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
