"""A catalog table: rows of facts, found by their keys."""

from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import NamedTuple

from configurator.caching import cached_attribute
from configurator.catalog.cells import Column, read_facts, read_heading, read_key
from configurator.catalog.conditions import Facts, compile_condition
from configurator.catalog.schema import TableSpec
from configurator.catalog.vocabulary import Evidence, Value
from configurator.errors import CatalogError


class FactRow(NamedTuple):
    """`keys` has, per key column, the values that match, or None for any."""

    number: int
    keys: tuple[tuple[str, ...] | None, ...]
    facts: dict[str, Value]


def _lines_of(rows: str) -> list[str]:
    return [line for line in rows.splitlines() if line.strip() and line.lstrip()[0] != "#"] or [""]


def _cells(line: str) -> list[str]:
    return [cell.strip() for cell in line.split("|")]


class FactTable:
    """Rows are read on first use, since one question touches few of a line's tables."""

    def __init__(self, spec: TableSpec, path: Path, source: str) -> None:
        self.spec = spec
        self.path = path
        self.source = source
        self.evidence: Evidence = spec.evidence or "published"
        # The file that holds the rows, which is the YAML file itself unless that names another.
        self.rows_path = path
        self._file_rows: list[tuple[int, list[str]]] = []
        self.file_doubts: list[str] = []
        self._lines = _lines_of(spec.rows) if spec.rows else []
        if spec.file:
            # Imported here because no built-in line needs the spreadsheet readers.
            from configurator.catalog.table_files import read_table_file

            file = read_table_file(spec, path)
            self.rows_path, self._headings, self._file_rows, self.file_doubts = file
        try:
            self.when = compile_condition(spec.when)
            if self._lines:
                self._headings = [read_heading(each, spec.keys) for each in _cells(self._lines[0])]
            self._gives = read_facts(spec.gives)
        except ValueError as error:
            raise CatalogError(path, f"table {spec.id}", str(error)) from None
        names = [column.name for column in self._headings]
        for name in [*spec.keys, *names]:
            if names.count(name) != 1:
                raise self.error(f"needs exactly one column headed {name}")
        self.columns: dict[str, Column] = {
            column.name: column
            for column in [*self._gives, *self._headings]
            if column.name not in spec.keys
        }
        self.reads = self.when.names | set(spec.keys)

    def error(self, cause: str, row: int | None = None) -> CatalogError:
        place = f"table {self.spec.id}" + (f", row {row}" if row else "")
        return CatalogError(self.rows_path, place, cause)

    @cached_attribute
    def rows(self) -> list[FactRow]:
        numbered = self._file_rows or enumerate(map(_cells, self._lines[1:]), 1)
        return [self._read_row(number, cells) for number, cells in numbered]

    def _read_row(self, number: int, cells: list[str]) -> FactRow:
        if len(cells) != len(self._headings):
            raise self.error(f"has {len(cells)} cells under {len(self._headings)} headings", number)
        named = {column.name: cell for column, cell in zip(self._headings, cells, strict=True)}
        facts = {column.name: value for column, value in self._gives.items()}
        try:
            keys = tuple(read_key(key, named.pop(key)) for key in self.spec.keys)
            facts |= {name: self.columns[name].read(cell) for name, cell in named.items() if cell}
        except ValueError as error:
            raise self.error(str(error), number) from None
        return FactRow(number, keys, facts)

    @cached_attribute
    def _index(self) -> dict[tuple[str, ...], dict[tuple[str, ...], FactRow]]:
        """Rows by their key values. Rows with `*` in the same columns share one index."""
        index: dict[tuple[str, ...], dict[tuple[str, ...], FactRow]] = {}
        for row in self.rows:
            given = {k: v for k, v in zip(self.spec.keys, row.keys, strict=True) if v is not None}
            rows = index.setdefault(tuple(given), {})
            for values in product(*given.values()):
                rows.setdefault(values, row)
        return index

    def find(self, facts: Facts) -> dict[str, Value] | None:
        """The facts of the first row that matches, if the table applies."""
        row = self.row_for(facts)
        return row.facts if row else None

    def row_for(self, facts: Facts) -> FactRow | None:
        if not self.when.test(facts):
            return None
        best = None
        for keys, rows in self._index.items():
            row = rows.get(tuple([str(facts[key]) for key in keys]))
            if row and (best is None or row.number < best.number):
                best = row
        return best

    def key_values(self, key: str) -> Iterator[str]:
        position = self.spec.keys.index(key)
        for row in self.rows:
            yield from row.keys[position] or ()
