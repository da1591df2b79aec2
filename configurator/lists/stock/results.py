"""The answer of `review_stock`. Rows are numbered as a spreadsheet shows them."""

from dataclasses import dataclass
from typing import Literal

from configurator.replacement.results import Grade, Loss
from configurator.results import Finding, Severity, Status

GroupKind = Literal["duplicate", "interchangeable"]
# The gravest first. A `figure` is a quantity, cost or value that could not be totalled as it is.
FindingKind = Literal[
    "contradicted", "invalid", "obsolete", "incomplete", "unconfirmed", "unclear", "figure"
]
# Only a `spelling` leaves the part as it is. Each of the others names another code.
CorrectionKind = Literal["spelling", "successor", "suggestion"]
# A `dormant` item has no Min or Max above 0, and a `retired` one has a mark such as DNU.
Activity = Literal["live", "dormant", "retired"]
StepKind = Literal["check-unit", "stop-orders", "merge", "replace", "succeed", "close", "identify"]


@dataclass(frozen=True, slots=True)
class StockRow:
    """A row of the list in brief. Long cells are cut, and an unknown figure is None.

    `input` is the cell that gave the code. Another maker's `code` has that maker's name before it.
    """

    row: int
    stock_number: str
    input: str
    description: str
    maker: str
    location: str
    status: Status
    line: str | None
    code: str | None
    is_other_maker: bool
    quantity: float | None
    unit_cost: float | None
    value: float | None
    currency: str | None
    minimum: float | None = None
    maximum: float | None = None
    activity: Activity = "live"
    # A material that resists corrosion, if the row names it and the code does not.
    material: str | None = None


@dataclass(frozen=True, slots=True)
class StockTotal:
    """The sums over some rows, without the rows that are named as lacking a figure.

    A sum is None if no row has the figure. So is a value in more than one currency.
    """

    row_count: int
    quantity: float | None
    value: float | None
    currency: str | None
    rows_without_quantity: tuple[int, ...]
    rows_without_value: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class ReplacedUnit:
    """A unit that a group's kept unit replaces. `weaker` is None if no ratings can be compared."""

    code: str
    rows: tuple[int, ...]
    grade: Grade
    weaker: bool | None
    to_check: tuple[Finding, ...]
    unit_cost: float | None = None
    activity: Activity = "live"


@dataclass(frozen=True, slots=True)
class StockGroup:
    """Rows that can become one stock item: the code `keep`, under the number of `keep_row`.

    `reason` says why that one is kept. `quantity` and `value` are those of `total`.
    `items_saved` counts only live items. `saving` is how much less the stock at Min costs, if the
    kept item takes the highest Min of the group. `unit_cost` is the kept item's.
    """

    kind: GroupKind
    rows: tuple[int, ...]
    quantity: float | None
    keep: str
    keep_row: int
    value: float | None
    description: str
    reason: str
    total: StockTotal
    members: tuple[StockRow, ...]
    replaces: tuple[ReplacedUnit, ...] = ()
    notes: tuple[Finding, ...] = ()
    items_saved: int = 0
    saving: float | None = None
    unit_cost: float | None = None


@dataclass(frozen=True, slots=True)
class KeptApart:
    """A unit that stays in stock, although the stocked unit `other` would fit in its place."""

    code: str
    rows: tuple[int, ...]
    other: str
    other_rows: tuple[int, ...]
    grade: Grade
    weaker: bool | None
    losses: tuple[Loss, ...]
    reason: str
    unit_cost: float | None = None
    other_unit_cost: float | None = None


@dataclass(frozen=True, slots=True)
class StockFinding:
    """What is wrong with one row. `suggestions` are valid codes that may be meant.

    `listed` has the row's cells, even if the row is too unclear to count among the units.
    `more_rows` have the same fault in the same column of figures.
    """

    row: int
    kind: FindingKind
    rule: str
    severity: Severity
    message: str
    source: str | None
    stock_number: str
    input: str
    suggestions: tuple[str, ...]
    listed: StockRow
    more_rows: tuple[int, ...] = ()


@dataclass(frozen=True, slots=True)
class StockStep:
    """One thing that is worth doing. `saving` is that of its group, if it has one."""

    kind: StepKind
    rows: tuple[int, ...]
    message: str
    saving: float | None = None


@dataclass(frozen=True, slots=True)
class StockCorrection:
    """A proposed text for one cell. Several for one cell are alternatives.

    `column` is the column's letters. The `id` stays the same as long as the cell does.
    """

    id: str
    kind: CorrectionKind
    row: int
    column: str
    heading: str
    old: str
    new: str
    reason: str


@dataclass(frozen=True, slots=True)
class StockColumns:
    """The columns that were read, each by its heading or else its letters."""

    code: str
    stock_number: str | None
    quantity: str | None
    unit_cost: str | None
    value: str | None
    minimum: str | None = None
    maximum: str | None = None


@dataclass(frozen=True, slots=True)
class StockTotals:
    """Each total counts a row once, even if it is in two groups.

    `replaceable` covers the units that a kept unit replaces. `items_saved` is how many live
    items fewer there would be if every group were merged, and `saving` is the sum of the groups'.
    """

    rows: int
    our_rows: int
    other_maker_rows: int
    items_saved: int
    units: StockTotal
    duplicates: StockTotal
    replaceable: StockTotal
    grouped: StockTotal
    with_findings: StockTotal
    saving: float | None = None


@dataclass(frozen=True, slots=True)
class StockReview:
    """`findings` are about rows, and `file_findings` about the list as a whole.

    `unidentified` rows describe a mounted unit, but have no code that is read.
    """

    groups: tuple[StockGroup, ...]
    findings: tuple[StockFinding, ...]
    corrections: tuple[StockCorrection, ...]
    kept_apart: tuple[KeptApart, ...]
    totals: StockTotals
    units: tuple[StockRow, ...]
    sheet: str | None
    columns: StockColumns
    file_findings: tuple[Finding, ...]
    unidentified: tuple[StockRow, ...] = ()
    first_steps: tuple[StockStep, ...] = ()
