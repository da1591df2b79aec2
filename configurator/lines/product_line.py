"""A product line, such as one maker's family of mounted roller bearings."""

from collections.abc import Sequence

from configurator.caching import cached_attribute
from configurator.lines.catalog import Catalog
from configurator.lines.form import Form


class ProductLine:
    """A line's catalog, and the forms of its codes."""

    def __init__(self, catalog: Catalog) -> None:
        self.id = catalog.id
        self.catalog = catalog

    @cached_attribute
    def forms(self) -> dict[str, Form]:
        return {name: Form(self.catalog, name) for name in self.catalog.spec.forms}

    @property
    def selectable_forms(self) -> list[Form]:
        return [form for form in self.forms.values() if form.spec.selectable]


def verify(catalog: Catalog, forms: Sequence[Form]) -> None:
    """Raise CatalogError for the first mistake."""
    for table in catalog.tables:
        _ = table.rows
    _ = catalog.needs_floating
    for form in forms:
        _ = form.domains, form.rule_groups, form.scope_of(form.facts.providers)
        catalog.grammar.parse(form.name, "")
