"""Join headings that take several rows, such as `Load` over `Radial` and `Axial`, over `kN`."""

from collections.abc import Callable
from itertools import zip_longest

from configurator.checking.prose import has_digit
from configurator.lists.heading_units import split_unit, unit_named
from configurator.spreadsheets.table import Row

IsHeading = Callable[[str], bool]


def is_row_of_units(headings: Row, row: Row) -> bool:
    """Whether most of what a row adds to the headings is units, and none of it is a figure."""
    own = _own_cells(headings, row)
    others = [cell for cell in own if not unit_named(cell)]
    return len(others) * 2 < len(own) and not any(map(has_digit, others))


def continues_headings(upper: Row, lower: Row, is_heading: IsHeading) -> bool:
    """Whether two rows are one header. One of them is known to hold headings."""
    own_upper, own_lower = _own_cells(lower, upper), _own_cells(upper, lower)
    if not own_upper or not own_lower:
        return False
    for cell in (*own_upper, *own_lower):
        is_label = cell.endswith(":")
        if is_label or (has_digit(cell) and not is_heading(cell) and not split_unit(cell)[1]):
            return False
    pairs = _pairs(upper, lower)
    # A title is one cell, and so is a line such as `Bearing` that begins a part of the list.
    if sum(bool(top) for top, _ in pairs) < 2 and not any(top and not sub for top, sub in pairs):
        return False
    if sum(bool(sub) for _, sub in pairs) < 2:
        return False
    joined = join_headings(upper, lower, is_heading)
    known = [
        is_heading(each)
        for each, (top, sub) in zip(joined, pairs, strict=True)
        if sub and sub != top
    ]
    # A group's heading leaves a gap over its second column, which a row of data would not fill.
    has_group = any(sub and not top for top, sub in pairs)
    return all(known) or (has_group and sum(known) * 2 > len(known))


def join_headings(upper: Row, lower: Row, is_heading: IsHeading) -> Row:
    """One heading for each column. A group's heading also stands over the gaps to its right.

    >>> join_headings(["Tag", "Load (kN)", ""], ["", "Radial", "Axial"], lambda cell: True)
    ['Tag', 'Radial Load (kN)', 'Axial Load (kN)']
    """
    headings, group = [], ""
    for top, sub in _pairs(upper, lower):
        if sub in ("", top):
            group = ""
            headings.append(top)
        else:
            group = top or group
            headings.append(_joined(group, sub, is_heading))
    return headings


def with_units(headings: Row, units: Row) -> Row:
    """Put each unit after its heading, unless the heading has it or is merged down into its row."""
    joined = []
    for heading, unit in _pairs(headings, units):
        is_new = unit not in ("", heading) and unit_named(unit) != split_unit(heading)[1]
        joined.append(f"{heading} ({unit.strip('()[]')})" if is_new else heading)
    return joined


def _joined(top: str, sub: str, is_heading: IsHeading) -> str:
    """The first way to read two stacked cells that is a known heading, or else both together."""
    if not top:
        return sub
    unit = split_unit(top)[1]
    if unit and not split_unit(sub)[1]:
        readings = [f"{sub} {top}", f"{sub} ({unit})"]
    else:
        readings = [f"{top} {sub}", sub, f"{sub} {top}"]
    return next(filter(is_heading, readings), f"{top} {sub}")


def _pairs(upper: Row, lower: Row) -> list[tuple[str, str]]:
    return [(_text(top), _text(sub)) for top, sub in zip_longest(upper, lower, fillvalue="")]


def _own_cells(other: Row, row: Row) -> list[str]:
    """The filled cells of a row, except those that are merged with the other row's."""
    return [cell for beside, cell in _pairs(other, row) if cell and cell != beside]


def _text(cell: str) -> str:
    """A dash stands for nothing, as in a row of units below a column that has none."""
    return cell.strip() if cell.strip(" -–[]()") else ""
