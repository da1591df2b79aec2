"""`review_stock`: turn a storeroom list into decisions."""

from collections.abc import Iterable, Mapping
from contextlib import AbstractContextManager
from functools import partial
from pathlib import Path

from configurator.errors import InputError
from configurator.lines.registry import registry
from configurator.lists.codes import list_of_codes
from configurator.lists.files import Output
from configurator.lists.listing import Listing
from configurator.lists.opening import open_list
from configurator.lists.row_verdict import RowVerdict
from configurator.lists.stock.columns import Content
from configurator.lists.stock.corrections import accepted_among
from configurator.lists.stock.reading import keep_verdict
from configurator.lists.stock.results import StockReview
from configurator.lists.stock.review import review_of
from configurator.lists.writing import refuse_to_write_over
from configurator.spreadsheets.opening import File
from configurator.spreadsheets.saving import atomic_write


def review_stock(
    path: File,
    *,
    column: str | None = None,
    sheet: str | None = None,
    line: str | None = None,
    encoding: str | None = None,
    quantity_column: str | None = None,
    cost_column: str | None = None,
    value_column: str | None = None,
    output: Output = None,
    accept: str | Iterable[str] = (),
) -> StockReview:
    """The duplicates, the interchangeable units and the faulty rows of a storeroom list.

    `path` may be an open binary file, or `-`. `output` names an .xlsx file to get the list back
    with the review's sheets. The corrections whose ids are in `accept` are applied in that file,
    and the word `spelling` accepts all of that kind.

    >>> import io
    >>> [group] = review_stock(io.BytesIO(b"Part,Qty\\nZA2207,2\\nza 2207,1\\n")).groups
    >>> group.kind, group.rows, group.quantity, group.keep
    ('duplicate', (2, 3), 3, 'ZA-2207')
    """
    named = named_columns(quantity_column, cost_column, value_column)
    with open_for_review(path, column, sheet, line, encoding) as listing:
        return review_and_save(listing, path, named, output, accept)


def named_columns(
    quantity: str | None, cost: str | None, value: str | None
) -> dict[Content, str | None]:
    return {"quantity": quantity, "cost": cost, "value": value}


def open_for_review(
    file: File, column: str | None, sheet: str | None, line: str | None, encoding: str | None
) -> AbstractContextManager[Listing[RowVerdict]]:
    """Open a list for a caller that shows progress or limits its length."""
    read = partial(
        list_of_codes,
        column=column,
        line=registry().id_of(line),
        answer_headings=(),
        answer_verdict=keep_verdict,
    )
    return open_list(file, sheet, encoding, read)


def review_and_save(
    listing: Listing[RowVerdict],
    file: File,
    named: Mapping[Content, str | None],
    output: Output,
    accept: str | Iterable[str],
) -> StockReview:
    """`file` is the list that is being read, which must not be written over."""
    texts = [accept] if isinstance(accept, str) else accept
    ids = [name for text in texts for name in text.replace(",", " ").split()]
    if output is None:
        if ids:
            raise InputError("accept: it goes with --output, which gets the corrections.", "accept")
        return review_of(listing, named)
    # Imported here because a review without a workbook needs no writer.
    from configurator.lists.stock.workbook import write_workbook

    path = Path(output)
    suffix = path.suffix.lower()
    if suffix not in (".xlsx", ".xlsm"):
        raise InputError(f"output: end the name {path} in .xlsx.", "output")
    refuse_to_write_over(file, path)
    with atomic_write(path) as draft:
        review = review_of(listing, named)
        accepted = accepted_among(review.corrections, ids)
        return write_workbook(listing, review, accepted, draft, as_xlsm=suffix == ".xlsm")
