"""A stocked unit in the few words that a terminal, a cell and a quotation share."""

from collections.abc import Iterable

from configurator.lists.shelf.results import InStock, StockedMatch, Use
from configurator.lists.stock.totals import money_text
from configurator.messages import Message, joined
from configurator.quantities import first_few
from configurator.replacement.results import Match

# The columns that a list gets with its answers from stock.
STOCK_HEADINGS = ("stocked as", "stocked in", "pieces in stock", "cost in stock")
NO_STOCK_CELLS = ("",) * len(STOCK_HEADINGS)

_MOST_PLACES = 3
_USE_WORDS: dict[Use, str] = {
    "same-part": "the same part",
    "fits": "fits",
    "emergency": "in an emergency",
    "measure": "measure first",
    "rework": "not as it is",
}


def name_of_match(match: StockedMatch) -> str:
    """What lies in the bin, with its maker and its material."""
    return " + ".join(match.parts) or match.in_stock[0].code or match.code


def use_in_words(match: StockedMatch) -> str:
    """Whether it will do. The grade says how well the fit is proved."""
    words = _USE_WORDS[match.use]
    if match.use == "fits" or (match.use == "emergency" and match.grade != "near"):
        words += f" ({match.grade})" if match.grade != "same-housing" else ""
    return f"{words}, but the bin is EMPTY" if match.on_hand == 0 else words


def fit_in_words(match: Match) -> str:
    cautions = Message("({words})", words=joined(match.cautions, "; ")) if match.cautions else ""
    return joined([match.summary, cautions])


def other_in_words(match: StockedMatch) -> str:
    """A match that is not offered, but that the user should know of."""
    if match.on_hand == 0:
        return f"{name_of_match(match)} is in the list, but its bin is empty."
    return Message("In stock: {name}. {fit}", name=name_of_match(match), fit=fit_in_words(match))


def where(places: Iterable[str]) -> str:
    return first_few([place for place in dict.fromkeys(places) if place], _MOST_PLACES)


def count_in_words(count: int | None) -> str:
    """
    >>> [count_in_words(count) for count in (None, 0, 1200)]
    ['unknown', 'empty', '1,200']
    """
    return "unknown" if count is None else f"{count:,}" if count else "empty"


def cost_in_words(amount: float | None, currency: str | None) -> str:
    return money_text(amount, currency) if amount else ""


def stock_cells(
    rows: Iterable[InStock], cost: float | None, currency: str | None
) -> tuple[str, ...]:
    """The cells under `STOCK_HEADINGS`."""
    rows = list(rows)
    return (
        where(row.stock_number or f"row {row.row}" for row in rows),
        where(row.location for row in rows),
        first_few([count_in_words(row.quantity) for row in rows], _MOST_PLACES),
        cost_in_words(cost, currency),
    )
