"""The operations behind the order list. The list itself is kept in the browser, never here."""

from dataclasses import dataclass, replace
from typing import Annotated, Literal

from configurator.inputs.common import CODE, LINE, SHEET_READING, STOCK
from configurator.inputs.declaration import (
    Input,
    InputReader,
    Record,
    inputs_of,
    read_record,
    refusal,
)
from configurator.inputs.readers import COUNT, NAMES, SWITCH, TEXT, choice
from configurator.lists.orders.counts import LARGEST_QUANTITY
from configurator.lists.orders.order_files import read_order_file
from configurator.lists.orders.order_lines import OrderLine, read_order
from configurator.lists.orders.order_list import OrderItem, order_as_csv, order_item
from configurator.operations.jobs import JobOutput, Workspace, json_output
from configurator.operations.operation import Caller, Download, operation
from configurator.results import Finding

_OrderFormat = Literal["json", "csv"]


@dataclass(frozen=True, kw_only=True)
class PastedOrder(Record):
    text: Annotated[str, Input(TEXT, "Order lines", "A purchase order, with one item a line.")]
    line: Annotated[str | None, LINE] = None
    as_document: Annotated[
        bool, Input(SWITCH, "As a document", "Read the text as a file is read.")
    ] = False


def _read_quantity(value: object, key: str) -> int:
    quantity: int = COUNT.read(value, key)
    if quantity > LARGEST_QUANTITY:
        raise refusal(key, f"it must be at most {LARGEST_QUANTITY:,}.")
    return quantity


def _read_questions(value: object, key: str) -> tuple[str, ...]:
    if not isinstance(value, list):
        raise refusal(key, "it must be a list of texts.")
    return tuple(TEXT.read(each, key) for each in value)


@dataclass(frozen=True, kw_only=True)
class ListedCode(Record):
    """A missing quantity is 1, unless the item is undecided."""

    code: Annotated[str, CODE] = ""
    line: Annotated[str | None, LINE] = None
    quantity: Annotated[int | None, Input(replace(COUNT, read=_read_quantity), "Quantity")] = None
    as_written: Annotated[str, Input(TEXT, "As written", "The order's own line.")] = ""
    undecided: Annotated[bool, Input(SWITCH, "Undecided", "Nobody has settled the line.")] = False
    questions: Annotated[
        tuple[str, ...],
        Input(replace(NAMES, read=_read_questions), "Questions", "What the order left open."),
    ] = ()


def _read_items(value: object, key: str) -> tuple[ListedCode, ...]:
    if not isinstance(value, list) or not all(isinstance(item, dict) for item in value):
        raise refusal(key, "it must be a list of objects, each with a code.")
    items = tuple(read_record(ListedCode, item) for item in value)
    pairs = zip(value, items, strict=True)
    if any(given.get("code") is None and not item.undecided for given, item in pairs):
        raise refusal("code", "it is missing.")
    return items


@dataclass(frozen=True, kw_only=True)
class OrderList(Record):
    items: Annotated[
        tuple[ListedCode, ...], Input(InputReader(_read_items, "items", item=ListedCode), "Items")
    ]
    format: Annotated[_OrderFormat, Input(choice(_OrderFormat), "Format")] = "json"
    first_item: Annotated[
        int, Input(COUNT, "First item", "For a long list in parts: this part's first item number.")
    ] = 1


@operation("order-lines", inputs_of(PastedOrder), required=("text",), transports=("json",))
def read_pasted_lines(_: Caller, /, **given: object) -> list[OrderLine]:
    """The verdict and the quantity of each line of a purchase order."""
    order = read_record(PastedOrder, given)
    return list(read_order(order.text, order.line, as_document=order.as_document))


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
        quantity = each.quantity or (None if each.undecided else 1)
        items.append(
            order_item(
                each.code,
                each.line,
                quantity,
                each.as_written,
                is_undecided=each.undecided,
                questions=each.questions,
            )
        )
    if order.format == "json":
        return items
    return Download(order_as_csv(items, caller.style, order.first_item), "text/csv")


@dataclass(frozen=True, slots=True)
class OrderFile:
    """`findings` are about the file as a whole, such as the lines that gave no item."""

    items: tuple[OrderLine, ...]
    findings: tuple[Finding, ...]


@operation(
    "order-file",
    SHEET_READING | {"line": LINE, "stock": STOCK},
    transports=("upload",),
    answer=OrderFile,
)
def read_uploaded_order(
    workspace: Workspace, /, stock: str | None = None, **reading: str
) -> JobOutput:
    """The items of an order in a PDF, an e-mail or a spreadsheet. Nothing is kept."""
    # An open file has no name, so no error shows where the upload is kept.
    with workspace.upload.open("rb") as file:
        items = read_order_file(file, stock=Caller().stock(stock), **reading)
    return json_output(OrderFile(tuple(items), items.findings), workspace)
