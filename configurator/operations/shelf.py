"""The operations on a stock list itself. `interchange` and `select` take one as `stock`."""

from dataclasses import dataclass
from typing import Literal

from configurator.inputs.common import LIST_READING, STOCK, STOCK_COLUMNS
from configurator.inputs.declaration import Input, inputs_of, read_record, refusal
from configurator.inputs.readers import choice
from configurator.lists.shelf.contents import Shelf, shelf_from
from configurator.lists.shelf.quotation import Quotation, Wanted, quotation_file, quotation_for
from configurator.lists.shelf.sources import packed
from configurator.lists.stock.reading import open_for_review
from configurator.operations.jobs import (
    LARGEST_PACKED_STOCK,
    XLSX,
    JobOutput,
    Workspace,
    json_output,
    too_large,
)
from configurator.operations.operation import Caller, Download, operation
from configurator.operations.orders import OrderList
from configurator.operations.uploads import figure_columns, opened_upload
from configurator.results import Finding

# The items share the stock and the total, so a long order cannot be sent in parts.
_LARGEST_ORDER = 1_000_000
_FORMAT = Input(choice(Literal["json", "csv", "xlsx"]), "Format", "JSON by default.")
_FIGURE_COLUMNS = {key: STOCK_COLUMNS[key] for key in ("quantity_column", "cost_column")}


@dataclass(frozen=True, slots=True)
class ShelfSummary:
    """`unit_rows` hold a part that is read, and `unread_rows` a mounted unit that is not.

    `stock` is the packed list, which only the one who uploaded it gets.
    """

    rows: int
    unit_rows: int
    unread_rows: int
    has_costs: bool
    findings: tuple[Finding, ...]
    stock: str | None


def _summary(shelf: Shelf, stock: str | None = None) -> ShelfSummary:
    counts = shelf.row_count, shelf.unit_rows, shelf.unread_rows
    return ShelfSummary(*counts, shelf.has_costs, shelf.findings, stock)


@operation("server-stock")
def describe_server_stock(caller: Caller, /) -> ShelfSummary | None:
    """The stock list that this server answers from, or null if it has none."""
    shelf = caller.shelf()
    return _summary(shelf) if shelf else None


@operation(
    "pack-stock", LIST_READING | _FIGURE_COLUMNS, transports=("upload",), answer=ShelfSummary
)
def pack_uploaded_stock(workspace: Workspace, /, **reading: str) -> JobOutput:
    """A stock list as a short text, to send as `stock` with each question. Nothing is kept."""
    with opened_upload(open_for_review, workspace, reading) as listing:
        shelf = shelf_from(listing, figure_columns(reading))
    stock = packed(shelf, workspace.style)
    if len(stock) > LARGEST_PACKED_STOCK:
        raise too_large("file", LARGEST_PACKED_STOCK, "bytes of mounted units when it is packed")
    return json_output(_summary(shelf, stock), workspace)


@operation(
    "quotation",
    {"items": inputs_of(OrderList)["items"], "format": _FORMAT, "stock": STOCK},
    required=("items",),
    transports=("json",),
    answer=Quotation,
    media_types=("text/csv", XLSX),
    largest_body=_LARGEST_ORDER,
)
def quote_order_list(
    caller: Caller, /, stock: object = None, format: object = "json", **given: object
) -> Quotation | Download:
    """What a stock list offers for each item of an order list, with the prices and the totals."""
    kind, shelf = _FORMAT.reader.read(format, "format"), caller.stock(stock or True)
    if shelf is None:
        raise refusal("stock", "a quotation needs a stock list.")
    wanted = []
    for each in read_record(OrderList, given).items:
        quantity = each.quantity or (None if each.undecided else 1)
        questions = each.questions or ("Nobody has settled this line.",) * each.undecided
        written = each.as_written or each.code
        wanted.append(Wanted(each.code or written, each.line, quantity, written, questions))
    quotation = quotation_for(wanted, shelf, caller.checkpoint)
    if kind == "json":
        return quotation
    content = quotation_file(quotation, kind, caller.style)
    return Download(content, XLSX if kind == "xlsx" else "text/csv", f"quotation.{kind}")
