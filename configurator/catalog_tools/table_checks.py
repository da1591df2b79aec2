"""The lint checks of each table: its id, its source, unreachable rows and lost values."""

import re
from collections.abc import Iterator
from itertools import product

from configurator.catalog.errata import errata_on, row_label
from configurator.catalog.tables import Row, Table
from configurator.catalog_tools.faults import Fault, fault, table_fault
from configurator.lines.product_line import ProductLine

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


def _shadowed_rows(table: Table) -> Iterator[Fault]:
    """Report the rows that no lookup reaches, because earlier rows match all of their keys.

    An earlier row that matches only some of them is an exception, and no fault.
    """
    first: dict[tuple[str | None, ...], Row] = {}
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
