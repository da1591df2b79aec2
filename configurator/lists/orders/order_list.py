"""An order list with each code's description and verdict, as a supplier needs them."""

import io
from collections.abc import Iterable
from dataclasses import dataclass

from configurator.datasheet.show import show
from configurator.lines.registry import registry
from configurator.results import Finding, Status
from configurator.spreadsheets.csv_output import write_csv

_HEADINGS = ("Item", "Quantity", "Code", "Maker", "Description", "Status", "Remarks")


@dataclass(frozen=True, slots=True)
class OrderItem:
    """`findings` are the faults and warnings about the code. Another maker's is not checked."""

    code: str
    quantity: int
    maker: str
    description: str
    status: Status
    is_other_makers: bool
    findings: tuple[Finding, ...]


def order_item(code: str, line: str | None, quantity: int) -> OrderItem:
    """The code is checked afresh, since a list may be older than the catalogs that are loaded."""
    lines = registry().lines
    sheet = show(code, line if line in lines else None)
    if other := sheet.other_maker:
        return OrderItem(other.code, quantity, other.maker, other.description, "unknown", True, ())
    maker = lines[sheet.line].catalog.spec.maker if sheet.line else ""
    faults = tuple(each for each in sheet.findings if each.severity != "note")
    return OrderItem(code, quantity, maker, sheet.description or "", sheet.status, False, faults)


def order_as_csv(items: Iterable[OrderItem]) -> str:
    rows = [
        (
            str(number),
            str(item.quantity),
            item.code,
            item.maker,
            item.description,
            "not checked" if item.is_other_makers else item.status,
            " ".join(each.message for each in item.findings),
        )
        for number, item in enumerate(items, 1)
    ]
    file = io.StringIO()
    write_csv(file, [_HEADINGS, *rows])
    return file.getvalue()
