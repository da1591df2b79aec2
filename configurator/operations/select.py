"""The public `select`, which answers from the catalogs or from a stock list."""

from typing import TYPE_CHECKING, Unpack

from configurator.inputs.application import ApplicationKeywords
from configurator.inputs.application_files import Source, read_application
from configurator.selection.results import Selection
from configurator.selection.selector import select_from_catalogs

if TYPE_CHECKING:
    from configurator.lists.shelf.sources import Stock


def select(
    *,
    limit: int | str | None = None,
    why_not: str | None = None,
    stock: "Stock | None" = None,
    **requirements: Unpack[ApplicationKeywords],
) -> Selection:
    """List the units that meet the requirements, one for each housing and series, best first.

    The keywords are the keys of an application file, which docs/select.md describes. A `limit`
    of 0 lists every candidate. `why_not` asks why one code is not among them. With `stock`, as
    for `interchange`, only the units of that list are judged, and the answer is a `StockSelection`.

    >>> answer = select(bore="2-7/16", housing="flange", radial="900lbf", rpm=300, limit=1)
    >>> [(each.bore_in, each.kind) for each in answer.candidates]
    [(2.4375, 'flange')]
    """
    return select_for(requirements, limit=limit, why_not=why_not, stock=stock)


def select_for(
    application: Source,
    *,
    limit: int | str | None = None,
    why_not: str | None = None,
    stock: "Stock | None" = None,
    **overrides: Unpack[ApplicationKeywords],
) -> Selection:
    """`select` for a YAML or JSON file, or for a mapping of its keys.

    A keyword takes the place of the same key in the application.
    """
    parsed = read_application(application, overrides)
    if stock is None:
        return select_from_catalogs(parsed, limit, why_not)
    # Imported here because a question without a list needs no reader of spreadsheets.
    from configurator.lists.shelf.candidates import select_from_shelf
    from configurator.lists.shelf.sources import shelf_of

    return select_from_shelf(parsed, shelf_of(stock), limit, why_not)
