"""What lint reports."""

from dataclasses import dataclass
from typing import Literal, get_args

from configurator.catalog.providers import Provider
from configurator.catalog.tables import FactRow, FactTable
from configurator.lines.catalog import Catalog
from configurator.quantities import counted
from configurator.results import Finding, Severity

ErrorKind = Literal[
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
# A catalog with one of these may be as its author wants it, so they fail only a strict lint.
WarningKind = Literal[
    "collision", "file", "magnitude", "missing-fact", "no-housing-row", "read-back", "unread"
]
FaultKind = Literal[ErrorKind, WarningKind]


@dataclass(frozen=True, slots=True)
class Fault(Finding):
    """A finding about a catalog's file. `place` is the key, rule, or table and row."""

    line: str | None = None
    file: str = ""
    place: str = ""


def fault(
    kind: FaultKind, file: object, place: str, message: str, source: str | None = None
) -> Fault:
    severity: Severity = "warning" if kind in get_args(WarningKind) else "error"
    return Fault(f"lint.{kind}", severity, message, source, file=str(file), place=place)


def table_fault(kind: FaultKind, table: FactTable, row: FactRow | None, message: str) -> Fault:
    place = f"table {table.spec.id}" + (f", row {row.number}" if row else "")
    return fault(kind, table.rows_path, place, message, table.source)


def provider_fault(kind: FaultKind, catalog: Catalog, provider: Provider, message: str) -> Fault:
    """A fault at the table, or at the key of line.yaml, that gives a fact."""
    if isinstance(provider, FactTable):
        return table_fault(kind, provider, None, message)
    place = f"fields.{min(provider.reads)}" if provider.reads else "defaults"
    return fault(kind, catalog.line_path, place, message)


def and_more(count: int, noun: str) -> str:
    """A sentence that counts the further cases of a fault, or nothing if there are none.

    >>> and_more(2, "row")
    ' The same holds for 2 more rows.'
    """
    if not count:
        return ""
    return f" The same holds for {counted(count, 'more ' + noun)}."
