"""`bearing stock`."""

from pathlib import Path
from typing import Annotated

import typer

from configurator.cli.flags import Common, Text, Texts, argument, option, shared_flags
from configurator.cli.output import finish, say, say_json


@shared_flags
def _stock(
    common: Common,
    file: Annotated[str, argument("FILE")],
    output: Annotated[
        Path | None, option("Write the list with a sheet for each question: .xlsx.", "FILE")
    ] = None,
    accept: Annotated[
        Texts, option("Apply a correction in --output: its id, or spelling; repeatable.", "ID")
    ] = None,
    column: Annotated[Text, option("The codes' column: heading, letter or number.", "NAME")] = None,
    quantity_column: Annotated[Text, option("The column of quantities on hand.", "NAME")] = None,
    cost_column: Annotated[Text, option("The column with the cost of one piece.", "NAME")] = None,
    value_column: Annotated[Text, option("The column with each row's value.", "NAME")] = None,
    sheet: Annotated[Text, option("The workbook's sheet, by name or number.", "NAME")] = None,
    encoding: Annotated[
        Text, option("The text file's encoding, if letters look wrong: cp1250.", "NAME")
    ] = None,
) -> None:
    """Review the mounted bearings in a storeroom list.

    It finds the duplicates, the interchangeable units and the faulty rows. FILE is CSV, TSV, text,
    xlsx, xls or ods; - is standard input.
    """
    from configurator.cli.lists import announce_long_file, progress
    from configurator.cli.stock_review import say_review
    from configurator.lists.stock.reviewer import named_columns, open_for_review, review_and_save
    from configurator.spreadsheets.opening import name_of

    named = named_columns(quantity_column, cost_column, value_column)
    announce_long_file(file)
    opening = open_for_review(file, column, sheet, common.line, encoding)
    with opening as listing, progress(listing, common):
        review = review_and_save(listing, file, named, output, accept or ())
    if common.json:
        say_json(review)
    else:
        say_review(review, name_of(file), metric=common.metric)
        say()
        if output is None:
            say("--output FILE.xlsx writes all of this, with a sheet for each question.")
        else:
            say(f"The list and a sheet for each question are in {output}.")
    finish(not review.findings)


def register(app: typer.Typer) -> None:
    app.command("stock")(_stock)
