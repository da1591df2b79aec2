"""The answers from a stock list. Each extends the answer that the catalogs give."""

from dataclasses import dataclass
from typing import Literal

from configurator.replacement.results import Interchange, Match
from configurator.selection.results import Candidate, Selection

# From best to worst. docs/shelf.md defines each.
Use = Literal["same-part", "fits", "emergency", "measure", "rework"]
WILL_DO: tuple[Use, ...] = ("same-part", "fits", "emergency")
PART_ONLY = "stock.part-only"


@dataclass(frozen=True, slots=True)
class InStock:
    """One row of the list. A figure that the row does not give is None, and never 0.

    `written` is the row's own words for the part. `to_check` says what is wrong with the row, and
    `is_doubtful` that it may hold another part than `code`.
    """

    row: int
    stock_number: str
    location: str
    quantity: int | None
    unit_cost: float | None
    currency: str | None = None
    code: str = ""
    written: str = ""
    to_check: tuple[str, ...] = ()
    is_doubtful: bool = False


@dataclass(frozen=True, slots=True, kw_only=True)
class StockedMatch(Match):
    """A match with its rows. For an insert and a housing, `parts` has the codes of the two.

    `on_hand` is how many can be had, or None if a quantity is unknown. `unit_cost` is the lowest
    cost of one, both parts included.
    """

    in_stock: tuple[InStock, ...]
    use: Use
    on_hand: int | None
    unit_cost: float | None
    currency: str | None
    parts: tuple[str, ...] = ()

    @property
    def is_only_a_part(self) -> bool:
        """Whether it mends the old unit, as an insert does, and does not take its place."""
        return any(each.rule == PART_ONLY for each in self.findings)

    @property
    def will_do(self) -> bool:
        return self.use in WILL_DO and self.on_hand != 0


@dataclass(frozen=True, slots=True, kw_only=True)
class StockInterchange(Interchange):
    """`will_do` says that a match can be used, and that its bin is not known to be empty.

    Otherwise `to_order` has the codes to order. `unidentified` are the rows that describe such a
    unit without a code that is read, and `unread_rows` counts all such rows of the list.
    """

    matches: tuple[StockedMatch, ...] = ()
    will_do: bool = False
    to_order: tuple[str, ...] = ()
    unidentified: tuple[InStock, ...] = ()
    unread_rows: int = 0


@dataclass(frozen=True, slots=True, kw_only=True)
class StockedCandidate(Candidate):
    """A candidate with its rows. `price` is that of all that it needs: on a shaft, both units."""

    in_stock: tuple[InStock, ...]
    price: float | None
    currency: str | None


@dataclass(frozen=True, slots=True)
class PassedOver:
    """A stocked unit that is no candidate, and why."""

    code: str
    reason: str
    in_stock: tuple[InStock, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class StockSelection(Selection):
    """The units in `short` would do, but too few are on hand. Those in `unjudged` have no verdict.

    Both are cut at the limit. `has_untried` says that `total` leaves out units which cost too much
    to come within the limit. `to_order` is as for `interchange`.
    """

    candidates: tuple[StockedCandidate, ...]
    short: tuple[PassedOver, ...] = ()
    unjudged: tuple[PassedOver, ...] = ()
    unjudged_count: int = 0
    has_untried: bool = False
    to_order: tuple[str, ...] = ()
    unread_rows: int = 0
