"""The lint checks of each table: its source, its rows, and figures that are out of order."""

import re
from collections.abc import Iterator
from itertools import pairwise, product
from typing import NamedTuple

from configurator.catalog.errata import errata_on, row_label
from configurator.catalog.facts import QuantityFact
from configurator.catalog.tables import FactRow, FactTable
from configurator.catalog.templates import PLACEHOLDER
from configurator.catalog_tools.lint.faults import Fault, fault, table_fault
from configurator.catalog_tools.standard_codes import one_of_each_case
from configurator.datasheet.figures import cell_of
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine
from configurator.messages import Message, Quantity

_SPREADSHEETS = (".csv", ".tsv", ".xlsx", ".xls", ".ods")
_NO_SOURCE = re.compile(r"\W*(|todo|tbd|none|n/?a|unknown)\W*", re.IGNORECASE)


def faulty_tables(line: ProductLine) -> Iterator[Fault]:
    seen: set[object] = set()
    for table in line.catalog.tables:
        # A user's folder may reuse one of our ids, to extend that table.
        name_in_folder = (table.path.parent, table.spec.id)
        if name_in_folder in seen:
            yield table_fault("duplicate", table, None, "An earlier table has this id.")
        seen.add(name_in_folder)
        if _NO_SOURCE.fullmatch(table.spec.source):
            yield table_fault("source", table, None, "Name the page or table that this is from.")
        yield from _shadowed_rows(table)
        for row in table.rows:
            for name, value in row.facts.items():
                if value is None and not any(errata_on(table, row, name)):
                    message = f"{name} of row {row_label(row)!r} is lost, and no erratum says why."
                    yield table_fault("lost-value", table, row, message)


def doubtful_files(line: ProductLine) -> Iterator[Fault]:
    """Report a spreadsheet that no table names, and what was unsure in reading those named."""
    catalog = line.catalog
    for table in catalog.tables:
        for message in table.file_doubts:
            yield table_fault("file", table, None, message)
    named = {table.rows_path.resolve() for table in catalog.tables}
    for root in catalog.roots:
        # Editors and spreadsheets leave files of their own, whose names start with a mark.
        for path in sorted((root / "catalogs" / line.id).glob("[!.~]*")):
            if path.suffix.lower() in _SPREADSHEETS and path.resolve() not in named:
                message = f"Nothing reads this file. Give a table `file: {path.name}`."
                yield fault("file", path, "file", message)


def _shadowed_rows(table: FactTable) -> Iterator[Fault]:
    """Report the rows that no lookup reaches, because earlier rows match all of their keys.

    An earlier row that matches only some of them is an exception, and no fault.
    """
    first: dict[tuple[str | None, ...], FactRow] = {}
    for row in table.rows:
        cases = list(product(*[values or (None,) for values in row.keys]))
        earlier = [
            next((first[w] for w in product(*[(v, None) for v in case]) if w in first), None)
            for case in cases
        ]
        if earlier[0] and all(earlier):
            message = f"Row {row_label(row)!r} never counts: row {earlier[0].number} comes first."
            yield table_fault("shadowed", table, row, message)
        for case in cases:
            first.setdefault(case, row)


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


def _message(name: QuantityFact, small: _Size, large: _Size, row: FactRow) -> str:
    return Message(
        "{name} is {now} for {large} but {was} for the smaller {small}. "
        "Correct it, or add an erratum for row {row!r} if it is printed so.",
        name=name,
        now=Quantity(large.figure, large.unit.unit_of(name)),
        large=large.unit.code,
        was=Quantity(small.figure, small.unit.unit_of(name)),
        small=small.unit.code,
        row=row_label(row),
    )
