"""The routes behind the order list. The list itself is kept in the browser, never here."""

from typing import Annotated, Literal

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, ConfigDict, Field

from configurator.lists.orders.order_list import OrderItem, order_as_csv, order_item
from configurator.lists.orders.pasted_lines import OrderLine, read_order
from configurator.lists.orders.quantities import LARGEST_QUANTITY
from configurator.web.problems import answer
from configurator.web.queries import responses
from configurator.web.waiting import each_while_sender_waits

router = APIRouter(prefix="/api")


class _Body(BaseModel):
    model_config = ConfigDict(extra="forbid")


class PastedOrder(_Body):
    text: str
    line: str | None = None


class ListedCode(_Body):
    code: str
    line: str | None = None
    quantity: Annotated[int, Field(ge=1, le=LARGEST_QUANTITY)] = 1


class OrderList(_Body):
    items: list[ListedCode]
    format: Literal["json", "csv"] = "json"


@router.post("/order-lines", responses=responses(list[OrderLine]))
def read_pasted_lines(order: PastedOrder) -> Response:
    """The verdict and the quantity of each line of a purchase order."""
    return answer(read_order(order.text, order.line))


@router.post("/order-list", responses=responses(list[OrderItem]))
async def describe_order_list(order: OrderList, request: Request) -> Response:
    """Each code with its maker, description and status, as JSON or as CSV."""
    items = await each_while_sender_waits(
        request, lambda each: order_item(each.code, each.line, each.quantity), order.items
    )
    if order.format == "json":
        return answer(items)
    # Excel takes a CSV file for UTF-8 only if it starts with the byte order mark.
    return Response(order_as_csv(items).encode("utf-8-sig", "replace"), media_type="text/csv")
