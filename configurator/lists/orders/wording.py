"""A line as an order has it, and what its words say that it is."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from configurator.catalog.files import read_model
from configurator.catalog.schema import CatalogFile
from configurator.checking.descriptions import Found, find
from configurator.lines.catalog import data_root
from configurator.lists.reading.headings import (
    contents_of,
    normalise_heading,
    role_of,
    without_remark,
)
from configurator.matching.vocabulary import folded, words_for
from configurator.quantities import unit_pattern
from configurator.spreadsheets.table import limit_error

# Stands between two cells, and in the place of what was taken out, so that no code spans it.
GAP = " ; "

_OwnHeading = Literal["quantity", "position", "unit", "price", "total", "other"]
# A `part` column has a code or a description. A `remark` column has other text.
OrderColumn = _OwnHeading | Literal["part", "remark"]
_WordList = Literal[
    "pieces",
    "short_pieces",
    "packs",
    "greetings",
    "closings",
    "totals",
    "labels",
    "sentences",
    "between_items",
    "cancelled",
    "not_ordered",
]

_LONGEST_HEADING = 60
_LONGEST_ITEM = 10_000
# The vocabulary ranks a plain quantity between the stock on hand and the stock that is available.
_PLAIN_QUANTITY = 1
_COLUMN_OF_CONTENT: dict[str, OrderColumn] = {
    "ordered": "quantity",
    "issue_unit": "unit",
    "cost": "price",
    "value": "total",
}
_OPENING_NUMBERS = re.compile(r"^(?:[\s;]|[1-9]\d{0,3}\s)+")
_CLOSING_CELLS = re.compile(r";[\s\d;]*$")


class WrittenLine(NamedTuple):
    """`place` is such as `page 2` or `row 7`. `cells` are the pieces that tabs or gaps part.

    In a table's row they stand under its headings, and `is_row` is true.
    """

    text: str
    place: str
    cells: Sequence[str] = ()
    is_row: bool = False
    # Its place in the sequence of all the lines.
    number: int = 0


class _OrderWords(CatalogFile):
    headings: dict[_OwnHeading, str]
    numbers: list[str]
    pieces: list[str]
    short_pieces: list[str]
    packs: list[str]
    greetings: list[str]
    closings: list[str]
    totals: list[str]
    labels: list[str]
    sentences: list[str]
    between_items: list[str]
    cancelled: list[str]
    not_ordered: list[str]


@cache
def order_words() -> _OrderWords:
    return read_model(data_root() / "catalogs" / "vocabulary" / "orders.yaml", _OrderWords)


@cache
def pattern_for(*lists: _WordList) -> str:
    """A regular expression for any word of these lists."""
    words = [word for name in lists for word in getattr(order_words(), name)]
    if "totals" in lists:
        words += sorted(words_for("totals"))
    return rf"(?:{'|'.join(words)})\b"


def begins_with(text: str, *lists: _WordList) -> bool:
    return bool(re.match(pattern_for(*lists), normalise_heading(text)))


def has_word(text: str, *lists: _WordList) -> bool:
    return bool(re.search(rf"\b{pattern_for(*lists)}", " ".join(re.findall(r"\w+", folded(text)))))


def is_single_piece(unit: str) -> bool:
    """Whether a unit of issue is the piece. No unit at all is taken for that.

    >>> [is_single_piece(unit) for unit in ("EA", "Stück", "", "SET")]
    [True, True, True, False]
    """
    name = normalise_heading(unit)
    return not name or bool(
        re.fullmatch(f"{unit_pattern('count')}|{pattern_for('pieces', 'short_pieces')}", name)
    )


@lru_cache(maxsize=4096)
def column_headed(heading: str) -> tuple[OrderColumn | None, int]:
    """What a column holds, and its rank among such columns, of which the best is 0.

    >>> column_headed("Qty ordered"), column_headed("Qty"), column_headed("Mfr. part no.")[0]
    (('quantity', 0), ('quantity', 1), 'part')
    """
    if len(heading) > _LONGEST_HEADING:
        return None, 0
    name = normalise_heading(without_remark(heading).replace("#", " no "))
    for column, pattern in order_words().headings.items():
        if re.fullmatch(pattern, name):
            return column, _PLAIN_QUANTITY if column == "quantity" else 0
    contents = contents_of(heading)
    for content, known in _COLUMN_OF_CONTENT.items():
        if content in contents:
            return known, 0
    if contents.get("quantity") == _PLAIN_QUANTITY:
        return "quantity", _PLAIN_QUANTITY
    role = role_of(heading)
    if role in ("code", "item", "description"):
        return "part", 0
    return None if role is None else "other" if role == "other" else "remark", 0


def are_headings(cells: Sequence[str]) -> bool:
    """Whether cells head the items of an order: its parts, and something else about them."""
    filled = [cell for cell in cells if cell.strip()]
    if len(filled) < 2 or any(cell.rstrip().endswith(":") for cell in filled[:-1:2]):
        return False
    known = [column for cell in filled if (column := column_headed(cell)[0])]
    if any(re.search(r"\d\d|^\W*\d", cell) for cell in filled) or len(known) < 2:
        return False
    return "part" in known or {"quantity", "price"} <= set(known)


def own_codes(text: str, line: str | None) -> tuple[Found, ...]:
    """The codes that a text orders, each with its place."""
    if len(text) > _LONGEST_ITEM:
        raise limit_error("characters in one item", _LONGEST_ITEM)
    # `find` takes a short code only if it stands alone, so it is tried without the numbers
    # around it. Blanks replace those before it, which keeps its place.
    blanked = _OPENING_NUMBERS.sub(lambda found: " " * len(found[0]), text)
    found = find(text, line) or find(_CLOSING_CELLS.sub("", blanked), line)
    return tuple(each for each in found if not each.aside)


def worded_cells(text: str) -> list[str]:
    """The cells of an item's text that have letters in them."""
    return [cell.strip() for cell in text.split(";") if re.search("[A-Za-z]", cell)]
