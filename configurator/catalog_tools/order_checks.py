"""The lint check for a figure that is out of order, such as a rating that falls as sizes grow."""

from collections.abc import Iterator
from itertools import pairwise, product
from typing import NamedTuple

from configurator.catalog.errata import errata_on, row_label
from configurator.catalog.facts import QuantityFact
from configurator.catalog.tables import Row
from configurator.catalog_tools.faults import Fault, table_fault
from configurator.catalog_tools.standard_codes import one_of_each_case
from configurator.datasheet.figures import cell_of
from configurator.lines.configuration import PLACEHOLDER, Configuration
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine
from configurator.quantities import format_quantity

# How a figure moves as the shaft grows: 1 never down, -1 never up. Weights and widths are left
# out, since a bored-out insert is lighter and a four-bolt base changes its shape.
_TRENDS: dict[QuantityFact, int] = {
    **dict.fromkeys(("rating", "static_rating", "centre_height", "overall_height"), 1),
    **dict.fromkeys(("spacing_min", "spacing_max", "bolt_square", "bolt_circle"), 1),
    **dict.fromkeys(("pilot_diameter", "outside_diameter", "base_length", "guide_spacing"), 1),
    "max_rpm": -1,
}


class _Size(NamedTuple):
    shaft: float
    figure: float
    unit: Configuration


def figures_out_of_order(line: ProductLine) -> Iterator[Fault]:
    """Compare each size with the next. An erratum on either of the two cells excuses a fault."""
    reported: set[tuple[object, ...]] = set()
    for form, (name, trend) in product(line.forms.values(), _TRENDS.items()):
        for run in _runs(form, name, trend):
            for small, large in pairwise(run):
                if trend * large.figure >= trend * small.figure - 1e-9:
                    continue
                cells = [cell for each in (large, small) for cell in cell_of(each.unit, name)]
                key = (name, *[(table, row.number) for table, row in cells])
                excused = any(any(errata_on(*cell, name, blanket=False)) for cell in cells)
                if cells and not excused and key not in reported:
                    reported.add(key)
                    yield table_fault("order", *cells[0], _message(name, small, large, cells[0][1]))


def _runs(form: Form, name: QuantityFact, trend: int) -> list[list[_Size]]:
    """Group the codes that differ only in size, and sort each group by its shafts.

    Inch and metric sizes form separate runs. So do bases with more bolts, which are shorter, and
    sizes whose meaning says more than the shaft, such as a heavier duty.
    """
    if name not in form.facts.providers:
        return []
    sizing = form.fields_with("bore", "follows")
    meanings = " ".join(form.catalog.spec.fields[each].meaning for each in form.fields_with("bore"))
    marks = {"bolts", *PLACEHOLDER.findall(meanings)} - {"shaft", *sizing}
    scope = form.scope_of([name, "shaft", *form.fields_with("housing", "series")])
    run_names = (*[field for field in scope if field not in sizing], *marks)
    runs: dict[object, list[_Size]] = {}
    for unit in one_of_each_case(form, scope):
        figure, shaft = unit.number(name), unit["shaft"]
        if figure is not None and shaft:
            run_key = (*[unit.facts[each] for each in run_names], shaft.metric)
            runs.setdefault(run_key, []).append(_Size(float(shaft), figure, unit))
    return [
        sorted(run, key=lambda size: (size.shaft, trend * size.figure)) for run in runs.values()
    ]


def _message(name: QuantityFact, small: _Size, large: _Size, row: Row) -> str:
    was = format_quantity(small.figure, small.unit.unit_of(name))
    now = format_quantity(large.figure, large.unit.unit_of(name))
    return (
        f"{name} is {now} for {large.unit.code} but {was} for the smaller {small.unit.code}. "
        f"Correct it, or add an erratum for row {row_label(row)!r} if it is printed so."
    )
