"""`errata`: each value that differs from the printed catalog, or that is lost."""

from dataclasses import dataclass
from typing import Literal

from configurator.catalog.schema import Erratum
from configurator.catalog.templates import worded
from configurator.lines.registry import registry

ErratumKind = Literal["corrected", "lost", "as-printed"]


@dataclass(frozen=True, slots=True)
class Correction:
    """`kind` is `corrected`, `lost`, or `as-printed` for an odd figure that was kept."""

    line: str
    table: str
    row: str
    column: str
    kind: ErratumKind
    printed: str
    value: str | None
    doubtful: bool
    why: str
    source: str


def errata(line: str | None = None) -> tuple[Correction, ...]:
    """The errata of every installed line, or of one, in the order of their tables."""
    return tuple(
        Correction(
            line=each.id,
            table=table.spec.id,
            row=erratum.row,
            column=erratum.column,
            kind=_kind(erratum),
            printed=erratum.printed,
            value=erratum.value,
            doubtful=erratum.doubtful,
            why=worded(erratum.why),
            source=table.source,
        )
        for each in registry().lines_to_review(line)
        for table in each.catalog.tables
        for erratum in table.spec.errata
    )


def _kind(erratum: Erratum) -> ErratumKind:
    if erratum.value is None:
        return "lost"
    return "as-printed" if erratum.value == erratum.printed else "corrected"
