"""`bearing order`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from configurator.cli.flags import Common, Keywords, argument, option, shared_flags
from configurator.cli.output import finish, say_json, shortened
from configurator.cli.screen import Need, Screen
from configurator.cli.shelf import STOCK_FLAGS, answer_with_quotation, shelf_named
from configurator.inputs.common import SHEET_READING
from configurator.messages import joined
from configurator.quantities import counted

if TYPE_CHECKING:
    from configurator.lists.answers import Rows
    from configurator.lists.orders.order_lines import OrderLine


@shared_flags
def order_command(
    common: Common,
    file: Annotated[str, argument("FILE")],
    reading: Annotated[Keywords, SHEET_READING],
    stock_flags: Annotated[Keywords, STOCK_FLAGS],
    output: Annotated[
        Path | None, option("Write the items with what to check: .csv or .xlsx.", "FILE")
    ] = None,
) -> None:
    """Read the items of a purchase order or a request for quotation.

    FILE is a PDF with text, an e-mail (.eml or its text) or a spreadsheet; - is standard input.
    With --stock, the answer is a quotation.
    """
    from configurator.lists.orders.order_files import read_order_file
    from configurator.lists.output.writing import refuse_to_write_over
    from configurator.spreadsheets.reading.opening import name_of

    if output is not None:
        refuse_to_write_over(file, output)
    stock = shelf_named(stock_flags, output)
    items = read_order_file(file, common.line, **reading)
    if stock:
        answer_with_quotation(common, items, stock, name_of(file), output)
    if output is not None:
        from configurator.lists.orders.order_list import item_as_read, save_order

        save_order([item_as_read(each) for each in items], output, common.style)
    if common.json:
        say_json(items)
        common.warn(items.findings)
    else:
        common.print(_write_items, items, name_of(file), output)
    finish(all(each.is_clear for each in items))


def _write_items(screen: Screen, items: "Rows[OrderLine]", name: str, output: Path | None) -> None:
    """Write the items in their own sequence. If they are too many, the clear ones give way."""
    from configurator.lists.orders.order_list import questions_about

    unclear = sum(not each.is_clear for each in items)
    state = f"{unclear:,} to decide" if unclear else "all clear"
    screen.heading(f"{name}: {counted(len(items), 'item')}, {state}")
    screen.findings(items.findings)
    for number, each in enumerate(items, 1):
        quantity = "?" if each.quantity is None else f"{each.quantity:,}"
        text = f"{number}. {quantity} x {shortened(each.article or each.text)}"
        below = [f"As written: {shortened(each.text, 200)}"] if screen.details else []
        if each.is_clear:
            screen.text(text, Need.LOW, noun="clear item", below=below)
        else:
            text += f" ({each.place}): {screen.words(joined(questions_about(each)))}"
            screen.text(text, Need.HIGH, colour="yellow", noun="undecided item", below=below)
    if output is not None:
        screen.text(f"Every item, decided or not, is in {output}.", indent=0)
