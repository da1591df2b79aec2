"""Which of a line's numbers is its quantity. A guess always comes with a warning."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from configurator.lists.orders.numbers_on_line import Numbers
from configurator.quantities import MM_PER_INCH
from configurator.results import Finding

LARGEST_QUANTITY = 99_999
_USUAL_LINE_STEP = 10


class Quantity(NamedTuple):
    """`pieces` is None if the line does not settle it."""

    pieces: int | None
    finding: Finding | None = None


def are_line_numbers(lines: Sequence[Numbers]) -> bool:
    """Whether the numbers that open the lines count up as an order's line numbers do."""
    firsts = [each.first for each in lines if each.first is not None]
    steps = {after - before for before, after in pairwise(firsts)}
    if not steps or min(steps) <= 0:
        return False
    return steps == {1} or all(each % _USUAL_LINE_STEP == 0 for each in firsts)


def quantity_of(numbers: Numbers, bore_in: float | None, *, is_numbered: bool) -> Quantity:
    """`is_numbered` says that the lines around this one open with line numbers."""
    if numbers.has_packs:
        return _doubted(None, "The line counts pairs, sets or packs. Enter the number of pieces.")
    if len(set(numbers.marked)) > 1:
        return _one_of(numbers.marked)
    if numbers.marked:
        return _whole(numbers.marked[0])
    unmarked = [numbers.decimal, *numbers.bare, numbers.first, *numbers.prices]
    for count in filter(None, unmarked):
        if _gives_the_total(count, numbers):
            return _whole(count)
    if numbers.decimal is not None:
        doubt = f"{numbers.decimal:g} each is read as the quantity, but it may be the price."
        return _doubted(_whole(numbers.decimal).pieces, doubt)
    quantity = _among_bare_numbers(numbers, bore_in, is_numbered)
    if not numbers.bare and len(numbers.prices) > 1 and quantity.pieces is not None:
        # A price may be the quantity, as in "4.00 412.50", or the total may show another one.
        return _doubted(None, "The line's prices do not confirm a quantity. Enter it.")
    return quantity


def _gives_the_total(count: float, numbers: Numbers) -> bool:
    """Whether one price on the line is `count` times the one before it."""
    return count % 1 == 0 and any(
        each > 0 and each != count and math.isclose(count * each, total, abs_tol=0.011)
        for each, total in pairwise(numbers.prices)
    )


def _among_bare_numbers(numbers: Numbers, bore_in: float | None, is_numbered: bool) -> Quantity:
    first, bare = numbers.first, numbers.bare
    if len(set(bare)) > 1:
        return _one_of(bare)
    if bare and bore_in and any(math.isclose(bare[0], bore_in * by) for by in (1, MM_PER_INCH)):
        if not is_numbered:
            return _doubted(None, f"{bare[0]} may be the quantity or the bore. Enter the quantity.")
        return _doubted(bare[0], f"{bare[0]} is read as the quantity, but it is also the bore.")
    if bare and first is not None and not is_numbered:
        doubt = f"{first} is read as the line's number, and {bare[0]} as the quantity."
        return _doubted(_whole(bare[0]).pieces, doubt)
    if bare:
        return _whole(bare[0])
    if first is None:
        message = "The line gives no quantity, so it is taken as 1."
        return Quantity(1, Finding("order.no-quantity", "note", message))
    if is_numbered:
        return _doubted(None, f"{first} seems to be the line's number. Enter the quantity.")
    if first > 0 and first % _USUAL_LINE_STEP == 0:
        return _doubted(first, f"{first} is read as the quantity, but it may be the line's number.")
    return _whole(first)


def _whole(count: float) -> Quantity:
    if 1 <= count <= LARGEST_QUANTITY and count == int(count):
        return Quantity(int(count))
    return _doubted(None, f"{count:g} cannot be ordered. Enter the number of pieces.")


def _one_of(counts: Sequence[float]) -> Quantity:
    named = " or ".join(f"{each:g}" for each in dict.fromkeys(counts))
    return _doubted(None, f"The quantity may be {named}. Enter it.")


def _doubted(count: int | None, message: str) -> Quantity:
    return Quantity(count, Finding("order.quantity", "warning", message))
