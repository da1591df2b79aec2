"""Read every part of a line at once, so that a mistake shows before any code depends on it."""

from collections.abc import Sequence

from configurator.lines.catalog import Catalog
from configurator.lines.form import Form


def verify(catalog: Catalog, forms: Sequence[Form]) -> None:
    """Raise CatalogError for the first mistake."""
    for table in catalog.tables:
        _ = table.rows
    _ = catalog.needs_floating
    for form in forms:
        _ = form.domains, form.rule_groups, form.scope_of(form.facts.providers)
        catalog.grammar.parse(form.name, "")
