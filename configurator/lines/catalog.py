"""A line's grammar, rules and tables. Each file is loaded when it is first needed."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from configurator.caching import cached_attribute
from configurator.catalog.conditions import Condition, compile_condition
from configurator.catalog.facts import TERMS
from configurator.catalog.files import read_layers, read_model, read_text
from configurator.catalog.providers import Defaults, EncodedBore, FieldFacts, Provider
from configurator.catalog.schema import Cited, GreasingSpec, LineFile, RulesFile, TablesFile
from configurator.catalog.tables import FactTable
from configurator.catalog.templates import worded
from configurator.errors import CatalogError
from configurator.lines.rules import Rule
from configurator.nomenclature.grammar import Grammar


@cache
def data_root() -> Path:
    """The data folders: inside the package in a wheel, beside it in a clone."""
    package = Path(__file__).resolve().parent.parent
    return package / "data" if (package / "data").is_dir() else package.parent


class Greasing(NamedTuple):
    """A table of greasing intervals. `conditions` has the `when` of each of its rows."""

    spec: GreasingSpec
    conditions: list[Condition]
    source: str


class Catalog:
    """The first of `roots` defines the line, and each later one adds to it."""

    def __init__(self, line_id: str, roots: Sequence[Path]) -> None:
        self.id = line_id
        self.roots = list(roots)
        self._line_paths = self._layers(f"catalogs/{line_id}/line.yaml")
        self._grammar_paths = self._layers(f"grammar/{line_id}.lark")
        self._rules_paths = list(filter(Path.exists, self._layers(f"rules/{line_id}.yaml")))
        # A mistake that shows only once the files are joined is most likely in the last one.
        self.line_path = self._line_paths[-1]
        self.grammar_path = self._grammar_paths[-1]
        self.is_built_in = self.roots == [data_root()]

    def _layers(self, name: str) -> list[Path]:
        first, *added = (root / name for root in self.roots)
        return [first, *filter(Path.exists, added)]

    @cached_attribute
    def spec(self) -> LineFile:
        return read_layers(self._line_paths, LineFile)

    @cached_attribute
    def is_reference(self) -> bool:
        """Whether the line only describes another maker's units, which we do not offer."""
        if self.is_built_in:
            # Most questions need no reference line, so its YAML is not parsed just to learn this.
            return "\nreference:" in read_text(self.line_path)
        return self.spec.reference is not None

    @cached_attribute
    def grammar(self) -> Grammar:
        return Grammar([(path, read_text(path)) for path in self._grammar_paths], self.spec.forms)

    def cite(self, cited: Cited | str | None) -> str:
        """A source in full: with the catalog's title, or with its evidence if it has any."""
        if isinstance(cited, Cited):
            if cited.evidence:
                return f"{cited.source} ({cited.evidence})"
            if self.is_reference:  # Its figures come from many documents, each named in full.
                return cited.source
            cited = cited.source
        return f"{self.spec.catalog}, {cited}" if cited else self.spec.catalog

    def _cite_from(self, path: Path, cited: Cited) -> str:
        """Cite a table or rule. What a user added is cited as theirs, not as the maker's."""
        added = any(path.is_relative_to(root) for root in self.roots[1:])
        return f"{cited.source} (your catalog)" if added else self.cite(cited)

    def is_from_user(self, provider: Provider) -> bool:
        """Whether a source of facts is in a user's files, or may have been changed by them."""
        path = provider.path if isinstance(provider, FactTable) else self.line_path
        return path.parent != data_root() / "catalogs" / self.id

    def label(self, name: str) -> str:
        """A field's or fact's name for people."""
        known = self.spec.fields.get(name) or self.spec.facts.get(name) or TERMS.get(name)
        return worded(known.label) if known else name.replace("_", " ").capitalize()

    @cached_attribute
    def _table_files(self) -> list[tuple[Path, TablesFile]]:
        """Added files come first, because the first table that gives a fact is used."""
        return [
            (path, read_model(path, TablesFile))
            for root in reversed(self.roots)
            for path in sorted((root / "catalogs" / self.id).glob("[!.]*.yaml"))
            if path.name != "line.yaml"
        ]

    @cached_attribute
    def tables(self) -> list[FactTable]:
        return [
            FactTable(spec, path, self._cite_from(path, spec))
            for path, file in self._table_files
            for spec in file.tables
        ]

    @cached_attribute
    def greasing(self) -> Greasing | None:
        """The line's table of greasing intervals, if it has one."""
        for path, file in self._table_files:
            if spec := file.greasing:
                try:
                    conditions = [compile_condition(row.when) for row in spec.rows]
                except ValueError as error:
                    raise CatalogError(path, "greasing", str(error)) from None
                unknown = {name for each in conditions for name in each.names} - self.own_names
                if unknown:
                    cause = f"the line has no field or fact {min(unknown)!r}"
                    raise CatalogError(path, "greasing", cause)
                return Greasing(spec, conditions, self._cite_from(path, spec))
        return None

    @cached_attribute
    def rules(self) -> list[Rule]:
        rules: list[Rule] = []
        for path in self._rules_paths:
            file = read_model(path, RulesFile)
            if missing := sorted(set(file.drop) - {rule.id for rule in rules}):
                raise CatalogError(path, "drop", f"the line has no rule {missing[0]!r}")
            replaced = {*file.drop, *(spec.id for spec in file.rules)}
            forms = file.forms or list(self.spec.forms)
            rules = [rule for rule in rules if rule.id not in replaced]
            rules += [Rule(spec, forms, self._cite_from(path, spec), path) for spec in file.rules]
        return rules

    @cached_attribute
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

    @cached_attribute
    def own_names(self) -> frozenset[str]:
        """The names of the line's fields, and of every fact that its files give."""
        given = [name for provider in self.providers for name in provider.columns]
        return frozenset(["form", *self.spec.fields, *given])

    @cached_attribute
    def needs_floating(self) -> Condition | None:
        spec = self.spec.needs_floating
        try:
            return None if spec is None else compile_condition(spec)
        except ValueError as error:
            raise CatalogError(self.line_path, "needs_floating", str(error)) from None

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
