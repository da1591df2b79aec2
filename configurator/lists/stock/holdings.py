"""Gather a list's mounted units into parts, and find the parts that are stocked twice."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from configurator.caching import cached_attribute
from configurator.checking.reference_verdict import description_of
from configurator.datasheet.description import describe
from configurator.lines.configuration import Configuration
from configurator.lists.stock.reading import ReadRow
from configurator.lists.stock.results import StockGroup, StockRow, StockTotal
from configurator.lists.stock.totals import currencies_of, money_text, saving_of, total_of
from configurator.matching.described import read_description
from configurator.matching.references import as_usually_written
from configurator.results import Finding

# Prices of one part differ by year and by seller, but seldom by more than this.
_WIDEST_COST_RATIO = 2
_MOST_PARTS_OF_A_NUMBER = 10


@dataclass(eq=False)
class Holding:
    """All the rows of one part. If any of them has a code that is read, the first one has."""

    read_rows: list[ReadRow]

    @property
    def code(self) -> str:
        first = self.read_rows[0]
        code = first.shown.code or first.part_number
        return (
            f"{code} ({first.shown.material})" if first.shown.material and first.is_unit else code
        )

    @cached_attribute
    def members(self) -> tuple[StockRow, ...]:
        return tuple(sorted((each.shown for each in self.read_rows), key=lambda each: each.row))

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
        if self.read_rows[0].shown.material:
            return None
        if checked.reference:
            return None if checked.reference.tail else as_usually_written(checked.reference).unit
        return checked.unit if checked.verdict.status == "valid" else None

    @cached_attribute
    def material(self) -> str | None:
        """The housing's material, by the code or else by the row's words."""
        unit = self.known_unit
        return (unit and unit["housing_material"]) or self.read_rows[0].checked.material

    @cached_attribute
    def lock(self) -> str | None:
        """The shaft lock, by the row's words or else by the code."""
        unit, said = self.known_unit, map(read_description, self.read_rows[0].names)
        return next((each.lock for each in said if each.lock), unit["lock"] if unit else None)

    @property
    def lacks_maker(self) -> bool:
        return self.read_rows[0].lacks_maker

    @property
    def description(self) -> str:
        checked = self.read_rows[0].checked
        if checked.reference:
            return description_of(checked.reference)
        return describe(checked.unit) if checked.unit else self.main_row.description

    @cached_attribute
    def main_row(self) -> StockRow:
        """The row to keep. With the most on hand there, the fewest pieces need a new label."""
        return max(self.members, key=_claim_to_stay)

    @property
    def is_live(self) -> bool:
        return self.main_row.activity == "live"

    @property
    def is_in_use(self) -> bool:
        """Whether it is still ordered, or still has pieces to use up."""
        return self.is_live or bool(self.total.quantity)

    @cached_attribute
    def items(self) -> list[StockRow]:
        """One row for each stock item. The rows of one stock number are its bins."""
        weakest_first = sorted(self.read_rows, key=lambda each: _claim_to_stay(each.shown))
        return list({each.item: each.shown for each in weakest_first}.values())


def _claim_to_stay(row: StockRow) -> tuple[bool, bool, float, float, int]:
    is_live, is_usable = row.activity == "live", row.activity != "retired"
    return is_live, is_usable, row.quantity or 0, row.minimum or 0, -row.row


def holdings_of(rows: Sequence[ReadRow]) -> list[Holding]:
    """A row whose code is not read goes with another row of the same maker and part number."""
    by_part: dict[object, list[ReadRow]] = {}
    by_number: dict[str, list[list[ReadRow]]] = {}
    for each in rows:
        if each.can_be_grouped and each.shown.code:
            key = each.shown.line, each.shown.code.upper(), each.shown.material
            by_part.setdefault(key, []).append(each)
    parts = list(by_part.values())
    for same in parts:
        for number in {each.number_key for each in same}:
            by_number.setdefault(number, []).append(same)
    for each in rows:
        if each.is_unidentified and each.number_key:
            known = by_number.setdefault(each.number_key, [])
            # A number that many makers or sizes share names no one part.
            fitting = [one for one in known[:_MOST_PARTS_OF_A_NUMBER] if _may_join(each, one)]
            if len(fitting) == 1:
                fitting[0].append(each)
            else:
                known.append([each])
                parts.append(known[-1])
    return list(map(Holding, parts))


def _may_join(row: ReadRow, others: Sequence[ReadRow]) -> bool:
    """Whether nothing that the rows say sets them apart."""
    return all(
        own is None or theirs is None or own == theirs
        for other in (others[0], others[-1])
        for own, theirs in zip(row.marks, other.marks, strict=True)
    )


def duplicate_groups(holdings: Iterable[Holding]) -> Iterator[StockGroup]:
    for holding in holdings:
        if len(holding.items) > 1 or len({each.input for each in holding.members}) > 1:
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
                items_saved=max(sum(each.activity == "live" for each in holding.items) - 1, 0),
                saving=saving_of(holding.items, holding.main_row),
                unit_cost=holding.main_row.unit_cost,
            )


def _why_that_row(holding: Holding) -> str:
    kept = holding.main_row
    if len(holding.items) == 1:
        return "The rows have one stock number, but spell the code differently."
    if any(each.activity != kept.activity for each in holding.members):
        cause = "it is live" if holding.is_live else "it is not marked as no longer used"
        return f"Row {kept.row} is kept, as {cause}."
    if any((each.quantity or 0) < (kept.quantity or 0) for each in holding.members):
        return f"Row {kept.row} is kept, as no other has more on hand."
    if any((each.minimum or 0) < (kept.minimum or 0) for each in holding.members):
        return f"Row {kept.row} is kept, as no other has a higher Min."
    return f"Row {kept.row} is kept, as it is the first."


def _doubts(holding: Holding) -> Iterator[Finding]:
    if any(each.is_unidentified for each in holding.read_rows):
        message = "The rows have one part number, whose meaning is not known here."
        yield Finding("stock.same-number", "note", message)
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
