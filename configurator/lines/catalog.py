"""One line's three kinds of file, each loaded when it is first needed."""

from functools import cached_property
from pathlib import Path

from configurator.catalog.files import read_model, read_text
from configurator.catalog.providers import Defaults, EncodedBore, FieldFacts, Provider
from configurator.catalog.schema import Cited, LineFile, RulesFile, TablesFile
from configurator.catalog.tables import Table
from configurator.catalog.vocabulary import TERMS
from configurator.errors import CatalogError
from configurator.lines.rules import Rule
from configurator.nomenclature.grammar import Grammar


class Catalog:
    def __init__(self, line_id: str, root: Path) -> None:
        self.id = line_id
        self.line_path = root / "catalogs" / line_id / "line.yaml"
        self.grammar_path = root / "grammar" / f"{line_id}.lark"
        self.rules_path = root / "rules" / f"{line_id}.yaml"

    @cached_property
    def spec(self) -> LineFile:
        return read_model(self.line_path, LineFile)

    @cached_property
    def grammar(self) -> Grammar:
        return Grammar(read_text(self.grammar_path), self.grammar_path, self.spec.forms)

    def cite(self, cited: Cited | str | None) -> str:
        """A source with the catalog's title, or with the evidence that stands in for it."""
        if isinstance(cited, Cited):
            if cited.evidence:
                return f"{cited.source} ({cited.evidence})"
            cited = cited.source
        return f"{self.spec.catalog}, {cited}" if cited else self.spec.catalog

    def label(self, name: str) -> str:
        """A field's or fact's name for people."""
        known = self.spec.fields.get(name) or self.spec.facts.get(name) or TERMS.get(name)
        return known.label if known else name.replace("_", " ").capitalize()

    @cached_property
    def tables(self) -> list[Table]:
        return [
            Table(spec, path, self.cite(spec))
            for path in sorted(self.line_path.parent.glob("*.yaml"))
            if path != self.line_path
            for spec in read_model(path, TablesFile).tables
        ]

    @cached_property
    def rules(self) -> list[Rule]:
        file = read_model(self.rules_path, RulesFile)
        forms = file.forms or list(self.spec.forms)
        return [Rule(spec, forms, self.cite(spec), self.rules_path) for spec in file.rules]

    @cached_property
    def providers(self) -> list[Provider]:
        """Every source of facts, in the order in which they are asked."""
        fields = self.spec.fields.items()
        try:
            of_values = [FieldFacts(name, field, self.cite(field.source)) for name, field in fields]
            defaults = Defaults(self.spec.defaults, self.cite(None))
        except ValueError as error:
            raise CatalogError(self.line_path, "facts", str(error)) from None
        encoded = [EncodedBore(name, self.cite(f.source)) for name, f in fields if f.encodes]
        return [*of_values, *self.tables, *encoded, defaults]

    def values_of(self, name: str) -> list[str]:
        """Every value that the line knows for a field, preferred first."""
        field = self.spec.fields[name]
        values = list(field.values)
        for table_id in field.values_from:
            tables = [t for t in self.tables if t.spec.id == table_id and name in t.spec.keys]
            if not tables:
                cause = f"no table {table_id!r} has the key {name}"
                raise CatalogError(self.line_path, f"fields.{name}.values_from", cause)
            values += [value for table in tables for value in table.key_values(name)]
        return list(dict.fromkeys(values))
