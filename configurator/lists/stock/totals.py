"""Add up rows, and say what is left out of a sum."""

import math
from collections.abc import Iterable

from configurator.lists.stock.results import StockRow, StockTotal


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
