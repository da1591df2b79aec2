"""`bearing stock`."""

from pathlib import Path
from typing import Annotated

from configurator.cli.flags import Common, Keywords, argument, option, shared_flags
from configurator.cli.output import finish
from configurator.inputs.common import ACCEPT, LIST_READING, STOCK_COLUMNS


@shared_flags
def stock_command(
    common: Common,
    file: Annotated[str, argument("FILE")],
    reading: Annotated[Keywords, {"accept": ACCEPT, **LIST_READING, **STOCK_COLUMNS}],
    output: Annotated[
        Path | None, option("Write the list with a sheet for each question: .xlsx.", "FILE")
    ] = None,
) -> None:
    """Review the mounted bearings in a storeroom list.

    It finds the duplicates, the interchangeable units and the faulty rows. FILE is CSV, TSV, text,
    xlsx, xls or ods; - is standard input.
    """
    from configurator.cli.lists import announce_long_file, progress
    from configurator.cli.stock_review import write_review
    from configurator.lists.stock.reading import open_for_review
    from configurator.lists.stock.reviewer import named_columns, review_and_save
    from configurator.spreadsheets.reading.opening import name_of

    named = named_columns(*map(reading.get, STOCK_COLUMNS))
    announce_long_file(file)
    column, sheet, encoding = map(reading.get, ("column", "sheet", "encoding"))
    opening = open_for_review(file, column, sheet, common.line, encoding)
    with opening as listing, progress(listing, common):
        listing.style = common.style
        review = review_and_save(listing, file, named, output, reading.get("accept", ()))
    common.answer(review, write_review, name=name_of(file), output=output)
    finish(not review.findings)
