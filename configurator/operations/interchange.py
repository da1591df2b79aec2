"""The public `interchange`, which answers from the catalogs or from a stock list.

>>> best = interchange("ZA-2315", to="usrb").matches[0]
>>> best.code, best.grade
('USRB5000-315', 'bolt-on')
"""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Unpack

from configurator.inputs.interchange import InterchangeKeywords
from configurator.replacement.matcher import read_inquiry
from configurator.replacement.results import Interchange

if TYPE_CHECKING:
    from configurator.lists.shelf.sources import Stock


def interchange(
    text: str | None = None,
    line: str | None = None,
    *,
    same_housing: bool = False,
    metric: bool = False,
    inch: bool = False,
    to: str | Iterable[str] | None = None,
    bolt_spacing: str | None = None,
    limit: int | None = None,
    stock: "Stock | None" = None,
    **keywords: Unpack[InterchangeKeywords],
) -> Interchange:
    """The replacements for the unit `text`, graded by the catalogs' dimensions.

    `text` may be another maker's code, or a description, which is taken as measurements.
    `line` says which of our lines it is from. `to` names the
    lines or makers that the matches may come from; other makers' units are matches only then.
    `same_housing` lists other inserts for the unit's own housing instead. `metric` and `inch` do
    the same, but only for bores of that system. `bolt_spacing` is the distance between the holes
    in the machine. A `limit` of 0 or None gives all matches.

    The other keywords are a duty, as for `life`, and the measurements of `MeasurementKeywords`,
    which take the place of a code.

    With `stock`, the matches come only from that list, and the answer is a `StockInterchange`. It
    is a path, an open binary file, or what `read_shelf` gave. `limit` is then 12 unless given.
    """
    in_housing = {"same_housing": same_housing, "metric": metric, "inch": inch}
    options = {**in_housing, "to": to, "bolt_spacing": bolt_spacing, "limit": limit}
    if stock is None:
        inquiry = read_inquiry({**options, **keywords})
    else:
        # Imported here because a question without a list needs no reader of spreadsheets.
        from configurator.lists.shelf.matches import shelf_inquiry
        from configurator.lists.shelf.sources import shelf_of

        inquiry = shelf_inquiry({**options, **keywords}, shelf_of(stock))
    return inquiry.for_measurements(line) if text is None else inquiry.for_text(text, line)
