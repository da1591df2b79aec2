"""The operations behind the order list. The list itself is kept in the browser, never here."""

from dataclasses import dataclass, replace
from typing import Annotated, Literal

from configurator.inputs.common import CODE, LINE
from configurator.inputs.declaration import Input, Reader, Record, inputs_of, read_record, refusal
from configurator.inputs.readers import COUNT, TEXT, choice
from configurator.lists.orders.order_list import OrderItem, order_as_csv, order_item
from configurator.lists.orders.pasted_lines import OrderLine, read_order
from configurator.lists.orders.quantities import LARGEST_QUANTITY
from configurator.operations.operation import Caller, Download, operation
from configurator.results import rendered

_OrderFormat = Literal["json", "csv"]


@dataclass(frozen=True, kw_only=True)
class PastedOrder(Record):
    text: Annotated[str, Input(TEXT, "Order lines", "A purchase order, with one item a line.")]
    line: Annotated[str | None, LINE] = None


def _read_quantity(value: object, key: str) -> int:
    quantity: int = COUNT.read(value, key)
    if quantity > LARGEST_QUANTITY:
        raise refusal(key, f"it must be at most {LARGEST_QUANTITY:,}.")
    return quantity


@dataclass(frozen=True, kw_only=True)
class ListedCode(Record):
    code: Annotated[str, CODE]
    line: Annotated[str | None, LINE] = None
    quantity: Annotated[int, Input(replace(COUNT, read=_read_quantity), "Quantity")] = 1


def _read_items(value: object, key: str) -> tuple[ListedCode, ...]:
    if not isinstance(value, list) or not all(isinstance(item, dict) for item in value):
        raise refusal(key, "it must be a list of objects, each with a code.")
    return tuple(read_record(ListedCode, item) for item in value)


@dataclass(frozen=True, kw_only=True)
class OrderList(Record):
    items: Annotated[
        tuple[ListedCode, ...], Input(Reader(_read_items, "items", item=ListedCode), "Items")
    ]
    format: Annotated[_OrderFormat, Input(choice(_OrderFormat), "Format")] = "json"


@operation("order-lines", inputs_of(PastedOrder), required=("text",), transports=("json",))
def read_pasted_lines(_: Caller, /, **given: object) -> list[OrderLine]:
    """The verdict and the quantity of each line of a purchase order."""
    order = read_record(PastedOrder, given)
    return list(read_order(order.text, order.line))


@operation(
    "order-list",
    inputs_of(OrderList),
    required=("items",),
    transports=("json",),
    answer=list[OrderItem],
    media_types=("text/csv",),
)
def describe_order_list(caller: Caller, /, **given: object) -> list[OrderItem] | Download:
    """Each code with its maker, description and status, as JSON or as CSV."""
    order = read_record(OrderList, given)
    items = []
    for each in order.items:
        caller.checkpoint()
        items.append(order_item(each.code, each.line, each.quantity))
    if order.format == "json":
        return items
    # Excel takes a CSV file for UTF-8 only if it starts with the byte order mark.
    text = order_as_csv(rendered(items, caller.style))
    return Download(text.encode("utf-8-sig", "replace"), "text/csv")
