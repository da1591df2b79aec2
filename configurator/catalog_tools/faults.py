"""What lint reports."""

from dataclasses import dataclass
from typing import Literal

from configurator.catalog.tables import Row, Table
from configurator.results import Finding

FaultKind = Literal[
    "dead-option",
    "duplicate",
    "example",
    "idle-rule",
    "lost-value",
    "order",
    "reference",
    "shadowed",
    "source",
    "spare",
]


@dataclass(frozen=True, slots=True)
class Fault(Finding):
    """A finding about a catalog's file. `place` is the key, rule, or table and row."""

    line: str | None = None
    file: str = ""
    place: str = ""


def fault(kind: FaultKind, file: object, place: str, message: str) -> Fault:
    return Fault(f"lint.{kind}", "error", message, file=str(file), place=place)


def table_fault(kind: FaultKind, table: Table, row: Row | None, message: str) -> Fault:
    place = f"table {table.spec.id}" + (f", row {row.number}" if row else "")
    return Fault(f"lint.{kind}", "error", message, table.source, file=str(table.path), place=place)
