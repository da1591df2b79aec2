"""Gather a list's mounted units into parts, and find the parts that are stocked twice."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from configurator.caching import cached_attribute
from configurator.checking.reference_verdict import description_of
from configurator.datasheet.description import describe
from configurator.lines.configuration import Configuration
from configurator.lists.stock.reading import ReadRow
from configurator.lists.stock.results import StockGroup, StockRow, StockTotal
from configurator.lists.stock.totals import currencies_of, total_of
from configurator.lists.stock.wording import money_text
from configurator.matching.references import as_usually_written
from configurator.results import Finding

# Prices of one part differ by year and by seller, but seldom by more than this.
_WIDEST_COST_RATIO = 2


@dataclass(eq=False)
class Holding:
    """All the rows of one part."""

    read_rows: list[ReadRow]

    @property
    def code(self) -> str:
        return self.read_rows[0].shown.code or ""

    @cached_attribute
    def members(self) -> tuple[StockRow, ...]:
        return tuple(each.shown for each in self.read_rows)

    @cached_attribute
    def rows(self) -> tuple[int, ...]:
        return tuple(each.row for each in self.members)

    @cached_attribute
    def total(self) -> StockTotal:
        return total_of(self.members)

    @cached_attribute
    def known_unit(self) -> Configuration | None:
        """The unit, if its code says all that it is. A suffix that nobody explains may matter."""
        checked = self.read_rows[0].checked
        if checked.reference:
            return None if checked.reference.tail else as_usually_written(checked.reference).unit
        return checked.unit if checked.verdict.status == "valid" else None

    @property
    def lacks_maker(self) -> bool:
        return self.read_rows[0].lacks_maker

    @property
    def description(self) -> str:
        checked = self.read_rows[0].checked
        if checked.reference:
            return description_of(checked.reference)
        return describe(checked.unit) if checked.unit else ""

    @cached_attribute
    def main_row(self) -> StockRow:
        """The row to keep. With the most on hand there, the fewest pieces need a new label."""
        return max(self.members, key=lambda each: each.quantity or 0)

    @property
    def item_count(self) -> int:
        """The number of stock items. The rows of one stock number are its bins, and count once."""
        return len({each.item for each in self.read_rows})


def holdings_of(rows: Iterable[ReadRow]) -> list[Holding]:
    by_part: dict[tuple[str, str], list[ReadRow]] = {}
    for each in rows:
        line, code = each.shown.line, each.shown.code
        if each.can_be_grouped and line and code:
            by_part.setdefault((line, code.upper()), []).append(each)
    return [Holding(same) for same in by_part.values()]


def duplicate_groups(holdings: Iterable[Holding]) -> Iterator[StockGroup]:
    for holding in holdings:
        if holding.item_count > 1 or len({each.input for each in holding.members}) > 1:
            yield StockGroup(
                kind="duplicate",
                rows=holding.rows,
                quantity=holding.total.quantity,
                keep=holding.code,
                keep_row=holding.main_row.row,
                value=holding.total.value,
                description=holding.description,
                reason=_why_that_row(holding),
                total=holding.total,
                members=holding.members,
                notes=tuple(_doubts(holding)),
            )


def _why_that_row(holding: Holding) -> str:
    kept = holding.main_row
    if holding.item_count == 1:
        return "The rows have one stock number, but spell the code differently."
    if any((each.quantity or 0) < (kept.quantity or 0) for each in holding.members):
        return f"Row {kept.row} is kept, as no other has more on hand."
    return f"Row {kept.row} is kept, as it is the first."


def _doubts(holding: Holding) -> Iterator[Finding]:
    if holding.lacks_maker:
        message = (
            "Many makers use this code, and these rows name none. "
            "See that the units on the shelf are of one make."
        )
        yield Finding("stock.any-maker", "warning", message)
    costs = [each.unit_cost for each in holding.members if each.unit_cost]
    is_comparable = len(currencies_of(holding.members)) <= 1
    if costs and is_comparable and max(costs) > min(costs) * _WIDEST_COST_RATIO:
        message = (
            f"The unit costs run from {money_text(min(costs), None)} to "
            f"{money_text(max(costs), None)}. See that the units on the shelf are alike."
        )
        yield Finding("stock.costs-differ", "warning", message)
    if holding.members[0].status == "obsolete":
        message = "The code is obsolete, so it cannot be ordered again."
        yield Finding("stock.obsolete", "warning", message)
