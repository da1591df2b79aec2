"""`lint`: the faults in a line's grammar, rules and tables."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from configurator.catalog_tools.code_checks import dead_options, faulty_rules, invalid_spares
from configurator.catalog_tools.faults import Fault, fault
from configurator.catalog_tools.order_checks import figures_out_of_order
from configurator.catalog_tools.table_checks import faulty_tables
from configurator.datasheet.spares import spare_rules
from configurator.lines.integrity import verify
from configurator.lines.product_line import ProductLine
from configurator.lines.references import broken_references
from configurator.lines.registry import registry
from configurator.rating.methods import method_of


@dataclass(frozen=True, slots=True)
class LintReport:
    ok: bool
    lines: tuple[str, ...]
    findings: tuple[Fault, ...]


def lint(line: str | None = None) -> LintReport:
    """Check the data of every installed line, or of one.

    A file that cannot be read at all raises CatalogError, as it does for any other question.
    """
    lines = registry().narrowed(line)
    faults = tuple(replace(found, line=each.id) for each in lines for found in _faults_of(each))
    return LintReport(not faults, tuple(each.id for each in lines), faults)


def _faults_of(line: ProductLine) -> Iterator[Fault]:
    _load(line)
    references = list(broken_references(line.catalog, list(line.forms.values())))
    yield from (fault("reference", *each) for each in references)
    yield from faulty_tables(line)
    # One misspelt name would show again as dead options, idle rules and failed examples.
    if not references:
        for find in (figures_out_of_order, dead_options, faulty_rules, invalid_spares):
            yield from find(line)


def _load(line: ProductLine) -> None:
    """Read the whole line. The engine reads each part only when a question needs it."""
    catalog = line.catalog
    verify(catalog, list(line.forms.values()))
    method_of(catalog)
    for form in line.forms.values():
        spare_rules(form)
