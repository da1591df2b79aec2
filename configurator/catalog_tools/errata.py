"""`errata`: each value that differs from the printed catalog, or that is lost."""

from dataclasses import dataclass

from configurator.catalog.schema import Erratum
from configurator.lines.registry import registry


@dataclass(frozen=True, slots=True)
class Correction:
    """`kind` is `corrected`, `lost`, or `as-printed` for an odd figure that was kept."""

    line: str
    table: str
    row: str
    column: str
    kind: str
    printed: str
    value: str | None
    doubtful: bool
    why: str
    source: str


def errata(line: str | None = None) -> tuple[Correction, ...]:
    """The errata of every installed line, or of one, in the order of their tables."""
    return tuple(
        Correction(
            each.id,
            table.spec.id,
            erratum.row,
            erratum.column,
            _kind(erratum),
            erratum.printed,
            erratum.value,
            erratum.doubtful,
            erratum.why,
            table.source,
        )
        for each in registry().narrowed(line)
        for table in each.catalog.tables
        for erratum in table.spec.errata
    )


def _kind(erratum: Erratum) -> str:
    if erratum.value is None:
        return "lost"
    return "as-printed" if erratum.value == erratum.printed else "corrected"
