"""Finding the facts that follow from a code's fields, in the tables of its line."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from configurator.caching import Memo, cached_attribute, keep
from configurator.catalog.conditions import Facts, texts_of
from configurator.catalog.facts import DECLARED_FACTS, TERMS
from configurator.catalog.providers import Provider
from configurator.catalog.reserved_names import UNRESERVED_FACTS, is_as_declared
from configurator.catalog.tables import FactTable
from configurator.catalog.vocabulary import Value
from configurator.errors import CatalogError
from configurator.frozen_dict import FrozenDict
from configurator.lines.catalog import Catalog
from configurator.lines.field_cache import Key, key_getter


class UndeclaredFactError(LookupError):
    """Code asked for a name that neither the engine nor the line declares: a misspelling."""


class FoundFact(NamedTuple):
    """A lost value has a provider but no value. One that no table mentions has neither."""

    value: Value
    provider: Provider | None
    # Whether the engine declares this name, but the catalog means something else by it.
    has_own_meaning: bool = False


class FactLookup:
    """The facts of one form of code. `fields` are those that its codes spell."""

    def __init__(self, catalog: Catalog, form: str, fields: tuple[str, ...]) -> None:
        self._catalog = catalog
        self._form = form
        self._fields = fields
        # A field of the line that this form lacks counts as left out.
        self.blank_fields = FrozenDict(dict.fromkeys(catalog.spec.fields, "") | {"form": form})
        self._own_fields = frozenset(fields)
        self._sources = Memo(self._sources_of)
        self._scopes = Memo(self._scope)
        self._dependencies: dict[str, frozenset[str]] = {}

    def all_fields(self, values: Mapping[str, str]) -> dict[str, str]:
        """Every field of the line, with these values in those that this form has."""
        if not self._own_fields.issuperset(values):
            values = {name: values[name] for name in self._fields if name in values}
        return {**self.blank_fields, **values}

    def facts_of(self, fields: dict[str, str]) -> "FactsOfCode":
        """The fields and facts of one code, by name. `fields` has every field of the line."""
        facts = FactsOfCode(fields)
        facts.sources, facts.fields = self._sources, fields
        return facts

    @cached_attribute
    def providers(self) -> dict[str, list[Provider]]:
        """For each fact, the places where this form looks for it, in order."""
        found: dict[str, list[Provider]] = {}
        for provider in filter(self._may_apply, self._catalog.providers):
            for name in provider.columns:
                if name not in self.blank_fields:
                    found.setdefault(name, []).append(provider)
                elif name not in UNRESERVED_FACTS:
                    cause = f"{name} is a field, so {provider.source} cannot give it as a fact"
                    raise CatalogError(self._catalog.line_path, "fields", cause)
        return found

    def _may_apply(self, provider: Provider) -> bool:
        forms = provider.spec.when.get("form") if isinstance(provider, FactTable) else None
        return forms is None or isinstance(forms, dict) or self._form in texts_of(forms, "form")

    def scope_of(self, names: Iterable[str]) -> tuple[str, ...]:
        """The fields on which these fields and facts depend, in printed order."""
        return self._scopes[frozenset(names)]

    def _scope(self, names: frozenset[str]) -> tuple[str, ...]:
        fields = frozenset().union(*map(self._fields_behind, sorted(names)))
        return tuple(name for name in self._fields if name in fields)

    def _fields_behind(self, name: str, within: tuple[str, ...] = ()) -> frozenset[str]:
        if name in self.blank_fields:
            return frozenset([name])
        if name in within:
            cause = f"{name} depends on itself: {' > '.join([*within, name])}"
            raise CatalogError(self._catalog.line_path.parent, "tables", cause)
        found = self._dependencies.get(name)
        if found is None:
            reads = {read for provider in self.providers.get(name, ()) for read in provider.reads}
            behind = [self._fields_behind(read, (*within, name)) for read in reads]
            found = self._dependencies[name] = frozenset().union(*behind)
        return found

    def _sources_of(self, name: str) -> "_Sources":
        providers = self.providers.get(name, [])
        if not providers and name not in DECLARED_FACTS and name not in self._catalog.own_names:
            raise UndeclaredFactError(f"{name!r} is no field or fact of {self._catalog.id}")

        # A line labels only its own facts, since the engine has the labels of those in TERMS.
        is_labelled = name in TERMS and name in self._catalog.spec.facts
        is_own = name in UNRESERVED_FACTS and (is_labelled or name in self.blank_fields)
        return _Sources(name, providers, self.scope_of([name]), has_own_meaning=is_own)


class _Sources:
    """The places that may give one fact, and what they gave, by the fields that it depends on."""

    def __init__(
        self, name: str, providers: list[Provider], scope: tuple[str, ...], *, has_own_meaning: bool
    ) -> None:
        self._name = name
        self._providers = providers
        self._key_of = key_getter(scope)
        self._unknown = FoundFact(None, None, has_own_meaning)
        self._found: dict[Key, FoundFact] = {}

    def find(self, facts: "FactsOfCode") -> FoundFact:
        key = self._key_of(facts.fields)
        return self._found.get(key) or keep(self._found, key, self._look_up(facts))

    def _look_up(self, facts: Facts) -> FoundFact:
        name = self._name
        for provider in self._providers:
            row = provider.find(facts)
            if row and name in row:
                has_own_meaning = self._unknown.has_own_meaning or (
                    name in UNRESERVED_FACTS
                    and not is_as_declared(name, provider.columns[name].unit, row[name])
                )
                return FoundFact(row[name], provider, has_own_meaning)
        return self._unknown


class FactsOfCode(FrozenDict[str, Value]):
    """Starts with a code's fields, and keeps each fact when it is first asked for."""

    __slots__ = ("fields", "sources")
    fields: dict[str, str]
    sources: Mapping[str, _Sources]

    def find(self, name: str) -> FoundFact:
        return self.sources[name].find(self)

    def __missing__(self, name: str) -> Value:
        value = self.sources[name].find(self).value
        dict.__setitem__(self, name, value)
        return value
