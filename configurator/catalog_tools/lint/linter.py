"""`lint`: the faults in a line's grammar, rules and tables."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from configurator.catalog_tools.lint.codes import (
    collisions,
    dead_options,
    faulty_pairings,
    faulty_rules,
    invalid_spares,
    unreadable_codes,
)
from configurator.catalog_tools.lint.facts import (
    columns_never_read,
    implausible_exponent,
    implausible_magnitudes,
    misread_facts,
    missing_facts,
    sizes_without_housing,
)
from configurator.catalog_tools.lint.faults import Fault, fault
from configurator.catalog_tools.lint.tables import (
    doubtful_files,
    faulty_tables,
    figures_out_of_order,
)
from configurator.datasheet.spares import spare_rules
from configurator.lines.product_line import ProductLine, verify
from configurator.lines.references import broken_references
from configurator.lines.registry import registry
from configurator.rating.methods import method_of

_CHECKS = (
    figures_out_of_order,
    dead_options,
    faulty_rules,
    invalid_spares,
    doubtful_files,
    columns_never_read,
    misread_facts,
    implausible_magnitudes,
    implausible_exponent,
    missing_facts,
    sizes_without_housing,
    unreadable_codes,
    collisions,
)
# Another maker's units are described only as far as the sources go, so a gap there is no fault.
_REFERENCE_CHECKS = (
    figures_out_of_order,
    doubtful_files,
    columns_never_read,
    misread_facts,
    implausible_magnitudes,
    faulty_pairings,
)


@dataclass(frozen=True, slots=True)
class LintReport:
    """`ok` is true when no finding is an error; in a strict lint, when there is no finding."""

    ok: bool
    lines: tuple[str, ...]
    findings: tuple[Fault, ...]
    reference_lines: tuple[str, ...] = ()


def lint(line: str | None = None, *, strict: bool = False) -> LintReport:
    """Check the data of every installed line, or of one. A built-in reference line must be named.

    With `strict`, a warning fails the check as an error does.
    A file that cannot be read at all raises CatalogError, as it does for any other question.
    """
    lines = registry().lines_to_review(line)
    faults = tuple(replace(found, line=each.id) for each in lines for found in _faults_of(each))
    ok = not any(strict or found.severity == "error" for found in faults)
    # A program may pass each of `lines` on to `select`, so reference lines are listed apart.
    references = tuple(each.id for each in lines if each.catalog.is_reference)
    products = tuple(each.id for each in lines if each.id not in references)
    return LintReport(ok, products, faults, references)


def _faults_of(line: ProductLine) -> Iterator[Fault]:
    _load(line)
    references = list(broken_references(line.catalog, list(line.forms.values())))
    yield from (fault("reference", *each) for each in references)
    yield from faulty_tables(line)
    # One misspelt name would show again as dead options, idle rules and failed examples.
    if not references:
        for find in _REFERENCE_CHECKS if line.catalog.is_reference else _CHECKS:
            yield from find(line)


def _load(line: ProductLine) -> None:
    """Read the whole line. The engine reads each part only when a question needs it."""
    catalog = line.catalog
    verify(catalog, list(line.forms.values()))
    if not catalog.is_reference:
        method_of(catalog)
    for form in line.forms.values():
        spare_rules(form)
