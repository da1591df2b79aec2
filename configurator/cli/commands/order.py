"""`bearing order`."""

import textwrap
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from configurator.cli.flags import Common, Keywords, argument, option, shared_flags
from configurator.cli.output import finish, say, say_columns, say_json, say_wrapped
from configurator.inputs.common import SHEET_READING
from configurator.messages import Style, joined, render
from configurator.quantities import counted

if TYPE_CHECKING:
    from configurator.lists.orders.order_lines import OrderLine

_LONGEST_TEXT_SHOWN = 70


@shared_flags
def order_command(
    common: Common,
    file: Annotated[str, argument("FILE")],
    reading: Annotated[Keywords, SHEET_READING],
    output: Annotated[
        Path | None, option("Write the items with what to check: .csv or .xlsx.", "FILE")
    ] = None,
) -> None:
    """Read the items of a purchase order or a request for quotation.

    FILE is a PDF with text, an e-mail (.eml or its text) or a spreadsheet; - is standard input.
    """
    from configurator.lists.orders.order_files import read_order_file
    from configurator.lists.writing import refuse_to_write_over
    from configurator.spreadsheets.opening import name_of

    if output is not None:
        refuse_to_write_over(file, output)
    items = read_order_file(file, common.line, **reading)
    if output is not None:
        from configurator.lists.orders.order_list import item_as_read, save_order

        save_order([item_as_read(each) for each in items], output, common.style)
    if common.json:
        say_json(items)
    else:
        _say_items(items, name_of(file), common.style)
    for finding in common.worded(items.findings):
        text = f"{finding.severity.capitalize()}: {finding.message}"
        if common.json:
            say(text, err=True)
        else:
            say_wrapped(text)
    if output is not None and not common.json:
        say(f"Every item, decided or not, is in {output}.")
    finish(all(each.is_clear for each in items))


def _say_items(items: "Sequence[OrderLine]", name: str, style: Style) -> None:
    from configurator.lists.orders.order_list import questions_about

    unclear = {number: each for number, each in enumerate(items, 1) if not each.is_clear}
    state = f"{len(unclear):,} to decide" if unclear else "all clear"
    say(f"{name}: {counted(len(items), 'item')}, {state}", bold=True)
    columns = {
        "Item": [str(number) for number in range(1, len(items) + 1)],
        "Quantity": ["?" if each.quantity is None else f"{each.quantity:,}" for each in items],
        "Code": [_short(each.article or each.text) for each in items],
        "": ["" if each.is_clear else "to decide" for each in items],
    }
    say_columns(columns, right=("Item", "Quantity"))
    for number, each in unclear.items():
        say(f"Item {number}, {each.place}: {_short(each.text)}", colour="yellow")
        say_wrapped(render(joined(questions_about(each)), style), 2)


def _short(text: str) -> str:
    return textwrap.shorten(text[:200], _LONGEST_TEXT_SHOWN, placeholder=" ...")
